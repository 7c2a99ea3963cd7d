"use strict";Object.assign(exports,{"id":5650,"ids":[5650]});exports.modules={
55650:(function(e,t,n){n.r(t)
n.d(t,{mergeReports:()=>mergeReports})
var r=n(35839)
var a=n(89207)
const milliseconds=e=>Number(e)/1e6
function placed(e){const{file:t,line:n,column:r,...a}=e
return{...a,place:t===undefined?undefined:{file:t,line:n??1,column:r??1}}}function readJsonReport(e){const t=(0,a.qF)(e)
if(!Array.isArray(t))return undefined
if(t.length===0)return"empty"
try{const e=t[0]?.run
if(!e||!["passed","failed","unusable","secret"].includes(e.verdict))return undefined
const{verdict:n,version:r,shard:a,coverage:s}=e
const[o,i]=[e.problems.map(placed),e.warnings.map(placed)]
return{verdict:n,version:r,shard:a,coverage:s,problems:o,warnings:i,durationMs:milliseconds(e.duration),flows:t.map(flowOf)}}catch{return undefined}}function flowOf(e){const{file:t,line:n,column:r,status:a}=e
return{id:e.flow_id,name:e.flow_name,place:{file:t,line:n,column:r},status:a,startedAt:Date.parse(e.started_at),durationMs:milliseconds(e.duration),problems:e.problems.map(placed),warnings:e.warnings.map(placed),skipReason:a==="skipped"?e.error:undefined,steps:(e.nodes??[]).map(stepOf),stepsNotKept:e.nodes_not_kept,graph:e.graph,outputs:e.outputs}}function stepOf(e){const{name:t,kind:n,state:r,callers:a,tolerated:s,attempts:o,printed:i,exchange:p,iteration_context:d}=e
return{name:t,kind:n,state:r,callers:a,tolerated:s,attempts:o,printed:i,exchange:p,nodeId:e.node_id,executionId:e.execution_id,place:placed(e).place,startMs:milliseconds(e.start),durationMs:milliseconds(e.duration),problem:e.problem&&placed(e.problem),skipReason:e.skip_reason,iteration:d&&{path:d.iteration_path,parents:d.parent_nodes},output:e.output_data,assertions:e.assertions.map(placed),warnings:e.warnings.map(placed),reads:Object.entries(e.reads).map(([e,t])=>({source:e,value:t}))}}var s=n(85138)
var o=n(15231)
var i=n(95147)
var p=n(72416)
var d=n(82243)
const l=["unusable","secret","failed","passed"]
async function mergeReports(e,t){const{root:n,files:a}=e
const c=(0,p.R)(e)
const u=new d.a(n,n)
const f=[]
const m=[]
let h=0
for(const e of await u.find(a,f,"**/report.json")){if(e===c.json)continue
try{const t=readJsonReport(u.readText(e,500).text)
if(t==="empty")h++
else if(t)m.push(t)
else f.push(new r.vC("usage",`${u.shown(e)} is not the JSON report of a run of flows`,{hint:"Give the report.json of each shard. Load reports cannot be merged."}))}catch(e){f.push((0,r.Ps)(e))}}if(f.length===0&&m.length===0)f.push(new r.vC("usage","none of these reports holds a flow",{hint:"Give the report.json of every shard."}))
if(f.length>0)return(0,i.Ep)({...(0,i.dl)(),verdict:"unusable",problems:f.map(s.Zw)},{},t)
const g=shardGap(m,h)
const file=({place:e})=>e.file
const v={...(0,i.dl)(),verdict:l.find(e=>m.some(t=>t.verdict===e)||g&&e==="failed")??"failed",durationMs:Math.max(...m.map(({durationMs:e})=>e)),problems:(0,o.dM)([...m.flatMap(({problems:e})=>e),...g?[(0,s.Zw)(g)]:[]]),warnings:(0,o.dM)(m.flatMap(({warnings:e})=>e)),flows:m.flatMap(({flows:e})=>e).sort((e,t)=>Number(file(e)>file(t))-Number(file(e)<file(t))),coverage:m.map(({coverage:e})=>e).reduce(joinCoverage)}
return(0,i.Ep)(v,c,t)}function shardGap(e,t){const n=e.flatMap(({shard:e})=>e??[])
const a=new Set(n.map(e=>Number(e.split("/")[1])))
const s="Upload the report of every shard, also when it fails (if: always()), and merge each once."
const o=[...a].flatMap(e=>Array.from({length:Math.min(e-t,1e3)},(t,n)=>`${n+1}/${e}`).filter(e=>!n.includes(e)))
return o.length>0?new r.vC("flow",`there is no report of shard ${o.join(", ")}`,{hint:s}):undefined}function joinCoverage(e,t){if(!e||!t)return e??t
const n=new Map
for(const r of[...e.operations,...t.operations]){const e=`${r.method} ${r.path}`
n.set(e,{...r,calls:r.calls+(n.get(e)?.calls??0)})}return{document:e.document,operations:[...n.values()],unmatched:[...e.unmatched,...t.unmatched]}}})}
