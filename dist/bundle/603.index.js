"use strict";Object.assign(exports,{"id":603,"ids":[603]});exports.modules={
70603:(function(e,t,n){n.r(t)
n.d(t,{loadOpenApi:()=>loadOpenApi})
var s=n(10989)
var o=n(89207)
function parseMediaType(e){const[t="",...n]=e.toLowerCase().split(";")
const s=new Map
for(const e of n){const[t="",n=""]=e.split(/=(.*)/s).map(e=>e.trim())
if(t!==""&&t!=="charset")s.set(t,n.replace(/^"(.*)"$/s,"$1"))}return{essence:t.trim(),parameters:s}}function isJson({essence:e}){return/[/+]json$/.test(e)}function bestMatch(e,t){const[n,s=""]=t.essence.split("/")
const o=s.split("+").at(-1)
const unmet=({parameters:e})=>[...e.keys()].filter(e=>!t.parameters.has(e)).length
const agrees=({parameters:e})=>[...e].every(([e,n])=>(t.parameters.get(e)??n)===n)
for(const s of[t.essence,`${n}/*+${o}`,`${n}/*`,"*/*"]){const[t]=e.filter(e=>e.essence===s&&agrees(e)).sort((e,t)=>unmet(e)-unmet(t)||t.parameters.size-e.parameters.size)
if(t)return t}return undefined}const a=1e3
function basePaths(e){const t=e?.items().flatMap(pathsOf)??[]
return t.length>0?[...new Set(t)]:undefined}function pathsOf(e){const t=e.child("url")
if(!t)throw e.mustBe('a map with a "url"')
let n=[t.text()]
for(const s of e.child("variables")?.entries()??[]){const e=`{${s.key}}`
const r=s.child("enum")?.items()??[]
const i=[s.child("default")??[],r].flat().map(({value:e})=>(0,o.fE)(e))
if(r.length===0&&!i[0]?.includes("/"))i.push(e)
const c=n.flatMap(t=>i.map(n=>t.split(e).join(n)))
n=[...new Map(c.map(e=>[pathOf(e)+(e.match(/\{[^{}]*\}/g)?.join()??""),e])).values()]
if(n.length>a)throw t.fault(`the variables of this server make more than ${a} base paths`)}return n.map(pathOf)}function pathOf(e){const t=/^(?:[^/]*:)?\/\/[^/]*|^(?:\{|localhost|[^/.]+[.:])[^/]*|^\.(?=\/|$)/
const n=e.replace(/[?#].*/s,"").replace(t,"").split("/")
return n.map(e=>e&&`/${e}`).join("")}const r=["get","put","post","delete","options","head","patch","trace"]
const i={document:["openapi","info","servers","paths","webhooks","components","security","tags"],path:[...r,"$ref","summary","description","servers","parameters"],response:["$ref","summary","description","headers","content","links"],media:["schema","example","examples","encoding","description"]}
class OperationReader{library
translator
constructor(e,t){this.library=e
this.translator=t}read(e){checkVersion(e)
for(const t of withoutExtensions(e)){const e=i.document.includes(t.key)?undefined:(0,s.a)(t.key,["servers","paths"])
if(e)throw t.fault(`"${t.key}" is not a key of an OpenAPI document`,e)}const t=basePaths(e.child("servers"))??[""]
const n=e.child("paths")
const o=(n?withoutExtensions(this.followed(n)):[]).flatMap(e=>this.pathItem(e,t))
if(o.length>0)return o
throw(n??e).fault("this OpenAPI document has no operations, so it would check nothing",'List them under "paths".')}pathItem(e,t){if(!e.key.startsWith("/"))throw e.fault(`the path "${e.key}" must start with "/"`)
const n=this.library.chain(e).reverse()
const s=new Map(n.flatMap(e=>known(e,i.path,"a path")).map(e=>[e.key,e]))
const o=basePaths(s.get("servers"))??t
return[...s.values()].filter(({key:e})=>r.includes(e)).map(t=>{const n=this.followed(t)
return{method:t.key.toUpperCase(),path:e.key,basePaths:basePaths(n.child("servers"))??o,responses:this.responses(n)}})}responses(e){const t=e.child("responses")
const n=new Map
for(const n of e.entries()){const e=t?undefined:(0,s.a)(n.key,["responses"])
if(e)throw n.fault(`"${n.key}" is not a key of an operation`,e)}for(const e of t?withoutExtensions(this.followed(t)):[]){if(!/^(?:[1-5](?:\d\d|XX|xx)|default)$/.test(e.key))throw e.fault(`"${e.key}" is not a status`,"Write one such as 200, a range such as 2XX, or default.")
const t=known(this.followed(e),i.response,"a response").find(({key:e})=>e==="content")
n.set(e.key.replace("xx","XX"),t?.entries().map(e=>this.content(e))??[])}return n}content(e){if(!e.key.includes("/"))throw e.fault(`"${e.key}" is not a media type`,'Under "content" comes a type such as application/json, and under that "schema".')
const t=e.value===null?[]:known(e,i.media,"a media type")
const n=t.find(({key:e})=>e==="schema")
return{...parseMediaType(e.key),name:e.key,rule:n&&this.translator.add(n),binary:n!==undefined&&this.followed(n).get("format")==="binary"}}followed(e){return this.library.chain(e).at(-1)??e}}function checkVersion(e){const t=e.child("swagger")
if(t)throw t.fault("this is a Swagger 2 document, and only OpenAPI 3.0 and 3.1 are read","Convert it to OpenAPI 3.")
const n=e.child("openapi")
if(!n)throw e.fault(`${e.origin.file?.path} is not an OpenAPI document`,"One starts with a line such as openapi: 3.1.0.")
if(!/^3(?:$|\.[01](?:$|\.))/.test((0,o.fE)(n.value)))throw n.fault(`this is OpenAPI ${(0,o.fE)(n.value)}, and only 3.0 and 3.1 are read`)}function withoutExtensions(e){return e.entries().filter(({key:e})=>!e.startsWith("x-"))}function known(e,t,n){const o=withoutExtensions(e)
const a=o.find(({key:e})=>!t.includes(e))
if(!a)return o
throw a.fault(`"${a.key}" is not a key of ${n}`,(0,s.a)(a.key,t)??`The keys are ${t.join(", ")}.`)}var c=n(8673)
var h=n(61712)
var l=n(18291)
function responseBreaches({responses:e},t,n){const{status:s,contentType:o,body:a}=t
const r=e.get(String(s))??e.get(`${Math.floor(s/100)}XX`)??e.get("default")
if(!r)return[`status: expected ${(0,l.gP)([...e.keys()])||"a declared one, of which there is none"}, got ${s}`]
if(t.method.toUpperCase()==="HEAD"||s===204||s===304)return[]
const i=a===""||a instanceof Uint8Array&&a.length===0
const c=o?(0,l.SP)(o):"none"
if(r.length===0)return i?[]:[`$: expected no body, as status ${s} declares no content, got one (Content-Type: ${c})`]
const h=parseMediaType(o??"")
const p=bestMatch(r,h)
if(p)return bodyBreaches(p,h,a,n)
return[`Content-Type: expected ${(0,l.gP)(r.map(({name:e})=>e))}, got ${c}${i?", and no body":""}`]}function bodyBreaches({rule:e=true,binary:t,essence:n},s,a,r){if(t)return[]
const i=(0,c.tG)(e)
const p=i.length===c.GW.length
if(isJson(s))return p&&typeof a==="string"?[(0,h.O)(a)]:r.breaches(e,a)
if(p||/[/+]xml$/.test(s.essence))return[]
if(i.includes("string")){if(a instanceof Uint8Array||!s.essence.startsWith("text/"))return[]
const t=r.valueBreaches(e,(0,o.fE)(a))
const n=t.length>0&&((0,c.I)(a)==="object"||(0,c.I)(a)==="array")
return n?[`$: expected text that meets the schema, got ${(0,l.SP)(a)}`]:t}const u=!i.includes("object")&&!i.includes("array")
return n.includes("*")||u&&n==="text/plain"?r.breaches(e,a):[]}var p=n(48205)
class Routes{concrete=new Map
templated=[]
target
add(e,t){const n=e.split("/").slice(1).reduce((e,t)=>e.step(t),this)
n.target??=t}find(e){const t=e.split("/").slice(1).map(p.o)
return this.walk(t,0)??this.walk(e.endsWith("/")?t.slice(0,-1):[...t,""],0)}step(e){const t=e.split(/\{[^{}]*\}/).map(p.o)
const n=t.join("{}")
let s=t.length===1?this.concrete.get(n):this.templated.find(e=>e.texts.join("{}")===n)?.next
if(s)return s
s=new Routes
if(t.length===1)this.concrete.set(n,s)
else{this.templated.push({texts:t,next:s})
this.templated.sort((e,t)=>t.texts.join("").length-e.texts.join("").length)}return s}walk(e,t){const n=e[t]
if(n===undefined)return this.target
let s=this.concrete.get(n)?.walk(e,t+1)
for(const{texts:o,next:a}of this.templated)s??=fits(n,o)?a.walk(e,t+1):undefined
return s}}function fits(e,t){const[n="",s=""]=[t[0],t.at(-1)]
if(!e.startsWith(n)||!e.endsWith(s))return false
let o=n.length
for(const n of t.slice(1,-1)){const t=e.indexOf(n,o+1)
if(t<0)return false
o=t+n.length}return o<e.length-s.length}var u=n(38344)
const f=200
async function loadOpenApi(e,t){const n=new p.w(t)
const s=n.open(e)
const o=new u.r(n,s)
const a=new OperationReader(n,o).read(s)
n.checkReferences(s)
const r=new h._(await o.finish())
const i=routesByMethod(a)
const c=new Map
const l=new Set
return{check(e){const t=e.method.toUpperCase()
const n=i.get(t)?.find(e.url.pathname)
if(!n){if(l.size<f)l.add(`${t} ${e.url.pathname}`)
return undefined}c.set(n,(c.get(n)??0)+1)
return{operation:`${t} ${n.path}`,breaches:responseBreaches(n,e,r)}},coverage:()=>({document:s.origin.file?.path??e,operations:a.map(e=>({method:e.method,path:e.path,calls:c.get(e)??0})),unmatched:[...l]})}}function routesByMethod(e){const t=new Map
for(const n of e){const e=t.get(n.method)??new Routes
t.set(n.method,e)
for(const t of n.basePaths)e.add(t+n.path,n)}return t}})}
