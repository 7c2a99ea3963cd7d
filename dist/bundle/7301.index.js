"use strict";Object.assign(exports,{"id":7301,"ids":[7301]});exports.modules={
57301:(function(e,t,n){n.r(t)
n.d(t,{jsStep:()=>jsStep})
var r=n(35762)
var o=n(80147)
var s=n(93978)
var i=n(35839)
var a=n(89207)
var c=n(47228)
var u=n(4511)
var l=n(75919)
function workerMain(e){const{parentPort:t}=e("node:worker_threads")
const{SourceTextModule:n}=e("node:vm")
const post=e=>t?.postMessage(e)
e("node:util").inspect.defaultOptions.maxStringLength=null
let r=0
for(const e of[process.stdout,process.stderr]){e.write=(e,...t)=>{if(r<2**20)post({printed:Buffer.from(e).toString()})
r+=e.length
t.find(e=>typeof e==="function")?.()
return true}}const write=(e,t)=>{if(t>400)throw new RangeError("the result refers to itself, or is nested too deeply")
if(typeof e==="bigint")return String(e)
if(e instanceof Date||typeof e!=="object"||e===null)return JSON.stringify(e)??"null"
if(Array.isArray(e))return`[${Array.from(e,e=>write(e,t+1)).join()}]`
return`{${Object.entries(e).map(([e,n])=>`${JSON.stringify(e)}:${write(n,t+1)}`).join()}}`}
const refuse=e=>{throw new Error(`cannot import "${e}": a js step has no modules`)}
const run=async({code:e,names:t,unavailable:o})=>{r=0
const s={}
const define=(e,t)=>{Object.defineProperty(s,e,{value:t,enumerable:true,writable:true,configurable:true})
return t}
for(const[n,r]of t){const get=()=>define(n,JSON.parse(r))
if(e.includes(n))get()
else Object.defineProperty(s,n,{get:get,set:e=>void define(n,e),enumerable:true,configurable:true})}for(const[e,t]of o){const get=()=>{throw new Error(`the variable "${e}" has no value: ${t}`)}
Object.defineProperty(s,e,{get:get})}const i=new n(e,{identifier:"js-step",importModuleDynamically:refuse})
await i.link(refuse)
await i.evaluate()
if(!("default"in i.namespace))throw new Error("the code has no default export; write: export default (ctx) => ({ \u2026 })")
const a=i.namespace.default
return write(await(typeof a==="function"?a(s):a),0)}
const fail=e=>{const t=e instanceof Error?/js-step:(\d+)/.exec(e.stack??"")?.[1]:undefined
const n=e instanceof SyntaxError&&/is not valid JSON$/.test(e.message)
const r=e instanceof Error||typeof e!=="object"?String(e):write(e,390)
post({error:n?"SyntaxError: the text is not valid JSON":r,line:t?Number(t):undefined})}
process.on("uncaughtException",fail).on("unhandledRejection",fail)
t?.on("message",e=>void run(e).then(e=>setImmediate(()=>post({json:e})),fail))}const f=8
const d=1024
const p=`{ const load = require; for (const name of ['require', 'module', 'exports']) delete globalThis[name]; (${workerMain.toString()})(load); }`
class WorkerPool{env
idle=new Set
queue=new Set
busy=0
constructor(e){this.env=e}async run(e,t,n){while(this.busy>=f)await t.race(new Promise(e=>this.queue.add(e)))
this.busy++
const[r=this.start()]=this.idle
this.idle.delete(r)
r.ref()
let o
let settle=()=>undefined
const onMessage=e=>"printed"in e?n(e.printed):settle(e)
const onError=e=>settle({error:(0,i.bD)(e)})
const onExit=()=>settle({error:"the script ended its thread before it gave a result"})
try{r.on("message",onMessage).on("error",onError).on("exit",onExit).postMessage(e)
return o=await t.race(new Promise(e=>settle=e))}finally{r.off("message",onMessage).off("error",onError).off("exit",onExit).unref()
if(o&&"json"in o)this.idle.add(r)
else void r.terminate()
this.busy--
for(const e of this.queue)e()
this.queue.clear()}}start(){const e=new l.Worker(p,{eval:true,env:this.env,execArgv:["--experimental-vm-modules","--no-warnings"],resourceLimits:{maxOldGenerationSizeMb:d},stdout:true,stderr:true})
const forget=()=>void this.idle.delete(e)
return e.on("error",forget).on("exit",forget)}}const h=/^(?:INPUT_.*|ACTIONS_.*|GITHUB_(?:TOKEN|OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)|GH_TOKEN)$/i
function jsStep({env:e,isSecretEnvName:t}){const n=Object.entries(e).filter(([e])=>!h.test(e))
const r=n.filter(([e,n=""])=>t(e)&&n.length>=8)
const o=new WorkerPool(Object.fromEntries(n))
return{timeout:"default",async run(e){const{config:t,scope:n,secrets:s,result:l}=e
for(const[e,t=""]of r)s.add(t,`#env:${e}`)
let f=(0,u.gc)(e,n.with({}))
let d=""
try{const r=await o.run(jobFor(e),e.signal,e=>d+=e)
if("error"in r)throw new i.vC("script",`JS execution failed: ${r.error}`,{span:lineOf(t.code,r.line)})
const p=(0,a.qF)(r.json)??null
const h=(0,c.jh)(p)?p:p===null?{}:{result:p}
s.spot.inData(h)
e.publish(h)
f=(0,u.ND)(e,n.with({result:p,...h}))
if(!f)l.output=u.iz}finally{if(d)l.printed=f?d:u.iz}}}}function jobFor({config:e,flow:t,scope:n}){const{namespace:o}=n
const a=e.code.text
const u={}
const l={}
const f=[]
for(const[e,d]of t.variables){const p=(0,s.wy)(a,d.name)
if(o.values.has(e))continue
try{if(!p&&!o.resolved.has(d)&&(0,s.qC)(d.code.parsed.uses,t))throw new Error("the code does not name it")
const{value:i}=(p?n:new r.HG(o)).variable(d);(0,c.qL)(e===d.name?u:l,d.name,i)}catch(t){if(e===d.name)f.push([e,(0,i.bD)(t)])}}if(!n.names().includes("env")&&Object.keys(l).length>0&&/\benv\b/.test(a))u["env"]=l
for(const[e,t]of o.values)(0,c.qL)(u,e,t)
return{code:a,names:Object.entries(u).map(([e,t])=>[e,jsonOf(t)]),unavailable:f}}const m=new WeakMap
function jsonOf(e){if(!(0,c.jh)(e))return(0,a.aB)(e)
const t=m.get(e)??(0,a.aB)(e)
m.set(e,t)
return t}function lineOf(e,t){const n=e.text.split("\n")
const r=n[(t??1)-1]??""
const s=n.slice(0,(t??1)-1).reduce((e,{length:t})=>e+t+1,0)
return(0,o.Y8)(e,{start:s+r.length-r.trimStart().length,end:s+r.length})}})}
