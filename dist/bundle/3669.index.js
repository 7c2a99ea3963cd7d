Object.assign(exports,{"id":3669,"ids":[3669]});exports.modules={
2830:(function(e,t,r){if(typeof process==="undefined"||process.type==="renderer"||process.browser===true||process.__nwjs){e.exports=r(6110)}else{e.exports=r(95108)}}),
3669:(function(e,t,r){"use strict"
var n=this&&this.__createBinding||(Object.create?function(e,t,r,n){if(n===undefined)n=r
var o=Object.getOwnPropertyDescriptor(t,r)
if(!o||("get"in o?!t.__esModule:o.writable||o.configurable)){o={enumerable:true,get:function(){return t[r]}}}Object.defineProperty(e,n,o)}:function(e,t,r,n){if(n===undefined)n=r
e[n]=t[r]})
var o=this&&this.__setModuleDefault||(Object.create?function(e,t){Object.defineProperty(e,"default",{enumerable:true,value:t})}:function(e,t){e["default"]=t})
var s=this&&this.__importStar||function(e){if(e&&e.__esModule)return e
var t={}
if(e!=null)for(var r in e)if(r!=="default"&&Object.prototype.hasOwnProperty.call(e,r))n(t,e,r)
o(t,e)
return t}
var c=this&&this.__importDefault||function(e){return e&&e.__esModule?e:{default:e}}
Object.defineProperty(t,"__esModule",{value:true})
t.HttpsProxyAgent=void 0
const i=s(r(69278))
const a=s(r(64756))
const u=c(r(42613))
const l=c(r(2830))
const f=r(98894)
const d=r(87016)
const p=r(37943)
const h=(0,l.default)("https-proxy-agent")
const setServernameFromNonIpHost=e=>{if(e.servername===undefined&&e.host&&!i.isIP(e.host)){return{...e,servername:e.host}}return e}
class HttpsProxyAgent extends f.Agent{constructor(e,t){super(t)
this.options={path:undefined}
this.proxy=typeof e==="string"?new d.URL(e):e
this.proxyHeaders=t?.headers??{}
h("Creating new HttpsProxyAgent instance: %o",this.proxy.href)
const r=(this.proxy.hostname||this.proxy.host).replace(/^\[|\]$/g,"")
const n=this.proxy.port?parseInt(this.proxy.port,10):this.proxy.protocol==="https:"?443:80
this.connectOpts={ALPNProtocols:["http/1.1"],...t?omit(t,"headers"):null,host:r,port:n}}async connect(e,t){const{proxy:r}=this
if(!t.host){throw new TypeError('No "host" provided')}let n
if(r.protocol==="https:"){h("Creating `tls.Socket`: %o",this.connectOpts)
n=a.connect(setServernameFromNonIpHost(this.connectOpts))}else{h("Creating `net.Socket`: %o",this.connectOpts)
n=i.connect(this.connectOpts)}const o=typeof this.proxyHeaders==="function"?this.proxyHeaders():{...this.proxyHeaders}
const s=i.isIPv6(t.host)?`[${t.host}]`:t.host
let c=`CONNECT ${s}:${t.port} HTTP/1.1\r\n`
if(r.username||r.password){const e=`${decodeURIComponent(r.username)}:${decodeURIComponent(r.password)}`
o["Proxy-Authorization"]=`Basic ${Buffer.from(e).toString("base64")}`}o.Host=`${s}:${t.port}`
if(!o["Proxy-Connection"]){o["Proxy-Connection"]=this.keepAlive?"Keep-Alive":"close"}for(const e of Object.keys(o)){c+=`${e}: ${o[e]}\r\n`}const l=(0,p.parseProxyResponse)(n)
n.write(`${c}\r\n`)
const{connect:f,buffered:d}=await l
e.emit("proxyConnect",f)
this.emit("proxyConnect",f,e)
if(f.statusCode===200){e.once("socket",resume)
if(t.secureEndpoint){h("Upgrading socket connection to TLS")
return a.connect({...omit(setServernameFromNonIpHost(t),"host","path","port"),socket:n})}return n}n.destroy()
const g=new i.Socket({writable:false})
g.readable=true
e.once("socket",e=>{h("Replaying proxy buffer for failed request");(0,u.default)(e.listenerCount("data")>0)
e.push(d)
e.push(null)})
return g}}HttpsProxyAgent.protocols=["http","https"]
t.HttpsProxyAgent=HttpsProxyAgent
function resume(e){e.resume()}function omit(e,...t){const r={}
let n
for(n in e){if(!t.includes(n)){r[n]=e[n]}}return r}}),
6110:(function(e,t,r){t.formatArgs=formatArgs
t.save=save
t.load=load
t.useColors=useColors
t.storage=localstorage()
t.destroy=(()=>{let e=false
return()=>{if(!e){e=true
console.warn("Instance method `debug.destroy()` is deprecated and no longer does anything. It will be removed in the next major version of `debug`.")}}})()
t.colors=["#0000CC","#0000FF","#0033CC","#0033FF","#0066CC","#0066FF","#0099CC","#0099FF","#00CC00","#00CC33","#00CC66","#00CC99","#00CCCC","#00CCFF","#3300CC","#3300FF","#3333CC","#3333FF","#3366CC","#3366FF","#3399CC","#3399FF","#33CC00","#33CC33","#33CC66","#33CC99","#33CCCC","#33CCFF","#6600CC","#6600FF","#6633CC","#6633FF","#66CC00","#66CC33","#9900CC","#9900FF","#9933CC","#9933FF","#99CC00","#99CC33","#CC0000","#CC0033","#CC0066","#CC0099","#CC00CC","#CC00FF","#CC3300","#CC3333","#CC3366","#CC3399","#CC33CC","#CC33FF","#CC6600","#CC6633","#CC9900","#CC9933","#CCCC00","#CCCC33","#FF0000","#FF0033","#FF0066","#FF0099","#FF00CC","#FF00FF","#FF3300","#FF3333","#FF3366","#FF3399","#FF33CC","#FF33FF","#FF6600","#FF6633","#FF9900","#FF9933","#FFCC00","#FFCC33"]
function useColors(){if(typeof window!=="undefined"&&window.process&&(window.process.type==="renderer"||window.process.__nwjs)){return true}if(typeof navigator!=="undefined"&&navigator.userAgent&&navigator.userAgent.toLowerCase().match(/(edge|trident)\/(\d+)/)){return false}let e
return typeof document!=="undefined"&&document.documentElement&&document.documentElement.style&&document.documentElement.style.WebkitAppearance||typeof window!=="undefined"&&window.console&&(window.console.firebug||window.console.exception&&window.console.table)||typeof navigator!=="undefined"&&navigator.userAgent&&(e=navigator.userAgent.toLowerCase().match(/firefox\/(\d+)/))&&parseInt(e[1],10)>=31||typeof navigator!=="undefined"&&navigator.userAgent&&navigator.userAgent.toLowerCase().match(/applewebkit\/(\d+)/)}function formatArgs(t){t[0]=(this.useColors?"%c":"")+this.namespace+(this.useColors?" %c":" ")+t[0]+(this.useColors?"%c ":" ")+"+"+e.exports.humanize(this.diff)
if(!this.useColors){return}const r="color: "+this.color
t.splice(1,0,r,"color: inherit")
let n=0
let o=0
t[0].replace(/%[a-zA-Z%]/g,e=>{if(e==="%%"){return}n++
if(e==="%c"){o=n}})
t.splice(o,0,r)}t.log=console.debug||console.log||(()=>{})
function save(e){try{if(e){t.storage.setItem("debug",e)}else{t.storage.removeItem("debug")}}catch(e){}}function load(){let e
try{e=t.storage.getItem("debug")||t.storage.getItem("DEBUG")}catch(e){}if(!e&&typeof process!=="undefined"&&"env"in process){e=process.env.DEBUG}return e}function localstorage(){try{return localStorage}catch(e){}}e.exports=r(40897)(t)
const{formatters:n}=e.exports
n.j=function(e){try{return JSON.stringify(e)}catch(e){return"[UnexpectedJSONParseError]: "+e.message}}}),
15183:(function(e,t,r){"use strict"
var n=this&&this.__createBinding||(Object.create?function(e,t,r,n){if(n===undefined)n=r
var o=Object.getOwnPropertyDescriptor(t,r)
if(!o||("get"in o?!t.__esModule:o.writable||o.configurable)){o={enumerable:true,get:function(){return t[r]}}}Object.defineProperty(e,n,o)}:function(e,t,r,n){if(n===undefined)n=r
e[n]=t[r]})
var o=this&&this.__setModuleDefault||(Object.create?function(e,t){Object.defineProperty(e,"default",{enumerable:true,value:t})}:function(e,t){e["default"]=t})
var s=this&&this.__importStar||function(e){if(e&&e.__esModule)return e
var t={}
if(e!=null)for(var r in e)if(r!=="default"&&Object.prototype.hasOwnProperty.call(e,r))n(t,e,r)
o(t,e)
return t}
Object.defineProperty(t,"__esModule",{value:true})
t.req=t.json=t.toBuffer=void 0
const c=s(r(58611))
const i=s(r(65692))
async function toBuffer(e){let t=0
const r=[]
for await(const n of e){t+=n.length
r.push(n)}return Buffer.concat(r,t)}t.toBuffer=toBuffer
async function json(e){const t=await toBuffer(e)
const r=t.toString("utf8")
try{return JSON.parse(r)}catch(e){const t=e
t.message+=` (input: ${r})`
throw t}}t.json=json
function req(e,t={}){const r=typeof e==="string"?e:e.href
const n=(r.startsWith("https:")?i:c).request(e,t)
const o=new Promise((e,t)=>{n.once("response",e).once("error",t).end()})
n.then=o.then.bind(o)
return n}t.req=req}),
37943:(function(e,t,r){"use strict"
var n=this&&this.__importDefault||function(e){return e&&e.__esModule?e:{default:e}}
Object.defineProperty(t,"__esModule",{value:true})
t.parseProxyResponse=void 0
const o=n(r(2830))
const s=(0,o.default)("https-proxy-agent:parse-proxy-response")
function parseProxyResponse(e){return new Promise((t,r)=>{let n=0
const o=[]
function read(){const t=e.read()
if(t)ondata(t)
else e.once("readable",read)}function cleanup(){e.removeListener("end",onend)
e.removeListener("error",onerror)
e.removeListener("readable",read)}function onend(){cleanup()
s("onend")
r(new Error("Proxy connection ended before receiving CONNECT response"))}function onerror(e){cleanup()
s("onerror %o",e)
r(e)}function ondata(c){o.push(c)
n+=c.length
const i=Buffer.concat(o,n)
const a=i.indexOf("\r\n\r\n")
if(a===-1){s("have not received end of HTTP headers yet...")
read()
return}const u=i.slice(0,a).toString("ascii").split("\r\n")
const l=u.shift()
if(!l){e.destroy()
return r(new Error("No header received from proxy CONNECT response"))}const f=l.split(" ")
const d=+f[1]
const p=f.slice(2).join(" ")
const h={}
for(const t of u){if(!t)continue
const n=t.indexOf(":")
if(n===-1){e.destroy()
return r(new Error(`Invalid header from proxy CONNECT response: "${t}"`))}const o=t.slice(0,n).toLowerCase()
const s=t.slice(n+1).trimStart()
const c=h[o]
if(typeof c==="string"){h[o]=[c,s]}else if(Array.isArray(c)){c.push(s)}else{h[o]=s}}s("got proxy server response: %o %o",l,h)
cleanup()
t({connect:{statusCode:d,statusText:p,headers:h},buffered:i})}e.on("error",onerror)
e.on("end",onend)
read()})}t.parseProxyResponse=parseProxyResponse}),
40897:(function(e,t,r){function setup(e){createDebug.debug=createDebug
createDebug.default=createDebug
createDebug.coerce=coerce
createDebug.disable=disable
createDebug.enable=enable
createDebug.enabled=enabled
createDebug.humanize=r(70744)
createDebug.destroy=destroy
Object.keys(e).forEach(t=>{createDebug[t]=e[t]})
createDebug.names=[]
createDebug.skips=[]
createDebug.formatters={}
function selectColor(e){let t=0
for(let r=0;r<e.length;r++){t=(t<<5)-t+e.charCodeAt(r)
t|=0}return createDebug.colors[Math.abs(t)%createDebug.colors.length]}createDebug.selectColor=selectColor
function createDebug(e){let t
let r=null
let n
let o
function debug(...e){if(!debug.enabled){return}const r=debug
const n=Number(new Date)
const o=n-(t||n)
r.diff=o
r.prev=t
r.curr=n
t=n
e[0]=createDebug.coerce(e[0])
if(typeof e[0]!=="string"){e.unshift("%O")}let s=0
e[0]=e[0].replace(/%([a-zA-Z%])/g,(t,n)=>{if(t==="%%"){return"%"}s++
const o=createDebug.formatters[n]
if(typeof o==="function"){const n=e[s]
t=o.call(r,n)
e.splice(s,1)
s--}return t})
createDebug.formatArgs.call(r,e)
const c=r.log||createDebug.log
c.apply(r,e)}debug.namespace=e
debug.useColors=createDebug.useColors()
debug.color=createDebug.selectColor(e)
debug.extend=extend
debug.destroy=createDebug.destroy
Object.defineProperty(debug,"enabled",{enumerable:true,configurable:false,get:()=>{if(r!==null){return r}if(n!==createDebug.namespaces){n=createDebug.namespaces
o=createDebug.enabled(e)}return o},set:e=>{r=e}})
if(typeof createDebug.init==="function"){createDebug.init(debug)}return debug}function extend(e,t){const r=createDebug(this.namespace+(typeof t==="undefined"?":":t)+e)
r.log=this.log
return r}function enable(e){createDebug.save(e)
createDebug.namespaces=e
createDebug.names=[]
createDebug.skips=[]
const t=(typeof e==="string"?e:"").trim().replace(/\s+/g,",").split(",").filter(Boolean)
for(const e of t){if(e[0]==="-"){createDebug.skips.push(e.slice(1))}else{createDebug.names.push(e)}}}function matchesTemplate(e,t){let r=0
let n=0
let o=-1
let s=0
while(r<e.length){if(n<t.length&&(t[n]===e[r]||t[n]==="*")){if(t[n]==="*"){o=n
s=r
n++}else{r++
n++}}else if(o!==-1){n=o+1
s++
r=s}else{return false}}while(n<t.length&&t[n]==="*"){n++}return n===t.length}function disable(){const e=[...createDebug.names,...createDebug.skips.map(e=>"-"+e)].join(",")
createDebug.enable("")
return e}function enabled(e){for(const t of createDebug.skips){if(matchesTemplate(e,t)){return false}}for(const t of createDebug.names){if(matchesTemplate(e,t)){return true}}return false}function coerce(e){if(e instanceof Error){return e.stack||e.message}return e}function destroy(){console.warn("Instance method `debug.destroy()` is deprecated and no longer does anything. It will be removed in the next major version of `debug`.")}createDebug.enable(createDebug.load())
return createDebug}e.exports=setup}),
60075:(function(module){module.exports=eval("require")("supports-color")}),
70744:(function(e){var t=1e3
var r=t*60
var n=r*60
var o=n*24
var s=o*7
var c=o*365.25
e.exports=function(e,t){t=t||{}
var r=typeof e
if(r==="string"&&e.length>0){return parse(e)}else if(r==="number"&&isFinite(e)){return t.long?fmtLong(e):fmtShort(e)}throw new Error("val is not a non-empty string or a valid number. val="+JSON.stringify(e))}
function parse(e){e=String(e)
if(e.length>100){return}var i=/^(-?(?:\d+)?\.?\d+) *(milliseconds?|msecs?|ms|seconds?|secs?|s|minutes?|mins?|m|hours?|hrs?|h|days?|d|weeks?|w|years?|yrs?|y)?$/i.exec(e)
if(!i){return}var a=parseFloat(i[1])
var u=(i[2]||"ms").toLowerCase()
switch(u){case"years":case"year":case"yrs":case"yr":case"y":return a*c
case"weeks":case"week":case"w":return a*s
case"days":case"day":case"d":return a*o
case"hours":case"hour":case"hrs":case"hr":case"h":return a*n
case"minutes":case"minute":case"mins":case"min":case"m":return a*r
case"seconds":case"second":case"secs":case"sec":case"s":return a*t
case"milliseconds":case"millisecond":case"msecs":case"msec":case"ms":return a
default:return undefined}}function fmtShort(e){var s=Math.abs(e)
if(s>=o){return Math.round(e/o)+"d"}if(s>=n){return Math.round(e/n)+"h"}if(s>=r){return Math.round(e/r)+"m"}if(s>=t){return Math.round(e/t)+"s"}return e+"ms"}function fmtLong(e){var s=Math.abs(e)
if(s>=o){return plural(e,s,o,"day")}if(s>=n){return plural(e,s,n,"hour")}if(s>=r){return plural(e,s,r,"minute")}if(s>=t){return plural(e,s,t,"second")}return e+" ms"}function plural(e,t,r,n){var o=t>=r*1.5
return Math.round(e/r)+" "+n+(o?"s":"")}}),
95108:(function(e,t,r){const n=r(52018)
const o=r(39023)
t.init=init
t.log=log
t.formatArgs=formatArgs
t.save=save
t.load=load
t.useColors=useColors
t.destroy=o.deprecate(()=>{},"Instance method `debug.destroy()` is deprecated and no longer does anything. It will be removed in the next major version of `debug`.")
t.colors=[6,2,3,4,5,1]
try{const e=r(60075)
if(e&&(e.stderr||e).level>=2){t.colors=[20,21,26,27,32,33,38,39,40,41,42,43,44,45,56,57,62,63,68,69,74,75,76,77,78,79,80,81,92,93,98,99,112,113,128,129,134,135,148,149,160,161,162,163,164,165,166,167,168,169,170,171,172,173,178,179,184,185,196,197,198,199,200,201,202,203,204,205,206,207,208,209,214,215,220,221]}}catch(e){}t.inspectOpts=Object.keys(process.env).filter(e=>/^debug_/i.test(e)).reduce((e,t)=>{const r=t.substring(6).toLowerCase().replace(/_([a-z])/g,(e,t)=>t.toUpperCase())
let n=process.env[t]
if(/^(yes|on|true|enabled)$/i.test(n)){n=true}else if(/^(no|off|false|disabled)$/i.test(n)){n=false}else if(n==="null"){n=null}else{n=Number(n)}e[r]=n
return e},{})
function useColors(){return"colors"in t.inspectOpts?Boolean(t.inspectOpts.colors):n.isatty(process.stderr.fd)}function formatArgs(t){const{namespace:r,useColors:n}=this
if(n){const n=this.color
const o="\x1b[3"+(n<8?n:"8;5;"+n)
const s=`  ${o};1m${r} \x1b[0m`
t[0]=s+t[0].split("\n").join("\n"+s)
t.push(o+"m+"+e.exports.humanize(this.diff)+"\x1b[0m")}else{t[0]=getDate()+r+" "+t[0]}}function getDate(){if(t.inspectOpts.hideDate){return""}return(new Date).toISOString()+" "}function log(...e){return process.stderr.write(o.formatWithOptions(t.inspectOpts,...e)+"\n")}function save(e){if(e){process.env.DEBUG=e}else{delete process.env.DEBUG}}function load(){return process.env.DEBUG}function init(e){e.inspectOpts={}
const r=Object.keys(t.inspectOpts)
for(let n=0;n<r.length;n++){e.inspectOpts[r[n]]=t.inspectOpts[r[n]]}}e.exports=r(40897)(t)
const{formatters:s}=e.exports
s.o=function(e){this.inspectOpts.colors=this.useColors
return o.inspect(e,this.inspectOpts).split("\n").map(e=>e.trim()).join(" ")}
s.O=function(e){this.inspectOpts.colors=this.useColors
return o.inspect(e,this.inspectOpts)}}),
98894:(function(e,t,r){"use strict"
var n=this&&this.__createBinding||(Object.create?function(e,t,r,n){if(n===undefined)n=r
var o=Object.getOwnPropertyDescriptor(t,r)
if(!o||("get"in o?!t.__esModule:o.writable||o.configurable)){o={enumerable:true,get:function(){return t[r]}}}Object.defineProperty(e,n,o)}:function(e,t,r,n){if(n===undefined)n=r
e[n]=t[r]})
var o=this&&this.__setModuleDefault||(Object.create?function(e,t){Object.defineProperty(e,"default",{enumerable:true,value:t})}:function(e,t){e["default"]=t})
var s=this&&this.__importStar||function(e){if(e&&e.__esModule)return e
var t={}
if(e!=null)for(var r in e)if(r!=="default"&&Object.prototype.hasOwnProperty.call(e,r))n(t,e,r)
o(t,e)
return t}
var c=this&&this.__exportStar||function(e,t){for(var r in e)if(r!=="default"&&!Object.prototype.hasOwnProperty.call(t,r))n(t,e,r)}
Object.defineProperty(t,"__esModule",{value:true})
t.Agent=void 0
const i=s(r(69278))
const a=s(r(58611))
const u=r(65692)
c(r(15183),t)
const l=Symbol("AgentBaseInternalState")
class Agent extends a.Agent{constructor(e){super(e)
this[l]={}}isSecureEndpoint(e){if(e){if(typeof e.secureEndpoint==="boolean"){return e.secureEndpoint}if(typeof e.protocol==="string"){return e.protocol==="https:"}}const{stack:t}=new Error
if(typeof t!=="string")return false
return t.split("\n").some(e=>e.indexOf("(https.js:")!==-1||e.indexOf("node:https:")!==-1)}incrementSockets(e){if(this.maxSockets===Infinity&&this.maxTotalSockets===Infinity){return null}if(!this.sockets[e]){this.sockets[e]=[]}const t=new i.Socket({writable:false})
this.sockets[e].push(t)
this.totalSocketCount++
return t}decrementSockets(e,t){if(!this.sockets[e]||t===null){return}const r=this.sockets[e]
const n=r.indexOf(t)
if(n!==-1){r.splice(n,1)
this.totalSocketCount--
if(r.length===0){delete this.sockets[e]}}}getName(e){const t=this.isSecureEndpoint(e)
if(t){return u.Agent.prototype.getName.call(this,e)}return super.getName(e)}createSocket(e,t,r){const n={...t,secureEndpoint:this.isSecureEndpoint(t)}
const o=this.getName(n)
const s=this.incrementSockets(o)
Promise.resolve().then(()=>this.connect(e,n)).then(c=>{this.decrementSockets(o,s)
if(c instanceof a.Agent){try{return c.addRequest(e,n)}catch(e){return r(e)}}this[l].currentSocket=c
super.createSocket(e,t,r)},e=>{this.decrementSockets(o,s)
r(e)})}createConnection(){const e=this[l].currentSocket
this[l].currentSocket=undefined
if(!e){throw new Error("No socket was returned in the `connect()` function")}return e}get defaultPort(){return this[l].defaultPort??(this.protocol==="https:"?443:80)}set defaultPort(e){if(this[l]){this[l].defaultPort=e}}get protocol(){return this[l].protocol??(this.isSecureEndpoint()?"https:":"http:")}set protocol(e){if(this[l]){this[l].protocol=e}}}t.Agent=Agent})}
