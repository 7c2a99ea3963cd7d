"use strict";Object.assign(exports,{"id":5153,"ids":[5153]});exports.modules={
5153:(function(t,e,r){r.r(e)
r.d(e,{tokenFromEntra:()=>tokenFromEntra})
var n=r(51455)
var s=r.n(n)
var a=r(39907)
var o=r(2389)
var i=r(64065)
var c=r(99292)
var E=r(45041)
var d=r(83686)
var u=r(47787)
const _="the Azure sign-in"
async function tokenFromEntra(t,e,r){const{session:n}=r
const s=(0,c.K)(n.env,"AZURE_AUTHORITY_HOST")??d.W.get(e)
if(!s?.startsWith("https:")){throw(0,o.nQ)("AZURE_AUTHORITY_HOST is not an https URL","Correct it, or unset it to use the real service.")}const a=t.assertion??await assertionFromFile(n)
const _={name:"Microsoft Entra ID",refusal:(t,e)=>(0,E.nF)(t,e,a),mishap:()=>(0,o.nQ)("the Azure credentials could not be used, or the reply to them could not be read","Check the AZURE_ variables, a certificate and its password above all, and any proxy.")}
const T=await(0,i.iq)(r,_,r=>{const o={...(0,u.t)(guarded(r,n)),authorityHost:s,disableInstanceDiscovery:true}
return credentialFor({...t,assertion:a},n.env,o).getToken(`https://${e}/.default`)})
if(!T)throw(0,i.O$)(_.name)
return T}function credentialFor(t,e,r){const{tenantId:n,clientId:s,assertion:o}=t
if(o)return new a.XI(n,s,()=>Promise.resolve(o),r)
if(e.AZURE_CLIENT_SECRET)return new a.HC(n,s,e.AZURE_CLIENT_SECRET,r)
const i={certificatePath:e.AZURE_CLIENT_CERTIFICATE_PATH??"",certificatePassword:e.AZURE_CLIENT_CERTIFICATE_PASSWORD||undefined}
const c=/^(?:true|1)$/i.test(e.AZURE_CLIENT_SEND_CERTIFICATE_CHAIN??"")
return new a.m0(n,s,i,{...r,sendCertificateChain:c})}async function assertionFromFile({env:t,registry:e}){const r=t.AZURE_FEDERATED_TOKEN_FILE
if(!r||t.AZURE_CLIENT_SECRET||t.AZURE_CLIENT_CERTIFICATE_PATH)return undefined
const s=(await(0,n.readFile)(r,"utf8").catch(()=>"")).trim()
if(!s)throw(0,o.nQ)(`${r} is empty or cannot be read`,"Check AZURE_FEDERATED_TOKEN_FILE.")
e.add(s,_)
return s}function guarded(t,{registry:e}){return async r=>{if(r.url.protocol!=="https:")throw new Error("the sign-in uses https only")
const n=new URLSearchParams(r.body).get("client_assertion")
if(n)e.add(n,_)
const s=await t(r)
const a=(0,i.$6)(s,"access_token")
if(a)e.add(a,_)
return s}}})}
