"use strict";Object.assign(exports,{"id":6631,"ids":[6631]});exports.modules={
17094:(function(t,e,n){n.d(e,{J:()=>readJsonFile})
var s=n(35839)
var o=n(89207)
const a=/"[^"\\\0-\x1f]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\0-\x1f]*)*"/y
const r=/(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)(?![\w.])/y
const i=/[ \t\n\r]*/y
function readJsonFile(t){const{text:e}=t
const n=[]
let l=0
const take=t=>{t.lastIndex=l
const n=t.test(e)
if(n)l=t.lastIndex
return n}
const skip=t=>take(i)&&e[l]===t&&++l>0
const mistake=n=>{const o=Math.max(0,Math.min(l,e.trimEnd().length-1))
return new s.vC("file",`${t.path} is not valid JSON: expected ${n}`,{span:t.span(o,o+1),hint:"JSON takes double quotes only, no comments, and no comma after the last item."})}
const key=n=>{take(i)
const o=l
if(!take(a))throw mistake("a key in double quotes")
const r=JSON.parse(e.slice(o,l))
if(n.has(r)){const e={span:t.span(o,l),hint:"Remove one of the two."}
throw new s.vC("file",`the key ${JSON.stringify(r)} is repeated in ${t.path}`,e)}n.add(r)
if(!skip(":"))throw mistake('":"')}
const value=e=>{const h=skip("{")?"}":skip("[")?"]":undefined
if(!h){if(take(a)||take(r))return
throw mistake("a value")}if(e>=o.KX){const e=t.span(l-1,l)
throw new s.vC("file",`${t.path} is nested more than ${o.KX} levels deep`,{span:e})}if(skip(h))return
const f=h==="}"?new Set:undefined
do{if(f)key(f)
else if(e===0&&take(i))n.push(l)
value(e+1)}while(skip(","))
if(!skip(h))throw mistake(`"," or "${h}"`)}
value(0)
if(take(i)&&l<e.length)throw mistake("the end of the file")
return{value:(0,o.qF)(e)??null,itemStarts:n}}}),
36631:(function(t,e,n){n.r(e)
n.d(e,{readRows:()=>readRows})
var s=n(76760)
var o=n.n(s)
var a=n(35839)
var r=n(17094)
var i=n(47228)
const l=[".csv",".tsv",".txt"]
async function readRows(t){const e=(0,s.extname)(t.path).toLowerCase()
if(e!==".json"&&!l.includes(e)){throw new a.vC("file",`${t.path} is not a kind of file that rows are read from`,{hint:'Name a .csv, .tsv, .txt or .json file, or list the rows under "data".'})}let o=[]
if(t.text.trim()!=="")o=e===".json"?jsonRows(t):(await Promise.all([n.e(5175),n.e(9458)]).then(n.bind(n,99458))).csvRows(t)
if(o.length>0)return o
throw new a.vC("file",`${t.path} has no rows`,{span:t.span(0,t.lineText(1).length),hint:e===".json"?"List at least one object.":"The first line names the columns. Add at least one line below it."})}function jsonRows(t){const{value:e,itemStarts:n}=(0,r.J)(t)
const refusal=(e,n)=>new a.vC("file",e,{span:t.span(n,n+1),hint:'Write the rows as [{ "user": "ada" }, { "user": "bob" }].'})
if(!Array.isArray(e))throw refusal(`${t.path} is not a list of rows`,t.text.search(/\S/))
return e.map((e,s)=>{if((0,i.jh)(e))return e
throw refusal(`row ${s+1} of ${t.path} is not an object`,n[s]??0)})}})}
