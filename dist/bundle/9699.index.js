"use strict";Object.assign(exports,{"id":9699,"ids":[9699]});exports.modules={
184:(function(e,t,n){n.d(t,{Z:()=>r,k:()=>parseAwsName})
var s=n(2389)
const r=/^[a-z]{2,4}(?:-[a-z]+)+-\d+$/
const i=/^[\w/+=.@-]{1,512}$/
const o=/^arn:aws[a-z-]*:secretsmanager:([^:]+):\d{12}:secret:[\w/+=.@-]{1,519}$/
const a="Write NAME or arn:aws:secretsmanager:REGION:ACCOUNT:secret:NAME-SUFFIX."
function parseAwsName(e){const t=e.indexOf("?")
const n=t<0?e:e.slice(0,t)
if(n==="")throw(0,s.nQ)("the path is empty",a)
const c=o.exec(n)?.[1]
if(n.startsWith("arn:")){if(!c||!r.test(c))throw(0,s.nQ)("this is not the ARN of a secret",a)}else if(!i.test(n)){throw(0,s.nQ)(`"${n}" is not a secret's name`,"A name has letters, digits and /_+=.@- only.")}return{id:n,region:c,...t>=0&&parseVersion(e.slice(t+1))}}function parseVersion(e){const t={}
for(const n of e.split("&")){const[,e,r]=/^(stage|version)=(\S{1,256})$/.exec(n)??[]
if(!e||!r||e in t){throw(0,s.nQ)(`"${n}" does not choose a version`,'After "?", write stage=LABEL, version=ID, or both once, joined by "&".')}t[e]=r}if(t.version&&!/^.{32,64}$/.test(t.version)){throw(0,s.nQ)(`"${t.version}" is not a version id`,"An id has 32 to 64 characters. For a label, write stage=LABEL.")}return t}}),
311:(function(e,t,n){n.d(t,{x:()=>s})
const s="1.0.0"}),
916:(function(e,t,n){n.d(t,{I4:()=>styled,XX:()=>render,tJ:()=>inert,uz:()=>splitLines})
const s={bold:"1",dim:"2",red:"31",green:"32",yellow:"33",cyan:"36",alarm:"1;31"}
function styled(e,t){return{style:e,text:t}}function splitLines(e){return e.split(/\r\n|[\r\n]/)}const r=/[\x00-\x08\x0a-\x1f\x7f-\x9f\u200b\u2028-\u202e\u2060-\u2069\ufeff]/g
function inert(e){return e.replace(r,e=>e==="\n"?"\\n":e==="\r"?"\\r":`\\u${e.charCodeAt(0).toString(16).padStart(4,"0")}`).replace(/#\p{Cf}*#\p{Cf}*\[/gu,"##\\[")}function render(e,t){let n=""
if(!t){for(const t of e)n+=typeof t==="string"?t:t.text
n=inert(n)}else{for(const t of e){n+=typeof t==="string"?inert(t):`\x1b[${s[t.style]}m${inert(t.text)}\x1b[0m`}n=n.replaceAll("##[","##\\[")}return/^[\s\p{Cf}]*:/u.test(n)?`|${n}`:n}}),
1232:(function(e,t,n){n.d(t,{Y:()=>ResultRedactor})
var s=n(89207)
var r=n(47228)
class ResultRedactor{redactor
constructor(e){this.redactor=e}text=e=>this.redactor.text(e)
run=e=>seal({verdict:e.verdict,version:e.version,durationMs:e.durationMs,problems:e.problems.map(this.problem),warnings:e.warnings.map(this.problem),flows:e.flows.map(this.flow),shard:e.shard,checked:e.checked&&{files:e.checked.files,flows:e.checked.flows,references:e.checked.references.map(({source:e,place:t})=>({source:this.text(e),place:this.place(t)}))},coverage:e.coverage&&{document:this.text(e.coverage.document),operations:e.coverage.operations.map(({method:e,path:t,calls:n})=>({method:e,path:this.text(t),calls:n})),unmatched:[...new Set(e.coverage.unmatched.map(this.text))]},load:e.load&&this.load(e.load)})
flow=e=>seal({id:e.id,name:this.text(e.name),place:this.place(e.place),status:e.status,startedAt:e.startedAt,durationMs:e.durationMs,problems:e.problems.map(this.problem),warnings:e.warnings.map(this.problem),skipReason:e.skipReason&&this.text(e.skipReason),steps:e.steps.map(this.step),stepsNotKept:e.stepsNotKept,graph:e.graph&&{nodes:e.graph.nodes.map(({id:e,name:t,kind:n})=>({id:e,name:this.text(t),kind:n})),edges:e.graph.edges},outputs:e.outputs&&this.redactor.value(e.outputs)})
step=e=>seal({nodeId:e.nodeId,executionId:e.executionId,name:this.text(e.name),kind:e.kind,state:e.state,place:e.place&&this.place(e.place),startMs:e.startMs,durationMs:e.durationMs,problem:e.problem&&this.problem(e.problem),skipReason:e.skipReason&&this.text(e.skipReason),tolerated:e.tolerated,iteration:e.iteration,callers:e.callers?.map(this.text),output:e.output===undefined?undefined:this.redactor.value(e.output),printed:e.printed&&this.redactor.value(e.printed),exchange:e.exchange&&this.exchange(e.exchange),assertions:e.assertions.map(this.assertion),warnings:e.warnings.map(this.problem),reads:e.reads.map(this.reading),attempts:e.attempts})
problem=e=>seal({kind:e.kind,message:this.text(e.message),hint:e.hint&&this.text(e.hint),place:e.place&&this.place(e.place),excerpt:e.excerpt&&this.excerpt(e.excerpt)})
assertion=e=>({expression:this.text(e.expression),passed:e.passed,place:e.place&&this.place(e.place),excerpt:e.excerpt&&this.excerpt(e.excerpt),operands:e.operands?.map(this.reading),comparison:e.comparison&&{operator:e.comparison.operator,expected:this.redactor.value(e.comparison.expected),actual:this.redactor.value(e.comparison.actual)},error:e.error&&this.text(e.error),hint:e.hint&&this.text(e.hint)})
reading=({source:e,value:t})=>({source:this.text(e),value:this.redactor.value(t)})
header=([e,t])=>[this.text(e),this.text(t)]
place({file:e,line:t,column:n}){return{file:e,line:t,column:n}}excerpt({text:e,start:t,end:n}){const moved=t=>this.redactor.text(e,t).length
return{text:this.text(e),start:moved(t),end:moved(n)}}exchange({method:e,url:t,status:n,bytes:s,timings:r,request:i,response:o,replay:a}){return{method:this.text(e),url:this.text(t),status:n,bytes:s,timings:r,request:i&&{headers:i.headers.map(this.header),body:i.body===undefined?undefined:this.redactor.value(i.body),followsRedirects:i.followsRedirects},response:o&&{headers:o.headers.map(this.header),body:this.redactor.value(o.body)},replay:a??(i&&this.replay(t,i))}}replay(e,{headers:t,body:n}){const i=new Map
const pieces=e=>{const t=[]
let n=0
for(const{start:s,end:r,tag:o}of this.redactor.find(e)){const a=e.slice(s,r)
const c=i.get(a)??i.size+1
i.set(a,c)
t.push(e.slice(n,s),{id:c,label:this.text(o.label),verbatim:o.verbatim})
n=r}return[...t,e.slice(n)].filter(e=>e!=="")}
const o=n instanceof r.GV||n instanceof Uint8Array
return{url:pieces(e),headers:t.map(([e,t])=>({name:pieces(e),value:pieces(t)})),body:n===undefined||o?undefined:pieces((0,s.fE)(n)),bodyLost:o||undefined}}load(e){const named=e=>({...e,step:this.text(e.step)})
return{scenario:e.scenario&&this.text(e.scenario),flow:this.text(e.flow),place:this.place(e.place),vus:e.vus,duration:e.duration,maxIterations:e.maxIterations,iterations:e.iterations,failedIterations:e.failedIterations,elapsed:e.elapsed,total:e.total,steps:e.steps.map(named),classes:e.classes.map(named),timeline:e.timeline,thresholds:e.thresholds.map(this.assertion),failures:e.failures.map(({step:e,count:t,problem:n})=>({step:this.text(e),count:t,problem:this.problem(n)}))}}}function seal(e){return e}}),
1506:(function(e,t,n){n.d(t,{U:()=>splitPath,f:()=>valueAt})
var s=n(47228)
function splitPath(e){return[...e.matchAll(/\[(\d+)\]|[^.[]+|\[/g)].map(([e,t])=>t?Number(t):e)}function valueAt(e,t){let n=e
for(const e of t){if(typeof e==="number")n=Array.isArray(n)?n[e]:undefined
else n=(0,s.jh)(n)?(0,s.i7)(n,e):undefined}return n}}),
2389:(function(e,t,n){n.d(t,{Mm:()=>bounded,Wh:()=>unlessAborted,nQ:()=>secretFault})
var s=n(35839)
function secretFault(e,t){return new s.vC("secret",e,{hint:t})}const r=2**31-1
async function bounded(e,t,n){e.signal.throwIfAborted()
const s=new AbortController
const cancel=()=>s.abort(e.signal.reason)
const expire=()=>s.abort(secretFault(`${t()} did not answer within ${e.session.settings.timeoutMs/1e3}s`,"Check that this machine can reach it, through a proxy if need be, or raise secret-timeout."))
const i=setTimeout(expire,Math.min(Math.max(e.deadline-performance.now(),0),r))
e.signal.addEventListener("abort",cancel)
try{return await unlessAborted(n(s.signal),s.signal)}finally{clearTimeout(i)
e.signal.removeEventListener("abort",cancel)}}function unlessAborted(e,t){return new Promise((n,s)=>{const leave=()=>s(t.reason)
if(t.aborted)leave()
t.addEventListener("abort",leave)
void e.then(n,s).finally(()=>t.removeEventListener("abort",leave))})}}),
4181:(function(e,t,n){n.d(t,{gO:()=>Ue,z6:()=>check,_3:()=>evaluate,F9:()=>evaluateCondition,_6:()=>evaluateHole,a3:()=>formatDuration,k5:()=>loadLibraries,E9:()=>parseDuration,YK:()=>parseExpression,QC:()=>parseTemplate,S5:()=>renderText,H6:()=>unknownNameHint})
var s=n(35839)
var r=n(89207)
var i=n(47228)
const o=2e7
const a=128*1024*1024
const c=1e3
const l=32
const u=32
const d=96
class Budget{steps=0
bytes=0
get hasBuilt(){return this.bytes>0}work(e){this.steps+=e
if(this.steps>o){throw new s.vC("limit",`the expression takes more than ${o/1e6} million steps`,{hint:"Filter the data first, or move the work to a js step."})}}scan(e){this.work(e/l)}text(e){this.afford(e)
this.bytes+=e}list(e){this.text((e+1)*u)}map(e){this.text((e+1)*d)}afford(e){if(this.bytes+e>a)throw tooLarge()}visit(e){this.work(1)
if(e>c){throw new s.vC("limit",`the value is nested more than ${c} levels deep`)}}}function tooLarge(){return new s.vC("limit",`the expression builds more than ${a/1024/1024} MiB of data`)}function checkWritable(e){if(typeof e!=="object"||e===null)return
const t=new Budget
const walk=(e,n)=>{t.visit(n)
t.text(typeof e==="string"||e instanceof Uint8Array?e.length+8:8)
if(typeof e==="bigint")t.text(e.toString(16).length)
if(Array.isArray(e))for(const t of e)walk(t,n+1)
else if((0,i.jh)(e)){for(const[s,r]of Object.entries(e)){t.work(4)
t.text(s.length)
walk(r,n+1)}}}
walk(e,0)}const f=400
const h=10n**BigInt(f)
function isNumeric(e){return typeof e==="number"||typeof e==="bigint"||e instanceof i.nt}function isInt(e){return typeof e==="bigint"||Number.isSafeInteger(e)}function numbers_float(e){return Number.isFinite(e)&&!Number.isInteger(e)?e:new i.nt(e)}function bare(e){return e instanceof i.nt?e.value:e}function toDouble(e){return Number(bare(e))}function whole(e){if(isInt(e))return e
return isNumeric(e)&&Number.isInteger(bare(e))?(0,i.nd)(BigInt(bare(e))):undefined}function negate(e){if(typeof e==="bigint")return-e
return isInt(e)?0-toDouble(e):numbers_float(-toDouble(e))}function bounded(e){if(e<h&&e>-h)return e
throw tooManyDigits()}function tooManyDigits(){return new s.vC("limit",`an integer has more than ${f} digits`)}function calculate(e,t,n){const r=toDouble(t)
const o=toDouble(n)
if(e==="/")return numbers_float(r/o)
if(e==="**"||e==="^")return numbers_float(r===1?1:r**o)
const a=e==="+"?r+o:e==="-"?r-o:e==="*"?r*o:r%o
if(!isInt(t)||!isInt(n))return e==="%"?undefined:numbers_float(a)
if(e==="%"&&o===0)throw new s.vC("expression","division by zero")
if(typeof t==="number"&&typeof n==="number"&&Number.isSafeInteger(a))return a+0
const c=bounded(BigInt(t))
const l=bounded(BigInt(n))
return(0,i.nd)(bounded(e==="+"?c+l:e==="-"?c-l:e==="*"?c*l:c%l))}const p=60
function typeOf(e){if(e===null)return"nil"
if(typeof e==="boolean")return"bool"
if(typeof e==="string")return"string"
if(isNumeric(e))return isInt(e)?"int":"float"
if(e instanceof i.GV)return e.typeName
return Array.isArray(e)||e instanceof Uint8Array?"array":"map"}const m={nil:"nil",bool:"a boolean",int:"an integer",array:"a list","time.Location":"a time zone"}
function aType(e){if(e instanceof Uint8Array)return"bytes"
const t=typeOf(e)
return m[t]??`a ${t.replace("time.","").toLowerCase()}`}function quoted(e){return e.length<=p&&!/[\0-\x1f]/.test(e)?`"${e}"`:"the given string"}function invalid(e,t){return new s.vC("expression",e,{hint:t})}function asBoolean(e){if(typeof e==="boolean")return e
const t=e===null?"Compare it, as in x == true, or give a default: (x ?? false).":"Compare it with something."
throw invalid(`expected true or false, but this is ${aType(e)}`,t)}function builtin(e,t,n){return{min:e,max:t,run:n}}function deriving(e,t,n){return builtin(e,t,e=>{const t=n(e)
if(typeof t==="string"||t instanceof Uint8Array)e.budget.text(t.length)
e.scope.derived(e.args,t)
return t})}const g={value:e=>e,holds:asBoolean}
class Call{name
args
predicate
scope
budget
constructor(e,t,n,s=g){this.name=e
this.args=t
this.predicate=s
this.scope=n.scope
this.budget=n.budget
this.budget.work(2)}has(e){return e<this.args.length}value(e){return this.args[e]??null}text(e,t){const n=this.has(e)?this.value(e):t
if(typeof n!=="string")throw this.wrongArgument(e,"a string")
this.budget.scan(n.length)
return n}bytes(e){const t=this.value(e)
if(!(t instanceof Uint8Array))return Buffer.from(this.text(e))
this.budget.scan(t.length)
return Buffer.from(t.buffer,t.byteOffset,t.length)}number(e){const t=this.value(e)
if(!isNumeric(t))throw this.wrongArgument(e,"a number")
return t}integer(e){const t=whole(this.value(e))
if(t===undefined)throw this.wrongArgument(e,"an integer")
return t}count(e){const t=Number(this.integer(e))
if(t<0)throw invalid(`${this.name}() needs a count that is not negative`)
return t}list(e){const t=this.value(e)
if(!Array.isArray(t))throw this.wrongArgument(e,"a list")
return t}map(e){const t=this.value(e)
if(!(0,i.jh)(t))throw this.wrongArgument(e,"a map")
return t}wrongArgument(e,t){const n=this.args.length>1?` as argument ${e+1}`:""
return this.wrong(`${t}${n}`,this.value(e))}wrong(e,t){const n=t===null?"A key that is absent gives nil. Check its spelling, or give a default with ??.":undefined
return invalid(`${this.name}() needs ${e}, not ${aType(t)}`,n)}}var w=n(32586)
const v="January February March April May June July August September October November December".split(" ")
const b="Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ")
const k=86400
function wallSeconds({year:e,month:t,day:n,hour:s,minute:r,second:i}){return midnight(e,t,n)+s*3600+r*60+i}function readClock(e,t){const n=new Date(e*1e3)
const s=n.getUTCFullYear()
return{year:s,month:n.getUTCMonth()+1,day:n.getUTCDate(),hour:n.getUTCHours(),minute:n.getUTCMinutes(),second:n.getUTCSeconds(),nanosecond:t,weekday:n.getUTCDay(),yearDay:Math.floor((e-midnight(s,1,1))/k)+1}}function midnight(e,t,n){return new Date(0).setUTCFullYear(e,t-1,n)/1e3}const $=1000000000n
const S=60n*$
const O=60n*S
const C=2n**63n-1n
const A={ns:1n,us:1000n,"\xb5s":1000n,"\u03bcs":1000n,ms:1000000n,s:$,m:S,h:O}
class Duration extends i.GV{ns
typeName="time.Duration"
constructor(e){super()
this.ns=e
if(BigInt.asIntN(64,e)!==e)throw new s.vC("expression","a duration cannot be longer than 292 years")}toText(){return formatDuration(this.ns)}toData(){return(0,i.nd)(this.ns)}}function parseDuration(e){const t=e.replace(/^[+-]/,"")
if(t==="0")return 0n
const n=/(?=\.?\d)(\d{0,30})(?:\.(\d{0,30})\d*)?(ns|[u\xb5\u03bcm]s|[smh])/y
let s=0n
do{const[,e="",r="",i=""]=n.exec(t)??[]
const o=A[i]
if(o===undefined)return undefined
s+=BigInt(e+r)*o/10n**BigInt(r.length)}while(n.lastIndex<t.length)
if(e.startsWith("-"))s=-s
return BigInt.asIntN(64,s)===s?s:undefined}function formatDuration(e){if(e<0n)return`-${formatDuration(-e)}`
if(e===0n)return"0s"
if(e<1000n)return`${e}ns`
if(e<1000000n)return`${Number(e)/1e3}\xb5s`
if(e<$)return`${Number(e)/1e6}ms`
const t=e>=O?`${e/O}h`:""
const n=e>=S?`${e%O/S}m`:""
const s=`.${String(e%$).padStart(9,"0")}`.replace(/\.?0*$/,"")
return`${t}${n}${e%S/$}${s}s`}const T=/(January|Jan(?![a-z])|Monday|Mon(?![a-z])|MST|2006|002|0[1-6]|15|__2|_2(?!006)|[1-5]|PM|pm|[-Z]07(?::00:00|0000|:00|00)?|[.,](?:0+|9+)(?!\d))/
function splitLayout(e){return e.split(T)}function formatClock(e,t,n,s){return splitLayout(e).map((e,r)=>{if(r%2===0)return e
if(e==="MST")return s()||formatOffset(n%3600?"-0700":"-07",n)
if(/^[-Z]/.test(e))return formatOffset(e,n)
return/^[.,]/.test(e)?formatFraction(e,t.nanosecond):formatField(e,t)}).join("")}function formatField(e,t){const pad=t=>String(t).padStart(e.length,e.startsWith("_")?" ":"0")
const name=(t="")=>e.length===3?t.slice(0,3):t
switch(e){case"2006":return`${t.year<0?"-":""}${pad(Math.abs(t.year))}`
case"06":return pad(Math.abs(t.year)%100)
case"January":case"Jan":return name(v[t.month-1])
case"Monday":case"Mon":return name(b[t.weekday])
case"1":case"01":return pad(t.month)
case"2":case"02":case"_2":return pad(t.day)
case"002":case"__2":return pad(t.yearDay)
case"15":return pad(t.hour)
case"3":case"03":return pad(t.hour%12||12)
case"4":case"04":return pad(t.minute)
case"5":case"05":return pad(t.second)
case"PM":return t.hour<12?"AM":"PM"
default:return t.hour<12?"am":"pm"}}function formatOffset(e,t){if(t===0&&e.startsWith("Z"))return"Z"
const n=Math.abs(t)
const s=[n/3600,n/60%60,n%60].map(e=>String(Math.floor(e)).padStart(2,"0"))
return`${t<0?"-":"+"}${s.join(e.includes(":")?":":"")}`.slice(0,e.length)}function formatFraction(e,t){const n=String(t).padStart(9,"0").slice(0,e.length-1)
const s=e.endsWith("9")?n.replace(/0+$/,""):n
return s&&e.charAt(0)+s}const N=100
const M=8e12
class Time extends i.GV{ns
zone
typeName="time.Time"
seconds
constructor(e,t){super()
this.ns=e
this.zone=t
this.seconds=inRange(Number(floorDivide(e,$)))}static at(e,t){const n=inRange(wallSeconds(e))
const s=t.offsetAt(n-t.offsetAt(n))
return new Time(BigInt(n-s)*$+BigInt(e.nanosecond),t)}read(){return readClock(this.seconds+this.zone.offsetAt(this.seconds),Number(this.ns-BigInt(this.seconds)*$))}plus(e){return new Time(this.ns+e,this.zone)}since(e){const t=this.ns-e.ns
return new Duration(t>C?C:t<-C?-C-1n:t)}isoWeek(){const e=this.read()
const t=readClock(wallSeconds(e)+(3-(e.weekday+6)%7)*k,0)
return[t.year,Math.ceil(t.yearDay/7)]}format(e){const{zone:t,seconds:n}=this
return formatClock(e,this.read(),t.offsetAt(n),()=>t.abbreviationAt(n))}toText(){return this.format("2006-01-02 15:04:05.999999999 -0700 MST")}toData(){return this.format("2006-01-02T15:04:05.999999999Z07:00")}}class NamedNumber extends i.GV{typeName
number
name
constructor(e,t,n){super()
this.typeName=e
this.number=t
this.name=n}toText(){return this.name}toData(){return this.number}}function withoutName(e){return e instanceof NamedNumber?e.number:e}function floorDivide(e,t){return e/t-(e%t<0n?1n:0n)}function inRange(e){if(Math.abs(e)<=M)return e
throw new s.vC("expression","the time is out of range")}class Zone extends i.GV{name
typeName="time.Location"
constructor(e){super()
this.name=e}toText(){return this.name}toData(){return this.name}}class FixedZone extends Zone{offset
constructor(e,t){super(e)
this.offset=t}offsetAt(){return this.offset}abbreviationAt(){return this.name}}const E=["en-US","en-GB","en-AU","en-IN","en-ZA","ja-JP"]
class RegionZone extends Zone{offsets
abbreviations=new Map
offsetAt(e){this.offsets??=this.format("en-US","longOffset")
const[,t,n=0,s=0,r=0]=/GMT([+-])(\d+):(\d+)(?::(\d+))?/.exec(this.offsets.format(e*1e3))??[]
return(t==="-"?-1:1)*(Number(n)*3600+Number(s)*60+Number(r))}abbreviationAt(e){const t=this.offsetAt(e)
const n=this.abbreviations.get(t)??this.findAbbreviation(e)
this.abbreviations.set(t,n)
return n}findAbbreviation(e){for(const t of E){const n=this.format(t,"short").formatToParts(e*1e3)
const s=n.find(e=>e.type==="timeZoneName")?.value??""
if(/^[A-Z]+$/.test(s))return s}return""}format(e,t){return new Intl.DateTimeFormat(e,{timeZone:this===_?undefined:this.name,timeZoneName:t})}}class LocalZone extends RegionZone{offsetAt(e){return 0-Math.round(new Date(e*1e3).getTimezoneOffset()*60)}abbreviationAt(e){return this.offsetAt(e)===0?"UTC":super.abbreviationAt(e)}}const I=new FixedZone("UTC",0)
const _=new LocalZone("Local")
const j=new Map([["",I],["UTC",I],["Local",_]])
function zoneNamed(e){let t=j.get(e)
if(t)return t
if(!/^[A-Z]/.test(e))return undefined
t=new RegionZone(e)
try{t.offsetAt(0)}catch{return undefined}if(j.size<1e3)j.set(e,t)
return t}const q=-62135596800n*$
const L={Year:[0,e=>e.read().year],Month:[0,e=>named("time.Month",e.read().month,v,1)],Day:[0,e=>e.read().day],Hour:[0,e=>e.read().hour],Minute:[0,e=>e.read().minute],Second:[0,e=>e.read().second],Nanosecond:[0,e=>e.read().nanosecond],Weekday:[0,e=>named("time.Weekday",e.read().weekday,b,0)],YearDay:[0,e=>e.read().yearDay],ISOWeek:[0,e=>e.isoWeek()],Unix:[0,e=>e.seconds],UnixMilli:[0,e=>(0,i.nd)(floorDivide(e.ns,1000000n))],UnixMicro:[0,e=>(0,i.nd)(floorDivide(e.ns,1000n))],UnixNano:[0,e=>(0,i.nd)(e.ns)],IsZero:[0,e=>e.ns===q],IsDST:[0,isSummerTime],Format:[1,format],UTC:[0,e=>new Time(e.ns,I)],Local:[0,e=>new Time(e.ns,_)],Location:[0,e=>e.zone],In:[1,(e,t)=>new Time(e.ns,zoneArgument(t))],Add:[1,(e,t)=>e.plus(durationArgument(t))],AddDate:[3,addDate],Sub:[1,(e,t)=>e.since(timeArgument(t))],Before:[1,(e,t)=>e.ns<timeArgument(t).ns],After:[1,(e,t)=>e.ns>timeArgument(t).ns],Equal:[1,(e,t)=>e.ns===timeArgument(t).ns],Compare:[1,(e,t)=>Math.sign(Number(e.ns-timeArgument(t).ns))],Truncate:[1,(e,t)=>new Time(q+toMultiple(e.ns-q,t),e.zone)],Round:[1,(e,t)=>new Time(q+toMultiple(e.ns-q,t),e.zone)]}
const F={Hours:[0,({ns:e})=>inUnits(e,O)],Minutes:[0,({ns:e})=>inUnits(e,S)],Seconds:[0,({ns:e})=>inUnits(e,$)],Milliseconds:[0,({ns:e})=>(0,i.nd)(e/1000000n)],Microseconds:[0,({ns:e})=>(0,i.nd)(e/1000n)],Nanoseconds:[0,({ns:e})=>(0,i.nd)(e)],Abs:[0,({ns:e})=>new Duration(e<0n?-e:e)],Truncate:[1,roundDuration],Round:[1,roundDuration]}
const U={String:[0,e=>e.toText()]}
const D=new Set([L,F,U].flatMap(e=>Object.keys(e)))
function callMethod(e,t){t.budget.work(e instanceof Time?N:10)
const n=(e instanceof Time?apply(L,e,t):undefined)??(e instanceof Duration?apply(F,e,t):undefined)??(e instanceof i.GV?apply(U,e,t):undefined)
if(n!==undefined)return n
const s=typeof e==="string"?"Convert it first, with date() or duration().":undefined
throw invalid(`${aType(e)} has no method ${t.name}()`,s)}function apply(e,t,n){const s=e[n.name]
if(!s)return undefined
const[r,i]=s
if(n.args.length===r)return i(t,n)
throw invalid(`${n.name}() takes ${r} argument${r===1?"":"s"}, not ${n.args.length}`)}function named(e,t,n,s){return new NamedNumber(e,t,n[t-s]??"")}function format(e,t){const n=t.text(0)
t.budget.work(n.length*8)
const s=e.format(n)
t.scope.derived([e,n],s)
return s}function addDate(e,t){const n=e.read()
n.year+=Number(t.integer(0))
n.month+=Number(t.integer(1))
n.day+=Number(t.integer(2))
return Time.at(n,e.zone)}function isSummerTime(e){const offsetIn=t=>e.zone.offsetAt(Time.at({...e.read(),month:t},I).seconds)
return e.zone.offsetAt(e.seconds)>Math.min(offsetIn(1),offsetIn(7))}function inUnits(e,t){return numbers_float(Number(e/t)+Number(e%t)/Number(t))}function toMultiple(e,t){const n=durationArgument(t)
if(n<=0n)return e
return floorDivide(t.name==="Round"?e+n/2n:e,n)*n}function roundDuration({ns:e},t){return new Duration(e<0n?-toMultiple(-e,t):toMultiple(e,t))}function timeArgument(e){const t=e.value(0)
if(t instanceof Time)return t
throw e.wrongArgument(0,"a time")}function durationArgument(e){const t=e.value(0)
if(t instanceof Duration)return t.ns
throw e.wrongArgument(0,"a duration")}function zoneArgument(e){const t=e.value(0)
if(t instanceof Zone)return t
throw e.wrongArgument(0,"a timezone(\u2026)")}const P=new WeakMap
function keyText(e){if(typeof e==="string")return e
if(isNumeric(e))return String(bare(e))
if(Array.isArray(e)||(0,i.jh)(e)||e instanceof Uint8Array)throw invalid(`${aType(e)} cannot be a key`)
return e===null?"<nil>":(0,r.fE)(e)}function anyKeyedMap(){const e={}
P.set(e,new Map)
return e}function keyIn(e,t){if(typeof t==="string"||t===null||P.has(e))return keyText(t)
throw invalid(`the keys of this map are strings, so ${aType(t)} cannot be one`,"It is a map, not a list. To look up a number, write string(number).")}function putKey(e,t,n){const s=keyText(t);(0,i.qL)(e,s,n)
if(typeof t==="string")return
P.set(e,(P.get(e)??new Map).set(s,t))}function keysOf(e,t){const n=Object.keys(e)
t.work(n.length*(n.length>100?8:1))
return n}function pairsOf(e,t){const n=P.get(e)
const s=keysOf(e,t)
t.map(s.length)
return s.map(t=>[n?.has(t)?n.get(t)??null:t,e[t]??null])}const R={}
async function loadLibraries(e){await Promise.all([...new Set(e)].map(load))}async function load(e){if(e==="faker")R.faker??=(await n.e(3697).then(n.bind(n,23697))).faker
else R.regex??=(await n.e(2856).then(n.bind(n,2856))).RE2JS}function library(e){const t=R[e]
if(!t)throw new s.vC("internal",`the ${e} library was not loaded before its use`)
return t}const W=4096
const B=100
const z=2e3
const H=new Map
function matches(e,t,n){const s=H.get(t)??compile(t,n)
n.work(10+e.length*s.programSize()/8)
return s.test(e)}function compile(e,t){if(e.length>W){throw new s.vC("limit",`the pattern is longer than ${W} characters`)}const n=[...e.matchAll(/(\d+),?\}/g)].map(([,e])=>Math.min(1e3,Number(e)))
t.work(e.length*Math.max(1,...n)*40)
const r=library("regex")
let i
try{i=r.compile(e)}catch{throw invalid(`${quoted(e)} is not a valid regular expression`,"The syntax is RE2, which has no look-around and no back-references.")}t.work(500+i.programSize()*50)
if(H.size>=B)H.clear()
if(i.programSize()<=z)H.set(e,i)
return i}function compare(e,t,n,s){switch(e){case"==":return equal(t,n,s)
case"!=":return!equal(t,n,s)
case"<":return order(t,n,s)<0
case"<=":return order(t,n,s)<=0
case">":return order(t,n,s)>0
case">=":return order(t,n,s)>=0
case"in":return isIn(t,n,s)
default:return compareText(e,t,n,s)}}function equal(e,t,n,s=0){n.visit(s)
if(typeof e==="string"){if(typeof t!=="string"||e.length!==t.length)return false
n.scan(e.length)
return e===t}const r=withoutName(e)
const o=withoutName(t)
if(isNumeric(r))return isNumeric(o)&&sign(bare(r),bare(o))===0
if(r===o)return true
if(r instanceof Uint8Array&&Array.isArray(o))return equal(o,r,n,s)
if(Array.isArray(r)){if(!(Array.isArray(o)||o instanceof Uint8Array)||r.length!==o.length)return false
return r.every((e,t)=>equal(e,o[t]??null,n,s+1))}if((0,i.jh)(r)){if(!(0,i.jh)(o))return false
const e=keysOf(r,n)
if(e.length!==keysOf(o,n).length)return false
return e.every(e=>Object.hasOwn(o,e)&&equal(r[e]??null,o[e]??null,n,s+1))}if(r instanceof Uint8Array){n.scan(r.length)
return o instanceof Uint8Array&&Buffer.compare(r,o)===0}if(r instanceof Time)return o instanceof Time&&r.ns===o.ns
return r instanceof i.GV&&o instanceof i.GV&&r.typeName===o.typeName&&r.toData()===o.toData()}function order(e,t,n){const s=withoutName(e)
const r=withoutName(t)
if(isNumeric(s)&&isNumeric(r))return sign(bare(s),bare(r))
if(typeof s==="string"&&typeof r==="string"){n.scan(Math.min(s.length,r.length))
return sign(s,r)}if(s instanceof Time&&r instanceof Time)return sign(s.ns,r.ns)
if(s instanceof Duration&&r instanceof Duration)return sign(s.ns,r.ns)
throw invalid(`cannot compare ${aType(s)} with ${aType(r)}`,conversionHint(s,r))}function sign(e,t){return e<t?-1:e>t?1:e>=t?0:NaN}function conversionHint(e,t){if(e===null||t===null)return"A key that is absent gives nil. Check its spelling."
const n=typeof e==="string"?t:typeof t==="string"?e:null
if(isNumeric(n))return"Convert one side with int(), float() or string()."
if(n instanceof Time)return"Convert the string with date()."
return n instanceof Duration?"Convert the string with duration().":undefined}function isIn(e,t,n){if(t===null)return false
if(Array.isArray(t))return t.some(t=>equal(t,e,n))
if((0,i.jh)(t))return(0,i.i7)(t,keyIn(t,e))!==undefined
if(t instanceof Uint8Array){n.scan(t.length)
return isNumeric(e)&&t.includes(Number(bare(e)))}const s=typeof t==="string"?'To search a string, write text contains "part".':undefined
throw invalid(`in needs a list or a map on its right, not ${aType(t)}`,s)}function compareText(e,t,n,s){if(t===null||n===null)return false
const r=e==="matches"&&t instanceof Uint8Array?Buffer.from(t).toString():t
if(typeof r!=="string"||typeof n!=="string"){const s=Array.isArray(t)?"To search a list, write item in list.":"Convert with string() or toJSON()."
throw invalid(`${e} needs two strings, not ${aType(t)} and ${aType(n)}`,s)}if(e==="matches")return matches(r,n,s)
s.scan(e==="contains"?r.length:n.length)
if(e==="contains")return r.includes(n)
return e==="startsWith"?r.startsWith(n):r.endsWith(n)}function arithmetic(e,t,n,s){if(e==="..")return range(rangeEnd(t),rangeEnd(n),s)
if(e==="+"&&typeof t==="string"&&typeof n==="string"){s.text(t.length+n.length)
return t+n}const r=withoutName(t)
const i=withoutName(n)
if(typeof r==="bigint"||typeof i==="bigint")s.work(10)
const o=isNumeric(r)&&isNumeric(i)?calculate(e,r,i):withTimes(e,r,i)
if(o!==undefined)return o
const a=Array.isArray(r)&&e==="+"?"Join lists with concat().":conversionHint(r,i)
throw invalid(`cannot use ${e} on ${aType(r)} and ${aType(i)}`,a)}function signed(e,t){if(isNumeric(t))return e==="-"?negate(t):t
if(t instanceof Duration)return e==="-"?new Duration(-t.ns):t
throw invalid(`cannot use ${e} on ${aType(t)}`)}function withTimes(e,t,n){if(e==="*"){if(t instanceof Duration)return scaled(t,n)
return n instanceof Duration?scaled(n,t):undefined}if(e!=="+"&&e!=="-")return undefined
if(n instanceof Duration){const s=e==="+"?n.ns:-n.ns
if(t instanceof Time)return t.plus(s)
return t instanceof Duration?new Duration(t.ns+s):undefined}if(!(n instanceof Time))return undefined
if(e==="+")return t instanceof Duration?n.plus(t.ns):undefined
return t instanceof Time?t.since(n):undefined}function scaled({ns:e},t){if(t instanceof Duration)return new Duration(e*t.ns)
if(isInt(t))return new Duration(e*BigInt(t))
return isNumeric(t)?numbers_float(Number(e)*toDouble(t)):undefined}function rangeEnd(e){const t=whole(e)
if(t===undefined)throw invalid(`a range needs integers, not ${aType(e)}`)
return t}function range(e,t,n){const s=Math.max(0,Number(bounded(BigInt(t))-bounded(BigInt(e)))+1)
const r=typeof e==="number"&&typeof t==="number"
n.list(r?s:s*8)
const o=[]
for(let t=0;t<s;t++)o.push(r?e+t:(0,i.nd)(BigInt(e)+BigInt(t)))
return o}const Z=/[\ud800-\udbff]/
function characterCount(e){if(!Z.test(e))return e.length
let t=0
for(let n=0;n<e.length;n+=widthAt(e,n))t++
return t}function sliceCharacters(e,t,n){if(!Z.test(e))return e.slice(t,n)
const s=advance(e,0,t)
return e.slice(s,advance(e,s,n-t))}function advance(e,t,n){let s=t
for(let t=n;t>0&&s<e.length;t--)s+=widthAt(e,s)
return s}function widthAt(e,t){return(e.codePointAt(t)??0)>65535?2:1}function isSequence(e){return typeof e==="string"||Array.isArray(e)||e instanceof Uint8Array}function lengthOf(e,{budget:t}){if(typeof e!=="string")return e.length
t.scan(e.length)
return characterCount(e)}function memberOf(e,t,n){if((0,i.jh)(e))return(0,i.i7)(e,keyIn(e,t))??null
if(!isSequence(e)||typeof t==="string"){const n=typeof t==="string"?`member ${quoted(t)}`:"items"
throw invalid(`${aType(e)} has no ${n}`,memberHint(e,t))}const s=lengthOf(e,n)
const r=indexFrom(t)
const o=r<0?r+s:r
if(o<0||o>=s)return undefined
if(Array.isArray(e))return e[o]??null
const a=typeof e==="string"?sliceCharacters(e,o,o+1):e[o]??null
n.scope.derived([e],a)
return a}function memberHint(e,t){if(!isSequence(e))return undefined
if(t==="length"||t==="size")return"Write len(value)."
if(Array.isArray(e))return"Pick an item with [0], or read all of them with map(list, .name)."
return"A response body that is not JSON stays text. To read JSON in a string, use fromJSON(text)."}function outOfRange(e,t,n){const r=isSequence(t)?lengthOf(t,n):0
return new s.vC("missing",`index out of range: ${e} ${r?`has length ${r}`:"is empty"}`)}function sliceOf(e,t,n,s){if(!isSequence(e))throw invalid(`${aType(e)} cannot be sliced`)
const r=lengthOf(e,s)
const clamp=e=>Math.max(0,Math.min(r,e<0?e+r:e))
const i=n===undefined?r:clamp(indexFrom(n))
const o=t===undefined?0:Math.min(i,clamp(indexFrom(t)))
if(Array.isArray(e)){s.budget.list(i-o)
return e.slice(o,i)}const a=typeof e==="string"?sliceCharacters(e,o,i):e.subarray(o,i)
s.scope.derived([e],a)
return a}function indexFrom(e){const t=whole(e)
if(t===undefined)throw invalid(`an index must be an integer, not ${aType(e)}`)
return Number(t)}const J=new Set(("len count int float abs ceil floor round mean median indexOf lastIndexOf now date duration "+"string type upper lower trim trimPrefix trimSuffix replace join toJSON toBase64").split(" "))
function refuseMismatch({operator:e,left:t,right:n},s,r){if(e!=="in"){if(clash(t,s,n,r))refuse(t,s,n,r)}else if(n.kind==="list"&&n.items[0]&&Array.isArray(r)){if(n.items.every((e,n)=>clash(t,s,e,r[n]??null)))refuse(t,s,n.items[0],r[0]??null)}}function clash(e,t,n,s){const[r,i]=[familyOf(t),familyOf(s)]
if(!r||!i||r===i)return false
return hasFixedType(e,t)&&hasFixedType(n,s)}function familyOf(e){if(typeof e==="string"||typeof e==="boolean")return typeof e
if(isNumeric(withoutName(e)))return"number"
return e instanceof Time||e instanceof Duration?e.typeName:undefined}function hasFixedType(e,t){switch(e.kind){case"literal":case"text":case"arithmetic":case"method":return true
case"name":return typeof t==="string"
case"hole":return typeof t!=="string"
default:return e.kind==="call"&&J.has(e.name)}}function refuse(e,t,n,s){if(typeof t!=="string"){if(typeof s==="string")refuse(n,s,e,t)
throw invalid(`cannot compare ${aType(t)} with ${aType(s)}`)}if(e.kind==="name"){const t=typeof s==="boolean"?`${e.name} == "${s}"`:`${converter(s)}(${e.name})`
throw invalid(`${e.name} is a string, and cannot be compared with ${aType(s)}`,`Variables are text. Write ${t}.`)}const r=e.kind==="literal"||e.kind==="text"
const i=typeof s==="boolean"||isNumeric(s)
throw invalid(`cannot compare a string with ${aType(s)}`,r&&i?"Leave out the quotes.":conversionFor(s))}function conversionFor(e){return e instanceof Time||e instanceof Duration||isNumeric(e)?`Convert the string with ${converter(e)}().`:"Convert the other side with string()."}function converter(e){if(e instanceof Time)return"date"
if(e instanceof Duration)return"duration"
return isInt(withoutName(e))?"int":"float"}const G=/^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/
class Trace{values=new Map
lastIndex}function placed(e,{start:t,end:n}){if(!(e instanceof s.vC)||e.range||e.span)return e
return new s.vC(e.kind,e.message,{hint:e.hint,range:{start:t,end:n}})}class Evaluator{expression
scope
budget
trace
locals=[]
absentHeader
pointers={item:null,index:0,acc:null}
constructor(e,t,n,s){this.expression=e
this.scope=t
this.budget=n
this.trace=s}run(e){try{this.budget.work(1)
if(e.kind==="literal")return e.value
const t=this.compute(e)
this.trace?.values.set(e,t)
return t}catch(t){throw placed(t,e)}}compute(e){switch(e.kind){case"name":return this.scope.lookup(e.name)??null
case"member":case"slice":case"method":return this.access(e)??null
case"comparison":return this.comparison(e)
case"logical":if(e.operator==="??")return this.run(e.left)??this.run(e.right)
if(e.operator==="and")return this.test(e.left)&&this.test(e.right)
return this.test(e.left)||this.test(e.right)
case"call":return this.call(e)
case"pointer":return this.pointers[e.to]
case"arithmetic":return arithmetic(e.operator,this.run(e.left),this.run(e.right),this.budget)
case"unary":return e.operator==="not"?!this.test(e.operand):signed(e.operator,this.run(e.operand))
case"chain":return this.chain(e.links)
case"conditional":if(!this.test(e.test))return this.run(e.no)
return e.yes?this.run(e.yes):true
case"let":this.locals[e.slot]=this.run(e.value)
return this.run(e.body)
case"local":return this.locals[e.slot]??null
case"sequence":return this.sequence(e.items)
case"list":this.budget.list(e.items.length)
return e.items.map(e=>this.run(e))
case"map":return this.map(e.entries)
case"text":return e.parts.map(e=>this.text(e)).join("")
case"hole":return this.spelled(this.hole(e.hole))
case"env":return this.wholeScope()
case"envKey":{const t=keyText(this.run(e.key))
return e.test?this.scope.has(t):this.scope.lookup(t)??null}}}test(e){try{return asBoolean(this.run(e))}catch(t){throw placed(t,e)}}sequence(e){const t=e.map(e=>this.run(e))
const n=this.trace&&e.slice(0,-1).find((e,n)=>t[n]===false)
if(!n)return t.at(-1)??null
throw placed(invalid("this is false, but ; discards it","Join conditions with and."),n)}access(e){try{const t=(0,w.n2)(e.target)?this.access(e.target):this.run(e.target)
if(t===undefined||t===null&&e.optional)return undefined
this.budget.work(1)
if(t===null){const t="Check the spelling of its keys. Where it may be absent, use ?. to get nil."
throw new s.vC("missing",`${this.sourceOf(e.target)} is nil, so nothing can be read from it`,{hint:t})}if(e.kind==="slice")return sliceOf(t,e.from&&this.run(e.from),e.to&&this.run(e.to),this)
if(e.kind==="method"){return callMethod(t,new Call(e.name,e.args.map(e=>this.run(e)),this))}const n=memberOf(t,this.run(e.key),this)
if(n===undefined)throw outOfRange(this.sourceOf(e.target),t,this)
this.absentHeader=n===null&&(0,i.cG)(t)?e:undefined
return n}catch(t){throw placed(t,e)}}sourceOf(e){if(e.kind==="pointer"&&e.to==="item")return"the item"
return this.expression.outermost.slice(e.start,e.end)}comparison(e){const{operator:t,right:n}=e
const s=this.side(e.left,t==="in"?(0,w.kX)(n):n)
if(t==="in"&&n.kind==="arithmetic"&&n.operator===".."){const[t,r]=[rangeEnd(this.run(n.left)),rangeEnd(this.run(n.right))]
refuseMismatch({...e,operator:"==",right:n.left},s,t)
const i=whole(withoutName(s))
return(i!==undefined&&i>=t&&i<=r)!==e.negated}const r=this.side(n,e.left)
refuseMismatch(e,s,r)
return compare(t,s,r,this.budget)!==e.negated}side(e,t){if(t?.kind==="literal"&&t.value===null)return this.run(e)
if(e.kind!=="hole"||!(0,w.KH)(t))return this.operand(e)
const n=this.hole(e.hole)
this.trace?.values.set(e,n)
return n}operand(e){const t=this.run(e)
return t===null&&this.absentHeader===e?"":t}chain(e){let t
return e.every(e=>{const n=t===undefined?this.run(e.left):t
t=this.run(e.right)
refuseMismatch(e,n,t)
const s=compare(e.operator,n,t,this.budget)
this.trace?.values.set(e,s)
return s})}call(e){const t=e.builtin.hasPredicate?e.args[1]:undefined
const n=e.args.map(e=>e===t?null:this.operand(e))
if(!t)return e.builtin.run(new Call(e.name,n,this))
const s=this.pointers
const r=this.pointers={...s}
const enter=(e,n,s=null)=>{r.item=e
r.index=n
r.acc=s
return t}
const i={value:(e,t,n)=>this.run(enter(e,t,n)),holds:(e,t)=>this.test(enter(e,t))}
const o=e.builtin.run(new Call(e.name,n,this,i))
if(this.trace)(this.trace.lastIndex??=new Map).set(e,r.index)
this.pointers=s
return o}map(e){this.budget.map(e.length)
const t={}
for(const[n,s]of e)putKey(t,keyText(this.run(n)),this.run(s))
return t}wholeScope(){const e={}
for(const t of this.scope.names()){this.budget.map(0)
const n=this.scope.lookup(t)
if(n!==undefined)(0,i.qL)(e,t,n)}return e}hole(e){try{if(e.kind==="reference")return this.scope.resolve(e)
return new Evaluator(e.expression,this.scope,this.budget).run(e.expression.tree)}catch(t){throw placed(t,e)}}text(e){const t=typeof e==="string"?e:this.hole(e)
checkWritable(t)
const n=(0,r.fE)(t)
this.budget.text(n.length)
if(typeof t==="object")this.budget.work(n.length/4)
return n}spelled(e){if(e==="true"||e==="false")return e==="true"
if(typeof e!=="string"||e.length>f||!G.test(e))return e
const t=(0,i.mX)(e)
this.scope.derived([e],t)
return t}}function explain(e,t){const n=new Explanation(e.outermost,t)
n.blame(e.tree,true)
const s=[...n.operands].map(([e,t])=>({source:e,value:t}))
const[r]=n.causes
return r&&n.causes.length===1?{holds:false,operands:s,comparison:r}:{holds:false,operands:s}}class Explanation{source
trace
operands=new Map
causes=[]
constructor(e,t){this.source=e
this.trace=t}blame(e,t){switch(e?.kind){case undefined:return
case"logical":if(e.operator==="??")break
if(this.valueOf(e.left)===t)return this.blame(e.right,t)
this.blame(e.left,t)
if(e.operator==="or"===t)this.blame(e.right,t)
return
case"unary":return this.blame(e.operand,!t)
case"chain":if(t)return this.blame(e.links.find(e=>!this.valueOf(e)),true)
return e.links.forEach(e=>this.blame(e,false))
case"comparison":return this.blameComparison(e,t)
case"conditional":this.showSides(e.test)
return this.blame(this.valueOf(e.test)?e.yes:e.no,t)
case"let":return this.blame(e.body,t)
case"sequence":return this.blame(e.items.at(-1),t)
case"call":return this.blameCall(e,t)}this.causes.push(undefined)
this.show(e)}blameComparison(e,t){this.showSides(e)
const n=this.valueOf(e.left)
const s=this.valueOf(e.right)
const r=e.negated?`not ${e.operator}`:e.operator
const i=t&&n!==undefined&&s!==undefined
this.causes.push(i?{operator:r,expected:s,actual:n}:undefined)}blameCall(e,t){const[n,s]=e.args
const r=n&&this.valueOf(n)
const i=this.trace.lastIndex?.get(e)
const o=t?e.name==="all"||e.name==="none":e.name==="any"
if(o&&n&&Array.isArray(r)&&i!==undefined){this.add(`${this.sourceOf(n)}[${i}]`,r[i]??null)
return this.blame(s,e.name==="all")}this.causes.push(undefined)
if(argumentsOf(e).every(isConstant))this.show(e)
else for(const t of argumentsOf(e))this.show(t)}showSides(e){if(e.kind!=="comparison")return this.show(e)
this.show(e.left)
this.show(e.right)}show(e){if(!e||isConstant(e))return
const t=this.valueOf(e)
if(t!==undefined&&!(e.kind==="pointer"&&e.to==="item"))this.add(this.sourceOf(e),t)
if(e.kind==="call")for(const t of argumentsOf(e))this.show(t)
else if(e.kind==="arithmetic"||e.kind==="unary")for(const t of(0,w.LU)(e))this.show(t)}add(e,t){if(!this.operands.has(e))this.operands.set(e,t)}valueOf(e){return e.kind==="literal"?e.value:this.trace.values.get(e)}sourceOf(e){return this.source.slice(e.start,e.end)}}function argumentsOf({args:e,builtin:t}){return t.hasPredicate?e.filter((e,t)=>t!==1):e}function isConstant(e){if(!e||e.kind==="literal")return true
const t=e.kind==="list"||e.kind==="map"||e.kind==="arithmetic"&&e.operator===".."
return t&&(0,w.LU)(e).every(isConstant)}var V=n(10989)
function syntaxFault(e,{start:t,end:n},r){return new s.vC("expression",e,{range:{start:t,end:n},hint:r})}const Q=new Map([["=","To compare, write ==."],["===","Write ==. It never converts between types."],["!==","Write !=. It never converts between types."],["<>","Write !=."],["=>",'In a predicate the item is #, as in all(items, #.total > 0). "At least" is >=.'],["AND","Write and, in lower case."],["OR","Write or, in lower case."],["is","To compare, write == or !=."],["equals","To compare, write ==."],["includes",'Write text contains "part", or item in list.']])
const K='Write text contains "part", or item in list.'
const X=new Map([["includes",K],["contains",K],["startsWith",'Write text startsWith "part".'],["endsWith",'Write text endsWith "part".'],["matches",'Write text matches "pattern".'],["match",'Write text matches "pattern".'],["test",'Write text matches "pattern".'],["length","Write len(value)."],["size","Write len(value)."],["toString","Write string(value)."],["toLowerCase","Write lower(text)."],["toUpperCase","Write upper(text)."],["every","Write all(list, predicate)."],["some","Write any(list, predicate)."],["parseInt","Write int(value)."],["parseFloat","Write float(value)."],["typeof","Write type(value)."],["stringify","Write toJSON(value)."],["parse","Write fromJSON(text)."],["btoa","Write toBase64(text)."],["atob","Write fromBase64(text)."],["encodeURIComponent","Write urlEncode(text)."]])
function tokenHint(e){if(/^\.\d+\.?$/.test(e))return`An index goes in brackets: list[${parseInt(e.slice(1))}].`
return Q.get(e)??(0,V.a)(e,["contains","startsWith","endsWith","matches"])}function callHint(e){return X.get(e)}function characterHint(e){if("\u201c\u201d\u2018\u2019".includes(e))return"Use straight quotes: \" or '."
if(e==="\\")return"Quotes between {{ and }} need no backslash."
return e==="&"?"Write && or and.":undefined}function dashedName(e,{start:t,end:n}){let s=t
let r=n
while(/[\w-]/.test(e.charAt(s-1)))s--
while(/[\w-]/.test(e.charAt(r)))r++
const i=e.slice(s,r)
return/^\w+(?:-\w+)+$/.test(i)?{name:i,member:e[s-1]==="."}:undefined}function dashHint(e,t){const n=dashedName(e,t)
if(!n)return undefined
const s=n.member?`["${n.name}"] in place of .${n.name}`:`$env["${n.name}"]`
return`A dash subtracts. For a name with dashes, write ${s}.`}function unknownNameHint(e,t,n){const s=[...n]
const r=dashedName(t,e)
if(r&&(r.member||s.includes(r.name)))return dashHint(t,e)
if(["undefined","None","NULL"].includes(e.name))return"The absent value is written nil."
return(0,V.a)(e.name,[...s,"true","false"])??dashHint(t,e)}const Y={holds:true,operands:[]}
function evaluate(e,t){requireNames(e,t)
const n=new Budget
try{const s=new Evaluator(e,t,n).run(e.tree)
if(n.hasBuilt)checkWritable(s)
return s}catch(t){throw placed(t,e.tree)}}function evaluateCondition(e,t){try{return asBoolean(evaluate(e,t)??false)}catch(t){throw placed(t,e.tree)}}function check(e,t){requireNames(e,t)
const n=new Budget
const s=new Trace
try{if(asBoolean(new Evaluator(e,t,n,s).run(e.tree)??false))return Y
const r=explain(e,s)
if(n.hasBuilt){for(const{value:e}of r.operands)checkWritable(e)}return r}catch(t){throw placed(t,e.tree)}}function evaluateHole(e,t){if(e.kind==="expression")return evaluate(e.expression,t)
try{return t.resolve(e)}catch(t){throw placed(t,e)}}function renderText(e,t){let n=""
for(const s of e.parts){if(typeof s==="string")n+=s
else{n+=(0,r.fE)(evaluateHole(s,t))
if(n.length>a)throw placed(tooLarge(),s)}}return n}function requireNames({uses:e,outermost:t},n){for(const r of e.names){if(r.optional||n.has(r.name))continue
throw new s.vC("missing",`unknown name "${r.name}"`,{range:{start:r.start,end:r.end},hint:unknownNameHint(r,t,n.names())})}}const ee=/\\(?:[abfnrtv\\'"`?]|[0-3][0-7]{2}|[xX][\da-fA-F]{2}|u[\da-fA-F]{4}|u\{[\da-fA-F]{1,6}\}|U[\da-fA-F]{8})/y
const te={a:7,b:8,t:9,n:10,v:11,f:12,r:13}
function readQuoted(e,t,n,s){const{text:r}=e
const i=r[t]==="b"||r[t]==="B"
const o=i?t+1:t
const a=r.charAt(o)
const c=a==="`"
const l=[]
let u=""
let d=o+1
let f=d
const takePlain=e=>{const t=r.slice(d,f)
u+=i?Buffer.from(t).toString("latin1"):t
f=d=e}
for(;;){const o=r[f]
if(f>=n||o==="\n"&&!c){throw syntaxFault("this string is never closed",{start:t,end:Math.min(f,n)},`End it with ${a}.`)}const d=o==="{"?e.holeInString(f,a,n):undefined
if(d){if(i)throw syntaxFault("a bytes literal cannot hold {{ }}",d,"Use a string.")
takePlain(d.end)
l.push(u,s(d))
u=""}else if(o==="\\"&&!c){const e=readEscape(r,f,n,i)
takePlain(e.end)
u+=e.char}else if(o!==a){f++}else if(c&&r[f+1]===a){takePlain(f+2)
u+=a}else{takePlain(f+1)
break}}if(l.length>0)return{kind:"text",start:t,end:f,parts:[...l,u]}
return{kind:"literal",start:t,end:f,value:i?Uint8Array.from(Buffer.from(u,"latin1")):u}}function readEscape(e,t,n,s){ee.lastIndex=t
const r=ee.exec(e)?.[0].slice(1)
const i=r===undefined||s&&/^u/i.test(r)?Infinity:codeOf(r)
if(i>1114111){throw syntaxFault("this is not a valid escape",{start:t,end:Math.min(t+2,n)},"Double the backslash, or put the text in backticks, where a backslash is plain: `\\d+`.")}return{char:String.fromCodePoint(i),end:ee.lastIndex}}function codeOf(e){if(e.length===1)return te[e]??e.charCodeAt(0)
return/^\d/.test(e)?parseInt(e,8):parseInt(e.slice(1).replace("{",""),16)}const ne=400
const se=/[A-Za-z_$][\w$]*/y
const re=/[\p{L}_$][\p{L}\p{Nd}_$]*/uy
const ie=/0x[\da-f_]+|0o[0-7_]+|0b[01_]+|(?:\d[\d_]*(?:\.(?!\.)[\d_]*)?|\.\d[\d_]*)(?:e[+-]?\d[\d_]*)?/iy
const oe=/[=!]==|=>|<>|[=!<>]=|&&|\|\||\*\*|\?[?.]|\.\.|::|[-+*/%^<>=!?:.,;|()[\]{}]/y
const ae=/\s+|\/\/[^\n]*|\/\*[^]*?\*\//y
function tokenize(e,t,n){const{end:s}=t
const r=e.text.slice(0,s)
const i=[]
for(let o=t.start;o<s;){const t=r.charAt(o)
const a=t===" "?t:t<"!"||t==="/"||t>"~"?match(ae,r,o):""
if(a){o+=a.length
continue}const c=readValue(e,o,s,n)
const l=c?{kind:"value",text:"",start:o,end:c.end,node:c}:readPlain(r,o)
i.push(l)
o=l.end}i.push({kind:"end",text:"",start:s,end:s})
return i}function readValue(e,t,n,s){const r=e.text[t]
if(r==="{"){const r=e.holeInCode(t,n)
return r&&{kind:"hole",start:t,end:r.end,hole:s(r)}}const i=r==="b"||r==="B"?e.text[t+1]:r
return i==='"'||i==="'"||r==="`"?readQuoted(e,t,n,s):undefined}function readPlain(e,t){const n=e.charAt(t)>="A"||e[t]==="$"?wordAt(e,t):""
if(n)return token("word",n,t)
if(e[t]==="#")return token("pointer",`#${wordAt(e,t+1)}`,t)
const s=match(ie,e,t)
if(s)return readNumber(e,s,t)
if(e.startsWith("/*",t))throw syntaxFault("this comment is never closed",{start:t,end:t+2})
const r=match(oe,e,t)
if(r)return token("symbol",r,t)
const i=String.fromCodePoint(e.codePointAt(t)??0)
throw syntaxFault("this character has no meaning here",{start:t,end:t+i.length},characterHint(i))}function readNumber(e,t,n){const s=wordAt(e,n+t.length)
const r={start:n,end:n+t.length+s.length}
const i=s||t.length>ne?undefined:numberOf(t.replaceAll("_",""))
if(i===undefined){const e=/^(?:ms|s|m|h)$/.test(s)?`response.duration is a number of milliseconds. A duration is written duration("${t}${s}").`:undefined
throw syntaxFault("this is not a valid number",r,e)}return{kind:"number",text:t,start:n,end:r.end,node:{kind:"literal",start:n,end:r.end,value:i}}}function numberOf(e){if(/^(?:\d+|0[xob].+)$/i.test(e))return e.length<14?Number(e):(0,i.nd)(BigInt(e))
const t=Number(e)
return Number.isFinite(t)?numbers_float(t):undefined}function wordAt(e,t){const n=match(se,e,t)
return e.charCodeAt(t+n.length)>127?match(re,e,t):n}function token(e,t,n){return{kind:e,text:t,start:n,end:n+t.length}}function match(e,t,n){e.lastIndex=n
return e.test(t)?t.slice(n,e.lastIndex):""}const ce=4
function printValue(e,t,n=0){const{budget:s}=t
s.visit(n)
s.work(ce)
const inner=(e=null)=>printValue(e,t,n+1)
let o
if(Array.isArray(e))o=`[${e.map(inner).join(" ")}]`
else if((0,i.jh)(e)){const t=keysOf(e,s).sort()
o=`map[${t.map(t=>`${inner(t)}:${inner((0,i.i7)(e,t))}`).join(" ")}]`}else if(e instanceof i.nt&&!Number.isFinite(e.value)){o=e.value>0?"+Inf":e.value<0?"-Inf":"NaN"}else o=e===null?"<nil>":(0,r.fE)(e)
if(e instanceof Uint8Array)t.scope.derived([e],o)
s.text(Array.isArray(e)||(0,i.jh)(e)?8:o.length+1)
s.scan(o.length)
return o}function printJson(e,t,n=0){const{budget:s}=t
s.visit(n)
s.work(ce)
s.text(n*4+4)
const inner=(e=null)=>printJson(e,t,n+1)
const block=(e,t,r)=>{const i=`\n${"  ".repeat(n)}`
const o=t.length?`${e}${i}  ${t.join(`,${i}  `)}${i}${r}`:e+r
s.scan(o.length)
return o}
if(Array.isArray(e))return block("[",e.map(inner),"]")
if((0,i.jh)(e)){const t=keysOf(e,s).sort()
return block("{",t.map(t=>`${inner(t)}: ${inner((0,i.i7)(e,t))}`),"}")}if(e instanceof i.nt&&!e.spelling&&!Number.isFinite(e.value)){throw invalid("JSON cannot hold a number that is not finite")}const o=typeof e==="string"?jsonString(e,t):(0,r.aB)(e)
s.text(o.length)
return o}function jsonString(e,{budget:t,scope:n}){t.afford(e.length)
const s=e.replace(/["\\<>&\0-\x1f\u2028\u2029]/g,e=>{t.list(0)
const n=JSON.stringify(e).slice(1,-1)
return n===e?`\\u${e.charCodeAt(0).toString(16).padStart(4,"0")}`:n})
if(s!==e)n.derived([e],s)
return`"${s}"`}const le=/^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i
const ue={type:builtin(1,1,e=>typeOf(e.value(0))),int:builtin(1,1,e=>typeof e.value(0)==="string"?de.run(e):intOfNumber(e)),float:builtin(1,1,e=>{if(typeof e.value(0)==="string")return fe.run(e)
return numbers_float(toDouble(conversions_numberOf(e)))}),string:builtin(1,1,e=>printValue(e.value(0),e)),toJSON:builtin(1,1,e=>printJson(e.value(0),e)),fromJSON:deriving(1,1,e=>{const t=readJson(e.text(0),e)
if(t===undefined)throw invalid("fromJSON() was given text that is not JSON")
return t})}
function readJson(e,{budget:t}){t.text(e.length*2)
t.work(e.length/4)
const n=(0,r.qF)(e)
if(n!==undefined&&isNumeric(n)&&!isInt(n)&&!Number.isFinite(toDouble(n)))return undefined
return n}const de=deriving(1,1,e=>{const t=e.text(0)
if(!/^[+-]?\d+$/.test(t)){throw invalid(`${quoted(t)} is not an integer`,le.test(t)?"Use float().":undefined)}if(t.length>f)throw tooManyDigits()
return(0,i.nd)(BigInt(t))})
const fe=deriving(1,1,e=>{const t=e.text(0)
if(!le.test(t)||!Number.isFinite(Number(t)))throw invalid(`${quoted(t)} is not a number`)
return numbers_float(Number(t))})
function conversions_numberOf(e){const t=withoutName(e.value(0))
if(t instanceof Duration)return(0,i.nd)(t.ns)
if(!isNumeric(t))throw e.wrongArgument(0,"a number or a string")
return t}function intOfNumber(e){const t=conversions_numberOf(e)
if(isInt(t))return t
if(!Number.isFinite(toDouble(t)))throw invalid("int() needs a finite number")
return(0,i.nd)(BigInt(Math.trunc(toDouble(t))))}const he=/^\d\d?/
const pe=/^\d\d/
const me={2006:[/^\d{4}/,"year",0,9999],"06":[pe,"year",0,99],1:[he,"month",1,12],"01":[pe,"month",1,12],2:[he,"day",1,31],_2:[/^ ?\d\d?/,"day",1,31],"02":[pe,"day",1,31],__2:[/^ {0,2}\d{1,3}/,"yearDay",1,366],"002":[/^\d{3}/,"yearDay",1,366],15:[he,"hour",0,23],3:[he,"hour",0,12],"03":[pe,"hour",0,12],4:[he,"minute",0,59],"04":[pe,"minute",0,59],5:[he,"second",0,59],"05":[pe,"second",0,59]}
function parseTime(e,t,n){const s={year:0,month:1,day:1,hour:0,minute:0,second:0,nanosecond:0}
const r=splitLayout(t)
let i=e
for(const[e,t]of r.entries()){const n=e%2===0?readLiteral(t,i):readField(t,i,s)
if(n===undefined)return undefined
i=i.slice(n)
if(e%2===1&&me[t]?.[1]==="second"&&!/^[.,]/.test(r[e+2]??"")){i=i.slice(readFraction(".9",i,s))}}return i===""&&settle(s)?inZone(s,n):undefined}function readLiteral(e,t){let n=0
for(const s of e.replace(/ +/g," ").split("")){if(t[n]!==s&&!(s===" "&&n===t.length))return undefined
if(s!==" ")n++
else while(t[n]===" ")n++}return n}function readField(e,t,n){const s=me[e]
if(s){const[r,i,o,a]=s
const c=r.exec(t)?.[0]
const l=Number(c)
if(!(l>=o&&l<=a))return undefined
n[i]=e==="06"?l+(l>=69?1900:2e3):l
return c?.length}if(/^[.,]/.test(e))return readFraction(e,t,n)
if(/^[-Z]/.test(e))return readOffset(e,t,n)
if(e==="MST"){n.abbreviation=/^(?:GMT[+-]\d\d?|[A-Z]{3,4}T|[A-Z]{3}|[+-]\d\d(?:\d\d)?)/.exec(t)?.[0]
n.utc||=n.abbreviation==="UTC"
return n.abbreviation?.length}if(e==="PM"||e==="pm"){n.afternoon=t.startsWith(e)
return n.afternoon||t.startsWith(e==="PM"?"AM":"am")?2:undefined}const r=e.startsWith("Jan")
const i=(r?v:b).map(t=>e.length===3?t.slice(0,3):t)
const o=i.findIndex(e=>t.slice(0,e.length).toLowerCase()===e.toLowerCase())
if(r)n.month=o+1
return i[o]?.length}function readFraction(e,t,n){const s=/^[.,]\d+/.exec(t)?.[0]??""
if(e.endsWith("0")&&s.length!==e.length)return undefined
n.nanosecond=Number(s.slice(1,10).padEnd(9,"0"))
return s.length}function readOffset(e,t,n){if(e.startsWith("Z")&&t.startsWith("Z")){n.utc=true
return 1}const s=t.slice(0,e.length)
if(!/^[+-]/.test(s)||s.slice(1).replace(/\d/g,"0")!==e.slice(1).replace("7","0"))return undefined
const[r=0,i=0,o=0]=(s.match(/\d\d/g)??[]).map(Number)
if(r>24||i>60||o>60)return undefined
n.offset=(s.startsWith("-")?-1:1)*(r*3600+i*60+o)
return e.length}function settle(e){if(e.afternoon===true&&e.hour<12)e.hour+=12
if(e.afternoon===false&&e.hour===12)e.hour=0
if(e.yearDay!==undefined){const{year:t,month:n,day:s}=readClock(wallSeconds({...e,month:1,day:e.yearDay}),0)
if(t!==e.year)return false
Object.assign(e,{month:n,day:s})}return readClock(wallSeconds(e),0).day===e.day}function inZone(e,t){if(e.utc)return Time.at(e,I)
const{offset:n,abbreviation:s}=e
const r=Time.at(e,t)
if(n!==undefined){const r=Time.at(e,new FixedZone(s??"",n))
return t.offsetAt(r.seconds)===n?new Time(r.ns,t):r}if(s===undefined||s===t.abbreviationAt(r.seconds))return r
return Time.at(e,new FixedZone(s,0))}const ge=["2006-01-02T15:04:05Z07:00","2006-01-02","15:04:05","2006-01-02 15:04:05","02 Jan 06 15:04 MST","Monday, 02-Jan-06 15:04:05 MST","Mon, 02 Jan 2006 15:04:05 MST"]
const we={now:builtin(0,0,()=>new Time(BigInt(Date.now())*1000000n,_)),timezone:builtin(1,1,e=>zoneAt(e,0)),duration:deriving(1,1,e=>{e.budget.work(e.text(0).length*4)
const t=parseDuration(e.text(0))
if(t!==undefined)return new Duration(t)
throw invalid(`${quoted(e.text(0))} is not a duration`,'The units are ns, us, ms, s, m and h, as in "1h30m".')}),date:deriving(1,3,e=>{const t=e.text(0)
const n=e.has(2)?zoneAt(e,2):I
for(const s of e.has(1)?[e.text(1)]:ge){e.budget.work(N+s.length*4)
const r=parseTime(t,s,n)
if(r)return r}throw invalid(`${quoted(t)} is not a date${e.has(1)?" in this layout":""}`,"The second argument is a layout, written as the time 2006-01-02T15:04:05Z07:00 would look in it.")})}
function zoneAt(e,t){e.budget.work(N*10)
const n=zoneNamed(e.text(t))
if(n)return n
throw invalid(`${quoted(e.text(t))} is not a time zone`,'Use a name such as "Europe/Zurich" or "UTC".')}const ve=["md5","sha1","sha224","sha256","sha384","sha512"]
const ye=new Set(["iss","aud","scope","scp","exp","nbf","iat"])
const be=100
const xe={toBase64:deriving(1,1,e=>e.bytes(0).toString("base64")),fromBase64:deriving(1,1,e=>{const t=e.text(0).replace(/[\r\n]/g,"")
if(t.length%4!==0||!/^[A-Za-z0-9+/]*={0,2}$/.test(t)){throw invalid("fromBase64() was given text that is not base64","It takes the standard alphabet, with padding.")}e.budget.work(20)
return(0,i.Q8)(Buffer.from(t,"base64"))}),urlEncode:deriving(1,1,e=>{const t=e.bytes(0)
e.budget.work(t.length*2)
return t.toString("latin1").replace(/[^\w.~-]/g,e=>`%${e.charCodeAt(0).toString(16).toUpperCase().padStart(2,"0")}`)}),sha256:deriving(1,1,e=>hashing(e).createHash("sha256").update(e.bytes(0)).digest("hex")),hmac:deriving(3,3,e=>{const t=e.text(0).toLowerCase().replace("-","")
if(!ve.includes(t)){throw invalid(`${quoted(e.text(0))} is not an algorithm of hmac()`,`The first argument is one of: ${ve.join(", ")}.`)}return hashing(e).createHmac(t,e.bytes(1)).update(e.bytes(2)).digest("hex")}),jwt:builtin(1,1,e=>{const t=/^[\w-]+=*\.([\w-]+)=*\.[\w-]*=*$/.exec(e.text(0).trim())?.[1]
const n=t&&readJson(Buffer.from(t,"base64url").toString(),e)
if((0,i.jh)(n)){e.scope.derived(e.args,Object.fromEntries(Object.entries(n).filter(([e])=>!ye.has(e))))
return n}throw invalid("jwt() was given text that is not a JSON Web Token",'It takes the bare token: three parts with dots between them, and no "Bearer ".')})}
function hashing(e){e.budget.work(be)
return process.getBuiltinModule("node:crypto")}const ke="0123456789ABCDEFGHJKMNPQRSTVWXYZ"
const $e=100
const Se={uuid:builtin(0,1,e=>{const t=e.text(0,"v4")
if(t!=="v4"&&t!=="v7")throw invalid(`uuid() takes "v4" or "v7", not ${quoted(t)}`)
const n=randomness(e).randomUUID()
if(t==="v4")return n
const s=Date.now().toString(16).padStart(12,"0")
return`${s.slice(0,8)}-${s.slice(8)}-7${n.slice(15)}`}),ulid:builtin(0,0,e=>{const t=[...Date.now().toString(32).padStart(10,"0")].map(e=>parseInt(e,32))
return[...t,...randomness(e).randomBytes(16)].map(e=>ke.charAt(e%32)).join("")})}
function randomness(e){e.budget.work($e)
return process.getBuiltinModule("node:crypto")}const Oe={len:builtin(1,1,e=>{const t=e.value(0)
if(isSequence(t))return lengthOf(t,e)
if((0,i.jh)(t))return keysOf(t,e.budget).length
throw e.wrongArgument(0,"a list, a map or a string")}),first:builtin(1,1,e=>e.value(0)===null?null:e.list(0)[0]??null),last:builtin(1,1,e=>e.value(0)===null?null:e.list(0).at(-1)??null),take:builtin(2,2,e=>{e.budget.list(Math.min(e.list(0).length,e.count(1)))
return e.list(0).slice(0,e.count(1))}),reverse:builtin(1,1,e=>{e.budget.list(e.list(0).length)
return e.list(0).toReversed()}),concat:builtin(1,Infinity,e=>{const t=e.args.map((t,n)=>e.list(n))
for(const n of t)e.budget.list(n.length)
return t.flatMap(e=>e)}),flatten:builtin(1,1,e=>flatten(e.list(0),e.budget)),uniq:builtin(1,1,e=>unique(e.list(0),e.budget)),sort:builtin(1,2,e=>sorted(e.list(0),e.list(0),e.text(1,"asc"),e.budget))}
function flatten(e,t,n=[],s=0){for(const r of e){t.visit(s)
if(Array.isArray(r))flatten(r,t,n,s+1)
else{t.list(0)
n.push(r)}}return n}function sorted(e,t,n,s){if(n!=="asc"&&n!=="desc"){throw invalid(`the order must be "asc" or "desc", not ${quoted(n)}`)}s.list(e.length)
const r=n==="asc"?1:-1
const i=e.map((e,t)=>t)
i.sort((e,n)=>{s.work(1)
return r*order(t[e]??null,t[n]??null,s)})
return i.map(t=>e[t]??null)}function unique(e,t){t.list(e.length)
const n=new Map
return e.filter(e=>{const s=hashOf(e,t,0)
const r=n.get(s)??[]
if(r.some(n=>equal(n,e,t)))return false
t.list(1)
r.push(e)
n.set(s,r)
return true})}function hashOf(e,t,n){t.visit(n)
const s=withoutName(e)
let r=0
if(Array.isArray(s)||s instanceof Uint8Array){for(const e of s)r=mix(r,hashOf(e,t,n+1))}else if((0,i.jh)(s)){for(const e of keysOf(s,t))r=r+mix(e.length,hashOf(s[e]??null,t,n+1))|0}else if(typeof s==="string"||isNumeric(s)){const e=typeof s==="string"?s:numberText(s)
t.scan(e.length*4)
for(let t=0;t<e.length;t++)r=mix(r,e.charCodeAt(t))}return r}function numberText(e){const t=toDouble(e)
return Number.isInteger(t)&&!Number.isSafeInteger(t)?BigInt(bare(e)).toString(16):String(t)}function mix(e,t){const n=Math.imul(e^t,2654435761)
return n^n>>>15}var Ce=n(1506)
const Ae={get:builtin(1,2,e=>{if(!e.has(1))return atPath(e)??null
const[t,n]=[e.value(0),e.value(1)]
return t===null?null:memberOf(t,(0,i.jh)(t)?keyText(n):n,e)??null}),has:builtin(1,1,e=>e.scope.has(e.text(0))||atPath(e)!==undefined),ai:builtin(3,3,e=>{const t=atPath(e)
if(t===undefined)throw new s.vC("missing",`ai() finds no value at ${quoted(e.text(0))}`)
return t})}
function atPath(e){const t=e.text(0)
if(e.scope.has(t))return e.scope.lookup(t)
e.budget.work(t.length*4)
const[n,...s]=(0,Ce.U)(t)
const r=typeof n==="string"?e.scope.lookup(n):undefined
return r===undefined?undefined:(0,Ce.f)(r,s)}const Te={keys:builtin(1,1,e=>pairsOf(e.map(0),e.budget).map(([e])=>e)),values:builtin(1,1,e=>pairsOf(e.map(0),e.budget).map(([,e])=>e)),toPairs:builtin(1,1,e=>pairsOf(e.map(0),e.budget)),fromPairs:builtin(1,1,e=>{e.budget.map(e.list(0).length)
return fromPairs(e.list(0))}),merge:builtin(2,Infinity,e=>fromPairs(e.args.flatMap((t,n)=>pairsOf(e.map(n),e.budget))))}
function fromPairs(e){const t=anyKeyedMap()
for(const n of e){if(!Array.isArray(n)||n.length!==2)throw invalid("each pair must be a list of a key and a value")
putKey(t,n[0]??null,n[1]??null)}return t}const Ne={abs:builtin(1,1,e=>bare(e.number(0))<0?negate(e.number(0)):e.number(0)),ceil:rounding(Math.ceil),floor:rounding(Math.floor),round:rounding(e=>Math.sign(e)*Math.round(Math.abs(e))),log2:builtin(1,1,e=>numbers_float(Math.log2(toDouble(e.number(0))))),max:builtin(1,Infinity,e=>extreme(e,(e,t)=>e>t)),min:builtin(1,Infinity,e=>extreme(e,(e,t)=>e<t)),mean:builtin(1,Infinity,e=>numbers_float(mean(numbersOf(e).map(toDouble)))),median:builtin(1,Infinity,e=>{const t=Float64Array.from(numbersOf(e),toDouble).sort()
return numbers_float(mean([...t.subarray(t.length-1>>1,(t.length>>1)+1)]))}),bitand:bitwise((e,t)=>e&t),bitor:bitwise((e,t)=>e|t),bitxor:bitwise((e,t)=>e^t),bitnand:bitwise((e,t)=>e&~t),bitnot:builtin(1,1,e=>(0,i.nd)(~word(e,0))),bitshl:shift((e,t)=>e<<t),bitshr:shift((e,t)=>e>>t),bitushr:shift((e,t)=>BigInt.asUintN(64,e)>>t)}
function rounding(e){return builtin(1,1,t=>{const n=t.number(0)
return typeof n==="bigint"?n:numbers_float(e(toDouble(n)))})}function numbersOf(e){return flatten(e.args,e.budget).map(t=>{if(!isNumeric(t))throw e.wrong("numbers",t)
return t})}function extreme(e,t){let n=null
for(const s of numbersOf(e))if(n===null||t(bare(s),bare(n)))n=s
return n}function mean(e){return e.length&&e.reduce((e,t)=>e+t)/e.length}function word(e,t){return BigInt.asIntN(64,BigInt(e.integer(t)))}function bitwise(e){return builtin(2,2,t=>(0,i.nd)(e(word(t,0),word(t,1))))}function shift(e){return builtin(2,2,t=>(0,i.nd)(BigInt.asIntN(64,e(word(t,0),BigInt(Math.min(64,t.count(1)))))))}function over(e,t,n){return{min:e,max:t,hasPredicate:true,run(e){const t=e.list(0)
if(!e.has(1))e.budget.work(t.length)
return n(t,e.predicate,e)}}}const Me={all:over(2,2,(e,{holds:t})=>e.every(t)),any:over(2,2,(e,{holds:t})=>e.some(t)),none:over(2,2,(e,{holds:t})=>!e.some(t)),one:over(2,2,(e,{holds:t})=>e.filter(t).length===1),count:over(1,2,(e,{holds:t})=>e.filter(t).length),find:over(2,2,(e,{holds:t})=>e.find(t)??null),findLast:over(2,2,(e,{holds:t})=>e.findLast(t)??null),findIndex:over(2,2,(e,{holds:t})=>indexOrNil(e.findIndex(t))),findLastIndex:over(2,2,(e,{holds:t})=>indexOrNil(e.findLastIndex(t))),filter:over(2,2,(e,{holds:t},{budget:n})=>{const s=e.filter(t)
n.list(s.length)
return s}),map:over(2,2,(e,{value:t},{budget:n})=>{n.list(e.length)
return e.map((e,n)=>t(e,n))}),sum:over(1,2,(e,{value:t},{budget:n})=>e.reduce((e,s,r)=>arithmetic("+",e,t(s,r),n),0)),reduce:over(2,3,(e,{value:t},n)=>{const step=(e,n,s)=>t(n,s,e)
if(n.has(2))return e.reduce(step,n.value(2))
if(e.length===0)throw invalid("reduce() of an empty list needs an initial value")
return e.reduce(step)}),groupBy:over(2,2,(e,{value:t},{budget:n})=>{n.list(e.length)
const s=anyKeyedMap()
e.forEach((e,r)=>{const o=t(e,r)
const a=(0,i.i7)(s,keyText(o))
if(Array.isArray(a))a.push(e)
else{n.map(1)
putKey(s,o,[e])}})
return s}),sortBy:over(2,3,(e,{value:t},n)=>sorted(e,e.map((e,n)=>t(e,n)),n.text(2,"asc"),n.budget))}
function indexOrNil(e){return e<0?null:e}const Ee={trim:deriving(1,2,e=>e.has(1)?trimCharacters(e):e.text(0).trim()),trimPrefix:deriving(1,2,e=>{const[t,n]=[e.text(0),e.text(1," ")]
return t.startsWith(n)?t.slice(n.length):t}),trimSuffix:deriving(1,2,e=>{const[t,n]=[e.text(0),e.text(1," ")]
return t.endsWith(n)?t.slice(0,t.length-n.length):t}),upper:deriving(1,1,e=>e.text(0).toUpperCase()),lower:deriving(1,1,e=>e.text(0).toLowerCase()),split:deriving(2,3,e=>split(e,false)),splitAfter:deriving(2,3,e=>split(e,true)),replace:deriving(3,4,replace),repeat:deriving(2,2,e=>{const[t,n]=[e.text(0),e.count(1)]
if(t==="")return t
e.budget.afford(t.length*n)
return t.repeat(n)}),join:builtin(1,2,e=>{const[t,n]=[e.list(0),e.text(1,"")]
e.budget.work(t.length)
for(const s of t){if(typeof s!=="string")throw e.wrong("every item to be a string",s)
e.budget.text(s.length+n.length)}return t.join(n)}),indexOf:builtin(2,2,e=>inCharacters(e.text(0),e.text(0).indexOf(e.text(1)))),lastIndexOf:builtin(2,2,e=>{const[t,n]=[e.text(0),e.text(1)]
e.budget.scan(t.length*n.length/8)
return inCharacters(t,t.lastIndexOf(n))}),hasPrefix:builtin(2,2,e=>e.text(0).startsWith(e.text(1))),hasSuffix:builtin(2,2,e=>e.text(0).endsWith(e.text(1)))}
function inCharacters(e,t){return t<=0?t:characterCount(e.slice(0,t))}function trimCharacters(e){const t=e.text(0)
e.budget.work(e.text(1).length)
const n=new Set(e.text(1))
let s=0
let r=t.length
while(s<r&&n.has(t.slice(s,s+widthAt(t,s)))){e.budget.work(1)
s+=widthAt(t,s)}while(r>s&&n.has(t.slice(r-widthAt(t,r-2),r))){e.budget.work(1)
r-=widthAt(t,r-2)}return t.slice(s,r)}function limitAt(e,t){const n=e.has(t)?Number(e.integer(t)):-1
return n<0?Infinity:n}function pieces(e,t,n){const[s,r]=[e.text(0),e.text(1)]
const i=[]
if(t===0||s===""&&r==="")return i
let o=0
while(i.length<t-1){const t=r?s.indexOf(r,o):o+widthAt(s,o)
if(t<0||t>=s.length)break
e.budget.list(0)
i.push(s.slice(o,n?t+r.length:t))
o=t+r.length}i.push(s.slice(o))
return i}function split(e,t){return pieces(e,limitAt(e,2),t)}function replace(e){const[t,n,s,r]=[e.text(0),e.text(1),e.text(2),limitAt(e,3)]
if(r===0)return t
const i=n?pieces(e,r+1,false):["",...pieces(e,r,false)]
if(!n&&i.length<=r)i.push("")
e.budget.afford(t.length+(i.length-1)*(s.length-n.length))
return i.join(s)}const Ie=new Map([Ee,Me,Oe,Te,Ne,ue,xe,we,Ae,Se].flatMap(e=>Object.entries(e)))
const _e=500
const je="I II III IV V VI VII VIII IX X XI XII XIII XIV XV XVI XVII XVIII XIX XX XXI"
const past=e=>e.date.between({from:0,to:Date.now()})
const qe={name:e=>e.person.fullName(),firstName:e=>e.person.firstName(),lastName:e=>e.person.lastName(),titleMale:e=>e.person.prefix("male"),titleFemale:e=>e.person.prefix("female"),email:e=>e.internet.email(),phoneNumber:e=>e.helpers.replaceSymbols("###-###-####"),url:e=>e.internet.url(),domainName:e=>e.internet.domainName(),ipv4:e=>e.internet.ipv4(),ipv6:e=>e.internet.ipv6(),macAddress:e=>e.internet.mac(),username:e=>e.internet.username(),password:e=>e.internet.password({length:24}),word:e=>e.lorem.word(),sentence:e=>e.lorem.sentence(),paragraph:e=>e.lorem.paragraph(),date:e=>past(e).toISOString().slice(0,10),time:e=>past(e).toISOString().slice(11,19),monthName:e=>e.date.month(),dayOfWeek:e=>e.date.weekday(),dayOfMonth:e=>past(e).toISOString().slice(8,10),year:e=>past(e).toISOString().slice(0,4),century:e=>e.helpers.arrayElement(je.split(" ")),timestamp:e=>past(e).toISOString().slice(0,19).replace("T"," "),timezone:e=>e.location.timeZone(),ccNumber:e=>e.finance.creditCardNumber().replace(/\D/g,""),ccType:e=>e.finance.creditCardIssuer(),currency:e=>e.finance.currencyCode(),amountWithCurrency:e=>`${e.finance.currencyCode()} ${e.finance.amount()}`,uuid:e=>e.string.uuid(),uuidDigit:e=>e.string.uuid().replaceAll("-",""),unixTime:e=>Math.floor(past(e).getTime()/1e3)}
const Le=builtin(1,2,e=>{const[t,n]=e.has(1)?[e.integer(0),e.integer(1)]:[0,e.integer(0)]
if(typeof t!=="number"||typeof n!=="number")throw invalid("faker.randomInt() needs bounds within \xb12^53")
if(t>n)throw invalid("faker.randomInt() needs a maximum that is not below its minimum")
return library("faker").number.int({min:t,max:n})})
function generating(e){return builtin(0,0,({budget:t})=>{t.work(_e)
return e(library("faker"))})}const Fe=new Map([...Object.entries(qe).map(([e,t])=>[e,generating(t)]),["randomInt",Le]])
const Ue=new Set(["uuid","ulid","get","has","ai","faker"])
function findFunction(e,t){const n=Ie.get(e)
if(n)return n
throw syntaxFault(`unknown function "${e}"`,t,callHint(e)??(0,V.a)(e,Ie.keys()))}function findFaker(e,t){const n=Fe.get(e)
if(n)return n
const s=(0,V.a)(e,Fe.keys())??`There are: ${[...Fe.keys()].join(", ")}.`
throw syntaxFault(`unknown function "faker.${e}"`,t,s)}function checkMethod(e,t){if(D.has(e))return
const n=Ie.has(e)?`It is a function: write ${e}(value) or value | ${e}().`:undefined
throw syntaxFault(`unknown method "${e}"`,t,callHint(e)??n??(0,V.a)(e,D))}function callNode(e,t,n,s){const{min:r,max:i}=t
if(n.length<r||n.length>i){const t=r===i?`${r}`:i===Infinity?`at least ${r}`:`${r} to ${i}`
const o=(i===Infinity?r:i)===1?"argument":"arguments"
throw syntaxFault(`${e}() takes ${t} ${o}, not ${n.length}`,s)}const{start:o,end:a}=s
const c=n[1]
if(e==="get"&&c&&n[0]?.kind==="env")return{kind:"envKey",start:o,end:a,key:c,test:false}
return{kind:"call",start:o,end:a,name:e,builtin:t,args:n}}class Cursor{tokens
token
end=0
index=0
constructor(e){this.tokens=e
this.token=this.peek(0)}peek(e){return this.tokens[Math.min(this.index+e,this.tokens.length-1)]}next(){const{token:e}=this
this.end=e.end
this.index++
this.token=this.peek(0)
return e}at(e){return this.token.text===e}accept(e){if(!this.at(e))return false
this.next()
return true}expect(e){if(!this.accept(e))throw this.unexpected(`"${e}"`)}word(){if(this.token.kind!=="word")throw this.unexpected("a name")
return this.next()}separated(e,t){while(!this.at(e)){t()
if(!this.accept(","))break}this.expect(e)}unexpected(e){const{token:t}=this
if(t.kind==="end"){return syntaxFault(`expected ${e}, but the expression ends`,this.tokens.at(-2)??t)}const n=t.kind==="value"?"another value":`"${t.text}"`
return syntaxFault(`expected ${e}, but found ${n}`,t,tokenHint(t.text))}}const De=20
const Pe=new Set(["in","matches","contains","startsWith","endsWith"])
const Re=new Set(["<","<=",">",">="])
const We=[[0,["|"]],[10,["or","||"]],[15,["and","&&"]],[De,["==","!=",...Re,...Pe]],[25,[".."]],[30,["+","-"]],[60,["*","/","%"]],[100,["**","^"]],[500,["??"]]]
const Be=new Map(We.flatMap(([e,t])=>t.map(t=>[t,e])))
const ze=new Map([["not",50],["!",50],["-",90],["+",90]])
function unaryNode(e,t,{start:n,end:s}){if(e==="-"&&t.kind==="literal"&&isNumeric(t.value)){return{kind:"literal",start:n,end:s,value:negate(t.value)}}return{kind:"unary",start:n,end:s,operator:e==="-"||e==="+"?e:"not",operand:t}}function binaryNode(e,t,n,s,r){const{start:i,end:o}=r
if(e==="and"||e==="&&")return logicalNode("and",n,s,r)
if(e==="or"||e==="||")return logicalNode("or",n,s,r)
if(e==="??")return{kind:"logical",start:i,end:o,operator:e,left:n,right:s}
if(Be.get(e)!==De)return{kind:"arithmetic",start:i,end:o,operator:e,left:n,right:s}
if(e==="in"&&s.kind==="env"){const e={kind:"envKey",start:i,end:o,key:n,test:true}
return t?unaryNode("not",e,r):e}return comparisonNode(e,t,n,s,r)}function logicalNode(e,t,n,{start:s,end:r}){if((0,w.KH)(n)||n.kind==="literal"&&isNumeric(n.value)){const t="To allow several values, write x in [1, 2]. For a default, write x ?? 1."
throw syntaxFault(`${e} needs true or false on each side`,n,t)}return{kind:"logical",start:s,end:r,operator:e,left:t,right:n}}function comparisonNode(e,t,n,s,r){return{kind:"comparison",start:r.start,end:r.end,operator:e,negated:t,left:n,right:s}}const He={names:[],references:[],anyName:false,libraries:[]}
function tooDeep(e){const t="Each operator in a row counts as a level. Split the expression, or use a list with in."
return syntaxFault(`the expression is nested more than ${w.lr} levels deep`,e,t)}function usesOfTree(e){const t={names:[],references:[],anyName:false,libraries:[]}
visit(e,t,0,[])
return t}function usesOfParts(e){const t=e.filter(e=>typeof e!=="string")
if(t.length===1&&t[0]?.kind==="expression")return t[0].expression.uses
const n={names:[],references:[],anyName:false,libraries:[]}
visitParts(t,n,0)
return n}function visitParts(e,t,n){for(const s of e){if(typeof s==="string")continue
if(s.kind==="expression")visit(s.expression.tree,t,n,[])
else{t.references.push(s)
visitParts(s.path.parts,t,n)}}}function visit(e,t,n,s){if(n>w.lr)throw tooDeep(e)
const{start:r,end:i}=e
switch(e.kind){case"name":t.names.push({name:e.name,start:r,end:i,optional:false,path:s})
return
case"member":{const r=(0,w._r)(e.key)
if(r!==undefined)return visit(e.target,t,n+1,[r,...s])
break}case"text":return visitParts(e.parts,t,n+1)
case"hole":return visitParts([e.hole],t,n+1)
case"env":t.anyName=true
return
case"envKey":{const n=(0,w._r)(e.key)
if(n===undefined)t.anyName=true
else t.names.push({name:n,start:r,end:i,optional:true,path:s})
break}case"comparison":if(e.operator==="matches")need("regex",t)
break
case"call":if(e.name.startsWith("faker."))need("faker",t)
if(e.name==="has"||e.name==="ai"||e.name==="get"&&e.args.length===1){visitLookup(e,t)}}for(const s of(0,w.LU)(e))if(s)visit(s,t,n+1,[])}function visitLookup({start:e,end:t,args:n},s){const r=(0,w._r)(n[0])
if(r===undefined){s.anyName=true
return}const[i,...o]=(0,Ce.U)(r)
const a=o.findIndex(e=>typeof e==="number")
const c=(a<0?o:o.slice(0,a)).map(String)
if(typeof i==="string")s.names.push({name:i,start:e,end:t,optional:true,path:c})
if(i!==r)s.names.push({name:r,start:e,end:t,optional:true,path:[]})}function need(e,t){if(!t.libraries.includes(e))t.libraries.push(e)}const Ze=new Map([["true",true],["false",false],["nil",null],["null",null]])
function parseTokens(e,t){return new Parser(e,t).whole()}class Parser extends Cursor{source
depth=0
locals=[]
predicateOf
constructor(e,t){super(e)
this.source=t}whole(){const e=this.sequence()
if(this.token.kind!=="end")throw this.unexpected("an operator")
return e}from(e){return{start:e,end:this.end}}sequence(){const{start:e}=this.token
const t=this.expression()
const n=[t]
while(this.accept(";")&&this.token.kind!=="end")n.push(this.expression())
return n.length===1?t:{kind:"sequence",start:e,end:this.end,items:n}}expression(e=0){if(++this.depth>w.lr)throw tooDeep(this.token)
const{start:t}=this.token
let n
if(e===0&&this.accept("let"))n=this.declaration(t)
else if(e===0&&this.accept("if"))n=this.branches(t)
else{n=this.operations(e)
if(e===0&&this.accept("?")){const e=this.at(":")?undefined:this.expression()
this.expect(":")
const s=this.expression()
n={kind:"conditional",start:t,end:this.end,test:n,yes:e,no:s}}}this.depth--
return n}declaration(e){const t=this.word()
if(this.locals.includes(t.text)||Ze.has(t.text)||t.text==="$env"){throw syntaxFault(`"${t.text}" is already defined`,t)}this.expect("=")
const n=this.expression()
this.expect(";")
const s=this.locals.push(t.text)-1
const r=this.sequence()
this.locals.pop()
return{kind:"let",start:e,end:this.end,slot:s,value:n,body:r}}branches(e){const t=this.expression()
const n=this.block()
this.expect("else")
const s=this.at("if")?this.expression():this.block()
return{kind:"conditional",start:e,end:this.end,test:t,yes:n,no:s}}block(){this.expect("{")
const e=this.sequence()
this.expect("}")
return e}operations(e){const{start:t}=this.token
let n=this.operand()
for(let s="";;){const r=this.at("not")&&Pe.has(this.peek(1).text)
const i=r?this.peek(1):this.token
const o=i.text
const a=Be.get(o)
if(a===undefined||a<e)return n
if(s==="??"&&o!=="??"&&o!=="|"){throw syntaxFault(`?? and ${o} cannot be mixed`,i,"Put one of them in parentheses.")}s=o
if(r)this.next()
this.next()
if(o==="|"){n=this.call(this.word(),[n],t)
continue}const c=this.expression(o==="**"||o==="^"?a:a+1)
n=binaryNode(o,r,n,c,this.from(t))
if(n.kind==="comparison"&&Re.has(o)&&Re.has(this.token.text))n=this.chain(n)}}chain(e){const t=[e]
for(let n=e.right;Re.has(this.token.text);){const e=this.next().text
const s=this.expression(De+1)
t.push(comparisonNode(e,false,n,s,this.from(n.start)))
n=s}return{kind:"chain",start:e.start,end:this.end,links:t}}operand(){const{start:e,text:t}=this.token
const n=ze.get(t)
if(n!==undefined){this.next()
return unaryNode(t,this.expression(n),this.from(e))}let s=this.primary()
while(this.at(".")||this.at("?.")||this.at("["))s=this.access(s,e)
return s}primary(){const{token:e}=this
const{start:t}=e
if(e.node)return this.next().node
if(e.kind==="word")return this.named()
if(e.kind==="pointer")return this.pointer(this.next())
if(this.at("."))return this.pointer(e)
if(this.accept("::"))return this.call(this.word(),[],t)
if(this.accept("(")){const e=this.sequence()
this.expect(")")
return e}if(this.accept("[")){const e=[]
this.separated("]",()=>e.push(this.expression()))
return{kind:"list",start:t,end:this.end,items:e}}if(!this.accept("{"))throw this.unexpected("a value")
const n=[]
this.separated("}",()=>{const e=this.key()
this.expect(":")
n.push([e,this.expression()])})
return{kind:"map",start:t,end:this.end,entries:n}}key(){if(this.token.kind==="word"||this.token.kind==="number")return spelling(this.next())
if(this.token.kind==="value")return this.primary()
if(this.at("("))return this.expression()
throw this.unexpected("a key")}named(){const{token:e}=this
const{start:t,end:n,text:s}=e
if(Be.has(s)||s==="let"||s==="if"||s==="else"){throw syntaxFault(`expected a value, but found "${s}"`,e,callHint(s))}this.next()
const r=Ze.get(s)
if(r!==undefined)return{kind:"literal",start:t,end:n,value:r}
if(this.at("("))return this.call(e,[],t)
const i=this.locals.indexOf(s)
if(i>=0)return{kind:"local",start:t,end:n,slot:i}
if(s==="$env")return{kind:"env",start:t,end:n}
if(!Ue.has(s))return{kind:"name",start:t,end:n,name:s}
if(s==="faker"&&this.accept(".")){const e=this.word()
return this.applied(`faker.${e.text}`,findFaker(e.text,e),[],t)}const o=s==="faker"?"faker.name()":`${s}(\u2026)`
const a=dashHint(this.source,e)??`Call it as ${o}. A variable of this name is $env["${s}"].`
throw syntaxFault(`"${s}" is a function`,e,a)}pointer(e){const{start:t,end:n,text:s}=e
if(!this.predicateOf){const t=/^#./.test(s)?`A reference has braces of its own: {{${s}:\u2026}}.`:"It stands for the item, as in all(items, .total > 0)."
throw syntaxFault(`"${s}" can only be used in a predicate`,e,t)}if(s.length===1)return{kind:"pointer",start:t,end:n,to:"item"}
if(s==="#index")return{kind:"pointer",start:t,end:n,to:"index"}
if(s==="#acc"&&this.predicateOf==="reduce")return{kind:"pointer",start:t,end:n,to:"acc"}
throw syntaxFault(`"${s}" is unknown here`,e,"A predicate has #, #index and, in reduce(), #acc.")}call(e,t,n){return this.applied(e.text,findFunction(e.text,e),t,n)}applied(e,t,n,s){this.expect("(")
this.separated(")",()=>n.push(t.hasPredicate&&n.length===1?this.predicate(e):this.expression()))
return callNode(e,t,n,this.from(s))}predicate(e){const t=this.predicateOf
this.predicateOf=e
const n=this.at("{")&&this.peek(2).text!==":"?this.block():this.expression()
this.predicateOf=t
return n}access(e,t){const n=this.accept("?.")
let s
if(this.accept("[")){const r=this.at(":")?undefined:this.expression()
if(!r||this.at(":")){this.next()
const s=this.at("]")?undefined:this.expression()
this.expect("]")
return{kind:"slice",start:t,end:this.end,target:e,optional:n,from:r,to:s}}this.expect("]")
s=r}else{if(!n)this.next()
const r=this.word()
if(this.accept("(")){checkMethod(r.text,r)
const s=[]
this.separated(")",()=>s.push(this.expression()))
return{kind:"method",start:t,end:this.end,target:e,optional:n,name:r.text,args:s}}s=spelling(r)}if(e.kind==="env")return{kind:"envKey",start:t,end:this.end,key:s,test:false}
return{kind:"member",start:t,end:this.end,target:e,optional:n,key:s}}}function spelling({start:e,end:t,text:n}){return{kind:"literal",start:e,end:t,value:n}}const Je=20
const Ge=100
const Ve=-1
const Qe=/\s*#([A-Za-z0-9-]+)(?::|(?=\s*\}\}))/y
const Ke=/\}|\s*(?:[\p{L}\p{N}_$.]+|"[^"\n]*"|'[^'\n]*'|\((?:[^()]|\([^()]*\)){0,200}\))\s*:(?!:)/uy
const Xe=/\n|\}\}|$/g
class Scanner{text
ends
lastClose
unclosed=0
depth=0
constructor(e){this.text=e}nextHole(e,t){let n=this.text.indexOf("{{",e)
if(n<0||n>=t)return undefined
while(this.isSpareBrace(n))n++
return this.holeAt(n,t)}holeInCode(e,t){return this.opensInCode(e)?this.holeAt(e,t):undefined}holeInString(e,t,n){const{text:s}=this
if(!s.startsWith("{{",e)||s[e+2]===t||this.isSpareBrace(e))return undefined
if(!this.mayClose(e))return undefined
const r=this.closingOf(e)
if(r!==Ve&&r<=n)return{start:e,end:r}
for(let r=e+2;r<n-1&&s[r]!==t;r+=s[r]==="\\"?2:1){if(s.startsWith("}}",r))return{start:e,end:r+2}}return undefined}referenceAt(e){Qe.lastIndex=e+2
const t=Qe.exec(this.text)?.[1]
return t===undefined?undefined:{provider:t,pathStart:Qe.lastIndex}}inside(e,t){if(++this.depth>Je){throw syntaxFault(`{{ }} is nested more than ${Je} levels deep`,e)}const n=t()
this.depth--
return n}holeAt(e,t){if(!this.mayClose(e))return undefined
let n=this.closingOf(e)
if(n===Ve||n>t)n=this.text.indexOf("}}",e+2)+2
return n>e+2&&n<=t?{start:e,end:n}:undefined}opensInCode(e){return this.text.startsWith("{{",e)&&!this.isSpareBrace(e)&&!this.startsMap(e+2)}isSpareBrace(e){return this.text[e+2]==="{"&&!this.startsMap(e+3)}startsMap(e){Ke.lastIndex=e
return Ke.test(this.text)}mayClose(e){return e<(this.lastClose??=this.text.lastIndexOf("}}"))}closingOf(e){if(!this.mayClose(e))return Ve
this.ends??=new Map
let t=this.ends.get(e)
if(t===undefined){t=this.inside({start:e,end:e+2},()=>this.referenceAt(e)?this.skipPath(e+2):this.skipCode(e+2))
this.ends.set(e,t)
if(t===Ve&&++this.unclosed>Ge){throw syntaxFault(`more than ${Ge} {{ are never closed`,{start:e,end:e+2})}}return t}skipPath(e){const{text:t}=this
for(let n=e;n!==Ve&&n<t.length;){if(t.startsWith("}}",n))return n+2
n=t.startsWith("{{",n)?this.closingOf(n):n+1}return Ve}skipCode(e){const{text:t}=this
let n=0
for(let s=e;s!==Ve&&s<t.length;){const e=t[s]
if(e==='"'||e==="'"||e==="`")s=this.skipString(s+1,e)
else if(e==="/")s=this.skipComment(s)
else if(e==="{"&&this.opensInCode(s))s=this.closingOf(s)
else if(e==="}"&&n===0&&t[s+1]==="}")return s+2
else{if(e==="{")n++
else if(e==="}"&&n>0)n--
s++}}return Ve}skipString(e,t){const{text:n}=this
for(let s=e;s<n.length;){const e=n[s]
if(e===t)return s+1
if(e==="{")s=this.holeInString(s,t,n.length)?.end??s+1
else s+=e==="\\"&&t!=="`"?2:1}return Ve}skipComment(e){const{text:t}=this
if(t[e+1]==="*"){const n=t.indexOf("*/",e+2)
return n<0?Ve:n+2}if(t[e+1]!=="/")return e+1
Xe.lastIndex=e
return Xe.exec(t)?.index??Ve}}function parseExpression(e){return readExpression(new Scanner(e),{start:0,end:e.length})}function parseTemplate(e){if(!e.includes("{{"))return{source:e,parts:e?[e]:[],uses:He}
return readTemplate(new Scanner(e),{start:0,end:e.length})}function readExpression(e,t){const n=e.text
const s=tokenize(e,t,t=>readHole(e,t))
const r=parseTokens(s,n)
return{source:n.slice(t.start,t.end),uses:usesOfTree(r),tree:r,outermost:n}}function readTemplate(e,{start:t,end:n}){const{text:s}=e
const r=[]
let i=t
for(let t=e.nextHole(i,n);t;t=e.nextHole(i,n)){if(t.start>i)r.push(s.slice(i,t.start))
r.push(readHole(e,t))
i=t.end}if(i<n)r.push(s.slice(i,n))
return{source:s.slice(t,n),parts:r,uses:usesOfParts(r)}}function readHole(e,t){const{start:n,end:s}=t
const r=trimmed(e.text,n+2,s-2)
if(r.start===r.end){throw syntaxFault("there is nothing between {{ and }}",t,'For literal braces, write {{ "{{" }}.')}return e.inside(t,()=>{const t=e.referenceAt(n)
if(!t)return{kind:"expression",start:n,end:s,expression:readExpression(e,r)}
const i=readTemplate(e,trimmed(e.text,t.pathStart,r.end))
return{kind:"reference",start:n,end:s,provider:t.provider,path:i}})}function trimmed(e,t,n){const s=e.slice(t,n).trimStart()
return{start:n-s.length,end:n-s.length+s.trimEnd().length}}}),
4511:(function(e,t,n){n.d(t,{ND:()=>hideSensitive,gc:()=>hideSensitiveEarly,iz:()=>i})
var s=n(35839)
var r=n(47228)
function hideSensitiveEarly({config:e,secrets:t,step:n},s){let r=e.sensitive.length
for(const i of e.sensitive){if(!i.parsed.uses.names.every(({name:e})=>e!==n.name&&s.has(e)))continue
try{t.add(s.evaluate(i),`sensitive: ${i.parsed.source}`)
r--}catch{}}return r===0}function hideSensitive({config:e,secrets:t},n){let r=true
for(const i of e.sensitive){const warn=(e,t)=>n.trace.warn(new s.vC("secret",`nothing was hidden for this sensitive entry: ${e}`,{span:i.node,hint:t}))
try{const e=n.evaluate(i)
if(e===null)warn("it is nil",'Check the path. If the value may be absent, add: ?? ""')
t.add(e,`sensitive: ${i.parsed.source}`)}catch(e){const{kind:o,message:a,hint:c}=(0,s.Ps)(e)
r&&=o==="missing"
if(o!=="missing")t.add(readBy(i,n),`sensitive: ${i.parsed.source}`)
warn(o==="missing"?a:"it cannot be evaluated, so the whole result is withheld",o==="missing"?c:undefined)}}return r}function readBy({parsed:e},t){return e.uses.names.map(({name:e,path:n})=>{let s=t.namespace.flow.variables.has(e)?null:t.lookup(e)??null
for(const e of n){if(!(0,r.jh)(s))break
s=(0,r.i7)(s,e)??null}return s})}const i="[withheld: a sensitive entry could not be evaluated]"}),
5223:(function(e,t,n){n.d(t,{Ee:()=>d,HP:()=>h,Wg:()=>markSecret})
var s=n(4181)
var r=n(80147)
var i=n(14120)
var o=n(42601)
var a=n(63263)
const c={value:(0,o.lq)(a.Qq,"Text. May hold {{ }}, which is filled in on first use."),secret:(0,o.NW)(false,a.Jt,"True keeps the value out of all output."),description:(0,o.lq)(a.D8,"A note for readers.")}
const l=(0,o.zz)((0,o.gP)("text, or {value, secret}",{scalar:(0,o.H$)(a.Qq,e=>({value:e,secret:false})),map:(0,o.g1)("a variable",c)}))
const u=(0,o.gP)("a map of names to values, or a list of {name, value}",{list:(0,o.p_)((0,o.g1)("a variable",{name:(0,o.mw)(a.UU,"The name that templates know it by."),...c})),map:(0,o.H$)(l,e=>e.map(e=>({...e.value,name:e.name})))})
const d=(0,o.H$)(u,(e,t)=>{const n=new Set
return e.map(e=>{if(n.has(e.name.text))t.error(e.name,`the variable "${e.name.text}" is defined twice`,"Remove one of them.")
n.add(e.name.text)
return variableOf(e,t)})})
function variableOf({name:e,value:t={...e,text:""},secret:n},c){const l=new i.F
const u=(0,o.CD)(a.vs,t,l)??new r.Cy({...(0,s.QC)(""),source:t.text,parts:[t.text]},t)
const d=n&&l.errors[0]?(0,o.Gq)(t,"this secret holds a {{ }} that cannot be read","Pass it through {{#env:NAME}}, whose value is never a template."):l.errors[0]
const f={name:e.text,code:u,secret:n,fault:d}
if(n)markSecret(f,c)
return f}function markSecret({name:e,code:t},n){const{parts:s}=t.parsed
for(const t of s){if(typeof t==="string"&&(s.length===1||t.length>=8))n.secrets.push({value:t,label:`the variable ${e}`})}}const f=/^\s*(?:#env:(\S+)|\$?\{\{\s*(secrets|env)\.([\w-]+)\s*\}\})\s*$/
const h=(0,o.H$)((0,o.zz)(a.Qq),(e,t)=>e.map(({name:e,value:n})=>{const[,i,o,a]=f.exec(n.text)??[]
const c=i??a
if(c===undefined)return variableOf({name:e,value:n,secret:false},t)
return{name:e.text,code:new r.Cy((0,s.QC)(`{{#env:${c}}}`),n),secret:o==="secrets"}}))}),
5278:(function(e,t,n){n.d(t,{y:()=>keeperOf})
var s=n(90843)
var r=n(89207)
var i=n(47228)
var o=n(48938)
var a=n(21579)
const c=4
function*leavesOf(e){if(Array.isArray(e))for(const t of e)yield*leavesOf(t)
else if((0,i.jh)(e))for(const t of Object.values(e))yield*leavesOf(t)
else if(e!==null&&typeof e!=="boolean")yield e instanceof Uint8Array?e:(0,r.fE)(e)}function addDerived(e,t,n){if(e.isEmpty)return
const s=t.flatMap(e=>[...leavesOf(e)])
if(!s.some(t=>e.holds(t)))return
const l=s.map(t=>e.text((0,r.fE)(t))).join("\0")
const u=(0,i.jh)(n)?o.sA:c
const d=[]
let f=0
for(const t of leavesOf(n)){if(t.length<u)continue
const n=(0,r.fE)(t)
const s=e.text(n)
let i=l.indexOf(s,f)
if(i<0)i=l.indexOf(s)
if(i>=0&&s!==a.v)f=i
else if(typeof t==="string"&&differsInCaseOnly(s,l))d.push(...e.find(n).map(({start:e,end:t})=>n.slice(e,t)))
else d.push(t)}for(const t of d)e.addWhole(t,"a value computed from a secret")}function differsInCaseOnly(e,t){return e.length===t.length&&e.toLowerCase()===t.toLowerCase()}const l=3
function keeperOf(e){return{add(t,n){const s=Array.isArray(t)||(0,i.jh)(t)?l:1
for(const r of leavesOf(t))if(r.length>=s)e.add(r,n)},derived:(t,n)=>addDerived(e,t,n),holds:t=>e.holdsWithin(t),masked:t=>e.value(t),spot:new s.t(e)}}}),
7032:(function(e,t,n){n.d(t,{A7:()=>mapOf,PF:()=>renderHeaders,TK:()=>headerText,Wt:()=>headerMap,Z:()=>headerValue,a3:()=>renderPairs,wf:()=>withHeader})
var s=n(35762)
var r=n(35839)
var i=n(89207)
var o=n(47228)
function renderPairs(e,t){return e.map(({name:e,value:n})=>{const s=n?t.value(n):""
return[t.text(e),s instanceof Uint8Array?s:(0,i.fE)(s)]})}function renderHeaders(e,t){return e.map(({name:e,value:n})=>{const s=t.text(e)
return[s,n?headerText(s,n,t):""]})}function headerText(e,t,n){const o=n.pieces(t)
const a=(0,s.b6)(o)
if(!/[\r\n]/.test(a))return a
const{secrets:c}=n.namespace.runtime
const l=(0,s.b6)(o.map(e=>{if(typeof e==="string"||!c.holds(e.value))return e
return(0,i.fE)(e.value).replace(/[\r\n]+$/,"")}))
if(!/[\r\n]/.test(l))return l
throw new r.vC("request",`the value of the ${e} header holds a line break`,{span:t.node,hint:'A header is one line. Use trim() or toBase64() on the value, and ">-" rather than "|" for long text in YAML.'})}function headerValue(e,t){return e.findLast(([e])=>e.toLowerCase()===t)?.[1]}function withHeader(e,t,n){return[...e.filter(([e])=>e.toLowerCase()!==t.toLowerCase()),[t,n]]}function mapOf(e){const t={}
for(const[n,s]of e)(0,o.qL)(t,n,s)
return t}function headerMap(e){return(0,o.SY)(mapOf(e))}}),
8020:(function(e,t,n){n.d(t,{KD:()=>renderUrl,U7:()=>addQuery,qE:()=>percentEncoded,rG:()=>formEncoded})
var s=n(35839)
var r=n(89207)
function percentEncoded(e){const t=e instanceof Uint8Array?undefined:(0,r.fE)(e)
if(t!==undefined&&/^[\w.~-]*$/.test(t))return t
const n=t===undefined?Buffer.from(e):Buffer.from(t)
return n.toString("latin1").replace(/[^\w.~-]/g,e=>`%${e.charCodeAt(0).toString(16).toUpperCase().padStart(2,"0")}`)}function formEncoded(e){return e.map(([e,t])=>`${percentEncoded(e)}=${percentEncoded(t)}`).join("&").replaceAll("%20","+")}const i=/^urlEncode\(.*\)$|\|\s*urlEncode\(\)$/s
function renderUrl(e,t,n){const r=e?append("",t.pieces(e),t).trim():""
t.namespace.runtime.secrets.spot.inUrl(r)
const i=URL.parse(r)
if(i&&n.includes(i.protocol.slice(0,-1)))return{url:i,written:r}
throw new s.vC("request",`"${r}" is not a URL that this step can use`,{span:e?.node,hint:`Write the whole URL, starting with ${n[0]}://, and check the values that it reads.`})}function append(e,t,n){let s=e
for(const[e,o]of t.entries()){if(typeof o==="string"){s+=o
continue}const{hole:a,value:c}=o
const l=n.variableIn(a)
if(a.kind==="expression"&&i.test(a.expression.source.trim()))s+=(0,r.fE)(c)
else if(s.includes("?"))s+=isParameters(s,c,t[e+1])?(0,r.fE)(c):percentEncoded(c)
else if(isUserInfo(s,t.slice(e+1)))s+=percentEncoded(c)
else if(l&&!l.secret)s=append(s,n.variable(l).pieces,n)
else s+=beforeQuery(s,c,n)}return s}function isParameters(e,t,n){const s=/[?&]$/.test(e)&&(n===undefined||typeof n==="string"&&n.startsWith("&"))
return s&&/^[^=#]+=[^=#][^#]*$/.test((0,r.fE)(t))}function isUserInfo(e,t){return/^\w+:\/\/[^/@]*$/.test(e)&&/^[^/?]*@/.test(t.filter(e=>typeof e==="string").join(""))}function beforeQuery(e,t,n){const s=(0,r.fE)(t)
const{secrets:i}=n.namespace.runtime
if(i.masked(s)!=="***")return s
if(/^\w+:\/\/[^/]*\//.test(e))return percentEncoded(t).replace(/%2F|%3A|%40/g,decodeURIComponent)
const o=URL.parse(e+s.trim())
if(o)i.derived([s],[o.href,o.hostname,o.pathname,o.pathname+o.search,...o.searchParams.values()].filter(t=>!e.includes(t)))
return s.trim()}function addQuery(e,t){if(t.length===0)return
const n=t.map(([e,t])=>`${percentEncoded(e)}=${percentEncoded(t)}`).join("&")
e.search=e.search.length>1?`${e.search}&${n}`:n}}),
8199:(function(e,t,n){n.d(t,{CL:()=>referencesOf,ig:()=>pemSource,sx:()=>readEnv,yZ:()=>secretSyntax})
var s=n(35839)
var r=n(90843)
var i=n(60663)
var o=n(47228)
const secretSyntax=(e,t)=>t===undefined&&i.qE.includes(e)?undefined:(0,i.M5)({provider:e,path:t??""})
function pemSource(e){const[,t="file",n=e]=/^(?:\{\{\s*)?#([\w-]+):(.*?)(?:\s*\}\})?$/.exec(e)??[]
return{provider:t,path:n}}function readEnv(e,t,n){const i=Object.hasOwn(t,e)?t[e]:undefined
if(i===undefined){throw new s.vC("request",`the environment variable ${e} is not set`,{hint:`Set it. In a workflow, add ${e} under the step's env.`})}if((0,r.B)(e))n.add(i,`#env:${e}`)
return i}function referencesOf(e,t,n,s){return{isLocal:e=>e==="env"||e==="file",read:(e,r,i)=>e==="env"?readEnv(r,n,s):(0,o.Q8)(t.readBytes(t.locate(r,i))),fetch:(t,n,s)=>e.resolve({provider:t,path:n},s)}}}),
8279:(function(e,t,n){n.d(t,{l2:()=>Cache,rx:()=>untilTtl,zn:()=>untilRenewal})
var s=n(78474)
var r=n.n(s)
var i=n(2389)
class Cache{values=new Map
loads=new Map
async get(e,t,n){t.signal.throwIfAborted()
t.session.closed.throwIfAborted()
const s=this.values.get(e)
if(s&&Date.now()<s.staleAt)return s.value
const r=this.loads.get(e)??this.begin(e,t,n)
r.waiting++
try{return await(0,i.Wh)(r.result,t.signal)}finally{if(--r.waiting===0){this.loads.delete(e)
if(t.signal.aborted)r.controller.abort(t.signal.reason)}}}cancelAll(e){for(const t of this.loads.values())t.controller.abort(e)
this.values.clear()}begin(e,t,n){const r=new AbortController;(0,s.setMaxListeners)(0,r.signal)
const i=n({...t,signal:r.signal}).then(({value:t,freshForMs:n})=>{this.values.set(e,{value:t,staleAt:Date.now()+n})
return t})
const o={result:i,controller:r,waiting:0}
this.loads.set(e,o)
return o}}function untilTtl(e,t){return{value:e,freshForMs:t.session.settings.cacheTtlMs}}const o=5*6e4
const a=6e4
function untilRenewal(e,t){const n=Number.isFinite(t)?t:a
return{value:e,freshForMs:n-Math.min(o,n/3)}}}),
8807:(function(e,t,n){n.d(t,{J:()=>isWorthRetrying,r:()=>pauseMs})
function isWorthRetrying({kind:e}){return e==="assertion"||e==="network"||e==="timeout"}function pauseMs({delay:e,backoff:t},n,s){let r=0
if(s!==undefined)r=/^\s*\d+\s*$/.test(s)?Number(s)*1e3:Date.parse(s)-Date.now()||0
return{ms:Math.max(e*t**(n-1),r),asked:r}}}),
9108:(function(e,t,n){n.d(t,{E:()=>culpritsOf,c:()=>isWork})
var s=n(15231)
function isWork({kind:e,state:t}){const n=e==="manual_start"||e==="sub_flow_trigger"
return e!=="round"&&(!n||t==="Failure")}function culpritsOf(e){if(e.status!=="failed")return[]
let t=(0,s.th)(e)
if(t.length===0&&e.problems.length===0)t=e.steps.filter(e=>isWork(e)&&e.problem&&!e.tolerated).slice(0,1)
const n=new Map
for(const e of t){const t=[e.nodeId,e.problem?.place?.line,...e.callers??[]].join("\n")
const s=n.get(t)
if(s)s.times++
else n.set(t,{step:e,times:1})}return[...n.values()]}}),
10989:(function(e,t,n){n.d(t,{a:()=>didYouMean,p:()=>nearest})
function nearest(e,t){const n=e.toLowerCase()
let s
let r=Math.max(1,Math.floor(n.length/3))+1
for(const i of t){if(i===e||i.length>64||e.length>64)continue
const t=i.toLowerCase()
const o=n.length>4&&t.slice(0,5)===n.slice(0,5)
const a=Math.min(editDistance(n,t),o?2.5:Infinity)
if(a<r)[s,r]=[i,a]}return s}function didYouMean(e,t){const n=nearest(e,t)
return n===undefined?undefined:`Did you mean "${n}"?`}function editDistance(e,t){const n=t.length+1
const s=[]
const cell=(e,t)=>s[e*n+t]??Infinity
for(let n=0;n<=e.length;n++){for(let r=0;r<=t.length;r++){if(n===0||r===0){s.push(n+r)
continue}const i=n>1&&r>1&&e[n-1]===t[r-2]&&e[n-2]===t[r-1]
const o=cell(n-1,r-1)+(e[n-1]===t[r-1]?0:1)
s.push(Math.min(o,cell(n-1,r)+1,cell(n,r-1)+1,i?cell(n-2,r-2)+1:Infinity))}}return cell(e.length,t.length)}}),
12571:(function(e,t,n){n.d(t,{Tk:()=>i,dL:()=>providerPath,un:()=>checkGcpSettings})
var s=n(68621)
const r=/^projects\/([^/]+)\/locations\/global\/workloadIdentityPools\/[a-z0-9-]+(\/providers\/[a-z0-9-]+)?$/
const i="projects/NUMBER/locations/global/workloadIdentityPools/POOL/providers/PROVIDER"
function providerPath(e){return e.replace(/^(?:https:)?\/\/iam\.googleapis\.com\//,"")}function checkGcpSettings(e,t){const{workloadIdentityProvider:n,serviceAccount:r,audience:i,project:o}=e
if(n)checkProvider(n,t)
for(const[e,s]of Object.entries({"gcp-service-account":r,"gcp-audience":i})){if(!s||n)continue
t(`${e} is set without gcp-workload-identity-provider`,`Set the provider too, or remove ${e} to use Application Default Credentials as they are.`)}if(r&&!/^(?:[\w.+-]+@[a-z0-9.-]+\.gserviceaccount\.com|\d+)$/.test(r)){t("gcp-service-account is not a service account's address","Write NAME@PROJECT.iam.gserviceaccount.com. No input takes a key.")}if(o&&!s.y.test(o)){t(`gcp-project "${o}" is not a project`,"Give the project's id, in lower case, or its number.")}}function checkProvider(e,t){const[n,s="",o]=r.exec(providerPath(e))??[]
const a="gcp-workload-identity-provider"
if(!n)t(`${a} is not the path of a provider`,`Write ${i}.`)
else if(!o)t(`${a} names a pool, not a provider`,`Write ${n}/providers/PROVIDER.`)
else if(!/^\d+$/.test(s)){t(`${a} has the project's id "${s}" where its number belongs`,`"gcloud projects describe ${s} --format='value(projectNumber)'" prints the number.`)}}}),
14120:(function(e,t,n){n.d(t,{F:()=>Findings})
var s=n(35839)
class Findings{errors=[]
warnings=[]
secrets=[]
error(e,t,n){this.errors.push(new s.vC("file",t,{span:e,hint:n}))}warn(e,t,n){this.warnings.push(new s.vC("file",t,{span:e,hint:n}))}}}),
15231:(function(e,t,n){n.d(t,{ZL:()=>problemKey,dM:()=>distinct,dz:()=>isToBlame,nZ:()=>warningsOf,rH:()=>countFlows,th:()=>failedSteps,vO:()=>stepLabel})
function countFlows(e){const count=t=>e.flows.filter(e=>e.status===t).length
return{passed:count("success"),failed:count("failed"),skipped:count("skipped")}}function failedSteps(e){return e.steps.filter(isToBlame)}function isToBlame(e){return e.state==="Failure"&&e.kind!=="round"&&!e.tolerated&&e.problem?.kind!=="flow"}function warningsOf(e){const ofFlow=e=>[...e.warnings,...e.steps.flatMap(e=>e.warnings)]
return distinct([...e.warnings,...e.flows.flatMap(ofFlow)])}function problemKey({message:e,place:t}){return`${t?.file}:${t?.line}:${e}`}function distinct(e){return[...new Map(e.map(e=>[problemKey(e),e])).values()]}function stepLabel({name:e,callers:t,iteration:n,kind:s}){const r=n&&s!=="round"?` [${n.path.map(e=>e+1).join(".")}]`:""
return(t?`${t.join(" > ")} > `:"")+e+r}}),
17226:(function(e,t,n){n.d(t,{l:()=>renderBody,p:()=>renderRaw})
var s=n(35762)
var r=n(87047)
var i=n(89207)
var o=n(47228)
var a=n(92427)
var c=n(7032)
var l=n(76760)
var u=n(93978)
var d=n(35839)
const f="#file:"
function partsOf(e,t){const n=t.text(e.name)
const s=e.value
const r=s&&filesIn(s,t)
if(s&&r){const{runtime:e,flow:i}=t.namespace
try{return r.map(t=>({name:n,filename:(0,l.basename)(t),content:Buffer.from(e.references.read("file",t,i))}))}catch(e){throw s.blame(e)}}const o=s?t.value(s):""
return[o instanceof Uint8Array?{name:n,filename:n,content:o}:{name:n,text:(0,i.fE)(o)}]}function filesIn(e,t){const n=[]
for(const s of splitAtCommas(e.parsed)){const r=filesOfItem(s,e,t)
if(!r)return undefined
n.push(...r)}return n}function filesOfItem(e,t,n){const[s]=e
if(typeof s==="object"&&e.length===1){if(s.kind==="reference")return s.provider==="file"?[n.namespace.pathOf(s)]:undefined
const e=n.variableIn(s)
return e&&filesIn(e.code,n)}if(typeof s!=="string"||!s.trimStart().startsWith(f))return undefined
const r=(0,u.qC)(t.parsed.uses,n.namespace.flow)
if(r){throw new d.vC("request",`a file's path may hold variables, but this one depends on ${r}`,{span:t.node,hint:"Write the path out. Otherwise a server could choose which file is sent."})}return[n.fixedText(e).trim().slice(f.length).trim()]}function splitAtCommas({parts:e}){const t=[[]]
for(const n of e){const[e="",...s]=typeof n==="string"?n.split(","):[n]
t.at(-1)?.push(e)
t.push(...s.map(e=>[e]))}return t.map(e=>e.filter(e=>typeof e!=="string"||e.trim()!==""))}var h=n(8020)
async function renderBody(e,t,n){const{spot:s}=n.namespace.runtime.secrets
switch(e?.kind){case undefined:case"none":return undefined
case"json":return{content:(0,a.n)(e.data,n),type:t??"application/json"}
case"urlencoded":return{content:(0,h.rG)((0,c.a3)(e.pairs,n)),type:t??"application/x-www-form-urlencoded"}
case"form-data":{const i=e.pairs.flatMap(e=>partsOf(e,n))
for(const e of i)if("text"in e)s.inField(e.name,e.text)
const{contentType:a,body:c}=await(0,r.hK)(i,t)
return{content:(0,o.Q8)(c),type:a}}case"raw":{const s=t===undefined?e.json||undefined:/json/i.test(t)||e.json
const i=renderRaw(e.code,s,n)
return i.length===0?undefined:{content:i,type:t??(e.json?"application/json":(0,r.eI)(i))}}}}function renderRaw(e,t,n){const r=n.pieces(e)
const[o]=r
if(r.length===1||!(t??(typeof o==="string"&&/^\s*[[{]/.test(o)))){const e=r.some(e=>typeof e!=="string"&&e.value instanceof Uint8Array)
if(!e)return(0,s.b6)(r)
return Buffer.concat(r.map(e=>typeof e!=="string"&&e.value instanceof Uint8Array?e.value:Buffer.from((0,s.b6)([e]))))}let a=""
let c=false
for(const e of r){if(typeof e==="string"){for(const[t]of e.matchAll(/\\[^]|"/g))if(t==='"')c=!c
a+=e}else if(c)a+=(0,i.aB)(e.value instanceof Uint8Array?e.value:(0,i.fE)(e.value)).slice(1,-1)
else a+=e.value===null?"null":(0,i.fE)(e.value)}return a}}),
20581:(function(e,t,n){n.d(t,{N:()=>exit,f:()=>openStream})
function openStream(e){const t=e.write.bind(e)
e.on("error",()=>undefined)
return n=>void(e.destroyed||t(n))}function exit(e){process.exitCode=e
if(process.stdout.writableLength>0&&!process.stdout.destroyed)process.stdout.write("",()=>process.exit())
else process.exit()}}),
20746:(function(e,t,n){n.d(t,{F:()=>OptionReader})
var s=n(63263)
var r=n(35839)
function splitList(e){return(e.match(/(?:\{[^{}\n]*\}|[^,\r\n])+/g)??[]).map(e=>e.trim()).filter(e=>e!=="")}class OptionReader{raw
faults
constructor(e,t){this.raw=e
this.faults=t}text(e){return this.raw(e)?.trim()||undefined}list(e){return splitList(this.raw(e)??"")}parsed(e,t,n){const s=this.text(e)
const r=s===undefined?undefined:n(s)
if(s!==undefined&&r===undefined)this.complain(`${e}: "${s}" is not valid`,`Give ${t}.`)
return r}flag(e){return this.parsed(e,"true or false",e=>/^(?:true|false)$/i.test(e)?e.toLowerCase()==="true":undefined)}count(e){return this.parsed(e,"a whole number of 1 or more",e=>/^0*[1-9]\d{0,14}$/.test(e)?Number(e):undefined)}milliseconds(e,t=1){return this.parsed(e,`a duration${t>0?" above zero":""}, such as 500ms, 30s or 2m`,e=>{const n=(0,s.Wj)(e)
return n!==undefined&&n>=t?n:undefined})}complain(e,t){this.faults.push(new r.vC("usage",e,{hint:t}))}}}),
21579:(function(e,t,n){n.d(t,{v:()=>u,p:()=>Redactor})
var s=n(89207)
var r=n(47228)
var i=n(93486)
var o=n(97789)
var a=n(48938)
const c=16777619
const l=1<<18
class AnchorTable{width
buckets=new Map
filter
outgoing
constructor(e){this.width=e
let t=1
for(let n=0;n<e;n++)t=Math.imul(t,c)
this.outgoing=t}add(e,t){let n={hash:0,offset:0,crowd:Infinity}
for(let t=e.length-this.width;t>=0&&n.crowd>0;t--){let s=0
for(let n=0;n<this.width;n++)s=Math.imul(s,c)+e.charCodeAt(t+n)|0
const r=this.buckets.get(s)?.length??0
if(r<n.crowd)n={hash:s,offset:t,crowd:r}}const s=this.buckets.get(n.hash)??[]
s.push({pattern:e,offset:n.offset,tag:t})
this.buckets.set(n.hash,s)
if(this.filter)this.filter[n.hash&l-1]=1
else if(this.buckets.size>32)this.buildFilter()}find(e,t){if(this.buckets.size===0)return
if(e.length>4096&&!this.filter)this.buildFilter()
const{width:n,outgoing:s,filter:r}=this
let i=0
for(let o=0;o<e.length;o++){i=Math.imul(i,c)+e.charCodeAt(o)|0
if(o>=n)i=i-Math.imul(s,e.charCodeAt(o-n))|0
if(r&&r[i&l-1]===0)continue
const a=this.buckets.get(i)
if(!a)continue
for(const{pattern:s,offset:r,tag:i}of a){const a=o+1-n-r
if(a>=0&&e.startsWith(s,a))t.push({start:a,end:a+s.length,tag:i})}}}buildFilter(){this.filter=new Uint8Array(l)
for(const e of this.buckets.keys())this.filter[e&l-1]=1}}class Matcher{known=new Set
tables=[8,3,1].map(e=>new AnchorTable(e))
shortest=Infinity
longest=0
add(e,t){if(e===""||this.known.has(e))return
this.known.add(e)
this.shortest=Math.min(this.shortest,e.length)
this.longest=Math.max(this.longest,e.length)
this.tables.find(({width:t})=>t<=e.length)?.add(e,t)}find(e,t){if(e.length>=this.shortest)for(const n of this.tables)n.find(e,t)}}const u="***"
const d=3
class Redactor{onNew
parent
added=new Set
declared=new Set
matcher=new Matcher
constructor(e,t){this.onNew=e
this.parent=t}branch(){return new Redactor(undefined,this)}get isEmpty(){return this.added.size===0&&(this.parent?.isEmpty??true)}get longest(){return Math.max(this.matcher.longest,this.parent?.longest??0)}add(e,t){if(typeof e==="string"&&this.declared.has(e))return
this.addWhole(e,t)
if(typeof e!=="string")return
const n=(0,a.lS)(e)
if(n.length>0)this.declared.add(e)
for(const e of n)this.addWhole(e,t)}addWhole(e,t){const n=typeof e==="string"?e:Buffer.from(e).toString("latin1")
if(n.trim()===""||this.knows(n))return
this.added.add(n)
this.onNew?.(e)
this.matcher.add(n,{label:t,verbatim:true})
const r={label:t,verbatim:false}
const i=typeof e==="string"?[...new Set([n,(0,a.Ud)(n),...(0,a.Dx)(n)])]:[n,(0,s.fE)(e)]
for(const e of i.flatMap(a.Hz))this.matcher.add(e,r)
const o=typeof e==="string"?[...new Set([n,n.trim()])].flatMap(a.lD):[e]
for(const e of o){if(typeof e==="string")this.matcher.add(e,r)
for(const t of(0,a.a_)(Buffer.from(e)))this.matcher.add(t,r)}}holds(e){return this.find(typeof e==="string"?e:Buffer.from(e).toString("latin1")).length>0}holdsWithin(e){if(this.isEmpty||e===null)return false
if(Array.isArray(e))return e.some(e=>this.holdsWithin(e))
if((0,r.jh)(e))return Object.entries(e).some(e=>this.holdsWithin(e))
return this.holds(e instanceof Uint8Array?e:(0,s.fE)(e))}find(e){if(this.isEmpty)return[]
const t=this.search(e,d,undefined)
t.sort((e,t)=>e.start-t.start||t.end-e.end||Number(t.tag.verbatim)-Number(e.tag.verbatim))
const n=[]
for(const e of t){const t=n.at(-1)
if(!t||e.start>t.end)n.push(e)
else if(e.end>t.end)Object.assign(t,{end:e.end,tag:{...t.tag,verbatim:false}})}return n}text(e,t=e.length){if(this.isEmpty)return e.slice(0,t)
let n=""
let s=0
for(const{start:r,end:i}of this.find(e)){if(r>=t)break
n+=e.slice(s,r)+u
s=i}return n+e.slice(s,Math.max(s,t))}value(e){return this.isEmpty&&(0,s.$i)(e)?e:this.masked(e)}masked(e){if(typeof e==="string")return this.text(e)
if(e===null)return e
if(e instanceof Uint8Array)return`[${e.length} bytes]`
if(e instanceof i.Q)return this.text(e.kept,e.shown)+e.toText()
if(e instanceof r.GV)return this.text(e.toText())
if(Array.isArray(e))return e.map(e=>this.masked(e))
if(!(0,r.jh)(e))return!this.isEmpty&&this.holds((0,s.fE)(e))?u:e
const t={}
for(const n of Object.keys(e))(0,r.qL)(t,this.text(n),this.masked(e[n]??null))
return t}knows(e){return this.added.has(e)||(this.parent?.knows(e)??false)}match(e,t){this.matcher.find(e,t)
this.parent?.match(e,t)}search(e,t,n){const s=[]
this.match(e,s)
if(t===0||!o.XV.test(e))return s
n??=new Set
const r=o.g6.flatMap(t=>{const s=(0,o.x4)(e,t)
if(!s||n.has(s.text))return[]
n.add(s.text)
return[s]})
for(const e of r){for(const{start:r,end:i,tag:o}of this.search(e.text,t-1,n)){s.push({...e.origin(r,i),tag:{...o,verbatim:false}})}}return s}}}),
25594:(function(e,t,n){n.d(t,{G3:()=>bodyText,Jj:()=>cut,LS:()=>plural,MX:()=>evidence,Pl:()=>headline,_M:()=>where,eu:()=>literal,p0:()=>duration})
var s=n(15231)
var r=n(89207)
function plural(e,t){return`${e} ${t}${e===1?"":"s"}`}function duration(e){if(e<999.5)return`${Math.round(e)} ms`
if(e<59950)return`${(e/1e3).toFixed(1)} s`
const t=Math.round(e/1e3)
return`${Math.floor(t/60)} min ${t%60} s`}function where({file:e,line:t,column:n}){return`${e}:${t}:${n}`}function cut(e,t){return e.length<=t?e:`${e.slice(0,t).replace(/[\ud800-\udbff]$/,"")}\u2026`}function literal(e,t=300){return e===null?"nil":cut((0,r.aB)(e),t)}function bodyText(e){return typeof e==="string"?e:(0,r.aB)(e,"  ")}function evidence({operands:e=[],error:t}){return[...t?.split("\n")??[],...e.map(({source:e,value:t})=>`${e} = ${literal(t)}`)]}function headline(e){const{checked:t,load:n,flows:r,problems:i}=e
if(e.verdict==="unusable"&&r.every(({status:e})=>e==="skipped")&&!n)return`${plural(i.length,"problem")} found; nothing was run`
if(t){const n=`${plural(t.flows,"flow")} in ${plural(t.files,"file")} checked`
const s=e.warnings.length>0?`no errors, ${plural(e.warnings.length,"warning")}`:"no problems"
return e.verdict==="passed"?`${n}, ${s}`:`${n}, with warnings that strict does not allow`}if(n){const e=n.thresholds.filter(({passed:e})=>!e).length
const t=`${plural(n.iterations,"iteration")}, ${n.failedIterations} failed`
return`Load run of ${n.flow}: ${t}${e>0?`, ${plural(e,"threshold")} breached`:""}`}if(r.length===0){return e.verdict==="passed"?`Shard ${e.shard} has no files; nothing to run`:"Nothing was run"}const o=Object.entries((0,s.rH)(e)).filter(([,e])=>e>0)
return`${plural(r.length,"flow")}: ${o.map(([e,t])=>`${t} ${e}`).join(", ")}`}}),
28799:(function(e,t,n){n.d(t,{H:()=>nextId})
const s="0123456789ABCDEFGHJKMNPQRSTVWXYZ"
function base32(e,t){let n=""
for(let r=e;n.length<t;r=Math.floor(r/32))n=s.charAt(r%32)+n
return n}const r=base32(Date.now(),10)+base32(Math.floor(Math.random()*2**45),9)
let i=0
function nextId(){return r+base32(i++,7)}}),
32209:(function(e,t,n){n.d(t,{g:()=>Namespace})
var s=n(35839)
var r=n(35762)
class Namespace{flow
runtime
values=new Map
passed=new Set
unfinished=new Set
withheld=new Set
resolved=new Map
resolving=new Set
paths=new Map
pathsFixed=false
fetched=new Map
constructor(e,t){this.flow=e
this.runtime=t}fixPaths(){for(const{reference:e,code:t}of this.flow.references){try{this.pathOf(e)}catch(n){this.paths.set(e,t.blame(n))}}this.pathsFixed=true}pathOf(e){const{parts:t}=e.path
if(t.every(e=>typeof e==="string"))return t.join("")
if(!this.pathsFixed&&!this.paths.has(e))this.paths.set(e,new r.HG(this).fixedText(t))
const n=this.paths.get(e)??notFetched(e)
if(n instanceof s.vC)throw n
return n}unpublished(){return this.values.size===0?this:new Namespace(this.flow,this.runtime)}async fetch(e,t){const{references:n}=this.runtime
const r=e.filter(({reference:e})=>!n.isLocal(e.provider))
const i=await Promise.all(r.map(async({reference:e,code:r})=>{try{this.keep(e,await n.fetch(e.provider,this.pathOf(e),t.signal))
return[]}catch(t){return[(0,s.Ps)(t).at(r.spanOf(e))]}}))
return i.flat()}secret(e){const t=this.fetched.get(e)
if(!t)throw notFetched(e)
return t}keep(e,t){const n=this.fetched.get(e)?.value
this.fetched.set(e,t)
if(n===undefined||n===t.value)return
for(const[t,{references:n}]of this.resolved)if(n.has(e))this.resolved.delete(t)}}function notFetched({provider:e}){return new s.vC("missing",`this #${e} reference was not fetched, as no step names it`,{hint:"Name the variable that holds it in the step."})}}),
32586:(function(e,t,n){n.d(t,{KH:()=>isText,LU:()=>childrenOf,_r:()=>constantText,kX:()=>textItemOf,lr:()=>s,n2:()=>isAccess})
const s=500
function isAccess(e){return e.kind==="member"||e.kind==="slice"||e.kind==="method"}function constantText(e){return e?.kind==="literal"&&typeof e.value==="string"?e.value:undefined}function isText(e){return e?.kind==="text"||constantText(e)!==undefined}function textItemOf(e){return e.kind==="list"&&e.items.every(isText)?e.items[0]:undefined}function childrenOf(e){switch(e.kind){case"envKey":return[e.key]
case"list":case"sequence":return e.items
case"map":return e.entries.flat()
case"unary":return[e.operand]
case"logical":case"arithmetic":case"comparison":return[e.left,e.right]
case"chain":return[e.links[0]?.left,...e.links.map(e=>e.right)]
case"conditional":return[e.test,e.yes,e.no]
case"let":return[e.value,e.body]
case"call":return e.args
case"member":return[e.target,e.key]
case"slice":return[e.target,e.from,e.to]
case"method":return[e.target,...e.args]
default:return[]}}}),
35762:(function(e,t,n){n.d(t,{Cn:()=>Trace,HG:()=>Scope,b6:()=>textOf})
var s=n(4181)
var r=n(35839)
var i=n(89207)
var o=n(52360)
const a=128*2**20
const c=100
class Trace{reads=new Map
warnings=[]
references=new Set
warn(e){const same=({message:t,span:n})=>t===e.message&&n?.start===e.span?.start
if(this.warnings.length<100&&!this.warnings.some(same))this.warnings.push(e)}include({reads:e,warnings:t,references:n}){for(const[t,n]of e)this.reads.set(t,n)
for(const e of t)this.warn(e)
for(const e of n)this.references.add(e)}}class Scope{namespace
trace
locals
cleaningUp
current
constructor(e,t=new Trace,n,s=false){this.namespace=e
this.trace=t
this.locals=n
this.cleaningUp=s}with(e){return new Scope(this.namespace,this.trace,e)}text(e){return e?textOf(this.pieces(e)):""}value(e){const t=this.pieces(e)
return t.length===1&&typeof t[0]==="object"?t[0].value:textOf(t)}pieces(e){return e.parsed.parts.map(t=>typeof t==="string"?t:{hole:t,value:this.hole(t,e)})}evaluate(e){return this.within(e,e.parsed,()=>s._3(e.parsed,this))}condition(e){return this.within(e,e.parsed,()=>s.F9(e.parsed,this))}check(e){return this.within(e,e.parsed,()=>s.z6(e.parsed,this))}formula(e){return"parts"in e.parsed?this.value(e):this.evaluate(e)}fixedText(e){return s.S5({parts:e},new Scope(this.namespace.unpublished()))}hole(e,t){const n=e.kind==="expression"?e.expression:undefined
const r=this.within(t,n,()=>s._6(e,this))
if(!n)return r
if(n.uses.names.some(({name:e})=>this.namespace.values.has(e)))this.trace.reads.set(n.source.trim(),r)
if(r!==null||!n.uses.names.some(({optional:e})=>!e))return r
const i=this.cleaningUp&&(0,o._$)(n,this.namespace)
if(!i||!this.namespace.unfinished.has(i))this.trace.warn((0,o.kz)(n,t.spanOf(e),this.namespace))
if(i)throw new o.wY(n.source.trim())
return r}variableIn(e){const t=e.kind==="expression"?e.expression.source.trim():""
return this.namespace.values.has(t)?undefined:this.namespace.flow.variables.get(t)}lookup(e){if(this.locals&&Object.hasOwn(this.locals,e))return this.locals[e]
const{values:t,flow:n}=this.namespace
const s=t.get(e)
if(s!==undefined)return s
const r=n.variables.get(e)
if(r)return this.variable(r).value
return e==="env"?this.environment():undefined}has(e){const{values:t,flow:n}=this.namespace
if(this.locals&&Object.hasOwn(this.locals,e)||t.has(e)||n.variables.has(e))return true
return e==="env"&&this.environment()!==undefined}names(){const e=[...this.namespace.flow.variables].filter(([e,{name:t}])=>e===t).map(([e])=>e)
return[...new Set([...e,...this.namespace.values.keys(),...Object.keys(this.locals??{})])]}resolve(e){const{namespace:t,trace:n}=this
const{provider:s}=e
const i=t.pathOf(e)
const o=`#${s}${i&&":"}${i}`
if(t.runtime.references.isLocal(s)){const e=t.runtime.references.read(s,i,t.flow)
n.reads.set(o,e)
return e}const{value:a,warnings:c}=t.secret(e)
n.reads.set(o,"***")
n.references.add(e)
for(const t of c)n.warn(new r.vC("secret",t,{span:this.current?.spanOf(e)}))
return a}derived(e,t){this.namespace.runtime.secrets.derived(e,t)}variable(e){const{resolved:t,resolving:n,runtime:s}=this.namespace
let i=t.get(e)
if(!i){if(n.has(e)||n.size>=c){throw new r.vC("limit",`the variable "${e.name}" is defined through itself, or through more than ${c} others`)}n.add(e)
try{i=new Scope(this.namespace,new Trace,undefined,this.cleaningUp).resolveVariable(e)}finally{n.delete(e)}if(e.secret)s.secrets.add(i.value,`the variable ${e.name}`)
t.set(e,i)}this.trace.include(i)
this.trace.reads.set(e.name,i.value)
return i}resolveVariable({code:e,fallback:t}){let n
try{n=this.pieces(e)}catch(e){if(!t)throw e
n=this.variable(t).pieces}const[s]=n
const r=n.length===1&&typeof s==="object"&&s.value instanceof Uint8Array?s.value:undefined
return Object.assign(this.trace,{pieces:n,value:r??textOf(n)})}environment(){const e=[...this.namespace.flow.variables].filter(([e,{name:t}])=>e===`env.${t}`)
const t={}
for(const[,n]of e){Object.defineProperty(t,n.name,{enumerable:true,get:()=>this.variable(n).value})}return e.length>0?t:undefined}within(e,t,n){this.current=e
try{return n()}catch(n){if(n instanceof o.wY)throw n
const s=e.blame(n)
if(s.kind!=="missing"||!t)throw s
const r=this.cleaningUp&&(0,o._$)(t,this.namespace)
if(r&&this.namespace.unfinished.has(r))throw new o.wY(t.source.trim())
throw(0,o.Ce)(s,t,this.namespace)}}}function textOf(e){let t=""
for(const n of e){t+=typeof n==="string"?n:(0,i.fE)(n.value)
if(t.length>a)throw new r.vC("limit",`a template or variable expands to more than ${a/2**20} MiB`)}return t}}),
35839:(function(e,t,n){n.d(t,{Ps:()=>asFault,bD:()=>messageOf,vC:()=>Fault})
class Fault extends Error{kind
hint
span
range
constructor(e,t,n={}){super(t)
this.kind=e
this.hint=n.hint
this.span=n.span
this.range=n.range}at(e){return this.span?this:new Fault(this.kind,this.message,{hint:this.hint,span:e})}}function asFault(e){if(e instanceof Fault)return e
return new Fault("internal",`unexpected error: ${messageOf(e)}`,{hint:"This is a bug in hushflow. Please report it with the flow that caused it."})}function messageOf(e){return e instanceof Error?e.message:String(e)}}),
38464:(function(e,t,n){n.d(t,{$:()=>isTenant,B:()=>checkAzureSettings})
const s=/^[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i
function isTenant(e){return s.test(e)||/^[a-z0-9][a-z0-9-]*(?:\.[a-z0-9-]+)+$/i.test(e)}function checkAzureSettings({clientId:e,tenantId:t},n){const r="Set both for keyless sign-in, or neither to use environment credentials or az."
if(e&&!t)n("azure-client-id is set without azure-tenant-id",r)
if(t&&!e)n("azure-tenant-id is set without azure-client-id",r)
if(e&&!s.test(e)){n("azure-client-id is not a GUID","Give the application (client) id, not a name or a client secret.")}if(t&&!isTenant(t)){n("azure-tenant-id is neither a GUID nor a domain",'"az account show --query tenantId" prints it.')}}}),
42401:(function(e,t,n){n.d(t,{BX:()=>isSetting,Tk:()=>isEntry,Yl:()=>withCallees,r:()=>isLoop,vf:()=>calleesOf})
function isEntry(e){return e.kind==="manual_start"||e.kind==="sub_flow_trigger"}function isLoop(e){return e.kind==="for"||e.kind==="for_each"}function isSetting(e){return e.kind==="ai_provider"||e.kind==="ai_memory"}function calleesOf(e){return e.steps.flatMap(t=>t.kind==="run_sub_flow"?e.file.flows.get(t.config.flow.text)??[]:[])}const s=new WeakMap
function withCallees(e){const t=s.get(e)
if(t)return t
const n=new Set([e])
s.set(e,n)
for(const e of n)for(const t of calleesOf(e))n.add(t)
return n}}),
42601:(function(e,t,n){n.d(t,{CD:()=>attempt,Gq:()=>invalid,H$:()=>converted,J4:()=>mismatch,NW:()=>orElse,Pl:()=>oneOrMany,g1:()=>record,gP:()=>either,lq:()=>optional,mw:()=>required,p_:()=>list,zz:()=>dictionary})
var s=n(35839)
var r=n(10989)
var i=n(82823)
const o=new s.vC("file","reported already")
function invalid(e,t,n){return new s.vC("file",t,{span:e,hint:n})}function mismatch(e,t,n){if(e.kind==="broken")return o
const s=e.kind==="scalar"?(0,i.kZ)(e)?"nothing":"a single value":`a ${e.kind}`
return invalid(e,`expected ${t} here, but found ${s}`,n??`Write ${t}.`)}function attempt(e,t,n){try{return e.read(t,n)}catch(e){if(!(e instanceof s.vC))throw e
if(e!==o)n.errors.push(e)
return undefined}}function required(e,t){return{field:e,description:t,required:true}}function optional(e,t){return{field:e,description:t,required:false}}function orElse(e,t,n){return{field:t,description:n,required:false,fallback:e}}function converted(e,t){return{read:(n,s)=>t(e.read(n,s),s),schema:e.schema}}function either(e,t){return{read(n,s){const r=n.kind==="broken"?undefined:t[n.kind]
if(!r)throw mismatch(n,e)
return r.read(n,s)},schema:()=>({anyOf:Object.values(t).map(e=>e.schema())})}}function list(e){return{read(t,n){if(t.kind!=="list")throw mismatch(t,"a list",'Start each item with "- ", even if there is only one.')
const s=[]
for(const r of t.items){const t=attempt(e,r,n)
if(t!==undefined)s.push(t)}return s},schema:()=>({type:"array",items:e.schema()})}}function oneOrMany(e){return either("one value or a list",{scalar:converted(e,e=>e===undefined?[]:[e]),list:list(e)})}function dictionary(e){return{read(t,n){if(t.kind!=="map")throw mismatch(t,"a map of names to values")
return t.entries.flatMap(({key:t,value:s})=>{const r=attempt(e,s,n)
return r===undefined?[]:[{name:t,value:r}]})},schema:()=>({type:"object",additionalProperties:e.schema()})}}function record(e,t){const n=Object.entries(t)
const s=n.filter(([,e])=>e.required)
const r=Object.fromEntries(n.map(([e,t])=>[e,t.fallback]))
return{read(a,c){if(a.kind!=="map")throw mismatch(a,`the keys of ${e}`,`Write a map with ${n.slice(0,3).map(([e])=>e).join(", ")} and so on.`)
const l={...r,node:a}
for(const{key:n,value:s}of a.entries){const r=Object.hasOwn(t,n.text)?t[n.text]:undefined
if(!r)warnOfUnknownKey(n,e,Object.keys(t),c)
else if(!(0,i.kZ)(s))l[n.text]=attempt(r.field,s,c)??r.fallback}const u=s.filter(([e])=>l[e]===undefined)
for(const[t,{description:n}]of u){const s=a.entries.some(({key:e,value:n})=>e.text===t&&!(0,i.kZ)(n))
if(!s)c.error(a.entries[0]?.key??a,`${e} needs "${t}"`,`Add ${t}. ${n}`)}if(u.length>0)throw o
return l},schema:()=>({type:"object",properties:Object.fromEntries(n.map(([e,t])=>[e,keySchema(t)])),...s.length>0&&{required:s.map(([e])=>e)},patternProperties:{"^x-":{}},additionalProperties:false})}}function keySchema({field:e,description:t}){return{description:t,...e.schema()}}function warnOfUnknownKey(e,t,n,s){if(e.text.startsWith("x-"))return
const i=(0,r.a)(e.text,n)??`The keys are: ${n.join(", ")}.`
s.warn(e,`"${e.text}" is not a key of ${t}, and is ignored`,i)}}),
47228:(function(e,t,n){n.d(t,{GV:()=>Opaque,Q8:()=>textOrBytes,SY:()=>ignoringCase,cG:()=>isHeaderMap,i7:()=>getKey,jh:()=>isMap,mX:()=>numberFromSpelling,nd:()=>integer,nt:()=>Float,qL:()=>setKey})
class Float{value
spelling
constructor(e,t){this.value=e
this.spelling=t}}class Opaque{}const s=Symbol("caseless")
function ignoringCase(e){e[s]=true
return e}function isHeaderMap(e){return isMap(e)&&s in e}function isMap(e){return typeof e==="object"&&e!==null&&Object.getPrototypeOf(e)===Object.prototype}function getKey(e,t){if(Object.hasOwn(e,t))return e[t]
if(!(s in e))return undefined
const n=t.toLowerCase()
const r=Object.keys(e).find(e=>e.toLowerCase()===n)
return r===undefined?undefined:e[r]}function setKey(e,t,n){if(t!=="__proto__")e[t]=n
else Object.defineProperty(e,t,{value:n,enumerable:true,writable:true,configurable:true})}function integer(e){const t=Number(e)
return Number.isSafeInteger(t)?t:e}function numberFromSpelling(e){if(/^-?\d+$/.test(e)&&e!=="-0")return integer(BigInt(e))
const t=Number(e)
return!Number.isInteger(t)&&String(t)===e?t:new Float(t,e)}function textOrBytes(e){try{return new TextDecoder("utf-8",{fatal:true,ignoreBOM:true}).decode(e)}catch{return e}}}),
48938:(function(e,t,n){n.d(t,{Dx:()=>linesOf,Hz:()=>spellingsOf,JF:()=>masksOf,Ud:()=>jsonEscaped,a_:()=>encodingsOf,lD:()=>sentFormsOf,lS:()=>membersOf,sA:()=>o})
var s=n(97789)
const r=6
const i=8
const o=6
function linesOf(e){const t=e.split(/[\r\n]+/).map(e=>e.trim())
const n=t.filter(e=>e!=="")
return n.length===1?n:n.filter(e=>/[^\s\p{P}\p{S}]/u.test(e))}function membersOf(e){const t=[]
const note=(e,n)=>{if(typeof n==="string"&&n.length>=o)t.push(n)}
try{if(/^\s*["[{]/.test(e))JSON.parse(e.trim(),note)}catch{}return t}function spellingsOf(e){const t=[e]
for(const n of`'"`)if(e.includes(n))t.push(e.replaceAll(n,n+n))
if(/[\t\r\n]/.test(e))t.push(e.replace(/[\t\r\n]/g,""))
if(/[^\x00-\x7f]/.test(e))t.push(misread(e))
if(e.length<i)return t.filter(e=>e.trim()!=="")
if(e.includes("\\"))t.push(e.replaceAll("\\","/"))
const n=e.toLowerCase()
t.push(n,e.toUpperCase(),n.replace(/(?:^|-)[a-z]/g,e=>e.toUpperCase()))
const r=t.flatMap(e=>s.g6.flatMap(t=>(0,s.x4)(e,t)?.text??[]))
return[...t,...r.filter(e=>e.trim().length>=i)]}function jsonEscaped(e){return JSON.stringify(e).slice(1,-1)}function misread(e){return Buffer.from(e).toString("latin1")}function sentFormsOf(e){if(/^[\w.-]*$/.test(e))return[e]
const t=jsonEscaped(e)
const n=misread(e).replace(/[^\w.~-]/g,e=>`%${e.charCodeAt(0).toString(16).toUpperCase().padStart(2,"0")}`)
const s=n.replaceAll("%20","+")
const r=n.replace(/%2F|%3A|%40/g,decodeURIComponent)
const i=jsonEscaped(t)
return[...new Set([e,t,i,n,s,r,misread(e)])]}function encodingsOf(e){const t=Buffer.from(e)
const n=t.toString("hex")
const s=t.toString("base64")
const i=[s,s.replace(/=+$/,"")]
for(let e=0;e<3;e++){const n=Buffer.concat([Buffer.alloc(e),t]).toString("base64")
i.push(n.slice(Math.ceil(e*4/3),Math.floor((e+t.length)*4/3)))}const o=i.map(e=>e.replaceAll("+","-").replaceAll("/","_"))
return[n,n.toUpperCase(),...i,...o].filter(e=>e.length>=r)}function masksOf(e){const t=Buffer.from(e)
const n=[t.toString("base64url"),t.toString("hex")]
if(typeof e!=="string")return[t.toString("base64"),...n]
const s=linesOf(e)
if(s[0]!==e)n.push(t.toString("base64"))
const i=[...sentFormsOf(e).slice(1),...n].filter(e=>e.length>=r)
return s.length===0?[]:[...new Set([...s,...i])]}}),
52360:(function(e,t,n){n.d(t,{Ce:()=>explainMissing,_$:()=>producerOf,kz:()=>nilWarning,wY:()=>NotProduced})
var s=n(35839)
var r=n(10989)
var i=n(47228)
class NotProduced extends s.vC{constructor(e){super("missing",`it needs ${e}, which was never produced`)}}function producerOf({uses:e},{flow:t,unfinished:n}){const s=e.names.map(({name:e})=>e).filter(e=>t.stepsByName.has(e))
return s.find(e=>n.has(e))??s[0]}function explainMissing(e,{uses:t},{flow:n,values:r}){const i=t.names.find(({name:e,optional:t})=>!t&&n.stepsByName.has(e)&&!r.has(e)&&!n.variables.has(e))
if(!i)return e
return new s.vC("missing",`the step "${i.name}" has no output here: it has not run yet, was skipped, or publishes nothing`,{span:e.span,hint:`Add "${i.name}" to depends_on. If it is on a branch that may not be taken, use get("${[i.name,...i.path].join(".")}").`})}function nilWarning({source:e,uses:t},n,{values:o}){const[a]=t.names
let c=a&&o.get(a.name)
let l
for(const e of a?.path??[]){if(!(0,i.jh)(c))break
const t=Object.keys(c)
c=(0,i.i7)(c,e)
if(c===undefined&&t.length>0)l=(0,r.a)(e,t)??`The keys there are: ${t.slice(0,12).join(", ")}${t.length>12?", \u2026":"."}`}return new s.vC("missing",`{{ ${e.trim()} }} is nil`,{span:n,hint:l??'If it may be absent, give a default: ?? ""'})}}),
52506:(function(e,t,n){n.d(t,{G:()=>bodyValue,T:()=>responseValue})
var s=n(89207)
var r=n(47228)
var i=n(7032)
const o=864e5
function bodyValue(e){if(typeof e!=="string"||!/^\s*[[{"\dtfn-]/.test(e))return e
const t=(0,s.qF)(e)
return t===undefined?e:t}function responseValue(e,t,n){const{status:s,headers:r,cookies:a,url:c,timings:l,certificate:u}=e
const tenths=e=>Math.round(e*10)/10
return{status:s,body:t,headers:n==="last"?(0,i.Wt)(r):listingRepeats(r),duration:Math.round(l.total),cookies:a,url:c.href,timings:{dns:tenths(l.dns),connect:tenths(l.connect),tls:tenths(l.tls),wait:tenths(l.wait),download:tenths(l.download),total:tenths(l.total)},...u&&{tls:{days_left:Math.floor((u.validTo.getTime()-Date.now())/o),valid_to:u.validTo.toISOString(),subject:u.subject,issuer:u.issuer,protocol:u.protocol}}}}function listingRepeats(e){const t={}
for(const[n,s]of e){const e=(0,r.i7)(t,n);(0,r.qL)(t,n,e===undefined?s:[e,s].flat())}return(0,r.SY)(t)}}),
55893:(function(e,t,n){n.d(t,{TL:()=>quoted,h9:()=>withTemplateDefused,mf:()=>syntaxFault,wB:()=>restOfLine,yi:()=>unquotedTemplate})
var s=n(35839)
function quoted(e){return`'${e.replaceAll("'","''")}'`}function restOfLine(e,t){const n=e.text.indexOf("\n",t)
return e.text.slice(t,n<0?undefined:n).trimEnd()}function unquotedTemplate(e,t){const n=restOfLine(e,t)
const r=/[[{][^\]}]*$/.test(e.text.slice(e.text.lastIndexOf("\n",t)+1,t))
const i=(r?/^.*?\}\}[^,}\]]*/:/^.*\}\}(?:(?! #).)*/).exec(n)?.[0].trimEnd()??n
const o=/\{\{\s+#/.test(i)?'YAML takes " #" for the start of a comment, so this unquoted reference is cut off after "{{"':'YAML takes an unquoted "{{" for the start of a map, not of a template'
return new s.vC("file",o,{span:e.span(t,t+i.length),hint:`Put the whole value in quotes: ${quoted(i)}`})}const r=/^(\s*(?:- +)*(?:[^\s'"#{[][^:]*: +)?)(\S.*)$/
function withTemplateDefused(e,t){let n=e.indexOf("\n",t)
if(n<0)n=e.length
for(let t=0;t<2&&n>0;){const s=e.lastIndexOf("\n",n-1)+1
const[,i="",o=""]=r.exec(e.slice(s,n))??[]
if(o.startsWith("{{")&&o.length>=4&&!/^\{\{\}\} *$/.test(o)){return e.slice(0,s+i.length)+"{{}}".padEnd(o.length)+e.slice(n)}if(o!==""&&!o.startsWith("#"))t++
n=s-1}return undefined}function syntaxFault(e,t,n){const i=Math.min(t,e.text.trimEnd().length)
const{line:o,column:a}=e.position(i)
const c=e.lineText(o)
const l=i-a+1
const fault=(t,n,r=i,o=1)=>new s.vC("file",t,{span:e.span(r,r+o),hint:n})
if(/^ *\t/.test(c)){return fault("this line is indented with a tab, which YAML does not allow","Indent with spaces.",l+c.indexOf("\t"))}if(/^\s*[\u00a0\u2000-\u200b\u3000]/.test(c)){return fault("this line is indented with a no-break space, as in text copied from a web page","Indent with ordinary spaces.",l)}const u=[o,o-1].find(t=>t>=1&&/^[^'"]*:[\u00a0\u3000]/.test(e.lineText(t)))
if(u!==undefined){const t=e.text.lastIndexOf(e.lineText(u),i)+e.lineText(u).search(/[\u00a0\u3000]/)
return fault("this is a no-break space, which does not end a key","Type an ordinary space after the colon.",t)}if(e.text.startsWith("```"))return fault("this file starts with a Markdown code fence","Remove the ``` lines.",0,3)
for(const t of[o,o-1].filter(e=>e>=1)){const n=e.lineText(t).replace(/'[^']*'|"(?:[^"\\]|\\.)*"/g,e=>" ".repeat(e.length))
const s=/^(.*?[[{,].*?(?:: +|[[,] *))[^,:[{]*\{\{/.exec(n)
const r=t===o?l:l-n.length-1
if(s)return unquotedTemplate(e,r+(s[1]?.length??0))}const[,d="",f=""]=r.exec(c)??[]
const h=`Put the whole value in quotes: ${quoted(f)}`
if(d.trim()!==""&&a>d.length){if(/^(?:"[^"]*"|'[^']*')\s*[^\s#:]/.test(f)&&!/escape/.test(n)){return fault("this value starts with a quote, so YAML ends it at the closing quote",h)}if(/^[^'"[{].*:(?: |$)/.test(f))return fault('YAML takes the ": " in this unquoted value for the start of a map',h)
if(/^[!&*@`%>|]/.test(f))return fault(`YAML gives a leading "${f.charAt(0)}" a meaning of its own`,h,l+d.length)}if(/escape/.test(n))return fault(`invalid YAML: ${n}`,"Use single quotes, within which a backslash is an ordinary character.")
return fault(`invalid YAML: ${n}`,"Check the indentation here, and that every quote and bracket above is closed.")}}),
57856:(function(e,t,n){n.d(t,{HM:()=>portOf,Hy:()=>isLocalName,U9:()=>isLoopback,Ut:()=>isSecure,iJ:()=>proxyFor})
var s=n(35839)
function proxyFor(e,t){if(isLoopback(e))return undefined
const n=isSecure(e)?"https_proxy":"http_proxy"
const r=t[n]?n:n.toUpperCase()
const i=t[r]?.trim()
if(!i||bypasses(e,t.no_proxy||t.NO_PROXY||""))return undefined
const o=i.includes("://")?i:`http://${i}`
if(/^https?:/i.test(o)&&URL.canParse(o))return new URL(o)
throw new s.vC("usage",`${r} is not the URL of an HTTP proxy`,{hint:"Write it as http://host:port or https://host:port, and percent-encode any user name and password."})}function isLoopback(e){const t=e.hostname
return isLocalName(t)||/^(127(\.\d+){3}|\[::1\]|\[::ffff:7f[\da-f]{2}:[\da-f]+\])$/.test(t)}function isLocalName(e){return/(^|\.)localhost\.?$/.test(e)}function isSecure(e){return e.protocol==="https:"||e.protocol==="wss:"}function portOf(e){return e.port?Number(e.port):isSecure(e)?443:80}function bypasses(e,t){const n=e.hostname.replace(/\.$/,"")
const s=t.toLowerCase().split(/[\s,]+/)
return s.some(t=>{if(t==="*"||`[${t}]`===n)return true
const[,s,r]=/^(?:\*?\.)?(.+?)\.?(?::(\d+))?$/.exec(t)??[]
if(!s||r&&Number(r)!==portOf(e))return false
return n===s||n.endsWith(`.${s}`)})}}),
59718:(function(e,t,n){n.d(t,{$G:()=>checkedHeader,UE:()=>headerValues,WD:()=>toWireText,Z:()=>headerValue,gp:()=>basicCredential,jB:()=>readHeaders,sg:()=>isToken})
var s=n(35839)
var r=n(47228)
const i=/^[\w!#$%&'*+.^`|~-]+$/
const o=/[^\x00-\x7f]/
const a=new Map
const c=1e3
function canonicalHeaderName(e){let t=a.get(e)
if(t!==undefined)return t
if(!isToken(e))return e
t=e.toLowerCase().replace(/(?:^|-)[a-z]/g,e=>e.toUpperCase())
if(a.size<c)a.set(e,t)
return t}function isToken(e){return i.test(e)}function checkedHeader([e,t]){if(!isToken(e)){throw new s.vC("request",`"${e}" is not a valid header name`,{hint:"A header name holds letters, digits and dashes, and no space or colon."})}if(/[\x00-\x08\x0a-\x1f\x7f]/.test(t)){const n=/[\r\n]/.test(t)?"a line break":"a control character"
throw new s.vC("request",`the value of the header "${e}" holds ${n}`,{hint:"A header value is one line of text. Remove the character, or encode the value with toBase64()."})}return[canonicalHeaderName(e),t]}function headerValue(e,t){return e.findLast(e=>e[0]===t)?.[1]}function headerValues(e,t){const n=[]
for(const s of e)if(s[0]===t)n.push(s[1])
return n}function toWireText(e){const t=e.trim()
return o.test(t)?Buffer.from(t).toString("latin1"):t}function readHeaders(e){const t=[]
for(let n=0;n<e.length;n+=2){const s=e[n]?.toString("latin1")??""
const r=e[n+1]?.toString("latin1")??""
if(s[0]!==":")t.push([canonicalHeaderName(s),fromWireText(r).trimEnd()])}return t}function fromWireText(e){if(!o.test(e))return e
const t=(0,r.Q8)(Buffer.from(e,"latin1"))
return typeof t==="string"?t:e}function basicCredential(e){if(!e.username&&!e.password)return undefined
const t=`${e.username}:${e.password}`.replace(/%([\da-f]{2})/gi,(e,t)=>String.fromCharCode(parseInt(t,16)))
return`Basic ${Buffer.from(t,"latin1").toString("base64")}`}}),
60663:(function(e,t,n){n.d(t,{qE:()=>c,M5:()=>checkReference,wy:()=>checkSecretSettings,gE:()=>createSecrets})
var s=n(184)
var r=n(83686)
var i=n(2389)
var o=n(68621)
const a=new Map([["gcp",store(o.V,async()=>(await Promise.all([n.e(3324),n.e(492),n.e(5189)]).then(n.bind(n,45189))).readSecret)],["aws",store(s.k,async()=>(await Promise.all([n.e(5118),n.e(2994),n.e(611)]).then(n.bind(n,30611))).readSecret)],["azure",store(r.C,async()=>(await Promise.all([n.e(3669),n.e(9336),n.e(3612)]).then(n.bind(n,53612))).readSecret)],["gcp-id-token",token(parseAudience,async()=>(await Promise.all([n.e(3324),n.e(492),n.e(5189)]).then(n.bind(n,45189))).readIdToken)],["gcp-access-token",token(parseNothing,async()=>(await Promise.all([n.e(3324),n.e(492),n.e(5189)]).then(n.bind(n,45189))).readAccessToken)],["github-id-token",token(parseAudience,async()=>(await n.e(1977).then(n.bind(n,61977))).readIdToken)]])
const c=[...a.keys()]
function store(e,t){return{...token(e,t),stored:true}}function token(e,t){let n
return{stored:false,locate(s){const r=e(s)
return async e=>(await(n??=t()))(r,e)}}}function parseAudience(e){const t="After the colon, name the audience that the receiver expects, such as https://api.example.com."
if(e==="")throw(0,i.nQ)("the audience is empty",t)
if(/[\s\x00-\x1f]/.test(e))throw(0,i.nQ)("the audience holds white space",t)
return e}function parseNothing(e){if(e!=="")throw(0,i.nQ)("this reference takes no path","Remove the colon and what follows it.")}var l=n(35839)
var u=n(10989)
const d=[...c,"env","file"]
function parseReference({provider:e,path:t}){const n=a.get(e)
if(!n){const t=(0,u.p)(e,d)
const n=`The providers are ${d.map(e=>`#${e}`).join(", ")}.`
throw(0,i.nQ)(`unknown provider "${e}"`,t?`Did you mean #${t}? ${n}`:n)}const s=n.stored?t.lastIndexOf("#"):-1
if(s<0)return{read:n.locate(t)}
const r=n.locate(t.slice(0,s))
const o=t.slice(s+1)
if(o===""){throw(0,i.nQ)('the field after "#" is empty','Name a key of the secret\'s JSON, or remove the "#" to get the whole value.')}return{read:r,field:o}}function checkReference(e){try{parseReference(e)
return undefined}catch(t){return faultOf(labelOf(e),t)}}function labelOf({provider:e,path:t}){return t===""?`#${e}`:`#${e}:${t}`}function faultOf(e,t){if(t instanceof l.vC)return new l.vC("secret",`${e}: ${t.message}`,{hint:t.hint})
return(0,i.nQ)(`${e}: unexpected error: ${(0,l.bD)(t)}`,"This is a bug in hushflow. Please report it with the reference that caused it.")}var f=n(8279)
var h=n(89207)
var p=n(1506)
var m=n(47228)
const g=4
const w=6
function selection_select(e,t,n,s){const r=t===undefined?e.value:fieldOf(e.value,t)
if(r.length>0)s.add(r,n)
for(const e of stringsIn(jsonOf(r))){if(e.length>=w)s.add(e,n)}return{value:r,warnings:odditiesOf(r).map(e=>`${n} ${e}`)}}function jsonOf(e){return typeof e==="string"?(0,h.qF)(e.replace(/^\uFEFF/,"")):undefined}function fieldOf(e,t){const n=jsonOf(e)
if(n===undefined){throw(0,i.nQ)(`the secret is not JSON, so it has no field "${t}"`,`Remove "#${t}" to get the whole value, or store the secret as a JSON object.`)}let s=(0,m.jh)(n)?(0,m.i7)(n,t):undefined
const r=(0,p.U)(t)
if(s===undefined&&r.length>0)s=(0,p.f)(n,r)
if(s===undefined){throw(0,i.nQ)(`the secret's JSON has no field "${t}"`,"Check the spelling and letter case of the key. A nested value is written a.b[0].")}return typeof s==="string"?s:(0,h.aB)(s)}function stringsIn(e){if(typeof e==="string")return[e]
if(Array.isArray(e))return e.flatMap(stringsIn)
return(0,m.jh)(e)?Object.values(e).flatMap(stringsIn):[]}function odditiesOf(e){if(e.length===0)return["is empty."]
const t=[]
let n=e.length
if(typeof e==="string"){while(e[n-1]==="\n"||e[n-1]==="\r")n--
if(n<e.length&&!e.slice(0,n).includes("\n")){t.push("ends in a line break, which is trimmed in a header but sent anywhere else. Store it with printf %s, not echo.")}}if(n<g){t.push(`is under ${g} characters long: masking it hides unrelated text too, and gives it away.`)}return t}function createSecrets(e){const t=new AbortController
const s={...e,cache:new f.l2,closed:t.signal}
const r=new WeakMap
async function perform(t,n,r){try{n.throwIfAborted()
return await r({session:s,signal:n,deadline:performance.now()+e.settings.timeoutMs})}catch(e){throw n.aborted?n.reason:faultOf(t,e)}}return{resolve(t,n){const s=labelOf(t)
return perform(s,n,async n=>{const{read:i,field:o}=parseReference(t)
const a=await i(n)
const c=r.get(a)??new Map
const l=c.get(o)??selection_select(a,o,s,e.registry)
r.set(a,c.set(o,l))
return l})},awsCredentials:(e,t)=>perform("AWS credentials",t,async t=>(await Promise.all([n.e(5118),n.e(2994),n.e(611)]).then(n.bind(n,30611))).readCredentials(e,t)),close(){t.abort((0,i.nQ)("the run has ended","Nothing is fetched after that."))
s.cache.cancelAll(t.signal.reason)}}}function checkAwsSettings({roleToAssume:e,region:t},n){if(e&&!/^arn:aws[a-z-]*:iam::\d{12}:role\/[!-~]+$/.test(e)){n("aws-role-to-assume is not the ARN of a role","Write arn:aws:iam::ACCOUNT:role/NAME, with the 12-digit account.")}if(t&&!s.Z.test(t))n(`aws-region "${t}" is not a region`,"Give one such as eu-west-1.")}var v=n(38464)
var b=n(12571)
function checkSecretSettings(e){const t=[]
const complain=(e,n)=>void t.push(new l.vC("usage",e,{hint:n}));(0,b.un)(e.gcp,complain)
checkAwsSettings(e.aws,complain);(0,v.B)(e.azure,complain)
if(!(e.timeoutMs>0))complain("secret-timeout must be above zero","Give a duration such as 10s.")
if(!(e.cacheTtlMs>=0)){complain("secret-cache-ttl must not be negative","Give a duration such as 5m, or 0 to keep nothing.")}return t}}),
61919:(function(e,t,n){n.d(t,{K:()=>noteCookies,m:()=>createCookieJar})
var s=n(47228)
function createCookieJar(){let e
return{headerFor:t=>e?.getCookieStringSync(t.href)??"",async store(t,s){if(s.length===0)return
const{Cookie:r,CookieJar:i}=await n.e(7380).then(n.bind(n,77380))
e??=new i
for(const n of s){const s=r.parse(n)
if(!s)continue
if(s.domain===t.hostname&&/^([\d.]+|[^.]+)$/.test(s.domain))s.domain=null
e.setCookieSync(s,t.href,{ignoreError:true})}}}}function noteCookies(e,t){for(const n of t){const[,t,r=""]=/^([^=;]+)=([^;]*)/.exec(n)??[]
if(t)(0,s.qL)(e,t.trim(),r.trim())}}}),
62775:(function(e,t,n){n.d(t,{m:()=>Cancellation})
var s=n(78474)
var r=n.n(s)
var i=n(35839)
class Cancellation{parent
reason
listener
listeners
timer
controller
follow=()=>this.abort(new i.vC("canceled",this.parent?.reason?.message??"canceled"))
constructor(e){this.parent=e
if(e?.aborted)this.follow()
else e?.addEventListener("abort",this.follow)}get aborted(){return this.reason!==undefined}abort(e){if(this.reason)return
this.reason=e
this.controller?.abort(e)
this.listener?.()
for(const e of this.listeners??[])e()}throwIfAborted(){if(this.reason)throw this.reason}abortAfter(e,t){clearTimeout(this.timer)
this.timer=setTimeout(()=>this.abort(t()),e)}stopClock(){clearTimeout(this.timer)}release(){clearTimeout(this.timer)
this.parent?.removeEventListener("abort",this.follow)}addEventListener(e,t){if(this.listener)(this.listeners??=new Set).add(t)
else this.listener=t}removeEventListener(e,t){if(this.listener===t)this.listener=undefined
else this.listeners?.delete(t)}get signal(){if(!this.controller){this.controller=new AbortController;(0,s.setMaxListeners)(0,this.controller.signal)
if(this.reason)this.controller.abort(this.reason)}return this.controller.signal}race(e){return new Promise((t,n)=>{const stop=()=>n(this.reason)
if(this.aborted)stop()
this.addEventListener("abort",stop)
void e.then(t,n).finally(()=>this.removeEventListener("abort",stop))})}async sleep(e){const t=performance.now()+e
let n
try{for(let s=e;s>0;s=t-performance.now()){await this.race(new Promise(e=>n=setTimeout(e,Math.min(s,2**31-1))))}}finally{clearTimeout(n)}}}}),
62867:(function(e,t,n){n.d(t,{$r:()=>targetOf,Wk:()=>firstHop,X2:()=>withUrlCredential,Zc:()=>isHttp,rO:()=>withDefaults})
var s=n(35839)
var r=n(59718)
const i=new Set(["Content-Length","Transfer-Encoding","Keep-Alive","Upgrade","Expect"])
function firstHop({method:e,url:t,headers:n,body:o}){if(!(0,r.sg)(e)||e==="CONNECT"){throw new s.vC("request",`"${e}" is not a method that can be sent`,{hint:"Use a method such as GET, POST, PUT, PATCH or DELETE."})}const a=n.map(r.$G).filter(e=>!i.has(e[0]))
if((0,r.UE)(a,"Host").length>1){throw new s.vC("request",'the header "Host" is set more than once',{hint:"Keep one of them."})}return withUrlCredential({method:e,url:t,headers:a,body:o})}function withUrlCredential(e){const t=(0,r.gp)(e.url)
if(t===undefined)return e
const n=new URL(e.url)
n.username=n.password=""
if((0,r.Z)(e.headers,"Authorization")!==undefined)return{...e,url:n}
return{...e,url:n,headers:[...e.headers,["Authorization",t]]}}function withDefaults(e,t,n){const s=e.headers.slice()
if((0,r.Z)(s,"User-Agent")===undefined)s.push(["User-Agent",t])
if((0,r.Z)(s,"Accept-Encoding")===undefined&&(0,r.Z)(s,"Range")===undefined){s.push(["Accept-Encoding","gzip, deflate, br"])}const i=n?.headerFor(e.url)
if(i){const e=s.findLastIndex(e=>e[0]==="Cookie")
const t=s[e]?.[1].replace(/;$/,"")
s[e<0?s.length:e]=["Cookie",t?`${t}; ${i}`:i]}return{method:e.method,url:e.url,headers:s,body:e.body}}function isHttp(e){return e.protocol==="http:"||e.protocol==="https:"}function targetOf(e){const{href:t}=e
const n=t.indexOf("#")
return t.slice(t.indexOf("/",e.protocol.length+2),n<0?undefined:n)}}),
62997:(function(e,t,n){n.d(t,{t:()=>Log,M:()=>o.tJ})
var s=n(15231)
var r=n(9108)
var i=n(25594)
var o=n(916)
const a=160
function problemLines(e,t="error",n,s=[]){const r=t==="error"?"red":"yellow"
const[a="",...c]=(0,o.uz)((0,i.Jj)(e.message,2e3))
const l=" ".repeat(String(e.place?.line??"").length+1)
const u=[[(0,o.I4)(r,`${t}: `),(0,o.I4)("bold",a)],...c.map(e=>[`${l}| ${e}`])]
if(e.place)u.push([(0,o.I4)("cyan",`${l.slice(1)}--\x3e `),(0,i._M)(e.place),n?(0,o.I4)("dim",`  in ${n}`):""])
if(e.place&&e.excerpt)u.push(...excerptLines(e.place,e.excerpt,r))
for(const e of s)u.push([(0,o.I4)("cyan",`${l}\xb7 `),(0,i.Jj)(e,1e3)])
if(e.hint)u.push([(0,o.I4)("cyan",`${l}fix: `),(0,i.Jj)(e.hint,1e3)])
return u}function excerptLines({line:e},{text:t,start:n,end:s},r){const c=Math.min(n,t.length-t.trimStart().length)
const l=n-c>a/2?n-a/4:c
const u=(l>c?"\u2026":"")+(0,i.Jj)(t.slice(l),a).replaceAll("\t","\u2192")
const d=n-l+(l>c?1:0)
const f="^".repeat(Math.max(1,Math.min(s-n,u.length-d)))
return[[(0,o.I4)("cyan",`${e} | `),u],[(0,o.I4)("cyan",`${" ".repeat(String(e).length)} | `)," ".repeat(Math.max(0,d)),(0,o.I4)(r,f)]]}function assertionLines(e,t,n){const{expression:s,place:r,excerpt:o,hint:a}=e
return problemLines({kind:"assertion",message:`${t}: ${s}`,place:r,excerpt:o,hint:a},"error",n,(0,i.MX)(e))}function failureLines(e){const t=`step ${(0,s.vO)(e)}${e.attempts&&e.attempts>1?`, after ${e.attempts} attempts`:""}`
const n=e.problem?.kind==="assertion"?e.assertions.filter(({passed:e})=>!e):[]
const r=n.map(e=>assertionLines(e,"assertion failed",t))
if(r.length===0&&e.problem)r.push(problemLines(e.problem,"error",t))
if(e.exchange)r.push(exchangeLines(e.exchange))
return r.flatMap(e=>[...e,[]])}function exchangeLines({method:e,url:t,status:n,request:s,response:r}){const side=(e,t,n,s)=>{const r=(0,o.I4)("dim",`  ${e} `)
return[[r,(0,o.I4)("bold",(0,i.Jj)(t,2e3))],...n.slice(0,40).map(([e,t])=>[r,(0,o.I4)("dim",(0,i.Jj)(`${e}: ${t}`,300))]),...s===undefined||s===""?[]:textLines((0,i.G3)(s),40).map(e=>[r,e])]}
return[...side(">",`${e} ${t}`,s?.headers??[],s?.body),...r?side("<",String(n),r.headers,r.body):[]]}function textLines(e,t){const n=(0,o.uz)(e.trimEnd())
const s=n.slice(0,t).map(e=>(0,i.Jj)(e,1e3))
return n.length>t?[...s,`\u2026 ${n.length-t} more lines`]:s}const c={Success:(0,o.I4)("green","\u2713"),Failure:(0,o.I4)("red","\u2717"),Canceled:(0,o.I4)("yellow","\u2298"),Skipped:(0,o.I4)("dim","-")}
function flowTitle({name:e,place:t}){return[(0,o.I4)("bold",(0,i.Jj)(e,200)),(0,o.I4)("dim",`  ${t.file}`)]}function stepLines(e){const{kind:t,state:n,exchange:r,attempts:a=1,printed:l,output:u}=e
if(t==="round"||(t==="manual_start"||t==="sub_flow_trigger")&&n!=="Failure")return[]
const d=["  ",c[n],` ${(0,i.Jj)((0,s.vO)(e),200)}`]
if(n==="Skipped")d.push((0,o.I4)("dim",`  skipped: ${(0,i.Jj)(e.skipReason??"",200)}`))
else{if(r)d.push((0,o.I4)("dim",`  ${r.method} ${(0,i.Jj)(r.url,200)}`),r.status?` ${r.status}`:"")
d.push((0,o.I4)("dim",`  ${(0,i.p0)(e.durationMs)}`))
if(n==="Canceled")d.push((0,o.I4)("dim",`  canceled: ${(0,i.Jj)(e.problem?.message??"",200)}`))
if(e.tolerated)d.push((0,o.I4)("dim",`  told to the model: ${(0,i.Jj)(e.problem?.message??"",200)}`))
if(a>1&&n==="Success")d.push((0,o.I4)("yellow",`  passed on attempt ${a}`))}const f=[l,u].flatMap(e=>e===undefined?[]:textLines((0,i.G3)(e),500))
return[d,...f.map(e=>[(0,o.I4)("dim","    | "),e])]}function flowOutcome({name:e,status:t,durationMs:n,skipReason:s,stepsNotKept:r}){const a=` ${(0,i.Jj)(e,200)} `
if(t==="skipped")return[c.Skipped,a,(0,o.I4)("dim",`skipped: ${s}`)]
const l=(0,o.I4)("dim",` in ${(0,i.p0)(n)}${r?`, with ${(0,i.LS)(r,"more step")} not kept`:""}`)
return t==="success"?[c.Success,a,(0,o.I4)("green","passed"),l]:[c.Failure,a,(0,o.I4)("alarm","failed"),l]}function endingLines(e){const{checked:t,coverage:n,load:s,verdict:r}=e
const a=[(t?.references??[]).map(({source:e,place:t})=>[e,(0,o.I4)("dim",`  ${(0,i._M)(t)}`)]),...s?loadBlocks(s):[],n?coverageLines(n):[],...e.problems.map(e=>problemLines(e)),recap(e)]
const c=[(0,o.I4)(r==="passed"?"green":"alarm",`${r==="passed"?"PASSED":"FAILED"}  `),(0,i.Pl)(e),(0,o.I4)("dim",`  (${(0,i.p0)(e.durationMs)})`)]
return[...a.flatMap(e=>e.length>0?[...e,[]]:[]),c]}function recap({flows:e}){return e.filter(({status:e})=>e==="failed").map(e=>{const t=(0,r.E)(e)[0]?.step
const n=t?.problem??e.problems[0]
const a=(0,i.Jj)(t?`${e.name} > ${(0,s.vO)(t)}`:e.name,200)
return[c.Failure,` ${a}: ${(0,i.Jj)(n?.message??"",200)}`,(0,o.I4)("dim",`  ${(0,i._M)(n?.place??e.place)}`)]})}function coverageLines({document:e,operations:t,unmatched:n}){const s=t.filter(({calls:e})=>e===0).map(({method:e,path:t})=>`${e} ${t}`)
const listing=(e,t)=>[...t.slice(0,10).map(t=>[(0,o.I4)("dim",`  ${e}: `),(0,i.Jj)(t,200)]),...t.length>10?[[(0,o.I4)("dim",`  ${e}: ${t.length-10} more`)]]:[]]
const r=`${t.length-s.length} of ${(0,i.LS)(t.length,"operation")} called`
return[[(0,o.I4)("bold",e),`  ${r}`],...listing("never called",s),...listing("not in the document",n)]}function loadBlocks({steps:e,total:t,thresholds:n,failures:s}){const row=(e,{count:t,errorCount:n,p50:s,p95:r,p99:o,rps:a})=>[(0,i.Jj)(e,40),...[s,r,o].map(e=>`${(e/1e3).toFixed(1)}ms`),a.toFixed(1),(t===0?0:100*n/t).toFixed(1)]
const r=[["Step","p50","p95","p99","RPS","Err%"],...e.map(e=>row(e.step,e)),row("TOTAL",t)]
const o=Math.max(...r.map(([e=""])=>e.length))
return[...s.map(({step:e,count:t,problem:n})=>problemLines(n,"error",`step ${e}, ${(0,i.LS)(t,"time")}`)),r.map(([e="",...t])=>[e.padEnd(o)+t.map(e=>e.padStart(11)).join("")]),n.filter(({passed:e})=>e).map(({expression:e})=>[c.Success,` ${e}`]),...n.filter(({passed:e})=>!e).map(e=>assertionLines(e,"threshold breached"))]}class Log{options
showsOutput
warned=new Set
constructor(e){this.options=e
this.showsOutput=e.showsOutput??false}warnings(e){this.warn(e)}warn(e){for(const t of e){if(this.warned.has((0,s.ZL)(t)))continue
this.warned.add((0,s.ZL)(t))
this.print([...problemLines(t,"warning"),[]])}}error(e){this.print(problemLines(e))}note(e){if(!this.options.quiet)this.print((0,o.uz)(e).map(e=>[(0,o.I4)("dim",`\xb7 ${e}`)]))}flowStarted(e){const{quiet:t,group:n}=this.options
if(t||e.skipReason!==undefined)return
if(n)n.start((0,o.XX)(flowTitle(e),false))
else this.print([flowTitle(e)])}steps(e){if(!this.options.quiet)this.print(e.flatMap(stepLines))}flowEnded(e){const{quiet:t,group:n}=this.options
if(!t&&e.skipReason===undefined)n?.end()
if(!t||e.status!=="success")this.print([flowOutcome(e),[]])
this.warn((0,s.nZ)({warnings:[],flows:[e]}))
for(const t of e.problems)this.print([...problemLines(t),[]])
for(const{step:t}of(0,r.E)(e))this.print(failureLines(t))}finish(e){this.warn(e.warnings)
this.print(endingLines(e))}print(e){if(e.length>0)this.options.write(e.map(e=>`${(0,o.XX)(e,this.options.colour)}\n`).join(""))}}}),
63263:(function(e,t,n){n.d(t,{D8:()=>O,Jt:()=>p,NO:()=>$,Qq:()=>d,U9:()=>S,UU:()=>h,Wj:()=>toMilliseconds,ZN:()=>unlessBlank,ai:()=>m,dn:()=>k,hC:()=>splitByColon,p0:()=>w,rD:()=>wholeNumber,vs:()=>v,wE:()=>compile,wh:()=>f,yL:()=>oneOf})
var s=n(4181)
var r=n(35839)
var i=n(10989)
var o=n(80147)
var a=n(55893)
var c=n(82823)
var l=n(42601)
const u=["string","number","boolean","null"]
function scalarField(e,t,n){return{read(t){if(t.kind==="scalar")return n((0,c.kZ)(t)?{...t,text:""}:t)
throw splitByColon(t)??(0,l.J4)(t,e)},schema:()=>t}}function splitByColon(e){const t=e.kind==="map"&&e.entries.length===1?e.entries[0]?.key:undefined
if(!t?.plain||/^[\w.-]+$/.test(t.text))return undefined
const n=(0,a.wB)(e.file,e.start)
const s=e.file.span(e.start,e.start+n.length)
return(0,l.Gq)(s,'YAML takes the ": " in this unquoted value for the start of a map',`Put the whole value in quotes: ${(0,a.TL)(n)}`)}const d=scalarField("text",{type:u},e=>e)
const f=(0,l.H$)(d,e=>e.text)
const h=scalarField("a name",{type:["string","number"]},e=>{if(e.text.trim()==="")throw(0,l.Gq)(e,"this name is empty","Give it a name.")
return e})
const p=scalarField("true or false",{type:"boolean"},e=>{if(/^(?:true|yes|on|y)$/i.test(e.text))return true
if(/^(?:false|no|off|n)$/i.test(e.text))return false
throw(0,l.Gq)(e,"expected true or false here","Write true or false.")})
const m=scalarField("a number",{type:"number"},e=>{if(e.text.trim()!==""&&Number.isFinite(Number(e.text)))return Number(e.text)
throw(0,l.Gq)(e,"expected a number here","Write digits, with a point for a fraction: 1.5")})
function wholeNumber(e=-Infinity){return scalarField("a whole number",{type:"integer",...e>-Infinity&&{minimum:e}},t=>{if(/^[+-]?\d+$/.test(t.text.trim())&&Number(t.text)>=e)return Number(t.text)
throw(0,l.Gq)(t,`expected a whole number${e>-Infinity?` of ${e} or more`:""} here`,"Write digits only, such as 3.")})}function oneOf(...e){return scalarField(`one of ${e.join(", ")}`,{enum:e},t=>{const n=e.find(e=>e===t.text.toLowerCase())
if(n!==undefined)return n
throw(0,l.Gq)(t,`"${t.text}" is not one of ${e.join(", ")}`,(0,i.a)(t.text,e)??"Choose one of those.")})}const g=2**31-1
function toMilliseconds(e){const t=e.trim()
const n=/^\d+(?:\.\d+)?$/.test(t)?Number(t)*1e3:Number((0,s.E9)(t)??-1)/1e6
return n>=0?Math.min(n,g):undefined}const w=scalarField("a duration",{type:["string","number"]},e=>{const t=toMilliseconds(e.text)
if(t===undefined)throw(0,l.Gq)(e,`"${e.text}" is not a duration`,"Write 500ms, 30s or 2m. A bare number is seconds.")
return t})
function compile(e,t){try{return new o.Cy(t(e.text),e)}catch(t){const{message:n,hint:s,range:i}=(0,r.Ps)(t)
const c=e.plain?(0,a.wB)(e.file,e.end):""
if(/^\s+#/.test(c)&&/[)"'\]]/.test(c)){const t=(0,a.TL)((0,a.wB)(e.file,e.start))
throw(0,l.Gq)(e,'YAML takes " #" for the start of a comment, so this unquoted value is cut off there',`Put the whole value in quotes: ${t}`)}const u=c.startsWith(",")?"Within [ ], YAML ends an unquoted value at a comma. Put the whole value in quotes.":undefined
throw(0,l.Gq)(i?(0,o.Y8)(e,i):e,n,u??s??"Correct the marked part.")}}const v=(0,l.H$)(d,e=>compile(e,s.QC))
const b=new Map
function parseOnce(e){let t=b.get(e)
if(!t)b.set(e,t=(0,s.YK)(e))
return t}function compileExpression(e){return compile(e,parseOnce)}const k=(0,l.H$)(d,compileExpression)
function unlessBlank(e){return{read:(t,n)=>t.kind==="scalar"&&t.text.trim()===""?undefined:e.read(t,n),schema:e.schema}}const $=(0,l.H$)(d,e=>{if(e.text.trim()==="")return new o.Cy(parseOnce("nil"),e)
return e.text.includes("{{")?compile(e,s.QC):compileExpression(e)})
const S={read:(e,t)=>(e.kind==="scalar"&&e.text.includes("{{")?v:wholeNumber()).read(e,t),schema:()=>({type:["integer","string"]})}
const O={read:e=>e,schema:()=>({})}}),
68621:(function(e,t,n){n.d(t,{V:()=>parseGcpName,y:()=>r})
var s=n(2389)
const r=/^[a-z0-9][a-z0-9.:-]{0,99}$/
const i=/^projects\/([^/]*)(?:\/locations\/([^/]*))?\/secrets\/([^/]*)(?:\/versions\/([^/]*))?$/
const o="Write SECRET, PROJECT/SECRET, PROJECT/SECRET/VERSION, or projects/P[/locations/L]/secrets/S[/versions/V]."
function parseGcpName(e){if(e==="")throw(0,s.nQ)("the path is empty",o)
const t=split(e)
const{project:n,location:i,secret:a,version:c}=t
if(n!==undefined&&!r.test(n)){throw(0,s.nQ)(`"${n}" is not a project`,"Give the project's id, in lower case, or its number.")}if(i!==undefined&&!/^[a-z][a-z0-9-]{0,61}[a-z0-9]$/.test(i)){throw(0,s.nQ)(`"${i}" is not a location`,"Give a region such as europe-west1.")}if(!/^[\w-]{1,255}$/.test(a)){throw(0,s.nQ)(`"${a}" is not a secret's name`,'A name is 1 to 255 letters, digits, "_" and "-".')}if(!/^(?:[1-9]\d*|[A-Za-z][\w-]{0,62})$/.test(c)){throw(0,s.nQ)(`"${c}" is not a version`,"Give a number from 1, an alias, or latest.")}return t}function split(e){const t=i.exec(e)
if(t){const[,e,n,s="",r="latest"]=t
return{project:e,location:n==="global"?undefined:n,secret:s,version:r}}const n=e.split("/")
if(n.length===1)return{secret:e,version:"latest"}
const[r,a="",c="latest"]=n
if(n.length>3||r==="projects")throw(0,s.nQ)("this is not the path of a secret",o)
return{project:r,secret:a,version:c}}}),
72416:(function(e,t,n){n.d(t,{R:()=>reportPaths,s:()=>readSettings})
var s=n(73024)
var r=n.n(s)
var i=n(76760)
var o=n.n(i)
var a=n(4181)
var c=n(80147)
var l=n(87047)
var u=n(35839)
var d=n(60663)
var f=n(20746)
var h=n(8199)
function readSettings(e,t){const n=new f.F(e.option,t)
const s={root:e.root,workingDirectory:workingDirectory(n,e.root),files:e.files,flows:n.list("flow"),tags:n.list("tags"),environment:n.text("environment"),variables:variables(n,e.variables),concurrency:n.count("concurrency")??8,stepTimeoutMs:n.milliseconds("timeout")??6e4,strict:n.flag("strict")??false,checkOnly:n.flag("check-only")??false,reports:reportPaths(e),secrets:secretSettings(n),allows:allowedHosts(n),maxResponseBytes:n.parsed("max-response-size","a size such as 500KiB or 64MiB, 500MiB at most",toBytes)??64*2**20,waitFor:waitFor(n),shard:n.parsed("shard","this job's number and the number of jobs, such as 2/4, counting from 1",toShard),openapi:n.text("openapi"),tls:{ca:pem(n,"ca-file"),cert:pem(n,"client-cert"),key:pem(n,"client-key")},load:load(n)}
if(!s.tls.cert!==!s.tls.key)n.complain("client-cert and client-key go together","Give both. They may name the same file.")
t.push(...(0,d.wy)(s.secrets))
return s}function reportPaths({option:e,root:t,reports:n}){const s=e("report-dir")?.trim()
if(!s)return{...n}
const path=e=>(0,i.resolve)(t,s,e)
return{json:path("report.json"),junit:path("junit.xml"),html:path("report.html"),...n}}function workingDirectory(e,t){const folder=e=>{const n=(0,i.resolve)(t,e)
return(0,s.statSync)(n,{throwIfNoEntry:false})?.isDirectory()?n:undefined}
return e.parsed("working-directory","a folder that exists. In a workflow, check the repository out first",folder)??t}function variables(e,t){const n=new Map
for(const[s,r]of t.entries()){const[,t,i=""]=/^\s*([^\s=][^=\n]*?)\s*=(.*)$/s.exec(r)??[]
if(!t)e.complain(`variables: entry ${s+1} is not NAME=value`,'Write one variable a line, with "=" after its name.')
try{if(t)n.set(t,new c.Cy((0,a.QC)(i),undefined))}catch{e.complain(`variables: the value of ${t} holds a {{ }} that cannot be read`,"Correct it. To pass text that is no template, set a process variable and read it with {{#env:NAME}}.")}}return n}function secretSettings(e){return{gcp:{workloadIdentityProvider:e.text("gcp-workload-identity-provider"),serviceAccount:e.text("gcp-service-account"),audience:e.text("gcp-audience"),project:e.text("gcp-project")},aws:{roleToAssume:e.text("aws-role-to-assume"),region:e.text("aws-region")},azure:{clientId:e.text("azure-client-id"),tenantId:e.text("azure-tenant-id")},cacheTtlMs:e.milliseconds("secret-cache-ttl",0)??3e5,timeoutMs:e.milliseconds("secret-timeout")??1e4}}function pem(e,t){const n=e.text(t)
const s=(0,h.ig)(n??"")
const r=s.provider==="file"||s.provider==="env"?undefined:(0,d.M5)(s)
if(r)e.complain(`${t}: ${r.message}`,r.hint??"Give a path or a reference.")
return n}function allowedHosts(e){try{return e.text("allowed-hosts")===undefined?undefined:(0,l.Vn)(e.list("allowed-hosts"))}catch(t){e.faults.push((0,u.Ps)(t))
return()=>false}}function waitFor(e){const t=e.milliseconds("wait-for-timeout")??12e4
const n=e.text("wait-for")
const s=n&&/^https?:\/\//i.test(n)?URL.parse(n):undefined
if(n&&!s)e.complain("wait-for is not a URL","Give a whole one, such as https://preview.example.com/health.")
return s?{url:s,timeoutMs:t}:undefined}function load(e){const t=e.text("scenario")
const n=["vus","duration","iterations"].filter(t=>e.text(t))
if(!t&&n.length===0)return undefined
if(t&&(n.length>0||e.text("flow"))){e.complain(`scenario does not go with ${n[0]??"flow"}`,"A scenario names its own flow, users and limits.")}else if(!t&&(n[0]!=="vus"||n.length<2)){e.complain("a load run needs vus, and duration or iterations","For example: --vus 10 --duration 30s")}if(e.text("shard"))e.complain("shard does not go with a load run","A load run repeats one flow of one file.")
return{scenario:t,vus:e.count("vus"),durationMs:e.milliseconds("duration"),iterations:e.count("iterations")}}function toShard(e){const[t=0,n=0]=/^(\d+)\s*\/\s*(\d+)$/.exec(e)?.slice(1).map(Number)??[]
return t>=1&&t<=n?{index:t,count:n}:undefined}function toBytes(e){const[,t,n=""]=/^(\d+(?:\.\d+)?)\s*(?:([km])i?)?b?$/i.exec(e)??[]
const s=Math.floor(Number(t)*1024**(n===""?0:n.toLowerCase()==="k"?1:2))
return s>=1&&s<=500*2**20?s:undefined}}),
77197:(function(e,t,n){n.d(t,{N:()=>Session})
var s=n(35839)
var r=n(48938)
var i=n(21579)
var o=n(85138)
var a=n(1232)
const c=50
class Outlet{display
redact
turns=[]
timer
constructor(e,t){this.display=t
this.redact=new a.Y(e)}warnings(e){if(e.length>0)this.display.warnings(e.map(this.redact.problem))}error(e){this.display.error(this.problem(e))}note(e){this.display.note(this.redact.text(e))}progress(e){this.display.progress?.(e)}follow(e){const t={flow:e,shown:0,begun:false,ended:false}
this.turns.push(t)
this.advance()
return{update:()=>void(this.timer??=setTimeout(()=>this.advance(),c).unref()),end:()=>{t.ended=true
this.advance()}}}finish(e){return this.redact.run(e)}problem(e){return this.redact.problem((0,o.Zw)(e))}advance(){const{display:e,redact:t}=this
clearTimeout(this.timer)
this.timer=undefined
for(let n=this.turns[0];n;n=this.turns[0]){const{flow:s}=n
if(!n.begun)e.flowStarted(t.flow({...s,steps:[]}))
n.begun=true
e.steps(s.steps.slice(n.shown).map(e=>t.step(this.shownOf(e))))
n.shown=s.steps.length
if(!n.ended)return
const r=s.steps.filter(({state:e,warnings:t})=>e==="Failure"||t.length>0)
e.flowEnded(t.flow({...s,steps:r}))
this.turns.shift()}}shownOf(e){const{exchange:t}=e
const n=this.display.showsOutput?e.output:undefined
return{...e,output:n,reads:[],assertions:[],exchange:t&&{method:t.method,url:t.url,status:t.status}}}}var l=n(57975)
var u=n(62775)
const d=5e3
const f=/^[A-Z][A-Z\d_-]* \d+: /
class ProcessGuard{stop=new u.m
kill=new u.m
faults=[]
constructor(e){process.exitCode=1
for(const e of["SIGINT","SIGTERM"]){process.on(e,()=>this.halt(new s.vC("canceled",`the run was canceled (${e})`)))}process.on("uncaughtException",e=>this.halt((0,s.Ps)(e)))
process.on("unhandledRejection",e=>this.halt((0,s.Ps)(e)))
process.once("beforeExit",()=>this.halt((0,s.Ps)(new Error("the run was waiting for something that could not happen"))))
for(const t of["log","info","debug","warn","error","trace"]){globalThis.console[t]=(...t)=>e.note((0,l.format)(...t))}process.stderr.write=t=>{const n=(0,l.stripVTControlCharacters)(Buffer.from(t).toString())
if(!f.test(n))e.note(n.trimEnd())
return true}
if(process.env["NODE_DEBUG"])e.note("NODE_DEBUG output is left out, as it can hold secrets.")}get wasCanceled(){return this.faults.some(({kind:e})=>e==="canceled")}get wasInterrupted(){return this.wasCanceled||this.faults.some(({kind:e})=>e==="internal")}halt(e){if(this.faults.length<10&&!this.faults.some(({message:t})=>t===e.message))this.faults.push(e)
if(this.stop.aborted)return
this.stop.abort(e)
this.kill.abortAfter(d,()=>new s.vC("canceled","there was no more time to clean up"))}}var h=n(20581)
class Session{redactor
outlet
guard
idToken
constructor({display:e,mask:t,idToken:n}){this.redactor=new i.p(t&&(e=>(0,r.JF)(e).forEach(e=>t(e))))
this.outlet=new Outlet(this.redactor,e)
this.guard=new ProcessGuard(this.outlet)
this.idToken=n}async untilExit(e){try{(0,h.N)(await e())}catch(e){this.outlet.error((0,s.Ps)(e));(0,h.N)(1)}}}}),
79245:(function(e,t,n){n.d(t,{$N:()=>codeOf,$d:()=>sizeOf,TL:()=>overlongBody,g$:()=>tooLarge,gW:()=>exchangeFailure,hl:()=>address,vZ:()=>connectFailure,vd:()=>proxyRefusal,zK:()=>isDisconnect})
var s=n(35839)
var r=n(57856)
const i="The server, or a gateway before it, may have crashed or restarted. See the server's log."
const o="If it comes from your own authority, pass that authority's certificate as ca-file."
function codeOf(e){const{code:t,errors:n}=e??{}
if(Array.isArray(n)&&n.some(e=>codeOf(e)==="ECONNREFUSED"))return"ECONNREFUSED"
return typeof t==="string"?t:""}function isDisconnect(e){return/^(ECONNRESET|EPIPE|UND_ERR_SOCKET|ERR_HTTP2_SESSION_ERROR)$/.test(codeOf(e))}function connectFailure(e,t,n){const r=nameOf(t,n)
const[i,o]=tlsWording(e,r)??connectWording(e,r)
const a="Check https_proxy and http_proxy, or list the host in no_proxy to go there directly."
return new s.vC("network",i,{hint:n&&!o.includes("ca-file")?a:o})}function exchangeFailure(e,t,n,i){if(codeOf(e)==="UND_ERR_INVALID_ARG"){return new s.vC("request",`the request to ${t.host} cannot be sent: ${(0,s.bD)(e)}`)}const o=nameOf(t,i)
const[a,c]=n.status?bodyWording(e,o,n):tlsWording(e,o)??answerWording(e,o,(0,r.Ut)(i??t))
return new s.vC("network",a,{hint:c})}function proxyRefusal(e,t,n){const[r,i]=n===407?["wants valid credentials for","Put them in the proxy variable: http://user:password@host:port."]:[n>=500?"could not reach":"refused to connect to","Check the host, have the proxy allow it, or list it in no_proxy to go there directly."]
return new s.vC("network",`the proxy ${address(e)} ${r} ${address(t)} (status ${n})`,{hint:i})}function overlongBody(e,t){return new s.vC("network",`${address(e)} sent more than its Content-Length of ${t} bytes`,{hint:"The server may be counting characters where it should count bytes."})}function tooLarge(e,t,n=""){return new s.vC("limit",`the response from ${address(e)} is larger than ${sizeOf(t)}${n}`,{hint:"Ask for less, or raise the max-response-size input."})}function sizeOf(e){return e%2**20===0?`${e/2**20} MiB`:`${e} bytes`}function address(e){return e.port?e.host:`${e.host}:${(0,r.HM)(e)}`}function nameOf(e,t){return t?`the proxy ${address(t)} (for ${address(e)})`:address(e)}function connectWording(e,t){const n=codeOf(e)
if(n==="ENOTFOUND"){return[`DNS has no address for ${t}`,"Check the spelling. A private name needs a runner in that network."]}if(n.startsWith("EAI_")){return[`the DNS lookup for ${t} failed (${n})`,"The name server did not answer. Check the runner's network."]}if(n==="ECONNREFUSED"){return[`${t} refused the connection`,"Nothing listens there. Check the port. If the server is still starting, use wait-for."]}if(n==="ETIMEDOUT"){return[`connecting to ${t} timed out`,"A firewall may be dropping traffic from this runner."]}if(/^(EHOSTUNREACH|ENETUNREACH|EADDRNOTAVAIL)$/.test(n)){return[`there is no route to ${t} (${n})`,"Check that this runner can reach that network, over IPv6 if need be."]}if(isDisconnect(e)){return[`${t} dropped the connection during the handshake`,"Check that the port speaks TLS, and whether it demands a client certificate (client-cert, client-key)."]}return[`cannot connect to ${t} (${n||(0,s.bD)(e)})`,"Check the URL and the runner's network."]}function tlsWording(e,t){const n=codeOf(e)
const r=`the TLS certificate of ${t}`
const i=n==="EPROTO"?(0,s.bD)(e).toUpperCase().replaceAll(" ","_"):n
if(n==="CERT_HAS_EXPIRED")return[`${r} has expired`,"Renew the certificate."]
if(n==="CERT_NOT_YET_VALID")return[`${r} is not valid yet`,"Check this machine's clock."]
if(n==="DEPTH_ZERO_SELF_SIGNED_CERT"){return[`${r} is self-signed`,"To trust it, pass it as ca-file."]}if(/^(SELF_SIGNED_CERT_IN_CHAIN|UNABLE_TO_(VERIFY_LEAF|GET_ISSUER))/.test(n)){return[`${r} is from an unknown authority`,`${o} Otherwise the server may be leaving out an intermediate certificate.`]}if(n==="ERR_TLS_CERT_ALTNAME_INVALID"){const t=e.cert?.subjectaltname
return[`${r} is for another name${t?` (${t})`:""}`,"Use a name that the certificate lists. A Host header does not change which name is checked."]}if(/WRONG_VERSION_NUMBER|PACKET_LENGTH_TOO_LONG/.test(i)){return[`${t} does not speak TLS`,"Try http:// in place of https://, or check the port."]}if(/ALERT_CERTIFICATE_REQUIRED/.test(i)){return[`${t} demands a client certificate`,"Set client-cert and client-key."]}if(/ALERT_(\w+_CERTIFICATE|CERTIFICATE_\w+|UNKNOWN_CA|ACCESS_DENIED)/.test(i)){return[`${t} rejected the client certificate`,"Check that client-cert is current and from an authority that the server trusts."]}if(/^(ERR_SSL_|ERR_TLS_|EPROTO$)/.test(n)){return[`the TLS handshake with ${t} failed (${n})`,"The server may demand a client certificate (client-cert, client-key), or offer nothing newer than TLS 1.1."]}if(/CERT|^INVALID_(CA|PURPOSE)$/.test(n))return[`${r} is not valid (${n})`,o]
return undefined}function answerWording(e,t,n){const r=codeOf(e)
const o=n?"It may also have turned down the client certificate, or the lack of one.":"If the port expects TLS, use https://."
if(r==="UND_ERR_HEADERS_OVERFLOW"){return[`the response headers from ${t} are too large`,"The server may be piling up cookies."]}if(r==="ECONNRESET")return[`${t} reset the connection before it answered`,`${i} ${o}`]
if(isMalformed(e)){return[`${t} did not answer in valid HTTP`,`Check the port.${n?"":` ${o}`}`]}if(isDisconnect(e))return[`${t} closed the connection without answering`,`${i} ${o}`]
if(r==="ERR_HTTP2_STREAM_ERROR")return[`${t} reset the HTTP/2 stream before it answered`,i]
return[`the request to ${t} failed (${r||(0,s.bD)(e)})`,i]}function bodyWording(e,t,{size:n,declaredSize:r}){const o=codeOf(e)
if(o==="ECONNRESET"){return[`${t} reset the connection in mid-body, after ${n} bytes`,i]}if(r!==undefined&&r!==n){return[`${t} sent ${n} bytes, but its Content-Length promised ${r}`,"The server stopped early, or states a wrong length."]}if(isMalformed(e)&&!(0,s.bD)(e).includes("EOF")){return[`the body from ${t} is not valid HTTP, after ${n} bytes`,"The server frames its response wrongly."]}return[`${t} broke off the response in mid-body, after ${n} bytes`,i]}function isMalformed(e){if(!(e instanceof Error))return false
return/^(HTTPParser|ResponseContentLength)/.test(e.name)||/^bad (response|upgrade)$/.test(e.message)}}),
80147:(function(e,t,n){n.d(t,{Cy:()=>Code,Od:()=>codesIn,Y8:()=>spanWithin})
var s=n(35839)
class Code{parsed
node
constructor(e,t){this.parsed=e
this.node=t}spanOf(e){return this.node&&e&&this.node.text===this.parsed.source?spanWithin(this.node,e):this.node}blame(e){const t=(0,s.Ps)(e)
return t.at(this.spanOf(t.range))}}function spanWithin(e,{start:t,end:n}){const{file:s,text:r}=e
if(e.end-e.start===r.length)return s.span(e.start+t,e.start+n)
let i=e.start
let o=e.start
for(let a=0;a<n&&a<r.length;a++){const n=/\s/.test(r.charAt(a))?-1:s.text.indexOf(r.charAt(a),i)
const c=n>=0&&n<e.end
if(a<=t)o=c?n:i
if(c)i=n+1}return s.span(t>=r.length?i:o,i)}function codesIn(e,t=[]){if(e instanceof Code)t.push(e)
else if(Array.isArray(e))for(const n of e)codesIn(n,t)
else if(typeof e==="object"&&e!==null&&!("file"in e&&"start"in e)){for(const n in e)codesIn(e[n],t)}return t}}),
82243:(function(e,t,n){n.d(t,{a:()=>Workspace,Q:()=>fileCause})
var s=n(73024)
var r=n(76760)
var i=n(35839)
class SourceFile{path
text
lineStarts
constructor(e,t){this.path=e
this.text=t}span(e,t){return{file:this,start:e,end:t}}position(e){const t=this.starts()
let n=0
let s=t.length-1
while(n<s){const r=n+s+1>>1
if((t[r]??0)<=e)n=r
else s=r-1}return{line:n+1,column:e-(t[n]??0)+1}}lineText(e){const t=this.starts()
return this.text.slice(t[e-1],(t[e]??this.text.length+1)-1)}starts(){if(!this.lineStarts){this.lineStarts=[0]
for(let e=this.text.indexOf("\n");e>=0;e=this.text.indexOf("\n",e+1)){this.lineStarts.push(e+1)}}return this.lineStarts}}var o=n(47228)
function decodeFile(e,t){const n=decodeUtf16(t)??(0,o.Q8)(t)
if(typeof n==="string"&&!n.includes("\0"))return new SourceFile(e,normalise(n))
const s=new SourceFile(e,normalise(typeof n==="string"?n:t.toString()))
const r=s.text.search(/[\ufffd\0]/)
const a=typeof n==="string"?"it holds NUL bytes":"it seems to be in a legacy code page such as Windows-1252"
throw new i.vC("file",`this file is not UTF-8 or UTF-16 text: ${a}`,{span:s.span(r,r+1),hint:"Save it again as UTF-8."})}function decodeUtf16(e){const[t,n]=e
if(e.length<2||e.length%2!==0)return undefined
if(t===255&&n===254||t!==0&&n===0)return e.toString("utf16le")
if(t===254&&n===255||t===0)return Buffer.from(e).swap16().toString("utf16le")
return undefined}function normalise(e){return e.replace(/^\ufeff+/,"").replace(/\r\n?/g,"\n")}const a=2**20
const c="**/*.yamlflow.{yaml,yml}"
const l={ENOENT:"there is no such file",EACCES:"permission is denied",EPERM:"permission is denied",EISDIR:"it is a folder",ENOTDIR:"a part of the path is not a folder",EEXIST:"a part of the path is not a folder",ENOSPC:"the disk is full",EROFS:"the file system is read-only"}
function fileCause(e){return l[e.code??""]??(0,i.bD)(e)}class Workspace{root
workingDirectory
constructor(e,t){this.root=e
this.workingDirectory=t}shown(e){return(0,r.relative)(this.root,e).split(r.sep).join("/")}pathOf(e){return(0,r.resolve)(this.root,e.file.source.path)}locate(e,t){const n=(0,r.resolve)(this.workingDirectory,e)
const i=(0,r.resolve)(t?(0,r.dirname)(this.pathOf(t)):this.root,e)
return(0,s.existsSync)(n)||!(0,s.existsSync)(i)?n:i}readBytes(e,t=256){let n
try{const r=(0,s.statSync)(e)
if(r.size>t*a)n=`it is larger than ${t} MiB`
else if(r.isCharacterDevice())n="it is a device"
else return(0,s.readFileSync)(e)}catch(e){n=fileCause(e)}const r=this.shown(e).startsWith("../")?e:this.shown(e)
throw new i.vC("file",`cannot read ${r}: ${n}`,{hint:n.startsWith("it is larger")?"Split it, or make it smaller.":"Paths are relative to the working directory, or to the flow file's folder."})}readText=(e,t=64)=>decodeFile(this.shown(e),this.readBytes(e,t))
async find(e,t,n=c){const s=e.map(e=>r.sep==="\\"?e.replaceAll("\\","/"):e)
const o=s.filter(e=>e.startsWith("!")).map(e=>e.slice(1))
const a=s.filter(e=>!e.startsWith("!"))
const l=new Set
for(const e of a.length>0?a:[n]){const s=await this.expand(e,o,n)
for(const e of s)l.add((0,r.resolve)(e))
if(s.length>0)continue
const a=`Looked in ${this.shown(this.workingDirectory)||"the current folder"}. A folder is searched for ${n}. In a workflow, check the repository out first.`
t.push(new i.vC("usage",`no file matches "${e}"`,{hint:a}))}return[...l].map(e=>[this.shown(e),e]).sort(([e],[t])=>e<t?-1:1).map(([,e])=>e)}async expand(e,t,i){const o=(0,r.resolve)(this.workingDirectory,e)
const a=(0,s.existsSync)(o)?(0,s.statSync)(o):undefined
if(a&&!a.isDirectory())return[o]
const{convertPathToPattern:c,globSync:l}=await n.e(3382).then(n.bind(n,73382))
const u=a&&(0,r.relative)(this.workingDirectory,o)
const d=u===undefined?e:u===""?i:`${c(u)}/${i}`
const f=e.includes("node_modules")?[]:["**/node_modules/**"]
return l(d,{cwd:this.workingDirectory,absolute:true,dot:true,expandDirectories:false,ignore:["**/.git/**",...f,...t]})}}}),
82530:(function(e,t,n){n.d(t,{O:()=>curlCommand})
const s=/^(content-length|content-encoding|transfer-encoding|accept-encoding)$/i
const r=/^[\w!#$%&'*+.^`|~-]*$/
const i=/[\x00-\x09\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/
function curlCommand({method:e,replay:t,request:n}){const[s]=t?.url??[]
if(!t||!s||typeof s==="string"&&!/^(https?:|[a-z]*$)/i.test(s))return undefined
const r=new Variables
const word=e=>joined(e).map(e=>typeof e==="string"?quote(e):`"$${r.nameOf(e)}"`).join("")||"''"
const i=t.bodyLost||t.body?.some(e=>isText(e)&&e.includes("\0"))
const o=e==="HEAD"?undefined:t.body??(i||e==="POST"?[]:undefined)
const a=["curl","--include","--compressed"]
if(t.url.some(e=>!isText(e)||/[[\]{}]/.test(e)))a.push("--globoff")
if(n?.followsRedirects)a.push("--location")
if(e==="HEAD")a.push("--head")
else if(e!==(o?"POST":"GET"))a.push("--request",word([e]))
const c=[a.join(" "),`--url ${word(t.url)}`]
for(const e of headersOf(t,o!==undefined))c.push(`--header ${word(e)}`)
if(o)c.push(i?"--data-binary @body.bin":`--data-raw ${word(o)}`)
const l=r.notes
if(o&&i)l.push("# The body was binary or too long to keep. Put it in body.bin.")
return[...l,c.join(" \\\n  ")].join("\n")}function headersOf({headers:e},t){const plain=e=>e.filter(isText).join("")
const n=e.filter(({name:e})=>r.test(plain(e))&&!s.test(plain(e))).map(({name:e,value:t})=>t.length===0?[...e,";"]:[...e,": ",...t])
const i=e.some(({name:e})=>plain(e).toLowerCase()==="content-type")
return t&&!i?[...n,["Content-Type:"]]:n}function isText(e){return typeof e==="string"}function joined(e){const t=[]
for(const n of e){const e=t.at(-1)
if(isText(n)&&isText(e))t[t.length-1]=e+n
else t.push(n)}return t}function quote(e){if(/^[A-Z]+$/.test(e))return e
if(!i.test(e))return`'${e.replaceAll("'","'\\''")}'`
const t={"\n":"\\n","\r":"\\r","\t":"\\t","\\":"\\\\"}
const n=e.replace(new RegExp(`${i.source}|[\\n\\\\'!]`,"g"),e=>t[e]??Buffer.from(e).toString("hex").replace(/../g,"\\x$&"))
return`$'${n}'`}class Variables{notes=[]
names=new Map
nameOf({id:e,label:t,verbatim:n}){const s=this.names.get(e)
if(s)return s
const r=`HUSH_${stemOf(t)}${n?"":"_ENCODED"}`
const i=new Set(this.names.values())
let o=r
for(let e=2;i.has(o);e++)o=`${r}_${e}`
this.names.set(e,o)
const a=t.slice(0,200).replace(/[^\w #:/.,@=+?-]/g,"_")
this.notes.push(`# Set ${o} to ${a}${n?"":", encoded as it stands in the request"}`)
return o}}function stemOf(e){const t=e.replace(/\/versions\/[^#]*|\?[^#]*|\/(\d+|latest|[\da-f]{32})$/g,"").replace(/^(#[\w-]+-token):.*/s,"$1").replace(/^(the|an?) (field |variable )?| header$/g,"")
const n=(t.split(/[#/:]/).findLast(e=>/[a-z]/i.test(e))??"").replace(/([a-z\d])([A-Z])/g,"$1_$2").replace(/[^a-z\d]+/gi,"_").slice(0,40).replace(/^_|_$/g,"")
return n.toUpperCase()||"SECRET"}}),
82823:(function(e,t,n){n.d(t,{E8:()=>nodeValue,Um:()=>scalarValue,f_:()=>entry,kZ:()=>isNull})
var s=n(47228)
function isNull(e){return e.kind==="scalar"&&e.plain&&e.text.length<5&&/^(?:|~|null|Null|NULL)$/.test(e.text)}function entry(e,t){return e.entries.find(e=>e.key.text===t)?.value}function scalarValue(e){const{text:t}=e
if(!e.plain)return t
if(isNull(e))return null
if(/^(?:true|True|TRUE|false|False|FALSE)$/.test(t))return t.toLowerCase()==="true"
if(/^-?\.\d+$/.test(t))return(0,s.mX)(t.replace(".","0."))
return/^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/.test(t)?(0,s.mX)(t):t}function nodeValue(e){if(e.kind==="scalar")return scalarValue(e)
if(e.kind==="list")return e.items.map(nodeValue)
if(e.kind==="broken")return null
const t={}
for(const{key:n,value:r}of e.entries)(0,s.qL)(t,n.text,nodeValue(r))
return t}}),
83686:(function(e,t,n){n.d(t,{C:()=>parseAzureName,W:()=>r})
var s=n(2389)
const r=new Map([["vault.azure.net","https://login.microsoftonline.com"],["vault.usgovcloudapi.net","https://login.microsoftonline.us"],["vault.azure.cn","https://login.chinacloudapi.cn"]])
const i="Write VAULT/NAME, VAULT/NAME/VERSION, or https://VAULT.vault.azure.net/secrets/NAME[/VERSION]."
const o=/^https:\/\/([^./]*)\.([^/]*?)(?::443)?\/secrets\/([^/]*)(?:\/([^/]+))?\/?$/i
function parseAzureName(e){if(e==="")throw(0,s.nQ)("the path is empty",i)
const{vault:t,domain:n,secret:o,version:a}=split(e)
if(n!==undefined&&!r.has(n.toLowerCase())){throw(0,s.nQ)(`"${n}" is not a domain of Key Vault`,`Use one of ${[...r.keys()].join(", ")}.`)}if(!/^(?=.{3,24}$)[a-z](?:-?[a-z0-9])+$/i.test(t)){throw(0,s.nQ)(`"${t}" is not a vault's name`,"A name is 3 to 24 letters, digits and single hyphens, and starts with a letter.")}if(!/^[a-z0-9-]{1,127}$/i.test(o)){throw(0,s.nQ)(`"${o}" is not a secret's name`,'A name is 1 to 127 letters, digits and hyphens: no "_" or ".".')}if(a!==undefined&&!/^[a-z0-9]{32}$/i.test(a)){throw(0,s.nQ)(`"${a}" is not a version`,'A version has 32 characters. Leave it out for the newest: Key Vault has no "latest".')}return{vault:t.toLowerCase(),domain:n?.toLowerCase(),secret:o.toLowerCase(),version:a?.toLowerCase()}}function split(e){const t=o.exec(e)
if(t){const[,e="",n,s="",r]=t
return{vault:e,domain:n,secret:s,version:r}}const[n="",r,a,...c]=e.split("/")
if(r===undefined||c.length>0||n.endsWith(":"))throw(0,s.nQ)("this is not the path of a secret",i)
return{vault:n,secret:r,version:a}}}),
85138:(function(e,t,n){n.d(t,{$t:()=>placeOf,Zw:()=>problemOf,zU:()=>excerptOf})
function placeOf({file:e,start:t}){const{line:n,column:s}=e.position(t)
return{file:e.path,line:n,column:s}}function excerptOf(e){const{line:t,column:n}=e.file.position(e.start)
const s=e.file.lineText(t)
return{text:s,start:n-1,end:Math.min(s.length,n-1+e.end-e.start)}}function problemOf({kind:e,message:t,hint:n,span:s}){return{kind:e,message:t,hint:n,place:s&&placeOf(s),excerpt:s&&excerptOf(s)}}}),
87047:(function(e,t,n){n.d(t,{m2:()=>l.m,uT:()=>createHttpClient,hK:()=>encodeMultipart,U9:()=>r.U9,Vn:()=>parseAllowedHosts,iJ:()=>r.iJ,eI:()=>sniffContentType})
var s=n(35839)
var r=n(57856)
function parseAllowedHosts(e){const t=e.map(parsePattern)
return e=>{const n=e.hostname.replace(/\.$/,"")
return t.some(({host:t,subdomains:s,port:i})=>(s?n.endsWith(`.${t}`):n===t)&&(i===undefined||i===(0,r.HM)(e)))}}function parsePattern(e){const t=e.trim()
const n=/^[\da-f]*:[\da-f]*:[\da-f:.]*$/i.test(t)?`[${t}]`:t
const[,r,i,o]=/^(\*\.)?(\[[\da-f:.]+\]|[\p{L}\p{M}\p{N}_-]+(?:\.[\p{L}\p{M}\p{N}_-]+)*)\.?(?::(\d+))?$/iu.exec(n)??[]
const a=o===undefined?undefined:Number(o)
if(!i||a===0||!URL.canParse(`http://${r?"a.":""}${i}:${a??80}`)){throw new s.vC("usage",`"${e}" in allowed-hosts is not a host`,{hint:"Write api.example.com, *.example.com or api.example.com:8443, without a scheme or a path."})}return{host:new URL(`http://${i}`).hostname,subdomains:Boolean(r),port:a}}var i=n(4573)
const o=/^text\/|[/+-](json|xml|yaml|javascript|urlencoded|ndjson|graphql)$/
const a=/^(image|audio|video|font|multipart)\/|octet-stream|pdf|zip|protobuf|msgpack|cbor|application\/vnd\./
const c="\u20ac\x81\u201a\u0192\u201e\u2026\u2020\u2021\u02c6\u2030\u0160\u2039\u0152\x8d\u017d\x8f\x90\u2018\u2019\u201c\u201d\u2022\u2013\u2014\u02dc\u2122\u0161\u203a\u0153\x9d\u017e\u0178"
function decodeBody(e,t=""){if(e.length===0)return""
const n=t.split(";",1)[0]?.trim().toLowerCase()??""
const s=o.test(n)
if(s||!a.test(n)){const s=/;\s*charset\s*=\s*["']?([\w.:-]+)/i.exec(t)?.[1]
const r=markedCharset(e)??s??(n==="text/html"?metaCharset(e):undefined)
const i=r===undefined?undefined:decodeAs(r,e)
if(i!==undefined)return i}if(s)return n.endsWith("json")||(0,i.isUtf8)(e)?utf8(e):windows1252(e)
return(0,i.isUtf8)(e)&&!e.includes(0)?utf8(e):new Uint8Array(e)}function markedCharset(e){if(e[0]===255&&e[1]===254)return"utf-16le"
if(e[0]===254&&e[1]===255)return"utf-16be"
return hasUtf8Mark(e)?"utf-8":undefined}function metaCharset(e){const t=/<meta\s[^>]*charset\s*=\s*["']?([\w.:-]+)/i.exec(e.toString("latin1",0,1024))?.[1]
return t?.replace(/^utf-16.*/i,"utf-8")}function decodeAs(e,t){if(/^utf-?8$/i.test(e))return utf8(t)
try{const n=new TextDecoder(e)
return n.encoding==="windows-1252"?windows1252(t):n.decode(t)}catch{return undefined}}function hasUtf8Mark(e){return e[0]===239&&e[1]===187&&e[2]===191}function utf8(e){return e.toString("utf8",hasUtf8Mark(e)?3:0)}function windows1252(e){return e.toString("latin1").replace(/[\x80-\x9f]/g,e=>c.charAt(e.charCodeAt(0)-128))}var l=n(61919)
var u=n(77030)
var d=n(79245)
const f=2e3
class Dialer{options
sockets=new Set
trust
closed=false
constructor(e){this.options=e}async dial({url:e,proxy:t,upgrade:i},o,a){const c=(0,r.Ut)(e)
const l=t??e
const u=c||(0,r.Ut)(l)?await this.loadTrust():undefined
const f=t&&(c||i)?await n.e(6856).then(n.bind(n,56856)):undefined
a.throwIfCanceled()
const h=performance.now()
let p=h
let m=this.track(connectTo(l))
let g=t
try{m.once("lookup",()=>p=performance.now())
await ready(m,"connect",a)
if(t&&u&&(0,r.Ut)(t)){m=this.track(u.secureProxy(m,bareHost(t)))
await ready(m,"secureConnect",a)}if(t&&f)await f.openTunnel(m,t,e,a)
const n=performance.now()
o.dns+=p-h
o.connect+=n-p
if(!c||!u)return{socket:m}
g=undefined
const s=u.secure(m,bareHost(e),i?["http/1.1"]:["h2","http/1.1"])
m=this.track(s)
await ready(m,"secureConnect",a)
o.tls+=performance.now()-n
return u.describe(s)}catch(t){m.destroy()
a.throwIfCanceled()
throw t instanceof s.vC?t:(0,d.vZ)(t,e,g)}}close(){this.closed=true
for(const e of[...this.sockets].reverse())e.destroy()}async loadTrust(){const{Trust:e}=await n.e(7485).then(n.bind(n,17485))
return this.trust??=new e(this.options.tls??{},this.options.env)}track(e){this.sockets.add(e)
return e.on("error",()=>{}).once("close",()=>this.sockets.delete(e))}}function connectTo(e){const t=bareHost(e)
return(0,u.connect)({host:t,port:(0,r.HM)(e),lookup:(0,r.Hy)(t)?lookupLoopback:undefined,autoSelectFamily:true,autoSelectFamilyAttemptTimeout:f,noDelay:true,keepAlive:true,keepAliveInitialDelay:6e4})}const lookupLoopback=(e,t,n)=>{process.nextTick(n,null,[{address:"127.0.0.1",family:4},{address:"::1",family:6}])}
function bareHost(e){return e.hostname.replace(/^\[|\]$/g,"")}function ready(e,t,n){return new Promise((s,r)=>{n.throwIfCanceled()
n.onCancel=r
const onClose=()=>r(Object.assign(new Error("closed"),{code:"ECONNRESET"}))
e.once("error",r).once("close",onClose)
e.once(t,()=>{e.off("error",r).off("close",onClose)
s()})})}class Errand{reject
onCancel
canceled=false
reason
constructor(e){this.reject=e}cancel(e){this.canceled=true
this.reason=e
this.reject(e)
this.onCancel?.(e)}throwIfCanceled(){if(this.canceled)throw this.reason}}class Errands{running=new Set
closed=false
run(e,t){return new Promise((n,s)=>{if(e.aborted)return s(e.reason)
if(this.closed)return s(closedFault())
const r=new Errand(s)
const cancel=()=>r.cancel(e.reason)
const end=()=>{this.running.delete(r)
e.removeEventListener("abort",cancel)}
this.running.add(r)
e.addEventListener("abort",cancel)
t(r).then(e=>{end()
n(e)},e=>{end()
s(e)})})}close(){this.closed=true
for(const e of this.running)e.cancel(closedFault())}}function closedFault(){return new s.vC("canceled","the run ended before the request did")}var h=n(59718)
var p=n(62867)
var m=n(99886)
var g=n(94675)
const w=new Set(["GET","HEAD","OPTIONS","TRACE","PUT","DELETE"])
class Pool{dialer
options
origins=new Map
constructor(e,t){this.dialer=e
this.options=t}async exchange(e,t,n){const{url:i}=e
const o=this.originOf(i)
const a=(0,r.Ut)(i)?undefined:o.proxy
const c=a?i.origin+(0,p.$r)(i):(0,p.$r)(i)
const l=a?withProxyCredential(e,a):e
let u=o.connections.findLast(e=>!e.closed&&!e.busy)
for(;;){const r=u??await this.connect(i,o,t,n)
n.throwIfCanceled()
const f=new m.O(e,this.options.maxResponseBytes)
const h=performance.now()
try{await r.send(l,c,f,n)}catch(t){n.throwIfCanceled()
if(t instanceof s.vC)throw t
const r=!f.delivered||w.has(e.method)&&(0,d.zK)(t)
if(!u||f.status||!r)throw(0,d.gW)(t,i,f,a)
u=undefined
continue}if(a&&f.status===407)throw(0,d.vd)(a,i,f.status)
t.wait+=f.headersAt-h
t.download+=performance.now()-f.headersAt
f.certificate=r.certificate
return f}}close(){for(const{connections:e}of this.origins.values()){for(const t of e)t.destroy()}this.origins.clear()}originOf(e){const t=e.origin
let n=this.origins.get(t)
if(!n)this.origins.set(t,n={proxy:(0,r.iJ)(e,this.options.env),connections:[]})
return n}async connect(e,t,s,i){const o=(0,r.Ut)(e)?await n.e(4830).then(n.bind(n,4830)):undefined
const a=await this.dialer.dial({url:e,proxy:t.proxy,upgrade:false},s,i)
const c=o&&a.http2?new o.Http2Connection(a,e):new g.a(a)
t.connections=[...t.connections.filter(({closed:e})=>!e),c]
return c}}function withProxyCredential(e,t){const n=(0,h.gp)(t)
if(!n||(0,h.Z)(e.headers,"Proxy-Authorization")!==undefined)return e
return{...e,headers:[...e.headers,["Proxy-Authorization",n]]}}const v=9
const b=new Set([301,302,303,307,308])
const k=new Set(["Authorization","Proxy-Authorization","Cookie","Host"])
const $=new Set(["Content-Type","Content-Encoding","Content-Language","Content-Location"])
function redirected(e,t,n,r){const{status:i}=t
const o=b.has(i)&&(0,h.Z)(t.headers,"Location")
if(!o)return undefined
const a=URL.canParse(o,e.url.href)?new URL(o,e.url):undefined
if(!a||!(0,p.Zc)(a)){throw new s.vC("request",`${e.url.host} redirected to "${o}", which is no HTTP URL`,{hint:"Set follow_redirects: false to assert on the redirect itself."})}if(n>=v){throw new s.vC("limit",`too many redirects: gave up after ${v}, at ${e.url.host}`,{hint:"This is usually a loop. Set follow_redirects: false to see where the first one leads."})}let{method:c,headers:l,body:u}=e
if(i<307){if(c!=="HEAD")c="GET"
l=l.filter(([e])=>!$.has(e))
u=undefined}if(a.origin!==e.url.origin){if(u?.length&&r.holdsSecret(u)){throw new s.vC("request",`${e.url.origin} answered ${i} to have the body, which holds a secret, sent on to ${a.origin}`,{hint:"Secrets do not follow a redirect to another origin. If you trust it, request it directly."})}l=l.filter(([e,t])=>!k.has(e)&&!r.holdsSecret(t))}return(0,p.X2)({method:c,url:a,headers:l,body:u})}function createHttpClient(e){return new Client(e)}class Client{options
errands=new Errands
dialer
pool
waiting=[]
inFlight=0
constructor(e){this.options=e
this.dialer=new Dialer(e)
this.pool=new Pool(this.dialer,e)}send(e){return this.errands.run(e.signal,async t=>{if(this.inFlight<this.options.maxInFlight)this.inFlight++
else await new Promise(e=>this.waiting.push(e))
try{t.throwIfCanceled()
e.onTurn?.()
return await this.follow(e,t)}finally{const e=this.waiting.shift()
if(e)e()
else this.inFlight--}})}openSocket(e){return this.errands.run(e.signal,async t=>{const{openWebSocket:s}=await Promise.all([n.e(3726),n.e(6959)]).then(n.bind(n,46959))
return s(e,this.dialer,this.options,t)})}async close(){this.errands.close()
this.pool.close()
this.dialer.close()}async follow(e,t){if(!(0,p.Zc)(e.url)){throw new s.vC("request","the URL does not start with http:// or https://",{hint:"Write the whole URL, such as https://api.example.com/orders."})}const{jar:r,observer:i}=e
const o=performance.now()
const a={dns:0,connect:0,tls:0,wait:0,download:0,total:0}
const c={}
for(let s=(0,p.Wk)(e),u=0;;u++){t.throwIfCanceled()
const d=(0,p.rO)(s,this.options.userAgent,r)
i?.sending(d)
const f=d.body?.length?(0,h.Z)(d.headers,"Content-Encoding"):undefined
const m=await this.pool.exchange(f?await compressed(d,f):d,a,t)
const{status:g,headers:w,size:v,certificate:b}=m
i?.received(d,g,w)
const k=(0,h.UE)(w,"Set-Cookie")
if(k.length>0){(0,l.K)(c,k)
await(r?.store(d.url,k))}const $=e.followRedirects&&redirected(s,m,u,e)
if($){s=$
continue}a.total=performance.now()-o
let S=m.takeBody()
const O=(0,h.UE)(w,"Content-Encoding").join(", ")
if(O&&v>0){const{decompress:e}=await n.e(5860).then(n.bind(n,75860))
S=await e(S,O,d.url,this.options.maxResponseBytes,t)}const C=decodeBody(S,(0,h.Z)(w,"Content-Type"))
return{method:d.method,url:d.url,status:g,headers:w,cookies:c,body:C,size:v,timings:a,certificate:b}}}}async function compressed(e,t){const{compress:s}=await n.e(5860).then(n.bind(n,75860))
return{...e,body:e.body&&s(e.body,t)}}var S=n(47228)
function sniffContentType(e){const t=typeof e==="string"?e:(0,S.Q8)(e)
if(typeof t!=="string")return"application/octet-stream"
const n=t.trimStart()
if(/^[{[]/.test(n)&&isJson(n))return"application/json"
if(/^<(!doctype html|html)/i.test(n))return"text/html"
return/^<[a-z!?]/i.test(n)?"application/xml":"text/plain"}function isJson(e){try{JSON.parse(e)
return true}catch{return false}}async function encodeMultipart(e,t){const n=t?.trim()??""
let s=/^multipart\//i.test(n)?n:"multipart/form-data"
const[,r,i]=/;\s*boundary\s*=\s*(?:"([^"]+)"|([^\s;"]+))/i.exec(s)??[]
let o=r??i
if(o===undefined){o=`hushflow-${crypto.randomUUID()}`
const e=s.split(";").filter(e=>!/^\s*(boundary\s*(=.*)?)?$/i.test(e))
s=`${e.join(";")}; boundary=${o}`}const a=[]
for(const t of e){a.push(`--${o}\r\nContent-Disposition: form-data; name="${escapeName(t.name)}"`)
if("text"in t){a.push("\r\n\r\n",t.text,"\r\n")
continue}const e=await typeOfFile(t.filename)
a.push(`; filename="${escapeName(t.filename)}"\r\nContent-Type: ${e}\r\n\r\n`,t.content,"\r\n")}a.push(`--${o}--\r\n`)
const c=Buffer.concat(a.map(e=>typeof e==="string"?Buffer.from(e):e))
return{contentType:s,body:c}}async function typeOfFile(e){const{lookup:t}=await n.e(4096).then(n.t.bind(n,14096,19))
return e.includes(".")&&t(e)||"application/octet-stream"}function escapeName(e){return e.replace(/["\r\n]/g,encodeURIComponent).replaceAll("\\","\\\\")}}),
89207:(function(e,t,n){n.d(t,{$i:()=>isPlain,KX:()=>i,aB:()=>toJson,fE:()=>toText,qF:()=>parseJson})
var s=n(35839)
var r=n(47228)
const i=500
const o=/(?:^|[:,[])\s*(?:-?(?:[\d.]{16}|\d+\.\d*0(?!\d)|[\d.]+[eE]|0\.000000)|-0(?![.\d]))/
function parseJson(e){let t
try{t=JSON.parse(e)}catch{return undefined}if(e.length>2*i)checkDepth(t,0)
return o.test(e)?parseExactly(e):t}function checkDepth(e,t){if(typeof e!=="object"||e===null)return
if(t>=i)throw tooDeep()
for(const n of Array.isArray(e)?e:Object.values(e))checkDepth(n,t+1)}function tooDeep(){return new s.vC("limit",`JSON is nested more than ${i} levels deep`)}function parseExactly(e){const t=/[[\]{}"]|[^\s,:[\]{}"]+/g
const next=()=>t.exec(e)?.[0]??""
const readString=()=>{const n=t.lastIndex
let s=n
while(e[s]!=='"')s+=e[s]==="\\"?2:1
t.lastIndex=s+1
return JSON.parse(e.slice(n-1,s+1))}
const read=(e,t)=>{if(t>i)throw tooDeep()
if(e==='"')return readString()
if(e==="["){const e=[]
for(let n=next();n!=="]";n=next())e.push(read(n,t+1))
return e}if(e==="{"){const e={}
while(next()!=="}")(0,r.qL)(e,readString(),read(next(),t+1))
return e}if(e==="null")return null
return e==="true"||e==="false"?e==="true":(0,r.mX)(e)}
return read(next(),0)}function toJson(e,t=""){return isPlain(e)?JSON.stringify(e,null,t):write(e,t,t&&"\n")}function isPlain(e){if(typeof e!=="object"||e===null)return typeof e!=="bigint"
if(Array.isArray(e))return e.every(isPlain)
if(!(0,r.jh)(e))return false
for(const t in e)if(!isPlain(e[t]))return false
return true}function write(e,t,n){if(typeof e==="bigint")return String(e)
if(typeof e!=="object"||e===null)return JSON.stringify(e)
if(e instanceof r.nt)return e.spelling??JSON.stringify(e.value)
if(e instanceof r.GV)return write(e.toData(),t,n)
if(e instanceof Uint8Array)return`"${Buffer.from(e).toString("base64")}"`
const s=n+t
const i=Array.isArray(e)
let o=""
if(i){for(const n of e)o+=`${o&&","}${s}${write(n,t,s)}`}else{for(const n of Object.keys(e)){const r=e[n]
if(r===undefined)continue
o+=`${o&&","}${s}${JSON.stringify(n)}:${t&&" "}${write(r,t,s)}`}}return i?`[${o}${o&&n}]`:`{${o}${o&&n}}`}function toText(e){if(typeof e==="string")return e
if(e===null)return""
if(e instanceof Uint8Array)return Buffer.from(e).toString()
if(e instanceof r.GV)return e.toText()
if(e instanceof r.nt)return e.spelling??String(e.value)
return typeof e==="object"?toJson(e):String(e)}}),
90687:(function(e,t,n){n.d(t,{_:()=>s})
const s={passed:"Passed",failed:"Failed",unusable:"Could not run",secret:"A secret or a sign-in failed"}}),
90843:(function(e,t,n){n.d(t,{B:()=>isSecretEnvName,t:()=>CredentialSpotter})
var s=n(89207)
var r=n(47228)
const i=8
const o=/(?:token|secret|password|passwd|passphrase|apikey|secretkey|privatekey|secretaccesskey|clientassertion|^jwt|^pwd|^authorization|^sessionid)$/
const a=/(?:page|next|continuation|cursor|sync|pagination|idempotency|clientrequest)token$/
const c=/(?:token|secret|password|apikey|authkey|accesskey|subscriptionkey|functionskey|jwtassertion|authorization|^(?:set)?cookie|^location)$/
const l=/token|secret|pass[wp]|key|jwt|pwd|authorization|session|assertion|@/i
const squash=e=>e.toLowerCase().replace(/[^a-z\d]/g,"")
function nameTest(e){const t=new Map
return n=>{let s=t.get(n)
if(s===undefined){const r=squash(n)
s=e.test(r)&&!a.test(r)
if(t.size<1e4&&n.length<100)t.set(n,s)}return s}}const u=nameTest(o)
const d=nameTest(c)
function isSecretEnvName(e){const t=e.replace(/([a-z])([A-Z])/g,"$1_$2").toLowerCase()
if(/token_(?:ur[il]|endpoint)$|_(?:ttl|timeout|file)$/.test(t))return false
return/token|secret|passw(?:or)?d|passphrase|credential|(?:^|[^a-z]|api|access|private|auth|ssh|sign(?:ing)?)keys?(?![a-z])/.test(t)}class CredentialSpotter{redactor
constructor(e){this.redactor=e}inHeaders(e){for(const t of e){if(!d(t[0]))continue
const[e,n]=t
const s=e.toLowerCase()
if(s.endsWith("authorization"))this.inAuthorization(e,n)
else if(s==="cookie")for(const e of n.split(";"))this.inCookie(e)
else if(s==="set-cookie")this.inCookie(n.split(";",1)[0]??"")
else if(s==="location")this.inUrl(n)
else this.found(n,`the ${e} header`)}}inUrl(e){if(!/[@?#]/.test(e))return
const[,t,n=""]=/^\w+:\/\/([^/?#:]*)(?::([^/?#]*))?@/.exec(e)??[]
if(t!==undefined)this.inLogin(percentDecoded(t),percentDecoded(n))
for(const t of e.split(/[?#]/).slice(1))this.inForm(t)}inData(e){if(typeof e==="string")this.inText(e)
else this.inTree(e)}inField(e,t,n=false){if(!u(e))return
for(const r of Array.isArray(t)?t:[t]){if(typeof r==="string"&&(r===e||n&&r.includes(" ")))continue
if(typeof r==="string"&&squash(e)==="authorization")this.inAuthorization(e,r)
else if(typeof r!=="object")this.found((0,s.fE)(r),`the field ${e}`)}}inText(e){if(e.length<i)return
const t=/^\s*[[{]/.test(e)?parsedIfPossible(e):undefined
if(t!==undefined)return this.inTree(t)
if(/^[\w.%[\]-]+=\S*\s*$/.test(e))return this.inForm(e.trim())
if(!l.test(e))return
for(const[,t="",n,s]of e.matchAll(/(?<![\w-])([\w-]{3,40})(?:"?\s{0,4}[:=]\s{0,4}"([^"\n]{8,8192})"|>([^<>\s]{8,8192})<\/)/g)){this.inField(t,n??s??"")}}inTree(e,t=false){if(typeof e==="string"){if(!/^(?:[[{]|https?:|\/)/.test(e)||!l.test(e))return
if(/^[[{]/.test(e))this.inText(e)
else this.inUrl(e)}else if(Array.isArray(e)){for(const n of e)this.inTree(n,t)}else if((0,r.jh)(e)){for(const n of Object.keys(e)){const s=e[n]??null
this.inField(n,s,t)
this.inTree(s,t||typeof s==="object"&&/errors?$/i.test(n))}}}inForm(e){for(const[t,n]of new URLSearchParams(e))this.inField(t,n)}inAuthorization(e,t){const[,n="",s=t]=/^([A-Za-z][\w-]*) +(.+)$/s.exec(t.trim())??[]
this.found(s,`the ${e} header`)
if(n.toLowerCase()!=="basic")return
const r=Buffer.from(s,"base64").toString()
const i=r.indexOf(":")
if(i>=0)this.inLogin(r.slice(0,i),r.slice(i+1))}inLogin(e,t){this.found(t.length<=1?e:t,"a password")}inCookie(e){const t=e.indexOf("=")
const n=e.slice(t+1).trim().replace(/^"(.*)"$/,"$1")
const s=`the cookie ${e.slice(0,Math.max(t,0)).trim()}`
this.found(n,s)
this.found(percentDecoded(n),s)}found(e,t){if(e.length>=i)this.redactor.addWhole(e,t)}}function parsedIfPossible(e){try{return(0,s.qF)(e)}catch{return undefined}}function percentDecoded(e){try{return decodeURIComponent(e)}catch{return e}}}),
92427:(function(e,t,n){n.d(t,{E:()=>dataValue,n:()=>dataJson})
var s=n(89207)
function dataJson(e,t){switch(e.kind){case"literal":return e.json
case"template":return(0,s.aB)(t.value(e.code))
case"list":return`[${e.items.map(e=>dataJson(e,t)).join(",")}]`
case"map":return`{${e.entries.map(({key:e,value:n})=>`${(0,s.aB)(t.text(e))}:${dataJson(n,t)}`).join(",")}}`}}function dataValue(e,t){return(0,s.qF)(dataJson(e,t))??null}}),
92976:(function(e,t,n){n.d(t,{B:()=>guardFor,b:()=>warnOfPlainText})
var s=n(87047)
var r=n(35839)
function guardFor(e,t,n){const{secrets:i}=e
return{sending(o){const{url:a,headers:c,body:l}=o
i.spot.inUrl(a.href)
i.spot.inHeaders(c)
n?.(o)
if(!t.allows(a)){throw new r.vC("request",`${a.host} is not among the allowed hosts, so nothing was sent to it`,{hint:"If it is meant to be contacted, add it to allowed-hosts."})}const u=(a.protocol==="http:"||a.protocol==="ws:")&&!(0,s.U9)(a)
if(u&&i.holds([a.href,c.flat(),l??null]))warnOfPlainText(e,a)},received:(e,t,n)=>i.spot.inHeaders(n)}}function warnOfPlainText(e,t){e.warn(`a secret travels to ${t.host} over plain HTTP, where others can read it`,"Use https:// or wss://.")}}),
93486:(function(e,t,n){n.d(t,{Q:()=>Clipped,x:()=>LeftOut})
var s=n(47228)
class LeftOut extends s.GV{note
typeName="string"
constructor(e){super()
this.note=e}toText(){return this.note}toData(){return this.note}}class Clipped extends LeftOut{shown
kept
constructor(e,t,n){super(`\u2026 [${e.length} characters in all]`)
this.shown=t
this.kept=Buffer.from(e.slice(0,t+n)).toString()}}}),
93978:(function(e,t,n){n.d(t,{DF:()=>variablesIn,MZ:()=>codesOf,Og:()=>withDependencies,ii:()=>referencesIn,lc:()=>providerOf,n0:()=>variablesNamed,qC:()=>whyNotFixed,sO:()=>withVariables,vj:()=>inputNames,wy:()=>mentions})
var s=n(80147)
function variablesNamed({name:e,path:t},n){const s=n.variables.get(e)
if(s)return[s]
if(e!=="env")return[]
const named=([e])=>t.length>0?e===`env.${t[0]}`:e.startsWith("env.")
return[...n.variables].filter(named).map(([,e])=>e)}function variablesIn({names:e,anyName:t},n){return t?[...n.variables.values()]:e.flatMap(e=>variablesNamed(e,n))}function withDependencies(e,t){const n=new Set(e)
for(const{code:e,fallback:s}of n){for(const s of variablesIn(e.parsed.uses,t))n.add(s)
if(s)n.add(s)}return n}function providerOf(e,t){const n=t.stepsByName.get(e.config.provider.text)
return n?.kind==="ai_provider"?n:undefined}function codesOf(e,t){const n=e.kind==="ai"?providerOf(e,t)?.config.credential.text:undefined
return(0,s.Od)([e.config,n&&t.file.credentials.get(n)])}function mentions(e,t){for(let n=e.indexOf(t);n>=0;n=e.indexOf(t,n+1)){if(!/[\w$]/.test(e.charAt(n-1)+e.charAt(n+t.length)))return true}return false}function withVariables(e,t,n){if(t.variables.size===0)return e
const s=e.flatMap(({parsed:e})=>variablesIn(e.uses,t))
if(n)s.push(...[...t.variables.values()].filter(({name:e})=>mentions(n,e)))
return[...e,...[...withDependencies(s,t)].map(({code:e})=>e)]}function referencesIn(e){const t=[]
for(const n of e)for(const e of n.parsed.uses.references)t.push({reference:e,code:n})
return t}const r=new WeakMap
function inputNames(e){const t=r.get(e)
if(t)return t
const n=new Set(e.data?["row"]:[])
r.set(e,n)
for(const t of e.file.flows.values()){for(const{kind:s,config:r}of t.steps){if(s==="sub_flow_trigger"&&t===e)for(const{name:e}of r.params)n.add(e.text)
if(s==="run_sub_flow"&&r.flow.text===e.name)for(const{name:e}of r.inputs)n.add(e.text)}}return n}function whyNotFixed(e,t){const n=inputNames(t)
const s=[e,...[...withDependencies(variablesIn(e,t),t)].map(({code:e})=>e.parsed.uses)]
for(const{names:e,references:r,anyName:i}of s){if(i)return"a name that is computed"
const s=r.find(({provider:e})=>e!=="env"&&e!=="file")
if(s)return`the value of a #${s.provider} reference`
for(const s of e){if(t.stepsByName.has(s.name))return`the output of the step "${s.name}"`
if(n.has(s.name))return s.name==="row"?"a data row":`the sub-flow input "${s.name}"`
if(s.name==="response"&&!t.variables.has(s.name))return"a response"}}return undefined}}),
94559:(function(e,t,n){n.d(t,{Ik:()=>executeStep,zf:()=>spellMs,iU:()=>timedOut})
var s=n(4181)
var r=n(35839)
var i=n(85138)
var o=n(52360)
var a=n(62775)
var c=n(95363)
var l=n(35762)
class StepContext{run
node
frame
signal
result
step
config
scope
flow
secrets
branch
listening=false
entered
constructor(e,t,n,s,r){this.run=e
this.node=t
this.frame=n
this.signal=s
this.result=r
this.step=t.step
this.config=this.step.config
this.flow=e.flow
this.secrets=e.runtime.secrets
this.scope=new l.HG(e.namespace,new l.Cn,undefined,t.step.config.always)}get timeoutMs(){return this.config.timeout??this.run.defaultTimeoutMs}get hasBody(){return this.node.body!==undefined}publish(e){this.result.output=e
this.run.namespace.values.set(this.step.name,e)}warn(e,t){this.scope.trace.warn(new r.vC("flow",e,{span:this.config.name,hint:t}))}async renewSecrets(){const[e]=await this.run.namespace.fetch(this.step.references,this.signal)
if(e)throw e}bodyPlan(e){const t=this.node.body??{nodes:[],needs:[]}
return e?(0,c.MI)(t,e):t}async runBody({index:e,row:t,tool:n}){const{run:s,frame:r}=this
const o=this.bodyPlan(n)
const l=new a.m(this.listening?s.signal:this.signal)
const u=new c.wI(l,r,this.iterationAt(e),n!==undefined)
try{for(const e of o.needs)await l.race(r.ended(e))
for(const{step:e}of o.nodes)(this.entered??=new Set).add(e)
await(0,c.Fo)(o,u,s)}finally{l.release()}const{failure:d}=u
if(t){const n=s.newResult(this.node.step,u)
const r=d&&(0,i.Zw)(d.fault)
const o=d?"Failure":l.aborted?"Canceled":"Success"
s.emit({...n,kind:"round",name:`${this.step.name} ${t.title} ${e+1}`,output:t.output,state:o,problem:r})}if(d&&n)throw d.fault
if(l.reason)throw this.signal.reason??l.reason}report(e,t,n,s){const r=s===undefined?this.frame.iteration:this.iterationAt(s)
this.run.emit({...this.run.newResult(e,this.frame),kind:"round",name:t,output:n,iteration:r})}keepListening(e){this.listening=true
this.run.atEnd(async()=>{await e()
const t=`no message came on "${this.step.name}"`
const n="The flow ends with its other steps. To wait for a message, add a ws_receive step."
const s=new r.vC("flow",`${t}, so the steps that handle one never ran`,{span:this.config.name,hint:n})
this.skipUnentered(t,this.run.signal.aborted?[]:[(0,i.Zw)(s)])})}failFlow(e){this.run.fail(e.at(this.config.name))}runFlow(e,t){const n=this.flow.file.flows.get(e)
if(!n)throw new Error(`no flow named ${e}`)
return this.run.call(n,t,this.step.name,this.frame,this.signal)}ended(){if(!this.listening)this.skipUnentered(`"${this.step.name}" never came to run it`)}iterationAt(e){const{path:t=[],parents:n=[]}=this.frame.iteration??{}
return{path:[...t,e],parents:[...n,this.result.nodeId]}}skipUnentered(e,t){for(const n of this.node.body?.nodes??[])if(!this.entered?.has(n.step))this.run.skip(n,this.frame,e,t)}}function spellMs(e){return(0,s.a3)(BigInt(Math.round(e*1e6)))}function timedOut(e,t){return new r.vC("timeout",`${e} timed out after ${spellMs(t)}`,{hint:'If it needs longer, raise "timeout" on the step, or the timeout input.'})}async function executeStep(e,t,n){const{step:s}=t
const{namespace:c,runtime:l}=e
const u=e.newResult(s,n)
const d=new a.m(s.config.always?l.kill:n.signal)
const f=new StepContext(e,t,n,d,u)
let h
c.unfinished.delete(s.name)
try{const e=l.runners[s.kind]
if(!e)throw new Error(`no runner for ${s.kind} steps`)
d.throwIfAborted()
if(s.references.length>0)await f.renewSecrets()
if(e.timeout==="default"||e.timeout==="explicit"&&s.config.timeout!==undefined){d.abortAfter(f.timeoutMs,()=>timedOut("the step",f.timeoutMs))}await e.run(f)}catch(e){h=(0,r.Ps)(e)}finally{d.release()}u.durationMs=e.elapsedMs()-u.startMs
const{reads:p,warnings:m}=f.scope.trace
for(const[e,t]of p)u.reads.push({source:e,value:t})
if(m.length>0)u.warnings=m.map(e=>(0,i.Zw)(e.at(s.config.name)))
f.ended()
if(typeof u.output==="string")c.withheld.add(s.name)
else c.withheld.delete(s.name)
if(h){c.passed.delete(s.name)
c.unfinished.add(s.name)
if(u.output===undefined)c.values.delete(s.name)}else c.passed.add(s.name)
if(h instanceof o.wY){u.state="Skipped"
u.skipReason=h.message}else if(h){h=h.at(s.config.name)
u.state=h.kind==="canceled"?"Canceled":"Failure"
u.problem=(0,i.Zw)(h)
if(u.state==="Failure")n.fail(s.name,h,new r.vC("canceled",`"${s.name}" failed`))
else if(!n.failure)n.signal.abort(h)
if(n.tolerant||e.tolerant)u.tolerated=true}e.emit(u)
return{state:u.state,branch:f.branch}}}),
94675:(function(e,t,n){n.d(t,{a:()=>Http1Connection})
var s=n(78877)
var r=n.n(s)
var i=n(23701)
var o=n.n(i)
var a=n(99886)
var c=n(79245)
var l=n(59718);(0,s.setFlagsFromString)("--no-wasm-dynamic-tiering");(0,s.setFlagsFromString)("--no-wasm-tier-up")
class Http1Connection{certificate
busy=true
socket
client
alert
constructor({socket:e,certificate:t}){this.socket=e
this.certificate=t
e.on("error",e=>{if((0,c.$N)(e).startsWith("ERR_SSL_"))this.alert??=e})
this.client=new(o())("http://localhost",{headersTimeout:0,bodyTimeout:0,maxHeaderSize:a.v,connect:(t,n)=>queueMicrotask(()=>{if(!e.destroyed)return n(null,e)
const t=e.errored
const s=t&&!(0,c.$N)(t).startsWith("UND_")?(0,c.$N)(t):"EPIPE"
n(Object.assign(new Error("closed"),{code:s}),null)})})}get closed(){return this.socket.destroyed}async send(e,t,n,s){this.busy=true
try{await new Promise((r,i)=>{s.onCancel=i
this.client.dispatch(dispatchOptions(e,t),{onConnect:()=>void(n.delivered=true),onHeaders:(e,t)=>{if(e<200)return true
n.begin(e,(0,l.jB)(t))
if(n.bodiless&&n.declaredSize)r()
return true},onData:e=>{n.add(e)
return true},onComplete:()=>r(),onError:i})})
if(!n.bodiless)this.checkEnding(e,n)}catch(e){this.destroy()
throw this.alert??e}finally{s.onCancel=undefined
this.busy=false}}upgrade(e,t,n){return new Promise((s,r)=>{n.throwIfCanceled()
n.onCancel=r
const i=e.method==="CONNECT"?undefined:"websocket"
const answer=(e,t)=>s({status:e,rawHeaders:t})
this.client.dispatch({...dispatchOptions(e,t),upgrade:i},{onConnect:()=>{},onUpgrade:answer,onHeaders:(e,t)=>{if(e>=200)answer(e,t)
return true},onData:()=>true,onComplete:()=>{},onError:e=>r(this.alert??e)})})}destroy(){this.client.destroy(()=>{})
this.socket.destroy()}checkEnding(e,t){const n=this.alert??this.socket.errored
if(!n)return
if(t.declaredSize!==undefined){if(n.message==="bad response")throw(0,c.TL)(e.url,t.size)}else if((this.alert||(0,c.$N)(n)==="ECONNRESET")&&!(0,l.Z)(t.headers,"Transfer-Encoding")){throw n}}}function dispatchOptions({method:e,url:t,headers:n,body:s},r){const i=(0,l.Z)(n,"Host")===undefined?["Host",t.host]:[]
for(const e of n)i.push(e[0],(0,l.WD)(e[1]))
return{method:e,path:r,headers:i,body:s}}}),
95147:(function(e,t,n){n.d(t,{Ep:()=>conclude,dl:()=>emptyRun,TW:()=>runFlows})
var s=n(14120)
var r=n(35839)
var i=n(90843)
var o=n(85138)
var a=n(15231)
var c=n(311)
var l=n(42401)
var u=n(28799)
var d=n(47228)
var f=n(97490)
var h=n(35762)
async function runFlow(e,t,n){const s=new f.s(e,t,n)
const r=await s.run()
const i=new h.HG(s.namespace)
const a=e.written.outputs.length>0?outputsOf(s,i,r):undefined
return{status:r&&s.faults.length===0?"success":"failed",durationMs:s.elapsedMs(),problems:s.faults.map(o.Zw),warnings:r?i.trace.warnings.map(o.Zw):[],outputs:a}}function emptyResult(e){const t=(0,o.$t)(e.written.name)
return{id:(0,u.H)(),name:e.name,place:t,status:"skipped",startedAt:Date.now(),durationMs:0,problems:[],warnings:[],steps:[]}}function outputsOf(e,t,n){const s={}
for(const{name:i,value:o}of e.flow.written.outputs){try{const n=t.formula(o)
if(!e.runtime.secrets.holds(n))(0,d.qL)(s,i.text,n)
else{const e="Outputs are not masked for later steps. Fetch the secret where it is needed."
t.trace.warn(new r.vC("secret",`the output "${i.text}" holds a secret, and is withheld`,{span:i,hint:e}))}}catch(t){if(n)e.faults.push((0,r.Ps)(t))}}return s}function graphOf({steps:e,edges:t}){const n={ai:"tool",ws_connection:"message"}
return{nodes:e.filter(e=>!(0,l.BX)(e)).map(e=>({id:(0,f.c)(e).id,name:e.name,kind:e.kind})),edges:t.map(({from:e,to:t,handle:s})=>({from:(0,f.c)(e).id,to:(0,f.c)(t).id,label:s==="plain"?undefined:s==="body"?n[e.kind]??"loop":s}))}}var p=n(87047)
var m=n(93486)
var g=n(89207)
const w=1024
const v=64*w
const b=w
const k=8*w*w
const $=1e5
class ResultStore{redactor
spent={passed:0,failed:0}
passedSteps=0
account="passed"
constructor(e){this.redactor=e}admit(e){this.account=e.state==="Success"||e.state==="Skipped"?"passed":"failed"
const{exchange:t}=e
if(this.account==="passed"){if(t)t.request=t.response=undefined
if(++this.passedSteps>$&&e.warnings.length===0)return false}if(t?.request?.body!==undefined)t.request.body=this.keep(t.request.body,v,0)
if(t?.response)t.response.body=this.keep(t.response.body,v,0)
if(this.spent[this.account]>2*k)[e.output,e.reads]=[undefined,[]]
if(e.output!==undefined)e.output=this.keep(e.output,v,2)
if(e.printed)e.printed=this.keep(e.printed,v,0)
if(e.reads.length>0)e.reads=this.keepAll(e.reads,b)
for(const t of e.assertions){if(t.operands)t.operands=this.keepAll(t.operands,v)
const{comparison:e}=t
if(!e)continue
const[n,s]=[this.keep(e.expected,v,0),this.keep(e.actual,v,0)]
t.comparison={operator:e.operator,expected:n,actual:s}}return true}keepAll(e,t){return e.map(({source:e,value:n})=>({source:e,value:this.keep(n,t,0)}))}keep(e,t,n){if(e instanceof Uint8Array)return new m.x(`[${e.length} bytes]`)
const s=this.spent[this.account]>k
const r=s?Math.min(t,2*w):t
const i=weigh(e,r)
if(i<=r){this.spent[this.account]+=i
return e}if(n>0&&(0,d.jh)(e)&&Object.keys(e).length<=32){const s={}
for(const[r,i]of Object.entries(e))(0,d.qL)(s,r,this.keep(i,t,n-1))
return s}if(s)return new m.x("[not kept: the report is full]")
const o=(0,g.fE)(e)
const a=new m.Q(o,t,Math.max(8*w,9*this.redactor.longest))
this.spent[this.account]+=a.kept.length
return o.length>t?a:e}}function weigh(e,t){if(typeof e==="string"||e instanceof Uint8Array)return e.length+4
let n=8
if(Array.isArray(e)){for(const s of e)if((n+=weigh(s,t-n))>t)break}else if((0,d.jh)(e)){for(const s in e)if((n+=s.length+weigh(e[s],t-n))>t)break}return n}var S=n(60663)
function countOf(e,t){if(typeof e==="number")return e
const n=t.text(e)
if(/^\s*[+-]?\d+(?:\.0*)?\s*$/.test(n))return Number(n)
throw new r.vC("expression",`expected a whole number here, but the template gave "${n}"`,{span:e.node,hint:"Round it with int(), or check the value that it reads."})}var O=n(58500)
let C=0
async function iterate(e,t,n){for(let s=0;s<t;s++){if(++C%64===0)await(0,O.setImmediate)()
e.signal.throwIfAborted()
const{published:t,reported:r}=n(s)
e.publish(t)
await e.runBody({index:s,row:{title:"Iteration",output:r}})
if(breaks(e))return s+1}return t}function breaks({config:e,scope:t}){if(!e.break_condition)return false
const n=t.with({})
try{return n.condition(e.break_condition)}catch(e){const{message:n,hint:s,span:i}=(0,r.Ps)(e)
t.trace.warn(new r.vC("expression",`break_condition counts as false: ${n}`,{hint:s,span:i}))
return false}}const A={timeout:"explicit",async run(e){const t=Math.max(0,countOf(e.config.iter_count??1,e.scope))
const n=await iterate(e,t,e=>({published:{index:e},reported:{index:e,completed:true}}))
e.publish({...n>0&&{index:n-1},totalIterations:t})}}
var T=n(80147)
var N=n(92427)
const M={timeout:"explicit",async run(e){const t=entriesOf(e)
const at=e=>({item:t[e]?.[1]??null,key:t[e]?.[0]??null})
const n=await iterate(e,t.length,e=>({published:{...at(e),index:e},reported:at(e)}))
e.publish({...n>0&&{...at(n-1),index:n-1},totalItems:n})}}
function entriesOf({config:{items:e},scope:t}){const n=e instanceof T.Cy?e.node:undefined
let s=e instanceof T.Cy?t.formula(e):(0,N.E)(e,t)
if(typeof s==="string"&&/^\s*[[{]/.test(s))s=(0,g.qF)(s)??s
if(Array.isArray(s))return[...s.entries()]
if((0,d.jh)(s))return Object.entries(s)
if(s===null){const e="Check the path. If the list may be absent, add: ?? []"
t.trace.warn(new r.vC("missing","items is nil, so the loop has nothing to do",{span:n,hint:e}))}if(s===null||typeof s==="string"&&s.trim()==="")return[]
throw new r.vC("expression","items must be a list or a map",{span:n,hint:"To go through a range of numbers, write 1..5."})}var E=n(17226)
var I=n(62775)
var _=n(94559)
var j=n(95374)
var q=n(4511)
var L=n(92976)
var F=n(7032)
var U=n(52506)
var D=n(8807)
async function runExchange(e,t,n){const{retry:s}=e.config
for(let i=1;;i++){if(s)e.result.attempts=i
try{return await attemptExchange(e,t,await n())}catch(t){if(!s||i>=s.attempts||!(0,D.J)((0,r.Ps)(t)))throw t
const{ms:n,asked:o}=(0,D.r)(s,i,(0,F.Z)(e.result.exchange?.response?.headers??[],"retry-after"))
if(o>Math.max(e.timeoutMs,6e4)){e.warn(`not tried again: the server asks for a pause of ${(0,_.zf)(o)}`,'To wait that long, raise the step\'s "timeout" above it.')
throw t}await e.signal.sleep(n)
await e.renewSecrets()
e.scope.trace.warnings.length=0}}}async function attemptExchange(e,t,n){const{config:s,scope:r,secrets:i,result:o,step:a}=e
const{method:c,url:l,headers:u,body:f,followRedirects:h}=n
const p={method:c,url:l.href,request:{headers:u,body:f,followsRedirects:h}}
i.spot.inUrl(l.href)
i.spot.inHeaders(u)
if(f)i.spot.inData(f)
if(s.sensitive.length>0)(0,q.gc)(e,r.with({request:n.published}))
Object.assign(o,{exchange:p,assertions:[],output:undefined})
const m=await send(e,t,n,p)
const g=(0,U.G)(m.body)
i.spot.inData(g)
Object.assign(p,{status:m.status,timings:m.timings,bytes:m.size})
p.response={headers:m.headers,body:g}
const w=a.kind==="graphql"
const v={request:n.published,response:(0,U.T)(m,g,w?"list":"last")}
const b=(0,d.jh)(g)?g:{}
const k=b["errors"]??null
const $=r.with(w?{...v,data:b["data"]??null,errors:k}:v)
const S=(0,q.ND)(e,$)
const O=judge(e,t,m,g,$)
e.publish(v)
o.assertions=O.results
if(!S)o.output=p.response.body=q.iz
if(O.fault)throw O.fault
if(a.observed)return
const C="Add an assertion, such as response.status == 200."
if(m.status>=400)e.warn(`the response was ${m.status}, and nothing checks it, so the step passes`,C)
else if(w&&Array.isArray(k)&&k.length>0)e.warn("the response has GraphQL errors, and nothing checks it, so the step passes","Add the assertion errors == nil.")}async function send(e,t,s,i){const{config:o,timeoutMs:a}=e
const{method:c,url:l,body:u,followRedirects:d}=s
const f=new I.m(e.signal)
const startClock=()=>f.abortAfter(a,()=>(0,_.iU)(`the request to ${l.host}`,a))
try{let{headers:r}=s
if(o.auth){startClock()
r=await(await n.e(9866).then(n.bind(n,27485))).authorised(o.auth,s,{context:e,services:t,signal:f})
f.stopClock()}let a=true
const h=(0,L.B)(e,t,e=>{if(a&&i.request)i.request.headers=e.headers
a=false})
return await t.http.send({method:c,url:l,headers:r,body:typeof u==="string"?Buffer.from(u):u,followRedirects:d,jar:e.run.shared(p.m2,true),observer:h,holdsSecret:t=>e.secrets.holds(t),signal:f,onTurn:startClock})}catch(e){throw(0,r.Ps)(e).at(o.url?.node)}finally{f.release()}}function judge(e,{schemas:t,contract:n},s,r,i){const{config:o}=e
const a=(new j.I).assert(o.assertions,i)
if(o.schema){const e=t.get(o.schema)
if(!e)throw new Error("a schema was not compiled")
a.conform("its schema",e.check(r),o.schema)}const{method:c,url:l,status:u}=s
const d=(0,F.Z)(s.headers,"content-type")
const f=n?.check({method:c,url:l,status:u,contentType:d,body:r})
if(f)a.conform(`the OpenAPI operation ${f.operation}`,f.breaches,o.name)
return a}var P=n(8020)
function graphqlStep(e){return{timeout:"own",run:t=>runExchange(t,e,async()=>prepare(t))}}function prepare(e){const{config:t,scope:n}=e
const{url:s,written:r}=(0,P.KD)(t.url,n,["https","http"])
let i=[["Content-Type","application/json"]]
for(const[e,s]of(0,F.PF)(t.headers,n))i=(0,F.wf)(i,e,s)
const o=t.query?(0,g.fE)((0,E.p)(t.query,true,n)):""
e.secrets.spot.inData(o)
const a=variablesText(t.variables,n)
let c=a.trim()===""?"":`,"variables":${a}`
if(c&&(0,g.qF)(a)===undefined){e.warn("variables is not valid JSON, so it is sent as a string","Put text in quotes, or write variables as a map.")
c=`,"variables":${(0,g.aB)(a)}`}return{method:"POST",url:s,headers:i,body:`{"query":${(0,g.aB)(o)}${c}}`,followRedirects:true,published:{url:r,query:o,variables:a,headers:(0,F.Wt)(i)}}}function variablesText(e,t){if(e?.kind==="json")return(0,N.n)(e.data,t)
return e?.kind==="raw"?(0,g.fE)((0,E.p)(e.code,true,t)):""}const R={timeout:"explicit",run(e){const{condition:t}=e.config
const n=e.scope.condition(t)
e.publish({condition:t.parsed.source,result:n})
e.branch=n?"then":"else"}}
function requestStep(e){return{timeout:"own",run:t=>runExchange(t,e,()=>request_prepare(t))}}async function request_prepare({config:e,scope:t}){const n=e.method??"GET"
const{url:s,written:r}=(0,P.KD)(e.url,t,["https","http"])
const i=(0,F.a3)(e.query_params,t);(0,P.U7)(s,i)
let o=(0,F.PF)(e.headers,t)
const a=(0,F.Z)(o,"content-type")
const c=e.body&&await(0,E.l)(e.body,a,t)
if(c?.type!==undefined&&c.type!==a)o=(0,F.wf)(o,"Content-Type",c.type)
return{method:n,url:s,headers:o,body:c?.content,followRedirects:e.follow_redirects??true,published:{method:n,url:r,headers:(0,F.Wt)(o),queries:(0,F.A7)(i),body:c?.content??""}}}const W={timeout:"explicit",async run(e){const{config:t,scope:n}=e
const s={}
for(const{name:e,value:r}of t.inputs)if(r)(0,d.qL)(s,e.text,n.formula(r))
e.publish(await e.runFlow(t.flow.text,s))}}
const B={timeout:"explicit",run(e){const{run:t,scope:n}=e
const s={}
for(const i of e.config.params){const e=i.name.text
if(!n.has(e)||!t.hasInput(e)&&i.default_value&&t.isCalled){if(i.required)throw new r.vC("expression",`the required input "${e}" was not passed`,{span:i.name,hint:"Add it to the inputs of the run_sub_flow step."})
t.setInput(e,defaultOf(i))}(0,d.qL)(s,e,n.lookup(e)??null)}e.publish(s)}}
function defaultOf({type:e,default_value:t}){if(!t)return null
if(e==="string")return t.text
const n=(0,g.qF)(t.text)
if(e==="any"||e===undefined)return n===undefined?t.text:n
const s=e==="json"||(e==="boolean"?typeof n==="boolean":/^\s*-?\d/.test(t.text))
if(n!==undefined&&s)return n
throw new r.vC("expression",`this default_value is not of type ${e}`,{span:t,hint:"Correct the value, or the type."})}const z={timeout:"explicit",run(e){const t={}
for(const{name:n,expression:s}of e.config.outputs)(0,d.qL)(t,n.text,s?e.scope.formula(s):null)
e.publish(t)
e.run.returned??=t}}
const H={timeout:"explicit",run:({config:e,scope:t,signal:n})=>n.sleep(countOf(e.duration_ms??0,t))}
async function loadRunners(e,t){return{manual_start:{timeout:"explicit",run:()=>undefined},request:requestStep(t),graphql:graphqlStep(t),if:R,for:A,for_each:M,wait:H,run_sub_flow:W,sub_flow_trigger:B,sub_flow_return:z,...e.has("ai")&&{ai:(await n.e(2983).then(n.bind(n,2983))).aiStep(t)},...e.has("js")&&{js:(await n.e(7301).then(n.bind(n,57301))).jsStep(t)},...e.has("ws_connection")&&(await n.e(8898).then(n.bind(n,68898))).socketSteps(t)}}class BatchRunner{project
runtime
store
outlet
options
progress
constructor(e,t,n,s,r){this.project=e
this.runtime=t
this.store=n
this.outlet=s
this.options=r
const i=e.batches.flat().reduce((t,{flow:n})=>t+(e.rows.get(n)?.length??1),0)
this.progress={done:0,total:i,failed:0,steps:0,load:false}}async run(){const{batches:e}=this.project
const t=[]
const n=e.entries()
const work=async()=>{for(const[e,s]of n)t[e]=await this.runBatch(s)}
await Promise.all(Array.from({length:Math.min(this.options.concurrency,e.length)},work))
return t.flat()}async runBatch(e){const t=[]
const n=new Set
for(const{flow:s,after:r}of e){const e=r.find(e=>n.has(e))
for(const[r,i]of(this.project.rows.get(s)??[undefined]).entries()){const o=emptyResult(s)
if(i)o.name+=` [row ${r+1}]`
o.skipReason=this.runtime.stop.reason?.message??(e&&`dependency "${e.name}" failed`)
await this.runOne(s,i,o)
if(o.status!=="success")n.add(s)
t.push(o)}}return t}async runOne(e,t,n){const{outlet:s,progress:r}=this
const i=s.follow(n)
const onStep=e=>{if(this.store.admit(e))n.steps.push(e)
else n.stepsNotKept=(n.stepsNotKept??0)+1
r.steps++
i.update()
s.progress(r)}
if(n.skipReason===undefined){if(t)this.runtime.secrets.spot.inData(t)
Object.assign(n,await runFlow(e,this.runtime,{inputs:t&&{row:t},onStep:onStep}))
this.applyStrict(e,n)}if(n.status==="failed"){n.graph=graphOf(e)
r.failed++}r.done++
i.end()}applyStrict(e,t){const{strict:n}=this.options
if(!n||t.status!=="success")return
const[s]=[...(0,a.nZ)({warnings:[],flows:[t]}),...n.filter(({span:t})=>t?.file===e.file.source).map(o.Zw)]
if(!s)return
t.status="failed"
t.problems.push({...s,kind:"flow",message:`strict allows no warnings: ${s.message}`})}}var Z=n(5278)
var J=n(78877)
const G=15e7
function saveMemoryOnceLarge(){const e=setInterval(()=>{if(process.memoryUsage.rss()<G)return;(0,J.setFlagsFromString)("--optimize-for-size")
clearInterval(e)},250).unref()}var V=n(4181)
var Q=n(93978)
function checkSyntax({reference:e,code:t},n,s){const{provider:r,path:i}=e
const o=i.parts.every(e=>typeof e==="string")?i.parts.join(""):undefined
if(r==="env"||r==="file"){const n=r==="env"?"NAME":"PATH"
if(o==="")s.error(t.spanOf(e),`this #${r}: reference is empty`,`Write {{#${r}:${n}}}.`)
return}const a=n(r,o)
if(a)s.error(t.spanOf(e),a.message,a.hint)}function checkFixed({reference:e,code:t},n,s){if(e.path.parts.every(e=>typeof e==="string"))return
const r=(0,Q.qC)(e.path.uses,n)
if(!r)return
s.error(t.spanOf(e),`a reference may hold variables, but this one depends on ${r}`,"Write the path out, or take it from a variable. Otherwise a server could choose which secret or file is read.")}function findCycle(e,t){const n=new Set
const s=new Map
const r=[]
const enter=e=>{s.set(e,t(e)[Symbol.iterator]())
r.push(e)}
for(const t of e){if(!n.has(t))enter(t)
for(let e=r.at(-1);e!==undefined;e=r.at(-1)){const t=s.get(e)?.next()
if(!t||t.done){n.add(e)
s.delete(e)
r.pop()}else if(s.has(t.value))return r.slice(r.indexOf(t.value))
else if(!n.has(t.value))enter(t.value)}}return undefined}function describeCycle(e){return[...e,e[0]].join(" \u2192 ")}const K={request:["response","request"],graphql:["response","request","data","errors"],ws_receive:["message","json"]}
const X=100
class NameCheck{flow
findings
inputs
unknown=0
open
constructor(e,t){this.flow=e
this.findings=t
this.inputs=(0,Q.vj)(e)
this.open=e.steps.some(({kind:e})=>e==="ai")}check(e,t){const{parsed:n}=e
if(t?.kind==="js"&&!("parts"in n))return
const s=t&&!("parts"in n)?K[t.kind]??[]:[]
for(const t of n.uses.names){if(t.optional||this.open||s.includes(t.name)||this.defines(t))continue
const r=t.name==="env"&&t.path.length>0?`env.${t.path[0]}`:t.name
this.findings.warn(e.spanOf(t),`no variable or step is named "${r}"`,++this.unknown<=X?this.hint(t,n.source,s):undefined)}if(!("parts"in n)||!n.source.includes("${"))return
for(const{0:t,1:s="",index:r}of n.source.matchAll(/\$\{([\w.-]+)\}/g)){if(!this.flow.variables.has(s)&&!this.flow.stepsByName.has(s.replace(/\..*/,"")))continue
const n=e.spanOf({start:r,end:r+t.length})
this.findings.warn(n,`${t} is sent as it is written`,`To insert the value, write {{ ${s} }}.`)}}defines(e){return this.flow.stepsByName.has(e.name)||this.inputs.has(e.name)||(0,Q.n0)(e,this.flow).length>0}hint(e,t,n){const{name:s,path:r}=e
const{flow:i}=this
if((s==="env"||s==="secrets")&&r[0])return`To read a variable of the process, write {{#env:${r[0]}}}.`
if(n.includes("response")&&["status","body","headers"].includes(s))return`Write response.${s}.`
const o=i.steps.find(({kind:e})=>e===(s==="item"?"for_each":"for"))
if(o&&(s==="item"||s==="index"))return`Write ${o.name}.${s}.`
const a=[...i.variables.keys(),...i.stepsByName.keys(),...this.inputs,...n]
return(0,V.H6)(e,t,a)??"Define it under variables, or pass it through the variables input (--var)."}}function checkStepNames(e,t){const n=new Set
for(const{name:s,kind:r,config:i}of e.steps){if(i.name.start===i.name.end)continue
if(n.has(s))t.warn(i.name,`another step is named "${s}" too`,"Rename one: the name stands for the last of them.")
else if(V.gO.has(s))t.warn(i.name,`the built-in "${s}" hides this step's output`,"Rename the step.")
else if(e.variables.has(s)&&r!=="wait")t.warn(i.name,`a variable is named "${s}" too`,"Rename one: the step's output replaces the variable.")
n.add(s)}}function checkVariableCycles(e,t){const n=findCycle(e.variables.values(),({code:t,fallback:n})=>[...t.parsed.uses.names.flatMap(t=>(0,Q.n0)(t,e)),...n?[n]:[]])
if(!n)return
const s=`these variables are defined in terms of each other: ${describeCycle(n.map(({name:e})=>e))}`
t.error(n.find(({code:e})=>e.node)?.code.node,s,"Give one of them a value of its own.")}var Y=n(10989)
function lookUp(e,t,n,s){const r=n.get(t.text)
if(r!==undefined)return r
const i=[...n.keys()]
const o=i.length===0?"None is defined.":`Defined: ${i.slice(0,12).join(", ")}${i.length>12?", \u2026":"."}`
s.error(t,`there is no ${e} named "${t.text}"`,(0,Y.a)(t.text,i)??o)
return undefined}function handlesOf(e){if(e.kind==="if")return{then:"then",else:"else"}
if((0,l.r)(e))return{loop:"body",then:"plain"}
return e.kind==="ws_connection"?{ws_message:"body"}:{}}function targetsOf({kind:e,config:t}){if(e==="if")return[[t.then,"then"],[t.else,"else"]]
if(e==="for"||e==="for_each")return[[t.loop,"body"]]
return e==="ai"?t.tools.map(e=>[e,"body"]):[]}function edgesOf(e,t,n,s){const r=new Map
const add=e=>{const t=[e.from,e.to].find(l.BX)
if(t)return s.error(e.node,`"${t.name}" only configures an ai step, and never runs`,"Name the ai step instead.")
const n=r.get(e.to)??[]
if(!n.some(({from:t,handle:n})=>t===e.from&&n===e.handle))n.push(e)
r.set(e.to,n)}
for(const r of e){if((0,l.BX)(r))continue
for(const e of r.config.depends_on){const i=e&&dependency(e,t,n,s)
if(i)add({from:i.from,to:r,handle:i.handle,node:e})}for(const[e,n]of targetsOf(r)){const i=e&&lookUp("step",e,t,s)
if(i)add({from:r,to:i,handle:n,node:e})}}return[...r.values()].flatMap(e=>e.length===1?e:e.filter(t=>t.handle!=="plain"||!e.some(({from:e,handle:n})=>e===t.from&&n==="body")))}function dependency(e,t,n,s){const r=t.get(e.text)
if(r)return{from:r,handle:"plain"}
const[,i=e.text,o=""]=/^(.+)\.([^.]+)$/.exec(e.text)??[]
const a=lookUp("step",{...e,text:i},t,s)
if(!a||n.has(a))return a&&{from:a,handle:"plain"}
const c=handlesOf(a)
const l=Object.hasOwn(c,o)?c[o]:undefined
if(l)return{from:a,handle:l}
const u=`the ${a.kind} step "${i}" has no branch "${o}"`
const d=`Write ${[i,...Object.keys(c).map(e=>`${i}.${e}`)].join(" or ")}.`
if(["then","else","loop"].includes(o))s.error(e,u,d)
else s.warn(e,`${u}, so this means "${i}"`,d)
return{from:a,handle:"plain"}}function checkWiring(e,t,n,s){const stepOfKind=(e,r)=>{if(!r||n.has(r.text))return
lookUp(`${e} step`,r,new Map([...t.stepsByName].filter(([,t])=>t.kind===e)),s)}
const{kind:r,config:i}=e
if(r==="ws_send"||r==="ws_receive")stepOfKind("ws_connection",i.ws_connection_node_name)
if(r==="ai_provider")lookUp("credential",i.credential,t.file.credentials,s)
if(r==="ai"){stepOfKind("ai_provider",i.provider)
stepOfKind("ai_memory",i.memory)}if(r==="run_sub_flow")lookUp("flow",i.flow,t.file.flows,s)
if((0,l.r)(e)&&!t.edges.some(({from:t,handle:n})=>t===e&&n==="body")){s.warn(i.name,`the loop "${e.name}" has no body, so it repeats nothing`,`Name its first step with loop, or give that step "depends_on: ${e.name}.loop".`)}if(i.always&&i.depends_on.length===0&&t.steps.length>2){s.warn(i.name,`"${e.name}" has no depends_on, so it starts at once, not at the end`,"List the steps that it cleans up after.")}}function linkFlow(e,t,n,r){checkStepNames(e,r)
checkVariableCycles(e,r)
const i=new NameCheck(e,r)
const o=parkedIn(e.plan)
const a=new Set
const c=new Set
const use=(e,t)=>{for(const n of e){if(!t||!o.has(t))a.add(n)
if(!c.has(n))i.check(n,t)
c.add(n)}}
for(const n of e.steps){const i=new s.F
i.errors.push(...n.faults??[])
checkWiring(n,e,t,i);(o.has(n)?r.warnings:r.errors).push(...i.errors)
r.warnings.push(...i.warnings)
const a=(0,Q.sO)((0,Q.MZ)(n,e),e,n.kind==="js"?n.config.code.text:undefined)
n.references=(0,Q.ii)(a)
use(a,n)}const l=e.variables.get("timeout")
use((0,Q.sO)((0,T.Od)([e.written.outputs,l]),e))
for(const{parsed:t}of[...a,...[...e.variables.values()].map(({code:e})=>e)]){for(const n of t.uses.libraries)e.libraries.add(n)}for(const{code:t,fault:n}of e.variables.values())if(n&&a.has(t))r.errors.push(n)
e.references=(0,Q.ii)(a)
for(const t of(0,Q.ii)(c)){checkSyntax(t,n,r)
checkFixed(t,e,r)}markObserved(e,a)}function parkedIn(e,t=new Set){for(const n of e.nodes){if(n.parked)t.add(n.step)
if(n.body)parkedIn(n.body,t)}return t}function markObserved(e,t){const n=new Set
let s=false
for(const{parsed:e}of t){s||=e.uses.anyName
for(const{name:t}of e.uses.names)n.add(t)}const r=e.steps.flatMap(({kind:e,config:t})=>e==="js"?[t.code.text]:[])
const i=new Set(e.edges.filter(({from:e,handle:t})=>e.kind==="ai"&&t==="body").map(({to:e})=>e))
for(const t of e.steps){const e="schema"in t.config&&(t.config.assertions.length>0||t.config.schema!==undefined)
t.observed=e||s||n.has(t.name)||i.has(t)||r.some(e=>(0,Q.wy)(e,t.name))}}var ee=n(5223)
var te=n(82823)
function byName(e,t,n){const s=new Map
for(const r of t){if(!r.name)continue
if(s.has(r.name.text))n.error(r.name,`another ${e} is named "${r.name.text}" too`,"Rename one of them.")
else s.set(r.name.text,r)}return s}class RequestTemplates{findings
templates
constructor(e,t){this.findings=t
const n=e.request_templates.map(({name:e,value:t})=>[e.text,t])
this.templates={request:new Map([...n,...byName("request template",e.requests,t)]),graphql:byName("GraphQL template",e.graphql_requests,t)}}apply(e,t){const n=e==="request"?"request template":"GraphQL template"
const s=t.use_request&&lookUp(n,t.use_request,this.templates[e],this.findings)
const r=[t,s].some(e=>{const t=e&&(0,te.f_)(e.node,"url")
return t&&!(0,te.kZ)(t)&&(t.kind!=="scalar"||t.text.trim()!=="")})
if(!r&&(s||!t.use_request)){this.findings.error(t.name,`the ${e} step "${t.name.text}" has no url`,"Add url, or use_request with the name of a template that has one.")}if(!s)return t
const i=Object.entries(t).filter(([,e])=>e!==undefined)
const o={...t,...s,...Object.fromEntries(i)}
return{...o,headers:overridden(s.headers,t.headers,e=>e.toLowerCase()),assertions:[...s.assertions,...t.assertions],sensitive:[...s.sensitive,...t.sensitive],..."query_params"in s&&"query_params"in t&&{query_params:overridden(s.query_params,t.query_params,e=>e)}}}}function overridden(e,t,n){const s=new Set(t.map(({name:e})=>n(e.parsed.source)))
return[...e.filter(({name:e})=>!s.has(n(e.parsed.source))),...t]}class VariableLayers{choices
findings
shared=new Map
secretNames=new Set
constructor(e,t,n){this.choices=t
this.findings=n
const s=byName("environment",e.environments,n)
const named=e=>{const t=e&&s.get(e.text)
if(e&&!t)n.warn(e,`there is no environment named "${e.text}"`,(0,Y.a)(e.text,s.keys())??"Define it under environments.")
return t?.variables??[]}
const r=s.get("default")??e.environments[0]
const i=t.environment===undefined?undefined:s.get(t.environment)
if(t.environment!==undefined&&!i&&s.size>0){const r=(0,Y.a)(t.environment,s.keys())??`Choose one of: ${[...s.keys()].join(", ")}.`
n.error(e.environments[0]?.name,`this file has no environment named "${t.environment}"`,r)}const o=i?.variables??named(e.active_environment??r?.name)
for(const t of[...named(e.global_environment),...o])this.put(this.shared,t,this.secretNames)
for(const t of e.env){const e=t.code.parsed.source.startsWith("{{#env:")&&t.code.parsed.parts.length===1
this.put(this.shared,{...t,fallback:e?this.shared.get(t.name):undefined},this.secretNames)}}forFlow(e){const t=new Set(this.secretNames)
const n=new Map
for(const[e,t]of this.shared)n.set(e,t).set(`env.${e}`,t)
for(const s of e)this.put(n,s,t)
for(const[e,s]of this.choices.overrides){n.set(`env.${e}`,this.put(n,{name:e,code:s,secret:false},t))}return n}isCredentialFromOutside({name:e,code:{node:t,parsed:n}}){const s=!t&&n.source.length>=8
return(s||n.uses.references.some(({provider:e})=>e==="env"))&&this.choices.namesCredential(e)}put(e,t,n){if(t.secret)n.add(t.name)
const s=n.has(t.name)||this.isCredentialFromOutside(t)
const r=!t.secret&&s?{...t,secret:true}:t
if(r!==t)(0,ee.Wg)(r,this.findings)
e.set(t.name,r)
return r}}var ne=n(42601)
var se=n(99845)
const re=32
const ie={nodes:[],needs:[]}
function planOf(e,t,n){return new Planner(e.filter(e=>!(0,l.BX)(e)),t,n).plan()}class Planner{steps
edges
findings
incoming=new Map
outgoing=new Map
bodies=new Map
reachable
constructor(e,t,n){this.steps=e
this.edges=t
this.findings=n
for(const t of e)for(const e of[this.incoming,this.outgoing])e.set(t,[])
for(const e of t){this.incoming.get(e.to)?.push(e)
this.outgoing.get(e.from)?.push(e)}}plan(){if(this.reportCycle(findCycle(this.steps,e=>this.next(e))))return ie
this.park()
const e=new Set(this.edges.filter(({handle:e})=>e==="body").map(({from:e})=>e))
const t=new Map([...e].map(e=>[e,this.reach([e]).size]))
for(const[e]of[...t].sort(([,e],[,t])=>t-e))this.bodies.set(e,this.bodyOf(e))
return this.build(new Set(this.steps),undefined,[])}next(e,t=()=>true){return(this.outgoing.get(e)??[]).filter(t).map(({to:e})=>e)}reach(e,t=[]){const n=new Set(e)
for(const e of n)for(const s of this.next(e))if(!t.includes(s))n.add(s)
return n}park(){const[e,t]=this.steps.filter(l.Tk)
if(!e)return
if(t)this.findings.error(t.config.name,`this flow already starts at "${e.name}"`,"Keep one manual_start or sub_flow_trigger.")
this.reachable=this.reach([e])
for(const t of this.steps){if((0,l.Tk)(t)||this.incoming.get(t)?.length!==0||t.config.depends_on.length>0)continue
const n=`Add "depends_on: ${e.name}", or remove the ${e.kind} step.`
this.findings.warn(t.config.name,`"${t.name}" never runs, as nothing leads to it from "${e.name}"`,n)}}bodyOf(e){const t=this.next(e,({handle:e})=>e==="body")
const n=this.reach(t)
const isForeignHead=t=>(this.incoming.get(t)??[]).some(({from:t,handle:s})=>s==="body"&&(0,l.r)(t)&&t!==e&&!n.has(t))
const s=this.reach(t,[...n].filter(isForeignHead))
if(e.kind==="ws_connection")return s
for(const n of this.reach(this.next(e,({handle:e})=>e!=="body"),t))s.delete(n)
return s}build(e,t,n){if(t&&n.length>re){this.findings.error(t.config.name,`loops are nested more than ${re} deep here`,"A step that comes after a loop depends on the loop, not on its body.")
return ie}const s=new Set(e)
for(const[e,t]of this.bodies)if(s.has(e))for(const e of t)s.delete(e)
const r=[s,...n]
const i=new Set
const o=new Map
for(const n of this.steps){if(!s.has(n))continue
const a=this.incoming.get(n)??[]
const c=this.bodies.get(n)
const l=c&&this.build(new Set([...c].filter(t=>e.has(t))),n,r)
const u=a.flatMap(e=>this.input(e,r))
for(const e of[...u.map(e=>e.from),...l?.needs??[]])if(!s.has(e))i.add(e)
const d=a.some(({from:e,handle:n})=>e===t&&n==="body")
o.set(n,{step:n,head:d,parked:this.reachable?.has(n)===false,inputs:u,dependents:[],waitsFor:0,body:l})}if(t&&(0,l.r)(t))this.takeHeadsInTurn(o)
for(const e of o.values()){for(const{from:t}of e.inputs)if(o.get(t)?.dependents.push(e))e.waitsFor++}if(this.bodies.size>0)this.reportCycle(findCycle(s,e=>awaitedBy(o.get(e)))?.reverse())
return{nodes:[...o.values()],needs:[...i]}}input({from:e,handle:t},n){if(t==="body")return[]
for(const s of n){if(s.has(e))return[{from:e,handle:t}]
const n=[...this.bodies].filter(([t,n])=>s.has(t)&&n.has(e))
if(n.length>0)return n.map(([e])=>({from:e,handle:"plain"}))}return[]}takeHeadsInTurn(e){const t=[...e.values()].filter(({head:t,inputs:n})=>t&&!n.some(({from:t})=>e.has(t)))
if(t.length<2)return
const n=new Map
t.forEach(({step:e},t)=>this.reach([e]).forEach(e=>n.set(e,t)))
for(const[s,r]of n)if(e.has(s))t[r+1]?.inputs.push({from:s,handle:"order"})}reportCycle(e){const[t]=e??[]
if(!e||!t)return false
const n=this.incoming.get(t)?.find(({from:t})=>t===e.at(-1))
const s=`these steps wait for each other, so none can run: ${describeCycle(e.map(({name:e})=>e))}`
this.findings.error(n?.node??t.config.name,s,"Remove one dependency. To repeat steps, use a for step or retry.")
return true}}function awaitedBy(e){if(!e)return[]
const t=e.step.kind==="ws_connection"?[]:e.body?.needs??[]
return[...e.inputs.map(({from:e})=>e),...t]}function runOrder(e,t,n){const s=new Map
for(const r of e){const e=lookUp("flow",r.flow,t,n)
if(e&&s.has(e))n.error(r.flow,`"${e.name}" is listed twice`,"Remove one of the entries.")
else if(e)s.set(e,r)}const r=new Map
for(const[e,{depends_on:i}]of s){const o=i.flatMap(e=>{const r=e&&t.get(e.text)
if(r&&s.has(r))return[r]
if(e)n.warn(e,`"${e.text}" is not a flow listed in run, so this dependency is ignored`,(0,Y.a)(e.text,t.keys())??"List that flow in run, or remove this.")
return[]})
r.set(e,o)}const i=findCycle(s.keys(),e=>r.get(e)??[])
if(i?.[0]){n.error(s.get(i[0])?.flow,`these flows wait for each other: ${describeCycle(i.map(({name:e})=>e))}`,"Remove one dependency.")
return[]}const o=[]
const a=new Map(r)
while(a.size>0){for(const[e,t]of a){if(t.some(e=>a.has(e)))continue
o.push({flow:e,after:t,byDefault:true})
a.delete(e)
break}}const c=new Set([...t.values()].flatMap(e=>(0,l.vf)(e).filter(t=>t!==e)))
for(const n of t.values()){const t=c.has(n)||n.steps.some(({kind:e})=>e==="sub_flow_trigger")
if(!s.has(n))o.push({flow:n,after:[],byDefault:e.length===0&&!t})}return o}const oe=new Set(["token","api_key","client_secret","password","bearer"])
function markStraySecrets(e,t){if(e.kind==="list")for(const n of e.items)markStraySecrets(n,t)
if(e.kind!=="map")return
const n=(0,te.f_)(e,"secret")
const s=n?.kind==="scalar"&&!/^(?:false|no|off|n|)$/i.test(n.text)
for(const{key:n,value:r}of e.entries){if(r.kind!=="scalar")markStraySecrets(r,t)
else if(!r.text.includes("{{")&&(s&&n.text==="value"||oe.has(n.text)&&r.text.length>=8)){t.secrets.push({value:r.text,label:`the value of ${n.text}`})}}}var ae=n(33243)
var ce=n(55893)
const le=100
const ue=1e6
const de=50
function parseYaml(e,t){let n=e.text
for(let s=0;;s++){try{return new TreeBuilder(e,n,(0,ae.PH)(n,{maxDepth:le}),t).document()}catch(t){if(!(t instanceof ae.tB))throw t
const r=t.mark?.position??0
if(t.reason.includes("maxDepth"))throw tooDeep(e,r)
const i=s<de?(0,ce.h9)(n,r):undefined
if(i===undefined)throw(0,ce.mf)(e,r,t.reason)
n=i}}}function tooDeep(e,t){return new r.vC("limit",`this file is nested more than ${le} levels deep`,{span:e.span(t,t+1),hint:"Send deeply nested data from a file, with {{#file:path}}."})}class TreeBuilder{file
text
events
findings
next=1
offset=0
size=0
expansion=0
deepest=0
anchors=new Map
constructor(e,t,n,s){this.file=e
this.text=t
this.events=n
this.findings=s}document(){const e=this.node(0)
const t=this.events.slice(this.next).find(e=>e.type===ae.hy.SCALAR&&e.valueStart>=0)
if(t?.type===ae.hy.SCALAR){const e=this.file.span(t.valueStart,t.valueEnd)
this.findings.error(e,"a second YAML document starts here",'Remove the "---" above, or move what follows it to a file of its own.')}return e}node(e){const t=this.events[this.next++]
if(!t||t.type===ae.hy.POP||t.type===ae.hy.DOCUMENT)return this.empty()
if(t.type===ae.hy.ALIAS)return this.alias(t.anchorStart,t.anchorEnd,e)
const[n,s]=[this.size++,this.deepest]
this.deepest=e
let r
if(t.type===ae.hy.SCALAR)r=this.scalar(t)
else r=t.type===ae.hy.SEQUENCE?this.list(t,e):this.mapping(t,e)
if(t.tagStart>=0&&!/^!!(?:str|int|float|bool|null|map|seq|merge)$/.test(this.text.slice(t.tagStart,t.tagEnd))){const e=(0,ce.wB)(this.file,t.tagStart)
r=this.broken(t.tagStart,'YAML takes a leading "!" for a tag',`Put the whole value in quotes: ${(0,ce.TL)(e)}`)}if(t.anchorStart>=0){const s={node:r,size:this.size-n,height:this.deepest-e}
this.anchors.set(this.text.slice(t.anchorStart,t.anchorEnd),s)}this.deepest=Math.max(this.deepest,s)
return r}alias(e,t,n){const s=this.text.slice(e,t)
const i=this.anchors.get(s)
if(!i)return this.broken(e-1,`no anchor "&${s}" comes before this alias`,"Define it further up, or quote the value if it is text.")
this.size+=i.size
this.deepest=Math.max(this.deepest,n+i.height)
if(this.deepest>le)throw tooDeep(this.file,e)
if((this.expansion+=i.size)<=ue)return i.node
throw new r.vC("limit",`aliases expand this file by more than ${ue} nodes`,{span:this.file.span(e-1,t),hint:"Do not repeat aliases within anchors that are repeated themselves."})}scalar(e){const{valueStart:t,valueEnd:n}=e
if(t<0)return this.empty()
this.offset=n
const s=(0,ae.KE)(this.text,e)
this.size+=s.length/100
const r=e.style===ae.jK.PLAIN
if(r&&s.includes("{{")&&s.lastIndexOf("{{")>s.lastIndexOf("}}")&&/^\s+#/.test((0,ce.wB)(this.file,n))){return this.unquoted(t)}const i=e.tagStart>=0&&this.text.startsWith("!!str",e.tagStart)
return{kind:"scalar",file:this.file,start:t,end:n,text:s,plain:r&&!i}}list({start:e},t){this.offset=e
const n=[]
while(!this.closes())n.push(this.node(t+1))
return{kind:"list",file:this.file,start:e,end:Math.max(this.offset,e+1),items:n}}mapping({start:e},t){const n=[]
const s=[]
const r=new Set
let i=false
while(!this.closes()){const e=this.node(t+1)
const o=this.node(t+1)
if(e.kind!=="scalar")i||=e.kind!=="broken"
else if(e.plain&&e.text==="<<")s.push(...o.kind==="list"?o.items:[o])
else if(r.has(e.text))this.findings.error(e,`the key "${e.text}" is repeated`,'Remove one, or put a "-" before it if it starts a new list item.')
else{r.add(e.text)
n.push({key:e,value:o})}}if(i){if(this.text.startsWith("{{",e))return this.unquoted(e)
return this.broken(e,"a key must be text, not a list or a map","Put it in quotes.")}for(const e of s){if(e.kind==="map"){n.push(...e.entries.filter(({key:e})=>!r.has(e.text)&&r.add(e.text)))}else if(e.kind!=="broken")this.findings.error(e,'"<<" merges maps only',"Write <<: *anchor, where the anchor is on a map.")}return{kind:"map",file:this.file,start:e,end:Math.max(this.offset,e+1),entries:n}}closes(){const e=(this.events[this.next]?.type??ae.hy.POP)===ae.hy.POP
if(e)this.next++
return e}empty(){return{kind:"scalar",file:this.file,start:this.offset,end:this.offset,text:"",plain:true}}unquoted(e){this.findings.errors.push((0,ce.yi)(this.file,e))
return{kind:"broken",file:this.file,start:e,end:e}}broken(e,t,n){const s={kind:"broken",file:this.file,start:e,end:e+(0,ce.wB)(this.file,e).length}
this.findings.error(s,t,n)
return s}}function loadFlowFile(e,t,n){const s=readFile(e,n)
if(!s)return undefined
const r={source:e,flows:new Map,order:[],environments:s.environments.map(({name:e})=>e.text),credentials:byName("credential",s.credentials,n),scenarios:[...byName("load entry",s.load,n).values()]}
const i=new RequestTemplates(s,n)
const o=new VariableLayers(s,t,n)
const a=new Set
for(const[e,t]of byName("flow",s.flows,n)){const s=load_graphOf(t,i,a,n)
const c=t.tags.map(({text:e})=>e)
r.flows.set(e,{name:e,file:r,written:t,tags:c,data:t.data,variables:o.forFlow(t.variables),references:[],libraries:new Set,...s})}for(const e of r.flows.values())linkFlow(e,a,t.secretSyntax,n)
r.order.push(...runOrder(s.run,r.flows,n))
const c=(0,T.Od)([s.environments,s.env,s.credentials,s.flows.map(e=>e.variables)])
for(const e of(0,Q.ii)(c))checkSyntax(e,t.secretSyntax,n)
checkCredentials(r,n)
checkScenarios(r,n)
return r}function readFile(e,t){try{const n=t.errors.length
const s=parseYaml(e,t)
if((0,te.kZ)(s))throw new r.vC("file","this file is empty",{span:s,hint:'Add flows, or remove the file. "hushflow init" writes a first flow.'})
const i=(0,ne.CD)(se.v,s,t)
if(t.errors.length>n)markStraySecrets(s,t)
if(i?.flows.length===0&&t.errors.length===n)t.error(i.node,"this file has no flows","Add one, with a name and steps.")
return i}catch(e){if(!(e instanceof r.vC))throw e
t.errors.push(e)
return undefined}}function load_graphOf(e,t,n,s){const r=new Set
const i=e.steps.flatMap(e=>{if(!e)return[]
const n=stepOf(e,t)
if(e.kind==="broken")r.add(n)
return[n]})
for(const{name:e}of r)n.add(e)
const o=new Map(i.map(e=>[e.name,e]))
const a=edgesOf(i,o,r,s)
if(!i.some(l.Tk))addStart(e,i,a)
return{steps:i,stepsByName:o,edges:a,plan:planOf(i,a,s)}}function stepOf({kind:e,config:t,faults:n},s){const r=e==="request"||e==="graphql"?s.apply(e,t):t
return{kind:e==="broken"?"wait":e,name:t.name.text,config:r,faults:n,references:[],observed:false}}function addStart({name:e,node:t},n,s){const r={...e,text:"Start",end:e.start}
const i={name:r,node:t,depends_on:[],always:false,timeout:undefined,position_x:undefined,position_y:undefined}
const o={kind:"manual_start",name:r.text,config:i,references:[],observed:false}
const a=new Set(s.map(({to:e})=>e))
for(const e of n)if(!a.has(e)&&!(0,l.BX)(e))s.push({from:o,to:e,handle:"plain",node:r})
n.unshift(o)}function checkCredentials({credentials:e},t){for(const{name:n,token:s,api_key:r,node:i}of e.values()){for(const e of[s,r])if(e)(0,ee.Wg)({name:n.text,code:e},t)
const e=i.entries.some(({key:e,value:t})=>["token","api_key"].includes(e.text)&&(t.kind!=="scalar"||t.text.trim()!==""))
if(!e)t.error(n,`the credential "${n.text}" has no key`,"Add api_key, such as '{{#gcp:model-key}}'.")}}function checkScenarios({scenarios:e,flows:t},n){for(const{name:s,flow:r,duration:i,iterations:o}of e){lookUp("flow",r,t,n)
if(i===0||!i&&!o)n.error(s,`the load entry "${s.text}" has no end, or ends at once`,"Give it a duration above zero, iterations, or both.")}}function selectFlows(e,{flows:t,tags:n,environment:s},i){const o=e.flatMap(e=>[...e.flows.values()])
const complain=(e,t)=>void i.errors.push(new r.vC("usage",e,{hint:t}))
const among=(e,t)=>(0,Y.a)(e,t)??(t.length>0?`There are: ${[...new Set(t)].slice(0,20).join(", ")}.`:"The files define none.")
const a=i.errors.length
const c=o.map(({name:e})=>e)
const l=[", ",","].map(e=>t.join(e)).find(e=>c.includes(e))
const u=l===undefined?t:[l]
for(const e of u)if(!c.includes(e))complain(`flow: there is no flow named "${e}"`,among(e,c))
const d=o.flatMap(e=>e.tags)
const f=n.filter(e=>!e.startsWith("!"))
const h=n.filter(e=>e.startsWith("!")).map(e=>e.slice(1))
for(const e of f)if(!d.includes(e))i.warn(undefined,`tags: no flow has the tag "${e}"`,among(e,d))
if(s!==undefined&&e.every(e=>e.environments.length===0)){complain(`environment: there is no environment named "${s}"`,"The files define none.")}const tagged=e=>(f.length===0||f.some(t=>e.tags.includes(t)))&&!h.some(t=>e.tags.includes(t))
const p=e.map(e=>{const t=e.order.filter(({flow:e,byDefault:t})=>(u.length>0?u.includes(e.name):t)&&tagged(e))
if(t.length===0&&u.length===0&&n.length===0){i.warn(e.order[0]?.flow.written.name,"this file has only sub-flows, so nothing in it runs","List a flow under run.")}return t})
if(p.every(e=>e.length===0)&&i.errors.length===a){complain("no flow is selected","Check flow and tags. Without flow, only flows that the file lists under run, or that are no sub-flows, can be selected.")}return p.filter(e=>e.length>0)}function shardOf(e,t){return t?e.filter((e,n)=>n%t.count===t.index-1):e}const fe=1e4
function selectLoad(e,t,n){const complain=(e,t)=>void n.errors.push(new r.vC("usage",e,{hint:t}))
const{scenario:s,vus:i=1,durationMs:o,iterations:a}=t.load??{}
let c
if(s===undefined){const s=selectFlows(e,t,n).flat().map(({flow:e})=>e)
if(s.length>1)return complain(`a load run repeats one flow, but ${s.length} are selected`,`Name one with flow: ${s.map(e=>e.name).slice(0,12).join(", ")}.`)
c=s[0]&&{flow:s[0],vus:i,durationMs:o,iterations:a,thresholds:[]}}else{const n=e.flatMap(e=>e.scenarios.map(t=>({file:e,scenario:t})))
const r=n.map(({scenario:e})=>e.name.text)
const[i,o]=n.filter(({scenario:e})=>e.name.text===s)
if(!i)return complain(`scenario: there is no load entry named "${s}"`,(0,Y.a)(s,r)??`There are: ${r.join(", ")||"none"}.`)
if(o)return complain(`scenario: "${s}" is in both ${i.file.source.path} and ${o.file.source.path}`,"Name one file.")
const{file:a,scenario:l}=i
if(t.environment!==undefined&&a.environments.length===0)complain(`environment: there is no environment named "${t.environment}"`,"The file defines none.")
const u=a.flows.get(l.flow.text)
c=u&&{scenario:s,flow:u,vus:l.vus,durationMs:l.duration,iterations:l.iterations||undefined,thresholds:l.thresholds}}return c&&c.vus>fe?complain(`a load run can have at most ${fe} users`,"Lower vus."):c}var he=n(8199)
const pe=16
async function loadProject(e,t,s){const attempt=async(e,t)=>{try{return await t()}catch(t){if(!(t instanceof r.vC))throw t
s.errors.push(t.at(e))
return undefined}}
const{environment:o,variables:a}=e
for(const e of(0,Q.ii)(a.values()))checkSyntax(e,he.yZ,s)
const c=s.errors.length
const u=[]
for(const n of await t.find(e.files,s.errors)){const e=await attempt(undefined,()=>t.readText(n,pe))
const r=e&&loadFlowFile(e,{environment:o,overrides:a,secretSyntax:he.yZ,namesCredential:i.B},s)
if(r)u.push(r)}const d={files:u,batches:[],flows:new Set,rows:new Map,schemas:new Map}
if(s.errors.length===c){if(e.load)d.load=selectLoad(u,e,s)
else d.batches=shardOf(selectFlows(u,e,s),e.shard)}const f=d.load?[d.load.flow]:d.batches.flat().map(({flow:e})=>e)
d.flows=new Set(f.flatMap(e=>[...(0,l.Yl)(e)]))
warnOfSharedOutputs(f,s)
const h=new Map
for(const s of e.checkOnly||f.length===0?u.flatMap(e=>[...e.flows.values()]):d.flows){const{data:e}=s
const r=e&&await attempt(e,()=>rowsOf(e,s,t))
if(r)d.rows.set(s,r)
for(const{config:e}of s.steps){const r="schema"in e?e.schema:undefined
if(!r||d.schemas.has(r))continue
const{compileSchema:i}=await Promise.all([n.e(9480),n.e(7627),n.e(455)]).then(n.bind(n,80455))
const o=r.kind==="scalar"?{path:t.locate(r.text,s)}:{path:t.pathOf(s),inline:(0,te.E8)(r)}
const a=r.kind==="scalar"?o.path:`${o.path}:${r.start}`
if(!h.has(a))h.set(a,await attempt(r,()=>i(o,t.readText)))
const c=h.get(a)
if(c)d.schemas.set(r,c)}}const{openapi:p}=e
if(p)d.contract=await attempt(undefined,async()=>(await Promise.all([n.e(9480),n.e(7627),n.e(603)]).then(n.bind(n,70603))).loadOpenApi(t.locate(p),t.readText))
return d}async function rowsOf(e,t,s){if(e.kind==="scalar")return(await n.e(6631).then(n.bind(n,36631))).readRows(s.readText(s.locate(e.text,t)))
const i=(0,te.E8)(e)
if(Array.isArray(i)&&i.length>0&&i.every(d.jh))return i
throw new r.vC("file","data must list at least one row, and each row must be a map",{hint:"Write a row as: - { user: ada, role: admin }"})}function warnOfSharedOutputs(e,t){const n=new Map
for(const s of e){for(const{name:e}of s.written.outputs){const r=n.get(e.text)
if(r)t.warn(e,`the flow "${r.name}" has an output "${e.text}" too, which this one replaces`,"Rename one of them.")
n.set(e.text,s)}}}function loadExpressionLibraries({flows:e,load:t}){const n=new Set((0,T.Od)(t?.thresholds).flatMap(({parsed:e})=>e.uses.libraries))
for(const t of e)for(const e of t.libraries)n.add(e)
return(0,V.k5)(n)}const me=64
async function execution_execute(e,t,s,a,l,u){const{redactor:d,outlet:f,guard:h,idToken:m}=a
const{env:g}=process
const w=(0,Z.y)(d)
const v=(0,S.gE)({settings:t.secrets,env:g,registry:d,idToken:m,proxyFor:e=>(0,p.iJ)(e,g)})
for(const e of["http_proxy","https_proxy","HTTP_PROXY","HTTPS_PROXY"])w.spot.inUrl(g[e]??"")
let b
try{const o=Object.values(t.tls).some(Boolean)
const m=o?await(await n.e(6284).then(n.bind(n,96284))).loadTls(t.tls,{resolver:v,workspace:s,redactor:d,env:g,signal:h.stop.signal}):undefined
const k=me*(e.load?.vus??1)
b=(0,p.uT)({env:g,userAgent:`hushflow/${c.x}`,tls:m,maxInFlight:k,maxResponseBytes:t.maxResponseBytes})
const $=new Set([...e.flows].flatMap(({steps:e})=>e.map(({kind:e})=>e)))
const S=t.secrets.aws.region||g["AWS_REGION"]||g["AWS_DEFAULT_REGION"]
const{schemas:O,contract:C}=e
const A={http:b,allows:t.allows??(()=>true),env:g,schemas:O,contract:C,aws:{region:S,credentials:v.awsCredentials},isSecretEnvName:i.B}
await loadExpressionLibraries(e)
const T={runners:await loadRunners($,A),references:(0,he.CL)(v,s,g,d),secrets:w,stepTimeoutMs:t.stepTimeoutMs,stop:h.stop,kill:h.kill}
if(t.waitFor&&e.flows.size>0){const{url:e,timeoutMs:s}=t.waitFor
w.spot.inUrl(e.href)
f.note(`Waiting for ${e.origin}${e.pathname}`)
await(await n.e(9598).then(n.bind(n,79598))).waitFor(e,s,b,T).catch(e=>h.halt((0,r.Ps)(e)))}if(e.load)await(await Promise.all([n.e(2960),n.e(2307)]).then(n.bind(n,52307))).runLoad(e.load,e.rows.get(e.load.flow),T,a,u)
else{const n={concurrency:t.concurrency,strict:t.strict?l:undefined}
saveMemoryOnceLarge()
u.flows=await new BatchRunner(e,T,new ResultStore(d),f,n).run()}u.coverage=C?.coverage()}catch(t){const n=(0,r.Ps)(t)
u.problems.push((0,o.Zw)(n))
if(u.flows.length===0)u.flows=e.batches.flat().map(({flow:e})=>({...emptyResult(e),skipReason:n.message}))}finally{v.close()
await(b?.close())}}var ge=n(73024)
var we=n(76760)
var ve=n(77598)
var ye=n(9108)
var be=n(90687)
var xe=n(25594)
var ke=n(82530)
const $e=4e3
function lineOf(e){return e?`${e.file}:${e.line}`:""}function problemNote({message:e,place:t,excerpt:n,hint:s},r="bad"){const[i="",...o]=e.split("\n")
return{tone:r,title:i,lines:o,where:lineOf(t),source:sourceOf(t,n),hint:s}}function assertionNote(e){const{expression:t,passed:n,place:s,excerpt:r,comparison:i,operands:o,hint:a}=e
const c=i&&(0,xe.eu)(i.actual,$e)
const l=i?.operator==="=="?"":`${i?.operator} `
const u=o?.length===1&&o.every(({value:e})=>(0,xe.eu)(e,$e)===c)
return{tone:n?"good":"bad",title:t,code:true,where:lineOf(s),expected:i&&l+(0,xe.eu)(i.expected,$e),actual:c,lines:(0,xe.MX)(u?{...e,operands:[]}:e),source:sourceOf(s,r),hint:a}}function stepNotes({problem:e,assertions:t,warnings:n,place:s}){const r=t.filter(({passed:e})=>!e).map(assertionNote)
const[i]=r
if(i&&e?.kind==="assertion")i.hint??=e.hint
else if(e)r.unshift(problemNote({...e,place:e.place??s}))
return[...r,...n.map(e=>problemNote(e,"warn"))]}function sourceOf(e,t){if(!e||!t)return undefined
const{text:n,start:s,end:r}=t
return{line:e.line,before:n.slice(Math.max(0,s-200),s).trimStart(),marked:n.slice(s,Math.min(r,s+$e)),after:n.slice(r,r+200)}}const Se=2e6
function pack(e){const t=new StepPacker
const{load:n,checked:s,coverage:r}=e
const i=failuresOf(e)
const o=(0,a.nZ)(e).map(e=>problemNote(e,"warn"))
return{strict:e.verdict!=="passed"&&i.length===0&&o.length>0,failures:i,warnings:o,flows:e.flows.map(e=>packFlow(e,t)),texts:t.texts(),references:s?.references.map(({source:e,place:t})=>[e,lineOf(t)]),coverage:r,load:n&&{...n,...{failures:undefined},thresholds:n.thresholds.map(assertionNote)}}}function failuresOf({problems:e,flows:t,load:n}){const s=e.map(e=>({title:e.place?.file??"The run",notes:[problemNote(e)]}))
for(const[e,n]of t.entries()){if(n.status!=="failed")continue
const t=(0,ye.E)(n)
const r=n.steps.filter(ye.c)
const i=(0,a.dM)(n.problems).map(e=>problemNote(e))
if(i.length>0||t.length===0)s.push({title:n.name,notes:i})
for(const{step:i,times:o}of t)s.push({title:`${n.name} \u203a ${(0,a.vO)(i)}`,step:[e,r.indexOf(i)],times:o})}const r=n?.thresholds.filter(({passed:e})=>!e).map(assertionNote)??[]
if(r.length>0)s.push({title:`${(0,xe.LS)(r.length,"threshold")} breached`,notes:r})
for(const{step:e,count:t,problem:r}of n?.failures??[])s.push({title:e,times:t,notes:[problemNote(r)]})
return s}function packFlow(e,t){const{name:n,status:s,durationMs:r,stepsNotKept:i,skipReason:o,outputs:a}=e
return{name:n,status:s,durationMs:r,where:lineOf(e.place),remark:i?`${(0,xe.LS)(i,"more step")} passed, too many to keep.`:o,outputs:a&&Object.keys(a).length>0?(0,xe.G3)(a):undefined,steps:e.steps.filter(ye.c).map(e=>t.row(e))}}class StepPacker{ids=new Map
budget=Se
texts(){return[...this.ids.keys()]}row(e){const{state:t,exchange:n,output:s,assertions:r}=e
const i=s!==undefined&&!n?.response
const o=i&&t==="Success"&&this.budget<=0
const c=[(0,a.vO)(e),t,this.id(e.kind),this.id(lineOf(e.place)),tenths(e.startMs),tenths(e.durationMs),n?this.call(n):null,r.filter(({passed:e})=>e).map(({expression:e})=>this.id(e)),e.reads.map(({source:e,value:t})=>[this.id(e),this.id((0,xe.eu)(t))]),i&&!o?this.shown(s):null]
const l=t==="Success"&&e.warnings.length===0&&e.attempts===undefined
if(!l)c.push({...extrasOf(e),outputLeftOut:o||undefined})
else if(o)c.push({outputLeftOut:true})
return c}id(e){let t=this.ids.get(e)
if(t===undefined)this.ids.set(e,t=this.ids.size)
return t}call({method:e,url:t,status:n=0,timings:s}){if(!s)return[e,this.id(t),n]
const{dns:r,connect:i,tls:o,wait:a,download:c}=s
return[e,this.id(t),n,[tenths(r),tenths(i),tenths(o),tenths(a),tenths(c)]]}shown(e){const t=plainSize(e)
const n=Number.isNaN(t)?(0,xe.G3)(e):undefined
this.budget-=n?.length??t
return n??e}}function extrasOf(e){const{exchange:t,skipReason:n,attempts:s,tolerated:r}=e
return{notes:stepNotes(e),skipReason:n,attempts:s,tolerated:r,request:t?.request&&message(`${t.method} ${t.url}`,t.request),response:t?.response&&message(`HTTP ${t.status??""}`,t.response),curl:t&&(0,ke.O)(t)}}function message(e,{headers:t,body:n}){return{head:[e,...t.map(([e,t])=>`${e}: ${t}`)].join("\n"),body:n===undefined||n===null?undefined:(0,xe.G3)(n)}}function plainSize(e){if(typeof e==="string")return e.length+3
if(typeof e!=="object"||e===null)return typeof e==="bigint"?NaN:5
if(e instanceof d.nt||e instanceof d.GV||e instanceof Uint8Array)return NaN
let t=2
if(Array.isArray(e))for(const n of e)t+=plainSize(n)
else for(const n in e)t+=n.length+3+plainSize(e[n])
return t}function tenths(e){return Math.round(e*10)/10}function latencyChart({el:e,svg:t},n){const s=n.filter(({count:e})=>e>0)
if(s.length===0)return undefined
const[r,i,o,a,c,l]=[1e3,240,70,975,12,206]
const u=["p50","p95","p99"]
const stepFor=(e,t)=>{const n=10**Math.floor(Math.log10(e/t))
return n*([1,2,5].find(s=>s*n*t>=e)??10)}
const ticks=(e,t)=>Array.from({length:Math.floor(t/e+1e-9)+1},(t,n)=>n*e)
const label=(e,t)=>`${Number((e/1e3).toPrecision(4))} ${t}`
const d=Math.max(1,...s.map(({p99:e})=>e))
const f=stepFor(d,5)
const h=Math.ceil(d/f)*f
const p=Math.max(1,...n.map(({atMs:e})=>e))
const x=e=>o+(a-o)*e/p
const y=e=>l-(l-c)*e/h
const m=t("svg",{viewBox:`0 0 ${r} ${i}`,role:"img","aria-label":"Latency over time"},...ticks(f,h).flatMap(e=>[t("line",{class:"grid",x1:o,x2:a,y1:y(e),y2:y(e)}),t("text",{x:o-8,y:y(e)+4,"text-anchor":"end"},label(e,"ms"))]),...ticks(stepFor(p,8),p).map(e=>t("text",{x:x(e),y:i-8,"text-anchor":"middle"},label(e,"s"))),...u.map(e=>{const n=s.map(t=>`${x(t.atMs)},${y(t[e])}`).join("L")
return t("path",{class:e,d:`M${n}h0`,"stroke-width":s.length>1?2:8})}),...s.filter(({errorCount:e})=>e>0).map(({atMs:e})=>t("rect",{class:"errors",x:x(e)-1.5,y:l+3,width:3,height:7})),...s.map(e=>{const s=u.map(t=>`${t} ${label(e[t],"ms")}`).join(", ")
const r=`${label(e.atMs,"s")}: ${s}; ${e.count} requests, ${e.errorCount} errors`
const i=(a-o)/n.length
const d={class:"probe",x:x(e.atMs)-i/2,y:c,width:i,height:l-c}
return t("rect",d,t("title",{},r))}))
const g=[...u,...s.some(({errorCount:e})=>e>0)?["errors"]:[]]
return e("div.card.chart",e("div.line",e("b.title","Latency"),g.map(t=>e(`span.key.${t}`,t))),m)}function flowList(e,t,n){const{el:s,duration:r,plural:i}=e
if(n.flows.length===0)return undefined
const o=["failed","success","skipped"]
const a={failed:"bad",success:"good",skipped:"idle"}
const c={failed:"Failure",success:"Success",skipped:"Skipped"}
const l=o.flatMap(e=>n.flows.filter(({status:t})=>t===e))
const u=s("div")
const d=s("input")
let f=""
const waterfall=(n,i)=>{const o=n.steps.reduce((e,t)=>Math.max(e,t[4]+t[5]),n.durationMs)
const start=e=>e[1]==="Skipped"?o+1:e[4]
const a=n.steps.reduce((e,t)=>Math.min(e,start(t)),o)
const c=[...i].sort((e,t)=>start(e)-start(t))
return[e.paged(s("div"),c,200,e=>t.row(e,{fromMs:a,spanMs:o-a})),a>=100&&a<o&&s("p.remark.dim",`The first step began after ${r(a)}.`),n.remark&&s("p.remark.dim",n.remark),!!n.outputs&&s("div.remark",e.fold("part","Outputs",()=>e.shown(n.outputs)))]}
const draw=()=>{const o=d.value.trim().toLowerCase()
const h=l.flatMap(e=>{const n=`${e.name}\n${e.where}`.toLowerCase().includes(o)
const s=e.steps.filter(e=>(!f||e[1]===f)&&(n||t.searchText(e).includes(o)))
return s.length>0||n&&(!f||c[e.status]===f)?[{flow:e,steps:s}]:[]})
const card=({flow:t,steps:c},l)=>{const u=i(t.steps.length,"step")
const d=c.length<t.steps.length?`${c.length} of ${u}`:u
const h=[s("span.mark"),s("b.name",t.name),s("code.what.dim",t.where),s("span.dim",t.status==="skipped"?"skipped":`${d} \xb7 ${r(t.durationMs)}`)]
const p=t.status==="failed"||!!f||!!o||n.failures.length===0
return e.fold(`card.flow.${a[t.status]}`,h,()=>waterfall(t,c),p&&l<5)}
u.replaceChildren(h.length>0?e.paged(s("div"),h,50,card):s("p.dim","Nothing matches."))}
const h=new Map
for(const e of l.flatMap(({steps:e})=>e))for(const t of["",e[1]])h.set(t,(h.get(t)??0)+1)
const p={"":"All",Failure:"Failed",Canceled:"Canceled",Success:"Passed",Skipped:"Skipped"}
const m=Object.entries(p).filter(([e])=>h.has(e)).map(([t,n])=>{const r=e.button([`${n} `,s("span.dim",String(h.get(t)))],()=>{f=t
for(const e of m)e.setAttribute("aria-pressed",String(e===r))
draw()})
r.setAttribute("aria-pressed",String(t===""))
return r})
d.setAttribute("type","search")
for(const e of["placeholder","aria-label"])d.setAttribute(e,"Filter by name, URL or status")
d.addEventListener("input",draw)
draw()
return e.section("Flows",s("div.filters",m,d),u)}function createKit(e,t,n){const add=(e,t)=>{if(Array.isArray(t))for(const n of t)add(e,n)
else if(t)e.append(t)}
const el=(t,...n)=>{const[s="",...r]=t.split(".")
const i=e.document.createElement(s)
if(r.length>0)i.className=r.join(" ")
add(i,n)
return i}
const svg=(t,n,...s)=>{const r=e.document.createElementNS("http://www.w3.org/2000/svg",t)
for(const[e,t]of Object.entries(n))r.setAttribute(e,String(t))
r.append(...s)
return r}
const button=(e,t)=>{const n=el("button",e)
n.addEventListener("click",t)
return n}
const fold=(e,t,n,s=false)=>{const r=el(`details.${e}`,el("summary",t))
let i=false
const draw=()=>{if(!i)r.append(el("div.content",n()))
i=true}
r.addEventListener("toggle",draw)
r.open=s
if(s)draw()
return r}
const paged=(e,t,n,s)=>{const r=el("div.paged",e)
let i=0
const next=()=>{e.append(...t.slice(i,i+n).map((e,t)=>s(e,i+t)))
i+=n
const r=t.length-i
o.textContent=`Show ${Math.min(n,r)} more${r>n?` of ${r}`:""}`
if(r<=0)o.remove()}
const o=button("",next)
o.className="more"
r.append(o)
next()
return r}
const table=(e,t,n)=>{const cell=(t,n,s)=>el(e[s]?.endsWith(":")?`${t}.number`:t,n)
const s=e.map((e,t)=>cell("th",e.replace(/:$/,""),t))
const row=e=>el("tr",n(e).map((e,t)=>cell("td",e,t)))
return el("div.card.scroll",paged(el("table",el("tr",s)),t,50,row))}
const note=({tone:e,title:t,code:n,where:s,expected:r,actual:i,lines:o=[],source:a,hint:c})=>el(`div.note.${e}`,el("div.line",el("span.mark"),el(n?"code.title":"span.title",t),el("code.dim",s)),i!==undefined&&el("dl.compare",el("dt","expected"),el("dd.good",r),el("dt","actual"),el("dd.bad",i)),o.length>0&&el("pre",o.join("\n")),a&&el("pre",el("span.gutter",String(a.line)),a.before,el("mark",a.marked),a.after),c&&el("p.hint",el("b","Hint "),c))
const copyable=t=>{const n=el("pre",t)
const select=()=>e.getSelection().selectAllChildren(n)
const s=button("Copy",()=>{const{clipboard:n}=e.navigator
if(n)n.writeText(t).then(()=>s.textContent="Copied",select)
else select()})
return el("div.copyable",s,n)}
return{el:el,svg:svg,button:button,fold:fold,paged:paged,table:table,note:note,copyable:copyable,duration:t,plural:n,section:(e,...t)=>el("section",el("h2",e),t),shown:e=>el("pre",typeof e==="string"?e:JSON.stringify(e,null,2))}}function loadFigures(e,t,n){const{el:s,plural:r}=e
const{total:i,thresholds:o}=t
const ms=e=>`${(e/1e3).toFixed(1)} ms`
const a=["Requests:","Errors:","Per second:","p50:","p90:","p95:","p99:","Max:"]
const cells=({count:e,errorCount:t,rps:n,p50:s,p90:r,p95:i,p99:o,max:a})=>[String(e),String(t),n.toFixed(1),...[s,r,i,o,a].map(ms)]
const c={requests:String(i.count),errors:String(i.errorCount),"per second":i.rps.toFixed(1),p50:ms(i.p50),p95:ms(i.p95),p99:ms(i.p99)}
return e.section(t.scenario?`Load: ${t.scenario}`:"Load",s("p.dim",`${r(t.vus,"virtual user")} ran ${r(t.iterations,"iteration")} in ${t.elapsed}.`),s("div.tiles",Object.entries(c).map(([e,t])=>s("div.card",s("b",t),s("span.dim",e)))),n,o.length>0&&e.table(["Threshold","Result","Measured"],o,({title:e,tone:t,actual:n,lines:r=[]})=>[s("code",e),s(`span.${t}`,s("span.mark"),t==="good"?" held":" breached"),s("code",r.join(", ")||n)]),e.table(["Step",...a],t.steps,e=>[e.step,...cells(e)]),t.classes.length>t.steps.length&&e.table(["Step","Status",...a],t.classes,e=>[e.step,e.statusClass,...cells(e)]))}function drawPage(e,t,n,s,r){const{el:i,section:o,plural:a}=e
const{failures:c,warnings:l,coverage:u,references:d=[],strict:f}=n
const failureCard=({title:s,notes:r=[],step:o,times:a=1})=>{const c=o&&n.flows[o[0]]?.steps[o[1]]
return i("article.card.failure",i("h3",s,a>1&&i("span.tag",`failed ${a} times`)),c&&t.details(c,true),r.map(e.note))}
const coverageSection=({document:t,operations:n,unmatched:s})=>{const r=n.filter(({calls:e})=>e===0)
const c=n.filter(({calls:e})=>e>0)
const l=Math.floor(100*c.length/(n.length||1))
const u=i("span")
u.style.width=`${l}%`
return o("OpenAPI coverage",i("p",i("b",`${c.length} of ${a(n.length,"operation")}`),` (${l}%) called in `,i("code",t)),i("div.meter",u),e.table(["Operation","Calls:"],[...r,...c],({method:e,path:t,calls:n})=>[i("code",`${e} ${t}`),n>0?String(n):i("span.tag","never called")]),s.length>0&&e.table(["Requests that matched no operation"],s,e=>[i("code",e)]))}
const h=l.length>0&&o(a(l.length,"warning"),f&&i("p","With strict, warnings fail the run."),i("div.card.notes",e.paged(i("div"),l,20,e.note)))
return[c.length>0&&o(a(c.length,"failure"),e.paged(i("div"),c,10,failureCard)),f&&h,r,s,!f&&h,u&&coverageSection(u),d.length>0&&o("Secret references",e.table(["Reference","Where"],d,e=>e.map(e=>i("code",e))))].filter(Boolean)}function stepViews(e,t){const{el:n,fold:s,duration:r,plural:i}=e
const text=e=>t[e]??""
const o={Success:"good",Failure:"bad",Canceled:"warn",Skipped:"idle"}
const a=["DNS","connect","TLS","wait","download"]
const message=(t,r)=>r&&s("part",t,()=>[n("pre",r.head),!!r.body&&e.shown(r.body)])
const details=(t,o)=>{const[,c,l,u,,d,f,h,p,m,g={}]=t
const{notes:w=[],attempts:v=1,curl:b}=g
const k=f?.[3]?.flatMap((e,t)=>e>0?[`${a[t]} ${e} ms`]:[])
const $=[!f&&`${text(l)} step`,!o&&text(u),c!=="Skipped"&&r(d)+(!o&&k?.length?` (${k.join(", ")})`:""),v>1&&i(v,"attempt"),g.tolerated&&"did not fail the flow"]
const read=([e,t])=>`${text(e)} = ${text(t)}`
return[n("p.facts",f&&n("code",`${f[0]} ${text(f[1])} \u2192 `,n("b",String(f[2]||"no response"))),n("span.dim",$.filter(Boolean).join(" \xb7 "))),g.skipReason&&n("p",`Skipped: ${g.skipReason}`),w.filter(({tone:e})=>!o||e==="bad").map(e.note),!o&&h.map(t=>e.note({tone:"good",title:text(t),code:true})),n("div.parts",message("Request",g.request),message("Response",g.response),b&&s("part","Repeat it with curl",()=>e.copyable(b)),p.length>0&&s("part","Values read",()=>n("pre",p.map(read).join("\n"))),m!==null&&s("part","Output",()=>e.shown(m))),g.outputLeftOut&&n("p.dim","The output is in report.json.")]}
const bar=([,,,,e,t,s],r)=>{const[i=0,o=0,a=0]=s?.[3]??[]
const percent=(e,t)=>`${Math.min(100,100*e/(t||1))}%`
const c=n("span.setup")
c.style.width=percent(i+o+a,t)
const l=n("span.bar",c)
l.style.left=percent(e-r.fromMs,r.spanMs)
l.style.width=percent(t,r.spanMs)
return l}
const row=(e,t)=>{const[a,c,l,,,u,d,,,,f={}]=e
const{attempts:h=1,notes:p=[]}=f
const m=c!=="Skipped"
const g=n("span.mark")
g.setAttribute("role","img")
g.setAttribute("aria-label",c)
const w=d&&text(d[1]).replace(/^\w+:\/\/[^/]*/,"")
const v=[g,n("span.name",a,h>1&&n("span.tag",i(h,"attempt")),p.some(({tone:e})=>e==="warn")&&n("span.tag","warning")),d?n("code.what.dim",`${d[0]} ${w}`):n("span.what.dim",f.skipReason??text(l)),n("code.status",d?.[2]?String(d[2]):""),n("span.track",m&&bar(e,t)),n("span.number.dim",m&&r(u))]
return s(`step.${o[c]}`,v,()=>details(e,false))}
const searchText=([e,,t,,,,n,,,,s])=>[e,text(t),n&&`${n[0]} ${text(n[1])} ${n[2]}`,s?.skipReason].concat(s?.notes?.map(({title:e})=>e)??[]).join("\n").toLowerCase()
return{row:row,details:details,searchText:searchText}}function pageScript(){const e=`'use strict';{\nconst report = JSON.parse(document.getElementById('data').textContent);\nconst kit = (${createKit})(window, ${xe.p0}, ${xe.LS});\nconst steps = (${stepViews})(kit, report.texts);\nconst flows = (${flowList})(kit, steps, report);\nconst load = report.load && (${loadFigures})(kit, report.load, (${latencyChart})(kit, report.load.timeline));\ndocument.getElementById('report').replaceChildren(...(${drawPage})(kit, steps, report, flows, load));\n}`
return e.replaceAll("\r\n","\n")}const Oe=`\n:root {\n  color-scheme: light dark;\n  --page: #f7f8fa; --card: #fff; --well: #f3f5f7; --line: #dfe3e8; --text: #1c2128; --dim: #5d6673;\n  --good: #1a7f45; --bad: #c9252d; --warn: #946200; --idle: #7d8691; --accent: #2f6fdb; --violet: #8250df;\n  --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, 'Liberation Mono', monospace;\n}\n@media (prefers-color-scheme: dark) {\n  :root {\n    --page: #0f1216; --card: #171b21; --well: #1f242c; --line: #2d343e; --text: #e3e8ee; --dim: #96a0ad;\n    --good: #4cc27a; --bad: #ff7b76; --warn: #e0ac3d; --idle: #7d8691; --accent: #6ba6ff; --violet: #bc94ff;\n  }\n}\n* { box-sizing: border-box; }\nbody {\n  max-width: 1120px; margin: 0 auto; padding: 32px 24px 64px; background: var(--page); color: var(--text);\n  font: 14px/1.5 system-ui, -apple-system, 'Segoe UI', 'Liberation Sans', sans-serif; overflow-wrap: anywhere;\n}\nh1 { margin: 0; font-size: 22px; font-weight: 500; }\nh2 { margin: 28px 0 10px; font-size: 16px; }\nh3 { margin: 0; font-size: 15px; }\np { margin: 6px 0; }\ncode, pre, dd { font: 12.5px/1.55 var(--mono); }\npre {\n  margin: 6px 0; padding: 8px 12px; max-height: 420px; overflow: auto; white-space: pre-wrap;\n  background: var(--well); border-radius: 6px;\n}\nmark { background: none; color: inherit; text-decoration: underline 2px var(--tone); text-underline-offset: 4px; }\nbutton, input {\n  padding: 4px 12px; font: inherit; color: inherit; background: var(--card);\n  border: 1px solid var(--line); border-radius: 6px;\n}\nbutton, summary { cursor: pointer; }\nbutton:hover, .flow > summary:hover, .step > summary:hover { background: var(--well); }\nbutton[aria-pressed=true] { border-color: var(--accent); box-shadow: inset 0 0 0 1px var(--accent); }\n:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }\n\n.good { --tone: var(--good); --mark: '\u2713'; }\n.bad { --tone: var(--bad); --mark: '\u2717'; }\n.warn { --tone: var(--warn); --mark: '!'; }\n.idle { --tone: var(--idle); --mark: '\u25cb'; }\n.mark { display: inline-block; flex: none; width: 14px; text-align: center; font-weight: 700; color: var(--tone); }\n.mark::before { content: var(--mark); }\n.dim { color: var(--dim); }\n.number { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }\n.verdict { margin-right: 8px; font-weight: 700; color: var(--tone); }\n.tag {\n  margin-left: 8px; padding: 1px 7px; font-size: 11.5px; font-weight: 500; white-space: nowrap; border-radius: 9px;\n  color: var(--warn); background: color-mix(in srgb, var(--warn) 13%, transparent);\n}\n.card { margin-bottom: 10px; overflow: hidden; background: var(--card); border: 1px solid var(--line); border-radius: 8px; }\n.scroll { overflow-x: auto; }\n.line { display: flex; flex-wrap: wrap; gap: 0 8px; align-items: baseline; }\n.title { flex: 1 1 50%; }\n.more { display: block; margin: 10px auto; }\n\n.failure { padding: 14px 18px; border-left: 3px solid var(--bad); }\n.facts { display: flex; flex-wrap: wrap; gap: 0 12px; align-items: baseline; }\n.notes { padding: 4px 18px; }\n.note { margin: 10px 0; }\n.note.good { margin: 2px 0; }\n.note.bad .title { font-weight: 600; }\n.note > :not(.line) { margin-left: 22px; }\n.compare { display: grid; grid-template-columns: max-content 1fr; gap: 3px 12px; align-items: baseline; margin: 6px 0; }\ndt { color: var(--dim); }\ndd {\n  justify-self: start; margin: 0; padding: 1px 8px; max-height: 160px; overflow: auto; border-radius: 4px;\n  color: var(--tone); background: color-mix(in srgb, var(--tone) 11%, transparent);\n}\n.gutter { margin-right: 14px; color: var(--dim); user-select: none; }\n.hint b { color: var(--accent); }\n.parts { display: flex; flex-wrap: wrap; gap: 4px 20px; }\n.part[open] { flex-basis: 100%; min-width: 0; }\n.part > summary { color: var(--dim); }\n.part > summary:hover { color: var(--text); }\n.copyable { position: relative; }\n.copyable pre { padding-right: 90px; }\n.copyable button { position: absolute; top: 6px; right: 6px; font-size: 12px; }\n\n.filters { display: flex; flex-wrap: wrap; gap: 6px; margin-bottom: 10px; }\n.filters input { flex: 0 1 280px; min-width: 0; margin-left: auto; }\n.flow > summary { display: flex; gap: 10px; align-items: baseline; padding: 9px 16px; }\n.flow > summary .what { flex: 1; }\n.flow > summary > :last-child { white-space: nowrap; }\n.flow > summary::-webkit-details-marker, .step > summary::-webkit-details-marker { display: none; }\n.flow > .content { padding: 4px 0; border-top: 1px solid var(--line); }\n.name, .what { min-width: 0; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }\n.remark { margin: 6px 40px; }\n.step > summary {\n  display: grid; grid-template-columns: 14px 3fr 3.4fr 28px 4fr 64px; gap: 10px; align-items: center; padding: 4px 16px;\n}\n.step.idle > summary .name { color: var(--dim); }\n.step > .content { margin: 0 16px 10px 22px; padding: 1px 0 4px 17px; border-left: 1px solid var(--line); }\n.track { position: relative; height: 10px; margin-right: 2px; background: var(--well); border-radius: 3px; }\n.bar { position: absolute; height: 100%; min-width: 2px; overflow: hidden; background: var(--tone); border-radius: 3px; }\n.setup { display: block; height: 100%; background: var(--card); opacity: .55; }\n\ntable { width: 100%; border-collapse: collapse; }\nth, td { padding: 6px 16px; text-align: left; }\nth { font-size: 12.5px; font-weight: 500; color: var(--dim); white-space: nowrap; }\ntd { border-top: 1px solid var(--line); }\ntd:first-child { min-width: 140px; }\n.meter { height: 6px; margin: 8px 0 12px; overflow: hidden; background: var(--line); border-radius: 3px; }\n.meter span { display: block; height: 100%; background: var(--accent); }\n.tiles { display: grid; grid-template-columns: repeat(auto-fit, minmax(130px, 1fr)); gap: 0 10px; margin-top: 10px; }\n.tiles .card, .chart { padding: 10px 16px; }\n.tiles b { display: block; font-size: 19px; font-weight: 600; }\n.p50 { --tone: var(--accent); } .p95 { --tone: var(--violet); } .p99 { --tone: var(--warn); } .errors { --tone: var(--bad); }\n.key::before { content: ''; display: inline-block; width: 12px; height: 3px; margin: 0 6px 4px 8px; background: var(--tone); }\nsvg { display: block; width: 100%; margin-top: 6px; }\nsvg text { font-size: 11px; fill: var(--dim); }\nsvg path { fill: none; stroke: var(--tone); stroke-linecap: round; stroke-linejoin: round; }\n.grid { stroke: var(--line); }\nrect.errors { fill: var(--tone); }\n.probe { fill: var(--text); opacity: 0; }\n.probe:hover { opacity: .07; }\n\n@media (max-width: 720px) {\n  body { padding: 20px 12px; }\n  .step > summary { grid-template-columns: 14px 3fr 28px 2fr 56px; }\n  .what { display: none; }\n  .flow > summary .name, .filters input { flex: 1 1 160px; }\n}\n`
function renderHtml(e){const t=pageScript()
const n=["default-src 'none'",`script-src '${hashOf(t)}'`,`style-src '${hashOf(Oe)}'`,"base-uri 'none'","form-action 'none'","require-trusted-types-for 'script'"]
const s=e.verdict==="passed"
const r=be._[e.verdict]
const i=JSON.stringify(pack(e)).replaceAll("<","\\u003c")
return`<!doctype html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n<meta http-equiv="Content-Security-Policy" content="${n.join("; ")}">\n<meta name="viewport" content="width=device-width, initial-scale=1">\n<title>${r} \xb7 hushflow</title>\n<style>${Oe}</style>\n</head>\n<body>\n<header class="${s?"good":"bad"}">\n<h1><span class="verdict">${s?"\u2713":"\u2717"} ${r}</span> ${html_escape((0,xe.Pl)(e))}</h1>\n<p class="dim">${html_escape(factsOf(e))}</p>\n</header>\n<main id="report"><noscript>This page needs JavaScript. report.json holds the same results.</noscript></main>\n<script id="data" type="application/json">${i}<\/script>\n<script>${t}<\/script>\n</body>\n</html>\n`}function factsOf({flows:e,durationMs:t,shard:n,version:s}){let r=0
let i=Infinity
for(const t of e){r+=t.stepsNotKept??0
for(const e of t.steps)if((0,ye.c)(e))r++
if(t.startedAt>0)i=Math.min(i,t.startedAt)}const o=[r>0&&(0,xe.LS)(r,"step"),(0,xe.p0)(t),n&&`shard ${n}`,i<Infinity&&`${new Date(i).toISOString().slice(0,16).replace("T"," ")} UTC`,`hushflow ${s}`]
return o.filter(Boolean).join(" \xb7 ")}function hashOf(e){return`sha256-${(0,ve.createHash)("sha256").update(e).digest("base64")}`}function html_escape(e){return e.replace(/[&<>"]/g,e=>`&#${e.charCodeAt(0)};`)}const Ce=32
function*renderJson(e){const indented=e=>(0,g.aB)(e,"  ")
if(e.load)return yield`${indented({flows:[],load_report:loadEntry(e.load,e.version),run:runEntry(e)})}\n`
yield"["
for(const[t,n]of e.flows.entries()){const s=indented([{...flowEntry(n),run:t===0?runEntry(e):undefined}])
yield`${t>0?",":""}${s.slice(1,-"\n  }\n]".length)},\n    "nodes": ${n.status==="skipped"?"null":"["}`
for(let e=0;e<n.steps.length;e+=Ce){const t=indented([[n.steps.slice(e,e+Ce).map(rowEntry)]])
yield(e>0?",":"")+t.slice("[\n  [\n    [".length,-"\n    ]\n  ]\n]".length)}yield n.status==="skipped"?"\n  }":"\n    ]\n  }"}yield"\n]\n"}const nanoseconds=e=>Math.round(e*1e6)
function flat({place:e,...t}){return Object.assign(t,e)}function runEntry({verdict:e,version:t,durationMs:n,shard:s,problems:r,warnings:i,coverage:o}){return{verdict:e,version:t,duration:nanoseconds(n),shard:s,problems:r.map(flat),warnings:i.map(flat),coverage:o}}function flowEntry(e){const t=e.status==="skipped"
return{flow_id:t?"":e.id,flow_name:e.name,started_at:t?"0001-01-01T00:00:00Z":new Date(e.startedAt).toISOString(),duration:nanoseconds(e.durationMs),status:e.status,error:e.status==="success"?undefined:e.skipReason??((0,a.th)(e)[0]?.problem??e.problems[0]??e.steps.find(({problem:e})=>e)?.problem)?.message,...e.place,problems:e.problems.map(flat),warnings:e.warnings.map(flat),outputs:e.outputs,nodes_not_kept:e.stepsNotKept,graph:e.graph}}function rowEntry(e){const{iteration:t,place:n}=e
return{node_id:e.nodeId,execution_id:e.executionId,name:e.name,state:e.state,duration:nanoseconds(e.durationMs),error:e.problem?.message,iteration_context:t&&{iteration_path:t.path,execution_index:t.path.at(-1)||undefined,parent_nodes:t.parents},output_data:e.output,kind:e.kind,file:n?.file,line:n?.line,column:n?.column,start:nanoseconds(e.startMs),callers:e.callers,skip_reason:e.skipReason,tolerated:e.tolerated,attempts:e.attempts,assertions:e.assertions.map(flat),warnings:e.warnings.map(flat),reads:Object.fromEntries(e.reads.map(({source:e,value:t})=>[e,t])),printed:e.printed,problem:e.problem&&flat(e.problem),exchange:e.exchange}}const Ae={"2xx":"TWO_XX","3xx":"THREE_XX","4xx":"FOUR_XX","5xx":"FIVE_XX",error:"ERROR",timeout:"TIMEOUT"}
function figuresEntry({count:e,errorCount:t,bytes:n,p50:s,p90:r,p95:i,p99:o,max:a,rps:c}){const l=Object.entries({count:e,errorCount:t,bytes:n,p50Us:s,p90Us:r,p95Us:i,p99Us:o,maxUs:a})
return{...Object.fromEntries(l.filter(([,e])=>e>0).map(([e,t])=>[e,String(t)])),rps:c||undefined}}function loadEntry(e,t){return{scenario:e.scenario,flow:e.flow,vus:e.vus,duration:e.duration,max_iterations:e.maxIterations,iterations:e.iterations,errors:e.failedIterations,elapsed:e.elapsed,worker_version:t,metrics_scope:"The flow's own request and graphql steps are measured; other steps and sub-flows are not.",report:{total:figuresEntry(e.total),perStep:e.classes.map(e=>({step:e.step,statusClass:`LOAD_STATUS_CLASS_${Ae[e.statusClass]}`,...figuresEntry(e)}))},thresholds:e.thresholds.map(flat),failures:e.failures.map(({step:e,count:t,problem:n})=>({step:e,count:t,problem:flat(n)}))}}const Te={"&":"&amp;","<":"&lt;",">":"&gt;",'"':"&quot;","\r":"&#13;"}
const Ne=/[&<>"\r\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff\ud800-\udfff]/gu
function escaped(e){return e.replace(Ne,e=>Te[e]??`\\u${e.charCodeAt(0).toString(16).padStart(4,"0")}`)}function junit_element(e,t,n=""){let s=""
for(const e in t){const n=t[e]
if(n!==undefined)s+=` ${e}="${typeof n==="number"?n:escaped(n).replaceAll("\n","&#10;")}"`}return`<${e}${s}>${n}</${e}>`}const seconds=e=>(e/1e3).toFixed(3)
function renderJunit(e){const t=e.flows.map(e=>suite(e.name,e.durationMs,casesOf(e),e.place))
if(e.load)t.push(suite(e.load.scenario??e.load.flow,e.durationMs,loadCases(e.load),e.load.place))
if(e.problems.length>0)t.push(suite("hushflow",0,e.problems.map(e=>problemCase("run",e))))
return`<?xml version="1.0" encoding="UTF-8"?>\n<testsuites>\n${t.join("")}</testsuites>\n`}function suite(e,t,n,s){const r={name:e,tests:n.length,failures:n.filter(({failure:e})=>e).length,skipped:n.filter(({skipped:e})=>e!==undefined).length,time:seconds(t),file:s?.file}
return`  ${junit_element("testsuite",r,`\n${n.map(t=>`    ${testCase(t,e)}\n`).join("")}  `)}\n`}function testCase({name:e,ms:t,place:n,attempts:s,failure:r,skipped:i,out:o},a){let c=""
if(r)c+=junit_element("failure",{message:r.state,type:r.state},escaped((0,xe.Jj)(r.text,16e3)))
if(i!==undefined)c+=junit_element("skipped",{message:i})
if(o)c+=junit_element("system-out",{},escaped((0,xe.Jj)(o,16e3)))
return junit_element("testcase",{name:e,classname:a,time:seconds(t),file:n?.file,line:n?.line,attempts:s},c)}function describe({message:e,place:t,hint:n},s=[]){return[e,...s,t&&`at ${(0,xe._M)(t)}`,n&&`Fix: ${n}`].filter(Boolean).join("\n")}function problemCase(e,t){return{name:e,ms:0,place:t.place,failure:{state:"Failure",text:describe(t)}}}function casesOf({name:e,place:t,status:n,skipReason:s,steps:r,problems:i}){if(n==="skipped")return[{name:e,ms:0,place:t,skipped:s??""}]
return[...r.map(stepCase),...i.map(t=>problemCase(e,t))]}function stepCase(e){const{state:t,problem:n,exchange:s,callers:r=[]}=e
const i=(t==="Failure"||t==="Canceled")&&!e.tolerated
const details=()=>[...e.assertions.filter(({passed:e})=>!e).flatMap((e,t)=>[...t>0?[`assertion failed: ${e.expression}`]:[],...(0,xe.MX)(e)]),...s?[`${s.method} ${s.url}${s.status?` answered ${s.status}`:""}`]:[]]
return{name:[...r,e.name].join(" > "),ms:e.durationMs,place:e.place,attempts:e.attempts,failure:i?{state:t,text:n?describe(n,details()):t}:undefined,skipped:e.skipReason,out:e.warnings.map(e=>`warning: ${describe(e)}`).join("\n")}}function loadCases({steps:e,total:t,thresholds:n,failures:s}){const measured=(e,{count:t,errorCount:n,p50:r,p95:i,p99:o,max:a,rps:c})=>{const l=Object.entries({p50:r,p95:i,p99:o,max:a}).map(([e,t])=>`${e} ${(t/1e3).toFixed(1)} ms`)
const u=s.find(({step:t})=>t===e)
const d=[`${t} requests`,`${n} errors`,`${c.toFixed(1)} a second`,...l].join(", ")
return{name:e,ms:r/1e3,out:u?`${d}\nfirst failure: ${describe(u.problem)}`:d}}
return[...e.map(e=>measured(e.step,e)),measured("TOTAL",t),...n.map(e=>{const t=[`threshold breached: ${e.expression}`,...(0,xe.MX)(e)].join("\n")
return{name:e.expression,ms:0,place:e.place,failure:e.passed?undefined:{state:"Failure",text:t}}})]}var Me=n(82243)
const Ee={json:renderJson,junit:renderJunit,html:renderHtml}
function writeReports(e,t){const n={}
const s=[]
for(const i of["json","junit","html"]){const o=t[i]
try{if(o)writeAtomically(o,Ee[i](e))
n[i]=o}catch(e){s.push(new r.vC("usage",`cannot write ${o}: ${(0,Me.Q)(e)}`,{hint:"Choose a report-dir that can be written to."}))}}return{written:n,faults:s}}function removeReports(e){for(const t of Object.values(e)){try{if((0,ge.lstatSync)(t).isFile())(0,ge.unlinkSync)(t)}catch{}}}function write(e,t){const n=(0,ge.openSync)(e,"w")
try{for(const e of typeof t==="string"?[t]:t)(0,ge.writeFileSync)(n,e)}finally{(0,ge.closeSync)(n)}}function writeAtomically(e,t){(0,ge.mkdirSync)((0,we.dirname)(e),{recursive:true})
if((0,ge.lstatSync)(e,{throwIfNoEntry:false})?.isFile()===false)return write(e,t)
const n=`${e}.${process.pid}.partial`
try{write(n,t);(0,ge.renameSync)(n,e)}catch(e){(0,ge.rmSync)(n,{force:true})
throw e}}var Ie=n(72416)
function emptyRun(){return{verdict:"failed",version:c.x,durationMs:0,problems:[],warnings:[],flows:[]}}async function runFlows(e,t,n){const i=performance.now()
const c=emptyRun()
const l=new s.F
l.errors.push(...n)
const u=(0,Ie.s)(e,l.errors)
const d=new Me.a(u.root,u.workingDirectory)
if(u.shard)c.shard=`${u.shard.index}/${u.shard.count}`
if(!u.checkOnly)removeReports(u.reports)
const f=await loadProject(u,d,l).catch(e=>void l.errors.push((0,r.Ps)(e)))
registerWrittenSecrets(f,l,t)
c.problems=inFileOrder(l.errors)
c.warnings=inFileOrder(l.warnings)
t.outlet.warnings(c.warnings)
const h=f!==undefined&&c.problems.length===0
if(h&&u.checkOnly)c.checked=checkedOf(f)
else if(h)await execution_execute(f,u,d,t,l.warnings,c)
c.problems=(0,a.dM)([...c.problems,...t.guard.faults.map(o.Zw)])
c.verdict=h?verdictOf(c,u):"unusable"
c.durationMs=performance.now()-i
return conclude(c,c.verdict!=="unusable"&&!u.checkOnly?u.reports:{},t)}function conclude(e,t,{outlet:n}){const s=n.finish(e)
const{written:r,faults:i}=writeReports(s,t)
if(i[0]){s.problems.push(n.problem(i[0]))
s.verdict="unusable"}return{run:s,reports:r}}function registerWrittenSecrets(e,t,{redactor:n}){for(const{value:e,label:s}of t.secrets)n.add(e,s)
for(const{reference:t}of[...e?.flows??[]].flatMap(({references:e})=>e)){const e=t.path.source
if(t.provider==="env"&&(0,i.B)(e))n.add(process.env[e]??"",`#env:${e}`)}}function inFileOrder(e){const key=({place:e})=>e?`${e.file}\0${String(e.line).padStart(9)}`:""
return(0,a.dM)(e.map(o.Zw)).sort((e,t)=>Number(key(e)>key(t))-Number(key(e)<key(t)))}function checkedOf({files:e,flows:t}){const n=new Map
for(const e of t){for(const{reference:t,code:s}of e.references){const{provider:r,path:i}=t
const a=(0,o.$t)(s.spanOf(t)??e.written.name)
const c=`#${r}${i.source&&":"}${i.source}`
n.set(`${a.file}:${a.line}:${c}`,{source:c,place:a})}}return{files:e.length,flows:e.reduce((e,t)=>e+t.flows.size,0),references:[...n.values()]}}function verdictOf(e,{strict:t}){const{flows:n,load:s}=e
const r=[...e.problems,...n.flatMap(e=>[...e.problems,...(0,a.th)(e).flatMap(({problem:e})=>e??[])])]
if(e.problems.some(({kind:e})=>e==="usage"))return"unusable"
if(r.some(({kind:e})=>e==="secret"))return"secret"
const i=e.problems.length>0||n.some(({status:e})=>e!=="success")||s?.thresholds.some(({passed:e})=>!e)
const[o]=t?e.warnings:[]
if(o&&!i)e.problems.push({...o,kind:"flow",message:`strict allows no warnings: ${o.message}`})
return i||o?"failed":"passed"}}),
95363:(function(e,t,n){n.d(t,{Fo:()=>runPlan,MI:()=>planFrom,wI:()=>Frame})
const s=new Set
class Frame{signal
parent
iteration
contains
outcomes=new Map
waiting
failure
constructor(e,t,n=t?.iteration,s=false){this.signal=e
this.parent=t
this.iteration=n
this.contains=s}get tolerant(){return this.contains||(this.parent?.tolerant??false)}fail(e,t,n){this.failure??={step:e,fault:t}
if(!this.contains)this.parent?.fail(e,t,n)
this.signal.abort(n)}outcomeOf(e){return this.outcomes.get(e)??this.parent?.outcomeOf(e)}ended(e){return new Promise(t=>this.outcomeOf(e)?t():this.onEnd(e,t))}record(e,t){this.outcomes.set(e,t)
for(const t of this.waiting?.get(e)??[])t()}onEnd(e,t){this.waiting??=new Map
this.waiting.set(e,[...this.waiting.get(e)??[],t])
this.parent?.onEnd(e,t)}}function decide({step:e,inputs:t,parked:n},r){let i=s
const o=[]
for(const{from:e,handle:n}of t){const t=r.outcomeOf(e)
if(n==="order"||!t)continue
const s=n!=="plain"
i=union(i,t.follows)
if(t.state!=="Success"){o.push({why:`"${e.name}" ${t.state==="Skipped"?"was skipped":"did not pass"}`,cutBy:t.cutBy,direct:s})}else if(n===t.branch)i=union(i,new Set([e]))
else if(s)o.push({why:`"${e.name}" took its ${t.branch} branch`,cutBy:new Set([e]),direct:s})}const uncovered=({cutBy:e})=>[...e].filter(e=>!i.has(e))
const a=o.filter(e=>e.cutBy.size===0||uncovered(e).length>0)
const c=a.filter(e=>e.cutBy.size>0)
const l=c.length>0&&c.length===a.length?new Set(c.flatMap(uncovered)):s
if(o.length>a.length)i=new Set([...i].filter(e=>!o.some(t=>t.cutBy.has(e))))
if(n)return{follows:i,cutBy:l,skip:"nothing leads to it from the flow's entry step"}
if(!e.config.always)return{follows:i,cutBy:l,skip:l.size===0&&r.signal.reason?.message||a[0]?.why}
const u=c.length>0&&c.length===t.filter(({handle:e})=>e!=="order").length
return{follows:i,cutBy:l,skip:(u?c[0]:a.find(({direct:e})=>e))?.why}}function union(e,t){if(e.size===0||e===t)return t
return t.size===0?e:new Set([...e,...t])}function runPlan({nodes:e},t,n){return new Promise((r,i)=>{const o=new Map
const a=e.filter(({waitsFor:e})=>e===0)
let c=0
let l=e.length
const end=(e,n)=>{t.record(e.step,n)
l--
for(const t of e.dependents){const e=(o.get(t)??0)+1
o.set(t,e)
if(e===t.waitsFor)a.push(t)}}
const advance=()=>{for(let e=a[c];e;e=a[++c])start(e)
if(l===0)r()}
const start=e=>{const{skip:r,follows:o,cutBy:a}=decide(e,t)
if(r!==undefined){n.skip(e,t,r)
return end(e,{state:"Skipped",follows:o,cutBy:a})}const ended=({state:t,branch:n})=>{end(e,{state:t,branch:n,follows:o,cutBy:s})
advance()}
n.execute(e,t).then(ended).catch(i)}
advance()})}function planFrom(e,t){const n=new Set(e.nodes.filter(({step:e})=>e===t))
for(const{dependents:e}of n)for(const t of e)n.add(t)
const s=new Map([...n].map(e=>[e,{...e,dependents:[],waitsFor:0}]))
for(const[e,t]of s){for(const n of e.dependents.flatMap(e=>s.get(e)??[])){t.dependents.push(n)
n.waitsFor++}}return{nodes:[...s.values()],needs:e.needs}}}),
95374:(function(e,t,n){n.d(t,{I:()=>Judgement})
var s=n(35839)
var r=n(85138)
class Judgement{results=[]
fault
assert(e,t){for(const n of e){const e=n.parsed.source.trim()
const i=n.spanOf({start:0,end:n.parsed.source.length})
try{const{holds:s,operands:o,comparison:a}=t.check(n)
if(s)this.results.push({expression:e,passed:true,place:i&&(0,r.$t)(i)})
else this.failed({expression:e,operands:[...o],comparison:a},i,`assertion failed: ${e}`)}catch(t){const{message:n,hint:r,span:o}=(0,s.Ps)(t)
this.failed({expression:e,error:n,hint:r},o??i,`assertion failed: ${e}: ${n}`)}}return this}conform(e,t,n){const s=`the response must meet ${e}`
if(t.length===0)this.results.push({expression:s,passed:true,place:(0,r.$t)(n)})
else this.failed({expression:s,error:t.join("\n")},n,`the response breaks ${e}: ${t[0]}`)}failed(e,t,n){this.results.push({...e,passed:false,place:t&&(0,r.$t)(t),excerpt:t&&(0,r.zU)(t)})
this.fault??=new s.vC("assertion",n,{span:t,hint:e.hint})}}}),
97490:(function(e,t,n){n.d(t,{s:()=>FlowRun,c:()=>identityOf})
var s=n(63263)
var r=n(42401)
var i=n(35839)
var o=n(28799)
var a=n(85138)
var c=n(89207)
var l=n(62775)
var u=n(94559)
var d=n(32209)
var f=n(95363)
var h=n(35762)
var p=n(93978)
function hideKnownSensitive({name:e,config:t},n){if(!("sensitive"in t))return
const{flow:s,values:r,runtime:i}=n
for(const o of t.sensitive){const{names:t}=o.parsed.uses
const a=(0,p.Og)(t.flatMap(e=>(0,p.n0)(e,s)),s)
const c=[...a].some(e=>!n.resolved.has(e)&&e.code.parsed.uses.names.some(({name:e})=>s.stepsByName.has(e)))
if(c||!t.every(({name:t})=>t!==e&&(r.has(t)||s.variables.has(t))))continue
try{i.secrets.add(new h.HG(n).evaluate(o),`sensitive: ${o.parsed.source}`)}catch{}}}const m=10
const g=new Set(["manual_start","sub_flow_trigger","run_sub_flow","round"])
const w=new WeakMap
function identityOf(e){let t=w.get(e)
if(!t)w.set(e,t={id:(0,o.H)(),place:(0,a.$t)(e.config.name)})
return t}class FlowRun{flow
runtime
options
from
namespace
signal
faults=[]
session
tolerant
defaultTimeoutMs
returned
root
began
callers
closers=[]
state
anyStepRan=false
constructor(e,t,n,s){this.flow=e
this.runtime=t
this.options=n
this.from=s
this.namespace=new d.g(e,t)
this.signal=new l.m(s?.signal??t.stop)
this.root=new f.wI(this.signal,undefined,s?.frame.iteration)
this.session=n.session??new Map
this.tolerant=s?s.frame.tolerant||s.caller.tolerant:false
this.defaultTimeoutMs=s?.caller.defaultTimeoutMs??t.stepTimeoutMs
this.began=s?.caller.began??performance.now()
this.callers=s&&[...s.caller.callers??[],s.step]}async run(){const{flow:e,signal:t}=this
const{timeout:n,name:s}=e.written
if(n)t.abortAfter(n,()=>this.overran(n))
try{await this.prepare()
if(t.reason)for(const n of e.plan.nodes)this.skip(n,this.root,t.reason.message)
else await(0,f.Fo)(e.plan,this.root,this)}finally{for(const e of this.closers)await e()
t.release()}if(t.reason&&!this.root.failure&&this.faults.length===0)this.faults.push(t.reason.at(s))
if(!t.aborted&&!this.anyStepRan&&!this.from){this.fail(new i.vC("flow","no step ran, so nothing was checked",{span:s,hint:"Add steps, or connect them to the entry step with depends_on."}))}return!t.aborted}async fetchSecrets(){const{flow:e,namespace:t,runtime:n}=this
if(e.references.length===0&&(0,r.Yl)(e).size===1)return[]
const s=this.from?[]:[...(0,r.Yl)(e)].slice(1).map(e=>new d.g(e,n))
const i=[t,...s].filter(e=>e.flow.references.length>0)
for(const e of i)e.fixPaths()
return(await Promise.all(i.map(e=>e.fetch(e.flow.references,this.signal)))).flat()}async prepare(){const{flow:e,namespace:t}=this
const n=await this.fetchSecrets()
if(this.signal.aborted)return
this.faults.push(...n)
if(n.length>0)return this.signal.abort(new i.vC("canceled","a secret could not be fetched"))
for(const[e,t]of Object.entries(this.options.inputs??{}))this.setInput(e,t)
for(const n of e.steps)hideKnownSensitive(n,t)
const r=e.variables.get("timeout")
try{if(r)this.defaultTimeoutMs=(0,s.Wj)((0,c.fE)(new h.HG(t).variable(r).value))||this.defaultTimeoutMs}catch(e){this.fail((0,i.Ps)(e))}}setInput(e,t){if(this.flow.variables.get(e)?.secret)this.runtime.secrets.add(t,`the variable ${e}`)
this.namespace.values.set(e,t)}get isCalled(){return this.from!==undefined}hasInput(e){return Object.hasOwn(this.options.inputs??{},e)}fail(e){this.faults.push(e)
this.signal.abort(new i.vC("canceled",e.message))}execute(e,t){return(0,u.Ik)(this,e,t)}skip(e,t,n,s=[]){hideKnownSensitive(e.step,this.namespace)
this.namespace.unfinished.add(e.step.name)
if(t.iteration&&t.signal.aborted)this.namespace.values.delete(e.step.name)
this.emit({...this.newResult(e.step,t),state:"Skipped",skipReason:n,warnings:s})
for(const n of e.body?.nodes??[])this.skip(n,t,`"${e.step.name}" was skipped`)}async call(e,t,n,s,r){const o=this.stack()
if(o.includes(e))throw new i.vC("limit",`the flow "${e.name}" is called from within itself`,{hint:"To repeat steps, use a for step."})
if(o.length>m)throw new i.vC("limit",`sub-flows are nested more than ${m} deep`)
const a=new FlowRun(e,this.runtime,{inputs:t,onStep:e=>this.emit(e)},{caller:this,step:n,frame:s,signal:r})
if(await a.run())return a.returned??{}
const{failure:c}=a.root
if(c)throw new i.vC("flow",`"${c.step}" failed in the sub-flow "${e.name}": ${c.fault.message}`)
throw r.reason??a.faults[0]}atEnd(e){this.closers.push(e)}shared(e,t=false){const n=t?this.session:this.state??=new Map
if(!n.has(e))n.set(e,e())
return n.get(e)}elapsedMs(){return performance.now()-this.began}newResult(e,{iteration:t}){const{id:n,place:s}=identityOf(e)
return{nodeId:n,executionId:(0,o.H)(),name:e.name,kind:e.kind,state:"Success",place:s,startMs:this.elapsedMs(),durationMs:0,iteration:t,callers:this.callers,assertions:[],warnings:[],reads:[]}}emit(e){if(e.state!=="Skipped"&&!g.has(e.kind))this.anyStepRan=true
this.options.onStep(e)}stack(){return[...this.from?.caller.stack()??[],this.flow]}overran(e){const t=new i.vC("timeout",`the flow timed out after ${(0,u.zf)(e)}`,{span:this.flow.written.name,hint:'If it needs longer, raise "timeout" on the flow.'})
this.faults.push(t)
return new i.vC("canceled",t.message)}}}),
97789:(function(e,t,n){n.d(t,{XV:()=>c,g6:()=>a,x4:()=>unescape})
const s="%[cd][\\da-f]%[89ab][\\da-f]|%e[\\da-f](?:%[89ab][\\da-f]){2}|%f[0-4](?:%[89ab][\\da-f]){3}|%[\\da-f]{2}"
function decodePercent(e){if(e==="+")return" "
if(e.length===3)return String.fromCharCode(parseInt(e.slice(1),16))
return Buffer.from(e.replaceAll("%",""),"hex").toString()}const r={n:"\n",r:"\r",t:"\t",b:"\b",f:"\f",v:"\v"}
function decodeBackslash(e){if(e.length===2)return r[e.charAt(1)]??e.charAt(1)
return codePoint(parseInt(e.slice(2).replace("{",""),16))??e}const i=("nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3 acute "+"micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig "+"Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash "+"Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute "+"ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc "+"uuml yacute thorn yuml").split(" ")
const o=new Map([...Object.entries({amp:"&",lt:"<",gt:">",quot:'"',apos:"'",sol:"/",plus:"+",equals:"=",euro:"\u20ac"}),...i.map((e,t)=>[e,String.fromCharCode(160+t)])])
function decodeEntity(e){const t=e.slice(1,-1)
if(!t.startsWith("#"))return o.get(t)??e
return codePoint(Number(t.replace("#","0")))??e}function codePoint(e){return e<=1114111?String.fromCodePoint(e):undefined}const a=[{sign:"\\",pattern:/\\(?:u[\da-fA-F]{4}|u\{[\da-fA-F]{1,6}\}|U[\da-fA-F]{8}|x[\da-fA-F]{2}|[^])/g,decode:decodeBackslash},{sign:"%",pattern:new RegExp(s,"gi"),decode:decodePercent},{sign:"+",pattern:new RegExp(`${s}|\\+`,"gi"),decode:decodePercent},{sign:"&",pattern:/&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z][a-z\d]{1,6});/gi,decode:decodeEntity},{sign:"\n",pattern:/\r?\n(?<=[\w+/-]{60}\r?\n)/g,decode:()=>""}]
const c=/[\\%+&\n]/
function unescape(e,t){if(!e.includes(t.sign))return undefined
const n=e.replace(t.pattern,t.decode)
if(n===e)return undefined
let s
return{text:n,origin:(n,r)=>(s??=tracer(e,t))(n,r)}}function tracer(e,{pattern:t,decode:n}){const s=[]
const r=[]
let i=0
let o=false
for(const{0:a,index:c}of e.matchAll(t)){const{length:e}=n(a)
o=e===0
i+=a.length-e
s.push(c+a.length-i)
r.push(i)}const trace=e=>{let t=0
let n=s.length
while(t<n){const r=t+n>>1
if((s[r]??0)<=e)t=r+1
else n=r}return e+(r[t-1]??0)}
return(e,t)=>({start:trace(e),end:o?trace(t-1)+1:trace(t)})}}),
99845:(function(e,t,n){n.d(t,{v:()=>te})
var s=n(42601)
var r=n(82823)
var i=n(4181)
var o=n(89207)
var a=n(63263)
const c=(0,s.g1)("a name and value",{name:(0,s.lq)((0,a.ZN)(a.vs),"The name. May hold {{ }}."),value:(0,s.lq)(a.vs,"The value. May hold {{ }}."),enabled:(0,s.NW)(true,a.Jt,"False leaves it out."),description:(0,s.lq)(a.D8,"A note for readers.")})
const l=(0,s.gP)("a map of names to values, or a list of {name, value}",{map:(0,s.H$)((0,s.zz)(a.vs),e=>e.map(({name:e,value:t})=>({name:(0,a.wE)(e,i.QC),value:t}))),list:(0,s.H$)((0,s.p_)(unlessDisabled(c)),e=>e.flatMap(e=>e?.name?[{name:e.name,value:e.value}]:[]))})
function unlessDisabled(e){return{read(t,n){const s=t.kind==="map"?(0,r.f_)(t,"enabled"):undefined
return s&&!(0,r.kZ)(s)&&!a.Jt.read(s,n)?undefined:e.read(t,n)},schema:e.schema}}const u={read(e,t){if(e.kind==="list")return{kind:"list",items:(0,s.p_)(u).read(e,t)}
if(e.kind==="map"){const n=(0,s.zz)(u).read(e,t)
return{kind:"map",entries:n.map(({name:e,value:t})=>({key:(0,a.wE)(e,i.QC),value:t}))}}const n=e.kind==="scalar"?(0,r.Um)(e):""
return typeof n==="string"?{kind:"template",code:a.vs.read(e,t)}:{kind:"literal",json:(0,o.aB)(n)}},schema:()=>({})}
const d=new Map([["json",["json","raw"]],["raw",["raw","json"]],["form-data",["form_data","urlencoded"]],["urlencoded",["urlencoded","form_data"]]])
const f={type:(0,s.mw)({...a.D8,schema:()=>({enum:[...d.keys(),"form_data"]})},"The kind of body."),json:(0,s.lq)(u,"Data to send as JSON."),raw:(0,s.lq)(a.vs,"Text to send as it is."),form_data:(0,s.lq)(l,"Multipart fields. A value of #file:PATH uploads that file."),urlencoded:(0,s.lq)(l,"Form fields."),compression:(0,s.lq)(a.D8,"No effect. Set the Content-Encoding header.")}
const h={read(e,t){if(e.kind==="scalar")return{kind:"raw",code:a.vs.read(e,t),json:false}
return e.kind==="map"&&wrapped(e,t)||{kind:"json",data:u.read(e,t)}},schema:()=>({anyOf:[(0,s.g1)("a body",f).schema(),{}]})}
function wrapped(e,t){const n=(0,r.f_)(e,"type")
const s=n?.kind==="scalar"?n.text.toLowerCase().replace("_","-"):""
const i=d.get(s)
if(!i||e.entries.some(({key:e})=>!Object.hasOwn(f,e.text)))return undefined
const o=e.entries.filter(({value:e})=>!(0,r.kZ)(e)&&!(e.kind==="scalar"&&e.text===""))
const a=i.map(e=>o.find(({key:t})=>t.text===e)).find(e=>e!==undefined)
for(const{key:e}of o){if(e.text==="compression")t.warn(e,'"compression" has no effect',"To compress the body, set the Content-Encoding header.")
else if(e.text!=="type"&&e!==a?.key)t.warn(e,`"${e.text}" is ignored in a body of type ${s}`,`Put the content under ${i[0]}, or change the type.`)}return a?contentOf(s,a.value,t):{kind:"none"}}function contentOf(e,t,n){if(e==="form-data"||e==="urlencoded")return{kind:e,pairs:(0,s.CD)(l,t,n)??[]}
if(t.kind==="scalar")return{kind:"raw",code:a.vs.read(t,n),json:e==="json"}
return{kind:"json",data:u.read(t,n)}}const p=(0,s.g1)("an assertion",{expression:(0,s.mw)({...a.D8,schema:a.dn.schema},"What must be true."),enabled:(0,s.lq)(a.Jt,"False leaves it out."),description:(0,s.lq)(a.D8,"A note for readers.")})
const m={read(e,t){const n=(0,a.hC)(e)
if(n)throw n
const s=e.kind==="map"?unlessDisabled(p).read(e,t)?.expression:e
return s&&(0,a.ZN)(a.dn).read(s,t)},schema:()=>({anyOf:[a.dn.schema(),p.schema()]})}
const g=(0,s.H$)((0,s.Pl)(m),e=>e.filter(e=>e!==undefined))
const w=(0,s.g1)("retry",{attempts:(0,s.NW)(3,(0,a.rD)(1),"How many tries in all. Default 3."),delay:(0,s.NW)(1e3,a.p0,"The pause before the second try. Default 1s."),backoff:(0,s.NW)(1,(0,s.H$)(a.ai,e=>Math.max(1,e)),"Each pause is this many times the one before. Default 1.")})
const v=(0,s.gP)("a number of attempts, or {attempts, delay, backoff}",{scalar:(0,s.H$)((0,a.rD)(1),e=>({attempts:e,delay:1e3,backoff:1})),map:w})
const b=(0,s.g1)("auth",{bearer:(0,s.lq)(a.vs,'A token to send as "Authorization: Bearer".'),basic:(0,s.lq)((0,s.g1)("basic auth",{username:(0,s.mw)(a.vs,"The user name."),password:(0,s.lq)(a.vs,"The password.")}),"HTTP Basic authentication."),oauth2:(0,s.lq)((0,s.g1)("oauth2",{token_url:(0,s.mw)(a.vs,"The authorisation server's token endpoint."),client_id:(0,s.mw)(a.vs,"The client's id."),client_secret:(0,s.mw)(a.vs,"The client's secret."),scope:(0,s.lq)(a.vs,"Scopes, separated by spaces."),audience:(0,s.lq)(a.vs,"The API that the token is for, where the server asks for one.")}),"OAuth2 client credentials. One token serves all steps, and is renewed when it expires."),aws_sigv4:(0,s.lq)((0,s.g1)("aws_sigv4",{service:(0,s.mw)(a.vs,"The signing name, such as execute-api or lambda."),region:(0,s.lq)(a.vs,"Default: the aws-region input, else AWS_REGION.")}),"Signs the request with the job's AWS role.")})
const k=(0,s.H$)(b,e=>{const t=e.node.entries.filter(({key:t})=>t.text!=="node"&&Object.hasOwn(e,t.text))
if(t.length===1&&(0,r.E8)(t[0]?.value??e.node)!==null)return e
throw(0,s.Gq)(e.node,"auth takes exactly one scheme","Give one of bearer, basic, oauth2 and aws_sigv4.")})
const $=(0,s.gP)("a JSON Schema, or the path of one",{scalar:a.UU,map:{...a.D8,schema:()=>({type:"object"})}})
const S=(0,s.H$)(a.Qq,e=>{if(/^[\w!#$%&'*+.^`|~-]+$/.test(e.text))return e.text.toUpperCase()
throw(0,s.Gq)(e,`"${e.text}" is not an HTTP method`,"Write one word, such as GET or POST. A method is not a template.")})
const O=(0,s.NW)([],(0,s.Pl)(a.dn),"Expressions whose values are kept out of all output.")
const C={url:(0,s.lq)((0,a.ZN)(a.vs),"Where to send it. May hold {{ }}."),headers:(0,s.NW)([],l,"A map, or a list of {name, value}."),assertions:(0,s.NW)([],g,"Expressions that must all be true, such as response.status == 200."),auth:(0,s.lq)(k,"How to sign in: one of bearer, basic, oauth2 and aws_sigv4."),schema:(0,s.lq)($,"A JSON Schema that the response body must meet: inline, or the path of a file."),retry:(0,s.lq)(v,"Repeat until the assertions hold."),sensitive:O,description:(0,s.lq)(a.D8,"A note for readers.")}
const A={method:(0,s.lq)((0,a.ZN)(S),"Default GET."),...C,query_params:(0,s.NW)([],l,"Added to the URL's query: a map, or a list of {name, value}."),body:(0,s.lq)(h,"Text, data to send as JSON, or {type, \u2026} with a type of json, raw, form-data or urlencoded."),follow_redirects:(0,s.lq)(a.Jt,"False makes a redirect itself the response. Default true.")}
const T=(0,a.ZN)((0,s.gP)("JSON text or a map",{scalar:(0,s.H$)(a.vs,e=>({kind:"raw",code:e,json:true})),map:(0,s.H$)({...u,schema:()=>({type:"object"})},e=>({kind:"json",data:e}))}))
const N={query:(0,s.lq)((0,a.ZN)(a.vs),"The query or mutation. May hold {{ }}."),variables:(0,s.lq)(T,"JSON text, or a map."),...C}
const M={name:(0,s.lq)((0,a.ZN)(a.UU),"The name that use_request finds it by.")}
const E=(0,s.g1)("a request template",{...M,...A})
const I=(0,s.g1)("a GraphQL template",{...M,...N})
var _=n(10989)
var j=n(14120)
const q=(0,a.ZN)(a.UU)
const L={name:(0,s.mw)(a.UU,"The name that other steps know it by."),depends_on:(0,s.NW)([],(0,s.Pl)(q),"The steps to wait for. Check.then, Check.else and Loop.loop name a branch."),timeout:(0,s.lq)(a.p0,"How long the step may take, such as 30s."),always:(0,s.NW)(false,a.Jt,"Clean-up: also runs when the flow has failed or was cancelled."),position_x:(0,s.lq)(a.D8,"Used by the DevTools editor."),position_y:(0,s.lq)(a.D8,"Used by the DevTools editor.")}
const F=(0,s.lq)(q,"The template to start from.")
const U=(0,s.mw)(a.UU,"The name of the ws_connection step.")
const D={loop:(0,s.lq)(q,"The first step of the body."),break_condition:(0,s.lq)((0,a.ZN)(a.dn),"Ends the loop when true. Checked after each iteration.")}
const P=(0,s.g1)("a parameter",{name:(0,s.mw)(a.UU,"The name of the input."),type:(0,s.NW)("any",(0,a.ZN)((0,a.yL)("string","number","boolean","json","any")),"How default_value is read."),default_value:(0,s.lq)((0,a.ZN)(a.Qq),"Used when the caller passes nothing."),required:(0,s.NW)(false,a.Jt,"The call fails without it.")})
const R=(0,s.g1)("an output",{name:(0,s.mw)(a.UU,"The name that the caller sees."),expression:(0,s.lq)(a.NO,"Its value.")})
const W={request:{use_request:F,...A},graphql:{use_request:F,...N},manual_start:{},if:{condition:(0,s.mw)(a.dn,"An expression that is true or false."),then:(0,s.lq)(q,"The step to run when it is true."),else:(0,s.lq)(q,"The step to run when it is false.")},for:{iter_count:(0,s.lq)((0,a.ZN)(a.U9),"How many iterations. Default 1."),...D},for_each:{items:(0,s.mw)((0,s.gP)("an expression or a list",{scalar:a.dn,list:{...u,schema:()=>({type:"array"})}}),"A list, or an expression that gives a list or a map."),...D},wait:{duration_ms:(0,s.lq)((0,a.ZN)(a.U9),"How long to wait, in milliseconds.")},js:{code:(0,s.mw)(a.Qq,"An ES module whose default export is called with the variables and step outputs."),sensitive:O},ws_connection:{url:(0,s.mw)(a.vs,"A ws:// or wss:// URL."),headers:(0,s.NW)([],l,"Sent with the handshake.")},ws_send:{ws_connection_node_name:U,message:(0,s.lq)(a.vs,"The text to send.")},ws_receive:{ws_connection_node_name:U,until:(0,s.lq)((0,a.ZN)(a.dn),"Pass over messages until this is true of one. Sees message and json."),assertions:(0,s.NW)([],g,"Expressions that must be true of the message.")},run_sub_flow:{flow:(0,s.mw)(a.UU,"The flow to call."),inputs:(0,s.NW)([],(0,s.zz)((0,a.ZN)(a.NO)),"Names, each with an expression or a template.")},sub_flow_trigger:{params:(0,s.NW)([],(0,s.p_)(P),"The inputs that this flow takes.")},sub_flow_return:{outputs:(0,s.NW)([],(0,s.p_)(R),"What the caller gets.")},ai:{prompt:(0,s.mw)(a.vs,"What to ask the model. May hold {{ }}."),provider:(0,s.mw)(a.UU,"The name of an ai_provider step."),memory:(0,s.lq)(q,"The name of an ai_memory step."),tools:(0,s.NW)([],(0,s.Pl)(q),"Steps that the model may run."),max_iterations:(0,s.NW)(5,(0,a.rD)(),"How often the model may be called. Default 5, at most 100.")},ai_provider:{credential:(0,s.mw)(a.UU,"The name of an entry of credentials."),model:(0,s.mw)(a.wh,"The provider's name for the model."),custom_model:(0,s.lq)((0,a.ZN)(a.wh),'The name to use when model is "custom".'),temperature:(0,s.lq)(a.ai,"Passed to the model."),max_tokens:(0,s.lq)((0,a.rD)(0),"The most tokens in one reply.")},ai_memory:{type:(0,s.lq)(a.wh,"Every type keeps a window of the latest messages."),window_size:(0,s.NW)(10,(0,a.rD)(),"How many messages to keep. Default 10.")}}
const B=new Map(Object.entries(W).map(([e,t])=>[e,(0,s.g1)(`${/^[aeiou]/.test(e)?"an":"a"} ${e} step`,{...L,...t})]))
const z=(0,s.g1)("a step",L)
const H={read(e,t){if(e.kind!=="map")throw(0,s.J4)(e,"a step",'Write its kind, such as "- request:", and indent its keys below that.')
const[n,i]=e.entries.filter(({key:e})=>B.has(e.text))
if(i)t.error(i.key,"a second step starts here, within the same list item",`Put "- " before "${i.key.text}:".`)
if(!n){const[{key:n,value:s}={key:undefined,value:e}]=e.entries
const r=(n&&(0,_.a)(n.text,B.keys()))??`The kinds are: ${[...B.keys()].join(", ")}.`
t.error(n??e,`"${n?.text??""}" is not a kind of step`,r)
return broken(s)}if((0,r.kZ)(n.value))throw(0,s.Gq)(n.key,`this ${n.key.text} step has no keys`,`Indent name and the rest further than "${n.key.text}:".`)
for(const{key:s}of e.entries)if(!B.has(s.text))warnOfMisplacedKey(s,n.key,t)
const o=t.errors.length
const a=(0,s.CD)(B.get(n.key.text)??z,n.value,t)
const c=a?{kind:n.key.text,config:a}:broken(n.value)
if(c&&t.errors.length>o&&hasSoundCommonKeys(n.value))c.faults=t.errors.splice(o)
return c},schema:()=>({type:"object",properties:Object.fromEntries([...B].map(([e,t])=>[e,t.schema()])),additionalProperties:false,minProperties:1,maxProperties:1})}
function warnOfMisplacedKey(e,t,n){n.warn(e,`"${e.text}" stands beside "${t.text}", not within it, and is ignored`,'Indent it to line up with "name".')}function hasSoundCommonKeys(e){const t=new j.F;(0,s.CD)(z,e,t)
return t.errors.length===0}function broken(e){const t=(0,s.CD)(z,e,new j.F)
return t&&{kind:"broken",config:t}}var Z=n(5223)
const J=2
const G=(0,s.gP)("the path of a CSV or JSON file, or a list of rows",{scalar:a.UU,list:{...a.D8,schema:()=>({type:"array",items:{type:"object"}})}})
const V=(0,s.g1)("a flow",{name:(0,s.mw)(a.UU,"Unique within the file."),steps:(0,s.NW)([],(0,s.p_)(H),"Their order means nothing: depends_on decides what runs when."),variables:(0,s.NW)([],Z.Ee,"A map, or a list of {name, value, secret}."),timeout:(0,s.lq)(a.p0,"How long the whole flow may take. A bare number is seconds."),tags:(0,s.NW)([],(0,s.Pl)(a.UU),"Labels to select flows by."),outputs:(0,s.NW)([],(0,s.zz)(a.NO),"Names, each with an expression, to hand to later workflow steps."),data:(0,s.lq)(G,"Run once per row, as row.column: a .csv or .json file, or a list."),description:(0,s.lq)(a.D8,"A note for readers."),metadata:(0,s.lq)(a.D8,"No effect.")})
const Q=(0,s.g1)("an environment",{name:(0,s.mw)(a.UU,"The name to select it by."),variables:(0,s.NW)([],Z.Ee,"A map of names to values."),description:(0,s.lq)(a.D8,"A note for readers.")})
const K=(0,s.g1)("a run entry",{flow:(0,s.mw)(a.UU,"The name of a flow."),depends_on:(0,s.NW)([],(0,s.Pl)((0,a.ZN)(a.UU)),"Flows that must pass first.")})
const X=(0,s.g1)("a credential",{name:(0,s.mw)(a.UU,"The name that an ai_provider step knows it by."),type:(0,s.mw)((0,a.yL)("openai","anthropic","gemini","google"),"The API that it is for: openai, anthropic or gemini."),token:(0,s.lq)((0,a.ZN)(a.vs),"The API key, as a reference such as {{#gcp:openai-key}}."),api_key:(0,s.lq)((0,a.ZN)(a.vs),"The same as token."),base_url:(0,s.lq)((0,a.ZN)(a.vs),"Another server that speaks this API.")})
const Y=(0,s.g1)("a load entry",{name:(0,s.mw)(a.UU,"The name to select it by."),flow:(0,s.mw)(a.UU,"The flow that each user repeats."),vus:(0,s.mw)((0,a.rD)(1),"How many users run at once."),executor:(0,s.lq)((0,a.ZN)((0,a.yL)("constant-vus")),"Only constant-vus."),duration:(0,s.lq)((0,a.ZN)(a.p0),"How long to go on, such as 1m30s."),iterations:(0,s.lq)((0,a.rD)(0),"How many runs of the flow, over all users."),thresholds:(0,s.NW)([],g,"Expressions over p50, p95, p99, max (ms), error_rate and rps that must be true.")})
const ee=(0,s.H$)(a.Qq,(e,t)=>{if((0,a.rD)().read(e,t)<=J)return J
throw(0,s.Gq)(e,`this file is in format version ${e.text}, but the newest known is ${J}`,"Use a newer hushflow.")})
const te=(0,s.g1)("a flow file",{flows:(0,s.mw)((0,s.p_)(V),"A list of flows, each with a name and steps."),run:(0,s.NW)([],(0,s.p_)(K),"Which flows to run, and in what order. Default: all but sub-flows."),environments:(0,s.NW)([],(0,s.p_)(Q),"Named sets of variables."),active_environment:(0,s.lq)((0,a.ZN)(a.UU),'Default: the one named "default", else the first.'),global_environment:(0,s.lq)((0,a.ZN)(a.UU),"An environment whose variables apply beneath the active one."),env:(0,s.NW)([],Z.HP,'Variables over those of the environments. "#env:NAME" reads a process variable.'),requests:(0,s.NW)([],(0,s.p_)(E),"Templates for request steps."),request_templates:(0,s.NW)([],(0,s.zz)(E),"Templates for request steps, by name."),graphql_requests:(0,s.NW)([],(0,s.p_)(I),"Templates for graphql steps."),credentials:(0,s.NW)([],(0,s.p_)(X),"API keys for ai steps."),load:(0,s.NW)([],(0,s.p_)(Y),"Load scenarios."),workspace_name:(0,s.lq)(a.Qq,"A label."),version:(0,s.lq)(ee,"The format version: 2.")})}),
99886:(function(e,t,n){n.d(t,{O:()=>Reply,v:()=>i})
var s=n(79245)
var r=n(59718)
const i=256*1024
class Reply{hop
maxBytes
delivered=false
status=0
headers=[]
headersAt=0
size=0
certificate
chunks=[]
constructor(e,t){this.hop=e
this.maxBytes=t}get bodiless(){return this.hop.method==="HEAD"||this.status===204||this.status===304}get declaredSize(){const e=(0,r.Z)(this.headers,"Content-Length")
return e===undefined?undefined:Number(e)}begin(e,t){this.status=e
this.headers=t
this.headersAt=performance.now()}add(e){this.size+=e.length
if(this.size>this.maxBytes)throw(0,s.g$)(this.hop.url,this.maxBytes)
this.chunks.push(e)}takeBody(){const{chunks:e}=this
this.chunks=[]
return e.length===1&&e[0]?e[0]:Buffer.concat(e,this.size)}}})}
