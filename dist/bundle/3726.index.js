"use strict";Object.assign(exports,{"id":3726,"ids":[3726]});exports.modules={
3264:(function(e,t,s){const{runtimeFeatures:r}=s(313)
const{maxUnsigned16Bit:n,opcodes:o}=s(20736)
const i=8*1024
let a=null
let c=i
const l=r.has("crypto")?s(77598).randomFillSync:function randomFillSync(e,t,s){for(let t=0;t<e.length;++t){e[t]=Math.random()*255|0}return e}
function generateMask(){if(c===i){c=0
l(a??=Buffer.allocUnsafeSlow(i),0,i)}return[a[c++],a[c++],a[c++],a[c++]]}class WebsocketFrameSend{constructor(e){this.frameData=e}createFrame(e){const t=this.frameData
const s=generateMask()
const r=t?.byteLength??0
let o=r
let i=6
if(r>n){i+=8
o=127}else if(r>125){i+=2
o=126}const a=Buffer.allocUnsafe(r+i)
a[0]=a[1]=0
a[0]|=128
a[0]=(a[0]&240)+e
a[i-4]=s[0]
a[i-3]=s[1]
a[i-2]=s[2]
a[i-1]=s[3]
a[1]=o
if(o===126){a.writeUInt16BE(r,2)}else if(o===127){a[2]=a[3]=0
a.writeUIntBE(r,4,6)}a[1]|=128
for(let e=0;e<r;++e){a[i+e]=t[e]^s[e&3]}return a}static createFastTextFrame(e){const t=generateMask()
const s=e.length
for(let r=0;r<s;++r){e[r]^=t[r&3]}let r=s
let i=6
if(s>n){i+=8
r=127}else if(s>125){i+=2
r=126}const a=Buffer.allocUnsafeSlow(i)
a[0]=128|o.TEXT
a[1]=r|128
a[i-4]=t[0]
a[i-3]=t[1]
a[i-2]=t[2]
a[i-1]=t[3]
if(r===126){a.writeUInt16BE(s,2)}else if(r===127){a[2]=a[3]=0
a.writeUIntBE(s,4,6)}return[a,e]}}e.exports={WebsocketFrameSend:WebsocketFrameSend,generateMask:generateMask}}),
9967:(function(e,t,s){const{extractBody:r,mixinBody:n,cloneBody:o,bodyUnusable:i}=s(84492)
const{Headers:a,fill:c,HeadersList:l,setHeadersGuard:u,getHeadersGuard:d,setHeadersList:h,getHeadersList:f}=s(60660)
const p=s(3440)
const g=s(57975)
const{isValidHTTPToken:m,sameOrigin:y,environmentSettingsObject:b}=s(73168)
const{forbiddenMethodsSet:v,corsSafeListedMethodsSet:k,referrerPolicy:S,requestRedirect:w,requestMode:C,requestCredentials:R,requestCache:E,requestDuplex:L}=s(4495)
const{kEnumerableProperty:T,normalizedMethodRecordsBase:O,normalizedMethodRecords:x}=p
const{webidl:I}=s(47879)
const{URLSerializer:q}=s(51900)
const{kConstruct:P}=s(36443)
const A=s(34589)
const{getMaxListeners:M,setMaxListeners:N,defaultMaxListeners:D}=s(78474)
const B=Symbol("abortController")
const H=new FinalizationRegistry(({signal:e,abort:t})=>{e.removeEventListener("abort",t)})
const F=new WeakMap
let U
try{U=M((new AbortController).signal)>0}catch{U=false}function buildAbort(e){return abort
function abort(){const t=e.deref()
if(t!==undefined){H.unregister(abort)
this.removeEventListener("abort",abort)
t.abort(this.reason)
const e=F.get(t.signal)
if(e!==undefined){if(e.size!==0){for(const t of e){const e=t.deref()
if(e!==undefined){e.abort(this.reason)}}e.clear()}F.delete(t.signal)}}}}let W=false
class Request{#s
#r
#n
#o
constructor(e,t=undefined){I.util.markAsUncloneable(this)
if(e===P){return}const s="Request constructor"
I.argumentLengthCheck(arguments,1,s)
e=I.converters.RequestInfo(e)
t=I.converters.RequestInit(t)
let n=null
let o=null
const d=b.settingsObject.baseUrl
let g=null
if(typeof e==="string"){this.#r=t.dispatcher
let s
try{s=new URL(e,d)}catch(t){throw new TypeError("Failed to parse URL from "+e,{cause:t})}if(s.username||s.password){throw new TypeError("Request cannot be constructed from a URL that includes credentials: "+e)}n=makeRequest({urlList:[s]})
o="cors"}else{A(I.is.Request(e))
n=e.#o
g=e.#s
this.#r=t.dispatcher||e.#r}const S=b.settingsObject.origin
let w="client"
if(n.window?.constructor?.name==="EnvironmentSettingsObject"&&y(n.window,S)){w=n.window}if(t.window!=null){throw new TypeError(`'window' option '${w}' must be null`)}if("window"in t){w="no-window"}n=makeRequest({method:n.method,headersList:n.headersList,unsafeRequest:n.unsafeRequest,client:b.settingsObject,window:w,priority:n.priority,origin:n.origin,referrer:n.referrer,referrerPolicy:n.referrerPolicy,mode:n.mode,credentials:n.credentials,cache:n.cache,redirect:n.redirect,integrity:n.integrity,keepalive:n.keepalive,reloadNavigation:n.reloadNavigation,historyNavigation:n.historyNavigation,urlList:[...n.urlList]})
const C=Object.keys(t).length!==0
if(C){if(n.mode==="navigate"){n.mode="same-origin"}n.reloadNavigation=false
n.historyNavigation=false
n.origin="client"
n.referrer="client"
n.referrerPolicy=""
n.url=n.urlList[n.urlList.length-1]
n.urlList=[n.url]}if(t.referrer!==undefined){const e=t.referrer
if(e===""){n.referrer="no-referrer"}else{let t
try{t=new URL(e,d)}catch(t){throw new TypeError(`Referrer "${e}" is not a valid URL.`,{cause:t})}if(t.protocol==="about:"&&t.hostname==="client"||S&&!y(t,b.settingsObject.baseUrl)){n.referrer="client"}else{n.referrer=t}}}if(t.referrerPolicy!==undefined){n.referrerPolicy=t.referrerPolicy}let R
if(t.mode!==undefined){R=t.mode}else{R=o}if(R==="navigate"){throw I.errors.exception({header:"Request constructor",message:"invalid request mode navigate."})}if(R!=null){n.mode=R}if(t.credentials!==undefined){n.credentials=t.credentials}if(t.cache!==undefined){n.cache=t.cache}if(n.cache==="only-if-cached"&&n.mode!=="same-origin"){throw new TypeError("'only-if-cached' can be set only with 'same-origin' mode")}if(t.redirect!==undefined){n.redirect=t.redirect}if(t.integrity!=null){n.integrity=String(t.integrity)}if(t.keepalive!==undefined){n.keepalive=Boolean(t.keepalive)}if(t.method!==undefined){let e=t.method
const s=x[e]
if(s!==undefined){n.method=s}else{if(!m(e)){throw new TypeError(`'${e}' is not a valid HTTP method.`)}const t=e.toUpperCase()
if(v.has(t)){throw new TypeError(`'${e}' HTTP method is unsupported.`)}e=O[t]??e
n.method=e}if(!W&&n.method==="patch"){process.emitWarning("Using `patch` is highly likely to result in a `405 Method Not Allowed`. `PATCH` is much more likely to succeed.",{code:"UNDICI-FETCH-patch"})
W=true}}if(t.signal!==undefined){g=t.signal}this.#o=n
const E=new AbortController
this.#s=E.signal
if(g!=null){if(g.aborted){E.abort(g.reason)}else{this[B]=E
const e=new WeakRef(E)
const t=buildAbort(e)
if(U&&M(g)===D){N(1500,g)}p.addAbortListener(g,t)
H.register(E,{signal:g,abort:t},t)}}this.#n=new a(P)
h(this.#n,n.headersList)
u(this.#n,"request")
if(R==="no-cors"){if(!k.has(n.method)){throw new TypeError(`'${n.method} is unsupported in no-cors mode.`)}u(this.#n,"request-no-cors")}if(C){const e=f(this.#n)
const s=t.headers!==undefined?t.headers:new l(e)
e.clear()
if(s instanceof l){for(const{name:t,value:r}of s.rawValues()){e.append(t,r,false)}e.cookies=s.cookies}else{c(this.#n,s)}}const L=I.is.Request(e)?e.#o.body:null
if((t.body!=null||L!=null)&&(n.method==="GET"||n.method==="HEAD")){throw new TypeError("Request with GET/HEAD method cannot have body.")}let T=null
if(t.body!=null){const[e,s]=r(t.body,n.keepalive)
T=e
if(s&&!f(this.#n).contains("content-type",true)){this.#n.append("content-type",s,true)}}const q=T??L
if(q!=null&&q.source==null){if(T!=null&&t.duplex==null){throw new TypeError("RequestInit: duplex option is required when sending a body.")}if(n.mode!=="same-origin"&&n.mode!=="cors"){throw new TypeError('If request is made from ReadableStream, mode should be "same-origin" or "cors"')}n.useCORSPreflightFlag=true}let F=q
if(T==null&&L!=null){if(i(e.#o)){throw new TypeError("Cannot construct a Request with a Request object that has already been used.")}const t=new TransformStream
L.stream.pipeThrough(t)
F={source:L.source,length:L.length,stream:t.readable}}this.#o.body=F}get method(){I.brandCheck(this,Request)
return this.#o.method}get url(){I.brandCheck(this,Request)
return q(this.#o.url)}get headers(){I.brandCheck(this,Request)
return this.#n}get destination(){I.brandCheck(this,Request)
return this.#o.destination}get referrer(){I.brandCheck(this,Request)
if(this.#o.referrer==="no-referrer"){return""}if(this.#o.referrer==="client"){return"about:client"}return this.#o.referrer.toString()}get referrerPolicy(){I.brandCheck(this,Request)
return this.#o.referrerPolicy}get mode(){I.brandCheck(this,Request)
return this.#o.mode}get credentials(){I.brandCheck(this,Request)
return this.#o.credentials}get cache(){I.brandCheck(this,Request)
return this.#o.cache}get redirect(){I.brandCheck(this,Request)
return this.#o.redirect}get integrity(){I.brandCheck(this,Request)
return this.#o.integrity}get keepalive(){I.brandCheck(this,Request)
return this.#o.keepalive}get isReloadNavigation(){I.brandCheck(this,Request)
return this.#o.reloadNavigation}get isHistoryNavigation(){I.brandCheck(this,Request)
return this.#o.historyNavigation}get signal(){I.brandCheck(this,Request)
return this.#s}get body(){I.brandCheck(this,Request)
return this.#o.body?this.#o.body.stream:null}get bodyUsed(){I.brandCheck(this,Request)
return!!this.#o.body&&p.isDisturbed(this.#o.body.stream)}get duplex(){I.brandCheck(this,Request)
return"half"}clone(){I.brandCheck(this,Request)
if(i(this.#o)){throw new TypeError("unusable")}const e=cloneRequest(this.#o)
const t=new AbortController
if(this.signal.aborted){t.abort(this.signal.reason)}else{let e=F.get(this.signal)
if(e===undefined){e=new Set
F.set(this.signal,e)}const s=new WeakRef(t)
e.add(s)
p.addAbortListener(t.signal,buildAbort(s))}return fromInnerRequest(e,this.#r,t.signal,d(this.#n))}[g.inspect.custom](e,t){if(t.depth===null){t.depth=2}t.colors??=true
const s={method:this.method,url:this.url,headers:this.headers,destination:this.destination,referrer:this.referrer,referrerPolicy:this.referrerPolicy,mode:this.mode,credentials:this.credentials,cache:this.cache,redirect:this.redirect,integrity:this.integrity,keepalive:this.keepalive,isReloadNavigation:this.isReloadNavigation,isHistoryNavigation:this.isHistoryNavigation,signal:this.signal}
return`Request ${g.formatWithOptions(t,s)}`}static setRequestSignal(e,t){e.#s=t
return e}static getRequestDispatcher(e){return e.#r}static setRequestDispatcher(e,t){e.#r=t}static setRequestHeaders(e,t){e.#n=t}static getRequestState(e){return e.#o}static setRequestState(e,t){e.#o=t}}const{setRequestSignal:V,getRequestDispatcher:z,setRequestDispatcher:G,setRequestHeaders:_,getRequestState:j,setRequestState:$}=Request
Reflect.deleteProperty(Request,"setRequestSignal")
Reflect.deleteProperty(Request,"getRequestDispatcher")
Reflect.deleteProperty(Request,"setRequestDispatcher")
Reflect.deleteProperty(Request,"setRequestHeaders")
Reflect.deleteProperty(Request,"getRequestState")
Reflect.deleteProperty(Request,"setRequestState")
n(Request,j)
function makeRequest(e){return{method:e.method??"GET",localURLsOnly:e.localURLsOnly??false,unsafeRequest:e.unsafeRequest??false,body:e.body??null,client:e.client??null,reservedClient:e.reservedClient??null,replacesClientId:e.replacesClientId??"",window:e.window??"client",keepalive:e.keepalive??false,serviceWorkers:e.serviceWorkers??"all",initiator:e.initiator??"",destination:e.destination??"",priority:e.priority??null,origin:e.origin??"client",policyContainer:e.policyContainer??"client",referrer:e.referrer??"client",referrerPolicy:e.referrerPolicy??"",mode:e.mode??"no-cors",useCORSPreflightFlag:e.useCORSPreflightFlag??false,credentials:e.credentials??"same-origin",useCredentials:e.useCredentials??false,cache:e.cache??"default",redirect:e.redirect??"follow",integrity:e.integrity??"",cryptoGraphicsNonceMetadata:e.cryptoGraphicsNonceMetadata??"",parserMetadata:e.parserMetadata??"",reloadNavigation:e.reloadNavigation??false,historyNavigation:e.historyNavigation??false,userActivation:e.userActivation??false,taintedOrigin:e.taintedOrigin??false,redirectCount:e.redirectCount??0,responseTainting:e.responseTainting??"basic",preventNoCacheCacheControlHeaderModification:e.preventNoCacheCacheControlHeaderModification??false,done:e.done??false,timingAllowFailed:e.timingAllowFailed??false,useURLCredentials:e.useURLCredentials??undefined,traversableForUserPrompts:e.traversableForUserPrompts??"client",urlList:e.urlList,url:e.urlList[0],headersList:e.headersList?new l(e.headersList):new l}}function cloneRequest(e){const t=makeRequest({...e,body:null})
if(e.body!=null){t.body=o(e.body)}return t}function fromInnerRequest(e,t,s,r){const n=new Request(P)
$(n,e)
G(n,t)
V(n,s)
const o=new a(P)
_(n,o)
h(o,e.headersList)
u(o,r)
return n}Object.defineProperties(Request.prototype,{method:T,url:T,headers:T,redirect:T,clone:T,signal:T,duplex:T,destination:T,body:T,bodyUsed:T,isHistoryNavigation:T,isReloadNavigation:T,keepalive:T,integrity:T,cache:T,credentials:T,attribute:T,referrerPolicy:T,referrer:T,mode:T,[Symbol.toStringTag]:{value:"Request",configurable:true}})
I.is.Request=I.util.MakeTypeAssertion(Request)
I.converters.RequestInfo=function(e){if(typeof e==="string"){return I.converters.USVString(e)}if(I.is.Request(e)){return e}return I.converters.USVString(e)}
I.converters.RequestInit=I.dictionaryConverter([{key:"method",converter:I.converters.ByteString},{key:"headers",converter:I.converters.HeadersInit},{key:"body",converter:I.nullableConverter(I.converters.BodyInit)},{key:"referrer",converter:I.converters.USVString},{key:"referrerPolicy",converter:I.converters.DOMString,allowedValues:S},{key:"mode",converter:I.converters.DOMString,allowedValues:C},{key:"credentials",converter:I.converters.DOMString,allowedValues:R},{key:"cache",converter:I.converters.DOMString,allowedValues:E},{key:"redirect",converter:I.converters.DOMString,allowedValues:w},{key:"integrity",converter:I.converters.DOMString},{key:"keepalive",converter:I.converters.boolean},{key:"signal",converter:I.nullableConverter(e=>I.converters.AbortSignal(e,"RequestInit","signal"))},{key:"window",converter:I.converters.any},{key:"duplex",converter:I.converters.DOMString,allowedValues:L},{key:"dispatcher",converter:I.converters.any},{key:"priority",converter:I.converters.DOMString,allowedValues:["high","low","auto"],defaultValue:()=>"auto"}])
e.exports={Request:Request,makeRequest:makeRequest,fromInnerRequest:fromInnerRequest,cloneRequest:cloneRequest,getRequestDispatcher:z,getRequestState:j}}),
13726:(function(e,t,s){const{isArrayBuffer:r}=s(73429)
const{webidl:n}=s(47879)
const{URLSerializer:o}=s(51900)
const{environmentSettingsObject:i}=s(73168)
const{staticPropertyDescriptors:a,states:c,sentCloseFrameState:l,sendHints:u,opcodes:d}=s(20736)
const{isConnecting:h,isEstablished:f,isClosing:p,isClosed:g,isValidSubprotocol:m,fireEvent:y,utf8Decode:b,toArrayBuffer:v,getURLRecord:k}=s(98625)
const{establishWebSocketConnection:S,closeWebSocketConnection:w,failWebsocketConnection:C}=s(86897)
const{ByteParser:R}=s(81652)
const{kEnumerableProperty:E}=s(3440)
const{getGlobalDispatcher:L}=s(32581)
const{ErrorEvent:T,CloseEvent:O,createFastMessageEvent:x}=s(15188)
const{SendQueue:I}=s(13900)
const{WebsocketFrameSend:q}=s(3264)
const{channels:P}=s(42414)
function getSocketAddress(e){if(typeof e?.address==="function"){return e.address()}if(typeof e?.session?.socket?.address==="function"){return e.session.socket.address()}return null}class WebSocket extends EventTarget{#R={open:null,error:null,close:null,message:null}
#E=0
#L=""
#m=""
#T
#y={onConnectionEstablished:(e,t)=>this.#O(e,t),onMessage:(e,t)=>this.#x(e,t),onParserError:e=>C(this.#y,null,e.message),onParserDrain:()=>this.#I(),onSocketData:e=>{if(!this.#q.write(e)){this.#y.socket.pause()}},onSocketError:e=>{this.#y.readyState=c.CLOSING
if(P.socketError.hasSubscribers){P.socketError.publish(e)}this.#y.socket.destroy()},onSocketClose:()=>this.#P(),onPing:e=>{if(P.ping.hasSubscribers){P.ping.publish({payload:e,websocket:this})}},onPong:e=>{if(P.pong.hasSubscribers){P.pong.publish({payload:e,websocket:this})}},readyState:c.CONNECTING,socket:null,closeState:new Set,controller:null,wasEverConnected:false}
#A
#M
#q
constructor(e,t=[]){super()
n.util.markAsUncloneable(this)
const s="WebSocket constructor"
n.argumentLengthCheck(arguments,1,s)
const r=n.converters["DOMString or sequence<DOMString> or WebSocketInit"](t,s,"options")
e=n.converters.USVString(e)
t=r.protocols
const o=i.settingsObject.baseUrl
const a=k(e,o)
if(typeof t==="string"){t=[t]}if(t.length!==new Set(t.map(e=>e.toLowerCase())).size){throw new DOMException("Invalid Sec-WebSocket-Protocol value","SyntaxError")}if(t.length>0&&!t.every(e=>m(e))){throw new DOMException("Invalid Sec-WebSocket-Protocol value","SyntaxError")}this.#A=new URL(a.href)
const c=i.settingsObject
this.#y.controller=S(a,t,c,this.#y,r)
this.#y.readyState=WebSocket.CONNECTING
this.#M="blob"}close(e=undefined,t=undefined){n.brandCheck(this,WebSocket)
const s="WebSocket.close"
if(e!==undefined){e=n.converters["unsigned short"](e,s,"code",n.attributes.Clamp)}if(t!==undefined){t=n.converters.USVString(t)}e??=null
t??=""
w(this.#y,e,t,true)}send(e){n.brandCheck(this,WebSocket)
const t="WebSocket.send"
n.argumentLengthCheck(arguments,1,t)
e=n.converters.WebSocketSendData(e,t,"data")
if(h(this.#y.readyState)){throw new DOMException("Sent before connected.","InvalidStateError")}if(!f(this.#y.readyState)||p(this.#y.readyState)){return}if(typeof e==="string"){const t=Buffer.from(e)
this.#E+=t.byteLength
this.#T.add(t,()=>{this.#E-=t.byteLength},u.text)}else if(r(e)){this.#E+=e.byteLength
this.#T.add(e,()=>{this.#E-=e.byteLength},u.arrayBuffer)}else if(ArrayBuffer.isView(e)){this.#E+=e.byteLength
this.#T.add(e,()=>{this.#E-=e.byteLength},u.typedArray)}else if(n.is.Blob(e)){this.#E+=e.size
this.#T.add(e,()=>{this.#E-=e.size},u.blob)}}get readyState(){n.brandCheck(this,WebSocket)
return this.#y.readyState}get bufferedAmount(){n.brandCheck(this,WebSocket)
return this.#E}get url(){n.brandCheck(this,WebSocket)
return o(this.#A)}get extensions(){n.brandCheck(this,WebSocket)
return this.#m}get protocol(){n.brandCheck(this,WebSocket)
return this.#L}get onopen(){n.brandCheck(this,WebSocket)
return this.#R.open}set onopen(e){n.brandCheck(this,WebSocket)
if(this.#R.open){this.removeEventListener("open",this.#R.open)}const t=n.converters.EventHandlerNonNull(e)
if(t!==null){this.addEventListener("open",t)
this.#R.open=e}else{this.#R.open=null}}get onerror(){n.brandCheck(this,WebSocket)
return this.#R.error}set onerror(e){n.brandCheck(this,WebSocket)
if(this.#R.error){this.removeEventListener("error",this.#R.error)}const t=n.converters.EventHandlerNonNull(e)
if(t!==null){this.addEventListener("error",t)
this.#R.error=e}else{this.#R.error=null}}get onclose(){n.brandCheck(this,WebSocket)
return this.#R.close}set onclose(e){n.brandCheck(this,WebSocket)
if(this.#R.close){this.removeEventListener("close",this.#R.close)}const t=n.converters.EventHandlerNonNull(e)
if(t!==null){this.addEventListener("close",t)
this.#R.close=e}else{this.#R.close=null}}get onmessage(){n.brandCheck(this,WebSocket)
return this.#R.message}set onmessage(e){n.brandCheck(this,WebSocket)
if(this.#R.message){this.removeEventListener("message",this.#R.message)}const t=n.converters.EventHandlerNonNull(e)
if(t!==null){this.addEventListener("message",t)
this.#R.message=e}else{this.#R.message=null}}get binaryType(){n.brandCheck(this,WebSocket)
return this.#M}set binaryType(e){n.brandCheck(this,WebSocket)
if(e!=="blob"&&e!=="arraybuffer"){this.#M="blob"}else{this.#M=e}}#O(e,t){this.#y.socket=e.socket
const s=this.#y.controller.dispatcher?.webSocketOptions
const r=s?.maxFragments
const n=s?.maxPayloadSize
const o=new R(this.#y,t,{maxFragments:r,maxPayloadSize:n})
o.on("drain",()=>this.#y.onParserDrain())
o.on("error",e=>this.#y.onParserError(e))
this.#q=o
this.#T=new I(e.socket)
this.#y.readyState=c.OPEN
const i=e.headersList.get("sec-websocket-extensions")
if(i!==null){this.#m=i}const a=e.headersList.get("sec-websocket-protocol")
if(a!==null){this.#L=a}y("open",this)
if(P.open.hasSubscribers){const t=e.headersList.entries
P.open.publish({address:getSocketAddress(e.socket),protocol:this.#L,extensions:this.#m,websocket:this,handshakeResponse:{status:e.status,statusText:e.statusText,headers:t}})}}#x(e,t){if(this.#y.readyState!==c.OPEN){return}let s
if(e===d.TEXT){try{s=b(t)}catch{C(this.#y,1007,"Received invalid UTF-8 in text frame.")
return}}else if(e===d.BINARY){if(this.#M==="blob"){s=new Blob([t])}else{s=v(t)}}y("message",this,x,{origin:this.#A.origin,data:s})}#I(){this.#y.socket.resume()}#P(){const e=this.#y.closeState.has(l.SENT)&&this.#y.closeState.has(l.RECEIVED)
let t=1005
let s=""
const r=this.#q?.closingInfo
if(r&&!r.error){t=r.code??1005
s=r.reason}this.#y.readyState=c.CLOSED
if(!this.#y.closeState.has(l.RECEIVED)){t=1006
y("error",this,(e,t)=>new T(e,t),{error:new TypeError(s)})}y("close",this,(e,t)=>new O(e,t),{wasClean:e,code:t,reason:s})
if(P.close.hasSubscribers){P.close.publish({websocket:this,code:t,reason:s})}}static ping(e,t){if(Buffer.isBuffer(t)){if(t.length>125){throw new TypeError("A PING frame cannot have a body larger than 125 bytes.")}}else if(t!==undefined){throw new TypeError("Expected buffer payload")}const s=e.#y.readyState
if(f(s)&&!p(s)&&!g(s)){const s=new q(t)
e.#y.socket.write(s.createFrame(d.PING))}}}const{ping:A}=WebSocket
Reflect.deleteProperty(WebSocket,"ping")
WebSocket.CONNECTING=WebSocket.prototype.CONNECTING=c.CONNECTING
WebSocket.OPEN=WebSocket.prototype.OPEN=c.OPEN
WebSocket.CLOSING=WebSocket.prototype.CLOSING=c.CLOSING
WebSocket.CLOSED=WebSocket.prototype.CLOSED=c.CLOSED
Object.defineProperties(WebSocket.prototype,{CONNECTING:a,OPEN:a,CLOSING:a,CLOSED:a,url:E,readyState:E,bufferedAmount:E,onopen:E,onerror:E,onclose:E,close:E,onmessage:E,binaryType:E,send:E,extensions:E,protocol:E,[Symbol.toStringTag]:{value:"WebSocket",writable:false,enumerable:false,configurable:true}})
Object.defineProperties(WebSocket,{CONNECTING:a,OPEN:a,CLOSING:a,CLOSED:a})
n.converters["sequence<DOMString>"]=n.sequenceConverter(n.converters.DOMString)
n.converters["DOMString or sequence<DOMString>"]=function(e,t,s){if(n.util.Type(e)===n.util.Types.OBJECT&&Symbol.iterator in e){return n.converters["sequence<DOMString>"](e)}return n.converters.DOMString(e,t,s)}
n.converters.WebSocketInit=n.dictionaryConverter([{key:"protocols",converter:n.converters["DOMString or sequence<DOMString>"],defaultValue:()=>[]},{key:"dispatcher",converter:n.converters.any,defaultValue:()=>L()},{key:"headers",converter:n.nullableConverter(n.converters.HeadersInit)}])
n.converters["DOMString or sequence<DOMString> or WebSocketInit"]=function(e){if(n.util.Type(e)===n.util.Types.OBJECT&&!(Symbol.iterator in e)){return n.converters.WebSocketInit(e)}return{protocols:n.converters["DOMString or sequence<DOMString>"](e)}}
n.converters.WebSocketSendData=function(e){if(n.util.Type(e)===n.util.Types.OBJECT){if(n.is.Blob(e)){return e}if(n.is.BufferSource(e)){return e}}return n.converters.USVString(e)}
e.exports={WebSocket:WebSocket,ping:A}}),
13900:(function(e,t,s){const{WebsocketFrameSend:r}=s(3264)
const{opcodes:n,sendHints:o}=s(20736)
const i=s(64660)
class SendQueue{#k=new i
#S=false
#w
constructor(e){this.#w=e}add(e,t,s){if(s!==o.blob){if(!this.#S){if(s===o.text){const{0:s,1:n}=r.createFastTextFrame(e)
this.#w.cork()
this.#w.write(s)
this.#w.write(n,t)
this.#w.uncork()}else{this.#w.write(createFrame(e,s),t)}}else{const r={promise:null,callback:t,frame:createFrame(e,s)}
this.#k.push(r)}return}const n={promise:e.arrayBuffer().then(e=>{n.promise=null
n.frame=createFrame(e,s)}),callback:t,frame:null}
this.#k.push(n)
if(!this.#S){this.#C()}}async#C(){this.#S=true
const e=this.#k
while(!e.isEmpty()){const t=e.shift()
if(t.promise!==null){await t.promise}this.#w.write(t.frame,t.callback)
t.callback=t.frame=null}this.#S=false}}function createFrame(e,t){return new r(toBuffer(e,t)).createFrame(t===o.text?n.TEXT:n.BINARY)}function toBuffer(e,t){switch(t){case o.text:case o.typedArray:return new Uint8Array(e.buffer,e.byteOffset,e.byteLength)
case o.arrayBuffer:case o.blob:return new Uint8Array(e)}}e.exports={SendQueue:SendQueue}}),
15188:(function(e,t,s){const{webidl:r}=s(47879)
const{kEnumerableProperty:n}=s(3440)
const{kConstruct:o}=s(36443)
class MessageEvent extends Event{#i
constructor(e,t={}){if(e===o){super(arguments[1],arguments[2])
r.util.markAsUncloneable(this)
return}const s="MessageEvent constructor"
r.argumentLengthCheck(arguments,1,s)
e=r.converters.DOMString(e,s,"type")
t=r.converters.MessageEventInit(t,s,"eventInitDict")
super(e,t)
this.#i=t
r.util.markAsUncloneable(this)}get data(){r.brandCheck(this,MessageEvent)
return this.#i.data}get origin(){r.brandCheck(this,MessageEvent)
return this.#i.origin}get lastEventId(){r.brandCheck(this,MessageEvent)
return this.#i.lastEventId}get source(){r.brandCheck(this,MessageEvent)
return this.#i.source}get ports(){r.brandCheck(this,MessageEvent)
if(!Object.isFrozen(this.#i.ports)){Object.freeze(this.#i.ports)}return this.#i.ports}initMessageEvent(e,t=false,s=false,n=null,o="",i="",a=null,c=[]){r.brandCheck(this,MessageEvent)
r.argumentLengthCheck(arguments,1,"MessageEvent.initMessageEvent")
return new MessageEvent(e,{bubbles:t,cancelable:s,data:n,origin:o,lastEventId:i,source:a,ports:c})}static createFastMessageEvent(e,t){const s=new MessageEvent(o,e,t)
s.#i=t
s.#i.data??=null
s.#i.origin??=""
s.#i.lastEventId??=""
s.#i.source??=null
s.#i.ports??=[]
return s}}const{createFastMessageEvent:i}=MessageEvent
delete MessageEvent.createFastMessageEvent
class CloseEvent extends Event{#i
constructor(e,t={}){const s="CloseEvent constructor"
r.argumentLengthCheck(arguments,1,s)
e=r.converters.DOMString(e,s,"type")
t=r.converters.CloseEventInit(t)
super(e,t)
this.#i=t
r.util.markAsUncloneable(this)}get wasClean(){r.brandCheck(this,CloseEvent)
return this.#i.wasClean}get code(){r.brandCheck(this,CloseEvent)
return this.#i.code}get reason(){r.brandCheck(this,CloseEvent)
return this.#i.reason}}class ErrorEvent extends Event{#i
constructor(e,t){const s="ErrorEvent constructor"
r.argumentLengthCheck(arguments,1,s)
super(e,t)
r.util.markAsUncloneable(this)
e=r.converters.DOMString(e,s,"type")
t=r.converters.ErrorEventInit(t??{})
this.#i=t}get message(){r.brandCheck(this,ErrorEvent)
return this.#i.message}get filename(){r.brandCheck(this,ErrorEvent)
return this.#i.filename}get lineno(){r.brandCheck(this,ErrorEvent)
return this.#i.lineno}get colno(){r.brandCheck(this,ErrorEvent)
return this.#i.colno}get error(){r.brandCheck(this,ErrorEvent)
return this.#i.error}}Object.defineProperties(MessageEvent.prototype,{[Symbol.toStringTag]:{value:"MessageEvent",configurable:true},data:n,origin:n,lastEventId:n,source:n,ports:n,initMessageEvent:n})
Object.defineProperties(CloseEvent.prototype,{[Symbol.toStringTag]:{value:"CloseEvent",configurable:true},reason:n,code:n,wasClean:n})
Object.defineProperties(ErrorEvent.prototype,{[Symbol.toStringTag]:{value:"ErrorEvent",configurable:true},message:n,filename:n,lineno:n,colno:n,error:n})
r.converters.MessagePort=r.interfaceConverter(r.is.MessagePort,"MessagePort")
r.converters["sequence<MessagePort>"]=r.sequenceConverter(r.converters.MessagePort)
const a=[{key:"bubbles",converter:r.converters.boolean,defaultValue:()=>false},{key:"cancelable",converter:r.converters.boolean,defaultValue:()=>false},{key:"composed",converter:r.converters.boolean,defaultValue:()=>false}]
r.converters.MessageEventInit=r.dictionaryConverter([...a,{key:"data",converter:r.converters.any,defaultValue:()=>null},{key:"origin",converter:r.converters.USVString,defaultValue:()=>""},{key:"lastEventId",converter:r.converters.DOMString,defaultValue:()=>""},{key:"source",converter:r.nullableConverter(r.converters.MessagePort),defaultValue:()=>null},{key:"ports",converter:r.converters["sequence<MessagePort>"],defaultValue:()=>[]}])
r.converters.CloseEventInit=r.dictionaryConverter([...a,{key:"wasClean",converter:r.converters.boolean,defaultValue:()=>false},{key:"code",converter:r.converters["unsigned short"],defaultValue:()=>0},{key:"reason",converter:r.converters.USVString,defaultValue:()=>""}])
r.converters.ErrorEventInit=r.dictionaryConverter([...a,{key:"message",converter:r.converters.DOMString,defaultValue:()=>""},{key:"filename",converter:r.converters.USVString,defaultValue:()=>""},{key:"lineno",converter:r.converters["unsigned long"],defaultValue:()=>0},{key:"colno",converter:r.converters["unsigned long"],defaultValue:()=>0},{key:"error",converter:r.converters.any}])
e.exports={MessageEvent:MessageEvent,CloseEvent:CloseEvent,ErrorEvent:ErrorEvent,createFastMessageEvent:i}}),
19469:(function(e,t,s){const{createInflateRaw:r,Z_DEFAULT_WINDOWBITS:n}=s(38522)
const{isValidClientWindowBits:o}=s(98625)
const{MessageSizeExceededError:i}=s(68707)
const a=Buffer.from([0,0,255,255])
const c=Symbol("kBuffer")
const l=Symbol("kLength")
class PerMessageDeflate{#a
#c={}
#l=0
constructor(e,t){this.#c.serverNoContextTakeover=e.has("server_no_context_takeover")
this.#c.serverMaxWindowBits=e.get("server_max_window_bits")
this.#l=t.maxPayloadSize}decompress(e,t,s){if(!this.#a){let e=n
if(this.#c.serverMaxWindowBits){if(!o(this.#c.serverMaxWindowBits)){s(new Error("Invalid server_max_window_bits"))
return}e=Number.parseInt(this.#c.serverMaxWindowBits)}try{this.#a=r({windowBits:e})}catch(e){s(e)
return}this.#a[c]=[]
this.#a[l]=0
this.#a.on("data",e=>{this.#a[l]+=e.length
if(this.#l>0&&this.#a[l]>this.#l){s(new i)
this.#a.removeAllListeners()
this.#a.destroy()
this.#a=null
return}this.#a[c].push(e)})
this.#a.on("error",e=>{this.#a=null
s(e)})}this.#a.write(e)
if(t){this.#a.write(a)}this.#a.flush(()=>{if(!this.#a){return}const e=Buffer.concat(this.#a[c],this.#a[l])
this.#a[c].length=0
this.#a[l]=0
s(null,e)})}}e.exports={PerMessageDeflate:PerMessageDeflate}}),
20736:(function(e){const t="258EAFA5-E914-47DA-95CA-C5AB0DC85B11"
const s={enumerable:true,writable:false,configurable:false}
const r={CONNECTING:0,OPEN:1,CLOSING:2,CLOSED:3}
const n={SENT:1,RECEIVED:2}
const o={CONTINUATION:0,TEXT:1,BINARY:2,CLOSE:8,PING:9,PONG:10}
const i=65535
const a={INFO:0,PAYLOADLENGTH_16:2,PAYLOADLENGTH_64:3,READ_DATA:4}
const c=Buffer.allocUnsafe(0)
const l={text:1,typedArray:2,arrayBuffer:3,blob:4}
e.exports={uid:t,sentCloseFrameState:n,staticPropertyDescriptors:s,states:r,opcodes:o,maxUnsigned16Bit:i,parserStates:a,emptyBuffer:c,sendHints:l}}),
30628:(function(e,t,s){const{PoolBase:r,kClients:n,kNeedDrain:o,kAddClient:i,kGetDispatcher:a,kRemoveClient:c}=s(42128)
const l=s(23701)
const{InvalidArgumentError:u}=s(68707)
const d=s(3440)
const{kUrl:h}=s(36443)
const f=s(59136)
const p=Symbol("options")
const g=Symbol("connections")
const m=Symbol("factory")
function defaultFactory(e,t){return new l(e,t)}class Pool extends r{constructor(e,{connections:t,factory:s=defaultFactory,connect:r,connectTimeout:o,tls:i,maxCachedSessions:a,socketPath:c,autoSelectFamily:l,autoSelectFamilyAttemptTimeout:y,allowH2:b,clientTtl:v,...k}={}){if(t!=null&&(!Number.isFinite(t)||t<0)){throw new u("invalid connections")}if(typeof s!=="function"){throw new u("factory must be a function.")}if(r!=null&&typeof r!=="function"&&typeof r!=="object"){throw new u("connect must be a function or an object")}if(typeof r!=="function"){r=f({...i,maxCachedSessions:a,allowH2:b,socketPath:c,timeout:o,...typeof l==="boolean"?{autoSelectFamily:l,autoSelectFamilyAttemptTimeout:y}:undefined,...r})}super(k)
this[g]=t||null
this[h]=d.parseOrigin(e)
this[p]={...d.deepClone(k),connect:r,allowH2:b,clientTtl:v,socketPath:c}
this[p].interceptors=k.interceptors?{...k.interceptors}:undefined
this[m]=s
this.on("connect",(e,t)=>{if(v!=null&&v>0){for(const e of t){Object.assign(e,{ttl:Date.now()})}}})
this.on("connectionError",(e,t,s)=>{for(const e of t){const t=this[n].indexOf(e)
if(t!==-1){this[n].splice(t,1)}}})}[a](){const e=this[p].clientTtl
for(const t of this[n]){if(e!=null&&e>0&&t.ttl&&Date.now()-t.ttl>e){this[c](t)}else if(!t[o]){return t}}if(!this[g]||this[n].length<this[g]){const e=this[m](this[h],this[p])
this[i](e)
return e}}}e.exports=Pool}),
32581:(function(e,t,s){const r=Symbol.for("undici.globalDispatcher.2")
const n=Symbol.for("undici.globalDispatcher.1")
const{InvalidArgumentError:o}=s(68707)
const i=s(57405)
if(getGlobalDispatcher()===undefined){setGlobalDispatcher(new i)}function setGlobalDispatcher(e){if(!e||typeof e.dispatch!=="function"){throw new o("Argument agent must implement Agent")}Object.defineProperty(globalThis,r,{value:e,writable:true,enumerable:false,configurable:false})
Object.defineProperty(globalThis,n,{value:e,writable:true,enumerable:false,configurable:false})}function getGlobalDispatcher(){return globalThis[n]}const a=["fetch","Headers","Response","Request","FormData","WebSocket","CloseEvent","ErrorEvent","MessageEvent","EventSource"]
e.exports={setGlobalDispatcher:setGlobalDispatcher,getGlobalDispatcher:getGlobalDispatcher,installedExports:a}}),
42128:(function(e,t,s){const{PoolStats:r}=s(46854)
const n=s(21841)
const o=s(64660)
const{kConnected:i,kSize:a,kRunning:c,kPending:l,kQueued:u,kBusy:d,kFree:h,kUrl:f,kClose:p,kDestroy:g,kDispatch:m}=s(36443)
const y=Symbol("clients")
const b=Symbol("needDrain")
const v=Symbol("queue")
const k=Symbol("closed resolve")
const S=Symbol("onDrain")
const w=Symbol("onConnect")
const C=Symbol("onDisconnect")
const R=Symbol("onConnectionError")
const E=Symbol("get dispatcher")
const L=Symbol("add client")
const T=Symbol("remove client")
class PoolBase extends n{[v]=new o;[u]=0;[y]=[];[b]=false;[S](e,t,s){const r=this[v]
let n=false
while(!n){const t=r.shift()
if(!t){break}this[u]--
n=!e.dispatch(t.opts,t.handler)}e[b]=n
if(!n&&this[b]){this[b]=false
this.emit("drain",t,[this,...s])}if(this[k]&&r.isEmpty()){const e=[]
for(let t=0;t<this[y].length;t++){const s=this[y][t]
if(!s.destroyed){e.push(s.close())}}return Promise.all(e).then(this[k])}}[w]=(e,t)=>{this.emit("connect",e,[this,...t])};[C]=(e,t,s)=>{this.emit("disconnect",e,[this,...t],s)};[R]=(e,t,s)=>{this.emit("connectionError",e,[this,...t],s)}
get[d](){return this[b]}get[i](){let e=0
for(const{[i]:t}of this[y]){e+=t}return e}get[h](){let e=0
for(const{[i]:t,[b]:s}of this[y]){e+=t&&!s}return e}get[l](){let e=this[u]
for(const{[l]:t}of this[y]){e+=t}return e}get[c](){let e=0
for(const{[c]:t}of this[y]){e+=t}return e}get[a](){let e=this[u]
for(const{[a]:t}of this[y]){e+=t}return e}get stats(){return new r(this)}[p](){if(this[v].isEmpty()){const e=[]
for(let t=0;t<this[y].length;t++){const s=this[y][t]
if(!s.destroyed){e.push(s.close())}}return Promise.all(e)}else{return new Promise(e=>{this[k]=e})}}[g](e){while(true){const t=this[v].shift()
if(!t){break}t.handler.onError(e)}const t=new Array(this[y].length)
for(let s=0;s<this[y].length;s++){t[s]=this[y][s].destroy(e)}return Promise.all(t)}[m](e,t){const s=this[E]()
if(!s){this[b]=true
this[v].push({opts:e,handler:t})
this[u]++}else if(!s.dispatch(e,t)){s[b]=true
this[b]=!this[E]()}return!this[b]}[L](e){e.on("drain",this[S].bind(this,e)).on("connect",this[w]).on("disconnect",this[C]).on("connectionError",this[R])
this[y].push(e)
if(this[b]){queueMicrotask(()=>{if(this[b]){this[S](e,e[f],[e,this])}})}return this}[T](e){e.close(()=>{const t=this[y].indexOf(e)
if(t!==-1){this[y].splice(t,1)}})
this[b]=this[y].some(e=>!e[b]&&e.closed!==true&&e.destroyed!==true)}}e.exports={PoolBase:PoolBase,kClients:y,kNeedDrain:b,kAddClient:L,kRemoveClient:T,kGetDispatcher:E}}),
45082:(function(e,t,s){const r=s(34589)
const{runtimeFeatures:n}=s(313)
const{asciiLowercase:o}=s(8116)
const i=new Map([["sha256",0],["sha384",1],["sha512",2]])
let a
if(n.has("crypto")){a=s(77598)
const e=a.getHashes()
if(e.length===0){i.clear()}for(const t of i.keys()){if(e.includes(t)===false){i.delete(t)}}}else{i.clear()}const c=Map.prototype.get.bind(i)
const isValidSRIHashAlgorithm=e=>i.has(o(e))
const l=n.has("crypto")===false||i.size===0?()=>true:(e,t)=>{const s=parseMetadata(t)
if(s.length===0){return true}const r=getStrongestMetadata(s)
for(const t of r){const s=t.alg
const r=t.val
const n=applyAlgorithmToBytes(s,e)
if(caseSensitiveMatch(n,r)){return true}}return false}
function getStrongestMetadata(e){const t=[]
let s=null
for(const n of e){r(isValidSRIHashAlgorithm(n.alg),"Invalid SRI hash algorithm token")
if(t.length===0){t.push(n)
s=n
continue}const e=s.alg
const o=c(e)
const i=n.alg
const a=c(i)
if(a<o){continue}else if(a>o){s=n
t[0]=n
t.length=1}else{t.push(n)}}return t}function parseMetadata(e){const t=[]
for(const s of e.split(/[\t\n\f\r ]+/)){const e=s.split("?",1)
const r=e[0]
let n=""
const i=[r.slice(0,6),r.slice(7)]
const a=i[0]
if(!isValidSRIHashAlgorithm(a)){continue}if(i[1]){n=i[1]}const c={alg:o(a),val:n}
t.push(c)}return t}const applyAlgorithmToBytes=(e,t)=>a.hash(e,t,"base64")
function caseSensitiveMatch(e,t){let s=e.length
if(s!==0&&e[s-1]==="="){s-=1}if(s!==0&&e[s-1]==="="){s-=1}let r=t.length
if(r!==0&&t[r-1]==="="){r-=1}if(r!==0&&t[r-1]==="="){r-=1}if(s!==r){return false}for(let r=0;r<s;++r){if(e[r]===t[r]||e[r]==="+"&&t[r]==="-"||e[r]==="/"&&t[r]==="_"){continue}return false}return true}e.exports={applyAlgorithmToBytes:applyAlgorithmToBytes,bytesMatch:l,caseSensitiveMatch:caseSensitiveMatch,isValidSRIHashAlgorithm:isValidSRIHashAlgorithm,getStrongestMetadata:getStrongestMetadata,parseMetadata:parseMetadata}}),
54398:(function(e,t,s){const{makeNetworkError:r,makeAppropriateNetworkError:n,filterResponse:o,makeResponse:i,fromInnerResponse:a,getResponseState:c}=s(99051)
const{HeadersList:l}=s(60660)
const{Request:u,cloneRequest:d,getRequestDispatcher:h,getRequestState:f}=s(9967)
const p=s(38522)
const{makePolicyContainer:g,clonePolicyContainer:m,requestBadPort:y,TAOCheck:b,appendRequestOriginHeader:v,responseLocationURL:k,requestCurrentURL:S,setRequestReferrerPolicyOnRedirect:w,tryUpgradeRequestToAPotentiallyTrustworthyURL:C,createOpaqueTimingInfo:R,appendFetchMetadata:E,corsCheck:L,crossOriginResourcePolicyCheck:T,determineRequestsReferrer:O,coarsenedSharedCurrentTime:x,sameOrigin:I,isCancelled:q,isAborted:P,isErrorLike:A,fullyReadBody:M,readableStreamClose:N,urlIsLocal:D,urlIsHttpHttpsScheme:B,urlHasHttpsScheme:H,clampAndCoarsenConnectionTimingInfo:F,simpleRangeHeaderValue:U,buildContentRange:W,createInflate:V,extractMimeType:z,hasAuthenticationEntry:G,includesCredentials:_,isTraversableNavigable:j}=s(73168)
const $=s(34589)
const{safelyExtractBody:Q,extractBody:Y}=s(84492)
const{redirectStatusSet:Z,nullBodyStatus:X,safeMethodsSet:J,requestBodyHeader:K,subresourceSet:ee}=s(4495)
const te=s(78474)
const{Readable:se,pipeline:re,finished:ne,isErrored:oe,isReadable:ie}=s(57075)
const{addAbortListener:ae,bufferToLowerCasedHeaderName:ce}=s(3440)
const{dataURLProcessor:le,serializeAMimeType:ue,minimizeSupportedMimeType:de}=s(51900)
const{getGlobalDispatcher:he}=s(32581)
const{webidl:fe}=s(47879)
const{STATUS_CODES:pe}=s(37067)
const{bytesMatch:ge}=s(45082)
const{createDeferredPromise:me}=s(56436)
const{isomorphicEncode:ye}=s(8116)
const{runtimeFeatures:be}=s(313)
const ve=be.has("zstd")
const ke=["GET","HEAD"]
const Se=typeof __UNDICI_IS_NODE__!=="undefined"||typeof esbuildDetection!=="undefined"?"node":"undici"
let we
class Fetch extends te{constructor(e){super()
this.dispatcher=e
this.connection=null
this.dump=false
this.state="ongoing"}terminate(e){if(this.state!=="ongoing"){return}this.state="terminated"
this.connection?.destroy(e)
this.emit("terminated",e)}abort(e){if(this.state!=="ongoing"){return}this.state="aborted"
if(!e){e=new DOMException("The operation was aborted.","AbortError")}this.serializedAbortReason=e
this.connection?.destroy(e)
this.emit("terminated",e)}}function handleFetchDone(e){finalizeAndReportTiming(e,"fetch")}function fetch(e,t=undefined){fe.argumentLengthCheck(arguments,1,"globalThis.fetch")
let s=me()
let r
try{r=new u(e,t)}catch(e){s.reject(e)
return s.promise}const n=f(r)
if(r.signal.aborted){abortFetch(s,n,null,r.signal.reason,null)
return s.promise}const o=n.client.globalObject
if(o?.constructor?.name==="ServiceWorkerGlobalScope"){n.serviceWorkers="none"}let i=null
let c=false
let l=null
ae(r.signal,()=>{c=true
$(l!=null)
l.abort(r.signal.reason)
const e=i?.deref()
abortFetch(s,n,e,r.signal.reason,l.controller)})
const processResponse=e=>{if(c){return}if(e.aborted){abortFetch(s,n,i,l.serializedAbortReason,l.controller)
return}if(e.type==="error"){s.reject(new TypeError("fetch failed",{cause:e.error}))
return}i=new WeakRef(a(e,"immutable"))
s.resolve(i.deref())
s=null}
l=fetching({request:n,processResponseEndOfBody:handleFetchDone,processResponse:processResponse,dispatcher:h(r),requestObject:r})
return s.promise}function finalizeAndReportTiming(e,t="other"){if(e.type==="error"&&e.aborted){return}if(!e.urlList?.length){return}const s=e.urlList[0]
let r=e.timingInfo
let n=e.cacheState
if(!B(s)){return}if(r===null){return}if(!e.timingAllowPassed){r=R({startTime:r.startTime})
n=""}r.endTime=x()
e.timingInfo=r
Ce(r,s.href,t,globalThis,n,"",e.status)}const Ce=performance.markResourceTiming
function abortFetch(e,t,s,r,n){if(e){e.reject(r)}if(t.body?.stream!=null&&ie(t.body.stream)){t.body.stream.cancel(r).catch(e=>{if(e.code==="ERR_INVALID_STATE"){return}throw e})}if(s==null){return}const o=c(s)
if(o.body?.stream!=null&&ie(o.body.stream)){n.error(r)}}function fetching({request:e,processRequestBodyChunkLength:t,processRequestEndOfBody:s,processResponse:r,processResponseEndOfBody:n,processResponseConsumeBody:o,useParallelQueue:i=false,dispatcher:a=he(),requestObject:c=null}){$(a)
let l=null
let u=false
if(e.client!=null){l=e.client.globalObject
u=e.client.crossOriginIsolatedCapability}const d=x(u)
const h=R({startTime:d})
const f={controller:new Fetch(a),request:e,timingInfo:h,processRequestBodyChunkLength:t,processRequestEndOfBody:s,processResponse:r,processResponseConsumeBody:o,processResponseEndOfBody:n,taskDestination:l,crossOriginIsolatedCapability:u,requestObject:c}
$(!e.body||e.body.stream)
if(e.window==="client"){e.window=e.client?.globalObject?.constructor?.name==="Window"?e.client:"no-window"}if(e.origin==="client"){e.origin=e.client.origin}if(e.policyContainer==="client"){if(e.client!=null){e.policyContainer=m(e.client.policyContainer)}else{e.policyContainer=g()}}if(!e.headersList.contains("accept",true)){const t="*/*"
e.headersList.append("accept",t,true)}if(!e.headersList.contains("accept-language",true)){e.headersList.append("accept-language","*",true)}if(e.priority===null){}if(ee.has(e.destination)){}mainFetch(f,false)
return f.controller}async function mainFetch(e,t){try{const s=e.request
let n=null
if(s.localURLsOnly&&!D(S(s))){n=r("local URLs only")}C(s)
if(y(s)==="blocked"){n=r("bad port")}if(s.referrerPolicy===""){s.referrerPolicy=s.policyContainer.referrerPolicy}if(s.referrer!=="no-referrer"){s.referrer=O(s)}if(n===null){const t=S(s)
if(I(t,s.url)&&s.responseTainting==="basic"||t.protocol==="data:"||(s.mode==="navigate"||s.mode==="websocket")){s.responseTainting="basic"
n=await schemeFetch(e)}else if(s.mode==="same-origin"){n=r('request mode cannot be "same-origin"')}else if(s.mode==="no-cors"){if(s.redirect!=="follow"){n=r('redirect mode cannot be "follow" for "no-cors" request')}else{s.responseTainting="opaque"
n=await schemeFetch(e)}}else if(!B(S(s))){n=r("URL scheme must be a HTTP(S) scheme")}else{s.responseTainting="cors"
n=await httpFetch(e)}}if(t){return n}if(n.status!==0&&!n.internalResponse){if(s.responseTainting==="cors"){}if(s.responseTainting==="basic"){n=o(n,"basic")}else if(s.responseTainting==="cors"){n=o(n,"cors")}else if(s.responseTainting==="opaque"){n=o(n,"opaque")}else{$(false)}}let i=n.status===0?n:n.internalResponse
if(i.urlList.length===0){i.urlList.push(...s.urlList)}if(!s.timingAllowFailed){n.timingAllowPassed=true}if(n.type==="opaque"&&i.status===206&&i.rangeRequested&&!s.headers.contains("range",true)){n=i=r()}if(n.status!==0&&(s.method==="HEAD"||s.method==="CONNECT"||X.includes(i.status))){i.body=null
e.controller.dump=true}if(s.integrity){const processBodyError=t=>fetchFinale(e,r(t))
if(s.responseTainting==="opaque"||n.body==null){processBodyError(n.error)
return}const processBody=t=>{if(!ge(t,s.integrity)){processBodyError("integrity mismatch")
return}n.body=Q(t)[0]
fetchFinale(e,n)}
M(n.body,processBody,processBodyError)}else{fetchFinale(e,n)}}catch(t){e.controller.terminate(t)}}function schemeFetch(e){if(q(e)&&e.request.redirectCount===0){return Promise.resolve(n(e))}const{request:t}=e
const{protocol:o}=S(t)
switch(o){case"about:":{return Promise.resolve(r("about scheme is not supported"))}case"blob:":{if(!we){we=s(4573).resolveObjectURL}const e=S(t)
if(e.search.length!==0){return Promise.resolve(r("NetworkError when attempting to fetch resource."))}const n=we(e.toString())
if(t.method!=="GET"||!fe.is.Blob(n)){return Promise.resolve(r("invalid method"))}const o=i()
const a=n.size
const c=ye(`${a}`)
const l=n.type
if(!t.headersList.contains("range",true)){const e=Y(n)
o.statusText="OK"
o.body=e[0]
o.headersList.set("content-length",c,true)
o.headersList.set("content-type",l,true)}else{o.rangeRequested=true
const e=t.headersList.get("range",true)
const s=U(e,true)
if(s==="failure"){return Promise.resolve(r("failed to fetch the data URL"))}let{rangeStartValue:i,rangeEndValue:c}=s
if(i===null){i=a-c
c=i+c-1}else{if(i>=a){return Promise.resolve(r("Range start is greater than the blob's size."))}if(c===null||c>=a){c=a-1}}const u=n.slice(i,c+1,l)
const d=Y(u)
o.body=d[0]
const h=ye(`${u.size}`)
const f=W(i,c,a)
o.status=206
o.statusText="Partial Content"
o.headersList.set("content-length",h,true)
o.headersList.set("content-type",l,true)
o.headersList.set("content-range",f,true)}return Promise.resolve(o)}case"data:":{const e=S(t)
const s=le(e)
if(s==="failure"){return Promise.resolve(r("failed to fetch the data URL"))}const n=ue(s.mimeType)
return Promise.resolve(i({statusText:"OK",headersList:[["content-type",{name:"Content-Type",value:n}]],body:Q(s.body)[0]}))}case"file:":{return Promise.resolve(r("not implemented... yet..."))}case"http:":case"https:":{return httpFetch(e).catch(e=>r(e))}default:{return Promise.resolve(r("unknown scheme"))}}}function finalizeResponse(e,t){e.request.done=true
if(e.processResponseDone!=null){queueMicrotask(()=>e.processResponseDone(t))}}function fetchFinale(e,t){let s=e.timingInfo
const processResponseEndOfBody=()=>{const r=Date.now()
if(e.request.destination==="document"){e.controller.fullTimingInfo=s}e.controller.reportTimingSteps=()=>{if(!B(e.request.url)){return}s.endTime=r
let n=t.cacheState
const o=t.bodyInfo
if(!t.timingAllowPassed){s=R(s)
n=""}let i=0
if(e.request.mode!=="navigate"||!t.hasCrossOriginRedirects){i=t.status
const e=z(t.headersList)
if(e!=="failure"){o.contentType=de(e)}}if(e.request.initiatorType!=null){Ce(s,e.request.url.href,e.request.initiatorType,globalThis,n,o,i)}}
const processResponseEndOfBodyTask=()=>{e.request.done=true
if(e.processResponseEndOfBody!=null){queueMicrotask(()=>e.processResponseEndOfBody(t))}if(e.request.initiatorType!=null){e.controller.reportTimingSteps()}}
queueMicrotask(()=>processResponseEndOfBodyTask())}
if(e.processResponse!=null){queueMicrotask(()=>{e.processResponse(t)
e.processResponse=null})}const r=t.type==="error"?t:t.internalResponse??t
if(r.body==null){processResponseEndOfBody()}else{ne(r.body.stream,()=>{processResponseEndOfBody()})}}async function httpFetch(e){const t=e.request
let s=null
let n=null
const o=e.timingInfo
if(t.serviceWorkers==="all"){}if(s===null){if(t.redirect==="follow"){t.serviceWorkers="none"}n=s=await httpNetworkOrCacheFetch(e)
if(t.responseTainting==="cors"&&L(t,s)==="failure"){return r("cors failure")}if(b(t,s)==="failure"){t.timingAllowFailed=true}}if((t.responseTainting==="opaque"||s.type==="opaque")&&T(t.origin,t.client,t.destination,n)==="blocked"){return r("blocked")}if(Z.has(n.status)){if(t.redirect!=="manual"){e.controller.connection.destroy(undefined,false)}if(t.redirect==="error"){s=r("unexpected redirect")}else if(t.redirect==="manual"){s=n}else if(t.redirect==="follow"){s=await httpRedirectFetch(e,s)}else{$(false)}}s.timingInfo=o
return s}function httpRedirectFetch(e,t){const s=e.request
const n=t.internalResponse?t.internalResponse:t
let o
try{o=k(n,S(s).hash)
if(o==null){return t}}catch(e){return Promise.resolve(r(e))}if(!B(o)){return Promise.resolve(r("URL scheme must be a HTTP(S) scheme"))}if(s.redirectCount===20){return Promise.resolve(r("redirect count exceeded"))}s.redirectCount+=1
if(s.mode==="cors"&&(o.username||o.password)&&!I(s,o)){return Promise.resolve(r('cross origin not allowed for request mode "cors"'))}if(s.responseTainting==="cors"&&(o.username||o.password)){return Promise.resolve(r('URL cannot contain credentials for request mode "cors"'))}if(n.status!==303&&s.body!=null&&s.body.source==null){return Promise.resolve(r())}if([301,302].includes(n.status)&&s.method==="POST"||n.status===303&&!ke.includes(s.method)){s.method="GET"
s.body=null
for(const e of K){s.headersList.delete(e)}}if(!I(S(s),o)){s.headersList.delete("authorization",true)
s.headersList.delete("proxy-authorization",true)
s.headersList.delete("cookie",true)
s.headersList.delete("host",true)}if(s.body!=null){$(s.body.source!=null)
s.body=Q(s.body.source)[0]}const i=e.timingInfo
i.redirectEndTime=i.postRedirectStartTime=x(e.crossOriginIsolatedCapability)
if(i.redirectStartTime===0){i.redirectStartTime=i.startTime}s.urlList.push(o)
w(s,n)
return mainFetch(e,true)}async function httpNetworkOrCacheFetch(e,t=false,s=false){const o=e.request
let i=null
let a=null
let c=null
const l=null
const u=false
if(o.window==="no-window"&&o.redirect==="error"){i=e
a=o}else{a=d(o)
i={...e}
i.request=a}const h=o.credentials==="include"||o.credentials==="same-origin"&&o.responseTainting==="basic"
const f=a.body?a.body.length:null
let p=null
if(a.body==null&&["POST","PUT"].includes(a.method)){p="0"}if(f!=null){p=ye(`${f}`)}if(p!=null&&!a.headersList.contains("content-length",true)){a.headersList.append("content-length",p,true)}if(f!=null&&a.keepalive){}if(fe.is.URL(a.referrer)){a.headersList.append("referer",ye(a.referrer.href),true)}v(a)
E(a)
if(!a.headersList.contains("user-agent",true)){a.headersList.append("user-agent",Se,true)}if(a.cache==="default"&&(a.headersList.contains("if-modified-since",true)||a.headersList.contains("if-none-match",true)||a.headersList.contains("if-unmodified-since",true)||a.headersList.contains("if-match",true)||a.headersList.contains("if-range",true))){a.cache="no-store"}if(a.cache==="no-cache"&&!a.preventNoCacheCacheControlHeaderModification&&!a.headersList.contains("cache-control",true)){a.headersList.append("cache-control","max-age=0",true)}if(a.cache==="no-store"||a.cache==="reload"){if(!a.headersList.contains("pragma",true)){a.headersList.append("pragma","no-cache",true)}if(!a.headersList.contains("cache-control",true)){a.headersList.append("cache-control","no-cache",true)}}if(a.headersList.contains("range",true)){a.headersList.append("accept-encoding","identity",true)}if(!a.headersList.contains("accept-encoding",true)){if(H(S(a))){a.headersList.append("accept-encoding","br, gzip, deflate",true)}else{a.headersList.append("accept-encoding","gzip, deflate",true)}}a.headersList.delete("host",true)
if(h){if(!a.headersList.contains("authorization",true)){let e=null
if(G(a)&&(a.useURLCredentials===undefined||!_(S(a)))){}else if(_(S(a))&&t){const{username:t,password:s}=S(a)
e=`Basic ${Buffer.from(`${t}:${s}`).toString("base64")}`}if(e!==null){a.headersList.append("Authorization",e,false)}}}if(l==null){a.cache="no-store"}if(a.cache!=="no-store"&&a.cache!=="reload"){}if(c==null){if(a.cache==="only-if-cached"){return r("only if cached")}const e=await httpNetworkFetch(i,h,s)
if(!J.has(a.method)&&e.status>=200&&e.status<=399){}if(u&&e.status===304){}if(c==null){c=e}}c.urlList=[...a.urlList]
if(a.headersList.contains("range",true)){c.rangeRequested=true}c.requestIncludesCredentials=h
if(c.status===401&&a.responseTainting!=="cors"&&h&&(o.useURLCredentials!==undefined||j(o.traversableForUserPrompts))){if(o.body!=null){if(o.body.source==null){return c}o.body=Q(o.body.source)[0]}if(o.useURLCredentials===undefined||t){if(q(e)){return n(e)}return c}e.controller.connection.destroy()
c=await httpNetworkOrCacheFetch(e,true)}if(c.status===407){if(o.window==="no-window"){return r()}if(q(e)){return n(e)}return r("proxy authentication required")}if(c.status===421&&!s&&(o.body==null||o.body.source!=null)){if(q(e)){return n(e)}e.controller.connection.destroy()
c=await httpNetworkOrCacheFetch(e,t,true)}if(t){}return c}async function httpNetworkFetch(e,t=false,s=false){$(!e.controller.connection||e.controller.connection.destroyed)
e.controller.connection={abort:null,destroyed:false,destroy(e,t=true){if(!this.destroyed){this.destroyed=true
if(t){this.abort?.(e??new DOMException("The operation was aborted.","AbortError"))}}}}
const o=e.request
let a=null
const c=e.timingInfo
const u=null
if(u==null){o.cache="no-store"}const d=s?"yes":"no"
if(o.mode==="websocket"){}else{}let h=null
if(o.body==null&&e.processRequestEndOfBody){queueMicrotask(()=>e.processRequestEndOfBody())}else if(o.body!=null){const processBodyChunk=async function*(t){if(q(e)){return}yield t
e.processRequestBodyChunkLength?.(t.byteLength)}
const processEndOfBody=()=>{if(q(e)){return}if(e.processRequestEndOfBody){e.processRequestEndOfBody()}}
const processBodyError=t=>{if(q(e)){return}if(t.name==="AbortError"){e.controller.abort()}else{e.controller.terminate(t)}}
h=async function*(){try{for await(const e of o.body.stream){yield*processBodyChunk(e)}processEndOfBody()}catch(e){processBodyError(e)}}()}try{const{body:t,status:s,statusText:r,headersList:n,socket:o}=await dispatch({body:h})
if(o){a=i({status:s,statusText:r,headersList:n,socket:o})}else{const o=t[Symbol.asyncIterator]()
e.controller.next=()=>o.next()
a=i({status:s,statusText:r,headersList:n})}}catch(t){if(t.name==="AbortError"){e.controller.connection.destroy()
return n(e,t)}return r(t)}const pullAlgorithm=()=>e.controller.resume()
const cancelAlgorithm=t=>{if(!q(e)){e.controller.abort(t)}}
const f=new ReadableStream({start(t){e.controller.controller=t},pull:pullAlgorithm,cancel:cancelAlgorithm,type:"bytes"})
a.body={stream:f,source:null,length:null}
if(!e.controller.resume){e.controller.on("terminated",onAborted)}e.controller.resume=async()=>{while(true){let t
let s
try{const{done:s,value:r}=await e.controller.next()
if(P(e)){break}t=s?undefined:r}catch(r){if(e.controller.ended&&!c.encodedBodySize){t=undefined}else{t=r
s=true}}if(t===undefined){N(e.controller.controller)
finalizeResponse(e,a)
return}c.decodedBodySize+=t?.byteLength??0
if(s){e.controller.terminate(t)
return}const r=new Uint8Array(t)
if(r.byteLength){e.controller.controller.enqueue(r)}if(oe(f)){e.controller.terminate()
return}if(e.controller.controller.desiredSize<=0){return}}}
function onAborted(t){if(P(e)){a.aborted=true
if(ie(f)){e.controller.controller.error(e.controller.serializedAbortReason)}}else{if(ie(f)){e.controller.controller.error(new TypeError("terminated",{cause:A(t)?t:undefined}))}}e.controller.connection.destroy()}return a
function dispatch({body:t}){const s=S(o)
const r=e.controller.dispatcher
const n=s.pathname+s.search
const i=s.search.length===0&&s.href[s.href.length-s.hash.length-1]==="?"
return new Promise((a,u)=>r.dispatch({path:i?`${n}?`:n,origin:s.origin,method:o.method,body:r.isMockActive?o.body&&(o.body.source||o.body.stream):t,headers:o.headersList.entries,maxRedirections:0,upgrade:o.mode==="websocket"?"websocket":undefined},{body:null,abort:null,onConnect(t){const{connection:s}=e.controller
c.finalConnectionTimingInfo=F(undefined,c.postRedirectStartTime,e.crossOriginIsolatedCapability)
if(s.destroyed){t(new DOMException("The operation was aborted.","AbortError"))}else{e.controller.on("terminated",t)
this.abort=s.abort=t}c.finalNetworkRequestStartTime=x(e.crossOriginIsolatedCapability)},onResponseStarted(){c.finalNetworkResponseStartTime=x(e.crossOriginIsolatedCapability)},onHeaders(e,t,s,r){if(e<200){return false}const n=new l
for(let e=0;e<t.length;e+=2){const s=ce(t[e])
const r=t[e+1]
if(Array.isArray(r)&&!Buffer.isBuffer(t[e+1])){for(const e of r){n.append(s,e.toString("latin1"),true)}}else{n.append(s,r.toString("latin1"),true)}}const i=n.get("location",true)
const c=i&&o.redirect==="follow"&&Z.has(e)
const u=[]
if(o.method!=="HEAD"&&o.method!=="CONNECT"&&!X.includes(e)&&!c){const e=n.get("content-encoding",true)
const t=e?e.toLowerCase().split(","):[]
const s=5
if(t.length>s){this.abort(new Error(`too many content-encodings in response: ${t.length}, maximum allowed is ${s}`))
return true}for(let e=t.length-1;e>=0;--e){const s=t[e].trim()
if(s==="x-gzip"||s==="gzip"){u.push(p.createGunzip({flush:p.constants.Z_SYNC_FLUSH,finishFlush:p.constants.Z_SYNC_FLUSH}))}else if(s==="deflate"){u.push(V({flush:p.constants.Z_SYNC_FLUSH,finishFlush:p.constants.Z_SYNC_FLUSH}))}else if(s==="br"){u.push(p.createBrotliDecompress({flush:p.constants.BROTLI_OPERATION_FLUSH,finishFlush:p.constants.BROTLI_OPERATION_FLUSH}))}else if(s==="zstd"&&ve){u.push(p.createZstdDecompress({flush:p.constants.ZSTD_e_continue,finishFlush:p.constants.ZSTD_e_end}))}else{u.length=0
break}}}this.body=new se({read:s})
const d=this.onError.bind(this)
a({status:e,statusText:r,headersList:n,body:u.length?re(this.body,...u,e=>{if(e){this.onError(e)}}).on("error",d):this.body.on("error",d)})
return true},onData(t){if(e.controller.dump){return}const s=t
c.encodedBodySize+=s.byteLength
return this.body.push(s)},onComplete(){if(this.abort){e.controller.off("terminated",this.abort)}e.controller.ended=true
this.body.push(null)},onError(t){if(this.abort){e.controller.off("terminated",this.abort)}this.body?.destroy(t)
e.controller.terminate(t)
u(t)},onRequestUpgrade(e,t,s,r){if(r.session!=null&&t!==200||r.session==null&&t!==101){return false}const n=new l
for(const[e,t]of Object.entries(s)){if(t==null){continue}const s=e.toLowerCase()
if(Array.isArray(t)){for(const e of t){n.append(s,String(e),true)}}else{n.append(s,String(t),true)}}a({status:t,statusText:pe[t],headersList:n,socket:r})
return true},onUpgrade(e,t,s){if(s.session!=null&&e!==200||s.session==null&&e!==101){return false}const r=new l
for(let e=0;e<t.length;e+=2){const s=ce(t[e])
const n=t[e+1]
if(Array.isArray(n)&&!Buffer.isBuffer(t[e+1])){for(const e of n){r.append(s,e.toString("latin1"),true)}}else{r.append(s,n.toString("latin1"),true)}}a({status:e,statusText:pe[e],headersList:r,socket:s})
return true}}))}}e.exports={fetch:fetch,Fetch:Fetch,fetching:fetching,finalizeAndReportTiming:finalizeAndReportTiming}}),
57405:(function(e,t,s){const{InvalidArgumentError:r,MaxOriginsReachedError:n}=s(68707)
const{kClients:o,kRunning:i,kClose:a,kDestroy:c,kDispatch:l,kUrl:u}=s(36443)
const d=s(21841)
const h=s(30628)
const f=s(23701)
const p=s(3440)
const g=Symbol("onConnect")
const m=Symbol("onDisconnect")
const y=Symbol("onConnectionError")
const b=Symbol("onDrain")
const v=Symbol("factory")
const k=Symbol("options")
const S=Symbol("origins")
function defaultFactory(e,t){return t&&t.connections===1?new f(e,t):new h(e,t)}class Agent extends d{constructor({factory:e=defaultFactory,maxOrigins:t=Infinity,connect:s,tls:n,...i}={}){if(typeof e!=="function"){throw new r("factory must be a function.")}if(s!=null&&typeof s!=="function"&&typeof s!=="object"){throw new r("connect must be a function or an object")}if(typeof t!=="number"||Number.isNaN(t)||t<=0){throw new r("maxOrigins must be a number greater than 0")}super(i)
if(s&&typeof s!=="function"){s={...s}}if(n&&typeof n!=="function"){n={...n}}this[k]={...p.deepClone(i),maxOrigins:t,connect:s,tls:n}
this[v]=e
this[o]=new Map
this[S]=new Set
this[b]=(e,t)=>{this.emit("drain",e,[this,...t])}
this[g]=(e,t)=>{this.emit("connect",e,[this,...t])}
this[m]=(e,t,s)=>{this.emit("disconnect",e,[this,...t],s)}
this[y]=(e,t,s)=>{this.emit("connectionError",e,[this,...t],s)}}get[i](){let e=0
for(const{dispatcher:t}of this[o].values()){e+=t[i]}return e}[l](e,t){let s
if(e.origin&&(typeof e.origin==="string"||e.origin instanceof URL)){s=String(e.origin)}else{throw new r("opts.origin must be a non-empty string or URL.")}if(this[S].size>=this[k].maxOrigins&&!this[S].has(s)){throw new n}const i=this[o].get(s)
let a=i&&i.dispatcher
if(!a){const closeClientIfUnused=e=>{const t=this[o].get(s)
if(t){if(e)t.count-=1
if(t.count<=0){this[o].delete(s)
if(!t.dispatcher.destroyed){t.dispatcher.close()}}this[S].delete(s)}}
a=this[v](e.origin,this[k]).on("drain",this[b]).on("connect",(e,t)=>{const r=this[o].get(s)
if(r){r.count+=1}this[g](e,t)}).on("disconnect",(e,t,s)=>{closeClientIfUnused(true)
this[m](e,t,s)}).on("connectionError",(e,t,s)=>{closeClientIfUnused(false)
this[y](e,t,s)})
this[o].set(s,{count:0,dispatcher:a})
this[S].add(s)}return a.dispatch(e,t)}[a](){const e=[]
for(const{dispatcher:t}of this[o].values()){e.push(t.close())}this[o].clear()
return Promise.all(e)}[c](e){const t=[]
for(const{dispatcher:s}of this[o].values()){t.push(s.destroy(e))}this[o].clear()
return Promise.all(t)}get stats(){const e={}
for(const{dispatcher:t}of this[o].values()){if(t.stats){e[t[u].origin]=t.stats}}return e}}e.exports=Agent}),
60660:(function(e,t,s){const{kConstruct:r}=s(36443)
const{kEnumerableProperty:n}=s(3440)
const{iteratorMixin:o,isValidHeaderName:i,isValidHeaderValue:a}=s(73168)
const{webidl:c}=s(47879)
const l=s(34589)
const u=s(57975)
function isHTTPWhiteSpaceCharCode(e){return e===10||e===13||e===9||e===32}function headerValueNormalize(e){let t=0
let s=e.length
while(s>t&&isHTTPWhiteSpaceCharCode(e.charCodeAt(s-1)))--s
while(s>t&&isHTTPWhiteSpaceCharCode(e.charCodeAt(t)))++t
return t===0&&s===e.length?e:e.substring(t,s)}function fill(e,t){if(Array.isArray(t)){for(let s=0;s<t.length;++s){const r=t[s]
if(r.length!==2){throw c.errors.exception({header:"Headers constructor",message:`expected name/value pair to be length 2, found ${r.length}.`})}appendHeader(e,r[0],r[1])}}else if(typeof t==="object"&&t!==null){const s=Object.keys(t)
for(let r=0;r<s.length;++r){appendHeader(e,s[r],t[s[r]])}}else{throw c.errors.conversionFailed({prefix:"Headers constructor",argument:"Argument 1",types:["sequence<sequence<ByteString>>","record<ByteString, ByteString>"]})}}function appendHeader(e,t,s){s=headerValueNormalize(s)
if(!i(t)){throw c.errors.invalidArgument({prefix:"Headers.append",value:t,type:"header name"})}else if(!a(s)){throw c.errors.invalidArgument({prefix:"Headers.append",value:s,type:"header value"})}if(d(e)==="immutable"){throw new TypeError("immutable")}return f(e).append(t,s,false)}function headersListSortAndCombine(e){const t=f(e)
if(!t){return[]}if(t.sortedMap){return t.sortedMap}const s=[]
const r=t.toSortedArray()
const n=t.cookies
if(n===null||n.length===1){return t.sortedMap=r}for(let e=0;e<r.length;++e){const{0:t,1:o}=r[e]
if(t==="set-cookie"){for(let e=0;e<n.length;++e){s.push([t,n[e]])}}else{s.push([t,o])}}return t.sortedMap=s}function compareHeaderName(e,t){return e[0]<t[0]?-1:1}class HeadersList{cookies=null
sortedMap
headersMap
constructor(e){if(e instanceof HeadersList){this.headersMap=new Map(e.headersMap)
this.sortedMap=e.sortedMap
this.cookies=e.cookies===null?null:[...e.cookies]}else{this.headersMap=new Map(e)
this.sortedMap=null}}contains(e,t){return this.headersMap.has(t?e:e.toLowerCase())}clear(){this.headersMap.clear()
this.sortedMap=null
this.cookies=null}append(e,t,s){this.sortedMap=null
const r=s?e:e.toLowerCase()
const n=this.headersMap.get(r)
if(n){const e=r==="cookie"?"; ":", "
this.headersMap.set(r,{name:n.name,value:`${n.value}${e}${t}`})}else{this.headersMap.set(r,{name:e,value:t})}if(r==="set-cookie"){(this.cookies??=[]).push(t)}}set(e,t,s){this.sortedMap=null
const r=s?e:e.toLowerCase()
if(r==="set-cookie"){this.cookies=[t]}this.headersMap.set(r,{name:e,value:t})}delete(e,t){this.sortedMap=null
if(!t)e=e.toLowerCase()
if(e==="set-cookie"){this.cookies=null}this.headersMap.delete(e)}get(e,t){return this.headersMap.get(t?e:e.toLowerCase())?.value??null}*[Symbol.iterator](){for(const{0:e,1:{value:t}}of this.headersMap){yield[e,t]}}get entries(){const e={}
if(this.headersMap.size!==0){for(const{name:t,value:s}of this.headersMap.values()){e[t]=s}}return e}rawValues(){return this.headersMap.values()}get entriesList(){const e=[]
if(this.headersMap.size!==0){for(const{0:t,1:{name:s,value:r}}of this.headersMap){if(t==="set-cookie"){for(const t of this.cookies){e.push([s,t])}}else{e.push([s,r])}}}return e}toSortedArray(){const e=this.headersMap.size
const t=new Array(e)
if(e<=32){if(e===0){return t}const s=this.headersMap[Symbol.iterator]()
const r=s.next().value
t[0]=[r[0],r[1].value]
l(r[1].value!==null)
for(let r=1,n=0,o=0,i=0,a=0,c,u;r<e;++r){u=s.next().value
c=t[r]=[u[0],u[1].value]
l(c[1]!==null)
i=0
o=r
while(i<o){a=i+(o-i>>1)
if(t[a][0]<=c[0]){i=a+1}else{o=a}}if(r!==a){n=r
while(n>i){t[n]=t[--n]}t[i]=c}}if(!s.next().done){throw new TypeError("Unreachable")}return t}else{let e=0
for(const{0:s,1:{value:r}}of this.headersMap){t[e++]=[s,r]
l(r!==null)}return t.sort(compareHeaderName)}}}class Headers{#e
#t
constructor(e=undefined){c.util.markAsUncloneable(this)
if(e===r){return}this.#t=new HeadersList
this.#e="none"
if(e!==undefined){e=c.converters.HeadersInit(e,"Headers constructor","init")
fill(this,e)}}append(e,t){c.brandCheck(this,Headers)
c.argumentLengthCheck(arguments,2,"Headers.append")
const s="Headers.append"
e=c.converters.ByteString(e,s,"name")
t=c.converters.ByteString(t,s,"value")
return appendHeader(this,e,t)}delete(e){c.brandCheck(this,Headers)
c.argumentLengthCheck(arguments,1,"Headers.delete")
const t="Headers.delete"
e=c.converters.ByteString(e,t,"name")
if(!i(e)){throw c.errors.invalidArgument({prefix:"Headers.delete",value:e,type:"header name"})}if(this.#e==="immutable"){throw new TypeError("immutable")}if(!this.#t.contains(e,false)){return}this.#t.delete(e,false)}get(e){c.brandCheck(this,Headers)
c.argumentLengthCheck(arguments,1,"Headers.get")
const t="Headers.get"
e=c.converters.ByteString(e,t,"name")
if(!i(e)){throw c.errors.invalidArgument({prefix:t,value:e,type:"header name"})}return this.#t.get(e,false)}has(e){c.brandCheck(this,Headers)
c.argumentLengthCheck(arguments,1,"Headers.has")
const t="Headers.has"
e=c.converters.ByteString(e,t,"name")
if(!i(e)){throw c.errors.invalidArgument({prefix:t,value:e,type:"header name"})}return this.#t.contains(e,false)}set(e,t){c.brandCheck(this,Headers)
c.argumentLengthCheck(arguments,2,"Headers.set")
const s="Headers.set"
e=c.converters.ByteString(e,s,"name")
t=c.converters.ByteString(t,s,"value")
t=headerValueNormalize(t)
if(!i(e)){throw c.errors.invalidArgument({prefix:s,value:e,type:"header name"})}else if(!a(t)){throw c.errors.invalidArgument({prefix:s,value:t,type:"header value"})}if(this.#e==="immutable"){throw new TypeError("immutable")}this.#t.set(e,t,false)}getSetCookie(){c.brandCheck(this,Headers)
const e=this.#t.cookies
if(e){return[...e]}return[]}[u.inspect.custom](e,t){t.depth??=e
return`Headers ${u.formatWithOptions(t,this.#t.entries)}`}static getHeadersGuard(e){return e.#e}static setHeadersGuard(e,t){e.#e=t}static getHeadersList(e){return e.#t}static setHeadersList(e,t){e.#t=t}}const{getHeadersGuard:d,setHeadersGuard:h,getHeadersList:f,setHeadersList:p}=Headers
Reflect.deleteProperty(Headers,"getHeadersGuard")
Reflect.deleteProperty(Headers,"setHeadersGuard")
Reflect.deleteProperty(Headers,"getHeadersList")
Reflect.deleteProperty(Headers,"setHeadersList")
o("Headers",Headers,headersListSortAndCombine,0,1)
Object.defineProperties(Headers.prototype,{append:n,delete:n,get:n,has:n,set:n,getSetCookie:n,[Symbol.toStringTag]:{value:"Headers",configurable:true},[u.inspect.custom]:{enumerable:false}})
c.converters.HeadersInit=function(e,t,s){if(c.util.Type(e)===c.util.Types.OBJECT){const r=Reflect.get(e,Symbol.iterator)
if(!u.types.isProxy(e)&&r===Headers.prototype.entries){try{return f(e).entriesList}catch{}}if(typeof r==="function"){return c.converters["sequence<sequence<ByteString>>"](e,t,s,r.bind(e))}return c.converters["record<ByteString, ByteString>"](e,t,s)}throw c.errors.conversionFailed({prefix:"Headers constructor",argument:"Argument 1",types:["sequence<sequence<ByteString>>","record<ByteString, ByteString>"]})}
e.exports={fill:fill,compareHeaderName:compareHeaderName,Headers:Headers,HeadersList:HeadersList,getHeadersGuard:d,setHeadersGuard:h,setHeadersList:p,getHeadersList:f}}),
64660:(function(e){const t=2048
const s=t-1
class FixedCircularBuffer{bottom=0
top=0
list=new Array(t).fill(undefined)
next=null
isEmpty(){return this.top===this.bottom}isFull(){return(this.top+1&s)===this.bottom}push(e){this.list[this.top]=e
this.top=this.top+1&s}shift(){const e=this.list[this.bottom]
if(e===undefined){return null}this.list[this.bottom]=undefined
this.bottom=this.bottom+1&s
return e}}e.exports=class FixedQueue{constructor(){this.head=this.tail=new FixedCircularBuffer}isEmpty(){return this.head.isEmpty()}push(e){if(this.head.isFull()){this.head=this.head.next=new FixedCircularBuffer}this.head.push(e)}shift(){const e=this.tail
const t=e.shift()
if(e.isEmpty()&&e.next!==null){this.tail=e.next
e.next=null}return t}}}),
81652:(function(e,t,s){const{Writable:r}=s(57075)
const n=s(34589)
const{parserStates:o,opcodes:i,states:a,emptyBuffer:c,sentCloseFrameState:l}=s(20736)
const{isValidStatusCode:u,isValidOpcode:d,websocketMessageReceived:h,utf8Decode:f,isControlFrame:p,isTextBinaryFrame:g,isContinuationFrame:m}=s(98625)
const{failWebsocketConnection:y}=s(86897)
const{WebsocketFrameSend:b}=s(3264)
const{PerMessageDeflate:v}=s(19469)
const{MessageSizeExceededError:k}=s(68707)
class ByteParser extends r{#u=[]
#d=0
#h=0
#f=false
#o=o.INFO
#p={}
#g=[]
#m
#y
#b
#l
constructor(e,t,s={}){super()
this.#y=e
this.#m=t==null?new Map:t
this.#b=s.maxFragments??0
this.#l=s.maxPayloadSize??0
if(this.#m.has("permessage-deflate")){this.#m.set("permessage-deflate",new v(t,s))}}_write(e,t,s){this.#u.push(e)
this.#h+=e.length
this.#f=true
this.run(s)}#v(){if(this.#l>0&&!p(this.#p.opcode)&&this.#p.payloadLength+this.#d>this.#l){y(this.#y,1009,"Payload size exceeds maximum allowed size")
return false}return true}run(e){while(this.#f){if(this.#o===o.INFO){if(this.#h<2){return e()}const t=this.consume(2)
const s=(t[0]&128)!==0
const r=t[0]&15
const n=(t[1]&128)===128
const a=!s&&r!==i.CONTINUATION
const c=t[1]&127
const l=t[0]&64
const u=t[0]&32
const h=t[0]&16
if(!d(r)){y(this.#y,1002,"Invalid opcode received")
return e()}if(n){y(this.#y,1002,"Frame cannot be masked")
return e()}if(l!==0&&!this.#m.has("permessage-deflate")){y(this.#y,1002,"Expected RSV1 to be clear.")
return}if(u!==0||h!==0){y(this.#y,1002,"RSV1, RSV2, RSV3 must be clear")
return}if(a&&!g(r)){y(this.#y,1002,"Invalid frame type was fragmented.")
return}if(g(r)&&this.#g.length>0){y(this.#y,1002,"Expected continuation frame")
return}if(this.#p.fragmented&&a){y(this.#y,1002,"Fragmented frame exceeded 125 bytes.")
return}if((c>125||a)&&p(r)){y(this.#y,1002,"Control frame either too large or fragmented")
return}if(m(r)&&this.#g.length===0&&!this.#p.compressed){y(this.#y,1002,"Unexpected continuation frame")
return}if(c<=125){this.#p.payloadLength=c
this.#o=o.READ_DATA
if(!this.#v()){return}}else if(c===126){this.#o=o.PAYLOADLENGTH_16}else if(c===127){this.#o=o.PAYLOADLENGTH_64}if(g(r)){this.#p.binaryType=r
this.#p.compressed=l!==0}this.#p.opcode=r
this.#p.masked=n
this.#p.fin=s
this.#p.fragmented=a}else if(this.#o===o.PAYLOADLENGTH_16){if(this.#h<2){return e()}const t=this.consume(2)
this.#p.payloadLength=t.readUInt16BE(0)
this.#o=o.READ_DATA
if(!this.#v()){return}}else if(this.#o===o.PAYLOADLENGTH_64){if(this.#h<8){return e()}const t=this.consume(8)
const s=t.readUInt32BE(0)
const r=t.readUInt32BE(4)
if(s!==0||r>2**31-1){y(this.#y,1009,"Received payload length > 2^31 bytes.")
return}this.#p.payloadLength=r
this.#o=o.READ_DATA
if(!this.#v()){return}}else if(this.#o===o.READ_DATA){if(this.#h<this.#p.payloadLength){return e()}const t=this.consume(this.#p.payloadLength)
if(p(this.#p.opcode)){this.#f=this.parseControlFrame(t)
this.#o=o.INFO
if(this.#f&&this.#y.socket.writableNeedDrain){this.#f=false
this.#y.socket.once("drain",()=>{if(this.destroyed)return
this.#f=true
this.run(e)})
return}}else{if(!this.#p.compressed){if(!this.writeFragments(t)){return}if(!this.#p.fragmented&&this.#p.fin){h(this.#y,this.#p.binaryType,this.consumeFragments())}this.#o=o.INFO}else{this.#m.get("permessage-deflate").decompress(t,this.#p.fin,(t,s)=>{if(t){const e=t instanceof k?1009:1007
y(this.#y,e,t.message)
return}if(!this.writeFragments(s)){return}if(this.#l>0&&this.#d>this.#l){y(this.#y,1009,(new k).message)
return}if(!this.#p.fin){this.#o=o.INFO
this.#f=true
this.run(e)
return}h(this.#y,this.#p.binaryType,this.consumeFragments())
this.#f=true
this.#o=o.INFO
this.run(e)},this.#d)
this.#f=false
break}}}}}consume(e){if(e>this.#h){throw new Error("Called consume() before buffers satiated.")}else if(e===0){return c}this.#h-=e
const t=this.#u[0]
if(t.length>e){this.#u[0]=t.subarray(e,t.length)
return t.subarray(0,e)}else if(t.length===e){return this.#u.shift()}else{let t=0
const s=Buffer.allocUnsafeSlow(e)
while(t!==e){const r=this.#u[0]
const n=r.length
if(n+t===e){s.set(this.#u.shift(),t)
break}else if(n+t>e){s.set(r.subarray(0,e-t),t)
this.#u[0]=r.subarray(e-t)
break}else{s.set(this.#u.shift(),t)
t+=n}}return s}}writeFragments(e){if(this.#b>0&&this.#g.length===this.#b){y(this.#y,1008,"Too many message fragments")
return false}this.#d+=e.length
this.#g.push(e)
return true}consumeFragments(){const e=this.#g
if(e.length===1){this.#d=0
return e.shift()}let t=0
const s=Buffer.allocUnsafeSlow(this.#d)
for(let r=0;r<e.length;++r){const n=e[r]
s.set(n,t)
t+=n.length}this.#g=[]
this.#d=0
return s}parseCloseBody(e){n(e.length!==1)
let t
if(e.length>=2){t=e.readUInt16BE(0)}if(t!==undefined&&!u(t)){return{code:1002,reason:"Invalid status code",error:true}}let s=e.subarray(2)
if(s[0]===239&&s[1]===187&&s[2]===191){s=s.subarray(3)}try{s=f(s)}catch{return{code:1007,reason:"Invalid UTF-8",error:true}}return{code:t,reason:s,error:false}}parseControlFrame(e){const{opcode:t,payloadLength:s}=this.#p
if(t===i.CLOSE){if(s===1){y(this.#y,1002,"Received close frame with a 1-byte body.")
return false}this.#p.closeInfo=this.parseCloseBody(e)
if(this.#p.closeInfo.error){const{code:e,reason:t}=this.#p.closeInfo
y(this.#y,e,t)
return false}if(!this.#y.closeState.has(l.SENT)&&!this.#y.closeState.has(l.RECEIVED)){let e=c
if(this.#p.closeInfo.code){e=Buffer.allocUnsafe(2)
e.writeUInt16BE(this.#p.closeInfo.code,0)}const t=new b(e)
this.#y.socket.write(t.createFrame(i.CLOSE))
this.#y.closeState.add(l.SENT)}this.#y.readyState=a.CLOSING
this.#y.closeState.add(l.RECEIVED)
return false}else if(t===i.PING){if(!this.#y.closeState.has(l.RECEIVED)){const t=new b(e)
this.#y.socket.write(t.createFrame(i.PONG))
this.#y.onPing(e)}}else if(t===i.PONG){this.#y.onPong(e)}return true}get closingInfo(){return this.#p.closeInfo}}e.exports={ByteParser:ByteParser}}),
86897:(function(e,t,s){const{uid:r,states:n,sentCloseFrameState:o,emptyBuffer:i,opcodes:a}=s(20736)
const{parseExtensions:c,isClosed:l,isClosing:u,isEstablished:d,isConnecting:h,validateCloseCodeAndReason:f}=s(98625)
const{makeRequest:p}=s(9967)
const{fetching:g}=s(54398)
const{Headers:m,getHeadersList:y}=s(60660)
const{getDecodeSplit:b}=s(73168)
const{WebsocketFrameSend:v}=s(3264)
const k=s(34589)
const{runtimeFeatures:S}=s(313)
const w=S.has("crypto")?s(77598):null
let C=false
function establishWebSocketConnection(e,t,s,n,o){const i=e
i.protocol=e.protocol==="ws:"?"http:":"https:"
const a=p({urlList:[i],client:s,serviceWorkers:"none",referrer:"no-referrer",mode:"websocket",credentials:"include",cache:"no-store",redirect:"error",useURLCredentials:true})
if(o.headers){const e=y(new m(o.headers))
a.headersList=e}const l=w.randomBytes(16).toString("base64")
a.headersList.append("sec-websocket-key",l,true)
a.headersList.append("sec-websocket-version","13",true)
for(const e of t){a.headersList.append("sec-websocket-protocol",e,true)}const u="permessage-deflate; client_max_window_bits"
a.headersList.append("sec-websocket-extensions",u,true)
const d=g({request:a,useParallelQueue:true,dispatcher:o.dispatcher,processResponse(e){if(e.type==="error"||e.status!==101){if(e.socket?.session==null){failHandshake(n,e,1002,"Received network error or non-101 status code.",e.error)
return}if(e.status!==200){failHandshake(n,e,1002,"Received network error or non-200 status code.",e.error)
return}}if(C===false&&e.socket?.session!=null){process.emitWarning("WebSocket over HTTP2 is experimental, and subject to change.","ExperimentalWarning")
C=true}if(t.length!==0&&!e.headersList.get("Sec-WebSocket-Protocol")){failHandshake(n,e,1002,"Server did not respond with sent protocols.")
return}if(e.socket.session==null&&e.headersList.get("Upgrade")?.toLowerCase()!=="websocket"){failHandshake(n,e,1002,'Server did not set Upgrade header to "websocket".')
return}if(e.socket.session==null&&e.headersList.get("Connection")?.toLowerCase()!=="upgrade"){failHandshake(n,e,1002,'Server did not set Connection header to "upgrade".')
return}const s=e.headersList.get("Sec-WebSocket-Accept")
const o=w.hash("sha1",l+r,"base64")
if(s!==o){failHandshake(n,e,1002,"Incorrect hash received in Sec-WebSocket-Accept header.")
return}const i=e.headersList.get("Sec-WebSocket-Extensions")
let u
if(i!==null){u=c(i)
if(!u.has("permessage-deflate")){failHandshake(n,e,1002,"Sec-WebSocket-Extensions header does not match.")
return}}const d=e.headersList.get("Sec-WebSocket-Protocol")
if(d!==null){const t=b("sec-websocket-protocol",a.headersList)
if(t===null||!t.includes(d)){failHandshake(n,e,1002,"Protocol was not set in the opening handshake.")
return}}e.socket.on("data",n.onSocketData)
e.socket.on("close",n.onSocketClose)
e.socket.on("error",n.onSocketError)
n.wasEverConnected=true
n.onConnectionEstablished(e,u)}})
return d}function closeWebSocketConnection(e,t,s,r=false){t??=null
s??=""
if(r)f(t,s)
if(l(e.readyState)||u(e.readyState)){}else if(!d(e.readyState)){failWebsocketConnection(e)
e.readyState=n.CLOSING}else if(!e.closeState.has(o.SENT)&&!e.closeState.has(o.RECEIVED)){const r=new v
if(s.length!==0&&t===null){t=1e3}k(t===null||Number.isInteger(t))
if(t===null&&s.length===0){r.frameData=i}else if(t!==null&&s===null){r.frameData=Buffer.allocUnsafe(2)
r.frameData.writeUInt16BE(t,0)}else if(t!==null&&s!==null){r.frameData=Buffer.allocUnsafe(2+Buffer.byteLength(s))
r.frameData.writeUInt16BE(t,0)
r.frameData.write(s,2,"utf-8")}else{r.frameData=i}e.socket.write(r.createFrame(a.CLOSE))
e.closeState.add(o.SENT)
e.readyState=n.CLOSING}else{e.readyState=n.CLOSING}}function failHandshake(e,t,s,r,n){if(t.socket?.session!=null&&!t.socket.destroyed){t.socket.destroy()}failWebsocketConnection(e,s,r,n)}function failWebsocketConnection(e,t,s,r){if(d(e.readyState)){closeWebSocketConnection(e,t,s,false)}e.controller.abort()
if(h(e.readyState)){e.onSocketClose()}else if(e.socket?.destroyed===false){e.socket.destroy()}}e.exports={establishWebSocketConnection:establishWebSocketConnection,failWebsocketConnection:failWebsocketConnection,closeWebSocketConnection:closeWebSocketConnection}}),
98625:(function(e,t,s){const{states:r,opcodes:n}=s(20736)
const{isUtf8:o}=s(4573)
const{removeHTTPWhitespace:i}=s(51900)
const{collectASequenceOfCodePointsFast:a}=s(8116)
function isConnecting(e){return e===r.CONNECTING}function isEstablished(e){return e===r.OPEN}function isClosing(e){return e===r.CLOSING}function isClosed(e){return e===r.CLOSED}function fireEvent(e,t,s=(e,t)=>new Event(e,t),r={}){const n=s(e,r)
t.dispatchEvent(n)}function websocketMessageReceived(e,t,s){e.onMessage(t,s)}function toArrayBuffer(e){if(e.byteLength===e.buffer.byteLength){return e.buffer}return new Uint8Array(e).buffer}function isValidSubprotocol(e){if(e.length===0){return false}for(let t=0;t<e.length;++t){const s=e.charCodeAt(t)
if(s<33||s>126||s===34||s===40||s===41||s===44||s===47||s===58||s===59||s===60||s===61||s===62||s===63||s===64||s===91||s===92||s===93||s===123||s===125){return false}}return true}function isValidStatusCode(e){if(e>=1e3&&e<1015){return e!==1004&&e!==1005&&e!==1006}return e>=3e3&&e<=4999}function isControlFrame(e){return e===n.CLOSE||e===n.PING||e===n.PONG}function isContinuationFrame(e){return e===n.CONTINUATION}function isTextBinaryFrame(e){return e===n.TEXT||e===n.BINARY}function isValidOpcode(e){return isTextBinaryFrame(e)||isContinuationFrame(e)||isControlFrame(e)}function parseExtensions(e){const t={position:0}
const s=new Map
while(t.position<e.length){const r=a(";",e,t)
const[n,o=""]=r.split("=",2)
s.set(i(n,true,false),i(o,false,true))
t.position++}return s}function isValidClientWindowBits(e){if(e.length===0){return false}for(let t=0;t<e.length;t++){const s=e.charCodeAt(t)
if(s<48||s>57){return false}}const t=Number.parseInt(e,10)
return t>=8&&t<=15}function getURLRecord(e,t){let s
try{s=new URL(e,t)}catch(e){throw new DOMException(e,"SyntaxError")}if(s.protocol==="http:"){s.protocol="ws:"}else if(s.protocol==="https:"){s.protocol="wss:"}if(s.protocol!=="ws:"&&s.protocol!=="wss:"){throw new DOMException("expected a ws: or wss: url","SyntaxError")}if(s.hash.length||s.href.endsWith("#")){throw new DOMException("hash","SyntaxError")}return s}function validateCloseCodeAndReason(e,t){if(e!==null){if(e!==1e3&&(e<3e3||e>4999)){throw new DOMException("invalid code","InvalidAccessError")}}if(t!==null){const e=Buffer.byteLength(t)
if(e>123){throw new DOMException(`Reason must be less than 123 bytes; received ${e}`,"SyntaxError")}}}const c=(()=>{if(typeof process.versions.icu==="string"){const e=new TextDecoder("utf-8",{fatal:true})
return e.decode.bind(e)}return function(e){if(o(e)){return e.toString("utf-8")}throw new TypeError("Invalid utf-8 received.")}})()
e.exports={isConnecting:isConnecting,isEstablished:isEstablished,isClosing:isClosing,isClosed:isClosed,fireEvent:fireEvent,isValidSubprotocol:isValidSubprotocol,isValidStatusCode:isValidStatusCode,websocketMessageReceived:websocketMessageReceived,utf8Decode:c,isControlFrame:isControlFrame,isContinuationFrame:isContinuationFrame,isTextBinaryFrame:isTextBinaryFrame,isValidOpcode:isValidOpcode,parseExtensions:parseExtensions,isValidClientWindowBits:isValidClientWindowBits,toArrayBuffer:toArrayBuffer,getURLRecord:getURLRecord,validateCloseCodeAndReason:validateCloseCodeAndReason}}),
99051:(function(e,t,s){const{Headers:r,HeadersList:n,fill:o,getHeadersGuard:i,setHeadersGuard:a,setHeadersList:c}=s(60660)
const{extractBody:l,cloneBody:u,mixinBody:d,streamRegistry:h,bodyUnusable:f}=s(84492)
const p=s(3440)
const g=s(57975)
const{kEnumerableProperty:m}=p
const{isValidReasonPhrase:y,isCancelled:b,isAborted:v,isErrorLike:k,environmentSettingsObject:S}=s(73168)
const{redirectStatusSet:w,nullBodyStatus:C}=s(4495)
const{webidl:R}=s(47879)
const{URLSerializer:E}=s(51900)
const{kConstruct:L}=s(36443)
const T=s(34589)
const{isomorphicEncode:O,serializeJavascriptValueToJSONString:x}=s(8116)
const I=new TextEncoder("utf-8")
class Response{#n
#o
static error(){const e=fromInnerResponse(makeNetworkError(),"immutable")
return e}static json(e,t=undefined){R.argumentLengthCheck(arguments,1,"Response.json")
if(t!==null){t=R.converters.ResponseInit(t)}const s=I.encode(x(e))
const r=l(s)
const n=fromInnerResponse(makeResponse({}),"response")
initializeResponse(n,t,{body:r[0],type:"application/json"})
return n}static redirect(e,t=302){R.argumentLengthCheck(arguments,1,"Response.redirect")
e=R.converters.USVString(e)
t=R.converters["unsigned short"](t)
let s
try{s=new URL(e,S.settingsObject.baseUrl)}catch(t){throw new TypeError(`Failed to parse URL from ${e}`,{cause:t})}if(!w.has(t)){throw new RangeError(`Invalid status code ${t}`)}const r=fromInnerResponse(makeResponse({}),"immutable")
r.#o.status=t
const n=O(E(s))
r.#o.headersList.append("location",n,true)
return r}constructor(e=null,t=undefined){R.util.markAsUncloneable(this)
if(e===L){return}if(e!==null){e=R.converters.BodyInit(e,"Response","body")}t=R.converters.ResponseInit(t)
this.#o=makeResponse({})
this.#n=new r(L)
a(this.#n,"response")
c(this.#n,this.#o.headersList)
let s=null
if(e!=null){const[t,r]=l(e)
s={body:t,type:r}}initializeResponse(this,t,s)}get type(){R.brandCheck(this,Response)
return this.#o.type}get url(){R.brandCheck(this,Response)
const e=this.#o.urlList
const t=e[e.length-1]??null
if(t===null){return""}return E(t,true)}get redirected(){R.brandCheck(this,Response)
return this.#o.urlList.length>1}get status(){R.brandCheck(this,Response)
return this.#o.status}get ok(){R.brandCheck(this,Response)
return this.#o.status>=200&&this.#o.status<=299}get statusText(){R.brandCheck(this,Response)
return this.#o.statusText}get headers(){R.brandCheck(this,Response)
return this.#n}get body(){R.brandCheck(this,Response)
return this.#o.body?this.#o.body.stream:null}get bodyUsed(){R.brandCheck(this,Response)
return!!this.#o.body&&p.isDisturbed(this.#o.body.stream)}clone(){R.brandCheck(this,Response)
if(f(this.#o)){throw R.errors.exception({header:"Response.clone",message:"Body has already been consumed."})}const e=cloneResponse(this.#o)
if(this.#o.urlList.length!==0&&this.#o.body?.stream){h.register(this,new WeakRef(this.#o.body.stream))}return fromInnerResponse(e,i(this.#n))}[g.inspect.custom](e,t){if(t.depth===null){t.depth=2}t.colors??=true
const s={status:this.status,statusText:this.statusText,headers:this.headers,body:this.body,bodyUsed:this.bodyUsed,ok:this.ok,redirected:this.redirected,type:this.type,url:this.url}
return`Response ${g.formatWithOptions(t,s)}`}static getResponseHeaders(e){return e.#n}static setResponseHeaders(e,t){e.#n=t}static getResponseState(e){return e.#o}static setResponseState(e,t){e.#o=t}}const{getResponseHeaders:q,setResponseHeaders:P,getResponseState:A,setResponseState:M}=Response
Reflect.deleteProperty(Response,"getResponseHeaders")
Reflect.deleteProperty(Response,"setResponseHeaders")
Reflect.deleteProperty(Response,"getResponseState")
Reflect.deleteProperty(Response,"setResponseState")
d(Response,A)
Object.defineProperties(Response.prototype,{type:m,url:m,status:m,ok:m,redirected:m,statusText:m,headers:m,clone:m,body:m,bodyUsed:m,[Symbol.toStringTag]:{value:"Response",configurable:true}})
Object.defineProperties(Response,{json:m,redirect:m,error:m})
function cloneResponse(e){if(e.internalResponse){return filterResponse(cloneResponse(e.internalResponse),e.type)}const t=makeResponse({...e,body:null})
if(e.body!=null){t.body=u(e.body)}return t}function makeResponse(e){return{aborted:false,rangeRequested:false,timingAllowPassed:false,requestIncludesCredentials:false,type:"default",status:200,timingInfo:null,cacheState:"",statusText:"",...e,headersList:e?.headersList?new n(e?.headersList):new n,urlList:e?.urlList?[...e.urlList]:[]}}function makeNetworkError(e){const t=k(e)
return makeResponse({type:"error",status:0,error:t?e:new Error(e?String(e):e),aborted:e&&e.name==="AbortError"})}function isNetworkError(e){return e.type==="error"&&e.status===0}function makeFilteredResponse(e,t){t={internalResponse:e,...t}
return new Proxy(e,{get(e,s){return s in t?t[s]:e[s]},set(e,s,r){T(!(s in t))
e[s]=r
return true}})}function filterResponse(e,t){if(t==="basic"){return makeFilteredResponse(e,{type:"basic",headersList:e.headersList})}else if(t==="cors"){return makeFilteredResponse(e,{type:"cors",headersList:e.headersList})}else if(t==="opaque"){return makeFilteredResponse(e,{type:"opaque",urlList:[],status:0,statusText:"",body:null})}else if(t==="opaqueredirect"){return makeFilteredResponse(e,{type:"opaqueredirect",status:0,statusText:"",headersList:[],body:null})}else{T(false)}}function makeAppropriateNetworkError(e,t=null){T(b(e))
return v(e)?makeNetworkError(Object.assign(new DOMException("The operation was aborted.","AbortError"),{cause:t})):makeNetworkError(Object.assign(new DOMException("Request was cancelled."),{cause:t}))}function initializeResponse(e,t,s){if(t.status!==null&&(t.status<200||t.status>599)){throw new RangeError('init["status"] must be in the range of 200 to 599, inclusive.')}if("statusText"in t&&t.statusText!=null){if(!y(String(t.statusText))){throw new TypeError("Invalid statusText")}}if("status"in t&&t.status!=null){A(e).status=t.status}if("statusText"in t&&t.statusText!=null){A(e).statusText=t.statusText}if("headers"in t&&t.headers!=null){o(q(e),t.headers)}if(s){if(C.includes(e.status)){throw R.errors.exception({header:"Response constructor",message:`Invalid response status code ${e.status}`})}A(e).body=s.body
if(s.type!=null&&!A(e).headersList.contains("content-type",true)){A(e).headersList.append("content-type",s.type,true)}}}function fromInnerResponse(e,t){const s=new Response(L)
M(s,e)
const n=new r(L)
P(s,n)
c(n,e.headersList)
a(n,t)
if(e.urlList.length!==0&&e.body?.stream){h.register(s,new WeakRef(e.body.stream))}return s}R.converters.XMLHttpRequestBodyInit=function(e,t,s){if(typeof e==="string"){return R.converters.USVString(e,t,s)}if(R.is.Blob(e)){return e}if(R.is.BufferSource(e)){return e}if(R.is.FormData(e)){return e}if(R.is.URLSearchParams(e)){return e}return R.converters.DOMString(e,t,s)}
R.converters.BodyInit=function(e,t,s){if(R.is.ReadableStream(e)){return e}if(e?.[Symbol.asyncIterator]){return e}return R.converters.XMLHttpRequestBodyInit(e,t,s)}
R.converters.ResponseInit=R.dictionaryConverter([{key:"status",converter:R.converters["unsigned short"],defaultValue:()=>200},{key:"statusText",converter:R.converters.ByteString,defaultValue:()=>""},{key:"headers",converter:R.converters.HeadersInit}])
R.is.Response=R.util.MakeTypeAssertion(Response)
e.exports={isNetworkError:isNetworkError,makeNetworkError:makeNetworkError,makeResponse:makeResponse,makeAppropriateNetworkError:makeAppropriateNetworkError,filterResponse:filterResponse,Response:Response,cloneResponse:cloneResponse,fromInnerResponse:fromInnerResponse,getResponseState:A}})}
