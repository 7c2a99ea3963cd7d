"use strict";Object.assign(exports,{"id":4338,"ids":[4338]});exports.modules={
54338:(function(e,t,s){s.r(t)
s.d(t,{signed:()=>signed})
var a=s(77598)
var o=s.n(a)
var n=s(75118)
var r=s(35839)
var i=s(7032)
var c=s(8020)
class Sha256{hash
constructor(e){this.hash=e===undefined?(0,a.createHash)("sha256"):(0,a.createHmac)("sha256",e)}update(e){this.hash.update(e)}async digest(){return this.hash.digest()}}async function signed(e,{method:t,url:s,headers:a,body:o},{context:h,services:d,signal:g}){const{scope:u,secrets:p}=h
const m=u.text(e.service)
const w=u.text(e.region)||d.aws.region
const refuse=(t,s)=>new r.vC("request",t,{span:e.node,hint:s})
if(!w)throw refuse("aws_sigv4 has no region","Add region, or set the aws-region input.")
if((0,i.Z)(a,"content-encoding"))throw refuse("a body that is compressed on its way cannot be signed","Remove the Content-Encoding header.")
const l=Object.create(null)
for(const[e,t]of s.searchParams)(l[e]??=[]).push(t)
s.search=[...s.searchParams].map(e=>e.map(c.qE).join("=")).join("&")
const f={host:s.host}
const v=new Set(a.map(([e])=>e.toLowerCase()))
for(const e of["cookie","content-length","authorization"])v.delete(e)
for(const e of v)f[e]=a.filter(([t])=>t.toLowerCase()===e).map(([,e])=>e.trim()).join(",")
const x=await d.aws.credentials(w,g.signal)
const y=new n.SignatureV4({service:m,region:w,credentials:x,sha256:Sha256,uriEscapePath:m!=="s3"})
const b=await y.sign({method:t,protocol:s.protocol,hostname:s.hostname,path:s.pathname,query:l,headers:f,body:o})
p.add(/Signature=(\w+)/.exec(b.headers["authorization"]??"")?.[1]??"","an AWS signature")
const S=Object.entries(b.headers).filter(([e,t])=>f[e]!==t)
return S.reduce((e,[t,s])=>(0,i.wf)(e,t,s),a)}})}
