"use strict";Object.assign(exports,{"id":1801,"ids":[1801]});exports.modules={
41801:(function(e,t,o){o.r(t)
o.d(t,{main:()=>main})
var s=o(35839)
var n=o(62997)
var r=o(95147)
var a=o(77197)
var i=o(20581)
var l=o(311)
var h=o(76760)
var u=o(57975)
var c=o(10989)
const f={flow:{value:"NAMES",help:"Run only these flows."},tags:{value:"TAGS",help:"Run only flows with one of these tags. !slow leaves a tag out."},environment:{value:"NAME",help:"Use this environment, not the file's own choice."},"working-directory":{value:"DIR",help:"The base of the files and of #file: paths."},concurrency:{value:"N",help:"How many files run at once. Default 8."},timeout:{value:"TIME",help:"How long a step may take. Default 60s."},strict:{help:"Warnings fail the run."},"check-only":{help:'The same as "hushflow check".'},"report-dir":{value:"DIR",help:"Write report.json, junit.xml and report.html there."},"gcp-project":{value:"ID",help:"The project of short #gcp: references."},"aws-region":{value:"REGION",help:"The region of #aws: names."},"secret-cache-ttl":{value:"TIME",help:"How long a fetched secret is reused. Default 5m."},"secret-timeout":{value:"TIME",help:"How long fetching a secret may take. Default 10s."},"allowed-hosts":{value:"HOSTS",help:"The only hosts that steps may contact: *.example.com, a.test:8443."},"max-response-size":{value:"SIZE",help:"The largest response, once decompressed. Default 64MiB."},"wait-for":{value:"URL",help:"Poll this until it answers 2xx, before the first flow."},"wait-for-timeout":{value:"TIME",help:"How long to poll. Default 2m."},shard:{value:"N/M",help:"Run share N of M of the files."},openapi:{value:"FILE",help:"Check every response against this document, and report coverage."},"ca-file":{value:"PEM",help:"Trust these authorities too: a path or a secret reference."},"client-cert":{value:"PEM",help:"A client certificate: a path or a secret reference."},"client-key":{value:"PEM",help:"Its key: a path or a secret reference."},scenario:{value:"NAME",help:"Run this entry of the file's load block."},vus:{value:"N",help:"Run one flow under load, with this many users."},duration:{value:"TIME",help:"With --vus: how long to go on."},iterations:{value:"N",help:"With --vus: how many runs of the flow in all."}}
const p=["run","check","merge","init","help","version"]
const w={var:{value:"NAME=VALUE",help:"Set a variable. May be repeated."},...f,report:{value:"KIND:PATH",help:"Write one report: json:PATH, junit:PATH or html:PATH. May be repeated."},quiet:{short:"q",help:"Show only failures, warnings and the verdict."},"show-output":{help:"Show each step's output."},help:{short:"h",help:"Show this."},version:{help:"Show the version."}}
const d=new Set(["flow","tags","allowed-hosts"])
const m=new Set(["report-dir","report","quiet"])
function usage(e,t='See "hushflow --help".'){return new s.vC("usage",e,{hint:t})}function parseCommand(e){const{positionals:t,flags:o}=tokenise(e)
const[s,...n]=t
const r=["help","version"].find(e=>o.has(e))??s
const a=p.find(e=>e===r)
if(r===undefined)throw usage("no command was given",'Try "hushflow run", or "hushflow --help".')
if(!a)throw usage(`"${r}" is not a command`,(0,c.a)(r,p)??'The commands are run, check, merge and init, as in "hushflow run FILE".')
const i=[...o.keys()].find(e=>a==="init"||a==="merge"&&!m.has(e))
if(i)throw usage(`--${i} is not a flag of "hushflow ${a}"`)
if(a==="init"&&n.length>0)throw usage('"hushflow init" takes no arguments',"Run it in the root of the repository.")
if(a==="merge"&&n.length===0)throw usage("no reports were named","Name the shards' report.json files, or a folder that holds them.")
if(a==="check")o.set("check-only",["true"])
const option=e=>d.has(e)?o.get(e)?.join("\n"):o.get(e)?.at(-1)
const l=process.cwd()
return{name:a,given:{option:option,files:n,variables:o.get("var")??[],root:l,reports:reportPaths(o.get("report")??[],l)},quiet:option("quiet")==="true",showsOutput:option("show-output")==="true"}}function tokenise(e){const t=Object.fromEntries(Object.entries(w).map(([e,{value:t,short:o}])=>[e,{type:t?"string":"boolean",...o&&{short:o}}]))
const{positionals:o,tokens:s}=(0,u.parseArgs)({args:e,options:t,strict:false,tokens:true})
const n=new Map
for(const e of s){if(e.kind!=="option")continue
const{name:t,rawName:o,value:s,inlineValue:r}=e
if(!Object.hasOwn(w,t))throw usage(`${o} is not a flag`,(0,c.a)(o,Object.keys(w).map(e=>`--${e}`)))
const a=w[t]?.value
if(a&&(s===undefined||!r&&s.startsWith("--")))throw usage(`${o} needs a value`,`Write ${o} ${a}.`)
n.set(t,[...n.get(t)??[],s??"true"])}return{positionals:o,flags:n}}function reportPaths(e,t){const o={}
for(const s of e.flatMap(e=>e.split(/,(?=console|json:|junit:|html:)/)).filter(e=>e!=="console")){const[,e,n]=/^(json|junit|html):(.+)$/.exec(s)??[]
if(!e||!n)throw usage(`--report ${s} is not valid`,"Write json:PATH, junit:PATH or html:PATH.")
o[e]=(0,h.resolve)(t,n)}return o}var v=o(25594)
const g=100
const y="\r\x1b[K"
function terminalLog(e,t){const{NO_COLOR:o,FORCE_COLOR:s,TERM:r}=process.env
const a=process.stdout.isTTY===true&&r!=="dumb"
const i=!o&&(s?s!=="0":a)
if(!a||t.quiet)return new n.t({write:e,colour:i,...t})
const l=performance.now()
let h
let u=false
const draw=()=>{if(!h)return
const{done:t,total:o,failed:s,steps:n,load:r}=h
const a=`${t}${o===undefined?"":`/${o}`} ${r?"iterations":"flows"}, ${(0,v.LS)(n,"step")}`
const i=`\u2026 ${a}${s>0?`, ${s} failed`:""}, ${Math.floor((performance.now()-l)/1e3)} s`
e(y+i.slice(0,(process.stdout.columns||80)-1))
u=true}
setInterval(draw,g).unref()
const c=new n.t({write(t){e(u?y+t:t)
u=false},colour:i,...t})
return Object.assign(c,{progress:e=>void(h=e)})}function helpText(){const e=Object.entries(w).map(([e,{value:t,short:o,help:s}])=>{const n=`${o?`-${o}, `:""}--${e}${t?` ${t}`:""}`
return`  ${n.padEnd(26)}${s}`})
return`hushflow runs API flow files, and keeps their secrets out of all that it writes.\n\nUsage:\n  hushflow run [FILES] [FLAGS]     Run the flows.\n  hushflow check [FILES] [FLAGS]   Validate them and list their references, with no network.\n  hushflow merge REPORTS           Join shards' JSON reports, into --report-dir or --report.\n  hushflow init                    Write a first flow and a workflow that runs it.\n\nFILES are paths, globs or folders. Default: **/*.yamlflow.{yaml,yml}\n\nFlags:\n${e.join("\n")}\n\nExit codes: 0 passed, 1 a flow failed, 2 unusable file or usage, 3 a sign-in or a secret failed.\n`}const $={passed:0,failed:1,unusable:2,secret:3}
async function main(e){const[t,r]=[(0,i.f)(process.stdout),(0,i.f)(process.stderr)]
let a
try{a=parseCommand(e)
if(a.name==="help")return t(helpText())
if(a.name==="version")return t(`${l.x}\n`)
if(a.name==="init")return t((await o.e(2634).then(o.bind(o,82634))).init(process.cwd()))}catch(e){const{message:t,hint:o}=(0,s.Ps)(e)
r(`error: ${(0,n.M)(t)}\n${o?`  fix: ${(0,n.M)(o)}\n`:""}`)
process.exitCode=$.unusable
return}await perform(a,t)}async function perform({name:e,given:t,quiet:s,showsOutput:n},i){const l=terminalLog(i,{quiet:s,showsOutput:n})
const h=new a.N({display:l})
await h.untilExit(async()=>{const{run:s}=await(e==="merge"?(await o.e(5650).then(o.bind(o,55650))).mergeReports(t,h):(0,r.TW)(t,h,[]))
l.finish(s)
return $[s.verdict]})}})}
