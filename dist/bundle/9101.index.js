"use strict";Object.assign(exports,{"id":9101,"ids":[9101]});exports.modules={
29101:(function(e,t,n){n.d(t,{toFormData:()=>toFormData})
var r=n(90995)
var a=n(83018)
let s=0
const i={START_BOUNDARY:s++,HEADER_FIELD_START:s++,HEADER_FIELD:s++,HEADER_VALUE_START:s++,HEADER_VALUE:s++,HEADER_VALUE_ALMOST_DONE:s++,HEADERS_ALMOST_DONE:s++,PART_DATA_START:s++,PART_DATA:s++,END:s++}
let o=1
const A={PART_BOUNDARY:o,LAST_BOUNDARY:o*=2}
const d=10
const E=13
const l=32
const c=45
const D=58
const f=97
const h=122
const lower=e=>e|32
const noop=()=>{}
class MultipartParser{constructor(e){this.index=0
this.flags=0
this.onHeaderEnd=noop
this.onHeaderField=noop
this.onHeadersEnd=noop
this.onHeaderValue=noop
this.onPartBegin=noop
this.onPartData=noop
this.onPartEnd=noop
this.boundaryChars={}
e="\r\n--"+e
const t=new Uint8Array(e.length)
for(let n=0;n<e.length;n++){t[n]=e.charCodeAt(n)
this.boundaryChars[t[n]]=true}this.boundary=t
this.lookbehind=new Uint8Array(this.boundary.length+8)
this.state=i.START_BOUNDARY}write(e){let t=0
const n=e.length
let r=this.index
let{lookbehind:a,boundary:s,boundaryChars:o,index:_,state:T,flags:R}=this
const u=this.boundary.length
const H=u-1
const b=e.length
let L
let P
const mark=e=>{this[e+"Mark"]=t}
const clear=e=>{delete this[e+"Mark"]}
const callback=(e,t,n,r)=>{if(t===undefined||t!==n){this[e](r&&r.subarray(t,n))}}
const dataCallback=(n,r)=>{const a=n+"Mark"
if(!(a in this)){return}if(r){callback(n,this[a],t,e)
delete this[a]}else{callback(n,this[a],e.length,e)
this[a]=0}}
for(t=0;t<n;t++){L=e[t]
switch(T){case i.START_BOUNDARY:if(_===s.length-2){if(L===c){R|=A.LAST_BOUNDARY}else if(L!==E){return}_++
break}else if(_-1===s.length-2){if(R&A.LAST_BOUNDARY&&L===c){T=i.END
R=0}else if(!(R&A.LAST_BOUNDARY)&&L===d){_=0
callback("onPartBegin")
T=i.HEADER_FIELD_START}else{return}break}if(L!==s[_+2]){_=-2}if(L===s[_+2]){_++}break
case i.HEADER_FIELD_START:T=i.HEADER_FIELD
mark("onHeaderField")
_=0
case i.HEADER_FIELD:if(L===E){clear("onHeaderField")
T=i.HEADERS_ALMOST_DONE
break}_++
if(L===c){break}if(L===D){if(_===1){return}dataCallback("onHeaderField",true)
T=i.HEADER_VALUE_START
break}P=lower(L)
if(P<f||P>h){return}break
case i.HEADER_VALUE_START:if(L===l){break}mark("onHeaderValue")
T=i.HEADER_VALUE
case i.HEADER_VALUE:if(L===E){dataCallback("onHeaderValue",true)
callback("onHeaderEnd")
T=i.HEADER_VALUE_ALMOST_DONE}break
case i.HEADER_VALUE_ALMOST_DONE:if(L!==d){return}T=i.HEADER_FIELD_START
break
case i.HEADERS_ALMOST_DONE:if(L!==d){return}callback("onHeadersEnd")
T=i.PART_DATA_START
break
case i.PART_DATA_START:T=i.PART_DATA
mark("onPartData")
case i.PART_DATA:r=_
if(_===0){t+=H
while(t<b&&!(e[t]in o)){t+=u}t-=H
L=e[t]}if(_<s.length){if(s[_]===L){if(_===0){dataCallback("onPartData",true)}_++}else{_=0}}else if(_===s.length){_++
if(L===E){R|=A.PART_BOUNDARY}else if(L===c){R|=A.LAST_BOUNDARY}else{_=0}}else if(_-1===s.length){if(R&A.PART_BOUNDARY){_=0
if(L===d){R&=~A.PART_BOUNDARY
callback("onPartEnd")
callback("onPartBegin")
T=i.HEADER_FIELD_START
break}}else if(R&A.LAST_BOUNDARY){if(L===c){callback("onPartEnd")
T=i.END
R=0}else{_=0}}else{_=0}}if(_>0){a[_-1]=L}else if(r>0){const e=new Uint8Array(a.buffer,a.byteOffset,a.byteLength)
callback("onPartData",0,r,e)
r=0
mark("onPartData")
t--}break
case i.END:break
default:throw new Error(`Unexpected state entered: ${T}`)}}dataCallback("onHeaderField")
dataCallback("onHeaderValue")
dataCallback("onPartData")
this.index=_
this.state=T
this.flags=R}end(){if(this.state===i.HEADER_FIELD_START&&this.index===0||this.state===i.PART_DATA&&this.index===this.boundary.length){this.onPartEnd()}else if(this.state!==i.END){throw new Error("MultipartParser.end(): stream ended unexpectedly")}}}function _fileName(e){const t=e.match(/\bfilename=("(.*?)"|([^()<>@,;:\\"/[\]?={}\s\t]+))($|;\s)/i)
if(!t){return}const n=t[2]||t[3]||""
let r=n.slice(n.lastIndexOf("\\")+1)
r=r.replace(/%22/g,'"')
r=r.replace(/&#(\d{4});/g,(e,t)=>String.fromCharCode(t))
return r}async function toFormData(e,t){if(!/multipart/i.test(t)){throw new TypeError("Failed to fetch")}const n=t.match(/boundary=(?:"([^"]+)"|([^;]+))/i)
if(!n){throw new TypeError("no or bad content-type header, no multipart boundary")}const s=new MultipartParser(n[1]||n[2])
let i
let o
let A
let d
let E
let l
const c=[]
const D=new a.fS
const onPartData=e=>{A+=f.decode(e,{stream:true})}
const appendToFile=e=>{c.push(e)}
const appendFileToFormData=()=>{const e=new r.ZH(c,l,{type:E})
D.append(d,e)}
const appendEntryToFormData=()=>{D.append(d,A)}
const f=new TextDecoder("utf-8")
f.decode()
s.onPartBegin=function(){s.onPartData=onPartData
s.onPartEnd=appendEntryToFormData
i=""
o=""
A=""
d=""
E=""
l=null
c.length=0}
s.onHeaderField=function(e){i+=f.decode(e,{stream:true})}
s.onHeaderValue=function(e){o+=f.decode(e,{stream:true})}
s.onHeaderEnd=function(){o+=f.decode()
i=i.toLowerCase()
if(i==="content-disposition"){const e=o.match(/\bname=("([^"]*)"|([^()<>@,;:\\"/[\]?={}\s\t]+))/i)
if(e){d=e[2]||e[3]||""}l=_fileName(o)
if(l){s.onPartData=appendToFile
s.onPartEnd=appendFileToFormData}}else if(i==="content-type"){E=o}o=""
i=""}
for await(const t of e){s.write(t)}s.end()
return D}})}
