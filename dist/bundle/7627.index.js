"use strict";Object.assign(exports,{"id":7627,"ids":[7627]});exports.modules={
8673:(function(e,t,n){n.d(t,{GW:()=>s,I:()=>kindOf,bx:()=>alongside,kT:()=>checksSomething,kf:()=>isNumeric,tG:()=>kindsOf})
var r=n(47228)
const s=["object","array","string","number","boolean","null"]
const i=[["object",/^(?:required|dependent|propert)|Properties$/],["array",/^(?:items|contains)$|Items$/],["string",/^pattern$|Length$/],["number",/imum$|^(?:multipleOf|int64)$/]]
function kindOf(e){if(e===null)return"null"
if(Array.isArray(e))return"array"
if((0,r.jh)(e))return"object"
if(typeof e==="boolean")return"boolean"
return isNumeric(e)?"number":"string"}function isNumeric(e){return typeof e==="number"||typeof e==="bigint"||e instanceof r.nt}function alongside(e){const{link:t,allOf:n=[],anyOf:r=[],oneOf:s=[],dependentSchemas:i={}}=e
const a=[t?.(),e.not,e.if,e.then,e.else].filter(e=>e!==undefined)
return[...a,...n,...r,...s,...Object.values(i)]}const a=new WeakMap
function kindsOf(e){if(typeof e==="boolean")return s
let t=a.get(e)
if(!t)a.set(e,t=[...new Set(findKinds(e))])
return t}function findKinds(e){if(e.type)return e.type.map(e=>e==="integer"?"number":e)
if(e.const!==undefined)return[kindOf(e.const)]
if(e.enum)return e.enum.map(kindOf)
const t=i.filter(([,t])=>Object.keys(e).some(e=>t.test(e)))
const n=[e.link?.()??true,...e.allOf??[]].map(kindsOf)
for(const t of[e.anyOf,e.oneOf])if(t)n.push([...new Set(t.flatMap(kindsOf))])
const r=s.filter(e=>n.every(t=>t.includes(e)))
if(r.length===0)return n.filter(e=>e.length<s.length).flat()
return r.length<s.length||t.length===0?r:t.map(([e])=>e)}function checksSomething(e,t=new Map){if(typeof e!=="object")return e===false
const n=t.get(e)
if(n!==undefined)return n
t.set(e,false)
const checks=e=>checksSomething(e,t)
const r=Object.entries(e).some(([t,n])=>{if(t==="link")return checks(e.link?.())
if(t==="anyOf")return e.anyOf?.every(checks)
if(/^(?:allOf|prefixItems|properties|patternProperties|dependentSchemas)$/.test(t))return Object.values(n).some(checks)
if(/^(?:then|else|items|propertyNames|additionalProperties|unevaluated.*)$/.test(t))return checks(n)
if(t==="required")return e.required?.length
if(/^min(?:Length|Items|Properties)$/.test(t))return n!==0
return t!=="if"&&(t!=="uniqueItems"||n)})
t.set(e,r)
return r}}),
17094:(function(e,t,n){n.d(t,{J:()=>readJsonFile})
var r=n(35839)
var s=n(89207)
const i=/"[^"\\\0-\x1f]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\0-\x1f]*)*"/y
const a=/(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)(?![\w.])/y
const o=/[ \t\n\r]*/y
function readJsonFile(e){const{text:t}=e
const n=[]
let c=0
const take=e=>{e.lastIndex=c
const n=e.test(t)
if(n)c=e.lastIndex
return n}
const skip=e=>take(o)&&t[c]===e&&++c>0
const mistake=n=>{const s=Math.max(0,Math.min(c,t.trimEnd().length-1))
return new r.vC("file",`${e.path} is not valid JSON: expected ${n}`,{span:e.span(s,s+1),hint:"JSON takes double quotes only, no comments, and no comma after the last item."})}
const key=n=>{take(o)
const s=c
if(!take(i))throw mistake("a key in double quotes")
const a=JSON.parse(t.slice(s,c))
if(n.has(a)){const t={span:e.span(s,c),hint:"Remove one of the two."}
throw new r.vC("file",`the key ${JSON.stringify(a)} is repeated in ${e.path}`,t)}n.add(a)
if(!skip(":"))throw mistake('":"')}
const value=t=>{const f=skip("{")?"}":skip("[")?"]":undefined
if(!f){if(take(i)||take(a))return
throw mistake("a value")}if(t>=s.KX){const t=e.span(c-1,c)
throw new r.vC("file",`${e.path} is nested more than ${s.KX} levels deep`,{span:t})}if(skip(f))return
const l=f==="}"?new Set:undefined
do{if(l)key(l)
else if(t===0&&take(o))n.push(c)
value(t+1)}while(skip(","))
if(!skip(f))throw mistake(`"," or "${f}"`)}
value(0)
if(take(o)&&c<t.length)throw mistake("the end of the file")
return{value:(0,s.qF)(t)??null,itemStarts:n}}}),
18291:(function(e,t,n){n.d(t,{J4:()=>mismatch,SP:()=>shown,gK:()=>types,gP:()=>either,hS:()=>counted,vs:()=>pathTo,zu:()=>values})
var r=n(89207)
var s=n(47228)
var i=n(46860)
const a=80
const o=10
const c={object:"an object",array:"an array",string:"a string",number:"a number",integer:"an integer",boolean:"a boolean"}
function counted(e,t){return`${String(e)} ${t}${e===1?"":"s"}`}function shown(e){if(Array.isArray(e))return`an array of ${counted(e.length,"item")}`
if((0,s.jh)(e))return`an object with ${counted(Object.keys(e).length,"member")}`
if(typeof e==="string"&&e.length>a)return`a string of ${counted(lengthOf(e),"character")}`
const t=(0,r.aB)(e)
return typeof e==="string"||t.length<=a?t:`a number of ${t.length} characters`}function lengthOf(e){return e.replace(/[\ud800-\udbff][\udc00-\udfff]/g,".").length}function either(e){const t=[...new Set(e)]
if(t.length>o)return`${t.slice(0,o).join(", ")} or ${counted(t.length-o,"other")}`
return t.length>1?`${t.slice(0,-1).join(", ")} or ${t.at(-1)}`:t.join()}function types(e){return either(e.map(e=>c[e]??e))}function values(e){return either(e.map(e=>(0,r.aB)(e).length<=a?(0,r.aB)(e):shown(e)))}function pathTo(e,t){if(typeof t==="number")return`${e}[${t}]`
if(t.length>a)return`${e}[a name of ${counted(lengthOf(t),"character")}]`
return/^[A-Za-z_$][\w$]*$/.test(t)?`${e}.${t}`:`${e}[${JSON.stringify(t)}]`}const f={minimum:"at least",maximum:"at most",exclusiveMinimum:"more than",exclusiveMaximum:"less than",multipleOf:"a multiple of"}
const l={Length:"character",Items:"item",Properties:"member"}
function mismatch(e,t,n){const s=t[e]
const expected=(e,t=shown(n))=>`expected ${e}, got ${t}`
const a=l[e.slice(3)]
if(a)return expected(`at ${e.startsWith("min")?"least":"most"} ${counted(s,a)}`)
if(f[e])return expected(`${f[e]} ${(0,r.aB)(s)}`)
switch(e){case"const":case"enum":return expected(values(e==="const"?[s]:s))
case"pattern":return expected(`a string that matches ${String(s)}`)
case"format":case"int64":return expected(`the format ${e==="format"?String(s):e}`)
case"uniqueItems":return expected("unique items",`the same at [${(0,i.S1)(n)?.join("] and [")}]`)
case"contains":{const{minContains:e=1,maxContains:n}=t
const r=n===undefined?`at least ${counted(e,"item")}`:`${String(e)} to ${counted(n,"item")}`
return expected(`${r} meeting "contains"`)}case"not":return expected('a value that "not" does not rule out')
default:return expected(`a value that meets "${e}"`)}}}),
38344:(function(e,t,n){n.d(t,{r:()=>Translator})
var r=n(47228)
const s=/[\r\v\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff]/
const i=/\[\^?\]|\\k<|\\[1-9]/
class Patterns{compiled=new Map
static async compile(e){const t=new Patterns
if(e.length===0)return t
const{RE2JS:r}=await n.e(2856).then(n.bind(n,2856))
for(const[n,s]of e){const e=t.compiled.get(n)??compile(n,r)
if(!e)throw s.fault(`"${n}" is not a valid regular expression`)
t.compiled.set(n,e)}return t}get(e){const t=this.compiled.get(e)
if(!t)throw new Error("a pattern was not compiled")
return t}}function compile(e,t){const linear=()=>i.test(e)?undefined:attempt(()=>t.compile(t.translateRegExp(e)))
const n=attempt(()=>new RegExp(e,"u"))
if(!n)return attempt(()=>t.compile(e))??linear()??attempt(()=>new RegExp(e))
const r=(e.match(/\\.|\./gs)??[]).some(e=>/^(?:\\s|\.)$/i.test(e))
let a
return{test:e=>(r&&s.test(e)?n:a??=linear()??n).test(e)}}function attempt(e){try{return e()}catch{return undefined}}var a=n(52210)
var o=n(46860)
var c=n(73136)
var f=n(10779)
const l=["int64","float","double","decimal","password","binary"]
function meets(e,t){const n=f.U9[e]
return n instanceof RegExp?n.test(t):typeof n==="function"&&n(t)}function latinised(e){return e.replace(/[^\0-\x9f]/gu,"a")}const u={...Object.fromEntries(Object.entries(f.U9).filter(([e])=>!l.includes(e))),byte:e=>e.length%4===0&&/^[A-Za-z\d+/]*={0,2}$/.test(e),url:e=>/^[a-z][a-z\d+.-]*:\/\/\S+$/i.test(e)&&URL.canParse(e),iri:e=>meets("uri",latinised(e)),"iri-reference":e=>meets("uri-reference",latinised(e)),"idn-email":e=>meets("email",latinised(e)),"idn-hostname":e=>meets("hostname",(0,c.domainToASCII)(e))}
class Validator{patterns
ajv
compiled=new Map
copies=new WeakMap
originals=new WeakMap
constructor(e){this.patterns=e
const regExp=t=>({test:n=>e.get(t).test(n),toString:()=>t})
this.ajv=new a.Ajv2020({meta:false,validateSchema:false,strict:false,logger:false,messages:false,ownProperties:true,formats:u,code:{regExp:Object.assign(regExp,{code:"pattern"}),optimize:false}})
for(const[e,t]of Object.entries(o.Xl)){this.ajv.removeKeyword(e).addKeyword({keyword:e,errors:false,compile:e=>{const n=t(e)
return(e,t)=>n(this.original(e,t))}})}this.ajv.addKeyword({keyword:"link",errors:false,compile:e=>(t,n)=>this.validatorOf(e())(t,n)})}meets(e,t){return typeof e==="boolean"?e:this.firstError(e,t)===undefined}firstError(e,t){const n=this.validatorOf(e)
const r=this.plain([t])
const s={instancePath:"",parentData:r,parentDataProperty:0,rootData:r,dynamicAnchors:{}}
return n(r[0],s)?undefined:n.errors?.at(-1)??{}}validatorOf(e){let t=this.compiled.get(e)
if(!t)this.compiled.set(e,t=this.ajv.compile(forAjv(e,false)))
return t}plain(e){if(typeof e==="bigint")return Number(e)
if(e instanceof r.nt)return Number.isInteger(e.value)&&!(0,o.wP)(e)?.5:e.value
if(!Array.isArray(e)&&!(0,r.jh)(e))return e
let t=this.copies.get(e)
if(t)return t
for(const n of Array.isArray(e)?e.keys():Object.keys(e)){const s=e[n]
const i=this.plain(s)
if(i===s)continue
t??=Array.isArray(e)?[...e]:{...e};(0,r.qL)(t,String(n),i)}if(!t)return e
this.copies.set(e,t)
this.originals.set(t,e)
return t}original(e,t){if(typeof e==="object"&&e!==null)return this.originals.get(e)??e
const n=typeof e==="number"&&t&&this.originals.get(t.parentData)
return n?n[t.parentDataProperty]:e}}const h=/^(?:allOf|anyOf|oneOf|not|if|then|else|dependentSchemas)$/
const p=/^(?:allOf|anyOf|oneOf|prefixItems|properties|patternProperties|dependentSchemas)$/
const d=/^(?:not|if|then|else|items|contains|propertyNames|additionalProperties|unevaluated.*)$/
function forAjv(e,t){if(typeof e==="boolean")return e
t||="unevaluatedProperties"in e||"unevaluatedItems"in e
const n={...e}
for(const[r,s]of Object.entries(e)){const inner=e=>forAjv(e,t&&h.test(r))
if(d.test(r))n[r]=inner(s)
else if(!p.test(r))continue
else if(Array.isArray(s))n[r]=s.map(inner)
else n[r]=Object.fromEntries(Object.entries(s).map(([e,t])=>[e,inner(t)]))}if("contains"in e){setApart(n,/contains$/i)
if(e["minContains"]!==0)n["minItems"]||=1}if(e.patternProperties)setApart(n,/^(?:p|patternP|additionalP)roperties$/)
if(t&&e.link){n.allOf=[...n.allOf??[],forAjv(e.link(),true)]
delete n.link}return n}function setApart(e,t){const n=Object.fromEntries(Object.entries(e).filter(([e])=>t.test(e)))
for(const t of Object.keys(n))delete e[t]
e.allOf=[...e.allOf??[],n]}var m=n(76760)
class Families{library
openApi
lineages=new Map
discriminators=new Map
constructor(e,t){this.library=e
this.openApi=t}lineage(e){let t=this.lineages.get(e)
if(t)return t
this.lineages.set(e,t=new Set([e]))
for(const e of t){const n=e.child("$ref")
if(n)t.add(this.library.resolve(n))
for(const n of e.child("allOf")?.children()??[])t.add(n)}return t}isWriteOnly(e,t){let n=e
while(n.parent?.key==="allOf"&&n.parent.parent)n=n.parent.parent
return this.describing(n,t).some(e=>e.get("writeOnly")===true)}extends(e,t){const n=this.discriminator(t)?.variants.values()??[]
return[...n].some(n=>n!==t&&this.lineage(n).has(e))}discriminator(e){const t=e.child("discriminator")
if(t&&!this.discriminators.has(e))this.discriminators.set(e,this.read(e,t))
return this.discriminators.get(e)}read(e,t){const n=t.child("propertyName")?.text()
if(n===undefined)throw t.mustBe('a map with a "propertyName"')
const r=(this.openApi??e.root).child("components")?.child("schemas")?.children()??[]
const s=new Map
for(const e of t.child("mapping")?.entries()??[]){const t=r.find(({key:t})=>t===e.value)
s.set(e.key,t??this.library.resolve(e))}const i=new Set([...s.values()].flatMap(e=>this.library.chain(e)))
const isMapped=e=>this.library.chain(e).some(e=>i.has(e))
const a=e.child("oneOf")??e.child("anyOf")
if(!a){for(const t of r)if(this.lineage(t).has(e)&&!s.has(t.key))s.set(t.key,t)
const t=[...s.values()].some(t=>t!==e)
return t?{property:n,variants:s}:undefined}for(const e of a.items()){if(isMapped(e))continue
const t=this.tagsOf(e,n)
if(t.length===0||t.some(e=>s.has(e)))return undefined
for(const n of t)s.set(n,e)}return{property:n,variants:s,replaces:a.key}}tagsOf(e,t){const n=this.describing(e,t).map(e=>e.get("enum")??e.get("const")).flatMap(e=>e===undefined?[]:[[e].flat()]).sort((e,t)=>e.length-t.length)
const r=this.library.chain(e)[1]
const s=r&&(r.parent?r.key:m.posix.parse(r.origin.url.pathname).name)
const[i]=n
if(s!==undefined&&(!i||i.includes(s)))return[s]
return i?.filter(e=>typeof e==="string")??[]}describing(e,t){return[...this.lineage(e)].flatMap(e=>{const n=e.child("properties")?.child(t)
return n?[...this.lineage(n)]:[]})}}var y=n(10989)
var g=n(8673)
const v=[...g.GW,"integer"]
const $=/^https?:\/\/(?:json-schema\.org\/(?:draft-0[467]\/|draft\/20(?:19-09|20-12)\/)?schema#?$|spec\.openapis\.org\/oas\/3\.1\/)/
const words=e=>e.trim().split(/\s+/)
const w=words(`not if then else items additionalItems contains unevaluatedItems\n  additionalProperties unevaluatedProperties propertyNames`)
const O=words("allOf anyOf oneOf prefixItems")
const b=words("properties patternProperties dependentSchemas")
const x=words("minLength maxLength minItems maxItems minProperties maxProperties minContains maxContains")
const k=words("minimum maximum exclusiveMinimum exclusiveMaximum multipleOf")
const A=[...words(`type enum const required format pattern uniqueItems nullable dependencies dependentRequired\n    discriminator writeOnly $ref $dynamicRef`),...[w,O,b,x,k].flat()]
const j=words(`$schema $id id $anchor $dynamicAnchor $comment $defs definitions $vocabulary title\n  description default example examples deprecated readOnly contentEncoding contentMediaType contentSchema xml\n  externalDocs markdownDescription enumDescriptions markdownEnumDescriptions enumNames deprecationMessage\n  defaultSnippets errorMessage patternErrorMessage propertyOrder`)
const S=new Set([...A,...j])
function checkKeyword(e,t){const{key:n,value:r}=e
if(n==="$schema"&&!$.test(e.text()))throw e.fault(`"${e.text()}" is not a known draft of JSON Schema`,"Use https://json-schema.org/draft/2020-12/schema or http://json-schema.org/draft-07/schema#.")
if(n==="$recursiveRef")throw e.fault('"$recursiveRef" is not supported','Use "$ref".')
const s=/^(?:id|title|description)$/.test(n)&&typeof r==="object"&&r!==null
if(n.startsWith("x-")||S.has(n)&&!s)return
if(t&&(s||!(0,y.p)(n,A)))return
throw e.fault(s?`"${n}" must be text`:`"${n}" is not a JSON Schema keyword`,(s?undefined:(0,y.a)(n,S))??'The members of an object go under "properties". A keyword of your own must start with "x-".')}function plainKeyword(e,t){const{key:n,value:r}=e
if(x.includes(n))return countAt(e)
if(k.includes(n))return boundAt(e)
switch(n){case"type":return[...new Set((Array.isArray(r)?someItems(e):[e]).map(typeAt))]
case"const":return r
case"enum":return someItems(e).map(e=>e.value)
case"required":return namesAt(e)
case"format":return formatAt(e,t)
case"uniqueItems":case"nullable":if(typeof r!=="boolean")throw e.mustBe("true or false")
return n==="uniqueItems"?r:undefined}return undefined}function someItems(e){const t=e.items()
if(t.length===0)throw e.mustBe("a list of at least one item")
return t}function namesAt(e){if(!Array.isArray(e.value))throw e.mustBe("a list of names",'Write it beside "properties", as in required: [id, name].')
return e.items().map(e=>typeof e.value==="number"?String(e.value):e.text())}function typeAt(e){const t=e.value??"null"
if(typeof t==="string"&&v.includes(t))return t
const n=`The types are ${v.join(", ")}.`
if(typeof t!=="string")throw e.mustBe("the name of a type",`${n} A member named "type" goes under "properties".`)
throw e.fault(`"${t}" is not a JSON Schema type`,(0,y.a)(t,v)??n)}function countAt(e){const{value:t}=e
const n=t instanceof r.nt?t.value:(0,g.kf)(t)?Number(t):NaN
if(Number.isInteger(n)&&n>=0)return n
throw e.mustBe("a whole number, 0 or more")}function boundAt(e){const{key:t,value:n}=e
if(typeof n==="boolean"&&t.startsWith("exclusive"))return undefined
if(!(0,g.kf)(n)||typeof n==="number"&&!Number.isFinite(n))throw e.mustBe("a number")
if(t==="multipleOf"&&(n instanceof r.nt?n.value:n)<=0)throw e.mustBe("more than 0")
return n}function formatAt(e,t){const n=e.text()
if(Object.hasOwn(u,n))return n
if(t||l.includes(n)||n.startsWith("x-"))return undefined
throw e.fault(`"${n}" is not a known format, so it would check nothing`,(0,y.a)(n,Object.keys(u))??'Use "pattern", or start a format of your own with "x-".')}class Translator{library
openApi
whole=new Map
bases=new Map
targets=[]
patterns=[]
dynamicReferences=[]
families
constructor(e,t){this.library=e
this.openApi=t
this.families=new Families(e,t)}add(e,t=false){const n=t?this.bases:this.whole
const r=n.get(e)??{place:e,base:t,rule:false}
if(!n.has(e)){n.set(e,r)
this.targets.push(r)}return{link:()=>r.rule}}async finish(){for(const e of this.targets)e.rule=this.translate(e.place,e.base)
this.refuseLoops()
for(const e of this.dynamicReferences)this.refuseOverride(e)
return new Validator(await Patterns.compile(this.patterns))}inOpenApi(e){return this.openApi!==undefined||e.root.get("openapi")!==undefined}translate(e,t=false){if(typeof e.value==="boolean")return e.value
if(!(0,r.jh)(e.value))throw e.mustBe("a schema","A schema is a map of keywords, such as { type: string }.")
const n={}
const s=this.families.discriminator(e)
for(const t of e.children()){checkKeyword(t,this.inOpenApi(e))
if(t.key!==s?.replaces)this.keyword(n,e,t)}if(s&&!t)also(n,this.dispatch(e,s))
this.modernise(n,e)
return e.get("nullable")===true?{anyOf:[n,{type:["null"]}]}:n}keyword(e,t,n){const{key:s}=n
if(s==="$ref"||s==="$dynamicRef"){const r=this.library.resolve(n)
if(s==="$dynamicRef")this.dynamicReferences.push(n)
const i=this.add(r,this.families.extends(t,r))
if(e.link)also(e,i)
else e.link=i.link}else if(s==="allOf"){for(const t of someItems(n))also(e,this.translate(t))}else if(O.includes(s)||s==="items"&&Array.isArray(n.value)){e[s==="items"?"prefixItems":s]=someItems(n).map(e=>this.translate(e))}else if(w.includes(s)){e[s]=this.translate(n)}else if(b.includes(s)){const t={}
for(const e of n.entries()){if(s==="patternProperties")this.patterns.push([e.key,e]);(0,r.qL)(t,e.key,this.translate(e))}e[s]=t}else if(s==="dependencies"||s==="dependentRequired"){for(const t of n.entries()){if(s==="dependencies"&&!Array.isArray(t.value))also(e,{dependentSchemas:{[t.key]:this.translate(t)}})
else also(e,{dependentRequired:{[t.key]:namesAt(t)}})}}else if(s==="pattern"){this.patterns.push([n.text(),n])
e[s]=n.value}else if(s==="$defs"||s==="definitions"){for(const e of n.entries())this.add(e)}else{const r=plainKeyword(n,this.inOpenApi(t))
if(r!==undefined)e[s]=r}}modernise(e,t){if(Array.isArray(t.get("items"))&&"additionalItems"in e)e.items=e["additionalItems"]
delete e["additionalItems"]
for(const[n,r]of[["exclusiveMinimum","minimum"],["exclusiveMaximum","maximum"]]){if(t.get(n)!==true)continue
if(!(r in e))throw t.fault(`"${n}: true" needs a "${r}" beside it`)
e[n]=e[r]
delete e[r]}if(t.get("format")==="int64")e["int64"]=true
if(e.required&&this.inOpenApi(t))e.required=e.required.filter(e=>!this.families.isWriteOnly(t,e))
const n={then:"if",else:"if",minContains:"contains",maxContains:"contains"}
for(const[r,s]of Object.entries(n)){const n=t.child(r)
if(n&&!(s in e))throw n.fault(`"${r}" checks nothing without "${s}"`)}}dispatch(e,{property:t,variants:n}){const tagged=e=>({required:[t],properties:{[t]:e}})
const spellings=e=>/^(?:0|-?[1-9]\d{0,14}|true|false)$/.test(e)?[e,JSON.parse(e)]:[e]
const r=[...n].filter(([,t])=>t!==e).map(([e,t])=>({if:{type:["object"],...tagged({enum:spellings(e)})},then:this.add(t)}))
return{type:["object"],...tagged({enum:[...n.keys()].flatMap(spellings)}),allOf:r}}refuseLoops(){const e=new Set
const t=new Set
const visit=(n,r)=>{if(typeof n==="boolean"||e.has(n))return
if(t.has(n)){throw(this.targets.find(e=>e.rule===n)?.place??r).fault("this schema leads back to itself",'A schema may refer to itself only for a member or an item, under "properties" or "items".')}t.add(n)
for(const e of(0,g.bx)(n))visit(e,r)
e.add(n)}
for(const{rule:e,place:t}of this.targets)visit(e,t)}refuseOverride(e){const t=e.text().split("#")[1]
if(this.library.dynamicAnchors.filter(e=>e.get("$dynamicAnchor")===t).length>1)throw e.fault('a "$dynamicRef" with several anchors to choose from is not supported','Use "$ref".')}}function also(e,t){(e.allOf??=[]).push(t)}}),
46860:(function(e,t,n){n.d(t,{S1:()=>firstRepeat,Xl:()=>o,wP:()=>isWhole})
var r=n(89207)
var s=n(47228)
var i=n(8673)
const a=5e3
function decimalOf(e){const[t="",n="0"]=(0,r.fE)(e).split(/e/i)
const[s="",i=""]=t.split(".")
const a=s+i
let o=a.length
while(a[o-1]==="0")o--
if(!/[1-9]/.test(a))return{digits:0n,exponent:0}
return{digits:BigInt(a.slice(0,o)),exponent:Number(n)+s.length-o}}function aligned(e,t){const[n,r]=[decimalOf(e),decimalOf(t)]
const s=10n**BigInt(Math.min(a,Math.abs(n.exponent-r.exponent)))
return n.exponent>r.exponent?[n.digits*s,r.digits]:[n.digits,r.digits*s]}function compare(e,t){if(typeof e==="number"&&typeof t==="number")return e-t
const[n,r]=aligned(e,t)
return Number(n-r)}function fingerprint(e){if((0,i.kf)(e)){if(typeof e==="number"&&!Number.isFinite(e))return String(e)
const{digits:t,exponent:n}=decimalOf(e)
return`${t}e${n}`}if(Array.isArray(e))return`[${e.map(fingerprint).join()}]`
if(!(0,s.jh)(e))return JSON.stringify(e)
const t=Object.entries(e).map(([e,t])=>`${JSON.stringify(e)}:${fingerprint(t)}`)
return`{${t.sort().join()}}`}function firstRepeat(e){const t=new Map
for(const[n,r]of e.entries()){const e=fingerprint(r)
const s=t.get(e)
if(s!==undefined)return[s,n]
t.set(e,n)}return undefined}function among(e){const t=new Set(e.map(fingerprint))
return e=>t.has(fingerprint(e))}function numeric(e){return t=>n=>!(0,i.kf)(n)||e(n,t)}const o={const:e=>among([e]),enum:e=>among(e),uniqueItems:e=>t=>!e||!Array.isArray(t)||!firstRepeat(t),minimum:numeric((e,t)=>compare(e,t)>=0),maximum:numeric((e,t)=>compare(e,t)<=0),exclusiveMinimum:numeric((e,t)=>compare(e,t)>0),exclusiveMaximum:numeric((e,t)=>compare(e,t)<0),multipleOf:numeric((e,t)=>{const[n,r]=aligned(e,t)
return n%r===0n}),int64:numeric(e=>Number.isSafeInteger(e)||isWhole(e)&&compare(e,-(2n**63n))>=0&&compare(e,2n**63n)<0)}
function isWhole(e){return decimalOf(e).exponent>=0}}),
48205:(function(e,t,n){n.d(t,{w:()=>Library,o:()=>percentDecoded})
var r=n(76760)
var s=n(73136)
var i=n(35839)
var a=n(10989)
var o=n(47228)
var c=n(33243)
var f=n(17094)
const l=200
const u=1e6
const h=(0,c.Gf)(c.Z7.tagName,{...c.Z7,resolve:(e,t,n)=>/^-?\d{16,}$/.test(e)?(0,o.nd)(BigInt(e)):c.Z7.resolve(e,t,n)})
const p=c.OU.withTags(c.LJ,h)
function parseDocument(e){if(!/^\s*[^\s#]/m.test(e.text))throw refusal(e,0,"is empty")
const t=/\.json$/i.test(e.path)?(0,f.J)(e).value:parseYaml(e)
checkSize(e,t)
return t}function parseYaml(e){try{return(0,c.Hh)(e.text,{schema:p,maxDepth:l})}catch(t){if(!(t instanceof c.tB))throw t
const n=t.mark?.position??0
if(/duplicate/.test(t.reason))throw refusal(e,n,"repeats a key","Remove one of the two.")
if(/maxDepth/.test(t.reason))throw refusal(e,n,`is nested more than ${l} levels deep`)
if(/single document/.test(t.reason))throw refusal(e,n,"holds more than one YAML document",'Keep one, and remove the "---".')
throw refusal(e,n,"is not valid YAML",'Check the indentation, quotes and brackets here and on the line above. Quote a value that holds ": ".')}}function checkSize(e,t){let n=e.text.length+u
const visit=(t,r)=>{const s="Use $ref for what repeats or contains itself."
if(r>l)throw refusal(e,0,`is nested more than ${l} levels deep`,s)
if(--n<0)throw refusal(e,0,`grows by more than ${u} nodes through its aliases`,s)
if(Array.isArray(t)||(0,o.jh)(t))for(const e of Object.values(t))visit(e,r+1)}
visit(t,0)}function refusal(e,t,n,r){return new i.vC("file",`${e.path} ${n}`,{span:e.span(t,t+1),hint:r})}function spanAt(e,t){let n=e.span(0,1)
let r
try{r=(0,c.PH)(e.text,{maxDepth:l+2})}catch{return n}let s=1
const closes=()=>(r[s]?.type??c.hy.POP)===c.hy.POP
const skip=()=>{const e=r[s++]?.type
if(e!==c.hy.MAPPING&&e!==c.hy.SEQUENCE)return
while(!closes())skip()
s++}
const named=(t,n)=>t?.type===c.hy.SCALAR&&(0,c.KE)(e.text,t)===n
for(const i of t){const t=r[s++]?.type
if(t===c.hy.SEQUENCE){for(let e=0;e<Number(i)&&!closes();e++)skip()}else if(t===c.hy.MAPPING){for(;!closes()&&!named(r[s],i);skip())skip()}else break
const a=r[s]
if(!a||closes())break
if("valueStart"in a&&a.valueStart>=0)n=e.span(a.valueStart,a.valueEnd)
else if("start"in a)n=e.span(a.start,a.start+1)
if(t===c.hy.MAPPING)s++}return n}class Place{origin
value
parent
key
known
constructor(e,t,n,r=""){this.origin=e
this.value=t
this.parent=n
this.key=r}get root(){return this.parent?.root??this}get path(){return this.parent?[...this.parent.path,this.key]:[]}get(e){return(0,o.jh)(this.value)?(0,o.i7)(this.value,e):undefined}child(e){const t=Array.isArray(this.value)&&/^\d+$/.test(e)?this.value[Number(e)]:this.get(e)
if(t===undefined)return undefined
let n=this.known?.get(e)
if(!n)(this.known??=new Map).set(e,n=new Place(this.origin,t,this,e))
return n}children(){if(!(0,o.jh)(this.value)&&!Array.isArray(this.value))return[]
return Object.keys(this.value).flatMap(e=>this.child(e)??[])}map(){if((0,o.jh)(this.value))return this.value
throw this.mustBe("a map")}entries(){this.map()
return this.children()}items(){if(Array.isArray(this.value))return this.children()
throw this.mustBe("a list")}text(){if(typeof this.value==="string")return this.value
throw this.mustBe("text")}mustBe(e,t){const{parent:n,key:r}=this
let s=this.origin.file?.path??"the schema"
if(n)s=Array.isArray(n.value)?`each item of "${n.key}"`:`"${r}"`
return this.fault(`${s} must be ${e}`,t)}fault(e,t){const{file:n}=this.origin
if(n)return new i.vC("file",e,{span:spanAt(n,this.path),hint:t})
return new i.vC("file",this.parent?`${e} (at schema.${this.path.join(".")})`:e,{hint:t})}}const d=new Set(["example","examples","const","enum","default"])
const m=new Set(["properties","$defs","definitions","schemas","responses","headers"])
class Library{read
files=new Map
named=new Map
dynamicAnchors=[]
constructor(e){this.read=e}open(e){const t=(0,s.pathToFileURL)(e)
let n=this.files.get(t.href)
if(!n){const r=this.read(e)
n=this.indexed(new Place({url:t,file:r},parseDocument(r)))
this.files.set(t.href,n)}return n}inline(e,t){return this.indexed(new Place({url:(0,s.pathToFileURL)(e)},t))}resolve(e){if(e.value===null)throw e.mustBe("text",'Put it in quotes: YAML takes a "#" for the start of a comment.')
const t=e.text()
const[n="",r=""]=t.split(/#(.*)/s)
const s=n===""?resourceOf(e):this.resourceAt(n,e)
const i=percentDecoded(r)
const nowhere=n=>e.fault(`the reference "${t}" leads nowhere`,n)
if(i!==""&&!i.startsWith("/")){const e=this.named.get(`${idOf(s).href}#${i}`)
if(e)return e
throw nowhere('A path within a file starts with "#/".')}const c=i.split("/").map(e=>e.replaceAll("~1","/").replaceAll("~0","~"))
c.shift()
let f=c[0]==="components"&&!s.child("components")?s.root:s
for(const e of i==="/"?[]:c){const t=f.child(e)
if(!t)throw nowhere((0,a.a)(e,(0,o.jh)(f.value)?Object.keys(f.value):[]))
f=t}return f}chain(e){const t=[e]
for(let n=e.child("$ref");n;){const e=this.resolve(n)
if(t.includes(e))throw n.fault("this reference leads back to itself")
t.push(e)
n=e.child("$ref")}return t}checkReferences(e){const t=new Set
const n=[e]
for(const e of n){for(const r of mapsIn(e,t)){const e=r.child("$ref")
if(typeof e?.value==="string"&&!/^https?:/i.test(e.value))n.push(this.resolve(e))}}}resourceAt(e,t){const{root:n}=t
const a=parseUrl(e,idOf(resourceOf(t)))
const o=a&&this.named.get(a.href)
if(o)return o
const c=idOf(n)
const f=a&&/^https?:$/.test(a.protocol)&&a.origin===c.origin
const l=f?`./${r.posix.relative(r.posix.dirname(`${c.pathname}x`),a.pathname)}`:e
const u=parseUrl(l,n.origin.url)
if(u?.protocol!=="file:"||u.host!==n.origin.url.host||/%(2f|5c)/i.test(u.pathname)){throw t.fault(`the reference "${t.text()}" is not to a local file`,"Nothing is fetched from the network. Save a copy in the repository, and refer to it by a relative path.")}try{return this.open((0,s.fileURLToPath)(u.href.replace(/%(?![\da-f]{2})/gi,"%25")))}catch(e){if(e instanceof URIError)throw t.mustBe("a valid path")
if(!(e instanceof i.vC)||e.span)throw e
throw t.fault(e.message,"A reference is relative to the file that holds it.")}}indexed(e){for(const t of mapsIn(e,new Set)){const e=t.get("$id")
const n=[t.get("$anchor"),t.get("$dynamicAnchor")]
if(hasOwnId(t))this.name(idOf(t).href,t)
else if(typeof e==="string")n.push(e.slice(1))
for(const e of n)if(typeof e==="string")this.name(`${idOf(resourceOf(t)).href}#${e}`,t)
if(typeof n[1]==="string")this.dynamicAnchors.push(t)}return e}name(e,t){if(!this.named.has(e))this.named.set(e,t)}}function mapsIn(e,t,n=[]){if(typeof e.value!=="object"||t.has(e))return n
t.add(e)
if((0,o.jh)(e.value))n.push(e)
for(const r of e.children()){const s=d.has(r.key)||r.key.startsWith("x-")
if(!s||m.has(e.key))mapsIn(r,t,n)}return n}function hasOwnId(e){const t=e.get("$id")
return typeof t==="string"&&/^[^#]/.test(t)}function resourceOf(e){return!e.parent||hasOwnId(e)?e:resourceOf(e.parent)}function idOf(e){const t=e.parent?idOf(resourceOf(e.parent)):e.origin.url
const n=e.get("$id")
return typeof n==="string"&&parseUrl(n.replace(/#.*/s,""),t)||t}function parseUrl(e,t){return URL.canParse(e,t.href)?new URL(e,t):undefined}function percentDecoded(e){try{return e.includes("%")?decodeURIComponent(e):e}catch{return e}}}),
61712:(function(e,t,n){n.d(t,{_:()=>BodyJudge,O:()=>notJson})
var r=n(30714)
var s=n(8673)
var i=n(47228)
var a=n(18291)
const o=/^(?:const|enum|pattern|format|int64|multipleOf|uniqueItems|contains|not|(?:min|max)(?:Length|Items|Properties))$|imum$/
class Explainer{validator
parts=new Map
constructor(e){this.validator=e}breaches(e,t,n){if(this.validator.meets(e,t))return[]
if(typeof e==="boolean")return[`${n}: expected nothing here, got ${(0,a.SP)(t)}`]
if(e.type&&!this.validator.meets(this.partsOf(e)[0]?.[1]??true,t))return[`${n}: expected ${(0,a.gK)(e.type)}, got ${(0,a.SP)(t)}`]
const r=[this.partsOf(e).filter(([,e])=>!this.validator.meets(e,t)).map(([r])=>`${n}: ${(0,a.J4)(r,e,t)}`),(0,i.jh)(t)?this.inObject(e,t,n):[],Array.isArray(t)?this.inArray(e,t,n):[],this.companions(e,t).flatMap(e=>this.breaches(e,t,n)),e.anyOf?this.inChoices("anyOf",e.anyOf,t,n):[],e.oneOf?this.inChoices("oneOf",e.oneOf,t,n):[]].flat()
return r.length>0?r:[this.leftOver(e,t,n)]}partsOf(e){let t=this.parts.get(e)
if(t)return t
const n=Object.keys(e).filter(e=>o.test(e))
t=(e.type?["type",...n]:n).map(t=>{const own=([e])=>e===t||t==="contains"&&e.endsWith("Contains")
return[t,Object.fromEntries(Object.entries(e).filter(own))]})
this.parts.set(e,t)
return t}companions(e,t){const n=e.if!==undefined&&this.validator.meets(e.if,t)?e.then:e.else
const r=Object.entries(e.dependentSchemas??{}).filter(([e])=>(0,i.jh)(t)&&Object.hasOwn(t,e)).map(([,e])=>e)
return[e.link?.()??true,...e.allOf??[],n??true,...r]}inObject(e,t,n){const{properties:r={},patternProperties:s={},additionalProperties:i=true,propertyNames:o=true}=e
const missing=(e,r)=>e.filter(e=>!Object.hasOwn(t,e)).map(e=>`${(0,a.vs)(n,e)}: expected a value (${r}), got none`)
const c=Object.entries(e.dependentRequired??{}).flatMap(([e,n])=>Object.hasOwn(t,e)?missing(n,`required with "${e}"`):[])
const f=Object.entries(t).flatMap(([e,t])=>{const c=Object.entries(s).filter(([t])=>this.validator.patterns.get(t).test(e)).map(([,e])=>e)
if(Object.hasOwn(r,e))c.push(r[e]??true)
const f=(0,a.vs)(n,e)
return[...this.breaches(o,e,`the name of ${f}`),...(c.length>0?c:[i]).flatMap(e=>this.breaches(e,t,f))]})
return[...missing(e.required??[],"required"),...c,...f]}inArray({prefixItems:e=[],items:t=true},n,r){return n.flatMap((n,s)=>this.breaches(e[s]??t,n,(0,a.vs)(r,s)))}inChoices(e,t,n,r){const o=t.flatMap((e,t)=>this.validator.meets(e,n)?[t+1]:[])
if(o.length>1&&e==="oneOf")return[`${r}: expected exactly one choice of oneOf to fit, got a value that fits ${o.join(" and ")}`]
if(o.length>0)return[]
const expected=(e,t,n)=>[`${e}: expected ${t}, got ${(0,a.SP)(n)}`]
const c=t.map(e=>constantsOf(e))
if(c.every(e=>e!==undefined))return expected(r,(0,a.zu)(c.flat()),n)
let f=t.filter(e=>(0,s.tG)(e).includes((0,s.I)(n)))
if(f.length===0)return expected(r,(0,a.gK)(t.flatMap(typesOf)),n)
for(const[e,t]of f.length>1&&(0,i.jh)(n)?Object.entries(n):[]){const n=f.map(t=>tagRule(t,e))
if(n.some(e=>e===undefined))continue
f=f.filter((e,r)=>this.validator.meets(n[r]??true,t))
if(f.length===0)return expected((0,a.vs)(r,e),(0,a.zu)(n.flatMap(e=>constantsOf(e)??[])),t)}const[l=[]]=f.map(e=>this.breaches(e,n,r)).sort((e,t)=>e.length-t.length)
if(f.length===1)return l
const u=` (in the nearest of ${t.length} choices of ${e})`
return l.map(e=>/ choices of \w+\)$/.test(e)?e:e+u)}leftOver(e,t,n){const{keyword:r="its schema",params:s={},instancePath:o=""}=this.validator.firstError(e,t)??{}
const c=s["unevaluatedProperty"]
if(typeof c==="string"&&(0,i.jh)(t)&&o==="")return`${(0,a.vs)(n,c)}: expected nothing here, got ${(0,a.SP)((0,i.i7)(t,c)??null)}`
const f=Object.keys(e).find(e=>e.startsWith("unevaluated"))??r
return`${n}: expected a value that meets "${f}", got ${(0,a.SP)(t)}`}}function lineage(e){return typeof e==="object"?[e,...[e.link?.(),...e.allOf??[]].flatMap(lineage)]:[]}function constantsOf(e){for(const t of lineage(e)){if(t.const!==undefined)return[t.const]
if(t.enum&&Object.keys(t).length<=2)return t.enum}return undefined}function tagRule(e,t){return lineage(e).map(({properties:e={}})=>Object.hasOwn(e,t)?e[t]:undefined).findLast(e=>constantsOf(e))}function typesOf(e){return lineage(e).find(({type:e})=>e)?.type??(0,s.tG)(e)}const c=20
const f=10
class BodyJudge{validator
explainer
script=new r.Script("work()")
context=(0,r.createContext)({})
constructor(e){this.validator=e
this.explainer=new Explainer(e)}breaches(e,t){const n=(0,s.tG)(e)
if(t===""||t instanceof Uint8Array||typeof t==="string"&&!n.includes("string"))return[notJson(t)]
const r=this.valueBreaches(e,t)
if(r.length>0||n.includes((0,s.I)(t)))return r
return[`$: expected ${(0,a.gK)(n)}, got ${(0,a.SP)(t)}`]}valueBreaches(e,t){let n=false
const r=this.inTime(()=>{n=!this.validator.meets(e,t)
return n?this.explainer.breaches(e,t,"$"):[]})
if(!r){const e=n?"the body breaks the schema, but finding where":"checking the body"
return[`$: ${e} takes more than ${f}s, or too much memory`]}const s=[...new Set(r)]
const i=s.length-c
return i>1?[...s.slice(0,c),`and ${i} more`]:s}inTime(e){this.context["work"]=e
try{return this.script.runInContext(this.context,{timeout:f*1e3})}catch(e){const{code:t,name:n}=e
if(t==="ERR_SCRIPT_EXECUTION_TIMEOUT"||n==="RangeError")return undefined
throw e}finally{this.context["work"]=undefined}}}function notJson(e){if(e.length===0)return"$: expected JSON, got an empty body"
if(typeof e!=="string")return`$: expected JSON, got ${(0,a.hS)(e.length,"byte")} of binary data`
const t=(0,a.hS)(e.length,"character")
if(/^\s*</.test(e))return`$: expected JSON, got HTML or XML (${t})`
if(/^\s*[[{]/.test(e))return`$: expected JSON, got text that starts like it but does not parse (${t})`
return`$: expected JSON, got plain text (${t})`}})}
