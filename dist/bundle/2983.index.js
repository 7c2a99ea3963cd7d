"use strict";Object.assign(exports,{"id":2983,"ids":[2983]});exports.modules={
2983:(function(e,t,s){s.r(t)
s.d(t,{aiStep:()=>aiStep})
var n=s(93978)
var o=s(35839)
var r=s(8020)
const a={openai:{baseUrl:"https://api.openai.com/v1",userFirst:false,load:()=>Promise.all([s.e(2030),s.e(119),s.e(399)]).then(s.bind(s,70399))},anthropic:{baseUrl:"https://api.anthropic.com/v1",userFirst:true,load:()=>Promise.all([s.e(2030),s.e(1783),s.e(5813)]).then(s.bind(s,5813))},google:{baseUrl:"https://generativelanguage.googleapis.com/v1beta",userFirst:true,load:()=>Promise.all([s.e(2030),s.e(2581),s.e(6470)]).then(s.bind(s,66470))}}
function accountOf({config:e},t){const{flow:s,runtime:n}=t.namespace
const i=e.credential.text
const c=s.file.credentials.get(i)
if(!c)throw new Error(`no credential named ${i}`)
const l=c.token??c.api_key
const u=t.text(l).trim()
n.secrets.add(u,`the credential ${i}`)
if(!/^[ -~]+$/.test(u)){const e=u?"holds a line break or a character that is not ASCII":"is empty"
throw new o.vC("request",`the key of the credential "${i}" ${e}`,{span:l?.node,hint:"Check the secret or the variable that it is read from."})}const d=e.model==="custom"?e.custom_model:e.model
if(!d){throw new o.vC("request",`"${e.name.text}" names no model`,{span:e.name,hint:'Write the name under model, or under custom_model when model is "custom".'})}const h=c.type==="gemini"?"google":c.type
const p=c.base_url?(0,r.KD)(c.base_url,t,["https","http"]).url:new URL(a[h].baseUrl)
return{provider:h,model:d,credential:i,key:u,baseUrl:p}}var i=s(32209)
var c=s(35762)
var l=s(89207)
var u=s(4511)
const d=65536
function renderPrompt({config:e,scope:t,secrets:s}){const n={text:"",secrets:[]}
let o=""
for(const r of t.pieces(e.prompt)){if(typeof r==="string"||r.hole.kind!=="reference"){o+=pieceText(r,t.namespace)
continue}const e=(0,l.fE)(r.value)
if(s.holds(e))n.secrets.push(e)
n.text+=maskedText(o,s)+e
o=""}n.text+=maskedText(o,s)
return n}function pieceText(e,t){if(typeof e==="string")return e
if(e.hole.kind==="expression"&&readsWithheld(e.hole.expression.uses,t))return u.iz
return maskedText(e.value,t.runtime.secrets)}function maskedText(e,t){return(0,l.fE)(t.masked(e))}function resultText(e,t){return shortened((0,l.aB)(t.masked(e)))}function errorText(e,t){return shortened(`Error: ${maskedText(e,t)}`)}function shortened(e,t=d){if(e.length<=t)return e
const s=e.slice(0,t).replace(/[\ud800-\udbff]$/,"")
return`${s}\u2026 [${e.length-s.length} more characters]`}function isWithheld(e,{flow:t,withheld:s,passed:n,values:o}){const r=t.stepsByName.get(e)?.config
if(!r||!("sensitive"in r)||r.sensitive.length===0)return false
return o.has(e)&&(s.has(e)||!n.has(e))}function readsWithheld(e,t){const{flow:s,values:o}=t
const r=[...(0,n.Og)((0,n.DF)(e,s),s)]
return[e,...r.map(({code:e})=>e.parsed.uses)].some(({names:e,anyName:s})=>(s?[...o.keys()]:e.map(({name:e})=>e)).some(e=>isWithheld(e,t)))}function learnSecrets({flow:e,runtime:t}){const s=[...[...e.variables.values()].filter(({secret:e})=>e).map(({name:e,code:t})=>({code:t,label:`the variable ${e}`})),...[...e.file.credentials].flatMap(([e,{token:t,api_key:s}])=>[t,s].flatMap(t=>t?[{code:t,label:`the credential ${e}`}]:[]))]
const o=new c.HG(new i.g(e,t))
for(const{code:r,label:a}of s){try{if(!(0,n.qC)(r.parsed.uses,e))t.secrets.add(o.value(r),a)}catch{}}}const h=10
const createMemories=()=>new Map
function recall({config:e,run:t,secrets:s},n){const o=(e.memory&&t.shared(createMemories).get(e.memory.text))??[]
return o.slice(n&&o[0]?.role==="assistant"?1:0).map(({role:e,text:t})=>({role:e,content:[{type:"text",text:maskedText(t,s)}]}))}function remember({config:e,flow:t,run:s},n,o){const r=e.memory&&t.stepsByName.get(e.memory.text)
if(r?.kind!=="ai_memory")return
const a=s.shared(createMemories)
const i=[...a.get(r.name)??[],{role:"user",text:n}]
if(o.trim())i.push({role:"assistant",text:o})
const{window_size:c}=r.config
a.set(r.name,i.slice(-(c>=1?c:h)))}var p=s(47228)
var f=s(1506)
const m=400
const w=6
function refusal(e,t,s){const{status:n,url:r}=e
const{credential:a,model:i}=s.account
const c=`${r.host} answered ${n}${t>1?` ${t} times`:""}`
const fault=(t,r)=>new o.vC("network",`${c}: ${t}${n===401?"":quoted(e,s)}`,{hint:r})
if(n===401||n===403)return fault(`it does not accept the key of the credential "${a}"`,`Check that the key is current, is meant for this server, and may use ${i}.`)
if(n===404)return fault(`it has no model "${i}", or no API at ${r.pathname}`,"Check model and the credential's type. A base_url includes the API's version, such as /v1.")
if(n===429)return fault("a rate limit or a quota was reached","Run fewer ai steps at once, or raise the account's limits.")
if(n>=500)return fault("the model's server failed","This is usually brief. Run the flow again.")
return fault("it refused the request","Check the key, model, temperature and max_tokens.")}function malformed(e,t){const{url:s,status:n,body:r}=e
const a=typeof r==="string"&&(0,l.qF)(r)!==undefined
const i=a?`is not a reply of the ${t.account.provider} API${quoted(e,t)}`:"is not JSON"
return new o.vC("network",`${s.host} answered ${n}, but the body ${i}`,{hint:"Check the credential's type and base_url."})}function quoted({body:e},{sent:t,secrets:s}){const n=(typeof e==="string"?(0,l.qF)(e):null)??null
s.spot.inData(n)
const o=[["error","message"],["error"],["message"],["detail"]].map(e=>(0,f.f)(n,e)).find(e=>typeof e==="string")
if(!o)return""
const r=maskedText(o,s).trim().split(/\s+/,m)
const a=r.map(e=>holdsFragment(e,t)?"***":e).join(" ")
return` ("${shortened(a,m)}")`}function holdsFragment(e,t){for(let s=w;s<=Math.min(e.length,m+w);s++){const n=e.slice(s-w,s)
if(t.some(e=>e.includes(n)))return true}return false}var v=s(92976)
var y=s(7032)
var g=s(8807)
const k={attempts:3,delay:500,backoff:2}
const x=2e4
const b=new Set([429,500,502,503,504,529])
class Transport{context
services
to
delivered
constructor(e,t,s){this.context=e
this.services=t
this.to=s}fetch=async(e,t)=>{const s=new URL(e)
s.search=this.to.account.baseUrl.search
this.delivered=undefined
this.delivered=await this.post(s,[...new Headers(t?.headers)],Buffer.from(t?.body))
return new Response(Buffer.from(this.delivered.body))}
async post(e,t,s){const{context:n,services:o}=this
for(let r=1;;r++){const a=await o.http.send({method:"POST",url:e,headers:t,body:s,followRedirects:true,observer:(0,v.B)(n,o),holdsSecret:e=>n.secrets.holds(e),signal:n.signal})
if(a.status<300)return a
const{ms:i}=(0,g.r)(k,r,(0,y.Z)(a.headers,"retry-after"))
const c=n.result.startMs+n.timeoutMs-n.run.elapsedMs()
if(!b.has(a.status)||r>=k.attempts||i>Math.min(x,c))throw refusal(a,r,this.to)
await n.signal.sleep(i)}}}const $=new Map([["temperature","temperature"],["maxOutputTokens","max_tokens"]])
async function connect(e,t,{config:s},n){const{provider:r,model:i,key:c,baseUrl:l}=n.account
const u=new Transport(e,t,n)
const d=(await a[r].load()).client(i,{apiKey:c,baseURL:l.href.replace(/[?#].*/,""),fetch:u.fetch})
const h={temperature:s.temperature,maxOutputTokens:s.max_tokens||undefined}
return async(t,s)=>{let r
try{r=await d.doGenerate({prompt:t,tools:s,...h})}catch(t){if(t instanceof o.vC&&t.kind==="timeout"&&t===e.signal.reason)throw new o.vC("timeout",`${t.message}, waiting for ${i} at ${l.host}`,t)
throw t instanceof o.vC||!u.delivered?t:malformed(u.delivered,n)}if(u.delivered&&r.content.length===0&&r.finishReason.raw===undefined)throw malformed(u.delivered,n)
judge(r,i,e)
return replyOf(r)}}function judge({finishReason:{unified:e,raw:t},warnings:s},n,r){if(e==="content-filter"){throw new o.vC("request",`${n} refused to answer, or its answer was blocked (finish reason: ${t})`,{hint:"Reword the prompt, or check the data that it is given."})}if(e==="error"||t==="error"){throw new o.vC("network",`${n} failed while answering (finish reason: ${t})`,{hint:"Run the flow again, or try another model."})}if(e==="length")r.warn(`a reply of ${n} was cut off at its token limit`,"Raise max_tokens on the provider.")
for(const e of s){const t=e.type==="unsupported"&&$.get(e.feature)
if(t)r.warn(`${t} was not sent as written, as ${n} does not take that value`,"Change or remove it.")}}function replyOf({content:e,finishReason:t,usage:s}){return{text:e.map(e=>e.type==="text"?e.text:"").join(""),calls:e.flatMap(e=>e.type==="tool-call"&&!e.providerExecuted?[e]:[]),finishReason:t.raw??t.unified,promptTokens:s.inputTokens.total??0,completionTokens:s.outputTokens.total??0,message:{role:"assistant",content:e.flatMap(echo)}}}function echo(e){const t=e.providerMetadata
if(e.type==="reasoning"||e.type==="text"&&e.text.trim())return[{type:e.type,text:e.text,providerOptions:t}]
if(e.type!=="tool-call"||e.providerExecuted)return[]
const{type:s,toolCallId:n,toolName:o,input:r}=e
return[{type:s,toolCallId:n,toolName:o,input:objectIn(r),providerOptions:t}]}function objectIn(e){try{const t=JSON.parse(e)
return(0,p.jh)(t)?t:{}}catch{return{}}}function providerOutput(e,t){return{text:e.text,tool_calls:e.calls.map(({toolCallId:e,toolName:t,input:s})=>withGoNames({id:e,type:"function",name:t,arguments:s})),metrics:withGoNames({...usageOf([e],t),finish_reason:e.finishReason})}}function stepOutput(e,t){return{text:e.at(-1)?.text??"",total_metrics:withGoNames({...usageOf(e,t),llm_calls:e.length,tool_calls:e.flatMap(({calls:e})=>e).length})}}function usageOf(e,{model:t,provider:s}){const n=e.reduce((e,{promptTokens:t})=>e+t,0)
const o=e.reduce((e,{completionTokens:t})=>e+t,0)
return{prompt_tokens:n,completion_tokens:o,total_tokens:n+o,model:t,provider:s}}function withGoNames(e){for(const[t,s]of Object.entries(e)){const n=t.replace(/^llm|^id$|^.|_./g,e=>e.replace("_","").toUpperCase())
Object.defineProperty(e,n,{value:s})}return e}var O=s(32586)
var _=s(80147)
const C=new Set(["assertions","sensitive","until"])
function stepsIn({nodes:e}){return e.flatMap(({step:e,body:t})=>[e,...t?stepsIn(t):[]])}function hintsIn(e,t){const s=new Map
const inParts=e=>{for(const t of e)if(typeof t==="object"&&t.kind==="expression")inTree(t.expression.tree)}
const inTree=e=>{if(!e)return
if(e.kind==="text")inParts(e.parts)
if(e.kind==="hole")inParts([e.hole])
if(e.kind==="call"&&e.name==="ai"){const[t,n,o]=e.args.map(O._r)
if(t&&!s.has(t))s.set(t,`${o?` (${o})`:""}${n?`: ${n}`:""}`)}for(const t of(0,O.LU)(e))inTree(t)}
for(const{parsed:s}of(0,n.sO)((0,_.Od)(e.map(({config:e})=>e)),t)){if("parts"in s)inParts(s.parts)
else inTree(s.tree)}return s}function describe(e,t,s,o){const r=hintsIn(t,s)
for(const{parsed:e}of(0,n.sO)(t.flatMap(inputCodes),s)){for(const{name:t,path:s,optional:n}of e.uses.names){const e=[t,...s].join(".")
const o=n&&[...r.keys()].some(e=>(0,f.U)(e)[0]===t)
if(!o&&!r.has(e))r.set(e,"")}}const a=[...r].filter(([e])=>typeof(0,f.U)(e)[0]==="string"&&!o.whyFixed(e)).map(([e,t])=>`- ${e}${t}${o.has(e)?" [has a value already]":""}`)
const i=t.filter(t=>t!==e).map(({name:e})=>`"${e}"`)
return[`Runs the ${e.kind} step "${e.name}"${i.length>0?`, then ${i.join(", ")},`:""} and returns the output as JSON.`,...a.length>0?["It takes no arguments. Use set_variable first for what it reads:",...a]:[]].join("\n")}function inputCodes({config:e}){return(0,_.Od)(Object.entries(e).filter(([e])=>!C.has(e)))}const T=32
class ModelVariables{namespace
owner
invited
scope
constructor(e,t,s){this.namespace=e
this.owner=t
this.invited=s
this.scope=new c.HG(e)}get(e){const{namespace:t}=this
const[s,n]=this.split(e)
const r=t.values.has(s)?undefined:t.flow.variables.get(s)
if(isWithheld(s,t)||r&&readsWithheld(r.code.parsed.uses,t))return u.iz
if(r&&this.isDeclaredSecret(r))return"***"
const a=s==="env"&&this.isEnvironment(s)?this.environment():this.scope.lookup(s)
const i=a===undefined?undefined:(0,f.f)(a,n)
if(i===undefined)throw new o.vC("missing",`there is no value at "${e}"`)
t.runtime.secrets.spot.inData({[r?.name??s]:a??null})
return i}set(e,t){const[s,n]=this.split(e)
const r=this.whyFixed(e)
if(r)throw new o.vC("request",`"${e}" cannot be set: ${r}`)
const a=n.length>0?this.scope.lookup(s):undefined
this.namespace.values.set(s,replaced(a,n,t,e))
this.forgetWhatReads(s)}has(e){const[t,s]=this.split(e)
const n=this.namespace.values.get(t)
return n===undefined?this.scope.has(t):(0,f.f)(n,s)!==undefined}whyFixed(e){const{flow:t,runtime:s}=this.namespace
const[o]=this.split(e)
if(t.stepsByName.has(o)&&o!==this.owner&&!this.invited.has(e))return`only the step "${o}" writes there`
if(this.isEnvironment(o))return"the environment is read-only"
const r=t.variables.get(o)
if(r&&this.isDeclaredSecret(r)||s.secrets.holds(this.current(o,r)))return`"${o}" holds a secret`
const a=(0,n.sO)((0,_.Od)([...t.file.credentials.values()]),t)
if(a.some(({parsed:e})=>e.uses.names.some(e=>e.name===o)))return`a credential is made from "${o}"`
return undefined}split(e){const[t,...s]=this.scope.has(e)?[e]:(0,f.U)(e)
if(typeof t!=="string"||s.length>T)throw new o.vC("request",`"${e}" is not a name or a path such as user.address.city`)
return[t,s]}isEnvironment(e){const{flow:t,values:s}=this.namespace
const n=t.variables.get(e)
return n?n.name!==e:e==="env"&&!s.has(e)&&this.scope.has(e)}environment(){const e={}
for(const[t,{name:s}]of this.namespace.flow.variables)if(t===`env.${s}`)(0,p.qL)(e,s,this.get(t))
return e}isDeclaredSecret(e){const{flow:t,runtime:s}=this.namespace
return[...(0,n.Og)([e],t)].some(({secret:e,code:t})=>e||t.parsed.uses.references.some(({provider:e})=>!s.references.isLocal(e)))}current(e,t){const{values:s,resolved:n}=this.namespace
if(s.has(e)||!t)return s.get(e)??null
const o=new Set(n.keys())
try{return this.scope.variable(t).value}catch{return null}finally{for(const e of n.keys())if(!o.has(e))n.delete(e)}}forgetWhatReads(e){const{flow:t,resolved:s}=this.namespace
const reads=({code:{parsed:t}})=>t.uses.anyName||t.uses.names.some(t=>t.name===e)
for(const e of s.keys())if([...(0,n.Og)([e],t)].some(reads))s.delete(e)}}function replaced(e,[t,...s],n,r){if(t===undefined)return n
const a=e===undefined||e===null
if(typeof t==="string"&&(a||(0,p.jh)(e))){const o={...e};(0,p.qL)(o,t,replaced((0,p.i7)(o,t),s,n,r))
return o}const i=a?[]:e
if(typeof t==="number"&&Array.isArray(i)&&t<=i.length)return i.toSpliced(t,1,replaced(i[t],s,n,r))
const c=typeof t==="string"?`what would hold "${t}" is not a map`:`there is no item ${t}`
throw new o.vC("request",`"${r}" cannot be set: ${c}`)}const S=64
const I={type:"string",description:"A name, or a path such as Step.response.body.items[0].id"}
const q={anyOf:[{type:"string"},{type:"number"},{type:"boolean"}],description:"Stored as it is given."}
class Toolbox{context
tools=new Map
constructor(e){this.context=e
const{config:t,flow:s,run:n,step:o,secrets:r}=e
const a=new Set(hintsIn(stepsIn(e.bodyPlan()),s).keys())
const i=new ModelVariables(n.namespace,o.name,a)
this.tools.set("get_variable",{description:"Returns a variable of the flow, or a part of a step's output, as JSON. Secrets read as ***.",parameters:{key:I},run:e=>i.get(keyIn(e))})
this.tools.set("set_variable",{description:"Sets a variable, for tools and later steps to read. A path creates the maps that it needs.",parameters:{key:I,value:q},run(e){i.set(keyIn(e),e["value"]??null)
return{set:keyIn(e)}}})
const c=[...new Set(t.tools.flatMap(e=>(e&&s.stepsByName.get(e.text))??[]))]
const changed=({name:e})=>Number(spelled(e)!==e)
for(const t of c.sort((e,t)=>changed(e)-changed(t))){const n=stepsIn(e.bodyPlan(t))
this.tools.set(this.freeName(spelled(maskedText(t.name,r))),{description:describe(t,n,s,i),parameters:{},run:(e,s)=>this.runStep(t,n,s)})}}definitions(){return[...this.tools].map(([e,{description:t,parameters:s}])=>({type:"function",name:e,description:maskedText(t,this.context.secrets),inputSchema:{type:"object",properties:s,required:Object.keys(s)}}))}async call({toolName:e,input:t},s){const{secrets:n,signal:r}=this.context
r.throwIfAborted()
try{const r=this.tools.get(e)
if(!r)throw new o.vC("request",`there is no tool "${e}". There are: ${[...this.tools.keys()].join(", ")}`)
return{type:"text",value:resultText(await r.run(argumentsFor(r,t),s),n)}}catch(e){r.throwIfAborted()
const t=(0,o.Ps)(e)
if(t.kind==="internal")throw t
return{type:"error-text",value:errorText(t.message,n)}}}async runStep(e,t,s){const{namespace:n}=this.context.run
const o=new Map(n.values)
await this.context.runBody({index:s,tool:e})
const r={}
for(const{name:e}of t){const t=n.values.get(e)
if(t!==undefined&&t!==o.get(e))(0,p.qL)(r,e,isWithheld(e,n)?u.iz:t)}return r}freeName(e){let t=e
for(let s=2;this.tools.has(t);s++)t=`${e.slice(0,S-`_${s}`.length)}_${s}`
return t}}function spelled(e){return e.replace(/[^\w-]/gu,"_").replace(/^(?=[\d-])/,"_").slice(0,S)}function argumentsFor({parameters:e},t){const s=t.trim()===""?{}:(0,l.qF)(t)
if(!(0,p.jh)(s))throw new o.vC("request","the arguments are not a JSON object")
const n=Object.keys(e).find(e=>(0,p.i7)(s,e)===undefined)
if(n)throw new o.vC("request",`the argument "${n}" is missing`)
if(Object.keys(e).length===0&&Object.keys(s).length>0)throw new o.vC("request","this tool takes no arguments. Use set_variable, then call it without any")
return s}function keyIn({key:e}){if(typeof e!=="string")throw new o.vC("request",'the argument "key" is not a string')
return e.trim()}const N=5
const j=100
function aiStep(e){return{timeout:"default",run:t=>converse(t,e)}}async function converse(e,t){const{config:s,flow:r,run:i,scope:c,secrets:l,step:u}=e
const d=(0,n.lc)(u,r)
if(!d)throw new Error(`no provider named ${s.provider.text}`)
learnSecrets(i)
const h=accountOf(d,c)
const p=renderPrompt(e)
if(p.text.trim()==="")throw new o.vC("request","the prompt is empty",{span:s.prompt.node,hint:"Check the values that it reads."})
const f=await connect(e,t,d,{account:h,secrets:l,sent:[h.key,...p.secrets]})
const m=new Toolbox(e)
const w=recall(e,a[h.provider].userFirst)
w.push({role:"user",content:[{type:"text",text:p.text}]})
const v=s.max_iterations>=1?Math.min(s.max_iterations,j):N
const y=[]
for(let t=0;t<v;t++){const s=await f(w,m.definitions())
y.push(s)
const n=providerOutput(s,h)
i.namespace.values.set(d.name,n)
i.namespace.passed.add(d.name)
e.report(d,d.name,n,t)
const{parts:o,shown:r}=await runTools(s,m,t)
const a={...t===0&&{prompt:p.text},text:s.text,tool_calls:r}
e.report(u,`${u.name} LLM Call ${t+1}`,a,t)
if(o.length===0)break
w.push(s.message,{role:"tool",content:o})
if(t===v-1){e.warn(`the model was still calling tools when max_iterations (${v}) was reached, so it gave no final answer`,"Raise max_iterations, or ask for less.")}}remember(e,p.text,y.at(-1)?.text??"")
e.publish(stepOutput(y,h))}async function runTools({calls:e},t,s){const n=[]
const o=[]
for(const r of e){const{toolCallId:e,toolName:a,input:i}=r
const c=await t.call(r,s)
n.push({type:"tool-result",toolCallId:e,toolName:a,output:c})
o.push({name:a,arguments:i,result:c.value})}return{parts:n,shown:o}}})}
