"use strict";Object.assign(exports,{"id":3612,"ids":[3612,1977]});exports.modules={
45041:(function(e,t,n){n.d(t,{Dp:()=>accessRefusal,el:()=>c,jo:()=>signInAdvice,nF:()=>signInRefusal})
var r=n(2389)
var s=n(64065)
var o=n(89456)
const a=[[/AADSTS(?:700213|7002138|70021)\b/,"Add a federated credential whose subject is exactly the sub shown here, letter case included."],[/AADSTS700211\b/,"Set the federated credential's issuer to the iss shown here, with no slash at the end."],[/AADSTS700212\b/,"Set the federated credential's audience to the aud shown here."],[/AADSTS700016\b/,"Give the application (client) id, not the object id, and the tenant that the application is in."],[/AADSTS90002\b/,'Check the tenant id: "az account show --query tenantId" prints it.'],[/AADSTS70025\b/,"The application has no federated credential. Add one for the sub shown here."],[/AADSTS700024\b/,"The sign-in of azure/login lasts about 5 minutes. Set azure-client-id and azure-tenant-id so that hushflow signs in itself, or put azure/login just before it."],[/AADSTS(?:7000215|7000222)\b/,"AZURE_CLIENT_SECRET is wrong or has expired. It takes the secret's value, not its id."]]
const i=[[/ForbiddenByFirewall|ForbiddenByConnection/,"The vault's firewall keeps this machine out. Use a runner on a network that it allows."],[/SecretDisabled|disabled secret/,"Enable this version of the secret, add a new one, or pin one that is enabled."],[/^403/,'Assign the role Key Vault Secrets User, or on a vault with access policies allow "get". Contributor and Owner cannot read secrets, and a new role can take minutes.'],[/AKV10032/,"The vault is in another tenant than the sign-in. Check the tenant id and the vault's name."],[/^401/,"The vault did not accept the token. Check that the vault and the sign-in are in the same tenant and Azure cloud."]]
const c="Check the vault's name: its host name exists only if the vault does."
function signInAdvice(e){return(0,s.cp)(e,a)}function signInRefusal(e,t,n){const a=(0,s.hD)(e,(0,s.$6)(e,"error"),(0,s.$6)(e,"error_description").split(/\r?\n/)[0]??"")
if((0,s.uD)(e))return(0,r.nQ)(`the sign-in to Azure failed: ${a}`,s.sY)
return(0,r.nQ)(`${t.url.host} refused the sign-in to Azure: ${a}${(0,o.Z)(n)}`,signInAdvice(a)??"Check the set-up against docs/azure.md.")}function accessRefusal(e){const t=(0,s.$6)(e,"error.innererror.code")||(0,s.$6)(e,"error.code")
const n=(0,s.hD)(e,t,(0,s.$6)(e,"error.message").replace(/\s*\n\s*/g," "))
return(0,r.nQ)(`Key Vault answered ${n}`,(0,s.uD)(e)?s.sY:(0,s.cp)(n,i)??"Check the secret's name and version, and the vault.")}}),
47787:(function(e,t,n){n.d(t,{t:()=>pipelineOver})
var r=n(1818)
var s=n(89207)
var o=n(64065)
function pipelineOver(e){return{retryOptions:{maxRetries:0},proxyOptions:{host:"http://127.0.0.1",port:1},httpClient:{async sendRequest(t){const n=new URL(t.url)
t.headers.delete("accept-encoding")
const a=typeof t.body==="string"?t.body:undefined
const i=await e({method:t.method,url:n,headers:t.headers.toJSON(),body:a})
if((0,s.qF)(i.text)===undefined)throw(0,o.O$)(n.host)
return{request:t,status:i.status,headers:(0,r.Nc)(i.headers),bodyAsText:i.text}}}}}}),
53612:(function(e,t,n){n.r(t)
n.d(t,{readSecret:()=>readSecret})
const{DEBUG:r}=process.env
delete process.env.AZURE_LOG_LEVEL
delete process.env.TYPESPEC_RUNTIME_LOG_LEVEL
delete process.env.DEBUG
function restoreDebugVariable(){if(r!==undefined)process.env.DEBUG=r}var s=n(79336)
var o=n(8279)
var a=n(64065)
var i=n(99292)
var c=n(45041)
var u=n(83686)
var d=n(47787)
var h=n(61977)
var l=n(31421)
var f=n(73024)
var p=n(76760)
var v=n(89207)
var E=n(47228)
var T=n(2389)
var m=n(38464)
const w=process.platform==="win32"
async function tokenFromAz(e,t){const{env:n}=t.session
const r=findAz(n)
if(!r)throw notSetUp("az is not installed")
const s=n.AZURE_TENANT_ID&&(0,m.$)(n.AZURE_TENANT_ID)?["--tenant",n.AZURE_TENANT_ID]:[]
const o=["account","get-access-token","--resource",e,"--output","json",...s]
const a=await(0,T.Mm)(t,()=>"az",e=>run(r,o,n,e))
const i=(0,v.qF)(a)
if(!(0,E.jh)(i)||typeof i.accessToken!=="string"||i.accessToken===""){throw(0,T.nQ)("az printed no access token",`Check that "az ${o.join(" ")}" works here.`)}const c=Number(i.expires_on)*1e3||Date.parse(String(i.expiresOn))
return{token:i.accessToken,expiresOnTimestamp:c}}function findAz(e){const t=(e.PATH??e.Path??"").split(p.delimiter).filter(e=>(0,p.isAbsolute)(e))
return t.map(e=>(0,p.join)(e,w?"az.cmd":"az")).find(e=>(0,f.existsSync)(e))}function run(e,t,n,r){const[s,o]=w?[`"${e}" ${t.join(" ")}`,[]]:[e,t]
return new Promise((e,t)=>{const a={env:n,signal:r,shell:w,killSignal:"SIGKILL"};(0,l.execFile)(s,o,a,(n,r,s)=>{if(n)t(failure(s.trim()||`it ended with ${n.code??n.signal}`))
else e(r)})})}function failure(e){if(!e.includes("AADSTS")&&e.includes("az login"))return notSetUp("az is not signed in")
return(0,T.nQ)(`az gave no token: ${e.split(/\r?\n/)[0]}`,(0,c.jo)(e)??'Run "az login" again.')}function notSetUp(e){return(0,T.nQ)(`Azure is not set up: there is no azure-client-id, there are no environment credentials, and ${e}`,'In a workflow, set azure-client-id and azure-tenant-id and give the job "id-token: write". In a terminal, run "az login".')}function signIn(e,t){return t.session.cache.get(`azure sign-in ${e}`,t,async t=>{const r=await applicationOf(t)
const s=r?await(await Promise.all([n.e(3324),n.e(9907),n.e(5153)]).then(n.bind(n,5153))).tokenFromEntra(r,e,t):await tokenFromAz(`https://${e}`,t)
t.session.registry.add(s.token,"the Azure sign-in")
return(0,o.zn)(s,s.expiresOnTimestamp-Date.now())})}async function applicationOf(e){const{settings:t,env:n,registry:r}=e.session
const{clientId:s,tenantId:o}=t.azure
if(s&&o)return{clientId:s,tenantId:o,assertion:await(0,h.newIdToken)("api://AzureADTokenExchange",e)}
for(const e of["AZURE_CLIENT_SECRET","AZURE_CLIENT_CERTIFICATE_PASSWORD"]){if(n[e])r.add(n[e],e)}const a=n.AZURE_CLIENT_SECRET||n.AZURE_CLIENT_CERTIFICATE_PATH||n.AZURE_FEDERATED_TOKEN_FILE
if(!a||!n.AZURE_CLIENT_ID||!n.AZURE_TENANT_ID)return undefined
return{clientId:n.AZURE_CLIENT_ID,tenantId:n.AZURE_TENANT_ID}}const A={name:"Key Vault",refusal:c.Dp,unknownHostHint:c.el}
function vaultOf(e,t){const n=(0,i.K)(t,"HUSHFLOW_AZURE_VAULT_URL")
const r=[...u.W.keys()].find(e=>n?.endsWith(`.${e}`))
const s=e.domain??r??"vault.azure.net"
const o=n!==undefined&&(r===undefined||r===s)
return{url:(o?n:`https://{vault}.${s}`).replaceAll("{vault}",e.vault),domain:s}}function readSecret(e,t){const n=vaultOf(e,t.session.env)
const r=`azure ${e.vault}.${n.domain}/${e.secret}/${e.version??""}`
return t.session.cache.get(r,t,async t=>(0,o.rx)({value:await getValue(e,n,t)},t))}async function getValue(e,t,n){const r=await signIn(t.domain,n)
const{value:o}=await(0,a.iq)(n,A,n=>{const signed=e=>n({...e,headers:{...e.headers,authorization:`Bearer ${r.token}`}})
const o={getToken:()=>Promise.resolve(r)}
const a=new s._V(t.url,o,{...(0,d.t)(signed),allowInsecureConnection:true})
return a.getSecret(e.secret,{version:e.version})})
if(typeof o!=="string")throw(0,a.O$)(A.name)
return o}restoreDebugVariable()}),
61977:(function(e,t,n){n.r(t)
n.d(t,{newIdToken:()=>newIdToken,readIdToken:()=>readIdToken})
var r=n(8279)
var s=n(2389)
var o=n(64065)
var a=n(99292)
var i=n(89456)
const c={name:"GitHub's OIDC endpoint",refusal:e=>(0,s.nQ)(`GitHub gave no OIDC token: ${(0,o.hD)(e,"",(0,o.$6)(e,"message"))}`,(0,o.uD)(e)?o.sY:"Pass on the ACTIONS_ID_TOKEN_REQUEST_ variables of this job unchanged.")}
function readIdToken(e,t){return t.session.cache.get(`github-id-token ${e}`,t,async t=>{const n=await newIdToken(e,t)
return(0,r.zn)({value:n},(0,i.t)(n))})}async function newIdToken(e,t){const{env:n,registry:r,idToken:o}=t.session
const a=n.ACTIONS_ID_TOKEN_REQUEST_TOKEN
if(a)r.add(a,"ACTIONS_ID_TOKEN_REQUEST_TOKEN")
const i=o?await(0,s.Mm)(t,()=>c.name,t=>o(e,t)):await askRunner(e,t)
r.add(i,"the GitHub OIDC token")
return i}function askRunner(e,t){const{env:n}=t.session
const r=(0,a.K)(n,"ACTIONS_ID_TOKEN_REQUEST_URL")
const i=n.ACTIONS_ID_TOKEN_REQUEST_TOKEN
if(!r||!i){throw(0,s.nQ)("there is no GitHub OIDC token here: ACTIONS_ID_TOKEN_REQUEST_URL and ACTIONS_ID_TOKEN_REQUEST_TOKEN are not both set",n.GITHUB_ACTIONS==="true"?'Give the job "permissions: { contents: read, id-token: write }". Pull requests from forks never get a token.':'Only a GitHub Actions job with "id-token: write" has one. Elsewhere, pass a token in with #env:NAME.')}const u=new URL(`${r}${r.includes("?")?"&":"?"}audience=${encodeURIComponent(e)}`)
return(0,o.iq)(t,c,async e=>{const t=await e({method:"GET",url:u,headers:{authorization:`Bearer ${i}`}})
const n=(0,o.$6)(t,"value")
if(!n)throw(0,o.O$)(c.name)
return n})}}),
64065:(function(e,t,n){n.d(t,{sY:()=>m,cp:()=>adviceFor,iq:()=>converse,uD:()=>isOutage,hD:()=>quote,$6:()=>textAt,O$:()=>unreadable})
var r=n(58500)
var s=n(35839)
var o=n(89207)
var a=n(1506)
var i=n(2389)
var c=n(37067)
var u=n.n(c)
var d=n(44708)
var h=n.n(d)
var l=n(77030)
var f=n(57075)
var p=n(41692)
var v=n.n(p)
const E=1024*1024
const T=new WeakMap
async function roundTrip(e,t,n){n.throwIfAborted()
const r=await wire_open(e,t,n)
return new Promise((t,n)=>{r.on("error",n)
r.on("response",e=>void read(e).then(t,n))
r.setHeader("host",e.url.host).setHeader("user-agent","hushflow")
for(const[t,n]of Object.entries(e.headers))r.setHeader(t,n)
r.end(e.body,e.onSent)})}async function wire_open(e,t,n){const{url:r,method:s}=e
const o=r.protocol==="https:"
const a=e.direct?undefined:t.proxyFor(r)
if(!a){const e=poolOf(t)
return(o?h():u()).request(r,{method:s,signal:n,agent:o?e.https:e.http})}if(!o)return askProxy(a,s,r.href,n)
const i=await tunnel(a,`${r.hostname}:${r.port||443}`,n)
const c=f.Duplex.from({readable:i,writable:i})
const d=bareHost(r)
const createConnection=()=>v().connect({socket:c,host:d,servername:serverName(d)})
return h().request(r,{method:s,signal:n,createConnection:createConnection})}function poolOf(e){const t=T.get(e)
if(t)return t
const n={http:new(u().Agent)({keepAlive:true}),https:new(h().Agent)({keepAlive:true})}
e.closed.addEventListener("abort",()=>Object.values(n).forEach(e=>e.destroy()))
T.set(e,n)
return n}function askProxy(e,t,n,r){const s=bareHost(e)
const o={host:s,port:e.port,servername:serverName(s),method:t,path:n,signal:r,agent:false}
const a=(e.protocol==="https:"?h():u()).request(o)
if(e.username||e.password){const t=`${decodeURIComponent(e.username)}:${decodeURIComponent(e.password)}`
a.setHeader("proxy-authorization",`Basic ${Buffer.from(t).toString("base64")}`)}return a}function tunnel(e,t,n){return new Promise((r,s)=>{const o=askProxy(e,"CONNECT",t,n).setHeader("host",t)
o.on("error",s)
o.on("connect",({statusCode:e},t)=>{if(e===200)return r(t)
t.destroy()
s(new Error(`the proxy answered ${e}`))})
o.end()})}function bareHost(e){return e.hostname.replace(/^\[|\]$/g,"")}function serverName(e){return(0,l.isIP)(e)?"":e}async function read(e){const t=[]
let n=0
for await(const r of e){n+=r.length
if(n>E)throw new Error("the reply is larger than 1 MiB")
t.push(r)}const r=Object.entries(e.headers).map(([e,t])=>[e,String(t)])
return{status:e.statusCode??0,headers:Object.fromEntries(r),text:Buffer.concat(t).toString()}}const m="The service is failing or throttling. Run again, or raise secret-timeout to retry for longer."
const w=new Set([408,429,500,502,503,504])
const A=new Set(["ECONNRESET","ECONNREFUSED","EPIPE","ETIMEDOUT","EAI_AGAIN","ENETUNREACH","EHOSTUNREACH"])
const g=4
const I=250
async function converse(e,t,n){let r=""
let o
const who=()=>r?`${t.name} at ${r}`:t.name
return(0,i.Mm)(e,who,async a=>{try{return await n(async n=>{[r,o]=[n.url.host,undefined]
try{return await persist(n,t,{...e,signal:a})}catch(e){throw o=e}})}catch(e){if(o instanceof s.vC)throw o
throw e instanceof s.vC?e:t.mishap?.(e)??unreadable(who())}})}async function persist(e,t,n){for(let o=1;;o++){let a=Math.min(100*2**(o-1),2e3)*(.75+Math.random()/2)
let i
let c
try{const r=await roundTrip(e,n.session,n.signal)
if(r.status>=200&&r.status<300)return r
i=t.refusal(r,e)
c=w.has(r.status)||t.isTransient?.(r)===true
a=Math.max(a,retryAfterMs(r))}catch(r){n.signal.throwIfAborted()
const s=r.code??""
const a=e.direct?undefined:n.session.proxyFor(e.url)
i=unreachable(t,e.url,a,r)
c=A.has(s)&&o<g}if(!c||performance.now()+a+I>n.deadline){throw o===1?i:new s.vC("secret",`${i.message} (tried ${o} times)`,i)}await(0,r.setTimeout)(a,undefined,{signal:n.signal})}}function retryAfterMs({headers:e}){const t=e["retry-after"]??""
return(/^\d+$/.test(t)?Number(t)*1e3:Date.parse(t)-Date.now())||0}function unreachable(e,t,n,r){const o=r.code??""
let a="Check the network, and any variable that moves this endpoint."
if(/CERT|SELF_SIGNED|UNABLE_TO_VERIFY/.test(o)){a="If a proxy inspects TLS here, name its certificate authority in NODE_EXTRA_CA_CERTS."}else if(n)a="Check https_proxy and no_proxy, and that the proxy allows this host."
else if(o==="ENOTFOUND")a=e.unknownHostHint??a
const c=n?` through the proxy ${n.host}`:""
return(0,i.nQ)(`could not talk to ${e.name} at ${t.host}${c}: ${(0,s.bD)(r)||o}`,a)}function unreadable(e){return(0,i.nQ)(`${e} sent a reply that could not be read`,"Check that no proxy or endpoint variable leads to another server.")}function textAt(e,t){const n=(0,a.f)((0,o.qF)(e.text)??null,(0,a.U)(t))
return typeof n==="string"||typeof n==="number"?String(n):""}function quote(e,t,n){return[`${e.status} ${t}`.trim(),n.trim()].filter(Boolean).join(": ")}function isOutage(e){return e.status>=500||w.has(e.status)}function adviceFor(e,t){return t.find(([t])=>t.test(e))?.[1]}}),
89456:(function(e,t,n){n.d(t,{Z:()=>describeClaims,t:()=>lifetimeMsOf})
var r=n(89207)
var s=n(47228)
function claimsOf(e){const t=(0,r.qF)(Buffer.from(e.split(".")[1]??"","base64url").toString())
return(0,s.jh)(t)?t:{}}function lifetimeMsOf(e){const{exp:t,iat:n}=claimsOf(e)
return Number(t)*1e3-(typeof n==="number"?n*1e3:Date.now())}function describeClaims(e){const t=claimsOf(e??"")
if(t.sub===undefined)return""
const n=["iss","aud","sub"].map(e=>`${e} "${String(t[e]??"")}"`)
return` (the OIDC token has ${n.join(", ")})`}}),
99292:(function(e,t,n){n.d(t,{K:()=>endpointFrom})
var r=n(2389)
function endpointFrom(e,t){const n=e[t]?.trim()
if(!n)return undefined
if(!/^https?:\/\//.test(n)||!URL.canParse(n)){throw(0,r.nQ)(`${t} is not an http or https URL`,"Correct it, or unset it to use the real service.")}return n.replace(/\/$/,"")}})}
