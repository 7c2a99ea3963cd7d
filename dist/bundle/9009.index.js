"use strict";Object.assign(exports,{"id":9009,"ids":[9009]});exports.modules={
9009:(function(e,s,t){t.r(s)
t.d(s,{accessSecretVersion:()=>accessSecretVersion})
var r=t(17900)
const n="x-hushflow-call"
const o=new Map
let a=0
const c={getRequestHeaders:()=>Promise.resolve(new Headers),async fetch(e,s){const{[n]:t="",...r}=Object.fromEntries(s.headers)
const a=await(o.get(t)?.({method:s.method,url:new URL(e),headers:r}))
return new Response(a?.text)}}
const d=new r.my({fallback:true,universeDomain:"googleapis.com",authClient:c})
async function accessSecretVersion(e,s){const t=String(a++)
o.set(t,s)
try{const s={retry:null,otherArgs:{headers:{[n]:t}}}
const[{payload:r}]=await d.accessSecretVersion({name:e},s)
if(!r)throw new Error("the reply has no payload")
const o=r.dataCrc32c??undefined
return{data:Buffer.from(r.data??""),checksum:o===undefined?undefined:Number(o)}}finally{o.delete(t)}}})}
