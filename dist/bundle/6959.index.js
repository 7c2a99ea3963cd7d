"use strict";Object.assign(exports,{"id":6959,"ids":[6959]});exports.modules={
46959:(function(e,t,s){s.d(t,{openWebSocket:()=>openWebSocket})
var o=s(13726)
var r=s.n(o)
var n=s(35839)
var a=s(61919)
var c=s(79245)
var i=s(59718)
var h=s(62867)
var d=s(94675)
var l=s(57856)
const u=2e3
const w=1006
const k=1005
const p=/^(connection|sec-websocket-(key|version|extensions))$/i
async function openWebSocket(e,t,s,o){const r=handshakeHop(e,s.userAgent)
const{url:n}=r
e.observer?.sending(r)
const u={dns:0,connect:0,tls:0,wait:0,download:0,total:0}
const{socket:w}=await t.dial({url:n,proxy:(0,l.iJ)(n,s.env),upgrade:true},u,o)
const k={}
let p=[]
const shakeHands=async t=>{const s={...r,headers:[...r.headers,...t]}
const a=await new d.a({socket:w}).upgrade(s,(0,h.$r)(n),o).catch(e=>Promise.reject((0,c.gW)(e,n,{status:0,size:0})))
const l=(0,i.jB)(a.rawHeaders)
e.observer?.received(r,a.status,l)
if(a.status!==101)throw refusal(n,a.status)
p=(0,i.UE)(l,"Set-Cookie")
return a}
try{const c=new Channel(e,w,t,s.maxResponseBytes,k)
await c.open((0,i.UE)(r.headers,"Sec-Websocket-Protocol"),shakeHands);(0,a.K)(k,p)
await(e.jar?.store(n,p))
o.throwIfCanceled()
return c}catch(e){w.destroy()
throw e}}function handshakeHop(e,t){if(!/^(ws|http)s?:$/.test(e.url.protocol)){throw new n.vC("request","the URL does not start with ws://, wss://, http:// or https://",{hint:"Write the whole URL, such as wss://api.example.com/events."})}const s=new URL(e.url.href.replace(/^ws/,"http"))
const o=e.headers.filter(([e])=>!p.test(e))
return(0,h.rO)((0,h.Wk)({method:"GET",url:s,headers:o}),t,e.jar)}function refusal(e,t){let s="Check that the path serves a WebSocket."
if(t===401||t===403)s="Check the credentials, and any Origin header that it wants."
if(t>=300&&t<400)s="A handshake follows no redirect. Use the final URL."
return new n.vC("network",`${(0,c.hl)(e)} refused the WebSocket handshake with status ${t}`,{hint:s})}class Channel{request
socket
dialer
maxBytes
cookies
webSocket
live=false
constructor(e,t,s,o,r){this.request=e
this.socket=t
this.dialer=s
this.maxBytes=o
this.cookies=r}open(e,t){return new Promise((s,r)=>{const a={webSocketOptions:{maxPayloadSize:this.maxBytes,maxFragments:2**17},dispatch:({headers:e},s)=>{const o=Object.entries(e).filter(([e])=>p.test(e))
t(o).then(({status:e,rawHeaders:t})=>s.onUpgrade?.(e,t,this.socket)).catch(r)
return true}}
const c=this.webSocket=new o.WebSocket("ws://localhost",{dispatcher:a,headers:e.map(e=>["Sec-WebSocket-Protocol",e])})
c.binaryType="arraybuffer"
c.onopen=()=>{this.live=true
s()}
c.onmessage=({data:e})=>{this.request.onMessage(typeof e==="string"?e:new Uint8Array(e))}
c.onclose=({code:e,reason:t})=>{if(this.live&&!this.dialer.closed)this.request.onClose(this.cause(e,t))
this.live=false
r(new n.vC("network",`${this.peer} answered the WebSocket handshake wrongly`,{hint:"Check that the URL serves a WebSocket, and which Sec-WebSocket-Protocol it wants."}))}})}send(e){if(this.webSocket?.readyState!==o.WebSocket.OPEN||this.socket.destroyed){throw new n.vC("network",`the WebSocket to ${this.peer} is closed`,{hint:"The server may close a socket that is idle, or one whose last message it did not accept."})}this.webSocket.send(e)}async close(){this.live=false
if(this.socket.destroyed)return
const e=setTimeout(()=>this.socket.destroy(),u)
const t=new Promise(e=>this.socket.once("close",e))
this.webSocket?.close(1e3)
await t
clearTimeout(e)}get peer(){return(0,c.hl)(this.request.url)}cause(e,t){const{peer:s,socket:o}=this
if(e===k)return`${s} closed the WebSocket`
if(e!==w){return`${s} closed the WebSocket with code ${e}${t&&`: ${t}`}`}if(o.errored)return`the connection to ${s} broke (${(0,c.$N)(o.errored)})`
if(o.readableEnded)return`${s} dropped the connection without closing the WebSocket`
return`${s} sent an invalid frame, or a message larger than ${(0,c.$d)(this.maxBytes)} (max-response-size)`}}})}
