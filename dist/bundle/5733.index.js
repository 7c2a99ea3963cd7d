"use strict";Object.assign(exports,{"id":5733,"ids":[5733]});exports.modules={
45733:(function(e,t,r){r.r(t)
r.d(t,{runnerIdToken:()=>runnerIdToken})
var n=r(53053)
var o=r.n(n)
var s=r(73024)
var i=r.n(s)
var a=r(35839)
var u=r(89207)
var c=r(1506)
const l=new Set
let f=0
let d=false
async function runnerIdToken(e,t){const{env:n}=process
if(!n.ACTIONS_ID_TOKEN_REQUEST_URL||!n.ACTIONS_ID_TOKEN_REQUEST_TOKEN)throw notPermitted(n)
const o=await Promise.resolve().then(r.bind(r,96421))
t.throwIfAborted()
watchRequests()
let leave=()=>{}
f++
try{return await new Promise((r,n)=>{leave=()=>n(t.reason)
t.addEventListener("abort",leave)
o.getIDToken(e).then(r,e=>n(notIssued(e)))})}finally{t.removeEventListener("abort",leave)
f--
dropUnwanted()}}function watchRequests(){if(d)return
d=true;(0,n.subscribe)("http.client.request.start",e=>{const{request:t}=e
if(!String(t.getHeader("user-agent")).startsWith("actions/oidc-client"))return
l.add(t.once("close",()=>l.delete(t)))
setImmediate(dropUnwanted)})}function dropUnwanted(){if(f===0)for(const e of l)e.destroy()}function notIssued(e){const t=(0,a.bD)(e).replace(/^Error message: /,"").replace(/\s*\n\s*/g," ")
return new a.vC("secret",`GitHub gave no OIDC token: ${t}`,{hint:"This is usually a passing fault of GitHub or of the proxy. Run the job again."})}function notPermitted(e){if(isFromFork(e)){return new a.vC("secret","GitHub gives no OIDC token to a pull request from a fork",{hint:'Skip the step for forks, with "if: ${{ !github.event.pull_request.head.repo.fork }}", or give them check-only.'})}const t=e.GITHUB_ACTOR==="dependabot[bot]"?" A run by Dependabot may get no token even so.":""
return new a.vC("secret","this job may not ask GitHub for an OIDC token",{hint:'Give it "permissions: { contents: read, id-token: write }": a permissions block turns off whatever it omits. '+`The caller of a reusable workflow must grant it too, and pull requests from forks never get it.${t}`})}function isFromFork(e){if(e.GITHUB_EVENT_NAME==="pull_request_target")return false
try{const t=(0,u.qF)((0,s.readFileSync)(e.GITHUB_EVENT_PATH??"","utf8"))??null
const r=(0,c.f)(t,(0,c.U)("pull_request.head.repo.full_name"))
return typeof r==="string"&&r!==e.GITHUB_REPOSITORY}catch{return false}}})}
