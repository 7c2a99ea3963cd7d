"use strict";Object.assign(exports,{"id":6284,"ids":[6284]});exports.modules={
96284:(function(e,t,r){r.r(t)
r.d(t,{loadTls:()=>loadTls})
var a=r(41692)
var n=r.n(a)
var i=r(35839)
var s=r(89207)
var c=r(8199)
const o={ca:"ca-file",cert:"client-cert",key:"client-key"}
async function loadTls(e,t){const[r,n,s]=await Promise.all(["ca","cert","key"].map(r=>pemOf(o[r],e[r],t)))
try{if(n)(0,a.createSecureContext)({cert:n,key:s})}catch(e){throw new i.vC("usage",`client-cert and client-key cannot be used: ${(0,i.bD)(e)}`,{hint:"Give a PEM certificate and its own key, without a passphrase."})}return{ca:r,cert:n,key:s}}async function pemOf(e,t,r){if(t===undefined)return undefined
if(t.includes("-----BEGIN")||/^[\w+/=\s-]{120,}$/.test(t))throw new i.vC("usage",`${e} takes a path or a reference, not the PEM itself`,{hint:"Put it in the step's env, and write '#env:NAME'."})
let a
try{a=await read(t,r)}catch(t){const{kind:r,message:a,hint:n}=(0,i.Ps)(t)
throw new i.vC(r==="secret"||r==="canceled"?r:"usage",`${e}: ${a}`,{hint:n})}if(e===o.key)r.redactor.add(a,e)
if(a.includes("-----BEGIN "))return a
throw new i.vC("usage",`${e}: ${t} is not PEM`,{hint:'PEM is text that starts with "-----BEGIN". Convert DER or PKCS#12 with openssl.'})}async function read(e,{resolver:t,workspace:r,redactor:a,env:n,signal:i}){const{provider:o,path:d}=(0,c.ig)(e)
if(o==="file")return r.readText(r.locate(d)).text
if(o==="env")return(0,c.sx)(d,n,a)
return(0,s.fE)((await t.resolve({provider:o,path:d},i)).value)}})}
