"use strict";Object.assign(exports,{"id":1977,"ids":[1977]});exports.modules={
61977:(function(e,t,n){n.r(t)
n.d(t,{newIdToken:()=>newIdToken,readIdToken:()=>readIdToken})
var r=n(8279)
var o=n(2389)
var s=n(64065)
var a=n(99292)
var i=n(89456)
const c={name:"GitHub's OIDC endpoint",refusal:e=>(0,o.nQ)(`GitHub gave no OIDC token: ${(0,s.hD)(e,"",(0,s.$6)(e,"message"))}`,(0,s.uD)(e)?s.sY:"Pass on the ACTIONS_ID_TOKEN_REQUEST_ variables of this job unchanged.")}
function readIdToken(e,t){return t.session.cache.get(`github-id-token ${e}`,t,async t=>{const n=await newIdToken(e,t)
return(0,r.zn)({value:n},(0,i.t)(n))})}async function newIdToken(e,t){const{env:n,registry:r,idToken:s}=t.session
const a=n.ACTIONS_ID_TOKEN_REQUEST_TOKEN
if(a)r.add(a,"ACTIONS_ID_TOKEN_REQUEST_TOKEN")
const i=s?await(0,o.Mm)(t,()=>c.name,t=>s(e,t)):await askRunner(e,t)
r.add(i,"the GitHub OIDC token")
return i}function askRunner(e,t){const{env:n}=t.session
const r=(0,a.K)(n,"ACTIONS_ID_TOKEN_REQUEST_URL")
const i=n.ACTIONS_ID_TOKEN_REQUEST_TOKEN
if(!r||!i){throw(0,o.nQ)("there is no GitHub OIDC token here: ACTIONS_ID_TOKEN_REQUEST_URL and ACTIONS_ID_TOKEN_REQUEST_TOKEN are not both set",n.GITHUB_ACTIONS==="true"?'Give the job "permissions: { contents: read, id-token: write }". Pull requests from forks never get a token.':'Only a GitHub Actions job with "id-token: write" has one. Elsewhere, pass a token in with #env:NAME.')}const u=new URL(`${r}${r.includes("?")?"&":"?"}audience=${encodeURIComponent(e)}`)
return(0,s.iq)(t,c,async e=>{const t=await e({method:"GET",url:u,headers:{authorization:`Bearer ${i}`}})
const n=(0,s.$6)(t,"value")
if(!n)throw(0,s.O$)(c.name)
return n})}}),
64065:(function(e,t,n){n.d(t,{sY:()=>v,cp:()=>adviceFor,iq:()=>converse,uD:()=>isOutage,hD:()=>quote,$6:()=>textAt,O$:()=>unreadable})
var r=n(58500)
var o=n(35839)
var s=n(89207)
var a=n(1506)
var i=n(2389)
var c=n(37067)
var u=n.n(c)
var d=n(44708)
var h=n.n(d)
var f=n(77030)
var l=n(57075)
var p=n(41692)
var m=n.n(p)
const E=1024*1024
const w=new WeakMap
async function roundTrip(e,t,n){n.throwIfAborted()
const r=await wire_open(e,t,n)
return new Promise((t,n)=>{r.on("error",n)
r.on("response",e=>void read(e).then(t,n))
r.setHeader("host",e.url.host).setHeader("user-agent","hushflow")
for(const[t,n]of Object.entries(e.headers))r.setHeader(t,n)
r.end(e.body,e.onSent)})}async function wire_open(e,t,n){const{url:r,method:o}=e
const s=r.protocol==="https:"
const a=e.direct?undefined:t.proxyFor(r)
if(!a){const e=poolOf(t)
return(s?h():u()).request(r,{method:o,signal:n,agent:s?e.https:e.http})}if(!s)return askProxy(a,o,r.href,n)
const i=await tunnel(a,`${r.hostname}:${r.port||443}`,n)
const c=l.Duplex.from({readable:i,writable:i})
const d=bareHost(r)
const createConnection=()=>m().connect({socket:c,host:d,servername:serverName(d)})
return h().request(r,{method:o,signal:n,createConnection:createConnection})}function poolOf(e){const t=w.get(e)
if(t)return t
const n={http:new(u().Agent)({keepAlive:true}),https:new(h().Agent)({keepAlive:true})}
e.closed.addEventListener("abort",()=>Object.values(n).forEach(e=>e.destroy()))
w.set(e,n)
return n}function askProxy(e,t,n,r){const o=bareHost(e)
const s={host:o,port:e.port,servername:serverName(o),method:t,path:n,signal:r,agent:false}
const a=(e.protocol==="https:"?h():u()).request(s)
if(e.username||e.password){const t=`${decodeURIComponent(e.username)}:${decodeURIComponent(e.password)}`
a.setHeader("proxy-authorization",`Basic ${Buffer.from(t).toString("base64")}`)}return a}function tunnel(e,t,n){return new Promise((r,o)=>{const s=askProxy(e,"CONNECT",t,n).setHeader("host",t)
s.on("error",o)
s.on("connect",({statusCode:e},t)=>{if(e===200)return r(t)
t.destroy()
o(new Error(`the proxy answered ${e}`))})
s.end()})}function bareHost(e){return e.hostname.replace(/^\[|\]$/g,"")}function serverName(e){return(0,f.isIP)(e)?"":e}async function read(e){const t=[]
let n=0
for await(const r of e){n+=r.length
if(n>E)throw new Error("the reply is larger than 1 MiB")
t.push(r)}const r=Object.entries(e.headers).map(([e,t])=>[e,String(t)])
return{status:e.statusCode??0,headers:Object.fromEntries(r),text:Buffer.concat(t).toString()}}const v="The service is failing or throttling. Run again, or raise secret-timeout to retry for longer."
const T=new Set([408,429,500,502,503,504])
const O=new Set(["ECONNRESET","ECONNREFUSED","EPIPE","ETIMEDOUT","EAI_AGAIN","ENETUNREACH","EHOSTUNREACH"])
const b=4
const y=250
async function converse(e,t,n){let r=""
let s
const who=()=>r?`${t.name} at ${r}`:t.name
return(0,i.Mm)(e,who,async a=>{try{return await n(async n=>{[r,s]=[n.url.host,undefined]
try{return await persist(n,t,{...e,signal:a})}catch(e){throw s=e}})}catch(e){if(s instanceof o.vC)throw s
throw e instanceof o.vC?e:t.mishap?.(e)??unreadable(who())}})}async function persist(e,t,n){for(let s=1;;s++){let a=Math.min(100*2**(s-1),2e3)*(.75+Math.random()/2)
let i
let c
try{const r=await roundTrip(e,n.session,n.signal)
if(r.status>=200&&r.status<300)return r
i=t.refusal(r,e)
c=T.has(r.status)||t.isTransient?.(r)===true
a=Math.max(a,retryAfterMs(r))}catch(r){n.signal.throwIfAborted()
const o=r.code??""
const a=e.direct?undefined:n.session.proxyFor(e.url)
i=unreachable(t,e.url,a,r)
c=O.has(o)&&s<b}if(!c||performance.now()+a+y>n.deadline){throw s===1?i:new o.vC("secret",`${i.message} (tried ${s} times)`,i)}await(0,r.setTimeout)(a,undefined,{signal:n.signal})}}function retryAfterMs({headers:e}){const t=e["retry-after"]??""
return(/^\d+$/.test(t)?Number(t)*1e3:Date.parse(t)-Date.now())||0}function unreachable(e,t,n,r){const s=r.code??""
let a="Check the network, and any variable that moves this endpoint."
if(/CERT|SELF_SIGNED|UNABLE_TO_VERIFY/.test(s)){a="If a proxy inspects TLS here, name its certificate authority in NODE_EXTRA_CA_CERTS."}else if(n)a="Check https_proxy and no_proxy, and that the proxy allows this host."
else if(s==="ENOTFOUND")a=e.unknownHostHint??a
const c=n?` through the proxy ${n.host}`:""
return(0,i.nQ)(`could not talk to ${e.name} at ${t.host}${c}: ${(0,o.bD)(r)||s}`,a)}function unreadable(e){return(0,i.nQ)(`${e} sent a reply that could not be read`,"Check that no proxy or endpoint variable leads to another server.")}function textAt(e,t){const n=(0,a.f)((0,s.qF)(e.text)??null,(0,a.U)(t))
return typeof n==="string"||typeof n==="number"?String(n):""}function quote(e,t,n){return[`${e.status} ${t}`.trim(),n.trim()].filter(Boolean).join(": ")}function isOutage(e){return e.status>=500||T.has(e.status)}function adviceFor(e,t){return t.find(([t])=>t.test(e))?.[1]}}),
89456:(function(e,t,n){n.d(t,{Z:()=>describeClaims,t:()=>lifetimeMsOf})
var r=n(89207)
var o=n(47228)
function claimsOf(e){const t=(0,r.qF)(Buffer.from(e.split(".")[1]??"","base64url").toString())
return(0,o.jh)(t)?t:{}}function lifetimeMsOf(e){const{exp:t,iat:n}=claimsOf(e)
return Number(t)*1e3-(typeof n==="number"?n*1e3:Date.now())}function describeClaims(e){const t=claimsOf(e??"")
if(t.sub===undefined)return""
const n=["iss","aud","sub"].map(e=>`${e} "${String(t[e]??"")}"`)
return` (the OIDC token has ${n.join(", ")})`}}),
99292:(function(e,t,n){n.d(t,{K:()=>endpointFrom})
var r=n(2389)
function endpointFrom(e,t){const n=e[t]?.trim()
if(!n)return undefined
if(!/^https?:\/\//.test(n)||!URL.canParse(n)){throw(0,r.nQ)(`${t} is not an http or https URL`,"Correct it, or unset it to use the real service.")}return n.replace(/\/$/,"")}})}
