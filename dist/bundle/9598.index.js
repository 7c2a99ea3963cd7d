"use strict";Object.assign(exports,{"id":9598,"ids":[9598]});exports.modules={
79598:(function(t,e,r){r.r(e)
r.d(e,{waitFor:()=>waitFor})
var a=r(62775)
var s=r(94559)
var i=r(35839)
const o=1e4
async function waitFor(t,e,r,{stop:n,secrets:l}){const w=new a.m(n)
let d="it never answered"
w.abortAfter(e,()=>{const r="Check that the deployment came up, or raise wait-for-timeout."
return new i.vC("timeout",`wait-for: ${t.origin}${t.pathname} was not ready within ${(0,s.zf)(e)}: ${d}`,{hint:r})})
try{for(let e=100;;e=Math.min(2*e,2e3)){const s=new a.m(w)
s.abortAfter(o,()=>new i.vC("timeout","it did not answer in time"))
try{const{status:e}=await r.send({method:"GET",url:t,headers:[],followRedirects:true,holdsSecret:l.holds,signal:s})
if(e>=200&&e<300)return
d=`it last answered ${e}`}catch(t){d=(0,i.Ps)(t).message}finally{s.release()}await w.sleep(e)}}finally{w.release()}}})}
