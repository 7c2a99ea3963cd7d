"use strict";Object.assign(exports,{"id":2307,"ids":[2307]});exports.modules={
52307:(function(t,e,s){s.r(e)
s.d(e,{runLoad:()=>runLoad})
var r=s(58500)
var n=s(94559)
var a=s(97490)
var i=s(32209)
var o=s(35762)
var l=s(35839)
var u=s(25594)
var h=s(85138)
var c=s(1232)
var d=s(15231)
var f=s(95374)
var p=s(5278)
var m=s(32960)
const w=["2xx","3xx","4xx","5xx","error","timeout"]
const g=240
class Tally{latency
errorCount=0
bytes=0
max=0
constructor(t=3){this.latency=(0,m.jq)({numberOfSignificantValueDigits:t})}record(t,e,s){this.latency.recordValue(t)
this.bytes+=e
this.max=Math.max(this.max,t)
if(s)this.errorCount++}add(t){if(t.latency.totalCount>0)this.latency.add(t.latency)
this.errorCount+=t.errorCount
this.bytes+=t.bytes
this.max=Math.max(this.max,t.max)
return this}figures(t){const{latency:e,errorCount:s,bytes:r,max:n}=this
const a=e.totalCount
const at=t=>a>0?Math.min(n,e.getValueAtPercentile(t)):0
return{count:a,errorCount:s,bytes:r,p50:at(50),p90:at(90),p95:at(95),p99:at(99),max:n,rps:a*1e3/Math.max(t,.001)}}}function classOf({state:t,problem:e,exchange:s}){if(t==="Canceled")return"timeout"
if(t==="Failure")return e?.kind==="timeout"?"timeout":"error"
return w[Math.floor((s?.status??0)/100)-2]??"error"}class Meter{steps=new Map
intervals=[]
intervalMs=100
record(t,e){const s=classOf(t)
const r=[Math.round(t.durationMs*1e3),t.exchange?.bytes??0,s!=="2xx"&&s!=="3xx"]
const n=this.steps.get(t.name)??new Map
const a=n.get(s)??new Tally
this.steps.set(t.name,n.set(s,a))
a.record(...r)
while(e>=this.intervalMs*g)this.coarsen();(this.intervals[Math.floor(e/this.intervalMs)]??=new Tally(2)).record(...r)}figures(t){const sum=e=>[...e].reduce((t,e)=>t.add(e),new Tally).figures(t)
const e=[...this.steps].sort(([t],[e])=>t<e?-1:1)
return{total:sum(e.flatMap(([,t])=>[...t.values()])),steps:e.map(([t,e])=>({step:t,...sum(e.values())})),classes:e.flatMap(([e,s])=>w.flatMap(r=>{const n=s.get(r)
return n?[{step:e,statusClass:r,...n.figures(t)}]:[]})),timeline:this.intervals.flatMap((e,s)=>{const r=Math.min((s+1)*this.intervalMs,t)
return e?[{atMs:r,...e.figures(r-s*this.intervalMs)}]:[]})}}coarsen(){const t=[]
this.intervals.forEach((e,s)=>e&&(t[s>>1]??=new Tally(2)).add(e))
this.intervals=t
this.intervalMs*=2}}const M=50
async function runLoad(t,e,s,r,n){const i=await new a.s(t.flow,s,{onStep:()=>undefined}).fetchSecrets()
n.problems.push(...i.map(h.Zw))
if(i.length>0||s.stop.aborted)return
const o=new Driver(t,e,s,r)
const u=await Promise.all(Array.from({length:t.vus},()=>o.user()))
const c=n.load=o.result()
n.warnings.push(...o.warnings.values())
const d=t.flow.written.name
const problem=(t,e)=>(0,h.Zw)(new l.vC("flow",t,{span:d,hint:e}))
const f=c.failures.find(t=>t.problem.kind==="secret")
if(f)n.problems.push(f.problem)
else if(s.stop.aborted)return
else if(!u.includes(true))n.problems.push(problem("every user's first iteration failed","Run the flow once, without load, to see why."))
else if(c.total.count===0)n.problems.push(problem("no request was measured","Only the flow's own request and graphql steps are, not those of sub-flows."))
else if(c.failedIterations>0&&!judgesErrors(t)){n.warnings.push(problem(`${c.failedIterations} of ${c.iterations} iterations failed, and no threshold judges that`,"Give its load entry a threshold such as error_rate < 0.01."))}}function explained({problem:t,assertions:e,exchange:s}){const r=e.filter(({passed:t})=>!t).slice(0,1).flatMap(u.MX)
if(s?.status)r.push(`${s.method} ${s.url} answered ${s.status}`)
return{kind:"flow",...t,message:[t?.message,...r].join("\n")}}function judgesErrors({thresholds:t}){return t.some(({parsed:t})=>t.uses.names.some(({name:t})=>t==="error_rate"||t==="failed_iterations"))}class Driver{plan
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
unmeasuredFailures=0
constructor(t,e,s,r){this.plan=t
this.rows=e
this.runtime=s
this.session=r}async user(){const{iterations:t=Infinity,durationMs:e=Infinity}=this.plan
const s=new Map
let n
while(this.started<t&&this.elapsedMs()<e&&!this.runtime.stop.aborted){const t=await this.iterate(this.started++,s)
n??=t
if(!t||this.done%64===0)await(0,r.setImmediate)()}return n}async iterate(t,e){const s=this.session.redactor.branch()
const r=(0,p.y)(s)
const redact=()=>new c.Y(s)
const n=[]
const i=[]
const o=[]
let l=false
const onStep=t=>{this.steps++
const e=(t.kind==="request"||t.kind==="graphql")&&!t.callers
if(e&&t.state==="Canceled")o.push(t)
else if(e&&t.state!=="Skipped")this.meter.record(t,this.elapsedMs())
if(e&&t.state==="Failure")l=true
if((0,d.dz)(t))n.push(t)
if(this.warnings.size<M)i.push(...t.warnings)}
const u=this.rows?.[t%this.rows.length]
if(u)r.spot.inData(u)
const f=new a.s(this.plan.flow,{...this.runtime,secrets:r},{inputs:u&&{row:u},session:e,onStep:onStep})
const m=await f.run()
if(this.runtime.stop.aborted&&!m)return false
const w=f.faults.some(({kind:t})=>t==="timeout")?o:[]
for(const t of w)this.meter.record(t,this.elapsedMs())
if(!m&&!l&&w.length===0)this.unmeasuredFailures++
for(const t of n)this.countFailure(t.name,()=>explained(redact().step(t)))
for(const t of f.faults)this.countFailure(this.plan.flow.name,()=>redact().problem((0,h.Zw)(t)))
for(const t of i.map(t=>redact().problem(t)))this.warnings.set((0,d.ZL)(t),t)
this.done++
if(!m)this.failed++
this.session.outlet.progress({done:this.done,total:this.plan.iterations,failed:this.failed,steps:this.steps,load:true})
return m}countFailure(t,e){const s=this.failures.get(t)??{step:t,count:0,problem:e()}
s.count++
this.failures.set(t,s)}result(){const{scenario:t,flow:e,vus:s,durationMs:r,iterations:a,thresholds:l}=this.plan
const u=this.elapsedMs()
const c=this.meter.figures(u)
const{count:d,errorCount:p,p50:m,p90:w,p95:g,p99:M,max:v,rps:x}=c.total
const y=new o.HG(new i.g(e,this.runtime)).with({...Object.fromEntries(Object.entries({p50:m,p90:w,p95:g,p99:M,max:v}).map(([t,e])=>[t,e/1e3])),error_rate:(p+this.unmeasuredFailures)/Math.max(1,d+this.unmeasuredFailures),rps:x,iterations:this.done,failed_iterations:this.failed})
return{scenario:t,flow:e.name,place:(0,h.$t)(e.written.name),vus:s,duration:r===undefined?undefined:(0,n.zf)(r),maxIterations:a,iterations:this.done,failedIterations:this.failed,elapsed:(0,n.zf)(Math.round(u)),...c,thresholds:(new f.I).assert(l,y).results,failures:[...this.failures.values()]}}elapsedMs(){return performance.now()-this.began}}})}
