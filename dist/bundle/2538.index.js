"use strict";Object.assign(exports,{"id":2538,"ids":[2538]});exports.modules={
17141:(function(e,t,n){n.r(t)
n.d(t,{main:()=>main})
var s=n(96421)
var o=n(62997)
var r=n(95147)
var a=n(77197)
var l=n(20581)
var i=n(20746)
const c=["never","always","on-failure"]
const u=["files","file","flow","tags","environment","working-directory","scenario","check-only","check-id"]
function readInputs(e){const input=e=>s.getInput(e)
const t=new i.F(input,e)
return{given:{option:input,files:[...t.list("files"),...t.list("file")],variables:input("variables").split(/\r?\n/).map(e=>e.trim().replace(/^([^=]*)=\s+/,"$1=")).filter(e=>e!==""&&!e.startsWith("#")),root:process.env["GITHUB_WORKSPACE"]||process.cwd()},failOnError:t.flag("fail-on-error")??true,comment:t.parsed("comment","never, always or on-failure",e=>c.find(t=>t===e))??"never",issue:t.flag("issue")??false,token:input("github-token"),identity:JSON.stringify(u.map(input))}}var p=n(73024)
var f=n(35839)
var d=n(15231)
var h=n(916)
var m=n(9108)
var g=n(25594)
const $=10
const b=8
function annotationsOf(e){const t=e.problems.map(e=>annotation("error","hushflow",e))
const fromAssertions=(e,t,n)=>n.filter(({passed:e})=>!e).map(n=>{const s=[`${t}: ${n.expression}`,...(0,g.MX)(n)].join("\n")
return annotation("error",e,{...n,kind:"assertion",message:s})})
const n=[]
for(const s of e.flows){const e=(0,m.E)(s).flatMap(({step:e})=>{const t=`${s.name} > ${(0,d.vO)(e)}`
if(e.problem?.kind==="assertion")return fromAssertions(t,"assertion failed",e.assertions)
return e.problem?[annotation("error",t,e.problem)]:[]})
const[o,...r]=[...e,...(0,d.dM)(s.problems).map(e=>annotation("error",s.name,e))]
if(o)t.push(o)
n.push(...r)}if(e.load)t.push(...fromAssertions(e.load.flow,"threshold breached",e.load.thresholds))
const s=(0,d.nZ)(e).map(e=>annotation("warning","hushflow",e))
return[...[...t,...n].slice(0,$),...s.slice(0,b)]}function annotation(e,t,{message:n,hint:s,place:r,excerpt:a}){const l=(0,h.uz)((0,g.Jj)(n,3e3)).concat(s?`Fix: ${(0,g.Jj)(s,900)}`:[])
return{level:e,title:(0,o.M)((0,g.Jj)(t,200)),message:l.map(o.M).join("\n"),place:r&&{...r,file:(0,o.M)(r.file)},endColumn:r&&a&&r.column+Math.max(0,a.end-a.start-1)}}var w=n(67051)
var x=n(89207)
const k=1e6
async function publish({run:e,reports:t},o,{outlet:r,guard:a,redactor:l}){const{env:i}=process
const warn=e=>annotate(annotation("warning","hushflow",r.problem(e)))
const c={success:String(e.verdict==="passed"),...(0,d.rH)(e),"json-report":t.json??"","junit-report":t.junit??"","html-report":t.html??"",values:(0,x.aB)(Object.fromEntries(e.flows.flatMap(e=>Object.entries(e.outputs??{}))))}
for(const[e,t]of Object.entries(c))s.setOutput(e,t)
annotationsOf(e).forEach(annotate)
const u=i["GITHUB_REPOSITORY"]&&`${i["GITHUB_SERVER_URL"]||"https://github.com"}/${i["GITHUB_REPOSITORY"]}`
const h=u&&i["GITHUB_SHA"]&&`${u}/blob/${i["GITHUB_SHA"]}`
const m=u&&i["GITHUB_RUN_ID"]&&`${u}/actions/runs/${i["GITHUB_RUN_ID"]}`
const g=i["GITHUB_STEP_SUMMARY"]
try{if(g)(0,p.appendFileSync)(g,(0,w.G)(e,{maxBytes:k,sourceUrl:h}))}catch(e){warn(new f.vC("usage",`the job summary could not be written: ${(0,f.bD)(e)}`))}const{comment:$,token:b,identity:v}=o
const S=o.issue&&!e.checked
if(($!=="never"||S)&&!a.wasCanceled){l.add(b,"github-token")
const{publishToGitHub:t}=await n.e(6039).then(n.bind(n,66039))
const s=await t(e,{comment:$,issue:S,token:b,identity:v,sourceUrl:h,runUrl:m,signal:a.kill.signal})
s.forEach(warn)}}function annotate({level:e,title:t,message:n,place:o,endColumn:r}){s[e](n,{title:t,file:o?.file,startLine:o?.line,endLine:o?.line,startColumn:o?.column,endColumn:r})}async function main(){const e=new o.t({write:(0,l.f)(process.stdout),colour:false,showsOutput:s.isDebug(),group:{start:s.startGroup,end:s.endGroup}})
const t=new a.N({display:e,mask:s.setSecret,idToken:async(e,t)=>(await n.e(5733).then(n.bind(n,45733))).runnerIdToken(e,t)})
await t.untilExit(async()=>{const n=[]
const s=readInputs(n)
const o=await(0,r.TW)(s.given,t,n)
e.finish(o.run)
await publish(o,s,t)
const{verdict:a}=o.run
const l=!s.failOnError&&a!=="unusable"&&!t.guard.wasInterrupted
return a==="passed"||l?0:1})}}),
33502:(function(e,t,n){n.r(t)
n.d(t,{ProxyAgent:()=>s,fetch:()=>o,loadUndici:()=>loadUndici})
let s
let o
async function loadUndici(){({ProxyAgent:s,fetch:o}=await Promise.all([n.e(3726),n.e(6752)]).then(n.t.bind(n,46752,19)))}}),
67051:(function(e,t,n){n.d(t,{G:()=>renderMarkdown})
var s=n(15231)
var o=n(90687)
var r=n(25594)
const a=/[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g
const l=/[@$]|#\w|:\/\/|www\.|gh-\d|:[\w+-]+:|[\da-f]{7}/i
function printable(e){return e.replaceAll("\r\n","\n").replace(a,"\ufffd")}function oneLine(e){return printable(e).replace(/[\n\t]/g," ")}function backticksAround(e,t){let n=t
for(const[t]of e.matchAll(/`+/g))n=Math.max(n,t.length+1)
return"`".repeat(n)}function prose(e){return oneLine(e).trim().replace(/\S+/g,e=>l.test(e)?code(e):e.replace(/[\\`*_[\]<>&~#!]/g,"\\$&").replaceAll("|","&#124;"))}function code(e){return oneLine(e).split(/(?<=\\)\|/).map(e=>{if(e.trim()==="")return e
const t=backticksAround(e,1)
const n=/^[` ]|[` ]$/.test(e)?" ":""
return t+n+e+n+t}).join("&#124;")}function fence(e,t="text"){const n=backticksAround(e,3)
return`${n}${t}\n${printable(e)}\n${n}`}function markup_link(e,t){return`[${e}](${t.replace(/[\s()<>|\\`]/g,e=>`%${Buffer.from(e).toString("hex")}`)})`}function folded(e,t,n=false){return`<details${n?" open":""}><summary>${e}</summary>\n\n${t}\n\n</details>`}function table(e,t){const line=e=>`| ${e.map(e=>e.replaceAll("|","\\|")).join(" | ")} |`
return[line(e.map(e=>e.replace(/:$/,""))),line(e.map(e=>e.endsWith(":")?"--:":"---")),...t.map(line)].join("\n")}function blocks(...e){return e.flat().filter(Boolean).join("\n\n")}const i=10
function coverageSection(e,{document:t,operations:n,unmatched:s}){const o=n.filter(({calls:e})=>e===0).map(({method:e,path:t})=>`${e} ${t}`)
const a=n.length-o.length
const l=n.length>0?` (${Math.floor(100*a/n.length)}%)`:""
const list=(t,n,s)=>s.length>0&&folded(`${(0,r.LS)(s.length,n)} ${t}`,e.table(["Method and path"],s,n,t=>[e.code(t)]),s.length<=i)
return blocks("### OpenAPI coverage",`Called **${a} of ${(0,r.LS)(n.length,"operation")}**${l} in ${e.code(t)}.`,list("never called","operation",o),list("that matched no operation","request",s))}var c=n(9108)
var u=n(82530)
class Page{detail
sourceUrl
constructor(e,t){this.detail=e
this.sourceUrl=t}text(e){return prose((0,r.Jj)(e,this.detail.text))}code(e){return code((0,r.Jj)(e,this.detail.text))}place(e){if(!e)return""
const t=this.code(`${e.file}:${e.line}`)
const n=e.file.split("/")
const s=!n.some(e=>/^(|\.\.|\w:)$|\*\*\*|\p{Surrogate}/u.test(e))
if(!this.sourceUrl||!s)return t
return markup_link(t,`${this.sourceUrl}/${n.map(encodeURIComponent).join("/")}#L${e.line}`)}table(e,t,n,s){const o=t.slice(0,this.detail.rows)
return blocks(o.length>0&&table(e,o.map(s)),more(t.length-o.length,n))}}function more(e,t){return e>0?`_${e} more ${t}${e===1?"":"s"} not shown._`:""}const p=40
function exchangeDetails(e,t){const{method:n,url:s,status:o,request:r,response:a}=t
const l=(0,u.O)(t)
const i=l!==undefined&&l.length<=2*e.detail.body+1e3
return blocks(r&&folded("Request",message(e,`${n} ${s}`,r)),a&&folded("Response",message(e,`HTTP ${o??""}`,a)),l&&folded("Repeat it with curl",i?fence(l,"bash"):"_The command is too long to show here. It is in `report.html`._"))}function message(e,t,n){const{headers:s,body:o}=n
const a=[t,...s.slice(0,p).map(([e,t])=>`${e}: ${t}`)]
const l=o===undefined||o===null?"":(0,r.G3)(o)
return blocks(fence(a.map(t=>(0,r.Jj)(t,e.detail.text)).join("\n"),"http"),more(s.length-p,"header"),l&&fence((0,r.Jj)(l,e.detail.body),typeof o==="string"?"text":"json"),more(l.length-e.detail.body,"character"))}function explainProblem(e,{message:t,place:n,excerpt:s,hint:o}){const[r="",...a]=t.split("\n")
return blocks(`${lead("Error",e,n)} ${e.text(r)}`,a.length>0&&fence(someLines(e,a)),sourceLine(e,n,s),advice(e,o))}function explainAssertion(e,t,n="Assertion failed"){const{expression:s,place:o,excerpt:a,comparison:l,operands:i,hint:c}=t
const{text:u}=e.detail
const p=l&&(0,r.eu)(l.actual,u)
const f=i?.length===1&&i.every(({value:e})=>(0,r.eu)(e,u)===p)
const d=(0,r.MX)(f?{...t,operands:[]}:t)
const h=l?.operator==="=="?"":`${l?.operator} `
return blocks(`${lead(n,e,o)} ${e.code(s)}`,l&&fence(`+ expected  ${h}${(0,r.eu)(l.expected,u)}\n- actual    ${p}`,"diff"),d.length>0&&fence(someLines(e,d)),sourceLine(e,o,a),advice(e,c))}function lead(e,t,n){return n?`**${e}** at ${t.place(n)}:`:`**${e}:**`}function advice(e,t){return t&&`> **Hint:** ${e.text(t)}`}function someLines({detail:e},t){const n=t.slice(0,Math.min(20,Math.max(3,e.rows))).map(t=>(0,r.Jj)(t,e.text))
const s=t.length-n.length
return[...n,...s>0?[`\u2026 and ${s} more`]:[]].join("\n")}function sourceLine(e,t,n){if(!t||!n)return""
const{text:s,start:o,end:a}=n
const l=Math.min(o,s.length-s.trimStart().length)
const i=o-l>80?o-40:l
const c=(0,r.Jj)(s.slice(i),Math.min(160,e.detail.text)).replaceAll("\t"," ")
const u=`${t.line} | ${i>l?"\u2026":""}`
const p="^".repeat(Math.max(1,Math.min(a-i,c.length)-(o-i)))
return fence(`${u}${c}\n${" ".repeat(Math.max(0,u.length+o-i))}${p}`)}const f=30
const d=120
const h={Failure:{rank:3,mark:"\u2717",style:"fill:#ffebe9,stroke:#cf222e,stroke-width:2px,color:#82071e"},Canceled:{rank:2,mark:"\u2298",style:"fill:#fff8c5,stroke:#9a6700,color:#633c01"},Success:{rank:1,mark:"\u2713",style:"fill:#dafbe1,stroke:#1a7f37,color:#044f1e"},Skipped:{rank:0,mark:"\u25cb",style:"fill:#f6f8fa,stroke:#8c959f,stroke-dasharray:4,color:#57606a"}}
function flowGraph({graph:e,steps:t,stepsNotKept:n}){if(!e||e.nodes.length<2)return""
const s=new Map
for(const{nodeId:e,state:n}of t){if(h[n].rank>=h[s.get(e)??"Skipped"].rank)s.set(e,n)}const o=nearFailures(e,s)
const r=e.nodes.filter(({id:e})=>o.has(e))
const a=new Map(r.map(({id:e},t)=>[e,`n${t}`]))
const l=["flowchart LR"]
const i=new Set
for(const{id:e,name:t,kind:o}of r){const r=label(t)
const c=s.get(e)??(n||o==="manual_start"?undefined:"Skipped")
const u=`"${c?`${h[c].mark} `:""}${r||" "}"`
l.push(`  ${a.get(e)}${o==="if"?`{{${u}}}`:`(${u})`}`)
if(!c)continue
l.push(`  class ${a.get(e)} ${c}`)
i.add(c)}const c=e.edges.filter(({from:e,to:t})=>a.has(e)&&a.has(t))
for(const{from:e,to:t,label:n}of c.slice(0,d))l.push(`  ${a.get(e)} --\x3e${n?`|"${label(n)}"|`:""} ${a.get(t)}`)
for(const e of i)l.push(`  classDef ${e} ${h[e].style}`)
return blocks(fence(l.join("\n"),"mermaid"),more(e.nodes.length-r.length,"step"),more(c.length-d,"arrow"))}function nearFailures({nodes:e,edges:t},n){const s=e.map(({id:e})=>e)
if(s.length<=f)return new Set(s)
const o=s.filter(e=>h[n.get(e)??"Skipped"].rank>=h.Canceled.rank)
const r=new Set((o.length>0?o:s).slice(0,f))
for(const e of r){for(const{from:n,to:s}of t){if(r.size===f)return r
if(n===e||s===e)r.add(n===e?s:n)}}return r}function label(e){return(0,r.Jj)(e,40).replace(/[\p{Cc}\p{Cf}\p{Surrogate}]/gu,"\ufffd").replace(/[^\p{L}\p{N} ]|(?<=direction) /gu,e=>`#${e.codePointAt(0)};`)}const m=10
const g=3
function failuresOf(e){const ofFlow=e=>{const t=[...(0,s.dM)(e.problems).map(t=>({flow:e,problem:t})),...(0,c.E)(e).map(({step:t,times:n})=>({flow:e,step:t,times:n,problem:t.problem}))]
return t.length>0?t:[{flow:e}]}
return[...e.problems.map(e=>({problem:e})),...e.flows.filter(({status:e})=>e==="failed").flatMap(ofFlow)]}function failureSection(e,t){const n=t.slice(0,e.detail.failures)
const{exchanges:s}=e.detail
const o=n.map((t,o)=>{const{flow:r,step:a}=t
const sameFlow=e=>e?.flow===r
const l=r&&!sameFlow(n[o+1])
const i=l&&n.findIndex(sameFlow)<s&&flowGraph(r)
const c=o>0&&!a&&sameFlow(n[o-1])
return blocks(r&&!c&&`### \u274c ${title(e,t)}`,explain(e,t),a&&o<s&&stepDetails(e,a),i&&folded("Flow graph",i,sameFlow(n[0])))})
const a=n.slice(s).filter(({step:e})=>e?.exchange).length
return blocks(t.length>=g&&t.some(({flow:e})=>e)&&overview(e,t),o,a>0&&`_Request, response and graph are left out for ${(0,r.LS)(a,"failure")}._`,t.length>n.length&&`_The details of ${(0,r.LS)(t.length-n.length,"failure")} are left out._`)}function title(e,{flow:t,step:n}){return e.text([t?.name??"The run",...n?[(0,s.vO)(n)]:[]].join(" \u203a "))}function overview(e,t){const n=Math.min(e.detail.rows,20)
const firstLine=(t="")=>e.text((0,r.Jj)(t.split("\n",1).join(""),160))
return blocks(e.table(["Failed","Why","Where"],t.slice(0,n),"failure",t=>{const{step:n,problem:s,flow:o}=t
const a=n?.assertions.find(({passed:e})=>!e)
const l=a?.comparison&&`, got ${e.code((0,r.eu)(a.comparison.actual,60))}`
const i=a?.error&&`: ${firstLine(a.error)}`
const c=a?e.code((0,r.Jj)(a.expression,100))+(l??i??""):firstLine(s?.message)
return[title(e,t),c,e.place(s?.place??n?.place??o?.place)]}),more(t.length-n,"failure"))}function explain(e,{flow:t,step:n,problem:s,times:o=1}){if(!n)return s?explainProblem(e,s):`Failed at ${e.place(t?.place)}.`
const{exchange:a,attempts:l=1}=n
const i=n.assertions.filter(({passed:e})=>!e)
const c=i.slice(0,Math.min(m,Math.max(1,e.detail.rows)))
const u=[a?`${e.code(`${a.method} ${a.url}`)} \u2192 **${a.status??"no response"}**`:`${e.code(n.kind)} step`,(0,r.p0)(n.durationMs),l>1&&(0,r.LS)(l,"attempt"),o>1&&`failed ${o} times, of which this is the first`]
const p=s&&(s.kind!=="assertion"||i.length===0)
return blocks(u.filter(Boolean).join(" \xb7 "),p&&explainProblem(e,{...s,place:s.place??n.place}),c.map((t,n)=>{const o=t.hint??(n===0&&!p?s?.hint:undefined)
return explainAssertion(e,{...t,hint:o})}),more(i.length-c.length,"failed assertion"))}function stepDetails(e,{exchange:t,output:n}){if(t)return exchangeDetails(e,t)
if(n===undefined||n===null)return""
return folded("Output",fence((0,r.Jj)((0,r.G3)(n),e.detail.body)))}const $={failed:"\u274c failed",skipped:"\u23ed\ufe0f skipped",success:"\u2705 passed"}
const b=15
function flowTable(e,t){if(t.length===0)return""
const n=Object.keys($).flatMap(e=>t.filter(({status:t})=>t===e))
const s=e.table(["Result","Flow","Steps","Time:","File"],n,"flow",t=>[$[t.status],e.text(t.name),t.skipReason?e.text(t.skipReason):stepCounts(t),t.status==="skipped"?"":(0,r.p0)(t.durationMs),e.place(t.place)])
return blocks("### Flows",t.length>b?folded((0,r.LS)(t.length,"flow"),s):s)}function stepCounts({steps:e,stepsNotKept:t=0}){const n={Success:t,Failure:0,Canceled:0,Skipped:0}
for(const t of e)if((0,c.c)(t))n[t.state]++
const{Success:s,Failure:o,Canceled:r,Skipped:a}=n
const l=Object.entries({failed:o,canceled:r,passed:s,skipped:a}).filter(([,e])=>e>0)
return l.map(([e,t])=>`${t} ${e}`).join(", ")||"none"}function latePasses(e,t){const n=t.flatMap(e=>e.steps.filter(({state:e,attempts:t=1})=>e==="Success"&&t>1).map(t=>({flow:e,step:t})))
if(n.length===0)return""
return blocks("### \ud83d\udd01 Passed after retrying",e.table(["Step","Attempts:","Time:","Where"],n,"step",({flow:t,step:n})=>[e.text(`${t.name} \u203a ${(0,s.vO)(n)}`),String(n.attempts),(0,r.p0)(n.durationMs),e.place(n.place)]))}function warningTable(e,t){if(t.length===0)return""
return blocks(`### \u26a0\ufe0f ${(0,r.LS)(t.length,"warning")}`,e.table(["Warning","Where"],t,"warning",({message:t,hint:n,place:s})=>[e.text(t)+(n?`<br>**Hint:** ${e.text(n)}`:""),e.place(s)]))}const w=["Requests:","Errors:","Per second:","p50:","p90:","p95:","p99:","Max:"]
function loadFailures(e,{thresholds:t,failures:n}){const s=t.filter(({passed:e})=>!e)
const o=e.detail.failures
return blocks(s.slice(0,o).map(t=>explainAssertion(e,t,"Threshold breached")),more(s.length-o,"breached threshold"),n.slice(0,o).map(({step:t,count:n,problem:s})=>blocks(`### \u274c ${e.text(t)} failed ${(0,r.LS)(n,"time")}`,explainProblem(e,s))),more(n.length-o,"failed step"))}function loadSection(e,t){const{scenario:n,vus:s,iterations:o,elapsed:a,total:l,steps:i,classes:c,thresholds:u}=t
const p=[{...l,step:undefined},...i]
return blocks(`### Load${n?`: ${e.text(n)}`:""}`,`${(0,r.LS)(s,"virtual user")} ran ${(0,r.LS)(o,"iteration")} in ${e.text(a)}`+` (${e.place(t.place)}). Times are in milliseconds.`,e.table(["Step",...w],p,"step",t=>[t.step===undefined?"**All**":e.text(t.step),...cells(t)]),e.table(["Threshold","Result","Measured"],u,"threshold",t=>[e.code(t.expression),t.passed?"\u2705 held":"\u274c breached",e.code((0,r.MX)(t).join(", "))]),c.length>i.length&&folded("By status",e.table(["Step","Status",...w],c,"row",t=>[e.text(t.step),e.text(t.statusClass),...cells(t)])))}function cells({count:e,errorCount:t,rps:n,p50:s,p90:o,p95:r,p99:a,max:l}){const i=[s,o,r,a,l].map(e=>(e/1e3).toFixed(1))
return[String(e),String(t),n.toFixed(1),...i]}const x=[{failures:50,exchanges:50,body:8e3,text:1e3,rows:500},{failures:50,exchanges:20,body:2e3,text:500,rows:100},{failures:20,exchanges:5,body:2e3,text:300,rows:50},{failures:10,exchanges:1,body:1e3,text:300,rows:20},{failures:3,exchanges:0,body:0,text:200,rows:5},{failures:1,exchanges:0,body:0,text:100,rows:0}]
function renderMarkdown(e,t){const fits=e=>Buffer.byteLength(e)<=t.maxBytes
const n=`## ${e.verdict==="passed"?"\u2705":"\u274c"} ${o._[e.verdict]}`
const a=`${n} \xb7 ${prose((0,r.Jj)((0,r.Pl)(e),300))}`
const l=failuresOf(e)
const i=(0,s.nZ)(e)
const c="_Shortened to fit. The log and `report.html` have the rest._"
for(const n of x){const s=new Page(n,t.sourceUrl)
const o=[t.check&&s.text(t.check),`hushflow ${s.text(e.version)}`,(0,r.p0)(e.durationMs),e.shard&&`shard ${s.text(e.shard)}`,t.runUrl&&markup_link("workflow run",t.runUrl)]
const u=`${blocks(a,sections(s,e,l,i),n!==x[0]&&c,`<sub>${o.filter(Boolean).join(" \xb7 ")}</sub>`)}\n`
if(fits(u))return u}return[`${a}\n\n${c}\n`,`${n}\n`].find(fits)??""}function sections(e,t,n,s){const{flows:o,load:r,coverage:a,checked:l}=t
const i=blocks(failureSection(e,n),r&&loadFailures(e,r))
const c=t.verdict!=="passed"&&i===""&&s.length>0
return blocks(i,c&&["With `strict`, warnings fail the run.",warningTable(e,s)],flowTable(e,o),r&&loadSection(e,r),latePasses(e,o),!c&&warningTable(e,s),a&&coverageSection(e,a),l&&referenceTable(e,l.references))}function referenceTable(e,t){if(t.length===0)return""
return blocks("### Secret references","A check fetches none of these.",e.table(["Reference","Where"],t,"reference",({source:t,place:n})=>[e.code(t),e.place(n)]))}})}
