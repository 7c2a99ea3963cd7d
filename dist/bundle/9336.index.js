"use strict";Object.assign(exports,{"id":9336,"ids":[9336]});exports.modules={
1818:(function(e,t,r){r.d(t,{pj:()=>M,N$:()=>bearerTokenAuthenticationPolicy,uQ:()=>Y,fl:()=>createDefaultHttpClient,Nc:()=>createHttpHeaders,Fp:()=>createPipelineFromOptions,G6:()=>createPipelineRequest,Jb:()=>retryPolicy_retryPolicy})
var n=r(55752)
function createEmptyPipeline(){return(0,n.O8)()}var o=r(7567)
const s=(0,o.KV)("core-rest-pipeline")
var i=r(47739)
var a=r(64592)
var c=r(37005)
var u=r(91927)
var l=r(69004)
const d="exponentialRetryPolicy"
function exponentialRetryPolicy(e={}){return retryPolicy([exponentialRetryStrategy({...e,ignoreSystemErrors:true})],{maxRetries:e.maxRetries??DEFAULT_RETRY_POLICY_COUNT})}const p="systemErrorRetryPolicy"
function systemErrorRetryPolicy(e={}){return{name:p,sendRequest:retryPolicy([exponentialRetryStrategy({...e,ignoreHttpStatusCodes:true})],{maxRetries:e.maxRetries??DEFAULT_RETRY_POLICY_COUNT}).sendRequest}}var f=r(95039)
const g="throttlingRetryPolicy"
function throttlingRetryPolicy(e={}){return{name:g,sendRequest:retryPolicy([throttlingRetryStrategy()],{maxRetries:e.maxRetries??DEFAULT_RETRY_POLICY_COUNT}).sendRequest}}var h=r(98977)
var y=r(78676)
var m=r(95895)
var S=r(77794)
var b=r(78804)
var w=r(21559)
var P=r(51425)
const R=null&&tspLogPolicyName
function logPolicy_logPolicy(e={}){return(0,y.r)({logger:s.info,...e})}const v=null&&tspRedirectPolicyName
function redirectPolicy_redirectPolicy(e={}){return(0,b.x)(e)}var O=r(48161)
var A=r(1708)
function getHeaderName(){return"User-Agent"}async function setPlatformSpecificData(e){if(A&&A.versions){const t=`${O.type()} ${O.release()}; ${O.arch()}`
if(A.versions.bun){e.set("Bun",`${A.versions.bun} (${t})`)}else if(A.versions.deno){e.set("Deno",`${A.versions.deno} (${t})`)}else if(A.versions.node){e.set("Node",`${A.versions.node} (${t})`)}}}const C="1.24.0"
const E=3
function getUserAgentString(e){const t=[]
for(const[r,n]of e){const e=n?`${r}/${n}`:r
t.push(e)}return t.join(" ")}function getUserAgentHeaderName(){return getHeaderName()}async function getUserAgentValue(e){const t=new Map
t.set("core-rest-pipeline",C)
await setPlatformSpecificData(t)
const r=getUserAgentString(t)
const n=e?`${e} ${r}`:r
return n}const D=getUserAgentHeaderName()
const x="userAgentPolicy"
function userAgentPolicy_userAgentPolicy(e={}){const t=getUserAgentValue(e.userAgentPrefix)
return{name:x,async sendRequest(e,r){if(!e.headers.has(D)){e.headers.set(D,await t)}return r(e)}}}function createFile(e,t,r={}){return createRawFile(e,t,r)}function isNodeReadableStream(e){return typeof e==="object"&&e!==null&&"pipe"in e&&typeof e.pipe==="function"}const q={arrayBuffer:()=>{throw new Error("Not implemented")},bytes:()=>{throw new Error("Not implemented")},slice:()=>{throw new Error("Not implemented")},text:()=>{throw new Error("Not implemented")}}
const L=Symbol("rawContent")
function hasRawContent(e){return typeof e[L]==="function"}function getRawContent(e){if(hasRawContent(e)){return e[L]()}else{return e}}function file_createRawFile(e,t,r={}){return{...q,type:r.type??"",lastModified:r.lastModified??(new Date).getTime(),webkitRelativePath:r.webkitRelativePath??"",size:e.byteLength,name:t,arrayBuffer:async()=>toArrayBuffer(e).buffer,stream:()=>new Blob([toArrayBuffer(e)]).stream(),[L]:()=>e}}function createFileFromStream(e,t,r={}){return{...q,type:r.type??"",lastModified:r.lastModified??(new Date).getTime(),webkitRelativePath:r.webkitRelativePath??"",size:r.size??-1,name:t,stream:()=>{const t=e()
if(isNodeReadableStream(t)){throw new Error("Not supported: a Node stream was provided as input to createFileFromStream.")}return t},[L]:e}}function hasArrayBuffer(e){return"resize"in e.buffer}function toArrayBuffer(e){if(hasArrayBuffer(e)){if(e.byteOffset!==0||e.byteLength!==e.buffer.byteLength){return new Uint8Array(e)}return e}return e.map(e=>e)}const T=m.u
function multipartPolicy_multipartPolicy(){const e=(0,m.J)()
return{name:T,sendRequest:async(t,r)=>{if(t.multipartBody){for(const e of t.multipartBody.parts){if(hasRawContent(e.body)){e.body=getRawContent(e.body)}}}return e.sendRequest(t,r)}}}const I=null&&tspDecompressResponsePolicyName
function decompressResponsePolicy_decompressResponsePolicy(){return(0,a.r)()}const k=null&&tspDefaultRetryPolicyName
function defaultRetryPolicy_defaultRetryPolicy(e={}){return(0,c.u)(e)}const _=null&&tspFormDataPolicyName
function formDataPolicy_formDataPolicy(){return(0,h.j)()}var z=r(89105)
const U=null&&tspProxyPolicyName
function getDefaultProxySettings(e){return tspGetDefaultProxySettings(e)}function proxyPolicy_proxyPolicy(e,t){return(0,S.Ll)(e,t)}const $="setClientRequestIdPolicy"
function setClientRequestIdPolicy(e="x-ms-client-request-id"){return{name:$,async sendRequest(t,r){if(!t.headers.has(e)){t.headers.set(e,t.requestId)}return r(t)}}}const N=null&&tspAgentPolicyName
function agentPolicy_agentPolicy(e){return(0,i.e)(e)}const B=null&&tspTlsPolicyName
function tlsPolicy_tlsPolicy(e){return(0,w.i)(e)}var V=r(65433)
const M=n.pj
function isRestError(e){return(0,n.T0)(e)}var H=r(1834)
const j="tracingPolicy"
function tracingPolicy(e={}){const t=getUserAgentValue(e.userAgentPrefix)
const r=new H.If({additionalAllowedQueryParameters:e.additionalAllowedQueryParameters})
const n=tryCreateTracingClient()
return{name:j,async sendRequest(e,o){if(!n){return o(e)}const s=await t
const i={"http.url":r.sanitizeUrl(e.url),"http.method":e.method,"http.user_agent":s,requestId:e.requestId}
if(s){i["http.user_agent"]=s}const{span:a,tracingContext:c}=tryCreateSpan(n,e,i)??{}
if(!a||!c){return o(e)}try{const t=await n.withContext(c,o,e)
tryProcessResponse(a,t)
return t}catch(e){tryProcessError(a,e)
throw e}}}}function tryCreateTracingClient(){try{return(0,V.y)({namespace:"",packageName:"@azure/core-rest-pipeline",packageVersion:C})}catch(e){s.warning(`Error when creating the TracingClient: ${(0,z.u1)(e)}`)
return undefined}}function tryCreateSpan(e,t,r){try{const{span:n,updatedOptions:o}=e.startSpan(`HTTP ${t.method}`,{tracingOptions:t.tracingOptions},{spanKind:"client",spanAttributes:r})
if(!n.isRecording()){n.end()
return undefined}const s=e.createRequestHeaders(o.tracingOptions.tracingContext)
for(const[e,r]of Object.entries(s)){t.headers.set(e,r)}return{span:n,tracingContext:o.tracingOptions.tracingContext}}catch(e){s.warning(`Skipping creating a tracing span due to an error: ${(0,z.u1)(e)}`)
return undefined}}function tryProcessError(e,t){try{e.setStatus({status:"error",error:(0,z.bJ)(t)?t:undefined})
if(isRestError(t)&&t.statusCode){e.setAttribute("http.status_code",t.statusCode)}e.end()}catch(e){s.warning(`Skipping tracing span processing due to an error: ${(0,z.u1)(e)}`)}}function tryProcessResponse(e,t){try{e.setAttribute("http.status_code",t.status)
const r=t.headers.get("x-ms-request-id")
if(r){e.setAttribute("serviceRequestId",r)}if(t.status>=400){e.setStatus({status:"error"})}e.end()}catch(e){s.warning(`Skipping tracing span processing due to an error: ${(0,z.u1)(e)}`)}}function wrapAbortSignalLike(e){if(e instanceof AbortSignal){return{abortSignal:e}}if(e.aborted){return{abortSignal:AbortSignal.abort("reason"in e?e.reason:undefined)}}const t=new AbortController
let r=true
function cleanup(){if(r){e.removeEventListener("abort",listener)
r=false}}function listener(){t.abort("reason"in e?e.reason:undefined)
cleanup()}e.addEventListener("abort",listener)
return{abortSignal:t.signal,cleanup:cleanup}}const F="wrapAbortSignalLikePolicy"
function wrapAbortSignalLikePolicy(){return{name:F,sendRequest:async(e,t)=>{if(!e.abortSignal){return t(e)}const{abortSignal:r,cleanup:n}=wrapAbortSignalLike(e.abortSignal)
e.abortSignal=r
try{return await t(e)}finally{n?.()}}}}function createPipelineFromOptions(e){const t=createEmptyPipeline()
if(z.qx){if(e.agent){t.addPolicy(agentPolicy_agentPolicy(e.agent))}if(e.tlsOptions){t.addPolicy(tlsPolicy_tlsPolicy(e.tlsOptions))}t.addPolicy(proxyPolicy_proxyPolicy(e.proxyOptions))
t.addPolicy(decompressResponsePolicy_decompressResponsePolicy())}t.addPolicy(wrapAbortSignalLikePolicy())
t.addPolicy(formDataPolicy_formDataPolicy(),{beforePolicies:[T]})
t.addPolicy(userAgentPolicy_userAgentPolicy(e.userAgentOptions))
t.addPolicy(setClientRequestIdPolicy(e.telemetryOptions?.clientRequestIdHeaderName))
t.addPolicy(multipartPolicy_multipartPolicy(),{afterPhase:"Deserialize"})
t.addPolicy(defaultRetryPolicy_defaultRetryPolicy(e.retryOptions),{phase:"Retry"})
t.addPolicy(tracingPolicy({...e.userAgentOptions,...e.loggingOptions}),{afterPhase:"Retry"})
if(z.qx){t.addPolicy(redirectPolicy_redirectPolicy(e.redirectOptions),{afterPhase:"Retry"})}t.addPolicy(logPolicy_logPolicy(e.loggingOptions),{afterPhase:"Sign"})
return t}function createDefaultHttpClient(){const e=(0,n.fl)()
return{async sendRequest(t){const{abortSignal:r,cleanup:n}=t.abortSignal?wrapAbortSignalLike(t.abortSignal):{}
try{t.abortSignal=r
return await e.sendRequest(t)}finally{n?.()}}}}function createHttpHeaders(e){return(0,n.Nc)(e)}function createPipelineRequest(e){return(0,n.G6)(e)}const W=null&&tspExponentialRetryPolicyName
function exponentialRetryPolicy_exponentialRetryPolicy(e={}){return tspExponentialRetryPolicy(e)}const K=null&&tspSystemErrorRetryPolicyName
function systemErrorRetryPolicy_systemErrorRetryPolicy(e={}){return tspSystemErrorRetryPolicy(e)}const J=null&&tspThrottlingRetryPolicyName
function throttlingRetryPolicy_throttlingRetryPolicy(e={}){return tspThrottlingRetryPolicy(e)}const Q=(0,o.KV)("core-rest-pipeline retryPolicy")
function retryPolicy_retryPolicy(e,t={maxRetries:E}){return(0,l.J)(e,{logger:Q,...t})}const G={forcedRefreshWindowInMs:1e3,retryIntervalInMs:3e3,refreshWindowInMs:1e3*60*2}
async function beginRefresh(e,t,r){async function tryGetAccessToken(){if(Date.now()<r){try{return await e()}catch{return null}}else{const t=await e()
if(t===null){throw new Error("Failed to refresh access token.")}return t}}let n=await tryGetAccessToken()
while(n===null){await(0,z.cb)(t)
n=await tryGetAccessToken()}return n}function tokenCycler_createTokenCycler(e,t){let r=null
let n=null
let o
const s={...G,...t}
const i={get isRefreshing(){return r!==null},get shouldRefresh(){if(n===null){return true}if(i.isRefreshing){return false}if(n.refreshAfterTimestamp&&n.refreshAfterTimestamp<Date.now()){return true}return n.expiresOnTimestamp-s.refreshWindowInMs<Date.now()},get mustRefresh(){return n===null||n.expiresOnTimestamp-s.forcedRefreshWindowInMs<Date.now()}}
function refresh(t,a){if(!i.isRefreshing){const tryGetAccessToken=()=>e.getToken(t,a)
r=beginRefresh(tryGetAccessToken,s.retryIntervalInMs,n?.expiresOnTimestamp??Date.now()).then(e=>{r=null
n=e
o=a.tenantId
return n}).catch(e=>{r=null
n=null
o=undefined
throw e})}return r}return async(e,t)=>{const r=Boolean(t.claims)
const s=o!==t.tenantId
if(r){n=null}const a=s||r||i.mustRefresh
if(a){return refresh(e,t)}if(i.shouldRefresh){refresh(e,t)}return n}}const Y="bearerTokenAuthenticationPolicy"
async function trySendRequest(e,t){try{return[await t(e),undefined]}catch(e){if(isRestError(e)&&e.response){return[e.response,e]}else{throw e}}}async function defaultAuthorizeRequest(e){const{scopes:t,getAccessToken:r,request:n}=e
const o={abortSignal:n.abortSignal,tracingOptions:n.tracingOptions,enableCae:true}
const s=await r(t,o)
if(s){e.request.headers.set("Authorization",`Bearer ${s.token}`)}}function isChallengeResponse(e){return e.status===401&&e.headers.has("WWW-Authenticate")}async function authorizeRequestOnCaeChallenge(e,t){const{scopes:r}=e
const n=await e.getAccessToken(r,{enableCae:true,claims:t})
if(!n){return false}e.request.headers.set("Authorization",`${n.tokenType??"Bearer"} ${n.token}`)
return true}function bearerTokenAuthenticationPolicy(e){const{credential:t,scopes:r,challengeCallbacks:n}=e
const o=e.logger||s
const i={authorizeRequest:n?.authorizeRequest?.bind(n)??defaultAuthorizeRequest,authorizeRequestOnChallenge:n?.authorizeRequestOnChallenge?.bind(n)}
const a=t?tokenCycler_createTokenCycler(t):()=>Promise.resolve(null)
return{name:Y,async sendRequest(e,t){if(!e.url.toLowerCase().startsWith("https://")){throw new Error("Bearer token authentication is not permitted for non-TLS protected (non-https) URLs.")}await i.authorizeRequest({scopes:Array.isArray(r)?r:[r],request:e,getAccessToken:a,logger:o})
let n
let s
let c;[n,s]=await trySendRequest(e,t)
if(isChallengeResponse(n)){let u=getCaeChallengeClaims(n.headers.get("WWW-Authenticate"))
if(u){let i
try{i=atob(u)}catch(e){o.warning(`The WWW-Authenticate header contains "claims" that cannot be parsed. Unable to perform the Continuous Access Evaluation authentication flow. Unparsable claims: ${u}`)
return n}c=await authorizeRequestOnCaeChallenge({scopes:Array.isArray(r)?r:[r],response:n,request:e,getAccessToken:a,logger:o},i)
if(c){[n,s]=await trySendRequest(e,t)}}else if(i.authorizeRequestOnChallenge){c=await i.authorizeRequestOnChallenge({scopes:Array.isArray(r)?r:[r],request:e,response:n,getAccessToken:a,logger:o})
if(c){[n,s]=await trySendRequest(e,t)}if(isChallengeResponse(n)){u=getCaeChallengeClaims(n.headers.get("WWW-Authenticate")??"")
if(u){let i
try{i=atob(u)}catch(e){o.warning(`The WWW-Authenticate header contains "claims" that cannot be parsed. Unable to perform the Continuous Access Evaluation authentication flow. Unparsable claims: ${u}`)
return n}c=await authorizeRequestOnCaeChallenge({scopes:Array.isArray(r)?r:[r],response:n,request:e,getAccessToken:a,logger:o},i)
if(c){[n,s]=await trySendRequest(e,t)}}}}}if(s){throw s}else{return n}}}}function parseChallenges(e){const t=/(\w+)\s+((?:\w+=(?:"[^"]*"|[^,]*),?\s*)+)/g
const r=/(\w+)="([^"]*)"/g
const n=[]
let o
while((o=t.exec(e))!==null){const e=o[1]
const t=o[2]
const s={}
let i
while((i=r.exec(t))!==null){s[i[1]]=i[2]}n.push({scheme:e,params:s})}return n}function getCaeChallengeClaims(e){if(!e){return}const t=parseChallenges(e)
return t.find(e=>e.scheme==="Bearer"&&e.params.claims&&e.params.error==="insufficient_claims")?.params.claims}const X="auxiliaryAuthenticationHeaderPolicy"
const Z="x-ms-authorization-auxiliary"
async function sendAuthorizeRequest(e){const{scopes:t,getAccessToken:r,request:n}=e
const o={abortSignal:n.abortSignal,tracingOptions:n.tracingOptions}
return(await r(t,o))?.token??""}function auxiliaryAuthenticationHeaderPolicy(e){const{credentials:t,scopes:r}=e
const n=e.logger||coreLogger
const o=new WeakMap
return{name:X,async sendRequest(e,s){if(!e.url.toLowerCase().startsWith("https://")){throw new Error("Bearer token authentication for auxiliary header is not permitted for non-TLS protected (non-https) URLs.")}if(!t||t.length===0){n.info(`${X} header will not be set due to empty credentials.`)
return s(e)}const i=[]
for(const s of t){let t=o.get(s)
if(!t){t=createTokenCycler(s)
o.set(s,t)}i.push(sendAuthorizeRequest({scopes:Array.isArray(r)?r:[r],request:e,getAccessToken:t,logger:n}))}const a=(await Promise.all(i)).filter(e=>Boolean(e))
if(a.length===0){n.warning(`None of the auxiliary tokens are valid. ${Z} header will not be set.`)
return s(e)}e.headers.set(Z,a.map(e=>`Bearer ${e}`).join(", "))
return s(e)}}}}),
1834:(function(e,t,r){r.d(t,{If:()=>c.I,gE:()=>n.g,Bd:()=>i.Bd,Qg:()=>i.Qg,N6:()=>i.N6,bJ:()=>o.b,qx:()=>i.qx,tX:()=>i.tX,lV:()=>i.lV,p7:()=>i.p7,Al:()=>a.A,SW:()=>a.S})
var n=r(70297)
var o=r(34820)
var s=r(77598)
async function computeSha256Hmac(e,t,r){const n=Buffer.from(e,"base64")
return createHmac("sha256",n).update(t).digest(r)}async function computeSha256Hash(e,t){return createHash("sha256").update(e).digest(t)}var i=r(27970)
var a=r(3816)
var c=r(51945)}),
3482:(function(e,t,r){r.d(t,{KV:()=>createClientLogger,MX:()=>createLoggerContext})
var n=r(48161)
var o=r(57975)
var s=r(1708)
function log(e,...t){s.stderr.write(`${o.format(e,...t)}${n.EOL}`)}var i=r(27970)
const a=(0,i.Az)("DEBUG")
let c
let u=[]
let l=[]
const d=[]
if(a){enable(a)}const p=Object.assign(e=>createDebugger(e),{enable:enable,enabled:enabled,disable:disable,log:log})
function enable(e){c=e
u=[]
l=[]
const t=e.split(",").map(e=>e.trim())
for(const e of t){if(e.startsWith("-")){l.push(e.substring(1))}else{u.push(e)}}for(const e of d){e.enabled=enabled(e.namespace)}}function enabled(e){if(e.endsWith("*")){return true}for(const t of l){if(namespaceMatches(e,t)){return false}}for(const t of u){if(namespaceMatches(e,t)){return true}}return false}function namespaceMatches(e,t){if(t.indexOf("*")===-1){return e===t}let r=t
if(t.indexOf("**")!==-1){const e=[]
let n=""
for(const r of t){if(r==="*"&&n==="*"){continue}else{n=r
e.push(r)}}r=e.join("")}let n=0
let o=0
const s=r.length
const i=e.length
let a=-1
let c=-1
while(n<i&&o<s){if(r[o]==="*"){a=o
o++
if(o===s){return true}while(e[n]!==r[o]){n++
if(n===i){return false}}c=n
n++
o++
continue}else if(r[o]===e[n]){o++
n++}else if(a>=0){o=a+1
n=c+1
if(n===i){return false}while(e[n]!==r[o]){n++
if(n===i){return false}}c=n
n++
o++
continue}else{return false}}const u=n===e.length
const l=o===r.length
const d=o===r.length-1&&r[o]==="*"
return u&&(l||d)}function disable(){const e=c||""
enable("")
return e}function createDebugger(e){const t=Object.assign(debug,{enabled:enabled(e),destroy:destroy,log:p.log,namespace:e,extend:extend})
function debug(...r){if(!t.enabled){return}if(r.length>0){r[0]=`${e} ${r[0]}`}t.log(...r)}d.push(t)
return t}function destroy(){const e=d.indexOf(this)
if(e>=0){d.splice(e,1)
return true}return false}function extend(e){const t=createDebugger(`${this.namespace}:${e}`)
t.log=this.log
return t}const f=p
const g=["verbose","info","warning","error"]
const h={verbose:400,info:300,warning:200,error:100}
function patchLogMethod(e,t){t.log=(...t)=>{e.log(...t)}}function isTypeSpecRuntimeLogLevel(e){return g.includes(e)}function createLoggerContext(e){const t=new Set
const r=(0,i.Az)(e.logLevelEnvVarName)
let n
const o=f(e.namespace)
o.log=(...e)=>{f.log(...e)}
function contextSetLogLevel(e){if(e&&!isTypeSpecRuntimeLogLevel(e)){throw new Error(`Unknown log level '${e}'. Acceptable values: ${g.join(",")}`)}n=e
const r=[]
for(const e of t){if(shouldEnable(e)){r.push(e.namespace)}}f.enable(r.join(","))}if(r){if(isTypeSpecRuntimeLogLevel(r)){contextSetLogLevel(r)}else{console.error(`${e.logLevelEnvVarName} set to unknown log level '${r}'; logging is not enabled. Acceptable values: ${g.join(", ")}.`)}}function shouldEnable(e){return Boolean(n&&h[e.level]<=h[n])}function createLogger(e,r){const n=Object.assign(e.extend(r),{level:r})
patchLogMethod(e,n)
if(shouldEnable(n)){const e=f.disable()
f.enable(e+","+n.namespace)}t.add(n)
return n}function contextGetLogLevel(){return n}function contextCreateClientLogger(e){const t=o.extend(e)
patchLogMethod(o,t)
return{error:createLogger(t,"error"),warning:createLogger(t,"warning"),info:createLogger(t,"info"),verbose:createLogger(t,"verbose")}}return{setLogLevel:contextSetLogLevel,getLogLevel:contextGetLogLevel,createClientLogger:contextCreateClientLogger,logger:o}}const y=createLoggerContext({logLevelEnvVarName:"TYPESPEC_RUNTIME_LOG_LEVEL",namespace:"typeSpecRuntime"})
const m=y.logger
function setLogLevel(e){y.setLogLevel(e)}function getLogLevel(){return y.getLogLevel()}function createClientLogger(e){return y.createClientLogger(e)}}),
3816:(function(e,t,r){r.d(t,{A:()=>stringToUint8Array,S:()=>uint8ArrayToString})
function uint8ArrayToString(e,t){return Buffer.from(e).toString(t)}function stringToUint8Array(e,t){return Buffer.from(e,t)}}),
7567:(function(e,t,r){r.d(t,{KV:()=>createClientLogger,XM:()=>getLogLevel})
var n=r(3482)
const o=(0,n.MX)({logLevelEnvVarName:"AZURE_LOG_LEVEL",namespace:"azure"})
const s=o.logger
function setLogLevel(e){o.setLogLevel(e)}function getLogLevel(){return o.getLogLevel()}function createClientLogger(e){return o.createClientLogger(e)}}),
8011:(function(e,t,r){r.d(t,{G:()=>isObject})
function isObject(e){return typeof e==="object"&&e!==null&&!Array.isArray(e)&&!(e instanceof RegExp)&&!(e instanceof Date)}}),
15410:(function(e,t,r){r.d(t,{N:()=>randomUUID})
function randomUUID(){return crypto.randomUUID()}}),
21559:(function(e,t,r){r.d(t,{i:()=>tlsPolicy})
const n="tlsPolicy"
function tlsPolicy(e){return{name:n,sendRequest:async(t,r)=>{if(!t.tlsSettings){t.tlsSettings=e}return r(t)}}}}),
24084:(function(e,t,r){r.d(t,{M:()=>n,o:()=>o})
const n="0.3.6"
const o=3}),
27970:(function(e,t,r){r.d(t,{Az:()=>getEnvironmentVariable,Bd:()=>o,N6:()=>i,Qg:()=>a,lV:()=>l,p7:()=>s,qx:()=>c,tX:()=>u,y5:()=>emitNodeWarning})
var n=r(1708)
function getEnvironmentVariable(e){return n.env[e]}function emitNodeWarning(e){n.emitWarning(e)}const o=false
const s=false
const i=typeof n.versions.deno==="string"&&n.versions.deno.length>0
const a=typeof n.versions.bun==="string"&&n.versions.bun.length>0
const c=true
const u=!a&&!i
const l=false}),
34820:(function(e,t,r){r.d(t,{b:()=>isError})
var n=r(8011)
function isError(e){if((0,n.G)(e)){const t=typeof e.name==="string"
const r=typeof e.message==="string"
return t&&r}return false}}),
35571:(function(e,t,r){r.d(t,{p:()=>RestError,T:()=>isRestError})
var n=r(34820)
var o=r(57975)
const s=o.inspect.custom
var i=r(51945)
const a=new i.I
class RestError extends Error{static REQUEST_SEND_ERROR="REQUEST_SEND_ERROR"
static PARSE_ERROR="PARSE_ERROR"
code
statusCode
request
response
details
constructor(e,t={}){super(e)
this.name="RestError"
this.code=t.code
this.statusCode=t.statusCode
Object.defineProperty(this,"request",{value:t.request,enumerable:false})
Object.defineProperty(this,"response",{value:t.response,enumerable:false})
const r=this.request?.agent?{maxFreeSockets:this.request.agent.maxFreeSockets,maxSockets:this.request.agent.maxSockets}:undefined
Object.defineProperty(this,s,{value:()=>`RestError: ${this.message} \n ${a.sanitize({...this,request:{...this.request,agent:r},response:this.response})}`,enumerable:false})
Object.setPrototypeOf(this,RestError.prototype)}}function isRestError(e){if(e instanceof RestError){return true}return(0,n.b)(e)&&e.name==="RestError"}}),
37005:(function(e,t,r){r.d(t,{u:()=>defaultRetryPolicy})
var n=r(91927)
var o=r(95039)
var s=r(69004)
var i=r(24084)
const a="defaultRetryPolicy"
function defaultRetryPolicy(e={}){return{name:a,sendRequest:(0,s.J)([(0,o.P)(),(0,n.xB)(e)],{maxRetries:e.maxRetries??i.o}).sendRequest}}}),
38914:(function(e,t){var r
r={value:true}
t.w=void 0
t.w={instrumenterImplementation:undefined}}),
45607:(function(e,t,r){r.d(t,{H:()=>parseHeaderValueAsNumber,c:()=>delay})
var n=r(95151)
const o="The operation was aborted."
function delay(e,t,r){return new Promise((s,i)=>{let a=undefined
let c=undefined
const rejectOnAbort=()=>i(new n.l(r?.abortErrorMsg?r?.abortErrorMsg:o))
const removeListeners=()=>{if(r?.abortSignal&&c){r.abortSignal.removeEventListener("abort",c)}}
c=()=>{if(a){clearTimeout(a)}removeListeners()
return rejectOnAbort()}
if(r?.abortSignal&&r.abortSignal.aborted){return rejectOnAbort()}a=setTimeout(()=>{removeListeners()
s(t)},e)
if(r?.abortSignal){r.abortSignal.addEventListener("abort",c)}})}function parseHeaderValueAsNumber(e,t){const r=e.headers.get(t)
if(!r)return
const n=Number(r)
if(Number.isNaN(n))return
return n}}),
47507:(function(e,t,r){r.d(t,{v:()=>o})
var n=r(3482)
const o=(0,n.KV)("ts-http-runtime")}),
47739:(function(e,t,r){r.d(t,{e:()=>agentPolicy})
const n="agentPolicy"
function agentPolicy(e){return{name:n,sendRequest:async(t,r)=>{if(!t.agent){t.agent=e}return r(t)}}}}),
51425:(function(e,t,r){r.d(t,{z:()=>userAgentPolicy})
var n=r(48161)
var o=r(1708)
function getHeaderName(){return"User-Agent"}async function setPlatformSpecificData(e){if(o&&o.versions){const t=`${n.type()} ${n.release()}; ${n.arch()}`
if(o.versions.bun){e.set("Bun",`${o.versions.bun} (${t})`)}else if(o.versions.deno){e.set("Deno",`${o.versions.deno} (${t})`)}else if(o.versions.node){e.set("Node",`${o.versions.node} (${t})`)}}}var s=r(24084)
function getUserAgentString(e){const t=[]
for(const[r,n]of e){const e=n?`${r}/${n}`:r
t.push(e)}return t.join(" ")}function getUserAgentHeaderName(){return getHeaderName()}async function getUserAgentValue(e){const t=new Map
t.set("ts-http-runtime",s.M)
await setPlatformSpecificData(t)
const r=getUserAgentString(t)
const n=e?`${e} ${r}`:r
return n}const i=getUserAgentHeaderName()
const a="userAgentPolicy"
function userAgentPolicy(e={}){const t=getUserAgentValue(e.userAgentPrefix)
return{name:a,async sendRequest(e,r){if(!e.headers.has(i)){e.headers.set(i,await t)}return r(e)}}}}),
51945:(function(e,t,r){r.d(t,{I:()=>Sanitizer})
var n=r(8011)
const o="REDACTED"
const s=["x-ms-client-request-id","x-ms-return-client-request-id","x-ms-useragent","x-ms-correlation-request-id","x-ms-request-id","client-request-id","ms-cv","return-client-request-id","traceparent","Access-Control-Allow-Credentials","Access-Control-Allow-Headers","Access-Control-Allow-Methods","Access-Control-Allow-Origin","Access-Control-Expose-Headers","Access-Control-Max-Age","Access-Control-Request-Headers","Access-Control-Request-Method","Origin","Accept","Accept-Encoding","Cache-Control","Connection","Content-Length","Content-Type","Date","ETag","Expires","If-Match","If-Modified-Since","If-None-Match","If-Unmodified-Since","Last-Modified","Pragma","Request-Id","Retry-After","Server","Transfer-Encoding","User-Agent","WWW-Authenticate"]
const i=["api-version"]
class Sanitizer{allowedHeaderNames
allowedQueryParameters
constructor({additionalAllowedHeaderNames:e=[],additionalAllowedQueryParameters:t=[]}={}){e=s.concat(e)
t=i.concat(t)
this.allowedHeaderNames=new Set(e.map(e=>e.toLowerCase()))
this.allowedQueryParameters=new Set(t.map(e=>e.toLowerCase()))}sanitize(e){const t=new Set
return JSON.stringify(e,(e,r)=>{if(r instanceof Error){return{...r,name:r.name,message:r.message}}if(e==="headers"&&(0,n.G)(r)){return this.sanitizeHeaders(r)}else if(e==="url"&&typeof r==="string"){return this.sanitizeUrl(r)}else if(e==="query"&&(0,n.G)(r)){return this.sanitizeQuery(r)}else if(e==="body"){return undefined}else if(e==="response"){return undefined}else if(e==="operationSpec"){return undefined}else if(Array.isArray(r)||(0,n.G)(r)){if(t.has(r)){return"[Circular]"}t.add(r)}return r},2)}sanitizeUrl(e){if(typeof e!=="string"||e===null||e===""){return e}const t=new URL(e)
if(!t.search){return e}for(const[e]of t.searchParams){if(!this.allowedQueryParameters.has(e.toLowerCase())){t.searchParams.set(e,o)}}return t.toString()}sanitizeHeaders(e){const t={}
for(const r of Object.keys(e)){if(this.allowedHeaderNames.has(r.toLowerCase())){t[r]=e[r]}else{t[r]=o}}return t}sanitizeQuery(e){if(typeof e!=="object"||e===null){return e}const t={}
for(const r of Object.keys(e)){if(this.allowedQueryParameters.has(r.toLowerCase())){t[r]=e[r]}else{t[r]=o}}return t}}}),
55752:(function(e,t,r){r.d(t,{pj:()=>c.p,fl:()=>createDefaultHttpClient,O8:()=>createEmptyPipeline,Nc:()=>s.N,G6:()=>createPipelineRequest,t$:()=>createRestError,KU:()=>getClient,T0:()=>c.T,Iq:()=>operationOptionsToRequestParameters})
var n=r(95151)
var o=r(3482)
var s=r(98443)
var i=r(15410)
class PipelineRequestImpl{url
method
headers
timeout
withCredentials
body
multipartBody
formData
streamResponseStatusCodes
enableBrowserStreams
proxySettings
disableKeepAlive
abortSignal
requestId
allowInsecureConnection
onUploadProgress
onDownloadProgress
requestOverrides
authSchemes
constructor(e){this.url=e.url
this.body=e.body
this.headers=e.headers??(0,s.N)()
this.method=e.method??"GET"
this.timeout=e.timeout??0
this.multipartBody=e.multipartBody
this.formData=e.formData
this.disableKeepAlive=e.disableKeepAlive??false
this.proxySettings=e.proxySettings
this.streamResponseStatusCodes=e.streamResponseStatusCodes
this.withCredentials=e.withCredentials??false
this.abortSignal=e.abortSignal
this.onUploadProgress=e.onUploadProgress
this.onDownloadProgress=e.onDownloadProgress
this.requestId=e.requestId||(0,i.N)()
this.allowInsecureConnection=e.allowInsecureConnection??false
this.enableBrowserStreams=e.enableBrowserStreams??false
this.requestOverrides=e.requestOverrides
this.authSchemes=e.authSchemes}}function createPipelineRequest(e){return new PipelineRequestImpl(e)}const a=new Set(["Deserialize","Serialize","Retry","Sign"])
class HttpPipeline{_policies=[]
_orderedPolicies
constructor(e){this._policies=e?.slice(0)??[]
this._orderedPolicies=undefined}addPolicy(e,t={}){if(t.phase&&t.afterPhase){throw new Error("Policies inside a phase cannot specify afterPhase.")}if(t.phase&&!a.has(t.phase)){throw new Error(`Invalid phase name: ${t.phase}`)}if(t.afterPhase&&!a.has(t.afterPhase)){throw new Error(`Invalid afterPhase name: ${t.afterPhase}`)}this._policies.push({policy:e,options:t})
this._orderedPolicies=undefined}removePolicy(e){const t=[]
this._policies=this._policies.filter(r=>{if(e.name&&r.policy.name===e.name||e.phase&&r.options.phase===e.phase){t.push(r.policy)
return false}else{return true}})
this._orderedPolicies=undefined
return t}sendRequest(e,t){const r=this.getOrderedPolicies()
const n=r.reduceRight((e,t)=>r=>t.sendRequest(r,e),t=>e.sendRequest(t))
return n(t)}getOrderedPolicies(){if(!this._orderedPolicies){this._orderedPolicies=this.orderPolicies()}return this._orderedPolicies}clone(){return new HttpPipeline(this._policies)}static create(){return new HttpPipeline}orderPolicies(){const e=[]
const t=new Map
function createPhase(e){return{name:e,policies:new Set,hasRun:false,hasAfterPolicies:false}}const r=createPhase("Serialize")
const n=createPhase("None")
const o=createPhase("Deserialize")
const s=createPhase("Retry")
const i=createPhase("Sign")
const a=[r,n,o,s,i]
function getPhase(e){if(e==="Retry"){return s}else if(e==="Serialize"){return r}else if(e==="Deserialize"){return o}else if(e==="Sign"){return i}else{return n}}for(const e of this._policies){const r=e.policy
const n=e.options
const o=r.name
if(t.has(o)){throw new Error("Duplicate policy names not allowed in pipeline")}const s={policy:r,dependsOn:new Set,dependants:new Set}
if(n.afterPhase){s.afterPhase=getPhase(n.afterPhase)
s.afterPhase.hasAfterPolicies=true}t.set(o,s)
const i=getPhase(n.phase)
i.policies.add(s)}for(const e of this._policies){const{policy:r,options:n}=e
const o=r.name
const s=t.get(o)
if(!s){throw new Error(`Missing node for policy ${o}`)}if(n.afterPolicies){for(const e of n.afterPolicies){const r=t.get(e)
if(r){s.dependsOn.add(r)
r.dependants.add(s)}}}if(n.beforePolicies){for(const e of n.beforePolicies){const r=t.get(e)
if(r){r.dependsOn.add(s)
s.dependants.add(r)}}}}function walkPhase(r){r.hasRun=true
for(const n of r.policies){if(n.afterPhase&&(!n.afterPhase.hasRun||n.afterPhase.policies.size)){continue}if(n.dependsOn.size===0){e.push(n.policy)
for(const e of n.dependants){e.dependsOn.delete(n)}t.delete(n.policy.name)
r.policies.delete(n)}}}function walkPhases(){for(const e of a){walkPhase(e)
if(e.policies.size>0&&e!==n){if(!n.hasRun){walkPhase(n)}return}if(e.hasAfterPolicies){walkPhase(n)}}}let c=0
while(t.size>0){c++
const t=e.length
walkPhases()
if(e.length<=t&&c>1){throw new Error("Cannot satisfy policy dependencies due to requirements cycle.")}}return e}}function createEmptyPipeline(){return HttpPipeline.create()}var c=r(35571)
var u=r(37067)
var l=r(44708)
var d=r(38522)
var p=r(57075)
var f=r(47507)
var g=r(51945)
const h={}
function isReadableStream(e){return e&&typeof e.pipe==="function"}function isStreamComplete(e){if(e.readable===false){return Promise.resolve()}return new Promise(t=>{const handler=()=>{t()
e.removeListener("close",handler)
e.removeListener("end",handler)
e.removeListener("error",handler)}
e.on("close",handler)
e.on("end",handler)
e.on("error",handler)})}function isArrayBuffer(e){return e&&typeof e.byteLength==="number"}class ReportTransform extends p.Transform{loadedBytes=0
progressCallback
_transform(e,t,r){this.push(e)
this.loadedBytes+=e.length
try{this.progressCallback({loadedBytes:this.loadedBytes})
r()}catch(e){r(e)}}constructor(e){super()
this.progressCallback=e}}class NodeHttpClient{cachedHttpAgent
cachedHttpsAgents=new WeakMap
async sendRequest(e){const t=new AbortController
let r
if(e.abortSignal){if(e.abortSignal.aborted){throw new n.l("The operation was aborted. Request has already been canceled.")}r=e=>{if(e.type==="abort"){t.abort()}}
e.abortSignal.addEventListener("abort",r)}let o
if(e.timeout>0){o=setTimeout(()=>{const r=new g.I
f.v.info(`request to '${r.sanitizeUrl(e.url)}' timed out. canceling...`)
t.abort()},e.timeout)}const s=e.headers.get("Accept-Encoding")
const i=s?.includes("gzip")||s?.includes("deflate")
let a=typeof e.body==="function"?e.body():e.body
if(a&&!e.headers.has("Content-Length")){const t=getBodyLength(a)
if(t!==null){e.headers.set("Content-Length",t)}}let c
try{if(a&&e.onUploadProgress){const t=e.onUploadProgress
const r=new ReportTransform(t)
r.on("error",e=>{f.v.error("Error in upload progress",e)})
if(isReadableStream(a)){a.pipe(r)}else{r.end(a)}a=r}const r=await this.makeRequest(e,t,a)
if(o!==undefined){clearTimeout(o)}const n=getResponseHeaders(r)
const s=r.statusCode??0
const u={status:s,headers:n,request:e}
if(e.method==="HEAD"){r.resume()
return u}c=i?getDecodedResponseStream(r,n):r
const l=e.onDownloadProgress
if(l){const e=new ReportTransform(l)
e.on("error",e=>{f.v.error("Error in download progress",e)})
c.pipe(e)
c=e}if(e.streamResponseStatusCodes?.has(Number.POSITIVE_INFINITY)||e.streamResponseStatusCodes?.has(u.status)){u.readableStreamBody=c}else{u.bodyAsText=await streamToText(c)}return u}finally{if(e.abortSignal&&r){let t=Promise.resolve()
if(isReadableStream(a)){t=isStreamComplete(a)}let n=Promise.resolve()
if(isReadableStream(c)){n=isStreamComplete(c)}Promise.all([t,n]).then(()=>{if(r){e.abortSignal?.removeEventListener("abort",r)}}).catch(e=>{f.v.warning("Error when cleaning up abortListener on httpRequest",e)})}}}makeRequest(e,t,r){const o=new URL(e.url)
const s=o.protocol!=="https:"
if(s&&!e.allowInsecureConnection){throw new Error(`Cannot connect to ${e.url} while allowInsecureConnection is false.`)}const i=e.agent??this.getOrCreateAgent(e,s)
const a={agent:i,hostname:o.hostname,path:`${o.pathname}${o.search}`,port:o.port,method:e.method,headers:e.headers.toJSON({preserveCase:true}),...e.requestOverrides}
return new Promise((o,i)=>{const d=s?u.request(a,o):l.request(a,o)
d.once("error",t=>{i(new c.p(t.message,{code:t.code??c.p.REQUEST_SEND_ERROR,request:e}))})
t.signal.addEventListener("abort",()=>{const e=new n.l("The operation was aborted. Rejecting from abort signal callback while making request.")
d.destroy(e)
i(e)})
if(r&&isReadableStream(r)){r.pipe(d)}else if(r){if(typeof r==="string"||Buffer.isBuffer(r)){d.end(r)}else if(isArrayBuffer(r)){d.end(ArrayBuffer.isView(r)?Buffer.from(r.buffer,r.byteOffset,r.byteLength):Buffer.from(r))}else{f.v.error("Unrecognized body type",r)
i(new c.p("Unrecognized body type"))}}else{d.end()}})}getOrCreateAgent(e,t){const r=e.disableKeepAlive
if(t){if(r){return u.globalAgent}if(!this.cachedHttpAgent){this.cachedHttpAgent=new u.Agent({keepAlive:true})}return this.cachedHttpAgent}else{if(r&&!e.tlsSettings){return l.globalAgent}const t=e.tlsSettings??h
let n=this.cachedHttpsAgents.get(t)
if(n&&n.options.keepAlive===!r){return n}f.v.info("No cached TLS Agent exist, creating a new Agent")
n=new l.Agent({keepAlive:!r,...t})
this.cachedHttpsAgents.set(t,n)
return n}}}function getResponseHeaders(e){const t=(0,s.N)()
for(const r of Object.keys(e.headers)){const n=e.headers[r]
if(Array.isArray(n)){if(n.length>0){t.set(r,n[0])}}else if(n){t.set(r,n)}}return t}function getDecodedResponseStream(e,t){const r=t.get("Content-Encoding")
if(r==="gzip"){const t=d.createGunzip()
e.pipe(t)
return t}else if(r==="deflate"){const t=d.createInflate()
e.pipe(t)
return t}return e}function streamToText(e){return new Promise((t,r)=>{const n=[]
e.on("data",e=>{if(Buffer.isBuffer(e)){n.push(e)}else{n.push(Buffer.from(e))}})
e.on("end",()=>{t(Buffer.concat(n).toString("utf8"))})
e.on("error",e=>{if(e&&e?.name==="AbortError"){r(e)}else{r(new c.p(`Error reading response as text: ${e.message}`,{code:c.p.PARSE_ERROR}))}})})}function getBodyLength(e){if(!e){return 0}else if(Buffer.isBuffer(e)){return e.length}else if(isReadableStream(e)){return null}else if(isArrayBuffer(e)){return e.byteLength}else if(typeof e==="string"){return Buffer.from(e).length}else{return null}}function createNodeHttpClient(){return new NodeHttpClient}function createDefaultHttpClient(){return createNodeHttpClient()}var y=r(78676)
var m=r(51425)
var S=r(37005)
var b=r(98977)
var w=r(47739)
var P=r(21559)
var R=r(77794)
var v=r(64592)
var O=r(78804)
function addPlatformPolicies(e,t){if(t.agent){e.addPolicy((0,w.e)(t.agent))}if(t.tlsOptions){e.addPolicy((0,P.i)(t.tlsOptions))}e.addPolicy((0,R.Ll)(t.proxyOptions))
e.addPolicy((0,v.r)())
e.addPolicy((0,O.x)(t.redirectOptions),{afterPhase:"Retry"})}var A=r(95895)
function createPipelineFromOptions(e){const t=createEmptyPipeline()
addPlatformPolicies(t,e)
t.addPolicy((0,b.j)(),{beforePolicies:[A.u]})
t.addPolicy((0,m.z)(e.userAgentOptions))
t.addPolicy((0,A.J)(),{afterPhase:"Deserialize"})
t.addPolicy((0,S.u)(e.retryOptions),{phase:"Retry"})
t.addPolicy((0,y.r)(e.loggingOptions),{afterPhase:"Sign"})
return t}const C="ApiVersionPolicy"
function apiVersionPolicy(e){return{name:C,sendRequest:(t,r)=>{const n=new URL(t.url)
if(!n.searchParams.get("api-version")&&e.apiVersion){t.url=`${t.url}${Array.from(n.searchParams.keys()).length>0?"&":"?"}api-version=${e.apiVersion}`}return r(t)}}}function isOAuth2TokenCredential(e){return"getOAuth2Token"in e}function isBearerTokenCredential(e){return"getBearerToken"in e}function isBasicCredential(e){return"username"in e&&"password"in e}function isApiKeyCredential(e){return"key"in e}var E=r(27970)
let D=false
function allowInsecureConnection(e,t){if(t.allowInsecureConnection&&e.allowInsecureConnection){const t=new URL(e.url)
if(t.hostname==="localhost"||t.hostname==="127.0.0.1"){return true}}return false}function emitInsecureConnectionWarning(){const e="Sending token over insecure transport. Assume any token issued is compromised."
f.v.warning(e)
if(!D){D=true;(0,E.y5)(e)}}function ensureSecureConnection(e,t){if(!e.url.toLowerCase().startsWith("https://")){if(allowInsecureConnection(e,t)){emitInsecureConnectionWarning()}else{throw new Error("Authentication is not permitted for non-TLS protected (non-https) URLs when allowInsecureConnection is false.")}}}const x="apiKeyAuthenticationPolicy"
function apiKeyAuthenticationPolicy(e){return{name:x,async sendRequest(t,r){ensureSecureConnection(t,e)
const n=(t.authSchemes??e.authSchemes)?.find(e=>e.kind==="apiKey")
if(!n){return r(t)}if(n.apiKeyLocation!=="header"){throw new Error(`Unsupported API key location: ${n.apiKeyLocation}`)}t.headers.set(n.name,e.credential.key)
return r(t)}}}var q=r(3816)
const L="bearerAuthenticationPolicy"
function basicAuthenticationPolicy(e){return{name:L,async sendRequest(t,r){ensureSecureConnection(t,e)
const n=(t.authSchemes??e.authSchemes)?.find(e=>e.kind==="http"&&e.scheme==="basic")
if(!n){return r(t)}const{username:o,password:s}=e.credential
const i=(0,q.S)((0,q.A)(`${o}:${s}`,"utf-8"),"base64")
t.headers.set("Authorization",`Basic ${i}`)
return r(t)}}}const T="bearerAuthenticationPolicy"
function bearerAuthenticationPolicy(e){return{name:T,async sendRequest(t,r){ensureSecureConnection(t,e)
const n=(t.authSchemes??e.authSchemes)?.find(e=>e.kind==="http"&&e.scheme==="bearer")
if(!n){return r(t)}const o=await e.credential.getBearerToken({abortSignal:t.abortSignal})
t.headers.set("Authorization",`Bearer ${o}`)
return r(t)}}}const I="oauth2AuthenticationPolicy"
function oauth2AuthenticationPolicy(e){return{name:I,async sendRequest(t,r){ensureSecureConnection(t,e)
const n=(t.authSchemes??e.authSchemes)?.find(e=>e.kind==="oauth2")
if(!n){return r(t)}const o=await e.credential.getOAuth2Token(n.flows,{abortSignal:t.abortSignal})
t.headers.set("Authorization",`Bearer ${o}`)
return r(t)}}}let k
function createDefaultPipeline(e={}){const t=createPipelineFromOptions(e)
t.addPolicy(apiVersionPolicy(e))
const{credential:r,authSchemes:n,allowInsecureConnection:o}=e
if(r){if(isApiKeyCredential(r)){t.addPolicy(apiKeyAuthenticationPolicy({authSchemes:n,credential:r,allowInsecureConnection:o}))}else if(isBasicCredential(r)){t.addPolicy(basicAuthenticationPolicy({authSchemes:n,credential:r,allowInsecureConnection:o}))}else if(isBearerTokenCredential(r)){t.addPolicy(bearerAuthenticationPolicy({authSchemes:n,credential:r,allowInsecureConnection:o}))}else if(isOAuth2TokenCredential(r)){t.addPolicy(oauth2AuthenticationPolicy({authSchemes:n,credential:r,allowInsecureConnection:o}))}}return t}function getCachedDefaultHttpsClient(){if(!k){k=createDefaultHttpClient()}return k}var _=r(91717)
function getHeaderValue(e,t){if(e.headers){const r=Object.keys(e.headers).find(e=>e.toLowerCase()===t.toLowerCase())
if(r){return e.headers[r]}}return undefined}function getPartContentType(e){const t=getHeaderValue(e,"content-type")
if(t){return t}if(e.contentType===null){return undefined}if(e.contentType){return e.contentType}const{body:r}=e
if(r===null||r===undefined){return undefined}if(typeof r==="string"||typeof r==="number"||typeof r==="boolean"){return"text/plain; charset=UTF-8"}if(r instanceof Blob){return r.type||"application/octet-stream"}if((0,_.CY)(r)){return"application/octet-stream"}return"application/json"}function escapeDispositionField(e){return JSON.stringify(e)}function getContentDisposition(e){const t=getHeaderValue(e,"content-disposition")
if(t){return t}if(e.dispositionType===undefined&&e.name===undefined&&e.filename===undefined){return undefined}const r=e.dispositionType??"form-data"
let n=r
if(e.name){n+=`; name=${escapeDispositionField(e.name)}`}let o=undefined
if(e.filename){o=e.filename}else if(typeof File!=="undefined"&&e.body instanceof File){const t=e.body.name
if(t!==""){o=t}}if(o){n+=`; filename=${escapeDispositionField(o)}`}return n}function normalizeBody(e,t){if(e===undefined){return new Uint8Array([])}if((0,_.CY)(e)){return e}if(typeof e==="string"||typeof e==="number"||typeof e==="boolean"){return(0,q.A)(String(e),"utf-8")}if(t&&/application\/(.+\+)?json(;.+)?/i.test(String(t))){return(0,q.A)(JSON.stringify(e),"utf-8")}throw new c.p(`Unsupported body/content-type combination: ${e}, ${t}`)}function buildBodyPart(e){const t=getPartContentType(e)
const r=getContentDisposition(e)
const n=(0,s.N)(e.headers??{})
if(t){n.set("content-type",t)}if(r){n.set("content-disposition",r)}const o=normalizeBody(e.body,t)
return{headers:n,body:o}}function buildMultipartBody(e){return{parts:e.map(buildBodyPart)}}async function sendRequest(e,t,r,n={},o){const s=o??getCachedDefaultHttpsClient()
const i=buildPipelineRequest(e,t,n)
try{const e=await r.sendRequest(s,i)
const t=e.headers.toJSON()
const o=e.readableStreamBody??e.browserStreamBody
const a=n.responseAsStream||o!==undefined?undefined:getResponseBody(e)
const c=o??a
if(n?.onResponse){n.onResponse({...e,request:i,rawHeaders:t,parsedBody:a})}return{request:i,headers:t,status:`${e.status}`,body:c}}catch(e){if((0,c.T)(e)&&e.response&&n.onResponse){const{response:t}=e
const r=t.headers.toJSON()
n?.onResponse({...t,request:i,rawHeaders:r},e)}throw e}}function getRequestContentType(e={}){if(e.contentType){return e.contentType}const t=e.headers?.["content-type"]
if(typeof t==="string"){return t}return getContentType(e.body)}function getContentType(e){if(e===undefined){return undefined}if(ArrayBuffer.isView(e)){return"application/octet-stream"}if((0,_.qf)(e)&&e.type){return e.type}if(typeof e==="string"){try{JSON.parse(e)
return"application/json"}catch(e){return undefined}}return"application/json"}function buildPipelineRequest(e,t,r={}){const n=getRequestContentType(r)
const{body:o,multipartBody:i}=getRequestBody(r.body,n)
const a=(0,s.N)({...r.headers?r.headers:{},accept:r.accept??r.headers?.accept??"application/json",...n&&{"content-type":n}})
const{allowInsecureConnection:c,abortSignal:u,onUploadProgress:l,onDownloadProgress:d,timeout:p,responseAsStream:f,url:g,method:h,body:y,multipartBody:m,headers:S,...b}=r
const w=createPipelineRequest({url:t,method:e,body:o,multipartBody:i,headers:a,allowInsecureConnection:c,abortSignal:u,onUploadProgress:l,onDownloadProgress:d,timeout:p,enableBrowserStreams:true,streamResponseStatusCodes:f?new Set([Number.POSITIVE_INFINITY]):undefined})
Object.assign(w,b)
return w}function getRequestBody(e,t=""){if(e===undefined){return{body:undefined}}if(typeof FormData!=="undefined"&&e instanceof FormData){return{body:e}}if((0,_.qf)(e)){return{body:e}}if((0,_.H1)(e)){return{body:e}}if(typeof e==="function"){return{body:e}}if(ArrayBuffer.isView(e)){return{body:e instanceof Uint8Array?e:JSON.stringify(e)}}const r=t.split(";")[0]
switch(r){case"application/json":return{body:JSON.stringify(e)}
case"multipart/form-data":if(Array.isArray(e)){return{multipartBody:buildMultipartBody(e)}}return{body:JSON.stringify(e)}
case"text/plain":return{body:String(e)}
default:if(typeof e==="string"){return{body:e}}return{body:JSON.stringify(e)}}}function getResponseBody(e){const t=e.headers.get("content-type")??""
const r=t.split(";")[0]
const n=e.bodyAsText??""
if(r==="text/plain"){return String(n)}try{return n?JSON.parse(n):undefined}catch(t){if(r==="application/json"){throw createParseError(e,t)}return String(n)}}function createParseError(e,t){const r=`Error "${t}" occurred while parsing the response body - ${e.bodyAsText}.`
const n=t.code??c.p.PARSE_ERROR
return new c.p(r,{code:n,statusCode:e.status,request:e.request,response:e})}function isQueryParameterWithOptions(e){if(typeof e!=="object"||e===null||!Object.hasOwn(e,"value")){return false}const t=e.value
return typeof t?.toString==="function"}function buildRequestUrl(e,t,r,n={}){if(t.startsWith("https://")||t.startsWith("http://")){return t}e=buildBaseUrl(e,n)
const o=buildRoutePath(t,r,n)
const s=appendQueryParams(appendPath(e,o),n)
const i=new URL(s)
return i.toString()}function appendPath(e,t){const r=e.indexOf("?")
const n=t.indexOf("?")
const o=r!==-1?[e.substring(0,r),e.substring(r+1)]:[e,""]
const s=n!==-1?[t.substring(0,n),t.substring(n+1)]:[t,""]
const i=[o[1],s[1].replaceAll("?","&")].filter(Boolean).join("&")
const a=o[0].replace(/(^[^:]+:\/\/[^/]+)\/\/+/,"$1/")
const c=s[0]
let u=a
if(!a.endsWith("/")&&!c.startsWith("/")&&c!==""){u+=`/${c}`}else if(a.endsWith("/")&&c.startsWith("/")){u+=c.substring(1)}else{u+=c}if(i){u+=`?${i}`}return u}function getQueryParamValue(e,t,r,n){let o
if(r==="pipeDelimited"){o="|"}else if(r==="spaceDelimited"){o="%20"}else{o=","}let s
if(Array.isArray(n)){s=n}else if(typeof n==="object"&&n.toString===Object.prototype.toString){s=Object.entries(n).flat()}else{s=[n]}const i=s.map(r=>{if(r===null||r===undefined){return""}if(!r.toString||typeof r.toString!=="function"){throw new Error(`Query parameters must be able to be represented as string, ${e} can't`)}const n=r.toISOString!==undefined?r.toISOString():r.toString()
return t?n:encodeURIComponent(n)}).join(o)
return`${t?e:encodeURIComponent(e)}=${i}`}function simpleParseQueryParams(e){const t=new Map
if(!e||e[0]!=="?"){return t}e=e.slice(1)
const r=e.split("&")
for(const e of r){const r=e.indexOf("=")
const n=r===-1?e:e.substring(0,r)
const o=r===-1?"":e.substring(r+1)
const s=t.get(n)
if(s!==undefined){if(Array.isArray(s)){s.push(o)}else{t.set(n,[s,o])}}else{t.set(n,o)}}return t}function appendQueryParams(e,t={}){if(!t.queryParameters){return e}const r=new URL(e)
const n=t.queryParameters
const o=simpleParseQueryParams(r.search)
const s=[]
for(const e of Object.keys(n)){const r=n[e]
if(r===undefined||r===null){continue}const o=isQueryParameterWithOptions(r)
const i=o?r.value:r
const a=o?r.explode??false:false
const c=o&&r.style?r.style:"form"
if(a){if(Array.isArray(i)){for(const r of i){s.push(getQueryParamValue(e,t.skipUrlEncoding??false,c,r))}}else if(i!==null&&typeof i==="object"){for(const[e,r]of Object.entries(i)){s.push(getQueryParamValue(e,t.skipUrlEncoding??false,c,r))}}else{throw new Error("explode can only be set to true for objects and arrays")}}else{s.push(getQueryParamValue(e,t.skipUrlEncoding??false,c,i))}}for(const e of s){const t=e.indexOf("=")
const r=e.substring(0,t)
const n=e.substring(t+1)
const s=o.get(r)
if(s!==undefined){if(Array.isArray(s)){if(!s.includes(n)){s.push(n)}}else if(s!==n){o.set(r,[s,n])}}else{o.set(r,n)}}const i=[]
for(const[e,t]of o){if(Array.isArray(t)){for(const r of t){i.push(`${e}=${r}`)}}else{i.push(`${e}=${t}`)}}r.search=i.length?`?${i.join("&")}`:""
return r.toString()}function buildBaseUrl(e,t){if(!t.pathParameters){return e}const r=t.pathParameters
for(const[n,o]of Object.entries(r)){if(o===undefined||o===null){throw new Error(`Path parameters ${n} must not be undefined or null`)}if(!o.toString||typeof o.toString!=="function"){throw new Error(`Path parameters must be able to be represented as string, ${n} can't`)}let r=o.toISOString!==undefined?o.toISOString():String(o)
if(!t.skipUrlEncoding){r=encodeURIComponent(o)}e=replaceAll(e,`{${n}}`,r)??""}return e}function buildRoutePath(e,t,r={}){for(const n of t){const t=typeof n==="object"&&(n.allowReserved??false)
let o=typeof n==="object"?n.value:n
if(!r.skipUrlEncoding&&!t){o=encodeURIComponent(o)}e=e.replace(/\{[\w-]+\}/,String(o))}return e}function replaceAll(e,t,r){return!e||!t?e:e.split(t).join(r||"")}function getClient(e,t={}){const r=t.pipeline??createDefaultPipeline(t)
if(t.additionalPolicies?.length){for(const{policy:e,position:n}of t.additionalPolicies){const t=n==="perRetry"?"Sign":undefined
r.addPolicy(e,{afterPhase:t})}}const{allowInsecureConnection:n,httpClient:o}=t
const s=t.endpoint??e
const client=(e,...t)=>{const getUrl=r=>buildRequestUrl(s,e,t,{allowInsecureConnection:n,...r})
return{get:(e={})=>buildOperation("GET",getUrl(e),r,e,n,o),post:(e={})=>buildOperation("POST",getUrl(e),r,e,n,o),put:(e={})=>buildOperation("PUT",getUrl(e),r,e,n,o),patch:(e={})=>buildOperation("PATCH",getUrl(e),r,e,n,o),delete:(e={})=>buildOperation("DELETE",getUrl(e),r,e,n,o),head:(e={})=>buildOperation("HEAD",getUrl(e),r,e,n,o),options:(e={})=>buildOperation("OPTIONS",getUrl(e),r,e,n,o),trace:(e={})=>buildOperation("TRACE",getUrl(e),r,e,n,o)}}
return{path:client,pathUnchecked:client,pipeline:r}}function buildOperation(e,t,r,n,o,s){o=n.allowInsecureConnection??o
return{then:function(i,a){return sendRequest(e,t,r,{...n,allowInsecureConnection:o},s).then(i,a)},async asBrowserStream(){if(E.qx){throw new Error("`asBrowserStream` is supported only in the browser environment. Use `asNodeStream` instead to obtain the response body stream. If you require a Web stream of the response in Node, consider using `Readable.toWeb` on the result of `asNodeStream`.")}else{return sendRequest(e,t,r,{...n,allowInsecureConnection:o,responseAsStream:true},s)}},async asNodeStream(){if(E.qx){return sendRequest(e,t,r,{...n,allowInsecureConnection:o,responseAsStream:true},s)}else{throw new Error("`isNodeStream` is not supported in the browser environment. Use `asBrowserStream` to obtain the response body stream.")}}}}function operationOptionsToRequestParameters(e){return{allowInsecureConnection:e.requestOptions?.allowInsecureConnection,timeout:e.requestOptions?.timeout,skipUrlEncoding:e.requestOptions?.skipUrlEncoding,abortSignal:e.abortSignal,onUploadProgress:e.requestOptions?.onUploadProgress,onDownloadProgress:e.requestOptions?.onDownloadProgress,headers:{...e.requestOptions?.headers},onResponse:e.onResponse}}function createRestError(e,t){const r=typeof e==="string"?t:e
const n=r.body?.error??r.body
const o=typeof e==="string"?e:n?.message??`Unexpected status code: ${r.status}`
return new c.p(o,{statusCode:statusCodeToNumber(r.status),code:n?.code,request:r.request,response:toPipelineResponse(r)})}function toPipelineResponse(e){return{headers:(0,s.N)(e.headers),request:e.request,status:statusCodeToNumber(e.status)??-1,...typeof e.body==="string"?{bodyAsText:e.body}:{}}}function statusCodeToNumber(e){const t=Number.parseInt(e)
return Number.isNaN(t)?undefined:t}}),
64592:(function(e,t,r){r.d(t,{r:()=>decompressResponsePolicy})
const n="decompressResponsePolicy"
function decompressResponsePolicy(){return{name:n,async sendRequest(e,t){if(e.method!=="HEAD"){e.headers.set("Accept-Encoding","gzip,deflate")}return t(e)}}}}),
65433:(function(e,t,r){r.d(t,{y:()=>createTracingClient})
const n={span:Symbol.for("@azure/core-tracing span"),namespace:Symbol.for("@azure/core-tracing namespace")}
function createTracingContext(e={}){let t=new TracingContextImpl(e.parentContext)
if(e.span){t=t.setValue(n.span,e.span)}if(e.namespace){t=t.setValue(n.namespace,e.namespace)}return t}class TracingContextImpl{_contextMap
constructor(e){this._contextMap=e instanceof TracingContextImpl?new Map(e._contextMap):new Map}setValue(e,t){const r=new TracingContextImpl(this)
r._contextMap.set(e,t)
return r}getValue(e){return this._contextMap.get(e)}deleteValue(e){const t=new TracingContextImpl(this)
t._contextMap.delete(e)
return t}}var o=r(38914)
const s=o.w
function createDefaultTracingSpan(){return{end:()=>{},isRecording:()=>false,recordException:()=>{},setAttribute:()=>{},setStatus:()=>{},addEvent:()=>{}}}function createDefaultInstrumenter(){return{createRequestHeaders:()=>({}),parseTraceparentHeader:()=>undefined,startSpan:(e,t)=>({span:createDefaultTracingSpan(),tracingContext:createTracingContext({parentContext:t.tracingContext})}),withContext(e,t,...r){return t(...r)}}}function useInstrumenter(e){state.instrumenterImplementation=e}function getInstrumenter(){if(!s.instrumenterImplementation){s.instrumenterImplementation=createDefaultInstrumenter()}return s.instrumenterImplementation}function createTracingClient(e){const{namespace:t,packageName:r,packageVersion:o}=e
function startSpan(e,s,i){const a=getInstrumenter().startSpan(e,{...i,packageName:r,packageVersion:o,tracingContext:s?.tracingOptions?.tracingContext})
let c=a.tracingContext
const u=a.span
if(!c.getValue(n.namespace)){c=c.setValue(n.namespace,t)}u.setAttribute("az.namespace",c.getValue(n.namespace))
const l=Object.assign({},s,{tracingOptions:{...s?.tracingOptions,tracingContext:c}})
return{span:u,updatedOptions:l}}async function withSpan(e,t,r,n){const{span:o,updatedOptions:s}=startSpan(e,t,n)
try{const e=await withContext(s.tracingOptions.tracingContext,()=>Promise.resolve(r(s,o)))
o.setStatus({status:"success"})
return e}catch(e){o.setStatus({status:"error",error:e})
throw e}finally{o.end()}}function withContext(e,t,...r){return getInstrumenter().withContext(e,t,...r)}function parseTraceparentHeader(e){return getInstrumenter().parseTraceparentHeader(e)}function createRequestHeaders(e){return getInstrumenter().createRequestHeaders(e)}return{startSpan:startSpan,withSpan:withSpan,withContext:withContext,parseTraceparentHeader:parseTraceparentHeader,createRequestHeaders:createRequestHeaders}}}),
65473:(function(e,t,r){r.d(t,{l:()=>AbortError})
class AbortError extends Error{constructor(e){super(e)
this.name="AbortError"}}}),
69004:(function(e,t,r){r.d(t,{J:()=>retryPolicy})
var n=r(45607)
var o=r(35571)
var s=r(95151)
var i=r(3482)
var a=r(24084)
const c=(0,i.KV)("ts-http-runtime retryPolicy")
const u="retryPolicy"
function retryPolicy(e,t={maxRetries:a.o}){const r=t.logger||c
return{name:u,async sendRequest(i,c){let u
let l
let d=-1
e:while(true){d+=1
u=undefined
l=undefined
try{r.info(`Retry ${d}: Attempting to send request`,i.requestId)
u=await c(i)
r.info(`Retry ${d}: Received a response from request`,i.requestId)}catch(e){r.error(`Retry ${d}: Received an error from request`,i.requestId)
if(!(0,o.T)(e)){throw e}l=e
u=e.response}if(i.abortSignal?.aborted){r.error(`Retry ${d}: Request aborted.`)
const e=new s.l
throw e}if(d>=(t.maxRetries??a.o)){r.info(`Retry ${d}: Maximum retries reached. Returning the last received response, or throwing the last received error.`)
if(l){throw l}else if(u){return u}else{throw new Error("Maximum retries reached with no response or error to throw")}}r.info(`Retry ${d}: Processing ${e.length} retry strategies.`)
t:for(const t of e){const e=t.logger||r
e.info(`Retry ${d}: Processing retry strategy ${t.name}.`)
const o=t.retry({retryCount:d,response:u,responseError:l})
if(o.skipStrategy){e.info(`Retry ${d}: Skipped.`)
continue t}const{errorToThrow:s,retryAfterInMs:a,redirectTo:c}=o
if(s){e.error(`Retry ${d}: Retry strategy ${t.name} throws error:`,s)
throw s}if(a||a===0){e.info(`Retry ${d}: Retry strategy ${t.name} retries after ${a}`)
await(0,n.c)(a,undefined,{abortSignal:i.abortSignal})
continue e}if(c){e.info(`Retry ${d}: Retry strategy ${t.name} redirects to ${c}`)
i.url=c
continue e}}if(l){r.info(`None of the retry strategies could work with the received error. Throwing it.`)
throw l}if(u){r.info(`None of the retry strategies could work with the received response. Returning it.`)
return u}}}}}}),
70297:(function(e,t,r){r.d(t,{g:()=>calculateRetryDelay})
function getRandomIntegerInclusive(e,t){e=Math.ceil(e)
t=Math.floor(t)
const r=Math.floor(Math.random()*(t-e+1))
return r+e}function calculateRetryDelay(e,t){const r=t.retryDelayInMs*Math.pow(2,e)
const n=Math.min(t.maxRetryDelayInMs,r)
const o=n/2+getRandomIntegerInclusive(0,n/2)
return{retryAfterInMs:o}}}),
77794:(function(e,t,r){r.d(t,{Ll:()=>proxyPolicy})
var n=r(3669)
var o=r(81970)
var s=r(47507)
const i="HTTPS_PROXY"
const a="HTTP_PROXY"
const c="ALL_PROXY"
const u="NO_PROXY"
const l="proxyPolicy"
const d=[]
let p=false
const f=new Map
function getEnvironmentValue(e){if(process.env[e]){return process.env[e]}else if(process.env[e.toLowerCase()]){return process.env[e.toLowerCase()]}return undefined}function loadEnvironmentProxyValue(){if(!process){return undefined}const e=getEnvironmentValue(i)
const t=getEnvironmentValue(c)
const r=getEnvironmentValue(a)
return e||t||r}function isBypassed(e,t,r){if(t.length===0){return false}const n=new URL(e).hostname
if(r?.has(n)){return r.get(n)}let o=false
for(const e of t){if(e[0]==="."){if(n.endsWith(e)){o=true}else{if(n.length===e.length-1&&n===e.slice(1)){o=true}}}else{if(n===e){o=true}}}r?.set(n,o)
return o}function loadNoProxy(){const e=getEnvironmentValue(u)
p=true
if(e){return e.split(",").map(e=>e.trim()).filter(e=>e.length)}return[]}function getDefaultProxySettings(e){if(!e){e=loadEnvironmentProxyValue()
if(!e){return undefined}}const t=new URL(e)
const r=t.protocol?t.protocol+"//":""
return{host:r+t.hostname,port:Number.parseInt(t.port||"80"),username:t.username,password:t.password}}function getDefaultProxySettingsInternal(){const e=loadEnvironmentProxyValue()
return e?new URL(e):undefined}function getUrlFromProxySettings(e){let t
try{t=new URL(e.host)}catch{throw new Error(`Expecting a valid host string in proxy settings, but found "${e.host}".`)}t.port=String(e.port)
if(e.username){t.username=e.username}if(e.password){t.password=e.password}return t}function setProxyAgentOnRequest(e,t,r){if(e.agent){return}const i=new URL(e.url)
const a=i.protocol!=="https:"
if(e.tlsSettings){s.v.warning("TLS settings are not supported in combination with custom Proxy, certificates provided to the client will be ignored.")}if(a){if(!t.httpProxyAgent){t.httpProxyAgent=new o.HttpProxyAgent(r)}e.agent=t.httpProxyAgent}else{if(!t.httpsProxyAgent){t.httpsProxyAgent=new n.HttpsProxyAgent(r)}e.agent=t.httpsProxyAgent}}function proxyPolicy(e,t){if(!p){d.push(...loadNoProxy())}const r=e?getUrlFromProxySettings(e):getDefaultProxySettingsInternal()
const n={}
return{name:l,async sendRequest(e,o){if(!e.proxySettings&&r&&!isBypassed(e.url,t?.customNoProxyList??d,t?.customNoProxyList?undefined:f)){setProxyAgentOnRequest(e,n,r)}else if(e.proxySettings){setProxyAgentOnRequest(e,n,getUrlFromProxySettings(e.proxySettings))}return o(e)}}}}),
78676:(function(e,t,r){r.d(t,{r:()=>logPolicy})
var n=r(47507)
var o=r(51945)
const s="logPolicy"
function logPolicy(e={}){const t=e.logger??n.v.info
const r=new o.I({additionalAllowedHeaderNames:e.additionalAllowedHeaderNames,additionalAllowedQueryParameters:e.additionalAllowedQueryParameters})
return{name:s,async sendRequest(e,n){if(!t.enabled){return n(e)}t(`Request: ${r.sanitize(e)}`)
const o=await n(e)
t(`Response status code: ${o.status}`)
t(`Headers: ${r.sanitize(o.headers)}`)
return o}}}}),
78804:(function(e,t,r){r.d(t,{x:()=>redirectPolicy})
var n=r(47507)
const o="redirectPolicy"
const s=["GET","HEAD"]
function redirectPolicy(e={}){const{maxRetries:t=20,allowCrossOriginRedirects:r=false}=e
return{name:o,async sendRequest(e,n){const o=await n(e)
return handleRedirect(n,o,t,r)}}}async function handleRedirect(e,t,r,o,i=0){const{request:a,status:c,headers:u}=t
const l=u.get("location")
if(l&&(c===300||c===301&&s.includes(a.method)||c===302&&s.includes(a.method)||c===303&&a.method==="POST"||c===307)&&i<r){const s=new URL(l,a.url)
if(!o){const e=new URL(a.url)
if(s.origin!==e.origin){n.v.verbose(`Skipping cross-origin redirect from ${e.origin} to ${s.origin}.`)
return t}}a.url=s.toString()
if(c===303){a.method="GET"
a.headers.delete("Content-Length")
delete a.body}a.headers.delete("Authorization")
const u=await e(a)
return handleRedirect(e,u,r,o,i+1)}return t}}),
79336:(function(e,t,r){r.d(t,{_V:()=>SecretClient})
var n=r(7567)
const o=(0,n.KV)("keyvault-secrets")
var s=r(55752)
function createRestError(e,t){if(typeof e==="string"){return(0,s.t$)(e,t)}else{return(0,s.t$)(e)}}var i=r(1818)
var a=r(89105)
function isKeyCredential(e){return(0,a.TA)(e,["key"])&&typeof e.key==="string"}class AzureNamedKeyCredential{_key
_name
get key(){return this._key}get name(){return this._name}constructor(e,t){if(!e||!t){throw new TypeError("name and key must be non-empty strings")}this._name=e
this._key=t}update(e,t){if(!e||!t){throw new TypeError("newName and newKey must be non-empty strings")}this._name=e
this._key=t}}function isNamedKeyCredential(e){return isObjectWithProperties(e,["name","key"])&&typeof e.key==="string"&&typeof e.name==="string"}class AzureSASCredential{_signature
get signature(){return this._signature}constructor(e){if(!e){throw new Error("shared access signature must be a non-empty string")}this._signature=e}update(e){if(!e){throw new Error("shared access signature must be a non-empty string")}this._signature=e}}function isSASCredential(e){return isObjectWithProperties(e,["signature"])&&typeof e.signature==="string"}function isBearerToken(e){return!e.tokenType||e.tokenType==="Bearer"}function isPopToken(e){return e.tokenType==="pop"}function isTokenCredential(e){const t=e
return t&&typeof t.getToken==="function"&&(t.signRequest===undefined||t.getToken.length>0)}const c="ApiVersionPolicy"
function apiVersionPolicy(e){return{name:c,sendRequest:(t,r)=>{const n=new URL(t.url)
if(!n.searchParams.get("api-version")&&e.apiVersion){t.url=`${t.url}${n.searchParams.size>0?"&":"?"}api-version=${e.apiVersion}`}return r(t)}}}const u="keyCredentialAuthenticationPolicy"
function keyCredentialAuthenticationPolicy(e,t){return{name:u,sendRequest(r,n){r.headers.set(t,e.key)
return n(r)}}}function addCredentialPipelinePolicy(e,t,r={}){const{credential:n,clientOptions:o}=r
if(!n){return}if(isTokenCredential(n)){const r=(0,i.N$)({credential:n,scopes:o?.credentials?.scopes??`${t}/.default`})
e.addPolicy(r)}else if(clientHelpers_isKeyCredential(n)){if(!o?.credentials?.apiKeyHeaderName){throw new Error(`Missing API Key Header Name`)}const t=keyCredentialAuthenticationPolicy(n,o?.credentials?.apiKeyHeaderName)
e.addPolicy(t)}}function createDefaultPipeline(e,t,r={}){const n=(0,i.Fp)(r)
n.addPolicy(apiVersionPolicy(r))
addCredentialPipelinePolicy(n,e,{credential:t,clientOptions:r})
return n}function clientHelpers_isKeyCredential(e){return typeof e==="object"&&e!==null&&"key"in e&&typeof e.key==="string"}function operationOptionsToRequestParameters(e){const t=(0,s.Iq)(e)
return{...t,tracingOptions:e.tracingOptions}}function wrapRequestParameters(e){if(e.onResponse){return{...e,onResponse(t,r){e.onResponse?.(t,r,r)}}}return e}function getClient(e,t,r={}){let n
if(t){if(isCredential(t)){n=t}else{r=t??{}}}const o=r.pipeline??createDefaultPipeline(e,n,r)
const i=(0,s.KU)(e,{...r,pipeline:o})
const client=(e,...t)=>({get:(r={})=>i.path(e,...t).get(wrapRequestParameters(r)),post:(r={})=>i.path(e,...t).post(wrapRequestParameters(r)),put:(r={})=>i.path(e,...t).put(wrapRequestParameters(r)),patch:(r={})=>i.path(e,...t).patch(wrapRequestParameters(r)),delete:(r={})=>i.path(e,...t).delete(wrapRequestParameters(r)),head:(r={})=>i.path(e,...t).head(wrapRequestParameters(r)),options:(r={})=>i.path(e,...t).options(wrapRequestParameters(r)),trace:(r={})=>i.path(e,...t).trace(wrapRequestParameters(r))})
return{path:client,pathUnchecked:client,pipeline:i.pipeline}}function isCredential(e){return isKeyCredential(e)||isTokenCredential(e)}const l="4.11.2"
function createKeyVault(e,t,r={}){const n=r.endpoint??r.baseUrl??String(e)
const s=r?.userAgentOptions?.userAgentPrefix
const i=`azsdk-js-keyvault-secrets/${l}`
const a=s?`${s} azsdk-js-api ${i}`:`azsdk-js-api ${i}`
const{apiVersion:c,...u}={...r,userAgentOptions:{userAgentPrefix:a},loggingOptions:{logger:r.loggingOptions?.logger??o.info},credentials:{scopes:r.credentials?.scopes??["https://vault.azure.net/.default"]}}
const d=getClient(n,t,u)
d.pipeline.removePolicy({name:"ApiVersionPolicy"})
const p=r.apiVersion??"2025-07-01"
d.pipeline.addPolicy({name:"ClientApiVersionPolicy",sendRequest:(e,t)=>{const r=new URL(e.url)
if(!r.searchParams.get("api-version")){e.url=`${e.url}${Array.from(r.searchParams.keys()).length>0?"&":"?"}api-version=${p}`}return t(e)}})
return{...d,apiVersion:p}}function secretSetParametersSerializer(e){return{value:e["value"],tags:e["tags"],contentType:e["contentType"],attributes:!e["secretAttributes"]?e["secretAttributes"]:secretAttributesSerializer(e["secretAttributes"])}}function secretAttributesSerializer(e){return{enabled:e["enabled"],nbf:!e["notBefore"]?e["notBefore"]:e["notBefore"].getTime()/1e3|0,exp:!e["expires"]?e["expires"]:e["expires"].getTime()/1e3|0}}function secretAttributesDeserializer(e){return{enabled:e["enabled"],notBefore:!e["nbf"]?e["nbf"]:new Date(e["nbf"]*1e3),expires:!e["exp"]?e["exp"]:new Date(e["exp"]*1e3),created:!e["created"]?e["created"]:new Date(e["created"]*1e3),updated:!e["updated"]?e["updated"]:new Date(e["updated"]*1e3),recoverableDays:e["recoverableDays"],recoveryLevel:e["recoveryLevel"]}}var d;(function(e){e["Purgeable"]="Purgeable"
e["RecoverablePurgeable"]="Recoverable+Purgeable"
e["Recoverable"]="Recoverable"
e["RecoverableProtectedSubscription"]="Recoverable+ProtectedSubscription"
e["CustomizedRecoverablePurgeable"]="CustomizedRecoverable+Purgeable"
e["CustomizedRecoverable"]="CustomizedRecoverable"
e["CustomizedRecoverableProtectedSubscription"]="CustomizedRecoverable+ProtectedSubscription"})(d||(d={}))
function secretBundleDeserializer(e){return{value:e["value"],id:e["id"],contentType:e["contentType"],attributes:!e["attributes"]?e["attributes"]:secretAttributesDeserializer(e["attributes"]),tags:e["tags"],kid:e["kid"],managed:e["managed"],previousVersion:e["previousVersion"]}}function keyVaultErrorDeserializer(e){return{error:!e["error"]?e["error"]:_keyVaultErrorErrorDeserializer(e["error"])}}function _keyVaultErrorErrorDeserializer(e){return{code:e["code"],message:e["message"],innerError:!e["innererror"]?e["innererror"]:_keyVaultErrorErrorDeserializer(e["innererror"])}}function deletedSecretBundleDeserializer(e){return{value:e["value"],id:e["id"],contentType:e["contentType"],attributes:!e["attributes"]?e["attributes"]:secretAttributesDeserializer(e["attributes"]),tags:e["tags"],kid:e["kid"],managed:e["managed"],previousVersion:e["previousVersion"],recoveryId:e["recoveryId"],scheduledPurgeDate:!e["scheduledPurgeDate"]?e["scheduledPurgeDate"]:new Date(e["scheduledPurgeDate"]*1e3),deletedDate:!e["deletedDate"]?e["deletedDate"]:new Date(e["deletedDate"]*1e3)}}function secretUpdateParametersSerializer(e){return{contentType:e["contentType"],attributes:!e["secretAttributes"]?e["secretAttributes"]:secretAttributesSerializer(e["secretAttributes"]),tags:e["tags"]}}function _secretListResultDeserializer(e){return{value:!e["value"]?e["value"]:secretItemArrayDeserializer(e["value"]),nextLink:e["nextLink"]}}function secretItemArrayDeserializer(e){return e.map(e=>secretItemDeserializer(e))}function secretItemDeserializer(e){return{id:e["id"],attributes:!e["attributes"]?e["attributes"]:secretAttributesDeserializer(e["attributes"]),tags:e["tags"],contentType:e["contentType"],managed:e["managed"]}}function _deletedSecretListResultDeserializer(e){return{value:!e["value"]?e["value"]:deletedSecretItemArrayDeserializer(e["value"]),nextLink:e["nextLink"]}}function deletedSecretItemArrayDeserializer(e){return e.map(e=>deletedSecretItemDeserializer(e))}function deletedSecretItemDeserializer(e){return{id:e["id"],attributes:!e["attributes"]?e["attributes"]:secretAttributesDeserializer(e["attributes"]),tags:e["tags"],contentType:e["contentType"],managed:e["managed"],recoveryId:e["recoveryId"],scheduledPurgeDate:!e["scheduledPurgeDate"]?e["scheduledPurgeDate"]:new Date(e["scheduledPurgeDate"]*1e3),deletedDate:!e["deletedDate"]?e["deletedDate"]:new Date(e["deletedDate"]*1e3)}}function backupSecretResultDeserializer(e){return{value:!e["value"]?e["value"]:typeof e["value"]==="string"?(0,a.Al)(e["value"],"base64url"):e["value"]}}function secretRestoreParametersSerializer(e){return{value:(0,a.SW)(e["secretBundleBackup"],"base64url")}}var p;(function(e){e["PFX"]="application/x-pkcs12"
e["PEM"]="application/x-pem-file"})(p||(p={}))
var f;(function(e){e["V75"]="7.5"
e["V76Preview2"]="7.6-preview.2"
e["V76"]="7.6"
e["V20250701"]="2025-07-01"})(f||(f={}))
function buildPagedAsyncIterator(e,t,r,n,o={}){const s=o.itemName??"value"
const i=o.nextLinkName??"nextLink"
const a={getPage:async o=>{const a=o===undefined?await t():await e.pathUnchecked(o).get()
checkPagingRequest(a,n)
const c=await r(a)
const u=getNextLink(c,i)
const l=getElements(c,s)
return{page:l,nextPageLink:u}},byPage:e=>{const{continuationToken:t}=e??{}
return getPageAsyncIterator(a,{pageLink:t})}}
return getPagedAsyncIterator(a)}function getPagedAsyncIterator(e){const t=getItemAsyncIterator(e)
return{next(){return t.next()},[Symbol.asyncIterator](){return this},byPage:e?.byPage??(t=>{const{continuationToken:r}=t??{}
return getPageAsyncIterator(e,{pageLink:r})})}}async function*getItemAsyncIterator(e){const t=getPageAsyncIterator(e)
for await(const e of t){yield*e}}async function*getPageAsyncIterator(e,t={}){const{pageLink:r}=t
let n=await e.getPage(r??e.firstPageLink)
if(!n){return}let o=n.page
o.continuationToken=n.nextPageLink
yield o
while(n.nextPageLink){n=await e.getPage(n.nextPageLink)
if(!n){return}o=n.page
o.continuationToken=n.nextPageLink
yield o}}function getNextLink(e,t){if(!t){return undefined}const r=e[t]
if(typeof r!=="string"&&typeof r!=="undefined"&&r!==null){throw new i.pj(`Body Property ${t} should be a string or undefined or null but got ${typeof r}`)}if(r===null){return undefined}return r}function getElements(e,t){const r=e[t]
if(!Array.isArray(r)){throw new i.pj(`Couldn't paginate response\n Body doesn't contain an array property with name: ${t}`)}return r??[]}function checkPagingRequest(e,t){if(!t.includes(e.status)){throw createRestError(`Pagination failed with unexpected statusCode ${e.status}`,e)}}function encodeComponent(e,t,r){return(t??r==="+")||r==="#"?encodeReservedComponent(e):encodeRFC3986URIComponent(e)}function encodeReservedComponent(e){return e.split(/(%[0-9A-Fa-f]{2})/g).map(e=>!/%[0-9A-Fa-f]/.test(e)?encodeURI(e):e).join("")}function encodeRFC3986URIComponent(e){return encodeURIComponent(e).replace(/[!'()*]/g,e=>`%${e.charCodeAt(0).toString(16).toUpperCase()}`)}function isDefined(e){return e!==undefined&&e!==null}function getNamedAndIfEmpty(e){return[!!e&&[";","?","&"].includes(e),!!e&&["?","&"].includes(e)?"=":""]}function getFirstOrSep(e,t=false){if(t){return!e||e==="+"?"":e}else if(!e||e==="+"||e==="#"){return","}else if(e==="?"){return"&"}else{return e}}function getExpandedValue(e){let t=e.isFirst
const{op:r,varName:n,varValue:o,reserved:s}=e
const i=[]
const[a,c]=getNamedAndIfEmpty(r)
if(Array.isArray(o)){for(const e of o.filter(isDefined)){i.push(`${getFirstOrSep(r,t)}`)
if(a&&n){i.push(`${encodeURIComponent(n)}`)
e===""?i.push(c):i.push("=")}i.push(encodeComponent(e,s,r))
t=false}}else if(typeof o==="object"){for(const e of Object.keys(o)){const n=o[e]
if(!isDefined(n)){continue}i.push(`${getFirstOrSep(r,t)}`)
if(e){i.push(`${encodeURIComponent(e)}`)
a&&n===""?i.push(c):i.push("=")}i.push(encodeComponent(n,s,r))
t=false}}return i.join("")}function getNonExpandedValue(e){const{op:t,varName:r,varValue:n,isFirst:o,reserved:s}=e
const i=[]
const a=getFirstOrSep(t,o)
const[c,u]=getNamedAndIfEmpty(t)
if(c&&r){i.push(encodeComponent(r,s,t))
if(n===""){if(!u){i.push(u)}return!i.join("")?undefined:`${a}${i.join("")}`}i.push("=")}const l=[]
if(Array.isArray(n)){for(const e of n.filter(isDefined)){l.push(encodeComponent(e,s,t))}}else if(typeof n==="object"){for(const e of Object.keys(n)){if(!isDefined(n[e])){continue}l.push(encodeRFC3986URIComponent(e))
l.push(encodeComponent(n[e],s,t))}}i.push(l.join(","))
return!i.join(",")?undefined:`${a}${i.join("")}`}function getVarValue(e){const{op:t,varName:r,modifier:n,isFirst:o,reserved:s,varValue:i}=e
if(!isDefined(i)){return undefined}else if(["string","number","boolean"].includes(typeof i)){let e=i.toString()
const[a,c]=getNamedAndIfEmpty(t)
const u=[getFirstOrSep(t,o)]
if(a&&r){u.push(r)
e===""?u.push(c):u.push("=")}if(n&&n!=="*"){e=e.substring(0,parseInt(n,10))}u.push(encodeComponent(e,s,t))
return u.join("")}else if(n==="*"){return getExpandedValue(e)}else{return getNonExpandedValue(e)}}function expandUrlTemplate(e,t,r){return e.replace(/\{([^\{\}]+)\}|([^\{\}]+)/g,(e,n,o)=>{if(!n){return encodeReservedComponent(o)}let s
if(["+","#",".","/",";","?","&"].includes(n[0])){s=n[0],n=n.slice(1)}const i=n.split(/,/g)
const a=[]
for(const e of i){const n=/([^:\*]*)(?::(\d+)|(\*))?/.exec(e)
if(!n||!n[1]){continue}const o=getVarValue({isFirst:a.length===0,op:s,varValue:t[n[1]],varName:n[1],modifier:n[2]||n[3],reserved:r?.allowReserved})
if(o){a.push(o)}}return a.join("")})}function _restoreSecretSend(e,t,r={requestOptions:{}}){const n=expandUrlTemplate("/secrets/restore{?api%2Dversion}",{"api%2Dversion":e.apiVersion},{allowReserved:r?.requestOptions?.skipUrlEncoding})
return e.path(n).post({...operationOptionsToRequestParameters(r),contentType:"application/json",headers:{accept:"application/json",...r.requestOptions?.headers},body:secretRestoreParametersSerializer(t)})}async function _restoreSecretDeserialize(e){const t=["200"]
if(!t.includes(e.status)){const t=createRestError(e)
t.details=keyVaultErrorDeserializer(e.body)
throw t}return secretBundleDeserializer(e.body)}async function restoreSecret(e,t,r={requestOptions:{}}){const n=await _restoreSecretSend(e,t,r)
return _restoreSecretDeserialize(n)}function _backupSecretSend(e,t,r={requestOptions:{}}){const n=expandUrlTemplate("/secrets/{secret-name}/backup{?api%2Dversion}",{"secret-name":t,"api%2Dversion":e.apiVersion},{allowReserved:r?.requestOptions?.skipUrlEncoding})
return e.path(n).post({...operationOptionsToRequestParameters(r),headers:{accept:"application/json",...r.requestOptions?.headers}})}async function _backupSecretDeserialize(e){const t=["200"]
if(!t.includes(e.status)){const t=createRestError(e)
t.details=keyVaultErrorDeserializer(e.body)
throw t}return backupSecretResultDeserializer(e.body)}async function backupSecret(e,t,r={requestOptions:{}}){const n=await _backupSecretSend(e,t,r)
return _backupSecretDeserialize(n)}function _recoverDeletedSecretSend(e,t,r={requestOptions:{}}){const n=expandUrlTemplate("/deletedsecrets/{secret-name}/recover{?api%2Dversion}",{"secret-name":t,"api%2Dversion":e.apiVersion},{allowReserved:r?.requestOptions?.skipUrlEncoding})
return e.path(n).post({...operationOptionsToRequestParameters(r),headers:{accept:"application/json",...r.requestOptions?.headers}})}async function _recoverDeletedSecretDeserialize(e){const t=["200"]
if(!t.includes(e.status)){const t=createRestError(e)
t.details=keyVaultErrorDeserializer(e.body)
throw t}return secretBundleDeserializer(e.body)}async function recoverDeletedSecret(e,t,r={requestOptions:{}}){const n=await _recoverDeletedSecretSend(e,t,r)
return _recoverDeletedSecretDeserialize(n)}function _purgeDeletedSecretSend(e,t,r={requestOptions:{}}){const n=expandUrlTemplate("/deletedsecrets/{secret-name}{?api%2Dversion}",{"secret-name":t,"api%2Dversion":e.apiVersion},{allowReserved:r?.requestOptions?.skipUrlEncoding})
return e.path(n).delete({...operationOptionsToRequestParameters(r),headers:{accept:"application/json",...r.requestOptions?.headers}})}async function _purgeDeletedSecretDeserialize(e){const t=["204"]
if(!t.includes(e.status)){const t=createRestError(e)
t.details=keyVaultErrorDeserializer(e.body)
throw t}return}async function purgeDeletedSecret(e,t,r={requestOptions:{}}){const n=await _purgeDeletedSecretSend(e,t,r)
return _purgeDeletedSecretDeserialize(n)}function _getDeletedSecretSend(e,t,r={requestOptions:{}}){const n=expandUrlTemplate("/deletedsecrets/{secret-name}{?api%2Dversion}",{"secret-name":t,"api%2Dversion":e.apiVersion},{allowReserved:r?.requestOptions?.skipUrlEncoding})
return e.path(n).get({...operationOptionsToRequestParameters(r),headers:{accept:"application/json",...r.requestOptions?.headers}})}async function _getDeletedSecretDeserialize(e){const t=["200"]
if(!t.includes(e.status)){const t=createRestError(e)
t.details=keyVaultErrorDeserializer(e.body)
throw t}return deletedSecretBundleDeserializer(e.body)}async function getDeletedSecret(e,t,r={requestOptions:{}}){const n=await _getDeletedSecretSend(e,t,r)
return _getDeletedSecretDeserialize(n)}function _getDeletedSecretsSend(e,t={requestOptions:{}}){const r=expandUrlTemplate("/deletedsecrets{?api%2Dversion,maxresults}",{"api%2Dversion":e.apiVersion,maxresults:t?.maxresults},{allowReserved:t?.requestOptions?.skipUrlEncoding})
return e.path(r).get({...operationOptionsToRequestParameters(t),headers:{accept:"application/json",...t.requestOptions?.headers}})}async function _getDeletedSecretsDeserialize(e){const t=["200"]
if(!t.includes(e.status)){const t=createRestError(e)
t.details=keyVaultErrorDeserializer(e.body)
throw t}return _deletedSecretListResultDeserializer(e.body)}function getDeletedSecrets(e,t={requestOptions:{}}){return buildPagedAsyncIterator(e,()=>_getDeletedSecretsSend(e,t),_getDeletedSecretsDeserialize,["200"],{itemName:"value",nextLinkName:"nextLink"})}function _getSecretVersionsSend(e,t,r={requestOptions:{}}){const n=expandUrlTemplate("/secrets/{secret-name}/versions{?api%2Dversion,maxresults}",{"secret-name":t,"api%2Dversion":e.apiVersion,maxresults:r?.maxresults},{allowReserved:r?.requestOptions?.skipUrlEncoding})
return e.path(n).get({...operationOptionsToRequestParameters(r),headers:{accept:"application/json",...r.requestOptions?.headers}})}async function _getSecretVersionsDeserialize(e){const t=["200"]
if(!t.includes(e.status)){const t=createRestError(e)
t.details=keyVaultErrorDeserializer(e.body)
throw t}return _secretListResultDeserializer(e.body)}function getSecretVersions(e,t,r={requestOptions:{}}){return buildPagedAsyncIterator(e,()=>_getSecretVersionsSend(e,t,r),_getSecretVersionsDeserialize,["200"],{itemName:"value",nextLinkName:"nextLink"})}function _getSecretsSend(e,t={requestOptions:{}}){const r=expandUrlTemplate("/secrets{?api%2Dversion,maxresults}",{"api%2Dversion":e.apiVersion,maxresults:t?.maxresults},{allowReserved:t?.requestOptions?.skipUrlEncoding})
return e.path(r).get({...operationOptionsToRequestParameters(t),headers:{accept:"application/json",...t.requestOptions?.headers}})}async function _getSecretsDeserialize(e){const t=["200"]
if(!t.includes(e.status)){const t=createRestError(e)
t.details=keyVaultErrorDeserializer(e.body)
throw t}return _secretListResultDeserializer(e.body)}function getSecrets(e,t={requestOptions:{}}){return buildPagedAsyncIterator(e,()=>_getSecretsSend(e,t),_getSecretsDeserialize,["200"],{itemName:"value",nextLinkName:"nextLink"})}function _getSecretSend(e,t,r,n={requestOptions:{}}){const o=expandUrlTemplate("/secrets/{secret-name}/{secret-version}{?api%2Dversion,outContentType}",{"secret-name":t,"secret-version":r,"api%2Dversion":e.apiVersion,outContentType:n?.outContentType},{allowReserved:n?.requestOptions?.skipUrlEncoding})
return e.path(o).get({...operationOptionsToRequestParameters(n),headers:{accept:"application/json",...n.requestOptions?.headers}})}async function _getSecretDeserialize(e){const t=["200"]
if(!t.includes(e.status)){const t=createRestError(e)
t.details=keyVaultErrorDeserializer(e.body)
throw t}return secretBundleDeserializer(e.body)}async function getSecret(e,t,r,n={requestOptions:{}}){const o=await _getSecretSend(e,t,r,n)
return _getSecretDeserialize(o)}function _updateSecretSend(e,t,r,n,o={requestOptions:{}}){const s=expandUrlTemplate("/secrets/{secret-name}/{secret-version}{?api%2Dversion}",{"secret-name":t,"secret-version":r,"api%2Dversion":e.apiVersion},{allowReserved:o?.requestOptions?.skipUrlEncoding})
return e.path(s).patch({...operationOptionsToRequestParameters(o),contentType:"application/json",headers:{accept:"application/json",...o.requestOptions?.headers},body:secretUpdateParametersSerializer(n)})}async function _updateSecretDeserialize(e){const t=["200"]
if(!t.includes(e.status)){const t=createRestError(e)
t.details=keyVaultErrorDeserializer(e.body)
throw t}return secretBundleDeserializer(e.body)}async function updateSecret(e,t,r,n,o={requestOptions:{}}){const s=await _updateSecretSend(e,t,r,n,o)
return _updateSecretDeserialize(s)}function _deleteSecretSend(e,t,r={requestOptions:{}}){const n=expandUrlTemplate("/secrets/{secret-name}{?api%2Dversion}",{"secret-name":t,"api%2Dversion":e.apiVersion},{allowReserved:r?.requestOptions?.skipUrlEncoding})
return e.path(n).delete({...operationOptionsToRequestParameters(r),headers:{accept:"application/json",...r.requestOptions?.headers}})}async function _deleteSecretDeserialize(e){const t=["200"]
if(!t.includes(e.status)){const t=createRestError(e)
t.details=keyVaultErrorDeserializer(e.body)
throw t}return deletedSecretBundleDeserializer(e.body)}async function deleteSecret(e,t,r={requestOptions:{}}){const n=await _deleteSecretSend(e,t,r)
return _deleteSecretDeserialize(n)}function _setSecretSend(e,t,r,n={requestOptions:{}}){const o=expandUrlTemplate("/secrets/{secret-name}{?api%2Dversion}",{"secret-name":t,"api%2Dversion":e.apiVersion},{allowReserved:n?.requestOptions?.skipUrlEncoding})
return e.path(o).put({...operationOptionsToRequestParameters(n),contentType:"application/json",headers:{accept:"application/json",...n.requestOptions?.headers},body:secretSetParametersSerializer(r)})}async function _setSecretDeserialize(e){const t=["200"]
if(!t.includes(e.status)){const t=createRestError(e)
t.details=keyVaultErrorDeserializer(e.body)
throw t}return secretBundleDeserializer(e.body)}async function setSecret(e,t,r,n={requestOptions:{}}){const o=await _setSecretSend(e,t,r,n)
return _setSecretDeserialize(o)}class KeyVaultClient{_client
pipeline
constructor(e,t,r={}){const n=r?.userAgentOptions?.userAgentPrefix
const o=n?`${n} azsdk-js-client`:`azsdk-js-client`
this._client=createKeyVault(e,t,{...r,userAgentOptions:{userAgentPrefix:o}})
this.pipeline=this._client.pipeline}restoreSecret(e,t={requestOptions:{}}){return restoreSecret(this._client,e,t)}backupSecret(e,t={requestOptions:{}}){return backupSecret(this._client,e,t)}recoverDeletedSecret(e,t={requestOptions:{}}){return recoverDeletedSecret(this._client,e,t)}purgeDeletedSecret(e,t={requestOptions:{}}){return purgeDeletedSecret(this._client,e,t)}getDeletedSecret(e,t={requestOptions:{}}){return getDeletedSecret(this._client,e,t)}getDeletedSecrets(e={requestOptions:{}}){return getDeletedSecrets(this._client,e)}getSecretVersions(e,t={requestOptions:{}}){return getSecretVersions(this._client,e,t)}getSecrets(e={requestOptions:{}}){return getSecrets(this._client,e)}getSecret(e,t,r={requestOptions:{}}){return getSecret(this._client,e,t,r)}updateSecret(e,t,r,n={requestOptions:{}}){return updateSecret(this._client,e,t,r,n)}deleteSecret(e,t={requestOptions:{}}){return deleteSecret(this._client,e,t)}setSecret(e,t,r={requestOptions:{}}){return setSecret(this._client,e,t,r)}}const g=["authorization","authorization_url","resource","scope","tenantId","claims","error"]
function parseWWWAuthenticateHeader(e){const t=/,? +/
const r=e.split(t).reduce((e,t)=>{if(t.match(/\w="/)){const[r,...n]=t.split("=")
if(g.includes(r)){return{...e,[r]:n.join("=").slice(1,-1)}}}return e},{})
if(r.authorization){try{const e=new URL(r.authorization).pathname.substring(1)
if(e){r.tenantId=e}}catch(e){throw new Error(`The challenge authorization URI '${r.authorization}' is invalid.`)}}return r}const h={forcedRefreshWindowInMs:1e3,retryIntervalInMs:3e3,refreshWindowInMs:1e3*60*2}
async function beginRefresh(e,t,r){async function tryGetAccessToken(){if(Date.now()<r){try{return await e()}catch{return null}}else{const t=await e()
if(t===null){throw new Error("Failed to refresh access token.")}return t}}let n=await tryGetAccessToken()
while(n===null){await(0,a.cb)(t)
n=await tryGetAccessToken()}return n}function createTokenCycler(e,t){let r=null
let n=null
let o
const s={...h,...t}
const i={get isRefreshing(){return r!==null},get shouldRefresh(){if(i.isRefreshing){return false}if(n?.refreshAfterTimestamp&&n.refreshAfterTimestamp<Date.now()){return true}return(n?.expiresOnTimestamp??0)-s.refreshWindowInMs<Date.now()},get mustRefresh(){return n===null||n.expiresOnTimestamp-s.forcedRefreshWindowInMs<Date.now()}}
function refresh(t,a){if(!i.isRefreshing){const tryGetAccessToken=()=>e.getToken(t,a)
r=beginRefresh(tryGetAccessToken,s.retryIntervalInMs,n?.expiresOnTimestamp??Date.now()).then(e=>{r=null
n=e
o=a.tenantId
return n}).catch(e=>{r=null
n=null
o=undefined
throw e})}return r}return async(e,t)=>{const r=Boolean(t.claims)
const s=o!==t.tenantId
if(r){n=null}const a=s||r||i.mustRefresh
if(a){return refresh(e,t)}if(i.shouldRefresh){refresh(e,t)}return n}}const y=(0,n.KV)("keyvault-common")
function verifyChallengeResource(e,t){let r
try{r=new URL(e)}catch(t){throw new Error(`The challenge contains invalid scope '${e}'`)}const n=new URL(t.url)
if(!n.hostname.endsWith(`.${r.hostname}`)){throw new Error(`The challenge resource '${r.hostname}' does not match the requested domain. Set disableChallengeResourceVerification to true in your client options to disable. See https://aka.ms/azsdk/blog/vault-uri for more information.`)}}const m="keyVaultAuthenticationPolicy"
function keyVaultAuthenticationPolicy(e,t={}){const{disableChallengeResourceVerification:r}=t
let n={status:"none"}
const o=createTokenCycler(e)
function requestToOptions(e){return{abortSignal:e.abortSignal,requestOptions:{timeout:e.timeout>0?e.timeout:undefined},tracingOptions:e.tracingOptions}}async function authorizeRequest(e){const t=requestToOptions(e)
switch(n.status){case"none":n={status:"started",originalBody:e.body}
e.body=null
break
case"started":break
case"complete":{const r=await o(n.scopes,{...t,enableCae:true,tenantId:n.tenantId})
if(r){e.headers.set("authorization",`Bearer ${r.token}`)}break}}}async function handleChallenge(e,t,s){if(t.status!==401){return t}if(e.body===null&&n.status==="started"){e.body=n.originalBody}const i=requestToOptions(e)
const a=t.headers.get("WWW-Authenticate")
if(!a){y.warning("keyVaultAuthentication policy encountered a 401 response without a corresponding WWW-Authenticate header. This is unexpected. Not handling the 401 response.")
return t}const c=parseWWWAuthenticateHeader(a)
const u=c.resource?c.resource+"/.default":c.scope
if(!u){return t}if(!r){verifyChallengeResource(u,e)}const l=await o([u],{...i,enableCae:true,tenantId:c.tenantId})
if(!l){return t}e.headers.set("Authorization",`Bearer ${l.token}`)
n={status:"complete",scopes:[u],tenantId:c.tenantId}
return s(e)}async function handleCaeChallenge(e,t,r){if(n.status!=="complete"){return t}if(t.status!==401){return t}const s=requestToOptions(e)
const i=t.headers.get("WWW-Authenticate")
if(!i){return t}const{claims:a,error:c}=parseWWWAuthenticateHeader(i)
if(c!=="insufficient_claims"||a===undefined){return t}const u=atob(a)
const l=await o(n.scopes,{...s,enableCae:true,tenantId:n.tenantId,claims:u})
e.headers.set("Authorization",`Bearer ${l.token}`)
return r(e)}async function sendRequest(e,t){await authorizeRequest(e)
let r=await t(e)
r=await handleChallenge(e,r,t)
r=await handleCaeChallenge(e,r,t)
return r}return{name:m,sendRequest:sendRequest}}function parseKeyVaultIdentifier(e,t){if(typeof e!=="string"||!(e=e.trim())){throw new Error("Invalid collection argument")}if(typeof t!=="string"||!(t=t.trim())){throw new Error("Invalid identifier argument")}let r
try{r=new URL(t)}catch(r){throw new Error(`Invalid ${e} identifier: ${t}. Not a valid URI`)}const n=(r.pathname||"").split("/")
if(n.length!==3&&n.length!==4){throw new Error(`Invalid ${e} identifier: ${t}. Bad number of segments: ${n.length}`)}if(e!==n[1]){throw new Error(`Invalid ${e} identifier: ${t}. segment [1] should be "${e}", found "${n[1]}"`)}const o=`${r.protocol}//${r.host}`
const s=n[2]
const i=n.length===4?n[3]:undefined
return{vaultUrl:o,name:s,version:i}}const S="2025-07-01"
function parseKeyVaultSecretIdentifier(e){const t=e.split("/")
const r=t[3]
return{sourceId:e,...parseKeyVaultIdentifier(r,e)}}function getSecretFromSecretBundle(e){const t=e
const r=e
const n=parseKeyVaultSecretIdentifier(t.id)
const o=t.attributes
delete t.attributes
const s={value:t.value,name:n.name,properties:{expiresOn:o?.expires,createdOn:o?.created,updatedOn:o?.updated,enabled:o?.enabled,notBefore:o?.notBefore,recoverableDays:o?.recoverableDays,recoveryLevel:o?.recoveryLevel,id:t.id,contentType:t.contentType,tags:t.tags,managed:t.managed,previousVersion:t.previousVersion,vaultUrl:n.vaultUrl,version:n.version,name:n.name,certificateKeyId:t.kid}}
if(r.recoveryId){s.properties.recoveryId=r.recoveryId
s.properties.scheduledPurgeDate=r.scheduledPurgeDate
s.properties.deletedOn=r.deletedDate
s.recoveryId=r.recoveryId
s.scheduledPurgeDate=r.scheduledPurgeDate
s.deletedOn=r.deletedDate}if(o){if(o.vaultUrl){delete s.properties.vaultUrl}if(o.expires){delete s.properties.expires}if(o.created){delete s.properties.created}if(o.updated){delete s.properties.updated}}return s}function mapPagedAsyncIterable(e,t,r){let n=undefined
return{async next(){n??=e({...t,maxresults:undefined})
const o=await n.next()
return{...o,value:o.value&&r(o.value)}},[Symbol.asyncIterator](){return this},async*byPage(n){const o=e({...t,maxresults:n?.maxPageSize}).byPage(n)
for await(const e of o){yield e.map(r)}}}}var b=r(65433)
const w=(0,b.y)({namespace:"Microsoft.KeyVault",packageName:"@azure/keyvault-secrets",packageVersion:l})
const P=(0,n.KV)("core-lro")
const R=2e3
const v=["succeeded","canceled","failed"]
function operation_deserializeState(e){try{return JSON.parse(e).state}catch(t){throw new Error(`Unable to deserialize input state: ${e}`)}}function setStateError(e){const{state:t,stateProxy:r,isOperationError:n}=e
return e=>{if(n(e)){r.setError(t,e)
r.setFailed(t)}throw e}}function appendReadableErrorMessage(e,t){let r=e
if(r.slice(-1)!=="."){r=r+"."}return r+" "+t}function simplifyError(e){let t=e.message
let r=e.code
let n=e
while(n.innererror){n=n.innererror
r=n.code
t=appendReadableErrorMessage(t,n.message)}return{code:r,message:t}}function processOperationStatus(e){const{state:t,stateProxy:r,status:n,isDone:o,processResult:s,getError:i,response:a,setErrorAsResult:c}=e
switch(n){case"succeeded":{r.setSucceeded(t)
break}case"failed":{const e=i===null||i===void 0?void 0:i(a)
let n=""
if(e){const{code:t,message:r}=simplifyError(e)
n=`. ${t}. ${r}`}const o=`The long-running operation has failed${n}`
r.setError(t,new Error(o))
r.setFailed(t)
P.warning(o)
break}case"canceled":{r.setCanceled(t)
break}}if((o===null||o===void 0?void 0:o(a,t))||o===undefined&&["succeeded","canceled"].concat(c?[]:["failed"]).includes(n)){r.setResult(t,buildResult({response:a,state:t,processResult:s}))}}function buildResult(e){const{processResult:t,response:r,state:n}=e
return t?t(r,n):r}async function operation_initOperation(e){const{init:t,stateProxy:r,processResult:n,getOperationStatus:o,withOperationLocation:s,setErrorAsResult:i}=e
const{operationLocation:a,resourceLocation:c,metadata:u,response:l}=await t()
if(a)s===null||s===void 0?void 0:s(a,false)
const d={metadata:u,operationLocation:a,resourceLocation:c}
P.verbose(`LRO: Operation description:`,d)
const p=r.initState(d)
const f=o({response:l,state:p,operationLocation:a})
processOperationStatus({state:p,status:f,stateProxy:r,response:l,setErrorAsResult:i,processResult:n})
return p}async function pollOperationHelper(e){const{poll:t,state:r,stateProxy:n,operationLocation:o,getOperationStatus:s,getResourceLocation:i,isOperationError:a,options:c}=e
const u=await t(o,c).catch(setStateError({state:r,stateProxy:n,isOperationError:a}))
const l=s(u,r)
P.verbose(`LRO: Status:\n\tPolling from: ${r.config.operationLocation}\n\tOperation status: ${l}\n\tPolling status: ${v.includes(l)?"Stopped":"Running"}`)
if(l==="succeeded"){const e=i(u,r)
if(e!==undefined){return{response:await t(e).catch(setStateError({state:r,stateProxy:n,isOperationError:a})),status:l}}}return{response:u,status:l}}async function operation_pollOperation(e){const{poll:t,state:r,stateProxy:n,options:o,getOperationStatus:s,getResourceLocation:i,getOperationLocation:a,isOperationError:c,withOperationLocation:u,getPollingInterval:l,processResult:d,getError:p,updateState:f,setDelay:g,isDone:h,setErrorAsResult:y}=e
const{operationLocation:m}=r.config
if(m!==undefined){const{response:e,status:S}=await pollOperationHelper({poll:t,getOperationStatus:s,state:r,stateProxy:n,operationLocation:m,getResourceLocation:i,isOperationError:c,options:o})
processOperationStatus({status:S,response:e,state:r,stateProxy:n,isDone:h,processResult:d,getError:p,setErrorAsResult:y})
if(!v.includes(S)){const t=l===null||l===void 0?void 0:l(e)
if(t)g(t)
const n=a===null||a===void 0?void 0:a(e,r)
if(n!==undefined){const e=m!==n
r.config.operationLocation=n
u===null||u===void 0?void 0:u(n,e)}else u===null||u===void 0?void 0:u(m,false)}f===null||f===void 0?void 0:f(r,e)}}function getOperationLocationPollingUrl(e){const{azureAsyncOperation:t,operationLocation:r}=e
return r!==null&&r!==void 0?r:t}function getLocationHeader(e){return e.headers["location"]}function getOperationLocationHeader(e){return e.headers["operation-location"]}function getAzureAsyncOperationHeader(e){return e.headers["azure-asyncoperation"]}function findResourceLocation(e){var t
const{location:r,requestMethod:n,requestPath:o,resourceLocationConfig:s}=e
switch(n){case"PUT":{return o}case"DELETE":{return undefined}case"PATCH":{return(t=getDefault())!==null&&t!==void 0?t:o}default:{return getDefault()}}function getDefault(){switch(s){case"azure-async-operation":{return undefined}case"original-uri":{return o}case"location":default:{return r}}}}function operation_inferLroMode(e){const{rawResponse:t,requestMethod:r,requestPath:n,resourceLocationConfig:o}=e
const s=getOperationLocationHeader(t)
const i=getAzureAsyncOperationHeader(t)
const a=getOperationLocationPollingUrl({operationLocation:s,azureAsyncOperation:i})
const c=getLocationHeader(t)
const u=r===null||r===void 0?void 0:r.toLocaleUpperCase()
if(a!==undefined){return{mode:"OperationLocation",operationLocation:a,resourceLocation:findResourceLocation({requestMethod:u,location:c,requestPath:n,resourceLocationConfig:o})}}else if(c!==undefined){return{mode:"ResourceLocation",operationLocation:c}}else if(u==="PUT"&&n){return{mode:"Body",operationLocation:n}}else{return undefined}}function transformStatus(e){const{status:t,statusCode:r}=e
if(typeof t!=="string"&&t!==undefined){throw new Error(`Polling was unsuccessful. Expected status to have a string value or no value but it has instead: ${t}. This doesn't necessarily indicate the operation has failed. Check your Azure subscription or resource status for more information.`)}switch(t===null||t===void 0?void 0:t.toLocaleLowerCase()){case undefined:return toOperationStatus(r)
case"succeeded":return"succeeded"
case"failed":return"failed"
case"running":case"accepted":case"started":case"canceling":case"cancelling":return"running"
case"canceled":case"cancelled":return"canceled"
default:{P.verbose(`LRO: unrecognized operation status: ${t}`)
return t}}}function getStatus(e){var t
const{status:r}=(t=e.body)!==null&&t!==void 0?t:{}
return transformStatus({status:r,statusCode:e.statusCode})}function getProvisioningState(e){var t,r
const{properties:n,provisioningState:o}=(t=e.body)!==null&&t!==void 0?t:{}
const s=(r=n===null||n===void 0?void 0:n.provisioningState)!==null&&r!==void 0?r:o
return transformStatus({status:s,statusCode:e.statusCode})}function toOperationStatus(e){if(e===202){return"running"}else if(e<300){return"succeeded"}else{return"failed"}}function operation_parseRetryAfter({rawResponse:e}){const t=e.headers["retry-after"]
if(t!==undefined){const e=parseInt(t)
return isNaN(e)?calculatePollingIntervalFromDate(new Date(t)):e*1e3}return undefined}function operation_getErrorFromResponse(e){const t=accessBodyProperty(e,"error")
if(!t){P.warning(`The long-running operation failed but there is no error property in the response's body`)
return}if(!t.code||!t.message){P.warning(`The long-running operation failed but the error property in the response's body doesn't contain code or message`)
return}return t}function calculatePollingIntervalFromDate(e){const t=Math.floor((new Date).getTime())
const r=e.getTime()
if(t<r){return r-t}return undefined}function operation_getStatusFromInitialResponse(e){const{response:t,state:r,operationLocation:n}=e
function helper(){var e
const n=(e=r.config.metadata)===null||e===void 0?void 0:e["mode"]
switch(n){case undefined:return toOperationStatus(t.rawResponse.statusCode)
case"Body":return operation_getOperationStatus(t,r)
default:return"running"}}const o=helper()
return o==="running"&&n===undefined?"succeeded":o}async function initHttpOperation(e){const{stateProxy:t,resourceLocationConfig:r,processResult:n,lro:o,setErrorAsResult:s}=e
return operation_initOperation({init:async()=>{const e=await o.sendInitialRequest()
const t=operation_inferLroMode({rawResponse:e.rawResponse,requestPath:o.requestPath,requestMethod:o.requestMethod,resourceLocationConfig:r})
return Object.assign({response:e,operationLocation:t===null||t===void 0?void 0:t.operationLocation,resourceLocation:t===null||t===void 0?void 0:t.resourceLocation},(t===null||t===void 0?void 0:t.mode)?{metadata:{mode:t.mode}}:{})},stateProxy:t,processResult:n?({flatResponse:e},t)=>n(e,t):({flatResponse:e})=>e,getOperationStatus:operation_getStatusFromInitialResponse,setErrorAsResult:s})}function operation_getOperationLocation({rawResponse:e},t){var r
const n=(r=t.config.metadata)===null||r===void 0?void 0:r["mode"]
switch(n){case"OperationLocation":{return getOperationLocationPollingUrl({operationLocation:getOperationLocationHeader(e),azureAsyncOperation:getAzureAsyncOperationHeader(e)})}case"ResourceLocation":{return getLocationHeader(e)}case"Body":default:{return undefined}}}function operation_getOperationStatus({rawResponse:e},t){var r
const n=(r=t.config.metadata)===null||r===void 0?void 0:r["mode"]
switch(n){case"OperationLocation":{return getStatus(e)}case"ResourceLocation":{return toOperationStatus(e.statusCode)}case"Body":{return getProvisioningState(e)}default:throw new Error(`Internal error: Unexpected operation mode: ${n}`)}}function accessBodyProperty({flatResponse:e,rawResponse:t},r){var n,o
return(n=e===null||e===void 0?void 0:e[r])!==null&&n!==void 0?n:(o=t.body)===null||o===void 0?void 0:o[r]}function operation_getResourceLocation(e,t){const r=accessBodyProperty(e,"resourceLocation")
if(r&&typeof r==="string"){t.config.resourceLocation=r}return t.config.resourceLocation}function operation_isOperationError(e){return e.name==="RestError"}async function pollHttpOperation(e){const{lro:t,stateProxy:r,options:n,processResult:o,updateState:s,setDelay:i,state:a,setErrorAsResult:c}=e
return operation_pollOperation({state:a,stateProxy:r,setDelay:i,processResult:o?({flatResponse:e},t)=>o(e,t):({flatResponse:e})=>e,getError:operation_getErrorFromResponse,updateState:s,getPollingInterval:operation_parseRetryAfter,getOperationLocation:operation_getOperationLocation,getOperationStatus:operation_getOperationStatus,isOperationError:operation_isOperationError,getResourceLocation:operation_getResourceLocation,options:n,poll:async(e,r)=>t.sendPollRequest(e,r),setErrorAsResult:c})}const createStateProxy=()=>({initState:e=>({status:"running",config:e}),setCanceled:e=>e.status="canceled",setError:(e,t)=>e.error=t,setResult:(e,t)=>e.result=t,setRunning:e=>e.status="running",setSucceeded:e=>e.status="succeeded",setFailed:e=>e.status="failed",getError:e=>e.error,getResult:e=>e.result,isCanceled:e=>e.status==="canceled",isFailed:e=>e.status==="failed",isRunning:e=>e.status==="running",isSucceeded:e=>e.status==="succeeded"})
function poller_buildCreatePoller(e){const{getOperationLocation:t,getStatusFromInitialResponse:r,getStatusFromPollResponse:n,isOperationError:o,getResourceLocation:s,getPollingInterval:i,getError:a,resolveOnUnsuccessful:c}=e
return async({init:e,poll:u},l)=>{const{processResult:d,updateState:p,withOperationLocation:f,intervalInMs:g=POLL_INTERVAL_IN_MS,restoreFrom:h}=l||{}
const y=createStateProxy()
const m=f?(()=>{let e=false
return(t,r)=>{if(r)f(t)
else if(!e)f(t)
e=true}})():undefined
const S=h?deserializeState(h):await initOperation({init:e,stateProxy:y,processResult:d,getOperationStatus:r,withOperationLocation:m,setErrorAsResult:!c})
let b
const w=new AbortController
const P=new Map
const handleProgressEvents=async()=>P.forEach(e=>e(S))
const R="Operation was canceled"
let v=g
const O={getOperationState:()=>S,getResult:()=>S.result,isDone:()=>["succeeded","failed","canceled"].includes(S.status),isStopped:()=>b===undefined,stopPolling:()=>{w.abort()},toString:()=>JSON.stringify({state:S}),onProgress:e=>{const t=Symbol()
P.set(t,e)
return()=>P.delete(t)},pollUntilDone:e=>b!==null&&b!==void 0?b:b=(async()=>{const{abortSignal:t}=e||{}
function abortListener(){w.abort()}const r=w.signal
if(t===null||t===void 0?void 0:t.aborted){w.abort()}else if(!r.aborted){t===null||t===void 0?void 0:t.addEventListener("abort",abortListener,{once:true})}try{if(!O.isDone()){await O.poll({abortSignal:r})
while(!O.isDone()){await delay(v,{abortSignal:r})
await O.poll({abortSignal:r})}}}finally{t===null||t===void 0?void 0:t.removeEventListener("abort",abortListener)}if(c){return O.getResult()}else{switch(S.status){case"succeeded":return O.getResult()
case"canceled":throw new Error(R)
case"failed":throw S.error
case"notStarted":case"running":throw new Error(`Polling completed without succeeding or failing`)}}})().finally(()=>{b=undefined}),async poll(e){if(c){if(O.isDone())return}else{switch(S.status){case"succeeded":return
case"canceled":throw new Error(R)
case"failed":throw S.error}}await pollOperation({poll:u,state:S,stateProxy:y,getOperationLocation:t,isOperationError:o,withOperationLocation:m,getPollingInterval:i,getOperationStatus:n,getResourceLocation:s,processResult:d,getError:a,updateState:p,options:e,setDelay:e=>{v=e},setErrorAsResult:!c})
await handleProgressEvents()
if(!c){switch(S.status){case"canceled":throw new Error(R)
case"failed":throw S.error}}}}
return O}}async function createHttpPoller(e,t){const{resourceLocationConfig:r,intervalInMs:n,processResult:o,restoreFrom:s,updateState:i,withOperationLocation:a,resolveOnUnsuccessful:c=false}=t||{}
return buildCreatePoller({getStatusFromInitialResponse:getStatusFromInitialResponse,getStatusFromPollResponse:getOperationStatus,isOperationError:isOperationError,getOperationLocation:getOperationLocation,getResourceLocation:getResourceLocation,getPollingInterval:parseRetryAfter,getError:getErrorFromResponse,resolveOnUnsuccessful:c})({init:async()=>{const t=await e.sendInitialRequest()
const n=inferLroMode({rawResponse:t.rawResponse,requestPath:e.requestPath,requestMethod:e.requestMethod,resourceLocationConfig:r})
return Object.assign({response:t,operationLocation:n===null||n===void 0?void 0:n.operationLocation,resourceLocation:n===null||n===void 0?void 0:n.resourceLocation},(n===null||n===void 0?void 0:n.mode)?{metadata:{mode:n.mode}}:{})},poll:e.sendPollRequest},{intervalInMs:n,withOperationLocation:a,restoreFrom:s,updateState:i,processResult:o?({flatResponse:e},t)=>o(e,t):({flatResponse:e})=>e})}const operation_createStateProxy=()=>({initState:e=>({config:e,isStarted:true}),setCanceled:e=>e.isCancelled=true,setError:(e,t)=>e.error=t,setResult:(e,t)=>e.result=t,setRunning:e=>e.isStarted=true,setSucceeded:e=>e.isCompleted=true,setFailed:()=>{},getError:e=>e.error,getResult:e=>e.result,isCanceled:e=>!!e.isCancelled,isFailed:e=>!!e.error,isRunning:e=>!!e.isStarted,isSucceeded:e=>Boolean(e.isCompleted&&!e.isCancelled&&!e.error)})
class GenericPollOperation{constructor(e,t,r,n,o,s,i){this.state=e
this.lro=t
this.setErrorAsResult=r
this.lroResourceLocationConfig=n
this.processResult=o
this.updateState=s
this.isDone=i}setPollerConfig(e){this.pollerConfig=e}async update(e){var t
const r=operation_createStateProxy()
if(!this.state.isStarted){this.state=Object.assign(Object.assign({},this.state),await initHttpOperation({lro:this.lro,stateProxy:r,resourceLocationConfig:this.lroResourceLocationConfig,processResult:this.processResult,setErrorAsResult:this.setErrorAsResult}))}const n=this.updateState
const o=this.isDone
if(!this.state.isCompleted&&this.state.error===undefined){await pollHttpOperation({lro:this.lro,state:this.state,stateProxy:r,processResult:this.processResult,updateState:n?(e,{rawResponse:t})=>n(e,t):undefined,isDone:o?({flatResponse:e},t)=>o(e,t):undefined,options:e,setDelay:e=>{this.pollerConfig.intervalInMs=e},setErrorAsResult:this.setErrorAsResult})}(t=e===null||e===void 0?void 0:e.fireProgress)===null||t===void 0?void 0:t.call(e,this.state)
return this}async cancel(){P.error("`cancelOperation` is deprecated because it wasn't implemented")
return this}toString(){return JSON.stringify({state:this.state})}}class PollerStoppedError extends Error{constructor(e){super(e)
this.name="PollerStoppedError"
Object.setPrototypeOf(this,PollerStoppedError.prototype)}}class PollerCancelledError extends Error{constructor(e){super(e)
this.name="PollerCancelledError"
Object.setPrototypeOf(this,PollerCancelledError.prototype)}}class Poller{constructor(e){this.resolveOnUnsuccessful=false
this.stopped=true
this.pollProgressCallbacks=[]
this.operation=e
this.promise=new Promise((e,t)=>{this.resolve=e
this.reject=t})
this.promise.catch(()=>{})}async startPolling(e={}){if(this.stopped){this.stopped=false}while(!this.isStopped()&&!this.isDone()){await this.poll(e)
await this.delay()}}async pollOnce(e={}){if(!this.isDone()){this.operation=await this.operation.update({abortSignal:e.abortSignal,fireProgress:this.fireProgress.bind(this)})}this.processUpdatedState()}fireProgress(e){for(const t of this.pollProgressCallbacks){t(e)}}async cancelOnce(e={}){this.operation=await this.operation.cancel(e)}poll(e={}){if(!this.pollOncePromise){this.pollOncePromise=this.pollOnce(e)
const clearPollOncePromise=()=>{this.pollOncePromise=undefined}
this.pollOncePromise.then(clearPollOncePromise,clearPollOncePromise).catch(this.reject)}return this.pollOncePromise}processUpdatedState(){if(this.operation.state.error){this.stopped=true
if(!this.resolveOnUnsuccessful){this.reject(this.operation.state.error)
throw this.operation.state.error}}if(this.operation.state.isCancelled){this.stopped=true
if(!this.resolveOnUnsuccessful){const e=new PollerCancelledError("Operation was canceled")
this.reject(e)
throw e}}if(this.isDone()&&this.resolve){this.resolve(this.getResult())}}async pollUntilDone(e={}){if(this.stopped){this.startPolling(e).catch(this.reject)}this.processUpdatedState()
return this.promise}onProgress(e){this.pollProgressCallbacks.push(e)
return()=>{this.pollProgressCallbacks=this.pollProgressCallbacks.filter(t=>t!==e)}}isDone(){const e=this.operation.state
return Boolean(e.isCompleted||e.isCancelled||e.error)}stopPolling(){if(!this.stopped){this.stopped=true
if(this.reject){this.reject(new PollerStoppedError("This poller is already stopped"))}}}isStopped(){return this.stopped}cancelOperation(e={}){if(!this.cancelPromise){this.cancelPromise=this.cancelOnce(e)}else if(e.abortSignal){throw new Error("A cancel request is currently pending")}return this.cancelPromise}getOperationState(){return this.operation.state}getResult(){const e=this.operation.state
return e.result}toString(){return this.operation.toString()}}class LroEngine extends Poller{constructor(e,t){const{intervalInMs:r=R,resumeFrom:n,resolveOnUnsuccessful:o=false,isDone:s,lroResourceLocationConfig:i,processResult:a,updateState:c}=t||{}
const u=n?operation_deserializeState(n):{}
const l=new GenericPollOperation(u,e,!o,i,a,c,s)
super(l)
this.resolveOnUnsuccessful=o
this.config={intervalInMs:r}
l.setPollerConfig(this.config)}delay(){return new Promise(e=>setTimeout(()=>e(),this.config.intervalInMs))}}class KeyVaultSecretPoller extends Poller{intervalInMs=2e3
async delay(){return(0,a.cb)(this.intervalInMs)}}class KeyVaultSecretPollOperation{state
cancelMessage=""
constructor(e,t={}){this.state=e
if(t.cancelMessage){this.cancelMessage=t.cancelMessage}}async update(){throw new Error("Operation not supported.")}async cancel(){throw new Error(this.cancelMessage)}toString(){return JSON.stringify({state:this.state})}}class DeleteSecretPollOperation extends KeyVaultSecretPollOperation{state
client
operationOptions
constructor(e,t,r={}){super(e,{cancelMessage:"Canceling the deletion of a secret is not supported."})
this.state=e
this.client=t
this.operationOptions=r}deleteSecret(e,t={}){return w.withSpan("DeleteSecretPoller.deleteSecret",t,async t=>{const r=await this.client.deleteSecret(e,t)
return getSecretFromSecretBundle(r)})}getDeletedSecret(e,t={}){return w.withSpan("DeleteSecretPoller.getDeletedSecret",t,async t=>{const r=await this.client.getDeletedSecret(e,t)
return getSecretFromSecretBundle(r)})}async update(e={}){const t=this.state
const{name:r}=t
if(e.abortSignal){this.operationOptions.abortSignal=e.abortSignal}if(!t.isStarted){const e=await this.deleteSecret(r,this.operationOptions)
t.isStarted=true
t.result=e
if(!e.properties.recoveryId){t.isCompleted=true}}if(!t.isCompleted){try{t.result=await this.getDeletedSecret(r,this.operationOptions)
t.isCompleted=true}catch(e){if(e.statusCode===403){t.isCompleted=true}else if(e.statusCode!==404){t.error=e
t.isCompleted=true
throw e}}}return this}}class DeleteSecretPoller extends KeyVaultSecretPoller{constructor(e){const{client:t,name:r,operationOptions:n,intervalInMs:o=2e3,resumeFrom:s}=e
let i
if(s){i=JSON.parse(s).state}const a=new DeleteSecretPollOperation({...i,name:r},t,n)
super(a)
this.intervalInMs=o}}class RecoverDeletedSecretPollOperation extends KeyVaultSecretPollOperation{state
client
options
constructor(e,t,r={}){super(e,{cancelMessage:"Canceling the recovery of a deleted secret is not supported."})
this.state=e
this.client=t
this.options=r}getSecret(e,t={}){return w.withSpan("RecoverDeletedSecretPoller.getSecret",t,async r=>{const n=await this.client.getSecret(e,t&&t.version?t.version:"",r)
return getSecretFromSecretBundle(n)})}recoverDeletedSecret(e,t={}){return w.withSpan("RecoverDeletedSecretPoller.recoverDeletedSecret",t,async t=>{const r=await this.client.recoverDeletedSecret(e,t)
return getSecretFromSecretBundle(r)})}async update(e={}){const t=this.state
const{name:r}=t
if(e.abortSignal){this.options.abortSignal=e.abortSignal}if(!t.isStarted){try{t.result=(await this.getSecret(r,this.options)).properties
t.isCompleted=true}catch{}if(!t.isCompleted){t.result=(await this.recoverDeletedSecret(r,this.options)).properties
t.isStarted=true}}if(!t.isCompleted){try{t.result=(await this.getSecret(r,this.options)).properties
t.isCompleted=true}catch(e){if(e.statusCode===403){t.isCompleted=true}else if(e.statusCode!==404){t.error=e
t.isCompleted=true
throw e}}}return this}}class RecoverDeletedSecretPoller extends KeyVaultSecretPoller{constructor(e){const{client:t,name:r,operationOptions:n,intervalInMs:o=2e3,resumeFrom:s}=e
let i
if(s){i=JSON.parse(s).state}const a=new RecoverDeletedSecretPollOperation({...i,name:r},t,n)
super(a)
this.intervalInMs=o}}class SecretClient{vaultUrl
client
constructor(e,t,r={}){this.vaultUrl=e
const n={...r,userAgentOptions:{userAgentPrefix:`${r.userAgentOptions?.userAgentPrefix??""} azsdk-js-keyvault-secrets/${l}`},apiVersion:r.serviceVersion||S,loggingOptions:{logger:o.info,additionalAllowedHeaderNames:["x-ms-keyvault-region","x-ms-keyvault-network-info","x-ms-keyvault-service-version"]}}
this.client=new KeyVaultClient(this.vaultUrl,t,n)
this.client.pipeline.removePolicy({name:i.uQ})
this.client.pipeline.addPolicy(keyVaultAuthenticationPolicy(t,r),{})
this.client.pipeline.addPolicy({name:"ContentTypePolicy",sendRequest(e,t){const r=e.headers.get("Content-Type")??""
if(r.startsWith("application/json")){e.headers.set("Content-Type","application/json")}return t(e)}})}setSecret(e,t,r={}){const{contentType:n,enabled:o,notBefore:s,expiresOn:i,tags:a,...c}=r
return w.withSpan("SecretClient.setSecret",c,async r=>{const c=await this.client.setSecret(e,{value:t,contentType:n,secretAttributes:{enabled:o,notBefore:s,expires:i},tags:a},r)
return getSecretFromSecretBundle(c)})}async beginDeleteSecret(e,t={}){const r=new DeleteSecretPoller({name:e,client:this.client,...t,operationOptions:t})
await r.poll()
return r}async updateSecretProperties(e,t,r={}){const{contentType:n,enabled:o,notBefore:s,expiresOn:i,tags:a,...c}=r
return w.withSpan("SecretClient.updateSecretProperties",c,async r=>{const c=await this.client.updateSecret(e,t,{contentType:n,secretAttributes:{enabled:o,notBefore:s,expires:i},tags:a},r)
return getSecretFromSecretBundle(c).properties})}getSecret(e,t={}){return w.withSpan("SecretClient.getSecret",t,async r=>{const n=await this.client.getSecret(e,t&&t.version?t.version:"",r)
return getSecretFromSecretBundle(n)})}getDeletedSecret(e,t={}){return w.withSpan("SecretClient.getDeletedSecret",t,async t=>{const r=await this.client.getDeletedSecret(e,t)
return getSecretFromSecretBundle(r)})}purgeDeletedSecret(e,t={}){return w.withSpan("SecretClient.purgeDeletedSecret",t,async t=>{await this.client.purgeDeletedSecret(e,t)})}async beginRecoverDeletedSecret(e,t={}){const r=new RecoverDeletedSecretPoller({name:e,client:this.client,...t,operationOptions:t})
await r.poll()
return r}backupSecret(e,t={}){return w.withSpan("SecretClient.backupSecret",t,async t=>{const r=await this.client.backupSecret(e,t)
return r.value})}restoreSecretBackup(e,t={}){return w.withSpan("SecretClient.restoreSecretBackup",t,async t=>{const r=await this.client.restoreSecret({secretBundleBackup:e},t)
return getSecretFromSecretBundle(r).properties})}listPropertiesOfSecretVersions(e,t={}){return mapPagedAsyncIterable(t=>this.client.getSecretVersions(e,t),t,e=>getSecretFromSecretBundle(e).properties)}listPropertiesOfSecrets(e={}){return mapPagedAsyncIterable(this.client.getSecrets.bind(this.client),e,e=>getSecretFromSecretBundle(e).properties)}listDeletedSecrets(e={}){return mapPagedAsyncIterable(this.client.getDeletedSecrets.bind(this.client),e,getSecretFromSecretBundle)}}}),
81970:(function(e,t,r){var n=this&&this.__createBinding||(Object.create?function(e,t,r,n){if(n===undefined)n=r
var o=Object.getOwnPropertyDescriptor(t,r)
if(!o||("get"in o?!t.__esModule:o.writable||o.configurable)){o={enumerable:true,get:function(){return t[r]}}}Object.defineProperty(e,n,o)}:function(e,t,r,n){if(n===undefined)n=r
e[n]=t[r]})
var o=this&&this.__setModuleDefault||(Object.create?function(e,t){Object.defineProperty(e,"default",{enumerable:true,value:t})}:function(e,t){e["default"]=t})
var s=this&&this.__importStar||function(e){if(e&&e.__esModule)return e
var t={}
if(e!=null)for(var r in e)if(r!=="default"&&Object.prototype.hasOwnProperty.call(e,r))n(t,e,r)
o(t,e)
return t}
var i=this&&this.__importDefault||function(e){return e&&e.__esModule?e:{default:e}}
Object.defineProperty(t,"__esModule",{value:true})
t.HttpProxyAgent=void 0
const a=s(r(69278))
const c=s(r(64756))
const u=i(r(2830))
const l=r(24434)
const d=r(98894)
const p=r(87016)
const f=(0,u.default)("http-proxy-agent")
class HttpProxyAgent extends d.Agent{constructor(e,t){super(t)
this.proxy=typeof e==="string"?new p.URL(e):e
this.proxyHeaders=t?.headers??{}
f("Creating new HttpProxyAgent instance: %o",this.proxy.href)
const r=(this.proxy.hostname||this.proxy.host).replace(/^\[|\]$/g,"")
const n=this.proxy.port?parseInt(this.proxy.port,10):this.proxy.protocol==="https:"?443:80
this.connectOpts={...t?omit(t,"headers"):null,host:r,port:n}}addRequest(e,t){e._header=null
this.setRequestProps(e,t)
super.addRequest(e,t)}setRequestProps(e,t){const{proxy:r}=this
const n=t.secureEndpoint?"https:":"http:"
const o=e.getHeader("host")||"localhost"
const s=`${n}//${o}`
const i=new p.URL(e.path,s)
if(t.port!==80){i.port=String(t.port)}e.path=String(i)
const a=typeof this.proxyHeaders==="function"?this.proxyHeaders():{...this.proxyHeaders}
if(r.username||r.password){const e=`${decodeURIComponent(r.username)}:${decodeURIComponent(r.password)}`
a["Proxy-Authorization"]=`Basic ${Buffer.from(e).toString("base64")}`}if(!a["Proxy-Connection"]){a["Proxy-Connection"]=this.keepAlive?"Keep-Alive":"close"}for(const t of Object.keys(a)){const r=a[t]
if(r){e.setHeader(t,r)}}}async connect(e,t){e._header=null
if(!e.path.includes("://")){this.setRequestProps(e,t)}let r
let n
f("Regenerating stored HTTP header string for request")
e._implicitHeader()
if(e.outputData&&e.outputData.length>0){f("Patching connection write() output buffer with updated header")
r=e.outputData[0].data
n=r.indexOf("\r\n\r\n")+4
e.outputData[0].data=e._header+r.substring(n)
f("Output buffer: %o",e.outputData[0].data)}let o
if(this.proxy.protocol==="https:"){f("Creating `tls.Socket`: %o",this.connectOpts)
o=c.connect(this.connectOpts)}else{f("Creating `net.Socket`: %o",this.connectOpts)
o=a.connect(this.connectOpts)}await(0,l.once)(o,"connect")
return o}}HttpProxyAgent.protocols=["http","https"]
t.HttpProxyAgent=HttpProxyAgent
function omit(e,...t){const r={}
let n
for(n in e){if(!t.includes(n)){r[n]=e[n]}}return r}}),
89105:(function(e,t,r){r.d(t,{gE:()=>esm_calculateRetryDelay,cb:()=>delay,u1:()=>getErrorMessage,bJ:()=>isError,Ll:()=>u,qx:()=>l,TA:()=>isObjectWithProperties,Al:()=>stringToUint8Array,SW:()=>uint8ArrayToString})
var n=r(1834)
var o=r(65473)
function createAbortablePromise(e,t){const{cleanupBeforeAbort:r,abortSignal:n,abortErrorMsg:s}=t??{}
return new Promise((t,i)=>{function rejectOnAbort(){i(new o.l(s??"The operation was aborted."))}function removeListeners(){n?.removeEventListener("abort",onAbort)}function onAbort(){r?.()
removeListeners()
rejectOnAbort()}if(n?.aborted){return rejectOnAbort()}try{e(e=>{removeListeners()
t(e)},e=>{removeListeners()
i(e)})}catch(e){i(e)}n?.addEventListener("abort",onAbort)})}const s="The delay was aborted."
function delay(e,t){let r
const{abortSignal:n,abortErrorMsg:o}=t??{}
return createAbortablePromise(t=>{r=setTimeout(t,e)},{cleanupBeforeAbort:()=>clearTimeout(r),abortSignal:n,abortErrorMsg:o??s})}function calculateRetryDelay(e,t){const r=t.retryDelayInMs*Math.pow(2,e)
const n=Math.min(t.maxRetryDelayInMs,r)
const o=n/2+getRandomIntegerInclusive(0,n/2)
return{retryAfterInMs:o}}function getErrorMessage(e){if((0,n.bJ)(e)){return e.message}else{let t
try{if(typeof e==="object"&&e){t=JSON.stringify(e)}else{t=String(e)}}catch(e){t="[unable to stringify input]"}return`Unknown error ${t}`}}function isDefined(e){return typeof e!=="undefined"&&e!==null}function isObjectWithProperties(e,t){if(!isDefined(e)||typeof e!=="object"){return false}for(const r of t){if(!objectHasProperty(e,r)){return false}}return true}function objectHasProperty(e,t){return isDefined(e)&&typeof e==="object"&&t in e}function esm_calculateRetryDelay(e,t){return n.gE(e,t)}function computeSha256Hash(e,t){return tspRuntime.computeSha256Hash(e,t)}function computeSha256Hmac(e,t,r){return tspRuntime.computeSha256Hmac(e,t,r)}function esm_getRandomIntegerInclusive(e,t){return tspRuntime.getRandomIntegerInclusive(e,t)}function isError(e){return n.bJ(e)}function isObject(e){return tspRuntime.isObject(e)}function randomUUID(){return tspRuntime.randomUUID()}const i=n.Bd
const a=n.Qg
const c=n.N6
const u=n.qx
const l=n.qx
const d=n.tX
const p=n.lV
const f=n.p7
function uint8ArrayToString(e,t){return n.SW(e,t)}function stringToUint8Array(e,t){return n.Al(e,t)}}),
91717:(function(e,t,r){r.d(t,{CY:()=>isBinaryBody,qf:()=>isBlob,H1:()=>isReadableStream})
var n=r(2203)
function isNodeReadableStream(e){return e instanceof n.Readable}function isWebReadableStream(e){return e instanceof ReadableStream}function isBinaryBody(e){return e!==undefined&&(e instanceof Uint8Array||isReadableStream(e)||typeof e==="function"||e instanceof Blob)}function isReadableStream(e){return isNodeReadableStream(e)||isWebReadableStream(e)}function isBlob(e){return e instanceof Blob}}),
91927:(function(e,t,r){r.d(t,{xB:()=>exponentialRetryStrategy})
var n=r(70297)
var o=r(95039)
const s=1e3
const i=1e3*64
function exponentialRetryStrategy(e={}){const t=e.retryDelayInMs??s
const r=e.maxRetryDelayInMs??i
return{name:"exponentialRetryStrategy",retry({retryCount:s,response:i,responseError:a}){const c=isSystemError(a)
const u=c&&e.ignoreSystemErrors
const l=isExponentialRetryResponse(i)
const d=l&&e.ignoreHttpStatusCodes
const p=i&&((0,o.$)(i)||!l)
if(p||d||u){return{skipStrategy:true}}if(a&&!c&&!l){return{errorToThrow:a}}return(0,n.g)(s,{retryDelayInMs:t,maxRetryDelayInMs:r})}}}function isExponentialRetryResponse(e){return Boolean(e&&e.status!==undefined&&(e.status>=500||e.status===408)&&e.status!==501&&e.status!==505)}function isSystemError(e){if(!e){return false}return e.code==="ETIMEDOUT"||e.code==="ESOCKETTIMEDOUT"||e.code==="ECONNREFUSED"||e.code==="ECONNRESET"||e.code==="ENOENT"||e.code==="ENOTFOUND"}}),
95039:(function(e,t,r){r.d(t,{$:()=>isThrottlingRetryResponse,P:()=>throttlingRetryStrategy})
var n=r(45607)
const o="Retry-After"
const s=["retry-after-ms","x-ms-retry-after-ms",o]
function getRetryAfterInMs(e){if(!(e&&[429,503].includes(e.status)))return undefined
try{for(const t of s){const r=(0,n.H)(e,t)
if(r===0||r){const e=t===o?1e3:1
return r*e}}const t=e.headers.get(o)
if(!t)return
const r=Date.parse(t)
const i=r-Date.now()
return Number.isFinite(i)?Math.max(0,i):undefined}catch{return undefined}}function isThrottlingRetryResponse(e){return Number.isFinite(getRetryAfterInMs(e))}function throttlingRetryStrategy(){return{name:"throttlingRetryStrategy",retry({response:e}){const t=getRetryAfterInMs(e)
if(!Number.isFinite(t)){return{skipStrategy:true}}return{retryAfterInMs:t}}}}}),
95151:(function(e,t,r){r.d(t,{l:()=>AbortError})
class AbortError extends Error{constructor(e){super(e)
this.name="AbortError"}}}),
95895:(function(e,t,r){r.d(t,{J:()=>multipartPolicy,u:()=>a})
var n=r(3816)
var o=r(91717)
var s=r(15410)
var i=r(2203)
async function*streamAsyncIterator(){const e=this.getReader()
try{while(true){const{done:t,value:r}=await e.read()
if(t){return}yield r}}finally{e.releaseLock()}}function makeAsyncIterable(e){if(!e[Symbol.asyncIterator]){e[Symbol.asyncIterator]=streamAsyncIterator.bind(e)}if(!e.values){e.values=streamAsyncIterator.bind(e)}}function ensureNodeStream(e){if(e instanceof ReadableStream){makeAsyncIterable(e)
return i.Readable.fromWeb(e)}else{return e}}function toStream(e){if(e instanceof Uint8Array){return i.Readable.from(Buffer.from(e))}else if((0,o.qf)(e)){return ensureNodeStream(e.stream())}else{return ensureNodeStream(e)}}async function concat(e){return function(){const t=e.map(e=>typeof e==="function"?e():e).map(toStream)
return i.Readable.from(async function*(){for(const e of t){for await(const t of e){yield t}}}())}}function generateBoundary(){return`----AzSDKFormBoundary${(0,s.N)()}`}function encodeHeaders(e){let t=""
for(const[r,n]of e){t+=`${r}: ${n}\r\n`}return t}function getLength(e){if(e instanceof Uint8Array){return e.byteLength}else if((0,o.qf)(e)){return e.size===-1?undefined:e.size}else{return undefined}}function getTotalLength(e){let t=0
for(const r of e){const e=getLength(r)
if(e===undefined){return undefined}else{t+=e}}return t}async function buildRequestBody(e,t,r){const o=[(0,n.A)(`--${r}`,"utf-8"),...t.flatMap(e=>[(0,n.A)("\r\n","utf-8"),(0,n.A)(encodeHeaders(e.headers),"utf-8"),(0,n.A)("\r\n","utf-8"),e.body,(0,n.A)(`\r\n--${r}`,"utf-8")]),(0,n.A)("--\r\n\r\n","utf-8")]
const s=getTotalLength(o)
if(s){e.headers.set("Content-Length",s)}e.body=await concat(o)}const a="multipartPolicy"
const c=70
const u=new Set(`abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789'()+,-./:=?`)
function assertValidBoundary(e){if(e.length>c){throw new Error(`Multipart boundary "${e}" exceeds maximum length of 70 characters`)}if(Array.from(e).some(e=>!u.has(e))){throw new Error(`Multipart boundary "${e}" contains invalid characters`)}}function multipartPolicy(){return{name:a,async sendRequest(e,t){if(!e.multipartBody){return t(e)}if(e.body){throw new Error("multipartBody and regular body cannot be set at the same time")}let r=e.multipartBody.boundary
const n=e.headers.get("Content-Type")??"multipart/mixed"
const o=n.match(/^(multipart\/[^ ;]+)(?:; *boundary=(.+))?$/)
if(!o){throw new Error(`Got multipart request body, but content-type header was not multipart: ${n}`)}const[,s,i]=o
if(i&&r&&i!==r){throw new Error(`Multipart boundary was specified as ${i} in the header, but got ${r} in the request body`)}r??=i
if(r){assertValidBoundary(r)}else{r=generateBoundary()}e.headers.set("Content-Type",`${s}; boundary=${r}`)
await buildRequestBody(e,e.multipartBody.parts,r)
e.multipartBody=undefined
return t(e)}}}}),
98443:(function(e,t,r){r.d(t,{N:()=>createHttpHeaders})
function normalizeName(e){return e.toLowerCase()}function normalizeValue(e){return String(e).trim().replace(/[\r\n]/g,"")}function*headerIterator(e){for(const t of e.values()){yield[t.name,t.value]}}class HttpHeadersImpl{_headersMap
constructor(e){this._headersMap=new Map
if(e){for(const t of Object.keys(e)){this.set(t,e[t])}}}set(e,t){this._headersMap.set(normalizeName(e),{name:e,value:normalizeValue(t)})}get(e){return this._headersMap.get(normalizeName(e))?.value}has(e){return this._headersMap.has(normalizeName(e))}delete(e){this._headersMap.delete(normalizeName(e))}toJSON(e={}){const t={}
if(e.preserveCase){for(const e of this._headersMap.values()){t[e.name]=e.value}}else{for(const[e,r]of this._headersMap){t[e]=r.value}}return t}toString(){return JSON.stringify(this.toJSON({preserveCase:true}))}[Symbol.iterator](){return headerIterator(this._headersMap)}}function createHttpHeaders(e){return new HttpHeadersImpl(e)}}),
98977:(function(e,t,r){r.d(t,{j:()=>formDataPolicy})
var n=r(3816)
function convertBodyToFormDataMap(e){if(typeof FormData!=="undefined"&&e instanceof FormData){const t={}
for(const[r,n]of e.entries()){const e=t[r]
if(Array.isArray(e)){e.push(n)}else{t[r]=e!==undefined?[e,n]:[n]}}return t}return undefined}var o=r(98443)
const s="formDataPolicy"
function formDataPolicy(){return{name:s,async sendRequest(e,t){const r=convertBodyToFormDataMap(e.body)
if(r){e.formData=r
e.body=undefined}if(e.formData){const t=e.headers.get("Content-Type")
if(t&&t.indexOf("application/x-www-form-urlencoded")!==-1){e.body=wwwFormUrlEncode(e.formData)}else{await prepareFormData(e.formData,e)}e.formData=undefined}return t(e)}}}function wwwFormUrlEncode(e){const t=new URLSearchParams
for(const[r,n]of Object.entries(e)){if(Array.isArray(n)){for(const e of n){t.append(r,e.toString())}}else{t.append(r,n.toString())}}return t.toString()}async function prepareFormData(e,t){const r=t.headers.get("Content-Type")
if(r&&!r.startsWith("multipart/form-data")){return}t.headers.set("Content-Type",r??"multipart/form-data")
const s=[]
for(const[t,r]of Object.entries(e)){for(const e of Array.isArray(r)?r:[r]){if(typeof e==="string"){s.push({headers:(0,o.N)({"Content-Disposition":`form-data; name="${t}"`}),body:(0,n.A)(e,"utf-8")})}else if(e===undefined||e===null||typeof e!=="object"){throw new Error(`Unexpected value for key ${t}: ${e}. Value should be serialized to string first.`)}else{const r=e.name||"blob"
const n=(0,o.N)()
n.set("Content-Disposition",`form-data; name="${t}"; filename="${r}"`)
n.set("Content-Type",e.type||"application/octet-stream")
s.push({headers:n,body:e})}}}t.multipartBody={parts:s}}})}
