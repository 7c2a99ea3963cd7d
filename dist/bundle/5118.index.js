Object.assign(exports,{"id":5118,"ids":[5118]});exports.modules={
26890:(function(e,t,n){const{getSmithyContext:r,HttpResponse:s,toEndpointV1:i}=n(34534)
const deref=e=>{if(typeof e==="function"){return e()}return e}
const operation=(e,t,n,r,s)=>({name:t,namespace:e,traits:n,input:r,output:s})
const schemaDeserializationMiddleware=e=>(t,n)=>async i=>{const{response:o}=await t(i)
const{operationSchema:a}=r(n)
const[,c,u,l,f,d]=a??[]
try{const t=await e.protocol.deserializeResponse(operation(c,u,l,f,d),{...e,...n},o)
return{response:o,output:t}}catch(e){Object.defineProperty(e,"$response",{value:o,enumerable:false,writable:false,configurable:false})
if(!("$metadata"in e)){const t=`Deserialization error: to see the raw response, inspect the hidden field {error}.$response on this object.`
try{e.message+="\n  "+t}catch(e){if(!n.logger||n.logger?.constructor?.name==="NoOpLogger"){console.warn(t)}else{n.logger?.warn?.(t)}}if(typeof e.$responseBodyText!=="undefined"){if(e.$response){e.$response.body=e.$responseBodyText}}try{if(s.isInstance(o)){const{headers:t={},statusCode:n}=o
const r=Object.entries(t)
e.$metadata={httpStatusCode:n,requestId:findHeader(/^x-[\w-]+-request-?id$/,r),extendedRequestId:findHeader(/^x-[\w-]+-id-2$/,r),cfId:findHeader(/^x-[\w-]+-cf-id$/,r)}}}catch(e){}}throw e}}
const findHeader=(e,t)=>(t.find(([t])=>t.match(e))||[void 0,void 0])[1]
const schemaSerializationMiddleware=e=>(t,n)=>async s=>{const{operationSchema:o}=r(n)
const[,a,c,u,l,f]=o??[]
const d=n.endpointV2?async()=>i(n.endpointV2):e.endpoint
const h=await e.protocol.serializeRequest(operation(a,c,u,l,f),s.input,{...e,...n,endpoint:d})
return t({...s,request:h})}
const o={name:"deserializerMiddleware",step:"deserialize",tags:["DESERIALIZER"],override:true}
const a={name:"serializerMiddleware",step:"serialize",tags:["SERIALIZER"],override:true}
function getSchemaSerdePlugin(e){return{applyToStack:t=>{t.add(schemaSerializationMiddleware(e),a)
t.add(schemaDeserializationMiddleware(e),o)
e.protocol.setSerdeContext(e)}}}class Schema{name
namespace
traits
static assign(e,t){const n=Object.assign(e,t)
return n}static[Symbol.hasInstance](e){const t=this.prototype.isPrototypeOf(e)
if(!t&&typeof e==="object"&&e!==null){const t=e
return t.symbol===this.symbol}return t}getName(){return this.namespace+"#"+this.name}}class ListSchema extends Schema{static symbol=Symbol.for("@smithy/lis")
valueSchema
symbol=ListSchema.symbol}const list=(e,t,n,r)=>Schema.assign(new ListSchema,{name:t,namespace:e,traits:n,valueSchema:r})
class MapSchema extends Schema{static symbol=Symbol.for("@smithy/map")
keySchema
valueSchema
symbol=MapSchema.symbol}const map=(e,t,n,r,s)=>Schema.assign(new MapSchema,{name:t,namespace:e,traits:n,keySchema:r,valueSchema:s})
class OperationSchema extends Schema{static symbol=Symbol.for("@smithy/ope")
input
output
symbol=OperationSchema.symbol}const op=(e,t,n,r,s)=>Schema.assign(new OperationSchema,{name:t,namespace:e,traits:n,input:r,output:s})
class StructureSchema extends Schema{static symbol=Symbol.for("@smithy/str")
memberNames
memberList
symbol=StructureSchema.symbol}const struct=(e,t,n,r,s)=>Schema.assign(new StructureSchema,{name:t,namespace:e,traits:n,memberNames:r,memberList:s})
class ErrorSchema extends StructureSchema{static symbol=Symbol.for("@smithy/err")
ctor
symbol=ErrorSchema.symbol}const error=(e,t,n,r,s,i)=>Schema.assign(new ErrorSchema,{name:t,namespace:e,traits:n,memberNames:r,memberList:s,ctor:null})
const c=[]
function translateTraits(e){if(typeof e==="object"){return e}e=e|0
if(c[e]){return c[e]}const t={}
let n=0
for(const r of["httpLabel","idempotent","idempotencyToken","sensitive","httpPayload","httpResponseCode","httpQueryParams"]){if((e>>n++&1)===1){t[r]=1}}return c[e]=t}const u={it:Symbol.for("@smithy/nor-struct-it"),ns:Symbol.for("@smithy/ns")}
const l=[]
const f={}
class NormalizedSchema{ref
memberName
static symbol=Symbol.for("@smithy/nor")
symbol=NormalizedSchema.symbol
name
schema
_isMemberSchema
traits
memberTraits
normalizedTraits
constructor(e,t){this.ref=e
this.memberName=t
const n=[]
let r=e
let s=e
this._isMemberSchema=false
while(isMemberSchema(r)){n.push(r[1])
r=r[0]
s=deref(r)
this._isMemberSchema=true}if(n.length>0){this.memberTraits={}
for(let e=n.length-1;e>=0;--e){const t=n[e]
Object.assign(this.memberTraits,translateTraits(t))}}else{this.memberTraits=0}if(s instanceof NormalizedSchema){const e=this.memberTraits
Object.assign(this,s)
this.memberTraits=Object.assign({},e,s.getMemberTraits(),this.getMemberTraits())
this.normalizedTraits=void 0
this.memberName=t??s.memberName
return}this.schema=deref(s)
if(isStaticSchema(this.schema)){this.name=`${this.schema[1]}#${this.schema[2]}`
this.traits=this.schema[3]}else{this.name=this.memberName??String(s)
this.traits=0}if(this._isMemberSchema&&!t){throw new Error(`@smithy/core/schema - NormalizedSchema member init ${this.getName(true)} missing member name.`)}}static[Symbol.hasInstance](e){const t=this.prototype.isPrototypeOf(e)
if(!t&&typeof e==="object"&&e!==null){const t=e
return t.symbol===this.symbol}return t}static of(e){const t=typeof e==="function"||typeof e==="object"&&e!==null
if(typeof e==="number"){if(l[e]){return l[e]}}else if(typeof e==="string"){if(f[e]){return f[e]}}else if(t){if(e[u.ns]){return e[u.ns]}}const n=deref(e)
if(n instanceof NormalizedSchema){return n}if(isMemberSchema(n)){const[t,r]=n
if(t instanceof NormalizedSchema){Object.assign(t.getMergedTraits(),translateTraits(r))
return t}throw new Error(`@smithy/core/schema - may not init unwrapped member schema=${JSON.stringify(e,null,2)}.`)}const r=new NormalizedSchema(n)
if(t){return e[u.ns]=r}if(typeof n==="string"){return f[n]=r}if(typeof n==="number"){return l[n]=r}return r}getSchema(){const e=this.schema
if(Array.isArray(e)&&e[0]===0){return e[4]}return e}getName(e=false){const{name:t}=this
const n=!e&&t&&t.includes("#")
return n?t.split("#")[1]:t||undefined}getMemberName(){return this.memberName}isMemberSchema(){return this._isMemberSchema}isListSchema(){const e=this.getSchema()
return typeof e==="number"?e>=64&&e<128:e[0]===1}isMapSchema(){const e=this.getSchema()
return typeof e==="number"?e>=128&&e<=255:e[0]===2}isStructSchema(){const e=this.getSchema()
if(typeof e!=="object"){return false}const t=e[0]
return t===3||t===-3||t===4}isUnionSchema(){const e=this.getSchema()
if(typeof e!=="object"){return false}return e[0]===4}isBlobSchema(){const e=this.getSchema()
return e===21||e===42}isTimestampSchema(){const e=this.getSchema()
return typeof e==="number"&&e>=4&&e<=7}isUnitSchema(){return this.getSchema()==="unit"}isDocumentSchema(){return this.getSchema()===15}isStringSchema(){return this.getSchema()===0}isBooleanSchema(){return this.getSchema()===2}isNumericSchema(){return this.getSchema()===1}isBigIntegerSchema(){return this.getSchema()===17}isBigDecimalSchema(){return this.getSchema()===19}isStreaming(){const{streaming:e}=this.getMergedTraits()
return!!e||this.getSchema()===42}isIdempotencyToken(){return!!this.getMergedTraits().idempotencyToken}getMergedTraits(){return this.normalizedTraits??(this.normalizedTraits={...this.getOwnTraits(),...this.getMemberTraits()})}getMemberTraits(){return translateTraits(this.memberTraits)}getOwnTraits(){return translateTraits(this.traits)}getKeySchema(){const[e,t]=[this.isDocumentSchema(),this.isMapSchema()]
if(!e&&!t){throw new Error(`@smithy/core/schema - cannot get key for non-map: ${this.getName(true)}`)}const n=this.getSchema()
const r=e?15:n[4]??0
return member([r,0],"key")}getValueSchema(){const e=this.getSchema()
const[t,n,r]=[this.isDocumentSchema(),this.isMapSchema(),this.isListSchema()]
const s=typeof e==="number"?63&e:e&&typeof e==="object"&&(n||r)?e[3+e[0]]:t?15:void 0
if(s!=null){return member([s,0],n?"value":"member")}throw new Error(`@smithy/core/schema - ${this.getName(true)} has no value member.`)}getMemberSchema(e){const t=this.getSchema()
if(this.isStructSchema()&&t[4].includes(e)){const n=t[4].indexOf(e)
const r=t[5][n]
return member(isMemberSchema(r)?r:[r,0],e)}if(this.isDocumentSchema()){return member([15,0],e)}throw new Error(`@smithy/core/schema - ${this.getName(true)} has no member=${e}.`)}getMemberSchemas(){const e={}
try{for(const[t,n]of this.structIterator()){e[t]=n}}catch(e){}return e}getEventStreamMember(){if(this.isStructSchema()){for(const[e,t]of this.structIterator()){if(t.isStreaming()&&t.isStructSchema()){return e}}}return""}*structIterator(){if(this.isUnitSchema()){return}if(!this.isStructSchema()){throw new Error("@smithy/core/schema - cannot iterate non-struct schema.")}const e=this.getSchema()
const t=e[4].length
let n=e[u.it]
if(n&&t===n.length){yield*n
return}n=Array(t)
for(let r=0;r<t;++r){const t=e[4][r]
const s=member([e[5][r],0],t)
yield n[r]=[t,s]}e[u.it]=n}}function member(e,t){if(e instanceof NormalizedSchema){return Object.assign(e,{memberName:t,_isMemberSchema:true})}const n=NormalizedSchema
return new n(e,t)}const isMemberSchema=e=>Array.isArray(e)&&e.length===2
const isStaticSchema=e=>Array.isArray(e)&&e.length>=5
class SimpleSchema extends Schema{static symbol=Symbol.for("@smithy/sim")
schemaRef
symbol=SimpleSchema.symbol}const sim=(e,t,n,r)=>Schema.assign(new SimpleSchema,{name:t,namespace:e,traits:r,schemaRef:n})
const simAdapter=(e,t,n,r)=>Schema.assign(new SimpleSchema,{name:t,namespace:e,traits:n,schemaRef:r})
const d={BLOB:21,STREAMING_BLOB:42,BOOLEAN:2,STRING:0,NUMERIC:1,BIG_INTEGER:17,BIG_DECIMAL:19,DOCUMENT:15,TIMESTAMP_DEFAULT:4,TIMESTAMP_DATE_TIME:5,TIMESTAMP_HTTP_DATE:6,TIMESTAMP_EPOCH_SECONDS:7,LIST_MODIFIER:64,MAP_MODIFIER:128}
class TypeRegistry{namespace
schemas
exceptions
static registries=new Map
constructor(e,t=new Map,n=new Map){this.namespace=e
this.schemas=t
this.exceptions=n
if(!TypeRegistry.registries.has(e)){TypeRegistry.registries.set(e,this)}}static for(e){return TypeRegistry.registries.get(e)??new TypeRegistry(e)}copyFrom(e){const{schemas:t,exceptions:n}=this
for(const[n,r]of e.schemas){if(!t.has(n)){t.set(n,r)}}for(const[t,r]of e.exceptions){if(!n.has(t)){n.set(t,r)}}}register(e,t){const n=this.normalizeShapeId(e)
for(const e of[this,TypeRegistry.for(n.split("#")[0])]){if(!e.schemas.has(n)){e.schemas.set(n,t)}}}getSchema(e){const t=this.normalizeShapeId(e)
if(!this.schemas.has(t)){if(!e.includes("#")){const t="#"+e
const n=[]
for(const[e,r]of this.schemas.entries()){if(e.endsWith(t)){n.push(r)}}if(n.length===1){return n[0]}}throw new Error(`@smithy/core/schema - schema not found for ${t}`)}return this.schemas.get(t)}registerError(e,t){const n=e
const r=n[1]
const s=r+"#"+n[2]
if(!t.hasOwnProperty?.("shapeId")){t.shapeId=s}for(const e of[this,TypeRegistry.for(r)]){if(!e.schemas.has(s)&&!e.exceptions.has(n)){e.schemas.set(s,n)
e.exceptions.set(n,t)}}}getErrorCtor(e){const t=e
if(this.exceptions.has(t)){return this.exceptions.get(t)}const n=TypeRegistry.for(t[1])
return n.exceptions.get(t)}getBaseException(){for(const e of this.exceptions.keys()){if(Array.isArray(e)){const[,t,n]=e
const r=t+"#"+n
if(r.startsWith("smithy.ts.sdk.synthetic.")&&r.endsWith("ServiceException")){return e}}}return undefined}find(e){for(const t of this.schemas.values()){if(e(t)){return t}}return undefined}clear(){this.schemas.clear()
this.exceptions.clear()}normalizeShapeId(e){if(e.includes("#")){return e}return this.namespace+"#"+e}}t.ErrorSchema=ErrorSchema
t.ListSchema=ListSchema
t.MapSchema=MapSchema
t.NormalizedSchema=NormalizedSchema
t.OperationSchema=OperationSchema
t.SCHEMA=d
t.Schema=Schema
t.SimpleSchema=SimpleSchema
t.StructureSchema=StructureSchema
t.TypeRegistry=TypeRegistry
t.deref=deref
t.deserializerMiddlewareOption=o
t.error=error
t.getSchemaSerdePlugin=getSchemaSerdePlugin
t.isStaticSchema=isStaticSchema
t.list=list
t.map=map
t.op=op
t.operation=operation
t.serializerMiddlewareOption=a
t.sim=sim
t.simAdapter=simAdapter
t.simpleSchemaCacheN=l
t.simpleSchemaCacheS=f
t.struct=struct
t.traitsCache=c
t.translateTraits=translateTraits}),
34534:(function(e,t,n){const{SMITHY_CONTEXT_KEY:r}=n(90690)
const getSmithyContext=e=>e[r]||(e[r]={})
function hasOwn(e,t){return Object.prototype.hasOwnProperty.call(e,t)}class HttpRequest{method
protocol
hostname
port
path
query
headers
username
password
fragment
body
constructor(e){this.method=e.method||"GET"
this.hostname=e.hostname||"localhost"
this.port=e.port
this.query=e.query||{}
this.headers=e.headers||{}
this.body=e.body
this.protocol=e.protocol?e.protocol.slice(-1)!==":"?`${e.protocol}:`:e.protocol:"https:"
this.path=e.path?e.path.charAt(0)!=="/"?`/${e.path}`:e.path:"/"
this.username=e.username
this.password=e.password
this.fragment=e.fragment}static clone(e){const t=new HttpRequest({...e,headers:{...e.headers}})
if(t.query){t.query=cloneQuery(t.query)}return t}static isInstance(e){if(!e){return false}const t=e
return"method"in t&&"protocol"in t&&"hostname"in t&&"path"in t&&typeof t["query"]==="object"&&typeof t["headers"]==="object"}clone(){return HttpRequest.clone(this)}}function cloneQuery(e){return Object.keys(e).reduce((t,n)=>{const r=e[n]
return{...t,[n]:Array.isArray(r)?[...r]:r}},{})}class HttpResponse{statusCode
reason
headers
body
constructor(e){this.statusCode=e.statusCode
this.reason=e.reason
this.headers=e.headers||{}
this.body=e.body}static isInstance(e){if(!e){return false}const t=e
return typeof t.statusCode==="number"&&typeof t.headers==="object"}}const s=new RegExp(`^(?!.*-$)(?!-)[a-zA-Z0-9-]{1,63}$`)
const isValidHostLabel=(e,t=false)=>{if(!t){return s.test(e)}const n=e.split(".")
for(const e of n){if(!isValidHostLabel(e)){return false}}return true}
function isValidHostname(e){const t=/^[a-z0-9][a-z0-9.-]*[a-z0-9]$/
return t.test(e)}const normalizeProvider=e=>{if(typeof e==="function"){return e}const t=Promise.resolve(e)
return()=>t}
function parseQueryString(e){const t={}
e=e.replace(/^\?/,"")
if(e){for(const n of e.split("&")){const e=n.indexOf("=")
let r=e<0?n:n.slice(0,e)
let s=e<0?null:n.slice(e+1)
r=decodeURIComponent(r)
if(s){s=decodeURIComponent(s)}if(!(r in t)){t[r]=s}else if(Array.isArray(t[r])){t[r].push(s)}else{t[r]=[t[r],s]}}}return t}const parseUrl=e=>{if(typeof e==="string"){return parseUrl(new URL(e))}const{hostname:t,pathname:n,port:r,protocol:s,search:i}=e
let o
if(i){o=parseQueryString(i)}return{hostname:t,port:r?parseInt(r):undefined,protocol:s,path:n,query:o}}
const toEndpointV1=e=>{if(typeof e==="object"){if("url"in e){const t=parseUrl(e.url)
if(e.headers){t.headers={}
for(const n in e.headers){if(!hasOwn(e.headers,n)){continue}t.headers[n.toLowerCase()]=e.headers[n].join(", ")}}return t}return e}return parseUrl(e)}
t.HttpRequest=HttpRequest
t.HttpResponse=HttpResponse
t.getSmithyContext=getSmithyContext
t.hasOwn=hasOwn
t.isValidHostLabel=isValidHostLabel
t.isValidHostname=isValidHostname
t.normalizeProvider=normalizeProvider
t.parseQueryString=parseQueryString
t.parseUrl=parseUrl
t.toEndpointV1=toEndpointV1}),
47291:(function(e,t,n){const{homedir:r}=n(48161)
const{sep:s,join:i}=n(76760)
const{createHash:o}=n(77598)
const{readFile:a}=n(51455)
const{IniSectionType:c}=n(90690)
const{normalizeProvider:u}=n(92658)
const{isValidHostLabel:l}=n(34534)
class ProviderError extends Error{name="ProviderError"
tryNextLink
constructor(e,t=true){let n
let r=true
if(typeof t==="boolean"){n=undefined
r=t}else if(t!=null&&typeof t==="object"){n=t.logger
r=t.tryNextLink??true}super(e)
this.tryNextLink=r
Object.setPrototypeOf(this,ProviderError.prototype)
n?.debug?.(`@smithy/property-provider ${r?"->":"(!)"} ${e}`)}static from(e,t=true){return Object.assign(new this(e.message,t),e)}}class CredentialsProviderError extends ProviderError{name="CredentialsProviderError"
constructor(e,t=true){super(e,t)
Object.setPrototypeOf(this,CredentialsProviderError.prototype)}}class TokenProviderError extends ProviderError{name="TokenProviderError"
constructor(e,t=true){super(e,t)
Object.setPrototypeOf(this,TokenProviderError.prototype)}}const chain=(...e)=>async()=>{if(e.length===0){throw new ProviderError("No providers in chain")}let t
for(const n of e){try{const e=await n()
return e}catch(e){t=e
if(e?.tryNextLink){continue}throw e}}throw t}
const fromValue=e=>()=>Promise.resolve(e)
const memoize=(e,t,n)=>{let r
let s
let i
let o=false
const coalesceProvider=async()=>{if(!s){s=e()}try{r=await s
i=true
o=false}finally{s=undefined}return r}
if(t===undefined){return async e=>{if(!i||e?.forceRefresh){r=await coalesceProvider()}return r}}return async e=>{if(!i||e?.forceRefresh){r=await coalesceProvider()}if(o){return r}if(n&&!n(r)){o=true
return r}if(t(r)){await coalesceProvider()
return r}return r}}
const booleanSelector=(e,t,n)=>{if(!(t in e)){return undefined}if(e[t]==="true"){return true}if(e[t]==="false"){return false}throw new Error(`Cannot load ${n} "${t}". Expected "true" or "false", got ${e[t]}.`)}
const numberSelector=(e,t,n)=>{if(!(t in e)){return undefined}const r=parseInt(e[t],10)
if(Number.isNaN(r)){throw new TypeError(`Cannot load ${n} '${t}'. Expected number, got '${e[t]}'.`)}return r}
var f;(function(e){e["ENV"]="env"
e["CONFIG"]="shared config entry"})(f||(f={}))
const d={}
const getHomeDirCacheKey=()=>{if(process&&process.geteuid){return`${process.geteuid()}`}return"DEFAULT"}
const getHomeDir=()=>{const{HOME:e,USERPROFILE:t,HOMEPATH:n,HOMEDRIVE:i=`C:${s}`}=process.env
if(e){return e}if(t){return t}if(n){return`${i}${n}`}const o=getHomeDirCacheKey()
if(!d[o]){d[o]=r()}return d[o]}
const h="AWS_PROFILE"
const p="default"
const getProfileName=e=>e.profile||process.env[h]||p
const getSSOTokenFilepath=e=>{const t=o("sha1")
const n=t.update(e).digest("hex")
return i(getHomeDir(),".aws","sso","cache",`${n}.json`)}
const m={}
const getSSOTokenFromFile=async e=>{if(m[e]){return m[e]}const t=getSSOTokenFilepath(e)
const n=await a(t,"utf8")
return JSON.parse(n)}
const g="."
const getConfigData=e=>Object.entries(e).filter(([e])=>{const t=e.indexOf(g)
if(t===-1){return false}return Object.values(c).includes(e.substring(0,t))}).reduce((e,[t,n])=>{const r=t.indexOf(g)
const s=t.substring(0,r)===c.PROFILE?t.substring(r+1):t
e[s]=n
return e},{...e.default&&{default:e.default}})
const y="AWS_CONFIG_FILE"
const getConfigFilepath=()=>process.env[y]||i(getHomeDir(),".aws","config")
const S="AWS_SHARED_CREDENTIALS_FILE"
const getCredentialsFilepath=()=>process.env[S]||i(getHomeDir(),".aws","credentials")
const w=/^([\w-]+)\s(["'])?([\w-@+.%:/]+)\2$/
const b=["__proto__","profile __proto__"]
const parseIni=e=>{const t={}
let n
let r
for(const s of e.split(/\r?\n/)){const e=s.split(/(^|\s)[;#]/)[0].trim()
const i=e[0]==="["&&e[e.length-1]==="]"
if(i){n=undefined
r=undefined
const t=e.substring(1,e.length-1)
const s=w.exec(t)
if(s){const[,e,,t]=s
if(Object.values(c).includes(e)){n=[e,t].join(g)}}else{n=t}if(b.includes(t)){throw new Error(`Found invalid profile name "${t}"`)}}else if(n){const i=e.indexOf("=")
if(![0,-1].includes(i)){const[o,a]=[e.substring(0,i).trim(),e.substring(i+1).trim()]
if(a===""){r=o}else{if(r&&s.trimStart()===s){r=undefined}t[n]=t[n]||{}
const e=r?[r,o].join(g):o
t[n][e]=a}}}}return t}
const E={}
const v={}
const readFile=(e,t)=>{if(v[e]!==undefined){return v[e]}if(!E[e]||t?.ignoreCache){E[e]=a(e,"utf8")}return E[e]}
const swallowError$1=()=>({})
const loadSharedConfigFiles=async(e={})=>{const{filepath:t=getCredentialsFilepath(),configFilepath:n=getConfigFilepath()}=e
const r=getHomeDir()
const s="~/"
let o=t
if(t.startsWith(s)){o=i(r,t.slice(2))}let a=n
if(n.startsWith(s)){a=i(r,n.slice(2))}const c=await Promise.all([readFile(a,{ignoreCache:e.ignoreCache}).then(parseIni).then(getConfigData).catch(swallowError$1),readFile(o,{ignoreCache:e.ignoreCache}).then(parseIni).catch(swallowError$1)])
return{configFile:c[0],credentialsFile:c[1]}}
const getSsoSessionData=e=>Object.entries(e).filter(([e])=>e.startsWith(c.SSO_SESSION+g)).reduce((e,[t,n])=>({...e,[t.substring(t.indexOf(g)+1)]:n}),{})
const swallowError=()=>({})
const loadSsoSessionData=async(e={})=>readFile(e.configFilepath??getConfigFilepath()).then(parseIni).then(getSsoSessionData).catch(swallowError)
const mergeConfigFiles=(...e)=>{const t={}
for(const n of e){for(const[e,r]of Object.entries(n)){if(t[e]!==undefined){Object.assign(t[e],r)}else{t[e]=r}}}return t}
const parseKnownFiles=async e=>{const t=await loadSharedConfigFiles(e)
return mergeConfigFiles(t.configFile,t.credentialsFile)}
const C={getFileRecord(){return v},interceptFile(e,t){v[e]=Promise.resolve(t)},getTokenRecord(){return m},interceptToken(e,t){m[e]=t}}
function getSelectorName(e){try{const t=new Set(Array.from(e.match(/([A-Z_]){3,}/g)??[]))
t.delete("CONFIG")
t.delete("CONFIG_PREFIX_SEPARATOR")
t.delete("ENV")
return[...t].join(", ")}catch(t){return e}}const fromEnv=(e,t)=>async()=>{try{const n=e(process.env,t)
if(n===undefined){throw new Error}return n}catch(n){throw new CredentialsProviderError(n.message||`Not found in ENV: ${getSelectorName(e.toString())}`,{logger:t?.logger})}}
const fromSharedConfigFiles=(e,{preferredFile:t="config",...n}={})=>async()=>{const r=getProfileName(n)
const{configFile:s,credentialsFile:i}=await loadSharedConfigFiles(n)
const o=i[r]||{}
const a=s[r]||{}
const c=t==="config"?{...o,...a}:{...a,...o}
try{const n=t==="config"?s:i
const r=e(c,n)
if(r===undefined){throw new Error}return r}catch(t){throw new CredentialsProviderError(t.message||`Not found in config files w/ profile [${r}]: ${getSelectorName(e.toString())}`,{logger:n.logger})}}
const isFunction=e=>typeof e==="function"
const fromStatic=e=>isFunction(e)?async()=>await e():fromValue(e)
const loadConfig=({environmentVariableSelector:e,configFileSelector:t,default:n},r={})=>{const{signingName:s,logger:i}=r
const o={signingName:s,logger:i}
return memoize(chain(fromEnv(e,o),fromSharedConfigFiles(t,r),fromStatic(n)))}
const A="AWS_USE_DUALSTACK_ENDPOINT"
const T="use_dualstack_endpoint"
const R=false
const I={environmentVariableSelector:e=>booleanSelector(e,A,f.ENV),configFileSelector:e=>booleanSelector(e,T,f.CONFIG),default:false}
const x={environmentVariableSelector:e=>booleanSelector(e,A,f.ENV),configFileSelector:e=>booleanSelector(e,T,f.CONFIG),default:undefined}
const N="AWS_USE_FIPS_ENDPOINT"
const O="use_fips_endpoint"
const $=false
const _={environmentVariableSelector:e=>booleanSelector(e,N,f.ENV),configFileSelector:e=>booleanSelector(e,O,f.CONFIG),default:false}
const D={environmentVariableSelector:e=>booleanSelector(e,N,f.ENV),configFileSelector:e=>booleanSelector(e,O,f.CONFIG),default:undefined}
const resolveCustomEndpointsConfig=e=>{const{tls:t,endpoint:n,urlParser:r,useDualstackEndpoint:s}=e
return Object.assign(e,{tls:t??true,endpoint:u(typeof n==="string"?r(n):n),isCustomEndpoint:true,useDualstackEndpoint:u(s??false)})}
const getEndpointFromRegion=async e=>{const{tls:t=true}=e
const n=await e.region()
const r=new RegExp(/^([a-zA-Z0-9]|[a-zA-Z0-9][a-zA-Z0-9-]{0,61}[a-zA-Z0-9])$/)
if(!r.test(n)){throw new Error("Invalid region in client config")}const s=await e.useDualstackEndpoint()
const i=await e.useFipsEndpoint()
const{hostname:o}=await e.regionInfoProvider(n,{useDualstackEndpoint:s,useFipsEndpoint:i})??{}
if(!o){throw new Error("Cannot resolve hostname from client config")}return e.urlParser(`${t?"https:":"http:"}//${o}`)}
const resolveEndpointsConfig=e=>{const t=u(e.useDualstackEndpoint??false)
const{endpoint:n,useFipsEndpoint:r,urlParser:s,tls:i}=e
return Object.assign(e,{tls:i??true,endpoint:n?u(typeof n==="string"?s(n):n):()=>getEndpointFromRegion({...e,useDualstackEndpoint:t,useFipsEndpoint:r}),isCustomEndpoint:!!n,useDualstackEndpoint:t})}
const M="AWS_EXECUTION_ENV"
const B="AWS_REGION"
const U="AWS_DEFAULT_REGION"
const P="AWS_EC2_METADATA_DISABLED"
const L=["in-region","cross-region","mobile","standard","legacy"]
const H="/latest/meta-data/placement/region"
const k="/latest/api/token"
const z="x-aws-ec2-metadata-token"
const j="x-aws-ec2-metadata-token-ttl-seconds"
const F=1e3
const V=6e4
let q=0
const getInstanceMetadataRegion=async()=>{if(process.env[P]){return undefined}if(Date.now()<q){return undefined}try{const e=resolveImdsEndpoint()
const t=(await imdsRequest({...e,path:k,method:"PUT",headers:{[j]:"21600"}})).toString()
const n=(await imdsRequest({...e,path:H,method:"GET",headers:{[z]:t}})).toString().trim()
return n||cacheNegativeAndReturnUndefined()}catch{return cacheNegativeAndReturnUndefined()}}
const cacheNegativeAndReturnUndefined=()=>{q=Date.now()+V
return undefined}
const resolveImdsEndpoint=()=>{const e=process.env.AWS_EC2_METADATA_SERVICE_ENDPOINT
if(e){const t=new URL(e)
return{hostname:t.hostname.replace(/^\[(.+)]$/,"$1"),port:t.port?Number(t.port):undefined}}if(process.env.AWS_EC2_METADATA_SERVICE_ENDPOINT_MODE==="IPv6"){return{hostname:"fd00:ec2::254"}}return{hostname:"169.254.169.254"}}
const imdsRequest=async e=>{const{request:t}=n(37067)
return new Promise((n,r)=>{const s=t({hostname:e.hostname,port:e.port,path:e.path,method:e.method,headers:e.headers,timeout:F,signal:AbortSignal.timeout(F)})
s.on("error",e=>{r(e)
s.destroy()})
s.on("timeout",()=>{r(new Error("TimeoutError from instance metadata service"))
s.destroy()})
s.on("response",e=>{const{statusCode:t=400}=e
if(t<200||t>=300){r(Object.assign(new Error("Error response received from instance metadata service"),{statusCode:t}))
s.destroy()
return}const i=[]
e.on("data",e=>i.push(e))
e.on("end",()=>{n(Buffer.concat(i))
s.destroy()})})
s.end()})}
const J="AWS_REGION"
const W="region"
const G={environmentVariableSelector:e=>e[J],configFileSelector:e=>e[W],default:async()=>{const e=await getInstanceMetadataRegion()
if(e){return e}throw new Error("Region is missing")}}
const Q={preferredFile:"credentials"}
const K=new Set
const checkRegion=(e,t=l)=>{if(!K.has(e)&&!t(e)){if(e==="*"){console.warn(`@smithy/config-resolver WARN - Please use the caller region instead of "*". See "sigv4a" in https://github.com/aws/aws-sdk-js-v3/blob/main/supplemental-docs/CLIENTS.md.`)}else{throw new Error(`Region not accepted: region="${e}" is not a valid hostname component.`)}}else{K.add(e)}}
const isFipsRegion=e=>typeof e==="string"&&(e.startsWith("fips-")||e.endsWith("-fips"))
const getRealRegion=e=>isFipsRegion(e)?["fips-aws-global","aws-fips"].includes(e)?"us-east-1":e.replace(/fips-(dkr-|prod-)?|-fips/,""):e
const resolveRegionConfig=e=>{const{region:t,useFipsEndpoint:n}=e
if(!t){throw new Error("Region is missing")}return Object.assign(e,{region:async()=>{const e=typeof t==="function"?await t():t
const n=getRealRegion(e)
checkRegion(n)
return n},useFipsEndpoint:async()=>{const e=typeof t==="string"?t:await t()
if(isFipsRegion(e)){return true}return typeof n!=="function"?Promise.resolve(!!n):n()}})}
const getHostnameFromVariants=(e=[],{useFipsEndpoint:t,useDualstackEndpoint:n})=>e.find(({tags:e})=>t===e.includes("fips")&&n===e.includes("dualstack"))?.hostname
const getResolvedHostname=(e,{regionHostname:t,partitionHostname:n})=>t?t:n?n.replace("{region}",e):undefined
const getResolvedPartition=(e,{partitionHash:t})=>Object.keys(t||{}).find(n=>t[n].regions.includes(e))??"aws"
const getResolvedSigningRegion=(e,{signingRegion:t,regionRegex:n,useFipsEndpoint:r})=>{if(t){return t}else if(r){const t=n.replace("\\\\","\\").replace(/^\^/g,"\\.").replace(/\$$/g,"\\.")
const r=e.match(t)
if(r){return r[0].slice(1,-1)}}}
const getRegionInfo=(e,{useFipsEndpoint:t=false,useDualstackEndpoint:n=false,signingService:r,regionHash:s,partitionHash:i})=>{const o=getResolvedPartition(e,{partitionHash:i})
const a=e in s?e:i[o]?.endpoint??e
const c={useFipsEndpoint:t,useDualstackEndpoint:n}
const u=getHostnameFromVariants(s[a]?.variants,c)
const l=getHostnameFromVariants(i[o]?.variants,c)
const f=getResolvedHostname(a,{regionHostname:u,partitionHostname:l})
if(f===undefined){throw new Error(`Endpoint resolution failed for: ${{resolvedRegion:a,useFipsEndpoint:t,useDualstackEndpoint:n}}`)}const d=getResolvedSigningRegion(f,{signingRegion:s[a]?.signingRegion,regionRegex:i[o].regionRegex,useFipsEndpoint:t})
return{partition:o,signingService:r,hostname:f,...d&&{signingRegion:d},...s[a]?.signingService&&{signingService:s[a].signingService}}}
const Y="AWS_DEFAULTS_MODE"
const Z="defaults_mode"
const X={environmentVariableSelector:e=>e[Y],configFileSelector:e=>e[Z],default:"legacy"}
const resolveDefaultsModeConfig=({region:e=loadConfig(G),defaultsMode:t=loadConfig(X)}={})=>memoize(async()=>{const n=typeof t==="function"?await t():t
switch(n?.toLowerCase()){case"auto":return resolveNodeDefaultsModeAuto(e)
case"in-region":case"cross-region":case"mobile":case"standard":case"legacy":return Promise.resolve(n?.toLocaleLowerCase())
case undefined:return Promise.resolve("legacy")
default:throw new Error(`Invalid parameter for "defaultsMode", expect ${L.join(", ")}, got ${n}`)}})
const resolveNodeDefaultsModeAuto=async e=>{if(e){const t=typeof e==="function"?await e():e
const n=await inferPhysicalRegion()
if(!n){return"standard"}if(t===n){return"in-region"}else{return"cross-region"}}return"standard"}
const inferPhysicalRegion=async()=>{if(process.env[M]&&(process.env[B]||process.env[U])){return process.env[B]??process.env[U]}return getInstanceMetadataRegion()}
t.CONFIG_PREFIX_SEPARATOR=g
t.CONFIG_USE_DUALSTACK_ENDPOINT=T
t.CONFIG_USE_FIPS_ENDPOINT=O
t.CredentialsProviderError=CredentialsProviderError
t.DEFAULT_PROFILE=p
t.DEFAULT_USE_DUALSTACK_ENDPOINT=R
t.DEFAULT_USE_FIPS_ENDPOINT=$
t.ENV_PROFILE=h
t.ENV_USE_DUALSTACK_ENDPOINT=A
t.ENV_USE_FIPS_ENDPOINT=N
t.NODE_REGION_CONFIG_FILE_OPTIONS=Q
t.NODE_REGION_CONFIG_OPTIONS=G
t.NODE_USE_DUALSTACK_ENDPOINT_CONFIG_OPTIONS=I
t.NODE_USE_FIPS_ENDPOINT_CONFIG_OPTIONS=_
t.ProviderError=ProviderError
t.REGION_ENV_NAME=J
t.REGION_INI_NAME=W
t.SelectorType=f
t.TokenProviderError=TokenProviderError
t.booleanSelector=booleanSelector
t.chain=chain
t.externalDataInterceptor=C
t.fromStatic=fromStatic
t.fromValue=fromValue
t.getHomeDir=getHomeDir
t.getProfileName=getProfileName
t.getRegionInfo=getRegionInfo
t.getSSOTokenFilepath=getSSOTokenFilepath
t.getSSOTokenFromFile=getSSOTokenFromFile
t.loadConfig=loadConfig
t.loadSharedConfigFiles=loadSharedConfigFiles
t.loadSsoSessionData=loadSsoSessionData
t.memoize=memoize
t.nodeDualstackConfigSelectors=x
t.nodeFipsConfigSelectors=D
t.numberSelector=numberSelector
t.parseKnownFiles=parseKnownFiles
t.readFile=readFile
t.resolveCustomEndpointsConfig=resolveCustomEndpointsConfig
t.resolveDefaultsModeConfig=resolveDefaultsModeConfig
t.resolveEndpointsConfig=resolveEndpointsConfig
t.resolveRegionConfig=resolveRegionConfig}),
56579:(function(e,t,n){const{Crc32:r}=n(99542)
const{hasOwn:s}=n(34534)
const{toHex:i,fromHex:o,toUtf8:a,fromUtf8:c}=n(92430)
const{Readable:u}=n(57075)
const{TypeRegistry:l}=n(26890)
class Int64{bytes
constructor(e){this.bytes=e
if(e.byteLength!==8){throw new Error("Int64 buffers must be exactly 8 bytes")}}static fromNumber(e){if(!Number.isFinite(e)){throw new Error(`${e} must be finite to represent as an Int64`)}if(e>=2**63||e<-0x8000000000000000){throw new Error(`${e} is too large (or, if negative, too small) to represent as an Int64`)}const t=new Uint8Array(8)
for(let n=7,r=Math.abs(Math.round(e));n>-1&&r>0;n--,r/=256){t[n]=r}if(e<0){negate(t)}return new Int64(t)}valueOf(){const e=this.bytes.slice(0)
const t=e[0]&128
if(t){negate(e)}return parseInt(i(e),16)*(t?-1:1)}toString(){return String(this.valueOf())}}function negate(e){for(let t=0;t<8;t++){e[t]^=255}for(let t=7;t>-1;t--){e[t]++
if(e[t]!==0){break}}}class HeaderMarshaller{toUtf8
fromUtf8
constructor(e,t){this.toUtf8=e
this.fromUtf8=t}format(e){const t=[]
for(const n in e){if(!s(e,n)){continue}const r=this.fromUtf8(n)
if(r.byteLength>255){throw new Error(`@smithy/core/event-streams - header name exceeds 255 bytes: ${r.byteLength}`)}t.push(Uint8Array.from([r.byteLength]),r,this.formatHeaderValue(e[n]))}const n=new Uint8Array(t.reduce((e,t)=>e+t.byteLength,0))
let r=0
for(const e of t){n.set(e,r)
r+=e.byteLength}return n}formatHeaderValue(e){switch(e.type){case"boolean":return Uint8Array.from([e.value?0:1])
case"byte":return Uint8Array.from([2,e.value])
case"short":const t=new DataView(new ArrayBuffer(3))
t.setUint8(0,3)
t.setInt16(1,e.value,false)
return new Uint8Array(t.buffer)
case"integer":const n=new DataView(new ArrayBuffer(5))
n.setUint8(0,4)
n.setInt32(1,e.value,false)
return new Uint8Array(n.buffer)
case"long":const r=new Uint8Array(9)
r[0]=5
r.set(e.value.bytes,1)
return r
case"binary":if(e.value.byteLength>v){throw new Error(`@smithy/core/event-streams - header value (binary) exceeds ${v} bytes: ${e.value.byteLength}`)}const s=new DataView(new ArrayBuffer(3+e.value.byteLength))
s.setUint8(0,6)
s.setUint16(1,e.value.byteLength,false)
const i=new Uint8Array(s.buffer)
i.set(e.value,3)
return i
case"string":const a=this.fromUtf8(e.value)
if(a.byteLength>v){throw new Error(`@smithy/core/event-streams - header value (string) exceeds ${v} bytes: ${a.byteLength}`)}const c=new DataView(new ArrayBuffer(3+a.byteLength))
c.setUint8(0,7)
c.setUint16(1,a.byteLength,false)
const u=new Uint8Array(c.buffer)
u.set(a,3)
return u
case"timestamp":const l=new Uint8Array(9)
l[0]=8
l.set(Int64.fromNumber(e.value.valueOf()).bytes,1)
return l
case"uuid":if(!E.test(e.value)){throw new Error(`Invalid UUID received: ${e.value}`)}const f=new Uint8Array(17)
f[0]=9
f.set(o(e.value.replace(/-/g,"")),1)
return f}}parse(e){const t={}
let n=0
const bytes=t=>{if(n+t>e.byteLength){throw new Error("@smithy/core/event-streams - header extends past the end of the header section")}return new Uint8Array(e.buffer,e.byteOffset+n,t)}
while(n<e.byteLength){const r=e.getUint8(n++)
const s=this.toUtf8(bytes(r))
n+=r
switch(e.getUint8(n++)){case 0:t[s]={type:d,value:true}
break
case 1:t[s]={type:d,value:false}
break
case 2:t[s]={type:h,value:e.getInt8(n++)}
break
case 3:t[s]={type:p,value:e.getInt16(n,false)}
n+=2
break
case 4:t[s]={type:m,value:e.getInt32(n,false)}
n+=4
break
case 5:t[s]={type:g,value:new Int64(bytes(8))}
n+=8
break
case 6:const r=e.getUint16(n,false)
n+=2
t[s]={type:y,value:bytes(r)}
n+=r
break
case 7:const o=e.getUint16(n,false)
n+=2
t[s]={type:S,value:this.toUtf8(bytes(o))}
n+=o
break
case 8:t[s]={type:w,value:new Date(new Int64(bytes(8)).valueOf())}
n+=8
break
case 9:const a=bytes(16)
n+=16
t[s]={type:b,value:`${i(a.subarray(0,4))}-${i(a.subarray(4,6))}-${i(a.subarray(6,8))}-${i(a.subarray(8,10))}-${i(a.subarray(10))}`}
break
default:throw new Error(`Unrecognized header type tag`)}}return t}}var f;(function(e){e[e["boolTrue"]=0]="boolTrue"
e[e["boolFalse"]=1]="boolFalse"
e[e["byte"]=2]="byte"
e[e["short"]=3]="short"
e[e["integer"]=4]="integer"
e[e["long"]=5]="long"
e[e["byteArray"]=6]="byteArray"
e[e["string"]=7]="string"
e[e["timestamp"]=8]="timestamp"
e[e["uuid"]=9]="uuid"})(f||(f={}))
const d="boolean"
const h="byte"
const p="short"
const m="integer"
const g="long"
const y="binary"
const S="string"
const w="timestamp"
const b="uuid"
const E=/^[a-f0-9]{8}-[a-f0-9]{4}-[a-f0-9]{4}-[a-f0-9]{4}-[a-f0-9]{12}$/
const v=32767
const C=4
const A=C*2
const T=4
const R=A+T*2
function splitMessage({byteLength:e,byteOffset:t,buffer:n}){if(e<R){throw new Error("Provided message too short to accommodate event stream message overhead")}const s=new DataView(n,t,e)
const i=s.getUint32(0,false)
if(e!==i){throw new Error("Reported message length does not match received message length")}const o=s.getUint32(C,false)
const a=s.getUint32(A,false)
const c=s.getUint32(e-T,false)
const u=new r
u.update(new Uint8Array(n,t,A))
if(a!==u.digestSync()){throw new Error(`The prelude checksum specified in the message (${a}) does not match the calculated CRC32 checksum (${u.digestSync()})`)}u.update(new Uint8Array(n,t+A,e-(A+T)))
if(c!==u.digestSync()){throw new Error(`The message checksum (${u.digestSync()}) did not match the expected value of ${c}`)}return{headers:new DataView(n,t+A+T,o),body:new Uint8Array(n,t+A+T+o,i-o-(A+T+T))}}class EventStreamCodec{headerMarshaller
messageBuffer
isEndOfStream
constructor(e,t){this.headerMarshaller=new HeaderMarshaller(e,t)
this.messageBuffer=[]
this.isEndOfStream=false}feed(e){this.messageBuffer.push(this.decode(e))}endOfStream(){this.isEndOfStream=true}getMessage(){const e=this.messageBuffer.pop()
const t=this.isEndOfStream
return{getMessage(){return e},isEndOfStream(){return t}}}getAvailableMessages(){const e=this.messageBuffer
this.messageBuffer=[]
const t=this.isEndOfStream
return{getMessages(){return e},isEndOfStream(){return t}}}encode({headers:e,body:t}){const n=this.headerMarshaller.format(e)
const s=n.byteLength+t.byteLength+16
const i=new Uint8Array(s)
const o=new DataView(i.buffer,i.byteOffset,i.byteLength)
const a=new r
o.setUint32(0,s,false)
o.setUint32(4,n.byteLength,false)
a.update(i.subarray(0,8))
o.setUint32(8,a.digestSync(),false)
i.set(n,12)
i.set(t,n.byteLength+12)
a.update(i.subarray(8,s-4))
o.setUint32(s-4,a.digestSync(),false)
return i}decode(e){const{headers:t,body:n}=splitMessage(e)
return{headers:this.headerMarshaller.parse(t),body:n}}formatHeaders(e){return this.headerMarshaller.format(e)}}class MessageDecoderStream{options
constructor(e){this.options=e}[Symbol.asyncIterator](){return this.asyncIterator()}async*asyncIterator(){for await(const e of this.options.inputStream){const t=this.options.decoder.decode(e)
yield t}}}class MessageEncoderStream{options
constructor(e){this.options=e}[Symbol.asyncIterator](){return this.asyncIterator()}async*asyncIterator(){for await(const e of this.options.messageStream){const t=this.options.encoder.encode(e)
yield t}if(this.options.includeEndFrame){yield new Uint8Array(0)}}}class SmithyMessageDecoderStream{options
constructor(e){this.options=e}[Symbol.asyncIterator](){return this.asyncIterator()}async*asyncIterator(){for await(const e of this.options.messageStream){const t=await this.options.deserializer(e)
if(t===undefined){continue}yield t}}}class SmithyMessageEncoderStream{options
constructor(e){this.options=e}[Symbol.asyncIterator](){return this.asyncIterator()}async*asyncIterator(){for await(const e of this.options.inputStream){const t=this.options.serializer(e)
yield t}}}function getChunkedStream(e){let t=0
let n=0
let r=null
let s=null
const allocateMessage=e=>{if(typeof e!=="number"){throw new Error("Attempted to allocate an event message where size was not a number: "+e)}t=e
n=4
r=new Uint8Array(e)
const s=new DataView(r.buffer)
s.setUint32(0,e,false)}
const iterator=async function*(){const i=e[Symbol.asyncIterator]()
while(true){const{value:e,done:o}=await i.next()
if(o){if(!t){return}else if(t===n){yield r}else{throw new Error("Truncated event message received.")}return}const a=e.length
let c=0
while(c<a){if(!r){const t=a-c
if(!s){s=new Uint8Array(4)}const r=Math.min(4-n,t)
s.set(e.slice(c,c+r),n)
n+=r
c+=r
if(n<4){break}allocateMessage(new DataView(s.buffer).getUint32(0,false))
s=null}const i=Math.min(t-n,a-c)
r.set(e.slice(c,c+i),n)
n+=i
c+=i
if(t&&t===n){yield r
r=null
t=0
n=0}}}}
return{[Symbol.asyncIterator]:iterator}}function getUnmarshalledStream(e,t){const n=getMessageUnmarshaller(t.deserializer,t.toUtf8)
return{[Symbol.asyncIterator]:async function*(){for await(const r of e){const e=t.eventStreamCodec.decode(r)
const s=await n(e)
if(s===undefined){continue}yield s}}}}function getMessageUnmarshaller(e,t){return async function(n){const{value:r}=n.headers[":message-type"]
if(r==="error"){const e=new Error(n.headers[":error-message"].value||"UnknownError")
e.name=n.headers[":error-code"].value
throw e}else if(r==="exception"){const r=n.headers[":exception-type"].value
const s={[r]:n}
const i=await e(s)
if(i.$unknown){const e=new Error(t(n.body))
e.name=r
throw e}throw i[r]}else if(r==="event"){const t={[n.headers[":event-type"].value]:n}
const r=await e(t)
if(r.$unknown){return}return r}else{throw Error(`Unrecognizable event type: ${n.headers[":event-type"].value}`)}}}let I=class EventStreamMarshaller{eventStreamCodec
utfEncoder
constructor({utf8Encoder:e,utf8Decoder:t}){this.eventStreamCodec=new EventStreamCodec(e,t)
this.utfEncoder=e}deserialize(e,t){const n=getChunkedStream(e)
return new SmithyMessageDecoderStream({messageStream:new MessageDecoderStream({inputStream:n,decoder:this.eventStreamCodec}),deserializer:getMessageUnmarshaller(t,this.utfEncoder)})}serialize(e,t){return new MessageEncoderStream({messageStream:new SmithyMessageEncoderStream({inputStream:e,serializer:t}),encoder:this.eventStreamCodec,includeEndFrame:true})}}
const eventStreamSerdeProvider$1=e=>new I(e)
class EventStreamMarshaller{universalMarshaller
constructor({utf8Encoder:e,utf8Decoder:t}){this.universalMarshaller=new I({utf8Decoder:t,utf8Encoder:e})}deserialize(e,t){const n=typeof e[Symbol.asyncIterator]==="function"?e:readableToIterable(e)
return this.universalMarshaller.deserialize(n,t)}serialize(e,t){return u.from(this.universalMarshaller.serialize(e,t))}}const eventStreamSerdeProvider=e=>new EventStreamMarshaller(e)
async function*readableToIterable(e){let t=false
let n=false
const r=new Array
e.on("error",e=>{if(!t){t=true}if(e){throw e}})
e.on("data",e=>{r.push(e)})
e.on("end",()=>{t=true})
while(!n){const e=await new Promise(e=>setTimeout(()=>e(r.shift()),0))
if(e){yield e}n=t&&r.length===0}}const readableStreamToIterable=e=>({[Symbol.asyncIterator]:async function*(){const t=e.getReader()
try{while(true){const{done:e,value:n}=await t.read()
if(e){return}yield n}}finally{t.releaseLock()}}})
const iterableToReadableStream=e=>{const t=e[Symbol.asyncIterator]()
return new ReadableStream({async pull(e){const{done:n,value:r}=await t.next()
if(n){return e.close()}e.enqueue(r)}})}
const resolveEventStreamSerdeConfig=e=>Object.assign(e,{eventStreamMarshaller:e.eventStreamSerdeProvider(e)})
class EventStreamSerde{marshaller
serializer
deserializer
serdeContext
defaultContentType
compositeErrorRegistry
constructor({marshaller:e,serializer:t,deserializer:n,serdeContext:r,defaultContentType:s,compositeErrorRegistry:i}){this.marshaller=e
this.serializer=t
this.deserializer=n
this.serdeContext=r
this.defaultContentType=s
this.compositeErrorRegistry=i}async serializeEventStream({eventStream:e,requestSchema:t,initialRequest:n,initialMessageType:r}){const i=this.marshaller
const o=t.getEventStreamMember()
const a=t.getMemberSchema(o)
const c=this.serializer
const u=this.defaultContentType
const l=Symbol("initialRequestMarker")
const f={async*[Symbol.asyncIterator](){if(n){const e={":event-type":{type:"string",value:r??"initial-request"},":message-type":{type:"string",value:"event"},":content-type":{type:"string",value:u}}
c.write(t,n)
const s=c.flush()
yield{[l]:true,headers:e,body:s}}for await(const t of e){yield t}}}
return i.serialize(f,e=>{if(e[l]){return{headers:e.headers,body:e.body}}let t=""
for(const n in e){if(!s(e,n)){continue}if(n!=="__type"){t=n
break}}const{additionalHeaders:n,body:r,eventType:i,explicitPayloadContentType:o,hasPayload:c}=this.writeEventBody(t,a,e)
const f=a.getMemberSchemas()[t]
const d=Boolean(f?.isStructSchema()&&f.getMergedTraits().error)
const h={...d?{":message-type":{type:"string",value:"exception"},":exception-type":{type:"string",value:i}}:{":event-type":{type:"string",value:i},":message-type":{type:"string",value:"event"}},...c?{":content-type":{type:"string",value:o??u}}:{},...n}
return{headers:h,body:r}})}async deserializeEventStream({response:e,responseSchema:t,initialResponseContainer:n,initialMessageType:r}){const i=this.marshaller
const o=t.getEventStreamMember()
const c=t.getMemberSchema(o)
const u=c.getMemberSchemas()
const l=Symbol("initialResponseMarker")
const f=i.deserialize(e.body,async e=>{let n=""
for(const t in e){if(!s(e,t)){continue}if(t!=="__type"){n=t
break}}const i=e[n].body
if(n===(r??"initial-response")){const e=await this.deserializer.read(t,i)
delete e[o]
return{[l]:true,...e}}else if(n in u){const t=u[n]
if(t.isStructSchema()){const r={}
let s=false
let o=false
for(const[c,u]of t.structIterator()){const{eventHeader:t,eventPayload:l}=u.getMergedTraits()
s=s||Boolean(t||l)
o=o||Boolean(l)
if(l){if(u.isBlobSchema()){r[c]=i}else if(u.isStringSchema()){r[c]=(this.serdeContext?.utf8Encoder??a)(i)}else if(u.isStructSchema()){r[c]=await this.deserializer.read(u,i)}}else if(t){const t=e[n].headers[c]?.value
if(t!=null){if(u.isNumericSchema()){if(t&&typeof t==="object"&&"bytes"in t){r[c]=BigInt(t.toString())}else{r[c]=Number(t)}}else{r[c]=t}}}}if(s&&!o&&i.byteLength>0){const e=await this.deserializer.read(t,i)
Object.assign(r,{...e,...r})}return{[n]:await this.readEventMember(t,i,s,r)}}return{[n]:await this.deserializer.read(t,i)}}else{return{$unknown:e}}})
const d=f[Symbol.asyncIterator]()
const h=await d.next()
if(h.done){return f}if(h.value?.[l]){if(!t){throw new Error("@smithy::core/protocols - initial-response event encountered in event stream but no response schema given.")}for(const e in h.value){if(!s(h.value,e)){continue}n[e]=h.value[e]}}return{async*[Symbol.asyncIterator](){if(!h?.value?.[l]){yield h.value}while(true){const{done:e,value:t}=await d.next()
if(e){break}yield t}}}}async readEventMember(e,t,n,r){let s
const i=e.getSchema()
if(Array.isArray(i)&&i[0]===-3){const e=i[1]
const t=l.for(e)
this.compositeErrorRegistry?.copyFrom(t)
s=(this.compositeErrorRegistry??t)?.getErrorCtor(i)}const o=n?r:t.byteLength===0?{}:await this.deserializer.read(e,t)
if(s){const t=o.message??o.Message??"Unknown"
const n={}
const r=e.getMergedTraits().error
if(r){n.$fault=r}return Object.assign(new s({}),n,{message:t},o)}return o}writeEventBody(e,t,n){const r=this.serializer
let s=e
let i=null
let o
let a=true
const u=(()=>{const n=t.getSchema()
return n[4].includes(e)})()
const l={}
if(!u){const[t,i]=n[e]
s=t
r.write(15,i)}else{const s=t.getMemberSchema(e)
if(s.isStructSchema()){for(const[t,r]of s.structIterator()){const{eventHeader:s,eventPayload:o}=r.getMergedTraits()
if(o){i=t}else if(s){const s=n[e][t]
let i="binary"
let o=s
if(r.isNumericSchema()){if((-2)**31<=s&&s<=2**31-1){i="integer"
o=Number(s)}else{i="long"
o=s==null?s:toInt64(s)}}else if(r.isTimestampSchema()){i="timestamp"}else if(r.isStringSchema()){i="string"}else if(r.isBooleanSchema()){i="boolean"}if(s!=null){l[t]={type:i,value:o}
delete n[e][t]}}}let t=false
for(const[,e]of s.structIterator()){if(!e.getMergedTraits().eventHeader){t=true
break}}if(!t){a=false}else if(i!==null){const t=s.getMemberSchema(i)
if(t.isBlobSchema()){o="application/octet-stream"}else if(t.isStringSchema()){o="text/plain"}r.write(t,n[e][i])}else{r.write(s,n[e])}}else if(s.isUnitSchema()){r.write(s,{})}else{throw new Error("@smithy/core/event-streams - non-struct member not supported in event stream union.")}}const f=a?r.flush()??new Uint8Array:new Uint8Array
const d=typeof f==="string"?(this.serdeContext?.utf8Decoder??c)(f):f
return{body:d,eventType:s,explicitPayloadContentType:o,additionalHeaders:l,hasPayload:a}}}function toInt64(e){if(typeof e==="bigint"){const t=new Uint8Array(8)
new DataView(t.buffer).setBigInt64(0,e)
return new Int64(t)}return Int64.fromNumber(e)}t.EventStreamCodec=EventStreamCodec
t.EventStreamMarshaller=EventStreamMarshaller
t.EventStreamSerde=EventStreamSerde
t.HeaderMarshaller=HeaderMarshaller
t.Int64=Int64
t.MessageDecoderStream=MessageDecoderStream
t.MessageEncoderStream=MessageEncoderStream
t.SmithyMessageDecoderStream=SmithyMessageDecoderStream
t.SmithyMessageEncoderStream=SmithyMessageEncoderStream
t.UniversalEventStreamMarshaller=I
t.eventStreamSerdeProvider=eventStreamSerdeProvider
t.getChunkedStream=getChunkedStream
t.getMessageUnmarshaller=getMessageUnmarshaller
t.getUnmarshalledStream=getUnmarshalledStream
t.iterableToReadableStream=iterableToReadableStream
t.readableStreamToIterable=readableStreamToIterable
t.resolveEventStreamSerdeConfig=resolveEventStreamSerdeConfig
t.universalEventStreamSerdeProvider=eventStreamSerdeProvider$1}),
62085:(function(e,t,n){const{CONFIG_PREFIX_SEPARATOR:r,booleanSelector:s,SelectorType:i,loadConfig:o}=n(47291)
const{toEndpointV1:a,getSmithyContext:c,normalizeProvider:u,isValidHostLabel:l,hasOwn:f}=n(34534)
t.isValidHostLabel=l
t.middlewareEndpointToEndpointV1=a
t.toEndpointV1=a
const{EndpointURLScheme:d}=n(90690)
const h="AWS_ENDPOINT_URL"
const p="endpoint_url"
const getEndpointUrlConfig=e=>({environmentVariableSelector:t=>{const n=e.split(" ").map(e=>e.toUpperCase())
const r=t[[h,...n].join("_")]
if(r){return r}const s=t[h]
if(s){return s}return undefined},configFileSelector:(t,n)=>{if(t.services){const s=["services",t.services].join(r)
if(!n||!n[s]){throw new Error(`The services section "${t.services}" specified in the profile is not present in the shared configuration file.`)}const i=n[s]
const o=e.split(" ").map(e=>e.toLowerCase())
const a=i[[o.join("_"),p].join(r)]
if(a){return a}}const s=t[p]
if(s){return s}return undefined},default:undefined})
const m="AWS_IGNORE_CONFIGURED_ENDPOINT_URLS"
const g="ignore_configured_endpoint_urls"
const y={environmentVariableSelector:e=>s(e,m,i.ENV),configFileSelector:e=>s(e,g,i.CONFIG),default:false}
const getEndpointFromConfig=async e=>{const t=await o(y)()
if(t){return undefined}return o(getEndpointUrlConfig(e??""))()}
const resolveParamsForS3=async e=>{const t=e?.Bucket||""
if(typeof e.Bucket==="string"){e.Bucket=t.replace(/#/g,encodeURIComponent("#")).replace(/\?/g,encodeURIComponent("?"))}if(isArnBucketName(t)){if(e.ForcePathStyle===true){throw new Error("Path-style addressing cannot be used with ARN buckets")}}else if(!isDnsCompatibleBucketName(t)||t.indexOf(".")!==-1&&!String(e.Endpoint).startsWith("http:")||t.toLowerCase()!==t||t.length<3){e.ForcePathStyle=true}if(e.DisableMultiRegionAccessPoints){e.disableMultiRegionAccessPoints=true
e.DisableMRAP=true}return e}
const S=/^[a-z0-9][a-z0-9.-]{1,61}[a-z0-9]$/
const w=/(\d+\.){3}\d+/
const b=/\.\./
const isDnsCompatibleBucketName=e=>S.test(e)&&!w.test(e)&&!b.test(e)
const isArnBucketName=e=>{const[t,n,r,,,s]=e.split(":")
const i=t==="arn"&&e.split(":").length>=6
const o=Boolean(i&&n&&r&&s)
if(i&&!o){throw new Error(`Invalid ARN: ${e} was an invalid ARN.`)}return o}
const createConfigValueProvider=(e,t,n,r=false)=>{const configProvider=async()=>{let s
if(r){const r=n.clientContextParams
const i=r?.[e]
s=i??n[e]??n[t]}else{s=n[e]??n[t]}if(typeof s==="function"){return s()}return s}
if(e==="credentialScope"||t==="CredentialScope"){return async()=>{const e=typeof n.credentials==="function"?await n.credentials():n.credentials
const t=e?.credentialScope??e?.CredentialScope
return t}}if(e==="accountId"||t==="AccountId"){return async()=>{const e=typeof n.credentials==="function"?await n.credentials():n.credentials
const t=e?.accountId??e?.AccountId
return t}}if(e==="endpoint"||t==="endpoint"){return async()=>{if(n.isCustomEndpoint===false){return undefined}const e=await configProvider()
if(e&&typeof e==="object"){if("url"in e){return e.url.href}if("hostname"in e){const{protocol:t,hostname:n,port:r,path:s}=e
return`${t}//${n}${r?":"+r:""}${s}`}}return e}}return configProvider}
function bindGetEndpointFromInstructions(e){return async(t,n,r,s)=>{if(!r.isCustomEndpoint&&!r.ignoreConfiguredEndpointUrls){let t
if(r.serviceConfiguredEndpoint){t=await r.serviceConfiguredEndpoint()}else{t=await e(r.serviceId)}if(t){r.endpoint=()=>Promise.resolve(a(t))
r.isCustomEndpoint=true
s?.logger?.debug?.(`@smithy/core/endpoints - resolved endpoint from config: ${t}`)}}const i=await resolveParams(t,n,r)
if(typeof r.endpointProvider!=="function"){throw new Error("config.endpointProvider is not set.")}const o=r.endpointProvider(i,s)
if(r.isCustomEndpoint&&r.endpoint){const e=await r.endpoint()
if(e?.headers){o.headers??={}
for(const[t,n]of Object.entries(e.headers)){o.headers[t]=Array.isArray(n)?n:[n]}}}return o}}const resolveParams=async(e,t,n)=>{const r={}
const s=t?.getEndpointParameterInstructions?.()||{}
for(const[t,i]of Object.entries(s)){switch(i.type){case"staticContextParams":r[t]=i.value
break
case"contextParams":r[t]=e[i.name]
break
case"clientContextParams":case"builtInParams":r[t]=await createConfigValueProvider(i.name,t,n,i.type!=="builtInParams")()
break
case"operationContextParams":r[t]=i.get(e)
break
default:throw new Error("Unrecognized endpoint parameter instruction: "+JSON.stringify(i))}}if(Object.keys(s).length===0){Object.assign(r,n)}if(String(n.serviceId).toLowerCase()==="s3"){await resolveParamsForS3(r)}return r}
function setFeature(e,t,n){if(!e.__smithy_context){e.__smithy_context={features:{}}}else if(!e.__smithy_context.features){e.__smithy_context.features={}}e.__smithy_context.features[t]=n}function bindEndpointMiddleware(e){const t=bindGetEndpointFromInstructions(e)
return({config:e,instructions:n})=>(r,s)=>async i=>{if(e.isCustomEndpoint){setFeature(s,"ENDPOINT_OVERRIDE","N")}const o=await t(i.input,{getEndpointParameterInstructions(){return n}},{...e},s)
s.endpointV2=o
s.authSchemes=o.properties?.authSchemes
const a=s.authSchemes?.[0]
if(a){s["signing_region"]=a.signingRegion
s["signing_service"]=a.signingName
const e=c(s)
const t=e?.selectedHttpAuthScheme?.httpAuthOption
if(t){t.signingProperties=Object.assign(t.signingProperties||{},{signing_region:a.signingRegion,signingRegion:a.signingRegion,signing_service:a.signingName,signingName:a.signingName,signingRegionSet:a.signingRegionSet},a.properties)}}return r({...i})}}const E={name:"serializerMiddleware"}
const v={step:"serialize",tags:["ENDPOINT_PARAMETERS","ENDPOINT_V2","ENDPOINT"],name:"endpointV2Middleware",override:true,relation:"before",toMiddleware:E.name}
function bindGetEndpointPlugin(e){const t=bindEndpointMiddleware(e)
return(e,n)=>({applyToStack:r=>{r.addRelativeTo(t({config:e,instructions:n}),v)}})}function bindResolveEndpointConfig(e){return t=>{const n=t.tls??true
const{endpoint:r,useDualstackEndpoint:s,useFipsEndpoint:i}=t
const o=r!=null?async()=>a(await u(r)()):undefined
const c=!!r
const l=Object.assign(t,{endpoint:o,tls:n,isCustomEndpoint:c,useDualstackEndpoint:u(s??false),useFipsEndpoint:u(i??false),ignoreConfiguredEndpointUrls:!!t.ignoreConfiguredEndpointUrls})
let f=undefined
l.serviceConfiguredEndpoint=async()=>{if(t.serviceId&&!f){f=e(t.serviceId)}return f}
return l}}class BinaryDecisionDiagram{nodes
root
conditions
results
constructor(e,t,n,r){this.nodes=e
this.root=t
this.conditions=n
this.results=r}static from(e,t,n,r){return new BinaryDecisionDiagram(e,t,n,r)}}class EndpointCache{capacity
data=new Map
parameters=[]
constructor({size:e,params:t}){this.capacity=e??50
if(t){this.parameters=t}}get(e,t){const n=this.hash(e)
if(n===false){return t()}if(!this.data.has(n)){if(this.data.size>this.capacity+10){const e=this.data.keys()
let t=0
while(true){const{value:n,done:r}=e.next()
this.data.delete(n)
if(r||++t>10){break}}}this.data.set(n,t())}return this.data.get(n)}size(){return this.data.size}hash(e){let t=""
const{parameters:n}=this
if(n.length===0){return false}for(const r of n){const n=e[r]
const s=n==null?"\0":String(n)
if(s.includes("|;")){return false}t+=s+"|;"}return t}}class EndpointError extends Error{constructor(e){super(e)
this.name="EndpointError"}}const C="endpoints"
function toDebugString(e){if(typeof e!=="object"||e==null){return e}if("ref"in e){return`$${toDebugString(e.ref)}`}if("fn"in e){return`${e.fn}(${(e.argv||[]).map(toDebugString).join(", ")})`}return JSON.stringify(e,null,2)}const A={}
const booleanEquals=(e,t)=>e===t
function coalesce(...e){for(const t of e){if(t!=null){return t}}return undefined}const getAttrPathList=e=>{const t=e.split(".")
const n=[]
for(const r of t){const t=r.indexOf("[")
if(t!==-1){if(r.indexOf("]")!==r.length-1){throw new EndpointError(`Path: '${e}' does not end with ']'`)}const s=r.slice(t+1,-1)
if(Number.isNaN(parseInt(s))){throw new EndpointError(`Invalid array index: '${s}' in path: '${e}'`)}if(t!==0){n.push(r.slice(0,t))}n.push(s)}else{n.push(r)}}return n}
const getAttr=(e,t)=>getAttrPathList(t).reduce((n,r)=>{if(typeof n!=="object"){throw new EndpointError(`Index '${r}' in '${t}' not found in '${JSON.stringify(e)}'`)}else if(Array.isArray(n)){const e=parseInt(r)
return n[e<0?n.length+e:e]}return n[r]},e)
const isSet=e=>e!=null
function ite(e,t,n){return e?t:n}const not=e=>!e
const T=new RegExp(`^(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]\\d|\\d)(?:\\.(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]\\d|\\d)){3}$`)
const isIpAddress=e=>T.test(e)||e.startsWith("[")&&e.endsWith("]")
const R={[d.HTTP]:80,[d.HTTPS]:443}
const parseURL=e=>{const t=(()=>{try{if(e instanceof URL){return e}if(typeof e==="object"&&"hostname"in e){const{hostname:t,port:n,protocol:r="",path:s="",query:i={}}=e
const o=new URL(`${r}//${t}${n?`:${n}`:""}${s}`)
o.search=Object.entries(i).map(([e,t])=>`${e}=${t}`).join("&")
return o}return new URL(e)}catch(e){return null}})()
if(!t){console.error(`Unable to parse ${JSON.stringify(e)} as a whatwg URL.`)
return null}const n=t.href
const{host:r,hostname:s,pathname:i,protocol:o,search:a}=t
if(a){return null}const c=o.slice(0,-1)
if(!Object.values(d).includes(c)){return null}const u=isIpAddress(s)
const l=n.includes(`${r}:${R[c]}`)||typeof e==="string"&&e.includes(`${r}:${R[c]}`)
const f=`${r}${l?`:${R[c]}`:``}`
return{scheme:c,authority:f,path:i,normalizedPath:i.endsWith("/")?i:`${i}/`,isIp:u}}
function split(e,t,n){if(n===1){return[e]}if(e===""){return[""]}const r=e.split(t)
if(n===0){return r}return r.slice(0,n-1).concat(r.slice(1).join(t))}const stringEquals=(e,t)=>e===t
const substring=(e,t,n,r)=>{if(e==null||t>=n||e.length<n||/[^\u0000-\u007f]/.test(e)){return null}if(!r){return e.substring(t,n)}return e.substring(e.length-n,e.length-t)}
const uriEncode=e=>encodeURIComponent(e).replace(/[!*'()]/g,e=>`%${e.charCodeAt(0).toString(16).toUpperCase()}`)
const I={booleanEquals:booleanEquals,coalesce:coalesce,getAttr:getAttr,isSet:isSet,isValidHostLabel:l,ite:ite,not:not,parseURL:parseURL,split:split,stringEquals:stringEquals,substring:substring,uriEncode:uriEncode}
const evaluateTemplate=(e,t)=>{const n=[]
const{referenceRecord:r,endpointParams:s}=t
let i=0
while(i<e.length){const t=e.indexOf("{",i)
if(t===-1){n.push(e.slice(i))
break}n.push(e.slice(i,t))
const o=e.indexOf("}",t)
if(o===-1){n.push(e.slice(t))
break}if(e[t+1]==="{"&&e[o+1]==="}"){n.push(e.slice(t+1,o))
i=o+2}const a=e.substring(t+1,o)
if(a.includes("#")){const[e,t]=a.split("#")
n.push(getAttr(r[e]??s[e],t))}else{n.push(r[a]??s[a])}i=o+1}return n.join("")}
const getReferenceValue=({ref:e},t)=>t.referenceRecord[e]??t.endpointParams[e]
const evaluateExpression=(e,t,n)=>{if(typeof e==="string"){return evaluateTemplate(e,n)}else if(e["fn"]){return x.callFunction(e,n)}else if(e["ref"]){return getReferenceValue(e,n)}throw new EndpointError(`'${t}': ${String(e)} is not a string, function or reference.`)}
const callFunction=({fn:e,argv:t},n)=>{const r=Array(t.length)
for(let e=0;e<r.length;++e){const s=t[e]
if(typeof s==="boolean"||typeof s==="number"){r[e]=s}else{r[e]=x.evaluateExpression(s,"arg",n)}}const s=e.indexOf(".")
if(s!==-1){const t=A[e.slice(0,s)]
const n=t?.[e.slice(s+1)]
if(typeof n==="function"){return n(...r)}}const i=I[e]
if(typeof i==="function"){return i(...r)}throw new Error(`function ${e} not loaded in endpointFunctions.`)}
const x={evaluateExpression:evaluateExpression,callFunction:callFunction}
const evaluateCondition=(e,t)=>{const{assign:n}=e
if(n&&n in t.referenceRecord){throw new EndpointError(`'${n}' is already defined in Reference Record.`)}const r=callFunction(e,t)
t.logger?.debug?.(`${C} evaluateCondition: ${toDebugString(e)} = ${toDebugString(r)}`)
const s=r===""?true:!!r
if(n!=null){return{result:s,toAssign:{name:n,value:r}}}return{result:s}}
const getEndpointHeaders=(e,t)=>Object.entries(e??{}).reduce((e,[n,r])=>{e[n]=r.map(e=>{const r=evaluateExpression(e,"Header value entry",t)
if(typeof r!=="string"){throw new EndpointError(`Header '${n}' value '${r}' is not a string`)}return r})
return e},{})
const getEndpointProperties=(e,t)=>Object.entries(e).reduce((e,[n,r])=>{e[n]=N.getEndpointProperty(r,t)
return e},{})
const getEndpointProperty=(e,t)=>{if(Array.isArray(e)){return e.map(e=>getEndpointProperty(e,t))}switch(typeof e){case"string":return evaluateTemplate(e,t)
case"object":if(e===null){throw new EndpointError(`Unexpected endpoint property: ${e}`)}return N.getEndpointProperties(e,t)
case"boolean":return e
default:throw new EndpointError(`Unexpected endpoint property type: ${typeof e}`)}}
const N={getEndpointProperty:getEndpointProperty,getEndpointProperties:getEndpointProperties}
const getEndpointUrl=(e,t)=>{const n=evaluateExpression(e,"Endpoint URL",t)
if(typeof n==="string"){try{return new URL(n)}catch(e){console.error(`Failed to construct URL with ${n}`,e)
throw e}}throw new EndpointError(`Endpoint URL must be a string, got ${typeof n}`)}
const O=1e8
const decideEndpoint=(e,t)=>{const{nodes:n,root:r,results:s,conditions:i}=e
let o=r
const a={}
const c={referenceRecord:a,endpointParams:t.endpointParams,logger:t.logger}
while(o!==1&&o!==-1&&o<O){const e=3*(Math.abs(o)-1)
const[t,r,s]=[n[e],n[e+1],n[e+2]]
const[u,l,f]=i[t]
const d=evaluateCondition({fn:u,assign:f,argv:l},c)
if(d.toAssign){const{name:e,value:t}=d.toAssign
a[e]=t}o=o>=0===d.result?r:s}if(o>=O){const e=s[o-O]
if(e[0]===-1){const[,t]=e
throw new EndpointError(evaluateExpression(t,"Error",c))}const[t,n,r]=e
return{url:getEndpointUrl(t,c),properties:getEndpointProperties(n,c),headers:getEndpointHeaders(r??{},c)}}throw new EndpointError(`No matching endpoint.`)}
const evaluateConditions=(e=[],t)=>{const n={}
const r={...t,referenceRecord:{...t.referenceRecord}}
let s=false
for(const i of e){const{result:e,toAssign:o}=evaluateCondition(i,r)
if(!e){return{result:e}}if(o){s=true
n[o.name]=o.value
r.referenceRecord[o.name]=o.value
t.logger?.debug?.(`${C} assign: ${o.name} := ${toDebugString(o.value)}`)}}if(s){return{result:true,referenceRecord:n}}return{result:true}}
const evaluateEndpointRule=(e,t)=>{const{conditions:n,endpoint:r}=e
const{result:s,referenceRecord:i}=evaluateConditions(n,t)
if(!s){return}const o=i?{...t,referenceRecord:{...t.referenceRecord,...i}}:t
const{url:a,properties:c,headers:u}=r
t.logger?.debug?.(`${C} Resolving endpoint from template: ${toDebugString(r)}`)
const l={url:getEndpointUrl(a,o)}
if(u!=null){l.headers=getEndpointHeaders(u,o)}if(c!=null){l.properties=getEndpointProperties(c,o)}return l}
const evaluateErrorRule=(e,t)=>{const{conditions:n,error:r}=e
const{result:s,referenceRecord:i}=evaluateConditions(n,t)
if(!s){return}const o=i?{...t,referenceRecord:{...t.referenceRecord,...i}}:t
throw new EndpointError(evaluateExpression(r,"Error",o))}
const evaluateRules=(e,t)=>{for(const n of e){if(n.type==="endpoint"){const e=evaluateEndpointRule(n,t)
if(e){return e}}else if(n.type==="error"){evaluateErrorRule(n,t)}else if(n.type==="tree"){const e=$.evaluateTreeRule(n,t)
if(e){return e}}else{throw new EndpointError(`Unknown endpoint rule: ${n}`)}}throw new EndpointError(`Rules evaluation failed`)}
const evaluateTreeRule=(e,t)=>{const{conditions:n,rules:r}=e
const{result:s,referenceRecord:i}=evaluateConditions(n,t)
if(!s){return}const o=i?{...t,referenceRecord:{...t.referenceRecord,...i}}:t
return $.evaluateRules(r,o)}
const $={evaluateRules:evaluateRules,evaluateTreeRule:evaluateTreeRule}
const resolveEndpoint=(e,t)=>{const{endpointParams:n,logger:r}=t
const{parameters:s,rules:i}=e
t.logger?.debug?.(`${C} Initial EndpointParams: ${toDebugString(n)}`)
for(const e in s){if(!f(s,e)){continue}const t=s[e]
const r=n[e]
if(r==null&&t.default!=null){n[e]=t.default
continue}if(t.required&&r==null){throw new EndpointError(`Missing required parameter: '${e}'`)}}const o=evaluateRules(i,{endpointParams:n,logger:r,referenceRecord:{}})
t.logger?.debug?.(`${C} Resolved endpoint: ${toDebugString(o)}`)
return o}
const resolveEndpointRequiredConfig=e=>{const{endpoint:t}=e
if(t===undefined){e.endpoint=async()=>{throw new Error("@smithy/middleware-endpoint: (default endpointRuleSet) endpoint is not set - you must configure an endpoint.")}}return e}
const _=bindGetEndpointFromInstructions(getEndpointFromConfig)
const D=bindResolveEndpointConfig(getEndpointFromConfig)
const M=bindEndpointMiddleware(getEndpointFromConfig)
const B=bindGetEndpointPlugin(getEndpointFromConfig)
t.BinaryDecisionDiagram=BinaryDecisionDiagram
t.EndpointCache=EndpointCache
t.EndpointError=EndpointError
t.customEndpointFunctions=A
t.decideEndpoint=decideEndpoint
t.endpointMiddleware=M
t.endpointMiddlewareOptions=v
t.getEndpointFromInstructions=_
t.getEndpointPlugin=B
t.isIpAddress=isIpAddress
t.resolveEndpoint=resolveEndpoint
t.resolveEndpointConfig=D
t.resolveEndpointRequiredConfig=resolveEndpointRequiredConfig
t.resolveParams=resolveParams}),
75118:(function(e,t,n){const{hasOwn:r,fromUtf8:s,fromHex:i,toHex:o,writeKey:a,toUint8Array:c,isArrayBuffer:u}=n(92430)
const{normalizeProvider:l}=n(92658)
const{escapeUri:f,HttpRequest:d}=n(93422)
class HeaderFormatter{format(e){const t=[]
for(const n in e){if(!r(e,n)){continue}const i=s(n)
t.push(Uint8Array.from([i.byteLength]),i,this.formatHeaderValue(e[n]))}const n=new Uint8Array(t.reduce((e,t)=>e+t.byteLength,0))
let i=0
for(const e of t){n.set(e,i)
i+=e.byteLength}return n}formatHeaderValue(e){switch(e.type){case"boolean":return Uint8Array.from([e.value?0:1])
case"byte":return Uint8Array.from([2,e.value])
case"short":const t=new DataView(new ArrayBuffer(3))
t.setUint8(0,3)
t.setInt16(1,e.value,false)
return new Uint8Array(t.buffer)
case"integer":const n=new DataView(new ArrayBuffer(5))
n.setUint8(0,4)
n.setInt32(1,e.value,false)
return new Uint8Array(n.buffer)
case"long":const r=new Uint8Array(9)
r[0]=5
r.set(e.value.bytes,1)
return r
case"binary":const o=new DataView(new ArrayBuffer(3+e.value.byteLength))
o.setUint8(0,6)
o.setUint16(1,e.value.byteLength,false)
const a=new Uint8Array(o.buffer)
a.set(e.value,3)
return a
case"string":const c=s(e.value)
const u=new DataView(new ArrayBuffer(3+c.byteLength))
u.setUint8(0,7)
u.setUint16(1,c.byteLength,false)
const l=new Uint8Array(u.buffer)
l.set(c,3)
return l
case"timestamp":const f=new Uint8Array(9)
f[0]=8
f.set(Int64.fromNumber(e.value.valueOf()).bytes,1)
return f
case"uuid":if(!p.test(e.value)){throw new Error(`Invalid UUID received: ${e.value}`)}const d=new Uint8Array(17)
d[0]=9
d.set(i(e.value.replace(/-/g,"")),1)
return d}}}var h;(function(e){e[e["boolTrue"]=0]="boolTrue"
e[e["boolFalse"]=1]="boolFalse"
e[e["byte"]=2]="byte"
e[e["short"]=3]="short"
e[e["integer"]=4]="integer"
e[e["long"]=5]="long"
e[e["byteArray"]=6]="byteArray"
e[e["string"]=7]="string"
e[e["timestamp"]=8]="timestamp"
e[e["uuid"]=9]="uuid"})(h||(h={}))
const p=/^[a-f0-9]{8}-[a-f0-9]{4}-[a-f0-9]{4}-[a-f0-9]{4}-[a-f0-9]{12}$/
class Int64{bytes
constructor(e){this.bytes=e
if(e.byteLength!==8){throw new Error("Int64 buffers must be exactly 8 bytes")}}static fromNumber(e){if(e>0x8000000000000000||e<-0x8000000000000000){throw new Error(`${e} is too large (or, if negative, too small) to represent as an Int64`)}const t=new Uint8Array(8)
for(let n=7,r=Math.abs(Math.round(e));n>-1&&r>0;n--,r/=256){t[n]=r}if(e<0){negate(t)}return new Int64(t)}valueOf(){const e=this.bytes.slice(0)
const t=e[0]&128
if(t){negate(e)}return parseInt(o(e),16)*(t?-1:1)}toString(){return String(this.valueOf())}}function negate(e){for(let t=0;t<8;t++){e[t]^=255}for(let t=7;t>-1;t--){e[t]++
if(e[t]!==0){break}}}const m="X-Amz-Algorithm"
const g="X-Amz-Credential"
const y="X-Amz-Date"
const S="X-Amz-SignedHeaders"
const w="X-Amz-Expires"
const b="X-Amz-Signature"
const E="X-Amz-Security-Token"
const v="X-Amz-Region-Set"
const C="authorization"
const A=y.toLowerCase()
const T="date"
const R=[C,A,T]
const I=b.toLowerCase()
const x="x-amz-content-sha256"
const N=E.toLowerCase()
const O="host"
const $={authorization:true,"cache-control":true,connection:true,expect:true,from:true,"keep-alive":true,"max-forwards":true,pragma:true,referer:true,te:true,trailer:true,"transfer-encoding":true,upgrade:true,"user-agent":true,"x-amzn-trace-id":true}
const _=/^proxy-/
const D=/^sec-/
const M=[/^proxy-/i,/^sec-/i]
const B="AWS4-HMAC-SHA256"
const U="AWS4-ECDSA-P256-SHA256"
const P="AWS4-HMAC-SHA256-PAYLOAD"
const L="UNSIGNED-PAYLOAD"
const H=50
const k="aws4_request"
const z=60*60*24*7
const getCanonicalQuery=({query:e={}})=>{const t=[]
const n={}
for(const s in e){if(!r(e,s)){continue}if(s.toLowerCase()===I){continue}const i=f(s)
t.push(i)
if(i==="__proto__"){a(n)}const o=e[s]
if(typeof o==="string"){n[i]=`${i}=${f(o)}`}else if(Array.isArray(o)){n[i]=o.slice(0).reduce((e,t)=>e.concat([`${i}=${f(t)}`]),[]).sort().join("&")}}return t.sort().map(e=>n[e]).filter(e=>e).join("&")}
const iso8601=e=>toDate(e).toISOString().replace(/\.\d{3}Z$/,"Z")
const toDate=e=>{if(typeof e==="number"){return new Date(e*1e3)}if(typeof e==="string"){if(Number(e)){return new Date(Number(e)*1e3)}return new Date(e)}return e}
class SignatureV4Base{service
regionProvider
credentialProvider
sha256
uriEscapePath
applyChecksum
constructor({applyChecksum:e,credentials:t,region:n,service:r,sha256:s,uriEscapePath:i=true}){this.service=r
this.sha256=s
this.uriEscapePath=i
this.applyChecksum=typeof e==="boolean"?e:true
this.regionProvider=l(n)
this.credentialProvider=l(t)}createCanonicalRequest(e,t,n){const r=Object.keys(t).sort()
return`${e.method}\n${this.getCanonicalPath(e)}\n${getCanonicalQuery(e)}\n${r.map(e=>`${e}:${t[e]}`).join("\n")}\n\n${r.join(";")}\n${n}`}async createStringToSign(e,t,n,r){const s=new this.sha256
s.update(c(n))
const i=await s.digest()
return`${r}\n${e}\n${t}\n${o(i)}`}getCanonicalPath({path:e}){if(this.uriEscapePath){const t=[]
for(const n of e.split("/")){if(n?.length===0){continue}if(n==="."){continue}if(n===".."){t.pop()}else{t.push(n)}}const n=`${e?.startsWith("/")?"/":""}${t.join("/")}${t.length>0&&e?.endsWith("/")?"/":""}`
const r=f(n)
return r.replace(/%2F/g,"/")}return e}validateResolvedCredentials(e){if(typeof e!=="object"||typeof e.accessKeyId!=="string"||typeof e.secretAccessKey!=="string"){throw new Error("Resolved credential object is not valid")}}formatDate(e){const t=iso8601(e).replace(/[-:]/g,"")
return{longDate:t,shortDate:t.slice(0,8)}}getCanonicalHeaderList(e){return Object.keys(e).sort().join(";")}}const j={}
const F=[]
const createScope=(e,t,n)=>`${e}/${t}/${n}/${k}`
const getSigningKey=async(e,t,n,r,s)=>{const i=await hmac(e,t.secretAccessKey,t.accessKeyId)
const a=`${n}:${r}:${s}:${o(i)}:${t.sessionToken}`
if(a in j){return j[a]}F.push(a)
while(F.length>H){delete j[F.shift()]}let c=`AWS4${t.secretAccessKey}`
for(const t of[n,r,s,k]){c=await hmac(e,c,t)}return j[a]=c}
const clearCredentialCache=()=>{F.length=0
Object.keys(j).forEach(e=>{delete j[e]})}
const hmac=(e,t,n)=>{const r=new e(t)
r.update(c(n))
return r.digest()}
const getCanonicalHeaders=({headers:e},t,n)=>{const s={}
for(const i of Object.keys(e).sort()){if(e[i]==undefined){continue}const o=i.toLowerCase()
if(r($,o)||t?.has(o)||_.test(o)||D.test(o)){if(!n||n&&!n.has(o)){continue}}if(o==="__proto__"){a(s)}s[o]=e[i].replace(/[\r\n]/g," ").replace(/[ \t]+/g," ").replace(/^ | $/g,"")}return s}
const getPayloadHash=async({headers:e,body:t},n)=>{for(const t in e){if(!r(e,t)){continue}if(t.toLowerCase()===x){return e[t]}}if(t==undefined){return"e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855"}else if(typeof t==="string"||ArrayBuffer.isView(t)||u(t)){const e=new n
e.update(c(t))
return o(await e.digest())}return L}
const hasHeader=(e,t)=>{e=e.toLowerCase()
for(const n in t){if(!r(t,n)){continue}if(e===n.toLowerCase()){return true}}return false}
const moveHeadersToQuery=(e,t={})=>{const{headers:n,query:s={}}=d.clone(e)
for(const e in n){if(!r(n,e)){continue}const i=e.toLowerCase()
if(i.slice(0,6)==="x-amz-"&&!t.unhoistableHeaders?.has(i)||t.hoistableHeaders?.has(i)){s[e]=n[e]
delete n[e]}}return{...e,headers:n,query:s}}
const prepareRequest=e=>{e=d.clone(e)
for(const t in e.headers){if(!r(e.headers,t)){continue}if(R.indexOf(t.toLowerCase())>-1){delete e.headers[t]}}return e}
class SignatureV4 extends SignatureV4Base{headerFormatter=new HeaderFormatter
constructor({applyChecksum:e,credentials:t,region:n,service:r,sha256:s,uriEscapePath:i=true}){super({applyChecksum:e,credentials:t,region:n,service:r,sha256:s,uriEscapePath:i})}async presign(e,t={}){const{signingDate:n=new Date,expiresIn:r=3600,unsignableHeaders:s,unhoistableHeaders:i,signableHeaders:o,hoistableHeaders:a,signingRegion:c,signingService:u}=t
const l=await this.credentialProvider()
this.validateResolvedCredentials(l)
const f=c??await this.regionProvider()
const{longDate:d,shortDate:h}=this.formatDate(n)
if(r>z){return Promise.reject("Signature version 4 presigned URLs"+" must have an expiration date less than one week in"+" the future")}const p=createScope(h,f,u??this.service)
const v=moveHeadersToQuery(prepareRequest(e),{unhoistableHeaders:i,hoistableHeaders:a})
if(l.sessionToken){v.query[E]=l.sessionToken}v.query[m]=B
v.query[g]=`${l.accessKeyId}/${p}`
v.query[y]=d
v.query[w]=r.toString(10)
const C=getCanonicalHeaders(v,s,o)
v.query[S]=this.getCanonicalHeaderList(C)
v.query[b]=await this.getSignature(d,p,this.getSigningKey(l,f,h,u),this.createCanonicalRequest(v,C,await getPayloadHash(e,this.sha256)))
return v}async sign(e,t){if(typeof e==="string"){return this.signString(e,t)}else if(e.headers&&e.payload){return this.signEvent(e,t)}else if(e.message){return this.signMessage(e,t)}else{return this.signRequest(e,t)}}async signEvent({headers:e,payload:t},{signingDate:n=new Date,priorSignature:r,signingRegion:s,signingService:i,eventStreamCredentials:a}){const c=s??await this.regionProvider()
const{shortDate:u,longDate:l}=this.formatDate(n)
const f=createScope(u,c,i??this.service)
const d=await getPayloadHash({headers:{},body:t},this.sha256)
const h=new this.sha256
h.update(e)
const p=o(await h.digest())
const m=[P,l,f,r,p,d].join("\n")
return this.signString(m,{signingDate:n,signingRegion:c,signingService:i,eventStreamCredentials:a})}async signMessage(e,{signingDate:t=new Date,signingRegion:n,signingService:r,eventStreamCredentials:s}){const i=this.signEvent({headers:this.headerFormatter.format(e.message.headers),payload:e.message.body},{signingDate:t,signingRegion:n,signingService:r,priorSignature:e.priorSignature,eventStreamCredentials:s})
return i.then(t=>({message:e.message,signature:t}))}async signString(e,{signingDate:t=new Date,signingRegion:n,signingService:r,eventStreamCredentials:s}={}){const i=s??await this.credentialProvider()
this.validateResolvedCredentials(i)
const a=n??await this.regionProvider()
const{shortDate:u}=this.formatDate(t)
const l=new this.sha256(await this.getSigningKey(i,a,u,r))
l.update(c(e))
return o(await l.digest())}async signRequest(e,{signingDate:t=new Date,signableHeaders:n,unsignableHeaders:r,signingRegion:s,signingService:i}={}){const o=await this.credentialProvider()
this.validateResolvedCredentials(o)
const a=s??await this.regionProvider()
const c=prepareRequest(e)
const{longDate:u,shortDate:l}=this.formatDate(t)
const f=createScope(l,a,i??this.service)
c.headers[A]=u
if(o.sessionToken){c.headers[N]=o.sessionToken}const d=await getPayloadHash(c,this.sha256)
if(!hasHeader(x,c.headers)&&this.applyChecksum){c.headers[x]=d}const h=getCanonicalHeaders(c,r,n)
const p=await this.getSignature(u,f,this.getSigningKey(o,a,l,i),this.createCanonicalRequest(c,h,d))
c.headers[C]=`${B} `+`Credential=${o.accessKeyId}/${f}, `+`SignedHeaders=${this.getCanonicalHeaderList(h)}, `+`Signature=${p}`
return c}async getSignature(e,t,n,r){const s=await this.createStringToSign(e,t,r,B)
const i=new this.sha256(await n)
i.update(c(s))
return o(await i.digest())}getSigningKey(e,t,n,r){return getSigningKey(this.sha256,e,n,t,r||this.service)}}const V={SignatureV4a:null}
t.ALGORITHM_IDENTIFIER=B
t.ALGORITHM_IDENTIFIER_V4A=U
t.ALGORITHM_QUERY_PARAM=m
t.ALWAYS_UNSIGNABLE_HEADERS=$
t.AMZ_DATE_HEADER=A
t.AMZ_DATE_QUERY_PARAM=y
t.AUTH_HEADER=C
t.CREDENTIAL_QUERY_PARAM=g
t.DATE_HEADER=T
t.EVENT_ALGORITHM_IDENTIFIER=P
t.EXPIRES_QUERY_PARAM=w
t.GENERATED_HEADERS=R
t.HOST_HEADER=O
t.KEY_TYPE_IDENTIFIER=k
t.MAX_CACHE_SIZE=H
t.MAX_PRESIGNED_TTL=z
t.PROXY_HEADER_PATTERN=_
t.REGION_SET_PARAM=v
t.SEC_HEADER_PATTERN=D
t.SHA256_HEADER=x
t.SIGNATURE_HEADER=I
t.SIGNATURE_QUERY_PARAM=b
t.SIGNED_HEADERS_QUERY_PARAM=S
t.SignatureV4=SignatureV4
t.SignatureV4Base=SignatureV4Base
t.TOKEN_HEADER=N
t.TOKEN_QUERY_PARAM=E
t.UNSIGNABLE_PATTERNS=M
t.UNSIGNED_PAYLOAD=L
t.clearCredentialCache=clearCredentialCache
t.createScope=createScope
t.getCanonicalHeaders=getCanonicalHeaders
t.getCanonicalQuery=getCanonicalQuery
t.getPayloadHash=getPayloadHash
t.getSigningKey=getSigningKey
t.hasHeader=hasHeader
t.moveHeadersToQuery=moveHeadersToQuery
t.prepareRequest=prepareRequest
t.signatureV4aContainer=V}),
90690:(function(e,t){var n;(function(e){e["HEADER"]="header"
e["QUERY"]="query"})(n||(n={}))
var r;(function(e){e["HEADER"]="header"
e["QUERY"]="query"})(r||(r={}))
var s;(function(e){e["HTTP"]="http"
e["HTTPS"]="https"})(s||(s={}))
var i;(function(e){e["MD5"]="md5"
e["CRC32"]="crc32"
e["CRC32C"]="crc32c"
e["SHA1"]="sha1"
e["SHA256"]="sha256"})(i||(i={}))
const getChecksumConfiguration=e=>{const t=[]
if(e.sha256!==undefined){t.push({algorithmId:()=>i.SHA256,checksumConstructor:()=>e.sha256})}if(e.md5!=undefined){t.push({algorithmId:()=>i.MD5,checksumConstructor:()=>e.md5})}return{addChecksumAlgorithm(e){t.push(e)},checksumAlgorithms(){return t}}}
const resolveChecksumRuntimeConfig=e=>{const t={}
e.checksumAlgorithms().forEach(e=>{t[e.algorithmId()]=e.checksumConstructor()})
return t}
const getDefaultClientConfiguration=e=>getChecksumConfiguration(e)
const resolveDefaultRuntimeConfig=e=>resolveChecksumRuntimeConfig(e)
var o;(function(e){e[e["HEADER"]=0]="HEADER"
e[e["TRAILER"]=1]="TRAILER"})(o||(o={}))
const a="__smithy_context"
var c;(function(e){e["PROFILE"]="profile"
e["SSO_SESSION"]="sso-session"
e["SERVICES"]="services"})(c||(c={}))
var u;(function(e){e["HTTP_0_9"]="http/0.9"
e["HTTP_1_0"]="http/1.0"
e["TDS_8_0"]="tds/8.0"})(u||(u={}))
t.AlgorithmId=i
t.EndpointURLScheme=s
t.FieldPosition=o
t.HttpApiKeyAuthLocation=r
t.HttpAuthLocation=n
t.IniSectionType=c
t.RequestHandlerProtocol=u
t.SMITHY_CONTEXT_KEY=a
t.getDefaultClientConfiguration=getDefaultClientConfiguration
t.resolveDefaultRuntimeConfig=resolveDefaultRuntimeConfig}),
92430:(function(e,t,n){const{createHmac:r,createHash:s,getRandomValues:i}=n(77598)
const{hasOwn:o,HttpResponse:a}=n(34534)
t.hasOwn=o
const{ReadStream:c,lstatSync:u,fstatSync:l}=n(73024)
const{toEndpointV1:f}=n(62085)
const{Readable:d,Writable:h,PassThrough:p}=n(57075)
const isArrayBuffer=e=>typeof ArrayBuffer==="function"&&e instanceof ArrayBuffer||Object.prototype.toString.call(e)==="[object ArrayBuffer]"
const fromArrayBuffer=(e,t=0,n=e.byteLength-t)=>{if(!isArrayBuffer(e)){throw new TypeError(`The "input" argument must be ArrayBuffer. Received type ${typeof e} (${e})`)}return Buffer.from(e,t,n)}
const fromString=(e,t)=>{if(typeof e!=="string"){throw new TypeError(`The "input" argument must be of type string. Received type ${typeof e} (${e})`)}return t?Buffer.from(e,t):Buffer.from(e)}
const m=/^[A-Za-z0-9+/]*={0,2}$/
const fromBase64=e=>{if(e.length*3%4!==0){throw new TypeError(`Incorrect padding on base64 string.`)}if(!m.exec(e)){throw new TypeError(`Invalid base64 string.`)}const t=fromString(e,"base64")
return new Uint8Array(t.buffer,t.byteOffset,t.byteLength)}
const fromUtf8$1=e=>{const t=fromString(e,"utf8")
return new Uint8Array(t.buffer,t.byteOffset,t.byteLength/Uint8Array.BYTES_PER_ELEMENT)}
const toBase64$1=e=>{let t
if(typeof e==="string"){t=fromUtf8$1(e)}else{t=e}if(typeof t!=="object"||typeof t.byteOffset!=="number"||typeof t.byteLength!=="number"){throw new Error("@smithy/util-base64: toBase64 encoder function only accepts string | Uint8Array.")}return fromArrayBuffer(t.buffer,t.byteOffset,t.byteLength).toString("base64")}
function bindUint8ArrayBlobAdapter(e,t,n,r){return class Uint8ArrayBlobAdapter extends Uint8Array{static fromString(e,n="utf-8"){if(typeof e==="string"){if(n==="base64"){return Uint8ArrayBlobAdapter.mutate(r(e))}return Uint8ArrayBlobAdapter.mutate(t(e))}throw new Error(`Unsupported conversion from ${typeof e} to Uint8ArrayBlobAdapter.`)}static mutate(e){Object.setPrototypeOf(e,Uint8ArrayBlobAdapter.prototype)
return e}transformToString(t="utf-8"){if(t==="base64"){return n(this)}return e(this)}}}const toUtf8$1=e=>{if(typeof e==="string"){return e}if(typeof e!=="object"||typeof e.byteOffset!=="number"||typeof e.byteLength!=="number"){throw new Error("@smithy/util-utf8: toUtf8 encoder function only accepts string | Uint8Array.")}return fromArrayBuffer(e.buffer,e.byteOffset,e.byteLength).toString("utf8")}
const g=Array.from({length:256},(e,t)=>t.toString(16).padStart(2,"0"))
function bindV4(e){if(typeof crypto!=="undefined"&&typeof crypto.randomUUID==="function"){return()=>crypto.randomUUID()}return()=>{const t=new Uint8Array(16)
e(t)
t[6]=t[6]&15|64
t[8]=t[8]&63|128
return g[t[0]]+g[t[1]]+g[t[2]]+g[t[3]]+"-"+g[t[4]]+g[t[5]]+"-"+g[t[6]]+g[t[7]]+"-"+g[t[8]]+g[t[9]]+"-"+g[t[10]]+g[t[11]]+g[t[12]]+g[t[13]]+g[t[14]]+g[t[15]]}}const copyDocumentWithTransform=(e,t,n=e=>e)=>e
const parseBoolean=e=>{switch(e){case"true":return true
case"false":return false
default:throw new Error(`Unable to parse boolean value "${e}"`)}}
const expectBoolean=e=>{if(e===null||e===undefined){return undefined}if(typeof e==="number"){if(e===0||e===1){A.warn(stackTraceWarning(`Expected boolean, got ${typeof e}: ${e}`))}if(e===0){return false}if(e===1){return true}}if(typeof e==="string"){const t=e.toLowerCase()
if(t==="false"||t==="true"){A.warn(stackTraceWarning(`Expected boolean, got ${typeof e}: ${e}`))}if(t==="false"){return false}if(t==="true"){return true}}if(typeof e==="boolean"){return e}throw new TypeError(`Expected boolean, got ${typeof e}: ${e}`)}
const expectNumber=e=>{if(e===null||e===undefined){return undefined}if(typeof e==="string"){const t=parseFloat(e)
if(!Number.isNaN(t)){if(String(t)!==String(e)){A.warn(stackTraceWarning(`Expected number but observed string: ${e}`))}return t}}if(typeof e==="number"){return e}throw new TypeError(`Expected number, got ${typeof e}: ${e}`)}
const y=Math.ceil(2**127*(2-2**-23))
const expectFloat32=e=>{const t=expectNumber(e)
if(t!==undefined&&!Number.isNaN(t)&&t!==Infinity&&t!==-Infinity){if(Math.abs(t)>y){throw new TypeError(`Expected 32-bit float, got ${e}`)}}return t}
const expectLong=e=>{if(e===null||e===undefined){return undefined}if(Number.isInteger(e)&&!Number.isNaN(e)){return e}throw new TypeError(`Expected integer, got ${typeof e}: ${e}`)}
const S=expectLong
const expectInt32=e=>expectSizedInt(e,32)
const expectShort=e=>expectSizedInt(e,16)
const expectByte=e=>expectSizedInt(e,8)
const expectSizedInt=(e,t)=>{const n=expectLong(e)
if(n!==undefined&&castInt(n,t)!==n){throw new TypeError(`Expected ${t}-bit integer, got ${e}`)}return n}
const castInt=(e,t)=>{switch(t){case 32:return Int32Array.of(e)[0]
case 16:return Int16Array.of(e)[0]
case 8:return Int8Array.of(e)[0]}}
const expectNonNull=(e,t)=>{if(e===null||e===undefined){if(t){throw new TypeError(`Expected a non-null value for ${t}`)}throw new TypeError("Expected a non-null value")}return e}
const expectObject=e=>{if(e===null||e===undefined){return undefined}if(typeof e==="object"&&!Array.isArray(e)){return e}const t=Array.isArray(e)?"array":typeof e
throw new TypeError(`Expected object, got ${t}: ${e}`)}
const expectString=e=>{if(e===null||e===undefined){return undefined}if(typeof e==="string"){return e}if(["boolean","number","bigint"].includes(typeof e)){A.warn(stackTraceWarning(`Expected string, got ${typeof e}: ${e}`))
return String(e)}throw new TypeError(`Expected string, got ${typeof e}: ${e}`)}
const expectUnion=e=>{if(e===null||e===undefined){return undefined}const t=expectObject(e)
const n=[]
for(const e in t){if(!o(t,e)){continue}if(t[e]!=null){n.push(e)}}if(n.length===0){throw new TypeError(`Unions must have exactly one non-null member. None were found.`)}if(n.length>1){throw new TypeError(`Unions must have exactly one non-null member. Keys ${n} were not null.`)}return t}
const strictParseDouble=e=>{if(typeof e=="string"){return expectNumber(parseNumber(e))}return expectNumber(e)}
const w=strictParseDouble
const strictParseFloat32=e=>{if(typeof e=="string"){return expectFloat32(parseNumber(e))}return expectFloat32(e)}
const b=/(-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)|(-?Infinity)|(NaN)/g
const parseNumber=e=>{const t=e.match(b)
if(t===null||t[0].length!==e.length){throw new TypeError(`Expected real number, got implicit NaN`)}return parseFloat(e)}
const limitedParseDouble=e=>{if(typeof e=="string"){return parseFloatString(e)}return expectNumber(e)}
const E=limitedParseDouble
const v=limitedParseDouble
const limitedParseFloat32=e=>{if(typeof e=="string"){return parseFloatString(e)}return expectFloat32(e)}
const parseFloatString=e=>{switch(e){case"NaN":return NaN
case"Infinity":return Infinity
case"-Infinity":return-Infinity
default:throw new Error(`Unable to parse float value: ${e}`)}}
const strictParseLong=e=>{if(typeof e==="string"){return expectLong(parseNumber(e))}return expectLong(e)}
const C=strictParseLong
const strictParseInt32=e=>{if(typeof e==="string"){return expectInt32(parseNumber(e))}return expectInt32(e)}
const strictParseShort=e=>{if(typeof e==="string"){return expectShort(parseNumber(e))}return expectShort(e)}
const strictParseByte=e=>{if(typeof e==="string"){return expectByte(parseNumber(e))}return expectByte(e)}
const stackTraceWarning=e=>String(new TypeError(e).stack||e).split("\n").slice(0,5).filter(e=>!e.includes("stackTraceWarning")).join("\n")
const A={warn:console.warn}
const T=["Sun","Mon","Tue","Wed","Thu","Fri","Sat"]
const R=["Jan","Feb","Mar","Apr","May","Jun","Jul","Aug","Sep","Oct","Nov","Dec"]
function dateToUtcString(e){const t=e.getUTCFullYear()
const n=e.getUTCMonth()
const r=e.getUTCDay()
const s=e.getUTCDate()
const i=e.getUTCHours()
const o=e.getUTCMinutes()
const a=e.getUTCSeconds()
const c=s<10?`0${s}`:`${s}`
const u=i<10?`0${i}`:`${i}`
const l=o<10?`0${o}`:`${o}`
const f=a<10?`0${a}`:`${a}`
return`${T[r]}, ${c} ${R[n]} ${t} ${u}:${l}:${f} GMT`}const I=new RegExp(/^(\d{4})-(\d{2})-(\d{2})[tT](\d{2}):(\d{2}):(\d{2})(?:\.(\d+))?[zZ]$/)
const parseRfc3339DateTime=e=>{if(e===null||e===undefined){return undefined}if(typeof e!=="string"){throw new TypeError("RFC-3339 date-times must be expressed as strings")}const t=I.exec(e)
if(!t){throw new TypeError("Invalid RFC-3339 date-time value")}const[n,r,s,i,o,a,c,u]=t
const l=strictParseShort(stripLeadingZeroes(r))
const f=parseDateValue(s,"month",1,12)
const d=parseDateValue(i,"day",1,31)
return buildDate(l,f,d,{hours:o,minutes:a,seconds:c,fractionalMilliseconds:u})}
const x=new RegExp(/^(\d{4})-(\d{2})-(\d{2})[tT](\d{2}):(\d{2}):(\d{2})(?:\.(\d+))?(([-+]\d{2}:\d{2})|[zZ])$/)
const parseRfc3339DateTimeWithOffset=e=>{if(e===null||e===undefined){return undefined}if(typeof e!=="string"){throw new TypeError("RFC-3339 date-times must be expressed as strings")}const t=x.exec(e)
if(!t){throw new TypeError("Invalid RFC-3339 date-time value")}const[n,r,s,i,o,a,c,u,l]=t
const f=strictParseShort(stripLeadingZeroes(r))
const d=parseDateValue(s,"month",1,12)
const h=parseDateValue(i,"day",1,31)
const p=buildDate(f,d,h,{hours:o,minutes:a,seconds:c,fractionalMilliseconds:u})
if(l.toUpperCase()!="Z"){p.setTime(p.getTime()-parseOffsetToMilliseconds(l))}return p}
const N=new RegExp(/^(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun), (\d{2}) (Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec) (\d{4}) (\d{1,2}):(\d{2}):(\d{2})(?:\.(\d+))? GMT$/)
const O=new RegExp(/^(?:Monday|Tuesday|Wednesday|Thursday|Friday|Saturday|Sunday), (\d{2})-(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)-(\d{2}) (\d{1,2}):(\d{2}):(\d{2})(?:\.(\d+))? GMT$/)
const $=new RegExp(/^(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun) (Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec) ( [1-9]|\d{2}) (\d{1,2}):(\d{2}):(\d{2})(?:\.(\d+))? (\d{4})$/)
const parseRfc7231DateTime=e=>{if(e===null||e===undefined){return undefined}if(typeof e!=="string"){throw new TypeError("RFC-7231 date-times must be expressed as strings")}let t=N.exec(e)
if(t){const[e,n,r,s,i,o,a,c]=t
return buildDate(strictParseShort(stripLeadingZeroes(s)),parseMonthByShortName(r),parseDateValue(n,"day",1,31),{hours:i,minutes:o,seconds:a,fractionalMilliseconds:c})}t=O.exec(e)
if(t){const[e,n,r,s,i,o,a,c]=t
return adjustRfc850Year(buildDate(parseTwoDigitYear(s),parseMonthByShortName(r),parseDateValue(n,"day",1,31),{hours:i,minutes:o,seconds:a,fractionalMilliseconds:c}))}t=$.exec(e)
if(t){const[e,n,r,s,i,o,a,c]=t
return buildDate(strictParseShort(stripLeadingZeroes(c)),parseMonthByShortName(n),parseDateValue(r.trimLeft(),"day",1,31),{hours:s,minutes:i,seconds:o,fractionalMilliseconds:a})}throw new TypeError("Invalid RFC-7231 date-time value")}
const parseEpochTimestamp=e=>{if(e===null||e===undefined){return undefined}let t
if(typeof e==="number"){t=e}else if(typeof e==="string"){t=strictParseDouble(e)}else if(typeof e==="object"&&e.tag===1){t=e.value}else{throw new TypeError("Epoch timestamps must be expressed as floating point numbers or their string representation")}if(Number.isNaN(t)||t===Infinity||t===-Infinity){throw new TypeError("Epoch timestamps must be valid, non-Infinite, non-NaN numerics")}return new Date(Math.round(t*1e3))}
const buildDate=(e,t,n,r)=>{const s=t-1
validateDayOfMonth(e,s,n)
return new Date(Date.UTC(e,s,n,parseDateValue(r.hours,"hour",0,23),parseDateValue(r.minutes,"minute",0,59),parseDateValue(r.seconds,"seconds",0,60),parseMilliseconds(r.fractionalMilliseconds)))}
const parseTwoDigitYear=e=>{const t=(new Date).getUTCFullYear()
const n=Math.floor(t/100)*100+strictParseShort(stripLeadingZeroes(e))
if(n<t){return n+100}return n}
const _=50*365*24*60*60*1e3
const adjustRfc850Year=e=>{if(e.getTime()-(new Date).getTime()>_){return new Date(Date.UTC(e.getUTCFullYear()-100,e.getUTCMonth(),e.getUTCDate(),e.getUTCHours(),e.getUTCMinutes(),e.getUTCSeconds(),e.getUTCMilliseconds()))}return e}
const parseMonthByShortName=e=>{const t=R.indexOf(e)
if(t<0){throw new TypeError(`Invalid month: ${e}`)}return t+1}
const D=[31,28,31,30,31,30,31,31,30,31,30,31]
const validateDayOfMonth=(e,t,n)=>{let r=D[t]
if(t===1&&isLeapYear(e)){r=29}if(n>r){throw new TypeError(`Invalid day for ${R[t]} in ${e}: ${n}`)}}
const isLeapYear=e=>e%4===0&&(e%100!==0||e%400===0)
const parseDateValue=(e,t,n,r)=>{const s=strictParseByte(stripLeadingZeroes(e))
if(s<n||s>r){throw new TypeError(`${t} must be between ${n} and ${r}, inclusive`)}return s}
const parseMilliseconds=e=>{if(e===null||e===undefined){return 0}return strictParseFloat32("0."+e)*1e3}
const parseOffsetToMilliseconds=e=>{const t=e[0]
let n=1
if(t=="+"){n=1}else if(t=="-"){n=-1}else{throw new TypeError(`Offset direction, ${t}, must be "+" or "-"`)}const r=Number(e.substring(1,3))
const s=Number(e.substring(4,6))
return n*(r*60+s)*60*1e3}
const stripLeadingZeroes=e=>{let t=0
while(t<e.length-1&&e.charAt(t)==="0"){t++}if(t===0){return e}return e.slice(t)}
const M=function LazyJsonString(e){const t=Object.assign(new String(e),{deserializeJSON(){return JSON.parse(String(e))},toString(){return String(e)},toJSON(){return String(e)}})
return t}
M.from=e=>{if(e&&typeof e==="object"&&(e instanceof M||"deserializeJSON"in e)){return e}else if(typeof e==="string"||Object.getPrototypeOf(e)===String.prototype){return M(String(e))}return M(JSON.stringify(e))}
M.fromObject=M.from
function quoteHeader(e){if(e.includes(",")||e.includes('"')){e=`"${e.replace(/\\/g,"\\\\").replace(/"/g,'\\"')}"`}return e}const B=`(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)(?:[ne|u?r]?s?day)?`
const U=`(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)`
const P=`(\\d?\\d):(\\d{2}):(\\d{2})(?:\\.(\\d+))?`
const L=`(\\d?\\d)`
const H=`(\\d{4})`
const k=new RegExp(/^(\d{4})-(\d\d)-(\d\d)[tT](\d\d):(\d\d):(\d\d)(\.(\d+))?(([-+]\d\d:\d\d)|[zZ])$/)
const z=/^(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun), (?:0[1-9]|[12]\d|3[01]) (?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec) [1-9]\d{3} (?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d GMT$/
const j=new RegExp(`^${B}, ${L} ${U} ${H} ${P} GMT$`)
const F=new RegExp(`^${B}, ${L}-${U}-(\\d\\d) ${P} GMT$`)
const V=new RegExp(`^${B} ${U} ( [1-9]|\\d\\d) ${P} ${H}$`)
const q=["Jan","Feb","Mar","Apr","May","Jun","Jul","Aug","Sep","Oct","Nov","Dec"]
const _parseEpochTimestamp=e=>{if(e==null){return void 0}let t=NaN
if(typeof e==="number"){t=e}else if(typeof e==="string"){if(!/^-?\d*\.?\d+$/.test(e)){throw new TypeError(`parseEpochTimestamp - numeric string invalid.`)}t=Number.parseFloat(e)}else if(typeof e==="object"&&e.tag===1){t=e.value}if(isNaN(t)||Math.abs(t)===Infinity){throw new TypeError("Epoch timestamps must be valid finite numbers.")}return new Date(Math.round(t*1e3))}
const _parseRfc3339DateTimeWithOffset=e=>{if(e==null){return void 0}if(typeof e!=="string"){throw new TypeError("RFC3339 timestamps must be strings")}const t=k.exec(e)
if(!t){throw new TypeError(`Invalid RFC3339 timestamp format ${e}`)}const[,n,r,s,i,o,a,,c,u]=t
range(r,1,12)
range(s,1,31)
range(i,0,23)
range(o,0,59)
range(a,0,60)
const l=new Date(Date.UTC(Number(n),Number(r)-1,Number(s),Number(i),Number(o),Number(a),Number(c)?Math.round(parseFloat(`0.${c}`)*1e3):0))
l.setUTCFullYear(Number(n))
if(u.toUpperCase()!="Z"){const[,e,t,n]=/([+-])(\d\d):(\d\d)/.exec(u)||[void 0,"+",0,0]
const r=e==="-"?1:-1
l.setTime(l.getTime()+r*(Number(t)*60*60*1e3+Number(n)*60*1e3))}return l}
const _parseRfc7231DateTime=e=>{if(e==null){return void 0}if(typeof e!=="string"){throw new TypeError("RFC7231 timestamps must be strings.")}if(z.test(e)){return new Date(e)}let t
let n
let r
let s
let i
let o
let a
let c
if(c=j.exec(e)){[,t,n,r,s,i,o,a]=c}else if(c=F.exec(e)){[,t,n,r,s,i,o,a]=c
r=(Number(r)+1900).toString()}else if(c=V.exec(e)){[,n,t,s,i,o,a,r]=c}if(r&&o){const e=Date.UTC(Number(r),q.indexOf(n),Number(t),Number(s),Number(i),Number(o),a?Math.round(parseFloat(`0.${a}`)*1e3):0)
range(t,1,31)
range(s,0,23)
range(i,0,59)
range(o,0,60)
const c=new Date(e)
c.setUTCFullYear(Number(r))
return c}throw new TypeError(`Invalid RFC7231 date-time value ${e}.`)}
function range(e,t,n){const r=Number(e)
if(r<t||r>n){throw new Error(`Value ${r} out of range [${t}, ${n}]`)}}function splitEvery(e,t,n){if(n<=0||!Number.isInteger(n)){throw new Error("Invalid number of delimiters ("+n+") for splitEvery.")}const r=e.split(t)
if(n===1){return r}const s=[]
let i=""
for(let e=0;e<r.length;e++){if(i===""){i=r[e]}else{i+=t+r[e]}if((e+1)%n===0){s.push(i)
i=""}}if(i!==""){s.push(i)}return s}const splitHeader=e=>{const t=e.length
const n=[]
let r=false
let s=false
let i=0
for(let o=0;o<t;++o){const t=e[o]
switch(t){case`"`:if(!s){r=!r}break
case",":if(!r){n.push(e.slice(i,o))
i=o+1}break}s=t==="\\"&&!s}n.push(e.slice(i))
return n.map(e=>{e=e.trim()
const t=e.length
if(t<2){return e}if(e[0]===`"`&&e[t-1]===`"`){e=e.slice(1,t-1)
return e.replace(/\\(["\\])/g,"$1")}return e.replace(/\\"/g,'"')})}
const J=/^-?((0|[1-9]\d*)(\.\d+)?|\.\d+)([eE][+-]?\d+)?$/
class NumericValue{string
type
constructor(e,t){this.string=e
this.type=t
if(!J.test(e)){throw new Error(`@smithy/core/serde - NumericValue string must conform to the Smithy bigDecimal format. Received: "${e}"`)}}toString(){return this.string}static[Symbol.hasInstance](e){if(!e||typeof e!=="object"){return false}const t=e
return NumericValue.prototype.isPrototypeOf(e)||t.type==="bigDecimal"&&J.test(t.string)}}function nv(e){return new NumericValue(String(e),"bigDecimal")}const W={}
const G={}
for(let e=0;e<256;e++){let t=e.toString(16).toLowerCase()
if(t.length===1){t=`0${t}`}W[e]=t
G[t]=e}function fromHex(e){if(e.length%2!==0){throw new Error("Hex encoded strings must have an even number length")}const t=new Uint8Array(e.length/2)
for(let n=0;n<e.length;n+=2){const r=e.slice(n,n+2).toLowerCase()
if(r in G){t[n/2]=G[r]}else{throw new Error(`Cannot decode unrecognized sequence ${r} as hexadecimal`)}}return t}function toHex(e){let t=""
for(let n=0;n<e.byteLength;n++){t+=W[e[n]]}return t}const calculateBodyLength=e=>{if(!e){return 0}if(typeof e==="string"){return Buffer.byteLength(e)}else if(typeof e.byteLength==="number"){return e.byteLength}else if(typeof e.size==="number"){return e.size}else if(typeof e.start==="number"&&typeof e.end==="number"){return e.end+1-e.start}else if(e instanceof c){if(e.path!=null){return u(e.path).size}else if(typeof e.fd==="number"){return l(e.fd).size}}throw new Error(`Body Length computation failed for ${e}`)}
const toUint8Array=e=>{if(e instanceof Uint8Array){return e}if(typeof e==="string"){return fromUtf8$1(e)}if(ArrayBuffer.isView(e)){return new Uint8Array(e.buffer,e.byteOffset,e.byteLength/Uint8Array.BYTES_PER_ELEMENT)}return new Uint8Array(e)}
function concatBytes(e,t){if(t===undefined){t=0
for(const n of e){t+=n.byteLength}}const n=new Uint8Array(t)
let r=0
for(const t of e){n.set(t,r)
r+=t.byteLength}return n}const deserializerMiddleware=(e,t)=>(n,r)=>async s=>{const{response:i}=await n(s)
try{const n=await t(i,e)
return{response:i,output:n}}catch(e){Object.defineProperty(e,"$response",{value:i,enumerable:false,writable:false,configurable:false})
if(!("$metadata"in e)){const t=`Deserialization error: to see the raw response, inspect the hidden field {error}.$response on this object.`
try{e.message+="\n  "+t}catch(e){if(!r.logger||r.logger?.constructor?.name==="NoOpLogger"){console.warn(t)}else{r.logger?.warn?.(t)}}if(typeof e.$responseBodyText!=="undefined"){if(e.$response){e.$response.body=e.$responseBodyText}}try{if(a.isInstance(i)){const{headers:t={}}=i
const n=Object.entries(t)
e.$metadata={httpStatusCode:i.statusCode,requestId:findHeader(/^x-[\w-]+-request-?id$/,n),extendedRequestId:findHeader(/^x-[\w-]+-id-2$/,n),cfId:findHeader(/^x-[\w-]+-cf-id$/,n)}}}catch(e){}}throw e}}
const findHeader=(e,t)=>(t.find(([t])=>t.match(e))||[void 0,void 0])[1]
const serializerMiddleware=(e,t)=>(n,r)=>async s=>{const i=e
const o=r.endpointV2?async()=>f(r.endpointV2):i.endpoint
if(!o){throw new Error("No valid endpoint provider available.")}const a=await t(s.input,{...e,endpoint:o})
return n({...s,request:a})}
const Q={name:"deserializerMiddleware",step:"deserialize",tags:["DESERIALIZER"],override:true}
const K={name:"serializerMiddleware",step:"serialize",tags:["SERIALIZER"],override:true}
function getSerdePlugin(e,t,n){return{applyToStack:r=>{r.add(deserializerMiddleware(e,n),Q)
r.add(serializerMiddleware(e,t),K)}}}class Hash{algorithmIdentifier
secret
hash
constructor(e,t){this.algorithmIdentifier=e
this.secret=t
this.reset()}update(e,t){this.hash.update(toUint8Array(castSourceData(e,t)))}digest(){return Promise.resolve(this.hash.digest())}reset(){this.hash=this.secret?r(this.algorithmIdentifier,castSourceData(this.secret)):s(this.algorithmIdentifier)}}function castSourceData(e,t){if(Buffer.isBuffer(e)){return e}if(typeof e==="string"){return fromString(e,t)}if(ArrayBuffer.isView(e)){return fromArrayBuffer(e.buffer,e.byteOffset,e.byteLength)}return fromArrayBuffer(e)}let Y=class ChecksumStream extends d{expectedChecksum
checksumSourceLocation
checksum
source
base64Encoder
constructor({expectedChecksum:e,checksum:t,source:n,checksumSourceLocation:r,base64Encoder:s}){super()
if(typeof n.pipe!=="function"){throw new Error(`@smithy/util-stream: unsupported source type ${n?.constructor?.name??n} in ChecksumStream.`)}this.source=n
this.base64Encoder=s??toBase64$1
this.expectedChecksum=e
this.checksum=t
this.checksumSourceLocation=r
this.source.on("data",this.onSourceData)
this.source.on("end",this.onSourceEnd)
this.source.on("error",this.onSourceError)
this.source.on("close",this.onSourceClose)
this.source.pause()}onSourceData=e=>{if(this.destroyed){return}try{this.checksum.update(e)}catch(e){this.destroy(e)
return}if(!this.push(e)){this.source.pause()}}
onSourceEnd=async()=>{if(this.destroyed){return}try{const e=await this.checksum.digest()
const t=this.base64Encoder(e)
if(this.expectedChecksum!==t){this.destroy(new Error(`Checksum mismatch: expected "${this.expectedChecksum}" but received "${t}"`+` in response header "${this.checksumSourceLocation}".`))
return}}catch(e){this.destroy(e)
return}this.push(null)}
onSourceError=e=>{this.destroy(e)}
onSourceClose=()=>{if(!this.destroyed&&!this.source.readableEnded){this.destroy(new Error("Connection lost or stream closed before all data was received."))}}
_read(e){this.source.resume()}_destroy(e,t){this.source?.removeListener("data",this.onSourceData)
this.source?.removeListener("end",this.onSourceEnd)
this.source?.removeListener("error",this.onSourceError)
this.source?.removeListener("close",this.onSourceClose)
this.source?.destroy()
t(e)}}
const isReadableStream=e=>typeof ReadableStream==="function"&&(e?.constructor?.name===ReadableStream.name||e instanceof ReadableStream)
const isBlob=e=>typeof Blob==="function"&&(e?.constructor?.name===Blob.name||e instanceof Blob)
const fromUtf8=e=>(new TextEncoder).encode(e)
const Z=`ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/`
Object.entries(Z).reduce((e,[t,n])=>{e[n]=Number(t)
return e},{})
const X=Z.split("")
const ee=6
const te=8
const ne=63
function toBase64(e){let t
if(typeof e==="string"){t=fromUtf8(e)}else{t=e}const n=typeof t==="object"&&typeof t.length==="number"
const r=typeof t==="object"&&typeof t.byteOffset==="number"&&typeof t.byteLength==="number"
if(!n&&!r){throw new Error("@smithy/util-base64: toBase64 encoder function only accepts string | Uint8Array.")}let s=""
for(let e=0;e<t.length;e+=3){let n=0
let r=0
for(let s=e,i=Math.min(e+3,t.length);s<i;s++){n|=t[s]<<(i-s-1)*te
r+=te}const i=Math.ceil(r/ee)
n<<=i*ee-r
for(let e=1;e<=i;e++){const t=(i-e)*ee
s+=X[(n&ne<<t)>>t]}s+="==".slice(0,4-i)}return s}const re=typeof ReadableStream==="function"?ReadableStream:function(){}
class ChecksumStream extends re{}const createChecksumStream$1=({expectedChecksum:e,checksum:t,source:n,checksumSourceLocation:r,base64Encoder:s})=>{if(!isReadableStream(n)){throw new Error(`@smithy/util-stream: unsupported source type ${n?.constructor?.name??n} in ChecksumStream.`)}const i=s??toBase64
if(typeof TransformStream!=="function"){throw new Error("@smithy/util-stream: unable to instantiate ChecksumStream because API unavailable: ReadableStream/TransformStream.")}const o=new TransformStream({start(){},async transform(e,n){t.update(e)
n.enqueue(e)},async flush(n){const s=await t.digest()
const o=i(s)
if(e!==o){const t=new Error(`Checksum mismatch: expected "${e}" but received "${o}"`+` in response header "${r}".`)
n.error(t)}else{n.terminate()}}})
n.pipeThrough(o)
const a=o.readable
Object.setPrototypeOf(a,ChecksumStream.prototype)
return a}
function createChecksumStream(e){if(typeof ReadableStream==="function"&&isReadableStream(e.source)){return createChecksumStream$1(e)}return new Y(e)}class ByteArrayCollector{allocByteArray
byteLength=0
byteArrays=[]
constructor(e){this.allocByteArray=e}push(e){this.byteArrays.push(e)
this.byteLength+=e.byteLength}flush(){if(this.byteArrays.length===1){const e=this.byteArrays[0]
this.reset()
return e}const e=this.allocByteArray(this.byteLength)
let t=0
for(let n=0;n<this.byteArrays.length;++n){const r=this.byteArrays[n]
e.set(r,t)
t+=r.byteLength}this.reset()
return e}reset(){this.byteArrays=[]
this.byteLength=0}}function createBufferedReadableStream(e,t,n){const r=e.getReader()
let s=false
let i=0
const o=["",new ByteArrayCollector(e=>new Uint8Array(e))]
let a=-1
const pull=async e=>{const{value:c,done:u}=await r.read()
const l=c
if(u){if(a!==-1){const t=flush(o,a)
if(sizeOf(t)>0){e.enqueue(t)}}e.close()}else{const r=modeOf(l,false)
if(a!==r){if(a>=0){e.enqueue(flush(o,a))}a=r}if(a===-1){e.enqueue(l)
return}const c=sizeOf(l)
i+=c
const u=sizeOf(o[a])
if(c>=t&&u===0){e.enqueue(l)}else{const r=merge(o,a,l)
if(!s&&i>t*2){s=true
n?.warn(`@smithy/util-stream - stream chunk size ${c} is below threshold of ${t}, automatically buffering.`)}if(r>=t){e.enqueue(flush(o,a))}else{await pull(e)}}}}
return new ReadableStream({pull:pull})}function merge(e,t,n){switch(t){case 0:e[0]+=n
return sizeOf(e[0])
case 1:case 2:e[t].push(n)
return sizeOf(e[t])}}function flush(e,t){switch(t){case 0:const n=e[0]
e[0]=""
return n
case 1:case 2:return e[t].flush()}throw new Error(`@smithy/util-stream - invalid index ${t} given to flush()`)}function sizeOf(e){return e?.byteLength??e?.length??0}function modeOf(e,t=true){if(t&&typeof Buffer!=="undefined"&&e instanceof Buffer){return 2}if(e instanceof Uint8Array){return 1}if(typeof e==="string"){return 0}return-1}function createBufferedReadable(e,t,n){if(isReadableStream(e)){return createBufferedReadableStream(e,t,n)}const r=new d({read(){}})
let s=false
let i=0
const o=["",new ByteArrayCollector(e=>new Uint8Array(e)),new ByteArrayCollector(e=>Buffer.from(new Uint8Array(e)))]
let a=-1
e.on("data",e=>{const c=modeOf(e,true)
if(a!==c){if(a>=0){r.push(flush(o,a))}a=c}if(a===-1){r.push(e)
return}const u=sizeOf(e)
i+=u
const l=sizeOf(o[a])
if(u>=t&&l===0){r.push(e)}else{const c=merge(o,a,e)
if(!s&&i>t*2){s=true
n?.warn(`@smithy/util-stream - stream chunk size ${u} is below threshold of ${t}, automatically buffering.`)}if(c>=t){r.push(flush(o,a))}}})
e.on("end",()=>{if(a!==-1){const e=flush(o,a)
if(sizeOf(e)>0){r.push(e)}}r.push(null)})
return r}const toBytes=(e,t)=>{if(e instanceof Uint8Array){return e}if(typeof e==="string"){return t.encode(e)}throw new TypeError(`aws-chunked encoding: unsupported stream chunk type ${e?.constructor?.name??typeof e}`)}
const getAwsChunkedEncodingStream$1=(e,t)=>{const{base64Encoder:n,bodyLengthChecker:r,checksumAlgorithmFn:s,checksumLocationName:i,streamHasher:o}=t
const a=n!==undefined&&r!==undefined&&s!==undefined&&i!==undefined&&o!==undefined
const c=a?new s:undefined
const u=new TextEncoder
const l=e.getReader()
return new ReadableStream({async pull(e){while(true){const{value:t,done:r}=await l.read()
if(r){e.enqueue(u.encode(`0\r\n`))
if(a){const t=n(await c.digest())
e.enqueue(u.encode(`${i}:${t}\r\n\r\n`))}e.close()
return}const s=toBytes(t,u)
if(s.byteLength===0){continue}c?.update(s)
e.enqueue(u.encode(`${s.byteLength.toString(16)}\r\n`))
e.enqueue(s)
e.enqueue(u.encode("\r\n"))
return}},async cancel(e){await l.cancel(e)}})}
function getAwsChunkedEncodingStream(e,t){const n=e
const r=e
if(isReadableStream(r)){return getAwsChunkedEncodingStream$1(r,t)}const{base64Encoder:s,bodyLengthChecker:i,checksumAlgorithmFn:o,checksumLocationName:a,streamHasher:c}=t
const u=s!==undefined&&o!==undefined&&a!==undefined&&c!==undefined
const l=u?c(o,n):undefined
Promise.resolve(l).catch(()=>{})
const f=new d({read(){n.resume()}})
n.on("data",e=>{const t=i(e)||0
if(t===0){return}f.push(`${t.toString(16)}\r\n`)
f.push(e)
if(!f.push("\r\n")){n.pause()}})
n.on("error",e=>{f.destroy(e)})
n.pause()
n.on("end",async()=>{try{f.push(`0\r\n`)
if(u){const e=s(await l)
f.push(`${a}:${e}\r\n`)
f.push(`\r\n`)}f.push(null)}catch(e){f.destroy(e)}})
return f}async function headStream$1(e,t){let n=0
const r=[]
const s=e.getReader()
let i=false
while(!i){const{done:e,value:o}=await s.read()
if(o){r.push(o)
n+=o?.byteLength??0}if(n>=t){break}i=e}s.releaseLock()
const o=new Uint8Array(Math.min(t,n))
let a=0
for(const e of r){if(e.byteLength>o.byteLength-a){o.set(e.subarray(0,o.byteLength-a),a)
break}else{o.set(e,a)}a+=e.length}return o}const headStream=(e,t)=>{if(isReadableStream(e)){return headStream$1(e,t)}return new Promise((n,r)=>{const s=new se
s.limit=t
e.pipe(s)
e.on("error",e=>{s.end()
r(e)})
s.on("error",r)
s.on("finish",function(){const e=concatBytes(this.buffers)
n(e)})})}
let se=class Collector extends h{buffers=[]
limit=Infinity
bytesBuffered=0
_write(e,t,n){this.buffers.push(e)
this.bytesBuffered+=e.byteLength??0
if(this.bytesBuffered>=this.limit){const e=this.bytesBuffered-this.limit
const t=this.buffers[this.buffers.length-1]
this.buffers[this.buffers.length-1]=t.subarray(0,t.byteLength-e)
this.emit("finish")}n()}}
const toUtf8=e=>{if(typeof e==="string"){return e}if(typeof e!=="object"||typeof e.byteOffset!=="number"||typeof e.byteLength!=="number"){throw new Error("@smithy/util-utf8: toUtf8 encoder function only accepts string | Uint8Array.")}return new TextDecoder("utf-8").decode(e)}
const streamCollector$1=async e=>{if(isBlob(e)){return collectBlob(e)}return collectReadableStream(e)}
async function collectBlob(e){return e.arrayBuffer().then(e=>new Uint8Array(e))}async function collectReadableStream(e){const t=[]
const n=e.getReader()
let r=0
while(true){const{done:e,value:s}=await n.read()
if(s){t.push(s)
r+=s.length}if(e){break}}return concatBytes(t,r)}const ie="The stream has already been transformed."
const sdkStreamMixin$1=e=>{if(!isBlobInstance(e)&&!isReadableStream(e)){const t=e?.__proto__?.constructor?.name||e
throw new Error(`Unexpected stream implementation, expect Blob or ReadableStream, got ${t}`)}let t=false
const transformToByteArray=async()=>{if(t){throw new Error(ie)}t=true
return await streamCollector$1(e)}
const blobToWebStream=e=>{if(typeof e.stream!=="function"){throw new Error("Cannot transform payload Blob to web stream. Please make sure the Blob.stream() is polyfilled.\n"+"If you are using React Native, this API is not yet supported, see: https://react-native.canny.io/feature-requests/p/fetch-streaming-body")}return e.stream()}
return Object.assign(e,{transformToByteArray:transformToByteArray,transformToString:async e=>{const t=await transformToByteArray()
if(e==="base64"){return toBase64(t)}else if(e==="hex"){return toHex(t)}else if(e===undefined||e==="utf8"||e==="utf-8"){return toUtf8(t)}else if(typeof TextDecoder==="function"){return new TextDecoder(e).decode(t)}else{throw new Error("TextDecoder is not available, please make sure polyfill is provided.")}},transformToWebStream:()=>{if(t){throw new Error(ie)}t=true
if(isBlobInstance(e)){return blobToWebStream(e)}else if(isReadableStream(e)){return e}else{throw new Error(`Cannot transform payload to web stream, got ${e}`)}}})}
const isBlobInstance=e=>typeof Blob==="function"&&e instanceof Blob
const streamCollector=e=>{if(isBlob(e)){return collectBlob(e)}if(isReadableStream(e)){return collectReadableStream(e)}return new Promise((t,n)=>{const r=new Collector
const s=e
s.pipe(r)
s.on("error",e=>{r.end()
n(e)})
r.on("error",n)
r.on("finish",function(){const e=concatBytes(this.bufferedBytes)
t(e)})})}
class Collector extends h{bufferedBytes=[]
_write(e,t,n){this.bufferedBytes.push(e)
n()}}const oe="The stream has already been transformed."
const sdkStreamMixin=e=>{if(!(e instanceof d)){try{return sdkStreamMixin$1(e)}catch(t){const n=e?.__proto__?.constructor?.name||e
throw new Error(`Unexpected stream implementation, expect Stream.Readable instance, got ${n}`)}}let t=false
const transformToByteArray=async()=>{if(t){throw new Error(oe)}t=true
return await streamCollector(e)}
return Object.assign(e,{transformToByteArray:transformToByteArray,transformToString:async e=>{const t=await transformToByteArray()
if(e===undefined||Buffer.isEncoding(e)){return fromArrayBuffer(t.buffer,t.byteOffset,t.byteLength).toString(e)}else{const n=new TextDecoder(e)
return n.decode(t)}},transformToWebStream:()=>{if(t){throw new Error(oe)}if(e.readableFlowing!==null){throw new Error("The stream has been consumed by other callbacks.")}if(typeof d.toWeb!=="function"){throw new Error("Readable.toWeb() is not supported. Please ensure a polyfill is available.")}t=true
return d.toWeb(e)}})}
async function splitStream$1(e){if(typeof e.stream==="function"){e=e.stream()}const t=e
return t.tee()}async function splitStream(e){if(isReadableStream(e)||isBlob(e)){return splitStream$1(e)}const t=new p
const n=new p
e.pipe(t)
e.pipe(n)
return[t,n]}function writeKey(e){Object.defineProperty(e,"__proto__",{value:undefined,writable:true,enumerable:true,configurable:true})}class Uint8ArrayBlobAdapter extends(bindUint8ArrayBlobAdapter(toUtf8$1,fromUtf8$1,toBase64$1,fromBase64)){}const ae=i
const ce=bindV4(ae)
const ue=ce
t.ChecksumStream=Y
t.Hash=Hash
t.LazyJsonString=M
t.NumericValue=NumericValue
t.Uint8ArrayBlobAdapter=Uint8ArrayBlobAdapter
t._parseEpochTimestamp=_parseEpochTimestamp
t._parseRfc3339DateTimeWithOffset=_parseRfc3339DateTimeWithOffset
t._parseRfc7231DateTime=_parseRfc7231DateTime
t.calculateBodyLength=calculateBodyLength
t.concatBytes=concatBytes
t.copyDocumentWithTransform=copyDocumentWithTransform
t.createBufferedReadable=createBufferedReadable
t.createChecksumStream=createChecksumStream
t.dateToUtcString=dateToUtcString
t.deserializerMiddleware=deserializerMiddleware
t.deserializerMiddlewareOption=Q
t.expectBoolean=expectBoolean
t.expectByte=expectByte
t.expectFloat32=expectFloat32
t.expectInt=S
t.expectInt32=expectInt32
t.expectLong=expectLong
t.expectNonNull=expectNonNull
t.expectNumber=expectNumber
t.expectObject=expectObject
t.expectShort=expectShort
t.expectString=expectString
t.expectUnion=expectUnion
t.fromArrayBuffer=fromArrayBuffer
t.fromBase64=fromBase64
t.fromHex=fromHex
t.fromString=fromString
t.fromUtf8=fromUtf8$1
t.generateIdempotencyToken=ue
t.getAwsChunkedEncodingStream=getAwsChunkedEncodingStream
t.getSerdePlugin=getSerdePlugin
t.handleFloat=E
t.headStream=headStream
t.isArrayBuffer=isArrayBuffer
t.isBlob=isBlob
t.isReadableStream=isReadableStream
t.limitedParseDouble=limitedParseDouble
t.limitedParseFloat=v
t.limitedParseFloat32=limitedParseFloat32
t.logger=A
t.nv=nv
t.parseBoolean=parseBoolean
t.parseEpochTimestamp=parseEpochTimestamp
t.parseRfc3339DateTime=parseRfc3339DateTime
t.parseRfc3339DateTimeWithOffset=parseRfc3339DateTimeWithOffset
t.parseRfc7231DateTime=parseRfc7231DateTime
t.quoteHeader=quoteHeader
t.sdkStreamMixin=sdkStreamMixin
t.serializerMiddleware=serializerMiddleware
t.serializerMiddlewareOption=K
t.splitEvery=splitEvery
t.splitHeader=splitHeader
t.splitStream=splitStream
t.streamCollector=streamCollector
t.strictParseByte=strictParseByte
t.strictParseDouble=strictParseDouble
t.strictParseFloat=w
t.strictParseFloat32=strictParseFloat32
t.strictParseInt=C
t.strictParseInt32=strictParseInt32
t.strictParseLong=strictParseLong
t.strictParseShort=strictParseShort
t.toBase64=toBase64$1
t.toHex=toHex
t.toUint8Array=toUint8Array
t.toUtf8=toUtf8$1
t.v4=ce
t.writeKey=writeKey}),
92658:(function(e,t,n){const{hasOwn:r}=n(34534)
const{getSmithyContext:s,normalizeProvider:i}=n(34534)
t.getSmithyContext=s
t.normalizeProvider=i
const{SMITHY_CONTEXT_KEY:o,AlgorithmId:a}=n(90690)
t.AlgorithmId=a
const{NormalizedSchema:c}=n(26890)
const getAllAliases=(e,t)=>{const n=[]
if(e){n.push(e)}if(t){for(const e of t){n.push(e)}}return n}
const getMiddlewareNameWithAliases=(e,t)=>`${e||"anonymous"}${t&&t.length>0?` (a.k.a. ${t.join(",")})`:""}`
const constructStack=()=>{let e=[]
let t=[]
let n=false
const r=new Set
const sort=e=>e.sort((e,t)=>u[t.step]-u[e.step]||l[t.priority||"normal"]-l[e.priority||"normal"])
const removeByName=n=>{let s=false
const filterCb=e=>{const t=getAllAliases(e.name,e.aliases)
if(t.includes(n)){s=true
for(const e of t){r.delete(e)}return false}return true}
e=e.filter(filterCb)
t=t.filter(filterCb)
return s}
const removeByReference=n=>{let s=false
const filterCb=e=>{if(e.middleware===n){s=true
for(const t of getAllAliases(e.name,e.aliases)){r.delete(t)}return false}return true}
e=e.filter(filterCb)
t=t.filter(filterCb)
return s}
const cloneTo=n=>{e.forEach(e=>{n.add(e.middleware,{...e})})
t.forEach(e=>{n.addRelativeTo(e.middleware,{...e})})
n.identifyOnResolve?.(s.identifyOnResolve())
return n}
const expandRelativeMiddlewareList=e=>{const t=[]
e.before.forEach(e=>{if(e.before.length===0&&e.after.length===0){t.push(e)}else{t.push(...expandRelativeMiddlewareList(e))}})
t.push(e)
e.after.reverse().forEach(e=>{if(e.before.length===0&&e.after.length===0){t.push(e)}else{t.push(...expandRelativeMiddlewareList(e))}})
return t}
const getMiddlewareList=(n=false)=>{const r=[]
const s=[]
const i={}
e.forEach(e=>{const t={...e,before:[],after:[]}
for(const e of getAllAliases(t.name,t.aliases)){i[e]=t}r.push(t)})
t.forEach(e=>{const t={...e,before:[],after:[]}
for(const e of getAllAliases(t.name,t.aliases)){i[e]=t}s.push(t)})
s.forEach(e=>{if(e.toMiddleware){const t=i[e.toMiddleware]
if(t===undefined){if(n){return}throw new Error(`${e.toMiddleware} is not found when adding `+`${getMiddlewareNameWithAliases(e.name,e.aliases)} `+`middleware ${e.relation} ${e.toMiddleware}`)}if(e.relation==="after"){t.after.push(e)}if(e.relation==="before"){t.before.push(e)}}})
const o=sort(r).map(expandRelativeMiddlewareList).reduce((e,t)=>{e.push(...t)
return e},[])
return o}
const s={add:(t,n={})=>{const{name:s,override:i,aliases:o}=n
const a={step:"initialize",priority:"normal",middleware:t,...n}
const c=getAllAliases(s,o)
if(c.length>0){if(c.some(e=>r.has(e))){if(!i){throw new Error(`Duplicate middleware name '${getMiddlewareNameWithAliases(s,o)}'`)}for(const t of c){const n=e.findIndex(e=>e.name===t||e.aliases?.some(e=>e===t))
if(n===-1){continue}const r=e[n]
if(r.step!==a.step||a.priority!==r.priority){throw new Error(`"${getMiddlewareNameWithAliases(r.name,r.aliases)}" middleware with `+`${r.priority} priority in ${r.step} step cannot `+`be overridden by "${getMiddlewareNameWithAliases(s,o)}" middleware with `+`${a.priority} priority in ${a.step} step.`)}e.splice(n,1)}}for(const e of c){r.add(e)}}e.push(a)},addRelativeTo:(e,n)=>{const{name:s,override:i,aliases:o}=n
const a={middleware:e,...n}
const c=getAllAliases(s,o)
if(c.length>0){if(c.some(e=>r.has(e))){if(!i){throw new Error(`Duplicate middleware name '${getMiddlewareNameWithAliases(s,o)}'`)}for(const e of c){const n=t.findIndex(t=>t.name===e||t.aliases?.some(t=>t===e))
if(n===-1){continue}const r=t[n]
if(r.toMiddleware!==a.toMiddleware||r.relation!==a.relation){throw new Error(`"${getMiddlewareNameWithAliases(r.name,r.aliases)}" middleware `+`${r.relation} "${r.toMiddleware}" middleware cannot be overridden `+`by "${getMiddlewareNameWithAliases(s,o)}" middleware ${a.relation} `+`"${a.toMiddleware}" middleware.`)}t.splice(n,1)}}for(const e of c){r.add(e)}}t.push(a)},clone:()=>cloneTo(constructStack()),use:e=>{e.applyToStack(s)},remove:e=>{if(typeof e==="string"){return removeByName(e)}else{return removeByReference(e)}},removeByTag:n=>{let s=false
const filterCb=e=>{const{tags:t,name:i,aliases:o}=e
if(t&&t.includes(n)){const e=getAllAliases(i,o)
for(const t of e){r.delete(t)}s=true
return false}return true}
e=e.filter(filterCb)
t=t.filter(filterCb)
return s},concat:e=>{const t=cloneTo(constructStack())
t.use(e)
t.identifyOnResolve(n||t.identifyOnResolve()||(e.identifyOnResolve?.()??false))
return t},applyToStack:cloneTo,identify:()=>getMiddlewareList(true).map(e=>{const t=e.step??e.relation+" "+e.toMiddleware
return getMiddlewareNameWithAliases(e.name,e.aliases)+" - "+t}),identifyOnResolve(e){if(typeof e==="boolean"){n=e}return n},resolve:(e,t)=>{for(const n of getMiddlewareList().map(e=>e.middleware).reverse()){e=n(e,t)}if(n){console.log(s.identify())}return e}}
return s}
const u={initialize:5,serialize:4,build:3,finalizeRequest:2,deserialize:1}
const l={high:3,normal:2,low:1}
const invalidFunction=e=>()=>{throw new Error(e)}
const invalidProvider=e=>()=>Promise.reject(e)
const getCircularReplacer=()=>{const e=new WeakSet
return(t,n)=>{if(typeof n==="object"&&n!==null){if(e.has(n)){return"[Circular]"}e.add(n)}return n}}
const sleep=e=>new Promise(t=>setTimeout(t,e*1e3))
const f={minDelay:2,maxDelay:120}
var d;(function(e){e["ABORTED"]="ABORTED"
e["FAILURE"]="FAILURE"
e["SUCCESS"]="SUCCESS"
e["RETRY"]="RETRY"
e["TIMEOUT"]="TIMEOUT"})(d||(d={}))
const checkExceptions=e=>{if(e.state===d.ABORTED){const t=new Error(`${JSON.stringify({...e,reason:"Request was aborted"},getCircularReplacer())}`)
t.name="AbortError"
throw t}else if(e.state===d.TIMEOUT){const t=new Error(`${JSON.stringify({...e,reason:"Waiter has timed out"},getCircularReplacer())}`)
t.name="TimeoutError"
throw t}else if(e.state!==d.SUCCESS){throw new Error(`${JSON.stringify(e,getCircularReplacer())}`)}return e}
const runPolling=async({minDelay:e,maxDelay:t,maxWaitTime:n,abortController:r,client:s,abortSignal:i},o,a)=>{const c={}
const[u,l]=[e*1e3,t*1e3]
let f=0
const h=Date.now()+n*1e3
const p=Date.now()+6e4
let m=false
while(true){if(f>0){const e=exponentialBackoffWithJitter(u,l,f,h)
if(r?.signal?.aborted||i?.aborted){const e="AbortController signal aborted."
c[e]|=0
c[e]+=1
return{state:d.ABORTED,observedResponses:c}}if(Date.now()+e>h){return{state:d.TIMEOUT,observedResponses:c}}await sleep(e/1e3)}const{state:e,reason:t}=await a(s,o)
if(t){const e=createMessageFromResponse(t)
c[e]|=0
c[e]+=1}if(e!==d.RETRY){return{state:e,reason:t,final:t,observedResponses:c}}f+=1
if(!m&&Date.now()>=p){checkWarn403(c,s)
m=true}}}
const checkWarn403=(e={},t)=>{const n=Object.keys(e)
let r=0
for(const t of n){const n=e[t]|0
if(t.startsWith("403:")){r+=n}}const s=t?.config?.logger
const i=typeof s?.warn==="function"&&!s.constructor?.name?.includes?.("NoOpLogger")?s:console
if(r>=3||n[n.length-1]?.startsWith("403:")){i.warn(`@smithy/util-waiter WARN - 403 status code encountered during waiter polling.`)}}
const createMessageFromResponse=e=>{const t=e?.$response?.statusCode??e?.$metadata?.httpStatusCode
if(e?.$responseBodyText){return`${t?t+": ":""}Deserialization error for body: ${e.$responseBodyText}`}if(t){if(e?.$response||e?.message){return`${t??"Unknown"}: ${e?.message}`}return`${t}: OK`}return String(e?.message??JSON.stringify(e,getCircularReplacer())??"Unknown")}
const exponentialBackoffWithJitter=(e,t,n,r)=>{const s=Math.log(t/e)/Math.log(2)+1
if(n>s){return t}const i=e*2**(n-1)
const o=Math.min(i,t)
const a=randomInRange(e,o)
if(Date.now()+a>r){const e=r-Date.now()
return Math.max(0,e-500)}return a}
const randomInRange=(e,t)=>e+Math.random()*(t-e)
const validateWaiterOptions=e=>{if(e.maxWaitTime<=0){throw new Error(`WaiterConfiguration.maxWaitTime must be greater than 0`)}else if(e.minDelay<=0){throw new Error(`WaiterConfiguration.minDelay must be greater than 0`)}else if(e.maxDelay<=0){throw new Error(`WaiterConfiguration.maxDelay must be greater than 0`)}else if(e.maxWaitTime<=e.minDelay){throw new Error(`WaiterConfiguration.maxWaitTime [${e.maxWaitTime}] must be greater than WaiterConfiguration.minDelay [${e.minDelay}] for this waiter`)}else if(e.maxDelay<e.minDelay){throw new Error(`WaiterConfiguration.maxDelay [${e.maxDelay}] must be greater than WaiterConfiguration.minDelay [${e.minDelay}] for this waiter`)}}
const abortTimeout=e=>{let t
const n=new Promise(n=>{t=()=>n({state:d.ABORTED})
if(typeof e.addEventListener==="function"){e.addEventListener("abort",t)}else{e.onabort=t}})
return{clearListener(){if(typeof e.removeEventListener==="function"){e.removeEventListener("abort",t)}},aborted:n}}
const createWaiter=async(e,t,n)=>{const r={...f,...e}
validateWaiterOptions(r)
const s=[runPolling(r,t,n)]
const i=[]
if(e.abortSignal){const{aborted:t,clearListener:n}=abortTimeout(e.abortSignal)
i.push(n)
s.push(t)}if(e.abortController?.signal){const{aborted:t,clearListener:n}=abortTimeout(e.abortController.signal)
i.push(n)
s.push(t)}return Promise.race(s).then(e=>{for(const e of i){e()}return e})}
class Client{config
middlewareStack=constructStack()
initConfig
handlers
constructor(e){this.config=e
const{protocol:t,protocolSettings:n}=e
if(n){if(typeof t==="function"){e.protocol=new t(n)}}}send(e,t,n){const r=typeof t!=="function"?t:undefined
const s=typeof t==="function"?t:n
const i=r===undefined&&this.config.cacheMiddleware===true
let o
if(i){if(!this.handlers){this.handlers=new WeakMap}const t=this.handlers
if(t.has(e.constructor)){o=t.get(e.constructor)}else{o=e.resolveMiddleware(this.middlewareStack,this.config,r)
t.set(e.constructor,o)}}else{delete this.handlers
o=e.resolveMiddleware(this.middlewareStack,this.config,r)}if(s){o(e).then(e=>s(null,e.output),e=>s(e)).catch(()=>{})}else{return o(e).then(e=>e.output)}}destroy(){this.config?.requestHandler?.destroy?.()
delete this.handlers}}const h="***SensitiveInformation***"
function schemaLogFilter(e,t){if(t==null){return t}const n=c.of(e)
if(n.getMergedTraits().sensitive){return h}if(n.isListSchema()){const e=n.getValueSchema()
if(e.getMergedTraits().sensitive){return h}if(Array.isArray(t)){return t.map(t=>schemaLogFilter(e,t))}}else if(n.isMapSchema()){const e=n.getValueSchema()
if(n.getKeySchema().getMergedTraits().sensitive||e.getMergedTraits().sensitive){return h}if(typeof t==="object"){return Object.fromEntries(Object.entries(t).map(([t,n])=>[t,schemaLogFilter(e,n)]))}}else if(n.isStructSchema()&&typeof t==="object"){const e=t
const r={}
for(const[t,s]of n.structIterator()){if(e[t]!=null){r[t]=schemaLogFilter(s,e[t])}}return r}return t}const p=Symbol.for("@smithy/op-event-stream")
class Command{middlewareStack=constructStack()
schema
static classBuilder(){return new ClassBuilder}resolveMiddlewareWithContext(e,t,n,{middlewareFn:r,clientName:s,commandName:i,inputFilterSensitiveLog:a,outputFilterSensitiveLog:u,smithyContext:l,additionalContext:f,CommandCtor:d}){for(const s of r.bind(this)(d,e,t,n)){this.middlewareStack.use(s)}const h=e.concat(this.middlewareStack)
const{logger:m}=t
const g=f[o]
const y={logger:m,clientName:s,commandName:i,inputFilterSensitiveLog:a,outputFilterSensitiveLog:u,...f,[o]:{...g,commandInstance:this,...l,...n?.metricsRecorder===undefined?{}:{metricsRecorder:n.metricsRecorder},...n?.abortSignal===undefined?{}:{abortSignal:n.abortSignal}}}
const{requestHandler:S}=t
let w=n??{}
if(w.metricsRecorder){w={...w}
delete w.metricsRecorder}let b
const E=this.schema
const v=E?.[p]
if(v!==undefined){b=v}else if(E){if(Array.isArray(E)&&E[0]===9){const[,,,,e,t]=E
b=E[p]=Boolean(c.of(e).getEventStreamMember()||c.of(t).getEventStreamMember())}}if(b){w={isEventStream:b,...w}}return h.resolve(e=>S.handle(e.request,w),y)}}class ClassBuilder{_init=()=>{}
_ep={}
_middlewareFn=()=>[]
_commandName=""
_clientName=""
_additionalContext={}
_smithyContext={}
_inputFilterSensitiveLog=undefined
_outputFilterSensitiveLog=undefined
_serializer=null
_deserializer=null
_operationSchema
init(e){this._init=e}ep(e){this._ep=e
return this}m(e){this._middlewareFn=e
return this}s(e,t,n={}){this._smithyContext={service:e,operation:t,...n}
return this}c(e={}){this._additionalContext=e
return this}n(e,t){this._clientName=e
this._commandName=t
return this}f(e=e=>e,t=e=>e){this._inputFilterSensitiveLog=e
this._outputFilterSensitiveLog=t
return this}ser(e){this._serializer=e
return this}de(e){this._deserializer=e
return this}sc(e){this._operationSchema=e
this._smithyContext.operationSchema=e
return this}build(){const e=this
let t
return t=class extends Command{input
static getEndpointParameterInstructions(){return e._ep}constructor(...[t]){super()
this.input=t??{}
e._init(this)
this.schema=e._operationSchema}resolveMiddleware(n,r,s){const i=e._operationSchema
const o=i?.[4]??i?.input
const a=i?.[5]??i?.output
return this.resolveMiddlewareWithContext(n,r,s,{CommandCtor:t,middlewareFn:e._middlewareFn,clientName:e._clientName,commandName:e._commandName,inputFilterSensitiveLog:e._inputFilterSensitiveLog??(i?schemaLogFilter.bind(null,o):e=>e),outputFilterSensitiveLog:e._outputFilterSensitiveLog??(i?schemaLogFilter.bind(null,a):e=>e),smithyContext:e._smithyContext,additionalContext:e._additionalContext})}serialize=e._serializer
deserialize=e._deserializer}}}const m="***SensitiveInformation***"
const createAggregatedClient=(e,t,n)=>{for(const[n,r]of Object.entries(e)){const methodImpl=async function(e,t,n){const s=new r(e)
if(typeof t==="function"){this.send(s,t)}else if(typeof n==="function"){if(typeof t!=="object"){throw new Error(`Expected http options but got ${typeof t}`)}this.send(s,t||{},n)}else{return this.send(s,t)}}
const e=(n[0].toLowerCase()+n.slice(1)).replace(/Command$/,"")
t.prototype[e]=methodImpl}const{paginators:r={},waiters:s={}}=n??{}
for(const[e,n]of Object.entries(r)){if(t.prototype[e]===void 0){t.prototype[e]=function(e={},t,...r){return n({...t,client:this},e,...r)}}}for(const[e,n]of Object.entries(s)){if(t.prototype[e]===void 0){t.prototype[e]=async function(e={},t,...r){let s=t
if(typeof t==="number"){s={maxWaitTime:t}}return n({...s,client:this},e,...r)}}}}
class ServiceException extends Error{static shapeId="smithy.ts.sdk.synthetic.nonamespace.client#ServiceException"
$fault
$response
$retryable
$metadata
constructor(e){super(e.message)
Object.setPrototypeOf(this,Object.getPrototypeOf(this).constructor.prototype)
this.name=e.name
this.$fault=e.$fault
this.$metadata=e.$metadata}static isInstance(e){if(!e){return false}const t=e
return ServiceException.prototype.isPrototypeOf(t)||Boolean(t.$fault)&&Boolean(t.$metadata)&&(t.$fault==="client"||t.$fault==="server")}static[Symbol.hasInstance](e){if(!e){return false}const t=e
if(this===ServiceException){return ServiceException.isInstance(e)}if(ServiceException.isInstance(e)){if(this.prototype.isPrototypeOf(e)){return true}const n=Object.prototype.hasOwnProperty.call(this,"shapeId")?this.shapeId:undefined
let r=false
if(n){let e=Object.getPrototypeOf(t)
while(e&&e!==Object.prototype){const t=e.constructor
const s=t!==ServiceException&&Object.prototype.hasOwnProperty.call(t,"shapeId")?t?.shapeId:undefined
if(s){r=true
if(s===n){return true}}e=Object.getPrototypeOf(e)}}if(n&&r){return false}const s=this.name
if(s&&s.length>=6){if(t.name===s){return true}let e=Object.getPrototypeOf(t)
while(e&&e!==Object.prototype){const t=e.constructor?.name
if(t&&t!=="Error"&&t===s){return true}e=Object.getPrototypeOf(e)}}}return false}}const decorateServiceException=(e,t={})=>{Object.entries(t).filter(([,e])=>e!==undefined).forEach(([t,n])=>{if(e[t]==undefined||e[t]===""){e[t]=n}})
const n=e.message||e.Message||"UnknownError"
e.message=n
delete e.Message
return e}
const throwDefaultError=({output:e,parsedBody:t,exceptionCtor:n,errorCode:r})=>{const s=deserializeMetadata(e)
const i=s.httpStatusCode?s.httpStatusCode+"":undefined
const o=new n({name:t?.code||t?.Code||r||i||"UnknownError",$fault:"client",$metadata:s})
throw decorateServiceException(o,t)}
const withBaseException=e=>({output:t,parsedBody:n,errorCode:r})=>{throwDefaultError({output:t,parsedBody:n,exceptionCtor:e,errorCode:r})}
const deserializeMetadata=e=>({httpStatusCode:e.statusCode,requestId:e.headers["x-amzn-requestid"]??e.headers["x-amzn-request-id"]??e.headers["x-amz-request-id"],extendedRequestId:e.headers["x-amz-id-2"],cfId:e.headers["x-amz-cf-id"]})
const loadConfigsForDefaultMode=e=>{switch(e){case"standard":return{retryMode:"standard",connectionTimeout:3100}
case"in-region":return{retryMode:"standard",connectionTimeout:1100}
case"cross-region":return{retryMode:"standard",connectionTimeout:3100}
case"mobile":return{retryMode:"standard",connectionTimeout:3e4}
default:return{}}}
let g=false
const emitWarningIfUnsupportedVersion=e=>{if(e&&!g&&parseInt(e.substring(1,e.indexOf(".")))<16){g=true}}
const y=Object.values(a)
const getChecksumConfiguration=e=>{const t=[]
for(const n in a){if(!r(a,n)){continue}const s=a[n]
if(e[s]===undefined){continue}t.push({algorithmId:()=>s,checksumConstructor:()=>e[s]})}for(const[n,r]of Object.entries(e.checksumAlgorithms??{})){t.push({algorithmId:()=>n,checksumConstructor:()=>r})}return{addChecksumAlgorithm(n){e.checksumAlgorithms=e.checksumAlgorithms??{}
const r=n.algorithmId()
const s=n.checksumConstructor()
if(y.includes(r)){e.checksumAlgorithms[r.toUpperCase()]=s}else{e.checksumAlgorithms[r]=s}t.push(n)},checksumAlgorithms(){return t}}}
const resolveChecksumRuntimeConfig=e=>{const t={}
e.checksumAlgorithms().forEach(e=>{const n=e.algorithmId()
if(y.includes(n)){t[n]=e.checksumConstructor()}})
return t}
const getRetryConfiguration=e=>({setRetryStrategy(t){e.retryStrategy=t},retryStrategy(){return e.retryStrategy}})
const resolveRetryRuntimeConfig=e=>{const t={}
t.retryStrategy=e.retryStrategy()
return t}
const getDefaultExtensionConfiguration=e=>Object.assign(getChecksumConfiguration(e),getRetryConfiguration(e))
const S=getDefaultExtensionConfiguration
const resolveDefaultRuntimeConfig=e=>Object.assign(resolveChecksumRuntimeConfig(e),resolveRetryRuntimeConfig(e))
const getArrayIfSingleItem=e=>Array.isArray(e)?e:[e]
const getValueFromTextNode=e=>{const t="#text"
for(const n in e){if(!r(e,n)){continue}if(e[n][t]!==undefined){e[n]=e[n][t]}else if(typeof e[n]==="object"&&e[n]!==null){e[n]=getValueFromTextNode(e[n])}}return e}
const isSerializableHeaderValue=e=>e!=null
class NoOpLogger{trace(){}debug(){}info(){}warn(){}error(){}}function map(e,t,n){let s
let i
let o
if(typeof t==="undefined"&&typeof n==="undefined"){s={}
o=e}else{s=e
if(typeof t==="function"){i=t
o=n
return mapWithFilter(s,i,o)}else{o=t}}for(const e in o){if(!r(o,e)){continue}if(!Array.isArray(o[e])){s[e]=o[e]
continue}applyInstruction(s,null,o,e)}return s}const convertMap=e=>{const t={}
for(const[n,r]of Object.entries(e||{})){t[n]=[,r]}return t}
const take=(e,t)=>{const n={}
for(const s in t){if(!r(t,s)){continue}applyInstruction(n,e,t,s)}return n}
const mapWithFilter=(e,t,n)=>map(e,Object.entries(n).reduce((e,[n,r])=>{if(Array.isArray(r)){e[n]=r}else{if(typeof r==="function"){e[n]=[t,r()]}else{e[n]=[t,r]}}return e},{}))
const applyInstruction=(e,t,n,r)=>{if(t!==null){let s=n[r]
if(typeof s==="function"){s=[,s]}const[i=nonNullish,o=pass,a=r]=s
if(typeof i==="function"&&i(t[a])||typeof i!=="function"&&!!i){e[r]=o(t[a])}return}let[s,i]=n[r]
if(typeof i==="function"){let t
const n=s===undefined&&(t=i())!=null
const o=typeof s==="function"&&!!s(void 0)||typeof s!=="function"&&!!s
if(n){e[r]=t}else if(o){e[r]=i()}}else{const t=s===undefined&&i!=null
const n=typeof s==="function"&&!!s(i)||typeof s!=="function"&&!!s
if(t||n){e[r]=i}}}
const nonNullish=e=>e!=null
const pass=e=>e
const serializeFloat=e=>{if(e!==e){return"NaN"}switch(e){case Infinity:return"Infinity"
case-Infinity:return"-Infinity"
default:return e}}
const serializeDateTime=e=>e.toISOString().replace(".000Z","Z")
const _json=e=>{if(e==null){return{}}if(Array.isArray(e)){return e.filter(e=>e!=null).map(_json)}if(typeof e==="object"){const t={}
for(const n in e){if(!r(e,n)){continue}if(e[n]==null){continue}t[n]=_json(e[n])}return t}return e}
function makeBuilder(e,t,n,r){return function makeCommand(s,i,o,a,c={}){const u=Object.assign({},e,s)
return Command.classBuilder().ep(u).m(function(e,t,n,s){const o=i.call(this,e,t,n,s)
o.unshift(r(n,e.getEndpointParameterInstructions()))
return o}).s(t,o,c).n(n,o.charAt(0).toUpperCase()+o.slice(1)+"Command").sc(a).build()}}t.Client=Client
t.Command=Command
t.NoOpLogger=NoOpLogger
t.SENSITIVE_STRING=m
t.ServiceException=ServiceException
t.WaiterState=d
t._json=_json
t.checkExceptions=checkExceptions
t.constructStack=constructStack
t.convertMap=convertMap
t.createAggregatedClient=createAggregatedClient
t.createWaiter=createWaiter
t.decorateServiceException=decorateServiceException
t.emitWarningIfUnsupportedVersion=emitWarningIfUnsupportedVersion
t.getArrayIfSingleItem=getArrayIfSingleItem
t.getChecksumConfiguration=getChecksumConfiguration
t.getDefaultClientConfiguration=S
t.getDefaultExtensionConfiguration=getDefaultExtensionConfiguration
t.getRetryConfiguration=getRetryConfiguration
t.getValueFromTextNode=getValueFromTextNode
t.invalidFunction=invalidFunction
t.invalidProvider=invalidProvider
t.isSerializableHeaderValue=isSerializableHeaderValue
t.loadConfigsForDefaultMode=loadConfigsForDefaultMode
t.makeBuilder=makeBuilder
t.map=map
t.resolveChecksumRuntimeConfig=resolveChecksumRuntimeConfig
t.resolveDefaultRuntimeConfig=resolveDefaultRuntimeConfig
t.resolveRetryRuntimeConfig=resolveRetryRuntimeConfig
t.schemaLogFilter=schemaLogFilter
t.serializeDateTime=serializeDateTime
t.serializeFloat=serializeFloat
t.take=take
t.throwDefaultError=throwDefaultError
t.waiterServiceDefaults=f
t.withBaseException=withBaseException}),
93422:(function(e,t,n){const{Uint8ArrayBlobAdapter:r,writeKey:s,sdkStreamMixin:i,splitEvery:o,splitHeader:a,NumericValue:c,toUtf8:u,fromBase64:l,LazyJsonString:f,_parseEpochTimestamp:d,_parseRfc7231DateTime:h,_parseRfc3339DateTimeWithOffset:p,fromUtf8:m,generateIdempotencyToken:g,toBase64:y,dateToUtcString:S,quoteHeader:w,parseEpochTimestamp:b,parseRfc7231DateTime:E,parseRfc3339DateTimeWithOffset:v}=n(92430)
const{HttpRequest:C,HttpResponse:A,hasOwn:T,isValidHostname:R,getSmithyContext:I}=n(34534)
const{parseQueryString:x,parseUrl:N}=n(34534)
t.HttpRequest=C
t.HttpResponse=A
t.isValidHostname=R
t.parseQueryString=x
t.parseUrl=N
const{NormalizedSchema:O,translateTraits:$,TypeRegistry:_,deref:D}=n(26890)
const{FieldPosition:M}=n(90690)
const collectBody=async(e=new Uint8Array,t)=>{if(e instanceof Uint8Array){return r.mutate(e)}if(!e){return r.mutate(new Uint8Array)}const n=t.streamCollector(e)
return r.mutate(await n)}
function extendedEncodeURIComponent(e){if(/^[\w.~-]+$/.test(e)){return e}return encodeURIComponent(e).replace(/[!'()*]/g,function(e){return"%"+e.charCodeAt(0).toString(16).toUpperCase()})}const B=Symbol.for("@smithy/schema-x")
class HttpBindingNormalizedSchema extends O{static identity=Symbol.for("@smithy/HttpBindingNormalizedSchema")
identity=HttpBindingNormalizedSchema.identity
bindings
constructor(e){super(e)}static of(e){const t=O.of(e)
if(t.identity===HttpBindingNormalizedSchema.identity){return t}const n=t.isMemberSchema()?t:t.getSchema()
const r=typeof n==="object"&&n!==null?n:t
return r[B]??=new HttpBindingNormalizedSchema(t)}getHttpBindingLocation(e){if(e.httpPayload){return 36}if(e.httpLabel){return 33}if(e.httpHeader){return 38}if(typeof e.httpPrefixHeaders==="string"){return 39}if(e.httpQuery){return 34}if(e.httpQueryParams){return 35}if(e.httpResponseCode){return 37}return 32}getHttpBindingValue(e,t,n=false){const r=this.getSchema()
const s=typeof r==="number"?r&255:this.isListSchema()?64:255
const i=e&7
const o=t.mediaType?t.mediaType==="application/json"||t.mediaType.endsWith("+json")?2:1:0
const a=t.streaming||s===42?this.isStructSchema()?2:1:0
const c=s>=4&&s<=7?i>=6?2:i>0&&i<4?1:0:0
let u=s|o<<8|(t.idempotencyToken?1:0)<<10|a<<11|(t.sparse?1:0)<<13|c<<14|(t.hostLabel?1:0)<<17|(e===36&&typeof r!=="object"?1:0)<<18
const l=s&192
const f=i&2&&(l===64||!n&&i&1)?this.getHttpBindingCollectionValue(e,t):undefined
const d=(f?.[1]??0)&255
u|=(i>=6&&(d===4||d===6)?1:0)<<16
return[this,u,f]}getHttpBindingCollectionValue(e,t=this.getMergedTraits()){const n=HttpBindingNormalizedSchema.of(this.getValueSchema())
return n.getHttpBindingValue(e,{...n.getMergedTraits(),...t},true)}getHttpBindings(){const e=this.getSchema()
return typeof e!=="object"||e===null?U:this.bindings??=buildHttpBindings(this)}}const buildHttpBindings=e=>{const t=[]
const n=[]
const r=[]
const i=[]
const o=[]
const a={}
const c={}
const u=[]
const l={headers:c,prefixHeaders:u}
const f={request:{memberBindings:o,byName:a},response:{bodyMemberNames:t,bindings:l}}
const{request:d,response:h}=f
for(const[f,h]of e.structIterator()){const e=HttpBindingNormalizedSchema.of(h)
const p=e.getMergedTraits()
const m=e.getHttpBindingLocation(p)
const g=p.httpHeader?.toLowerCase()??p.httpPrefixHeaders?.toLowerCase()??p.httpQuery
const y=e.getHttpBindingValue(m,p)
const S=[f,y,m,g]
if(f==="__proto__"){s(a)}a[f]=S
if(y[1]>>10&1){d.hasIdempotency=true}o.push(S)
const w=m&7
if(w===0){r.push(f)
i.push(h)}if((w&4)===0){t.push(f)
n.push(h)}else if((w&6)===4){if(w&1){l.statusCode=S}else{l.payload=S
const e=y[1]&255
d.contentTypeInstruction=p.mediaType??(e===0?"text/plain":e===21||e===42?"application/octet-stream":null)}}else if(w&1){d.hasPrefixHeaders=true
u.push(S)}else{if(g==="__proto__"){s(c)}c[g]=S}}if(d.contentTypeInstruction===undefined&&r.length){d.contentTypeInstruction=null}d.syntheticBodySchema=createBodySchema(e,r,i)
h.syntheticBodySchema=createBodySchema(e,t,n)
return f}
const buildPathSegments=e=>{const t=[]
let n=0
for(const r of e.matchAll(/\{([^{}+]+)(\+)?\}/g)){if(r.index>n){t.push([e.slice(n,r.index),0])}t.push([r[1],r[2]?2:1])
n=r.index+r[0].length}if(t.length&&n<e.length){t.push([e.slice(n),0])}return t.length?t:undefined}
const buildHttpOperationBindings=e=>{const{http:t,endpoint:n}=$(e.traits??{})
const[r,s]=t?.[1].split("?")??[]
return[t?.[0],r,s?[...new URLSearchParams(s)]:[],r?buildPathSegments(r):undefined,n?.[0]]}
const U={request:{memberBindings:[],byName:{}},response:{bodyMemberNames:[],bindings:{headers:{},prefixHeaders:[]}}}
const getHttpOperationBindings=e=>e[B]??=buildHttpOperationBindings(e)
const createBodySchema=(e,t,n)=>{if(!t.length){return undefined}const r=e.getSchema()
const s=[3,r[1],r[2],e.getMergedTraits(),t,n]
const i=r[6]
const o=i&&t.reduce((e,t)=>e+(r[4].indexOf(t)<i?1:0),0)
if(o){s[6]=o}return s}
class SerdeContext{serdeContext
setSerdeContext(e){this.serdeContext=e}}class HttpProtocol extends SerdeContext{options
compositeErrorRegistry
constructor(e){super()
this.options=e
this.compositeErrorRegistry=new _(e.defaultNamespace)
for(const t of e.errorTypeRegistries??[]){this.compositeErrorRegistry.copyFrom(t)}}getRequestType(){return C}getResponseType(){return A}setSerdeContext(e){this.serdeContext=e
this.serializer.setSerdeContext(e)
this.deserializer.setSerdeContext(e)
if(this.getPayloadCodec()){this.getPayloadCodec().setSerdeContext(e)}}updateServiceEndpoint(e,t){if("url"in t){e.protocol=t.url.protocol
e.hostname=t.url.hostname
e.port=t.url.port?Number(t.url.port):undefined
e.path=t.url.pathname
e.fragment=t.url.hash||void 0
e.username=t.url.username||void 0
e.password=t.url.password||void 0
if(!e.query){e.query={}}for(const[n,r]of t.url.searchParams.entries()){e.query[n]=r}if(t.headers){for(const n in t.headers){if(!T(t.headers,n)){continue}e.headers[n]=t.headers[n].join(", ")}}return e}else{e.protocol=t.protocol
e.hostname=t.hostname
e.port=t.port?Number(t.port):undefined
e.path=t.path
e.query={...t.query}
if(t.headers){for(const n in t.headers){if(!T(t.headers,n)){continue}e.headers[n]=t.headers[n]}}return e}}setHostPrefix(e,t,n,r=getHttpOperationBindings(t)){if(this.serdeContext?.disableHostPrefix){return}const s=r[4]
if(typeof s!=="string"){return}let i=s
for(const[e,[,r]]of HttpBindingNormalizedSchema.of(t.input).getHttpBindings().request.memberBindings){if(!(r>>17&1)){continue}const t=n[e]
if(typeof t!=="string"){throw new Error(`@smithy/core/schema - ${e} in input must be a string as hostLabel.`)}i=i.replace(`{${e}}`,t)}e.hostname=i+e.hostname
if(!R(e.hostname)){throw new Error(`[${e.hostname}] is not a valid hostname.`)}}deserializeMetadata(e){return{httpStatusCode:e.statusCode,requestId:e.headers["x-amzn-requestid"]??e.headers["x-amzn-request-id"]??e.headers["x-amz-request-id"],extendedRequestId:e.headers["x-amz-id-2"],cfId:e.headers["x-amz-cf-id"]}}resolveError(e,t,n){const r=[-3,"","Error",0,[],[],0]
let s
for(const r of n){for(const n of t){try{if(n==="*"){s=r.getSchema(e)}else{s=r.getSchema(n+"#"+e)}const t=r.getErrorCtor(s)
if(t){return[s,t,"modeled"]}else{const e=r.getBaseException()
if(e){const t=r.getErrorCtor(e)
if(t){return[s,t,"synthetic"]}}}}catch(e){}}}for(const e of n){const t=e.getBaseException()
if(t){const n=e.getErrorCtor(t)
if(n){return[t,n,"synthetic"]}}}return[r,Error,"native"]}async serializeEventStream({eventStream:e,requestSchema:t,initialRequest:n}){const r=await this.loadEventStreamCapability()
return r.serializeEventStream({eventStream:e,requestSchema:t,initialRequest:n})}async deserializeEventStream({response:e,responseSchema:t,initialResponseContainer:n}){const r=await this.loadEventStreamCapability()
return r.deserializeEventStream({response:e,responseSchema:t,initialResponseContainer:n})}async loadEventStreamCapability(){const{EventStreamSerde:e,eventStreamSerdeProvider:t}=n(56579)
const r=this.resolveEventStreamMarshaller(t)
return new e({marshaller:r,serializer:this.serializer,deserializer:this.deserializer,serdeContext:this.serdeContext,defaultContentType:this.getDefaultContentType(),compositeErrorRegistry:this.compositeErrorRegistry})}getDefaultContentType(){throw new Error(`@smithy/core/protocols - ${this.constructor.name} getDefaultContentType() implementation missing.`)}async deserializeHttpMessage(e,t,n,r,s){return[]}getEventStreamMarshaller(){const e=this.serdeContext
if(!e.eventStreamMarshaller){throw new Error("@smithy/core - HttpProtocol: eventStreamMarshaller missing in serdeContext.")}return e.eventStreamMarshaller}resolveEventStreamMarshaller(e){const t=this.serdeContext
if(t.eventStreamMarshaller){return t.eventStreamMarshaller}return e(this.serdeContext)}}class HttpBindingProtocol extends HttpProtocol{async serializeRequest(e,t,n){const r=t&&typeof t==="object"?t:{}
const s={}
const i={}
const o=await n.endpoint()
const a=HttpBindingNormalizedSchema.of(e?.input)
const c=a.getHttpBindings().request
const u=getHttpOperationBindings(e)
const l=new C({query:s,headers:i})
if(o){this.updateServiceEndpoint(l,o)
this.setHostPrefix(l,e,r,u)
const[t,n,i]=u
if(t){l.method=t
l.path=l.path==="/"?n:l.path+n
for(const[e,t]of i){s[e]=t}}}l.query=s
const f=this.serializeHttpBindings(r,l,c,u)
if(f){l.body=await this.serializeEventStream({eventStream:f,requestSchema:a})}return l}serializeHttpBindings(e,t,n,r){const s=this.serializer
const i=typeof s.writeCodec==="function"?s:undefined
const o=t.query
const a=t.headers
const c=n.syntheticBodySchema
let u=false
let l
let f
let d
const h=Object.getOwnPropertyNames(e)
const p=Object.getPrototypeOf(e)
const m=(p===Object.prototype||p===null)&&!n.hasIdempotency&&!n.hasPrefixHeaders&&h.length*2<n.memberBindings.length
const g=m?h.length:n.memberBindings.length
for(let t=0;t<g;++t){const r=m?T(n.byName,h[t])?n.byName[h[t]]:undefined:n.memberBindings[t]
if(!r){continue}const c=r[1]
const p=r[0]
const g=c[0]
const y=c[1]
const S=c[2]
const w=r[2]
const b=r[3]
const E=e[p]
if(E==null&&!(y>>10&1)){continue}if(w===36){const e=y>>11&3
if(e){if(e===2){f=E||undefined}else{l=E}}else{if(i){i.writeCodec(g,E)}else{s.write(g,E)}l=s.flush()}}else if(w===33||w===38){const e=this.serializeHttpValue(c,E,w,i)
if(w===33){(d??=Object.create(null))[p]=e}else{a[b]=e}}else if(w===39){for(const e in E){if(!T(E,e)){continue}const t=b+e
a[t.toLowerCase()]=this.serializeHttpValue(S,E[e],38,i,i?S[0]:[S[0],{httpHeader:t}])}}else if((w&62)===34){this.serializeQuery(c,E,b,o,i)}else{u=true}}const y=r[1]
const S=r[3]
if(y&&S&&t.path.endsWith(y)){t.path=t.path.slice(0,-y.length)+this.serializePath(S,d,n)}if(u&&c){if(i){i.writeCodec(c,e)}else{s.write(c,e)}l=s.flush()}t.body=l
return f}serializeQuery(e,t,n,r,s){const[i,o,a]=e
const c=s?undefined:i.getMergedTraits()
if(n===undefined){for(const e in t){if(!T(t,e)||e in r){continue}if(!s){Object.assign(a[0].getMergedTraits(),{...c,httpQuery:e,httpQueryParams:undefined})}this.serializeQuery(a,t[e],e,r,s)}return}if((o&192)===64){const e=[]
for(const n of t){const t=this.serializeHttpValue(a,n,34,s,s?a[0]:[a[0],c])
if(o>>13&1||t!==undefined){e.push(t)}}r[n]=e}else{r[n]=this.serializeHttpValue(e,t,34,s,s?i:[i,c])}}serializeHttpValue(e,t,n,r,s=e[0]){const i=e[1]
const o=i&255
if(r&&!(i&1792)&&(o<=2||o===17||o===19)){return String(t)}if(r){r.writeHttpBinding(e,t,n)}else{this.serializer.write(s,t)}return this.serializer.flush()}serializePath(e,t,n){let r=""
for(const[s,i]of e){if(i===0){r+=s
continue}const e=t?.[s]
if(e===undefined){if(T(n.byName,s)&&n.byName[s][2]===33){throw new Error(`No value provided for input HTTP label: ${s}.`)}r+=`{${s}${i===2?"+":""}}`}else{r+=i===2?e.split("/").map(extendedEncodeURIComponent).join("/"):extendedEncodeURIComponent(e)}}return r}async deserializeResponse(e,t,n){const r=this.deserializer
const s=typeof r.readCodec==="function"?r:undefined
const i=HttpBindingNormalizedSchema.of(e.output)
const o=i.getHttpBindings().response
const a={}
if(n.statusCode>=300){const s=await collectBody(n.body,t)
if(s.byteLength>0){Object.assign(a,await r.read(15,s))}await this.handleError(e,t,n,a,this.deserializeMetadata(n))
throw new Error("@smithy/core/protocols - HTTP Protocol error handler failed to throw.")}const c=await this.deserializeHttpMessage(i,t,n,a)
if(c.length){const e=await collectBody(n.body,t)
if(e.byteLength>0){const t=await(s?s.readCodec(o.syntheticBodySchema,e):r.read(o.syntheticBodySchema,e))
for(const e of c){if(t[e]!=null){a[e]=t[e]}}}}else if(!o.bindings.payload){await collectBody(n.body,t)}a.$metadata=this.deserializeMetadata(n)
return a}async deserializeHttpMessage(e,t,n,r,s){const c=r instanceof Set?s:r
const u=this.deserializer
const l=typeof u.readCodec==="function"?u:undefined
const f=HttpBindingNormalizedSchema.of(e)
const{bodyMemberNames:d,bindings:{payload:h,statusCode:p,headers:m,prefixHeaders:g}}=f.getHttpBindings().response
const y=n.headers
if(h){const[e,r]=h
const[s,o]=r
const a=o>>11&3
if(a){if(a===2){c[e]=await this.deserializeEventStream({response:n,responseSchema:f})}else{c[e]=i(n.body)}}else if(n.body){const i=await collectBody(n.body,t)
if(i.byteLength>0){c[e]=await(l?l.readPayload(r,i):u.read(s,i))}}}for(const e in y){if(!T(y,e)){continue}const t=e.toLowerCase()
const n=y[e]
if(t!==e){delete y[e]
y[t]=n}const r=T(m,t)?m[t]:undefined
if(!r){continue}const[s,[i,f,d],,h]=r
if(d){const e=f>>16&1?o(n,",",2):a(n)
const t=[]
for(const n of e){t.push(l?l.readHttpBinding(d,n.trim(),38):await u.read([d[0],{httpHeader:h}],n.trim()))}c[s]=t}else{c[s]=l?l.readHttpBinding(r[1],n,38):await u.read(i,n)}}for(const[e,[,,t],,n]of g){c[e]={}
for(const r in y){if(!T(y,r)){continue}if(!r.startsWith(n)){continue}const s=y[r]
c[e][r.slice(n.length)]=l?l.readHttpBinding(t,s,38):await u.read([t[0],{httpHeader:r}],s)}}if(p){c[p[0]]=n.statusCode}return d}}class RpcProtocol extends HttpProtocol{async serializeRequest(e,t,n){const r=this.serializer
const s={}
const i={}
const o=await n.endpoint()
const a=O.of(e?.input)
const c=a.getSchema()
let u
const l=t&&typeof t==="object"?t:{}
const f=new C({protocol:"",hostname:"",port:undefined,path:"/",fragment:undefined,query:s,headers:i,body:undefined})
if(o){this.updateServiceEndpoint(f,o)
this.setHostPrefix(f,e,l)}if(l){const e=a.getEventStreamMember()
if(e){if(l[e]){const t={}
for(const[n]of a.structIterator()){if(n!==e&&l[n]!=null){t[n]=l[n]}}u=await this.serializeEventStream({eventStream:l[e],requestSchema:a,initialRequest:t})}}else{r.write(c,l)
u=r.flush()}}f.headers=Object.assign(f.headers,i)
f.query=s
f.body=u
f.method="POST"
return f}async deserializeResponse(e,t,n){const r=this.deserializer
const s=O.of(e.output)
const i={}
if(this.isErrorResponse(n.statusCode)){const s=await collectBody(n.body,t)
if(s.byteLength>0){Object.assign(i,await r.read(15,s))}await this.handleError(e,t,n,i,this.deserializeMetadata(n))
throw new Error("@smithy/core/protocols - RPC Protocol error handler failed to throw.")}for(const e in n.headers){if(!T(n.headers,e)){continue}const t=n.headers[e]
delete n.headers[e]
n.headers[e.toLowerCase()]=t}const o=s.getEventStreamMember()
if(o){i[o]=await this.deserializeEventStream({response:n,responseSchema:s,initialResponseContainer:i})}else{const e=await collectBody(n.body,t)
if(e.byteLength>0){Object.assign(i,await r.read(s,e))}}i.$metadata=this.deserializeMetadata(n)
return i}isErrorResponse(e){return e>=300}}const P="application/vnd.amazon.eventstream"
class AbstractRpcV2Protocol extends RpcProtocol{constructor({defaultNamespace:e,errorTypeRegistries:t}){super({defaultNamespace:e,errorTypeRegistries:t})}async serializeRequest(e,t,n){const r=await super.serializeRequest(e,t,n)
Object.assign(r.headers,{"content-type":this.getDefaultContentType(),"smithy-protocol":this.getSmithyProtocolHeaderValue(),accept:this.getDefaultContentType()})
if(D(e.input)==="unit"){delete r.body
delete r.headers["content-type"]}else{this.applyEmptyBody(r)}if(O.of(e.input).getEventStreamMember()){r.headers["content-type"]=P}if(O.of(e.output).getEventStreamMember()){r.headers["accept"]=P}const{service:s,operation:i}=I(n)
const o=`/service/${s}/operation/${i}`
if(r.path.endsWith("/")){r.path+=o.slice(1)}else{r.path+=o}return r}isErrorResponse(e){return e!==200}}const resolvedPath=(e,t,n,r,s,i)=>{if(t!=null&&t[n]!==undefined){const t=r()
if(t==null||t.length<=0){throw new Error("Empty value provided for input HTTP label: "+n+".")}e=e.replace(s,i?t.split("/").map(e=>extendedEncodeURIComponent(e)).join("/"):extendedEncodeURIComponent(t))}else{throw new Error("No value provided for input HTTP label: "+n+".")}return e}
function requestBuilder(e,t){return new RequestBuilder(e,t)}class RequestBuilder{input
context
query={}
method=""
headers={}
path=""
body=null
hostname=""
resolvePathStack=[]
constructor(e,t){this.input=e
this.context=t}async build(){const{hostname:e,protocol:t="https",port:n,path:r}=await this.context.endpoint()
this.path=r
for(const e of this.resolvePathStack){e(this.path)}return new C({protocol:t,hostname:this.hostname||e,port:n,method:this.method,path:this.path,query:this.query,body:this.body,headers:this.headers})}hn(e){this.hostname=e
return this}bp(e){this.resolvePathStack.push(t=>{this.path=`${t?.endsWith("/")?t.slice(0,-1):t||""}`+e})
return this}p(e,t,n,r){this.resolvePathStack.push(s=>{this.path=resolvedPath(s,this.input,e,t,n,r)})
return this}h(e){this.headers=e
return this}q(e){this.query=e
return this}b(e){this.body=e
return this}m(e){this.method=e
return this}}class FromStringShapeDeserializer extends SerdeContext{settings
constructor(e){super()
this.settings=e}read(e,t){const n=HttpBindingNormalizedSchema.of(e)
const r=n.getMergedTraits()
const s=n.getHttpBindingLocation(r)
return this.readHttpBinding(n.getHttpBindingValue(s,r),t,s)}readHttpBinding([e,t,n],r,s){const i=t&255
if((i&192)===64){n??=e.getHttpBindingCollectionValue(s)
return a(r).map(e=>this.readHttpBinding(n,e,s))}switch(i){case 21:case 42:return(this.serdeContext?.base64Decoder??l)(r)
case 4:case 5:case 6:case 7:{const e=this.settings.httpBindings?t>>14&3:0
const n=this.settings.timestampFormat.useTrait&&i>4?i:e?e+4:this.settings.timestampFormat.default
switch(n){case 5:return p(r)
case 6:return h(r)
case 7:return d(r)
default:console.warn("Missing timestamp format, parsing value with Date constructor:",r)
return new Date(r)}}case 0:{const e=t>>8&3
if(!e){return r}let n=r
if((s&6)===6){n=(this.serdeContext?.utf8Encoder??u)((this.serdeContext?.base64Decoder??l)(n))}return e===2?f.from(n):n}case 1:return Number(r)
case 2:return r.toLowerCase()==="true"
case 17:return BigInt(r)
case 19:return new c(r,"bigDecimal")
default:return r}}}class HttpInterceptingShapeDeserializer extends SerdeContext{codecDeserializer
stringDeserializer
constructor(e,t){super()
this.codecDeserializer=e
this.stringDeserializer=new FromStringShapeDeserializer(t)}setSerdeContext(e){this.stringDeserializer.setSerdeContext(e)
this.codecDeserializer.setSerdeContext(e)
this.serdeContext=e}read(e,t){const n=HttpBindingNormalizedSchema.of(e)
const r=n.getMergedTraits()
if(r.httpHeader||r.httpResponseCode){const e=n.getHttpBindingValue(38,r)
return this.readHttpBinding(e,t,38)}if(r.httpPayload){return this.readPayload(n.getHttpBindingValue(36,r),t)}return this.readCodec(n,t)}readHttpBinding(e,t,n){const r=typeof t==="string"?t:(this.serdeContext?.utf8Encoder??u)(t)
return this.stringDeserializer.readHttpBinding(e,r,n)}readPayload([e,t],n){const r=t&255
if(r===21||r===42){return typeof n==="string"?(this.serdeContext?.utf8Decoder??m)(n):n}if(r===0){return typeof n==="string"?n:(this.serdeContext?.utf8Encoder??u)(n)}return this.readCodec(e,n)}readCodec(e,t){return this.codecDeserializer.read(e,t)}}class ToStringShapeSerializer extends SerdeContext{settings
stringBuffer=""
constructor(e){super()
this.settings=e}write(e,t){const n=HttpBindingNormalizedSchema.of(e)
const r=n.getMergedTraits()
const s=n.getHttpBindingLocation(r)
this.writeHttpBinding(n.getHttpBindingValue(s,r),t,s)}writeHttpBinding([e,t,n],r,s){const i=t&255
switch(typeof r){case"object":if(r===null){this.stringBuffer="null"
return}if(i>=4&&i<=7){if(!(r instanceof Date)){throw new Error(`@smithy/core/protocols - received non-Date value ${r} when schema expected Date in ${e.getName(true)}`)}const n=this.settings.httpBindings?t>>14&3:0
const s=this.settings.timestampFormat.useTrait&&i>4?i:n?n+4:this.settings.timestampFormat.default
switch(s){case 5:this.stringBuffer=r.toISOString().replace(".000Z","Z")
break
case 6:this.stringBuffer=S(r)
break
case 7:this.stringBuffer=String(r.getTime()/1e3)
break
default:console.warn("Missing timestamp format, using epoch seconds",r)
this.stringBuffer=String(r.getTime()/1e3)}return}if((i===21||i===42)&&"byteLength"in r){this.stringBuffer=(this.serdeContext?.base64Encoder??y)(r)
return}if((i&192)===64&&Array.isArray(r)){n??=e.getHttpBindingCollectionValue(s)
const t=n[1]&255
const i=t>=4&&t<=7
let o=""
for(const e of r){this.writeHttpBinding(n,e,s)
const t=this.flush()
if(o){o+=", "}o+=i?t:w(t)}this.stringBuffer=o
return}this.stringBuffer=JSON.stringify(r,null,2)
break
case"string":const o=t>>8&3
let a=r
if(o===2){a=f.from(a)}if(o&&(s&6)===6){this.stringBuffer=(this.serdeContext?.base64Encoder??y)(a.toString())
return}this.stringBuffer=r
break
default:this.stringBuffer=t>>10&1?g():String(r)}}flush(){const e=this.stringBuffer
this.stringBuffer=""
return e}}class HttpInterceptingShapeSerializer{codecSerializer
stringSerializer
buffer
constructor(e,t,n=new ToStringShapeSerializer(t)){this.codecSerializer=e
this.stringSerializer=n}setSerdeContext(e){this.codecSerializer.setSerdeContext(e)
this.stringSerializer.setSerdeContext(e)}write(e,t){const n=HttpBindingNormalizedSchema.of(e)
const r=n.getMergedTraits()
if(r.httpHeader||r.httpLabel||r.httpQuery){const e=n.getHttpBindingLocation(r)
this.writeHttpBinding(n.getHttpBindingValue(e,r),t,e)
return}this.writeCodec(n,t)}writeHttpBinding(e,t,n){this.stringSerializer.writeHttpBinding(e,t,n)
this.buffer=this.stringSerializer.flush()}writeCodec(e,t){this.codecSerializer.write(e,t)}flush(){if(this.buffer!==undefined){const e=this.buffer
this.buffer=undefined
return e}return this.codecSerializer.flush()}}function determineTimestampFormat(e,t){if(t.timestampFormat.useTrait){const t=e.getSchema()
if(t===5||t===6||t===7){return t}}const{httpLabel:n,httpPrefixHeaders:r,httpHeader:s,httpQuery:i}=e.getMergedTraits()
const o=t.httpBindings?typeof r==="string"||Boolean(s)?6:Boolean(i)||Boolean(n)?5:undefined:undefined
return o??t.timestampFormat.default}class Field{name
kind
values
constructor({name:e,kind:t=M.HEADER,values:n=[]}){this.name=e
this.kind=t
this.values=n}add(e){this.values.push(e)}set(e){this.values=e}remove(e){this.values=this.values.filter(t=>t!==e)}toString(){return this.values.map(e=>e.includes(",")||e.includes(" ")?`"${e}"`:e).join(", ")}get(){return this.values}}class Fields{entries={}
encoding
constructor({fields:e=[],encoding:t="utf-8"}){e.forEach(this.setField.bind(this))
this.encoding=t}setField(e){this.entries[e.name.toLowerCase()]=e}getField(e){return this.entries[e.toLowerCase()]}removeField(e){delete this.entries[e.toLowerCase()]}getByType(e){return Object.values(this.entries).filter(t=>t.kind===e)}}const getHttpHandlerExtensionConfiguration=e=>{if(e.logger&&e.logger.constructor?.name!=="NoOpLogger"){e.requestHandler?.updateHttpClientConfig?.(Symbol.for("logger"),e.logger)}if(e.defaultSocketTimeout){e.requestHandler?.updateHttpClientConfig?.(Symbol.for("@smithy/defaultSocketTimeout"),e.defaultSocketTimeout)}return{setHttpHandler(t){e.requestHandler=t},httpHandler(){return e.requestHandler},updateHttpClientConfig(t,n){e.requestHandler?.updateHttpClientConfig(t,n)},httpHandlerConfigs(){return e.requestHandler.httpHandlerConfigs()}}}
const resolveHttpHandlerRuntimeConfig=e=>({requestHandler:e.httpHandler()})
const L="content-length"
function contentLengthMiddleware(e){return t=>async n=>{const r=n.request
if(C.isInstance(r)){const{body:t,headers:n}=r
if(t&&Object.keys(n).map(e=>e.toLowerCase()).indexOf(L)===-1){try{const n=e(t)
if(n!=null){r.headers={...r.headers,[L]:String(n)}}}catch(e){}}}return t({...n,request:r})}}const H={step:"build",tags:["SET_CONTENT_LENGTH","CONTENT_LENGTH"],name:"contentLengthMiddleware",override:true}
const getContentLengthPlugin=e=>({applyToStack:t=>{t.add(contentLengthMiddleware(e.bodyLengthChecker),H)}})
const escapeUri=e=>encodeURIComponent(e).replace(/[!'()*]/g,hexEncode)
const hexEncode=e=>`%${e.charCodeAt(0).toString(16).toUpperCase()}`
const escapeUriPath=e=>e.split("/").map(escapeUri).join("/")
function buildQueryString(e){const t=[]
for(let n of Object.keys(e).sort()){const r=e[n]
n=escapeUri(n)
if(Array.isArray(r)){for(let e=0,s=r.length;e<s;e++){t.push(`${n}=${escapeUri(r[e])}`)}}else{let e=n
if(r||typeof r==="string"){e+=`=${escapeUri(r)}`}t.push(e)}}return t.join("&")}class SerdeContextConfig{serdeContext
setSerdeContext(e){this.serdeContext=e}}class UnionSerde{from
to
keys
constructor(e,t){this.from=e
this.to=t
const n=Object.keys(this.from)
const r=new Set(n)
r.delete("__type")
this.keys=r}mark(e){this.keys.delete(e)}hasUnknown(){return this.keys.size===1&&Object.keys(this.to).length===0}writeUnknown(){if(this.hasUnknown()){const e=this.keys.values().next().value
const t=this.from[e]
this.to.$unknown=[e,t]}}}let k
function detectBufferParsing(){if(k===undefined){try{if(typeof Buffer!=="function"){k=false}else{const e=JSON.parse(Buffer.from([123,125]))
k=e!==null&&typeof e==="object"}}catch{k=false}}return k}function jsonReviver(e,t,n){if(n?.source){const e=n.source
if(typeof t==="number"){const n=t<=Number.MAX_SAFE_INTEGER&&t>=Number.MIN_SAFE_INTEGER
if(n){if(isRepresentable(e,t)){return t}return new c(e,"bigDecimal")}else{if(isFractionalBigNumeric(e)){return new c(e,"bigDecimal")}if(/[eE]/.test(e)){return expandExponentToBigInt(e)}return BigInt(e)}}}return t}function isFractionalBigNumeric(e){const t=e.indexOf(".")
if(t===-1){return false}const n=e.search(/[eE]/)
if(n===-1){return true}const r=n-t-1
const s=parseInt(e.slice(n+1),10)
return s<r}function isRepresentable(e,t){if(e===String(t)){return true}if(Object.is(t,-0)){return true}if(/[eE]/.test(e)){return expandToDecimal(e)===expandToDecimal(String(t))}const n=e.replace(/(\.\d*?)0+$/,"$1").replace(/\.$/,"")
const r=String(t)
if(n===r){return true}if(/[eE]/.test(r)){return n===expandToDecimal(r)}return false}function expandToDecimal(e){const t=e.startsWith("-")
const n=t?e.slice(1):e
const r=n.search(/[eE]/)
let s
if(r===-1){s=n}else{const e=parseInt(n.slice(r+1),10)
const t=n.slice(0,r)
const i=t.indexOf(".")
let o
let a
if(i===-1){o=t
a=t.length}else{o=t.slice(0,i)+t.slice(i+1)
a=i}o=o.replace(/0+$/,"")||"0"
const c=a+e
if(o==="0"){s="0"}else if(c<=0){s="0."+"0".repeat(-c)+o}else if(c>=o.length){s=o+"0".repeat(c-o.length)}else{s=o.slice(0,c)+"."+o.slice(c)}}if(s.includes(".")){s=s.replace(/(\.\d*?)0+$/,"$1").replace(/\.$/,"")}return(t?"-":"")+s}function expandExponentToBigInt(e){const t=e.search(/[eE]/)
const n=parseInt(e.slice(t+1),10)
const r=e.startsWith("-")
const s=e.slice(r?1:0,t)
const i=s.indexOf(".")
let o
let a
if(i===-1){o=s
a=n}else{o=s.slice(0,i)+s.slice(i+1)
const e=s.length-i-1
a=n-e}o=o.replace(/0+$/,"")||"0"
const c=BigInt(o)*10n**BigInt(a+(s.replace(".","").length-o.length))
return r?-c:c}const z=Symbol.for("@aws-sdk/reviver")
function needsReviver(e){const t=O.of(e)
const n=t.getSchema()
if(Array.isArray(n)&&t.isStructSchema()){if(z in n){return n[z]}const e=_check(t,new Set)
n[z]=e
return e}return _check(t,new Set)}function _check(e,t){const n=e.getSchema()
if(t.has(n)){return false}t.add(n)
if(e.isBigIntegerSchema()||e.isBigDecimalSchema()){return true}if(e.isStructSchema()){for(const[,n]of e.structIterator()){if(_check(n,t)){return true}}}else if(e.isListSchema()||e.isMapSchema()){if(_check(e.getValueSchema(),t)){return true}}else if(e.isDocumentSchema()){return true}return false}const collectBodyString=(e,t)=>collectBody(e,t).then(e=>(t?.utf8Encoder??u)(e))
async function parseJsonBody(e,t,n){let r
if(detectBufferParsing()&&typeof e?.[Symbol.asyncIterator]==="function"){const n=await collectBody(e,t)
if(typeof Buffer==="function"){if(Buffer.isBuffer(n)){r=n}else{r=Buffer.from(n.buffer,n.byteOffset,n.byteLength)}}}if(!r){r=await collectBodyString(e,t)}if(r.length===0){return{}}const s=n&&needsReviver(n)?jsonReviver:undefined
try{return JSON.parse(r,s)}catch(e){if(e?.name==="SyntaxError"){Object.defineProperty(e,"$responseBodyText",{value:typeof r==="string"?r:r.toString("utf8")})}throw e}}const parseJsonErrorBody=async(e,t)=>{const n=await parseJsonBody(e,t)
n.message=n.message??n.Message
return n}
const findKey=(e,t)=>Object.keys(e).find(e=>e.toLowerCase()===t.toLowerCase())
const sanitizeErrorCode=e=>{let t=e
if(typeof t==="number"){t=t.toString()}if(t.indexOf(",")>=0){t=t.split(",")[0]}if(t.indexOf(":")>=0){t=t.split(":")[0]}if(t.indexOf("#")>=0){t=t.split("#")[1]}return t}
const loadRestJsonErrorCode=(e,t)=>loadErrorCode(e,t,["header","code","type"])
const loadJsonRpcErrorCode=(e,t,n=false)=>loadErrorCode(e,t,n?["code","header","type"]:["type","code","header"])
const loadSmithyRpcV2JsonErrorCode=(e,t)=>{if(t?.__type!==undefined){let e=t.__type
if(typeof e==="number"){e=e.toString()}if(e.indexOf(",")>=0){e=e.split(",")[0]}if(e.indexOf(":")>=0){e=e.split(":")[0]}return e}}
const loadErrorCode=({headers:e},t,n)=>{while(n.length>0){const r=n.shift()
switch(r){case"header":const n=findKey(e??{},"x-amzn-errortype")
if(n!==undefined){return sanitizeErrorCode(e[n])}break
case"code":const r=findKey(t??{},"code")
if(r&&t[r]!==undefined){return sanitizeErrorCode(t[r])}break
case"type":if(t?.__type!==undefined){return sanitizeErrorCode(t.__type)}break}}}
class JsonShapeDeserializer2 extends SerdeContextConfig{settings
constructor(e){super()
this.settings=e}async read(e,t){const n=needsReviver(e)?jsonReviver:undefined
let r
if(typeof t==="string"){if(t.length===0){return{}}r=JSON.parse(t,n)}else if(t instanceof Uint8Array&&detectBufferParsing()){if(t.byteLength===0){return{}}const e=Buffer.isBuffer(t)?t:Buffer.from(t.buffer,t.byteOffset,t.byteLength)
r=JSON.parse(e,n)}else{r=await parseJsonBody(t,this.serdeContext,e)}return this._read(e,r)}readObject(e,t){return this._read(e,t)}_read(e,t){const n=t!==null&&typeof t==="object"
const r=O.of(e)
if(n){if(r.isStructSchema()){return this._readStruct(r,t)}if(Array.isArray(t)&&r.isListSchema()){const e=r.getValueSchema()
if(this.needsTransform(e)){for(let n=0;n<t.length;++n){t[n]=this._read(e,t[n])}}return t}if(r.isMapSchema()){const e=r.getValueSchema()
const n=t
if(this.needsTransform(e)){for(const t in n){if(!T(n,t)){continue}if(t==="__proto__"){s(n)}n[t]=this._read(e,n[t])}}return n}}if(r.isBlobSchema()&&typeof t==="string"){return l(t)}const i=r.getMergedTraits().mediaType
if(r.isStringSchema()&&typeof t==="string"&&i){const e=i==="application/json"||i.endsWith("+json")
if(e){return f.from(t)}return t}if(r.isTimestampSchema()&&t!=null){const e=determineTimestampFormat(r,this.settings)
switch(e){case 5:return v(t)
case 6:return E(t)
case 7:return b(t)
default:console.warn("Missing timestamp format, parsing value with Date constructor:",t)
return new Date(t)}}if(r.isBigIntegerSchema()&&(typeof t==="number"||typeof t==="string")){return BigInt(t)}if(r.isBigDecimalSchema()&&t!=undefined){if(t instanceof c){return t}const e=t
if(e.type==="bigDecimal"&&"string"in e){return new c(e.string,e.type)}return new c(String(t),"bigDecimal")}if(r.isNumericSchema()&&typeof t==="string"){switch(t){case"Infinity":return Infinity
case"-Infinity":return-Infinity
case"NaN":return NaN}return t}if(r.isDocumentSchema()){if(n){if(Array.isArray(t)){for(let e=0;e<t.length;++e){const n=t[e]
if(!(n instanceof c)){t[e]=this._read(r,n)}}}else{const e=t
for(const t in e){if(!T(e,t)){continue}if(t==="__proto__"){s(e)}const n=e[t]
if(!(n instanceof c)){e[t]=this._read(r,n)}}}}}return t}_readStruct(e,t){const n=e.isUnionSchema()
const r={}
let s
const i=typeof t.__type==="string"
const{jsonName:o}=this.settings
if(o&&i){s={}}let a
if(n){a=new UnionSerde(t,r)}for(const[c,u]of e.structIterator()){let e=c
if(o){e=u.getMergedTraits().jsonName??e
if(i){s[e]=c}}if(n){a.mark(e)}if(t[e]!=null){r[c]=this._read(u,t[e])}}if(n){a.writeUnknown()}else if(i){for(const e in t){if(!T(t,e)){continue}const n=t[e]
const i=o?s[e]??e:e
if(!(i in r)){r[i]=n}}}return r}needsTransform(e){if(e.isBlobSchema()||e.isTimestampSchema()||e.isBigIntegerSchema()||e.isBigDecimalSchema()||e.isNumericSchema()){return true}if(e.isDocumentSchema()||e.isStructSchema()||e.isListSchema()||e.isMapSchema()){return true}if(e.isStringSchema()&&e.getMergedTraits().mediaType){return true}return false}}class JsonBytesStringAdapter extends Uint8Array{string=null
static allocUnsafe(e){if(typeof Buffer==="function"){const t=Buffer.allocUnsafe(e)
return new JsonBytesStringAdapter(t.buffer,t.byteOffset,t.byteLength)}return new JsonBytesStringAdapter(e)}toString(){return this.s()}valueOf(){return this.s()}includes(e,t){if(typeof e==="string"){return this.s().includes(e,t)}return Uint8Array.prototype.includes.call(this,e,t)}indexOf(e,t){if(typeof e==="string"){return this.s().indexOf(e,t)}return Uint8Array.prototype.indexOf.call(this,e,t)}lastIndexOf(e,t){if(typeof e==="string"){return this.s().lastIndexOf(e,t)}const n=Uint8Array.prototype.lastIndexOf
if(t!==undefined){return n.call(this,e,t)}return n.call(this,e)}startsWith(e,t){return this.s().startsWith(e,t)}endsWith(e,t){return this.s().endsWith(e,t)}match(e){return this.s().match(e)}replace(e,t){return this.s().replace(e,t)}search(e){return this.s().search(e)}split(e,t){return this.s().split(e,t)}substring(e,t){return this.s().substring(e,t)}trim(){return this.s().trim()}trimStart(){return this.s().trimStart()}trimEnd(){return this.s().trimEnd()}charAt(e){return this.s().charAt(e)}charCodeAt(e){return this.s().charCodeAt(e)}padStart(e,t){return this.s().padStart(e,t)}padEnd(e,t){return this.s().padEnd(e,t)}repeat(e){return this.s().repeat(e)}toUpperCase(){return this.s().toUpperCase()}toLowerCase(){return this.s().toLowerCase()}s(){if(this.string==null){const e=Date.now()
if(e>j+6e4){console.warn("@aws-sdk/core/protocols - WARN - JsonCodec2: you have called a string method on a Uint8Array request body. "+"It has been automatically converted to string. In a future version this will throw an error.")
j=e}this.string=u(this)}return this.string}}var j=0
const F=new TextEncoder
const V=123
const q=125
const J=91
const W=93
const G=34
const Q=58
const K=44
const Y=92
const Z=new Uint8Array([116,114,117,101])
const X=new Uint8Array([102,97,108,115,101])
const ee=new Uint8Array([110,117,108,108])
const te=new Array(128).fill(null)
te[8]="b"
te[9]="t"
te[10]="n"
te[12]="f"
te[13]="r"
te[34]='"'
te[92]="\\"
for(let e=0;e<32;e++){if(te[e]===null){te[e]="u00"+e.toString(16).padStart(2,"0")}}const ne=2048
function alloc(e){return JsonBytesStringAdapter.allocUnsafe(e)}class JsonShapeSerializer2 extends SerdeContextConfig{settings
json
i=0
rootSchema
rawValue
passthrough=false
constructor(e){super()
this.settings=e
this.json=alloc(ne)}write(e,t){this.i=0
this.rawValue=t
this.rootSchema=O.of(e)
this.passthrough=this.rootSchema.isBlobSchema()||this.rootSchema.isStringSchema()
if(!this.passthrough){this.writeValue(this.rootSchema,t,undefined)}}writeDiscriminatedDocument(e,t){this.i=0
this.rootSchema=O.of(e)
const n=this.rootSchema
if(n.isStructSchema()&&t!=null&&typeof t==="object"){this.writeValue(n,t,undefined)
const e=`"__type":"${n.getName(true)??"Unknown"}",`
const r=e.length
this.ensure(r)
this.json.copyWithin(1+r,1,this.i)
F.encodeInto(e,this.json.subarray(1))
this.i+=r}else{this.writeValue(n,t,undefined)}}flush(){this.rootSchema=undefined
const e=this.i
this.i=0
const t=this.rawValue
this.rawValue=undefined
if(e===0){return t}const n=this.json.subarray(0,e)
this.json=alloc(ne)
return n}ensure(e){const{i:t,json:n}=this
if(t+e>n.length){let r=n.length*2
while(r<t+e){r*=2}const s=alloc(r)
s.set(this.json)
this.json=s}}writeAscii(e){const t=e.length
this.ensure(t)
let{i:n,json:r}=this
for(let s=0;s<t;++s){r[n]=e.charCodeAt(s)
n+=1}this.i=n}writeAsciiQuoted(e){const t=e.length
this.ensure(t+4)
let{json:n,i:r}=this
n[r++]=G
for(let s=0;s<t;++s){n[r++]=e.charCodeAt(s)}n[r++]=G
this.i=r}writeJsonString(e){const t=e.length
this.ensure(t*3+2)
this.json[this.i++]=G
for(let n=0;n<t;++n){const r=e.charCodeAt(n)
if(r>34&&r<92){this.json[this.i++]=r}else if(r<128){const e=te[r]
if(e!==null){this.ensure(e.length+1+(t-n-1)*3+1)
this.json[this.i++]=Y
for(let t=0;t<e.length;t++){this.json[this.i++]=e.charCodeAt(t)}}else{this.json[this.i++]=r}}else if(r>=55296&&r<=56319){const s=n+1<t?e.charCodeAt(n+1):0
if(s>=56320&&s<=57343){this.ensure(4)
const{written:t}=F.encodeInto(e.substring(n,n+2),this.json.subarray(this.i))
this.i+=t;++n}else{this.ensure(6+(t-n-1)*3+1)
this.writeUnicodeEscape(r)}}else if(r>=56320&&r<=57343){this.ensure(6+(t-n-1)*3+1)
this.writeUnicodeEscape(r)}else{let{i:e,json:t}=this
if(r<2048){t[e++]=192|r>>6
t[e++]=128|r&63}else{t[e++]=224|r>>12
t[e++]=128|r>>6&63
t[e++]=128|r&63}this.i=e}}this.json[this.i++]=G}writeUnicodeEscape(e){let{json:t,i:n}=this
t[n++]=Y
t[n++]=117
const r=e.toString(16).padStart(4,"0")
for(let e=0;e<4;++e){t[n++]=r.charCodeAt(e)}this.i=n}static B64=(()=>{const e="ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"
const t=new Uint8Array(64)
for(let n=0;n<64;++n){t[n]=e.charCodeAt(n)}return t})()
writeBase64(e){const t=Math.ceil(e.length/3)*4
this.ensure(t+2)
const n=this.json
const r=JsonShapeSerializer2.B64
let s=this.i
n[s++]=G
const i=e.length
const o=i%3
const a=i-o
for(let t=0;t<a;t+=3){const i=e[t]
const o=e[t+1]
const a=e[t+2]
n[s++]=r[i>>2]
n[s++]=r[(i&3)<<4|o>>4]
n[s++]=r[(o&15)<<2|a>>6]
n[s++]=r[a&63]}if(o===2){const t=e[a]
const i=e[a+1]
n[s++]=r[t>>2]
n[s++]=r[(t&3)<<4|i>>4]
n[s++]=r[(i&15)<<2]
n[s++]=61}else if(o===1){const t=e[a]
n[s++]=r[t>>2]
n[s++]=r[(t&3)<<4]
n[s++]=61
n[s++]=61}n[s++]=G
this.i=s}writeValue(e,t,n){if(t==null){if(n?.isStructSchema()){if(t===undefined){const t=O.of(e)
if(t.isIdempotencyToken()){this.writeAsciiQuoted(g())
return}}return}this.ensure(4)
this.json.set(ee,this.i)
this.i+=4
return}const r=O.of(e)
const s=typeof t==="object"
if(r.isStringSchema()){const e=r.getMergedTraits().mediaType
if(e){const n=e==="application/json"||e.endsWith("+json")
if(n){this.writeJsonString(f.from(t).toString())
return}}}if(this.settings.bigNumberAsString&&t!=null&&(r.isBigIntegerSchema()||r.isBigDecimalSchema())){const e=t instanceof c?t.string:String(t)
this.writeAsciiQuoted(e)
return}if(s){if(r.isStructSchema()){this.writeStruct(r,t)
return}if(Array.isArray(t)&&(r.isListSchema()||r.isDocumentSchema())){this.writeList(r,t,r.isDocumentSchema())
return}if(r.isMapSchema()){this.writeMap(r,t,false)
return}if(t instanceof Uint8Array&&(r.isBlobSchema()||r.isDocumentSchema())){this.writeBase64(t)
return}if(t instanceof Date&&(r.isTimestampSchema()||r.isDocumentSchema())){this.writeTimestamp(r,t)
return}if(t instanceof c){this.writeAscii(t.string)
return}if(r.isDocumentSchema()){if(Array.isArray(t)){this.writeList(r,t,true)}else{this.writeMap(r,t,true)}return}const e=JSON.stringify(t)
this.writeAscii(e)
return}if(typeof t==="string"){if(r.isBlobSchema()){const e=(this.serdeContext?.base64Encoder??y)(t)
this.writeAsciiQuoted(e)
return}this.writeJsonString(t)
return}if(typeof t==="number"){if(Math.abs(t)===Infinity||Number.isNaN(t)){this.writeAsciiQuoted(String(t))
return}const e=String(t)
this.writeAscii(e)
return}if(typeof t==="boolean"){this.ensure(5)
let{i:e,json:n}=this
if(t){n.set(Z,e)
e+=4}else{n.set(X,e)
e+=5}this.i=e
return}if(typeof t==="bigint"){this.writeAscii(t.toString())
return}this.writeAscii(String(t))}writeStruct(e,t){this.ensure(2)
this.json[this.i++]=V
let n=false
const r=typeof t.__type==="string"
let s
if(r){s=new Set}for(const[r,i]of e.structIterator()){const o=t[r]
if(o==null&&!i.isIdempotencyToken()){continue}if(n){this.ensure(1)
this.json[this.i++]=K}n=true
const a=this.settings.jsonName?i.getMergedTraits().jsonName??r:r
if(s){s.add(r)
s.add(a)}this.writeAsciiQuoted(a)
this.json[this.i++]=Q
this.writeValue(i,o,e)}if(!n&&e.isUnionSchema()){const{$unknown:n}=t
if(Array.isArray(n)){const[t,r]=n
this.writeAsciiQuoted(t)
this.ensure(1)
this.json[this.i++]=Q
this.writeValue(15,r,e)}}else if(r){for(const e in t){if(s.has(e)){continue}s.add(e)
const r=t[e]
if(n){this.ensure(1)
this.json[this.i++]=K}n=true
this.writeAsciiQuoted(e)
this.ensure(1)
this.json[this.i++]=Q
this.writeValue(15,r,undefined)}}this.ensure(1)
this.json[this.i++]=q}writeList(e,t,n){const r=!!e.getMergedTraits().sparse
const s=e.getValueSchema()
if(!n){if(s.isStringSchema()||s.isNumericSchema()||s.isBooleanSchema()){let e=false
for(let n=0;n<t.length;++n){const s=t[n]
if(Number.isNaN(s)||s===Infinity||s===-Infinity||s==null&&!r){e=true
break}}let n
if(!e){n=JSON.stringify(t)}else{const e=[]
for(let n=0;n<t.length;++n){const s=t[n]
if(s==null&&!r){continue}if(Number.isNaN(s)||s===Infinity||s===-Infinity){e.push(String(s))}else{e.push(s)}}n=JSON.stringify(e)}this.ensure(n.length*3)
this.i+=F.encodeInto(n,this.json.subarray(this.i)).written
return}}this.ensure(2)
this.json[this.i++]=J
let i=false
for(let e=0;e<t.length;++e){const o=t[e]
if(n?o===undefined:o==null&&!r){continue}if(i){this.ensure(1)
this.json[this.i++]=K}this.writeValue(s,o,undefined)
i=true}this.ensure(1)
this.json[this.i++]=W}writeMap(e,t,n){const r=!!e.getMergedTraits().sparse
const s=e.getValueSchema()
if(!n){if(s.isStringSchema()||s.isNumericSchema()||s.isBooleanSchema()){let e
for(const n in t){if(!T(t,n)){continue}const s=t[n]
if(Number.isNaN(s)||s===Infinity||s===-Infinity){(e??={})[n]=s
t[n]=String(s)}else if(s===null&&!r){(e??={})[n]=null
t[n]=undefined}}const n=JSON.stringify(t)
if(e){Object.assign(t,e)}this.ensure(n.length*3)
this.i+=F.encodeInto(n,this.json.subarray(this.i)).written
return}}this.ensure(2)
this.json[this.i++]=V
let i=true
for(const e in t){if(!T(t,e)){continue}const o=t[e]
if(n?o===undefined:o==null&&!r){continue}if(!i){this.ensure(1)
this.json[this.i++]=K}i=false
this.writeJsonString(e)
this.ensure(1)
this.json[this.i++]=Q
this.writeValue(s,o,undefined)}this.ensure(1)
this.json[this.i++]=q}writeTimestamp(e,t){const n=determineTimestampFormat(e,this.settings)
switch(n){case 5:{const e=t.toISOString().replace(".000Z","Z")
this.writeAsciiQuoted(e)
return}case 6:{this.writeAsciiQuoted(S(t))
return}case 7:{const e=String(t.getTime()/1e3)
this.writeAscii(e)
return}default:{const e=String(t.getTime()/1e3)
this.writeAscii(e)
return}}}}class JsonCodec2 extends SerdeContextConfig{settings
constructor(e){super()
this.settings=e}createSerializer(){const e=new JsonShapeSerializer2(this.settings)
e.setSerdeContext(this.serdeContext)
return e}createDeserializer(){const e=new JsonShapeDeserializer2(this.settings)
e.setSerdeContext(this.serdeContext)
return e}}class SmithyRpcV2JsonProtocol extends AbstractRpcV2Protocol{codec=new JsonCodec2({timestampFormat:{useTrait:false,default:7},jsonName:false,bigNumberAsString:true})
serializer=this.codec.createSerializer()
deserializer=this.codec.createDeserializer()
getShapeId(){return"smithy.protocols#rpcv2Json"}getPayloadCodec(){return this.codec}getSmithyProtocolHeaderValue(){return"rpc-v2-json"}applyEmptyBody(e){if(!e.body){e.body="{}"}}async handleError(e,t,n,r,s){const i=loadSmithyRpcV2JsonErrorCode(n,r)??"Unknown"
const o={$metadata:s,$fault:n.statusCode<=500?"client":"server"}
let a=this.options.defaultNamespace
if(i.includes("#")){[a]=i.split("#")}const c=this.compositeErrorRegistry
const u=_.for(a)
c.copyFrom(u)
let l
try{l=c.getSchema(i)}catch(e){if(r.Message){r.message=r.Message}const t=_.for("smithy.ts.sdk.synthetic."+a)
c.copyFrom(t)
const n=c.getBaseException()
if(n){const e=c.getErrorCtor(n)
throw Object.assign(new e({name:i}),o,r)}throw Object.assign(new Error(i),o,r)}const f=O.of(l)
const d=c.getErrorCtor(l)
const h=r.message??r.Message??"Unknown"
const p=new d({})
const m={}
const g=this.codec.createDeserializer()
for(const[e,t]of f.structIterator()){if(r[e]!=null){m[e]=g.readObject(t,r[e])}}throw Object.assign(p,o,{$fault:f.getMergedTraits().error,message:h},m)}getDefaultContentType(){return"application/json"}}class JsonShapeDeserializer extends SerdeContextConfig{settings
constructor(e){super()
this.settings=e}async read(e,t){const n=needsReviver(e)?jsonReviver:undefined
return this._read(e,typeof t==="string"?JSON.parse(t,n):await parseJsonBody(t,this.serdeContext,e))}readObject(e,t){return this._read(e,t)}_read(e,t){const n=t!==null&&typeof t==="object"
const r=O.of(e)
if(n){if(r.isStructSchema()){const e=t
const n=r.isUnionSchema()
const s={}
let i=void 0
const{jsonName:o}=this.settings
if(o){i={}}let a
if(n){a=new UnionSerde(e,s)}for(const[t,c]of r.structIterator()){let r=t
if(o){r=c.getMergedTraits().jsonName??r
i[r]=t}if(n){a.mark(r)}if(e[r]!=null){s[t]=this._read(c,e[r])}}if(n){a.writeUnknown()}else if(typeof e.__type==="string"){for(const t in e){if(!T(e,t)){continue}const n=e[t]
const r=o?i[t]??t:t
if(!(r in s)){s[r]=n}}}return s}if(Array.isArray(t)&&r.isListSchema()){const e=r.getValueSchema()
const n=[]
for(const r of t){n.push(this._read(e,r))}return n}if(r.isMapSchema()){const e=r.getValueSchema()
const n={}
for(const r in t){if(!T(t,r)){continue}if(r==="__proto__"){s(n)}n[r]=this._read(e,t[r])}return n}}if(r.isBlobSchema()&&typeof t==="string"){return l(t)}const i=r.getMergedTraits().mediaType
if(r.isStringSchema()&&typeof t==="string"&&i){const e=i==="application/json"||i.endsWith("+json")
if(e){return f.from(t)}return t}if(r.isTimestampSchema()&&t!=null){const e=determineTimestampFormat(r,this.settings)
switch(e){case 5:return v(t)
case 6:return E(t)
case 7:return b(t)
default:console.warn("Missing timestamp format, parsing value with Date constructor:",t)
return new Date(t)}}if(r.isBigIntegerSchema()&&(typeof t==="number"||typeof t==="string")){return BigInt(t)}if(r.isBigDecimalSchema()&&t!=undefined){if(t instanceof c){return t}const e=t
if(e.type==="bigDecimal"&&"string"in e){return new c(e.string,e.type)}return new c(String(t),"bigDecimal")}if(r.isNumericSchema()&&typeof t==="string"){switch(t){case"Infinity":return Infinity
case"-Infinity":return-Infinity
case"NaN":return NaN}return t}if(r.isDocumentSchema()){if(n){const e=Array.isArray(t)?[]:{}
for(const n in t){if(!T(t,n)){continue}if(n==="__proto__"){s(e)}const i=t[n]
if(i instanceof c){e[n]=i}else{e[n]=this._read(r,i)}}return e}else{return structuredClone(t)}}return t}}const re=String.fromCharCode(925)
class JsonReplacer{values=new Map
counter=0
stage=0
createReplacer(){if(this.stage===1){throw new Error("@aws-sdk/core/protocols - JsonReplacer already created.")}if(this.stage===2){throw new Error("@aws-sdk/core/protocols - JsonReplacer exhausted.")}this.stage=1
return(e,t)=>{if(t instanceof c){const e=`${re+"nv"+this.counter++}_`+t.string
this.values.set(`"${e}"`,t.string)
return e}if(typeof t==="bigint"){const e=t.toString()
const n=`${re+"b"+this.counter++}_`+e
this.values.set(`"${n}"`,e)
return n}return t}}replaceInJson(e){if(this.stage===0){throw new Error("@aws-sdk/core/protocols - JsonReplacer not created yet.")}if(this.stage===2){throw new Error("@aws-sdk/core/protocols - JsonReplacer exhausted.")}this.stage=2
if(this.counter===0){return e}for(const[t,n]of this.values){e=e.replace(t,n)}return e}}class JsonShapeSerializer extends SerdeContextConfig{settings
buffer
useReplacer=false
rootSchema
constructor(e){super()
this.settings=e}write(e,t){this.rootSchema=O.of(e)
this.buffer=this._write(this.rootSchema,t)}flush(){const{rootSchema:e,useReplacer:t}=this
this.rootSchema=undefined
this.useReplacer=false
if(e?.isStructSchema()||e?.isDocumentSchema()){if(!t){return JSON.stringify(this.buffer)}const e=new JsonReplacer
return e.replaceInJson(JSON.stringify(this.buffer,e.createReplacer(),0))}return this.buffer}writeDiscriminatedDocument(e,t){this.write(e,t)
if(typeof this.buffer==="object"){this.buffer.__type=O.of(e).getName(true)}}_write(e,t,n){const r=t!==null&&typeof t==="object"
const i=O.of(e)
if(r){if(i.isStructSchema()){const e=t
const n={}
const{jsonName:r}=this.settings
let o=void 0
if(r){o={}}let a=0
for(const[t,s]of i.structIterator()){const c=this._write(s,e[t],i)
if(c!==undefined){let e=t
if(r){e=s.getMergedTraits().jsonName??t
o[t]=e}n[e]=c
a++}}if(i.isUnionSchema()&&a===0){const{$unknown:t}=e
if(Array.isArray(t)){const[e,r]=t
if(e==="__proto__"){s(n)}n[e]=this._write(15,r)}}else if(typeof e.__type==="string"){for(const t in e){if(!T(e,t)){continue}const s=e[t]
const i=r?o[t]??t:t
if(!(i in n)){n[i]=this._write(15,s)}}}return n}if(Array.isArray(t)&&i.isListSchema()){const e=i.getValueSchema()
const n=[]
const r=!!i.getMergedTraits().sparse
for(const s of t){if(r||s!=null){n.push(this._write(e,s))}}return n}if(i.isMapSchema()){const e=i.getValueSchema()
const n={}
const r=!!i.getMergedTraits().sparse
for(const i in t){if(!T(t,i)){continue}const o=t[i]
if(r||o!=null){if(i==="__proto__"){s(n)}n[i]=this._write(e,o)}}return n}if(t instanceof Uint8Array&&i.isBlobSchema()){if(i===this.rootSchema){return t}return(this.serdeContext?.base64Encoder??y)(t)}if(t instanceof Date&&(i.isTimestampSchema()||i.isDocumentSchema())){const e=determineTimestampFormat(i,this.settings)
switch(e){case 5:return t.toISOString().replace(".000Z","Z")
case 6:return S(t)
case 7:return t.getTime()/1e3
default:console.warn("Missing timestamp format, using epoch seconds",t)
return t.getTime()/1e3}}if(t instanceof c){this.useReplacer=true}}if(t===null&&n?.isStructSchema()){return void 0}if(i.isStringSchema()){if(typeof t==="undefined"&&i.isIdempotencyToken()){return g()}const e=i.getMergedTraits().mediaType
if(t!=null&&e){const n=e==="application/json"||e.endsWith("+json")
if(n){return f.from(t)}}return t}if(typeof t==="number"){if(Math.abs(t)===Infinity||isNaN(t)){return String(t)}return t}if(typeof t==="string"&&i.isBlobSchema()){if(i===this.rootSchema){return t}return(this.serdeContext?.base64Encoder??y)(t)}if(typeof t==="bigint"){this.useReplacer=true}if(i.isDocumentSchema()){if(r){if(t instanceof Uint8Array){return(this.serdeContext?.base64Encoder??y)(t)}const e=Array.isArray(t)?[]:{}
for(const n in t){if(!T(t,n)){continue}const r=t[n]
if(n==="__proto__"){s(e)}if(r instanceof c){this.useReplacer=true
e[n]=r}else{e[n]=this._write(i,r)}}return e}else{return structuredClone(t)}}return t}}class JsonCodec extends SerdeContextConfig{settings
constructor(e){super()
this.settings=e}createSerializer(){const e=new JsonShapeSerializer(this.settings)
e.setSerdeContext(this.serdeContext)
return e}createDeserializer(){const e=new JsonShapeDeserializer(this.settings)
e.setSerdeContext(this.serdeContext)
return e}}t.AbstractRpcV2Protocol=AbstractRpcV2Protocol
t.Field=Field
t.Fields=Fields
t.FromStringShapeDeserializer=FromStringShapeDeserializer
t.HttpBindingProtocol=HttpBindingProtocol
t.HttpInterceptingShapeDeserializer=HttpInterceptingShapeDeserializer
t.HttpInterceptingShapeSerializer=HttpInterceptingShapeSerializer
t.HttpProtocol=HttpProtocol
t.JsonCodec=JsonCodec
t.JsonCodec2=JsonCodec2
t.JsonShapeDeserializer=JsonShapeDeserializer
t.JsonShapeDeserializer2=JsonShapeDeserializer2
t.JsonShapeSerializer=JsonShapeSerializer
t.JsonShapeSerializer2=JsonShapeSerializer2
t.RequestBuilder=RequestBuilder
t.RpcProtocol=RpcProtocol
t.SerdeContext=SerdeContext
t.SmithyRpcV2JsonProtocol=SmithyRpcV2JsonProtocol
t.ToStringShapeSerializer=ToStringShapeSerializer
t.buildQueryString=buildQueryString
t.collectBody=collectBody
t.contentLengthMiddleware=contentLengthMiddleware
t.contentLengthMiddlewareOptions=H
t.determineTimestampFormat=determineTimestampFormat
t.escapeUri=escapeUri
t.escapeUriPath=escapeUriPath
t.extendedEncodeURIComponent=extendedEncodeURIComponent
t.getContentLengthPlugin=getContentLengthPlugin
t.getHttpHandlerExtensionConfiguration=getHttpHandlerExtensionConfiguration
t.loadJsonRpcErrorCode=loadJsonRpcErrorCode
t.loadRestJsonErrorCode=loadRestJsonErrorCode
t.loadSmithyRpcV2JsonErrorCode=loadSmithyRpcV2JsonErrorCode
t.parseJsonBody=parseJsonBody
t.parseJsonErrorBody=parseJsonErrorBody
t.requestBuilder=requestBuilder
t.resolveHttpHandlerRuntimeConfig=resolveHttpHandlerRuntimeConfig
t.resolvedPath=resolvedPath}),
99542:(function(e,t,n){const{createReadStream:r}=n(73024)
const{Writable:s}=n(57075)
const{toUint8Array:i,concatBytes:o}=n(92430)
const{createHash:a,createHmac:c}=n(77598)
const u=n(38522)
async function blobReader(e,t,n=1024*1024){const r=e.size
let s=0
while(s<r){const i=e.slice(s,Math.min(r,s+n))
t(new Uint8Array(await i.arrayBuffer()))
s+=i.size}}const l=async function blobHasher(e,t){const n=new e
await blobReader(t,e=>{n.update(e)})
return n.digest()}
class HashCalculator extends s{hash
constructor(e,t){super(t)
this.hash=e}_write(e,t,n){try{this.hash.update(i(e))}catch(e){return n(e)}n()}}const fileStreamHasher=(e,t)=>new Promise((n,s)=>{if(!isReadStream(t)){s(new Error("Unable to calculate hash for non-file streams."))
return}const i=r(t.path,{start:t.start,end:t.end})
const o=new e
const a=new HashCalculator(o)
i.pipe(a)
i.on("error",e=>{a.end()
s(e)})
a.on("error",s)
a.on("finish",function(){o.digest().then(n).catch(s)})})
const isReadStream=e=>typeof e.path==="string"
const readableStreamHasher=(e,t)=>{if(t.readableFlowing!==null){throw new Error("Unable to calculate hash for flowing readable stream")}const n=new e
const r=new HashCalculator(n)
t.pipe(r)
return new Promise((e,s)=>{t.on("error",e=>{r.end()
s(e)})
r.on("error",s)
r.on("finish",()=>{n.digest().then(e).catch(s)})})}
class Md5Js{digestLength=16
state=Uint32Array.from(f)
writeBuffer=new DataView(new ArrayBuffer(64))
bufferLength=0
bytesHashed=0
update(e){const t=i(e)
let n=0
let r=t.byteLength
this.bytesHashed+=r
while(r>0){this.writeBuffer.setUint8(this.bufferLength++,t[n++]);--r
if(this.bufferLength===64){compress(this.state,this.writeBuffer)
this.bufferLength=0}}}async digest(){const e=Uint32Array.from(this.state)
const t=new DataView(this.writeBuffer.buffer.slice(0))
let n=this.bufferLength
const r=this.bytesHashed*8
t.setUint8(n++,128)
if(this.bufferLength%64>=56){for(let e=n;e<64;++e){t.setUint8(e,0)}compress(e,t)
n=0}for(let e=n;e<56;++e){t.setUint8(e,0)}t.setUint32(56,r>>>0,true)
t.setUint32(60,Math.floor(r/2**32),true)
compress(e,t)
const s=new Uint8Array(16)
const i=new DataView(s.buffer)
for(let t=0;t<4;++t){i.setUint32(t*4,e[t],true)}return s}reset(){this.state.set(f)
this.writeBuffer=new DataView(new ArrayBuffer(64))
this.bufferLength=0
this.bytesHashed=0}}const f=[1732584193,4023233417,2562383102,271733878]
const d=4294967295
const h=Uint8Array.of(7,12,17,22,5,9,14,20,4,11,16,23,6,10,15,21)
const p=Array.from({length:64},(e,t)=>Math.abs(Math.sin(t+1))*2**32>>>0)
function compress(e,t){let n=e[0],r=e[1],s=e[2],i=e[3]
for(let e=0;e<64;++e){let o,a
if(e<16){o=r&s|~r&i
a=e}else if(e<32){o=i&r|s&~i
a=(5*e+1)%16}else if(e<48){o=r^s^i
a=(3*e+5)%16}else{o=s^(r|~i)
a=7*e%16}const c=t.getUint32(a*4,true)
const u=i
i=s
s=r
const l=h[(e>>4)*4+(e&3)]
const f=(n+o&d)+(c+p[e]&d)&d
r=r+((f<<l|f>>>32-l)>>>0)&d
n=u}e[0]=e[0]+n&d
e[1]=e[1]+r&d
e[2]=e[2]+s&d
e[3]=e[3]+i&d}const m=(()=>{try{a("md5")
return true}catch{return false}})()
const g=m?buildNativeClass$2():Md5Js
function buildNativeClass$2(){return class Md5Node{digestLength=16
hash=a("md5")
update(e){this.hash.update(i(e))}async digest(){const e=this.hash.copy().digest()
return new Uint8Array(e.buffer,e.byteOffset,e.byteLength)}reset(){this.hash=a("md5")}}}const y=new Uint32Array(256)
for(let e=0;e<256;++e){let t=e
for(let e=0;e<8;++e){t=t&1?3988292384^t>>>1:t>>>1}y[e]=t>>>0}const S=4294967295
class Crc32Js{digestLength=4
checksum=S
update(e){let t=this.checksum
for(let n=0;n<e.length;++n){t=t>>>8^y[(t^e[n])&255]}this.checksum=t}digestSync(){return(this.checksum^S)>>>0}async digest(){const e=this.digestSync()
const t=new Uint8Array(4)
new DataView(t.buffer).setUint32(0,e,false)
return t}reset(){this.checksum=S}}const w=typeof u.crc32==="function"?u.crc32:undefined
const b=w?buildNativeClass$1(w):Crc32Js
function buildNativeClass$1(e){return class Crc32Node{digestLength=4
value=0
update(t){this.value=e(t,this.value)}digestSync(){return this.value>>>0}async digest(){const e=new Uint8Array(4)
new DataView(e.buffer).setUint32(0,this.digestSync(),false)
return e}reset(){this.value=0}}}const E=64
const v=32
const C=2**53-1
class Sha256Js{digestLength=v
state=Int32Array.from(A)
w
buffer=new Uint8Array(64)
bufferLength=0
bytesHashed=0
finished=false
inner
outer
constructor(e){if(e){const t=Sha256Js.normalizeKey(e)
this.inner=new Sha256Js
this.outer=new Sha256Js
const{inner:n,outer:r}=this
const s=new Uint8Array(E*2)
for(let e=0;e<E;++e){s[e]=54^t[e]
s[e+E]=92^t[e]}n.update(s.subarray(0,E))
r.update(s.subarray(E))}}update(e){if(this.finished){throw new Error("Attempted to update an already finished HMAC.")}if(this.inner){this.inner.update(e)
return}const t=i(e)
let n=0
let{byteLength:r}=t
this.bytesHashed+=r
if(this.bytesHashed*8>C){throw new Error("Cannot hash more than 2^53 - 1 bits")}while(r>0){this.buffer[this.bufferLength++]=t[n++]
r--
if(this.bufferLength===E){this.hashBuffer()
this.bufferLength=0}}}async digest(){const{inner:e,outer:t}=this
if(e&&t){if(this.finished){throw new Error("Attempted to digest an already finished HMAC.")}this.finished=true
const n=e.digestSync()
t.update(n)
return t.digestSync()}return this.digestSync()}reset(){this.state=Int32Array.from(A)
this.buffer=new Uint8Array(64)
this.bufferLength=0
this.bytesHashed=0}digestSync(){const e=this.state.slice()
const t=this.buffer.slice()
let n=this.bufferLength
const r=this.bytesHashed*8
const s=new DataView(t.buffer,t.byteOffset,t.byteLength)
s.setUint8(n++,128)
if((n-1)%E>=E-8){for(let e=n;e<E;++e){s.setUint8(e,0)}this.hashBufferWith(e,t)
n=0}for(let e=n;e<E-8;++e){s.setUint8(e,0)}s.setUint32(E-8,Math.floor(r/4294967296),false)
s.setUint32(E-4,r,false)
this.hashBufferWith(e,t)
const i=new Uint8Array(v)
for(let t=0;t<8;++t){i[t*4]=e[t]>>>24&255
i[t*4+1]=e[t]>>>16&255
i[t*4+2]=e[t]>>>8&255
i[t*4+3]=e[t]>>>0&255}return i}static normalizeKey(e){const t=i(e)
if(t.byteLength>E){const e=new Sha256Js
e.update(t)
const n=e.digestSync()
const r=new Uint8Array(E)
r.set(n)
return r}if(t.byteLength<E){const e=new Uint8Array(E)
e.set(t)
return e}return t}hashBuffer(){this.hashBufferWith(this.state,this.buffer)}hashBufferWith(e,t){const n=this.w??=new Int32Array(64)
let r=e[0],s=e[1],i=e[2],o=e[3],a=e[4],c=e[5],u=e[6],l=e[7]
for(let e=0;e<E;++e){if(e<16){n[e]=(t[e*4]&255)<<24|(t[e*4+1]&255)<<16|(t[e*4+2]&255)<<8|t[e*4+3]&255}else{let t=n[e-2]
const r=(t>>>17|t<<15)^(t>>>19|t<<13)^t>>>10
t=n[e-15]
const s=(t>>>7|t<<25)^(t>>>18|t<<14)^t>>>3
n[e]=(r+n[e-7]|0)+(s+n[e-16]|0)}const f=(((a>>>6|a<<26)^(a>>>11|a<<21)^(a>>>25|a<<7))+(a&c^~a&u)|0)+(l+(T[e]+n[e]|0)|0)|0
const d=((r>>>2|r<<30)^(r>>>13|r<<19)^(r>>>22|r<<10))+(r&s^r&i^s&i)|0
l=u
u=c
c=a
a=o+f|0
o=i
i=s
s=r
r=f+d|0}e[0]+=r
e[1]+=s
e[2]+=i
e[3]+=o
e[4]+=a
e[5]+=c
e[6]+=u
e[7]+=l}}const A=new Int32Array([1779033703,3144134277,1013904242,2773480762,1359893119,2600822924,528734635,1541459225])
const T=new Int32Array([1116352408,1899447441,3049323471,3921009573,961987163,1508970993,2453635748,2870763221,3624381080,310598401,607225278,1426881987,1925078388,2162078206,2614888103,3248222580,3835390401,4022224774,264347078,604807628,770255983,1249150122,1555081692,1996064986,2554220882,2821834349,2952996808,3210313671,3336571891,3584528711,113926993,338241895,666307205,773529912,1294757372,1396182291,1695183700,1986661051,2177026350,2456956037,2730485921,2820302411,3259730800,3345764771,3516065817,3600352804,4094571909,275423344,430227734,506948616,659060556,883997877,958139571,1322822218,1537002063,1747873779,1955562222,2024104815,2227730452,2361852424,2428436474,2756734187,3204031479,3329325298])
const R=(()=>{try{a("sha256")
return true}catch{return false}})()
const I=R?buildNativeClass():Sha256Js
function buildNativeClass(){return class Sha256Node{digestLength=32
secret
hash
isHmac
finished=false
constructor(e){this.secret=e
this.isHmac=!!e
this.hash=this.createHash()}update(e){if(this.finished){throw new Error("Attempted to update an already finished hash.")}this.hash.update(e)}async digest(){let e
if(this.isHmac){this.finished=true
e=this.hash.digest()}else{e=this.hash.copy().digest()}return new Uint8Array(e.buffer,e.byteOffset,e.byteLength)}reset(){this.hash=this.createHash()
this.finished=false}createHash(){return this.secret?c("sha256",toBuffer(this.secret)):a("sha256")}}}function toBuffer(e){if(typeof e==="string"){return e}if(ArrayBuffer.isView(e)){return Buffer.from(e.buffer,e.byteOffset,e.byteLength)}return Buffer.from(e)}const x={maxPendingBytes:8*1024*1024}
const resolveShaWebCryptoOptions=(e={})=>({maxPendingBytes:e.maxPendingBytes??x.maxPendingBytes})
const{digest:N,sign:O,importKey:$}=globalThis?.crypto?.subtle??{}
const _=typeof N==="function"&&typeof O==="function"&&typeof $==="function"?globalThis.crypto.subtle:undefined
class Sha256WebCrypto{digestLength=32
secret
pending=[]
pendingBytes=0
fallback
finished=false
options
static withOptions(e){const t=resolveShaWebCryptoOptions(e)
return class extends(this){constructor(e){super(e,t)}}}constructor(e,t){if(e){this.secret=i(e)}this.options=resolveShaWebCryptoOptions(t)}update(e){if(this.finished){throw new Error("Attempted to update an already finished HMAC.")}if(this.fallback){this.fallback.update(e)
return}this.pending.push(e.slice())
this.pendingBytes+=e.byteLength
if(this.pendingBytes>=this.options.maxPendingBytes){this.switchToFallback()}}async digest(){if(this.fallback){return this.fallback.digest()}if(this.secret&&this.finished){throw new Error("Attempted to digest an already finished HMAC.")}const e=o(this.pending)
if(_){if(this.secret){this.finished=true
const t=await _.importKey("raw",this.secret,{name:"HMAC",hash:"SHA-256"},false,["sign"])
const n=await _.sign("HMAC",t,e)
return new Uint8Array(n)}const t=await _.digest("SHA-256",e)
return new Uint8Array(t)}const t=new Sha256Js(this.secret)
t.update(e)
return t.digest()}reset(){this.pending=[]
this.pendingBytes=0
this.fallback=undefined
this.finished=false}switchToFallback(){const e=new Sha256Js(this.secret)
for(const t of this.pending){e.update(t)}this.fallback=e
this.pending=[]
this.pendingBytes=0}}t.Crc32=b
t.Crc32Js=Crc32Js
t.Crc32Node=b
t.Md5=g
t.Md5Js=Md5Js
t.Md5Node=g
t.Sha256=I
t.Sha256Js=Sha256Js
t.Sha256Node=I
t.Sha256WebCrypto=Sha256WebCrypto
t.blobHasher=l
t.blobReader=blobReader
t.fileStreamHasher=fileStreamHasher
t.readableStreamHasher=readableStreamHasher
t.resolveShaWebCryptoOptions=resolveShaWebCryptoOptions})}
