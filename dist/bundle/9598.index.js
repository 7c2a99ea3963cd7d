"use strict";Object.assign(exports,{"id":9598,"ids":[9598]});exports.modules={
79598:(function(e,t,r){r.r(t)
r.d(t,{waitFor:()=>waitFor})
var s=r(62775)
var a=r(94559)
var o=r(35839)
const i=1e4
async function waitFor(e,t,r,{stop:n,secrets:l}){const w=new s.m(n)
let d="it never answered"
w.abortAfter(t,()=>{const r="Check that the deployment came up, or raise wait-for-timeout."
return new o.vC("timeout",`wait-for: ${e.href} was not ready within ${(0,a.zf)(t)}: ${d}`,{hint:r})})
try{for(let t=100;;t=Math.min(2*t,2e3)){const a=new s.m(w)
a.abortAfter(i,()=>new o.vC("timeout","it did not answer in time"))
try{const{status:t}=await r.send({method:"GET",url:e,headers:[],followRedirects:true,holdsSecret:l.holds,signal:a})
if(t>=200&&t<300)return
d=`it last answered ${t}`}catch(e){d=(0,o.Ps)(e).message}finally{a.release()}await w.sleep(t)}}finally{w.release()}}})}
