"use strict";Object.assign(exports,{"id":6935,"ids":[6935]});exports.modules={
36935:(function(e,r,t){t.r(r)
t.d(r,{apps:()=>L,default:()=>T,openApp:()=>openApp})
var o=t(1708)
var n=t(4573)
var i=t(76760)
var a=t(73136)
var s=t(57975)
var c=t(31421)
var f=t(51455)
var l=t(48161)
var d=t(73024)
let m
function hasDockerEnv(){try{d.statSync("/.dockerenv")
return true}catch{return false}}function hasDockerCGroup(){try{return d.readFileSync("/proc/self/cgroup","utf8").includes("docker")}catch{return false}}function isDocker(){if(m===undefined){m=hasDockerEnv()||hasDockerCGroup()}return m}let u
const hasContainerEnv=()=>{try{d.statSync("/run/.containerenv")
return true}catch{return false}}
function isInsideContainer(){if(u===undefined){u=hasContainerEnv()||isDocker()}return u}const isWsl=()=>{if(o.platform!=="linux"){return false}if(l.release().toLowerCase().includes("microsoft")){if(isInsideContainer()){return false}return true}try{if(d.readFileSync("/proc/version","utf8").toLowerCase().includes("microsoft")){return!isInsideContainer()}}catch{}if(d.existsSync("/proc/sys/fs/binfmt_misc/WSLInterop")||d.existsSync("/run/WSL")){return!isInsideContainer()}return false}
const p=o.env.__IS_WSL_TEST__?isWsl:isWsl()
const w=(()=>{const e="/mnt/"
let r
return async function(){if(r){return r}const t="/etc/wsl.conf"
let o=false
try{await f.access(t,f.constants.F_OK)
o=true}catch{}if(!o){return e}const n=await f.readFile(t,{encoding:"utf8"})
const i=/(?<!#.*)root\s*=\s*(?<mountPoint>.*)/g.exec(n)
if(!i){return e}r=i.groups.mountPoint.trim()
r=r.endsWith("/")?r:`${r}/`
return r}})()
const powerShellPathFromWsl=async()=>{const e=await w()
return`${e}c/Windows/System32/WindowsPowerShell/v1.0/powershell.exe`}
const powerShellPath=async()=>{if(p){return powerShellPathFromWsl()}return`${o.env.SYSTEMROOT||o.env.windir||String.raw`C:\Windows`}\\System32\\WindowsPowerShell\\v1.0\\powershell.exe`}
function defineLazyProperty(e,r,t){const define=t=>Object.defineProperty(e,r,{value:t,enumerable:true,writable:true})
Object.defineProperty(e,r,{configurable:true,enumerable:true,get(){const e=t()
define(e)
return e},set(e){define(e)}})
return e}const g=(0,s.promisify)(c.execFile)
async function defaultBrowserId(){if(o.platform!=="darwin"){throw new Error("macOS only")}const{stdout:e}=await g("defaults",["read","com.apple.LaunchServices/com.apple.launchservices.secure","LSHandlers"])
const r=/LSHandlerRoleAll = "(?!-)(?<id>[^"]+?)";\s+?LSHandlerURLScheme = (?:http|https);/.exec(e)
const t=r?.groups.id??"com.apple.Safari"
if(t==="com.apple.safari"){return"com.apple.Safari"}return t}const h=(0,s.promisify)(c.execFile)
async function runAppleScript(e,{humanReadableOutput:r=true,signal:t}={}){if(o.platform!=="darwin"){throw new Error("macOS only")}const n=r?[]:["-ss"]
const i={}
if(t){i.signal=t}const{stdout:a}=await h("osascript",["-e",e,n],i)
return a.trim()}function runAppleScriptSync(e,{humanReadableOutput:r=true}={}){if(process.platform!=="darwin"){throw new Error("macOS only")}const t=r?[]:["-ss"]
const o=execFileSync("osascript",["-e",e,...t],{encoding:"utf8",stdio:["ignore","pipe","ignore"],timeout:500})
return o.trim()}const y=/^[^\n\r"\\]+$/u
async function bundleName(e){if(typeof e!=="string"){throw new TypeError("Expected a string bundle identifier")}if(!y.test(e)){throw new TypeError(`Invalid bundle identifier: ${JSON.stringify(e)}`)}return runAppleScript(`tell application "Finder" to set app_path to application file id "${e}" as string\ntell application "System Events" to get value of property list item "CFBundleName" of property list file (app_path & ":Contents:Info.plist")`)}const v=(0,s.promisify)(c.execFile)
const x={MSEdgeHTM:{name:"Edge",id:"com.microsoft.edge"},MSEdgeBHTML:{name:"Edge Beta",id:"com.microsoft.edge.beta"},MSEdgeDHTML:{name:"Edge Dev",id:"com.microsoft.edge.dev"},AppXq0fevzme2pys62n3e0fbqa7peapykr8v:{name:"Edge",id:"com.microsoft.edge.old"},ChromeHTML:{name:"Chrome",id:"com.google.chrome"},ChromeBHTML:{name:"Chrome Beta",id:"com.google.chrome.beta"},ChromeDHTML:{name:"Chrome Dev",id:"com.google.chrome.dev"},ChromiumHTM:{name:"Chromium",id:"org.chromium.Chromium"},BraveHTML:{name:"Brave",id:"com.brave.Browser"},BraveBHTML:{name:"Brave Beta",id:"com.brave.Browser.beta"},BraveDHTML:{name:"Brave Dev",id:"com.brave.Browser.dev"},BraveSSHTM:{name:"Brave Nightly",id:"com.brave.Browser.nightly"},FirefoxURL:{name:"Firefox",id:"org.mozilla.firefox"},OperaStable:{name:"Opera",id:"com.operasoftware.Opera"},VivaldiHTM:{name:"Vivaldi",id:"com.vivaldi.Vivaldi"},"IE.HTTP":{name:"Internet Explorer",id:"com.microsoft.ie"}}
const S=new Map(Object.entries(x))
class UnknownBrowserError extends Error{}async function defaultBrowser(e=v){const r=`${o.env.SYSTEMROOT??o.env.windir??"C:\\Windows"}\\System32\\reg.exe`
const{stdout:t}=await e(r,["QUERY"," HKEY_CURRENT_USER\\Software\\Microsoft\\Windows\\Shell\\Associations\\UrlAssociations\\http\\UserChoice","/v","ProgId"])
const n=/ProgId\s*REG_SZ\s*(?<id>\S+)/.exec(t)
if(!n){throw new UnknownBrowserError(`Cannot find Windows browser in stdout: ${JSON.stringify(t)}`)}const{id:i}=n.groups
const a=i.lastIndexOf(".")
const s=i.lastIndexOf("-")
const c=a===-1?undefined:i.slice(0,a)
const f=s===-1?undefined:i.slice(0,s)
return x[i]??x[c]??x[f]??{name:i,id:i}}const b=(0,s.promisify)(c.execFile)
const titleize=e=>e.toLowerCase().replaceAll(/(?:^|\s|-)\S/g,e=>e.toUpperCase())
async function default_browser_defaultBrowser(){if(o.platform==="darwin"){const e=await defaultBrowserId()
const r=await bundleName(e)
return{name:r,id:e}}if(o.platform==="linux"){const{stdout:e}=await b("xdg-mime",["query","default","x-scheme-handler/http"])
const r=e.trim()
const t=titleize(r.replace(/.desktop$/,"").replace("-"," "))
return{name:t,id:r}}if(o.platform==="win32"){return defaultBrowser()}throw new Error("Only macOS, Linux, and Windows are supported")}const B=(0,s.promisify)(c.execFile)
const E=i.dirname((0,a.fileURLToPath)(require("url").pathToFileURL(__filename).href))
const P=t.ab+"xdg-open"
const{platform:C,arch:A}=o
async function getWindowsDefaultBrowserFromWsl(){const e=await powerShellPath()
const r=String.raw`(Get-ItemProperty -Path "HKCU:\Software\Microsoft\Windows\Shell\Associations\UrlAssociations\http\UserChoice").ProgId`
const t=n.Buffer.from(r,"utf16le").toString("base64")
const{stdout:o}=await B(e,["-NoProfile","-NonInteractive","-ExecutionPolicy","Bypass","-EncodedCommand",t],{encoding:"utf8"})
const i=o.trim()
const a={ChromeHTML:"com.google.chrome",BraveHTML:"com.brave.Browser",MSEdgeHTM:"com.microsoft.edge",FirefoxURL:"org.mozilla.firefox"}
return a[i]?{id:a[i]}:{}}const pTryEach=async(e,r)=>{let t
for(const o of e){try{return await r(o)}catch(e){t=e}}throw t}
const baseOpen=async e=>{e={wait:false,background:false,newInstance:false,allowNonzeroExitCode:false,...e}
if(Array.isArray(e.app)){return pTryEach(e.app,r=>baseOpen({...e,app:r}))}let{name:r,arguments:i=[]}=e.app??{}
i=[...i]
if(Array.isArray(r)){return pTryEach(r,r=>baseOpen({...e,app:{name:r,arguments:i}}))}if(r==="browser"||r==="browserPrivate"){const t={"com.google.chrome":"chrome","google-chrome.desktop":"chrome","com.brave.Browser":"brave","org.mozilla.firefox":"firefox","firefox.desktop":"firefox","com.microsoft.msedge":"edge","com.microsoft.edge":"edge","com.microsoft.edgemac":"edge","microsoft-edge.desktop":"edge"}
const o={chrome:"--incognito",brave:"--incognito",firefox:"--private-window",edge:"--inPrivate"}
const n=p?await getWindowsDefaultBrowserFromWsl():await default_browser_defaultBrowser()
if(n.id in t){const a=t[n.id]
if(r==="browserPrivate"){i.push(o[a])}return baseOpen({...e,app:{name:L[a],arguments:i}})}throw new Error(`${n.name} is not supported as a default browser`)}let a
const s=[]
const l={}
if(C==="darwin"){a="open"
if(e.wait){s.push("--wait-apps")}if(e.background){s.push("--background")}if(e.newInstance){s.push("--new")}if(r){s.push("-a",r)}}else if(C==="win32"||p&&!isInsideContainer()&&!r){a=await powerShellPath()
s.push("-NoProfile","-NonInteractive","-ExecutionPolicy","Bypass","-EncodedCommand")
if(!p){l.windowsVerbatimArguments=true}const t=["Start"]
if(e.wait){t.push("-Wait")}if(r){t.push(`"\`"${r}\`""`)
if(e.target){i.push(e.target)}}else if(e.target){t.push(`"${e.target}"`)}if(i.length>0){i=i.map(e=>`"\`"${e}\`""`)
t.push("-ArgumentList",i.join(","))}e.target=n.Buffer.from(t.join(" "),"utf16le").toString("base64")}else{if(r){a=r}else{const e=!E||E==="/"
let r=false
try{await f.access(t.ab+"xdg-open",f.constants.X_OK)
r=true}catch{}const n=o.versions.electron??(C==="android"||e||!r)
a=n?"xdg-open":P}if(i.length>0){s.push(...i)}if(!e.wait){l.stdio="ignore"
l.detached=true}}if(C==="darwin"&&i.length>0){s.push("--args",...i)}if(e.target){s.push(e.target)}const d=c.spawn(a,s,l)
if(e.wait){return new Promise((r,t)=>{d.once("error",t)
d.once("close",o=>{if(!e.allowNonzeroExitCode&&o>0){t(new Error(`Exited with code ${o}`))
return}r(d)})})}d.unref()
return d}
const open_open=(e,r)=>{if(typeof e!=="string"){throw new TypeError("Expected a `target`")}return baseOpen({...r,target:e})}
const openApp=(e,r)=>{if(typeof e!=="string"&&!Array.isArray(e)){throw new TypeError("Expected a valid `name`")}const{arguments:t=[]}=r??{}
if(t!==undefined&&t!==null&&!Array.isArray(t)){throw new TypeError("Expected `appArguments` as Array type")}return baseOpen({...r,app:{name:e,arguments:t}})}
function detectArchBinary(e){if(typeof e==="string"||Array.isArray(e)){return e}const{[A]:r}=e
if(!r){throw new Error(`${A} is not supported`)}return r}function detectPlatformBinary({[C]:e},{wsl:r}){if(r&&p){return detectArchBinary(r)}if(!e){throw new Error(`${C} is not supported`)}return detectArchBinary(e)}const L={}
defineLazyProperty(L,"chrome",()=>detectPlatformBinary({darwin:"google chrome",win32:"chrome",linux:["google-chrome","google-chrome-stable","chromium"]},{wsl:{ia32:"/mnt/c/Program Files (x86)/Google/Chrome/Application/chrome.exe",x64:["/mnt/c/Program Files/Google/Chrome/Application/chrome.exe","/mnt/c/Program Files (x86)/Google/Chrome/Application/chrome.exe"]}}))
defineLazyProperty(L,"brave",()=>detectPlatformBinary({darwin:"brave browser",win32:"brave",linux:["brave-browser","brave"]},{wsl:{ia32:"/mnt/c/Program Files (x86)/BraveSoftware/Brave-Browser/Application/brave.exe",x64:["/mnt/c/Program Files/BraveSoftware/Brave-Browser/Application/brave.exe","/mnt/c/Program Files (x86)/BraveSoftware/Brave-Browser/Application/brave.exe"]}}))
defineLazyProperty(L,"firefox",()=>detectPlatformBinary({darwin:"firefox",win32:String.raw`C:\Program Files\Mozilla Firefox\firefox.exe`,linux:"firefox"},{wsl:"/mnt/c/Program Files/Mozilla Firefox/firefox.exe"}))
defineLazyProperty(L,"edge",()=>detectPlatformBinary({darwin:"microsoft edge",win32:"msedge",linux:["microsoft-edge","microsoft-edge-dev"]},{wsl:"/mnt/c/Program Files (x86)/Microsoft/Edge/Application/msedge.exe"}))
defineLazyProperty(L,"browser",()=>"browser")
defineLazyProperty(L,"browserPrivate",()=>"browserPrivate")
const T=open_open})}
