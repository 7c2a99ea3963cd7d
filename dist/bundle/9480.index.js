"use strict";Object.assign(exports,{"id":9480,"ids":[9480]});exports.modules={
895:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(81436)
const s={message({keyword:e,schemaCode:t}){const r=e==="maxProperties"?"more":"fewer"
return(0,n.str)`must NOT have ${r} than ${t} properties`},params:({schemaCode:e})=>(0,n._)`{limit: ${e}}`}
const a={keyword:["maxProperties","minProperties"],type:"object",schemaType:"number",$data:true,error:s,code(e){const{keyword:t,data:r,schemaCode:s}=e
const a=t==="maxProperties"?n.operators.GT:n.operators.LT
e.fail$data((0,n._)`Object.keys(${r}).length ${a} ${s}`)}}
t["default"]=a}),
2718:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
t.resolveSchema=t.getCompilingSchema=t.resolveRef=t.compileSchema=t.SchemaEnv=void 0
const n=r(81436)
const s=r(33021)
const a=r(90630)
const o=r(24090)
const i=r(84464)
const c=r(87881)
class SchemaEnv{constructor(e){var t
this.refs={}
this.dynamicAnchors={}
let r
if(typeof e.schema=="object")r=e.schema
this.schema=e.schema
this.schemaId=e.schemaId
this.root=e.root||this
this.baseId=(t=e.baseId)!==null&&t!==void 0?t:(0,o.normalizeId)(r===null||r===void 0?void 0:r[e.schemaId||"$id"])
this.schemaPath=e.schemaPath
this.localRefs=e.localRefs
this.meta=e.meta
this.$async=r===null||r===void 0?void 0:r.$async
this.refs={}}}t.SchemaEnv=SchemaEnv
function compileSchema(e){const t=getCompilingSchema.call(this,e)
if(t)return t
const r=(0,o.getFullPath)(this.opts.uriResolver,e.root.baseId)
const{es5:i,lines:d}=this.opts.code
const{ownProperties:u}=this.opts
const l=new n.CodeGen(this.scope,{es5:i,lines:d,ownProperties:u})
let f
if(e.$async){f=l.scopeValue("Error",{ref:s.default,code:(0,n._)`require("ajv/dist/runtime/validation_error").default`})}const m=l.scopeName("validate")
e.validateName=m
const h={gen:l,allErrors:this.opts.allErrors,data:a.default.data,parentData:a.default.parentData,parentDataProperty:a.default.parentDataProperty,dataNames:[a.default.data],dataPathArr:[n.nil],dataLevel:0,dataTypes:[],definedProperties:new Set,topSchemaRef:l.scopeValue("schema",this.opts.code.source===true?{ref:e.schema,code:(0,n.stringify)(e.schema)}:{ref:e.schema}),validateName:m,ValidationError:f,schema:e.schema,schemaEnv:e,rootId:r,baseId:e.baseId||r,schemaPath:n.nil,errSchemaPath:e.schemaPath||(this.opts.jtd?"":"#"),errorPath:(0,n._)`""`,opts:this.opts,self:this}
let p
try{this._compilations.add(e);(0,c.validateFunctionCode)(h)
l.optimize(this.opts.code.optimize)
const t=l.toString()
p=`${l.scopeRefs(a.default.scope)}return ${t}`
if(this.opts.code.process)p=this.opts.code.process(p,e)
const r=new Function(`${a.default.self}`,`${a.default.scope}`,p)
const s=r(this,this.scope.get())
this.scope.value(m,{ref:s})
s.errors=null
s.schema=e.schema
s.schemaEnv=e
if(e.$async)s.$async=true
if(this.opts.code.source===true){s.source={validateName:m,validateCode:t,scopeValues:l._values}}if(this.opts.unevaluated){const{props:e,items:t}=h
s.evaluated={props:e instanceof n.Name?undefined:e,items:t instanceof n.Name?undefined:t,dynamicProps:e instanceof n.Name,dynamicItems:t instanceof n.Name}
if(s.source)s.source.evaluated=(0,n.stringify)(s.evaluated)}e.validate=s
return e}catch(t){delete e.validate
delete e.validateName
if(p)this.logger.error("Error compiling schema, function code:",p)
throw t}finally{this._compilations.delete(e)}}t.compileSchema=compileSchema
function resolveRef(e,t,r){var n
r=(0,o.resolveUrl)(this.opts.uriResolver,t,r)
const s=e.refs[r]
if(s)return s
let a=resolve.call(this,e,r)
if(a===undefined){const s=(n=e.localRefs)===null||n===void 0?void 0:n[r]
const{schemaId:o}=this.opts
if(s)a=new SchemaEnv({schema:s,schemaId:o,root:e,baseId:t})}if(a===undefined)return
return e.refs[r]=inlineOrCompile.call(this,a)}t.resolveRef=resolveRef
function inlineOrCompile(e){if((0,o.inlineRef)(e.schema,this.opts.inlineRefs))return e.schema
return e.validate?e:compileSchema.call(this,e)}function getCompilingSchema(e){for(const t of this._compilations){if(sameSchemaEnv(t,e))return t}}t.getCompilingSchema=getCompilingSchema
function sameSchemaEnv(e,t){return e.schema===t.schema&&e.root===t.root&&e.baseId===t.baseId}function resolve(e,t){let r
while(typeof(r=this.refs[t])=="string")t=r
return r||this.schemas[t]||resolveSchema.call(this,e,t)}function resolveSchema(e,t){const r=this.opts.uriResolver.parse(t)
const n=(0,o._getFullPath)(this.opts.uriResolver,r)
let s=(0,o.getFullPath)(this.opts.uriResolver,e.baseId,undefined)
if(Object.keys(e.schema).length>0&&n===s){return getJsonPointer.call(this,r,e)}const a=(0,o.normalizeId)(n)
const i=this.refs[a]||this.schemas[a]
if(typeof i=="string"){const t=resolveSchema.call(this,e,i)
if(typeof(t===null||t===void 0?void 0:t.schema)!=="object")return
return getJsonPointer.call(this,r,t)}if(typeof(i===null||i===void 0?void 0:i.schema)!=="object")return
if(!i.validate)compileSchema.call(this,i)
if(a===(0,o.normalizeId)(t)){const{schema:t}=i
const{schemaId:r}=this.opts
const n=t[r]
if(n)s=(0,o.resolveUrl)(this.opts.uriResolver,s,n)
return new SchemaEnv({schema:t,schemaId:r,root:e,baseId:s})}return getJsonPointer.call(this,r,i)}t.resolveSchema=resolveSchema
const d=new Set(["properties","patternProperties","enum","dependencies","definitions"])
function getJsonPointer(e,{baseId:t,schema:r,root:n}){var s
if(((s=e.fragment)===null||s===void 0?void 0:s[0])!=="/")return
for(const n of e.fragment.slice(1).split("/")){if(typeof r==="boolean")return
const e=r[(0,i.unescapeFragment)(n)]
if(e===undefined)return
r=e
const s=typeof r==="object"&&r[this.opts.schemaId]
if(!d.has(n)&&s){t=(0,o.resolveUrl)(this.opts.uriResolver,t,s)}}let a
if(typeof r!="boolean"&&r.$ref&&!(0,i.schemaHasRulesButRef)(r,this.RULES)){const e=(0,o.resolveUrl)(this.opts.uriResolver,t,r.$ref)
a=resolveSchema.call(this,n,e)}const{schemaId:c}=this.opts
a=a||new SchemaEnv({schema:r,schemaId:c,root:n,baseId:t})
if(a.schema!==a.root.schema)return a
return undefined}}),
3907:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(84464)
const s={keyword:["maxContains","minContains"],type:"array",schemaType:"number",code({keyword:e,parentSchema:t,it:r}){if(t.contains===undefined){(0,n.checkStrictMode)(r,`"${e}" without "contains" is ignored`)}}}
t["default"]=s}),
4588:(function(e){e.exports=JSON.parse('{"$schema":"https://json-schema.org/draft/2020-12/schema","$id":"https://json-schema.org/draft/2020-12/meta/format-annotation","$vocabulary":{"https://json-schema.org/draft/2020-12/vocab/format-annotation":true},"$dynamicAnchor":"meta","title":"Format vocabulary meta-schema for annotation results","type":["object","boolean"],"properties":{"format":{"type":"string"}}}')}),
5065:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
t.dynamicRef=void 0
const n=r(81436)
const s=r(90630)
const a=r(92996)
const o={keyword:"$dynamicRef",schemaType:"string",code:e=>dynamicRef(e,e.schema)}
function dynamicRef(e,t){const{gen:r,keyword:o,it:i}=e
if(t[0]!=="#")throw new Error(`"${o}" only supports hash fragment reference`)
const c=t.slice(1)
if(i.allErrors){_dynamicRef()}else{const t=r.let("valid",false)
_dynamicRef(t)
e.ok(t)}function _dynamicRef(e){if(i.schemaEnv.root.dynamicAnchors[c]){const t=r.let("_v",(0,n._)`${s.default.dynamicAnchors}${(0,n.getProperty)(c)}`)
r.if(t,_callRef(t,e),_callRef(i.validateName,e))}else{_callRef(i.validateName,e)()}}function _callRef(t,n){return n?()=>r.block(()=>{(0,a.callRef)(e,t)
r.let(n,true)}):()=>(0,a.callRef)(e,t)}}t.dynamicRef=dynamicRef
t["default"]=o}),
6467:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(75791)
const s={keyword:"prefixItems",type:"array",schemaType:["array"],before:"uniqueItems",code:e=>(0,n.validateTuple)(e,"items")}
t["default"]=s}),
7353:(function(e,t){Object.defineProperty(t,"__esModule",{value:true})
t.getRules=t.isJSONType=void 0
const r=["string","number","integer","boolean","null","object","array"]
const n=new Set(r)
function isJSONType(e){return typeof e=="string"&&n.has(e)}t.isJSONType=isJSONType
function getRules(){const e={number:{type:"number",rules:[]},string:{type:"string",rules:[]},array:{type:"array",rules:[]},object:{type:"object",rules:[]}}
return{types:{...e,integer:true,boolean:true,null:true},rules:[{rules:[]},e.number,e.string,e.array,e.object],post:{rules:[]},all:{},keywords:{}}}t.getRules=getRules}),
8350:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(84464)
const s={keyword:"not",schemaType:["object","boolean"],trackErrors:true,code(e){const{gen:t,schema:r,it:s}=e
if((0,n.alwaysValidSchema)(s,r)){e.fail()
return}const a=t.name("valid")
e.subschema({keyword:"not",compositeRule:true,createErrors:false,allErrors:false},a)
e.failResult(a,()=>e.reset(),()=>e.error())},error:{message:"must NOT be valid"}}
t["default"]=s}),
10779:(function(e,t){var r
r={value:true}
r=r=t.U9=void 0
function fmtDef(e,t){return{validate:e,compare:t}}t.U9={date:fmtDef(date,compareDate),time:fmtDef(getTime(true),compareTime),"date-time":fmtDef(getDateTime(true),compareDateTime),"iso-time":fmtDef(getTime(),compareIsoTime),"iso-date-time":fmtDef(getDateTime(),compareIsoDateTime),duration:/^P(?!$)((\d+Y)?(\d+M)?(\d+D)?(T(?=\d)(\d+H)?(\d+M)?(\d+S)?)?|(\d+W)?)$/,uri:uri,"uri-reference":/^(?:[a-z][a-z0-9+\-.]*:)?(?:\/?\/(?:(?:[a-z0-9\-._~!$&'()*+,;=:]|%[0-9a-f]{2})*@)?(?:\[(?:(?:(?:(?:[0-9a-f]{1,4}:){6}|::(?:[0-9a-f]{1,4}:){5}|(?:[0-9a-f]{1,4})?::(?:[0-9a-f]{1,4}:){4}|(?:(?:[0-9a-f]{1,4}:){0,1}[0-9a-f]{1,4})?::(?:[0-9a-f]{1,4}:){3}|(?:(?:[0-9a-f]{1,4}:){0,2}[0-9a-f]{1,4})?::(?:[0-9a-f]{1,4}:){2}|(?:(?:[0-9a-f]{1,4}:){0,3}[0-9a-f]{1,4})?::[0-9a-f]{1,4}:|(?:(?:[0-9a-f]{1,4}:){0,4}[0-9a-f]{1,4})?::)(?:[0-9a-f]{1,4}:[0-9a-f]{1,4}|(?:(?:25[0-5]|2[0-4]\d|[01]?\d\d?)\.){3}(?:25[0-5]|2[0-4]\d|[01]?\d\d?))|(?:(?:[0-9a-f]{1,4}:){0,5}[0-9a-f]{1,4})?::[0-9a-f]{1,4}|(?:(?:[0-9a-f]{1,4}:){0,6}[0-9a-f]{1,4})?::)|[Vv][0-9a-f]+\.[a-z0-9\-._~!$&'()*+,;=:]+)\]|(?:(?:25[0-5]|2[0-4]\d|[01]?\d\d?)\.){3}(?:25[0-5]|2[0-4]\d|[01]?\d\d?)|(?:[a-z0-9\-._~!$&'"()*+,;=]|%[0-9a-f]{2})*)(?::\d*)?(?:\/(?:[a-z0-9\-._~!$&'"()*+,;=:@]|%[0-9a-f]{2})*)*|\/(?:(?:[a-z0-9\-._~!$&'"()*+,;=:@]|%[0-9a-f]{2})+(?:\/(?:[a-z0-9\-._~!$&'"()*+,;=:@]|%[0-9a-f]{2})*)*)?|(?:[a-z0-9\-._~!$&'"()*+,;=:@]|%[0-9a-f]{2})+(?:\/(?:[a-z0-9\-._~!$&'"()*+,;=:@]|%[0-9a-f]{2})*)*)?(?:\?(?:[a-z0-9\-._~!$&'"()*+,;=:@/?]|%[0-9a-f]{2})*)?(?:#(?:[a-z0-9\-._~!$&'"()*+,;=:@/?]|%[0-9a-f]{2})*)?$/i,"uri-template":/^(?:(?:[^\x00-\x20"'<>%\\^`{|}]|%[0-9a-f]{2})|\{[+#./;?&=,!@|]?(?:[a-z0-9_]|%[0-9a-f]{2})+(?::[1-9][0-9]{0,3}|\*)?(?:,(?:[a-z0-9_]|%[0-9a-f]{2})+(?::[1-9][0-9]{0,3}|\*)?)*\})*$/i,url:/^(?:https?|ftp):\/\/(?:\S+(?::\S*)?@)?(?:(?!(?:10|127)(?:\.\d{1,3}){3})(?!(?:169\.254|192\.168)(?:\.\d{1,3}){2})(?!172\.(?:1[6-9]|2\d|3[0-1])(?:\.\d{1,3}){2})(?:[1-9]\d?|1\d\d|2[01]\d|22[0-3])(?:\.(?:1?\d{1,2}|2[0-4]\d|25[0-5])){2}(?:\.(?:[1-9]\d?|1\d\d|2[0-4]\d|25[0-4]))|(?:(?:[a-z0-9\u{00a1}-\u{ffff}]+-)*[a-z0-9\u{00a1}-\u{ffff}]+)(?:\.(?:[a-z0-9\u{00a1}-\u{ffff}]+-)*[a-z0-9\u{00a1}-\u{ffff}]+)*(?:\.(?:[a-z\u{00a1}-\u{ffff}]{2,})))(?::\d{2,5})?(?:\/[^\s]*)?$/iu,email:/^[a-z0-9!#$%&'*+/=?^_`{|}~-]+(?:\.[a-z0-9!#$%&'*+/=?^_`{|}~-]+)*@(?:[a-z0-9](?:[a-z0-9-]*[a-z0-9])?\.)+[a-z0-9](?:[a-z0-9-]*[a-z0-9])?$/i,hostname:/^(?=.{1,253}\.?$)[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?(?:\.[a-z0-9](?:[-0-9a-z]{0,61}[0-9a-z])?)*\.?$/i,ipv4:/^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.){3}(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/,ipv6:/^((([0-9a-f]{1,4}:){7}([0-9a-f]{1,4}|:))|(([0-9a-f]{1,4}:){6}(:[0-9a-f]{1,4}|((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3})|:))|(([0-9a-f]{1,4}:){5}(((:[0-9a-f]{1,4}){1,2})|:((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3})|:))|(([0-9a-f]{1,4}:){4}(((:[0-9a-f]{1,4}){1,3})|((:[0-9a-f]{1,4})?:((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3}))|:))|(([0-9a-f]{1,4}:){3}(((:[0-9a-f]{1,4}){1,4})|((:[0-9a-f]{1,4}){0,2}:((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3}))|:))|(([0-9a-f]{1,4}:){2}(((:[0-9a-f]{1,4}){1,5})|((:[0-9a-f]{1,4}){0,3}:((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3}))|:))|(([0-9a-f]{1,4}:){1}(((:[0-9a-f]{1,4}){1,6})|((:[0-9a-f]{1,4}){0,4}:((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3}))|:))|(:(((:[0-9a-f]{1,4}){1,7})|((:[0-9a-f]{1,4}){0,5}:((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3}))|:)))$/i,regex:regex,uuid:/^(?:urn:uuid:)?[0-9a-f]{8}-(?:[0-9a-f]{4}-){3}[0-9a-f]{12}$/i,"json-pointer":/^(?:\/(?:[^~/]|~0|~1)*)*$/,"json-pointer-uri-fragment":/^#(?:\/(?:[a-z0-9_\-.!$&'()*+,;:=@]|%[0-9a-f]{2}|~0|~1)*)*$/i,"relative-json-pointer":/^(?:0|[1-9][0-9]*)(?:#|(?:\/(?:[^~/]|~0|~1)*)*)$/,byte:byte,int32:{type:"number",validate:validateInt32},int64:{type:"number",validate:validateInt64},float:{type:"number",validate:validateNumber},double:{type:"number",validate:validateNumber},password:true,binary:true}
r={...t.U9,date:fmtDef(/^\d\d\d\d-[0-1]\d-[0-3]\d$/,compareDate),time:fmtDef(/^(?:[0-2]\d:[0-5]\d:[0-5]\d|23:59:60)(?:\.\d+)?(?:z|[+-]\d\d(?::?\d\d)?)$/i,compareTime),"date-time":fmtDef(/^\d\d\d\d-[0-1]\d-[0-3]\dt(?:[0-2]\d:[0-5]\d:[0-5]\d|23:59:60)(?:\.\d+)?(?:z|[+-]\d\d(?::?\d\d)?)$/i,compareDateTime),"iso-time":fmtDef(/^(?:[0-2]\d:[0-5]\d:[0-5]\d|23:59:60)(?:\.\d+)?(?:z|[+-]\d\d(?::?\d\d)?)?$/i,compareIsoTime),"iso-date-time":fmtDef(/^\d\d\d\d-[0-1]\d-[0-3]\d[t\s](?:[0-2]\d:[0-5]\d:[0-5]\d|23:59:60)(?:\.\d+)?(?:z|[+-]\d\d(?::?\d\d)?)?$/i,compareIsoDateTime),uri:/^(?:[a-z][a-z0-9+\-.]*:)(?:\/?\/)?[^\s]*$/i,"uri-reference":/^(?:(?:[a-z][a-z0-9+\-.]*:)?\/?\/)?(?:[^\\\s#][^\s#]*)?(?:#[^\\\s]*)?$/i,email:/^[a-z0-9.!#$%&'*+/=?^_`{|}~-]+@[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?(?:\.[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?)*$/i}
r=Object.keys(t.U9)
function isLeapYear(e){return e%4===0&&(e%100!==0||e%400===0)}const n=/^(\d\d\d\d)-(\d\d)-(\d\d)$/
const s=[0,31,28,31,30,31,30,31,31,30,31,30,31]
function date(e){const t=n.exec(e)
if(!t)return false
const r=+t[1]
const a=+t[2]
const o=+t[3]
return a>=1&&a<=12&&o>=1&&o<=(a===2&&isLeapYear(r)?29:s[a])}function compareDate(e,t){if(!(e&&t))return undefined
if(e>t)return 1
if(e<t)return-1
return 0}const a=/^(\d\d):(\d\d):(\d\d(?:\.\d+)?)(z|([+-])(\d\d)(?::?(\d\d))?)?$/i
function getTime(e){return function time(t){const r=a.exec(t)
if(!r)return false
const n=+r[1]
const s=+r[2]
const o=+r[3]
const i=r[4]
const c=r[5]==="-"?-1:1
const d=+(r[6]||0)
const u=+(r[7]||0)
if(d>23||u>59||e&&!i)return false
if(n<=23&&s<=59&&o<60)return true
const l=s-u*c
const f=n-d*c-(l<0?1:0)
return(f===23||f===-1)&&(l===59||l===-1)&&o<61}}function compareTime(e,t){if(!(e&&t))return undefined
const r=new Date("2020-01-01T"+e).valueOf()
const n=new Date("2020-01-01T"+t).valueOf()
if(!(r&&n))return undefined
return r-n}function compareIsoTime(e,t){if(!(e&&t))return undefined
const r=a.exec(e)
const n=a.exec(t)
if(!(r&&n))return undefined
e=r[1]+r[2]+r[3]
t=n[1]+n[2]+n[3]
if(e>t)return 1
if(e<t)return-1
return 0}const o=/t|\s/i
function getDateTime(e){const t=getTime(e)
return function date_time(e){const r=e.split(o)
return r.length===2&&date(r[0])&&t(r[1])}}function compareDateTime(e,t){if(!(e&&t))return undefined
const r=new Date(e).valueOf()
const n=new Date(t).valueOf()
if(!(r&&n))return undefined
return r-n}function compareIsoDateTime(e,t){if(!(e&&t))return undefined
const[r,n]=e.split(o)
const[s,a]=t.split(o)
const i=compareDate(r,s)
if(i===undefined)return undefined
return i||compareTime(n,a)}const i=/\/|:/
const c=/^(?:[a-z][a-z0-9+\-.]*:)(?:\/?\/(?:(?:[a-z0-9\-._~!$&'()*+,;=:]|%[0-9a-f]{2})*@)?(?:\[(?:(?:(?:(?:[0-9a-f]{1,4}:){6}|::(?:[0-9a-f]{1,4}:){5}|(?:[0-9a-f]{1,4})?::(?:[0-9a-f]{1,4}:){4}|(?:(?:[0-9a-f]{1,4}:){0,1}[0-9a-f]{1,4})?::(?:[0-9a-f]{1,4}:){3}|(?:(?:[0-9a-f]{1,4}:){0,2}[0-9a-f]{1,4})?::(?:[0-9a-f]{1,4}:){2}|(?:(?:[0-9a-f]{1,4}:){0,3}[0-9a-f]{1,4})?::[0-9a-f]{1,4}:|(?:(?:[0-9a-f]{1,4}:){0,4}[0-9a-f]{1,4})?::)(?:[0-9a-f]{1,4}:[0-9a-f]{1,4}|(?:(?:25[0-5]|2[0-4]\d|[01]?\d\d?)\.){3}(?:25[0-5]|2[0-4]\d|[01]?\d\d?))|(?:(?:[0-9a-f]{1,4}:){0,5}[0-9a-f]{1,4})?::[0-9a-f]{1,4}|(?:(?:[0-9a-f]{1,4}:){0,6}[0-9a-f]{1,4})?::)|[Vv][0-9a-f]+\.[a-z0-9\-._~!$&'()*+,;=:]+)\]|(?:(?:25[0-5]|2[0-4]\d|[01]?\d\d?)\.){3}(?:25[0-5]|2[0-4]\d|[01]?\d\d?)|(?:[a-z0-9\-._~!$&'()*+,;=]|%[0-9a-f]{2})*)(?::\d*)?(?:\/(?:[a-z0-9\-._~!$&'()*+,;=:@]|%[0-9a-f]{2})*)*|\/(?:(?:[a-z0-9\-._~!$&'()*+,;=:@]|%[0-9a-f]{2})+(?:\/(?:[a-z0-9\-._~!$&'()*+,;=:@]|%[0-9a-f]{2})*)*)?|(?:[a-z0-9\-._~!$&'()*+,;=:@]|%[0-9a-f]{2})+(?:\/(?:[a-z0-9\-._~!$&'()*+,;=:@]|%[0-9a-f]{2})*)*)(?:\?(?:[a-z0-9\-._~!$&'()*+,;=:@/?]|%[0-9a-f]{2})*)?(?:#(?:[a-z0-9\-._~!$&'()*+,;=:@/?]|%[0-9a-f]{2})*)?$/i
function uri(e){return i.test(e)&&c.test(e)}const d=/^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$/gm
function byte(e){d.lastIndex=0
return d.test(e)}const u=-(2**31)
const l=2**31-1
function validateInt32(e){return Number.isInteger(e)&&e<=l&&e>=u}function validateInt64(e){return Number.isInteger(e)}function validateNumber(){return true}const f=/[^\\]\\Z/
function regex(e){if(f.test(e))return false
try{new RegExp(e)
return true}catch(e){return false}}}),
11699:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
t.assignDefaults=void 0
const n=r(81436)
const s=r(84464)
function assignDefaults(e,t){const{properties:r,items:n}=e.schema
if(t==="object"&&r){for(const t in r){assignDefault(e,t,r[t].default)}}else if(t==="array"&&Array.isArray(n)){n.forEach((t,r)=>assignDefault(e,r,t.default))}}t.assignDefaults=assignDefaults
function assignDefault(e,t,r){const{gen:a,compositeRule:o,data:i,opts:c}=e
if(r===undefined)return
const d=(0,n._)`${i}${(0,n.getProperty)(t)}`
if(o){(0,s.checkStrictMode)(e,`default is ignored for: ${d}`)
return}let u=(0,n._)`${d} === undefined`
if(c.useDefaults==="empty"){u=(0,n._)`${u} || ${d} === null || ${d} === ""`}a.if(u,(0,n._)`${d} = ${(0,n.stringify)(r)}`)}}),
15077:(function(e){const t=RegExp.prototype.test.bind(/^[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}$/iu)
const r=RegExp.prototype.test.bind(/^(?:(?:25[0-5]|2[0-4]\d|1\d{2}|[1-9]\d|\d)\.){3}(?:25[0-5]|2[0-4]\d|1\d{2}|[1-9]\d|\d)$/u)
const n=RegExp.prototype.test.bind(/^\d*$/u)
const s=RegExp.prototype.test.bind(/^[\da-f]{2}$/iu)
const a=RegExp.prototype.test.bind(/^[\da-z\-._~]$/iu)
const o=RegExp.prototype.test.bind(/^[A-Za-z0-9\-._~!$&'()*+,;=:@/]$/u)
const i=RegExp.prototype.test.bind(/^[A-Za-z0-9\-._~!$&'()*+,;=:@/?]$/u)
const c=RegExp.prototype.test.bind(/^[A-Za-z0-9\-._~!$&'()*+,;=:]$/u)
const d=new Array(256)
{const e="0123456789ABCDEF"
for(let t=0;t<256;t++){d[t]="%"+e[t>>4]+e[t&15]}}function percentEncodeNonAscii(e){if(e<2048){return d[192|e>>6]+d[128|e&63]}if(e<65536){return d[224|e>>12]+d[128|e>>6&63]+d[128|e&63]}return d[240|e>>18]+d[128|e>>12&63]+d[128|e>>6&63]+d[128|e&63]}function stringArrayToHexStripped(e){let t=""
let r=0
let n=0
for(n=0;n<e.length;n++){r=e[n].charCodeAt(0)
if(r===48){continue}if(!(r>=48&&r<=57||r>=65&&r<=70||r>=97&&r<=102)){return""}t+=e[n]
break}for(n+=1;n<e.length;n++){r=e[n].charCodeAt(0)
if(!(r>=48&&r<=57||r>=65&&r<=70||r>=97&&r<=102)){return""}t+=e[n]}return t}const u=RegExp.prototype.test.bind(/^[\dA-Fa-f]{1,4}$/)
const l=RegExp.prototype.test.bind(/^[vV][\dA-Fa-f]+\.[A-Za-z\d\-._~!$&'()*+,;=:]+$/)
const f=RegExp.prototype.test.bind(/^[A-Za-z\d\-._~]$/)
const m=RegExp.prototype.test.bind(/[^!"$&'()*+,\-.;=_`a-z{}~]/u)
function isZoneIdentifier(e){if(e.length===0)return false
for(let t=0;t<e.length;t++){if(f(e[t]))continue
if(e[t]==="%"&&t+2<e.length&&s(e.slice(t+1,t+3))){t+=2
continue}return false}return true}function compressIPv6ZeroRun(e){let t=-1
let r=0
let n=-1
let s=0
for(let a=0;a<e.length;a++){if(e[a]==="0"){if(n===-1)n=a
s++
if(s>r){r=s
t=n}}else{n=-1
s=0}}if(r<2)return e.join(":")
const a=e.slice(0,t).join(":")
const o=e.slice(t+r).join(":")
return a+"::"+o}function normalizeIPv6Address(e){const t=e.indexOf("::")
if(t!==-1&&e.indexOf("::",t+1)!==-1)return undefined
const n=t===-1?e.split(":"):e.slice(0,t).split(":")
const s=t===-1?[]:e.slice(t+2).split(":")
if(t!==-1){if(n.length===1&&n[0]==="")n.length=0
if(s.length===1&&s[0]==="")s.length=0}const a=n.concat(s)
let o=0
for(let e=0;e<a.length;e++){const n=a[e]
if(n==="")return undefined
if(n.indexOf(".")!==-1){if(e!==a.length-1||t!==-1&&s.length===0||!r(n))return undefined
o+=2
continue}if(!u(n))return undefined
a[e]=parseInt(n,16).toString(16)
o++}if(t===-1){if(o!==8)return undefined
return compressIPv6ZeroRun(a)}if(o>=8)return undefined
const i=a.slice(0,n.length)
for(let e=o;e<8;e++)i.push("0")
for(let e=n.length;e<a.length;e++)i.push(a[e])
return compressIPv6ZeroRun(i)}function normalizeIPv6(e){const t=e[0]==="["&&e[e.length-1]==="]"
const r=e[0]==="["||e[e.length-1]==="]"
if(r&&!t)return{host:e,isIPV6:false,error:true}
let n=t?e.slice(1,-1):e
if(t&&l(n)){n=n.toLowerCase()
return{host:`[${n}]`,escapedHost:n,isIPV6:false,isIPVFuture:true}}if(findToken(n,":")<2){return{host:e,isIPV6:false,error:t}}let s=""
const a=n.indexOf("%")
if(a!==-1){const t=n.slice(a,a+3).toLowerCase()==="%25"?3:1
s=n.slice(a+t)
if(!isZoneIdentifier(s))return{host:e,isIPV6:false,error:true}
n=n.slice(0,a)}const o=normalizeIPv6Address(n)
if(o===undefined)return{host:e,isIPV6:false,error:true}
return{host:o+(s?"%"+s:""),escapedHost:o+(s?"%25"+s:""),isIPV6:true}}function findToken(e,t){let r=0
for(let n=0;n<e.length;n++){if(e[n]===t)r++}return r}function removeDotSegments(e){let t=e
const r=[]
let n=-1
let s=0
while(s=t.length){if(s===1){if(t==="."){break}else if(t==="/"){r.push("/")
break}else{r.push(t)
break}}else if(s===2){if(t[0]==="."){if(t[1]==="."){break}else if(t[1]==="/"){t=t.slice(2)
continue}}else if(t[0]==="/"){if(t[1]==="."||t[1]==="/"){r.push("/")
break}}}else if(s===3){if(t==="/.."){if(r.length!==0){r.pop()}r.push("/")
break}}if(t[0]==="."){if(t[1]==="."){if(t[2]==="/"){t=t.slice(3)
continue}}else if(t[1]==="/"){t=t.slice(2)
continue}}else if(t[0]==="/"){if(t[1]==="."){if(t[2]==="/"){t=t.slice(2)
continue}else if(t[2]==="."){if(t[3]==="/"){t=t.slice(3)
if(r.length!==0){r.pop()}continue}}}}if((n=t.indexOf("/",1))===-1){r.push(t)
break}else{r.push(t.slice(0,n))
t=t.slice(n)}}return r.join("")}function removeDotSegmentsRelative(e){if(e===""||e[0]==="/"){return removeDotSegments(e)}const t=e.split("/")
const r=t.length-1
const n=[]
let s=false
for(let e=0;e<=r;e++){const a=t[e]
if(a==="."||a===".."){if(a===".."){if(n.length!==0&&n[n.length-1]!==".."){n.pop()}else{n.push("..")}}s=e===r}else{n.push(a)}}if(s&&n[n.length-1]!==".."){n.push("")}if(n.length===0||n[0]===""||n[0].includes(":")){n.unshift(".")}return n.join("/")}const h={"@":"%40","/":"%2F","?":"%3F","#":"%23",":":"%3A"}
const p=/[@/?#:]/g
const y=/[@/?#]/g
function reescapeHostDelimiters(e,t){const r=t?y:p
r.lastIndex=0
return e.replace(r,e=>h[e])}function normalizePercentEncoding(e,t=false){if(e.indexOf("%")===-1){return e}let r=""
for(let n=0;n<e.length;n++){if(e[n]==="%"&&n+2<e.length){const o=e.slice(n+1,n+3)
if(s(o)){const e=o.toUpperCase()
const s=String.fromCharCode(parseInt(e,16))
if(t&&a(s)){r+=s}else{r+="%"+e}n+=2
continue}}r+=e[n]}return r}function normalizePathEncoding(e){let t=""
for(let r=0;r<e.length;r++){const n=e[r]
if(n==="%"&&r+2<e.length){const n=e.slice(r+1,r+3)
if(s(n)){const e=n.toUpperCase()
const s=String.fromCharCode(parseInt(e,16))
if(s!=="."&&a(s)){t+=s}else{t+="%"+e}r+=2
continue}}if(o(n)){t+=n}else{const s=e.charCodeAt(r)
if(s<128){t+=isEscapeSafe(s)?n:d[s]}else if(s<55296||s>57343){t+=percentEncodeNonAscii(s)}else if(s<=56319&&r+1<e.length){const n=e.charCodeAt(r+1)
if(n>=56320&&n<=57343){t+=percentEncodeNonAscii(65536+(s-55296<<10)+(n-56320))
r++}else{t+=percentEncodeNonAscii(65533)}}else{t+=percentEncodeNonAscii(65533)}}}return t}function serializePathEncoding(e,t=false){let r=""
let n=t&&e[0]!=="/"
for(let t=0;t<e.length;t++){const a=e[t]
if(a==="%"&&t+2<e.length){const n=e.slice(t+1,t+3)
if(s(n)){r+="%"+n.toUpperCase()
t+=2
continue}}if(a==="/"){n=false}if(o(a)&&(a!==":"||!n)){r+=a}else{const n=e.charCodeAt(t)
if(n<128){r+=d[n]}else if(n<55296||n>57343){r+=percentEncodeNonAscii(n)}else if(n<=56319&&t+1<e.length){const s=e.charCodeAt(t+1)
if(s>=56320&&s<=57343){r+=percentEncodeNonAscii(65536+(n-55296<<10)+(s-56320))
t++}else{r+=percentEncodeNonAscii(65533)}}else{r+=percentEncodeNonAscii(65533)}}}return r}function encodeComponent(e,t){let r=""
for(let n=0;n<e.length;n++){const a=e[n]
if(a==="%"&&n+2<e.length){const t=e.slice(n+1,n+3)
if(s(t)){r+="%"+t.toUpperCase()
n+=2
continue}}if(t(a)){r+=a}else{const t=e.charCodeAt(n)
if(t<128){r+=d[t]}else if(t<55296||t>57343){r+=percentEncodeNonAscii(t)}else if(t<=56319&&n+1<e.length){const s=e.charCodeAt(n+1)
if(s>=56320&&s<=57343){r+=percentEncodeNonAscii(65536+(t-55296<<10)+(s-56320))
n++}else{r+=percentEncodeNonAscii(65533)}}else{r+=percentEncodeNonAscii(65533)}}}return r}function encodeUserinfo(e){return encodeComponent(e,c)}function encodeQuery(e){return encodeComponent(e,i)}function encodeFragment(e){return encodeComponent(e,i)}function isEscapeSafe(e){return e>=48&&e<=57||e>=65&&e<=90||e>=97&&e<=122||e===42||e===43||e===45||e===46||e===47||e===64||e===95}function normalizeQueryFragmentEncoding(e){let t=""
for(let r=0;r<e.length;r++){const n=e[r]
if(n==="%"&&r+2<e.length){const n=e.slice(r+1,r+3)
if(s(n)){const e=n.toUpperCase()
const s=String.fromCharCode(parseInt(e,16))
if(a(s)){t+=s}else{t+="%"+e}r+=2
continue}}if(i(n)){t+=n}else{const s=e.charCodeAt(r)
if(s<128){t+=isEscapeSafe(s)?n:d[s]}else if(s<55296||s>57343){t+=percentEncodeNonAscii(s)}else if(s<=56319&&r+1<e.length){const n=e.charCodeAt(r+1)
if(n>=56320&&n<=57343){t+=percentEncodeNonAscii(65536+(s-55296<<10)+(n-56320))
r++}else{t+=percentEncodeNonAscii(65533)}}else{t+=percentEncodeNonAscii(65533)}}}return t}function escapePreservingEscapes(e){let t=""
for(let r=0;r<e.length;r++){if(e[r]==="%"&&r+2<e.length){const n=e.slice(r+1,r+3)
if(s(n)){t+="%"+n.toUpperCase()
r+=2
continue}}t+=escape(e[r])}return t}function recomposeAuthority(e){const t=[]
if(e.userinfo!==undefined){t.push(encodeUserinfo(e.userinfo))
t.push("@")}if(e.host!==undefined){let n=e.host
if(!r(n)){let e=normalizeIPv6(n)
if(e.isIPV6!==true&&e.isIPVFuture!==true){n=normalizePercentEncoding(n,true)
e=normalizeIPv6(n)}if(e.isIPV6===true||e.isIPVFuture===true){n=`[${e.escapedHost}]`}else{n=reescapeHostDelimiters(n,false)}}t.push(n)}if(typeof e.port==="number"||typeof e.port==="string"){const r=String(e.port)
if(!n(r)){throw new TypeError("URI port is malformed.")}t.push(":")
t.push(r)}return t.length?t.join(""):undefined}e.exports={nonSimpleDomain:m,recomposeAuthority:recomposeAuthority,reescapeHostDelimiters:reescapeHostDelimiters,normalizePercentEncoding:normalizePercentEncoding,normalizePathEncoding:normalizePathEncoding,serializePathEncoding:serializePathEncoding,normalizeQueryFragmentEncoding:normalizeQueryFragmentEncoding,encodeUserinfo:encodeUserinfo,encodeQuery:encodeQuery,encodeFragment:encodeFragment,escapePreservingEscapes:escapePreservingEscapes,removeDotSegments:removeDotSegments,removeDotSegmentsRelative:removeDotSegmentsRelative,isIPv4:r,isUUID:t,normalizeIPv6:normalizeIPv6,stringArrayToHexStripped:stringArrayToHexStripped}}),
15202:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
t.validateKeywordUsage=t.validSchemaType=t.funcKeywordCode=t.macroKeywordCode=void 0
const n=r(81436)
const s=r(90630)
const a=r(28484)
const o=r(81283)
function macroKeywordCode(e,t){const{gen:r,keyword:s,schema:a,parentSchema:o,it:i}=e
const c=t.macro.call(i.self,a,o,i)
const d=useKeyword(r,s,c)
if(i.opts.validateSchema!==false)i.self.validateSchema(c,true)
const u=r.name("valid")
e.subschema({schema:c,schemaPath:n.nil,errSchemaPath:`${i.errSchemaPath}/${s}`,topSchemaRef:d,compositeRule:true},u)
e.pass(u,()=>e.error(true))}t.macroKeywordCode=macroKeywordCode
function funcKeywordCode(e,t){var r
const{gen:o,keyword:i,schema:c,parentSchema:d,$data:u,it:l}=e
checkAsyncKeyword(l,t)
const f=!u&&t.compile?t.compile.call(l.self,c,d,l):t.validate
const m=useKeyword(o,i,f)
const h=o.let("valid")
e.block$data(h,validateKeyword)
e.ok((r=t.valid)!==null&&r!==void 0?r:h)
function validateKeyword(){if(t.errors===false){assignValid()
if(t.modifying)modifyData(e)
reportErrs(()=>e.error())}else{const r=t.async?validateAsync():validateSync()
if(t.modifying)modifyData(e)
reportErrs(()=>addErrs(e,r))}}function validateAsync(){const e=o.let("ruleErrs",null)
o.try(()=>assignValid((0,n._)`await `),t=>o.assign(h,false).if((0,n._)`${t} instanceof ${l.ValidationError}`,()=>o.assign(e,(0,n._)`${t}.errors`),()=>o.throw(t)))
return e}function validateSync(){const e=(0,n._)`${m}.errors`
o.assign(e,null)
assignValid(n.nil)
return e}function assignValid(r=(t.async?(0,n._)`await `:n.nil)){const i=l.opts.passContext?s.default.this:s.default.self
const c=!("compile"in t&&!u||t.schema===false)
o.assign(h,(0,n._)`${r}${(0,a.callValidateCode)(e,m,i,c)}`,t.modifying)}function reportErrs(e){var r
o.if((0,n.not)((r=t.valid)!==null&&r!==void 0?r:h),e)}}t.funcKeywordCode=funcKeywordCode
function modifyData(e){const{gen:t,data:r,it:s}=e
t.if(s.parentData,()=>t.assign(r,(0,n._)`${s.parentData}[${s.parentDataProperty}]`))}function addErrs(e,t){const{gen:r}=e
r.if((0,n._)`Array.isArray(${t})`,()=>{r.assign(s.default.vErrors,(0,n._)`${s.default.vErrors} === null ? ${t} : ${s.default.vErrors}.concat(${t})`).assign(s.default.errors,(0,n._)`${s.default.vErrors}.length`);(0,o.extendErrors)(e)},()=>e.error())}function checkAsyncKeyword({schemaEnv:e},t){if(t.async&&!e.$async)throw new Error("async keyword in sync schema")}function useKeyword(e,t,r){if(r===undefined)throw new Error(`keyword "${t}" failed to compile`)
return e.scopeValue("keyword",typeof r=="function"?{ref:r}:{ref:r,code:(0,n.stringify)(r)})}function validSchemaType(e,t,r=false){return!t.length||t.some(t=>t==="array"?Array.isArray(e):t==="object"?e&&typeof e=="object"&&!Array.isArray(e):typeof e==t||r&&typeof e=="undefined")}t.validSchemaType=validSchemaType
function validateKeywordUsage({schema:e,opts:t,self:r,errSchemaPath:n},s,a){if(Array.isArray(s.keyword)?!s.keyword.includes(a):s.keyword!==a){throw new Error("ajv implementation error")}const o=s.dependencies
if(o===null||o===void 0?void 0:o.some(t=>!Object.prototype.hasOwnProperty.call(e,t))){throw new Error(`parent schema must have dependencies of ${a}: ${o.join(",")}`)}if(s.validateSchema){const o=s.validateSchema(e[a])
if(!o){const e=`keyword "${a}" value is invalid at path "${n}": `+r.errorsText(s.validateSchema.errors)
if(t.validateSchema==="log")r.logger.error(e)
else throw new Error(e)}}}t.validateKeywordUsage=validateKeywordUsage}),
15707:(function(e){e.exports=JSON.parse('{"$schema":"https://json-schema.org/draft/2020-12/schema","$id":"https://json-schema.org/draft/2020-12/meta/meta-data","$vocabulary":{"https://json-schema.org/draft/2020-12/vocab/meta-data":true},"$dynamicAnchor":"meta","title":"Meta-data vocabulary meta-schema","type":["object","boolean"],"properties":{"title":{"type":"string"},"description":{"type":"string"},"default":true,"deprecated":{"type":"boolean","default":false},"readOnly":{"type":"boolean","default":false},"writeOnly":{"type":"boolean","default":false},"examples":{"type":"array","items":true}}}')}),
16182:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(81436)
const s=r(84464)
const a={message:({params:{min:e,max:t}})=>t===undefined?(0,n.str)`must contain at least ${e} valid item(s)`:(0,n.str)`must contain at least ${e} and no more than ${t} valid item(s)`,params:({params:{min:e,max:t}})=>t===undefined?(0,n._)`{minContains: ${e}}`:(0,n._)`{minContains: ${e}, maxContains: ${t}}`}
const o={keyword:"contains",type:"array",schemaType:["object","boolean"],before:"uniqueItems",trackErrors:true,error:a,code(e){const{gen:t,schema:r,parentSchema:a,data:o,it:i}=e
let c
let d
const{minContains:u,maxContains:l}=a
if(i.opts.next){c=u===undefined?1:u
d=l}else{c=1}const f=t.const("len",(0,n._)`${o}.length`)
e.setParams({min:c,max:d})
if(d===undefined&&c===0){(0,s.checkStrictMode)(i,`"minContains" == 0 without "maxContains": "contains" keyword ignored`)
return}if(d!==undefined&&c>d){(0,s.checkStrictMode)(i,`"minContains" > "maxContains" is always invalid`)
e.fail()
return}if((0,s.alwaysValidSchema)(i,r)){let t=(0,n._)`${f} >= ${c}`
if(d!==undefined)t=(0,n._)`${t} && ${f} <= ${d}`
e.pass(t)
return}i.items=true
const m=t.name("valid")
if(d===undefined&&c===1){validateItems(m,()=>t.if(m,()=>t.break()))}else if(c===0){t.let(m,true)
if(d!==undefined)t.if((0,n._)`${o}.length > 0`,validateItemsWithCount)}else{t.let(m,false)
validateItemsWithCount()}e.result(m,()=>e.reset())
function validateItemsWithCount(){const e=t.name("_valid")
const r=t.let("count",0)
validateItems(e,()=>t.if(e,()=>checkLimits(r)))}function validateItems(r,n){t.forRange("i",0,f,t=>{e.subschema({keyword:"contains",dataProp:t,dataPropType:s.Type.Num,compositeRule:true},r)
n()})}function checkLimits(e){t.code((0,n._)`${e}++`)
if(d===undefined){t.if((0,n._)`${e} >= ${c}`,()=>t.assign(m,true).break())}else{t.if((0,n._)`${e} > ${d}`,()=>t.assign(m,false).break())
if(c===1)t.assign(m,true)
else t.if((0,n._)`${e} >= ${c}`,()=>t.assign(m,true))}}}}
t["default"]=o}),
16855:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(81436)
const s=r(84464)
const a=r(90630)
const o={message:"must NOT have unevaluated properties",params:({params:e})=>(0,n._)`{unevaluatedProperty: ${e.unevaluatedProperty}}`}
const i={keyword:"unevaluatedProperties",type:"object",schemaType:["boolean","object"],trackErrors:true,error:o,code(e){const{gen:t,schema:r,data:o,errsCount:i,it:c}=e
if(!i)throw new Error("ajv implementation error")
const{allErrors:d,props:u}=c
if(u instanceof n.Name){t.if((0,n._)`${u} !== true`,()=>t.forIn("key",o,e=>t.if(unevaluatedDynamic(u,e),()=>unevaluatedPropCode(e))))}else if(u!==true){t.forIn("key",o,e=>u===undefined?unevaluatedPropCode(e):t.if(unevaluatedStatic(u,e),()=>unevaluatedPropCode(e)))}c.props=true
e.ok((0,n._)`${i} === ${a.default.errors}`)
function unevaluatedPropCode(a){if(r===false){e.setParams({unevaluatedProperty:a})
e.error()
if(!d)t.break()
return}if(!(0,s.alwaysValidSchema)(c,r)){const r=t.name("valid")
e.subschema({keyword:"unevaluatedProperties",dataProp:a,dataPropType:s.Type.Str},r)
if(!d)t.if((0,n.not)(r),()=>t.break())}}function unevaluatedDynamic(e,t){return(0,n._)`!${e} || !${e}[${t}]`}function unevaluatedStatic(e,t){const r=[]
for(const s in e){if(e[s]===true)r.push((0,n._)`${t} !== ${s}`)}return(0,n.and)(...r)}}}
t["default"]=i}),
17844:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(20643)
const s=r(73818)
const a=r(3907)
const o=[n.default,s.default,a.default]
t["default"]=o}),
18132:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(81436)
const s={message:({schemaCode:e})=>(0,n.str)`must be multiple of ${e}`,params:({schemaCode:e})=>(0,n._)`{multipleOf: ${e}}`}
const a={keyword:"multipleOf",type:"number",schemaType:"number",$data:true,error:s,code(e){const{gen:t,data:r,schemaCode:s,it:a}=e
const o=a.opts.multipleOfPrecision
const i=t.let("res")
const c=o?(0,n._)`Math.abs(Math.round(${i}) - ${i}) > 1e-${o}`:(0,n._)`${i} !== parseInt(${i})`
e.fail$data((0,n._)`(${s} === 0 || (${i} = ${r}/${s}, ${c}))`)}}
t["default"]=a}),
20643:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(95826)
const s={keyword:"dependentRequired",type:"object",schemaType:"object",error:n.error,code:e=>(0,n.validatePropertyDeps)(e)}
t["default"]=s}),
22490:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(81436)
const s=r(84464)
const a={message:"must match exactly one schema in oneOf",params:({params:e})=>(0,n._)`{passingSchemas: ${e.passing}}`}
const o={keyword:"oneOf",schemaType:"array",trackErrors:true,error:a,code(e){const{gen:t,schema:r,parentSchema:a,it:o}=e
if(!Array.isArray(r))throw new Error("ajv implementation error")
if(o.opts.discriminator&&a.discriminator)return
const i=r
const c=t.let("valid",false)
const d=t.let("passing",null)
const u=t.name("_valid")
e.setParams({passing:d})
t.block(validateOneOf)
e.result(c,()=>e.reset(),()=>e.error(true))
function validateOneOf(){i.forEach((r,a)=>{let i
if((0,s.alwaysValidSchema)(o,r)){t.var(u,true)}else{i=e.subschema({keyword:"oneOf",schemaProp:a,compositeRule:true},u)}if(a>0){t.if((0,n._)`${u} && ${c}`).assign(c,false).assign(d,(0,n._)`[${d}, ${a}]`).else()}t.if(u,()=>{t.assign(c,true)
t.assign(d,a)
if(i)e.mergeEvaluated(i,n.Name)})})}}}
t["default"]=o}),
23430:(function(e){e.exports=function equal(e,t){if(e===t)return true
if(e&&t&&typeof e=="object"&&typeof t=="object"){if(e.constructor!==t.constructor)return false
var r,n,s
if(Array.isArray(e)){r=e.length
if(r!=t.length)return false
for(n=r;n--!==0;)if(!equal(e[n],t[n]))return false
return true}if(e.constructor===RegExp)return e.source===t.source&&e.flags===t.flags
if(e.valueOf!==Object.prototype.valueOf)return e.valueOf()===t.valueOf()
if(e.toString!==Object.prototype.toString)return e.toString()===t.toString()
s=Object.keys(e)
r=s.length
if(r!==Object.keys(t).length)return false
for(n=r;n--!==0;)if(!Object.prototype.hasOwnProperty.call(t,s[n]))return false
for(n=r;n--!==0;){var a=s[n]
if(!equal(e[a],t[a]))return false}return true}return e!==e&&t!==t}}),
24090:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
t.getSchemaRefs=t.resolveUrl=t.normalizeId=t._getFullPath=t.getFullPath=t.inlineRef=void 0
const n=r(84464)
const s=r(23430)
const a=r(81167)
const o=new Set(["type","format","pattern","maxLength","minLength","maxProperties","minProperties","maxItems","minItems","maximum","minimum","uniqueItems","multipleOf","required","enum","const"])
function inlineRef(e,t=true){if(typeof e=="boolean")return true
if(t===true)return!hasRef(e)
if(!t)return false
return countKeys(e)<=t}t.inlineRef=inlineRef
const i=new Set(["$ref","$recursiveRef","$recursiveAnchor","$dynamicRef","$dynamicAnchor"])
function hasRef(e){for(const t in e){if(i.has(t))return true
const r=e[t]
if(Array.isArray(r)&&r.some(hasRef))return true
if(typeof r=="object"&&hasRef(r))return true}return false}function countKeys(e){let t=0
for(const r in e){if(r==="$ref")return Infinity
t++
if(o.has(r))continue
if(typeof e[r]=="object"){(0,n.eachItem)(e[r],e=>t+=countKeys(e))}if(t===Infinity)return Infinity}return t}function getFullPath(e,t="",r){if(r!==false)t=normalizeId(t)
const n=e.parse(t)
return _getFullPath(e,n)}t.getFullPath=getFullPath
function _getFullPath(e,t){const r=e.serialize(t)
return r.split("#")[0]+"#"}t._getFullPath=_getFullPath
const c=/#\/?$/
function normalizeId(e){return e?e.replace(c,""):""}t.normalizeId=normalizeId
function resolveUrl(e,t,r){r=normalizeId(r)
return e.resolve(t,r)}t.resolveUrl=resolveUrl
const d=/^[a-z_][-a-z0-9._]*$/i
function getSchemaRefs(e,t){if(typeof e=="boolean")return{}
const{schemaId:r,uriResolver:n}=this.opts
const o=normalizeId(e[r]||t)
const i={"":o}
const c=getFullPath(n,o,false)
const u={}
const l=new Set
a(e,{allKeys:true},(e,t,n,s)=>{if(s===undefined)return
const a=c+t
let o=i[s]
if(typeof e[r]=="string")o=addRef.call(this,e[r])
addAnchor.call(this,e.$anchor)
addAnchor.call(this,e.$dynamicAnchor)
i[t]=o
function addRef(t){const r=this.opts.uriResolver.resolve
t=normalizeId(o?r(o,t):t)
if(l.has(t))throw ambiguos(t)
l.add(t)
let n=this.refs[t]
if(typeof n=="string")n=this.refs[n]
if(typeof n=="object"){checkAmbiguosRef(e,n.schema,t)}else if(t!==normalizeId(a)){if(t[0]==="#"){checkAmbiguosRef(e,u[t],t)
u[t]=e}else{this.refs[t]=a}}return t}function addAnchor(e){if(typeof e=="string"){if(!d.test(e))throw new Error(`invalid anchor "${e}"`)
addRef.call(this,`#${e}`)}}})
return u
function checkAmbiguosRef(e,t,r){if(t!==undefined&&!s(e,t))throw ambiguos(r)}function ambiguos(e){return new Error(`reference "${e}" resolves to more than one schema`)}}t.getSchemaRefs=getSchemaRefs}),
24352:(function(e,t,r){const{normalizeIPv6:n,removeDotSegments:s,removeDotSegmentsRelative:a,recomposeAuthority:o,normalizePercentEncoding:i,normalizePathEncoding:c,serializePathEncoding:d,normalizeQueryFragmentEncoding:u,encodeQuery:l,encodeFragment:f,reescapeHostDelimiters:m,isIPv4:h,nonSimpleDomain:p}=r(15077)
const{SCHEMES:y,getSchemeHandler:g}=r(75300)
const $=/^[A-Za-z][A-Za-z0-9+.-]*$/u
const v="URI scheme is malformed."
const w="URI host is malformed."
const b=/[\0-\x20"#/:<>?@[\\\]^`{|}\x7F]/u
function validateScheme(e){const t=String(e)
if(!$.test(t)){throw new TypeError(v)}return t}function normalize(e,t){if(typeof e==="string"){e=normalizeString(e,t)}else if(typeof e==="object"){e=parse(serialize(e,t),t)}return e}function resolve(e,t,r){const s=r?Object.assign({scheme:"null"},r):{scheme:"null"}
const{parsed:a,malformedAuthorityOrPort:o,malformedPercentEncoding:i,malformedSchemeSpecific:c,malformedHost:d,malformedScheme:u}=parseWithStatus(e,s)
const{parsed:l,malformedAuthorityOrPort:f,malformedPercentEncoding:m,malformedSchemeSpecific:p,malformedHost:y,malformedScheme:$}=parseWithStatus(t,s)
if(o||f||i||m||c||p||d||y||u||$){throw new Error(a.error||l.error||"URI is malformed.")}const v=resolveComponent(a,l,s,true)
const b=g(r&&r.scheme||v.scheme)
const S=v.host
const P=S!==undefined&&S!==""&&(h(S)||n(S).isIPV6)
if(hasForbiddenDomainHost(v,r||{},b,P)){throw new Error(w)}canonicalizeHost(v,r||{},b,P)
const E=S&&S.indexOf("%")!==-1&&!/\P{ASCII}/u.test(S)
if(v.error&&!E){throw new Error(v.error)}s.skipEscape=true
return serialize(v,s)}function resolveComponent(e,t,r,n){const o={}
if(!n){e=parse(serialize(e,r),r)
t=parse(serialize(t,r),r)}r=r||{}
if(!r.tolerant&&t.scheme){o.scheme=t.scheme
o.userinfo=t.userinfo
o.host=t.host
o.port=t.port
o.path=s(t.path||"")
o.query=t.query}else{if(t.userinfo!==undefined||t.host!==undefined||t.port!==undefined){o.userinfo=t.userinfo
o.host=t.host
o.port=t.port
o.path=s(t.path||"")
o.query=t.query}else{if(!t.path){o.path=e.path
if(t.query!==undefined){o.query=t.query}else{o.query=e.query}}else{if(t.path[0]==="/"){o.path=s(t.path)}else{const r=e.userinfo!==undefined||e.host!==undefined||e.port!==undefined
if(r&&!e.path){o.path="/"+t.path}else if(!e.path){o.path=t.path}else{o.path=e.path.slice(0,e.path.lastIndexOf("/")+1)+t.path}o.path=e.scheme===undefined&&!r&&o.path[0]!=="/"?a(o.path):s(o.path)}o.query=t.query}o.userinfo=e.userinfo
o.host=e.host
o.port=e.port}o.scheme=e.scheme}o.fragment=t.fragment
return o}function equal(e,t,r){const n=normalizeComparableURI(e,r)
const s=normalizeComparableURI(t,r)
return n!==undefined&&s!==undefined&&n===s}function serialize(e,t){const r={host:e.host,scheme:e.scheme,userinfo:e.userinfo,port:e.port,path:e.path,query:e.query,nid:e.nid,nss:e.nss,uuid:e.uuid,fragment:e.fragment,reference:e.reference,resourceName:e.resourceName,secure:e.secure,error:""}
const n=Object.assign({},t)
const c=[]
if(r.scheme){r.scheme=validateScheme(r.scheme)}const u=g(n.scheme||r.scheme)
if(u&&u.serialize)u.serialize(r,n)
const m=r.userinfo!==undefined||r.host!==undefined||r.port!==undefined
const h=(r.scheme===undefined||n.reference==="suffix")&&!m
const p=!n.skipEscape&&h
if(r.path!==undefined){if(!n.skipEscape){r.path=d(r.path,p)}else{r.path=i(r.path)}}if(n.reference!=="suffix"&&r.scheme){r.scheme=validateScheme(r.scheme)
c.push(r.scheme,":")}const y=o(r)
if(y!==undefined){if(n.reference!=="suffix"){c.push("//")}c.push(y)
if(r.path&&r.path[0]!=="/"){c.push("/")}}if(r.path!==undefined){let e=r.path
if(!n.absolutePath&&(!u||!u.absolutePath)){e=h&&e[0]!=="/"?a(e):s(e)}if(h){e=d(e,true)}if(y===undefined&&e[0]==="/"&&e[1]==="/"){e="/%2F"+e.slice(2)}c.push(e)}if(r.query!==undefined){c.push("?",l(r.query))}if(r.fragment!==undefined){c.push("#",f(r.fragment))}return c.join("")}const S=/^(?:([^#/:?]+):)?(?:\/\/((?:([^#/?@]*)@)?(\[[^#/?\]]+\]|[^#/:?]*)(?::(\d*))?))?([^#?]*)(?:\?([^#]*))?(?:#((?:.|[\n\r])*))?/u
const P=/^(?:[^#/:?]+:)?\/\/([^/?#]*)/
const E=/^(?:[^#/:?]+:)?([/\\\t\n\r]*)/
function getParseError(e,t){if(t[2]!==undefined&&e.path&&e.path[0]!=="/"){return'URI path must start with "/" when authority is present.'}if(typeof e.port==="number"&&(e.port<0||e.port>65535)){return"URI port is malformed."}return undefined}function hasMalformedPercentEncoding(e){if(e===undefined)return false
let t=e.indexOf("%")
while(t!==-1){if(t+2>=e.length||!/^[\da-f]{2}$/iu.test(e.slice(t+1,t+3))){return true}t=e.indexOf("%",t+3)}return false}function isIPLiteral(e){return e[0]==="["&&e[e.length-1]==="]"}function hasMalformedComponentPercentEncoding(e){const t=e[4]
return hasMalformedPercentEncoding(e[3])||t!==undefined&&!isIPLiteral(t)&&hasMalformedPercentEncoding(t)||hasMalformedPercentEncoding(e[6])||hasMalformedPercentEncoding(e[7])||hasMalformedPercentEncoding(e[8])}function canonicalizeHost(e,t,r,n){if(hasForbiddenDomainHost(e,t,r,n)){e.error=e.error||w
return true}if(!t.unicodeSupport&&(!r||!r.unicodeSupport)&&e.host&&!isIPLiteral(e.host)&&(t.domainHost||r&&r.domainHost)&&n===false&&p(e.host)){let t
try{t=new URL("http://"+e.host)}catch(t){e.error=e.error||"Host's domain name can not be converted to ASCII: "+t
return true}if(!isHostOnlyURL(t)){e.error=e.error||w
return true}e.host=t.hostname}return false}function hasForbiddenDomainHost(e,t,r,n){return Boolean(e.host&&n===false&&!isIPLiteral(e.host)&&(t.domainHost||r&&r.domainHost)&&b.test(e.host))}function isHostOnlyURL(e){return e.username===""&&e.password===""&&e.port===""&&e.pathname==="/"&&e.search===""&&e.hash===""&&e.hostname!==""}function parseWithStatus(e,t){const r=Object.assign({},t)
const s={scheme:undefined,userinfo:undefined,host:"",port:undefined,path:"",query:undefined,fragment:undefined}
let a=false
let o=false
let d=false
let l=false
let f=false
let p=false
let b=false
if(r.reference==="suffix"){if(r.scheme){e=r.scheme+":"+e}else{e="//"+e}}const k=e.match(P)
if(k!==null&&k[1].indexOf("\\")!==-1){s.error="URI authority must not contain a literal backslash."
a=true}const N=e.match(E)
if(N!==null){const e=N[1]
const t=e.replace(/[\t\n\r]/g,"")
if(t.length>=2){if(t.slice(0,2)!=="//"){s.error=s.error||"URI authority must not contain a literal backslash."
a=true}else if(e.length!==t.length){s.error=s.error||"URI authority introducer must not contain whitespace."
a=true}}}const j=e.match(S)
if(j){s.scheme=j[1]
s.userinfo=j[3]
s.host=j[4]
s.port=parseInt(j[5],10)
s.path=j[6]||""
s.query=j[7]
s.fragment=j[8]
if(s.scheme!==undefined){if($.test(s.scheme)){s.scheme=s.scheme.toLowerCase()}else{s.error=s.error||v
p=true}}o=hasMalformedComponentPercentEncoding(j)
if(o){s.error=s.error||"URI contains malformed percent-encoding."}if(isNaN(s.port)){s.port=j[5]}const t=getParseError(s,j)
if(t!==undefined){s.error=s.error||t
a=true}if(s.host){const e=h(s.host)
if(e===false){const e=isIPLiteral(s.host)
const t=s.host.indexOf("[")!==-1||s.host.indexOf("]")!==-1
const r=n(s.host)
b=r.isIPV6||r.isIPVFuture===true
f=t&&(!e||r.error===true)
s.host=b?r.host:r.host.toLowerCase()
if(f){s.error=s.error||w
a=true}}else{b=true}}if(s.scheme===undefined&&s.userinfo===undefined&&s.host===undefined&&s.port===undefined&&s.query===undefined&&!s.path){s.reference="same-document"}else if(s.scheme===undefined){s.reference="relative"}else if(s.fragment===undefined){s.reference="absolute"}else{s.reference="uri"}if(r.reference&&r.reference!=="suffix"&&r.reference!==s.reference){s.error=s.error||"URI is not a "+r.reference+" reference."}const S=g(r.scheme||s.scheme)
if(!f){l=canonicalizeHost(s,r,S,b)}if(e.indexOf("%")!==-1&&s.host!==undefined&&!f){let e=b?s.host:i(s.host,true)
if(!b){e=i(e.toLowerCase())}s.host=b||r.scheme!=="null"?m(e,b):e}if(!S||S&&!S.skipNormalize){if(s.path){s.path=c(s.path)}if(s.query){s.query=u(s.query)}if(s.fragment){s.fragment=u(s.fragment)}}if(S&&S.parse){S.parse(s,r)
if(S===y.urn&&s.nid===undefined){d=true}}}else{s.error=s.error||"URI can not be parsed."}return{parsed:s,malformedAuthorityOrPort:a,malformedPercentEncoding:o,malformedSchemeSpecific:d,malformedHost:l,malformedScheme:p}}function parse(e,t){return parseWithStatus(e,t).parsed}function normalizeString(e,t){return normalizeStringWithStatus(e,t).normalized}function normalizeStringWithStatus(e,t){const{parsed:r,malformedAuthorityOrPort:n,malformedPercentEncoding:s,malformedSchemeSpecific:a,malformedHost:o,malformedScheme:i}=parseWithStatus(e,t)
return{normalized:n||s||a||o||i?e:serialize(r,t),malformedAuthorityOrPort:n,malformedPercentEncoding:s,malformedSchemeSpecific:a,malformedHost:o,malformedScheme:i}}function normalizeComparableURI(e,t){if(typeof e!=="string"&&typeof e!=="object"){return undefined}let r
try{r=typeof e==="string"?e:serialize(e,t)}catch{return undefined}const{normalized:n,malformedAuthorityOrPort:s,malformedPercentEncoding:a,malformedSchemeSpecific:o,malformedHost:i,malformedScheme:c}=normalizeStringWithStatus(r,t)
return s||a||o||i||c?undefined:n}const k={SCHEMES:y,normalize:normalize,resolve:resolve,resolveComponent:resolveComponent,equal:equal,serialize:serialize,parse:parse}
e.exports=k
e.exports["default"]=k
e.exports.fastUri=k}),
24951:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(23430)
n.code='require("ajv/dist/runtime/equal").default'
t["default"]=n}),
26200:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
t.extendSubschemaMode=t.extendSubschemaData=t.getSubschema=void 0
const n=r(81436)
const s=r(84464)
function getSubschema(e,{keyword:t,schemaProp:r,schema:a,schemaPath:o,errSchemaPath:i,topSchemaRef:c}){if(t!==undefined&&a!==undefined){throw new Error('both "keyword" and "schema" passed, only one allowed')}if(t!==undefined){const a=e.schema[t]
return r===undefined?{schema:a,schemaPath:(0,n._)`${e.schemaPath}${(0,n.getProperty)(t)}`,errSchemaPath:`${e.errSchemaPath}/${t}`}:{schema:a[r],schemaPath:(0,n._)`${e.schemaPath}${(0,n.getProperty)(t)}${(0,n.getProperty)(r)}`,errSchemaPath:`${e.errSchemaPath}/${t}/${(0,s.escapeFragment)(r)}`}}if(a!==undefined){if(o===undefined||i===undefined||c===undefined){throw new Error('"schemaPath", "errSchemaPath" and "topSchemaRef" are required with "schema"')}return{schema:a,schemaPath:o,topSchemaRef:c,errSchemaPath:i}}throw new Error('either "keyword" or "schema" must be passed')}t.getSubschema=getSubschema
function extendSubschemaData(e,t,{dataProp:r,dataPropType:a,data:o,dataTypes:i,propertyName:c}){if(o!==undefined&&r!==undefined){throw new Error('both "data" and "dataProp" passed, only one allowed')}const{gen:d}=t
if(r!==undefined){const{errorPath:o,dataPathArr:i,opts:c}=t
const u=d.let("data",(0,n._)`${t.data}${(0,n.getProperty)(r)}`,true)
dataContextProps(u)
e.errorPath=(0,n.str)`${o}${(0,s.getErrorPath)(r,a,c.jsPropertySyntax)}`
e.parentDataProperty=(0,n._)`${r}`
e.dataPathArr=[...i,e.parentDataProperty]}if(o!==undefined){const t=o instanceof n.Name?o:d.let("data",o,true)
dataContextProps(t)
if(c!==undefined)e.propertyName=c}if(i)e.dataTypes=i
function dataContextProps(r){e.data=r
e.dataLevel=t.dataLevel+1
e.dataTypes=[]
t.definedProperties=new Set
e.parentData=t.data
e.dataNames=[...t.dataNames,r]}}t.extendSubschemaData=extendSubschemaData
function extendSubschemaMode(e,{jtdDiscriminator:t,jtdMetadata:r,compositeRule:n,createErrors:s,allErrors:a}){if(n!==undefined)e.compositeRule=n
if(s!==undefined)e.createErrors=s
if(a!==undefined)e.allErrors=a
e.jtdDiscriminator=t
e.jtdMetadata=r}t.extendSubschemaMode=extendSubschemaMode}),
26402:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(81436)
const s={message:({schemaCode:e})=>(0,n.str)`must match format "${e}"`,params:({schemaCode:e})=>(0,n._)`{format: ${e}}`}
const a={keyword:"format",type:["number","string"],schemaType:"string",$data:true,error:s,code(e,t){const{gen:r,data:s,$data:a,schema:o,schemaCode:i,it:c}=e
const{opts:d,errSchemaPath:u,schemaEnv:l,self:f}=c
if(!d.validateFormats)return
if(a)validate$DataFormat()
else validateFormat()
function validate$DataFormat(){const a=r.scopeValue("formats",{ref:f.formats,code:d.code.formats})
const o=r.const("fDef",(0,n._)`${a}[${i}]`)
const c=r.let("fType")
const u=r.let("format")
r.if((0,n._)`typeof ${o} == "object" && !(${o} instanceof RegExp)`,()=>r.assign(c,(0,n._)`${o}.type || "string"`).assign(u,(0,n._)`${o}.validate`),()=>r.assign(c,(0,n._)`"string"`).assign(u,o))
e.fail$data((0,n.or)(unknownFmt(),invalidFmt()))
function unknownFmt(){if(d.strictSchema===false)return n.nil
return(0,n._)`${i} && !${u}`}function invalidFmt(){const e=l.$async?(0,n._)`(${o}.async ? await ${u}(${s}) : ${u}(${s}))`:(0,n._)`${u}(${s})`
const r=(0,n._)`(typeof ${u} == "function" ? ${e} : ${u}.test(${s}))`
return(0,n._)`${u} && ${u} !== true && ${c} === ${t} && !${r}`}}function validateFormat(){const a=f.formats[o]
if(!a){unknownFormat()
return}if(a===true)return
const[i,c,m]=getFormat(a)
if(i===t)e.pass(validCondition())
function unknownFormat(){if(d.strictSchema===false){f.logger.warn(unknownMsg())
return}throw new Error(unknownMsg())
function unknownMsg(){return`unknown format "${o}" ignored in schema at path "${u}"`}}function getFormat(e){const t=e instanceof RegExp?(0,n.regexpCode)(e):d.code.formats?(0,n._)`${d.code.formats}${(0,n.getProperty)(o)}`:undefined
const s=r.scopeValue("formats",{key:o,ref:e,code:t})
if(typeof e=="object"&&!(e instanceof RegExp)){return[e.type||"string",e.validate,(0,n._)`${s}.validate`]}return["string",e,s]}function validCondition(){if(typeof a=="object"&&!(a instanceof RegExp)&&a.async){if(!l.$async)throw new Error("async format in sync schema")
return(0,n._)`await ${m}(${s})`}return typeof c=="function"?(0,n._)`${m}(${s})`:(0,n._)`${m}.test(${s})`}}}}
t["default"]=a}),
28226:(function(e){e.exports=JSON.parse('{"$schema":"https://json-schema.org/draft/2020-12/schema","$id":"https://json-schema.org/draft/2020-12/meta/content","$vocabulary":{"https://json-schema.org/draft/2020-12/vocab/content":true},"$dynamicAnchor":"meta","title":"Content vocabulary meta-schema","type":["object","boolean"],"properties":{"contentEncoding":{"type":"string"},"contentMediaType":{"type":"string"},"contentSchema":{"$dynamicRef":"#meta"}}}')}),
28484:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
t.validateUnion=t.validateArray=t.usePattern=t.callValidateCode=t.schemaProperties=t.allSchemaProperties=t.noPropertyInData=t.propertyInData=t.isOwnProperty=t.hasPropFunc=t.reportMissingProp=t.checkMissingProp=t.checkReportMissingProp=void 0
const n=r(81436)
const s=r(84464)
const a=r(90630)
const o=r(84464)
function checkReportMissingProp(e,t){const{gen:r,data:s,it:a}=e
r.if(noPropertyInData(r,s,t,a.opts.ownProperties),()=>{e.setParams({missingProperty:(0,n._)`${t}`},true)
e.error()})}t.checkReportMissingProp=checkReportMissingProp
function checkMissingProp({gen:e,data:t,it:{opts:r}},s,a){return(0,n.or)(...s.map(s=>(0,n.and)(noPropertyInData(e,t,s,r.ownProperties),(0,n._)`${a} = ${s}`)))}t.checkMissingProp=checkMissingProp
function reportMissingProp(e,t){e.setParams({missingProperty:t},true)
e.error()}t.reportMissingProp=reportMissingProp
function hasPropFunc(e){return e.scopeValue("func",{ref:Object.prototype.hasOwnProperty,code:(0,n._)`Object.prototype.hasOwnProperty`})}t.hasPropFunc=hasPropFunc
function isOwnProperty(e,t,r){return(0,n._)`${hasPropFunc(e)}.call(${t}, ${r})`}t.isOwnProperty=isOwnProperty
function propertyInData(e,t,r,s){const a=(0,n._)`${t}${(0,n.getProperty)(r)} !== undefined`
return s?(0,n._)`${a} && ${isOwnProperty(e,t,r)}`:a}t.propertyInData=propertyInData
function noPropertyInData(e,t,r,s){const a=(0,n._)`${t}${(0,n.getProperty)(r)} === undefined`
return s?(0,n.or)(a,(0,n.not)(isOwnProperty(e,t,r))):a}t.noPropertyInData=noPropertyInData
function allSchemaProperties(e){return e?Object.keys(e).filter(e=>e!=="__proto__"):[]}t.allSchemaProperties=allSchemaProperties
function schemaProperties(e,t){return allSchemaProperties(t).filter(r=>!(0,s.alwaysValidSchema)(e,t[r]))}t.schemaProperties=schemaProperties
function callValidateCode({schemaCode:e,data:t,it:{gen:r,topSchemaRef:s,schemaPath:o,errorPath:i},it:c},d,u,l){const f=l?(0,n._)`${e}, ${t}, ${s}${o}`:t
const m=[[a.default.instancePath,(0,n.strConcat)(a.default.instancePath,i)],[a.default.parentData,c.parentData],[a.default.parentDataProperty,c.parentDataProperty],[a.default.rootData,a.default.rootData]]
if(c.opts.dynamicRef)m.push([a.default.dynamicAnchors,a.default.dynamicAnchors])
const h=(0,n._)`${f}, ${r.object(...m)}`
return u!==n.nil?(0,n._)`${d}.call(${u}, ${h})`:(0,n._)`${d}(${h})`}t.callValidateCode=callValidateCode
const i=(0,n._)`new RegExp`
function usePattern({gen:e,it:{opts:t}},r){const s=t.unicodeRegExp?"u":""
const{regExp:a}=t.code
const c=a(r,s)
return e.scopeValue("pattern",{key:c.toString(),ref:c,code:(0,n._)`${a.code==="new RegExp"?i:(0,o.useFunc)(e,a)}(${r}, ${s})`})}t.usePattern=usePattern
function validateArray(e){const{gen:t,data:r,keyword:a,it:o}=e
const i=t.name("valid")
if(o.allErrors){const e=t.let("valid",true)
validateItems(()=>t.assign(e,false))
return e}t.var(i,true)
validateItems(()=>t.break())
return i
function validateItems(o){const c=t.const("len",(0,n._)`${r}.length`)
t.forRange("i",0,c,r=>{e.subschema({keyword:a,dataProp:r,dataPropType:s.Type.Num},i)
t.if((0,n.not)(i),o)})}}t.validateArray=validateArray
function validateUnion(e){const{gen:t,schema:r,keyword:a,it:o}=e
if(!Array.isArray(r))throw new Error("ajv implementation error")
const i=r.some(e=>(0,s.alwaysValidSchema)(o,e))
if(i&&!o.opts.unevaluated)return
const c=t.let("valid",false)
const d=t.name("_valid")
t.block(()=>r.forEach((r,s)=>{const o=e.subschema({keyword:a,schemaProp:s,compositeRule:true},d)
t.assign(c,(0,n._)`${c} || ${d}`)
const i=e.mergeValidEvaluated(o,d)
if(!i)t.if((0,n.not)(c))}))
e.result(c,()=>e.reset(),()=>e.error(true))}t.validateUnion=validateUnion}),
28775:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(73448)
const s=r(6467)
const a=r(75791)
const o=r(52959)
const i=r(16182)
const c=r(95826)
const d=r(71372)
const u=r(42431)
const l=r(88778)
const f=r(50664)
const m=r(8350)
const h=r(89380)
const p=r(22490)
const y=r(39205)
const g=r(48584)
const $=r(46829)
function getApplicator(e=false){const t=[m.default,h.default,p.default,y.default,g.default,$.default,d.default,u.default,c.default,l.default,f.default]
if(e)t.push(s.default,o.default)
else t.push(n.default,a.default)
t.push(i.default)
return t}t["default"]=getApplicator}),
28886:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(81436)
const s=r(87115)
const a=r(2718)
const o=r(53162)
const i=r(84464)
const c={message:({params:{discrError:e,tagName:t}})=>e===s.DiscrError.Tag?`tag "${t}" must be string`:`value of tag "${t}" must be in oneOf`,params:({params:{discrError:e,tag:t,tagName:r}})=>(0,n._)`{error: ${e}, tag: ${r}, tagValue: ${t}}`}
const d={keyword:"discriminator",type:"object",schemaType:"object",error:c,code(e){const{gen:t,data:r,schema:c,parentSchema:d,it:u}=e
const{oneOf:l}=d
if(!u.opts.discriminator){throw new Error("discriminator: requires discriminator option")}const f=c.propertyName
if(typeof f!="string")throw new Error("discriminator: requires propertyName")
if(c.mapping)throw new Error("discriminator: mapping is not supported")
if(!l)throw new Error("discriminator: requires oneOf keyword")
const m=t.let("valid",false)
const h=t.const("tag",(0,n._)`${r}${(0,n.getProperty)(f)}`)
t.if((0,n._)`typeof ${h} == "string"`,()=>validateMapping(),()=>e.error(false,{discrError:s.DiscrError.Tag,tag:h,tagName:f}))
e.ok(m)
function validateMapping(){const r=getMapping()
t.if(false)
for(const e in r){t.elseIf((0,n._)`${h} === ${e}`)
t.assign(m,applyTagSchema(r[e]))}t.else()
e.error(false,{discrError:s.DiscrError.Mapping,tag:h,tagName:f})
t.endIf()}function applyTagSchema(r){const s=t.name("valid")
const a=e.subschema({keyword:"oneOf",schemaProp:r},s)
e.mergeEvaluated(a,n.Name)
return s}function getMapping(){var e
const t={}
const r=hasRequired(d)
let n=true
for(let t=0;t<l.length;t++){let s=l[t]
if((s===null||s===void 0?void 0:s.$ref)&&!(0,i.schemaHasRulesButRef)(s,u.self.RULES)){const e=s.$ref
s=a.resolveRef.call(u.self,u.schemaEnv.root,u.baseId,e)
if(s instanceof a.SchemaEnv)s=s.schema
if(s===undefined)throw new o.default(u.opts.uriResolver,u.baseId,e)}const c=(e=s===null||s===void 0?void 0:s.properties)===null||e===void 0?void 0:e[f]
if(typeof c!="object"){throw new Error(`discriminator: oneOf subschemas (or referenced schemas) must have "properties/${f}"`)}n=n&&(r||hasRequired(s))
addMappings(c,t)}if(!n)throw new Error(`discriminator: "${f}" must be required`)
return t
function hasRequired({required:e}){return Array.isArray(e)&&e.includes(f)}function addMappings(e,t){if(e.const){addMapping(e.const,t)}else if(e.enum){for(const r of e.enum){addMapping(r,t)}}else{throw new Error(`discriminator: "properties/${f}" must have "const" or "enum"`)}}function addMapping(e,r){if(typeof e!="string"||e in t){throw new Error(`discriminator: "${f}" values must be unique strings`)}t[e]=r}}}}
t["default"]=d}),
33021:(function(e,t){Object.defineProperty(t,"__esModule",{value:true})
class ValidationError extends Error{constructor(e){super("validation failed")
this.errors=e
this.ajv=this.validation=true}}t["default"]=ValidationError}),
35346:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
t.boolOrEmptySchema=t.topBoolOrEmptySchema=void 0
const n=r(81283)
const s=r(81436)
const a=r(90630)
const o={message:"boolean schema is false"}
function topBoolOrEmptySchema(e){const{gen:t,schema:r,validateName:n}=e
if(r===false){falseSchemaError(e,false)}else if(typeof r=="object"&&r.$async===true){t.return(a.default.data)}else{t.assign((0,s._)`${n}.errors`,null)
t.return(true)}}t.topBoolOrEmptySchema=topBoolOrEmptySchema
function boolOrEmptySchema(e,t){const{gen:r,schema:n}=e
if(n===false){r.var(t,false)
falseSchemaError(e)}else{r.var(t,true)}}t.boolOrEmptySchema=boolOrEmptySchema
function falseSchemaError(e,t){const{gen:r,data:s}=e
const a={gen:r,keyword:"false schema",data:s,schema:false,schemaCode:false,schemaValue:false,params:{},it:e};(0,n.reportError)(a,o,undefined,t)}}),
36214:(function(e,t){Object.defineProperty(t,"__esModule",{value:true})
function ucs2length(e){const t=e.length
let r=0
let n=0
let s
while(n<t){r++
s=e.charCodeAt(n++)
if(s>=55296&&s<=56319&&n<t){s=e.charCodeAt(n)
if((s&64512)===56320)n++}}return r}t["default"]=ucs2length
ucs2length.code='require("ajv/dist/runtime/ucs2length").default'}),
36285:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(24352)
n.code='require("ajv/dist/runtime/uri").default'
t["default"]=n}),
36296:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(81436)
const s={message({keyword:e,schemaCode:t}){const r=e==="maxItems"?"more":"fewer"
return(0,n.str)`must NOT have ${r} than ${t} items`},params:({schemaCode:e})=>(0,n._)`{limit: ${e}}`}
const a={keyword:["maxItems","minItems"],type:"array",schemaType:"number",$data:true,error:s,code(e){const{keyword:t,data:r,schemaCode:s}=e
const a=t==="maxItems"?n.operators.GT:n.operators.LT
e.fail$data((0,n._)`${r}.length ${a} ${s}`)}}
t["default"]=a}),
37692:(function(e,t){Object.defineProperty(t,"__esModule",{value:true})
t.shouldUseRule=t.shouldUseGroup=t.schemaHasRulesForType=void 0
function schemaHasRulesForType({schema:e,self:t},r){const n=t.RULES.types[r]
return n&&n!==true&&shouldUseGroup(e,n)}t.schemaHasRulesForType=schemaHasRulesForType
function shouldUseGroup(e,t){return t.rules.some(t=>shouldUseRule(e,t))}t.shouldUseGroup=shouldUseGroup
function shouldUseRule(e,t){var r
return e[t.keyword]!==undefined||((r=t.definition.implements)===null||r===void 0?void 0:r.some(t=>e[t]!==undefined))}t.shouldUseRule=shouldUseRule}),
39205:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(84464)
const s={keyword:"allOf",schemaType:"array",code(e){const{gen:t,schema:r,it:s}=e
if(!Array.isArray(r))throw new Error("ajv implementation error")
const a=t.name("valid")
r.forEach((t,r)=>{if((0,n.alwaysValidSchema)(s,t))return
const o=e.subschema({keyword:"allOf",schemaProp:r},a)
e.ok(a)
e.mergeEvaluated(o)})}}
t["default"]=s}),
39982:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(68639)
const s=r(84464)
const a={keyword:"$recursiveAnchor",schemaType:"boolean",code(e){if(e.schema)(0,n.dynamicAnchor)(e,"")
else(0,s.checkStrictMode)(e.it,"$recursiveAnchor: false is ignored")}}
t["default"]=a}),
41794:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(5065)
const s={keyword:"$recursiveRef",schemaType:"string",code:e=>(0,n.dynamicRef)(e,e.schema)}
t["default"]=s}),
42431:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(28484)
const s=r(81436)
const a=r(90630)
const o=r(84464)
const i={message:"must NOT have additional properties",params:({params:e})=>(0,s._)`{additionalProperty: ${e.additionalProperty}}`}
const c={keyword:"additionalProperties",type:["object"],schemaType:["boolean","object"],allowUndefined:true,trackErrors:true,error:i,code(e){const{gen:t,schema:r,parentSchema:i,data:c,errsCount:d,it:u}=e
if(!d)throw new Error("ajv implementation error")
const{allErrors:l,opts:f}=u
u.props=true
if(f.removeAdditional!=="all"&&(0,o.alwaysValidSchema)(u,r))return
const m=(0,n.allSchemaProperties)(i.properties)
const h=(0,n.allSchemaProperties)(i.patternProperties)
checkAdditionalProperties()
e.ok((0,s._)`${d} === ${a.default.errors}`)
function checkAdditionalProperties(){t.forIn("key",c,e=>{if(!m.length&&!h.length)additionalPropertyCode(e)
else t.if(isAdditional(e),()=>additionalPropertyCode(e))})}function isAdditional(r){let a
if(m.length>8){const e=(0,o.schemaRefOrVal)(u,i.properties,"properties")
a=(0,n.isOwnProperty)(t,e,r)}else if(m.length){a=(0,s.or)(...m.map(e=>(0,s._)`${r} === ${e}`))}else{a=s.nil}if(h.length){a=(0,s.or)(a,...h.map(t=>(0,s._)`${(0,n.usePattern)(e,t)}.test(${r})`))}return(0,s.not)(a)}function deleteAdditional(e){t.code((0,s._)`delete ${c}[${e}]`)}function additionalPropertyCode(n){if(f.removeAdditional==="all"||f.removeAdditional&&r===false){deleteAdditional(n)
return}if(r===false){e.setParams({additionalProperty:n})
e.error()
if(!l)t.break()
return}if(typeof r=="object"&&!(0,o.alwaysValidSchema)(u,r)){const r=t.name("valid")
if(f.removeAdditional==="failing"){applyAdditionalSchema(n,r,false)
t.if((0,s.not)(r),()=>{e.reset()
deleteAdditional(n)})}else{applyAdditionalSchema(n,r)
if(!l)t.if((0,s.not)(r),()=>t.break())}}}function applyAdditionalSchema(t,r,n){const s={keyword:"additionalProperties",dataProp:t,dataPropType:o.Type.Str}
if(n===false){Object.assign(s,{compositeRule:true,createErrors:false,allErrors:false})}e.subschema(s,r)}}}
t["default"]=c}),
43723:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(81436)
const s=n.operators
const a={maximum:{okStr:"<=",ok:s.LTE,fail:s.GT},minimum:{okStr:">=",ok:s.GTE,fail:s.LT},exclusiveMaximum:{okStr:"<",ok:s.LT,fail:s.GTE},exclusiveMinimum:{okStr:">",ok:s.GT,fail:s.LTE}}
const o={message:({keyword:e,schemaCode:t})=>(0,n.str)`must be ${a[e].okStr} ${t}`,params:({keyword:e,schemaCode:t})=>(0,n._)`{comparison: ${a[e].okStr}, limit: ${t}}`}
const i={keyword:Object.keys(a),type:"number",schemaType:"number",$data:true,error:o,code(e){const{keyword:t,data:r,schemaCode:s}=e
e.fail$data((0,n._)`${r} ${a[t].fail} ${s} || isNaN(${r})`)}}
t["default"]=i}),
46829:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(84464)
const s={keyword:["then","else"],schemaType:["object","boolean"],code({keyword:e,parentSchema:t,it:r}){if(t.if===undefined)(0,n.checkStrictMode)(r,`"${e}" without "if" is ignored`)}}
t["default"]=s}),
46962:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(81436)
const s=r(84464)
const a=r(36214)
const o={message({keyword:e,schemaCode:t}){const r=e==="maxLength"?"more":"fewer"
return(0,n.str)`must NOT have ${r} than ${t} characters`},params:({schemaCode:e})=>(0,n._)`{limit: ${e}}`}
const i={keyword:["maxLength","minLength"],type:"string",schemaType:"number",$data:true,error:o,code(e){const{keyword:t,data:r,schemaCode:o,it:i}=e
const c=t==="maxLength"?n.operators.GT:n.operators.LT
const d=i.opts.unicode===false?(0,n._)`${r}.length`:(0,n._)`${(0,s.useFunc)(e.gen,a.default)}(${r})`
e.fail$data((0,n._)`${d} ${c} ${o}`)}}
t["default"]=i}),
48584:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(81436)
const s=r(84464)
const a={message:({params:e})=>(0,n.str)`must match "${e.ifClause}" schema`,params:({params:e})=>(0,n._)`{failingKeyword: ${e.ifClause}}`}
const o={keyword:"if",schemaType:["object","boolean"],trackErrors:true,error:a,code(e){const{gen:t,parentSchema:r,it:a}=e
if(r.then===undefined&&r.else===undefined){(0,s.checkStrictMode)(a,'"if" without "then" and "else" is ignored')}const o=hasSchema(a,"then")
const i=hasSchema(a,"else")
if(!o&&!i)return
const c=t.let("valid",true)
const d=t.name("_valid")
validateIf()
e.reset()
if(o&&i){const r=t.let("ifClause")
e.setParams({ifClause:r})
t.if(d,validateClause("then",r),validateClause("else",r))}else if(o){t.if(d,validateClause("then"))}else{t.if((0,n.not)(d),validateClause("else"))}e.pass(c,()=>e.error(true))
function validateIf(){const t=e.subschema({keyword:"if",compositeRule:true,createErrors:false,allErrors:false},d)
e.mergeEvaluated(t)}function validateClause(r,s){return()=>{const a=e.subschema({keyword:r},d)
t.assign(c,d)
e.mergeValidEvaluated(a,c)
if(s)t.assign(s,(0,n._)`${r}`)
else e.setParams({ifClause:r})}}}}
function hasSchema(e,t){const r=e.schema[t]
return r!==undefined&&!(0,s.alwaysValidSchema)(e,r)}t["default"]=o}),
50664:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(28484)
const s=r(81436)
const a=r(84464)
const o=r(84464)
const i={keyword:"patternProperties",type:"object",schemaType:"object",code(e){const{gen:t,schema:r,data:i,parentSchema:c,it:d}=e
const{opts:u}=d
const l=(0,n.allSchemaProperties)(r)
const f=l.filter(e=>(0,a.alwaysValidSchema)(d,r[e]))
if(l.length===0||f.length===l.length&&(!d.opts.unevaluated||d.props===true)){return}const m=u.strictSchema&&!u.allowMatchingProperties&&c.properties
const h=t.name("valid")
if(d.props!==true&&!(d.props instanceof s.Name)){d.props=(0,o.evaluatedPropsToName)(t,d.props)}const{props:p}=d
validatePatternProperties()
function validatePatternProperties(){for(const e of l){if(m)checkMatchingProperties(e)
if(d.allErrors){validateProperties(e)}else{t.var(h,true)
validateProperties(e)
t.if(h)}}}function checkMatchingProperties(e){for(const t in m){if(new RegExp(e).test(t)){(0,a.checkStrictMode)(d,`property ${t} matches pattern ${e} (use allowMatchingProperties)`)}}}function validateProperties(r){t.forIn("key",i,a=>{t.if((0,s._)`${(0,n.usePattern)(e,r)}.test(${a})`,()=>{const n=f.includes(r)
if(!n){e.subschema({keyword:"patternProperties",schemaProp:r,dataProp:a,dataPropType:o.Type.Str},h)}if(d.opts.unevaluated&&p!==true){t.assign((0,s._)`${p}[${a}]`,true)}else if(!n&&!d.allErrors){t.if((0,s.not)(h),()=>t.break())}})})}}}
t["default"]=i}),
52210:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
t.MissingRefError=t.ValidationError=t.CodeGen=t.Name=t.nil=t.stringify=t.str=t._=t.KeywordCxt=t.Ajv2020=void 0
const n=r(63893)
const s=r(54298)
const a=r(28886)
const o=r(93995)
const i="https://json-schema.org/draft/2020-12/schema"
class Ajv2020 extends n.default{constructor(e={}){super({...e,dynamicRef:true,next:true,unevaluated:true})}_addVocabularies(){super._addVocabularies()
s.default.forEach(e=>this.addVocabulary(e))
if(this.opts.discriminator)this.addKeyword(a.default)}_addDefaultMetaSchema(){super._addDefaultMetaSchema()
const{$data:e,meta:t}=this.opts
if(!t)return
o.default.call(this,e)
this.refs["http://json-schema.org/schema"]=i}defaultMeta(){return this.opts.defaultMeta=super.defaultMeta()||(this.getSchema(i)?i:undefined)}}t.Ajv2020=Ajv2020
e.exports=t=Ajv2020
e.exports.Ajv2020=Ajv2020
Object.defineProperty(t,"__esModule",{value:true})
t["default"]=Ajv2020
var c=r(87881)
Object.defineProperty(t,"KeywordCxt",{enumerable:true,get:function(){return c.KeywordCxt}})
var d=r(81436)
Object.defineProperty(t,"_",{enumerable:true,get:function(){return d._}})
Object.defineProperty(t,"str",{enumerable:true,get:function(){return d.str}})
Object.defineProperty(t,"stringify",{enumerable:true,get:function(){return d.stringify}})
Object.defineProperty(t,"nil",{enumerable:true,get:function(){return d.nil}})
Object.defineProperty(t,"Name",{enumerable:true,get:function(){return d.Name}})
Object.defineProperty(t,"CodeGen",{enumerable:true,get:function(){return d.CodeGen}})
var u=r(33021)
Object.defineProperty(t,"ValidationError",{enumerable:true,get:function(){return u.default}})
var l=r(53162)
Object.defineProperty(t,"MissingRefError",{enumerable:true,get:function(){return l.default}})}),
52959:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(81436)
const s=r(84464)
const a=r(28484)
const o=r(73448)
const i={message:({params:{len:e}})=>(0,n.str)`must NOT have more than ${e} items`,params:({params:{len:e}})=>(0,n._)`{limit: ${e}}`}
const c={keyword:"items",type:"array",schemaType:["object","boolean"],before:"uniqueItems",error:i,code(e){const{schema:t,parentSchema:r,it:n}=e
const{prefixItems:i}=r
n.items=true
if((0,s.alwaysValidSchema)(n,t))return
if(i)(0,o.validateAdditionalItems)(e,i)
else e.ok((0,a.validateArray)(e))}}
t["default"]=c}),
53162:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(24090)
class MissingRefError extends Error{constructor(e,t,r,s){super(s||`can't resolve reference ${r} from id ${t}`)
this.missingRef=(0,n.resolveUrl)(e,t,r)
this.missingSchema=(0,n.normalizeId)((0,n.getFullPath)(e,this.missingRef))}}t["default"]=MissingRefError}),
54298:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(97397)
const s=r(85481)
const a=r(28775)
const o=r(59923)
const i=r(17844)
const c=r(62010)
const d=r(72601)
const u=r(56620)
const l=[o.default,n.default,s.default,(0,a.default)(true),d.default,u.metadataVocabulary,u.contentVocabulary,i.default,c.default]
t["default"]=l}),
56620:(function(e,t){Object.defineProperty(t,"__esModule",{value:true})
t.contentVocabulary=t.metadataVocabulary=void 0
t.metadataVocabulary=["title","description","default","deprecated","readOnly","writeOnly","examples"]
t.contentVocabulary=["contentMediaType","contentEncoding","contentSchema"]}),
57216:(function(e){e.exports=JSON.parse('{"$schema":"https://json-schema.org/draft/2020-12/schema","$id":"https://json-schema.org/draft/2020-12/meta/applicator","$vocabulary":{"https://json-schema.org/draft/2020-12/vocab/applicator":true},"$dynamicAnchor":"meta","title":"Applicator vocabulary meta-schema","type":["object","boolean"],"properties":{"prefixItems":{"$ref":"#/$defs/schemaArray"},"items":{"$dynamicRef":"#meta"},"contains":{"$dynamicRef":"#meta"},"additionalProperties":{"$dynamicRef":"#meta"},"properties":{"type":"object","additionalProperties":{"$dynamicRef":"#meta"},"default":{}},"patternProperties":{"type":"object","additionalProperties":{"$dynamicRef":"#meta"},"propertyNames":{"format":"regex"},"default":{}},"dependentSchemas":{"type":"object","additionalProperties":{"$dynamicRef":"#meta"},"default":{}},"propertyNames":{"$dynamicRef":"#meta"},"if":{"$dynamicRef":"#meta"},"then":{"$dynamicRef":"#meta"},"else":{"$dynamicRef":"#meta"},"allOf":{"$ref":"#/$defs/schemaArray"},"anyOf":{"$ref":"#/$defs/schemaArray"},"oneOf":{"$ref":"#/$defs/schemaArray"},"not":{"$dynamicRef":"#meta"}},"$defs":{"schemaArray":{"type":"array","minItems":1,"items":{"$dynamicRef":"#meta"}}}}')}),
59923:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(68639)
const s=r(5065)
const a=r(39982)
const o=r(41794)
const i=[n.default,s.default,a.default,o.default]
t["default"]=i}),
61678:(function(e){e.exports=JSON.parse('{"$schema":"https://json-schema.org/draft/2020-12/schema","$id":"https://json-schema.org/draft/2020-12/schema","$vocabulary":{"https://json-schema.org/draft/2020-12/vocab/core":true,"https://json-schema.org/draft/2020-12/vocab/applicator":true,"https://json-schema.org/draft/2020-12/vocab/unevaluated":true,"https://json-schema.org/draft/2020-12/vocab/validation":true,"https://json-schema.org/draft/2020-12/vocab/meta-data":true,"https://json-schema.org/draft/2020-12/vocab/format-annotation":true,"https://json-schema.org/draft/2020-12/vocab/content":true},"$dynamicAnchor":"meta","title":"Core and Validation specifications meta-schema","allOf":[{"$ref":"meta/core"},{"$ref":"meta/applicator"},{"$ref":"meta/unevaluated"},{"$ref":"meta/validation"},{"$ref":"meta/meta-data"},{"$ref":"meta/format-annotation"},{"$ref":"meta/content"}],"type":["object","boolean"],"$comment":"This meta-schema also defines keywords that have appeared in previous drafts in order to prevent incompatible extensions as they remain in common use.","properties":{"definitions":{"$comment":"\\"definitions\\" has been replaced by \\"$defs\\".","type":"object","additionalProperties":{"$dynamicRef":"#meta"},"deprecated":true,"default":{}},"dependencies":{"$comment":"\\"dependencies\\" has been split and replaced by \\"dependentSchemas\\" and \\"dependentRequired\\" in order to serve their differing semantics.","type":"object","additionalProperties":{"anyOf":[{"$dynamicRef":"#meta"},{"$ref":"meta/validation#/$defs/stringArray"}]},"deprecated":true,"default":{}},"$recursiveAnchor":{"$comment":"\\"$recursiveAnchor\\" has been replaced by \\"$dynamicAnchor\\".","$ref":"meta/core#/$defs/anchorString","deprecated":true},"$recursiveRef":{"$comment":"\\"$recursiveRef\\" has been replaced by \\"$dynamicRef\\".","$ref":"meta/core#/$defs/uriReferenceString","deprecated":true}}}')}),
62010:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(16855)
const s=r(64144)
const a=[n.default,s.default]
t["default"]=a}),
63837:(function(e){e.exports=JSON.parse('{"$id":"https://raw.githubusercontent.com/ajv-validator/ajv/master/lib/refs/data.json#","description":"Meta-schema for $data reference (JSON AnySchema extension proposal)","type":"object","required":["$data"],"properties":{"$data":{"type":"string","anyOf":[{"format":"relative-json-pointer"},{"format":"json-pointer"}]}},"additionalProperties":false}')}),
63893:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
t.CodeGen=t.Name=t.nil=t.stringify=t.str=t._=t.KeywordCxt=void 0
var n=r(87881)
Object.defineProperty(t,"KeywordCxt",{enumerable:true,get:function(){return n.KeywordCxt}})
var s=r(81436)
Object.defineProperty(t,"_",{enumerable:true,get:function(){return s._}})
Object.defineProperty(t,"str",{enumerable:true,get:function(){return s.str}})
Object.defineProperty(t,"stringify",{enumerable:true,get:function(){return s.stringify}})
Object.defineProperty(t,"nil",{enumerable:true,get:function(){return s.nil}})
Object.defineProperty(t,"Name",{enumerable:true,get:function(){return s.Name}})
Object.defineProperty(t,"CodeGen",{enumerable:true,get:function(){return s.CodeGen}})
const a=r(33021)
const o=r(53162)
const i=r(7353)
const c=r(2718)
const d=r(81436)
const u=r(24090)
const l=r(86685)
const f=r(84464)
const m=r(63837)
const h=r(36285)
const defaultRegExp=(e,t)=>new RegExp(e,t)
defaultRegExp.code="new RegExp"
const p=["removeAdditional","useDefaults","coerceTypes"]
const y=new Set(["validate","serialize","parse","wrapper","root","schema","keyword","pattern","formats","validate$data","func","obj","Error"])
const g={errorDataPath:"",format:"`validateFormats: false` can be used instead.",nullable:'"nullable" keyword is supported by default.',jsonPointers:"Deprecated jsPropertySyntax can be used instead.",extendRefs:"Deprecated ignoreKeywordsWithRef can be used instead.",missingRefs:"Pass empty schema with $id that should be ignored to ajv.addSchema.",processCode:"Use option `code: {process: (code, schemaEnv: object) => string}`",sourceCode:"Use option `code: {source: true}`",strictDefaults:"It is default now, see option `strict`.",strictKeywords:"It is default now, see option `strict`.",uniqueItems:'"uniqueItems" keyword is always validated.',unknownFormats:"Disable strict mode or pass `true` to `ajv.addFormat` (or `formats` option).",cache:"Map is used as cache, schema object as key.",serialize:"Map is used as cache, schema object as key.",ajvErrors:"It is default now."}
const $={ignoreKeywordsWithRef:"",jsPropertySyntax:"",unicode:'"minLength"/"maxLength" account for unicode characters by default.'}
const v=200
function requiredOptions(e){var t,r,n,s,a,o,i,c,d,u,l,f,m,p,y,g,$,w,b,S,P,E,k,N,j
const R=e.strict
const C=(t=e.code)===null||t===void 0?void 0:t.optimize
const I=C===true||C===undefined?1:C||0
const O=(n=(r=e.code)===null||r===void 0?void 0:r.regExp)!==null&&n!==void 0?n:defaultRegExp
const x=(s=e.uriResolver)!==null&&s!==void 0?s:h.default
return{strictSchema:(o=(a=e.strictSchema)!==null&&a!==void 0?a:R)!==null&&o!==void 0?o:true,strictNumbers:(c=(i=e.strictNumbers)!==null&&i!==void 0?i:R)!==null&&c!==void 0?c:true,strictTypes:(u=(d=e.strictTypes)!==null&&d!==void 0?d:R)!==null&&u!==void 0?u:"log",strictTuples:(f=(l=e.strictTuples)!==null&&l!==void 0?l:R)!==null&&f!==void 0?f:"log",strictRequired:(p=(m=e.strictRequired)!==null&&m!==void 0?m:R)!==null&&p!==void 0?p:false,code:e.code?{...e.code,optimize:I,regExp:O}:{optimize:I,regExp:O},loopRequired:(y=e.loopRequired)!==null&&y!==void 0?y:v,loopEnum:(g=e.loopEnum)!==null&&g!==void 0?g:v,meta:($=e.meta)!==null&&$!==void 0?$:true,messages:(w=e.messages)!==null&&w!==void 0?w:true,inlineRefs:(b=e.inlineRefs)!==null&&b!==void 0?b:true,schemaId:(S=e.schemaId)!==null&&S!==void 0?S:"$id",addUsedSchema:(P=e.addUsedSchema)!==null&&P!==void 0?P:true,validateSchema:(E=e.validateSchema)!==null&&E!==void 0?E:true,validateFormats:(k=e.validateFormats)!==null&&k!==void 0?k:true,unicodeRegExp:(N=e.unicodeRegExp)!==null&&N!==void 0?N:true,int32range:(j=e.int32range)!==null&&j!==void 0?j:true,uriResolver:x}}class Ajv{constructor(e={}){this.schemas={}
this.refs={}
this.formats=Object.create(null)
this._compilations=new Set
this._loading={}
this._cache=new Map
e=this.opts={...e,...requiredOptions(e)}
const{es5:t,lines:r}=this.opts.code
this.scope=new d.ValueScope({scope:{},prefixes:y,es5:t,lines:r})
this.logger=getLogger(e.logger)
const n=e.validateFormats
e.validateFormats=false
this.RULES=(0,i.getRules)()
checkOptions.call(this,g,e,"NOT SUPPORTED")
checkOptions.call(this,$,e,"DEPRECATED","warn")
this._metaOpts=getMetaSchemaOptions.call(this)
if(e.formats)addInitialFormats.call(this)
this._addVocabularies()
this._addDefaultMetaSchema()
if(e.keywords)addInitialKeywords.call(this,e.keywords)
if(typeof e.meta=="object")this.addMetaSchema(e.meta)
addInitialSchemas.call(this)
e.validateFormats=n}_addVocabularies(){this.addKeyword("$async")}_addDefaultMetaSchema(){const{$data:e,meta:t,schemaId:r}=this.opts
let n=m
if(r==="id"){n={...m}
n.id=n.$id
delete n.$id}if(t&&e)this.addMetaSchema(n,n[r],false)}defaultMeta(){const{meta:e,schemaId:t}=this.opts
return this.opts.defaultMeta=typeof e=="object"?e[t]||e:undefined}validate(e,t){let r
if(typeof e=="string"){r=this.getSchema(e)
if(!r)throw new Error(`no schema with key or ref "${e}"`)}else{r=this.compile(e)}const n=r(t)
if(!("$async"in r))this.errors=r.errors
return n}compile(e,t){const r=this._addSchema(e,t)
return r.validate||this._compileSchemaEnv(r)}compileAsync(e,t){if(typeof this.opts.loadSchema!="function"){throw new Error("options.loadSchema should be a function")}const{loadSchema:r}=this.opts
return runCompileAsync.call(this,e,t)
async function runCompileAsync(e,t){await loadMetaSchema.call(this,e.$schema)
const r=this._addSchema(e,t)
return r.validate||_compileAsync.call(this,r)}async function loadMetaSchema(e){if(e&&!this.getSchema(e)){await runCompileAsync.call(this,{$ref:e},true)}}async function _compileAsync(e){try{return this._compileSchemaEnv(e)}catch(t){if(!(t instanceof o.default))throw t
checkLoaded.call(this,t)
await loadMissingSchema.call(this,t.missingSchema)
return _compileAsync.call(this,e)}}function checkLoaded({missingSchema:e,missingRef:t}){if(this.refs[e]){throw new Error(`AnySchema ${e} is loaded but ${t} cannot be resolved`)}}async function loadMissingSchema(e){const r=await _loadSchema.call(this,e)
if(!this.refs[e])await loadMetaSchema.call(this,r.$schema)
if(!this.refs[e])this.addSchema(r,e,t)}async function _loadSchema(e){const t=this._loading[e]
if(t)return t
try{return await(this._loading[e]=r(e))}finally{delete this._loading[e]}}}addSchema(e,t,r,n=this.opts.validateSchema){if(Array.isArray(e)){for(const t of e)this.addSchema(t,undefined,r,n)
return this}let s
if(typeof e==="object"){const{schemaId:t}=this.opts
s=e[t]
if(s!==undefined&&typeof s!="string"){throw new Error(`schema ${t} must be string`)}}t=(0,u.normalizeId)(t||s)
this._checkUnique(t)
this.schemas[t]=this._addSchema(e,r,t,n,true)
return this}addMetaSchema(e,t,r=this.opts.validateSchema){this.addSchema(e,t,true,r)
return this}validateSchema(e,t){if(typeof e=="boolean")return true
let r
r=e.$schema
if(r!==undefined&&typeof r!="string"){throw new Error("$schema must be a string")}r=r||this.opts.defaultMeta||this.defaultMeta()
if(!r){this.logger.warn("meta-schema not available")
this.errors=null
return true}const n=this.validate(r,e)
if(!n&&t){const e="schema is invalid: "+this.errorsText()
if(this.opts.validateSchema==="log")this.logger.error(e)
else throw new Error(e)}return n}getSchema(e){let t
while(typeof(t=getSchEnv.call(this,e))=="string")e=t
if(t===undefined){const{schemaId:r}=this.opts
const n=new c.SchemaEnv({schema:{},schemaId:r})
t=c.resolveSchema.call(this,n,e)
if(!t)return
this.refs[e]=t}return t.validate||this._compileSchemaEnv(t)}removeSchema(e){if(e instanceof RegExp){this._removeAllSchemas(this.schemas,e)
this._removeAllSchemas(this.refs,e)
return this}switch(typeof e){case"undefined":this._removeAllSchemas(this.schemas)
this._removeAllSchemas(this.refs)
this._cache.clear()
return this
case"string":{const t=getSchEnv.call(this,e)
if(typeof t=="object")this._cache.delete(t.schema)
delete this.schemas[e]
delete this.refs[e]
return this}case"object":{const t=e
this._cache.delete(t)
let r=e[this.opts.schemaId]
if(r){r=(0,u.normalizeId)(r)
delete this.schemas[r]
delete this.refs[r]}return this}default:throw new Error("ajv.removeSchema: invalid parameter")}}addVocabulary(e){for(const t of e)this.addKeyword(t)
return this}addKeyword(e,t){let r
if(typeof e=="string"){r=e
if(typeof t=="object"){this.logger.warn("these parameters are deprecated, see docs for addKeyword")
t.keyword=r}}else if(typeof e=="object"&&t===undefined){t=e
r=t.keyword
if(Array.isArray(r)&&!r.length){throw new Error("addKeywords: keyword must be string or non-empty array")}}else{throw new Error("invalid addKeywords parameters")}checkKeyword.call(this,r,t)
if(!t){(0,f.eachItem)(r,e=>addRule.call(this,e))
return this}keywordMetaschema.call(this,t)
const n={...t,type:(0,l.getJSONTypes)(t.type),schemaType:(0,l.getJSONTypes)(t.schemaType)};(0,f.eachItem)(r,n.type.length===0?e=>addRule.call(this,e,n):e=>n.type.forEach(t=>addRule.call(this,e,n,t)))
return this}getKeyword(e){const t=this.RULES.all[e]
return typeof t=="object"?t.definition:!!t}removeKeyword(e){const{RULES:t}=this
delete t.keywords[e]
delete t.all[e]
for(const r of t.rules){const t=r.rules.findIndex(t=>t.keyword===e)
if(t>=0)r.rules.splice(t,1)}return this}addFormat(e,t){if(typeof t=="string")t=new RegExp(t)
this.formats[e]=t
return this}errorsText(e=this.errors,{separator:t=", ",dataVar:r="data"}={}){if(!e||e.length===0)return"No errors"
return e.map(e=>`${r}${e.instancePath} ${e.message}`).reduce((e,r)=>e+t+r)}$dataMetaSchema(e,t){const r=this.RULES.all
e=JSON.parse(JSON.stringify(e))
for(const n of t){const t=n.split("/").slice(1)
let s=e
for(const e of t)s=s[e]
for(const e in r){const t=r[e]
if(typeof t!="object")continue
const{$data:n}=t.definition
const a=s[e]
if(n&&a)s[e]=schemaOrData(a)}}return e}_removeAllSchemas(e,t){for(const r in e){const n=e[r]
if(!t||t.test(r)){if(typeof n=="string"){delete e[r]}else if(n&&!n.meta){this._cache.delete(n.schema)
delete e[r]}}}}_addSchema(e,t,r,n=this.opts.validateSchema,s=this.opts.addUsedSchema){let a
const{schemaId:o}=this.opts
if(typeof e=="object"){a=e[o]}else{if(this.opts.jtd)throw new Error("schema must be object")
else if(typeof e!="boolean")throw new Error("schema must be object or boolean")}let i=this._cache.get(e)
if(i!==undefined)return i
r=(0,u.normalizeId)(a||r)
const d=u.getSchemaRefs.call(this,e,r)
i=new c.SchemaEnv({schema:e,schemaId:o,meta:t,baseId:r,localRefs:d})
this._cache.set(i.schema,i)
if(s&&!r.startsWith("#")){if(r)this._checkUnique(r)
this.refs[r]=i}if(n)this.validateSchema(e,true)
return i}_checkUnique(e){if(this.schemas[e]||this.refs[e]){throw new Error(`schema with key or id "${e}" already exists`)}}_compileSchemaEnv(e){if(e.meta)this._compileMetaSchema(e)
else c.compileSchema.call(this,e)
if(!e.validate)throw new Error("ajv implementation error")
return e.validate}_compileMetaSchema(e){const t=this.opts
this.opts=this._metaOpts
try{c.compileSchema.call(this,e)}finally{this.opts=t}}}Ajv.ValidationError=a.default
Ajv.MissingRefError=o.default
t["default"]=Ajv
function checkOptions(e,t,r,n="error"){for(const s in e){const a=s
if(a in t)this.logger[n](`${r}: option ${s}. ${e[a]}`)}}function getSchEnv(e){e=(0,u.normalizeId)(e)
return this.schemas[e]||this.refs[e]}function addInitialSchemas(){const e=this.opts.schemas
if(!e)return
if(Array.isArray(e))this.addSchema(e)
else for(const t in e)this.addSchema(e[t],t)}function addInitialFormats(){for(const e in this.opts.formats){const t=this.opts.formats[e]
if(t)this.addFormat(e,t)}}function addInitialKeywords(e){if(Array.isArray(e)){this.addVocabulary(e)
return}this.logger.warn("keywords option as map is deprecated, pass array")
for(const t in e){const r=e[t]
if(!r.keyword)r.keyword=t
this.addKeyword(r)}}function getMetaSchemaOptions(){const e={...this.opts}
for(const t of p)delete e[t]
return e}const w={log(){},warn(){},error(){}}
function getLogger(e){if(e===false)return w
if(e===undefined)return console
if(e.log&&e.warn&&e.error)return e
throw new Error("logger must implement log, warn and error methods")}const b=/^[a-z_$][a-z0-9_$:-]*$/i
function checkKeyword(e,t){const{RULES:r}=this;(0,f.eachItem)(e,e=>{if(r.keywords[e])throw new Error(`Keyword ${e} is already defined`)
if(!b.test(e))throw new Error(`Keyword ${e} has invalid name`)})
if(!t)return
if(t.$data&&!("code"in t||"validate"in t)){throw new Error('$data keyword must have "code" or "validate" function')}}function addRule(e,t,r){var n
const s=t===null||t===void 0?void 0:t.post
if(r&&s)throw new Error('keyword with "post" flag cannot have "type"')
const{RULES:a}=this
let o=s?a.post:a.rules.find(({type:e})=>e===r)
if(!o){o={type:r,rules:[]}
a.rules.push(o)}a.keywords[e]=true
if(!t)return
const i={keyword:e,definition:{...t,type:(0,l.getJSONTypes)(t.type),schemaType:(0,l.getJSONTypes)(t.schemaType)}}
if(t.before)addBeforeRule.call(this,o,i,t.before)
else o.rules.push(i)
a.all[e]=i;(n=t.implements)===null||n===void 0?void 0:n.forEach(e=>this.addKeyword(e))}function addBeforeRule(e,t,r){const n=e.rules.findIndex(e=>e.keyword===r)
if(n>=0){e.rules.splice(n,0,t)}else{e.rules.push(t)
this.logger.warn(`rule ${r} is not defined`)}}function keywordMetaschema(e){let{metaSchema:t}=e
if(t===undefined)return
if(e.$data&&this.opts.$data)t=schemaOrData(t)
e.validateSchema=this.compile(t,true)}const S={$ref:"https://raw.githubusercontent.com/ajv-validator/ajv/master/lib/refs/data.json#"}
function schemaOrData(e){return{anyOf:[e,S]}}}),
64144:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(81436)
const s=r(84464)
const a={message:({params:{len:e}})=>(0,n.str)`must NOT have more than ${e} items`,params:({params:{len:e}})=>(0,n._)`{limit: ${e}}`}
const o={keyword:"unevaluatedItems",type:"array",schemaType:["boolean","object"],error:a,code(e){const{gen:t,schema:r,data:a,it:o}=e
const i=o.items||0
if(i===true)return
const c=t.const("len",(0,n._)`${a}.length`)
if(r===false){e.setParams({len:i})
e.fail((0,n._)`${c} > ${i}`)}else if(typeof r=="object"&&!(0,s.alwaysValidSchema)(o,r)){const r=t.var("valid",(0,n._)`${c} <= ${i}`)
t.if((0,n.not)(r),()=>validateItems(r,i))
e.ok(r)}o.items=true
function validateItems(r,a){t.forRange("i",a,c,a=>{e.subschema({keyword:"unevaluatedItems",dataProp:a,dataPropType:s.Type.Num},r)
if(!o.allErrors)t.if((0,n.not)(r),()=>t.break())})}}}
t["default"]=o}),
65132:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(86685)
const s=r(81436)
const a=r(84464)
const o=r(24951)
const i={message:({params:{i:e,j:t}})=>(0,s.str)`must NOT have duplicate items (items ## ${t} and ${e} are identical)`,params:({params:{i:e,j:t}})=>(0,s._)`{i: ${e}, j: ${t}}`}
const c={keyword:"uniqueItems",type:"array",schemaType:"boolean",$data:true,error:i,code(e){const{gen:t,data:r,$data:i,schema:c,parentSchema:d,schemaCode:u,it:l}=e
if(!i&&!c)return
const f=t.let("valid")
const m=d.items?(0,n.getSchemaTypes)(d.items):[]
e.block$data(f,validateUniqueItems,(0,s._)`${u} === false`)
e.ok(f)
function validateUniqueItems(){const n=t.let("i",(0,s._)`${r}.length`)
const a=t.let("j")
e.setParams({i:n,j:a})
t.assign(f,true)
t.if((0,s._)`${n} > 1`,()=>(canOptimize()?loopN:loopN2)(n,a))}function canOptimize(){return m.length>0&&!m.some(e=>e==="object"||e==="array")}function loopN(a,o){const i=t.name("item")
const c=(0,n.checkDataTypes)(m,i,l.opts.strictNumbers,n.DataType.Wrong)
const d=t.const("indices",(0,s._)`{}`)
t.for((0,s._)`;${a}--;`,()=>{t.let(i,(0,s._)`${r}[${a}]`)
t.if(c,(0,s._)`continue`)
if(m.length>1)t.if((0,s._)`typeof ${i} == "string"`,(0,s._)`${i} += "_"`)
t.if((0,s._)`typeof ${d}[${i}] == "number"`,()=>{t.assign(o,(0,s._)`${d}[${i}]`)
e.error()
t.assign(f,false).break()}).code((0,s._)`${d}[${i}] = ${a}`)})}function loopN2(n,i){const c=(0,a.useFunc)(t,o.default)
const d=t.name("outer")
t.label(d).for((0,s._)`;${n}--;`,()=>t.for((0,s._)`${i} = ${n}; ${i}--;`,()=>t.if((0,s._)`${c}(${r}[${n}], ${r}[${i}])`,()=>{e.error()
t.assign(f,false).break(d)})))}}}
t["default"]=c}),
68639:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
t.dynamicAnchor=void 0
const n=r(81436)
const s=r(90630)
const a=r(2718)
const o=r(92996)
const i={keyword:"$dynamicAnchor",schemaType:"string",code:e=>dynamicAnchor(e,e.schema)}
function dynamicAnchor(e,t){const{gen:r,it:a}=e
a.schemaEnv.root.dynamicAnchors[t]=true
const o=(0,n._)`${s.default.dynamicAnchors}${(0,n.getProperty)(t)}`
const i=a.errSchemaPath==="#"?a.validateName:_getValidate(e)
r.if((0,n._)`!${o}`,()=>r.assign(o,i))}t.dynamicAnchor=dynamicAnchor
function _getValidate(e){const{schemaEnv:t,schema:r,self:n}=e.it
const{root:s,baseId:i,localRefs:c,meta:d}=t.root
const{schemaId:u}=n.opts
const l=new a.SchemaEnv({schema:r,schemaId:u,root:s,baseId:i,localRefs:c,meta:d})
a.compileSchema.call(n,l)
return(0,o.getValidate)(e,l)}t["default"]=i}),
69872:(function(e,t){Object.defineProperty(t,"__esModule",{value:true})
const r={keyword:"id",code(){throw new Error('NOT SUPPORTED: keyword "id", use "$id" for schema ID')}}
t["default"]=r}),
71372:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(81436)
const s=r(84464)
const a={message:"property name must be valid",params:({params:e})=>(0,n._)`{propertyName: ${e.propertyName}}`}
const o={keyword:"propertyNames",type:"object",schemaType:["object","boolean"],error:a,code(e){const{gen:t,schema:r,data:a,it:o}=e
if((0,s.alwaysValidSchema)(o,r))return
const i=t.name("valid")
t.forIn("key",a,r=>{e.setParams({propertyName:r})
e.subschema({keyword:"propertyNames",data:r,dataTypes:["string"],propertyName:r,compositeRule:true},i)
t.if((0,n.not)(i),()=>{e.error(true)
if(!o.allErrors)t.break()})})
e.ok(i)}}
t["default"]=o}),
72601:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(26402)
const s=[n.default]
t["default"]=s}),
73448:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
t.validateAdditionalItems=void 0
const n=r(81436)
const s=r(84464)
const a={message:({params:{len:e}})=>(0,n.str)`must NOT have more than ${e} items`,params:({params:{len:e}})=>(0,n._)`{limit: ${e}}`}
const o={keyword:"additionalItems",type:"array",schemaType:["boolean","object"],before:"uniqueItems",error:a,code(e){const{parentSchema:t,it:r}=e
const{items:n}=t
if(!Array.isArray(n)){(0,s.checkStrictMode)(r,'"additionalItems" is ignored when "items" is not an array of schemas')
return}validateAdditionalItems(e,n)}}
function validateAdditionalItems(e,t){const{gen:r,schema:a,data:o,keyword:i,it:c}=e
c.items=true
const d=r.const("len",(0,n._)`${o}.length`)
if(a===false){e.setParams({len:t.length})
e.pass((0,n._)`${d} <= ${t.length}`)}else if(typeof a=="object"&&!(0,s.alwaysValidSchema)(c,a)){const s=r.var("valid",(0,n._)`${d} <= ${t.length}`)
r.if((0,n.not)(s),()=>validateItems(s))
e.ok(s)}function validateItems(a){r.forRange("i",t.length,d,t=>{e.subschema({keyword:i,dataProp:t,dataPropType:s.Type.Num},a)
if(!c.allErrors)r.if((0,n.not)(a),()=>r.break())})}}t.validateAdditionalItems=validateAdditionalItems
t["default"]=o}),
73818:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(95826)
const s={keyword:"dependentSchemas",type:"object",schemaType:"object",code:e=>(0,n.validateSchemaDeps)(e)}
t["default"]=s}),
75300:(function(e,t,r){const{isUUID:n}=r(15077)
const s=/^([\da-z][\d\-a-z]{0,31}):((?:[\w!$'()*+,\-./:;=@]|%[\da-f]{2})+)$/iu
const a=["http","https","ws","wss","urn","urn:uuid"]
function isValidSchemeName(e){return a.indexOf(e)!==-1}function wsIsSecure(e){if(e.secure===true){return true}else if(e.secure===false){return false}else if(e.scheme){return e.scheme.length===3&&(e.scheme[0]==="w"||e.scheme[0]==="W")&&(e.scheme[1]==="s"||e.scheme[1]==="S")&&(e.scheme[2]==="s"||e.scheme[2]==="S")}else{return false}}function httpParse(e){if(!e.host){e.error=e.error||"HTTP URIs must have a host."}return e}function httpSerialize(e){const t=String(e.scheme).toLowerCase()==="https"
if(e.port===(t?443:80)||e.port===""){e.port=undefined}if(!e.path){e.path="/"}return e}function wsParse(e){e.secure=wsIsSecure(e)
e.resourceName=(e.path||"/")+(e.query?"?"+e.query:"")
e.path=undefined
e.query=undefined
return e}function wsSerialize(e){if(e.port===(wsIsSecure(e)?443:80)||e.port===""){e.port=undefined}if(typeof e.secure==="boolean"){e.scheme=e.secure?"wss":"ws"
e.secure=undefined}if(e.resourceName){const t=e.resourceName.indexOf("?")
const r=t===-1?e.resourceName:e.resourceName.slice(0,t)
e.path=r&&r!=="/"?r:undefined
e.query=t===-1?undefined:e.resourceName.slice(t+1)
e.resourceName=undefined}e.fragment=undefined
return e}function urnParse(e,t){if(!e.path){e.error="URN can not be parsed"
return e}const r=e.path.match(s)
if(r&&r[0]===e.path){const n=t.scheme||e.scheme||"urn"
e.nid=r[1].toLowerCase()
e.nss=r[2]
const s=`${n}:${t.nid||e.nid}`
const a=getSchemeHandler(s)
e.path=undefined
if(a){e=a.parse(e,t)}}else{e.error=e.error||"URN can not be parsed."}return e}function urnSerialize(e,t){if(e.nid===undefined){throw new Error("URN without nid cannot be serialized")}const r=t.scheme||e.scheme||"urn"
const n=e.nid.toLowerCase()
const s=`${r}:${t.nid||n}`
const a=getSchemeHandler(s)
if(a){e=a.serialize(e,t)}const o=e
const i=e.nss
o.path=`${n||t.nid}:${i}`
t.skipEscape=true
return o}function urnuuidParse(e,t){const r=e
r.uuid=r.nss
r.nss=undefined
if(!t.tolerant&&(!r.uuid||!n(r.uuid))){r.error=r.error||"UUID is not valid."}return r}function urnuuidSerialize(e){const t=e
t.nss=(e.uuid||"").toLowerCase()
return t}const o={scheme:"http",domainHost:true,parse:httpParse,serialize:httpSerialize}
const i={scheme:"https",domainHost:o.domainHost,parse:httpParse,serialize:httpSerialize}
const c={scheme:"ws",domainHost:true,parse:wsParse,serialize:wsSerialize}
const d={scheme:"wss",domainHost:c.domainHost,parse:c.parse,serialize:c.serialize}
const u={scheme:"urn",parse:urnParse,serialize:urnSerialize,skipNormalize:true}
const l={scheme:"urn:uuid",parse:urnuuidParse,serialize:urnuuidSerialize,skipNormalize:true}
const f={http:o,https:i,ws:c,wss:d,urn:u,"urn:uuid":l}
Object.setPrototypeOf(f,null)
function getSchemeHandler(e){return e&&(f[e]||f[e.toLowerCase()])||undefined}e.exports={wsIsSecure:wsIsSecure,SCHEMES:f,isValidSchemeName:isValidSchemeName,getSchemeHandler:getSchemeHandler}}),
75791:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
t.validateTuple=void 0
const n=r(81436)
const s=r(84464)
const a=r(28484)
const o={keyword:"items",type:"array",schemaType:["object","array","boolean"],before:"uniqueItems",code(e){const{schema:t,it:r}=e
if(Array.isArray(t))return validateTuple(e,"additionalItems",t)
r.items=true
if((0,s.alwaysValidSchema)(r,t))return
e.ok((0,a.validateArray)(e))}}
function validateTuple(e,t,r=e.schema){const{gen:a,parentSchema:o,data:i,keyword:c,it:d}=e
checkStrictTuple(o)
if(d.opts.unevaluated&&r.length&&d.items!==true){d.items=s.mergeEvaluated.items(a,r.length,d.items)}const u=a.name("valid")
const l=a.const("len",(0,n._)`${i}.length`)
r.forEach((t,r)=>{if((0,s.alwaysValidSchema)(d,t))return
a.if((0,n._)`${l} > ${r}`,()=>e.subschema({keyword:c,schemaProp:r,dataProp:r},u))
e.ok(u)})
function checkStrictTuple(e){const{opts:n,errSchemaPath:a}=d
const o=r.length
const i=o===e.minItems&&(o===e.maxItems||e[t]===false)
if(n.strictTuples&&!i){const e=`"${c}" is ${o}-tuple, but minItems or maxItems/${t} are not specified or different at path "${a}"`;(0,s.checkStrictMode)(d,e,n.strictTuples)}}}t.validateTuple=validateTuple
t["default"]=o}),
77788:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
t.ValueScope=t.ValueScopeName=t.Scope=t.varKinds=t.UsedValueState=void 0
const n=r(80567)
class ValueError extends Error{constructor(e){super(`CodeGen: "code" for ${e} not defined`)
this.value=e.value}}var s;(function(e){e[e["Started"]=0]="Started"
e[e["Completed"]=1]="Completed"})(s||(t.UsedValueState=s={}))
t.varKinds={const:new n.Name("const"),let:new n.Name("let"),var:new n.Name("var")}
class Scope{constructor({prefixes:e,parent:t}={}){this._names={}
this._prefixes=e
this._parent=t}toName(e){return e instanceof n.Name?e:this.name(e)}name(e){return new n.Name(this._newName(e))}_newName(e){const t=this._names[e]||this._nameGroup(e)
return`${e}${t.index++}`}_nameGroup(e){var t,r
if(((r=(t=this._parent)===null||t===void 0?void 0:t._prefixes)===null||r===void 0?void 0:r.has(e))||this._prefixes&&!this._prefixes.has(e)){throw new Error(`CodeGen: prefix "${e}" is not allowed in this scope`)}return this._names[e]={prefix:e,index:0}}}t.Scope=Scope
class ValueScopeName extends n.Name{constructor(e,t){super(t)
this.prefix=e}setValue(e,{property:t,itemIndex:r}){this.value=e
this.scopePath=(0,n._)`.${new n.Name(t)}[${r}]`}}t.ValueScopeName=ValueScopeName
const a=(0,n._)`\n`
class ValueScope extends Scope{constructor(e){super(e)
this._values={}
this._scope=e.scope
this.opts={...e,_n:e.lines?a:n.nil}}get(){return this._scope}name(e){return new ValueScopeName(e,this._newName(e))}value(e,t){var r
if(t.ref===undefined)throw new Error("CodeGen: ref must be passed in value")
const n=this.toName(e)
const{prefix:s}=n
const a=(r=t.key)!==null&&r!==void 0?r:t.ref
let o=this._values[s]
if(o){const e=o.get(a)
if(e)return e}else{o=this._values[s]=new Map}o.set(a,n)
const i=this._scope[s]||(this._scope[s]=[])
const c=i.length
i[c]=t.ref
n.setValue(t,{property:s,itemIndex:c})
return n}getValue(e,t){const r=this._values[e]
if(!r)return
return r.get(t)}scopeRefs(e,t=this._values){return this._reduceValues(t,t=>{if(t.scopePath===undefined)throw new Error(`CodeGen: name "${t}" has no value`)
return(0,n._)`${e}${t.scopePath}`})}scopeCode(e=this._values,t,r){return this._reduceValues(e,e=>{if(e.value===undefined)throw new Error(`CodeGen: name "${e}" has no value`)
return e.value.code},t,r)}_reduceValues(e,r,a={},o){let i=n.nil
for(const c in e){const d=e[c]
if(!d)continue
const u=a[c]=a[c]||new Map
d.forEach(e=>{if(u.has(e))return
u.set(e,s.Started)
let a=r(e)
if(a){const r=this.opts.es5?t.varKinds.var:t.varKinds.const
i=(0,n._)`${i}${r} ${e} = ${a};${this.opts._n}`}else if(a=o===null||o===void 0?void 0:o(e)){i=(0,n._)`${i}${a}${this.opts._n}`}else{throw new ValueError(e)}u.set(e,s.Completed)})}return i}}t.ValueScope=ValueScope}),
80518:(function(e){e.exports=JSON.parse('{"$schema":"https://json-schema.org/draft/2020-12/schema","$id":"https://json-schema.org/draft/2020-12/meta/core","$vocabulary":{"https://json-schema.org/draft/2020-12/vocab/core":true},"$dynamicAnchor":"meta","title":"Core vocabulary meta-schema","type":["object","boolean"],"properties":{"$id":{"$ref":"#/$defs/uriReferenceString","$comment":"Non-empty fragments not allowed.","pattern":"^[^#]*#?$"},"$schema":{"$ref":"#/$defs/uriString"},"$ref":{"$ref":"#/$defs/uriReferenceString"},"$anchor":{"$ref":"#/$defs/anchorString"},"$dynamicRef":{"$ref":"#/$defs/uriReferenceString"},"$dynamicAnchor":{"$ref":"#/$defs/anchorString"},"$vocabulary":{"type":"object","propertyNames":{"$ref":"#/$defs/uriString"},"additionalProperties":{"type":"boolean"}},"$comment":{"type":"string"},"$defs":{"type":"object","additionalProperties":{"$dynamicRef":"#meta"}}},"$defs":{"anchorString":{"type":"string","pattern":"^[A-Za-z_][-A-Za-z0-9._]*$"},"uriString":{"type":"string","format":"uri"},"uriReferenceString":{"type":"string","format":"uri-reference"}}}')}),
80567:(function(e,t){Object.defineProperty(t,"__esModule",{value:true})
t.regexpCode=t.getEsmExportName=t.getProperty=t.safeStringify=t.stringify=t.strConcat=t.addCodeArg=t.str=t._=t.nil=t._Code=t.Name=t.IDENTIFIER=t._CodeOrName=void 0
class _CodeOrName{}t._CodeOrName=_CodeOrName
t.IDENTIFIER=/^[a-z$_][a-z$_0-9]*$/i
class Name extends _CodeOrName{constructor(e){super()
if(!t.IDENTIFIER.test(e))throw new Error("CodeGen: name must be a valid identifier")
this.str=e}toString(){return this.str}emptyStr(){return false}get names(){return{[this.str]:1}}}t.Name=Name
class _Code extends _CodeOrName{constructor(e){super()
this._items=typeof e==="string"?[e]:e}toString(){return this.str}emptyStr(){if(this._items.length>1)return false
const e=this._items[0]
return e===""||e==='""'}get str(){var e
return(e=this._str)!==null&&e!==void 0?e:this._str=this._items.reduce((e,t)=>`${e}${t}`,"")}get names(){var e
return(e=this._names)!==null&&e!==void 0?e:this._names=this._items.reduce((e,t)=>{if(t instanceof Name)e[t.str]=(e[t.str]||0)+1
return e},{})}}t._Code=_Code
t.nil=new _Code("")
function _(e,...t){const r=[e[0]]
let n=0
while(n<t.length){addCodeArg(r,t[n])
r.push(e[++n])}return new _Code(r)}t._=_
const r=new _Code("+")
function str(e,...t){const n=[safeStringify(e[0])]
let s=0
while(s<t.length){n.push(r)
addCodeArg(n,t[s])
n.push(r,safeStringify(e[++s]))}optimize(n)
return new _Code(n)}t.str=str
function addCodeArg(e,t){if(t instanceof _Code)e.push(...t._items)
else if(t instanceof Name)e.push(t)
else e.push(interpolate(t))}t.addCodeArg=addCodeArg
function optimize(e){let t=1
while(t<e.length-1){if(e[t]===r){const r=mergeExprItems(e[t-1],e[t+1])
if(r!==undefined){e.splice(t-1,3,r)
continue}e[t++]="+"}t++}}function mergeExprItems(e,t){if(t==='""')return e
if(e==='""')return t
if(typeof e=="string"){if(t instanceof Name||e[e.length-1]!=='"')return
if(typeof t!="string")return`${e.slice(0,-1)}${t}"`
if(t[0]==='"')return e.slice(0,-1)+t.slice(1)
return}if(typeof t=="string"&&t[0]==='"'&&!(e instanceof Name))return`"${e}${t.slice(1)}`
return}function strConcat(e,t){return t.emptyStr()?e:e.emptyStr()?t:str`${e}${t}`}t.strConcat=strConcat
function interpolate(e){return typeof e=="number"||typeof e=="boolean"||e===null?e:safeStringify(Array.isArray(e)?e.join(","):e)}function stringify(e){return new _Code(safeStringify(e))}t.stringify=stringify
function safeStringify(e){return JSON.stringify(e).replace(/\u2028/g,"\\u2028").replace(/\u2029/g,"\\u2029")}t.safeStringify=safeStringify
function getProperty(e){return typeof e=="string"&&t.IDENTIFIER.test(e)?new _Code(`.${e}`):_`[${e}]`}t.getProperty=getProperty
function getEsmExportName(e){if(typeof e=="string"&&t.IDENTIFIER.test(e)){return new _Code(`${e}`)}throw new Error(`CodeGen: invalid export name: ${e}, use explicit $id name mapping`)}t.getEsmExportName=getEsmExportName
function regexpCode(e){return new _Code(e.toString())}t.regexpCode=regexpCode}),
81167:(function(e){var t=e.exports=function(e,t,r){if(typeof t=="function"){r=t
t={}}r=t.cb||r
var n=typeof r=="function"?r:r.pre||function(){}
var s=r.post||function(){}
_traverse(t,n,s,e,"",e)}
t.keywords={additionalItems:true,items:true,contains:true,additionalProperties:true,propertyNames:true,not:true,if:true,then:true,else:true}
t.arrayKeywords={items:true,allOf:true,anyOf:true,oneOf:true}
t.propsKeywords={$defs:true,definitions:true,properties:true,patternProperties:true,dependencies:true}
t.skipKeywords={default:true,enum:true,const:true,required:true,maximum:true,minimum:true,exclusiveMaximum:true,exclusiveMinimum:true,multipleOf:true,maxLength:true,minLength:true,pattern:true,format:true,maxItems:true,minItems:true,uniqueItems:true,maxProperties:true,minProperties:true}
function _traverse(e,r,n,s,a,o,i,c,d,u){if(s&&typeof s=="object"&&!Array.isArray(s)){r(s,a,o,i,c,d,u)
for(var l in s){var f=s[l]
if(Array.isArray(f)){if(l in t.arrayKeywords){for(var m=0;m<f.length;m++)_traverse(e,r,n,f[m],a+"/"+l+"/"+m,o,a,l,s,m)}}else if(l in t.propsKeywords){if(f&&typeof f=="object"){for(var h in f)_traverse(e,r,n,f[h],a+"/"+l+"/"+escapeJsonPtr(h),o,a,l,s,h)}}else if(l in t.keywords||e.allKeys&&!(l in t.skipKeywords)){_traverse(e,r,n,f,a+"/"+l,o,a,l,s)}}n(s,a,o,i,c,d,u)}}function escapeJsonPtr(e){return e.replace(/~/g,"~0").replace(/\//g,"~1")}}),
81283:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
t.extendErrors=t.resetErrorsCount=t.reportExtraError=t.reportError=t.keyword$DataError=t.keywordError=void 0
const n=r(81436)
const s=r(84464)
const a=r(90630)
t.keywordError={message:({keyword:e})=>(0,n.str)`must pass "${e}" keyword validation`}
t.keyword$DataError={message:({keyword:e,schemaType:t})=>t?(0,n.str)`"${e}" keyword must be ${t} ($data)`:(0,n.str)`"${e}" keyword is invalid ($data)`}
function reportError(e,r=t.keywordError,s,a){const{it:o}=e
const{gen:i,compositeRule:c,allErrors:d}=o
const u=errorObjectCode(e,r,s)
if(a!==null&&a!==void 0?a:c||d){addError(i,u)}else{returnErrors(o,(0,n._)`[${u}]`)}}t.reportError=reportError
function reportExtraError(e,r=t.keywordError,n){const{it:s}=e
const{gen:o,compositeRule:i,allErrors:c}=s
const d=errorObjectCode(e,r,n)
addError(o,d)
if(!(i||c)){returnErrors(s,a.default.vErrors)}}t.reportExtraError=reportExtraError
function resetErrorsCount(e,t){e.assign(a.default.errors,t)
e.if((0,n._)`${a.default.vErrors} !== null`,()=>e.if(t,()=>e.assign((0,n._)`${a.default.vErrors}.length`,t),()=>e.assign(a.default.vErrors,null)))}t.resetErrorsCount=resetErrorsCount
function extendErrors({gen:e,keyword:t,schemaValue:r,data:s,errsCount:o,it:i}){if(o===undefined)throw new Error("ajv implementation error")
const c=e.name("err")
e.forRange("i",o,a.default.errors,o=>{e.const(c,(0,n._)`${a.default.vErrors}[${o}]`)
e.if((0,n._)`${c}.instancePath === undefined`,()=>e.assign((0,n._)`${c}.instancePath`,(0,n.strConcat)(a.default.instancePath,i.errorPath)))
e.assign((0,n._)`${c}.schemaPath`,(0,n.str)`${i.errSchemaPath}/${t}`)
if(i.opts.verbose){e.assign((0,n._)`${c}.schema`,r)
e.assign((0,n._)`${c}.data`,s)}})}t.extendErrors=extendErrors
function addError(e,t){const r=e.const("err",t)
e.if((0,n._)`${a.default.vErrors} === null`,()=>e.assign(a.default.vErrors,(0,n._)`[${r}]`),(0,n._)`${a.default.vErrors}.push(${r})`)
e.code((0,n._)`${a.default.errors}++`)}function returnErrors(e,t){const{gen:r,validateName:s,schemaEnv:a}=e
if(a.$async){r.throw((0,n._)`new ${e.ValidationError}(${t})`)}else{r.assign((0,n._)`${s}.errors`,t)
r.return(false)}}const o={keyword:new n.Name("keyword"),schemaPath:new n.Name("schemaPath"),params:new n.Name("params"),propertyName:new n.Name("propertyName"),message:new n.Name("message"),schema:new n.Name("schema"),parentSchema:new n.Name("parentSchema")}
function errorObjectCode(e,t,r){const{createErrors:s}=e.it
if(s===false)return(0,n._)`{}`
return errorObject(e,t,r)}function errorObject(e,t,r={}){const{gen:n,it:s}=e
const a=[errorInstancePath(s,r),errorSchemaPath(e,r)]
extraErrorProps(e,t,a)
return n.object(...a)}function errorInstancePath({errorPath:e},{instancePath:t}){const r=t?(0,n.str)`${e}${(0,s.getErrorPath)(t,s.Type.Str)}`:e
return[a.default.instancePath,(0,n.strConcat)(a.default.instancePath,r)]}function errorSchemaPath({keyword:e,it:{errSchemaPath:t}},{schemaPath:r,parentSchema:a}){let i=a?t:(0,n.str)`${t}/${e}`
if(r){i=(0,n.str)`${i}${(0,s.getErrorPath)(r,s.Type.Str)}`}return[o.schemaPath,i]}function extraErrorProps(e,{params:t,message:r},s){const{keyword:i,data:c,schemaValue:d,it:u}=e
const{opts:l,propertyName:f,topSchemaRef:m,schemaPath:h}=u
s.push([o.keyword,i],[o.params,typeof t=="function"?t(e):t||(0,n._)`{}`])
if(l.messages){s.push([o.message,typeof r=="function"?r(e):r])}if(l.verbose){s.push([o.schema,d],[o.parentSchema,(0,n._)`${m}${h}`],[a.default.data,c])}if(f)s.push([o.propertyName,f])}}),
81436:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
t.or=t.and=t.not=t.CodeGen=t.operators=t.varKinds=t.ValueScopeName=t.ValueScope=t.Scope=t.Name=t.regexpCode=t.stringify=t.getProperty=t.nil=t.strConcat=t.str=t._=void 0
const n=r(80567)
const s=r(77788)
var a=r(80567)
Object.defineProperty(t,"_",{enumerable:true,get:function(){return a._}})
Object.defineProperty(t,"str",{enumerable:true,get:function(){return a.str}})
Object.defineProperty(t,"strConcat",{enumerable:true,get:function(){return a.strConcat}})
Object.defineProperty(t,"nil",{enumerable:true,get:function(){return a.nil}})
Object.defineProperty(t,"getProperty",{enumerable:true,get:function(){return a.getProperty}})
Object.defineProperty(t,"stringify",{enumerable:true,get:function(){return a.stringify}})
Object.defineProperty(t,"regexpCode",{enumerable:true,get:function(){return a.regexpCode}})
Object.defineProperty(t,"Name",{enumerable:true,get:function(){return a.Name}})
var o=r(77788)
Object.defineProperty(t,"Scope",{enumerable:true,get:function(){return o.Scope}})
Object.defineProperty(t,"ValueScope",{enumerable:true,get:function(){return o.ValueScope}})
Object.defineProperty(t,"ValueScopeName",{enumerable:true,get:function(){return o.ValueScopeName}})
Object.defineProperty(t,"varKinds",{enumerable:true,get:function(){return o.varKinds}})
t.operators={GT:new n._Code(">"),GTE:new n._Code(">="),LT:new n._Code("<"),LTE:new n._Code("<="),EQ:new n._Code("==="),NEQ:new n._Code("!=="),NOT:new n._Code("!"),OR:new n._Code("||"),AND:new n._Code("&&"),ADD:new n._Code("+")}
class Node{optimizeNodes(){return this}optimizeNames(e,t){return this}}class Def extends Node{constructor(e,t,r){super()
this.varKind=e
this.name=t
this.rhs=r}render({es5:e,_n:t}){const r=e?s.varKinds.var:this.varKind
const n=this.rhs===undefined?"":` = ${this.rhs}`
return`${r} ${this.name}${n};`+t}optimizeNames(e,t){if(!e[this.name.str])return
if(this.rhs)this.rhs=optimizeExpr(this.rhs,e,t)
return this}get names(){return this.rhs instanceof n._CodeOrName?this.rhs.names:{}}}class Assign extends Node{constructor(e,t,r){super()
this.lhs=e
this.rhs=t
this.sideEffects=r}render({_n:e}){return`${this.lhs} = ${this.rhs};`+e}optimizeNames(e,t){if(this.lhs instanceof n.Name&&!e[this.lhs.str]&&!this.sideEffects)return
this.rhs=optimizeExpr(this.rhs,e,t)
return this}get names(){const e=this.lhs instanceof n.Name?{}:{...this.lhs.names}
return addExprNames(e,this.rhs)}}class AssignOp extends Assign{constructor(e,t,r,n){super(e,r,n)
this.op=t}render({_n:e}){return`${this.lhs} ${this.op}= ${this.rhs};`+e}}class Label extends Node{constructor(e){super()
this.label=e
this.names={}}render({_n:e}){return`${this.label}:`+e}}class Break extends Node{constructor(e){super()
this.label=e
this.names={}}render({_n:e}){const t=this.label?` ${this.label}`:""
return`break${t};`+e}}class Throw extends Node{constructor(e){super()
this.error=e}render({_n:e}){return`throw ${this.error};`+e}get names(){return this.error.names}}class AnyCode extends Node{constructor(e){super()
this.code=e}render({_n:e}){return`${this.code};`+e}optimizeNodes(){return`${this.code}`?this:undefined}optimizeNames(e,t){this.code=optimizeExpr(this.code,e,t)
return this}get names(){return this.code instanceof n._CodeOrName?this.code.names:{}}}class ParentNode extends Node{constructor(e=[]){super()
this.nodes=e}render(e){return this.nodes.reduce((t,r)=>t+r.render(e),"")}optimizeNodes(){const{nodes:e}=this
let t=e.length
while(t--){const r=e[t].optimizeNodes()
if(Array.isArray(r))e.splice(t,1,...r)
else if(r)e[t]=r
else e.splice(t,1)}return e.length>0?this:undefined}optimizeNames(e,t){const{nodes:r}=this
let n=r.length
while(n--){const s=r[n]
if(s.optimizeNames(e,t))continue
subtractNames(e,s.names)
r.splice(n,1)}return r.length>0?this:undefined}get names(){return this.nodes.reduce((e,t)=>addNames(e,t.names),{})}}class BlockNode extends ParentNode{render(e){return"{"+e._n+super.render(e)+"}"+e._n}}class Root extends ParentNode{}class Else extends BlockNode{}Else.kind="else"
class If extends BlockNode{constructor(e,t){super(t)
this.condition=e}render(e){let t=`if(${this.condition})`+super.render(e)
if(this.else)t+="else "+this.else.render(e)
return t}optimizeNodes(){super.optimizeNodes()
const e=this.condition
if(e===true)return this.nodes
let t=this.else
if(t){const e=t.optimizeNodes()
t=this.else=Array.isArray(e)?new Else(e):e}if(t){if(e===false)return t instanceof If?t:t.nodes
if(this.nodes.length)return this
return new If(not(e),t instanceof If?[t]:t.nodes)}if(e===false||!this.nodes.length)return undefined
return this}optimizeNames(e,t){var r
this.else=(r=this.else)===null||r===void 0?void 0:r.optimizeNames(e,t)
if(!(super.optimizeNames(e,t)||this.else))return
this.condition=optimizeExpr(this.condition,e,t)
return this}get names(){const e=super.names
addExprNames(e,this.condition)
if(this.else)addNames(e,this.else.names)
return e}}If.kind="if"
class For extends BlockNode{}For.kind="for"
class ForLoop extends For{constructor(e){super()
this.iteration=e}render(e){return`for(${this.iteration})`+super.render(e)}optimizeNames(e,t){if(!super.optimizeNames(e,t))return
this.iteration=optimizeExpr(this.iteration,e,t)
return this}get names(){return addNames(super.names,this.iteration.names)}}class ForRange extends For{constructor(e,t,r,n){super()
this.varKind=e
this.name=t
this.from=r
this.to=n}render(e){const t=e.es5?s.varKinds.var:this.varKind
const{name:r,from:n,to:a}=this
return`for(${t} ${r}=${n}; ${r}<${a}; ${r}++)`+super.render(e)}get names(){const e=addExprNames(super.names,this.from)
return addExprNames(e,this.to)}}class ForIter extends For{constructor(e,t,r,n){super()
this.loop=e
this.varKind=t
this.name=r
this.iterable=n}render(e){return`for(${this.varKind} ${this.name} ${this.loop} ${this.iterable})`+super.render(e)}optimizeNames(e,t){if(!super.optimizeNames(e,t))return
this.iterable=optimizeExpr(this.iterable,e,t)
return this}get names(){return addNames(super.names,this.iterable.names)}}class Func extends BlockNode{constructor(e,t,r){super()
this.name=e
this.args=t
this.async=r}render(e){const t=this.async?"async ":""
return`${t}function ${this.name}(${this.args})`+super.render(e)}}Func.kind="func"
class Return extends ParentNode{render(e){return"return "+super.render(e)}}Return.kind="return"
class Try extends BlockNode{render(e){let t="try"+super.render(e)
if(this.catch)t+=this.catch.render(e)
if(this.finally)t+=this.finally.render(e)
return t}optimizeNodes(){var e,t
super.optimizeNodes();(e=this.catch)===null||e===void 0?void 0:e.optimizeNodes();(t=this.finally)===null||t===void 0?void 0:t.optimizeNodes()
return this}optimizeNames(e,t){var r,n
super.optimizeNames(e,t);(r=this.catch)===null||r===void 0?void 0:r.optimizeNames(e,t);(n=this.finally)===null||n===void 0?void 0:n.optimizeNames(e,t)
return this}get names(){const e=super.names
if(this.catch)addNames(e,this.catch.names)
if(this.finally)addNames(e,this.finally.names)
return e}}class Catch extends BlockNode{constructor(e){super()
this.error=e}render(e){return`catch(${this.error})`+super.render(e)}}Catch.kind="catch"
class Finally extends BlockNode{render(e){return"finally"+super.render(e)}}Finally.kind="finally"
class CodeGen{constructor(e,t={}){this._values={}
this._blockStarts=[]
this._constants={}
this.opts={...t,_n:t.lines?"\n":""}
this._extScope=e
this._scope=new s.Scope({parent:e})
this._nodes=[new Root]}toString(){return this._root.render(this.opts)}name(e){return this._scope.name(e)}scopeName(e){return this._extScope.name(e)}scopeValue(e,t){const r=this._extScope.value(e,t)
const n=this._values[r.prefix]||(this._values[r.prefix]=new Set)
n.add(r)
return r}getScopeValue(e,t){return this._extScope.getValue(e,t)}scopeRefs(e){return this._extScope.scopeRefs(e,this._values)}scopeCode(){return this._extScope.scopeCode(this._values)}_def(e,t,r,n){const s=this._scope.toName(t)
if(r!==undefined&&n)this._constants[s.str]=r
this._leafNode(new Def(e,s,r))
return s}const(e,t,r){return this._def(s.varKinds.const,e,t,r)}let(e,t,r){return this._def(s.varKinds.let,e,t,r)}var(e,t,r){return this._def(s.varKinds.var,e,t,r)}assign(e,t,r){return this._leafNode(new Assign(e,t,r))}add(e,r){return this._leafNode(new AssignOp(e,t.operators.ADD,r))}code(e){if(typeof e=="function")e()
else if(e!==n.nil)this._leafNode(new AnyCode(e))
return this}object(...e){const t=["{"]
for(const[r,s]of e){if(t.length>1)t.push(",")
t.push(r)
if(r!==s||this.opts.es5){t.push(":");(0,n.addCodeArg)(t,s)}}t.push("}")
return new n._Code(t)}if(e,t,r){this._blockNode(new If(e))
if(t&&r){this.code(t).else().code(r).endIf()}else if(t){this.code(t).endIf()}else if(r){throw new Error('CodeGen: "else" body without "then" body')}return this}elseIf(e){return this._elseNode(new If(e))}else(){return this._elseNode(new Else)}endIf(){return this._endBlockNode(If,Else)}_for(e,t){this._blockNode(e)
if(t)this.code(t).endFor()
return this}for(e,t){return this._for(new ForLoop(e),t)}forRange(e,t,r,n,a=(this.opts.es5?s.varKinds.var:s.varKinds.let)){const o=this._scope.toName(e)
return this._for(new ForRange(a,o,t,r),()=>n(o))}forOf(e,t,r,a=s.varKinds.const){const o=this._scope.toName(e)
if(this.opts.es5){const e=t instanceof n.Name?t:this.var("_arr",t)
return this.forRange("_i",0,(0,n._)`${e}.length`,t=>{this.var(o,(0,n._)`${e}[${t}]`)
r(o)})}return this._for(new ForIter("of",a,o,t),()=>r(o))}forIn(e,t,r,a=(this.opts.es5?s.varKinds.var:s.varKinds.const)){if(this.opts.ownProperties){return this.forOf(e,(0,n._)`Object.keys(${t})`,r)}const o=this._scope.toName(e)
return this._for(new ForIter("in",a,o,t),()=>r(o))}endFor(){return this._endBlockNode(For)}label(e){return this._leafNode(new Label(e))}break(e){return this._leafNode(new Break(e))}return(e){const t=new Return
this._blockNode(t)
this.code(e)
if(t.nodes.length!==1)throw new Error('CodeGen: "return" should have one node')
return this._endBlockNode(Return)}try(e,t,r){if(!t&&!r)throw new Error('CodeGen: "try" without "catch" and "finally"')
const n=new Try
this._blockNode(n)
this.code(e)
if(t){const e=this.name("e")
this._currNode=n.catch=new Catch(e)
t(e)}if(r){this._currNode=n.finally=new Finally
this.code(r)}return this._endBlockNode(Catch,Finally)}throw(e){return this._leafNode(new Throw(e))}block(e,t){this._blockStarts.push(this._nodes.length)
if(e)this.code(e).endBlock(t)
return this}endBlock(e){const t=this._blockStarts.pop()
if(t===undefined)throw new Error("CodeGen: not in self-balancing block")
const r=this._nodes.length-t
if(r<0||e!==undefined&&r!==e){throw new Error(`CodeGen: wrong number of nodes: ${r} vs ${e} expected`)}this._nodes.length=t
return this}func(e,t=n.nil,r,s){this._blockNode(new Func(e,t,r))
if(s)this.code(s).endFunc()
return this}endFunc(){return this._endBlockNode(Func)}optimize(e=1){while(e-- >0){this._root.optimizeNodes()
this._root.optimizeNames(this._root.names,this._constants)}}_leafNode(e){this._currNode.nodes.push(e)
return this}_blockNode(e){this._currNode.nodes.push(e)
this._nodes.push(e)}_endBlockNode(e,t){const r=this._currNode
if(r instanceof e||t&&r instanceof t){this._nodes.pop()
return this}throw new Error(`CodeGen: not in block "${t?`${e.kind}/${t.kind}`:e.kind}"`)}_elseNode(e){const t=this._currNode
if(!(t instanceof If)){throw new Error('CodeGen: "else" without "if"')}this._currNode=t.else=e
return this}get _root(){return this._nodes[0]}get _currNode(){const e=this._nodes
return e[e.length-1]}set _currNode(e){const t=this._nodes
t[t.length-1]=e}}t.CodeGen=CodeGen
function addNames(e,t){for(const r in t)e[r]=(e[r]||0)+(t[r]||0)
return e}function addExprNames(e,t){return t instanceof n._CodeOrName?addNames(e,t.names):e}function optimizeExpr(e,t,r){if(e instanceof n.Name)return replaceName(e)
if(!canOptimize(e))return e
return new n._Code(e._items.reduce((e,t)=>{if(t instanceof n.Name)t=replaceName(t)
if(t instanceof n._Code)e.push(...t._items)
else e.push(t)
return e},[]))
function replaceName(e){const n=r[e.str]
if(n===undefined||t[e.str]!==1)return e
delete t[e.str]
return n}function canOptimize(e){return e instanceof n._Code&&e._items.some(e=>e instanceof n.Name&&t[e.str]===1&&r[e.str]!==undefined)}}function subtractNames(e,t){for(const r in t)e[r]=(e[r]||0)-(t[r]||0)}function not(e){return typeof e=="boolean"||typeof e=="number"||e===null?!e:(0,n._)`!${par(e)}`}t.not=not
const i=mappend(t.operators.AND)
function and(...e){return e.reduce(i)}t.and=and
const c=mappend(t.operators.OR)
function or(...e){return e.reduce(c)}t.or=or
function mappend(e){return(t,r)=>t===n.nil?r:r===n.nil?t:(0,n._)`${par(t)} ${e} ${par(r)}`}function par(e){return e instanceof n.Name?e:(0,n._)`(${e})`}}),
84464:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
t.checkStrictMode=t.getErrorPath=t.Type=t.useFunc=t.setEvaluated=t.evaluatedPropsToName=t.mergeEvaluated=t.eachItem=t.unescapeJsonPointer=t.escapeJsonPointer=t.escapeFragment=t.unescapeFragment=t.schemaRefOrVal=t.schemaHasRulesButRef=t.schemaHasRules=t.checkUnknownRules=t.alwaysValidSchema=t.toHash=void 0
const n=r(81436)
const s=r(80567)
function toHash(e){const t={}
for(const r of e)t[r]=true
return t}t.toHash=toHash
function alwaysValidSchema(e,t){if(typeof t=="boolean")return t
if(Object.keys(t).length===0)return true
checkUnknownRules(e,t)
return!schemaHasRules(t,e.self.RULES.all)}t.alwaysValidSchema=alwaysValidSchema
function checkUnknownRules(e,t=e.schema){const{opts:r,self:n}=e
if(!r.strictSchema)return
if(typeof t==="boolean")return
const s=n.RULES.keywords
for(const r in t){if(!s[r])checkStrictMode(e,`unknown keyword: "${r}"`)}}t.checkUnknownRules=checkUnknownRules
function schemaHasRules(e,t){if(typeof e=="boolean")return!e
for(const r in e)if(t[r])return true
return false}t.schemaHasRules=schemaHasRules
function schemaHasRulesButRef(e,t){if(typeof e=="boolean")return!e
for(const r in e)if(r!=="$ref"&&t.all[r])return true
return false}t.schemaHasRulesButRef=schemaHasRulesButRef
function schemaRefOrVal({topSchemaRef:e,schemaPath:t},r,s,a){if(!a){if(typeof r=="number"||typeof r=="boolean")return r
if(typeof r=="string")return(0,n._)`${r}`}return(0,n._)`${e}${t}${(0,n.getProperty)(s)}`}t.schemaRefOrVal=schemaRefOrVal
function unescapeFragment(e){return unescapeJsonPointer(decodeURIComponent(e))}t.unescapeFragment=unescapeFragment
function escapeFragment(e){return encodeURIComponent(escapeJsonPointer(e))}t.escapeFragment=escapeFragment
function escapeJsonPointer(e){if(typeof e=="number")return`${e}`
return e.replace(/~/g,"~0").replace(/\//g,"~1")}t.escapeJsonPointer=escapeJsonPointer
function unescapeJsonPointer(e){return e.replace(/~1/g,"/").replace(/~0/g,"~")}t.unescapeJsonPointer=unescapeJsonPointer
function eachItem(e,t){if(Array.isArray(e)){for(const r of e)t(r)}else{t(e)}}t.eachItem=eachItem
function makeMergeEvaluated({mergeNames:e,mergeToName:t,mergeValues:r,resultToName:s}){return(a,o,i,c)=>{const d=i===undefined?o:i instanceof n.Name?(o instanceof n.Name?e(a,o,i):t(a,o,i),i):o instanceof n.Name?(t(a,i,o),o):r(o,i)
return c===n.Name&&!(d instanceof n.Name)?s(a,d):d}}t.mergeEvaluated={props:makeMergeEvaluated({mergeNames:(e,t,r)=>e.if((0,n._)`${r} !== true && ${t} !== undefined`,()=>{e.if((0,n._)`${t} === true`,()=>e.assign(r,true),()=>e.assign(r,(0,n._)`${r} || {}`).code((0,n._)`Object.assign(${r}, ${t})`))}),mergeToName:(e,t,r)=>e.if((0,n._)`${r} !== true`,()=>{if(t===true){e.assign(r,true)}else{e.assign(r,(0,n._)`${r} || {}`)
setEvaluated(e,r,t)}}),mergeValues:(e,t)=>e===true?true:{...e,...t},resultToName:evaluatedPropsToName}),items:makeMergeEvaluated({mergeNames:(e,t,r)=>e.if((0,n._)`${r} !== true && ${t} !== undefined`,()=>e.assign(r,(0,n._)`${t} === true ? true : ${r} > ${t} ? ${r} : ${t}`)),mergeToName:(e,t,r)=>e.if((0,n._)`${r} !== true`,()=>e.assign(r,t===true?true:(0,n._)`${r} > ${t} ? ${r} : ${t}`)),mergeValues:(e,t)=>e===true?true:Math.max(e,t),resultToName:(e,t)=>e.var("items",t)})}
function evaluatedPropsToName(e,t){if(t===true)return e.var("props",true)
const r=e.var("props",(0,n._)`{}`)
if(t!==undefined)setEvaluated(e,r,t)
return r}t.evaluatedPropsToName=evaluatedPropsToName
function setEvaluated(e,t,r){Object.keys(r).forEach(r=>e.assign((0,n._)`${t}${(0,n.getProperty)(r)}`,true))}t.setEvaluated=setEvaluated
const a={}
function useFunc(e,t){return e.scopeValue("func",{ref:t,code:a[t.code]||(a[t.code]=new s._Code(t.code))})}t.useFunc=useFunc
var o;(function(e){e[e["Num"]=0]="Num"
e[e["Str"]=1]="Str"})(o||(t.Type=o={}))
function getErrorPath(e,t,r){if(e instanceof n.Name){const s=t===o.Num
return r?s?(0,n._)`"[" + ${e} + "]"`:(0,n._)`"['" + ${e} + "']"`:s?(0,n._)`"/" + ${e}`:(0,n._)`"/" + ${e}.replace(/~/g, "~0").replace(/\\//g, "~1")`}return r?(0,n.getProperty)(e).toString():"/"+escapeJsonPointer(e)}t.getErrorPath=getErrorPath
function checkStrictMode(e,t,r=e.opts.strictSchema){if(!r)return
t=`strict mode: ${t}`
if(r===true)throw new Error(t)
e.self.logger.warn(t)}t.checkStrictMode=checkStrictMode}),
85481:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(43723)
const s=r(18132)
const a=r(46962)
const o=r(96023)
const i=r(895)
const c=r(94504)
const d=r(36296)
const u=r(65132)
const l=r(98026)
const f=r(93200)
const m=[n.default,s.default,a.default,o.default,i.default,c.default,d.default,u.default,{keyword:"type",schemaType:["string","array"]},{keyword:"nullable",schemaType:"boolean"},l.default,f.default]
t["default"]=m}),
86685:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
t.reportTypeError=t.checkDataTypes=t.checkDataType=t.coerceAndCheckDataType=t.getJSONTypes=t.getSchemaTypes=t.DataType=void 0
const n=r(7353)
const s=r(37692)
const a=r(81283)
const o=r(81436)
const i=r(84464)
var c;(function(e){e[e["Correct"]=0]="Correct"
e[e["Wrong"]=1]="Wrong"})(c||(t.DataType=c={}))
function getSchemaTypes(e){const t=getJSONTypes(e.type)
const r=t.includes("null")
if(r){if(e.nullable===false)throw new Error("type: null contradicts nullable: false")}else{if(!t.length&&e.nullable!==undefined){throw new Error('"nullable" cannot be used without "type"')}if(e.nullable===true)t.push("null")}return t}t.getSchemaTypes=getSchemaTypes
function getJSONTypes(e){const t=Array.isArray(e)?e:e?[e]:[]
if(t.every(n.isJSONType))return t
throw new Error("type must be JSONType or JSONType[]: "+t.join(","))}t.getJSONTypes=getJSONTypes
function coerceAndCheckDataType(e,t){const{gen:r,data:n,opts:a}=e
const o=coerceToTypes(t,a.coerceTypes)
const i=t.length>0&&!(o.length===0&&t.length===1&&(0,s.schemaHasRulesForType)(e,t[0]))
if(i){const s=checkDataTypes(t,n,a.strictNumbers,c.Wrong)
r.if(s,()=>{if(o.length)coerceData(e,t,o)
else reportTypeError(e)})}return i}t.coerceAndCheckDataType=coerceAndCheckDataType
const d=new Set(["string","number","integer","boolean","null"])
function coerceToTypes(e,t){return t?e.filter(e=>d.has(e)||t==="array"&&e==="array"):[]}function coerceData(e,t,r){const{gen:n,data:s,opts:a}=e
const i=n.let("dataType",(0,o._)`typeof ${s}`)
const c=n.let("coerced",(0,o._)`undefined`)
if(a.coerceTypes==="array"){n.if((0,o._)`${i} == 'object' && Array.isArray(${s}) && ${s}.length == 1`,()=>n.assign(s,(0,o._)`${s}[0]`).assign(i,(0,o._)`typeof ${s}`).if(checkDataTypes(t,s,a.strictNumbers),()=>n.assign(c,s)))}n.if((0,o._)`${c} !== undefined`)
for(const e of r){if(d.has(e)||e==="array"&&a.coerceTypes==="array"){coerceSpecificType(e)}}n.else()
reportTypeError(e)
n.endIf()
n.if((0,o._)`${c} !== undefined`,()=>{n.assign(s,c)
assignParentData(e,c)})
function coerceSpecificType(e){switch(e){case"string":n.elseIf((0,o._)`${i} == "number" || ${i} == "boolean"`).assign(c,(0,o._)`"" + ${s}`).elseIf((0,o._)`${s} === null`).assign(c,(0,o._)`""`)
return
case"number":n.elseIf((0,o._)`${i} == "boolean" || ${s} === null
              || (${i} == "string" && ${s} && ${s} == +${s})`).assign(c,(0,o._)`+${s}`)
return
case"integer":n.elseIf((0,o._)`${i} === "boolean" || ${s} === null
              || (${i} === "string" && ${s} && ${s} == +${s} && !(${s} % 1))`).assign(c,(0,o._)`+${s}`)
return
case"boolean":n.elseIf((0,o._)`${s} === "false" || ${s} === 0 || ${s} === null`).assign(c,false).elseIf((0,o._)`${s} === "true" || ${s} === 1`).assign(c,true)
return
case"null":n.elseIf((0,o._)`${s} === "" || ${s} === 0 || ${s} === false`)
n.assign(c,null)
return
case"array":n.elseIf((0,o._)`${i} === "string" || ${i} === "number"
              || ${i} === "boolean" || ${s} === null`).assign(c,(0,o._)`[${s}]`)}}}function assignParentData({gen:e,parentData:t,parentDataProperty:r},n){e.if((0,o._)`${t} !== undefined`,()=>e.assign((0,o._)`${t}[${r}]`,n))}function checkDataType(e,t,r,n=c.Correct){const s=n===c.Correct?o.operators.EQ:o.operators.NEQ
let a
switch(e){case"null":return(0,o._)`${t} ${s} null`
case"array":a=(0,o._)`Array.isArray(${t})`
break
case"object":a=(0,o._)`${t} && typeof ${t} == "object" && !Array.isArray(${t})`
break
case"integer":a=numCond((0,o._)`!(${t} % 1) && !isNaN(${t})`)
break
case"number":a=numCond()
break
default:return(0,o._)`typeof ${t} ${s} ${e}`}return n===c.Correct?a:(0,o.not)(a)
function numCond(e=o.nil){return(0,o.and)((0,o._)`typeof ${t} == "number"`,e,r?(0,o._)`isFinite(${t})`:o.nil)}}t.checkDataType=checkDataType
function checkDataTypes(e,t,r,n){if(e.length===1){return checkDataType(e[0],t,r,n)}let s
const a=(0,i.toHash)(e)
if(a.array&&a.object){const e=(0,o._)`typeof ${t} != "object"`
s=a.null?e:(0,o._)`!${t} || ${e}`
delete a.null
delete a.array
delete a.object}else{s=o.nil}if(a.number)delete a.integer
for(const e in a)s=(0,o.and)(s,checkDataType(e,t,r,n))
return s}t.checkDataTypes=checkDataTypes
const u={message:({schema:e})=>`must be ${e}`,params:({schema:e,schemaValue:t})=>typeof e=="string"?(0,o._)`{type: ${e}}`:(0,o._)`{type: ${t}}`}
function reportTypeError(e){const t=getTypeErrorContext(e);(0,a.reportError)(t,u)}t.reportTypeError=reportTypeError
function getTypeErrorContext(e){const{gen:t,data:r,schema:n}=e
const s=(0,i.schemaRefOrVal)(e,n,"type")
return{gen:t,keyword:"type",data:r,schema:n.type,schemaCode:s,schemaValue:s,parentSchema:n,params:{},it:e}}}),
87115:(function(e,t){Object.defineProperty(t,"__esModule",{value:true})
t.DiscrError=void 0
var r;(function(e){e["Tag"]="tag"
e["Mapping"]="mapping"})(r||(t.DiscrError=r={}))}),
87881:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
t.getData=t.KeywordCxt=t.validateFunctionCode=void 0
const n=r(35346)
const s=r(86685)
const a=r(37692)
const o=r(86685)
const i=r(11699)
const c=r(15202)
const d=r(26200)
const u=r(81436)
const l=r(90630)
const f=r(24090)
const m=r(84464)
const h=r(81283)
function validateFunctionCode(e){if(isSchemaObj(e)){checkKeywords(e)
if(schemaCxtHasRules(e)){topSchemaObjCode(e)
return}}validateFunction(e,()=>(0,n.topBoolOrEmptySchema)(e))}t.validateFunctionCode=validateFunctionCode
function validateFunction({gen:e,validateName:t,schema:r,schemaEnv:n,opts:s},a){if(s.code.es5){e.func(t,(0,u._)`${l.default.data}, ${l.default.valCxt}`,n.$async,()=>{e.code((0,u._)`"use strict"; ${funcSourceUrl(r,s)}`)
destructureValCxtES5(e,s)
e.code(a)})}else{e.func(t,(0,u._)`${l.default.data}, ${destructureValCxt(s)}`,n.$async,()=>e.code(funcSourceUrl(r,s)).code(a))}}function destructureValCxt(e){return(0,u._)`{${l.default.instancePath}="", ${l.default.parentData}, ${l.default.parentDataProperty}, ${l.default.rootData}=${l.default.data}${e.dynamicRef?(0,u._)`, ${l.default.dynamicAnchors}={}`:u.nil}}={}`}function destructureValCxtES5(e,t){e.if(l.default.valCxt,()=>{e.var(l.default.instancePath,(0,u._)`${l.default.valCxt}.${l.default.instancePath}`)
e.var(l.default.parentData,(0,u._)`${l.default.valCxt}.${l.default.parentData}`)
e.var(l.default.parentDataProperty,(0,u._)`${l.default.valCxt}.${l.default.parentDataProperty}`)
e.var(l.default.rootData,(0,u._)`${l.default.valCxt}.${l.default.rootData}`)
if(t.dynamicRef)e.var(l.default.dynamicAnchors,(0,u._)`${l.default.valCxt}.${l.default.dynamicAnchors}`)},()=>{e.var(l.default.instancePath,(0,u._)`""`)
e.var(l.default.parentData,(0,u._)`undefined`)
e.var(l.default.parentDataProperty,(0,u._)`undefined`)
e.var(l.default.rootData,l.default.data)
if(t.dynamicRef)e.var(l.default.dynamicAnchors,(0,u._)`{}`)})}function topSchemaObjCode(e){const{schema:t,opts:r,gen:n}=e
validateFunction(e,()=>{if(r.$comment&&t.$comment)commentKeyword(e)
checkNoDefault(e)
n.let(l.default.vErrors,null)
n.let(l.default.errors,0)
if(r.unevaluated)resetEvaluated(e)
typeAndKeywords(e)
returnResults(e)})
return}function resetEvaluated(e){const{gen:t,validateName:r}=e
e.evaluated=t.const("evaluated",(0,u._)`${r}.evaluated`)
t.if((0,u._)`${e.evaluated}.dynamicProps`,()=>t.assign((0,u._)`${e.evaluated}.props`,(0,u._)`undefined`))
t.if((0,u._)`${e.evaluated}.dynamicItems`,()=>t.assign((0,u._)`${e.evaluated}.items`,(0,u._)`undefined`))}function funcSourceUrl(e,t){const r=typeof e=="object"&&e[t.schemaId]
return r&&(t.code.source||t.code.process)?(0,u._)`/*# sourceURL=${r} */`:u.nil}function subschemaCode(e,t){if(isSchemaObj(e)){checkKeywords(e)
if(schemaCxtHasRules(e)){subSchemaObjCode(e,t)
return}}(0,n.boolOrEmptySchema)(e,t)}function schemaCxtHasRules({schema:e,self:t}){if(typeof e=="boolean")return!e
for(const r in e)if(t.RULES.all[r])return true
return false}function isSchemaObj(e){return typeof e.schema!="boolean"}function subSchemaObjCode(e,t){const{schema:r,gen:n,opts:s}=e
if(s.$comment&&r.$comment)commentKeyword(e)
updateContext(e)
checkAsyncSchema(e)
const a=n.const("_errs",l.default.errors)
typeAndKeywords(e,a)
n.var(t,(0,u._)`${a} === ${l.default.errors}`)}function checkKeywords(e){(0,m.checkUnknownRules)(e)
checkRefsAndKeywords(e)}function typeAndKeywords(e,t){if(e.opts.jtd)return schemaKeywords(e,[],false,t)
const r=(0,s.getSchemaTypes)(e.schema)
const n=(0,s.coerceAndCheckDataType)(e,r)
schemaKeywords(e,r,!n,t)}function checkRefsAndKeywords(e){const{schema:t,errSchemaPath:r,opts:n,self:s}=e
if(t.$ref&&n.ignoreKeywordsWithRef&&(0,m.schemaHasRulesButRef)(t,s.RULES)){s.logger.warn(`$ref: keywords ignored in schema at path "${r}"`)}}function checkNoDefault(e){const{schema:t,opts:r}=e
if(t.default!==undefined&&r.useDefaults&&r.strictSchema){(0,m.checkStrictMode)(e,"default is ignored in the schema root")}}function updateContext(e){const t=e.schema[e.opts.schemaId]
if(t)e.baseId=(0,f.resolveUrl)(e.opts.uriResolver,e.baseId,t)}function checkAsyncSchema(e){if(e.schema.$async&&!e.schemaEnv.$async)throw new Error("async schema in sync schema")}function commentKeyword({gen:e,schemaEnv:t,schema:r,errSchemaPath:n,opts:s}){const a=r.$comment
if(s.$comment===true){e.code((0,u._)`${l.default.self}.logger.log(${a})`)}else if(typeof s.$comment=="function"){const r=(0,u.str)`${n}/$comment`
const s=e.scopeValue("root",{ref:t.root})
e.code((0,u._)`${l.default.self}.opts.$comment(${a}, ${r}, ${s}.schema)`)}}function returnResults(e){const{gen:t,schemaEnv:r,validateName:n,ValidationError:s,opts:a}=e
if(r.$async){t.if((0,u._)`${l.default.errors} === 0`,()=>t.return(l.default.data),()=>t.throw((0,u._)`new ${s}(${l.default.vErrors})`))}else{t.assign((0,u._)`${n}.errors`,l.default.vErrors)
if(a.unevaluated)assignEvaluated(e)
t.return((0,u._)`${l.default.errors} === 0`)}}function assignEvaluated({gen:e,evaluated:t,props:r,items:n}){if(r instanceof u.Name)e.assign((0,u._)`${t}.props`,r)
if(n instanceof u.Name)e.assign((0,u._)`${t}.items`,n)}function schemaKeywords(e,t,r,n){const{gen:s,schema:i,data:c,allErrors:d,opts:f,self:h}=e
const{RULES:p}=h
if(i.$ref&&(f.ignoreKeywordsWithRef||!(0,m.schemaHasRulesButRef)(i,p))){s.block(()=>keywordCode(e,"$ref",p.all.$ref.definition))
return}if(!f.jtd)checkStrictTypes(e,t)
s.block(()=>{for(const e of p.rules)groupKeywords(e)
groupKeywords(p.post)})
function groupKeywords(m){if(!(0,a.shouldUseGroup)(i,m))return
if(m.type){s.if((0,o.checkDataType)(m.type,c,f.strictNumbers))
iterateKeywords(e,m)
if(t.length===1&&t[0]===m.type&&r){s.else();(0,o.reportTypeError)(e)}s.endIf()}else{iterateKeywords(e,m)}if(!d)s.if((0,u._)`${l.default.errors} === ${n||0}`)}}function iterateKeywords(e,t){const{gen:r,schema:n,opts:{useDefaults:s}}=e
if(s)(0,i.assignDefaults)(e,t.type)
r.block(()=>{for(const r of t.rules){if((0,a.shouldUseRule)(n,r)){keywordCode(e,r.keyword,r.definition,t.type)}}})}function checkStrictTypes(e,t){if(e.schemaEnv.meta||!e.opts.strictTypes)return
checkContextTypes(e,t)
if(!e.opts.allowUnionTypes)checkMultipleTypes(e,t)
checkKeywordTypes(e,e.dataTypes)}function checkContextTypes(e,t){if(!t.length)return
if(!e.dataTypes.length){e.dataTypes=t
return}t.forEach(t=>{if(!includesType(e.dataTypes,t)){strictTypesError(e,`type "${t}" not allowed by context "${e.dataTypes.join(",")}"`)}})
narrowSchemaTypes(e,t)}function checkMultipleTypes(e,t){if(t.length>1&&!(t.length===2&&t.includes("null"))){strictTypesError(e,"use allowUnionTypes to allow union type keyword")}}function checkKeywordTypes(e,t){const r=e.self.RULES.all
for(const n in r){const s=r[n]
if(typeof s=="object"&&(0,a.shouldUseRule)(e.schema,s)){const{type:r}=s.definition
if(r.length&&!r.some(e=>hasApplicableType(t,e))){strictTypesError(e,`missing type "${r.join(",")}" for keyword "${n}"`)}}}}function hasApplicableType(e,t){return e.includes(t)||t==="number"&&e.includes("integer")}function includesType(e,t){return e.includes(t)||t==="integer"&&e.includes("number")}function narrowSchemaTypes(e,t){const r=[]
for(const n of e.dataTypes){if(includesType(t,n))r.push(n)
else if(t.includes("integer")&&n==="number")r.push("integer")}e.dataTypes=r}function strictTypesError(e,t){const r=e.schemaEnv.baseId+e.errSchemaPath
t+=` at "${r}" (strictTypes)`;(0,m.checkStrictMode)(e,t,e.opts.strictTypes)}class KeywordCxt{constructor(e,t,r){(0,c.validateKeywordUsage)(e,t,r)
this.gen=e.gen
this.allErrors=e.allErrors
this.keyword=r
this.data=e.data
this.schema=e.schema[r]
this.$data=t.$data&&e.opts.$data&&this.schema&&this.schema.$data
this.schemaValue=(0,m.schemaRefOrVal)(e,this.schema,r,this.$data)
this.schemaType=t.schemaType
this.parentSchema=e.schema
this.params={}
this.it=e
this.def=t
if(this.$data){this.schemaCode=e.gen.const("vSchema",getData(this.$data,e))}else{this.schemaCode=this.schemaValue
if(!(0,c.validSchemaType)(this.schema,t.schemaType,t.allowUndefined)){throw new Error(`${r} value must be ${JSON.stringify(t.schemaType)}`)}}if("code"in t?t.trackErrors:t.errors!==false){this.errsCount=e.gen.const("_errs",l.default.errors)}}result(e,t,r){this.failResult((0,u.not)(e),t,r)}failResult(e,t,r){this.gen.if(e)
if(r)r()
else this.error()
if(t){this.gen.else()
t()
if(this.allErrors)this.gen.endIf()}else{if(this.allErrors)this.gen.endIf()
else this.gen.else()}}pass(e,t){this.failResult((0,u.not)(e),undefined,t)}fail(e){if(e===undefined){this.error()
if(!this.allErrors)this.gen.if(false)
return}this.gen.if(e)
this.error()
if(this.allErrors)this.gen.endIf()
else this.gen.else()}fail$data(e){if(!this.$data)return this.fail(e)
const{schemaCode:t}=this
this.fail((0,u._)`${t} !== undefined && (${(0,u.or)(this.invalid$data(),e)})`)}error(e,t,r){if(t){this.setParams(t)
this._error(e,r)
this.setParams({})
return}this._error(e,r)}_error(e,t){(e?h.reportExtraError:h.reportError)(this,this.def.error,t)}$dataError(){(0,h.reportError)(this,this.def.$dataError||h.keyword$DataError)}reset(){if(this.errsCount===undefined)throw new Error('add "trackErrors" to keyword definition');(0,h.resetErrorsCount)(this.gen,this.errsCount)}ok(e){if(!this.allErrors)this.gen.if(e)}setParams(e,t){if(t)Object.assign(this.params,e)
else this.params=e}block$data(e,t,r=u.nil){this.gen.block(()=>{this.check$data(e,r)
t()})}check$data(e=u.nil,t=u.nil){if(!this.$data)return
const{gen:r,schemaCode:n,schemaType:s,def:a}=this
r.if((0,u.or)((0,u._)`${n} === undefined`,t))
if(e!==u.nil)r.assign(e,true)
if(s.length||a.validateSchema){r.elseIf(this.invalid$data())
this.$dataError()
if(e!==u.nil)r.assign(e,false)}r.else()}invalid$data(){const{gen:e,schemaCode:t,schemaType:r,def:n,it:s}=this
return(0,u.or)(wrong$DataType(),invalid$DataSchema())
function wrong$DataType(){if(r.length){if(!(t instanceof u.Name))throw new Error("ajv implementation error")
const e=Array.isArray(r)?r:[r]
return(0,u._)`${(0,o.checkDataTypes)(e,t,s.opts.strictNumbers,o.DataType.Wrong)}`}return u.nil}function invalid$DataSchema(){if(n.validateSchema){const r=e.scopeValue("validate$data",{ref:n.validateSchema})
return(0,u._)`!${r}(${t})`}return u.nil}}subschema(e,t){const r=(0,d.getSubschema)(this.it,e);(0,d.extendSubschemaData)(r,this.it,e);(0,d.extendSubschemaMode)(r,e)
const n={...this.it,...r,items:undefined,props:undefined}
subschemaCode(n,t)
return n}mergeEvaluated(e,t){const{it:r,gen:n}=this
if(!r.opts.unevaluated)return
if(r.props!==true&&e.props!==undefined){r.props=m.mergeEvaluated.props(n,e.props,r.props,t)}if(r.items!==true&&e.items!==undefined){r.items=m.mergeEvaluated.items(n,e.items,r.items,t)}}mergeValidEvaluated(e,t){const{it:r,gen:n}=this
if(r.opts.unevaluated&&(r.props!==true||r.items!==true)){n.if(t,()=>this.mergeEvaluated(e,u.Name))
return true}}}t.KeywordCxt=KeywordCxt
function keywordCode(e,t,r,n){const s=new KeywordCxt(e,r,t)
if("code"in r){r.code(s,n)}else if(s.$data&&r.validate){(0,c.funcKeywordCode)(s,r)}else if("macro"in r){(0,c.macroKeywordCode)(s,r)}else if(r.compile||r.validate){(0,c.funcKeywordCode)(s,r)}}const p=/^\/(?:[^~]|~0|~1)*$/
const y=/^([0-9]+)(#|\/(?:[^~]|~0|~1)*)?$/
function getData(e,{dataLevel:t,dataNames:r,dataPathArr:n}){let s
let a
if(e==="")return l.default.rootData
if(e[0]==="/"){if(!p.test(e))throw new Error(`Invalid JSON-pointer: ${e}`)
s=e
a=l.default.rootData}else{const o=y.exec(e)
if(!o)throw new Error(`Invalid JSON-pointer: ${e}`)
const i=+o[1]
s=o[2]
if(s==="#"){if(i>=t)throw new Error(errorMsg("property/index",i))
return n[t-i]}if(i>t)throw new Error(errorMsg("data",i))
a=r[t-i]
if(!s)return a}let o=a
const i=s.split("/")
for(const e of i){if(e){a=(0,u._)`${a}${(0,u.getProperty)((0,m.unescapeJsonPointer)(e))}`
o=(0,u._)`${o} && ${a}`}}return o
function errorMsg(e,r){return`Cannot access ${e} ${r} levels up, current level is ${t}`}}t.getData=getData}),
88778:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(87881)
const s=r(28484)
const a=r(84464)
const o=r(42431)
const i={keyword:"properties",type:"object",schemaType:"object",code(e){const{gen:t,schema:r,parentSchema:i,data:c,it:d}=e
if(d.opts.removeAdditional==="all"&&i.additionalProperties===undefined){o.default.code(new n.KeywordCxt(d,o.default,"additionalProperties"))}const u=(0,s.allSchemaProperties)(r)
for(const e of u){d.definedProperties.add(e)}if(d.opts.unevaluated&&u.length&&d.props!==true){d.props=a.mergeEvaluated.props(t,(0,a.toHash)(u),d.props)}const l=u.filter(e=>!(0,a.alwaysValidSchema)(d,r[e]))
if(l.length===0)return
const f=t.name("valid")
for(const r of l){if(hasDefault(r)){applyPropertySchema(r)}else{t.if((0,s.propertyInData)(t,c,r,d.opts.ownProperties))
applyPropertySchema(r)
if(!d.allErrors)t.else().var(f,true)
t.endIf()}e.it.definedProperties.add(r)
e.ok(f)}function hasDefault(e){return d.opts.useDefaults&&!d.compositeRule&&r[e].default!==undefined}function applyPropertySchema(t){e.subschema({keyword:"properties",schemaProp:t,dataProp:t},f)}}}
t["default"]=i}),
89380:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(28484)
const s={keyword:"anyOf",schemaType:"array",trackErrors:true,code:n.validateUnion,error:{message:"must match a schema in anyOf"}}
t["default"]=s}),
90630:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(81436)
const s={data:new n.Name("data"),valCxt:new n.Name("valCxt"),instancePath:new n.Name("instancePath"),parentData:new n.Name("parentData"),parentDataProperty:new n.Name("parentDataProperty"),rootData:new n.Name("rootData"),dynamicAnchors:new n.Name("dynamicAnchors"),vErrors:new n.Name("vErrors"),errors:new n.Name("errors"),this:new n.Name("this"),self:new n.Name("self"),scope:new n.Name("scope"),json:new n.Name("json"),jsonPos:new n.Name("jsonPos"),jsonLen:new n.Name("jsonLen"),jsonPart:new n.Name("jsonPart")}
t["default"]=s}),
92996:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
t.callRef=t.getValidate=void 0
const n=r(53162)
const s=r(28484)
const a=r(81436)
const o=r(90630)
const i=r(2718)
const c=r(84464)
const d={keyword:"$ref",schemaType:"string",code(e){const{gen:t,schema:r,it:s}=e
const{baseId:o,schemaEnv:c,validateName:d,opts:u,self:l}=s
const{root:f}=c
if((r==="#"||r==="#/")&&o===f.baseId)return callRootRef()
const m=i.resolveRef.call(l,f,o,r)
if(m===undefined)throw new n.default(s.opts.uriResolver,o,r)
if(m instanceof i.SchemaEnv)return callValidate(m)
return inlineRefSchema(m)
function callRootRef(){if(c===f)return callRef(e,d,c,c.$async)
const r=t.scopeValue("root",{ref:f})
return callRef(e,(0,a._)`${r}.validate`,f,f.$async)}function callValidate(t){const r=getValidate(e,t)
callRef(e,r,t,t.$async)}function inlineRefSchema(n){const s=t.scopeValue("schema",u.code.source===true?{ref:n,code:(0,a.stringify)(n)}:{ref:n})
const o=t.name("valid")
const i=e.subschema({schema:n,dataTypes:[],schemaPath:a.nil,topSchemaRef:s,errSchemaPath:r},o)
e.mergeEvaluated(i)
e.ok(o)}}}
function getValidate(e,t){const{gen:r}=e
return t.validate?r.scopeValue("validate",{ref:t.validate}):(0,a._)`${r.scopeValue("wrapper",{ref:t})}.validate`}t.getValidate=getValidate
function callRef(e,t,r,n){const{gen:i,it:d}=e
const{allErrors:u,schemaEnv:l,opts:f}=d
const m=f.passContext?o.default.this:a.nil
if(n)callAsyncRef()
else callSyncRef()
function callAsyncRef(){if(!l.$async)throw new Error("async schema referenced by sync schema")
const r=i.let("valid")
i.try(()=>{i.code((0,a._)`await ${(0,s.callValidateCode)(e,t,m)}`)
addEvaluatedFrom(t)
if(!u)i.assign(r,true)},e=>{i.if((0,a._)`!(${e} instanceof ${d.ValidationError})`,()=>i.throw(e))
addErrorsFrom(e)
if(!u)i.assign(r,false)})
e.ok(r)}function callSyncRef(){e.result((0,s.callValidateCode)(e,t,m),()=>addEvaluatedFrom(t),()=>addErrorsFrom(t))}function addErrorsFrom(e){const t=(0,a._)`${e}.errors`
i.assign(o.default.vErrors,(0,a._)`${o.default.vErrors} === null ? ${t} : ${o.default.vErrors}.concat(${t})`)
i.assign(o.default.errors,(0,a._)`${o.default.vErrors}.length`)}function addEvaluatedFrom(e){var t
if(!d.opts.unevaluated)return
const n=(t=r===null||r===void 0?void 0:r.validate)===null||t===void 0?void 0:t.evaluated
if(d.props!==true){if(n&&!n.dynamicProps){if(n.props!==undefined){d.props=c.mergeEvaluated.props(i,n.props,d.props)}}else{const t=i.var("props",(0,a._)`${e}.evaluated.props`)
d.props=c.mergeEvaluated.props(i,t,d.props,a.Name)}}if(d.items!==true){if(n&&!n.dynamicItems){if(n.items!==undefined){d.items=c.mergeEvaluated.items(i,n.items,d.items)}}else{const t=i.var("items",(0,a._)`${e}.evaluated.items`)
d.items=c.mergeEvaluated.items(i,t,d.items,a.Name)}}}}t.callRef=callRef
t["default"]=d}),
93200:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(81436)
const s=r(84464)
const a=r(24951)
const o={message:"must be equal to one of the allowed values",params:({schemaCode:e})=>(0,n._)`{allowedValues: ${e}}`}
const i={keyword:"enum",schemaType:"array",$data:true,error:o,code(e){const{gen:t,data:r,$data:o,schema:i,schemaCode:c,it:d}=e
if(!o&&i.length===0)throw new Error("enum must have non-empty array")
const u=i.length>=d.opts.loopEnum
let l
const getEql=()=>l!==null&&l!==void 0?l:l=(0,s.useFunc)(t,a.default)
let f
if(u||o){f=t.let("valid")
e.block$data(f,loopEnum)}else{if(!Array.isArray(i))throw new Error("ajv implementation error")
const e=t.const("vSchema",c)
f=(0,n.or)(...i.map((t,r)=>equalCode(e,r)))}e.pass(f)
function loopEnum(){t.assign(f,false)
t.forOf("v",c,e=>t.if((0,n._)`${getEql()}(${r}, ${e})`,()=>t.assign(f,true).break()))}function equalCode(e,t){const s=i[t]
return typeof s==="object"&&s!==null?(0,n._)`${getEql()}(${r}, ${e}[${t}])`:(0,n._)`${r} === ${s}`}}}
t["default"]=i}),
93995:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(61678)
const s=r(57216)
const a=r(99547)
const o=r(28226)
const i=r(80518)
const c=r(4588)
const d=r(15707)
const u=r(97082)
const l=["/properties"]
function addMetaSchema2020(e){[n,s,a,o,i,with$data(this,c),d,with$data(this,u)].forEach(e=>this.addMetaSchema(e,undefined,false))
return this
function with$data(t,r){return e?t.$dataMetaSchema(r,l):r}}t["default"]=addMetaSchema2020}),
94504:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(28484)
const s=r(81436)
const a=r(84464)
const o={message:({params:{missingProperty:e}})=>(0,s.str)`must have required property '${e}'`,params:({params:{missingProperty:e}})=>(0,s._)`{missingProperty: ${e}}`}
const i={keyword:"required",type:"object",schemaType:"array",$data:true,error:o,code(e){const{gen:t,schema:r,schemaCode:o,data:i,$data:c,it:d}=e
const{opts:u}=d
if(!c&&r.length===0)return
const l=r.length>=u.loopRequired
if(d.allErrors)allErrorsMode()
else exitOnErrorMode()
if(u.strictRequired){const t=e.parentSchema.properties
const{definedProperties:n}=e.it
for(const e of r){if((t===null||t===void 0?void 0:t[e])===undefined&&!n.has(e)){const t=d.schemaEnv.baseId+d.errSchemaPath
const r=`required property "${e}" is not defined at "${t}" (strictRequired)`;(0,a.checkStrictMode)(d,r,d.opts.strictRequired)}}}function allErrorsMode(){if(l||c){e.block$data(s.nil,loopAllRequired)}else{for(const t of r){(0,n.checkReportMissingProp)(e,t)}}}function exitOnErrorMode(){const s=t.let("missing")
if(l||c){const r=t.let("valid",true)
e.block$data(r,()=>loopUntilMissing(s,r))
e.ok(r)}else{t.if((0,n.checkMissingProp)(e,r,s));(0,n.reportMissingProp)(e,s)
t.else()}}function loopAllRequired(){t.forOf("prop",o,r=>{e.setParams({missingProperty:r})
t.if((0,n.noPropertyInData)(t,i,r,u.ownProperties),()=>e.error())})}function loopUntilMissing(r,a){e.setParams({missingProperty:r})
t.forOf(r,o,()=>{t.assign(a,(0,n.propertyInData)(t,i,r,u.ownProperties))
t.if((0,s.not)(a),()=>{e.error()
t.break()})},s.nil)}}}
t["default"]=i}),
95826:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
t.validateSchemaDeps=t.validatePropertyDeps=t.error=void 0
const n=r(81436)
const s=r(84464)
const a=r(28484)
t.error={message:({params:{property:e,depsCount:t,deps:r}})=>{const s=t===1?"property":"properties"
return(0,n.str)`must have ${s} ${r} when property ${e} is present`},params:({params:{property:e,depsCount:t,deps:r,missingProperty:s}})=>(0,n._)`{property: ${e},
    missingProperty: ${s},
    depsCount: ${t},
    deps: ${r}}`}
const o={keyword:"dependencies",type:"object",schemaType:"object",error:t.error,code(e){const[t,r]=splitDependencies(e)
validatePropertyDeps(e,t)
validateSchemaDeps(e,r)}}
function splitDependencies({schema:e}){const t={}
const r={}
for(const n in e){if(n==="__proto__")continue
const s=Array.isArray(e[n])?t:r
s[n]=e[n]}return[t,r]}function validatePropertyDeps(e,t=e.schema){const{gen:r,data:s,it:o}=e
if(Object.keys(t).length===0)return
const i=r.let("missing")
for(const c in t){const d=t[c]
if(d.length===0)continue
const u=(0,a.propertyInData)(r,s,c,o.opts.ownProperties)
e.setParams({property:c,depsCount:d.length,deps:d.join(", ")})
if(o.allErrors){r.if(u,()=>{for(const t of d){(0,a.checkReportMissingProp)(e,t)}})}else{r.if((0,n._)`${u} && (${(0,a.checkMissingProp)(e,d,i)})`);(0,a.reportMissingProp)(e,i)
r.else()}}}t.validatePropertyDeps=validatePropertyDeps
function validateSchemaDeps(e,t=e.schema){const{gen:r,data:n,keyword:o,it:i}=e
const c=r.name("valid")
for(const d in t){if((0,s.alwaysValidSchema)(i,t[d]))continue
r.if((0,a.propertyInData)(r,n,d,i.opts.ownProperties),()=>{const t=e.subschema({keyword:o,schemaProp:d},c)
e.mergeValidEvaluated(t,c)},()=>r.var(c,true))
e.ok(c)}}t.validateSchemaDeps=validateSchemaDeps
t["default"]=o}),
96023:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(28484)
const s=r(84464)
const a=r(81436)
const o={message:({schemaCode:e})=>(0,a.str)`must match pattern "${e}"`,params:({schemaCode:e})=>(0,a._)`{pattern: ${e}}`}
const i={keyword:"pattern",type:"string",schemaType:"string",$data:true,error:o,code(e){const{gen:t,data:r,$data:o,schema:i,schemaCode:c,it:d}=e
const u=d.opts.unicodeRegExp?"u":""
if(o){const{regExp:n}=d.opts.code
const o=n.code==="new RegExp"?(0,a._)`new RegExp`:(0,s.useFunc)(t,n)
const i=t.let("valid")
t.try(()=>t.assign(i,(0,a._)`${o}(${c}, ${u}).test(${r})`),()=>t.assign(i,false))
e.fail$data((0,a._)`!${i}`)}else{const t=(0,n.usePattern)(e,i)
e.fail$data((0,a._)`!${t}.test(${r})`)}}}
t["default"]=i}),
97082:(function(e){e.exports=JSON.parse('{"$schema":"https://json-schema.org/draft/2020-12/schema","$id":"https://json-schema.org/draft/2020-12/meta/validation","$vocabulary":{"https://json-schema.org/draft/2020-12/vocab/validation":true},"$dynamicAnchor":"meta","title":"Validation vocabulary meta-schema","type":["object","boolean"],"properties":{"type":{"anyOf":[{"$ref":"#/$defs/simpleTypes"},{"type":"array","items":{"$ref":"#/$defs/simpleTypes"},"minItems":1,"uniqueItems":true}]},"const":true,"enum":{"type":"array","items":true},"multipleOf":{"type":"number","exclusiveMinimum":0},"maximum":{"type":"number"},"exclusiveMaximum":{"type":"number"},"minimum":{"type":"number"},"exclusiveMinimum":{"type":"number"},"maxLength":{"$ref":"#/$defs/nonNegativeInteger"},"minLength":{"$ref":"#/$defs/nonNegativeIntegerDefault0"},"pattern":{"type":"string","format":"regex"},"maxItems":{"$ref":"#/$defs/nonNegativeInteger"},"minItems":{"$ref":"#/$defs/nonNegativeIntegerDefault0"},"uniqueItems":{"type":"boolean","default":false},"maxContains":{"$ref":"#/$defs/nonNegativeInteger"},"minContains":{"$ref":"#/$defs/nonNegativeInteger","default":1},"maxProperties":{"$ref":"#/$defs/nonNegativeInteger"},"minProperties":{"$ref":"#/$defs/nonNegativeIntegerDefault0"},"required":{"$ref":"#/$defs/stringArray"},"dependentRequired":{"type":"object","additionalProperties":{"$ref":"#/$defs/stringArray"}}},"$defs":{"nonNegativeInteger":{"type":"integer","minimum":0},"nonNegativeIntegerDefault0":{"$ref":"#/$defs/nonNegativeInteger","default":0},"simpleTypes":{"enum":["array","boolean","integer","null","number","object","string"]},"stringArray":{"type":"array","items":{"type":"string"},"uniqueItems":true,"default":[]}}}')}),
97397:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(69872)
const s=r(92996)
const a=["$schema","$id","$defs","$vocabulary",{keyword:"$comment"},"definitions",n.default,s.default]
t["default"]=a}),
98026:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
const n=r(81436)
const s=r(84464)
const a=r(24951)
const o={message:"must be equal to constant",params:({schemaCode:e})=>(0,n._)`{allowedValue: ${e}}`}
const i={keyword:"const",$data:true,error:o,code(e){const{gen:t,data:r,$data:o,schemaCode:i,schema:c}=e
if(o||c&&typeof c=="object"){e.fail$data((0,n._)`!${(0,s.useFunc)(t,a.default)}(${r}, ${i})`)}else{e.fail((0,n._)`${c} !== ${r}`)}}}
t["default"]=i}),
99547:(function(e){e.exports=JSON.parse('{"$schema":"https://json-schema.org/draft/2020-12/schema","$id":"https://json-schema.org/draft/2020-12/meta/unevaluated","$vocabulary":{"https://json-schema.org/draft/2020-12/vocab/unevaluated":true},"$dynamicAnchor":"meta","title":"Unevaluated applicator vocabulary meta-schema","type":["object","boolean"],"properties":{"unevaluatedItems":{"$dynamicRef":"#meta"},"unevaluatedProperties":{"$dynamicRef":"#meta"}}}')})}
