"use strict";Object.assign(exports,{"id":6752,"ids":[6752]});exports.modules={
837:(function(e,t,s){const{BalancedPoolMissingUpstreamError:r,InvalidArgumentError:n}=s(68707)
const{PoolBase:o,kClients:i,kNeedDrain:a,kAddClient:c,kRemoveClient:l,kGetDispatcher:h}=s(42128)
const u=s(30628)
const{kUrl:d}=s(36443)
const f=s(3440)
const p=Symbol("factory")
const y=Symbol("options")
const m=Symbol("kGreatestCommonDivisor")
const g=Symbol("kCurrentWeight")
const b=Symbol("kIndex")
const S=Symbol("kWeight")
const C=Symbol("kMaxWeightPerServer")
const w=Symbol("kErrorPenalty")
function getGreatestCommonDivisor(e,t){if(e===0)return t
while(t!==0){const s=t
t=e%t
e=s}return e}function defaultFactory(e,t){return new u(e,t)}class BalancedPool extends o{constructor(e=[],{factory:t=defaultFactory,connect:s,tls:r,...o}={}){if(typeof t!=="function"){throw new n("factory must be a function.")}super(o)
if(s&&typeof s!=="function")s={...s}
if(r&&typeof r!=="function")r={...r}
this[y]={...f.deepClone(o),connect:s,tls:r}
this[y].interceptors=o.interceptors?{...o.interceptors}:undefined
this[b]=-1
this[g]=0
this[C]=this[y].maxWeightPerServer||100
this[w]=this[y].errorPenalty||15
if(!Array.isArray(e)){e=[e]}this[p]=t
for(const t of e){this.addUpstream(t)}this._updateBalancedPoolStats()}addUpstream(e){const t=f.parseOrigin(e).origin
if(this[i].find(e=>e[d].origin===t&&e.closed!==true&&e.destroyed!==true)){return this}const s=this[p](t,this[y])
this[c](s)
s.on("connect",()=>{s[S]=Math.min(this[C],s[S]+this[w])})
s.on("connectionError",()=>{s[S]=Math.max(1,s[S]-this[w])
this._updateBalancedPoolStats()})
s.on("disconnect",(...e)=>{const t=e[2]
if(t&&t.code==="UND_ERR_SOCKET"){s[S]=Math.max(1,s[S]-this[w])
this._updateBalancedPoolStats()}})
for(const e of this[i]){e[S]=this[C]}this._updateBalancedPoolStats()
return this}_updateBalancedPoolStats(){let e=0
for(let t=0;t<this[i].length;t++){e=getGreatestCommonDivisor(this[i][t][S],e)}this[m]=e}removeUpstream(e){const t=f.parseOrigin(e).origin
const s=this[i].find(e=>e[d].origin===t&&e.closed!==true&&e.destroyed!==true)
if(s){this[l](s)}return this}getUpstream(e){const t=f.parseOrigin(e).origin
return this[i].find(e=>e[d].origin===t&&e.closed!==true&&e.destroyed!==true)}get upstreams(){return this[i].filter(e=>e.closed!==true&&e.destroyed!==true).map(e=>e[d].origin)}[h](){if(this[i].length===0){throw new r}const e=this[i].find(e=>!e[a]&&e.closed!==true&&e.destroyed!==true)
if(!e){return}const t=this[i].map(e=>e[a]).reduce((e,t)=>e&&t,true)
if(t){return}let s=0
let n=this[i].findIndex(e=>!e[a])
while(s++<this[i].length){this[b]=(this[b]+1)%this[i].length
const e=this[i][this[b]]
if(e[S]>this[i][n][S]&&!e[a]){n=this[b]}if(this[b]===0){this[g]=this[g]-this[m]
if(this[g]<=0){this[g]=this[C]}}if(e[S]>=this[g]&&!e[a]){return e}}this[g]=this[i][n][S]
this[b]=n
return this[i][n]}}e.exports=BalancedPool}),
3245:(function(e,t,s){const{Cache:r}=s(89634)
const{webidl:n}=s(47879)
const{kEnumerableProperty:o}=s(3440)
const{kConstruct:i}=s(36443)
class CacheStorage{#xt=new Map
constructor(){if(arguments[0]!==i){n.illegalConstructor()}n.util.markAsUncloneable(this)}async match(e,t={}){n.brandCheck(this,CacheStorage)
n.argumentLengthCheck(arguments,1,"CacheStorage.match")
e=n.converters.RequestInfo(e)
t=n.converters.MultiCacheQueryOptions(t)
if(t.cacheName!=null){if(this.#xt.has(t.cacheName)){const s=this.#xt.get(t.cacheName)
const n=new r(i,s)
return await n.match(e,t)}}else{for(const s of this.#xt.values()){const n=new r(i,s)
const o=await n.match(e,t)
if(o!==undefined){return o}}}}async has(e){n.brandCheck(this,CacheStorage)
const t="CacheStorage.has"
n.argumentLengthCheck(arguments,1,t)
e=n.converters.DOMString(e,t,"cacheName")
return this.#xt.has(e)}async open(e){n.brandCheck(this,CacheStorage)
const t="CacheStorage.open"
n.argumentLengthCheck(arguments,1,t)
e=n.converters.DOMString(e,t,"cacheName")
if(this.#xt.has(e)){const t=this.#xt.get(e)
return new r(i,t)}const s=[]
this.#xt.set(e,s)
return new r(i,s)}async delete(e){n.brandCheck(this,CacheStorage)
const t="CacheStorage.delete"
n.argumentLengthCheck(arguments,1,t)
e=n.converters.DOMString(e,t,"cacheName")
return this.#xt.delete(e)}async keys(){n.brandCheck(this,CacheStorage)
const e=this.#xt.keys()
return[...e]}}Object.defineProperties(CacheStorage.prototype,{[Symbol.toStringTag]:{value:"CacheStorage",configurable:true},match:o,has:o,open:o,delete:o,keys:o})
e.exports={CacheStorage:CacheStorage}}),
3560:(function(e,t,s){const r=s(34589)
const{finished:n}=s(57075)
const{AsyncResource:o}=s(16698)
const{InvalidArgumentError:i,InvalidReturnValueError:a}=s(68707)
const c=s(3440)
const{addSignal:l,removeSignal:h}=s(80158)
function noop(){}class StreamHandler extends o{constructor(e,t,s){if(!e||typeof e!=="object"){throw new i("invalid opts")}const{signal:r,method:n,opaque:o,body:a,onInfo:h,responseHeaders:u}=e
try{if(typeof s!=="function"){throw new i("invalid callback")}if(typeof t!=="function"){throw new i("invalid factory")}if(r&&typeof r.on!=="function"&&typeof r.addEventListener!=="function"){throw new i("signal must be an EventEmitter or EventTarget")}if(n==="CONNECT"){throw new i("invalid method")}if(h&&typeof h!=="function"){throw new i("invalid onInfo callback")}super("UNDICI_STREAM")}catch(e){if(c.isStream(a)){c.destroy(a.on("error",noop),e)}throw e}this.responseHeaders=u||null
this.opaque=o||null
this.factory=t
this.callback=s
this.res=null
this.abort=null
this.context=null
this.trailers=null
this.body=a
this.onInfo=h||null
this.responseStarted=false
if(c.isStream(a)){a.on("error",e=>{this.onError(e)})}l(this,r)}onConnect(e,t){if(this.reason){e(this.reason)
return}r(this.callback)
this.abort=e
this.context=t}onHeaders(e,t,s,r){const{factory:o,opaque:i,context:l,responseHeaders:h}=this
const u=h==="raw"?c.parseRawHeaders(t):c.parseHeaders(t)
if(e<200){if(this.onInfo){this.onInfo({statusCode:e,headers:u})}return}this.factory=null
if(o===null){return}const d=this.runInAsyncScope(o,null,{statusCode:e,headers:u,opaque:i,context:l})
if(!d||typeof d.write!=="function"||typeof d.end!=="function"||typeof d.on!=="function"){throw new a("expected Writable")}n(d,{readable:false},e=>{const{callback:t,res:s,opaque:r,trailers:n,abort:o}=this
this.res=null
if(e||!s?.readable){c.destroy(s,e)}this.callback=null
if(t){this.runInAsyncScope(t,null,e||null,{opaque:r,trailers:n})}if(e){o()}})
this.responseStarted=true
d.on("drain",s)
this.res=d
const f=d.writableNeedDrain!==undefined?d.writableNeedDrain:d._writableState?.needDrain
return f!==true}onData(e){const{res:t}=this
return t?t.write(e):true}onComplete(e){const{res:t}=this
h(this)
if(!t){return}this.trailers=c.parseHeaders(e)
t.end()}onError(e){const{res:t,callback:s,opaque:r,body:n}=this
h(this)
this.factory=null
if(t){this.res=null
c.destroy(t,e)}else if(s&&!this.responseStarted){this.callback=null
queueMicrotask(()=>{this.runInAsyncScope(s,null,e,{opaque:r})})}if(n){this.body=null
c.destroy(n,e)}}}function stream(e,t,s){if(s===undefined){return new Promise((s,r)=>{stream.call(this,e,t,(e,t)=>e?r(e):s(t))})}try{const r=new StreamHandler(e,t,s)
this.dispatch(e,r)}catch(t){if(typeof s!=="function"){throw t}const r=e?.opaque
queueMicrotask(()=>s(t,{opaque:r}))}}e.exports=stream}),
8754:(function(e,t,s){const r=s(3440)
const{kBodyUsed:n,kRedirectCacheControl:o}=s(36443)
const i=s(34589)
const{InvalidArgumentError:a}=s(68707)
const c=s(78474)
const l=[300,301,302,303,307,308]
const h=Symbol("body")
const noop=()=>{}
class BodyAsyncIterable{constructor(e){this[h]=e
this[n]=false}async*[Symbol.asyncIterator](){i(!this[n],"disturbed")
this[n]=true
yield*this[h]}}class RedirectHandler{static buildDispatch(e,t){if(t!=null&&(!Number.isInteger(t)||t<0)){throw new a("maxRedirections must be a positive number")}const s=e.dispatch.bind(e)
return(e,r)=>s(e,new RedirectHandler(s,t,e,r))}constructor(e,t,s,l){if(t!=null&&(!Number.isInteger(t)||t<0)){throw new a("maxRedirections must be a positive number")}this.dispatch=e
this.location=null
const{maxRedirections:h,...u}=s
this.opts=u
this.maxRedirections=t
this.handler=l
this.history=[]
Object.defineProperty(this.history,o,{value:[],enumerable:false})
if(r.isStream(this.opts.body)){if(r.bodyLength(this.opts.body)===0){this.opts.body.on("data",function(){i(false)})}if(typeof this.opts.body.readableDidRead!=="boolean"){this.opts.body[n]=false
c.prototype.on.call(this.opts.body,"data",function(){this[n]=true})}}else if(this.opts.body&&typeof this.opts.body.pipeTo==="function"){this.opts.body=new BodyAsyncIterable(this.opts.body)}else if(this.opts.body&&typeof this.opts.body!=="string"&&!ArrayBuffer.isView(this.opts.body)&&r.isIterable(this.opts.body)&&!r.isFormDataLike(this.opts.body)){this.opts.body=new BodyAsyncIterable(this.opts.body)}}onRequestStart(e,t){this.handler.onRequestStart?.(e,{...t,history:this.history})}onRequestUpgrade(e,t,s,r){this.handler.onRequestUpgrade?.(e,t,s,r)}onResponseStart(e,t,s,n){if(this.opts.throwOnMaxRedirect&&this.history.length>=this.maxRedirections){throw new Error("max redirects")}if((t===301||t===302)&&this.opts.method==="POST"){this.opts.method="GET"
if(r.isStream(this.opts.body)){r.destroy(this.opts.body.on("error",noop))}this.opts.body=null}if(t===303&&this.opts.method!=="HEAD"){this.opts.method="GET"
if(r.isStream(this.opts.body)){r.destroy(this.opts.body.on("error",noop))}this.opts.body=null}this.location=this.history.length>=this.maxRedirections||r.isDisturbed(this.opts.body)||l.indexOf(t)===-1?null:s.location
const i=this.opts.origin?buildRequestUrl(this.opts.origin,this.opts.path):undefined
if(i){this.history.push(i)}if(!this.location){this.handler.onResponseStart?.(e,t,s,n)
return}this.history[o].push({statusCode:t,headers:{...s},receivedAt:Date.now()})
const{origin:c,pathname:h,search:u}=r.parseURL(new URL(this.location,i))
const d=u?`${h}${u}`:h
const f=`${c}${d}`
for(const e of this.history){if(e.toString()===f){throw new a(`Redirect loop detected. Cannot redirect to ${c}. This typically happens when using a Client or Pool with cross-origin redirects. Use an Agent for cross-origin redirects.`)}}const p=!this.opts.origin||new URL(this.opts.origin).origin!==c
this.opts.headers=cleanRequestHeaders(this.opts.headers,t===303,p)
this.opts.path=d
if(p&&this.opts.servername!=null){this.opts.servername=null}this.opts.origin=c
this.opts.query=null}onResponseData(e,t){if(this.location){}else{this.handler.onResponseData?.(e,t)}}onResponseEnd(e,t){if(this.location){this.dispatch(this.opts,this)}else{this.handler.onResponseEnd(e,t)}}onResponseError(e,t){this.handler.onResponseError?.(e,t)}}function buildRequestUrl(e,t){const s=new URL(e)
if(typeof t==="string"&&t[0]==="/"){return new URL(`${s.origin}${t}`)}return new URL(t,s)}function shouldRemoveHeader(e,t,s){if(e.length===4){return r.headerNameToString(e)==="host"}if(t&&r.headerNameToString(e).startsWith("content-")){return true}if(s&&(e.length===13||e.length===6||e.length===19)){const t=r.headerNameToString(e)
return t==="authorization"||t==="cookie"||t==="proxy-authorization"}return false}function cleanRequestHeaders(e,t,s){const n=[]
if(Array.isArray(e)){if(e.length>0&&Array.isArray(e[0])){for(const[r,o]of e){if(!shouldRemoveHeader(r,t,s)){n.push(r,o)}}}else{for(let r=0;r<e.length;r+=2){if(!shouldRemoveHeader(e[r],t,s)){n.push(e[r],e[r+1])}}}}else if(e&&typeof e==="object"){const o=r.hasSafeIterator(e)?e:Object.entries(e)
for(const[e,r]of o){if(!shouldRemoveHeader(e,t,s)){n.push(e,r)}}}else{i(e==null,"headers must be an object or an array")}return n}e.exports=RedirectHandler}),
8918:(function(e,t,s){const r=s(58155)
const{ResponseError:n}=s(68707)
class ResponseErrorHandler extends r{#X
#rt
#nt
#Z
#ot
constructor(e,{handler:t}){super(t)}#it(e){return(this.#rt??"").indexOf(e)===0}onRequestStart(e,t){this.#X=0
this.#rt=null
this.#nt=null
this.#Z=null
this.#ot=""
return super.onRequestStart(e,t)}onResponseStart(e,t,s,r){this.#X=t
this.#Z=s
this.#rt=s["content-type"]
if(this.#X<400){return super.onResponseStart(e,t,s,r)}if(this.#it("application/json")||this.#it("text/plain")){this.#nt=new TextDecoder("utf-8")}}onResponseData(e,t){if(this.#X<400){return super.onResponseData(e,t)}this.#ot+=this.#nt?.decode(t,{stream:true})??""}onResponseEnd(e,t){if(this.#X>=400){this.#ot+=this.#nt?.decode(undefined,{stream:false})??""
if(this.#it("application/json")){try{this.#ot=JSON.parse(this.#ot)}catch{}}let t
const s=Error.stackTraceLimit
Error.stackTraceLimit=0
try{t=new n("Response Error",this.#X,{body:this.#ot,headers:this.#Z})}finally{Error.stackTraceLimit=s}super.onResponseError(e,t)}else{super.onResponseEnd(e,t)}}onResponseError(e,t){super.onResponseError(e,t)}}e.exports=()=>e=>function Intercept(t,s){return e(t,new ResponseErrorHandler(t,{handler:s}))}}),
9683:(function(e,t,s){const{InvalidArgumentError:r}=s(68707)
const{runtimeFeatures:n}=s(313)
function createHeaderFilters(e={}){const{ignoreHeaders:t=[],excludeHeaders:s=[],matchHeaders:r=[],caseSensitive:n=false}=e
return{ignore:new Set(t.map(e=>n?e:e.toLowerCase())),exclude:new Set(s.map(e=>n?e:e.toLowerCase())),match:new Set(r.map(e=>n?e:e.toLowerCase()))}}const o=n.has("crypto")?s(77598):null
const i=o?.hash?e=>o.hash("sha256",e,"base64url"):e=>Buffer.from(e).toString("base64url")
function isUndiciHeaders(e){return Array.isArray(e)&&(e.length&1)===0}function isUrlExcludedFactory(e=[]){if(e.length===0){return()=>false}return function isUrlExcluded(t){let s
for(const r of e){if(typeof r==="string"){if(!s){s=t.toLowerCase()}if(s.includes(r.toLowerCase())){return true}}else if(r instanceof RegExp){if(r.test(t)){return true}}}return false}}function normalizeHeaders(e){const t={}
if(!e)return t
if(isUndiciHeaders(e)){for(let s=0;s<e.length;s+=2){const r=e[s]
const n=e[s+1]
if(r&&n!==undefined){const e=Buffer.isBuffer(r)?r.toString():r
const s=Buffer.isBuffer(n)?n.toString():n
t[e.toLowerCase()]=s}}return t}if(e&&typeof e==="object"){for(const[s,r]of Object.entries(e)){if(s&&typeof s==="string"){t[s.toLowerCase()]=Array.isArray(r)?r.join(", "):String(r)}}}return t}const a=["record","playback","update"]
function validateSnapshotMode(e){if(!a.includes(e)){throw new r(`Invalid snapshot mode: ${e}. Must be one of: ${a.join(", ")}`)}}e.exports={createHeaderFilters:createHeaderFilters,hashId:i,isUndiciHeaders:isUndiciHeaders,normalizeHeaders:normalizeHeaders,isUrlExcludedFactory:isUrlExcludedFactory,validateSnapshotMode:validateSnapshotMode}}),
11978:(function(e,t,s){const{collectASequenceOfCodePointsFast:r}=s(8116)
const{maxNameValuePairSize:n,maxAttributeValueSize:o}=s(71276)
const{isCTLExcludingHtab:i}=s(57797)
const a=s(34589)
function parseSetCookie(e){if(i(e)){return null}let t=""
let s=""
let o=""
let a=""
if(e.includes(";")){const n={position:0}
t=r(";",e,n)
s=e.slice(n.position)}else{t=e}if(!t.includes("=")){a=t}else{const e={position:0}
o=r("=",t,e)
a=t.slice(e.position+1)}o=o.trim()
a=a.trim()
if(o.length+a.length>n){return null}return{name:o,value:a,...parseUnparsedAttributes(s)}}function parseUnparsedAttributes(e,t={}){while(true){if(e.length===0){return t}a(e[0]===";")
e=e.slice(1)
let s=""
if(e.includes(";")){s=r(";",e,{position:0})
e=e.slice(s.length)}else{s=e
e=""}let n=""
let i=""
if(s.includes("=")){const e={position:0}
n=r("=",s,e)
i=s.slice(e.position+1)}else{n=s}n=n.trim()
i=i.trim()
if(i.length>o){continue}const c=n.toLowerCase()
if(c==="expires"){const e=new Date(i)
t.expires=e}else if(c==="max-age"){const e=i.charCodeAt(0)
if((e<48||e>57)&&i[0]!=="-"){continue}if(!/^\d+$/.test(i)){continue}const s=Number(i)
t.maxAge=s}else if(c==="domain"){let e=i
if(e[0]==="."){e=e.slice(1)}e=e.toLowerCase()
t.domain=e}else if(c==="path"){let e=""
if(i.length===0||i[0]!=="/"){e="/"}else{e=i}t.path=e}else if(c==="secure"){t.secure=true}else if(c==="httponly"){t.httpOnly=true}else if(c==="samesite"){const e=i.toLowerCase()
if(e==="none"){t.sameSite="None"}else if(e==="strict"){t.sameSite="Strict"}else if(e==="lax"){t.sameSite="Lax"}}else{t.unparsed??=[]
t.unparsed.push(`${n}=${i}`)}}}e.exports={parseSetCookie:parseSetCookie,parseUnparsedAttributes:parseUnparsedAttributes}}),
12873:(function(e,t,s){const{createDeferredPromise:r}=s(56436)
const{environmentSettingsObject:n}=s(73168)
const{states:o,opcodes:i,sentCloseFrameState:a}=s(20736)
const{webidl:c}=s(47879)
const{getURLRecord:l,isValidSubprotocol:h,isEstablished:u,utf8Decode:d}=s(98625)
const{establishWebSocketConnection:f,failWebsocketConnection:p,closeWebSocketConnection:y}=s(86897)
const{channels:m}=s(42414)
const{WebsocketFrameSend:g}=s(3264)
const{ByteParser:b}=s(81652)
const{WebSocketError:S,createUnvalidatedWebSocketError:C}=s(56919)
const{kEnumerableProperty:w}=s(3440)
const{utf8DecodeBytes:k}=s(276)
let E=false
class WebSocketStream{#Tt
#Ut
#qt
#zt
#Vt
#Bt
#$t=false
#N={onConnectionEstablished:(e,t)=>this.#Ft(e,t),onMessage:(e,t)=>this.#jt(e,t),onParserError:e=>p(this.#N,null,e.message),onParserDrain:()=>this.#N.socket.resume(),onSocketData:e=>{if(!this.#Wt.write(e)){this.#N.socket.pause()}},onSocketError:e=>{this.#N.readyState=o.CLOSING
if(m.socketError.hasSubscribers){m.socketError.publish(e)}this.#N.socket.destroy()},onSocketClose:()=>this.#_t(),onPing:()=>{},onPong:()=>{},readyState:o.CONNECTING,socket:null,closeState:new Set,controller:null,wasEverConnected:false}
#Wt
constructor(e,t=undefined){if(!E){process.emitWarning("WebSocketStream is experimental! Expect it to change at any time.",{code:"UNDICI-WSS"})
E=true}c.argumentLengthCheck(arguments,1,"WebSocket")
e=c.converters.USVString(e)
if(t!==null){t=c.converters.WebSocketStreamOptions(t)}const s=n.settingsObject.baseUrl
const i=l(e,s)
const a=t.protocols
if(a.length!==new Set(a.map(e=>e.toLowerCase())).size){throw new DOMException("Invalid Sec-WebSocket-Protocol value","SyntaxError")}if(a.length>0&&!a.every(e=>h(e))){throw new DOMException("Invalid Sec-WebSocket-Protocol value","SyntaxError")}this.#Tt=i.toString()
this.#Ut=r()
this.#qt=r()
if(t.signal!=null){const e=t.signal
if(e.aborted){this.#Ut.reject(e.reason)
this.#qt.reject(e.reason)
return}e.addEventListener("abort",()=>{if(!u(this.#N.readyState)){p(this.#N)
this.#N.readyState=o.CLOSING
this.#Ut.reject(e.reason)
this.#qt.reject(e.reason)
this.#$t=true}},{once:true})}const d=n.settingsObject
this.#N.controller=f(i,a,d,this.#N,t)}get url(){return this.#Tt.toString()}get opened(){return this.#Ut.promise}get closed(){return this.#qt.promise}close(e=undefined){if(e!==null){e=c.converters.WebSocketCloseInfo(e)}const t=e.closeCode??null
const s=e.reason
y(this.#N,t,s,true)}#Kt(e){e=c.converters.WebSocketStreamWrite(e)
const t=r()
let s=null
let n=null
if(c.is.BufferSource(e)){s=new Uint8Array(ArrayBuffer.isView(e)?new Uint8Array(e.buffer,e.byteOffset,e.byteLength):e.slice())
n=i.BINARY}else{let r
try{r=c.converters.DOMString(e)}catch(e){t.reject(e)
return t.promise}s=(new TextEncoder).encode(r)
n=i.TEXT}if(!this.#N.closeState.has(a.SENT)&&!this.#N.closeState.has(a.RECEIVED)){const e=new g(s)
this.#N.socket.write(e.createFrame(n),()=>{t.resolve(undefined)})}return t.promise}#Ft(e,t){this.#N.socket=e.socket
const s=this.#N.controller.dispatcher?.webSocketOptions?.maxFragments
const r=this.#N.controller.dispatcher?.webSocketOptions?.maxPayloadSize
const n=new b(this.#N,t,{maxFragments:s,maxPayloadSize:r})
n.on("drain",()=>this.#N.onParserDrain())
n.on("error",e=>this.#N.onParserError(e))
this.#Wt=n
this.#N.readyState=o.OPEN
const i=t??""
const a=e.headersList.get("sec-websocket-protocol")??""
const c=new ReadableStream({start:e=>{this.#Vt=e},cancel:e=>this.#Gt(e)})
const l=new WritableStream({start:e=>{this.#Bt=e},write:e=>this.#Kt(e),close:()=>y(this.#N,null,null),abort:e=>this.#Qt(e)})
this.#zt=c
this.#Ut.resolve({extensions:i,protocol:a,readable:c,writable:l})}#jt(e,t){if(this.#N.readyState!==o.OPEN){return}let s
if(e===i.TEXT){try{s=d(t)}catch{p(this.#N,1007,"Received invalid UTF-8 in text frame.")
return}}else if(e===i.BINARY){s=new Uint8Array(t.buffer,t.byteOffset,t.byteLength)}this.#Vt.enqueue(s)}#_t(){const e=this.#N.closeState.has(a.SENT)&&this.#N.closeState.has(a.RECEIVED)
this.#N.readyState=o.CLOSED
if(this.#$t){return}if(!this.#N.wasEverConnected){this.#Ut.reject(new S("Socket never opened"))}const t=this.#Wt?.closingInfo
let s=t?.code??1005
if(!this.#N.closeState.has(a.SENT)&&!this.#N.closeState.has(a.RECEIVED)){s=1006}const r=t?.reason==null?"":k(Buffer.from(t.reason))
if(e){this.#Vt.close()
this.#Bt.error(new DOMException("A closed WebSocketStream cannot be written to","InvalidStateError"))
this.#qt.resolve({closeCode:s,reason:r})}else{const e=C("unclean close",s,r)
this.#Vt?.error(e)
this.#Bt?.error(e)
this.#qt.reject(e)}}#Qt(e){let t=null
let s=""
if(c.is.WebSocketError(e)){t=e.closeCode
s=e.reason}y(this.#N,t,s)}#Gt(e){this.#Qt(e)}}Object.defineProperties(WebSocketStream.prototype,{url:w,opened:w,closed:w,close:w,[Symbol.toStringTag]:{value:"WebSocketStream",writable:false,enumerable:false,configurable:true}})
c.converters.WebSocketStreamOptions=c.dictionaryConverter([{key:"protocols",converter:c.sequenceConverter(c.converters.USVString),defaultValue:()=>[]},{key:"signal",converter:c.nullableConverter(c.converters.AbortSignal),defaultValue:()=>null}])
c.converters.WebSocketCloseInfo=c.dictionaryConverter([{key:"closeCode",converter:e=>c.converters["unsigned short"](e,c.attributes.EnforceRange)},{key:"reason",converter:c.converters.USVString,defaultValue:()=>""}])
c.converters.WebSocketStreamWrite=function(e){if(typeof e==="string"){return c.converters.USVString(e)}return c.converters.BufferSource(e)}
e.exports={WebSocketStream:WebSocketStream}}),
13766:(function(e,t,s){const{writeFile:r,readFile:n,mkdir:o}=s(51455)
const{dirname:i,resolve:a}=s(76760)
const{setTimeout:c,clearTimeout:l}=s(87997)
const{InvalidArgumentError:h,UndiciError:u}=s(68707)
const{hashId:d,isUrlExcludedFactory:f,normalizeHeaders:p,createHeaderFilters:y}=s(9683)
function formatRequestKey(e,t,s={}){const r=new URL(e.path,e.origin)
const n=e._normalizedHeaders||p(e.headers)
if(!e._normalizedHeaders){e._normalizedHeaders=n}return{method:e.method||"GET",url:s.matchQuery!==false?r.toString():`${r.origin}${r.pathname}`,headers:filterHeadersForMatching(n,t,s),body:s.matchBody!==false&&e.body?String(e.body):""}}function filterHeadersForMatching(e,t,s={}){if(!e||typeof e!=="object")return{}
const{caseSensitive:r=false}=s
const n={}
const{ignore:o,exclude:i,match:a}=t
for(const[t,s]of Object.entries(e)){const e=r?t:t.toLowerCase()
if(i.has(e))continue
if(o.has(e))continue
if(a.size!==0){if(!a.has(e))continue}n[e]=s}return n}function filterHeadersForStorage(e,t,s={}){if(!e||typeof e!=="object")return{}
const{caseSensitive:r=false}=s
const n={}
const{exclude:o}=t
for(const[t,s]of Object.entries(e)){const e=r?t:t.toLowerCase()
if(o.has(e))continue
n[e]=s}return n}function createRequestHash(e){const t=[e.method,e.url]
if(e.headers&&typeof e.headers==="object"){const s=Object.keys(e.headers).sort()
for(const r of s){const s=Array.isArray(e.headers[r])?e.headers[r]:[e.headers[r]]
t.push(r)
for(const e of s.sort()){t.push(String(e))}}}t.push(e.body)
const s=t.join("|")
return d(s)}class SnapshotRecorder{#ut
#dt
#ft=new Map
#pt
#yt=Infinity
#mt=false
#gt
constructor(e={}){this.#pt=e.snapshotPath
this.#yt=e.maxSnapshots||Infinity
this.#mt=e.autoFlush||false
this.flushInterval=e.flushInterval||3e4
this._flushTimer=null
this.matchOptions={matchHeaders:e.matchHeaders||[],ignoreHeaders:e.ignoreHeaders||[],excludeHeaders:e.excludeHeaders||[],matchBody:e.matchBody!==false,matchQuery:e.matchQuery!==false,caseSensitive:e.caseSensitive||false}
this.#gt=y(this.matchOptions)
this.shouldRecord=e.shouldRecord||(()=>true)
this.shouldPlayback=e.shouldPlayback||(()=>true)
this.#dt=f(e.excludeUrls)
if(this.#mt&&this.#pt){this.#bt()}}async record(e,t){if(!this.shouldRecord(e)){return}if(this.isUrlExcluded(e)){return}const s=formatRequestKey(e,this.#gt,this.matchOptions)
const r=createRequestHash(s)
const n=p(t.headers)
const o={statusCode:t.statusCode,headers:filterHeadersForStorage(n,this.#gt,this.matchOptions),body:Buffer.isBuffer(t.body)?t.body.toString("base64"):Buffer.from(String(t.body||"")).toString("base64"),trailers:t.trailers}
if(this.#ft.size>=this.#yt&&!this.#ft.has(r)){const e=this.#ft.keys().next().value
this.#ft.delete(e)}const i=this.#ft.get(r)
if(i&&i.responses){i.responses.push(o)
i.timestamp=(new Date).toISOString()}else{this.#ft.set(r,{request:s,responses:[o],callCount:0,timestamp:(new Date).toISOString()})}if(this.#mt&&this.#pt){this.#St()}}isUrlExcluded(e){const t=new URL(e.path,e.origin).toString()
return this.#dt(t)}findSnapshot(e){if(!this.shouldPlayback(e)){return undefined}if(this.isUrlExcluded(e)){return undefined}const t=formatRequestKey(e,this.#gt,this.matchOptions)
const s=createRequestHash(t)
const r=this.#ft.get(s)
if(!r)return undefined
const n=r.callCount||0
const o=Math.min(n,r.responses.length-1)
r.callCount=n+1
return{...r,response:r.responses[o]}}async loadSnapshots(e){const t=e||this.#pt
if(!t){throw new h("Snapshot path is required")}try{const e=await n(a(t),"utf8")
const s=JSON.parse(e)
if(Array.isArray(s)){this.#ft.clear()
for(const{hash:e,snapshot:t}of s){this.#ft.set(e,t)}}else{this.#ft=new Map(Object.entries(s))}}catch(e){if(e.code==="ENOENT"){this.#ft.clear()}else{throw new u(`Failed to load snapshots from ${t}`,{cause:e})}}}async saveSnapshots(e){const t=e||this.#pt
if(!t){throw new h("Snapshot path is required")}const s=a(t)
await o(i(s),{recursive:true})
const n=Array.from(this.#ft.entries()).map(([e,t])=>({hash:e,snapshot:t}))
await r(s,JSON.stringify(n,null,2),{flush:true})}clear(){this.#ft.clear()}getSnapshots(){return Array.from(this.#ft.values())}size(){return this.#ft.size}resetCallCounts(){for(const e of this.#ft.values()){e.callCount=0}}deleteSnapshot(e){const t=formatRequestKey(e,this.#gt,this.matchOptions)
const s=createRequestHash(t)
return this.#ft.delete(s)}getSnapshotInfo(e){const t=formatRequestKey(e,this.#gt,this.matchOptions)
const s=createRequestHash(t)
const r=this.#ft.get(s)
if(!r)return null
return{hash:s,request:r.request,responseCount:r.responses?r.responses.length:r.response?1:0,callCount:r.callCount||0,timestamp:r.timestamp}}replaceSnapshots(e){this.#ft.clear()
if(Array.isArray(e)){for(const{hash:t,snapshot:s}of e){this.#ft.set(t,s)}}else if(e&&typeof e==="object"){this.#ft=new Map(Object.entries(e))}}#bt(){return this.#St()}#Ct(){if(this.#ut){l(this.#ut)
this.saveSnapshots().catch(()=>{})
this.#ut=null}}#St(){this.#ut=c(()=>{this.saveSnapshots().catch(()=>{})
if(this.#mt){this.#ut?.refresh()}else{this.#ut=null}},1e3)}destroy(){this.#Ct()
if(this.#ut){l(this.#ut)
this.#ut=null}}async close(){if(this.#pt&&this.#ft.size!==0){await this.saveSnapshots()}this.destroy()}}e.exports={SnapshotRecorder:SnapshotRecorder,formatRequestKey:formatRequestKey,createRequestHash:createRequestHash,filterHeadersForMatching:filterHeadersForMatching,filterHeadersForStorage:filterHeadersForStorage,createHeaderFilters:y}}),
14043:(function(e,t,s){const r=s(34589)
const{AsyncResource:n}=s(16698)
const{Readable:o}=s(49927)
const{InvalidArgumentError:i,RequestAbortedError:a}=s(68707)
const c=s(3440)
function noop(){}class RequestHandler extends n{constructor(e,t){if(!e||typeof e!=="object"){throw new i("invalid opts")}const{signal:s,method:r,opaque:n,body:o,onInfo:l,responseHeaders:h,highWaterMark:u}=e
try{if(typeof t!=="function"){throw new i("invalid callback")}if(u!=null&&(!Number.isFinite(u)||u<0)){throw new i("invalid highWaterMark")}if(s&&typeof s.on!=="function"&&typeof s.addEventListener!=="function"){throw new i("signal must be an EventEmitter or EventTarget")}if(r==="CONNECT"){throw new i("invalid method")}if(l&&typeof l!=="function"){throw new i("invalid onInfo callback")}super("UNDICI_REQUEST")}catch(e){if(c.isStream(o)){c.destroy(o.on("error",noop),e)}throw e}this.method=r
this.responseHeaders=h||null
this.opaque=n||null
this.callback=t
this.res=null
this.abort=null
this.body=o
this.trailers={}
this.context=null
this.onInfo=l||null
this.highWaterMark=u
this.reason=null
this.removeAbortListener=null
if(s?.aborted){this.reason=s.reason??new a}else if(s){this.removeAbortListener=c.addAbortListener(s,()=>{this.reason=s.reason??new a
if(this.res){c.destroy(this.res.on("error",noop),this.reason)}else if(this.abort){this.abort(this.reason)}})}}onConnect(e,t){if(this.reason){e(this.reason)
return}r(this.callback)
this.abort=e
this.context=t}onHeaders(e,t,s,r){const{callback:n,opaque:i,abort:a,context:l,responseHeaders:h,highWaterMark:u}=this
const d=h==="raw"?c.parseRawHeaders(t):c.parseHeaders(t)
if(e<200){if(this.onInfo){this.onInfo({statusCode:e,headers:d})}return}const f=h==="raw"?c.parseHeaders(t):d
const p=f["content-type"]
const y=f["content-length"]
const m=new o({resume:s,abort:a,contentType:p,contentLength:this.method!=="HEAD"&&y?Number(y):null,highWaterMark:u})
if(this.removeAbortListener){m.on("close",this.removeAbortListener)
this.removeAbortListener=null}this.callback=null
this.res=m
if(n!==null){try{this.runInAsyncScope(n,null,null,{statusCode:e,statusText:r,headers:d,trailers:this.trailers,opaque:i,body:m,context:l})}catch(e){this.res=null
c.destroy(m.on("error",noop),e)
queueMicrotask(()=>{throw e})}}}onData(e){return this.res.push(e)}onComplete(e){c.parseHeaders(e,this.trailers)
this.res.push(null)}onError(e){const{res:t,callback:s,body:r,opaque:n}=this
if(s){this.callback=null
queueMicrotask(()=>{this.runInAsyncScope(s,null,e,{opaque:n})})}if(t){this.res=null
queueMicrotask(()=>{c.destroy(t.on("error",noop),e)})}if(r){this.body=null
if(c.isStream(r)){r.on("error",noop)
c.destroy(r,e)}}if(this.removeAbortListener){this.removeAbortListener()
this.removeAbortListener=null}}}function request(e,t){if(t===undefined){return new Promise((t,s)=>{request.call(this,e,(e,r)=>e?s(e):t(r))})}try{const s=new RequestHandler(e,t)
this.dispatch(e,s)}catch(s){if(typeof t!=="function"){throw s}const r=e?.opaque
queueMicrotask(()=>t(s,{opaque:r}))}}e.exports=request
e.exports.RequestHandler=RequestHandler}),
17133:(function(e,t,s){const r=s(34589)
class CacheRevalidationHandler{#B=false
#$
#N
#F
#j
constructor(e,t,s){if(typeof e!=="function"){throw new TypeError("callback must be a function")}this.#$=e
this.#N=t
this.#j=s}onRequestStart(e,t){this.#B=false
this.#F=t}onRequestUpgrade(e,t,s,r){this.#N.onRequestUpgrade?.(e,t,s,r)}onResponseStart(e,t,s,n){r(this.#$!=null)
this.#B=t===304||this.#j&&t>=500&&t<=504
this.#$(this.#B,this.#F,t,s)
this.#$=null
if(this.#B){return true}this.#N.onRequestStart?.(e,this.#F)
this.#N.onResponseStart?.(e,t,s,n)}onResponseData(e,t){if(this.#B){return}return this.#N.onResponseData?.(e,t)}onResponseEnd(e,t){if(this.#B){return}this.#N.onResponseEnd?.(e,t)}onResponseError(e,t){if(this.#B){return}if(this.#$){this.#$(false)
this.#$=null}if(typeof this.#N.onResponseError==="function"){this.#N.onResponseError(e,t)}else{throw t}}}e.exports=CacheRevalidationHandler}),
17816:(function(e,t,s){const r=s(34589)
const{kRetryHandlerDefaultRetry:n}=s(36443)
const{RequestRetryError:o,RequestAbortedError:i}=s(68707)
const a=s(99510)
const{isDisturbed:c,parseRangeHeader:l,wrapRequestBody:h}=s(3440)
function calculateRetryAfterHeader(e){const t=new Date(e).getTime()
return isNaN(t)?0:t-Date.now()}function validatePartialResponseContentLength(e,t,s,r){const n=e["content-length"]
if(n==null){return}if(!Number.isFinite(t.start)||!Number.isFinite(t.end)){return}const i=Number(n)
const a=t.end-t.start+1
if(!Number.isFinite(i)||i!==a){throw new o("Content-Length mismatch",s,{headers:e,data:{count:r}})}}class RetryController{#de=false
#fe=null
set target(e){this.#fe=e
if(this.#de){e?.pause()}}get target(){return this.#fe}pause(){this.#de=true
this.#fe?.pause()}resume(){this.#de=false
this.#fe?.resume()}abort(e){this.#fe?.abort(e)}get paused(){return this.#de||(this.#fe?.paused??false)}get aborted(){return this.#fe?.aborted??false}get reason(){return this.#fe?.reason??null}get rawHeaders(){return this.#fe?.rawHeaders??null}set rawHeaders(e){if(this.#fe){this.#fe.rawHeaders=e}}get rawTrailers(){return this.#fe?.rawTrailers??null}set rawTrailers(e){if(this.#fe){this.#fe.rawTrailers=e}}}class RetryHandler{constructor(e,{dispatch:t,handler:s}){const{retryOptions:r,...o}=e
const{retry:i,maxRetries:c,maxTimeout:l,minTimeout:u,timeoutFactor:d,methods:f,errorCodes:p,retryAfter:y,statusCodes:m,throwOnError:g}=r??{}
this.error=null
this.dispatch=t
this.handler=a.wrap(s)
this.opts={...o,body:h(e.body)}
this.retryOpts={throwOnError:g??true,retry:i??RetryHandler[n],retryAfter:y??true,maxTimeout:l??30*1e3,minTimeout:u??500,timeoutFactor:d??2,maxRetries:c??5,methods:f??["GET","HEAD","OPTIONS","PUT","DELETE","TRACE"],statusCodes:m??[500,502,503,504,429],errorCodes:p??["ECONNRESET","ECONNREFUSED","ENOTFOUND","ENETDOWN","ENETUNREACH","EHOSTDOWN","EHOSTUNREACH","EPIPE","UND_ERR_SOCKET"]}
this.retryCount=0
this.retryCountCheckpoint=0
this.headersSent=false
this.start=0
this.end=null
this.etag=null
this.controllerProxy=new RetryController}onResponseStartWithRetry(e,t,s,r,n){if(this.retryOpts.throwOnError){if(this.retryOpts.statusCodes.includes(t)===false){if(this.headersSent){this.handler.onResponseError?.(this.controllerProxy,n)}else{this.headersSent=true
this.checkpointResponseEnd(s)
this.handler.onResponseStart?.(this.controllerProxy,t,s,r)}}else{this.error=n}return}if(c(this.opts.body)){this.headersSent=true
this.checkpointResponseEnd(s)
this.handler.onResponseStart?.(this.controllerProxy,t,s,r)
return}function shouldRetry(o){if(o){if(this.headersSent){this.handler.onResponseError?.(this.controllerProxy,o)}else{this.headersSent=true
this.checkpointResponseEnd(s)
this.handler.onResponseStart?.(this.controllerProxy,t,s,r)}e.resume()
return}this.error=n
e.resume()}e.pause()
this.retryOpts.retry(n,{state:{counter:this.retryCount},opts:{retryOptions:this.retryOpts,...this.opts}},shouldRetry.bind(this))}checkpointResponseEnd(e){if(this.end==null&&this.opts.method!=="HEAD"){const t=e["content-length"]
this.end=t!=null?Number(t)-1:null
r(this.end==null||Number.isFinite(this.end),"invalid content-length")
this.resume=this.end!=null}}onRequestStart(e,t){this.controllerProxy.target=e
if(!this.headersSent){this.handler.onRequestStart?.(this.controllerProxy,t)}}onRequestUpgrade(e,t,s,r){this.handler.onRequestUpgrade?.(this.controllerProxy,t,s,r)}static[n](e,{state:t,opts:s},r){if(typeof e!=="object"||e===null){r(e||new i)
return}const{statusCode:n,code:o,headers:a}=e
const{method:c,retryOptions:l}=s
const{maxRetries:h,minTimeout:u,maxTimeout:d,timeoutFactor:f,statusCodes:p,errorCodes:y,methods:m}=l
const{counter:g}=t
if(o&&o!=="UND_ERR_REQ_RETRY"&&!y.includes(o)){r(e)
return}if(Array.isArray(m)&&!m.includes(c)){r(e)
return}if(n!=null&&Array.isArray(p)&&!p.includes(n)){r(e)
return}if(g>h){r(e)
return}let b=a?.["retry-after"]
if(b){b=Number(b)
b=Number.isNaN(b)?calculateRetryAfterHeader(a["retry-after"]):b*1e3}const S=b>0?Math.min(b,d):Math.min(u*f**(g-1),d)
setTimeout(()=>r(null),S)}onResponseStart(e,t,s,n){this.error=null
this.retryCount+=1
if(t>=300){const r=new o("Request failed",t,{headers:s,data:{count:this.retryCount}})
this.onResponseStartWithRetry(e,t,s,n,r)
return}if(this.headersSent){if(t!==206&&(this.start>0||t!==200)){throw new o("server does not support the range header and the payload was partially consumed",t,{headers:s,data:{count:this.retryCount}})}const e=l(s["content-range"])
if(!e){throw new o("Content-Range mismatch",t,{headers:s,data:{count:this.retryCount}})}if(this.etag!=null&&this.etag!==s.etag){throw new o("ETag mismatch",t,{headers:s,data:{count:this.retryCount}})}validatePartialResponseContentLength(s,e,t,this.retryCount)
const{start:r,size:n,end:i=(n?n-1:null)}=e
if(this.start!==r||this.end!=null&&this.end!==i){throw new o("Content-Range mismatch",t,{headers:s,data:{count:this.retryCount}})}return}if(this.end==null){if(t===206){const e=l(s["content-range"])
if(e==null){this.headersSent=true
this.handler.onResponseStart?.(this.controllerProxy,t,s,n)
return}validatePartialResponseContentLength(s,e,t,this.retryCount)
const{start:o,size:i,end:a=(i?i-1:null)}=e
r(o!=null&&Number.isFinite(o),"content-range mismatch")
r(a!=null&&Number.isFinite(a),"invalid content-length")
this.start=o
this.end=a}if(this.end==null){const e=s["content-length"]
this.end=e!=null?Number(e)-1:null}r(Number.isFinite(this.start))
r(this.end==null||Number.isFinite(this.end),"invalid content-length")
this.resume=true
this.etag=s.etag!=null?s.etag:null
if(this.etag!=null&&this.etag[0]==="W"&&this.etag[1]==="/"){this.etag=null}this.headersSent=true
this.handler.onResponseStart?.(this.controllerProxy,t,s,n)}else{throw new o("Request failed",t,{headers:s,data:{count:this.retryCount}})}}onResponseData(e,t){if(this.error){return}this.start+=t.length
this.handler.onResponseData?.(this.controllerProxy,t)}onResponseEnd(e,t){if(this.error&&this.retryOpts.throwOnError){throw this.error}if(!this.error){this.retryCount=0
return this.handler.onResponseEnd?.(this.controllerProxy,t)}this.retry()}retry(){if(this.start!==0){const e={range:`bytes=${this.start}-${this.end??""}`}
if(this.etag!=null){e["if-match"]=this.etag}this.opts={...this.opts,headers:{...this.opts.headers,...e}}}try{this.retryCountCheckpoint=this.retryCount
this.dispatch(this.opts,this)}catch(e){this.handler.onResponseError?.(this.controllerProxy,e)}}onResponseError(e,t){if(e?.aborted||c(this.opts.body)||this.headersSent&&!this.resume){this.handler.onResponseError?.(this.controllerProxy,t)
return}function shouldRetry(e){if(!e){this.retry()
return}this.handler?.onResponseError?.(this.controllerProxy,e)}if(this.retryCount-this.retryCountCheckpoint>0){this.retryCount=this.retryCountCheckpoint+(this.retryCount-this.retryCountCheckpoint)}else{this.retryCount+=1}this.retryOpts.retry(t,{state:{counter:this.retryCount},opts:{retryOptions:this.retryOpts,...this.opts}},shouldRetry.bind(this))}}e.exports=RetryHandler}),
18082:(function(e,t,s){const{EventEmitter:r}=s(78474)
const{Buffer:n}=s(4573)
const{InvalidArgumentError:o,Socks5ProxyError:i}=s(68707)
const{debuglog:a}=s(57975)
const{parseAddress:c}=s(51732)
const l=a("undici:socks5")
const h=n.alloc(0)
const u=5
const d={NO_AUTH:0,GSSAPI:1,USERNAME_PASSWORD:2,NO_ACCEPTABLE:255}
const f={CONNECT:1,BIND:2,UDP_ASSOCIATE:3}
const p={IPV4:1,DOMAIN:3,IPV6:4}
const y={SUCCEEDED:0,GENERAL_FAILURE:1,CONNECTION_NOT_ALLOWED:2,NETWORK_UNREACHABLE:3,HOST_UNREACHABLE:4,CONNECTION_REFUSED:5,TTL_EXPIRED:6,COMMAND_NOT_SUPPORTED:7,ADDRESS_TYPE_NOT_SUPPORTED:8}
const m={INITIAL:"initial",HANDSHAKING:"handshaking",AUTHENTICATING:"authenticating",AUTHENTICATED:"authenticated",CONNECTING:"connecting",CONNECTED:"connected",ERROR:"error",CLOSED:"closed"}
class Socks5Client extends r{constructor(e,t={}){super()
if(!e){throw new o("socket is required")}this.socket=e
this.options=t
this.state=m.INITIAL
this.buffer=h
this.onSocketData=this.onData.bind(this)
this.onSocketError=this.onError.bind(this)
this.onSocketClose=this.onClose.bind(this)
this.authMethods=[]
if(t.username&&t.password){this.authMethods.push(d.USERNAME_PASSWORD)}this.authMethods.push(d.NO_AUTH)
this.socket.on("data",this.onSocketData)
this.socket.on("error",this.onSocketError)
this.socket.on("close",this.onSocketClose)}onData(e){l("received data",e.length,"bytes in state",this.state)
this.buffer=n.concat([this.buffer,e])
try{switch(this.state){case m.HANDSHAKING:this.handleHandshakeResponse()
break
case m.AUTHENTICATING:this.handleAuthResponse()
break
case m.CONNECTING:this.handleConnectResponse()
break}}catch(e){this.onError(e)}}onError(e){l("socket error",e)
this.state=m.ERROR
this.emit("error",e)
this.destroy()}onClose(){l("socket closed")
this.state=m.CLOSED
this.emit("close")}destroy(){if(this.socket&&!this.socket.destroyed){this.socket.destroy()}}markAuthenticated(){this.state=m.AUTHENTICATED
this.emit("authenticated")}handshake(){if(this.state!==m.INITIAL){throw new o("Handshake already started")}l("starting handshake with",this.authMethods.length,"auth methods")
this.state=m.HANDSHAKING
const e=n.alloc(2+this.authMethods.length)
e[0]=u
e[1]=this.authMethods.length
this.authMethods.forEach((t,s)=>{e[2+s]=t})
this.socket.write(e)}handleHandshakeResponse(){if(this.buffer.length<2){return}const e=this.buffer[0]
const t=this.buffer[1]
if(e!==u){throw new i(`Invalid SOCKS version: ${e}`,"UND_ERR_SOCKS5_VERSION")}if(t===d.NO_ACCEPTABLE){throw new i("No acceptable authentication method","UND_ERR_SOCKS5_AUTH_REJECTED")}this.buffer=this.buffer.subarray(2)
l("server selected auth method",t)
if(t===d.NO_AUTH){this.markAuthenticated()}else if(t===d.USERNAME_PASSWORD){this.state=m.AUTHENTICATING
this.sendAuthRequest()}else{throw new i(`Unsupported authentication method: ${t}`,"UND_ERR_SOCKS5_AUTH_METHOD")}}sendAuthRequest(){const{username:e,password:t}=this.options
if(!e||!t){throw new o("Username and password required for authentication")}l("sending username/password auth")
const s=n.from(e)
const r=n.from(t)
if(s.length>255||r.length>255){throw new o("Username or password too long")}const i=n.alloc(3+s.length+r.length)
i[0]=1
i[1]=s.length
s.copy(i,2)
i[2+s.length]=r.length
r.copy(i,3+s.length)
this.socket.write(i)}handleAuthResponse(){if(this.buffer.length<2){return}const e=this.buffer[0]
const t=this.buffer[1]
if(e!==1){throw new i(`Invalid auth sub-negotiation version: ${e}`,"UND_ERR_SOCKS5_AUTH_VERSION")}if(t!==0){throw new i("Authentication failed","UND_ERR_SOCKS5_AUTH_FAILED")}this.buffer=this.buffer.subarray(2)
l("authentication successful")
this.markAuthenticated()}connect(e,t){if(this.state===m.CONNECTING||this.state===m.CONNECTED){throw new o("Connection already in progress")}if(this.state!==m.AUTHENTICATED){throw new o("Client must be authenticated before CONNECT")}l("connecting to",e,t)
this.state=m.CONNECTING
const s=this.buildConnectRequest(f.CONNECT,e,t)
this.socket.write(s)}buildConnectRequest(e,t,s){const{type:r,buffer:o}=c(t)
const i=n.alloc(4+o.length+2)
i[0]=u
i[1]=e
i[2]=0
i[3]=r
o.copy(i,4)
i.writeUInt16BE(s,4+o.length)
return i}handleConnectResponse(){if(this.buffer.length<4){return}const e=this.buffer[0]
const t=this.buffer[1]
const s=this.buffer[3]
if(e!==u){throw new i(`Invalid SOCKS version in reply: ${e}`,"UND_ERR_SOCKS5_REPLY_VERSION")}let r=4
if(s===p.IPV4){r+=4+2}else if(s===p.DOMAIN){if(this.buffer.length<5){return}r+=1+this.buffer[4]+2}else if(s===p.IPV6){r+=16+2}else{throw new i(`Invalid address type in reply: ${s}`,"UND_ERR_SOCKS5_ADDR_TYPE")}if(this.buffer.length<r){return}if(t!==y.SUCCEEDED){const e=this.getReplyErrorMessage(t)
throw new i(`SOCKS5 connection failed: ${e}`,`UND_ERR_SOCKS5_REPLY_${t}`)}let n
let o=4
if(s===p.IPV4){n=Array.from(this.buffer.subarray(o,o+4)).join(".")
o+=4}else if(s===p.DOMAIN){const e=this.buffer[o]
o+=1
n=this.buffer.subarray(o,o+e).toString()
o+=e}else if(s===p.IPV6){const e=[]
for(let t=0;t<8;t++){const s=this.buffer.readUInt16BE(o+t*2)
e.push(s.toString(16))}n=e.join(":")
o+=16}const a=this.buffer.readUInt16BE(o)
this.buffer=h
this.state=m.CONNECTED
this.socket.removeListener("data",this.onSocketData)
l("connected, bound address:",n,"port:",a)
this.emit("connected",{address:n,port:a})}getReplyErrorMessage(e){switch(e){case y.GENERAL_FAILURE:return"General SOCKS server failure"
case y.CONNECTION_NOT_ALLOWED:return"Connection not allowed by ruleset"
case y.NETWORK_UNREACHABLE:return"Network unreachable"
case y.HOST_UNREACHABLE:return"Host unreachable"
case y.CONNECTION_REFUSED:return"Connection refused"
case y.TTL_EXPIRED:return"TTL expired"
case y.COMMAND_NOT_SUPPORTED:return"Command not supported"
case y.ADDRESS_TYPE_NOT_SUPPORTED:return"Address type not supported"
default:return`Unknown error code: ${e}`}}}e.exports={Socks5Client:Socks5Client,AUTH_METHODS:d,COMMANDS:f,ADDRESS_TYPES:p,REPLY_CODES:y,STATES:m}}),
21238:(function(e,t,s){const{pipeline:r}=s(57075)
const{fetching:n}=s(54398)
const{makeRequest:o}=s(9967)
const{webidl:i}=s(47879)
const{EventSourceStream:a}=s(24031)
const{parseMIMEType:c}=s(51900)
const{createFastMessageEvent:l}=s(15188)
const{isNetworkError:h}=s(99051)
const{isValidHeaderValue:u,kEnumerableProperty:d}=s(3440)
const{environmentSettingsObject:f}=s(73168)
const{getGlobalDispatcher:p}=s(32581)
const{isomorphicDecode:y}=s(8116)
const m=new TextEncoder
let g=false
const b=3e3
const S=0
const C=1
const w=2
const k="anonymous"
const E="use-credentials"
class EventSource extends EventTarget{#At={open:null,error:null,message:null}
#Tt
#It=false
#Ot=S
#Dt=null
#oe=null
#Mt
#Je
constructor(e,t={}){super()
i.util.markAsUncloneable(this)
const s="EventSource constructor"
i.argumentLengthCheck(arguments,1,s)
if(!g){g=true
process.emitWarning("EventSource is experimental, expect them to change at any time.",{code:"UNDICI-ES"})}e=i.converters.USVString(e)
t=i.converters.EventSourceInitDict(t,s,"eventSourceInitDict")
this.#Mt=t.node.dispatcher||t.dispatcher
this.#Je={lastEventId:"",reconnectionTime:t.node.reconnectionTime}
const r=f
let n
try{n=new URL(e,r.settingsObject.baseUrl)
this.#Je.origin=n.origin}catch(e){throw new DOMException(e,"SyntaxError")}this.#Tt=n.href
let a=k
if(t.withCredentials===true){a=E
this.#It=true}const c={redirect:"follow",keepalive:true,mode:"cors",credentials:a==="anonymous"?"same-origin":"omit",referrer:"no-referrer"}
c.client=f.settingsObject
c.headersList=[["accept",{name:"accept",value:"text/event-stream"}]]
c.cache="no-store"
c.initiator="other"
c.urlList=[new URL(this.#Tt)]
this.#Dt=o(c)
this.#Ht()}get readyState(){return this.#Ot}get url(){return this.#Tt}get withCredentials(){return this.#It}#Ht(){if(this.#Ot===w)return
this.#Ot=S
const e={request:this.#Dt,dispatcher:this.#Mt}
const processEventSourceEndOfBody=e=>{if(!h(e)){return this.#Nt()}}
e.processResponseEndOfBody=processEventSourceEndOfBody
e.processResponse=e=>{if(h(e)){if(e.aborted){this.close()
this.dispatchEvent(new Event("error"))
return}else{this.#Nt()
return}}const t=e.headersList.get("content-type",true)
const s=t!==null?c(t):"failure"
const n=s!=="failure"&&s.essence==="text/event-stream"
if(e.status!==200||n===false){this.close()
this.dispatchEvent(new Event("error"))
return}this.#Ot=C
this.dispatchEvent(new Event("open"))
this.#Je.origin=e.urlList[e.urlList.length-1].origin
const o=new a({eventSourceSettings:this.#Je,maxEventSize:this.#Mt.eventSourceOptions?.maxEventSize,push:e=>{this.dispatchEvent(l(e.type,e.options))}})
r(e.body.stream,o,e=>{if(e?.aborted===false){this.close()
this.dispatchEvent(new Event("error"))}})}
this.#oe=n(e)}#Nt(){if(this.#Ot===w)return
this.#Ot=S
this.dispatchEvent(new Event("error"))
setTimeout(()=>{if(this.#Ot!==S)return
this.#Dt.headersList.delete("last-event-id",true)
if(this.#Je.lastEventId.length){const e=y(m.encode(this.#Je.lastEventId))
if(u(e)){this.#Dt.headersList.set("last-event-id",e,true)}}this.#Ht()},this.#Je.reconnectionTime)?.unref()}close(){i.brandCheck(this,EventSource)
if(this.#Ot===w)return
this.#Ot=w
this.#oe.abort()
this.#Dt=null}get onopen(){return this.#At.open}set onopen(e){if(this.#At.open){this.removeEventListener("open",this.#At.open)}const t=i.converters.EventHandlerNonNull(e)
if(t!==null){this.addEventListener("open",t)
this.#At.open=e}else{this.#At.open=null}}get onmessage(){return this.#At.message}set onmessage(e){if(this.#At.message){this.removeEventListener("message",this.#At.message)}const t=i.converters.EventHandlerNonNull(e)
if(t!==null){this.addEventListener("message",t)
this.#At.message=e}else{this.#At.message=null}}get onerror(){return this.#At.error}set onerror(e){if(this.#At.error){this.removeEventListener("error",this.#At.error)}const t=i.converters.EventHandlerNonNull(e)
if(t!==null){this.addEventListener("error",t)
this.#At.error=e}else{this.#At.error=null}}}const v={CONNECTING:{__proto__:null,configurable:false,enumerable:true,value:S,writable:false},OPEN:{__proto__:null,configurable:false,enumerable:true,value:C,writable:false},CLOSED:{__proto__:null,configurable:false,enumerable:true,value:w,writable:false}}
Object.defineProperties(EventSource,v)
Object.defineProperties(EventSource.prototype,v)
Object.defineProperties(EventSource.prototype,{close:d,onerror:d,onmessage:d,onopen:d,readyState:d,url:d,withCredentials:d})
i.converters.EventSourceInitDict=i.dictionaryConverter([{key:"withCredentials",converter:i.converters.boolean,defaultValue:()=>false},{key:"dispatcher",converter:i.converters.any,defaultValue:()=>p()},{key:"node",converter:i.dictionaryConverter([{key:"reconnectionTime",converter:i.converters["unsigned long"],defaultValue:()=>b},{key:"dispatcher",converter:i.converters.any}]),defaultValue:()=>({})}])
e.exports={EventSource:EventSource,defaultReconnectionTime:b}}),
21514:(function(e,t,s){const r=s(8754)
const{kInterceptorKind:n}=s(36443)
function createRedirectInterceptor({maxRedirections:e}={}){const interceptor=t=>function Intercept(s,n){const{maxRedirections:o=e,...i}=s
if(o==null||o===0){return t(s,n)}const a={...i}
const c=new r(t,o,a,n)
return t(a,c)}
interceptor[n]="redirect"
return interceptor}e.exports=createRedirectInterceptor}),
24031:(function(e,t,s){const r=s(4573)
const{Transform:n}=s(57075)
const{isASCIINumber:o,isValidLastEventId:i}=s(94811)
const a=[239,187,191]
const c=10
const l=13
const h=58
const u=32
const d=r.kStringMaxLength
const f=Buffer.from("data")
const p=Buffer.from("event")
const y=Buffer.from("id")
const m=Buffer.from("retry")
const g=1024
const b=131072
const S=128
function isASCIINumberBytes(e,t){if(t>=e.length){return false}for(let s=t;s<e.length;s++){if(e[s]<48||e[s]>57){return false}}return true}function isValidLastEventIdBytes(e,t){for(let s=t;s<e.length;s++){if(e[s]===0){return false}}return true}function isFieldName(e,t,s){if(t!==s.length){return false}for(let r=0;r<t;r++){if(e[r]!==s[r]){return false}}return true}function createMaxEventSizeExceededError(){const e=new Error("EventSource message size exceeded")
e.aborted=false
return e}class EventSourceStream extends n{state
checkBOM=true
crlfCheck=false
eventEndCheck=false
chunks=[]
chunkIndex=0
pos=0
lineChunkIndex=0
linePos=0
lineLength=0
eventSize=0
eventFieldSizes={data:0,event:0,id:0,retry:0}
dataLineCount=0
maxEventSize
maxDataLines
maxBufferedChunks
event={data:undefined,event:undefined,id:undefined,retry:undefined}
constructor(e={}){e.readableObjectMode=true
super(e)
this.state=e.eventSourceSettings||{}
this.maxEventSize=e.maxEventSize??d
const t=this.maxEventSize>0?Math.min(b,Math.max(g,Math.floor(this.maxEventSize/S))):0
this.maxDataLines=t
this.maxBufferedChunks=t
if(e.push){this.push=e.push}}_transform(e,t,s){if(e.length===0){s()
return}if(this.maxEventSize>0&&this.chunks.length>=this.maxBufferedChunks&&e[0]!==c&&e[0]!==l){s(createMaxEventSizeExceededError())
return}this.chunks.push(e)
if(this.checkBOM){if(this.handleBOM()){s()
return}}while(this.hasCurrentByte()){const e=this.currentByte()
if(this.eventEndCheck){if(this.crlfCheck){if(e===c){this.crlfCheck=false
this.consumeCurrentByte()
continue}this.crlfCheck=false}if(e===c||e===l){if(e===l){this.crlfCheck=true}this.consumeCurrentByte()
if(this.hasPendingEvent()){this.processEvent(this.event)}this.clearEvent()
continue}this.eventEndCheck=false
continue}if(e===c||e===l){if(e===l){this.crlfCheck=true}try{this.parseLine(this.readLine(),this.event)}catch(e){s(e)
return}this.consumeCurrentByte()
this.eventEndCheck=true
continue}if(this.maxEventSize>0&&++this.lineLength>this.maxEventSize+7){s(createMaxEventSizeExceededError())
return}this.advanceCursor()}s()}_destroy(e,t){this.chunks.length=0
this.clearEvent()
super._destroy(e,t)}parseLine(e,t){if(e.length===0){return}const s=e.indexOf(h)
if(s===0){return}let r=e.length
let n=e.length
if(s!==-1){r=s
n=s+1
if(e[n]===u){++n}}if(isFieldName(e,r,f)){if(this.maxEventSize>0&&this.dataLineCount>=this.maxDataLines){throw createMaxEventSizeExceededError()}const s=e.length-n
const r=this.eventFieldSizes.data+(t.data===undefined?0:1)+s
this.setEventFieldSize("data",r)
const o=e.toString("utf8",n)
if(t.data===undefined){t.data=o}else{t.data+=`\n${o}`}this.dataLineCount++
return}if(isFieldName(e,r,m)){if(isASCIINumberBytes(e,n)){this.setEventFieldSize("retry",e.length-n)
t.retry=e.toString("utf8",n)}return}if(isFieldName(e,r,y)){if(isValidLastEventIdBytes(e,n)){this.setEventFieldSize("id",e.length-n)
t.id=e.toString("utf8",n)}return}if(isFieldName(e,r,p)){if(n<e.length){this.setEventFieldSize("event",e.length-n)
t.event=e.toString("utf8",n)}}}setEventFieldSize(e,t){const s=this.eventSize-this.eventFieldSizes[e]+t
if(this.maxEventSize>0&&s>this.maxEventSize){throw createMaxEventSizeExceededError()}this.eventSize=s
this.eventFieldSizes[e]=t}processEvent(e){if(e.retry&&o(e.retry)){this.state.reconnectionTime=parseInt(e.retry,10)}if(e.id!==undefined&&i(e.id)){this.state.lastEventId=e.id}if(e.data!==undefined){this.push({type:e.event||"message",options:{data:e.data,lastEventId:this.state.lastEventId,origin:this.state.origin}})}}clearEvent(){this.event.data=undefined
this.event.event=undefined
this.event.id=undefined
this.event.retry=undefined
this.eventSize=0
this.dataLineCount=0
this.eventFieldSizes.data=0
this.eventFieldSizes.event=0
this.eventFieldSizes.id=0
this.eventFieldSizes.retry=0}hasPendingEvent(){return this.event.data!==undefined||this.event.event!==undefined||this.event.id!==undefined||this.event.retry!==undefined}hasCurrentByte(){return this.chunkIndex<this.chunks.length&&this.pos<this.chunks[this.chunkIndex].length}currentByte(){return this.chunks[this.chunkIndex][this.pos]}consumeCurrentByte(){this.advanceCursor()
this.syncLineStartToCursor()}advanceCursor(){this.pos++
while(this.chunkIndex<this.chunks.length&&this.pos>=this.chunks[this.chunkIndex].length){this.chunkIndex++
this.pos=0}}syncLineStartToCursor(){this.lineChunkIndex=this.chunkIndex
this.linePos=this.pos
this.lineLength=0
this.dropConsumedChunks()}dropConsumedChunks(){if(this.lineChunkIndex>0){const e=this.lineChunkIndex
this.chunks.splice(0,e)
this.lineChunkIndex=0
this.chunkIndex-=e}if(this.chunkIndex===this.chunks.length){this.chunks.length=0
this.chunkIndex=0
this.pos=0
this.lineChunkIndex=0
this.linePos=0}}readLine(){if(this.lineChunkIndex===this.chunkIndex){return this.chunks[this.chunkIndex].subarray(this.linePos,this.pos)}const e=[]
let t=0
for(let s=this.lineChunkIndex;s<=this.chunkIndex;s++){const r=this.chunks[s]
const n=s===this.lineChunkIndex?this.linePos:0
const o=s===this.chunkIndex?this.pos:r.length
const i=r.subarray(n,o)
t+=i.length
e.push(i)}return Buffer.concat(e,t)}peekBufferedByte(e){let t=this.lineChunkIndex
let s=this.linePos
while(t<this.chunks.length){const r=this.chunks[t]
const n=r.length-s
if(e<n){return r[s+e]}e-=n
t++
s=0}}discardLeadingBytes(e){while(e>0&&this.lineChunkIndex<this.chunks.length){const t=this.chunks[this.lineChunkIndex]
const s=t.length-this.linePos
if(e<s){this.linePos+=e
e=0}else{e-=s
this.lineChunkIndex++
this.linePos=0}}this.chunkIndex=this.lineChunkIndex
this.pos=this.linePos
this.dropConsumedChunks()}handleBOM(){const e=this.peekBufferedByte(0)
const t=this.peekBufferedByte(1)
const s=this.peekBufferedByte(2)
if(t===undefined){if(e===a[0]){return true}this.checkBOM=false
return true}if(s===undefined){if(e===a[0]&&t===a[1]){return true}this.checkBOM=false
return false}if(e===a[0]&&t===a[1]&&s===a[2]){this.discardLeadingBytes(3)}this.checkBOM=false
return!this.hasCurrentByte()}}e.exports={EventSourceStream:EventSourceStream}}),
25453:(function(e){function parseHttpDate(e){switch(e[3]){case",":return parseImfDate(e)
case" ":return parseAscTimeDate(e)
default:return parseRfc850Date(e)}}function makeDate(e,t,s,r,n,o,i){const a=new Date(Date.UTC(e,t,s,r,n,o))
if(e>=0&&e<=99){a.setUTCFullYear(e)}return a.getUTCFullYear()===e&&a.getUTCMonth()===t&&a.getUTCDate()===s&&a.getUTCHours()===r&&a.getUTCMinutes()===n&&a.getUTCSeconds()===o&&a.getUTCDay()===i?a:undefined}function parseImfDate(e){if(e.length!==29||e[4]!==" "||e[7]!==" "||e[11]!==" "||e[16]!==" "||e[19]!==":"||e[22]!==":"||e[25]!==" "||e[26]!=="G"||e[27]!=="M"||e[28]!=="T"){return undefined}let t=-1
if(e[0]==="S"&&e[1]==="u"&&e[2]==="n"){t=0}else if(e[0]==="M"&&e[1]==="o"&&e[2]==="n"){t=1}else if(e[0]==="T"&&e[1]==="u"&&e[2]==="e"){t=2}else if(e[0]==="W"&&e[1]==="e"&&e[2]==="d"){t=3}else if(e[0]==="T"&&e[1]==="h"&&e[2]==="u"){t=4}else if(e[0]==="F"&&e[1]==="r"&&e[2]==="i"){t=5}else if(e[0]==="S"&&e[1]==="a"&&e[2]==="t"){t=6}else{return undefined}let s=0
if(e[5]==="0"){const t=e.charCodeAt(6)
if(t<49||t>57){return undefined}s=t-48}else{const t=e.charCodeAt(5)
if(t<49||t>51){return undefined}const r=e.charCodeAt(6)
if(r<48||r>57){return undefined}s=(t-48)*10+(r-48)}let r=-1
if(e[8]==="J"&&e[9]==="a"&&e[10]==="n"){r=0}else if(e[8]==="F"&&e[9]==="e"&&e[10]==="b"){r=1}else if(e[8]==="M"&&e[9]==="a"){if(e[10]==="r"){r=2}else if(e[10]==="y"){r=4}else{return undefined}}else if(e[8]==="J"){if(e[9]==="a"&&e[10]==="n"){r=0}else if(e[9]==="u"){if(e[10]==="n"){r=5}else if(e[10]==="l"){r=6}else{return undefined}}else{return undefined}}else if(e[8]==="A"){if(e[9]==="p"&&e[10]==="r"){r=3}else if(e[9]==="u"&&e[10]==="g"){r=7}else{return undefined}}else if(e[8]==="S"&&e[9]==="e"&&e[10]==="p"){r=8}else if(e[8]==="O"&&e[9]==="c"&&e[10]==="t"){r=9}else if(e[8]==="N"&&e[9]==="o"&&e[10]==="v"){r=10}else if(e[8]==="D"&&e[9]==="e"&&e[10]==="c"){r=11}else{return undefined}const n=e.charCodeAt(12)
if(n<48||n>57){return undefined}const o=e.charCodeAt(13)
if(o<48||o>57){return undefined}const i=e.charCodeAt(14)
if(i<48||i>57){return undefined}const a=e.charCodeAt(15)
if(a<48||a>57){return undefined}const c=(n-48)*1e3+(o-48)*100+(i-48)*10+(a-48)
let l=0
if(e[17]==="0"){const t=e.charCodeAt(18)
if(t<48||t>57){return undefined}l=t-48}else{const t=e.charCodeAt(17)
if(t<48||t>50){return undefined}const s=e.charCodeAt(18)
if(s<48||s>57){return undefined}if(t===50&&s>51){return undefined}l=(t-48)*10+(s-48)}let h=0
if(e[20]==="0"){const t=e.charCodeAt(21)
if(t<48||t>57){return undefined}h=t-48}else{const t=e.charCodeAt(20)
if(t<48||t>53){return undefined}const s=e.charCodeAt(21)
if(s<48||s>57){return undefined}h=(t-48)*10+(s-48)}let u=0
if(e[23]==="0"){const t=e.charCodeAt(24)
if(t<48||t>57){return undefined}u=t-48}else{const t=e.charCodeAt(23)
if(t<48||t>53){return undefined}const s=e.charCodeAt(24)
if(s<48||s>57){return undefined}u=(t-48)*10+(s-48)}return makeDate(c,r,s,l,h,u,t)}function parseAscTimeDate(e){if(e.length!==24||e[7]!==" "||e[10]!==" "||e[19]!==" "){return undefined}let t=-1
if(e[0]==="S"&&e[1]==="u"&&e[2]==="n"){t=0}else if(e[0]==="M"&&e[1]==="o"&&e[2]==="n"){t=1}else if(e[0]==="T"&&e[1]==="u"&&e[2]==="e"){t=2}else if(e[0]==="W"&&e[1]==="e"&&e[2]==="d"){t=3}else if(e[0]==="T"&&e[1]==="h"&&e[2]==="u"){t=4}else if(e[0]==="F"&&e[1]==="r"&&e[2]==="i"){t=5}else if(e[0]==="S"&&e[1]==="a"&&e[2]==="t"){t=6}else{return undefined}let s=-1
if(e[4]==="J"&&e[5]==="a"&&e[6]==="n"){s=0}else if(e[4]==="F"&&e[5]==="e"&&e[6]==="b"){s=1}else if(e[4]==="M"&&e[5]==="a"){if(e[6]==="r"){s=2}else if(e[6]==="y"){s=4}else{return undefined}}else if(e[4]==="J"){if(e[5]==="a"&&e[6]==="n"){s=0}else if(e[5]==="u"){if(e[6]==="n"){s=5}else if(e[6]==="l"){s=6}else{return undefined}}else{return undefined}}else if(e[4]==="A"){if(e[5]==="p"&&e[6]==="r"){s=3}else if(e[5]==="u"&&e[6]==="g"){s=7}else{return undefined}}else if(e[4]==="S"&&e[5]==="e"&&e[6]==="p"){s=8}else if(e[4]==="O"&&e[5]==="c"&&e[6]==="t"){s=9}else if(e[4]==="N"&&e[5]==="o"&&e[6]==="v"){s=10}else if(e[4]==="D"&&e[5]==="e"&&e[6]==="c"){s=11}else{return undefined}let r=0
if(e[8]===" "){const t=e.charCodeAt(9)
if(t<49||t>57){return undefined}r=t-48}else{const t=e.charCodeAt(8)
if(t<49||t>51){return undefined}const s=e.charCodeAt(9)
if(s<48||s>57){return undefined}r=(t-48)*10+(s-48)}let n=0
if(e[11]==="0"){const t=e.charCodeAt(12)
if(t<48||t>57){return undefined}n=t-48}else{const t=e.charCodeAt(11)
if(t<48||t>50){return undefined}const s=e.charCodeAt(12)
if(s<48||s>57){return undefined}if(t===50&&s>51){return undefined}n=(t-48)*10+(s-48)}let o=0
if(e[14]==="0"){const t=e.charCodeAt(15)
if(t<48||t>57){return undefined}o=t-48}else{const t=e.charCodeAt(14)
if(t<48||t>53){return undefined}const s=e.charCodeAt(15)
if(s<48||s>57){return undefined}o=(t-48)*10+(s-48)}let i=0
if(e[17]==="0"){const t=e.charCodeAt(18)
if(t<48||t>57){return undefined}i=t-48}else{const t=e.charCodeAt(17)
if(t<48||t>53){return undefined}const s=e.charCodeAt(18)
if(s<48||s>57){return undefined}i=(t-48)*10+(s-48)}const a=e.charCodeAt(20)
if(a<48||a>57){return undefined}const c=e.charCodeAt(21)
if(c<48||c>57){return undefined}const l=e.charCodeAt(22)
if(l<48||l>57){return undefined}const h=e.charCodeAt(23)
if(h<48||h>57){return undefined}const u=(a-48)*1e3+(c-48)*100+(l-48)*10+(h-48)
return makeDate(u,s,r,n,o,i,t)}function parseRfc850Date(e){let t=-1
let s=-1
if(e[0]==="S"){if(e[1]==="u"&&e[2]==="n"&&e[3]==="d"&&e[4]==="a"&&e[5]==="y"){s=0
t=6}else if(e[1]==="a"&&e[2]==="t"&&e[3]==="u"&&e[4]==="r"&&e[5]==="d"&&e[6]==="a"&&e[7]==="y"){s=6
t=8}}else if(e[0]==="M"&&e[1]==="o"&&e[2]==="n"&&e[3]==="d"&&e[4]==="a"&&e[5]==="y"){s=1
t=6}else if(e[0]==="T"){if(e[1]==="u"&&e[2]==="e"&&e[3]==="s"&&e[4]==="d"&&e[5]==="a"&&e[6]==="y"){s=2
t=7}else if(e[1]==="h"&&e[2]==="u"&&e[3]==="r"&&e[4]==="s"&&e[5]==="d"&&e[6]==="a"&&e[7]==="y"){s=4
t=8}}else if(e[0]==="W"&&e[1]==="e"&&e[2]==="d"&&e[3]==="n"&&e[4]==="e"&&e[5]==="s"&&e[6]==="d"&&e[7]==="a"&&e[8]==="y"){s=3
t=9}else if(e[0]==="F"&&e[1]==="r"&&e[2]==="i"&&e[3]==="d"&&e[4]==="a"&&e[5]==="y"){s=5
t=6}else{return undefined}if(e[t]!==","||e.length-t-1!==23||e[t+1]!==" "||e[t+4]!=="-"||e[t+8]!=="-"||e[t+11]!==" "||e[t+14]!==":"||e[t+17]!==":"||e[t+20]!==" "||e[t+21]!=="G"||e[t+22]!=="M"||e[t+23]!=="T"){return undefined}let r=0
if(e[t+2]==="0"){const s=e.charCodeAt(t+3)
if(s<49||s>57){return undefined}r=s-48}else{const s=e.charCodeAt(t+2)
if(s<49||s>51){return undefined}const n=e.charCodeAt(t+3)
if(n<48||n>57){return undefined}r=(s-48)*10+(n-48)}let n=-1
if(e[t+5]==="J"&&e[t+6]==="a"&&e[t+7]==="n"){n=0}else if(e[t+5]==="F"&&e[t+6]==="e"&&e[t+7]==="b"){n=1}else if(e[t+5]==="M"&&e[t+6]==="a"&&e[t+7]==="r"){n=2}else if(e[t+5]==="A"&&e[t+6]==="p"&&e[t+7]==="r"){n=3}else if(e[t+5]==="M"&&e[t+6]==="a"&&e[t+7]==="y"){n=4}else if(e[t+5]==="J"&&e[t+6]==="u"&&e[t+7]==="n"){n=5}else if(e[t+5]==="J"&&e[t+6]==="u"&&e[t+7]==="l"){n=6}else if(e[t+5]==="A"&&e[t+6]==="u"&&e[t+7]==="g"){n=7}else if(e[t+5]==="S"&&e[t+6]==="e"&&e[t+7]==="p"){n=8}else if(e[t+5]==="O"&&e[t+6]==="c"&&e[t+7]==="t"){n=9}else if(e[t+5]==="N"&&e[t+6]==="o"&&e[t+7]==="v"){n=10}else if(e[t+5]==="D"&&e[t+6]==="e"&&e[t+7]==="c"){n=11}else{return undefined}const o=e.charCodeAt(t+9)
if(o<48||o>57){return undefined}const i=e.charCodeAt(t+10)
if(i<48||i>57){return undefined}let a=(o-48)*10+(i-48)
a+=a<70?2e3:1900
let c=0
if(e[t+12]==="0"){const s=e.charCodeAt(t+13)
if(s<48||s>57){return undefined}c=s-48}else{const s=e.charCodeAt(t+12)
if(s<48||s>50){return undefined}const r=e.charCodeAt(t+13)
if(r<48||r>57){return undefined}if(s===50&&r>51){return undefined}c=(s-48)*10+(r-48)}let l=0
if(e[t+15]==="0"){const s=e.charCodeAt(t+16)
if(s<48||s>57){return undefined}l=s-48}else{const s=e.charCodeAt(t+15)
if(s<48||s>53){return undefined}const r=e.charCodeAt(t+16)
if(r<48||r>57){return undefined}l=(s-48)*10+(r-48)}let h=0
if(e[t+18]==="0"){const s=e.charCodeAt(t+19)
if(s<48||s>57){return undefined}h=s-48}else{const s=e.charCodeAt(t+18)
if(s<48||s>53){return undefined}const r=e.charCodeAt(t+19)
if(r<48||r>57){return undefined}h=(s-48)*10+(r-48)}return makeDate(a,n,r,c,l,h,s)}e.exports={parseHttpDate:parseHttpDate}}),
30050:(function(e,t,s){const r=s(30883)
const n=s(17816)
class RetryAgent extends r{#T=null
#I=null
constructor(e,t={}){super(t)
this.#T=e
this.#I=t}dispatch(e,t){const s=new n({...e,retryOptions:this.#I},{dispatch:this.#T.dispatch.bind(this.#T),handler:t})
return this.#T.dispatch(e,s)}close(){return this.#T.close()}destroy(){return this.#T.destroy()}}e.exports=RetryAgent}),
30431:(function(e,t,s){const{kMockCallHistoryAddLog:r}=s(91117)
const{InvalidArgumentError:n}=s(68707)
function handleFilterCallsWithOptions(e,t,s,r,o){switch(t.operator){case"OR":r.push(...s(e,o))
return r
case"AND":return s(e,r)
default:throw new n("options.operator must to be a case insensitive string equal to 'OR' or 'AND'")}}function buildAndValidateFilterCallsOptions(e={}){const t={}
if("operator"in e){if(typeof e.operator!=="string"||e.operator.toUpperCase()!=="OR"&&e.operator.toUpperCase()!=="AND"){throw new n("options.operator must to be a case insensitive string equal to 'OR' or 'AND'")}return{...t,operator:e.operator.toUpperCase()}}return t}function makeFilterCalls(e){return(t,s)=>{if(typeof t==="string"||t==null){return s.filter(s=>s[e]===t)}if(t instanceof RegExp){return s.filter(s=>t.test(s[e]))}throw new n(`${e} parameter should be one of string, regexp, undefined or null`)}}function computeUrlWithMaybeSearchParameters(e){try{const t=new URL(e.path,e.origin)
if(t.search.length!==0){return t}t.search=new URLSearchParams(e.query).toString()
return t}catch(e){throw new n("An error occurred when computing MockCallHistoryLog.url",{cause:e})}}class MockCallHistoryLog{constructor(e={}){this.body=e.body
this.headers=e.headers
this.method=e.method
const t=computeUrlWithMaybeSearchParameters(e)
this.fullUrl=t.toString()
this.origin=t.origin
this.path=t.pathname
this.searchParams=Object.fromEntries(t.searchParams)
this.protocol=t.protocol
this.host=t.host
this.port=t.port
this.hash=t.hash}toMap(){return new Map([["protocol",this.protocol],["host",this.host],["port",this.port],["origin",this.origin],["path",this.path],["hash",this.hash],["searchParams",this.searchParams],["fullUrl",this.fullUrl],["method",this.method],["body",this.body],["headers",this.headers]])}toString(){const e={betweenKeyValueSeparator:"->",betweenPairSeparator:"|"}
let t=""
this.toMap().forEach((s,r)=>{if(typeof s==="string"||s===undefined||s===null){t=`${t}${r}${e.betweenKeyValueSeparator}${s}${e.betweenPairSeparator}`}if(typeof s==="object"&&s!==null||Array.isArray(s)){t=`${t}${r}${e.betweenKeyValueSeparator}${JSON.stringify(s)}${e.betweenPairSeparator}`}})
return t.slice(0,-1)}}class MockCallHistory{logs=[]
calls(){return this.logs}firstCall(){return this.logs.at(0)}lastCall(){return this.logs.at(-1)}nthCall(e){if(typeof e!=="number"){throw new n("nthCall must be called with a number")}if(!Number.isInteger(e)){throw new n("nthCall must be called with an integer")}if(Math.sign(e)!==1){throw new n("nthCall must be called with a positive value. use firstCall or lastCall instead")}return this.logs.at(e-1)}filterCalls(e,t){if(this.logs.length===0){return this.logs}if(typeof e==="function"){return this.logs.filter(e)}if(e instanceof RegExp){return this.logs.filter(t=>e.test(t.toString()))}if(typeof e==="object"&&e!==null){if(Object.keys(e).length===0){return this.logs}const s={operator:"OR",...buildAndValidateFilterCallsOptions(t)}
let r=s.operator==="AND"?this.logs:[]
if("protocol"in e){r=handleFilterCallsWithOptions(e.protocol,s,this.filterCallsByProtocol,r,this.logs)}if("host"in e){r=handleFilterCallsWithOptions(e.host,s,this.filterCallsByHost,r,this.logs)}if("port"in e){r=handleFilterCallsWithOptions(e.port,s,this.filterCallsByPort,r,this.logs)}if("origin"in e){r=handleFilterCallsWithOptions(e.origin,s,this.filterCallsByOrigin,r,this.logs)}if("path"in e){r=handleFilterCallsWithOptions(e.path,s,this.filterCallsByPath,r,this.logs)}if("hash"in e){r=handleFilterCallsWithOptions(e.hash,s,this.filterCallsByHash,r,this.logs)}if("fullUrl"in e){r=handleFilterCallsWithOptions(e.fullUrl,s,this.filterCallsByFullUrl,r,this.logs)}if("method"in e){r=handleFilterCallsWithOptions(e.method,s,this.filterCallsByMethod,r,this.logs)}const n=[...new Set(r)]
return n}throw new n("criteria parameter should be one of function, regexp, or object")}filterCallsByProtocol=makeFilterCalls.call(this,"protocol")
filterCallsByHost=makeFilterCalls.call(this,"host")
filterCallsByPort=makeFilterCalls.call(this,"port")
filterCallsByOrigin=makeFilterCalls.call(this,"origin")
filterCallsByPath=makeFilterCalls.call(this,"path")
filterCallsByHash=makeFilterCalls.call(this,"hash")
filterCallsByFullUrl=makeFilterCalls.call(this,"fullUrl")
filterCallsByMethod=makeFilterCalls.call(this,"method")
clear(){this.logs=[]}[r](e){const t=new MockCallHistoryLog(e)
this.logs.push(t)
return t}*[Symbol.iterator](){for(const e of this.calls()){yield e}}}e.exports.MockCallHistory=MockCallHistory
e.exports.MockCallHistoryLog=MockCallHistoryLog}),
31511:(function(e,t,s){const{getResponseData:r,buildKey:n,addMockDispatch:o}=s(53397)
const{kDispatches:i,kDispatchKey:a,kDefaultHeaders:c,kDefaultTrailers:l,kContentLength:h,kMockDispatch:u,kIgnoreTrailingSlash:d}=s(91117)
const{InvalidArgumentError:f}=s(68707)
const{serializePathWithQuery:p}=s(3440)
class MockScope{constructor(e){this[u]=e}delay(e){if(typeof e!=="number"||!Number.isInteger(e)||e<=0){throw new f("waitInMs must be a valid integer > 0")}this[u].delay=e
return this}persist(){this[u].persist=true
return this}times(e){if(typeof e!=="number"||!Number.isInteger(e)||e<=0){throw new f("repeatTimes must be a valid integer > 0")}this[u].times=e
return this}}class MockInterceptor{constructor(e,t){if(typeof e!=="object"){throw new f("opts must be an object")}if(typeof e.path==="undefined"){throw new f("opts.path must be defined")}if(typeof e.method==="undefined"){e.method="GET"}if(typeof e.path==="string"){if(e.query){e.path=p(e.path,e.query)}else{const t=new URL(e.path,"data://")
e.path=t.pathname+t.search}}if(typeof e.method==="string"){e.method=e.method.toUpperCase()}this[a]=n(e)
this[i]=t
this[d]=e.ignoreTrailingSlash??false
this[c]={}
this[l]={}
this[h]=false}createMockScopeDispatchData({statusCode:e,data:t,responseOptions:s}){const n=r(t)
const o=this[h]?{"content-length":n.length}:{}
const i={...this[c],...o,...s.headers}
const a={...this[l],...s.trailers}
return{statusCode:e,data:t,headers:i,trailers:a}}validateReplyParameters(e){if(typeof e.statusCode==="undefined"){throw new f("statusCode must be defined")}if(typeof e.responseOptions!=="object"||e.responseOptions===null){throw new f("responseOptions must be an object")}}reply(e){if(typeof e==="function"){const wrappedDefaultsCallback=t=>{const s=e(t)
if(typeof s!=="object"||s===null){throw new f("reply options callback must return an object")}const r={data:"",responseOptions:{},...s}
this.validateReplyParameters(r)
return{...this.createMockScopeDispatchData(r)}}
const t=o(this[i],this[a],wrappedDefaultsCallback,{ignoreTrailingSlash:this[d]})
return new MockScope(t)}const t={statusCode:e,data:arguments[1]===undefined?"":arguments[1],responseOptions:arguments[2]===undefined?{}:arguments[2]}
this.validateReplyParameters(t)
const s=this.createMockScopeDispatchData(t)
const r=o(this[i],this[a],s,{ignoreTrailingSlash:this[d]})
return new MockScope(r)}replyWithError(e){if(typeof e==="undefined"){throw new f("error must be defined")}const t=o(this[i],this[a],{error:e},{ignoreTrailingSlash:this[d]})
return new MockScope(t)}defaultReplyHeaders(e){if(typeof e==="undefined"){throw new f("headers must be defined")}this[c]=e
return this}defaultReplyTrailers(e){if(typeof e==="undefined"){throw new f("trailers must be defined")}this[l]=e
return this}replyContentLength(){this[h]=true
return this}}e.exports.MockInterceptor=MockInterceptor
e.exports.MockScope=MockScope}),
34660:(function(e,t,s){const r=s(34589)
const{AsyncResource:n}=s(16698)
const{InvalidArgumentError:o,SocketError:i}=s(68707)
const a=s(3440)
const{addSignal:c,removeSignal:l}=s(80158)
class ConnectHandler extends n{constructor(e,t){if(!e||typeof e!=="object"){throw new o("invalid opts")}if(typeof t!=="function"){throw new o("invalid callback")}const{signal:s,opaque:r,responseHeaders:n}=e
if(s&&typeof s.on!=="function"&&typeof s.addEventListener!=="function"){throw new o("signal must be an EventEmitter or EventTarget")}super("UNDICI_CONNECT")
this.opaque=r||null
this.responseHeaders=n||null
this.callback=t
this.abort=null
c(this,s)}onConnect(e,t){if(this.reason){e(this.reason)
return}r(this.callback)
this.abort=e
this.context=t}onHeaders(){throw new i("bad connect",null)}onUpgrade(e,t,s){const{callback:r,opaque:n,context:o}=this
l(this)
this.callback=null
let i=t
if(i!=null){i=this.responseHeaders==="raw"?a.parseRawHeaders(t):a.parseHeaders(t)}this.runInAsyncScope(r,null,null,{statusCode:e,headers:i,socket:s,opaque:n,context:o})}onError(e){const{callback:t,opaque:s}=this
l(this)
if(t){this.callback=null
queueMicrotask(()=>{this.runInAsyncScope(t,null,e,{opaque:s})})}}}function connect(e,t){if(t===undefined){return new Promise((t,s)=>{connect.call(this,e,(e,r)=>e?s(e):t(r))})}try{const s=new ConnectHandler(e,t)
const r={...e,method:"CONNECT"}
this.dispatch(r,s)}catch(s){if(typeof t!=="function"){throw s}const r=e?.opaque
queueMicrotask(()=>t(s,{opaque:r}))}}e.exports=connect}),
36815:(function(e,t,s){const{InvalidArgumentError:r}=s(68707)
const n=s(23701)
class H2CClient extends n{constructor(e,t){if(typeof e==="string"){e=new URL(e)}if(e.protocol!=="http:"){throw new r("h2c-client: Only h2c protocol is supported")}const{maxConcurrentStreams:s,pipelining:n,...o}=t??{}
let i=100
let a=100
if(s!=null&&Number.isInteger(s)&&s>0){i=s}if(n!=null&&Number.isInteger(n)&&n>0){a=n}if(a>i){throw new r("h2c-client: pipelining cannot be greater than maxConcurrentStreams")}super(e,{...o,maxConcurrentStreams:i,pipelining:a,allowH2:true,useH2c:true})}}e.exports=H2CClient}),
39976:(function(e,t,s){const r=s(3440)
const{kRedirectCacheControl:n}=s(36443)
const{parseCacheControlHeader:o,hasInvalidCacheControlDirective:i,revalidationResponseChangesVary:a,revalidationTargetMatchesCacheKey:c,parseVaryHeader:l,hasVaryStar:h,isInvalidOrWildcardVaryHeader:u,isEtagUsable:d,trimOWS:f,revalidationEtagMatchesCachedValue:p,revalidationResponseAddsVary:y}=s(47659)
const{parseHttpDate:m}=s(25453)
function noop(){}function sameOrigin(e,t){try{return new URL(String(e)).origin===new URL(String(t)).origin}catch{return String(e)===String(t)}}const g=[200,203,204,206,300,301,308,404,405,410,414,501]
const b=[206]
const S=2147483647e3
const C=864e5
function arrayIncludes(e,t){for(let s=0;s<e.length;s++){if(e[s]===t){return true}}return false}function appendVaryValues(e,t){if(Array.isArray(t)){for(let s=0;s<t.length;s++){e.push(t[s])}}else if(t!=null){e.push(t)}}function appendConnectionHeaderTokens(e,t){const s=Array.isArray(t)?t:[t]
for(let t=0;t<s.length;t++){const r=s[t].split(",")
for(let t=0;t<r.length;t++){e.push(f(r[t]).toLowerCase())}}}function getSameOriginPath(e,t){if(typeof t!=="string"){return undefined}let s
let r
let n
try{s=new URL(e.origin)
r=new URL(e.path,s)
n=new URL(t,r)}catch{return undefined}if(n.origin!==s.origin){return undefined}return n.pathname+n.search}function deleteCachedUri(e,t,s){deleteCachedValue(e,{...t,path:s})
for(let n=0;n<r.safeHTTPMethods.length;n++){const o=r.safeHTTPMethods[n]
if(o!==t.method){deleteCachedValue(e,{...t,method:o,path:s})}}}function deleteLocationTargets(e,t,s){if(s===undefined){return}const r=Array.isArray(s)?s:[s]
for(let s=0;s<r.length;s++){const n=getSameOriginPath(t,r[s])
if(n!==undefined){deleteCachedUri(e,t,n)}}}function invalidateUnsafeRequest(e,t,s){deleteCachedUri(e,t,t.path)
deleteLocationTargets(e,t,s.location)
deleteLocationTargets(e,t,s["content-location"])}function requestCarriesCredentials(e){return e!=null&&(Object.hasOwn(e,"authorization")||Object.hasOwn(e,"cookie")||Object.hasOwn(e,"proxy-authorization"))}class CacheHandler{#O
#D
#M
#H
#N
#P
#L
#U=false
#q=false
#z
#V
constructor({store:e,type:t,cacheByDefault:s,onInvalidRevalidation:r},n,o){this.#H=e
this.#D=t
this.#M=s
this.#O=n
this.#N=o
this.#V=r}onRequestStart(e,t){this.#P?.destroy()
this.#P=undefined
this.#U=false
this.#q=false
this.#z=undefined
this.#L=t?.history
this.#N.onRequestStart?.(e,t)}onRequestUpgrade(e,t,s,r){this.#N.onRequestUpgrade?.(e,t,s,r)}onResponseStart(e,t,s,i){const downstreamOnHeaders=()=>this.#N.onResponseStart?.(e,t,s,i)
const f=this
if(!arrayIncludes(r.safeHTTPMethods,this.#O.method)&&t>=200&&t<=399){invalidateUnsafeRequest(this.#H,this.#O,s)
return downstreamOnHeaders()}if(this.#L&&this.#L.length>1&&requestCarriesCredentials(this.#O.headers)){return downstreamOnHeaders()}if(this.#L&&this.#L.length>0){for(const e of this.#L){if(!sameOrigin(e.origin,this.#O.origin)){return downstreamOnHeaders()}}}const m=Date.now()
const b=this.#L?.[n]
const C=b?.length>0?getRedirectPolicy(this.#D,this.#O.method,b,this.#O.headers,this.#M,m):undefined
if(b?.length>0&&C===undefined){return downstreamOnHeaders()}const w=s["cache-control"]
const k=w?o(w):{}
if(revalidationResponseDisallowsCachedReuse(this.#D,s,k)){deleteCachedValue(this.#H,this.#O)
return downstreamOnHeaders()}const E=s["last-modified"]&&arrayIncludes(g,t)
if(!w&&!s["expires"]&&!E&&!this.#M){if(t===304&&s.vary&&u(s.vary)){deleteCachedValue(this.#H,this.#O)}return downstreamOnHeaders()}if(!canCacheResponse(this.#D,this.#O.method,t,s,k,this.#O.headers)){if(t===304&&(w||revalidationResponseDisallowsCachedReuse(this.#D,s,k))){deleteCachedValue(this.#H,this.#O)}return downstreamOnHeaders()}const v=Object.hasOwn(s,"age")?getAge(s.age):undefined
if(v!==undefined&&v>=S){deleteCachedValueIfNotModified(t,this.#H,this.#O)
return downstreamOnHeaders()}const R=Object.hasOwn(s,"date")?getDate(s.date):undefined
if(R===null){deleteCachedValueIfNotModified(t,this.#H,this.#O)
return downstreamOnHeaders()}const x=R?Math.max(0,m-R.getTime()):0
const A=Math.max(x,v??0)
const T=typeof s.etag==="string"&&d(s.etag)||typeof s["last-modified"]==="string"
const I=determineStaleAt(this.#D,m,v,s,R,k,T)??this.#M
const O=I===0&&T
if(I===undefined||A>=I&&!O){if(w||I!==undefined){deleteCachedValueIfNotModified(t,this.#H,this.#O)}return downstreamOnHeaders()}const D=m-A
let M=I+D
if(C!==undefined){M=Math.min(M,C.staleAt)}if(m>=M&&!O){deleteCachedValueIfNotModified(t,this.#H,this.#O)
return downstreamOnHeaders()}let H
const N=[]
if(b){for(const e of b){appendVaryValues(N,e?.headers?.vary)}}appendVaryValues(N,s.vary)
if(N.length>0){for(const e of N){if(h(e)){return downstreamOnHeaders()}}if(this.#O.headers){H=l(N,this.#O.headers)
if(!H){return downstreamOnHeaders()}}}let P=k
if(C!==undefined){P={...k}
delete P["stale-while-revalidate"]
delete P["stale-if-error"]
if(C.requiresRevalidation===true){P["proxy-revalidate"]=true}}const L=D
const U=determineDeleteAt(D,m,P,M)
const q=stripNecessaryHeaders(s,k)
const z={statusCode:t,statusMessage:i,headers:q,vary:H,cacheControlDirectives:P,cachedAt:L,staleAt:M,deleteAt:U}
if(t===304){this.#U=true
let t=false
const finish304=()=>{if(t){return}t=true
this.#U=false
if(this.#z){const{controller:e,trailers:t}=this.#z
this.#z=undefined
this.#P?.end()
this.#N.onResponseEnd?.(e,t)}}
const failReplay=s=>{if(t){return}t=true
this.#U=false
this.#q=true
this.#z=undefined
this.#P?.destroy()
try{this.#N.onResponseError?.(e,s)}catch{}}
const handle304=n=>{if(!n){downstreamOnHeaders()
finish304()
return}const o=c(this.#O,this.#L)
const i=o&&(!p(n,s)||y(n,H))
if(!o||i||a(n,H)){if(r.isStream(n.body)){n.body.on("error",noop).destroy()}deleteCachedValue(this.#H,this.#O)
downstreamOnHeaders()
finish304()
if(i){this.#V?.(this.#O)}return}z.statusCode=n.statusCode
z.statusMessage=n.statusMessage
z.etag=n.etag
z.vary=H??n.vary
z.headers={...n.headers,...q}
downstreamOnHeaders()
this.#P=this.#H.createWriteStream(this.#O,z)
if(!this.#P||!n?.body){finish304()
return}if(typeof n.body.values==="function"){const s=n.body.values()
const streamCachedBody=()=>{if(t){return}try{for(const t of s){const s=this.#P?.write(t)===false
this.#N.onResponseData?.(e,t)
if(s){return}}finish304()}catch(e){failReplay(e)}}
this.#P.on("error",function(){f.#P=undefined
f.#H.delete(f.#O)
streamCachedBody()}).on("drain",()=>{streamCachedBody()}).on("close",function(){if(f.#P===this){f.#P=undefined
streamCachedBody()}})
streamCachedBody()}else if(typeof n.body.on==="function"){n.body.on("data",t=>{try{this.#P?.write(t)
this.#N.onResponseData?.(e,t)}catch(e){n.body.destroy()
failReplay(e)}}).on("end",()=>{this.#P?.end()
finish304()}).on("error",()=>{this.#P=undefined
this.#H.delete(this.#O)
finish304()})
this.#P.on("error",function(){f.#P=undefined
f.#H.delete(f.#O)}).on("close",function(){if(f.#P===this){f.#P=undefined}})}else{finish304()}}
const n=this.#H.get(this.#O)
if(n&&typeof n.then==="function"){n.then(handle304,()=>handle304(undefined)).catch(e=>{failReplay(e)})}else{handle304(n)}}else{if(typeof s.etag==="string"&&d(s.etag)){z.etag=s.etag}this.#P=this.#H.createWriteStream(this.#O,z)
if(!this.#P){return downstreamOnHeaders()}this.#P.on("drain",()=>e.resume()).on("error",function(){f.#P=undefined
f.#H.delete(f.#O)}).on("close",function(){if(f.#P===this){f.#P=undefined}e.resume()})
downstreamOnHeaders()}}onResponseData(e,t){if(this.#P?.write(t)===false){e.pause()}this.#N.onResponseData?.(e,t)}onResponseEnd(e,t){if(this.#q){this.#q=false
return}if(this.#U){this.#z={controller:e,trailers:t}
return}this.#P?.end()
this.#N.onResponseEnd?.(e,t)}onResponseError(e,t){this.#U=false
this.#z=undefined
this.#P?.destroy(t)
this.#P=undefined
this.#N.onResponseError?.(e,t)}}function deleteCachedValue(e,t){try{e.delete(t)?.catch?.(noop)}catch{}}function deleteCachedValueIfNotModified(e,t,s){if(e===304){deleteCachedValue(t,s)}}function revalidationResponseDisallowsCachedReuse(e,t,s){return s["no-store"]===true||e==="shared"&&(s.private===true||Object.hasOwn(t,"set-cookie"))||(t.vary?u(t.vary):false)}function canCacheResponse(e,t,s,n,o,i){if(!arrayIncludes(r.safeHTTPMethods,t)){return false}if(s<200||arrayIncludes(b,s)){return false}if(!arrayIncludes(g,s)&&!n["expires"]&&!o.public&&o["max-age"]===undefined&&!(o.private&&e==="private")&&!(o["s-maxage"]!==undefined&&e==="shared")){return false}if(o["no-store"]){return false}if(e==="shared"&&(o.private===true||Object.hasOwn(n,"set-cookie"))){return false}if(n.vary&&h(n.vary)){return false}if(i!=null&&Object.hasOwn(i,"authorization")){if(!o.public&&!o["s-maxage"]&&!o["must-revalidate"]){return false}if(typeof i.authorization!=="string"){return false}if(Array.isArray(o["no-cache"])&&arrayIncludes(o["no-cache"],"authorization")){return false}if(Array.isArray(o["private"])&&arrayIncludes(o["private"],"authorization")){return false}}return true}function getRedirectPolicy(e,t,s,r,n,o){let i=Infinity
let a=false
for(const c of s){const s=getRedirectHopPolicy(e,t,c,r,n)
if(s===undefined||s.staleAt<=o){return undefined}i=Math.min(i,s.staleAt)
a||=s.requiresRevalidation}return{staleAt:i,requiresRevalidation:a}}function getRedirectHopPolicy(e,t,s,r,n){if(!Number.isInteger(s?.statusCode)||!Number.isFinite(s?.receivedAt)){return undefined}const i=s.headers??{}
const a=i["cache-control"]
const c=a?o(a):{}
if(i.vary&&h(i.vary)){return undefined}if(c["no-store"]===true){return undefined}if(e==="shared"&&Object.hasOwn(c,"private")){return undefined}if(Object.hasOwn(c,"no-cache")||c["must-revalidate"]===true||e==="shared"&&c["proxy-revalidate"]===true){return undefined}const l=i["last-modified"]&&arrayIncludes(g,s.statusCode)
if(!a&&!i.expires&&!l&&!n){return undefined}if(!canCacheResponse(e,t,s.statusCode,i,c,r)){return undefined}const u=Object.hasOwn(i,"age")?getAge(i.age):undefined
if(u!==undefined&&u>=S){return undefined}const f=Object.hasOwn(i,"date")?getDate(i.date):undefined
if(f===null){return undefined}const p=f?Math.max(0,s.receivedAt-f.getTime()):0
const y=Math.max(p,u??0)
const m=typeof i.etag==="string"&&d(i.etag)||typeof i["last-modified"]==="string"
const b=determineStaleAt(e,s.receivedAt,u,i,f,c,m)??n
if(b===undefined){return undefined}return{staleAt:s.receivedAt-y+b,requiresRevalidation:e==="shared"&&Object.hasOwn(c,"s-maxage")}}function getDate(e){let t=e
if(Array.isArray(t)){if(t.length!==1){return null}t=t[0]}if(typeof t!=="string"){return null}return m(t)}function getAge(e){let t=e
if(Array.isArray(t)){if(t.length!==1){return S}t=t[0]}if(typeof t!=="string"||!/^[\t ]*[0-9]+[\t ]*$/.test(t)){return S}const s=BigInt(f(t))
if(s>=BigInt(S/1e3)){return S}return Number(s)*1e3}function determineStaleAt(e,t,s,r,n,o,a){if(e==="shared"){if(i(o,"s-maxage")){return 0}const e=o["s-maxage"]
if(e!==undefined){return e*1e3}}if(i(o,"max-age")){return 0}const c=o["max-age"]
if(c!==undefined){return c*1e3}if(Object.hasOwn(r,"expires")){if(typeof r.expires!=="string"){return 0}const e=m(r.expires)
if(!e){return 0}if(t>=e.getTime()){return 0}if(n){if(n>=e){return 0}const t=e.getTime()-n.getTime()
if(s!==undefined&&s>=t){return 0}return t}return e.getTime()-t}if(typeof r["last-modified"]==="string"){const e=m(r["last-modified"])
if(e){if(e.getTime()>=t){return undefined}const s=t-e.getTime()
return s*.1}}if(o.immutable){return 31536e6}if(o["no-cache"]===true&&a){return 0}return undefined}function determineDeleteAt(e,t,s,r){let n=-Infinity
let o=-Infinity
let i=-Infinity
if(s["stale-while-revalidate"]){n=r+s["stale-while-revalidate"]*1e3}if(s["stale-if-error"]){o=r+s["stale-if-error"]*1e3}if(s.immutable&&n===-Infinity&&o===-Infinity){i=t+31536e6}if(n===-Infinity&&o===-Infinity&&i===-Infinity){const s=r-e
if(s<=0){return t+C}const n=Math.min(Math.max(t-e,0),1e3)
return r+s+n}return Math.max(r,n,o,i)}function stripNecessaryHeaders(e,t){const s=["connection","proxy-authenticate","proxy-authentication-info","proxy-authorization","proxy-connection","te","transfer-encoding","upgrade","age"]
if(e["connection"]){appendConnectionHeaderTokens(s,e["connection"])}if(Array.isArray(t["no-cache"])){s.push(...t["no-cache"])}if(Array.isArray(t["private"])){s.push(...t["private"])}let r
for(const t of s){if(Object.hasOwn(e,t)){r??={...e}
delete r[t]}}return r??e}e.exports=CacheHandler}),
40557:(function(e,t,s){const{createInflate:r,createGunzip:n,createBrotliDecompress:o,createZstdDecompress:i}=s(38522)
const{pipeline:a,Transform:c}=s(57075)
const{InvalidArgumentError:l,ResponseExceededMaxSizeError:h}=s(68707)
const u=s(58155)
const{runtimeFeatures:d}=s(313)
class DecompressController{#pe
#ye
#me
#de=false
constructor(e,t,s){this.#pe=e
this.#ye=t
this.#me=s
this.target=null}pause(){if(this.#de){return}this.#de=true
this.#pe()}resume(){if(!this.#de){return}this.#de=false
this.#ye()}abort(e){this.target?.abort(e)
this.#me(e)}get paused(){return this.#de}get aborted(){return this.target?.aborted??false}get reason(){return this.target?.reason??null}get rawHeaders(){return this.target?.rawHeaders??null}set rawHeaders(e){if(this.target){this.target.rawHeaders=e}}get rawTrailers(){return this.target?.rawTrailers??null}set rawTrailers(e){if(this.target){this.target.rawTrailers=e}}}const f={gzip:n,"x-gzip":n,br:o,deflate:r,compress:r,"x-compress":r,...d.has("zstd")?{zstd:i}:{}}
const p=[204,304]
const y=0
function createMaxSizeLimiter(e){let t=0
return new c({transform(s,r,n){const o=t+s.length
if(o>e){n(new h(`Decompressed response size (${o}) exceeded maxSize (${e})`))
return}t=o
n(null,s)}})}let m=false
class DecompressHandler extends u{#ge=[]
#be
#Se
#Ce
#t
#we=0
#ke=false
#Ee=false
#ve=false
#Re=false
#xe=false
#Ae=false
#Te=false
#Ie
#oe
constructor(e,{skipStatusCodes:t=p,skipErrorResponses:s=true,maxSize:r=y}={}){if(!Number.isSafeInteger(r)||r<0){throw new l("maxSize must be a non-negative integer")}super(e)
this.#Se=t
this.#Ce=s
this.#t=r
this.#oe=new DecompressController(()=>this.#Oe(),()=>this.#De(),e=>{if(this.#Ee&&!this.#ke){this.onResponseError(this.#oe,e)}})}#Oe(){this.#Me()}#De(){const e=this.#xe
this.#He()
if(!e){this.#Ne()
this.#Pe()}}#Me(){if(!this.#Re&&!this.#ke){this.#Re=true
this.#oe.target?.pause()}}#Ne(){if(this.#Re&&!this.#oe.paused&&!this.#ve){this.#Re=false
if(!this.#Ee){this.#oe.target?.resume()}}}#He(){if(this.#ke||this.#oe.paused||!this.#Ie){return}if(this.#xe){this.#Ae=true
return}this.#xe=true
try{do{this.#Ae=false
let e
while(!this.#ke&&!this.#oe.paused&&(e=this.#Ie.read())!==null){if(this.#t>0){const t=this.#we+e.length
if(t>this.#t){this.#Le(new h(`Decompressed response size (${t}) exceeded maxSize (${this.#t})`))
return}this.#we=t}try{const t=super.onResponseData(this.#oe,e)
if(t===false&&!this.#oe.paused){this.#oe.pause()}}catch(e){this.#Le(e)
return}}}while(this.#Ae&&!this.#ke&&!this.#oe.paused)}finally{this.#xe=false}this.#Ne()
this.#Pe()}#Pe(){if(this.#ke||!this.#Te||this.#oe.paused||this.#xe){return}this.#Ue()
try{super.onResponseEnd(this.#oe,this.#be)}catch(e){this.#Le(e)
return}this.#ke=true}#qe(){if(this.#ke){return}this.#Te=true
this.#He()
this.#Pe()}#ze(e,t){if(!e||t<200)return true
if(this.#Se.includes(t))return true
if(this.#Ce&&t>=400)return true
return false}#Ve(e){const t=e.split(",")
const s=5
if(t.length>s){throw new Error(`too many content-encodings in response: ${t.length}, maximum allowed is ${s}`)}const r=[]
for(let e=t.length-1;e>=0;e--){const s=t[e].trim()
if(!s)continue
if(!f[s]){r.length=0
return r}r.push(f[s]())}if(r.length<2){return r}const n=[]
for(let e=0;e<r.length;e++){n.push(r[e])
if(e<r.length-1&&this.#t>0){n.push(createMaxSizeLimiter(this.#t))}}return n}#Le(e){if(this.#ke){return}if(this.#Ee){this.onResponseError(this.#oe,e)}else{this.#oe.abort(e)}}#Be(e){this.#Ie=e
e.on("readable",()=>this.#He())
e.on("error",e=>this.#Le(e))}#$e(){const e=this.#ge[0]
this.#Be(e)
e.on("end",()=>this.#qe())}#Fe(){const e=this.#ge[this.#ge.length-1]
this.#Be(e)
a(this.#ge,e=>{if(this.#ke){return}if(e){this.#Le(e)
return}this.#qe()})}#je(){const e=this.#ge[0]
e.on("drain",()=>{if(this.#ke){return}this.#ve=false
if(!this.#oe.paused){this.#He()
this.#Ne()}})}#Ue(){this.#ge.length=0
this.#Ie=undefined}onRequestStart(e,t){this.#oe.target=e
return super.onRequestStart(this.#oe,t)}onRequestUpgrade(e,t,s,r){return super.onRequestUpgrade(this.#oe,t,s,r)}onResponseStart(e,t,s,r){const n=s["content-encoding"]
const o=Array.isArray(n)?n.join(","):n
if(this.#ze(o,t)){return super.onResponseStart(this.#oe,t,s,r)}const i=this.#Ve(o.toLowerCase())
if(i.length===0){this.#Ue()
return super.onResponseStart(this.#oe,t,s,r)}this.#ge=i
const{"content-encoding":a,"content-length":c,...l}=s
if(this.#oe.rawHeaders){const e=this.#oe.rawHeaders
if(Array.isArray(e)){const t=[]
for(let s=0;s<e.length;s+=2){const r=e[s]
const n=Buffer.isBuffer(r)?r.toString("latin1"):`${r}`
const o=n.toLowerCase()
if(o==="content-encoding"||o==="content-length"){continue}t.push(e[s],e[s+1])}e.splice(0,e.length,...t)}else if(typeof e==="object"){for(const t of Object.keys(e)){const s=t.toLowerCase()
if(s==="content-encoding"||s==="content-length"){delete e[t]}}}}this.#je()
if(this.#ge.length===1){this.#$e()}else{this.#Fe()}return super.onResponseStart(this.#oe,t,l,r)}onResponseData(e,t){if(this.#ge.length>0){if(!this.#ge[0].write(t)){this.#ve=true
this.#Me()}return}return super.onResponseData(this.#oe,t)}onResponseEnd(e,t){if(this.#ge.length>0){this.#Ee=true
this.#be=t
this.#ge[0].end()
return}return super.onResponseEnd(this.#oe,t)}onResponseError(e,t){if(this.#ke){return}this.#ke=true
for(const e of this.#ge){e.destroy()}this.#Ue()
super.onResponseError(this.#oe,t)}}function createDecompressInterceptor(e={}){if(!m){process.emitWarning("DecompressInterceptor is experimental and subject to change","ExperimentalWarning")
m=true}return t=>(s,r)=>{const n=new DecompressHandler(r,e)
return t(s,n)}}e.exports=createDecompressInterceptor}),
45520:(function(e,t,s){const{PoolBase:r,kClients:n,kNeedDrain:o,kAddClient:i,kGetDispatcher:a,kRemoveClient:c}=s(42128)
const l=s(23701)
const{InvalidArgumentError:h}=s(68707)
const u=s(3440)
const{kUrl:d}=s(36443)
const f=s(59136)
const p=Symbol("options")
const y=Symbol("connections")
const m=Symbol("factory")
const g=Symbol("index")
function defaultFactory(e,t){return new l(e,t)}class RoundRobinPool extends r{constructor(e,{connections:t,factory:s=defaultFactory,connect:r,connectTimeout:o,tls:i,maxCachedSessions:a,socketPath:c,autoSelectFamily:l,autoSelectFamilyAttemptTimeout:b,allowH2:S,clientTtl:C,...w}={}){if(t!=null&&(!Number.isFinite(t)||t<0)){throw new h("invalid connections")}if(typeof s!=="function"){throw new h("factory must be a function.")}if(r!=null&&typeof r!=="function"&&typeof r!=="object"){throw new h("connect must be a function or an object")}if(typeof r!=="function"){r=f({...i,maxCachedSessions:a,allowH2:S,socketPath:c,timeout:o,...typeof l==="boolean"?{autoSelectFamily:l,autoSelectFamilyAttemptTimeout:b}:undefined,...r})}super()
this[y]=t||null
this[d]=u.parseOrigin(e)
this[p]={...u.deepClone(w),connect:r,allowH2:S,clientTtl:C,socketPath:c}
this[p].interceptors=w.interceptors?{...w.interceptors}:undefined
this[m]=s
this[g]=-1
this.on("connect",(e,t)=>{if(C!=null&&C>0){for(const e of t){Object.assign(e,{ttl:Date.now()})}}})
this.on("connectionError",(e,t,s)=>{for(const e of t){const t=this[n].indexOf(e)
if(t!==-1){this[n].splice(t,1)}}})}[a](){const e=this[p].clientTtl
const t=this[n].length
if(t===0){const e=this[m](this[d],this[p])
this[i](e)
return e}let s=0
while(s<t){this[g]=(this[g]+1)%t
const r=this[n][this[g]]
if(e!=null&&e>0&&r.ttl&&Date.now()-r.ttl>e){this[c](r)
s++
continue}if(!r[o]){return r}s++}if(!this[y]||t<this[y]){const e=this[m](this[d],this[p])
this[i](e)
return e}}}e.exports=RoundRobinPool}),
46752:(function(e,t,s){var r
const n=s(23701)
const o=s(30883)
const i=s(30628)
const a=s(837)
const c=s(45520)
const l=s(57405)
const h=s(76672)
const u=s(87223)
const d=s(53137)
const f=s(30050)
const p=s(36815)
const y=s(68707)
const m=s(3440)
const{InvalidArgumentError:g}=y
const b=s(56615)
const S=s(59136)
const C=s(47365)
const{MockCallHistory:w,MockCallHistoryLog:k}=s(30431)
const E=s(47501)
const v=s(94004)
const R=s(55095)
const x=s(52429)
const A=s(17816)
const{getGlobalDispatcher:T,setGlobalDispatcher:I}=s(32581)
const O=s(58155)
const D=s(8754)
Object.assign(o.prototype,b)
r=o
r=n
r=i
r=a
r=c
r=l
e.exports.ProxyAgent=h
r=u
r=d
r=f
r=p
r=A
r=O
r=D
r={redirect:s(21514),responseError:s(8918),retry:s(92026),dump:s(88060),dns:s(70379),cache:s(75542),decompress:s(40557),deduplicate:s(67240)}
r={MemoryCacheStore:s(74889)}
const M=s(71522)
r=M
r=S
r=y
r={parseHeaders:m.parseHeaders,headerNameToString:m.headerNameToString}
function makeDispatcher(e){return(t,s,r)=>{if(typeof s==="function"){r=s
s=null}if(!t||typeof t!=="string"&&typeof t!=="object"&&!(t instanceof URL)){throw new g("invalid url")}if(s!=null&&typeof s!=="object"){throw new g("invalid opts")}if(s&&s.path!=null){if(typeof s.path!=="string"){throw new g("invalid opts.path")}let e=s.path
if(!s.path.startsWith("/")){e=`/${e}`}t=new URL(m.parseOrigin(t).origin+e)}else{if(!s){s=typeof t==="object"?t:{}}t=m.parseURL(t)}const{agent:n,dispatcher:o=T()}=s
if(n){throw new g("unsupported opts.agent. Did you mean opts.client?")}return e.call(o,{...s,origin:t.origin,path:t.search?`${t.pathname}${t.search}`:t.pathname,method:s.method||(s.body?"PUT":"GET")},r)}}r=I
r=T
const H=s(54398).fetch
const N=typeof __filename!=="undefined"?__filename:undefined
function appendFetchStackTrace(e,t){if(!e||typeof e!=="object"){return}const s=typeof e.stack==="string"?e.stack:""
const r=t.replace(/\\/g,"/")
if(s&&(s.includes(t)||s.includes(r))){return}const n={}
Error.captureStackTrace(n,appendFetchStackTrace)
if(!n.stack){return}const o=n.stack.split("\n").slice(1).join("\n")
e.stack=s?`${s}\n${o}`:n.stack}e.exports.fetch=function fetch(t,s=undefined){return H(t,s).catch(t=>{if(N){appendFetchStackTrace(t,N)}else if(t&&typeof t==="object"){Error.captureStackTrace(t,e.exports.fetch)}throw t})}
e.exports.Headers=s(60660).Headers
e.exports.Response=s(99051).Response
e.exports.Request=s(9967).Request
e.exports.FormData=s(35910).FormData
const{setGlobalOrigin:P,getGlobalOrigin:L}=s(51059)
r=P
r=L
const{CacheStorage:U}=s(3245)
const{kConstruct:q}=s(36443)
r=new U(q)
const{deleteCookie:z,getCookies:V,getSetCookies:B,setCookie:$,parseCookie:F}=s(79061)
r=z
r=V
r=B
r=$
r=F
const{parseMIMEType:j,serializeAMimeType:W}=s(51900)
r=j
r=W
const{CloseEvent:_,ErrorEvent:K,MessageEvent:G}=s(15188)
const{WebSocket:Q,ping:J}=s(13726)
e.exports.kb=Q
e.exports.rd=_
e.exports.NN=K
e.exports.aM=G
r=J
s(12873).WebSocketStream
s(56919).WebSocketError
r=makeDispatcher(b.request)
r=makeDispatcher(b.stream)
r=makeDispatcher(b.pipeline)
r=makeDispatcher(b.connect)
r=makeDispatcher(b.upgrade)
r=C
r=w
r=k
r=v
r=E
r=R
r=x
const{EventSource:Y}=s(21238)
e.exports.GD=Y
function install(){globalThis.fetch=e.exports.fetch
globalThis.Headers=e.exports.Headers
globalThis.Response=e.exports.Response
globalThis.Request=e.exports.Request
globalThis.FormData=e.exports.FormData
globalThis.WebSocket=e.exports.kb
globalThis.CloseEvent=e.exports.rd
globalThis.ErrorEvent=e.exports.NN
globalThis.MessageEvent=e.exports.aM
globalThis.EventSource=e.exports.GD}r=install}),
47365:(function(e,t,s){const{promisify:r}=s(57975)
const n=s(23701)
const{buildMockDispatch:o}=s(53397)
const{kDispatches:i,kMockAgent:a,kClose:c,kOriginalClose:l,kOrigin:h,kOriginalDispatch:u,kConnected:d,kIgnoreTrailingSlash:f}=s(91117)
const{MockInterceptor:p}=s(31511)
const y=s(36443)
const{InvalidArgumentError:m}=s(68707)
class MockClient extends n{constructor(e,t){if(!t||!t.agent||typeof t.agent.dispatch!=="function"){throw new m("Argument opts.agent must implement Agent")}super(e,t)
this[a]=t.agent
this[h]=e
this[f]=t.ignoreTrailingSlash??false
this[i]=[]
this[d]=1
this[u]=this.dispatch
this[l]=this.close.bind(this)
this.dispatch=o.call(this)
this.close=this[c]}get[y.kConnected](){return this[d]}intercept(e){return new p(e&&{ignoreTrailingSlash:this[f],...e},this[i])}cleanMocks(){this[i]=[]}async[c](){await r(this[l])()
this[d]=0
this[a][y.kClients].delete(this[h])}}e.exports=MockClient}),
47501:(function(e,t,s){const{kClients:r}=s(36443)
const n=s(57405)
const{kAgent:o,kMockAgentSet:i,kMockAgentGet:a,kDispatches:c,kIsMockActive:l,kNetConnect:h,kGetNetConnect:u,kOptions:d,kFactory:f,kMockAgentRegisterCallHistory:p,kMockAgentIsCallHistoryEnabled:y,kMockAgentAddCallHistoryLog:m,kMockAgentMockCallHistoryInstance:g,kMockAgentAcceptsNonStandardSearchParameters:b,kMockCallHistoryAddLog:S,kIgnoreTrailingSlash:C}=s(91117)
const w=s(47365)
const k=s(94004)
const{matchValue:E,normalizeSearchParams:v,buildAndValidateMockOptions:R,normalizeOrigin:x}=s(53397)
const{InvalidArgumentError:A,UndiciError:T}=s(68707)
const I=s(30883)
const O=s(56142)
const{MockCallHistory:D}=s(30431)
class MockAgent extends I{constructor(e={}){super(e)
const t=R(e)
this[h]=true
this[l]=true
this[y]=t.enableCallHistory??false
this[b]=t.acceptNonStandardSearchParameters??false
this[C]=t.ignoreTrailingSlash??false
if(e?.agent&&typeof e.agent.dispatch!=="function"){throw new A("Argument opts.agent must implement Agent")}const s=e?.agent?e.agent:new n(e)
this[o]=s
this[r]=s[r]
this[d]=t
if(this[y]){this[p]()}}get(e){const t=x(e)
const s=this[C]?t.replace(/\/$/,""):t
let r=this[a](s)
if(!r){r=this[f](s)
this[i](s,r)}return r}dispatch(e,t){e.origin=x(e.origin)
this.get(e.origin)
this[m](e)
const s=this[b]
const r={...e}
if(s&&r.path){const[e,t]=r.path.split("?")
const n=v(t,s)
r.path=`${e}?${n}`}return this[o].dispatch(r,t)}async close(){this.clearCallHistory()
await this[o].close()
this[r].clear()}deactivate(){this[l]=false}activate(){this[l]=true}enableNetConnect(e){if(typeof e==="string"||typeof e==="function"||e instanceof RegExp){if(Array.isArray(this[h])){this[h].push(e)}else{this[h]=[e]}}else if(typeof e==="undefined"){this[h]=true}else{throw new A("Unsupported matcher. Must be one of String|Function|RegExp.")}}disableNetConnect(){this[h]=false}enableCallHistory(){this[y]=true
return this}disableCallHistory(){this[y]=false
return this}getCallHistory(){return this[g]}clearCallHistory(){if(this[g]!==undefined){this[g].clear()}}get isMockActive(){return this[l]}[p](){if(this[g]===undefined){this[g]=new D}}[m](e){if(this[y]){this[p]()
this[g][S](e)}}[i](e,t){this[r].set(e,{count:0,dispatcher:t})}[f](e){const t=Object.assign({agent:this},this[d])
return this[d]&&this[d].connections===1?new w(e,t):new k(e,t)}[a](e){const t=this[r].get(e)
if(t?.dispatcher){return t.dispatcher}if(typeof e!=="string"){const t=this[f]("http://localhost:9999")
this[i](e,t)
return t}for(const[t,s]of Array.from(this[r])){if(s&&typeof t!=="string"&&E(t,e)){const t=this[f](e)
this[i](e,t)
t[c]=s.dispatcher[c]
return t}}}[u](){return this[h]}pendingInterceptors(){const e=this[r]
return Array.from(e.entries()).flatMap(([e,t])=>t.dispatcher[c].map(t=>({...t,origin:e}))).filter(({pending:e})=>e)}assertNoPendingInterceptors({pendingInterceptorsFormatter:e=new O}={}){const t=this.pendingInterceptors()
if(t.length===0){return}throw new T(t.length===1?`1 interceptor is pending:\n\n${e.format(t)}`.trim():`${t.length} interceptors are pending:\n\n${e.format(t)}`.trim())}}e.exports=MockAgent}),
47659:(function(e,t,s){const{safeHTTPMethods:r,pathHasQueryOrFragment:n,hasSafeIterator:o,isValidHTTPToken:i}=s(3440)
const{serializePathWithQuery:a}=s(3440)
const c=2147483647
const l=["no-store","private","no-cache"]
const h=Symbol("invalid cache-control directives")
function isOWS(e){return e===32||e===9}function trimOWS(e){let t=0
let s=e.length
while(t<s&&isOWS(e.charCodeAt(t)))t++
while(s>t&&isOWS(e.charCodeAt(s-1)))s--
return t===0&&s===e.length?e:e.substring(t,s)}function arrayIncludes(e,t){for(let s=0;s<e.length;s++){if(e[s]===t){return true}}return false}function trimOWSStart(e){let t=0
while(t<e.length&&isOWS(e.charCodeAt(t)))t++
return t===0?e:e.substring(t)}function trimOWSEnd(e){let t=e.length
while(t>0&&isOWS(e.charCodeAt(t-1)))t--
return t===e.length?e:e.substring(0,t)}function findUnescapedQuote(e,t){let s=false
for(let r=t;r<e.length;r++){if(s){s=false}else if(e[r]==="\\"){s=true}else if(e[r]==='"'){return r}}return-1}function splitCacheControlHeaderValue(e){const t=[]
let s=0
let r=-1
let n=false
let o=false
for(let i=0;i<e.length;i++){if(n){if(o){o=false}else if(e[i]==="\\"){o=true}else if(e[i]==='"'){n=false
r=-1}}else if(e[i]==='"'){n=true
r=i}else if(e[i]===","){t.push({value:e.substring(s,i),fromMalformedQuote:false})
s=i+1}}if(!n){t.push({value:e.substring(s),fromMalformedQuote:false})
return t}const i=e.substring(s)
const a=r-s
let c=0
for(let e=0;e<i.length;e++){if(i[e]===","){t.push({value:i.substring(c,e),fromMalformedQuote:c>a})
c=e+1}}t.push({value:i.substring(c),fromMalformedQuote:c>a})
return t}function markInvalidCacheControlDirective(e,t){let s=e[h]
if(s===undefined){s=new Set
Object.defineProperty(e,h,{value:s})}s.add(t)}function hasInvalidCacheControlDirective(e,t){return e[h]?.has(t)===true}function getMalformedRestrictiveDirectiveName(e){for(const t of l){if(e.startsWith(t)&&e.length>t.length&&!i(e[t.length])){return t}}let t=""
let s=false
for(let r=0;r<e.length;r++){if(i(e[r])){t+=e[r]}else{s=true}}if(s&&arrayIncludes(l,t)){return t}}function makeCacheKey(e){if(!e.origin){throw new Error("opts.origin is undefined")}let t=e.path||"/"
if(e.query&&!n(t)){t=a(t,e.query)}return{origin:e.origin.toString(),method:e.method,path:t,headers:e.headers}}function appendHeader(e,t,s){const r=t.toLowerCase()
const n=e[r]
const o=Array.isArray(s)?s:[s]
if(n===undefined){e[r]=Array.isArray(s)?s.slice():s}else if(Array.isArray(n)){n.push(...o)}else{e[r]=[n,...o]}}function normalizeHeaders(e){let t
if(e.headers==null){t={}}else if(typeof e.headers==="object"){t={}
if(o(e.headers)){if(Array.isArray(e.headers)){if(Array.isArray(e.headers[0])){for(const s of e.headers){if(!Array.isArray(s)){throw new Error("opts.headers is not a valid header map")}const[e,r]=s
if(typeof e!=="string"||typeof r!=="string"){throw new Error("opts.headers is not a valid header map")}appendHeader(t,e,r)}}else{if(e.headers.length%2!==0){throw new Error("opts.headers is not a valid header map")}for(let s=0;s<e.headers.length;s+=2){const r=e.headers[s]
const n=e.headers[s+1]
if(typeof r!=="string"||typeof n!=="string"&&!Array.isArray(n)){throw new Error("opts.headers is not a valid header map")}if(typeof n==="string"){appendHeader(t,r,n)}else{appendHeader(t,r,n.map(e=>typeof e==="string"?e:e.toString("latin1")))}}}}else{for(const s of e.headers){if(!Array.isArray(s)){throw new Error("opts.headers is not a valid header map")}const[e,r]=s
if(typeof e!=="string"||typeof r!=="string"){throw new Error("opts.headers is not a valid header map")}appendHeader(t,e,r)}}}else{for(const s of Object.keys(e.headers)){appendHeader(t,s,e.headers[s])}}}else{throw new Error("opts.headers is not an object")}return t}function assertCacheKey(e){if(typeof e!=="object"){throw new TypeError(`expected key to be object, got ${typeof e}`)}for(const t of["origin","method","path"]){if(typeof e[t]!=="string"){throw new TypeError(`expected key.${t} to be string, got ${typeof e[t]}`)}}if(e.headers!==undefined&&typeof e.headers!=="object"){throw new TypeError(`expected headers to be object, got ${typeof e}`)}}function assertCacheValue(e){if(typeof e!=="object"){throw new TypeError(`expected value to be object, got ${typeof e}`)}for(const t of["statusCode","cachedAt","staleAt","deleteAt"]){if(typeof e[t]!=="number"){throw new TypeError(`expected value.${t} to be number, got ${typeof e[t]}`)}}if(typeof e.statusMessage!=="string"){throw new TypeError(`expected value.statusMessage to be string, got ${typeof e.statusMessage}`)}if(e.headers!=null&&typeof e.headers!=="object"){throw new TypeError(`expected value.rawHeaders to be object, got ${typeof e.headers}`)}if(e.vary!==undefined&&typeof e.vary!=="object"){throw new TypeError(`expected value.vary to be object, got ${typeof e.vary}`)}if(e.etag!==undefined&&typeof e.etag!=="string"){throw new TypeError(`expected value.etag to be string, got ${typeof e.etag}`)}}const u=64*1024
const d=1024
function createBodyChunkCoalescer(e){let t=[]
let s=0
const flush=()=>{if(t.length===1){e.push(t[0])}else if(t.length>1){e.push(Buffer.concat(t,s))}t=[]
s=0}
const push=r=>{if(r.byteLength>=u){flush()
e.push(r)}else{t.push(r)
s+=r.byteLength
if(s>=u||t.length>=d){flush()}}}
return{push:push,flush:flush}}function parseCacheControlHeader(e){const t={}
const s=new Set
const r=new Set
const n=splitCacheControlHeaderValue(Array.isArray(e)?e.join(","):e)
for(let e=0;e<n.length;e++){const o=n[e]
const a=o.value.toLowerCase()
const l=o.fromMalformedQuote
const h=a.indexOf("=")
let u
let d
let f=false
let p=false
if(h!==-1){const e=a.substring(0,h)
const t=a.substring(h+1)
f=trimOWSEnd(e)!==e
p=trimOWSStart(t)!==t
u=trimOWS(e)
d=trimOWSStart(t)}else{u=trimOWS(a)}const y=getMalformedRestrictiveDirectiveName(u)
if(y!==undefined){t[y]=true
continue}switch(u){case"min-fresh":case"max-stale":case"max-age":case"s-maxage":case"stale-while-revalidate":case"stale-if-error":{if(l||s.has(u)){continue}if(d===undefined||f||p){delete t[u]
s.add(u)
markInvalidCacheControlDirective(t,u)
continue}if(d.length>=2&&d[0]==='"'&&d[d.length-1]==='"'){d=d.substring(1,d.length-1)}if(!/^[0-9]+$/.test(d)){delete t[u]
s.add(u)
markInvalidCacheControlDirective(t,u)
continue}const e=Math.min(parseInt(d,10),c)
if(u==="min-fresh"){if(!(u in t)||t[u]<e){t[u]=e}}else if(!(u in t)||t[u]>e){t[u]=e}break}case"private":case"no-cache":{if(l){t[u]=true
break}if(d!==undefined&&d.length===0){t[u]=true
break}if(d){if(d[0]==='"'){d=trimOWSEnd(d)
let s=""
let r=e
let o=false
const a=findUnescapedQuote(d,1)
if(a!==-1){s=d.substring(1,a)
o=true}else{const t=[d.substring(1)]
for(let s=e+1;s<n.length;s++){const e=trimOWS(n[s].value)
const i=findUnescapedQuote(e,0)
r=s
if(i!==-1){t.push(e.substring(0,i))
o=true
break}t.push(e)}s=t.join(",")}if(!o){t[u]=true
break}e=r
const c=s.split(",")
let l=true
for(let e=0;e<c.length;e++){c[e]=trimOWS(c[e])
if(!i(c[e])){l=false}}if(!l){t[u]=true}else if(t[u]!==true){if(u in t){for(let e=0;e<c.length;e++){t[u].push(c[e])}}else{t[u]=c}}}else{const e=trimOWS(d)
if(!i(e)){t[u]=true}else if(t[u]!==true){if(u in t){t[u].push(e)}else{t[u]=[e]}}}break}}case"public":case"must-revalidate":case"proxy-revalidate":case"immutable":case"no-transform":case"must-understand":case"only-if-cached":if(l||r.has(u)){continue}if(d!==undefined){delete t[u]
r.add(u)
continue}t[u]=true
break
case"no-store":t[u]=true
break
default:continue}}return t}function splitVaryHeader(e){const t=Array.isArray(e)?e:[e]
const s=[]
for(let e=0;e<t.length;e++){const r=t[e].split(",")
for(let e=0;e<r.length;e++){s.push(r[e])}}return s}function hasVaryStar(e){const t=splitVaryHeader(e)
for(let e=0;e<t.length;e++){if(trimOWS(t[e]).indexOf("*")!==-1){return true}}return false}function parseVaryHeader(e,t){if(hasVaryStar(e)){return t}const s={}
const r=splitVaryHeader(e)
for(const e of r){const r=trimOWS(e).toLowerCase()
if(r.length===0){continue}if(!i(r)){return undefined}const n=t[r]
s[r]=Array.isArray(n)?n.slice():n??null}return s}function isInvalidOrWildcardVaryHeader(e){return hasVaryStar(e)||parseVaryHeader(e,{})===undefined}function revalidationResponseAddsVary(e,t){if(!t){return false}for(const s in t){if(e.vary==null||!Object.hasOwn(e.vary,s)){return true}}return false}function revalidationResponseChangesVary(e,t){if(!t){return false}if(revalidationResponseAddsVary(e,t)){return true}for(const s in e.vary){if(!Object.hasOwn(t,s)){return true}}return false}function revalidationTargetMatchesCacheKey(e,t){if(!Array.isArray(t)||t.length===0){return true}try{const s=new URL(e.path,e.origin)
const r=t[t.length-1]
return r.origin===s.origin&&r.pathname===s.pathname&&r.search===s.search}catch{return false}}function isEtagUsable(e){if(e.length<=2){return false}if(e[0]==='"'&&e[e.length-1]==='"'){return!(e[1]==='"'||e.startsWith('"W/'))}if(e.startsWith('W/"')&&e[e.length-1]==='"'){return e.length!==4}return false}function revalidationEtagMatchesCachedValue(e,t){if(!Object.hasOwn(t??{},"etag")){return true}const s=t.etag
const r=e.etag
if(typeof s!=="string"||typeof r!=="string"||!isEtagUsable(s)||!isEtagUsable(r)){return false}if(!s.startsWith("W/")){return s===r}const n=r.startsWith("W/")?r.slice(2):r
return s.slice(2)===n}function assertCacheStore(e,t="CacheStore"){if(typeof e!=="object"||e===null){throw new TypeError(`expected type of ${t} to be a CacheStore, got ${e===null?"null":typeof e}`)}for(const s of["get","createWriteStream","delete"]){if(typeof e[s]!=="function"){throw new TypeError(`${t} needs to have a \`${s}()\` function`)}}}function assertCacheMethods(e,t="CacheMethods"){if(!Array.isArray(e)){throw new TypeError(`expected type of ${t} needs to be an array, got ${e===null?"null":typeof e}`)}if(e.length===0){throw new TypeError(`${t} needs to have at least one method`)}for(const s of e){if(!arrayIncludes(r,s)){throw new TypeError(`element of ${t}-array needs to be one of following values: ${r.join(", ")}, got ${s}`)}}}function makeDeduplicationKey(e,t){const s={}
if(e.headers){const r=Object.keys(e.headers).sort()
for(const n of r){if(t?.has(n.toLowerCase())){continue}s[n]=e.headers[n]}}return JSON.stringify([e.origin,e.method,e.path,s])}e.exports={makeCacheKey:makeCacheKey,normalizeHeaders:normalizeHeaders,assertCacheKey:assertCacheKey,assertCacheValue:assertCacheValue,createBodyChunkCoalescer:createBodyChunkCoalescer,parseCacheControlHeader:parseCacheControlHeader,hasInvalidCacheControlDirective:hasInvalidCacheControlDirective,parseVaryHeader:parseVaryHeader,hasVaryStar:hasVaryStar,revalidationResponseAddsVary:revalidationResponseAddsVary,revalidationResponseChangesVary:revalidationResponseChangesVary,revalidationTargetMatchesCacheKey:revalidationTargetMatchesCacheKey,isInvalidOrWildcardVaryHeader:isInvalidOrWildcardVaryHeader,isEtagUsable:isEtagUsable,revalidationEtagMatchesCachedValue:revalidationEtagMatchesCachedValue,assertCacheMethods:assertCacheMethods,assertCacheStore:assertCacheStore,makeDeduplicationKey:makeDeduplicationKey,trimOWS:trimOWS}}),
49927:(function(e,t,s){const r=s(34589)
const{Readable:n}=s(57075)
const{RequestAbortedError:o,NotSupportedError:i,InvalidArgumentError:a,AbortError:c}=s(68707)
const l=s(3440)
const{ReadableStreamFrom:h}=s(3440)
const u=Symbol("kConsume")
const d=Symbol("kReading")
const f=Symbol("kBody")
const p=Symbol("kAbort")
const y=Symbol("kContentType")
const m=Symbol("kContentLength")
const g=Symbol("kUsed")
const b=Symbol("kBytesRead")
const noop=()=>{}
class BodyReadable extends n{constructor({resume:e,abort:t,contentType:s="",contentLength:r,highWaterMark:n=64*1024}){super({autoDestroy:true,read:e,highWaterMark:n})
this._readableState.dataEmitted=false
this[p]=t
this[u]=null
this[b]=0
this[f]=null
this[g]=false
this[y]=s
this[m]=Number.isFinite(r)?r:null
this[d]=false}_destroy(e,t){if(!e&&!this._readableState.endEmitted){e=new o}if(e){this[p](e)}if(!this[g]){setImmediate(t,e)}else{t(e)}}on(e,t){if(e==="data"||e==="readable"){this[d]=true
this[g]=true}return super.on(e,t)}addListener(e,t){return this.on(e,t)}off(e,t){const s=super.off(e,t)
if(e==="data"||e==="readable"){this[d]=this.listenerCount("data")>0||this.listenerCount("readable")>0}return s}removeListener(e,t){return this.off(e,t)}push(e){if(e){this[b]+=e.length
if(this[u]){consumePush(this[u],e)
return this[d]?super.push(e):true}}return super.push(e)}text(){return consume(this,"text")}json(){return consume(this,"json")}blob(){return consume(this,"blob")}bytes(){return consume(this,"bytes")}arrayBuffer(){return consume(this,"arrayBuffer")}async formData(){throw new i}get bodyUsed(){return l.isDisturbed(this)}get body(){if(!this[f]){this[f]=h(this)
if(this[u]){this[f].getReader()
r(this[f].locked)}}return this[f]}dump(e){const t=e?.signal
if(t!=null&&(typeof t!=="object"||!("aborted"in t))){return Promise.reject(new a("signal must be an AbortSignal"))}const s=e?.limit&&Number.isFinite(e.limit)?e.limit:128*1024
if(t?.aborted){return Promise.reject(t.reason??new c)}if(this._readableState.closeEmitted){return Promise.resolve(null)}return new Promise((e,r)=>{if(this[m]&&this[m]>s||this[b]>s){this.destroy(new c)}if(t){const onAbort=()=>{this.destroy(t.reason??new c)}
t.addEventListener("abort",onAbort)
this.on("close",function(){t.removeEventListener("abort",onAbort)
if(t.aborted){r(t.reason??new c)}else{e(null)}})}else{this.on("close",e)}this.on("error",noop).on("data",()=>{if(this[b]>s){this.destroy()}}).resume()})}setEncoding(e){if(Buffer.isEncoding(e)){this._readableState.encoding=e}return this}}function isLocked(e){return e[f]?.locked===true||e[u]!==null}function isUnusable(e){return l.isDisturbed(e)||isLocked(e)}function consume(e,t){r(!e[u])
return new Promise((s,r)=>{if(isUnusable(e)){const t=e._readableState
if(t.destroyed&&t.closeEmitted===false){e.on("error",r).on("close",()=>{r(new TypeError("unusable"))})}else{r(t.errored??new TypeError("unusable"))}}else{queueMicrotask(()=>{e[u]={type:t,stream:e,resolve:s,reject:r,length:0,body:[]}
e.on("error",function(e){consumeFinish(this[u],e)}).on("close",function(){if(this[u].body!==null){consumeFinish(this[u],new o)}})
consumeStart(e[u])})}})}function consumeStart(e){if(e.body===null){return}const{_readableState:t}=e.stream
if(t.bufferIndex){const s=t.bufferIndex
const r=t.buffer.length
for(let n=s;n<r;n++){consumePush(e,t.buffer[n])}}else{for(const s of t.buffer){consumePush(e,s)}}if(t.endEmitted){consumeEnd(this[u],this._readableState.encoding)}else{e.stream.on("end",function(){consumeEnd(this[u],this._readableState.encoding)})}e.stream.resume()
while(e.stream.read()!=null){}}function chunksDecode(e,t,s){if(e.length===0||t===0){return""}const r=e.length===1?e[0]:Buffer.concat(e,t)
const n=r.length
const o=n>2&&r[0]===239&&r[1]===187&&r[2]===191?3:0
if(!s||s==="utf8"||s==="utf-8"){return r.utf8Slice(o,n)}else{return r.subarray(o,n).toString(s)}}function chunksConcat(e,t){if(e.length===0||t===0){return new Uint8Array(0)}if(e.length===1){return new Uint8Array(e[0])}const s=new Uint8Array(Buffer.allocUnsafeSlow(t).buffer)
let r=0
for(let t=0;t<e.length;++t){const n=e[t]
s.set(n,r)
r+=n.length}return s}function consumeEnd(e,t){const{type:s,body:r,resolve:n,stream:o,length:i}=e
try{if(s==="text"){n(chunksDecode(r,i,t))}else if(s==="json"){n(JSON.parse(chunksDecode(r,i,t)))}else if(s==="arrayBuffer"){n(chunksConcat(r,i).buffer)}else if(s==="blob"){n(new Blob(r,{type:o[y]}))}else if(s==="bytes"){n(chunksConcat(r,i))}consumeFinish(e)}catch(e){o.destroy(e)}}function consumePush(e,t){e.length+=t.length
e.body.push(t)}function consumeFinish(e,t){if(e.body===null){return}if(t){e.reject(t)}else{e.resolve()}e.type=null
e.stream=null
e.resolve=null
e.reject=null
e.length=0
e.body=null}e.exports={Readable:BodyReadable,chunksDecode:chunksDecode}}),
51732:(function(e,t,s){const{Buffer:r}=s(4573)
const n=s(77030)
const{InvalidArgumentError:o}=s(68707)
function parseAddress(e){if(n.isIPv4(e)){const t=e.split(".").map(Number)
return{type:1,buffer:r.from(t)}}if(n.isIPv6(e)){return{type:4,buffer:parseIPv6(e)}}const t=r.from(e,"utf8")
if(t.length>255){throw new o("Domain name too long (max 255 bytes)")}return{type:3,buffer:r.concat([r.from([t.length]),t])}}function parseIPv6(e){const t=r.alloc(16)
let s=e
if(e.includes(".")){const t=e.lastIndexOf(":")
const r=e.slice(t+1)
if(n.isIPv4(r)){const n=r.split(".").map(Number)
const o=(n[0]<<8|n[1]).toString(16)
const i=(n[2]<<8|n[3]).toString(16)
s=`${e.slice(0,t)}:${o}:${i}`}}const o=s.indexOf("::")
if(o!==-1){const e=s.slice(0,o)
const r=s.slice(o+2)
const n=e===""?[]:e.split(":")
const i=r===""?[]:r.split(":")
let a=0
for(const e of n){t.writeUInt16BE(parseInt(e,16),a)
a+=2}a=16-i.length*2
for(const e of i){t.writeUInt16BE(parseInt(e,16),a)
a+=2}}else{const e=s.split(":")
for(let s=0;s<e.length;s++){t.writeUInt16BE(parseInt(e[s],16),s*2)}}return t}function buildAddressBuffer(e,t,s){const n=r.allocUnsafe(2)
n.writeUInt16BE(s,0)
return r.concat([r.from([e]),t,n])}function parseResponseAddress(e,t=0){if(e.length<t+1){throw new o("Buffer too small to contain address type")}const s=e[t]
let r
let n=t+1
switch(s){case 1:{if(e.length<n+6){throw new o("Buffer too small for IPv4 address")}r=Array.from(e.subarray(n,n+4)).join(".")
n+=4
break}case 3:{if(e.length<n+1){throw new o("Buffer too small for domain length")}const t=e[n]
n+=1
if(e.length<n+t+2){throw new o("Buffer too small for domain address")}r=e.subarray(n,n+t).toString("utf8")
n+=t
break}case 4:{if(e.length<n+18){throw new o("Buffer too small for IPv6 address")}const t=[]
for(let s=0;s<8;s++){const r=e.readUInt16BE(n+s*2)
t.push(r.toString(16))}r=t.join(":")
n+=16
break}default:throw new o(`Invalid address type: ${s}`)}if(e.length<n+2){throw new o("Buffer too small for port")}const i=e.readUInt16BE(n)
n+=2
return{address:r,port:i,bytesRead:n-t}}function createReplyError(e){const t={1:"General SOCKS server failure",2:"Connection not allowed by ruleset",3:"Network unreachable",4:"Host unreachable",5:"Connection refused",6:"TTL expired",7:"Command not supported",8:"Address type not supported"}
const s=t[e]||`Unknown SOCKS5 error code: ${e}`
const r=new Error(s)
r.code=`SOCKS5_${e}`
return r}e.exports={parseAddress:parseAddress,parseIPv6:parseIPv6,buildAddressBuffer:buildAddressBuffer,parseResponseAddress:parseResponseAddress,createReplyError:createReplyError}}),
52429:(function(e,t,s){const{UndiciError:r}=s(68707)
const n=Symbol.for("undici.error.UND_MOCK_ERR_MOCK_NOT_MATCHED")
class MockNotMatchedError extends r{constructor(e){super(e)
this.name="MockNotMatchedError"
this.message=e||"The request does not match any registered mock dispatches"
this.code="UND_MOCK_ERR_MOCK_NOT_MATCHED"}static[Symbol.hasInstance](e){return e&&e[n]===true}get[n](){return true}}e.exports={MockNotMatchedError:MockNotMatchedError}}),
53137:(function(e,t,s){const r=s(21841)
const{kClose:n,kDestroy:o,kClosed:i,kDestroyed:a,kDispatch:c,kNoProxyAgent:l,kHttpProxyAgent:h,kHttpsProxyAgent:u}=s(36443)
const d=s(76672)
const f=s(57405)
const p={"http:":80,"https:":443}
class EnvHttpProxyAgent extends r{#b=null
#S=null
#C=null
constructor(e={}){super()
this.#C=e
const{httpProxy:t,httpsProxy:s,noProxy:r,...n}=e
const{connect:o,tls:i,requestTls:a}=n
const c=typeof o==="function"?undefined:o
const p=typeof i==="object"?i:undefined
this[l]=new f(a&&typeof o!=="function"?{...n,connect:{...a,...o}}:n)
const y=c||p?{...n,requestTls:{...p,...a,...c}}:n
const m=t??process.env.http_proxy??process.env.HTTP_PROXY
if(m){this[h]=new d({...y,uri:m})}else{this[h]=this[l]}const g=s??process.env.https_proxy??process.env.HTTPS_PROXY
if(g){this[u]=new d({...y,uri:g})}else{this[u]=this[h]}this.#w()}[c](e,t){const s=new URL(e.origin)
const r=this.#k(s)
return r.dispatch(e,t)}[n](){return Promise.all([this[l].close(),!this[h][i]&&this[h].close(),!this[u][i]&&this[u].close()])}[o](e){return Promise.all([this[l].destroy(e),!this[h][a]&&this[h].destroy(e),!this[u][a]&&this[u].destroy(e)])}#k(e){let{protocol:t,host:s,port:r}=e
s=s.replace(/:\d*$/,"").toLowerCase()
r=Number.parseInt(r,10)||p[t]||0
if(!this.#E(s,r)){return this[l]}if(t==="https:"){return this[u]}return this[h]}#E(e,t){if(this.#v){this.#w()}if(this.#S.length===0){return true}if(this.#b==="*"){return false}for(let s=0;s<this.#S.length;s++){const r=this.#S[s]
if(r.port&&r.port!==t){continue}if(e===r.hostname){return false}if(e.slice(-(r.hostname.length+1))===`.${r.hostname}`){return false}}return true}#w(){const e=this.#C.noProxy??this.#R
const t=e.split(/[,\s]/)
const s=[]
for(let e=0;e<t.length;e++){const r=t[e]
if(!r){continue}const n=r.match(/^(.+):(\d+)$/)
s.push({hostname:(n?n[1]:r).replace(/^\*?\./,"").toLowerCase(),port:n?Number.parseInt(n[2],10):0})}this.#b=e
this.#S=s}get#v(){if(this.#C.noProxy!==undefined){return false}return this.#b!==this.#R}get#R(){return process.env.no_proxy??process.env.NO_PROXY??""}}e.exports=EnvHttpProxyAgent}),
53397:(function(e,t,s){const{MockNotMatchedError:r}=s(52429)
const{kDispatches:n,kMockAgent:o,kOriginalDispatch:i,kOrigin:a,kGetNetConnect:c,kTotalDispatchCount:l}=s(91117)
const{serializePathWithQuery:h}=s(3440)
const{STATUS_CODES:u}=s(37067)
const{types:{isPromise:d}}=s(57975)
const{InvalidArgumentError:f}=s(68707)
function matchValue(e,t){if(typeof e==="string"){return e===t}if(e instanceof RegExp){return e.test(t)}if(typeof e==="function"){return e(t)===true}return false}function lowerCaseEntries(e){return Object.fromEntries(Object.entries(e).map(([e,t])=>[e.toLocaleLowerCase(),t]))}function getHeaderByName(e,t){if(Array.isArray(e)){for(let s=0;s<e.length;s+=2){if(e[s].toLocaleLowerCase()===t.toLocaleLowerCase()){return e[s+1]}}return undefined}else if(typeof e.get==="function"){return e.get(t)}else{return lowerCaseEntries(e)[t.toLocaleLowerCase()]}}function buildHeadersFromArray(e){const t=e.slice()
const s=[]
for(let e=0;e<t.length;e+=2){s.push([t[e],t[e+1]])}return Object.fromEntries(s)}function matchHeaders(e,t){if(typeof e.headers==="function"){if(Array.isArray(t)){t=buildHeadersFromArray(t)}return e.headers(t?lowerCaseEntries(t):{})}if(typeof e.headers==="undefined"){return true}if(typeof t!=="object"||typeof e.headers!=="object"){return false}for(const[s,r]of Object.entries(e.headers)){const e=getHeaderByName(t,s)
if(!matchValue(r,e)){return false}}return true}function normalizeSearchParams(e){if(typeof e!=="string"){return e}const t=new URLSearchParams(e)
const s=new URLSearchParams
for(let[e,r]of t.entries()){e=e.replace("[]","")
const t=/^(['"]).*\1$/.test(r)
if(t){s.append(e,r)
continue}if(r.includes(",")){const t=r.split(",")
for(const r of t){s.append(e,r)}continue}s.append(e,r)}return s}function safeUrl(e){if(typeof e!=="string"){return e}const t=e.split("?",3)
if(t.length!==2){return e}const s=new URLSearchParams(t.pop())
s.sort()
return[...t,s.toString()].join("?")}function matchKey(e,{path:t,method:s,body:r,headers:n}){const o=matchValue(e.path,t)
const i=matchValue(e.method,s)
const a=typeof e.body!=="undefined"?matchValue(e.body,r):true
const c=matchHeaders(e,n)
return o&&i&&a&&c}function getResponseData(e){if(Buffer.isBuffer(e)){return e}else if(e instanceof Uint8Array){return e}else if(e instanceof ArrayBuffer){return e}else if(typeof e==="object"){return JSON.stringify(e)}else if(e){return e.toString()}else{return""}}function getMockDispatch(e,t){const s=t.query?h(t.path,t.query):t.path
const n=typeof s==="string"?safeUrl(s):s
const o=removeTrailingSlash(n)
let i=e.filter(({consumed:e})=>!e).filter(({path:e,ignoreTrailingSlash:t})=>t?matchValue(removeTrailingSlash(safeUrl(e)),o):matchValue(safeUrl(e),n))
if(i.length===0){throw new r(`Mock dispatch not matched for path '${n}'`)}i=i.filter(({method:e})=>matchValue(e,t.method))
if(i.length===0){throw new r(`Mock dispatch not matched for method '${t.method}' on path '${n}'`)}i=i.filter(({body:e})=>typeof e!=="undefined"?matchValue(e,t.body):true)
if(i.length===0){throw new r(`Mock dispatch not matched for body '${t.body}' on path '${n}'`)}i=i.filter(e=>matchHeaders(e,t.headers))
if(i.length===0){const e=typeof t.headers==="object"?JSON.stringify(t.headers):t.headers
throw new r(`Mock dispatch not matched for headers '${e}' on path '${n}'`)}return i[0]}function addMockDispatch(e,t,s,r){const n={timesInvoked:0,times:1,persist:false,consumed:false,...r}
const o=typeof s==="function"?{callback:s}:{...s}
const i={...n,...t,pending:true,data:{error:null,...o}}
e.push(i)
e[l]=(e[l]||0)+1
return i}function deleteMockDispatch(e,t){const s=e.findIndex(e=>{if(!e.consumed){return false}return matchKey(e,t)})
if(s!==-1){e.splice(s,1)}}function removeTrailingSlash(e){while(e.endsWith("/")){e=e.slice(0,-1)}if(e.length===0){e="/"}return e}function buildKey(e){const{path:t,method:s,body:r,headers:n,query:o}=e
return{path:t,method:s,body:r,headers:n,query:o}}function generateKeyValues(e){const t=Object.keys(e)
const s=[]
for(let r=0;r<t.length;++r){const n=t[r]
const o=e[n]
const i=Buffer.from(`${n}`)
if(Array.isArray(o)){for(let e=0;e<o.length;++e){s.push(i,Buffer.from(`${o[e]}`))}}else{s.push(i,Buffer.from(`${o}`))}}return s}function getStatusText(e){return u[e]||"unknown"}async function getResponse(e){const t=[]
for await(const s of e){t.push(s)}return Buffer.concat(t).toString("utf8")}function mockDispatch(e,t){const s=buildKey(e)
const r=getMockDispatch(this[n],s)
r.timesInvoked++
if(r.data.callback){r.data={...r.data,...r.data.callback(e)}}const{data:{statusCode:o,data:i,headers:a,trailers:c,error:l},delay:h,persist:u}=r
const{timesInvoked:f,times:p}=r
r.consumed=!u&&f>=p
r.pending=f<p
if(l!==null){deleteMockDispatch(this[n],s)
t.onError(l)
return true}let y=false
let m=null
function abort(e){if(y){return}y=true
if(m!==null){clearTimeout(m)
m=null}t.onError(e)}t.onConnect?.(abort,null)
if(typeof h==="number"&&h>0){m=setTimeout(()=>{m=null
handleReply(this[n])},h)}else{handleReply(this[n])}function handleReply(r,n=i){if(y){return}const l=Array.isArray(e.headers)?buildHeadersFromArray(e.headers):e.headers
const h=typeof n==="function"?n({...e,headers:l}):n
if(d(h)){return h.then(e=>handleReply(r,e))}if(y){return}const u=getResponseData(h)
const f=generateKeyValues(a)
const p=generateKeyValues(c)
t.onHeaders?.(o,f,resume,getStatusText(o))
t.onData?.(Buffer.from(u))
t.onComplete?.(p)
deleteMockDispatch(r,s)}function resume(){}return true}function buildMockDispatch(){const e=this[o]
const t=this[a]
const s=this[i]
return function dispatch(o,i){if(e.isMockActive){try{mockDispatch.call(this,o,i)}catch(a){if(a.code==="UND_MOCK_ERR_MOCK_NOT_MATCHED"){const h=e[c]()
const u=this[n][l]||this[n].length
const d=this[n].filter(({consumed:e})=>!e).length
const f=`, ${d} interceptor(s) remaining out of ${u} defined`
if(h===false){throw new r(`${a.message}: subsequent request to origin ${t} was not allowed (net.connect disabled)${f}`)}if(checkNetConnect(h,t)){s.call(this,o,i)}else{throw new r(`${a.message}: subsequent request to origin ${t} was not allowed (net.connect is not enabled for this origin)${f}`)}}else{throw a}}}else{s.call(this,o,i)}}}function checkNetConnect(e,t){const s=new URL(t)
if(e===true){return true}else if(Array.isArray(e)&&e.some(e=>matchValue(e,s.host))){return true}return false}function normalizeOrigin(e){if(typeof e!=="string"&&!(e instanceof URL)){return e}if(e instanceof URL){return e.origin}return e.toLowerCase()}function buildAndValidateMockOptions(e){const{agent:t,...s}=e
if("enableCallHistory"in s&&typeof s.enableCallHistory!=="boolean"){throw new f("options.enableCallHistory must to be a boolean")}if("acceptNonStandardSearchParameters"in s&&typeof s.acceptNonStandardSearchParameters!=="boolean"){throw new f("options.acceptNonStandardSearchParameters must to be a boolean")}if("ignoreTrailingSlash"in s&&typeof s.ignoreTrailingSlash!=="boolean"){throw new f("options.ignoreTrailingSlash must to be a boolean")}return s}e.exports={getResponseData:getResponseData,getMockDispatch:getMockDispatch,addMockDispatch:addMockDispatch,deleteMockDispatch:deleteMockDispatch,buildKey:buildKey,generateKeyValues:generateKeyValues,matchValue:matchValue,getResponse:getResponse,getStatusText:getStatusText,mockDispatch:mockDispatch,buildMockDispatch:buildMockDispatch,checkNetConnect:checkNetConnect,buildAndValidateMockOptions:buildAndValidateMockOptions,getHeaderByName:getHeaderByName,buildHeadersFromArray:buildHeadersFromArray,normalizeSearchParams:normalizeSearchParams,normalizeOrigin:normalizeOrigin}}),
53599:(function(e,t,s){const{RequestAbortedError:r}=s(68707)
const n=5*1024*1024
class DeduplicationHandler{#G
#Q=false
#F=null
#J=[]
#Y=n
#X=0
#Z={}
#ee=""
#te=false
#se=false
#re=false
#ne=false
#oe=null
#ie=null
constructor(e,t,s=n){this.#G=e
this.#ie=t
this.#Y=s}addWaitingHandler(e){if(this.#ne||this.#re){return false}const t=this.#ae(e)
const s=t.controller
try{if(this.#Q){e.onRequestStart?.(s,this.#F)
if(s.aborted){t.done=true
return true}if(this.#se){e.onResponseStart?.(s,this.#X,this.#Z,this.#ee)}}else{t.pendingStart=true}}catch{t.done=true
return true}if(!s.aborted){this.#J.push(t)}return true}onRequestStart(e,t){this.#oe=e
if(!this.#Q){this.#Q=true
this.#F=t
for(const e of this.#J){if(e.pendingStart&&!e.done&&!e.controller.aborted){e.pendingStart=false
try{e.handler.onRequestStart?.(e.controller,t)}catch{e.done=true}}}this.#ce()}this.#G.onRequestStart?.(e,t)}onRequestUpgrade(e,t,s,r){this.#G.onRequestUpgrade?.(e,t,s,r)}onResponseStart(e,t,s,r){this.#se=true
this.#X=t
this.#Z=s
this.#ee=r
this.#G.onResponseStart?.(e,t,s,r)
for(const e of this.#J){const{handler:n,controller:o}=e
if(e.done||o.aborted){e.done=true
continue}try{n.onResponseStart?.(o,t,s,r)}catch{}if(o.aborted){e.done=true}}this.#ce()}onResponseData(e,t){if(this.#te||this.#ne){return}this.#re=true
this.#G.onResponseData?.(e,t)
for(const e of this.#J){const{handler:s,controller:r}=e
if(e.done||r.aborted){e.done=true
continue}if(r.paused){this.#le(e,t)
continue}try{s.onResponseData?.(r,t)}catch{}if(r.aborted){e.done=true
e.bufferedChunks=[]
e.bufferedBytes=0}}this.#ce()}onResponseEnd(e,t){if(this.#te||this.#ne){return}this.#ne=true
this.#G.onResponseEnd?.(e,t)
for(const e of this.#J){if(e.done||e.controller.aborted){e.done=true
continue}this.#he(e)
if(e.done||e.controller.aborted){e.done=true
continue}if(e.controller.paused&&e.bufferedChunks.length>0){e.pendingTrailers=t
continue}try{e.handler.onResponseEnd?.(e.controller,t)}catch{}e.done=true}this.#ce()
this.#ie?.()}onResponseError(e,t){if(this.#ne){return}this.#te=true
this.#ne=true
this.#G.onResponseError?.(e,t)
for(const e of this.#J){this.#ue(e,t)}this.#J=[]
this.#ie?.()}#ae(e){const t={handler:e,controller:null,bufferedChunks:[],bufferedBytes:0,pendingTrailers:null,done:false,pendingStart:false}
const s={aborted:false,paused:false,reason:null}
t.controller={resume:()=>{if(s.aborted){return}s.paused=false
this.#he(t)
if(this.#ne&&t.pendingTrailers&&t.bufferedChunks.length===0&&!s.paused&&!s.aborted){try{t.handler.onResponseEnd?.(t.controller,t.pendingTrailers)}catch{}t.pendingTrailers=null
t.done=true}this.#ce()},pause:()=>{if(!s.aborted){s.paused=true}},get paused(){return s.paused},get aborted(){return s.aborted},get reason(){return s.reason},abort:e=>{s.aborted=true
s.reason=e??null
t.done=true
t.pendingTrailers=null
t.bufferedChunks=[]
t.bufferedBytes=0}}
return t}#le(e,t){if(e.done||e.controller.aborted){e.done=true
e.bufferedChunks=[]
e.bufferedBytes=0
return}const s=Buffer.from(t)
e.bufferedChunks.push(s)
e.bufferedBytes+=s.length
if(e.bufferedBytes>this.#Y){const t=new r(`Deduplicated waiting handler exceeded maxBufferSize (${this.#Y} bytes) while paused`)
this.#ue(e,t)}}#he(e){const{handler:t,controller:s}=e
while(!e.done&&!s.aborted&&!s.paused&&e.bufferedChunks.length>0){const r=e.bufferedChunks.shift()
e.bufferedBytes-=r.length
try{t.onResponseData?.(s,r)}catch{}if(s.aborted){e.done=true
e.pendingTrailers=null
e.bufferedChunks=[]
e.bufferedBytes=0
break}}}#ue(e,t){if(e.done){return}e.done=true
e.pendingTrailers=null
e.bufferedChunks=[]
e.bufferedBytes=0
try{e.controller.abort(t)
e.handler.onResponseError?.(e.controller,t)}catch{}}#ce(){this.#J=this.#J.filter(e=>e.done===false)}}e.exports=DeduplicationHandler}),
55095:(function(e,t,s){const r=s(57405)
const n=s(47501)
const{SnapshotRecorder:o}=s(13766)
const i=s(99510)
const{InvalidArgumentError:a,UndiciError:c}=s(68707)
const{validateSnapshotMode:l}=s(9683)
const h=Symbol("kSnapshotRecorder")
const u=Symbol("kSnapshotMode")
const d=Symbol("kSnapshotPath")
const f=Symbol("kSnapshotLoaded")
const p=Symbol("kRealAgent")
let y=false
class SnapshotAgent extends n{constructor(e={}){if(!y){process.emitWarning("SnapshotAgent is experimental and subject to change","ExperimentalWarning")
y=true}const{mode:t="record",snapshotPath:s=null,...n}=e
super(n)
l(t)
if((t==="playback"||t==="update")&&!s){throw new a(`snapshotPath is required when mode is '${t}'`)}this[u]=t
this[d]=s
this[h]=new o({snapshotPath:this[d],mode:this[u],maxSnapshots:e.maxSnapshots,autoFlush:e.autoFlush,flushInterval:e.flushInterval,matchHeaders:e.matchHeaders,ignoreHeaders:e.ignoreHeaders,excludeHeaders:e.excludeHeaders,matchBody:e.matchBody,matchQuery:e.matchQuery,caseSensitive:e.caseSensitive,shouldRecord:e.shouldRecord,shouldPlayback:e.shouldPlayback,excludeUrls:e.excludeUrls})
this[f]=false
if(this[u]==="record"||this[u]==="update"||this[u]==="playback"&&e.excludeUrls&&e.excludeUrls.length>0){this[p]=new r(e)}if((this[u]==="playback"||this[u]==="update")&&this[d]){this.loadSnapshots().catch(()=>{})}}dispatch(e,t){t=i.wrap(t)
const s=this[u]
if(this[h].isUrlExcluded(e)){return this[p].dispatch(e,t)}if(s==="playback"||s==="update"){if(!this[f]){return this.#at(e,t)}const r=this[h].findSnapshot(e)
if(r){return this.#ct(r,t)}else if(s==="update"){return this.#lt(e,t)}else{const s=new c(`No snapshot found for ${e.method||"GET"} ${e.path}`)
if(t.onError){t.onError(s)
return}throw s}}else if(s==="record"){return this.#lt(e,t)}}async#at(e,t){await this.loadSnapshots()
return this.dispatch(e,t)}#lt(e,t){const s={statusCode:null,headers:{},trailers:{},body:[]}
const r=this
const n={onRequestStart(e,s){return t.onRequestStart(e,{...s,history:this.history})},onRequestUpgrade(e,s,r,n){return t.onRequestUpgrade(e,s,r,n)},onResponseStart(e,r,n,o){s.statusCode=r
s.headers=n
return t.onResponseStart(e,r,n,o)},onResponseData(e,r){s.body.push(r)
return t.onResponseData(e,r)},onResponseEnd(n,o){s.trailers=o
const i=Buffer.concat(s.body)
r[h].record(e,{statusCode:s.statusCode,headers:s.headers,body:i,trailers:s.trailers}).then(()=>t.onResponseEnd(n,o)).catch(e=>t.onResponseError(n,e))}}
const o=this[p]
return o.dispatch(e,n)}#ct(e,t){try{const{response:s}=e
const r={pause(){},resume(){},abort(e){this.aborted=true
this.reason=e},aborted:false,paused:false}
t.onRequestStart(r)
t.onResponseStart(r,s.statusCode,s.headers)
const n=Buffer.from(s.body,"base64")
t.onResponseData(r,n)
t.onResponseEnd(r,s.trailers)}catch(e){t.onError?.(e)}}async loadSnapshots(e){await this[h].loadSnapshots(e||this[d])
this[f]=true
if(this[u]==="playback"){this.#ht()}}async saveSnapshots(e){return this[h].saveSnapshots(e||this[d])}#ht(){for(const e of this[h].getSnapshots()){const{request:t,responses:s,response:r}=e
const n=new URL(t.url)
const o=this.get(n.origin)
const i=s?s[0]:r
if(!i)continue
o.intercept({path:n.pathname+n.search,method:t.method,headers:t.headers,body:t.body}).reply(i.statusCode,i.body,{headers:i.headers,trailers:i.trailers}).persist()}}getRecorder(){return this[h]}getMode(){return this[u]}clearSnapshots(){this[h].clear()}resetCallCounts(){this[h].resetCallCounts()}deleteSnapshot(e){return this[h].deleteSnapshot(e)}getSnapshotInfo(e){return this[h].getSnapshotInfo(e)}replaceSnapshots(e){this[h].replaceSnapshots(e)}async close(){await this[h].close()
await(this[p]?.close())
await super.close()}}e.exports=SnapshotAgent}),
56142:(function(e,t,s){const{Transform:r}=s(57075)
const{Console:n}=s(37540)
const o=process.versions.icu?"\u2705":"Y "
const i=process.versions.icu?"\u274c":"N "
e.exports=class PendingInterceptorsFormatter{constructor({disableColors:e}={}){this.transform=new r({transform(e,t,s){s(null,e)}})
this.logger=new n({stdout:this.transform,inspectOptions:{colors:!e&&!process.env.CI}})}format(e){const t=e.map(({method:e,path:t,data:{statusCode:s},persist:r,times:n,timesInvoked:a,origin:c})=>({Method:e,Origin:c,Path:t,"Status code":s,Persistent:r?o:i,Invocations:a,Remaining:r?Infinity:n-a}))
this.logger.table(t)
return this.transform.read().toString()}}}),
56615:(function(e,t,s){e.exports.request=s(14043)
e.exports.stream=s(3560)
e.exports.pipeline=s(76862)
e.exports.upgrade=s(61882)
e.exports.connect=s(34660)}),
56919:(function(e,t,s){const{webidl:r}=s(47879)
const{validateCloseCodeAndReason:n}=s(98625)
const{kConstruct:o}=s(36443)
const{kEnumerableProperty:i}=s(3440)
function createInheritableDOMException(){class Test extends DOMException{get reason(){return""}}if((new Test).reason!==undefined){return DOMException}return new Proxy(DOMException,{construct(e,t,s){const r=Reflect.construct(e,t,e)
Object.setPrototypeOf(r,s.prototype)
return r}})}class WebSocketError extends(createInheritableDOMException()){#Pt
#Lt
constructor(e="",t=undefined){e=r.converters.DOMString(e,"WebSocketError","message")
super(e,"WebSocketError")
if(t===o){return}else if(t!==null){t=r.converters.WebSocketCloseInfo(t)}let s=t.closeCode??null
const i=t.reason??""
n(s,i)
if(i.length!==0&&s===null){s=1e3}this.#Pt=s
this.#Lt=i}get closeCode(){return this.#Pt}get reason(){return this.#Lt}static createUnvalidatedWebSocketError(e,t,s){const r=new WebSocketError(e,o)
r.#Pt=t
r.#Lt=s
return r}}const{createUnvalidatedWebSocketError:a}=WebSocketError
delete WebSocketError.createUnvalidatedWebSocketError
Object.defineProperties(WebSocketError.prototype,{closeCode:i,reason:i,[Symbol.toStringTag]:{value:"WebSocketError",writable:false,enumerable:false,configurable:true}})
r.is.WebSocketError=r.util.MakeTypeAssertion(WebSocketError)
e.exports={WebSocketError:WebSocketError,createUnvalidatedWebSocketError:a}}),
57797:(function(e){function isCTLExcludingHtab(e){for(let t=0;t<e.length;++t){const s=e.charCodeAt(t)
if(s>=0&&s<=8||s>=10&&s<=31||s===127){return true}}return false}function validateCookieName(e){for(let t=0;t<e.length;++t){const s=e.charCodeAt(t)
if(s<33||s>126||s===34||s===40||s===41||s===60||s===62||s===64||s===44||s===59||s===58||s===92||s===47||s===91||s===93||s===63||s===61||s===123||s===125){throw new Error("Invalid cookie name")}}}function validateCookieValue(e){let t=e.length
let s=0
if(e[0]==='"'){if(t===1||e[t-1]!=='"'){throw new Error("Invalid cookie value")}--t;++s}while(s<t){const t=e.charCodeAt(s++)
if(t<33||t>126||t===34||t===44||t===59||t===92){throw new Error("Invalid cookie value")}}}function validateCookiePath(e){for(let t=0;t<e.length;++t){const s=e.charCodeAt(t)
if(s<32||s>126||s===59){throw new Error("Invalid cookie path")}}}function isLetterOrDigit(e){return e>=48&&e<=57||e>=65&&e<=90||e>=97&&e<=122}function validateCookieDomain(e){if(e===" "){return}if(e.length>255){throw new Error("Invalid cookie domain")}let t=0
for(let s=0;s<e.length;++s){const r=e.charCodeAt(s)
if(r===46){if(t===0){throw new Error("Invalid cookie domain")}if(e.charCodeAt(s-1)===45){throw new Error("Invalid cookie domain")}t=0
continue}if(t===0&&!isLetterOrDigit(r)){throw new Error("Invalid cookie domain")}if(!isLetterOrDigit(r)&&r!==45){throw new Error("Invalid cookie domain")}if(++t>63){throw new Error("Invalid cookie domain")}}if(t===0||e.charCodeAt(e.length-1)===45){throw new Error("Invalid cookie domain")}}const t=["Sun","Mon","Tue","Wed","Thu","Fri","Sat"]
const s=["Jan","Feb","Mar","Apr","May","Jun","Jul","Aug","Sep","Oct","Nov","Dec"]
const r=Array(61).fill(0).map((e,t)=>t.toString().padStart(2,"0"))
function toIMFDate(e){if(typeof e==="number"){e=new Date(e)}return`${t[e.getUTCDay()]}, ${r[e.getUTCDate()]} ${s[e.getUTCMonth()]} ${e.getUTCFullYear()} ${r[e.getUTCHours()]}:${r[e.getUTCMinutes()]}:${r[e.getUTCSeconds()]} GMT`}function validateCookieMaxAge(e){if(e<0){throw new Error("Invalid cookie max-age")}}function stringify(e){if(e.name.length===0){return null}validateCookieName(e.name)
validateCookieValue(e.value)
const t=[`${e.name}=${e.value}`]
if(e.name.startsWith("__Secure-")){e.secure=true}if(e.name.startsWith("__Host-")){e.secure=true
e.domain=null
e.path="/"}if(e.secure){t.push("Secure")}if(e.httpOnly){t.push("HttpOnly")}if(typeof e.maxAge==="number"){validateCookieMaxAge(e.maxAge)
t.push(`Max-Age=${e.maxAge}`)}if(e.domain){validateCookieDomain(e.domain)
t.push(`Domain=${e.domain}`)}if(e.path){validateCookiePath(e.path)
t.push(`Path=${e.path}`)}if(e.expires!=null){const s=e.expires instanceof Date?e.expires.getTime():e.expires
const r=864e13
if(typeof s==="number"&&Number.isFinite(s)&&Math.abs(s)<=r){t.push(`Expires=${toIMFDate(e.expires)}`)}}if(e.sameSite){t.push(`SameSite=${e.sameSite}`)}for(const s of e.unparsed){if(!s.includes("=")){throw new Error("Invalid unparsed")}const[e,...r]=s.split("=")
const n=e.trim()
const o=r.join("=")
validateCookieName(n)
validateCookieValue(o)
t.push(`${n}=${o}`)}return t.join("; ")}e.exports={isCTLExcludingHtab:isCTLExcludingHtab,validateCookieName:validateCookieName,validateCookiePath:validateCookiePath,validateCookieValue:validateCookieValue,toIMFDate:toIMFDate,stringify:stringify}}),
58155:(function(e,t,s){const r=s(34589)
const n=s(99510)
e.exports=class DecoratorHandler{#N
#W=false
#_=false
#K=false
constructor(e){if(typeof e!=="object"||e===null){throw new TypeError("handler must be an object")}this.#N=n.wrap(e)}onRequestStart(...e){this.#N.onRequestStart?.(...e)}onRequestUpgrade(...e){r(!this.#W)
r(!this.#_)
return this.#N.onRequestUpgrade?.(...e)}onResponseStart(...e){r(!this.#W)
r(!this.#_)
r(!this.#K)
this.#K=true
return this.#N.onResponseStart?.(...e)}onResponseData(...e){r(!this.#W)
r(!this.#_)
return this.#N.onResponseData?.(...e)}onResponseEnd(...e){r(!this.#W)
r(!this.#_)
this.#W=true
return this.#N.onResponseEnd?.(...e)}onResponseError(...e){this.#_=true
return this.#N.onResponseError?.(...e)}onBodySent(){}}}),
61882:(function(e,t,s){const{InvalidArgumentError:r,SocketError:n}=s(68707)
const{AsyncResource:o}=s(16698)
const i=s(34589)
const a=s(3440)
const{kHTTP2Stream:c}=s(36443)
const{addSignal:l,removeSignal:h}=s(80158)
class UpgradeHandler extends o{constructor(e,t){if(!e||typeof e!=="object"){throw new r("invalid opts")}if(typeof t!=="function"){throw new r("invalid callback")}const{signal:s,opaque:n,responseHeaders:o}=e
if(s&&typeof s.on!=="function"&&typeof s.addEventListener!=="function"){throw new r("signal must be an EventEmitter or EventTarget")}super("UNDICI_UPGRADE")
this.responseHeaders=o||null
this.opaque=n||null
this.callback=t
this.abort=null
this.context=null
l(this,s)}onConnect(e,t){if(this.reason){e(this.reason)
return}i(this.callback)
this.abort=e
this.context=null}onHeaders(){throw new n("bad upgrade",null)}onUpgrade(e,t,s){i(s[c]===true?e===200:e===101)
const{callback:r,opaque:n,context:o}=this
h(this)
this.callback=null
const l=this.responseHeaders==="raw"?a.parseRawHeaders(t):a.parseHeaders(t)
this.runInAsyncScope(r,null,null,{headers:l,socket:s,opaque:n,context:o})}onError(e){const{callback:t,opaque:s}=this
h(this)
if(t){this.callback=null
queueMicrotask(()=>{this.runInAsyncScope(t,null,e,{opaque:s})})}}}function upgrade(e,t){if(t===undefined){return new Promise((t,s)=>{upgrade.call(this,e,(e,r)=>e?s(e):t(r))})}try{const s=new UpgradeHandler(e,t)
const r={...e,method:e.method||"GET",upgrade:e.protocol||"Websocket"}
this.dispatch(r,s)}catch(s){if(typeof t!=="function"){throw s}const r=e?.opaque
queueMicrotask(()=>t(s,{opaque:r}))}}e.exports=upgrade}),
67240:(function(e,t,s){const r=s(53053)
const n=s(3440)
const o=s(53599)
const{normalizeHeaders:i,makeCacheKey:a,makeDeduplicationKey:c}=s(47659)
const{kInterceptorKind:l}=s(36443)
const h=r.channel("undici:request:pending-requests")
e.exports=(e={})=>{const{methods:t=["GET"],skipHeaderNames:s=[],excludeHeaderNames:r=[],maxBufferSize:u=5*1024*1024}=e
if(typeof e!=="object"||e===null){throw new TypeError(`expected type of opts to be an Object, got ${e===null?"null":typeof e}`)}if(!Array.isArray(t)){throw new TypeError(`expected opts.methods to be an array, got ${typeof t}`)}for(const e of t){if(!n.safeHTTPMethods.includes(e)){throw new TypeError(`expected opts.methods to only contain safe HTTP methods, got ${e}`)}}if(!Array.isArray(s)){throw new TypeError(`expected opts.skipHeaderNames to be an array, got ${typeof s}`)}if(!Array.isArray(r)){throw new TypeError(`expected opts.excludeHeaderNames to be an array, got ${typeof r}`)}if(!Number.isFinite(u)||u<=0){throw new TypeError(`expected opts.maxBufferSize to be a positive finite number, got ${u}`)}const d=new Set(s.map(e=>e.toLowerCase()))
const f=new Set(r.map(e=>e.toLowerCase()))
const p=new Map
const interceptor=e=>(s,r)=>{if(!s.origin||t.includes(s.method)===false){return e(s,r)}s={...s,headers:i(s)}
if(d.size>0){for(const t of Object.keys(s.headers)){if(d.has(t.toLowerCase())){return e(s,r)}}}const n=a(s)
const l=c(n,f)
const y=p.get(l)
if(y){if(y.addWaitingHandler(r)){return true}return e(s,r)}const m=new o(r,()=>{p.delete(l)
if(h.hasSubscribers){h.publish({size:p.size,key:l,type:"removed"})}},u)
p.set(l,m)
if(h.hasSubscribers){h.publish({size:p.size,key:l,type:"added"})}return e(s,m)}
interceptor[l]="deduplicate"
return interceptor}}),
70379:(function(e,t,s){const{isIP:r}=s(77030)
const{lookup:n}=s(40610)
const o=s(58155)
const{InvalidArgumentError:i,InformationalError:a}=s(68707)
const c=Math.pow(2,31)-1
function hasSafeIterator(e){const t=Object.getPrototypeOf(e)
const s=Object.prototype.hasOwnProperty.call(e,Symbol.iterator)
return s||t!=null&&t!==Object.prototype&&typeof e[Symbol.iterator]==="function"}function isHostHeader(e){return typeof e==="string"&&e.toLowerCase()==="host"}function normalizeHeaders(e){if(e==null){return null}if(Array.isArray(e)){if(e.length===0||!Array.isArray(e[0])){return e}const t=[]
for(const s of e){if(Array.isArray(s)&&s.length===2){t.push(s[0],s[1])}else{t.push(s)}}return t}if(typeof e==="object"&&hasSafeIterator(e)){const t=[]
for(const s of e){if(Array.isArray(s)&&s.length===2){t.push(s[0],s[1])}else{t.push(s)}}return t}return e}function hasHostHeader(e){if(e==null){return false}if(Array.isArray(e)){if(e.length===0){return false}for(let t=0;t<e.length;t+=2){if(isHostHeader(e[t])){return true}}return false}if(typeof e==="object"){for(const t in e){if(isHostHeader(t)){return true}}}return false}function withHostHeader(e,t){const s=normalizeHeaders(t)
if(hasHostHeader(s)){return s}if(Array.isArray(s)){return["host",e,...s]}if(s&&typeof s==="object"){return{host:e,...s}}return{host:e}}class DNSStorage{#We=0
#_e=new Map
constructor(e){this.#We=e.maxItems}get size(){return this.#_e.size}get(e){return this.#_e.get(e)??null}set(e,t){this.#_e.set(e,t)}delete(e){this.#_e.delete(e)}full(){return this.size>=this.#We}}class DNSInstance{#Ke=0
#We=0
dualStack=true
affinity=null
lookup=null
pick=null
storage=null
constructor(e){this.#Ke=e.maxTTL
this.#We=e.maxItems
this.dualStack=e.dualStack
this.affinity=e.affinity
this.lookup=e.lookup??this.#Ge
this.pick=e.pick??this.#Qe
this.storage=e.storage??new DNSStorage(e)}runLookup(e,t,s){const r=this.storage.get(e.hostname)
if(r==null&&this.storage.full()){s(null,e)
return}const n={affinity:this.affinity,dualStack:this.dualStack,lookup:this.lookup,pick:this.pick,...t.dns,maxTTL:this.#Ke,maxItems:this.#We}
if(r==null){this.lookup(e,n,(t,r)=>{if(t||r==null||r.length===0){s(t??new a("No DNS entries found"))
return}this.setRecords(e,r)
const o=this.storage.get(e.hostname)
const i=this.pick(e,o,n.affinity)
let c
if(typeof i.port==="number"){c=`:${i.port}`}else if(e.port!==""){c=`:${e.port}`}else{c=""}s(null,new URL(`${e.protocol}//${i.family===6?`[${i.address}]`:i.address}${c}`))})}else{const o=this.pick(e,r,n.affinity)
if(o==null){this.storage.delete(e.hostname)
this.runLookup(e,t,s)
return}let i
if(typeof o.port==="number"){i=`:${o.port}`}else if(e.port!==""){i=`:${e.port}`}else{i=""}s(null,new URL(`${e.protocol}//${o.family===6?`[${o.address}]`:o.address}${i}`))}}#Ge(e,t,s){n(e.hostname,{all:true,family:this.dualStack===false?this.affinity:0,order:"ipv4first"},(e,t)=>{if(e){return s(e)}const r=new Map
for(const e of t){r.set(`${e.address}:${e.family}`,e)}s(null,r.values())})}#Qe(e,t,s){let r=null
const{records:n,offset:o}=t
let i
if(this.dualStack){if(s==null){if(o==null||o===c){t.offset=0
s=4}else{t.offset++
s=(t.offset&1)===1?6:4}}if(n[s]!=null&&n[s].ips.length>0){i=n[s]}else{i=n[s===4?6:4]}}else{i=n[s]}if(i==null||i.ips.length===0){return r}if(i.offset==null||i.offset===c){i.offset=0}else{i.offset++}const a=i.offset%i.ips.length
r=i.ips[a]??null
if(r==null){return r}if(Date.now()-r.timestamp>r.ttl){i.ips.splice(a,1)
return this.pick(e,t,s)}return r}pickFamily(e,t){const s=this.storage.get(e.hostname)?.records
if(!s){return null}const r=s[t]
if(!r){return null}if(r.offset==null||r.offset===c){r.offset=0}else{r.offset++}const n=r.offset%r.ips.length
const o=r.ips[n]??null
if(o==null){return o}if(Date.now()-o.timestamp>o.ttl){r.ips.splice(n,1)}return o}setRecords(e,t){const s=Date.now()
const r={records:{4:null,6:null}}
let n=this.#Ke
for(const e of t){e.timestamp=s
if(typeof e.ttl==="number"){e.ttl=Math.min(e.ttl,this.#Ke)
n=Math.min(n,e.ttl)}else{e.ttl=this.#Ke}const t=r.records[e.family]??{ips:[]}
t.ips.push(e)
r.records[e.family]=t}this.storage.set(e.hostname,r,{ttl:n})}deleteRecords(e){this.storage.delete(e.hostname)}getHandler(e,t){return new DNSDispatchHandler(this,e,t)}}class DNSDispatchHandler extends o{#Je=null
#C=null
#Ye=null
#Xe=null
#oe=null
#Ze=null
#et=true
constructor(e,{origin:t,handler:s,dispatch:r,newOrigin:n},o){super(s)
this.#Xe=t
this.#Ze=n
this.#C={...o}
this.#Je=e
this.#Ye=r}onResponseError(e,t){switch(t.code){case"ETIMEDOUT":case"ECONNREFUSED":{if(this.#Je.dualStack){if(!this.#et){super.onResponseError(e,t)
return}this.#et=false
const s=this.#Ze.hostname[0]==="["?4:6
const r=this.#Je.pickFamily(this.#Xe,s)
if(r==null){super.onResponseError(e,t)
return}let n
if(typeof r.port==="number"){n=`:${r.port}`}else if(this.#Xe.port!==""){n=`:${this.#Xe.port}`}else{n=""}const o={...this.#C,origin:`${this.#Xe.protocol}//${r.family===6?`[${r.address}]`:r.address}${n}`,headers:withHostHeader(this.#Xe.host,this.#C.headers)}
this.#Ye(o,this)
return}super.onResponseError(e,t)
break}case"ENOTFOUND":this.#Je.deleteRecords(this.#Xe)
super.onResponseError(e,t)
break
default:super.onResponseError(e,t)
break}}}e.exports=e=>{if(e?.maxTTL!=null&&(typeof e?.maxTTL!=="number"||e?.maxTTL<0)){throw new i("Invalid maxTTL. Must be a positive number")}if(e?.maxItems!=null&&(typeof e?.maxItems!=="number"||e?.maxItems<1)){throw new i("Invalid maxItems. Must be a positive number and greater than zero")}if(e?.affinity!=null&&e?.affinity!==4&&e?.affinity!==6){throw new i("Invalid affinity. Must be either 4 or 6")}if(e?.dualStack!=null&&typeof e?.dualStack!=="boolean"){throw new i("Invalid dualStack. Must be a boolean")}if(e?.lookup!=null&&typeof e?.lookup!=="function"){throw new i("Invalid lookup. Must be a function")}if(e?.pick!=null&&typeof e?.pick!=="function"){throw new i("Invalid pick. Must be a function")}if(e?.storage!=null&&(typeof e?.storage?.get!=="function"||typeof e?.storage?.set!=="function"||typeof e?.storage?.full!=="function"||typeof e?.storage?.delete!=="function")){throw new i("Invalid storage. Must be a object with methods: { get, set, full, delete }")}const t=e?.dualStack??true
let s
if(t){s=e?.affinity??null}else{s=e?.affinity??4}const n={maxTTL:e?.maxTTL??1e4,lookup:e?.lookup??null,pick:e?.pick??null,dualStack:t,affinity:s,maxItems:e?.maxItems??Infinity,storage:e?.storage}
const o=new DNSInstance(n)
return e=>function dnsInterceptor(t,s){const n=t.origin.constructor===URL?t.origin:new URL(t.origin)
if(r(n.hostname)!==0){return e(t,s)}o.runLookup(n,t,(r,i)=>{if(r){return s.onResponseError(null,r)}const a={...t,servername:n.hostname,origin:i.origin,headers:withHostHeader(n.host,t.headers)}
e(a,o.getHandler({origin:n,dispatch:e,handler:s,newOrigin:i},t))})
return true}}}),
71276:(function(e){const t=1024
const s=4096
e.exports={maxAttributeValueSize:t,maxNameValuePairSize:s}}),
71522:(function(e,t,s){const{Writable:r}=s(57075)
const{assertCacheKey:n,assertCacheValue:o,createBodyChunkCoalescer:i}=s(47659)
let a
const c=4
const l=2*1e3*1e3*1e3
e.exports=class SqliteCacheStore{#s=l
#e=Infinity
#a
#c
#l
#h
#u
#d
#f
#p
constructor(e){if(e){if(typeof e!=="object"){throw new TypeError("SqliteCacheStore options must be an object")}if(e.maxEntrySize!==undefined){if(typeof e.maxEntrySize!=="number"||!Number.isInteger(e.maxEntrySize)||e.maxEntrySize<0){throw new TypeError("SqliteCacheStore options.maxEntrySize must be a non-negative integer")}if(e.maxEntrySize>l){throw new TypeError("SqliteCacheStore options.maxEntrySize must be less than 2gb")}this.#s=e.maxEntrySize}if(e.maxCount!==undefined){if(typeof e.maxCount!=="number"||!Number.isInteger(e.maxCount)||e.maxCount<0){throw new TypeError("SqliteCacheStore options.maxCount must be a non-negative integer")}this.#e=e.maxCount}}if(!a){a=s(80099).DatabaseSync}this.#a=new a(e?.location??":memory:")
this.#a.exec(`\n      PRAGMA journal_mode = WAL;\n      PRAGMA synchronous = NORMAL;\n      PRAGMA temp_store = memory;\n      PRAGMA optimize;\n\n      CREATE TABLE IF NOT EXISTS cacheInterceptorV${c} (\n        -- Data specific to us\n        id INTEGER PRIMARY KEY AUTOINCREMENT,\n        url TEXT NOT NULL,\n        method TEXT NOT NULL,\n\n        -- Data returned to the interceptor\n        body BUF NULL,\n        deleteAt INTEGER NOT NULL,\n        statusCode INTEGER NOT NULL,\n        statusMessage TEXT NOT NULL,\n        headers TEXT NULL,\n        cacheControlDirectives TEXT NULL,\n        etag TEXT NULL,\n        vary TEXT NULL,\n        cachedAt INTEGER NOT NULL,\n        staleAt INTEGER NOT NULL\n      );\n\n      CREATE INDEX IF NOT EXISTS idx_cacheInterceptorV${c}_getValuesQuery ON cacheInterceptorV${c}(url, method, deleteAt);\n      CREATE INDEX IF NOT EXISTS idx_cacheInterceptorV${c}_deleteByUrlQuery ON cacheInterceptorV${c}(deleteAt);\n    `)
this.#c=this.#a.prepare(`\n      SELECT\n        id,\n        body,\n        deleteAt,\n        statusCode,\n        statusMessage,\n        headers,\n        etag,\n        cacheControlDirectives,\n        vary,\n        cachedAt,\n        staleAt\n      FROM cacheInterceptorV${c}\n      WHERE\n        url = ?\n        AND method = ?\n      ORDER BY\n        deleteAt ASC\n    `)
this.#l=this.#a.prepare(`\n      UPDATE cacheInterceptorV${c} SET\n        body = ?,\n        deleteAt = ?,\n        statusCode = ?,\n        statusMessage = ?,\n        headers = ?,\n        etag = ?,\n        cacheControlDirectives = ?,\n        cachedAt = ?,\n        staleAt = ?\n      WHERE\n        id = ?\n    `)
this.#h=this.#a.prepare(`\n      INSERT INTO cacheInterceptorV${c} (\n        url,\n        method,\n        body,\n        deleteAt,\n        statusCode,\n        statusMessage,\n        headers,\n        etag,\n        cacheControlDirectives,\n        vary,\n        cachedAt,\n        staleAt\n      ) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)\n    `)
this.#d=this.#a.prepare(`DELETE FROM cacheInterceptorV${c} WHERE url = ?`)
this.#f=this.#a.prepare(`SELECT COUNT(*) AS total FROM cacheInterceptorV${c}`)
this.#u=this.#a.prepare(`DELETE FROM cacheInterceptorV${c} WHERE deleteAt <= ?`)
this.#p=this.#e===Infinity?null:this.#a.prepare(`\n        DELETE FROM cacheInterceptorV${c}\n        WHERE id IN (\n          SELECT\n            id\n          FROM cacheInterceptorV${c}\n          ORDER BY cachedAt ASC\n          LIMIT ?\n        )\n      `)}close(){this.#a.close()}get(e){n(e)
const t=this.#y(e)
return t?{body:t.body?Buffer.from(t.body.buffer,t.body.byteOffset,t.body.byteLength):undefined,statusCode:t.statusCode,statusMessage:t.statusMessage,headers:t.headers?JSON.parse(t.headers):undefined,etag:t.etag?t.etag:undefined,vary:t.vary?JSON.parse(t.vary):undefined,cacheControlDirectives:t.cacheControlDirectives?JSON.parse(t.cacheControlDirectives):undefined,cachedAt:t.cachedAt,staleAt:t.staleAt,deleteAt:t.deleteAt}:undefined}set(e,t){n(e)
const s=this.#m(e)
const r=Array.isArray(t.body)?Buffer.concat(t.body):t.body
const o=r?.byteLength
if(o&&o>this.#s){return}const i=this.#y(e,true)
if(i){this.#l.run(r,t.deleteAt,t.statusCode,t.statusMessage,t.headers?JSON.stringify(t.headers):null,t.etag?t.etag:null,t.cacheControlDirectives?JSON.stringify(t.cacheControlDirectives):null,t.cachedAt,t.staleAt,i.id)}else{this.#h.run(s,e.method,r,t.deleteAt,t.statusCode,t.statusMessage,t.headers?JSON.stringify(t.headers):null,t.etag?t.etag:null,t.cacheControlDirectives?JSON.stringify(t.cacheControlDirectives):null,t.vary?JSON.stringify(t.vary):null,t.cachedAt,t.staleAt)
this.#g()}}createWriteStream(e,t){n(e)
o(t)
let s=0
const a=[]
const c=i(a)
const l=this
return new r({decodeStrings:true,write(e,t,r){s+=e.byteLength
if(s<l.#s){c.push(e)}else{this.destroy()}r()},final(s){c.flush()
l.set(e,{...t,body:a})
s()}})}delete(e){if(typeof e!=="object"){throw new TypeError(`expected key to be object, got ${typeof e}`)}this.#d.run(this.#m(e))}#g(){if(Number.isFinite(this.#e)&&this.size<=this.#e){return 0}{const e=this.#u.run(Date.now()).changes
if(e){return e}}{const e=this.#p?.run(Math.max(Math.floor(this.#e*.1),1)).changes
if(e){return e}}return 0}get size(){const{total:e}=this.#f.get()
return e}#m(e){return`${e.origin}/${e.path}`}#y(e,t=false){const s=this.#m(e)
const{headers:r,method:n}=e
const o=this.#c.all(s,n)
if(o.length===0){return undefined}const i=Date.now()
for(const e of o){if(i>=e.deleteAt&&!t){continue}let s=true
if(e.vary){const t=JSON.parse(e.vary)
for(const e in t){if(!headerValueEquals(r[e],t[e])){s=false
break}}}if(s){return e}}return undefined}}
function headerValueEquals(e,t){if(e==null&&t==null){return true}if(e==null&&t!=null||e!=null&&t==null){return false}if(Array.isArray(e)&&Array.isArray(t)){if(e.length!==t.length){return false}for(let s=0;s<e.length;s++){if(e[s]!==t[s]){return false}}return true}return e===t}}),
74889:(function(e,t,s){const{Writable:r}=s(57075)
const{EventEmitter:n}=s(78474)
const{assertCacheKey:o,assertCacheValue:i,createBodyChunkCoalescer:a}=s(47659)
class MemoryCacheStore extends n{#e=1024
#t=104857600
#s=5242880
#r=0
#n=0
#o=new Map
#i=false
constructor(e){super()
if(e){if(typeof e!=="object"){throw new TypeError("MemoryCacheStore options must be an object")}if(e.maxCount!==undefined){if(typeof e.maxCount!=="number"||!Number.isInteger(e.maxCount)||e.maxCount<0){throw new TypeError("MemoryCacheStore options.maxCount must be a non-negative integer")}this.#e=e.maxCount}if(e.maxSize!==undefined){if(typeof e.maxSize!=="number"||!Number.isInteger(e.maxSize)||e.maxSize<0){throw new TypeError("MemoryCacheStore options.maxSize must be a non-negative integer")}this.#t=e.maxSize}if(e.maxEntrySize!==undefined){if(typeof e.maxEntrySize!=="number"||!Number.isInteger(e.maxEntrySize)||e.maxEntrySize<0){throw new TypeError("MemoryCacheStore options.maxEntrySize must be a non-negative integer")}this.#s=e.maxEntrySize}}}get size(){return this.#r}isFull(){return this.#r>=this.#t||this.#n>=this.#e}get(e){o(e)
const t=`${e.origin}:${e.path}`
const s=Date.now()
const r=this.#o.get(t)
const n=r?findEntry(e,r,s):null
return n==null?undefined:{statusMessage:n.statusMessage,statusCode:n.statusCode,headers:n.headers,body:n.body,vary:n.vary?n.vary:undefined,etag:n.etag,cacheControlDirectives:n.cacheControlDirectives,cachedAt:n.cachedAt,staleAt:n.staleAt,deleteAt:n.deleteAt}}createWriteStream(e,t){o(e)
i(t)
const s=`${e.origin}:${e.path}`
const n=this
const c={...e,...t,body:[],size:0}
const l=a(c.body)
return new r({write(e,t,s){if(typeof e==="string"){e=Buffer.from(e,t)}c.size+=e.byteLength
if(c.size>=n.#s){this.destroy()}else{l.push(e)}s(null)},final(t){l.flush()
let r=n.#o.get(s)
if(!r){r=[]
n.#o.set(s,r)}const o=findEntry(e,r,Date.now())
if(o){const e=r.indexOf(o)
r.splice(e,1,c)
n.#r-=o.size}else{r.push(c)
n.#n+=1}n.#r+=c.size
if(n.#r>n.#t||n.#n>n.#e){if(!n.#i){n.emit("maxSizeExceeded",{size:n.#r,maxSize:n.#t,count:n.#n,maxCount:n.#e})
n.#i=true}for(const[e,t]of n.#o){for(const e of t.splice(0,t.length/2)){n.#r-=e.size
n.#n-=1}if(t.length===0){n.#o.delete(e)}}if(n.#r<n.#t&&n.#n<n.#e){n.#i=false}}t(null)}})}delete(e){if(typeof e!=="object"){throw new TypeError(`expected key to be object, got ${typeof e}`)}const t=`${e.origin}:${e.path}`
for(const e of this.#o.get(t)??[]){this.#r-=e.size
this.#n-=1}this.#o.delete(t)}}function findEntry(e,t,s){for(let r=0;r<t.length;r++){const n=t[r]
if(n.deleteAt>s&&n.method===e.method&&varyMatches(e,n)){return n}}}function varyMatches(e,t){if(t.vary==null){return true}for(const s in t.vary){if(Object.hasOwn(t.vary,s)&&!headerValueEquals(e.headers?.[s],t.vary[s])){return false}}return true}function headerValueEquals(e,t){if(e==null&&t==null){return true}if(e==null&&t!=null||e!=null&&t==null){return false}if(Array.isArray(e)&&Array.isArray(t)){if(e.length!==t.length){return false}for(let s=0;s<e.length;s++){if(e[s]!==t[s]){return false}}return true}return e===t}e.exports=MemoryCacheStore}),
75542:(function(e,t,s){const r=s(34589)
const{Readable:n}=s(57075)
const o=s(3440)
const i=s(39976)
const a=s(74889)
const c=s(17133)
const{assertCacheStore:l,assertCacheMethods:h,makeCacheKey:u,normalizeHeaders:d,revalidationResponseAddsVary:f,revalidationTargetMatchesCacheKey:p,parseCacheControlHeader:y,isInvalidOrWildcardVaryHeader:m,parseVaryHeader:g,trimOWS:b,revalidationEtagMatchesCachedValue:S}=s(47659)
const{AbortError:C}=s(68707)
const{parseHttpDate:w}=s(25453)
const{kInterceptorKind:k}=s(36443)
function assertCacheOrigins(e,t){if(e===undefined)return
if(!Array.isArray(e)){throw new TypeError(`expected ${t} to be an array or undefined, got ${typeof e}`)}for(let s=0;s<e.length;s++){const r=e[s]
if(typeof r!=="string"&&!(r instanceof RegExp)){throw new TypeError(`expected ${t}[${s}] to be a string or RegExp, got ${typeof r}`)}}}const nop=()=>{}
function arrayIncludes(e,t){for(let s=0;s<e.length;s++){if(e[s]===t){return true}}return false}function hasPragmaNoCache(e){const t=e?.pragma
if(!t){return false}const s=Array.isArray(t)?t:[t]
for(let e=0;e<s.length;e++){const t=s[e]
if(typeof t!=="string"){continue}const r=t.split(",")
for(let e=0;e<r.length;e++){if(b(r[e]).toLowerCase()==="no-cache"){return true}}}return false}const E={"http:":"80","https:":"443"}
function hostHeaderMatchesOrigin(e,t){if(!Object.hasOwn(e,"host")){return true}const s=e.host
if(typeof s!=="string"){return false}let r
try{r=new URL(t)}catch{return false}const n=s.toLowerCase()
if(n===r.host){return true}return r.port===""&&E[r.protocol]!==undefined&&n===`${r.host}:${E[r.protocol]}`}function needsRevalidation(e,t,{headers:s={}}){if(t?.["no-cache"]){return true}if(e.cacheControlDirectives?.["no-cache"]&&!Array.isArray(e.cacheControlDirectives["no-cache"])){return true}if(s["if-modified-since"]||s["if-none-match"]){return true}return false}function staleResponseRequiresRevalidation(e,t){return e.cacheControlDirectives?.["must-revalidate"]===true||t==="shared"&&(e.cacheControlDirectives?.["proxy-revalidate"]===true||e.cacheControlDirectives?.["s-maxage"]!==undefined)}function revalidationResponseDisallowsCachedReuse(e,t){if(t.vary&&m(t.vary)||e==="shared"&&Object.hasOwn(t,"set-cookie")){return true}const s=t["cache-control"]
if(!s){return false}const r=y(s)
return r["no-store"]===true||e==="shared"&&r.private===true}function revalidationResponseUpdatesCacheControl(e){return e["cache-control"]!==undefined}function deleteCachedValue(e,t){try{e.delete(t)?.catch?.(nop)}catch{}}function getUsableLastModified(e){const t=e?.["last-modified"]
if(typeof t==="string"&&w(t)){return t}}function makeRevalidationHeaders(e,t){const s={...e.headers,"if-modified-since":getUsableLastModified(t.headers)??new Date(t.cachedAt).toUTCString()}
if(t.etag){s["if-none-match"]=t.etag}if(t.vary){for(const e in t.vary){if(t.vary[e]!=null){s[e]=t.vary[e]}}}return s}function isStale(e,t,s){const r=Date.now()
if(r>e.staleAt){if(!staleResponseRequiresRevalidation(e,s)&&t?.["max-stale"]){const s=e.staleAt+t["max-stale"]*1e3
return r>s}return true}if(t?.["min-fresh"]){const s=e.staleAt-r
const n=t["min-fresh"]*1e3
return s<=n}return false}function withinStaleWhileRevalidateWindow(e,t){const s=e.cacheControlDirectives?.["stale-while-revalidate"]
if(!s||staleResponseRequiresRevalidation(e,t)){return false}const r=Date.now()
const n=e.staleAt+s*1e3
return r<=n}function handleUncachedResponse(e,t,s,r,n,o){if(o?.["only-if-cached"]){let e=false
try{if(typeof r.onConnect==="function"){r.onConnect(()=>{e=true})
if(e){return}}if(typeof r.onHeaders==="function"){r.onHeaders(504,[],nop,"Gateway Timeout")
if(e){return}}if(typeof r.onComplete==="function"){r.onComplete([])}}catch(e){if(typeof r.onError==="function"){r.onError(e)}}return true}return e(n,new i(t,s,r))}function sendCachedValue(e,t,s,i,a,c){const l=o.isStream(s.body)?s.body:n.from(s.body??[])
r(!l.destroyed,"stream should not be destroyed")
r(!l.readableDidRead,"stream should not be readableDidRead")
const h={resume(){l.resume()},pause(){l.pause()},get paused(){return l.isPaused()},get aborted(){return l.destroyed},get reason(){return l.errored},abort(e){l.destroy(e??new C)}}
l.on("error",function(t){if(!this.readableEnded){e.onResponseError?.(h,t)}}).on("close",function(){if(!this.errored){try{e.onResponseEnd?.(h,{})}catch(t){e.onResponseError?.(h,t)}}})
try{e.onRequestStart?.(h,a)}catch(e){l.destroy(e)
return}if(l.destroyed){return}const u={...s.headers,age:String(i)}
if(c){u.warning='110 - "response is stale"'}h.rawHeaders=o.toRawHeaders(u)
try{e.onResponseStart?.(h,s.statusCode,u,s.statusMessage)}catch(e){l.destroy(e)
return}if(t.method==="HEAD"){l.destroy()}else{l.on("data",function(t){try{e.onResponseData?.(h,t)}catch(e){l.destroy(e)}})}}function handleResult(e,t,s,r,n,a,l){if(!l){return handleUncachedResponse(e,t,s,r,n,a)}if(t.type==="shared"&&Object.hasOwn(l.headers,"set-cookie")){if(o.isStream(l.body)){l.body.on("error",nop).destroy()}deleteCachedValue(t.store,s)
return handleUncachedResponse(e,t,s,r,n,a)}const h=Date.now()
if(h>l.deleteAt){return e(n,new i(t,s,r))}const u=Math.round((h-l.cachedAt)/1e3)
const d=a?.["max-age"]!==undefined&&u>=a["max-age"]
const y=d||isStale(l,a,t.type)
const m=d||needsRevalidation(l,a,n)
if(y||m){if(o.isStream(n.body)&&o.bodyLength(n.body)!==0){return e(n,new i(t,s,r))}if(!m&&withinStaleWhileRevalidateWindow(l,t.type)){sendCachedValue(r,n,l,u,null,true)
queueMicrotask(()=>{const r=makeRevalidationHeaders(n,l)
const o={onRequestStart(){},onRequestUpgrade(){},onResponseStart(){},onResponseData(){},onResponseEnd(){},onResponseError(){}}
const backgroundRefetch=()=>{deleteCachedValue(t.store,s)
e(n,new i(t,s,o))}
e({...n,headers:r},new i({...t,onInvalidRevalidation:backgroundRefetch},s,o))})
return true}let d=false
if(!staleResponseRequiresRevalidation(l,t.type)){const e=l.cacheControlDirectives["stale-if-error"]??a?.["stale-if-error"]
if(e){d=h<l.staleAt+e*1e3}}const b=makeRevalidationHeaders(n,l)
const refetch=()=>{if(o.isStream(l.body)){l.body.on("error",nop).destroy()}deleteCachedValue(t.store,s)
return e(n,new i(t,s,r))}
return e({...n,headers:b},new c((e,i,a,c)=>{if(e){if(a===304){if(!p(s,i?.history)||!S(l,c)||revalidationResponseDisallowsCachedReuse(t.type,c)){return refetch()}if(revalidationResponseUpdatesCacheControl(c)){deleteCachedValue(t.store,s)}else if(f(l,c.vary?g(c.vary,n.headers):undefined)){return refetch()}}sendCachedValue(r,n,l,u,i,y)}else if(o.isStream(l.body)){l.body.on("error",nop).destroy()}},new i(t,s,r),d))}if(o.isStream(n.body)){n.body.on("error",nop).destroy()}sendCachedValue(r,n,l,u,null,false)}e.exports=(e={})=>{const{store:t=new a,methods:s=["GET"],cacheByDefault:r=undefined,type:n="shared",origins:c=undefined}=e
if(typeof e!=="object"||e===null){throw new TypeError(`expected type of opts to be an Object, got ${e===null?"null":typeof e}`)}l(t,"opts.store")
h(s,"opts.methods")
assertCacheOrigins(c,"opts.origins")
if(typeof r!=="undefined"&&typeof r!=="number"){throw new TypeError(`expected opts.cacheByDefault to be number or undefined, got ${typeof r}`)}if(typeof n!=="undefined"&&n!=="shared"&&n!=="private"){throw new TypeError(`expected opts.type to be shared, private, or undefined, got ${typeof n}`)}const f={store:t,methods:s,cacheByDefault:r,type:n}
const p=[]
for(let e=0;e<o.safeHTTPMethods.length;e++){const t=o.safeHTTPMethods[e]
if(!arrayIncludes(s,t)){p.push(t)}}const interceptor=e=>(s,r)=>{if(!s.origin||arrayIncludes(p,s.method)){return e(s,r)}if(c!==undefined){const t=s.origin.toString().toLowerCase()
let n=false
for(let e=0;e<c.length;e++){const s=c[e]
if(typeof s==="string"){if(s.toLowerCase()===t){n=true
break}}else if(s.test(t)){n=true
break}}if(!n){return e(s,r)}}s={...s,headers:d(s)}
const n=s.headers?.["cache-control"]?y(s.headers["cache-control"]):hasPragmaNoCache(s.headers)?{"no-cache":true}:undefined
if(n?.["no-store"]){return e(s,r)}if(!hostHeaderMatchesOrigin(s.headers,s.origin)){if(n?.["only-if-cached"]&&arrayIncludes(o.safeHTTPMethods,s.method)){return handleUncachedResponse(e,f,undefined,r,s,n)}return e(s,r)}const a=u(s)
if(!arrayIncludes(o.safeHTTPMethods,s.method)){return e(s,new i(f,a,r))}const l=t.get(a)
if(l&&typeof l.then==="function"){return l.then(t=>handleResult(e,f,a,r,s,n,t)).catch(e=>{if(typeof r.onResponseError==="function"){r.onResponseError({rawHeaders:[],rawTrailers:[],pause(){},resume(){},get paused(){return false},get aborted(){return false},get reason(){return null},abort(){}},e)}else{throw e}})}else{return handleResult(e,f,a,r,s,n,l)}}
interceptor[k]="cache"
return interceptor}}),
76672:(function(e,t,s){const{kProxy:r,kClose:n,kDestroy:o,kDispatch:i}=s(36443)
const a=s(57405)
const c=s(30628)
const l=s(21841)
const{InvalidArgumentError:h,RequestAbortedError:u,SecureProxyConnectionError:d,ProxyConnectionError:f}=s(68707)
const p=s(59136)
const y=s(23701)
const{channels:m}=s(42414)
const g=s(87223)
const b=Symbol("proxy agent")
const S=Symbol("proxy client")
const C=Symbol("proxy headers")
const w=Symbol("request tls settings")
const k=Symbol("proxy tls settings")
const E=Symbol("connect endpoint function")
const v=Symbol("tunnel proxy")
function defaultProtocolPort(e){return e==="https:"?443:80}function defaultFactory(e,t){return new c(e,t)}const noop=()=>{}
function defaultAgentFactory(e,t){if(t.connections===1){return new y(e,t)}return new c(e,t)}class Http1ProxyWrapper extends l{#x
constructor(e,{headers:t={},connect:s,factory:r}){if(!e){throw new h("Proxy URL is mandatory")}super()
this[C]=t
if(r){this.#x=r(e,{connect:s})}else{this.#x=new y(e,{connect:s})}}[i](e,t){const s=t.onHeaders
t.onHeaders=function(e,r,n){if(e===407){if(typeof t.onError==="function"){t.onError(new h("Proxy Authentication Required (407)"))}return}if(s)s.call(this,e,r,n)}
const{origin:r,path:n="/",headers:o={}}=e
e.path=r+n
if(!("host"in o)&&!("Host"in o)){const{host:e}=new URL(r)
o.host=e}e.headers={...this[C],...o}
return this.#x[i](e,t)}[n](){return this.#x.close()}[o](e){return this.#x.destroy(e)}}class ProxyAgent extends l{constructor(e){if(!e||typeof e==="object"&&!(e instanceof URL)&&!e.uri){throw new h("Proxy uri is mandatory")}const{clientFactory:t=defaultFactory}=e
if(typeof t!=="function"){throw new h("Proxy opts.clientFactory must be a function.")}const{proxyTunnel:s=true}=e
super()
const n=this.#A(e)
const{href:o,origin:i,port:c,protocol:l,username:y,password:R,hostname:x}=n
this[r]={uri:o,protocol:l}
this[w]=e.requestTls
this[k]=e.proxyTls
this[C]={...e.headers}
this[v]=s
if(e.auth&&e.token){throw new h("opts.auth cannot be used in combination with opts.token")}else if(e.auth){this[C]["proxy-authorization"]=`Basic ${e.auth}`}else if(e.token){this[C]["proxy-authorization"]=e.token}else if(y&&R){this[C]["proxy-authorization"]=`Basic ${Buffer.from(`${decodeURIComponent(y)}:${decodeURIComponent(R)}`).toString("base64")}`}const A=p({...e.proxyTls})
this[E]=p({...e.requestTls})
const T=e.factory||defaultAgentFactory
const factory=(t,s)=>{const{protocol:n}=new URL(t)
if(this[r].protocol==="socks5:"||this[r].protocol==="socks:"){return new g(this[r].uri,{headers:this[C],connect:A,factory:T,username:e.username||y,password:e.password||R,proxyTls:e.proxyTls,requestTls:e.requestTls})}if(!this[v]&&n==="http:"&&this[r].protocol==="http:"){return new Http1ProxyWrapper(this[r].uri,{headers:this[C],connect:A,factory:T})}return T(t,s)}
if(l==="socks5:"||l==="socks:"){this[S]=null}else{this[S]=t(n,{connect:A})}this[b]=new a({...e,factory:factory,connect:async(e,t)=>{if(!this[S]){t(new h("Cannot establish tunnel connection without a proxy client"))
return}let s=e.host
if(!e.port){s+=`:${defaultProtocolPort(e.protocol)}`}try{const r={origin:i,port:c,path:s,signal:e.signal,headers:{...this[C],host:e.host,...e.connections==null||e.connections>0?{"proxy-connection":"keep-alive"}:{}},servername:this[k]?.servername||x}
const{socket:n,statusCode:o}=await this[S].connect(r)
if(o!==200){n.on("error",noop).destroy()
t(new u(`Proxy response (${o}) !== 200 when HTTP Tunneling`))
return}if(m.proxyConnected.hasSubscribers){m.proxyConnected.publish({socket:n,connectParams:r})}if(e.protocol!=="https:"){t(null,n)
return}let a
if(this[w]){a=this[w].servername}else{a=e.servername}this[E]({...e,servername:a,httpSocket:n},t)}catch(e){if(e.code==="ERR_TLS_CERT_ALTNAME_INVALID"){t(new d(e))}else if(e.code==="UND_ERR_SOCKET"){t(new f(e))}else{t(e)}}}})}dispatch(e,t){const s=buildHeaders(e.headers)
throwIfProxyAuthIsSent(s)
if(s&&!("host"in s)&&!("Host"in s)){const{host:t}=new URL(e.origin)
s.host=t}return this[b].dispatch({...e,headers:s},t)}#A(e){if(typeof e==="string"){return new URL(e)}else if(e instanceof URL){return e}else{return new URL(e.uri)}}[n](){const e=[this[b].close()]
if(this[S]){e.push(this[S].close())}return Promise.all(e)}[o](){const e=[this[b].destroy()]
if(this[S]){e.push(this[S].destroy())}return Promise.all(e)}}function buildHeaders(e){if(Array.isArray(e)){const t={}
for(let s=0;s<e.length;s+=2){t[e[s]]=e[s+1]}return t}return e}function throwIfProxyAuthIsSent(e){const t=e&&Object.keys(e).find(e=>e.toLowerCase()==="proxy-authorization")
if(t){throw new h("Proxy-Authorization should be sent in ProxyAgent constructor")}}e.exports=ProxyAgent}),
76798:(function(e,t,s){const r=s(34589)
const{URLSerializer:n}=s(51900)
const{isValidHeaderName:o}=s(73168)
function urlEquals(e,t,s=false){const r=n(e,s)
const o=n(t,s)
return r===o}function getFieldValues(e){r(e!==null)
const t=[]
for(let s of e.split(",")){s=s.trim()
if(o(s)){t.push(s)}}return t}e.exports={urlEquals:urlEquals,getFieldValues:getFieldValues}}),
76862:(function(e,t,s){const{Readable:r,Duplex:n,PassThrough:o}=s(57075)
const i=s(34589)
const{AsyncResource:a}=s(16698)
const{InvalidArgumentError:c,InvalidReturnValueError:l,RequestAbortedError:h}=s(68707)
const u=s(3440)
const{addSignal:d,removeSignal:f}=s(80158)
function noop(){}const p=Symbol("resume")
class PipelineRequest extends r{constructor(){super({autoDestroy:true})
this[p]=null}_read(){const{[p]:e}=this
if(e){this[p]=null
e()}}_destroy(e,t){this._read()
t(e)}}class PipelineResponse extends r{constructor(e){super({autoDestroy:true})
this[p]=e}_read(){this[p]()}_destroy(e,t){if(!e&&!this._readableState.endEmitted){e=new h}t(e)}}class PipelineHandler extends a{constructor(e,t){if(!e||typeof e!=="object"){throw new c("invalid opts")}if(typeof t!=="function"){throw new c("invalid handler")}const{signal:s,method:r,opaque:o,onInfo:i,responseHeaders:a}=e
if(s&&typeof s.on!=="function"&&typeof s.addEventListener!=="function"){throw new c("signal must be an EventEmitter or EventTarget")}if(r==="CONNECT"){throw new c("invalid method")}if(i&&typeof i!=="function"){throw new c("invalid onInfo callback")}super("UNDICI_PIPELINE")
this.opaque=o||null
this.responseHeaders=a||null
this.handler=t
this.abort=null
this.context=null
this.onInfo=i||null
this.req=(new PipelineRequest).on("error",noop)
this.ret=new n({readableObjectMode:e.objectMode,autoDestroy:true,read:()=>{const{body:e}=this
if(e?.resume){e.resume()}},write:(e,t,s)=>{const{req:r}=this
if(r.push(e,t)||r._readableState.destroyed){s()}else{r[p]=s}},destroy:(e,t)=>{const{body:s,req:r,res:n,ret:o,abort:i}=this
if(!e&&!o._readableState.endEmitted){e=new h}if(i&&e){i()}u.destroy(s,e)
u.destroy(r,e)
u.destroy(n,e)
f(this)
t(e)}}).on("prefinish",()=>{const{req:e}=this
e.push(null)})
this.res=null
d(this,s)}onConnect(e,t){const{res:s}=this
if(this.reason){e(this.reason)
return}i(!s,"pipeline cannot be retried")
this.abort=e
this.context=t}onHeaders(e,t,s){const{opaque:r,handler:n,context:o}=this
if(e<200){if(this.onInfo){const s=this.responseHeaders==="raw"?u.parseRawHeaders(t):u.parseHeaders(t)
this.onInfo({statusCode:e,headers:s})}return}this.res=new PipelineResponse(s)
let i
try{this.handler=null
const s=this.responseHeaders==="raw"?u.parseRawHeaders(t):u.parseHeaders(t)
i=this.runInAsyncScope(n,null,{statusCode:e,headers:s,opaque:r,body:this.res,context:o})}catch(e){this.res.on("error",noop)
throw e}if(!i||typeof i.on!=="function"){throw new l("expected Readable")}i.on("data",e=>{const{ret:t,body:s}=this
if(!t.push(e)&&s.pause){s.pause()}}).on("error",e=>{const{ret:t}=this
u.destroy(t,e)}).on("end",()=>{const{ret:e}=this
e.push(null)}).on("close",()=>{const{ret:e}=this
if(!e._readableState.ended){u.destroy(e,new h)}})
this.body=i}onData(e){const{res:t}=this
return t.push(e)}onComplete(e){const{res:t}=this
t.push(null)}onError(e){const{ret:t}=this
this.handler=null
u.destroy(t,e)}}function pipeline(e,t){try{const s=new PipelineHandler(e,t)
this.dispatch({...e,body:s.req},s)
return s.ret}catch(e){return(new o).destroy(e)}}e.exports=pipeline}),
79061:(function(e,t,s){const{parseSetCookie:r}=s(11978)
const{stringify:n}=s(57797)
const{webidl:o}=s(47879)
const{Headers:i}=s(60660)
const a=o.brandCheckMultiple([i,globalThis.Headers].filter(Boolean))
function getCookies(e){o.argumentLengthCheck(arguments,1,"getCookies")
a(e)
const t=e.get("cookie")
const s={__proto__:null}
if(!t){return s}for(const e of t.split(";")){const[t,...r]=e.split("=")
s[t.trim()]=r.join("=")}return s}function deleteCookie(e,t,s){a(e)
const r="deleteCookie"
o.argumentLengthCheck(arguments,2,r)
t=o.converters.DOMString(t,r,"name")
s=o.converters.DeleteCookieAttributes(s)
setCookie(e,{name:t,value:"",expires:new Date(0),...s})}function getSetCookies(e){o.argumentLengthCheck(arguments,1,"getSetCookies")
a(e)
const t=e.getSetCookie()
if(!t){return[]}return t.map(e=>r(e))}function parseCookie(e){e=o.converters.DOMString(e)
return r(e)}function setCookie(e,t){o.argumentLengthCheck(arguments,2,"setCookie")
a(e)
t=o.converters.Cookie(t)
const s=n(t)
if(s){e.append("set-cookie",s,true)}}o.converters.DeleteCookieAttributes=o.dictionaryConverter([{converter:o.nullableConverter(o.converters.DOMString),key:"path",defaultValue:()=>null},{converter:o.nullableConverter(o.converters.DOMString),key:"domain",defaultValue:()=>null}])
o.converters.Cookie=o.dictionaryConverter([{converter:o.converters.DOMString,key:"name"},{converter:o.converters.DOMString,key:"value"},{converter:o.nullableConverter(e=>{if(typeof e==="number"){return o.converters["unsigned long long"](e)}return new Date(e)}),key:"expires",defaultValue:()=>null},{converter:o.nullableConverter(o.converters["long long"]),key:"maxAge",defaultValue:()=>null},{converter:o.nullableConverter(o.converters.DOMString),key:"domain",defaultValue:()=>null},{converter:o.nullableConverter(o.converters.DOMString),key:"path",defaultValue:()=>null},{converter:o.nullableConverter(o.converters.boolean),key:"secure",defaultValue:()=>null},{converter:o.nullableConverter(o.converters.boolean),key:"httpOnly",defaultValue:()=>null},{converter:o.converters.USVString,key:"sameSite",allowedValues:["Strict","Lax","None"]},{converter:o.sequenceConverter(o.converters.DOMString),key:"unparsed",defaultValue:()=>[]}])
e.exports={getCookies:getCookies,deleteCookie:deleteCookie,getSetCookies:getSetCookies,setCookie:setCookie,parseCookie:parseCookie}}),
80158:(function(e,t,s){const{addAbortListener:r}=s(3440)
const{RequestAbortedError:n}=s(68707)
const o=Symbol("kListener")
const i=Symbol("kSignal")
function abort(e){if(e.abort){e.abort(e[i]?.reason)}else{e.reason=e[i]?.reason??new n}removeSignal(e)}function addSignal(e,t){e.reason=null
e[i]=null
e[o]=null
if(!t){return}if(t.aborted){abort(e)
return}e[i]=t
e[o]=()=>{abort(e)}
r(e[i],e[o])}function removeSignal(e){if(!e[i]){return}if("removeEventListener"in e[i]){e[i].removeEventListener("abort",e[o])}else{e[i].removeListener("abort",e[o])}e[i]=null
e[o]=null}e.exports={addSignal:addSignal,removeSignal:removeSignal}}),
87223:(function(e,t,s){const{URL:r}=s(73136)
let n
const o=s(21841)
const{InvalidArgumentError:i}=s(68707)
const{Socks5Client:a,STATES:c}=s(18082)
const{kDispatch:l,kClose:h,kDestroy:u}=s(36443)
const d=s(30628)
const f=s(59136)
const{debuglog:p}=s(57975)
const y=p("undici:socks5-proxy")
const m=Symbol("proxy url")
const g=Symbol("proxy headers")
const b=Symbol("proxy auth")
const S=Symbol("proxy protocol")
const C=Symbol("pools")
const w=Symbol("connector")
const k=Symbol("request tls settings")
let E=false
class Socks5ProxyAgent extends o{constructor(e,t={}){super()
if(!E){process.emitWarning("SOCKS5 proxy support is experimental and subject to change","ExperimentalWarning")
E=true}if(!e){throw new i("Proxy URL is mandatory")}const s=typeof e==="string"?new r(e):e
if(s.protocol!=="socks5:"&&s.protocol!=="socks:"){throw new i("Proxy URL must use socks5:// or socks:// protocol")}this[m]=s
this[g]=t.headers||{}
this[S]=t.proxyTls?"https:":"http:"
this[k]=t.requestTls
this[b]={username:t.username||(s.username?decodeURIComponent(s.username):null),password:t.password||(s.password?decodeURIComponent(s.password):null)}
this[w]=t.connect||f({...t.proxyTls,servername:t.proxyTls?.servername||s.hostname})
this[C]=new Map}async createSocks5Connection(e,t){const s=this[m].hostname
const r=parseInt(this[m].port)||1080
y("creating SOCKS5 connection to",s,r)
const n=await new Promise((e,t)=>{this[w]({hostname:s,host:s,port:r,protocol:this[S]},(s,r)=>{if(s){t(s)}else{e(r)}})})
const o=new a(n,this[b])
o.on("error",e=>{y("SOCKS5 error:",e)
n.destroy()})
await o.handshake()
await new Promise((e,t)=>{const s=setTimeout(()=>{t(new Error("SOCKS5 authentication timeout"))},5e3)
const onAuthenticated=()=>{clearTimeout(s)
o.removeListener("error",onError)
e()}
const onError=e=>{clearTimeout(s)
o.removeListener("authenticated",onAuthenticated)
t(e)}
if(o.state===c.AUTHENTICATED){clearTimeout(s)
e()}else{o.once("authenticated",onAuthenticated)
o.once("error",onError)}})
await o.connect(e,t)
await new Promise((s,r)=>{const n=setTimeout(()=>{r(new Error("SOCKS5 connection timeout"))},5e3)
const onConnected=r=>{y("SOCKS5 tunnel established to",e,t,"via",r)
clearTimeout(n)
o.removeListener("error",onError)
s()}
const onError=e=>{clearTimeout(n)
o.removeListener("connected",onConnected)
r(e)}
o.once("connected",onConnected)
o.once("error",onError)})
return n}[l](e,t){const{origin:o}=e
y("dispatching request to",o,"via SOCKS5")
try{const i=String(o)
let a=this[C].get(i)
if(!a||a.destroyed||a.closed){a=new d(o,{pipelining:e.pipelining,connections:e.connections,connect:async(e,t)=>{try{const e=new r(o)
const i=e.hostname
const a=parseInt(e.port)||(e.protocol==="https:"?443:80)
y("establishing SOCKS5 connection to",i,a)
const c=await this.createSocks5Connection(i,a)
let l=c
if(e.protocol==="https:"){if(!n){n=s(41692)}y("upgrading to TLS")
l=n.connect({...this[k],socket:c,servername:this[k]?.servername||i})
await new Promise((e,t)=>{l.once("secureConnect",e)
l.once("error",t)})}t(null,l)}catch(e){y("SOCKS5 connection error:",e)
t(e)}}})
this[C].set(i,a)}return a[l](e,t)}catch(e){y("dispatch error:",e)
if(typeof t.onResponseError==="function"){t.onResponseError(null,e)
return false}else if(typeof t.onError==="function"){t.onError(e)
return false}else{throw e}}}async[h](){const e=[]
for(const t of this[C].values()){e.push(t.close())}this[C].clear()
await Promise.all(e)}async[u](e){const t=[]
for(const s of this[C].values()){t.push(s.destroy(e))}this[C].clear()
await Promise.all(t)}}e.exports=Socks5ProxyAgent}),
88060:(function(e,t,s){const{InvalidArgumentError:r,RequestAbortedError:n}=s(68707)
const o=s(58155)
class DumpHandler extends o{#t=1024*1024
#tt=false
#r=0
aborted=false
reason=false
constructor({maxSize:e,signal:t},s){if(e!=null&&(!Number.isFinite(e)||e<1)){throw new r("maxSize must be a number greater than 0")}super(s)
this.#t=e??this.#t}#st(e){this.aborted=true
this.reason=e}onRequestStart(e,t){e.abort=this.#st.bind(this)
return super.onRequestStart(e,t)}onResponseStart(e,t,s,r){const o=s["content-length"]
if(o!=null&&o>this.#t){throw new n(`Response size (${o}) larger than maxSize (${this.#t})`)}if(this.aborted===true){return true}return super.onResponseStart(e,t,s,r)}onResponseError(e,t){super.onResponseError(e,this.aborted===true?this.reason??t??new n:t)}onResponseData(e,t){this.#r=this.#r+t.length
if(this.#r>this.#t){throw new n(`Response size (${this.#r}) larger than maxSize (${this.#t})`)}if(this.#r===this.#t){this.#tt=true}return true}onResponseEnd(e,t){if(this.aborted===true){super.onResponseError(e,this.reason??new n)
return}super.onResponseEnd(e,this.#tt?{}:t)}}function createDumpInterceptor({maxSize:e}={maxSize:1024*1024}){return t=>function Intercept(s,r){const{dumpMaxSize:n=e}=s
const o=new DumpHandler({maxSize:n,signal:s.signal},r)
return t(s,o)}}e.exports=createDumpInterceptor}),
89634:(function(e,t,s){const r=s(34589)
const{kConstruct:n}=s(36443)
const{urlEquals:o,getFieldValues:i}=s(76798)
const{kEnumerableProperty:a,isDisturbed:c}=s(3440)
const{webidl:l}=s(47879)
const{cloneResponse:h,fromInnerResponse:u,getResponseState:d}=s(99051)
const{Request:f,fromInnerRequest:p,getRequestState:y}=s(9967)
const{fetching:m}=s(54398)
const{urlIsHttpHttpsScheme:g,readAllBytes:b}=s(73168)
const{createDeferredPromise:S}=s(56436)
class Cache{#wt
constructor(){if(arguments[0]!==n){l.illegalConstructor()}l.util.markAsUncloneable(this)
this.#wt=arguments[1]}async match(e,t={}){l.brandCheck(this,Cache)
const s="Cache.match"
l.argumentLengthCheck(arguments,1,s)
e=l.converters.RequestInfo(e)
t=l.converters.CacheQueryOptions(t,s,"options")
const r=this.#kt(e,t,1)
if(r.length===0){return}return r[0]}async matchAll(e=undefined,t={}){l.brandCheck(this,Cache)
const s="Cache.matchAll"
if(e!==undefined)e=l.converters.RequestInfo(e)
t=l.converters.CacheQueryOptions(t,s,"options")
return this.#kt(e,t)}async add(e){l.brandCheck(this,Cache)
const t="Cache.add"
l.argumentLengthCheck(arguments,1,t)
e=l.converters.RequestInfo(e)
const s=[e]
const r=this.addAll(s)
return await r}async addAll(e){l.brandCheck(this,Cache)
const t="Cache.addAll"
l.argumentLengthCheck(arguments,1,t)
const s=[]
const r=[]
for(let s of e){if(s===undefined){throw l.errors.conversionFailed({prefix:t,argument:"Argument 1",types:["undefined is not allowed"]})}s=l.converters.RequestInfo(s)
if(typeof s==="string"){continue}const e=y(s)
if(!g(e.url)||e.method!=="GET"){throw l.errors.exception({header:t,message:"Expected http/s scheme when method is not GET."})}}const n=[]
for(const o of e){const e=y(new f(o))
if(!g(e.url)){throw l.errors.exception({header:t,message:"Expected http/s scheme."})}e.initiator="fetch"
e.destination="subresource"
r.push(e)
const a=S()
n.push(m({request:e,processResponse(e){if(e.type==="error"||e.status===206||e.status<200||e.status>299){a.reject(l.errors.exception({header:"Cache.addAll",message:"Received an invalid status code or the request failed."}))}else if(e.headersList.contains("vary")){const t=i(e.headersList.get("vary"))
for(const e of t){if(e==="*"){a.reject(l.errors.exception({header:"Cache.addAll",message:"invalid vary field value"}))
for(const e of n){e.abort()}return}}}},processResponseEndOfBody(e){if(e.aborted){a.reject(new DOMException("aborted","AbortError"))
return}a.resolve(e)}}))
s.push(a.promise)}const o=Promise.all(s)
const a=await o
const c=[]
let h=0
for(const e of a){const t={type:"put",request:r[h],response:e}
c.push(t)
h++}const u=S()
let d=null
try{this.#Et(c)}catch(e){d=e}queueMicrotask(()=>{if(d===null){u.resolve(undefined)}else{u.reject(d)}})
return u.promise}async put(e,t){l.brandCheck(this,Cache)
const s="Cache.put"
l.argumentLengthCheck(arguments,2,s)
e=l.converters.RequestInfo(e)
t=l.converters.Response(t,s,"response")
let r=null
if(l.is.Request(e)){r=y(e)}else{r=y(new f(e))}if(!g(r.url)||r.method!=="GET"){throw l.errors.exception({header:s,message:"Expected an http/s scheme when method is not GET"})}const n=d(t)
if(n.status===206){throw l.errors.exception({header:s,message:"Got 206 status"})}if(n.headersList.contains("vary")){const e=i(n.headersList.get("vary"))
for(const t of e){if(t==="*"){throw l.errors.exception({header:s,message:"Got * vary field value"})}}}if(n.body&&(c(n.body.stream)||n.body.stream.locked)){throw l.errors.exception({header:s,message:"Response body is locked or disturbed"})}const o=h(n)
const a=S()
if(n.body!=null){const e=n.body.stream
const t=e.getReader()
b(t,a.resolve,a.reject)}else{a.resolve(undefined)}const u=[]
const p={type:"put",request:r,response:o}
u.push(p)
const m=await a.promise
if(o.body!=null){o.body.source=m}const C=S()
let w=null
try{this.#Et(u)}catch(e){w=e}queueMicrotask(()=>{if(w===null){C.resolve()}else{C.reject(w)}})
return C.promise}async delete(e,t={}){l.brandCheck(this,Cache)
const s="Cache.delete"
l.argumentLengthCheck(arguments,1,s)
e=l.converters.RequestInfo(e)
t=l.converters.CacheQueryOptions(t,s,"options")
let n=null
if(l.is.Request(e)){n=y(e)
if(n.method!=="GET"&&!t.ignoreMethod){return false}}else{r(typeof e==="string")
n=y(new f(e))}const o=[]
const i={type:"delete",request:n,options:t}
o.push(i)
const a=S()
let c=null
let h
try{h=this.#Et(o)}catch(e){c=e}queueMicrotask(()=>{if(c===null){a.resolve(!!h?.length)}else{a.reject(c)}})
return a.promise}async keys(e=undefined,t={}){l.brandCheck(this,Cache)
const s="Cache.keys"
if(e!==undefined)e=l.converters.RequestInfo(e)
t=l.converters.CacheQueryOptions(t,s,"options")
let r=null
if(e!==undefined){if(l.is.Request(e)){r=y(e)
if(r.method!=="GET"&&!t.ignoreMethod){return[]}}else if(typeof e==="string"){r=y(new f(e))}}const n=S()
const o=[]
if(e===undefined){for(const e of this.#wt){o.push(e[0])}}else{const e=this.#vt(r,t)
for(const t of e){o.push(t[0])}}queueMicrotask(()=>{const e=[]
for(const t of o){const s=p(t,undefined,(new AbortController).signal,"immutable")
e.push(s)}n.resolve(Object.freeze(e))})
return n.promise}#Et(e){const t=this.#wt
const s=[...t]
const n=[]
const o=[]
try{for(const s of e){if(s.type!=="delete"&&s.type!=="put"){throw l.errors.exception({header:"Cache.#batchCacheOperations",message:'operation type does not match "delete" or "put"'})}if(s.type==="delete"&&s.response!=null){throw l.errors.exception({header:"Cache.#batchCacheOperations",message:"delete operation should not have an associated response"})}if(this.#vt(s.request,s.options,n).length){throw new DOMException("???","InvalidStateError")}let e
if(s.type==="delete"){e=this.#vt(s.request,s.options)
if(e.length===0){return[]}for(const s of e){const e=t.indexOf(s)
r(e!==-1)
t.splice(e,1)}}else if(s.type==="put"){if(s.response==null){throw l.errors.exception({header:"Cache.#batchCacheOperations",message:"put operation should have an associated response"})}const o=s.request
if(!g(o.url)){throw l.errors.exception({header:"Cache.#batchCacheOperations",message:"expected http or https scheme"})}if(o.method!=="GET"){throw l.errors.exception({header:"Cache.#batchCacheOperations",message:"not get method"})}if(s.options!=null){throw l.errors.exception({header:"Cache.#batchCacheOperations",message:"options must not be defined"})}e=this.#vt(s.request)
for(const s of e){const e=t.indexOf(s)
r(e!==-1)
t.splice(e,1)}t.push([s.request,s.response])
n.push([s.request,s.response])}o.push([s.request,s.response])}return o}catch(e){this.#wt.length=0
this.#wt=s
throw e}}#vt(e,t,s){const r=[]
const n=s??this.#wt
for(const s of n){const[n,o]=s
if(this.#Rt(e,n,o,t)){r.push(s)}}return r}#Rt(e,t,s=null,r){const n=new URL(e.url)
const a=new URL(t.url)
if(r?.ignoreSearch){a.search=""
n.search=""}if(!o(n,a,true)){return false}if(s==null||r?.ignoreVary||!s.headersList.contains("vary")){return true}const c=i(s.headersList.get("vary"))
for(const s of c){if(s==="*"){return false}const r=t.headersList.get(s)
const n=e.headersList.get(s)
if(r!==n){return false}}return true}#kt(e,t,s=Infinity){let r=null
if(e!==undefined){if(l.is.Request(e)){r=y(e)
if(r.method!=="GET"&&!t.ignoreMethod){return[]}}else if(typeof e==="string"){r=y(new f(e))}}const n=[]
if(e===undefined){for(const e of this.#wt){n.push(e[1])}}else{const e=this.#vt(r,t)
for(const t of e){n.push(t[1])}}const o=[]
for(const e of n){const t=u(h(e),"immutable")
o.push(t)
if(o.length>=s){break}}return Object.freeze(o)}}Object.defineProperties(Cache.prototype,{[Symbol.toStringTag]:{value:"Cache",configurable:true},match:a,matchAll:a,add:a,addAll:a,put:a,delete:a,keys:a})
const C=[{key:"ignoreSearch",converter:l.converters.boolean,defaultValue:()=>false},{key:"ignoreMethod",converter:l.converters.boolean,defaultValue:()=>false},{key:"ignoreVary",converter:l.converters.boolean,defaultValue:()=>false}]
l.converters.CacheQueryOptions=l.dictionaryConverter(C)
l.converters.MultiCacheQueryOptions=l.dictionaryConverter([...C,{key:"cacheName",converter:l.converters.DOMString}])
l.converters.Response=l.interfaceConverter(l.is.Response,"Response")
l.converters["sequence<RequestInfo>"]=l.sequenceConverter(l.converters.RequestInfo)
e.exports={Cache:Cache}}),
91117:(function(e){e.exports={kAgent:Symbol("agent"),kOptions:Symbol("options"),kFactory:Symbol("factory"),kDispatches:Symbol("dispatches"),kDispatchKey:Symbol("dispatch key"),kDefaultHeaders:Symbol("default headers"),kDefaultTrailers:Symbol("default trailers"),kContentLength:Symbol("content length"),kMockAgent:Symbol("mock agent"),kMockAgentSet:Symbol("mock agent set"),kMockAgentGet:Symbol("mock agent get"),kMockDispatch:Symbol("mock dispatch"),kClose:Symbol("close"),kOriginalClose:Symbol("original agent close"),kOriginalDispatch:Symbol("original dispatch"),kOrigin:Symbol("origin"),kIsMockActive:Symbol("is mock active"),kNetConnect:Symbol("net connect"),kGetNetConnect:Symbol("get net connect"),kConnected:Symbol("connected"),kIgnoreTrailingSlash:Symbol("ignore trailing slash"),kMockAgentMockCallHistoryInstance:Symbol("mock agent mock call history name"),kMockAgentRegisterCallHistory:Symbol("mock agent register mock call history"),kMockAgentAddCallHistoryLog:Symbol("mock agent add call history log"),kMockAgentIsCallHistoryEnabled:Symbol("mock agent is call history enabled"),kMockAgentAcceptsNonStandardSearchParameters:Symbol("mock agent accepts non standard search parameters"),kMockCallHistoryAddLog:Symbol("mock call history add log"),kTotalDispatchCount:Symbol("total dispatch count")}}),
92026:(function(e,t,s){const r=s(17816)
e.exports=e=>t=>function retryInterceptor(s,n){return t(s,new r({...s,retryOptions:{...e,...s.retryOptions}},{handler:n,dispatch:t}))}}),
94004:(function(e,t,s){const{promisify:r}=s(57975)
const n=s(30628)
const{buildMockDispatch:o}=s(53397)
const{kDispatches:i,kMockAgent:a,kClose:c,kOriginalClose:l,kOrigin:h,kOriginalDispatch:u,kConnected:d,kIgnoreTrailingSlash:f}=s(91117)
const{MockInterceptor:p}=s(31511)
const y=s(36443)
const{InvalidArgumentError:m}=s(68707)
class MockPool extends n{constructor(e,t){if(!t||!t.agent||typeof t.agent.dispatch!=="function"){throw new m("Argument opts.agent must implement Agent")}super(e,t)
this[a]=t.agent
this[h]=e
this[f]=t.ignoreTrailingSlash??false
this[i]=[]
this[d]=1
this[u]=this.dispatch
this[l]=this.close.bind(this)
this.dispatch=o.call(this)
this.close=this[c]}get[y.kConnected](){return this[d]}intercept(e){return new p(e&&{ignoreTrailingSlash:this[f],...e},this[i])}cleanMocks(){this[i]=[]}async[c](){await r(this[l])()
this[d]=0
this[a][y.kClients].delete(this[h])}}e.exports=MockPool}),
94811:(function(e){function isValidLastEventId(e){return e.indexOf("\0")===-1}function isASCIINumber(e){if(e.length===0)return false
for(let t=0;t<e.length;t++){if(e.charCodeAt(t)<48||e.charCodeAt(t)>57)return false}return true}e.exports={isValidLastEventId:isValidLastEventId,isASCIINumber:isASCIINumber}})}
