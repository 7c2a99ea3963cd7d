"use strict";Object.assign(exports,{"id":4830,"ids":[4830]});exports.modules={
4830:(function(s,e,t){t.r(e)
t.d(e,{Http2Connection:()=>Http2Connection})
var o=t(32467)
var i=t.n(o)
var n=t(99886)
var r=t(59718)
const{NGHTTP2_CANCEL:c,NGHTTP2_REFUSED_STREAM:a}=i().constants
const d=3e4
const h=4*1024*1024
const l=new Set(["Host","Connection","Proxy-Connection","Http2-Settings"])
const u=new Set(["POST","PUT","PATCH"])
class Http2Connection{certificate
socket
session
failure
streams=0
constructor({socket:s,certificate:e},t){this.socket=s
this.certificate=e
this.session=i().connect(t.origin,{createConnection:()=>s,maxHeaderListPairs:2e3,maxSessionMemory:4096,settings:{enablePush:false,initialWindowSize:h,maxHeaderListSize:n.v}})
this.session.on("error",s=>this.failure=s)
this.session.once("connect",()=>this.closed||this.session.setLocalWindowSize(h))
this.session.setTimeout(d)
this.session.on("timeout",()=>this.streams>0||this.destroy())}get closed(){return this.session.closed||this.session.destroyed||this.socket.destroyed}get busy(){return this.streams>=(this.session.remoteSettings?.maxConcurrentStreams??100)}async send(s,e,t,o){if(this.closed)throw this.cause()
if(this.streams++===0)this.session.ref()
try{await this.stream(s,e,t,o)}finally{o.onCancel=undefined
if(--this.streams===0)this.session.unref()}}destroy(){this.session.destroy()
this.socket.destroy()}stream(s,e,t,o){return new Promise((i,n)=>{const d=this.session.request(requestHeaders(s,e),{endStream:!s.body?.length})
t.delivered=true
const fail=s=>{if(d.rstCode===a)t.delivered=false
n(s)
d.close(c)}
o.onCancel=s=>{fail(s)
this.session.close()}
d.on("response",(s,e,o)=>{t.begin(Number(s[":status"]),(0,r.jB)(o??[]))})
d.on("data",s=>{try{t.add(s)}catch(s){fail(s)}})
d.on("end",()=>{const s=t.bodiless||t.size===(t.declaredSize??t.size)
if(!t.status||d.rstCode||d.destroyed||!s)return
i()
if(!d.writableFinished)d.close(c)})
d.on("error",fail)
d.on("close",()=>fail(this.cause()))
if(s.body?.length)d.end(s.body)})}cause(){const s=this.closed?"EPIPE":"ERR_HTTP2_STREAM_ERROR"
return this.failure??this.socket.errored??Object.assign(new Error("closed"),{code:s})}}function requestHeaders({method:s,url:e,headers:t,body:o},i){const n=Object.create(null)
n[":method"]=s
n[":path"]=i
n[":authority"]=(0,r.WD)((0,r.Z)(t,"Host")??e.host)
if(o?.length||u.has(s))n["content-length"]=String(o?.length??0)
for(const[s,e]of t){if(l.has(s)||s==="Te"&&e!=="trailers")continue
const t=s.toLowerCase()
const o=t in n?n[t]+(t==="cookie"?"; ":", "):""
n[t]=o+(0,r.WD)(e)}return n}})}
