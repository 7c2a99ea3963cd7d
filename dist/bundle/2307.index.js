"use strict";Object.assign(exports,{"id":2307,"ids":[2307]});exports.modules={
52307:(function(t,s,e){e.r(s)
e.d(s,{runLoad:()=>runLoad})
var r=e(58500)
var n=e(94559)
var a=e(14580)
var i=e(32209)
var o=e(35762)
var l=e(35839)
var h=e(85138)
var u=e(1232)
var c=e(15231)
var p=e(95374)
var d=e(5278)
var f=e(32960)
const m=["2xx","3xx","4xx","5xx","error","timeout"]
const w=240
class Tally{latency
errorCount=0
bytes=0
max=0
constructor(t=3){this.latency=(0,f.jq)({numberOfSignificantValueDigits:t})}record(t,s,e){this.latency.recordValue(t)
this.bytes+=s
this.max=Math.max(this.max,t)
if(e)this.errorCount++}add(t){if(t.latency.totalCount>0)this.latency.add(t.latency)
this.errorCount+=t.errorCount
this.bytes+=t.bytes
this.max=Math.max(this.max,t.max)
return this}figures(t){const{latency:s,errorCount:e,bytes:r,max:n}=this
const a=s.totalCount
const at=t=>a>0?Math.min(n,s.getValueAtPercentile(t)):0
return{count:a,errorCount:e,bytes:r,p50:at(50),p90:at(90),p95:at(95),p99:at(99),max:n,rps:a*1e3/Math.max(t,.001)}}}function classOf({state:t,problem:s,exchange:e}){if(t==="Failure")return s?.kind==="timeout"?"timeout":"error"
return m[Math.floor((e?.status??0)/100)-2]??"error"}class Meter{steps=new Map
intervals=[]
intervalMs=100
record(t,s){const e=classOf(t)
const r=[Math.round(t.durationMs*1e3),t.exchange?.bytes??0,e!=="2xx"&&e!=="3xx"]
const n=this.steps.get(t.name)??new Map
const a=n.get(e)??new Tally
this.steps.set(t.name,n.set(e,a))
a.record(...r)
while(s>=this.intervalMs*w)this.coarsen();(this.intervals[Math.floor(s/this.intervalMs)]??=new Tally(2)).record(...r)}figures(t){const sum=s=>[...s].reduce((t,s)=>t.add(s),new Tally).figures(t)
const s=[...this.steps].sort(([t],[s])=>t<s?-1:1)
return{total:sum(s.flatMap(([,t])=>[...t.values()])),steps:s.map(([t,s])=>({step:t,...sum(s.values())})),classes:s.flatMap(([s,e])=>m.flatMap(r=>{const n=e.get(r)
return n?[{step:s,statusClass:r,...n.figures(t)}]:[]})),timeline:this.intervals.flatMap((s,e)=>{const r=Math.min((e+1)*this.intervalMs,t)
return s?[{atMs:r,...s.figures(r-e*this.intervalMs)}]:[]})}}coarsen(){const t=[]
this.intervals.forEach((s,e)=>s&&(t[e>>1]??=new Tally(2)).add(s))
this.intervals=t
this.intervalMs*=2}}const v=50
async function runLoad(t,s,e,r,n){const i=await new a.s(t.flow,e,{onStep:()=>undefined}).fetchSecrets()
n.problems.push(...i.map(h.Zw))
if(i.length>0||e.stop.aborted)return
const o=new Driver(t,s,e,r)
const u=await Promise.all(Array.from({length:t.vus},()=>o.user()))
const c=n.load=o.result()
n.warnings.push(...o.warnings.values())
const p=t.flow.written.name
const problem=(t,s)=>(0,h.Zw)(new l.vC("flow",t,{span:p,hint:s}))
const d=c.failures.find(t=>t.problem.kind==="secret")
if(d)n.problems.push(d.problem)
else if(e.stop.aborted)return
else if(!u.includes(true))n.problems.push(problem("every user's first iteration failed","Run the flow once, without load, to see why."))
else if(c.total.count===0)n.problems.push(problem("no request was measured","Only the flow's own request and graphql steps are, not those of sub-flows."))
else if(c.failedIterations>0&&t.thresholds.length===0){n.warnings.push(problem(`${c.failedIterations} of ${c.iterations} iterations failed, and no threshold judges that`,"Add a load entry with thresholds, such as error_rate < 0.01."))}}class Driver{plan
rows
runtime
session
warnings=new Map
meter=new Meter
failures=new Map
began=performance.now()
started=0
done=0
failed=0
steps=0
constructor(t,s,e,r){this.plan=t
this.rows=s
this.runtime=e
this.session=r}async user(){const{iterations:t=Infinity,durationMs:s=Infinity}=this.plan
const e=new Map
let n
while(this.started<t&&this.elapsedMs()<s&&!this.runtime.stop.aborted){const t=await this.iterate(this.started++,e)
n??=t
if(!t||this.done%64===0)await(0,r.setImmediate)()}return n}async iterate(t,s){const e=this.session.redactor.branch()
const r=(0,d.y)(e)
const redact=t=>new u.Y(e).problem(t)
const n=[]
const i=[]
const onStep=t=>{this.steps++
const s=(t.kind==="request"||t.kind==="graphql")&&!t.callers
if(s&&(t.state==="Success"||t.state==="Failure"))this.meter.record(t,this.elapsedMs())
if(t.problem&&(0,c.dz)(t))n.push([t.name,t.problem])
if(this.warnings.size<v)i.push(...t.warnings)}
const o=this.rows?.[t%this.rows.length]
if(o)r.spot.inData(o)
const l=new a.s(this.plan.flow,{...this.runtime,secrets:r},{inputs:o&&{row:o},session:s,onStep:onStep})
const p=await l.run()
if(this.runtime.stop.aborted&&!p)return false
for(const[t,s]of[...n,...l.faults.map(t=>[this.plan.flow.name,(0,h.Zw)(t)])]){const e=this.failures.get(t)??{step:t,count:0,problem:redact(s)}
e.count++
this.failures.set(t,e)}for(const t of i.map(redact))this.warnings.set((0,c.ZL)(t),t)
this.done++
if(!p)this.failed++
this.session.outlet.progress({done:this.done,total:this.plan.iterations,failed:this.failed,steps:this.steps,load:true})
return p}result(){const{scenario:t,flow:s,vus:e,durationMs:r,iterations:a,thresholds:l}=this.plan
const u=this.elapsedMs()
const c=this.meter.figures(u)
const{count:d,errorCount:f,p50:m,p90:w,p95:v,p99:M,max:g,rps:x}=c.total
const y=new o.HG(new i.g(s,this.runtime)).with({...Object.fromEntries(Object.entries({p50:m,p90:w,p95:v,p99:M,max:g}).map(([t,s])=>[t,s/1e3])),error_rate:d===0?0:f/d,rps:x,iterations:this.done,failed_iterations:this.failed})
return{scenario:t,flow:s.name,place:(0,h.$t)(s.written.name),vus:e,duration:r===undefined?undefined:(0,n.zf)(r),maxIterations:a,iterations:this.done,failedIterations:this.failed,elapsed:(0,n.zf)(Math.round(u)),...c,thresholds:(new p.I).assert(l,y).results,failures:[...this.failures.values()]}}elapsedMs(){return performance.now()-this.began}}})}
