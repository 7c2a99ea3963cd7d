"use strict";Object.assign(exports,{"id":8898,"ids":[8898]});exports.modules={
68898:(function(e,t,s){s.r(t)
s.d(t,{socketSteps:()=>socketSteps})
var n=s(87047)
var o=s(35839)
var c=s(92976)
var a=s(7032)
var i=s(8020)
const r=1e4
const d=64*2**20
const u=`${r} messages or ${d/2**20} MiB`
class Inbox{unread=[]
readers=new Set
bytes=0
closed
put(e){if(this.closed!==undefined)return true
if(this.unread.length>=r||this.bytes>d)return false
this.unread.push(e)
this.bytes+=e.message.length
this.wake()
return true}close(e){this.closed??=e
this.wake()}async take(e){e.throwIfAborted()
while(this.unread.length===0&&this.closed===undefined)await e.race(new Promise(e=>this.readers.add(e)))
const t=this.unread.shift()
this.bytes-=t?.message.length??0
return t}wake(){for(const e of this.readers)e()
this.readers.clear()}}const createRegistry=()=>new Map
function connectionOf({run:e,config:t}){const s=t.ws_connection_node_name
const n=e.shared(createRegistry).get(s.text)
if(n)return n
throw new o.vC("missing",`"${s.text}" has not connected`,{span:s,hint:`Add "${s.text}" to depends_on.`})}function connectionStep(e){return{timeout:"default",run:t=>connect(t,e)}}async function connect(e,t){const{config:s,scope:r,secrets:d,run:l,step:h}=e
const f=l.shared(createRegistry)
await(f.get(h.name)?.close())
const{url:w,written:m}=(0,i.KD)(s.url,r,["wss","ws","https","http"])
const p=(0,a.PF)(s.headers,r)
d.spot.inHeaders(p)
const[g,k]=[new Inbox,new Inbox]
const b=e.flow.steps.some(e=>e.kind==="ws_receive"&&e.config.ws_connection_node_name.text===h.name)
const x=[...b?[g]:[],...e.hasBody?[k]:[]]
const v={url:m,connected:true,cookies:{}}
const show=({message:e,index:t})=>{const s={message:e,index:t,type:"received"}
l.namespace.values.set(h.name,{...Object.assign(v,s)})
return s}
let y=0
const onMessage=t=>{const s={message:t,index:y++}
d.spot.inData(t)
if(!e.hasBody)e.report(h,`${h.name} Message ${y}`,show(s))
if(x.every(e=>e.put(s))||l.signal.aborted)return
e.failFlow(new o.vC("limit",`more than ${u} are waiting to be read on "${h.name}"`,{hint:"Subscribe to less, or read the messages sooner."}))}
const onClose=e=>[g,k].forEach(t=>t.close(e))
const $=l.shared(n.m2,true)
const _=await t.http.openSocket({url:w,headers:p,jar:$,observer:(0,c.B)(e,t),signal:e.signal,onMessage:onMessage,onClose:onClose}).catch(e=>{throw(0,o.Ps)(e).at(s.url.node)})
v["cookies"]=_.cookies
e.publish({url:m,connected:true,cookies:_.cookies})
l.namespace.values.set(h.name,{...v})
let S
const close=()=>S??=(async()=>{k.close("the flow ended")
await M
await _.close()
onClose("it was closed")})()
e.keepListening(close)
const M=e.hasBody?handle(e,k,show):undefined
f.set(h.name,{url:w,socket:_,inbox:g,close:close})}async function handle(e,t,s){const{signal:n}=e.run
try{for(let o=await t.take(n);o;o=await t.take(n)){await e.runBody({index:o.index,row:{title:"Message",output:s(o)}})}}catch(t){if(!n.aborted)e.failFlow((0,o.Ps)(t))}}var l=s(89207)
var h=s(95374)
const f={timeout:"default",async run(e){const t=await nextMatch(e)
e.publish(t)
const{results:s,fault:n}=(new h.I).assert(e.config.assertions,e.scope.with({json:null,...t}))
e.result.assertions=s
if(n)throw n}}
async function nextMatch(e){const{config:t,scope:s,signal:n}=e
const{url:c,inbox:a}=connectionOf(e)
let i=0
let r
const explained=(e,s)=>new o.vC(e,`no matching message came from ${c.host} (${i} passed over): ${s}`,{span:t.until?.node,hint:r&&`until could not be evaluated for one of them: ${r}`})
for(;;i++){const e=await a.take(n).catch(e=>{throw(0,o.Ps)(e).kind==="timeout"?explained("timeout",(0,o.Ps)(e).message):e})
if(!e)throw explained("network",a.closed??"the socket closed")
const c=typeof e.message==="string"?(0,l.qF)(e.message):undefined
const i={message:e.message,...c!==undefined&&{json:c}}
try{if(!t.until||s.with({json:null,...i}).condition(t.until))return i}catch(e){r=(0,o.Ps)(e).message}}}var w=s(17226)
const m={timeout:"explicit",run(e){const{config:t,scope:s,secrets:a}=e
const{url:i,socket:r,inbox:d}=connectionOf(e)
const u=t.message?(0,l.fE)((0,w.p)(t.message,undefined,s)):""
a.spot.inData(u)
if(d.closed!==undefined)throw new o.vC("network",`cannot send to ${i.host}: ${d.closed}`)
if(/^(?:ws|http):$/.test(i.protocol)&&!(0,n.U9)(i)&&a.holds(u))(0,c.b)(e,i)
r.send(u)
e.publish({type:"sent",message:u,connectionNode:t.ws_connection_node_name.text,cookies:r.cookies})}}
function socketSteps(e){return{ws_connection:connectionStep(e),ws_send:m,ws_receive:f}}})}
