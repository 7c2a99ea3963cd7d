"use strict";Object.assign(exports,{"id":9866,"ids":[9866]});exports.modules={
27485:(function(e,t,s){s.r(t)
s.d(t,{authorised:()=>authorised})
var n=s(62775)
var r=s(94559)
var o=s(35839)
var i=s(89207)
var a=s(47228)
var c=s(92976)
var u=s(52506)
var l=s(8020)
const d=new WeakMap
async function accessToken(e,t){const{scope:s,secrets:n}=t.context
const r=s.text(e.client_secret)
n.add(r,"client_secret")
const i=[["scope",s.text(e.scope)],["audience",s.text(e.audience)]]
const a={url:(0,l.KD)(e.token_url,s,["https","http"]).url,id:s.text(e.client_id),secret:r,fields:[["grant_type","client_credentials"],...i.filter(([,e])=>e!=="")]}
const c=d.get(t.services)??new Map
d.set(t.services,c)
const u=JSON.stringify(a)
let f=c.get(u)
if(!f||performance.now()>=f.renewAt){const s=performance.now()
const n={renewAt:Infinity,token:requestToken(a,t).then(({token:e,lifetimeMs:t})=>{n.renewAt=s+t-Math.min(3e4,t/10)
return e},t=>{c.delete(u)
throw t instanceof o.vC?t.at(e.token_url.node):t})}
c.set(u,f=n)}return t.signal.race(f.token)}async function requestToken({url:e,id:t,secret:s,fields:d},{context:f,services:h}){const p=new n.m(f.run.runtime.kill)
p.abortAfter(f.timeoutMs,()=>(0,r.iU)(`the token request to ${e.host}`,f.timeoutMs))
const post=(t,s)=>h.http.send({method:"POST",url:e,headers:[["Content-Type","application/x-www-form-urlencoded"],["Accept","application/json"],...t],body:Buffer.from((0,l.rG)(s)),followRedirects:false,holdsSecret:()=>true,observer:(0,c.B)(f,h),signal:p})
let w
try{const e=Buffer.from(`${(0,l.qE)(t)}:${(0,l.qE)(s)}`).toString("base64")
w=await post([["Authorization",`Basic ${e}`]],d)
if([400,401,403].includes(w.status))w=await post([],[...d,["client_id",t],["client_secret",s]])}finally{p.release()}const m=(0,u.G)(w.body)
f.secrets.spot.inData(m)
const{access_token:k,expires_in:v,error:_,error_description:g}=(0,a.jh)(m)?m:{}
if(w.status<300&&typeof k==="string"&&k!==""){const e=Number((0,i.fE)(v??3600))
return{token:k,lifetimeMs:(Number.isFinite(e)?e:3600)*1e3}}const y=[_,g].filter(e=>typeof e==="string").join(": ")||"no access_token in the reply"
throw new o.vC(w.status===429||w.status>=500?"network":"secret",`${e.host} gave no token (${w.status}, ${y})`,{hint:"Check token_url, client_id, client_secret and scope, and that the client may use the client credentials grant."})}var f=s(7032)
async function authorised(e,t,n){const{scope:r,secrets:o}=n.context
const{bearer:i,basic:a,oauth2:c,aws_sigv4:u}=e
if(u)return(await Promise.all([s.e(5118),s.e(4338)]).then(s.bind(s,54338))).signed(u,t,n)
let l=""
if(i)l=(0,f.TK)("Authorization",i,r)
if(c)l=await accessToken(c,n)
if(a){const[e="",t=""]=[a.username,a.password].map(e=>e?(0,f.TK)("Authorization",e,r):"")
o.add(t.length<=1?e:t,"a Basic password")
l=Buffer.from(`${e}:${t}`).toString("base64")}o.add(l,"the Authorization header")
return(0,f.wf)(t.headers,"Authorization",`${a?"Basic":"Bearer"} ${l}`)}})}
