"use strict";Object.assign(exports,{"id":6039,"ids":[6039]});exports.modules={
66039:(function(t,e,s){s.d(e,{publishToGitHub:()=>publishToGitHub})
var r=s(77598)
var n=s(73024)
var o=s(35839)
var i=s(67051)
var a=s(25594)
var u=s(33502)
function replyOf(t){return t?.response}function statusOf(t){return replyOf(t)?.status}function isRateLimit(t){const{status:e,headers:s={},data:r}=replyOf(t)??{}
if(e!==403)return e===429
return"retry-after"in s||s["x-ratelimit-remaining"]==="0"||/rate limit/i.test(String(r?.message))}function refusal(t,e){const[s,r]=diagnose(t,e)
const n=e.what==="comment"?"the pull request comment":"the issue"
return new o.vC(replyOf(t)?"request":"network",`${n} was not written: ${s}`,{hint:r})}function diagnose(t,{what:e,fromFork:s,signal:r}){const n=replyOf(t)
const o="The job summary has the same report. The next run tries again."
if(r.aborted)return["GitHub did not answer in time, or the job was canceled",o]
if(!n)return["GitHub could not be reached, or its reply could not be read",`Check the runner's network and proxy. ${o}`]
const{status:i,headers:a={},data:u}=n
const c=`GitHub answered ${i}${typeof u?.message==="string"?` (${u.message})`:""}`
if(isRateLimit(t)){const t=Number(a["retry-after"]??Number(a["x-ratelimit-reset"])-Date.now()/1e3)
const e=t>0?`in ${Math.ceil(t/60)} min`:"later"
return[`the token has reached its rate limit; ${c}`,`Run the job again ${e}, or give github-token a token with a limit of its own.`]}if(i===401)return[c,"The github-token is wrong or has expired. Leave it unset to use the token of the job."]
if(i===410)return[c,"Turn on Issues in the settings of the repository, or set issue: false."]
if(i!==403&&i!==404)return[c,o]
if(/locked/i.test(c))return[c,"Unlock the conversation."]
if(s){const t=e==="comment"?"comment: never":"issue: false"
return[`a pull request from a fork gets a read-only token; ${c}`,`The job summary has the same report. Set ${t} for forks.`]}const l=e==="comment"?"pull-requests: write":"issues: write"
return[c,`Add "${l}" to the permissions of the job, or grant it to the token given as github-token.`]}const c=100
const l="github-actions[bot]"
class Session{octokit
repo
issues
login
constructor(t,e,s){this.octokit=t
this.repo=e
this.issues=t.rest.issues
t.hook.wrap("request",async(t,e)=>{e.request={...e.request,signal:s}
try{return await t(e)}catch(r){if(e.method==="POST"||(statusOf(r)??0)<500||s.aborted)throw r
return t(e)}})}author(){return this.login??=this.findAuthor()}async ownPosts(t,e){const s=[]
for(let r=1;;r++){const{data:n,headers:o}=await e({page:r,per_page:c})
if(!Array.isArray(n))throw new Error("the reply is not a list")
for(const e of n){if(e.body?.startsWith(t)&&e.user?.login===await this.author())s.push(e)}if(!o.link?.includes('rel="next"'))return s}}async findAuthor(){try{return(await this.octokit.rest.users.getAuthenticated()).data.login}catch(t){if(statusOf(t)!==403||isRateLimit(t))throw t}try{const{viewer:t}=await this.octokit.graphql("{ viewer { login } }")
return t.login.replace(/(\[bot\])?$/,"[bot]")}catch{return l}}}async function stillThere(t){try{await t
return true}catch(t){if(statusOf(t)===404||statusOf(t)===410)return false
throw t}}function pullRequestOf({payload:t}){const e=t.workflow_run
const s=t.issue?.pull_request?t.issue:undefined
return(t.pull_request??s??e?.pull_requests?.[0])?.number}function hasForkToken({payload:t,eventName:e}){if(e==="pull_request_target")return false
const[s,r]=[t.pull_request?.head,t.pull_request?.base]
return s?.repo?.full_name!==r?.repo?.full_name}async function writeComment(t,{pullRequest:e,marker:s,body:r,create:n}){const{issues:o,repo:i}=t
const a={...i,issue_number:e}
const u=await t.ownPosts(s,t=>o.listComments({...a,...t}))
let c=false
for(const{id:t}of u){if(await stillThere(o.updateComment({...i,comment_id:t,body:r})))c=true}if(n&&!c)await o.createComment({...a,body:r})}async function writeIssue(t,{marker:e,title:s,body:r,passed:n}){const{issues:o,repo:i}=t
const a=await t.author()
const u=await t.ownPosts(e,t=>o.listForRepo({...i,...t,state:"open",creator:a}))
const c=n?{body:r,state:"closed",state_reason:"completed"}:{body:r}
let l=false
for(const{number:t}of u.filter(t=>!t.pull_request)){if(await stillThere(o.update({...i,issue_number:t,...c})))l=true}if(!n&&!l)await o.create({...i,title:s,body:r})}const h=65536
const f=3e4
const m={debug(){},info(){},warn(){},error(){}}
async function publishToGitHub(t,e){const s="no comment or issue was written"
if(e.token===""){const t="Leave github-token unset to use the token of the job."
return[new o.vC("usage",`${s}: github-token is empty`,{hint:t})]}const r=new AbortController
const n=setTimeout(()=>r.abort(),f)
try{return await publish(t,{...e,signal:AbortSignal.any([e.signal,r.signal])})}catch{const t="GITHUB_REPOSITORY, GITHUB_API_URL and GITHUB_EVENT_PATH must be as the runner sets them."
return[new o.vC("usage",`${s}: the repository or the event is unknown`,{hint:t})]}finally{clearTimeout(n)}}async function publish(t,e){const{comment:c,issue:l,token:f,identity:d,sourceUrl:w,runUrl:p,signal:b}=e
if(process.env.GITHUB_EVENT_PATH)(0,n.accessSync)(process.env.GITHUB_EVENT_PATH)
await(0,u.loadUndici)()
const{context:y,getOctokit:g}=await s.e(2413).then(s.bind(s,92413))
const k=new Session(g(f,{log:m}),y.repo,b)
const T=JSON.stringify([y.workflow,y.job,t.shard,d])
const v=`\x3c!-- hushflow:${(0,r.createHash)("sha256").update(T).digest("hex").slice(0,32)} --\x3e`
const _=[y.workflow,y.job,t.shard&&`shard ${t.shard}`].filter(Boolean).join(" / ")
const q=h-v.length-2
const $=`${v}\n\n${(0,i.G)(t,{maxBytes:q,sourceUrl:w,runUrl:p,check:_})}`
const O=t.verdict==="passed"
const H=[]
const warn=t=>e=>H.push(refusal(e,{what:t,signal:b,fromFork:hasForkToken(y)}))
const x=pullRequestOf(y)
if(c!=="never"&&x!==undefined){const t=c==="always"||!O
await writeComment(k,{pullRequest:x,marker:v,body:$,create:t}).catch(warn("comment"))}else if(c==="always"){const t="Run the workflow on pull_request, or set comment: never for other events."
H.push(new o.vC("usage","no comment was written: this run has no pull request",{hint:t}))}if(l){const t=`API check failing: ${(0,a.Jj)(_||"hushflow",200)}`
await writeIssue(k,{marker:v,title:t,body:$,passed:O}).catch(warn("issue"))}return H}})}
