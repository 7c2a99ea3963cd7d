"use strict";Object.assign(exports,{"id":6284,"ids":[6284]});exports.modules={
96284:(function(e,t,n){n.r(t)
n.d(t,{loadTls:()=>loadTls})
var r=n(41692)
var a=n.n(r)
var s=n(35839)
var i=n(89207)
var c=n(8199)
const o={ca:"ca-file",cert:"client-cert",key:"client-key"}
async function loadTls(e,t){const[n,a,i]=await Promise.all(["ca","cert","key"].map(n=>pemOf(o[n],e[n],t)))
try{if(a)(0,r.createSecureContext)({cert:a,key:i})}catch(e){throw new s.vC("usage",`client-cert and client-key cannot be used: ${(0,s.bD)(e)}`,{hint:"Give a PEM certificate and its own key, without a passphrase."})}return{ca:n,cert:a,key:i}}async function pemOf(e,t,n){if(t===undefined)return undefined
if(t.includes("-----BEGIN"))throw new s.vC("usage",`${e} takes a path or a reference, not the PEM itself`,{hint:"Put it in the step's env, and write '#env:NAME'."})
let r
try{r=await read(t,n)}catch(t){const{kind:n,message:r,hint:a}=(0,s.Ps)(t)
throw new s.vC(n==="secret"||n==="canceled"?n:"usage",`${e}: ${r}`,{hint:a})}if(e===o.key)n.redactor.add(r,e)
if(r.includes("-----BEGIN "))return r
throw new s.vC("usage",`${e}: ${t} is not PEM`,{hint:'PEM is text that starts with "-----BEGIN". Convert DER or PKCS#12 with openssl.'})}async function read(e,{resolver:t,workspace:n,redactor:r,env:a,signal:o}){const[,d="file",l=e]=/^(?:\{\{\s*)?#([\w-]+):(.*?)(?:\s*\}\})?$/.exec(e)??[]
if(d==="file")return n.readText(n.locate(l)).text
if(d==="env")return(0,c.sx)(l,a,r)
const u=(0,c.yZ)(d,l)
if(u)throw new s.vC("usage",u.message,{hint:u.hint})
return(0,i.fE)((await t.resolve({provider:d,path:l},o)).value)}})}
