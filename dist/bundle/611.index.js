"use strict";Object.assign(exports,{"id":611,"ids":[611,1977]});exports.modules={
30611:(function(e,t,n){n.r(t)
n.d(t,{readCredentials:()=>readCredentials,readSecret:()=>readSecret})
var s=n(12994)
var r=n(47228)
var o=n(8279)
var a=n(64065)
var i=n(2389)
var c=n(89456)
const u=[/UnrecognizedClient|InvalidClientTokenId|InvalidSignature|SignatureDoesNotMatch|ExpiredToken/,"The credentials are wrong or have expired. Sign in again, and check this machine's clock."]
const d=[[/No OpenIDConnect provider/,"Create an IAM identity provider for the iss shown here, in the role's account."],[/Incorrect token audience/,"Add the aud shown here to the identity provider's audiences (client ids)."],[/AccessDenied.*AssumeRoleWithWebIdentity/s,"Check the role's ARN, and copy the sub shown here into its trust policy. A pattern with * needs StringLike, not StringEquals."],[/RegionDisabled/,"Activate STS for this region in the account's IAM settings, or set aws-region to another."],u]
function xmlText(e,t){const n=new RegExp(`<${t}>([^<]*)<`).exec(e.text)?.[1]??""
const s={lt:"<",gt:">",amp:"&",quot:'"',apos:"'"}
return n.replace(/&(lt|gt|amp|quot|apos);/g,(e,t)=>s[t]??"")}function codeOf(e){return((0,a.$6)(e,"__type")||xmlText(e,"Code")).replace(/^.*#/,"")}function wordsOf(e){return(0,a.hD)(e,codeOf(e),(0,a.$6)(e,"Message")||(0,a.$6)(e,"message")||xmlText(e,"Message"))}function isTransient(e){return/^(?:Throttling|RequestLimitExceeded|IDPCommunicationError)/.test(codeOf(e))}function signInRefusal(e,t){const n=wordsOf(e)
if((0,a.uD)(e)||isTransient(e))return(0,i.nQ)(`the sign-in to AWS failed: ${n}`,a.sY)
const s=new URLSearchParams(t.body)
const r=s.has("RoleArn")?` as ${s.get("RoleArn")}`:""
return(0,i.nQ)(`AWS refused the sign-in${r}: ${n}${(0,c.Z)(s.get("WebIdentityToken"))}`,(0,a.cp)(n,d)??'Check the set-up against docs/aws.md. With single sign-on, run "aws sso login".')}function accessRefusal(e,t){const n=wordsOf(e)
const s=`Secrets Manager in ${t} answered ${n}`
if((0,a.uD)(e)||isTransient(e))return(0,i.nQ)(s,a.sY)
const r=`If the secret is not in ${t}, set aws-region or give its ARN.`
const o=(0,a.cp)(n,[[/DecryptionFailure|AccessDenied.*(?:\bKMS\b|kms:)/s,"Allow kms:Decrypt on the secret's key, and check that the key is enabled."],[/AccessDenied/,`Allow secretsmanager:GetSecretValue on the secret's ARN, which ends in six random characters: NAME-??????. ${r}`],[/ResourceNotFound.*(?:staging label|VersionId)/s,"Store a value in the secret, or ask for a stage or version that it has."],[/InvalidRequest.*delet/s,'Restore the secret with "aws secretsmanager restore-secret", or use another.'],u])
return(0,i.nQ)(s,o??`Check the secret's name. ${r}`)}var h=n(99292)
process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED??="true"
function transportOver(e){return{maxAttempts:1,defaultsMode:"standard",requestHandler:{async handle({method:t,protocol:n,hostname:s,port:r,path:o,query:a={},headers:i,body:c}){const u=new URL(`${n}//${s}${r?`:${r}`:""}${o}`)
for(const[e,t]of Object.entries(a))u.searchParams.set(e,String(t??""))
const d=c instanceof Uint8Array?(new TextDecoder).decode(c):c
const h=await e({method:t,url:u,headers:i,body:d})
return{response:{statusCode:h.status,headers:h.headers,body:Buffer.from(h.text)}}},updateHttpClientConfig(){},httpHandlerConfigs:()=>({})}}}function endpointOf(e,{env:t}){if(t.AWS_IGNORE_CONFIGURED_ENDPOINT_URLS==="true")return undefined
return(0,h.K)(t,`AWS_ENDPOINT_URL_${e}`)??(0,h.K)(t,"AWS_ENDPOINT_URL")}var l=n(184)
function defaultRegion(e){return e.session.cache.get("aws region",e,async e=>{const{settings:t,env:n}=e.session
const s=t.aws.region||n.AWS_REGION||n.AWS_DEFAULT_REGION||await sdkRegion(e)
if(!s){throw(0,i.nQ)("AWS is not set up: no region is known","Set aws-region or AWS_REGION, or give the secret's ARN. In a workflow, sign in with aws-role-to-assume.")}return{value:checkedRegion(s),freshForMs:Infinity}})}function checkedRegion(e){if(!l.Z.test(e))throw(0,i.nQ)(`"${e}" is not an AWS region`,"Give one such as eu-west-1.")
return e}function sdkRegion(e){return(0,i.Mm)(e,()=>"the search for an AWS region",()=>new s._H({defaultsMode:"standard"}).config.region().catch(()=>undefined))}var f=n(35839)
var g=n(61977)
const m={name:"AWS STS",refusal:signInRefusal,isTransient:isTransient}
function readCredentials(e,t){return t.session.cache.get("aws sign-in",t,async t=>{const{roleToAssume:n,region:s}=t.session.settings.aws
const r=checkedRegion(s||e)
const i=await(n?assumeRole(n,r,t):ambientKeys(r,t))
const{accessKeyId:c,secretAccessKey:u,sessionToken:d,expiration:h}=i
register(t.session,c,u,d)
if(!c||!u)throw(0,a.O$)(m.name)
const l={accessKeyId:c,secretAccessKey:u,...d&&{sessionToken:d}}
return h?(0,o.zn)(l,h.getTime()-Date.now()):{value:l,freshForMs:Infinity}})}async function assumeRole(e,t,s){const{session:r}=s
const o=e.startsWith("arn:aws-cn:")?"sts.amazonaws.com.cn":"sts.amazonaws.com"
const i=await(0,g.newIdToken)(o,s)
const{STSClient:c,AssumeRoleWithWebIdentityCommand:u}=await n.e(1695).then(n.t.bind(n,71695,19))
const d=new u({RoleArn:e,RoleSessionName:`hushflow-${r.env.GITHUB_RUN_ID?.replace(/\W/g,"").slice(0,40)||"run"}`,WebIdentityToken:i})
const{Credentials:h}=await(0,a.iq)(s,m,e=>{const n=transportOver(registering(e,r))
return new c({...n,region:t,endpoint:endpointOf("STS",r)}).send(d)})
return{accessKeyId:h?.AccessKeyId,secretAccessKey:h?.SecretAccessKey,sessionToken:h?.SessionToken,expiration:h?.Expiration}}async function ambientKeys(e,t){const{session:s}=t
const{env:r}=s
register(s,r.AWS_SECRET_ACCESS_KEY,r.AWS_SESSION_TOKEN,r.AWS_CONTAINER_AUTHORIZATION_TOKEN)
const{defaultProvider:o}=await Promise.resolve().then(n.t.bind(n,5861,19))
return(0,a.iq)(t,{...m,name:"AWS's credential chain",mishap:mishap},t=>{const n=transportOver(registering(t,s))
const r={debug(){},info(){},warn(){},error(){}}
return o({clientConfig:n,parentClientConfig:{...n,region:e},logger:r})()})}function mishap(e){const t=(0,f.bD)(e)
if(/from any providers/.test(t)){return(0,i.nQ)("AWS is not set up: there is no aws-role-to-assume, and the SDK found no credentials",'In a workflow, set aws-role-to-assume and give the job "id-token: write". In a terminal, run "aws sso login" or set AWS_PROFILE.')}const n=/JSON|parse|Command failed/i.test(t)?"their source failed or gave something unreadable":t
return(0,i.nQ)(`the AWS credentials could not be loaded: ${n}`,'"aws sts get-caller-identity" should work in the same environment.')}function registering(e,t){return async n=>{const{"x-amz-security-token":s,"x-amz-sso_bearer_token":r}=n.headers
register(t,new URLSearchParams(n.body).get("WebIdentityToken"),s,r)
const o=await e(n)
register(t,xmlText(o,"SecretAccessKey"),xmlText(o,"SessionToken"))
return o}}function register(e,...t){for(const n of t)if(n)e.registry.add(n,"the AWS sign-in")}async function readSecret(e,t){const n=e.region??await defaultRegion(t)
const s=e.stage??(e.version?"":"AWSCURRENT")
const r=`aws ${n} ${e.id} ${s} ${e.version??""}`
return t.session.cache.get(r,t,async t=>(0,o.rx)({value:await getValue(e,n,t)},t))}async function getValue(e,t,n){const o={...await readCredentials(t,n)}
const i=endpointOf("SECRETS_MANAGER",n.session)
const c={name:"Secrets Manager",refusal:e=>accessRefusal(e,t),isTransient:isTransient,unknownHostHint:`Check that ${t} is a region of AWS.`}
const u=new s.d2({SecretId:e.id,VersionStage:e.stage,VersionId:e.version})
const{SecretString:d,SecretBinary:h}=await(0,a.iq)(n,c,e=>new s._H({...transportOver(e),region:t,endpoint:i,credentials:o}).send(u))
if(typeof d==="string")return d
if(h)return(0,r.Q8)(h)
throw(0,a.O$)(c.name)}}),
61977:(function(e,t,n){n.r(t)
n.d(t,{newIdToken:()=>newIdToken,readIdToken:()=>readIdToken})
var s=n(8279)
var r=n(2389)
var o=n(64065)
var a=n(99292)
var i=n(89456)
const c={name:"GitHub's OIDC endpoint",refusal:e=>(0,r.nQ)(`GitHub gave no OIDC token: ${(0,o.hD)(e,"",(0,o.$6)(e,"message"))}`,(0,o.uD)(e)?o.sY:"Pass on the ACTIONS_ID_TOKEN_REQUEST_ variables of this job unchanged.")}
function readIdToken(e,t){return t.session.cache.get(`github-id-token ${e}`,t,async t=>{const n=await newIdToken(e,t)
return(0,s.zn)({value:n},(0,i.t)(n))})}async function newIdToken(e,t){const{env:n,registry:s,idToken:o}=t.session
const a=n.ACTIONS_ID_TOKEN_REQUEST_TOKEN
if(a)s.add(a,"ACTIONS_ID_TOKEN_REQUEST_TOKEN")
const i=o?await(0,r.Mm)(t,()=>c.name,t=>o(e,t)):await askRunner(e,t)
s.add(i,"the GitHub OIDC token")
return i}function askRunner(e,t){const{env:n}=t.session
const s=(0,a.K)(n,"ACTIONS_ID_TOKEN_REQUEST_URL")
const i=n.ACTIONS_ID_TOKEN_REQUEST_TOKEN
if(!s||!i){throw(0,r.nQ)("there is no GitHub OIDC token here: ACTIONS_ID_TOKEN_REQUEST_URL and ACTIONS_ID_TOKEN_REQUEST_TOKEN are not both set",n.GITHUB_ACTIONS==="true"?'Give the job "permissions: { contents: read, id-token: write }". Pull requests from forks never get a token.':'Only a GitHub Actions job with "id-token: write" has one. Elsewhere, pass a token in with #env:NAME.')}const u=new URL(`${s}${s.includes("?")?"&":"?"}audience=${encodeURIComponent(e)}`)
return(0,o.iq)(t,c,async e=>{const t=await e({method:"GET",url:u,headers:{authorization:`Bearer ${i}`}})
const n=(0,o.$6)(t,"value")
if(!n)throw(0,o.O$)(c.name)
return n})}}),
64065:(function(e,t,n){n.d(t,{sY:()=>S,cp:()=>adviceFor,iq:()=>converse,uD:()=>isOutage,hD:()=>quote,$6:()=>textAt,O$:()=>unreadable})
var s=n(58500)
var r=n(35839)
var o=n(89207)
var a=n(1506)
var i=n(2389)
var c=n(37067)
var u=n.n(c)
var d=n(44708)
var h=n.n(d)
var l=n(77030)
var f=n(57075)
var g=n(41692)
var m=n.n(g)
const w=1024*1024
const p=new WeakMap
async function roundTrip(e,t,n){n.throwIfAborted()
const s=await wire_open(e,t,n)
return new Promise((t,n)=>{s.on("error",n)
s.on("response",e=>void read(e).then(t,n))
s.setHeader("host",e.url.host).setHeader("user-agent","hushflow")
for(const[t,n]of Object.entries(e.headers))s.setHeader(t,n)
s.end(e.body,e.onSent)})}async function wire_open(e,t,n){const{url:s,method:r}=e
const o=s.protocol==="https:"
const a=e.direct?undefined:t.proxyFor(s)
if(!a){const e=poolOf(t)
return(o?h():u()).request(s,{method:r,signal:n,agent:o?e.https:e.http})}if(!o)return askProxy(a,r,s.href,n)
const i=await tunnel(a,`${s.hostname}:${s.port||443}`,n)
const c=f.Duplex.from({readable:i,writable:i})
const d=bareHost(s)
const createConnection=()=>m().connect({socket:c,host:d,servername:serverName(d)})
return h().request(s,{method:r,signal:n,createConnection:createConnection})}function poolOf(e){const t=p.get(e)
if(t)return t
const n={http:new(u().Agent)({keepAlive:true}),https:new(h().Agent)({keepAlive:true})}
e.closed.addEventListener("abort",()=>Object.values(n).forEach(e=>e.destroy()))
p.set(e,n)
return n}function askProxy(e,t,n,s){const r=bareHost(e)
const o={host:r,port:e.port,servername:serverName(r),method:t,path:n,signal:s,agent:false}
const a=(e.protocol==="https:"?h():u()).request(o)
if(e.username||e.password){const t=`${decodeURIComponent(e.username)}:${decodeURIComponent(e.password)}`
a.setHeader("proxy-authorization",`Basic ${Buffer.from(t).toString("base64")}`)}return a}function tunnel(e,t,n){return new Promise((s,r)=>{const o=askProxy(e,"CONNECT",t,n).setHeader("host",t)
o.on("error",r)
o.on("connect",({statusCode:e},t)=>{if(e===200)return s(t)
t.destroy()
r(new Error(`the proxy answered ${e}`))})
o.end()})}function bareHost(e){return e.hostname.replace(/^\[|\]$/g,"")}function serverName(e){return(0,l.isIP)(e)?"":e}async function read(e){const t=[]
let n=0
for await(const s of e){n+=s.length
if(n>w)throw new Error("the reply is larger than 1 MiB")
t.push(s)}const s=Object.entries(e.headers).map(([e,t])=>[e,String(t)])
return{status:e.statusCode??0,headers:Object.fromEntries(s),text:Buffer.concat(t).toString()}}const S="The service is failing or throttling. Run again, or raise secret-timeout to retry for longer."
const T=new Set([408,429,500,502,503,504])
const v=new Set(["ECONNRESET","ECONNREFUSED","EPIPE","ETIMEDOUT","EAI_AGAIN","ENETUNREACH","EHOSTUNREACH"])
const y=4
const E=250
async function converse(e,t,n){let s=""
let o
const who=()=>s?`${t.name} at ${s}`:t.name
return(0,i.Mm)(e,who,async a=>{try{return await n(async n=>{[s,o]=[n.url.host,undefined]
try{return await persist(n,t,{...e,signal:a})}catch(e){throw o=e}})}catch(e){if(o instanceof r.vC)throw o
throw e instanceof r.vC?e:t.mishap?.(e)??unreadable(who())}})}async function persist(e,t,n){for(let o=1;;o++){let a=Math.min(100*2**(o-1),2e3)*(.75+Math.random()/2)
let i
let c
try{const s=await roundTrip(e,n.session,n.signal)
if(s.status>=200&&s.status<300)return s
i=t.refusal(s,e)
c=T.has(s.status)||t.isTransient?.(s)===true
a=Math.max(a,retryAfterMs(s))}catch(s){n.signal.throwIfAborted()
const r=s.code??""
const a=e.direct?undefined:n.session.proxyFor(e.url)
i=unreachable(t,e.url,a,s)
c=v.has(r)&&o<y}if(!c||performance.now()+a+E>n.deadline){throw o===1?i:new r.vC("secret",`${i.message} (tried ${o} times)`,i)}await(0,s.setTimeout)(a,undefined,{signal:n.signal})}}function retryAfterMs({headers:e}){const t=e["retry-after"]??""
return(/^\d+$/.test(t)?Number(t)*1e3:Date.parse(t)-Date.now())||0}function unreachable(e,t,n,s){const o=s.code??""
let a="Check the network, and any variable that moves this endpoint."
if(/CERT|SELF_SIGNED|UNABLE_TO_VERIFY/.test(o)){a="If a proxy inspects TLS here, name its certificate authority in NODE_EXTRA_CA_CERTS."}else if(n)a="Check https_proxy and no_proxy, and that the proxy allows this host."
else if(o==="ENOTFOUND")a=e.unknownHostHint??a
const c=n?` through the proxy ${n.host}`:""
return(0,i.nQ)(`could not talk to ${e.name} at ${t.host}${c}: ${(0,r.bD)(s)||o}`,a)}function unreadable(e){return(0,i.nQ)(`${e} sent a reply that could not be read`,"Check that no proxy or endpoint variable leads to another server.")}function textAt(e,t){const n=(0,a.f)((0,o.qF)(e.text)??null,(0,a.U)(t))
return typeof n==="string"||typeof n==="number"?String(n):""}function quote(e,t,n){return[`${e.status} ${t}`.trim(),n.trim()].filter(Boolean).join(": ")}function isOutage(e){return e.status>=500||T.has(e.status)}function adviceFor(e,t){return t.find(([t])=>t.test(e))?.[1]}}),
89456:(function(e,t,n){n.d(t,{Z:()=>describeClaims,t:()=>lifetimeMsOf})
var s=n(89207)
var r=n(47228)
function claimsOf(e){const t=(0,s.qF)(Buffer.from(e.split(".")[1]??"","base64url").toString())
return(0,r.jh)(t)?t:{}}function lifetimeMsOf(e){const{exp:t,iat:n}=claimsOf(e)
return Number(t)*1e3-(typeof n==="number"?n*1e3:Date.now())}function describeClaims(e){const t=claimsOf(e??"")
if(t.sub===undefined)return""
const n=["iss","aud","sub"].map(e=>`${e} "${String(t[e]??"")}"`)
return` (the OIDC token has ${n.join(", ")})`}}),
99292:(function(e,t,n){n.d(t,{K:()=>endpointFrom})
var s=n(2389)
function endpointFrom(e,t){const n=e[t]?.trim()
if(!n)return undefined
if(!/^https?:\/\//.test(n)||!URL.canParse(n)){throw(0,s.nQ)(`${t} is not an http or https URL`,"Correct it, or unset it to use the real service.")}return n.replace(/\/$/,"")}})}
