"use strict";Object.assign(exports,{"id":5189,"ids":[5189,1977]});exports.modules={
45189:(function(e,t,n){n.r(t)
n.d(t,{readAccessToken:()=>readAccessToken,readIdToken:()=>readIdToken,readSecret:()=>readSecret})
delete process.env.GOOGLE_SDK_NODE_LOGGING
var o=n(47228)
var r=n(8279)
var s=n(2389)
var a=n(64065)
var i=n(89456)
var c=n(12571)
const u=[[/127 bytes/,"The repository and branch are too long for google.subject. Shorten the branch name, or map google.subject to a shorter claim such as assertion.repository_id."],[/invalid_target/,"Check the provider's path, that it has the project's number and not its id, and that neither pool nor provider is disabled or deleted."],[/Invalid value for "audience"/,`Give the provider's full path: ${c.Tk}.`],[/unauthorized_client|attribute condition/,"Compare the provider's attribute condition with these claims. Letter case counts."],[/audience in ID Token/,"Set gcp-audience to one of the provider's allowed audiences, or clear that list."],[/issuer in ID Token/,"Set the provider's issuer URI to the iss shown here."],[/stale to sign-in/,"The OIDC token was too old. Run the job again, and check the runner's clock."],[/invalid_rapt|expired or revoked/,'Sign in again with "gcloud auth application-default login".'],[/Invalid JWT|account not found/,"The service account key is deleted or disabled, or the clock is wrong. Prefer keyless sign-in."]]
const d=/SERVICE_DISABLED|has not been used in project/
function wordsOf(e){const t=(0,a.$6)(e,"error")||(0,a.$6)(e,"error.status")
return(0,a.hD)(e,t,(0,a.$6)(e,"error_description")||(0,a.$6)(e,"error.message"))}function signInRefusal(e,t){const n=wordsOf(e)
if((0,a.uD)(e))return(0,s.nQ)(`the sign-in to Google Cloud failed: ${n}`,a.sY)
const o=(0,i.Z)(new URLSearchParams(t.body).get("subject_token"))
return(0,s.nQ)(`${t.url.host} refused the sign-in to Google Cloud: ${n}${o}`,(0,a.cp)(n,u)??"Check the credentials, and the set-up against docs/gcp.md.")}function impersonationRefusal(e,t,n){const o=`could not act as ${t}: ${wordsOf(e)}`
if((0,a.uD)(e))return(0,s.nQ)(o,a.sY)
if(d.test(e.text)){return(0,s.nQ)(o,'Run "gcloud services enable iamcredentials.googleapis.com".')}if(e.status===404)return(0,s.nQ)(o,"Check the service account's address.")
return(0,s.nQ)(o+n,n?"Grant roles/iam.workloadIdentityUser on the account to this repository's principal set, and check that the provider maps the attribute that the grant names. A new grant can take 5 minutes.":"Grant roles/iam.serviceAccountTokenCreator on the account to the identity that is signed in.")}function accessRefusal(e,t,n){const o=`Secret Manager answered ${wordsOf(e)}`
if((0,a.uD)(e))return(0,s.nQ)(o,a.sY)
if(d.test(e.text)){return(0,s.nQ)(o,'Run "gcloud services enable secretmanager.googleapis.com".')}if(e.status===403){return(0,s.nQ)(o+n,`Grant roles/secretmanager.secretAccessor on the secret to ${t}. Check the name too: a secret that does not exist can get the same answer.`)}if(e.status===401)return(0,s.nQ)(o,"The access token was not accepted. Sign in again, and check this machine's clock.")
if((0,a.$6)(e,"error.status")==="FAILED_PRECONDITION"){return(0,s.nQ)(o,'Add a new version or pin an enabled one: "latest" is the newest version, even if that is disabled or destroyed.')}return(0,s.nQ)(o,"Check the secret's name, project and location, and that it has this version.")}const l=2197175160
function crc32c(e){let t=~0
for(const n of e){t^=n
for(let e=0;e<8;e++)t=t>>>1^(t&1?l:0)}return~t>>>0}var h=n(99292)
const f=/^https:\/\/(sts|iamcredentials|secretmanager|oauth2)\.(?:[a-z0-9-]+\.rep\.)?googleapis\.com(?:\/v1)?(?=\/)/
function moved(e,t){const{href:n}=new URL(e)
const[o,r]=f.exec(n)??[]
const s=r&&(0,h.K)(t,`GHA_ENDPOINT_OVERRIDE_${r}`)
return new URL(o&&s?s+n.slice(o.length):n)}function secretManagerHost(e){return e?`secretmanager.${e}.rep.googleapis.com`:"secretmanager.googleapis.com"}var p=n(68621)
var g=n(61977)
var m=n(492)
var v=n(35839)
const w="https://www.googleapis.com/auth/cloud-platform"
const T=["access_token","id_token","refresh_token","SecretAccessKey","Token"]
function withAuthClient(e,t,n,o){const r={name:"Google's sign-in",refusal:signInRefusal,mishap:mishap}
return(0,a.iq)(t,r,r=>{const s=new Transporter(r,t.session,n)
const a=new m.GoogleAuth({scopes:[w]}).fromJSON(e,{transporter:s})
const{stsCredential:i}=a
if(i)i.transporter=s
return o(a)})}function mishap(e){const t=e instanceof SyntaxError||/executable|output file/i.test((0,v.bD)(e))
const n=t?"their token source failed or gave something unreadable":(0,v.bD)(e)
return(0,s.nQ)(`the Google credentials could not be used: ${n}`,'Check the file that GOOGLE_APPLICATION_CREDENTIALS names, or run "gcloud auth application-default login" again.')}class Transporter extends m.gaxios.Gaxios{send
session
observer
constructor(e,t,n){super()
this.send=e
this.session=t
this.observer=n}async request(e={}){const t=moved(e.url??"",this.session.env)
const n=Object.fromEntries(m.gaxios.Gaxios.mergeHeaders(undefined,e.headers??{}))
const o=e.data?new URLSearchParams(e.data):undefined
if(o)n["content-type"]="application/x-www-form-urlencoded"
const r=o?.get("subject_token")
this.register(r,o?.get("assertion"))
if(r)this.observer.onSubjectToken?.(r)
const s=await this.send({method:e.method??"GET",url:t,headers:n,body:o?.toString(),direct:t.hostname.startsWith("169.254."),onSent:o&&this.observer.onSent})
this.register(...T.map(e=>(0,a.$6)(s,e)))
const i=e.responseType==="text"?s.text:JSON.parse(s.text)
return Object.assign(new Response,{data:i,config:e})}register(...e){for(const t of e)if(t)this.session.registry.add(t,"the Google Cloud sign-in")}}var k=n(73024)
var E=n(76760)
var O=n(89207)
const _={name:"Google Cloud's metadata server",refusal:e=>(0,s.nQ)(`Google Cloud's metadata server answered ${e.status}`,(0,a.uD)(e)?a.sY:"Attach a service account to this machine, or set gcp-workload-identity-provider.")}
function hasMetadataServer(e){const t=e.METADATA_SERVER_DETECTION?.trim().toLowerCase()
if(t==="none")return false
if(t==="assume-present"||t==="ping-only")return true
const n=Boolean(e.GCE_METADATA_IP||e.GCE_METADATA_HOST)
return n&&t!=="bios-only"||m.gcpMetadata.getGCPResidency()}function askMetadataServer(e,t){const{env:n}=t.session
const o=n.GCE_METADATA_IP||n.GCE_METADATA_HOST||m.gcpMetadata.HOST_ADDRESS
const r=/^https?:\/\//.test(o)?o:`http://${o}`
return(0,a.iq)(t,_,async t=>{const n=new URL(`${m.gcpMetadata.BASE_PATH}/instance/service-accounts/default/${e}`,r)
const o=await t({method:"GET",url:n,headers:{"metadata-flavor":"Google"},direct:true})
if(o.headers["metadata-flavor"]==="Google")return o
throw(0,s.nQ)(`Google Cloud is not set up: ${n.host} is not its metadata server`,'Set gcp-workload-identity-provider, or run "gcloud auth application-default login".')})}const y=new Set(["private_key","client_secret","refresh_token","access_token","token"])
function findCredentials(e){const{workloadIdentityProvider:t,serviceAccount:n,audience:o}=e.settings.gcp
if(t){const e=(0,c.dL)(t)
const r=`https://iamcredentials.googleapis.com/v1/projects/-/serviceAccounts/${n}`
return{source:{kind:"federation",provider:e,audience:o||`https://iam.googleapis.com/${e}`},impersonation:n?{account:n,url:r}:undefined}}const r=credentialsPath(e.env)
if(r)return fromFile(r,e)
if(hasMetadataServer(e.env))return{source:{kind:"metadata"}}
throw(0,s.nQ)("Google Cloud is not set up: there is no gcp-workload-identity-provider and there are no Application Default Credentials",'In a workflow, set gcp-workload-identity-provider and give the job "id-token: write". In a terminal, run "gcloud auth application-default login".')}function credentialsPath(e){if(e.GOOGLE_APPLICATION_CREDENTIALS)return e.GOOGLE_APPLICATION_CREDENTIALS
const t=process.platform==="win32"?e.APPDATA:e.HOME&&(0,E.join)(e.HOME,".config")
const n=e.CLOUDSDK_CONFIG||t&&(0,E.join)(t,"gcloud")
const o=n&&(0,E.join)(n,"application_default_credentials.json")
return o&&(0,k.existsSync)(o)?o:undefined}function fromFile(e,t){const n=readCredentialsFile(e,t)
const{service_account_impersonation_url:r,...a}=n
const i=(0,o.jh)(n.source_credentials)?n.source_credentials:a
const c=t.env.GOOGLE_CLOUD_QUOTA_PROJECT||n.quota_project_id
const u={source:{kind:"file",path:e,json:i},quotaProject:typeof c==="string"?c:undefined}
if(r===undefined)return u
const[,d,l]=/^(https?:\/\/.*\/([^/]+)):generate\w+$/.exec(String(r))??[]
if(!d||!l){throw(0,s.nQ)(`${e} has a malformed service_account_impersonation_url`,"Create the file again.")}return{...u,impersonation:{account:l,url:d,delegates:n.delegates}}}function readCredentialsFile(e,t){if(e.trimStart().startsWith("{")){throw(0,s.nQ)("GOOGLE_APPLICATION_CREDENTIALS holds JSON where the path of a file belongs","Write the JSON to a file and name that, or use gcp-workload-identity-provider and no key at all.")}let n
try{n=(0,k.readFileSync)(e,"utf8")}catch(t){const n=e.length<260?` ${e}`:""
throw(0,s.nQ)(`the Google credentials file${n} cannot be read (${t.code})`,"Check GOOGLE_APPLICATION_CREDENTIALS. In a workflow, put actions/checkout before google-github-actions/auth: a checkout deletes the file.")}const r=(0,O.qF)(n.replace(/^\uFEFF/,""))
if(!(0,o.jh)(r))throw(0,s.nQ)(`the Google credentials file ${e} is not a JSON object`,"Create the file again.")
for(const e of secretsIn(r))t.registry.add(e,"the Google credentials file")
return r}function secretsIn(e){return Object.entries(e).flatMap(([e,t])=>{if((0,o.jh)(t))return secretsIn(t)
if(typeof t!=="string"||t==="")return[]
if(e.toLowerCase()==="authorization")return[t.replace(/^\w+ /,"")]
return y.has(e)?[t]:[]})}function credentialsOf(e){return e.session.cache.get("gcp credentials",e,async({session:e})=>({value:findCredentials(e),freshForMs:Infinity}))}function readAccessToken(e,t){return signIn(t)}async function signIn(e,t){const{source:n,impersonation:o}=await credentialsOf(e)
if(!o)return sourceToken(n,e,t)
return e.session.cache.get("gcp service account",e,async e=>{const s=await sourceToken(n,e,t)
const i={scope:[w],lifetime:"3600s"}
const c=await actAs(o,s,"generateAccessToken",i,e)
const u=registered((0,a.$6)(c,"accessToken"),e)
const d=Date.parse((0,a.$6)(c,"expireTime"))-Date.now()
return(0,r.zn)({value:u,principal:`the service account ${o.account}`,claims:""},d)})}function readIdToken(e,t){return t.session.cache.get(`gcp-id-token ${e}`,t,async t=>{const n=registered(await newGoogleIdToken(e,t),t)
return(0,r.zn)({value:n},(0,i.t)(n))})}async function newGoogleIdToken(e,t){const{source:n,impersonation:o}=await credentialsOf(t)
if(o){const r=await sourceToken(n,t)
const s={audience:e,includeEmail:true}
return(0,a.$6)(await actAs(o,r,"generateIdToken",s,t),"token")}if(n.kind==="metadata"){return(await askMetadataServer(`identity?format=full&audience=${encodeURIComponent(e)}`,t)).text}if(n.kind==="file"&&n.json.type==="service_account"){return withAuthClient(n.json,t,{},t=>t.fetchIdToken(e))}throw(0,s.nQ)("Google issues ID tokens for an audience to service accounts only, and this sign-in has none",'In a workflow, set gcp-service-account. In a terminal, run "gcloud auth application-default login --impersonate-service-account=ADDRESS".')}function sourceToken(e,t,n){return t.session.cache.get("gcp sign-in",t,async t=>{if(e.kind==="file")return tokenFor(e.json,t,n)
if(e.kind==="federation"){const o=await(0,g.newIdToken)(e.audience,t)
const r={type:"external_account",audience:`//iam.googleapis.com/${e.provider}`,subject_token_type:"urn:ietf:params:oauth:token-type:jwt",subject_token_supplier:{getSubjectToken:()=>Promise.resolve(o)}}
return tokenFor(r,t,n)}const o=await askMetadataServer("token",t)
const s=registered((0,a.$6)(o,"access_token"),t)
const i=parseInt((0,a.$6)(o,"expires_in"))*1e3
return(0,r.zn)({value:s,principal:"this machine's service account",claims:""},i)})}function tokenFor(e,t,n){let o=""
const onSubjectToken=e=>void(o=(0,i.Z)(e))
return withAuthClient(e,t,{onSent:n,onSubjectToken:onSubjectToken},async n=>{const s=registered((await n.getAccessToken()).token,t)
const a=(n.credentials.expiry_date??NaN)-Date.now()
return(0,r.zn)({value:s,principal:principalOf(e,t.session.env),claims:o},a)})}function principalOf(e,t){if(typeof e.client_email==="string")return`the service account ${e.client_email}`
if(e.type!=="external_account")return"the account that gcloud is signed in to"
const n=String(e.audience).replace(/\/providers\/[^/]+$/,"")
return`principalSet:${n}/attribute.repository/${t.GITHUB_REPOSITORY||"OWNER/REPO"}`}function actAs(e,t,n,o,r){const s={name:"IAM Credentials",refusal:n=>impersonationRefusal(n,e.account,t.claims)}
return(0,a.iq)(r,s,s=>s({method:"POST",url:moved(`${e.url}:${n}`,r.session.env),headers:{authorization:`Bearer ${t.value}`,"content-type":"application/json"},body:JSON.stringify({...o,delegates:e.delegates})}))}function registered(e,t){if(!e)throw(0,a.O$)("Google's sign-in")
t.session.registry.add(e,"the Google Cloud sign-in")
return e}const I=3
function readSecret(e,t){const n=e.location?`/locations/${e.location}`:""
const s=`projects/${e.project??defaultProject(t)}${n}/secrets/${e.secret}/versions/${e.version}`
return t.session.cache.get(`gcp ${s}`,t,async t=>(0,r.rx)({value:(0,o.Q8)(await access(s,e.location,t))},t))}function defaultProject({session:e}){const t=e.settings.gcp.project||e.env.GOOGLE_CLOUD_PROJECT
if(t&&p.y.test(t))return t
throw(0,s.nQ)(t?`"${t}" is not a project`:"the reference names no project, and there is no default one","Write PROJECT/SECRET, or set gcp-project or GOOGLE_CLOUD_PROJECT to the project's id.")}function loadClient(){return Promise.all([n.e(7900),n.e(9009)]).then(n.bind(n,9009))}async function access(e,t,n){const o=await signIn(n,()=>void loadClient().catch(()=>{}))
const{accessSecretVersion:r}=await loadClient()
const{quotaProject:i}=await credentialsOf(n)
const c={name:"Secret Manager",refusal:e=>accessRefusal(e,o.principal,o.claims)}
const u={authorization:`Bearer ${o.value}`,...i&&{"x-goog-user-project":i}}
return(0,a.iq)(n,c,async o=>{const signed=e=>{e.url.host=secretManagerHost(t)
const r=moved(e.url,n.session.env)
return o({...e,url:r,headers:{...e.headers,...u}})}
for(let t=0;t<I;t++){const{data:t,checksum:n}=await r(e,signed)
if(n===undefined||n===crc32c(t))return t}throw(0,s.nQ)(`the value did not match its checksum in ${I} replies from Secret Manager`,"Something on the way, such as a proxy, is changing the reply.")})}}),
61977:(function(e,t,n){n.r(t)
n.d(t,{newIdToken:()=>newIdToken,readIdToken:()=>readIdToken})
var o=n(8279)
var r=n(2389)
var s=n(64065)
var a=n(99292)
var i=n(89456)
const c={name:"GitHub's OIDC endpoint",refusal:e=>(0,r.nQ)(`GitHub gave no OIDC token: ${(0,s.hD)(e,"",(0,s.$6)(e,"message"))}`,(0,s.uD)(e)?s.sY:"Pass on the ACTIONS_ID_TOKEN_REQUEST_ variables of this job unchanged.")}
function readIdToken(e,t){return t.session.cache.get(`github-id-token ${e}`,t,async t=>{const n=await newIdToken(e,t)
return(0,o.zn)({value:n},(0,i.t)(n))})}async function newIdToken(e,t){const{env:n,registry:o,idToken:s}=t.session
const a=n.ACTIONS_ID_TOKEN_REQUEST_TOKEN
if(a)o.add(a,"ACTIONS_ID_TOKEN_REQUEST_TOKEN")
const i=s?await(0,r.Mm)(t,()=>c.name,t=>s(e,t)):await askRunner(e,t)
o.add(i,"the GitHub OIDC token")
return i}function askRunner(e,t){const{env:n}=t.session
const o=(0,a.K)(n,"ACTIONS_ID_TOKEN_REQUEST_URL")
const i=n.ACTIONS_ID_TOKEN_REQUEST_TOKEN
if(!o||!i){throw(0,r.nQ)("there is no GitHub OIDC token here: ACTIONS_ID_TOKEN_REQUEST_URL and ACTIONS_ID_TOKEN_REQUEST_TOKEN are not both set",n.GITHUB_ACTIONS==="true"?'Give the job "permissions: { contents: read, id-token: write }". Pull requests from forks never get a token.':'Only a GitHub Actions job with "id-token: write" has one. Elsewhere, pass a token in with #env:NAME.')}const u=new URL(`${o}${o.includes("?")?"&":"?"}audience=${encodeURIComponent(e)}`)
return(0,s.iq)(t,c,async e=>{const t=await e({method:"GET",url:u,headers:{authorization:`Bearer ${i}`}})
const n=(0,s.$6)(t,"value")
if(!n)throw(0,s.O$)(c.name)
return n})}}),
64065:(function(e,t,n){n.d(t,{sY:()=>w,cp:()=>adviceFor,iq:()=>converse,uD:()=>isOutage,hD:()=>quote,$6:()=>textAt,O$:()=>unreadable})
var o=n(58500)
var r=n(35839)
var s=n(89207)
var a=n(1506)
var i=n(2389)
var c=n(37067)
var u=n.n(c)
var d=n(44708)
var l=n.n(d)
var h=n(77030)
var f=n(57075)
var p=n(41692)
var g=n.n(p)
const m=1024*1024
const v=new WeakMap
async function roundTrip(e,t,n){n.throwIfAborted()
const o=await wire_open(e,t,n)
return new Promise((t,n)=>{o.on("error",n)
o.on("response",e=>void read(e).then(t,n))
o.setHeader("host",e.url.host).setHeader("user-agent","hushflow")
for(const[t,n]of Object.entries(e.headers))o.setHeader(t,n)
o.end(e.body,e.onSent)})}async function wire_open(e,t,n){const{url:o,method:r}=e
const s=o.protocol==="https:"
const a=e.direct?undefined:t.proxyFor(o)
if(!a){const e=poolOf(t)
return(s?l():u()).request(o,{method:r,signal:n,agent:s?e.https:e.http})}if(!s)return askProxy(a,r,o.href,n)
const i=await tunnel(a,`${o.hostname}:${o.port||443}`,n)
const c=f.Duplex.from({readable:i,writable:i})
const d=bareHost(o)
const createConnection=()=>g().connect({socket:c,host:d,servername:serverName(d)})
return l().request(o,{method:r,signal:n,createConnection:createConnection})}function poolOf(e){const t=v.get(e)
if(t)return t
const n={http:new(u().Agent)({keepAlive:true}),https:new(l().Agent)({keepAlive:true})}
e.closed.addEventListener("abort",()=>Object.values(n).forEach(e=>e.destroy()))
v.set(e,n)
return n}function askProxy(e,t,n,o){const r=bareHost(e)
const s={host:r,port:e.port,servername:serverName(r),method:t,path:n,signal:o,agent:false}
const a=(e.protocol==="https:"?l():u()).request(s)
if(e.username||e.password){const t=`${decodeURIComponent(e.username)}:${decodeURIComponent(e.password)}`
a.setHeader("proxy-authorization",`Basic ${Buffer.from(t).toString("base64")}`)}return a}function tunnel(e,t,n){return new Promise((o,r)=>{const s=askProxy(e,"CONNECT",t,n).setHeader("host",t)
s.on("error",r)
s.on("connect",({statusCode:e},t)=>{if(e===200)return o(t)
t.destroy()
r(new Error(`the proxy answered ${e}`))})
s.end()})}function bareHost(e){return e.hostname.replace(/^\[|\]$/g,"")}function serverName(e){return(0,h.isIP)(e)?"":e}async function read(e){const t=[]
let n=0
for await(const o of e){n+=o.length
if(n>m)throw new Error("the reply is larger than 1 MiB")
t.push(o)}const o=Object.entries(e.headers).map(([e,t])=>[e,String(t)])
return{status:e.statusCode??0,headers:Object.fromEntries(o),text:Buffer.concat(t).toString()}}const w="The service is failing or throttling. Run again, or raise secret-timeout to retry for longer."
const T=new Set([408,429,500,502,503,504])
const k=new Set(["ECONNRESET","ECONNREFUSED","EPIPE","ETIMEDOUT","EAI_AGAIN","ENETUNREACH","EHOSTUNREACH"])
const E=4
const O=250
async function converse(e,t,n){let o=""
let s
const who=()=>o?`${t.name} at ${o}`:t.name
return(0,i.Mm)(e,who,async a=>{try{return await n(async n=>{[o,s]=[n.url.host,undefined]
try{return await persist(n,t,{...e,signal:a})}catch(e){throw s=e}})}catch(e){if(s instanceof r.vC)throw s
throw e instanceof r.vC?e:t.mishap?.(e)??unreadable(who())}})}async function persist(e,t,n){for(let s=1;;s++){let a=Math.min(100*2**(s-1),2e3)*(.75+Math.random()/2)
let i
let c
try{const o=await roundTrip(e,n.session,n.signal)
if(o.status>=200&&o.status<300)return o
i=t.refusal(o,e)
c=T.has(o.status)||t.isTransient?.(o)===true
a=Math.max(a,retryAfterMs(o))}catch(o){n.signal.throwIfAborted()
const r=o.code??""
const a=e.direct?undefined:n.session.proxyFor(e.url)
i=unreachable(t,e.url,a,o)
c=k.has(r)&&s<E}if(!c||performance.now()+a+O>n.deadline){throw s===1?i:new r.vC("secret",`${i.message} (tried ${s} times)`,i)}await(0,o.setTimeout)(a,undefined,{signal:n.signal})}}function retryAfterMs({headers:e}){const t=e["retry-after"]??""
return(/^\d+$/.test(t)?Number(t)*1e3:Date.parse(t)-Date.now())||0}function unreachable(e,t,n,o){const s=o.code??""
let a="Check the network, and any variable that moves this endpoint."
if(/CERT|SELF_SIGNED|UNABLE_TO_VERIFY/.test(s)){a="If a proxy inspects TLS here, name its certificate authority in NODE_EXTRA_CA_CERTS."}else if(n)a="Check https_proxy and no_proxy, and that the proxy allows this host."
else if(s==="ENOTFOUND")a=e.unknownHostHint??a
const c=n?` through the proxy ${n.host}`:""
return(0,i.nQ)(`could not talk to ${e.name} at ${t.host}${c}: ${(0,r.bD)(o)||s}`,a)}function unreadable(e){return(0,i.nQ)(`${e} sent a reply that could not be read`,"Check that no proxy or endpoint variable leads to another server.")}function textAt(e,t){const n=(0,a.f)((0,s.qF)(e.text)??null,(0,a.U)(t))
return typeof n==="string"||typeof n==="number"?String(n):""}function quote(e,t,n){return[`${e.status} ${t}`.trim(),n.trim()].filter(Boolean).join(": ")}function isOutage(e){return e.status>=500||T.has(e.status)}function adviceFor(e,t){return t.find(([t])=>t.test(e))?.[1]}}),
89456:(function(e,t,n){n.d(t,{Z:()=>describeClaims,t:()=>lifetimeMsOf})
var o=n(89207)
var r=n(47228)
function claimsOf(e){const t=(0,o.qF)(Buffer.from(e.split(".")[1]??"","base64url").toString())
return(0,r.jh)(t)?t:{}}function lifetimeMsOf(e){const{exp:t,iat:n}=claimsOf(e)
return Number(t)*1e3-(typeof n==="number"?n*1e3:Date.now())}function describeClaims(e){const t=claimsOf(e??"")
if(t.sub===undefined)return""
const n=["iss","aud","sub"].map(e=>`${e} "${String(t[e]??"")}"`)
return` (the OIDC token has ${n.join(", ")})`}}),
99292:(function(e,t,n){n.d(t,{K:()=>endpointFrom})
var o=n(2389)
function endpointFrom(e,t){const n=e[t]?.trim()
if(!n)return undefined
if(!/^https?:\/\//.test(n)||!URL.canParse(n)){throw(0,o.nQ)(`${t} is not an http or https URL`,"Correct it, or unset it to use the real service.")}return n.replace(/\/$/,"")}})}
