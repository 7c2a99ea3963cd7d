Object.assign(exports,{"id":9907,"ids":[9907]});exports.modules={
1159:(function(e){"use strict"
const t=typeof process==="object"&&process.env&&process.env.NODE_DEBUG&&/\bsemver\b/i.test(process.env.NODE_DEBUG)?(...e)=>console.error("SEMVER",...e):()=>{}
e.exports=t}),
1799:(function(e,t,n){"use strict"
const r=n(16353)
const clean=(e,t)=>{const n=r(e.trim().replace(/^[=v]+/,""),t)
return n?n.version:null}
e.exports=clean}),
1999:(function(e){var t="[object Boolean]"
var n=Object.prototype
var r=n.toString
function isBoolean(e){return e===true||e===false||isObjectLike(e)&&r.call(e)==t}function isObjectLike(e){return!!e&&typeof e=="object"}e.exports=isBoolean}),
3872:(function(e,t,n){"use strict"
const r=n(78469)
const lt=(e,t,n)=>r(e,t,n)<0
e.exports=lt}),
3948:(function(e,t,n){var r=n(62088)
e.exports=r.satisfies(process.version,"^6.12.0 || >=8.0.0")}),
4974:(function(e,t,n){"use strict"
const r=n(78469)
const neq=(e,t,n)=>r(e,t,n)!==0
e.exports=neq}),
7163:(function(e,t,n){"use strict"
const r=n(1159)
const{MAX_LENGTH:i,MAX_SAFE_INTEGER:o}=n(45101)
const{safeRe:s,t:a}=n(95471)
const c=n(70356)
const{compareIdentifiers:l}=n(73348)
const isPrereleaseIdentifier=(e,t)=>{const n=t.split(".")
if(n.length>e.length){return false}for(let t=0;t<n.length;t++){if(l(e[t],n[t])!==0){return false}}return true}
class SemVer{constructor(e,t){t=c(t)
if(e instanceof SemVer){if(e.loose===!!t.loose&&e.includePrerelease===!!t.includePrerelease){return e}else{e=e.version}}else if(typeof e!=="string"){throw new TypeError(`Invalid version. Must be a string. Got type "${typeof e}".`)}if(e.length>i){throw new TypeError(`version is longer than ${i} characters`)}r("SemVer",e,t)
this.options=t
this.loose=!!t.loose
this.includePrerelease=!!t.includePrerelease
const n=e.trim().match(t.loose?s[a.LOOSE]:s[a.FULL])
if(!n){throw new TypeError(`Invalid Version: ${e}`)}this.raw=e
this.major=+n[1]
this.minor=+n[2]
this.patch=+n[3]
if(this.major>o||this.major<0){throw new TypeError("Invalid major version")}if(this.minor>o||this.minor<0){throw new TypeError("Invalid minor version")}if(this.patch>o||this.patch<0){throw new TypeError("Invalid patch version")}if(!n[4]){this.prerelease=[]}else{this.prerelease=n[4].split(".").map(e=>{if(/^[0-9]+$/.test(e)){const t=+e
if(t>=0&&t<o){return t}}return e})}this.build=n[5]?n[5].split("."):[]
this.format()}format(){this.version=`${this.major}.${this.minor}.${this.patch}`
if(this.prerelease.length){this.version+=`-${this.prerelease.join(".")}`}return this.version}toString(){return this.version}compare(e){r("SemVer.compare",this.version,this.options,e)
if(!(e instanceof SemVer)){if(typeof e==="string"&&e===this.version){return 0}e=new SemVer(e,this.options)}if(e.version===this.version){return 0}return this.compareMain(e)||this.comparePre(e)}compareMain(e){if(!(e instanceof SemVer)){e=new SemVer(e,this.options)}if(this.major<e.major){return-1}if(this.major>e.major){return 1}if(this.minor<e.minor){return-1}if(this.minor>e.minor){return 1}if(this.patch<e.patch){return-1}if(this.patch>e.patch){return 1}return 0}comparePre(e){if(!(e instanceof SemVer)){e=new SemVer(e,this.options)}if(this.prerelease.length&&!e.prerelease.length){return-1}else if(!this.prerelease.length&&e.prerelease.length){return 1}else if(!this.prerelease.length&&!e.prerelease.length){return 0}let t=0
do{const n=this.prerelease[t]
const i=e.prerelease[t]
r("prerelease compare",t,n,i)
if(n===undefined&&i===undefined){return 0}else if(i===undefined){return 1}else if(n===undefined){return-1}else if(n===i){continue}else{return l(n,i)}}while(++t)}compareBuild(e){if(!(e instanceof SemVer)){e=new SemVer(e,this.options)}let t=0
do{const n=this.build[t]
const i=e.build[t]
r("build compare",t,n,i)
if(n===undefined&&i===undefined){return 0}else if(i===undefined){return 1}else if(n===undefined){return-1}else if(n===i){continue}else{return l(n,i)}}while(++t)}inc(e,t,n){if(e.startsWith("pre")){if(!t&&n===false){throw new Error("invalid increment argument: identifier is empty")}if(t){const e=`-${t}`.match(this.options.loose?s[a.PRERELEASELOOSE]:s[a.PRERELEASE])
if(!e||e[1]!==t){throw new Error(`invalid identifier: ${t}`)}}}switch(e){case"premajor":this.prerelease.length=0
this.patch=0
this.minor=0
this.major++
this.inc("pre",t,n)
break
case"preminor":this.prerelease.length=0
this.patch=0
this.minor++
this.inc("pre",t,n)
break
case"prepatch":this.prerelease.length=0
this.inc("patch",t,n)
this.inc("pre",t,n)
break
case"prerelease":if(this.prerelease.length===0){this.inc("patch",t,n)}this.inc("pre",t,n)
break
case"release":if(this.prerelease.length===0){throw new Error(`version ${this.raw} is not a prerelease`)}this.prerelease.length=0
break
case"major":if(this.minor!==0||this.patch!==0||this.prerelease.length===0){this.major++}this.minor=0
this.patch=0
this.prerelease=[]
break
case"minor":if(this.patch!==0||this.prerelease.length===0){this.minor++}this.patch=0
this.prerelease=[]
break
case"patch":if(this.prerelease.length===0){this.patch++}this.prerelease=[]
break
case"pre":{const e=Number(n)?1:0
if(this.prerelease.length===0){this.prerelease=[e]}else{let r=this.prerelease.length
while(--r>=0){if(typeof this.prerelease[r]==="number"){this.prerelease[r]++
r=-2}}if(r===-1){if(t===this.prerelease.join(".")&&n===false){throw new Error("invalid increment argument: identifier already exists")}this.prerelease.push(e)}}if(t){let r=[t,e]
if(n===false){r=[t]}if(isPrereleaseIdentifier(this.prerelease,t)){const e=this.prerelease[t.split(".").length]
if(isNaN(e)){this.prerelease=r}}else{this.prerelease=r}}break}default:throw new Error(`invalid increment argument: ${e}`)}this.raw=this.format()
if(this.build.length){this.raw+=`+${this.build.join(".")}`}return this}}e.exports=SemVer}),
10280:(function(e,t,n){"use strict"
const r=n(7163)
const i=n(89379)
const{ANY:o}=i
const s=n(96782)
const a=n(68011)
const c=n(16599)
const l=n(3872)
const d=n(56717)
const u=n(41236)
const outside=(e,t,n,h)=>{e=new r(e,h)
t=new s(t,h)
let f,p,g,m,y
switch(n){case">":f=c
p=d
g=l
m=">"
y=">="
break
case"<":f=l
p=u
g=c
m="<"
y="<="
break
default:throw new TypeError('Must provide a hilo val of "<" or ">"')}if(a(e,t,h)){return false}for(let n=0;n<t.set.length;++n){const r=t.set[n]
let s=null
let a=null
r.forEach(e=>{if(e.semver===o){e=new i(">=0.0.0")}s=s||e
a=a||e
if(f(e.semver,s.semver,h)){s=e}else if(g(e.semver,a.semver,h)){a=e}})
if(s.operator===m||s.operator===y){return false}if((!a.operator||a.operator===m)&&p(e,a.semver)){return false}else if(a.operator===y&&g(e,a.semver)){return false}}return true}
e.exports=outside}),
12276:(function(e,t,n){"use strict"
const r=n(10280)
const gtr=(e,t,n)=>r(e,t,">",n)
e.exports=gtr}),
14912:(function(e,t,n){const r=n(96688)
const i=n(3948)
const o=n(91006)
const s=n(33324)
const a=n(46248)
const c=n(1999)
const l=n(39841)
const d=n(80116)
const u=n(29888)
const h=n(56172)
const f=n(82192)
const{KeyObject:p,createSecretKey:g,createPrivateKey:m}=n(76982)
const y=["RS256","RS384","RS512","ES256","ES384","ES512","HS256","HS384","HS512","none"]
if(i){y.splice(3,0,"PS256","PS384","PS512")}const C={expiresIn:{isValid:function(e){return l(e)||h(e)&&e},message:'"expiresIn" should be a number of seconds or string representing a timespan'},notBefore:{isValid:function(e){return l(e)||h(e)&&e},message:'"notBefore" should be a number of seconds or string representing a timespan'},audience:{isValid:function(e){return h(e)||Array.isArray(e)},message:'"audience" must be a string or array'},algorithm:{isValid:a.bind(null,y),message:'"algorithm" must be a valid string enum value'},header:{isValid:u,message:'"header" must be an object'},encoding:{isValid:h,message:'"encoding" must be a string'},issuer:{isValid:h,message:'"issuer" must be a string'},subject:{isValid:h,message:'"subject" must be a string'},jwtid:{isValid:h,message:'"jwtid" must be a string'},noTimestamp:{isValid:c,message:'"noTimestamp" must be a boolean'},keyid:{isValid:h,message:'"keyid" must be a string'},mutatePayload:{isValid:c,message:'"mutatePayload" must be a boolean'},allowInsecureKeySizes:{isValid:c,message:'"allowInsecureKeySizes" must be a boolean'},allowInvalidAsymmetricKeyTypes:{isValid:c,message:'"allowInvalidAsymmetricKeyTypes" must be a boolean'}}
const E={iat:{isValid:d,message:'"iat" should be a number of seconds'},exp:{isValid:d,message:'"exp" should be a number of seconds'},nbf:{isValid:d,message:'"nbf" should be a number of seconds'}}
function validate(e,t,n,r){if(!u(n)){throw new Error('Expected "'+r+'" to be a plain object.')}Object.keys(n).forEach(function(i){const o=e[i]
if(!o){if(!t){throw new Error('"'+i+'" is not allowed in "'+r+'"')}return}if(!o.isValid(n[i])){throw new Error(o.message)}})}function validateOptions(e){return validate(C,false,e,"options")}function validatePayload(e){return validate(E,true,e,"payload")}const A={audience:"aud",issuer:"iss",subject:"sub",jwtid:"jti"}
const I=["expiresIn","notBefore","noTimestamp","audience","issuer","subject","jwtid"]
e.exports=function(e,t,n,i){if(typeof n==="function"){i=n
n={}}else{n=n||{}}const a=typeof e==="object"&&!Buffer.isBuffer(e)
const c=Object.assign({alg:n.algorithm||"HS256",typ:a?"JWT":undefined,kid:n.keyid},n.header)
function failure(e){if(i){return i(e)}throw e}if(!t&&n.algorithm!=="none"){return failure(new Error("secretOrPrivateKey must have a value"))}if(t!=null&&!(t instanceof p)){try{t=m(t)}catch(e){try{t=g(typeof t==="string"?Buffer.from(t):t)}catch(e){return failure(new Error("secretOrPrivateKey is not valid key material"))}}}if(c.alg.startsWith("HS")&&t.type!=="secret"){return failure(new Error(`secretOrPrivateKey must be a symmetric key when using ${c.alg}`))}else if(/^(?:RS|PS|ES)/.test(c.alg)){if(t.type!=="private"){return failure(new Error(`secretOrPrivateKey must be an asymmetric key when using ${c.alg}`))}if(!n.allowInsecureKeySizes&&!c.alg.startsWith("ES")&&t.asymmetricKeyDetails!==undefined&&t.asymmetricKeyDetails.modulusLength<2048){return failure(new Error(`secretOrPrivateKey has a minimum key size of 2048 bits for ${c.alg}`))}}if(typeof e==="undefined"){return failure(new Error("payload is required"))}else if(a){try{validatePayload(e)}catch(e){return failure(e)}if(!n.mutatePayload){e=Object.assign({},e)}}else{const t=I.filter(function(e){return typeof n[e]!=="undefined"})
if(t.length>0){return failure(new Error("invalid "+t.join(",")+" option for "+typeof e+" payload"))}}if(typeof e.exp!=="undefined"&&typeof n.expiresIn!=="undefined"){return failure(new Error('Bad "options.expiresIn" option the payload already has an "exp" property.'))}if(typeof e.nbf!=="undefined"&&typeof n.notBefore!=="undefined"){return failure(new Error('Bad "options.notBefore" option the payload already has an "nbf" property.'))}try{validateOptions(n)}catch(e){return failure(e)}if(!n.allowInvalidAsymmetricKeyTypes){try{o(c.alg,t)}catch(e){return failure(e)}}const l=e.iat||Math.floor(Date.now()/1e3)
if(n.noTimestamp){delete e.iat}else if(a){e.iat=l}if(typeof n.notBefore!=="undefined"){try{e.nbf=r(n.notBefore,l)}catch(e){return failure(e)}if(typeof e.nbf==="undefined"){return failure(new Error('"notBefore" should be a number of seconds or string representing a timespan eg: "1d", "20h", 60'))}}if(typeof n.expiresIn!=="undefined"&&typeof e==="object"){try{e.exp=r(n.expiresIn,l)}catch(e){return failure(e)}if(typeof e.exp==="undefined"){return failure(new Error('"expiresIn" should be a number of seconds or string representing a timespan eg: "1d", "20h", 60'))}}Object.keys(A).forEach(function(t){const r=A[t]
if(typeof n[t]!=="undefined"){if(typeof e[r]!=="undefined"){return failure(new Error('Bad "options.'+t+'" option. The payload already has an "'+r+'" property.'))}e[r]=n[t]}})
const d=n.encoding||"utf8"
if(typeof i==="function"){i=i&&f(i)
s.createSign({header:c,privateKey:t,payload:e,encoding:d}).once("error",i).once("done",function(e){if(!n.allowInsecureKeySizes&&/^(?:RS|PS)/.test(c.alg)&&e.length<256){return i(new Error(`secretOrPrivateKey has a minimum key size of 2048 bits for ${c.alg}`))}i(null,e)})}else{let r=s.sign({header:c,payload:e,secret:t,encoding:d})
if(!n.allowInsecureKeySizes&&/^(?:RS|PS)/.test(c.alg)&&r.length<256){throw new Error(`secretOrPrivateKey has a minimum key size of 2048 bits for ${c.alg}`)}return r}}}),
15213:(function(e,t,n){"use strict"
const r=n(10280)
const ltr=(e,t,n)=>r(e,t,"<",n)
e.exports=ltr}),
15714:(function(e,t,n){"use strict"
const r=n(16353)
const prerelease=(e,t)=>{const n=r(e,t)
return n&&n.prerelease.length?n.prerelease:null}
e.exports=prerelease}),
16114:(function(e,t,n){"use strict"
const r=n(16353)
const i=n(45101)
const o=n(7163)
const truncate=(e,t,n)=>{if(!i.RELEASE_TYPES.includes(t)){return null}const r=cloneInputVersion(e,n)
return r&&doTruncation(r,t)}
const cloneInputVersion=(e,t)=>{const n=e instanceof o?e.version:e
return r(n,t)}
const doTruncation=(e,t)=>{if(isPrerelease(t)){return e.version}e.prerelease=[]
switch(t){case"major":e.minor=0
e.patch=0
break
case"minor":e.patch=0
break}return e.format()}
const isPrerelease=e=>e.startsWith("pre")
e.exports=truncate}),
16353:(function(e,t,n){"use strict"
const r=n(7163)
const parse=(e,t,n=false)=>{if(e instanceof r){return e}try{return new r(e,t)}catch(e){if(!n){return null}throw e}}
e.exports=parse}),
16599:(function(e,t,n){"use strict"
const r=n(78469)
const gt=(e,t,n)=>r(e,t,n)>0
e.exports=gt}),
23465:(function(e,t,n){"use strict"
const r=n(96782)
const intersects=(e,t,n)=>{e=new r(e,n)
t=new r(t,n)
return e.intersects(t,n)}
e.exports=intersects}),
26248:(function(e){var JsonWebTokenError=function(e,t){Error.call(this,e)
if(Error.captureStackTrace){Error.captureStackTrace(this,this.constructor)}this.name="JsonWebTokenError"
this.message=e
if(t)this.inner=t}
JsonWebTokenError.prototype=Object.create(Error.prototype)
JsonWebTokenError.prototype.constructor=JsonWebTokenError
e.exports=JsonWebTokenError}),
28646:(function(e,t,n){"use strict"
const r=n(55082)
const i=n(4974)
const o=n(16599)
const s=n(41236)
const a=n(3872)
const c=n(56717)
const cmp=(e,t,n,l)=>{switch(t){case"===":if(typeof e==="object"){e=e.version}if(typeof n==="object"){n=n.version}return e===n
case"!==":if(typeof e==="object"){e=e.version}if(typeof n==="object"){n=n.version}return e!==n
case"":case"=":case"==":return r(e,n,l)
case"!=":return i(e,n,l)
case">":return o(e,n,l)
case">=":return s(e,n,l)
case"<":return a(e,n,l)
case"<=":return c(e,n,l)
default:throw new TypeError(`Invalid operator: ${t}`)}}
e.exports=cmp}),
29872:(function(e,t,n){"use strict"
const r=n(37648)
const sort=(e,t)=>e.sort((e,n)=>r(e,n,t))
e.exports=sort}),
29888:(function(e){var t="[object Object]"
function isHostObject(e){var t=false
if(e!=null&&typeof e.toString!="function"){try{t=!!(e+"")}catch(e){}}return t}function overArg(e,t){return function(n){return e(t(n))}}var n=Function.prototype,r=Object.prototype
var i=n.toString
var o=r.hasOwnProperty
var s=i.call(Object)
var a=r.toString
var c=overArg(Object.getPrototypeOf,Object)
function isObjectLike(e){return!!e&&typeof e=="object"}function isPlainObject(e){if(!isObjectLike(e)||a.call(e)!=t||isHostObject(e)){return false}var n=c(e)
if(n===null){return true}var r=o.call(n,"constructor")&&n.constructor
return typeof r=="function"&&r instanceof r&&i.call(r)==s}e.exports=isPlainObject}),
32173:(function(e,t,n){"use strict"
const r=n(78469)
const rcompare=(e,t,n)=>r(t,e,n)
e.exports=rcompare}),
32603:(function(e,t,n){"use strict"
const r=n(7163)
const minor=(e,t)=>new r(e,t).minor
e.exports=minor}),
35385:(function(e,t,n){"use strict"
const r=n(7163)
const i=n(16353)
const{safeRe:o,t:s}=n(95471)
const coerce=(e,t)=>{if(e instanceof r){return e}if(typeof e==="number"){e=String(e)}if(typeof e!=="string"){return null}t=t||{}
let n=null
if(!t.rtl){n=e.match(t.includePrerelease?o[s.COERCEFULL]:o[s.COERCE])}else{const r=t.includePrerelease?o[s.COERCERTLFULL]:o[s.COERCERTL]
let i
while((i=r.exec(e))&&(!n||n.index+n[0].length!==e.length)){if(!n||i.index+i[0].length!==n.index+n[0].length){n=i}r.lastIndex=i.index+i[1].length+i[2].length}r.lastIndex=-1}if(n===null){return null}const a=n[2]
const c=n[3]||"0"
const l=n[4]||"0"
const d=t.includePrerelease&&n[5]?`-${n[5]}`:""
const u=t.includePrerelease&&n[6]?`+${n[6]}`:""
return i(`${a}.${c}.${l}${d}${u}`,t)}
e.exports=coerce}),
37648:(function(e,t,n){"use strict"
const r=n(7163)
const compareBuild=(e,t,n)=>{const i=new r(e,n)
const o=new r(t,n)
return i.compare(o)||i.compareBuild(o)}
e.exports=compareBuild}),
39841:(function(e){var t=1/0,n=17976931348623157e292,r=0/0
var i="[object Symbol]"
var o=/^\s+|\s+$/g
var s=/^[-+]0x[0-9a-f]+$/i
var a=/^0b[01]+$/i
var c=/^0o[0-7]+$/i
var l=parseInt
var d=Object.prototype
var u=d.toString
function isInteger(e){return typeof e=="number"&&e==toInteger(e)}function isObject(e){var t=typeof e
return!!e&&(t=="object"||t=="function")}function isObjectLike(e){return!!e&&typeof e=="object"}function isSymbol(e){return typeof e=="symbol"||isObjectLike(e)&&u.call(e)==i}function toFinite(e){if(!e){return e===0?e:0}e=toNumber(e)
if(e===t||e===-t){var r=e<0?-1:1
return r*n}return e===e?e:0}function toInteger(e){var t=toFinite(e),n=t%1
return t===t?n?t-n:t:0}function toNumber(e){if(typeof e=="number"){return e}if(isSymbol(e)){return r}if(isObject(e)){var t=typeof e.valueOf=="function"?e.valueOf():e
e=isObject(t)?t+"":t}if(typeof e!="string"){return e===0?e:+e}e=e.replace(o,"")
var n=a.test(e)
return n||c.test(e)?l(e.slice(2),n?2:8):s.test(e)?r:+e}e.exports=isInteger}),
39907:(function(e,t,n){"use strict"
n.d(t,{XI:()=>clientAssertionCredential_ClientAssertionCredential,m0:()=>ClientCertificateCredential,HC:()=>ClientSecretCredential})
const r=`4.13.1`
const i="04b07795-8ddb-461a-bbee-02f9e1bf7b46"
const o="common"
var s;(function(e){e["AzureChina"]="https://login.chinacloudapi.cn"
e["AzureGermany"]="https://login.microsoftonline.de"
e["AzureGovernment"]="https://login.microsoftonline.us"
e["AzurePublicCloud"]="https://login.microsoftonline.com"})(s||(s={}))
const a=s.AzurePublicCloud
const c="login.microsoftonline.com"
const l=["*"]
const d="cae"
const u="nocae"
const h="msal.cache"
let f=undefined
const p={setPersistence(e){f=e}}
let g=undefined
let m=undefined
let y=undefined
function hasNativeBroker(){return g!==undefined}function hasVSCodePlugin(){return m!==undefined&&y!==undefined}const C={setNativeBroker(e){g={broker:e}}}
const E={setVSCodeAuthRecordPath(e){m=e},setVSCodeBroker(e){y={broker:e}}}
function generatePluginConfiguration(e){const t={cache:{},broker:{...e.brokerOptions,isEnabled:e.brokerOptions?.enabled??false,enableMsaPassthrough:e.brokerOptions?.legacyEnableMsaPassthrough??false}}
if(e.tokenCachePersistenceOptions?.enabled){if(f===undefined){throw new Error(["Persistent token caching was requested, but no persistence provider was configured.","You must install the identity-cache-persistence plugin package (`npm install --save @azure/identity-cache-persistence`)","and enable it by importing `useIdentityPlugin` from `@azure/identity` and calling","`useIdentityPlugin(cachePersistencePlugin)` before using `tokenCachePersistenceOptions`."].join(" "))}const n=e.tokenCachePersistenceOptions.name||h
t.cache.cachePlugin=f({name:`${n}.${u}`,...e.tokenCachePersistenceOptions})
t.cache.cachePluginCae=f({name:`${n}.${d}`,...e.tokenCachePersistenceOptions})}if(e.brokerOptions?.enabled){t.broker.nativeBrokerPlugin=getBrokerPlugin(e.isVSCodeCredential||false)}return t}const A={missing:(e,t,n)=>[`${e} was requested, but no plugin was configured or no authentication record was found.`,`You must install the ${t} plugin package (npm install --save ${t})`,"and enable it by importing `useIdentityPlugin` from `@azure/identity` and calling",`useIdentityPlugin(${n}) before using enableBroker.`].join(" "),unavailable:(e,t)=>[`${e} was requested, and the plugin is configured, but the broker is unavailable.`,`Ensure the ${e} plugin is properly installed and configured.`,"Check for missing native dependencies and ensure the package is properly installed.",`See the README for prerequisites on installing and using ${t}.`].join(" ")}
const I={vsCode:{credentialName:"Visual Studio Code Credential",packageName:"@azure/identity-vscode",pluginVar:"vsCodePlugin",get brokerInfo(){return y}},native:{credentialName:"Broker for WAM",packageName:"@azure/identity-broker",pluginVar:"nativeBrokerPlugin",get brokerInfo(){return g}}}
function getBrokerPlugin(e){const{credentialName:t,packageName:n,pluginVar:r,brokerInfo:i}=I[e?"vsCode":"native"]
if(i===undefined){throw new Error(A.missing(t,n,r))}if(i.broker.isBrokerAvailable===false){throw new Error(A.unavailable(t,n))}return i.broker}const T={generatePluginConfiguration:generatePluginConfiguration}
const w={cachePluginControl:p,nativeBrokerPluginControl:C,vsCodeCredentialControl:E}
function useIdentityPlugin(e){e(w)}function isErrorResponse(e){return e&&typeof e.error==="string"&&typeof e.error_description==="string"}const _="CredentialUnavailableError"
class errors_CredentialUnavailableError extends Error{constructor(e,t){super(e,t)
this.name=_}}const S="AuthenticationError"
class errors_AuthenticationError extends Error{statusCode
errorResponse
constructor(e,t,n){let r={error:"unknown",errorDescription:"An unknown error occurred and no additional details are available."}
if(isErrorResponse(t)){r=convertOAuthErrorResponseToErrorResponse(t)}else if(typeof t==="string"){try{const e=JSON.parse(t)
r=convertOAuthErrorResponseToErrorResponse(e)}catch(n){if(e===400){r={error:"invalid_request",errorDescription:`The service indicated that the request was invalid.\n\n${t}`}}else{r={error:"unknown_error",errorDescription:`An unknown error has occurred. Response body:\n\n${t}`}}}}else{r={error:"unknown_error",errorDescription:"An unknown error occurred and no additional details are available."}}super(`${r.error} Status code: ${e}\nMore details:\n${r.errorDescription},`,n)
this.statusCode=e
this.errorResponse=r
this.name=S}}const k="AggregateAuthenticationError"
class AggregateAuthenticationError extends Error{errors
constructor(e,t){const n=e.join("\n")
super(`${t}\n${n}`)
this.errors=e
this.name=k}}function convertOAuthErrorResponseToErrorResponse(e){return{error:e.error,errorDescription:e.error_description,correlationId:e.correlation_id,errorCodes:e.error_codes,timestamp:e.timestamp,traceId:e.trace_id}}class AuthenticationRequiredError extends Error{scopes
getTokenOptions
constructor(e){super(e.message,e.cause?{cause:e.cause}:undefined)
this.scopes=e.scopes
this.getTokenOptions=e.getTokenOptions
this.name="AuthenticationRequiredError"}}var b=n(7567)
const v=(0,b.KV)("identity")
function processEnvVars(e){return e.reduce((e,t)=>{if(process.env[t]){e.assigned.push(t)}else{e.missing.push(t)}return e},{missing:[],assigned:[]})}function logEnvVars(e,t){const{assigned:n}=processEnvVars(t)
v.info(`${e} => Found the following environment variables: ${n.join(", ")}`)}function formatSuccess(e){return`SUCCESS. Scopes: ${Array.isArray(e)?e.join(", "):e}.`}function logging_formatError(e,t){let n="ERROR."
if(e?.length){n+=` Scopes: ${Array.isArray(e)?e.join(", "):e}.`}return`${n} Error message: ${typeof t==="string"?t:t.message}.`}function credentialLoggerInstance(e,t,n=v){const r=t?`${t.fullTitle} ${e}`:e
function info(e){n.info(`${r} =>`,e)}function warning(e){n.warning(`${r} =>`,e)}function verbose(e){n.verbose(`${r} =>`,e)}function error(e){n.error(`${r} =>`,e)}return{title:e,fullTitle:r,info:info,warning:warning,verbose:verbose,error:error}}function credentialLogger(e,t=v){const n=credentialLoggerInstance(e,undefined,t)
return{...n,parent:t,getToken:credentialLoggerInstance("=> getToken()",n,t)}}var R=n(65433)
const O=(0,R.y)({namespace:"Microsoft.AAD",packageName:"@azure/identity",packageVersion:r})
const P=credentialLogger("ChainedTokenCredential")
class ChainedTokenCredential{_sources=[]
constructor(...e){this._sources=e}async getToken(e,t={}){const{token:n}=await this.getTokenInternal(e,t)
return n}async getTokenInternal(e,t={}){let n=null
let r
const i=[]
return O.withSpan("ChainedTokenCredential.getToken",t,async t=>{for(let o=0;o<this._sources.length&&n===null;o++){try{n=await this._sources[o].getToken(e,t)
r=this._sources[o]}catch(t){if(t.name==="CredentialUnavailableError"||t.name==="AuthenticationRequiredError"){i.push(t)}else{P.getToken.info(logging_formatError(e,t))
throw t}}}if(!n&&i.length>0){const t=new AggregateAuthenticationError(i,"ChainedTokenCredential authentication failed.")
P.getToken.info(logging_formatError(e,t))
throw t}P.getToken.info(`Result for ${r.constructor.name}: ${formatSuccess(e)}`)
if(n===null){throw new errors_CredentialUnavailableError("Failed to retrieve a valid token")}return{token:n,successfulCredential:r}})}}const M="msal.js.common"
const N="https://login.microsoftonline.com/common/"
const D="login.microsoftonline.com"
const U="common"
const $="adfs"
const x="dstsv2"
const L=`${N}discovery/instance?api-version=1.1&authorization_endpoint=`
const q=".ciamlogin.com"
const F=".onmicrosoft.com"
const H="|"
const B="9188040d-6c67-4c5b-b112-36a304b66dad"
const z="openid"
const j="profile"
const K="offline_access"
const V="email"
const G="authorization_code"
const W="S256"
const Y="application/x-www-form-urlencoded;charset=utf-8"
const J="authorization_pending"
const X="N/A"
const Q="Not Available"
const Z="/"
const ee="http://169.254.169.254/metadata/instance/compute"
const te="2021-02-01"
const ne=2e3
const re="TryAutoDetect"
const ie="login.microsoft.com"
const oe=["login.microsoftonline.com","login.windows.net","login.microsoft.com","sts.windows.net"]
const se=240
const ae="invalid_instance"
const ce=200
const le=200
const de=299
const ue=302
const he=400
const fe=400
const pe=400
const ge=401
const me=404
const ye=408
const Ce=410
const Ee=429
const Ae=499
const Ie=500
const Te=500
const we=503
const _e=504
const Se=599
const ke=600
const be={GET:"GET",POST:"POST"}
const ve=[z,j,K]
const Re=[...ve,V]
const Oe={CONTENT_TYPE:"Content-Type",CONTENT_LENGTH:"Content-Length",RETRY_AFTER:"Retry-After",CCS_HEADER:"X-AnchorMailbox",WWWAuthenticate:"WWW-Authenticate",AuthenticationInfo:"Authentication-Info",X_MS_REQUEST_ID:"x-ms-request-id",X_MS_HTTP_VERSION:"x-ms-httpver"}
const Pe={ACTIVE_ACCOUNT_FILTERS:"active-account-filters"}
const Me={COMMON:"common",ORGANIZATIONS:"organizations",CONSUMERS:"consumers"}
const Ne={ACCESS_TOKEN:"access_token",XMS_CC:"xms_cc",ID_TOKEN:"id_token",SIGNIN_STATE:"signin_state",LOGIN_HINT:"login_hint"}
const De={LOGIN:"login",SELECT_ACCOUNT:"select_account",CONSENT:"consent",NONE:"none",CREATE:"create",NO_SESSION:"no_session"}
const Ue={PLAIN:"plain",S256:"S256"}
const $e={CODE:"code",IDTOKEN_TOKEN:"id_token token",IDTOKEN_TOKEN_REFRESHTOKEN:"id_token token refresh_token"}
const xe={QUERY:"query",FRAGMENT:"fragment",FORM_POST:"form_post"}
const Le={IMPLICIT_GRANT:"implicit",AUTHORIZATION_CODE_GRANT:"authorization_code",CLIENT_CREDENTIALS_GRANT:"client_credentials",RESOURCE_OWNER_PASSWORD_GRANT:"password",REFRESH_TOKEN_GRANT:"refresh_token",DEVICE_CODE_GRANT:"device_code",JWT_BEARER:"urn:ietf:params:oauth:grant-type:jwt-bearer",USER_FIC:"user_fic"}
const qe="MSSTS"
const Fe="ADFS"
const He="MSA"
const Be="Generic"
const ze="-"
const je="."
const Ke={ID_TOKEN:"IdToken",ACCESS_TOKEN:"AccessToken",ACCESS_TOKEN_WITH_AUTH_SCHEME:"AccessToken_With_AuthScheme",REFRESH_TOKEN:"RefreshToken"}
const Ve={ADFS:1001,MSA:1002,MSSTS:1003,GENERIC:1004,ACCESS_TOKEN:2001,REFRESH_TOKEN:2002,ID_TOKEN:2003,APP_METADATA:3001,UNDEFINED:9999}
const Ge="appmetadata"
const We="client_info"
const Ye="1"
const Je="authority-metadata"
const Xe=3600*24
const Qe={CONFIG:"config",CACHE:"cache",NETWORK:"network",HARDCODED_VALUES:"hardcoded_values"}
const Ze=5
const et=80
const tt=330
const nt=50
const rt="server-telemetry"
const it="|"
const ot=","
const st="1"
const at="0"
const ct="unknown_error"
const dt={BEARER:"Bearer",POP:"pop",SSH:"ssh-cert"}
const ut=60
const ht=3600
const ft="throttling"
const pt="retry-after, h429"
const mt="invalid_grant"
const yt="client_mismatch"
const Ct={username:"username",password:"password"}
const Et={FAILED_AUTO_DETECTION:"1",INTERNAL_CACHE:"2",ENVIRONMENT_VARIABLE:"3",IMDS:"4"}
const At={CONFIGURED_MATCHES_DETECTED:"1",CONFIGURED_NO_AUTO_DETECTION:"2",CONFIGURED_NOT_DETECTED:"3",AUTO_DETECTION_REQUESTED_SUCCESSFUL:"4",AUTO_DETECTION_REQUESTED_FAILED:"5"}
const It={NOT_APPLICABLE:"0",FORCE_REFRESH_OR_CLAIMS:"1",NO_CACHED_ACCESS_TOKEN:"2",CACHED_ACCESS_TOKEN_EXPIRED:"3",PROACTIVELY_REFRESHED:"4"}
const Tt={Jwt:"JWT",Jwk:"JWK",Pop:"pop",Dpop:"dpop+jwt"}
const wt=864e5
const _t=300
const St={BASE64:"base64",HEX:"hex",UTF8:"utf-8"}
var kt;(function(e){e[e["Error"]=0]="Error"
e[e["Warning"]=1]="Warning"
e[e["Info"]=2]="Info"
e[e["Verbose"]=3]="Verbose"
e[e["Trace"]=4]="Trace"})(kt||(kt={}))
const bt=50
const vt=500
const Rt=new Map
function markAsRecentlyUsed(e,t){Rt.delete(e)
Rt.set(e,t)}function addLogToCache(e,t){const n=Date.now()
let r=Rt.get(e)
if(r){markAsRecentlyUsed(e,r)}else{r={logs:[],firstEventTime:n}
Rt.set(e,r)
if(Rt.size>bt){const e=Rt.keys().next().value
if(e!==undefined){Rt.delete(e)}}}r.logs.push({...t,milliseconds:n-r.firstEventTime})
if(r.logs.length>vt){r.logs.shift()}}function getAndFlushLogsFromCache(e){const t=[]
for(const n of["",e]){const e=Rt.get(n)
t.push(...e?.logs??[])
Rt.delete(n)}return t}function getMessageHash(e){if(e.length<6){return null}if(e.length>6&&e[6]!==" "){return null}for(let t=0;t<6;t++){const n=e[t]
const r=n>="a"&&n<="z"||n>="A"&&n<="Z"||n>="0"&&n<="9"
if(!r){return null}}return e.substring(0,6)}class Logger{constructor(e,t,n){this.level=kt.Info
const defaultLoggerCallback=()=>{}
const r=e||Logger.createDefaultLoggerOptions()
this.localCallback=r.loggerCallback||defaultLoggerCallback
this.piiLoggingEnabled=r.piiLoggingEnabled||false
this.level=typeof r.logLevel==="number"?r.logLevel:kt.Info
this.packageName=t||""
this.packageVersion=n||""}static createDefaultLoggerOptions(){return{loggerCallback:()=>{},piiLoggingEnabled:false,logLevel:kt.Info}}clone(e,t){return new Logger({loggerCallback:this.localCallback,piiLoggingEnabled:this.piiLoggingEnabled,logLevel:this.level},e,t)}logMessage(e,t){const n=t.correlationId
const r=getMessageHash(e)
if(r){const e={hash:r,level:t.logLevel,containsPii:t.containsPii||false,milliseconds:0}
addLogToCache(n,e)}if(t.logLevel>this.level||!this.piiLoggingEnabled&&t.containsPii){return}const i=(new Date).toUTCString()
const o=`[${i}] : [${n}]`
const s=`${o} : ${this.packageName}@${this.packageVersion} : ${kt[t.logLevel]} - ${e}`
this.executeCallback(t.logLevel,s,t.containsPii||false)}executeCallback(e,t,n){if(this.localCallback){this.localCallback(e,t,n)}}error(e,t){this.logMessage(e,{logLevel:kt.Error,containsPii:false,correlationId:t})}errorPii(e,t){this.logMessage(e,{logLevel:kt.Error,containsPii:true,correlationId:t})}warning(e,t){this.logMessage(e,{logLevel:kt.Warning,containsPii:false,correlationId:t})}warningPii(e,t){this.logMessage(e,{logLevel:kt.Warning,containsPii:true,correlationId:t})}info(e,t){this.logMessage(e,{logLevel:kt.Info,containsPii:false,correlationId:t})}infoPii(e,t){this.logMessage(e,{logLevel:kt.Info,containsPii:true,correlationId:t})}verbose(e,t){this.logMessage(e,{logLevel:kt.Verbose,containsPii:false,correlationId:t})}verbosePii(e,t){this.logMessage(e,{logLevel:kt.Verbose,containsPii:true,correlationId:t})}trace(e,t){this.logMessage(e,{logLevel:kt.Trace,containsPii:false,correlationId:t})}tracePii(e,t){this.logMessage(e,{logLevel:kt.Trace,containsPii:true,correlationId:t})}isPiiLoggingEnabled(){return this.piiLoggingEnabled||false}}const Ot="client_id"
const Pt="redirect_uri"
const Mt="response_type"
const Nt="response_mode"
const Dt="grant_type"
const Ut="claims"
const $t="scope"
const xt="error"
const Lt="error_description"
const qt="access_token"
const Ft="id_token"
const Ht="refresh_token"
const Bt="expires_in"
const zt="refresh_token_expires_in"
const jt="state"
const Kt="nonce"
const Vt="prompt"
const Gt="session_state"
const Wt="client_info"
const Yt="code"
const Jt="code_challenge"
const Xt="code_challenge_method"
const Qt="code_verifier"
const Zt="client-request-id"
const en="x-client-SKU"
const tn="x-client-VER"
const nn="x-client-OS"
const rn="x-client-CPU"
const on="x-client-current-telemetry"
const sn="x-client-last-telemetry"
const an="x-ms-lib-capability"
const cn="x-app-name"
const ln="x-app-ver"
const dn="post_logout_redirect_uri"
const un="id_token_hint"
const hn="device_code"
const fn="client_secret"
const pn="client_assertion"
const gn="client_assertion_type"
const mn="token_type"
const yn="req_cnf"
const Cn="assertion"
const En="requested_token_use"
const An="on_behalf_of"
const In="foci"
const Tn="X-AnchorMailbox"
const wn="return_spa_code"
const _n="nativebroker"
const Sn="logout_hint"
const kn="sid"
const bn="login_hint"
const vn="domain_hint"
const Rn="x-client-xtra-sku"
const On="brk_client_id"
const Pn="brk_redirect_uri"
const Mn="instance_aware"
const Nn="ear_jwk"
const Dn="ear_jwe_crypto"
const Un="resource"
const $n="clidata"
const xn="user_federated_identity_credential"
const Ln="username"
const qn="user_id"
const Fn="fmi_path"
const Hn="attribute_tokens"
const Bn="system_assigned_managed_identity"
const zn="managed_identity"
const jn=`https://login.microsoftonline.com/${zn}/`
const Kn={AUTHORIZATION_HEADER_NAME:"Authorization",METADATA_HEADER_NAME:"Metadata",APP_SERVICE_SECRET_HEADER_NAME:"X-IDENTITY-HEADER",ML_AND_SF_SECRET_HEADER_NAME:"secret",CLIENT_SKU:en,CLIENT_VER:tn,CLIENT_REQUEST_ID:"x-ms-client-request-id"}
const Vn={API_VERSION:"api-version",RESOURCE:"resource",SHA256_TOKEN_TO_REFRESH:"token_sha256_to_refresh",XMS_CC:"xms_cc"}
const Gn={AZURE_POD_IDENTITY_AUTHORITY_HOST:"AZURE_POD_IDENTITY_AUTHORITY_HOST",DEFAULT_IDENTITY_CLIENT_ID:"DEFAULT_IDENTITY_CLIENT_ID",IDENTITY_ENDPOINT:"IDENTITY_ENDPOINT",IDENTITY_HEADER:"IDENTITY_HEADER",IDENTITY_SERVER_THUMBPRINT:"IDENTITY_SERVER_THUMBPRINT",IMDS_ENDPOINT:"IMDS_ENDPOINT",MSI_ENDPOINT:"MSI_ENDPOINT",MSI_SECRET:"MSI_SECRET"}
const Wn={APP_SERVICE:"AppService",AZURE_ARC:"AzureArc",CLOUD_SHELL:"CloudShell",DEFAULT_TO_IMDS:"DefaultToImds",IMDS:"Imds",MACHINE_LEARNING:"MachineLearning",SERVICE_FABRIC:"ServiceFabric"}
const Yn={SYSTEM_ASSIGNED:"system-assigned",USER_ASSIGNED_CLIENT_ID:"user-assigned-client-id",USER_ASSIGNED_RESOURCE_ID:"user-assigned-resource-id",USER_ASSIGNED_OBJECT_ID:"user-assigned-object-id"}
const Jn={GET:"GET",POST:"POST"}
const Xn="REGION_NAME"
const Qn="MSAL_FORCE_REGION"
const Zn=32
const er={SHA256:"sha256"}
const tr={CV_CHARSET:"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-._~"}
const nr={KEY_SEPARATOR:"-"}
const rr={MSAL_SKU:"msal.js.node",JWT_BEARER_ASSERTION_TYPE:"urn:ietf:params:oauth:client-assertion-type:jwt-bearer",HTTP_PROTOCOL:"http://",LOCALHOST:"localhost"}
const ir={acquireTokenSilent:62,acquireTokenByUsernamePassword:371,acquireTokenByDeviceCode:671,acquireTokenByClientCredential:771,acquireTokenByOBO:772,acquireTokenWithManagedIdentity:773,acquireTokenByUserFederatedIdentityCredential:774,acquireTokenByCode:871,acquireTokenByRefreshToken:872}
const or={RSA_256:"RS256",PSS_256:"PS256",X5T_256:"x5t#S256",X5T:"x5t",X5C:"x5c",AUDIENCE:"aud",EXPIRATION_TIME:"exp",ISSUER:"iss",SUBJECT:"sub",NOT_BEFORE:"nbf",JWT_ID:"jti"}
const sr={INTERVAL_MS:100,TIMEOUT_MS:5e3}
const ar=4096
function getDefaultErrorMessage(e){return`See https://aka.ms/msal.js.errors#${e} for details`}class AuthError extends Error{constructor(e,t,n,r){const i=n||(e?getDefaultErrorMessage(e):"")
const o=i?`${e}: ${i}`:e
super(o)
Object.setPrototypeOf(this,AuthError.prototype)
this.errorCode=e||""
this.errorMessage=i||""
this.subError=r||""
this.correlationId=t
this.name="AuthError"}}function createAuthError(e,t,n){return new AuthError(e,t,n||getDefaultErrorMessage(e))}const cr=","
const lr="|"
function makeExtraSkuString(e){const{skus:t,libraryName:n,libraryVersion:r,extensionName:i,extensionVersion:o}=e
const s=new Map([[0,[n,r]],[2,[i,o]]])
let a=[]
if(t?.length){a=t.split(cr)
if(a.length<4){return t}}else{a=Array.from({length:4},()=>lr)}s.forEach((e,t)=>{if(e.length===2&&e[0]?.length&&e[1]?.length){setSku({skuArr:a,index:t,skuName:e[0],skuVersion:e[1]})}})
return a.join(cr)}function setSku(e){const{skuArr:t,index:n,skuName:r,skuVersion:i}=e
if(n>=t.length){return}t[n]=[r,i].join(lr)}class ServerTelemetryManager{constructor(e,t){this.cacheOutcome=It.NOT_APPLICABLE
this.cacheManager=t
this.apiId=e.apiId
this.correlationId=e.correlationId
this.wrapperSKU=e.wrapperSKU||""
this.wrapperVer=e.wrapperVer||""
this.telemetryCacheKey=rt+ze+e.clientId}generateCurrentRequestHeaderValue(){const e=`${this.apiId}${ot}${this.cacheOutcome}`
const t=[this.wrapperSKU,this.wrapperVer]
const n=this.getNativeBrokerErrorCode()
if(n?.length){t.push(`broker_error=${n}`)}const r=t.join(ot)
const i=this.getRegionDiscoveryFields()
const o=[e,i].join(ot)
return[Ze,o,r].join(it)}generateLastRequestHeaderValue(){const e=this.getLastRequests()
const t=ServerTelemetryManager.maxErrorsToSend(e)
const n=e.failedRequests.slice(0,2*t).join(ot)
const r=e.errors.slice(0,t).join(ot)
const i=e.errors.length
const o=t<i?st:at
const s=[i,o].join(ot)
return[Ze,e.cacheHits,n,r,s].join(it)}cacheFailedRequest(e){try{const t=this.getLastRequests()
if(t.errors.length>=nt){t.failedRequests.shift()
t.failedRequests.shift()
t.errors.shift()}t.failedRequests.push(this.apiId,this.correlationId)
if(e instanceof Error&&!!e&&e.toString()){if(e instanceof AuthError){if(e.subError){t.errors.push(e.subError)}else if(e.errorCode){t.errors.push(e.errorCode)}else{t.errors.push(e.toString())}}else{t.errors.push(e.toString())}}else{t.errors.push(ct)}this.cacheManager.setServerTelemetry(this.telemetryCacheKey,t,this.correlationId)}catch{}return}incrementCacheHits(){const e=this.getLastRequests()
e.cacheHits+=1
this.cacheManager.setServerTelemetry(this.telemetryCacheKey,e,this.correlationId)
return e.cacheHits}getLastRequests(){const e={failedRequests:[],errors:[],cacheHits:0}
const t=this.cacheManager.getServerTelemetry(this.telemetryCacheKey,this.correlationId)
return t||e}clearTelemetryCache(){const e=this.getLastRequests()
const t=ServerTelemetryManager.maxErrorsToSend(e)
const n=e.errors.length
if(t===n){this.cacheManager.removeItem(this.telemetryCacheKey,this.correlationId)}else{const n={failedRequests:e.failedRequests.slice(t*2),errors:e.errors.slice(t),cacheHits:0}
this.cacheManager.setServerTelemetry(this.telemetryCacheKey,n,this.correlationId)}}static maxErrorsToSend(e){let t
let n=0
let r=0
const i=e.errors.length
for(t=0;t<i;t++){const i=e.failedRequests[2*t]||""
const o=e.failedRequests[2*t+1]||""
const s=e.errors[t]||""
r+=i.toString().length+o.toString().length+s.length+3
if(r<tt){n+=1}else{break}}return n}getRegionDiscoveryFields(){const e=[]
e.push(this.regionUsed||"")
e.push(this.regionSource||"")
e.push(this.regionOutcome||"")
return e.join(",")}updateRegionDiscoveryMetadata(e){this.regionUsed=e.region_used
this.regionSource=e.region_source
this.regionOutcome=e.region_outcome}setCacheOutcome(e){this.cacheOutcome=e}setNativeBrokerErrorCode(e){const t=this.getLastRequests()
t.nativeBrokerErrorCode=e
this.cacheManager.setServerTelemetry(this.telemetryCacheKey,t,this.correlationId)}getNativeBrokerErrorCode(){return this.getLastRequests().nativeBrokerErrorCode}clearNativeBrokerErrorCode(){const e=this.getLastRequests()
delete e.nativeBrokerErrorCode
this.cacheManager.setServerTelemetry(this.telemetryCacheKey,e,this.correlationId)}static makeExtraSkuString(e){return makeExtraSkuString(e)}}class StubServerTelemetryManager extends ServerTelemetryManager{constructor(){super({clientId:"",apiId:0,correlationId:"",forceRefresh:false},{})}generateCurrentRequestHeaderValue(){return""}generateLastRequestHeaderValue(){return""}cacheFailedRequest(){}incrementCacheHits(){return 0}clearTelemetryCache(){}getRegionDiscoveryFields(){return""}updateRegionDiscoveryMetadata(){}setCacheOutcome(){}setNativeBrokerErrorCode(){}getNativeBrokerErrorCode(){return undefined}clearNativeBrokerErrorCode(){}}class ClientAuthError extends AuthError{constructor(e,t,n){super(e,t,n)
this.name="ClientAuthError"
Object.setPrototypeOf(this,ClientAuthError.prototype)}}function ClientAuthError_createClientAuthError(e,t,n){return new ClientAuthError(e,t,n)}const dr="client_info_decoding_error"
const ur="client_info_empty_error"
const hr="token_parsing_error"
const fr="null_or_empty_token"
const pr="endpoints_resolution_error"
const gr="network_error"
const mr="openid_config_error"
const yr="hash_not_deserialized"
const Cr="invalid_state"
const Er="state_mismatch"
const Ar="state_not_found"
const Ir="nonce_mismatch"
const Tr="multiple_matching_tokens"
const wr="multiple_matching_appMetadata"
const _r="request_cannot_be_made"
const Sr="cannot_remove_empty_scope"
const kr="cannot_append_scopeset"
const br="empty_input_scopeset"
const vr="no_account_in_silent_request"
const Rr="invalid_cache_record"
const Or="invalid_cache_environment"
const Pr="no_account_found"
const Mr="no_crypto_object"
const Nr="unexpected_credential_type"
const Dr="token_refresh_required"
const Ur="token_claims_cnf_required_for_signedjwt"
const $r="authorization_code_missing_from_server_response"
const xr="binding_key_not_removed"
const Lr="end_session_endpoint_not_supported"
const qr="key_id_missing"
const Fr="no_network_connectivity"
const Hr="user_canceled"
const Br="method_not_implemented"
const zr="nested_app_auth_bridge_disabled"
const jr="platform_broker_error"
const Kr="resource_parameter_required"
const Vr="misplaced_resource_parameter"
function enforceResourceParameter(e,t){if(!e){return}if(t.resource&&(containsResourceParam(t.extraParameters)||containsResourceParam(t.extraQueryParameters))){throw ClientAuthError_createClientAuthError(Vr,t.correlationId||"")}if(!t.resource){throw ClientAuthError_createClientAuthError(Kr,t.correlationId||"")}}function containsResourceParam(e){if(!e){return false}return Object.prototype.hasOwnProperty.call(e,"resource")}class ClientConfigurationError extends AuthError{constructor(e,t){super(e,t)
this.name="ClientConfigurationError"
Object.setPrototypeOf(this,ClientConfigurationError.prototype)}}function ClientConfigurationError_createClientConfigurationError(e,t){return new ClientConfigurationError(e,t)}const Gr="redirect_uri_empty"
const Wr="claims_request_parsing_error"
const Yr="authority_uri_insecure"
const Jr="url_parse_error"
const Xr="empty_url_error"
const Qr="empty_input_scopes_error"
const Zr="invalid_claims"
const ei="token_request_empty"
const ti="logout_request_empty"
const ni="invalid_code_challenge_method"
const ri="pkce_params_missing"
const ii="invalid_cloud_discovery_metadata"
const oi="invalid_authority_metadata"
const si="untrusted_authority"
const ai="missing_ssh_jwk"
const ci="missing_ssh_kid"
const li="unsupported_authentication_scheme"
const di="missing_nonce_authentication_header"
const ui="invalid_authentication_header"
const hi="cannot_set_OIDCOptions"
const fi="cannot_allow_platform_broker"
const pi="authority_mismatch"
const gi="invalid_request_method_for_EAR"
const mi="invalid_platform_broker_configuration"
const yi="issuer_validation_failed"
const Ci="invalid_response_mode"
const Ei="invalid_dpop_htm"
const Ai="invalid_dpop_htu"
class ServerError_ServerError extends AuthError{constructor(e,t,n,r,i,o){super(e,t,n,r)
this.name="ServerError"
this.errorNo=i
this.status=o
Object.setPrototypeOf(this,ServerError_ServerError.prototype)}}const Ii={Default:0,Adfs:1,Dsts:2,Ciam:3}
function isOpenIdConfigResponse(e){return e.hasOwnProperty("authorization_endpoint")&&e.hasOwnProperty("token_endpoint")&&e.hasOwnProperty("issuer")&&e.hasOwnProperty("jwks_uri")}class StringUtils{static isEmptyObj(e){if(e){try{const t=JSON.parse(e)
return Object.keys(t).length===0}catch(e){}}return true}static startsWith(e,t){return e.indexOf(t)===0}static endsWith(e,t){return e.length>=t.length&&e.lastIndexOf(t)===e.length-t.length}static queryStringToObject(e){const t={}
const n=e.split("&")
const decode=e=>decodeURIComponent(e.replace(/\+/g," "))
n.forEach(e=>{if(e.trim()){const[n,r]=e.split(/=(.+)/g,2)
if(n&&r){t[decode(n)]=decode(r)}}})
return t}static trimArrayEntries(e){return e.map(e=>e.trim())}static removeEmptyStringsFromArray(e){return e.filter(e=>!!e)}static jsonParseHelper(e){try{return JSON.parse(e)}catch(e){return null}}}class UrlString{get urlString(){return this._urlString}constructor(e,t){this._urlString=e
this.correlationId=t
if(!this._urlString){throw ClientConfigurationError_createClientConfigurationError(Xr,t)}if(!e.includes("#")){this._urlString=UrlString.canonicalizeUri(e)}}static canonicalizeUri(e){if(e){let t=e.toLowerCase()
if(StringUtils.endsWith(t,"?")){t=t.slice(0,-1)}else if(StringUtils.endsWith(t,"?/")){t=t.slice(0,-2)}if(!StringUtils.endsWith(t,"/")){t+="/"}return t}return e}validateAsUri(){let e
try{e=this.getUrlComponents()}catch(e){throw ClientConfigurationError_createClientConfigurationError(Jr,this.correlationId)}if(!e.HostNameAndPort||!e.PathSegments){throw ClientConfigurationError_createClientConfigurationError(Jr,this.correlationId)}if(!e.Protocol||e.Protocol.toLowerCase()!=="https:"){throw ClientConfigurationError_createClientConfigurationError(Yr,this.correlationId)}}static appendQueryString(e,t){if(!t){return e}return e.indexOf("?")<0?`${e}?${t}`:`${e}&${t}`}static removeHashFromUrl(e){return UrlString.canonicalizeUri(e.split("#")[0])}replaceTenantPath(e){const t=this.getUrlComponents()
const n=t.PathSegments
if(e&&n.length!==0&&(n[0]===Me.COMMON||n[0]===Me.ORGANIZATIONS)){n[0]=e}return UrlString.constructAuthorityUriFromObject(t,this.correlationId)}getUrlComponents(){const e=RegExp("^(([^:/?#]+):)?(//([^/?#]*))?([^?#]*)(\\?([^#]*))?(#(.*))?")
const t=this.urlString.match(e)
if(!t){throw ClientConfigurationError_createClientConfigurationError(Jr,this.correlationId)}const n={Protocol:t[1],HostNameAndPort:t[4],AbsolutePath:t[5],QueryString:t[7]}
let r=n.AbsolutePath.split("/")
r=r.filter(e=>e&&e.length>0)
n.PathSegments=r
if(n.QueryString&&n.QueryString.endsWith("/")){n.QueryString=n.QueryString.substring(0,n.QueryString.length-1)}return n}static getDomainFromUrl(e,t){const n=RegExp("^([^:/?#]+://)?([^/?#]*)")
const r=e.match(n)
if(!r){throw ClientConfigurationError_createClientConfigurationError(Jr,t)}return r[2]}static getAbsoluteUrl(e,t,n){if(e[0]===Z){const r=new UrlString(t,n)
const i=r.getUrlComponents()
return i.Protocol+"//"+i.HostNameAndPort+e}return e}static constructAuthorityUriFromObject(e,t){return new UrlString(e.Protocol+"//"+e.HostNameAndPort+"/"+e.PathSegments.join("/"),t)}}const Ti=[{host:"login.microsoftonline.com"},{host:"login.partner.microsoftonline.cn"},{host:"login.microsoftonline.us"},{host:"login.sovcloud-identity.fr"},{host:"login.sovcloud-identity.de"},{host:"login.sovcloud-identity.sg"}]
function buildOpenIdConfig(e,t){return{token_endpoint:`https://${e}/{tenantid}/oauth2/v2.0/token`,jwks_uri:`https://${e}/{tenantid}/discovery/v2.0/keys`,issuer:`https://${t}/{tenantid}/v2.0`,authorization_endpoint:`https://${e}/{tenantid}/oauth2/v2.0/authorize`,end_session_endpoint:`https://${e}/{tenantid}/oauth2/v2.0/logout`}}const wi=Ti.reduce((e,{host:t,issuerHost:n})=>{e[t]=buildOpenIdConfig(t,n||t)
return e},{})
const _i={endpointMetadata:wi,instanceDiscoveryMetadata:{metadata:[{preferred_network:"login.microsoftonline.com",preferred_cache:"login.windows.net",aliases:["login.microsoftonline.com","login.windows.net","login.microsoft.com","sts.windows.net"]},{preferred_network:"login.partner.microsoftonline.cn",preferred_cache:"login.partner.microsoftonline.cn",aliases:["login.partner.microsoftonline.cn","login.chinacloudapi.cn"]},{preferred_network:"login.microsoftonline.de",preferred_cache:"login.microsoftonline.de",aliases:["login.microsoftonline.de"]},{preferred_network:"login.microsoftonline.us",preferred_cache:"login.microsoftonline.us",aliases:["login.microsoftonline.us","login.usgovcloudapi.net"]},{preferred_network:"login-us.microsoftonline.com",preferred_cache:"login-us.microsoftonline.com",aliases:["login-us.microsoftonline.com"]},{preferred_network:"login.sovcloud-identity.fr",preferred_cache:"login.sovcloud-identity.fr",aliases:["login.sovcloud-identity.fr"]},{preferred_network:"login.sovcloud-identity.de",preferred_cache:"login.sovcloud-identity.de",aliases:["login.sovcloud-identity.de"]},{preferred_network:"login.sovcloud-identity.sg",preferred_cache:"login.sovcloud-identity.sg",aliases:["login.sovcloud-identity.sg"]},{preferred_network:"login.windows-ppe.net",preferred_cache:"login.windows-ppe.net",aliases:["login.windows-ppe.net","sts.windows-ppe.net","login.microsoft-ppe.com"]}]}}
const Si=_i.endpointMetadata
const ki=_i.instanceDiscoveryMetadata
const bi=new Set
ki.metadata.forEach(e=>{e.aliases.forEach(e=>{bi.add(e)})})
function getAliasesFromStaticSources(e,t,n){let r
const i=e.canonicalAuthority
if(i){const o=new UrlString(i,n).getUrlComponents().HostNameAndPort
r=getAliasesFromMetadata(t,n,o,e.cloudDiscoveryMetadata?.metadata,Qe.CONFIG)||getAliasesFromMetadata(t,n,o,ki.metadata,Qe.HARDCODED_VALUES)||e.knownAuthorities}return r||[]}function getAliasesFromMetadata(e,t,n,r,i){e.trace(`getAliasesFromMetadata called with source: '${i}'`,t)
if(n&&r){const o=getCloudDiscoveryMetadataFromNetworkResponse(r,n)
if(o){e.trace(`getAliasesFromMetadata: found cloud discovery metadata in '${i}', returning aliases`,t)
return o.aliases}else{e.trace(`getAliasesFromMetadata: did not find cloud discovery metadata in '${i}'`,t)}}return null}function getCloudDiscoveryMetadataFromHardcodedValues(e){const t=getCloudDiscoveryMetadataFromNetworkResponse(ki.metadata,e)
return t}function getCloudDiscoveryMetadataFromNetworkResponse(e,t){for(let n=0;n<e.length;n++){const r=e[n]
if(r.aliases.includes(t)){return r}}return null}const vi={AAD:"AAD",OIDC:"OIDC",EAR:"EAR"}
const Ri={None:"none",AzurePublic:"https://login.microsoftonline.com",AzurePpe:"https://login.windows-ppe.net",AzureChina:"https://login.chinacloudapi.cn",AzureGermany:"https://login.microsoftonline.de",AzureUsGovernment:"https://login.microsoftonline.us"}
function isCloudInstanceDiscoveryResponse(e){return e.hasOwnProperty("tenant_discovery_endpoint")&&e.hasOwnProperty("metadata")}function isCloudInstanceDiscoveryErrorResponse(e){return e.hasOwnProperty("error")&&e.hasOwnProperty("error_description")}const Oi="networkClientSendPostRequestAsync"
const Pi="refreshTokenClientExecutePostToTokenEndpoint"
const Mi="authorizationCodeClientExecutePostToTokenEndpoint"
const Ni="refreshTokenClientExecuteTokenRequest"
const Di="refreshTokenClientAcquireToken"
const Ui="refreshTokenClientAcquireTokenWithCachedRefreshToken"
const $i="refreshTokenClientCreateTokenRequestBody"
const xi="silentFlowClientGenerateResultFromCacheRecord"
const Li="getAuthCodeUrl"
const qi="handleCodeResponseFromServer"
const Fi="authClientExecuteTokenRequest"
const Hi="authClientCreateTokenRequestBody"
const Bi="updateTokenEndpointAuthority"
const zi="popTokenGenerateCnf"
const ji="handleServerTokenResponse"
const Ki="authorityResolveEndpointsAsync"
const Vi="authorityGetCloudDiscoveryMetadataFromNetwork"
const Gi="authorityUpdateCloudDiscoveryMetadata"
const Wi="authorityGetEndpointMetadataFromNetwork"
const Yi="authorityUpdateEndpointMetadata"
const Ji="authorityUpdateMetadataWithRegionalInformation"
const Xi="regionDiscoveryDetectRegion"
const Qi="regionDiscoveryGetRegionFromIMDS"
const Zi="regionDiscoveryGetCurrentVersion"
const eo="cacheManagerGetRefreshToken"
const to="setUserData"
const invoke=(e,t,n,r,i)=>(...o)=>{n.trace(`Executing function '${t}'`,i)
const s=r.startMeasurement(t,i)
if(i){r.incrementFields({[`ext.${t}CallCount`]:1},i)}try{const r=e(...o)
s.end({success:true})
n.trace(`Returning result from '${t}'`,i)
return r}catch(e){n.trace(`Error occurred in '${t}'`,i)
try{n.trace(JSON.stringify(e),i)}catch(e){n.trace("Unable to print error message.",i)}s.end({success:false},e)
throw e}}
const invokeAsync=(e,t,n,r,i)=>(...o)=>{n.trace(`Executing function '${t}'`,i)
const s=r.startMeasurement(t,i)
if(i){r.incrementFields({[`ext.${t}CallCount`]:1},i)}return e(...o).then(e=>{n.trace(`Returning result from '${t}'`,i)
s.end({success:true})
return e}).catch(e=>{n.trace(`Error occurred in '${t}'`,i)
try{n.trace(JSON.stringify(e),i)}catch(e){n.trace("Unable to print error message.",i)}s.end({success:false},e)
throw e})}
class RegionDiscovery{constructor(e,t,n,r){this.networkInterface=e
this.logger=t
this.performanceClient=n
this.correlationId=r}async detectRegion(e,t){let n=e
if(!n){const e=RegionDiscovery.IMDS_OPTIONS
try{const r=await invokeAsync(this.getRegionFromIMDS.bind(this),Qi,this.logger,this.performanceClient,this.correlationId)(te,e)
if(r.status===ce){n=r.body?.location
if(n){t.region_source=Et.IMDS}}if(r.status===pe){const r=await invokeAsync(this.getCurrentVersion.bind(this),Zi,this.logger,this.performanceClient,this.correlationId)(e)
if(!r){t.region_source=Et.FAILED_AUTO_DETECTION
return null}const i=await invokeAsync(this.getRegionFromIMDS.bind(this),Qi,this.logger,this.performanceClient,this.correlationId)(r,e)
if(i.status===ce){n=i.body?.location
if(n){t.region_source=Et.IMDS}}}}catch(e){t.region_source=Et.FAILED_AUTO_DETECTION
return null}}else{t.region_source=Et.ENVIRONMENT_VARIABLE}if(!n){t.region_source=Et.FAILED_AUTO_DETECTION}return n||null}async getRegionFromIMDS(e,t){return this.networkInterface.sendGetRequestAsync(`${ee}?api-version=${e}`,t,ne)}async getCurrentVersion(e){try{const t=await this.networkInterface.sendGetRequestAsync(`${ee}?format=json`,e)
if(t.status===pe&&t.body&&t.body["newest-versions"]&&t.body["newest-versions"].length>0){return t.body["newest-versions"][0]}return null}catch(e){return null}}}RegionDiscovery.IMDS_OPTIONS={headers:{Metadata:"true"}}
function extractTokenClaims(e,t,n){const r=getJWSPayload(e,n)
try{const e=t(r)
return JSON.parse(e)}catch(e){throw ClientAuthError_createClientAuthError(hr,n)}}function isKmsi(e){if(!e.signin_state){return false}const t=["kmsi","dvc_dmjd"]
return e.signin_state.some(e=>t.includes(e.trim().toLowerCase()))}function getJWSPayload(e,t){if(!e){throw ClientAuthError_createClientAuthError(fr,t)}const n=/^([^\.\s]*)\.([^\.\s]+)\.([^\.\s]*)$/
const r=n.exec(e)
if(!r||r.length<4){throw ClientAuthError_createClientAuthError(hr,t)}return r[2]}function nowSeconds(){return Math.round((new Date).getTime()/1e3)}function toSecondsFromDate(e){return e.getTime()/1e3}function toDateFromSeconds(e){if(e){return new Date(Number(e)*1e3)}return new Date}function isTokenExpired(e,t){const n=Number(e)||0
const r=nowSeconds()+t
return r>n}function isCacheExpired(e,t){const n=Number(e)+t*24*60*60*1e3
return Date.now()>n}function wasClockTurnedBack(e){const t=Number(e)
return t>nowSeconds()}function delay(e,t){return new Promise(n=>setTimeout(()=>n(t),e))}function createIdTokenEntity(e,t,n,r,i){const o={credentialType:Ke.ID_TOKEN,homeAccountId:e,environment:t,clientId:r,secret:n,realm:i,lastUpdatedAt:Date.now().toString()}
return o}function createAccessTokenEntity(e,t,n,r,i,o,s,a,c,l,d,u,h,f,p){const g={homeAccountId:e,credentialType:Ke.ACCESS_TOKEN,secret:n,cachedAt:nowSeconds().toString(),expiresOn:s.toString(),extendedExpiresOn:a.toString(),environment:t,clientId:r,realm:i,target:o,tokenType:u||dt.BEARER,lastUpdatedAt:Date.now().toString()}
if(h){g.userAssertionHash=h}if(d){g.refreshOn=d.toString()}const m=g.tokenType?.toLowerCase()
if(g.tokenType?.toLowerCase()!==dt.BEARER.toLowerCase()){g.credentialType=Ke.ACCESS_TOKEN_WITH_AUTH_SCHEME
switch(m){case dt.POP:const e=extractTokenClaims(n,c,l)
if(!e?.cnf?.kid){throw ClientAuthError_createClientAuthError(Ur,l)}g.keyId=e.cnf.kid
break
case"dpop":if(!f){throw ClientAuthError_createClientAuthError(qr,l)}g.keyId=f
break
case dt.SSH:g.keyId=f}}if(p&&Object.keys(p).length>0){g.additionalCacheKeyComponents=p}return g}function createRefreshTokenEntity(e,t,n,r,i,o,s){const a={credentialType:Ke.REFRESH_TOKEN,homeAccountId:e,environment:t,clientId:r,secret:n,lastUpdatedAt:Date.now().toString()}
if(o){a.userAssertionHash=o}if(i){a.familyId=i}if(s){a.expiresOn=s.toString()}return a}function isCredentialEntity(e){return e.hasOwnProperty("homeAccountId")&&e.hasOwnProperty("environment")&&e.hasOwnProperty("credentialType")&&e.hasOwnProperty("clientId")&&e.hasOwnProperty("secret")}function isAccessTokenEntity(e){if(!e){return false}return isCredentialEntity(e)&&e.hasOwnProperty("realm")&&e.hasOwnProperty("target")&&(e["credentialType"]===Ke.ACCESS_TOKEN||e["credentialType"]===Ke.ACCESS_TOKEN_WITH_AUTH_SCHEME)}function isIdTokenEntity(e){if(!e){return false}return isCredentialEntity(e)&&e.hasOwnProperty("realm")&&e["credentialType"]===Ke.ID_TOKEN}function isRefreshTokenEntity(e){if(!e){return false}return isCredentialEntity(e)&&e["credentialType"]===Ke.REFRESH_TOKEN}function isServerTelemetryEntity(e,t){const n=e.indexOf(rt)===0
let r=true
if(t){r=t.hasOwnProperty("failedRequests")&&t.hasOwnProperty("errors")&&t.hasOwnProperty("cacheHits")}return n&&r}function isThrottlingEntity(e,t){let n=false
if(e){n=e.indexOf(ft)===0}let r=true
if(t){r=t.hasOwnProperty("throttleTime")}return n&&r}function generateAppMetadataKey({environment:e,clientId:t}){const n=[Ge,e,t]
return n.join(ze).toLowerCase()}function isAppMetadataEntity(e,t){if(!t){return false}return e.indexOf(Ge)===0&&t.hasOwnProperty("clientId")&&t.hasOwnProperty("environment")}function isAuthorityMetadataEntity(e,t){if(!t){return false}return e.indexOf(Je)===0&&t.hasOwnProperty("aliases")&&t.hasOwnProperty("preferred_cache")&&t.hasOwnProperty("preferred_network")&&t.hasOwnProperty("canonical_authority")&&t.hasOwnProperty("authorization_endpoint")&&t.hasOwnProperty("token_endpoint")&&t.hasOwnProperty("issuer")&&t.hasOwnProperty("aliasesFromNetwork")&&t.hasOwnProperty("endpointsFromNetwork")&&t.hasOwnProperty("expiresAt")&&t.hasOwnProperty("jwks_uri")}function generateAuthorityMetadataExpiresAt(){return nowSeconds()+Xe}function updateAuthorityEndpointMetadata(e,t,n){e.authorization_endpoint=t.authorization_endpoint
e.token_endpoint=t.token_endpoint
e.end_session_endpoint=t.end_session_endpoint
e.issuer=t.issuer
e.endpointsFromNetwork=n
e.jwks_uri=t.jwks_uri}function updateCloudDiscoveryMetadata(e,t,n){e.aliases=t.aliases
e.preferred_cache=t.preferred_cache
e.preferred_network=t.preferred_network
e.aliasesFromNetwork=n}function isAuthorityMetadataExpired(e){return e.expiresAt<=nowSeconds()}function serializeAttributeTokens(e){if(!e||e.length===0){return undefined}return[...e].sort().join(" ")}class Authority{constructor(e,t,n,r,i,o,s,a){this.canonicalAuthority=e
this._canonicalAuthority.validateAsUri()
this.networkInterface=t
this.cacheManager=n
this.authorityOptions=r
this.regionDiscoveryMetadata={region_used:undefined,region_source:undefined,region_outcome:undefined}
this.logger=i
this.performanceClient=s
this.correlationId=o
this.managedIdentity=a||false
this.regionDiscovery=new RegionDiscovery(t,this.logger,this.performanceClient,this.correlationId)}getAuthorityType(e){if(e.HostNameAndPort.endsWith(q)){return Ii.Ciam}const t=e.PathSegments
if(t.length){switch(t[0].toLowerCase()){case $:return Ii.Adfs
case x:return Ii.Dsts}}return Ii.Default}get authorityType(){return this.getAuthorityType(this.canonicalAuthorityUrlComponents)}get protocolMode(){return this.authorityOptions.protocolMode}get options(){return this.authorityOptions}get canonicalAuthority(){return this._canonicalAuthority.urlString}set canonicalAuthority(e){this._canonicalAuthority=new UrlString(e,this.correlationId)
this._canonicalAuthority.validateAsUri()
this._canonicalAuthorityUrlComponents=null}get canonicalAuthorityUrlComponents(){if(!this._canonicalAuthorityUrlComponents){this._canonicalAuthorityUrlComponents=this._canonicalAuthority.getUrlComponents()}return this._canonicalAuthorityUrlComponents}get hostnameAndPort(){return this.canonicalAuthorityUrlComponents.HostNameAndPort.toLowerCase()}get tenant(){return this.canonicalAuthorityUrlComponents.PathSegments[0]}get authorizationEndpoint(){if(this.discoveryComplete()){return this.replacePath(this.metadata.authorization_endpoint)}else{throw ClientAuthError_createClientAuthError(pr,this.correlationId)}}get tokenEndpoint(){if(this.discoveryComplete()){return this.replacePath(this.metadata.token_endpoint)}else{throw ClientAuthError_createClientAuthError(pr,this.correlationId)}}get deviceCodeEndpoint(){if(this.discoveryComplete()){return this.replacePath(this.metadata.token_endpoint.replace("/token","/devicecode"))}else{throw ClientAuthError_createClientAuthError(pr,this.correlationId)}}get endSessionEndpoint(){if(this.discoveryComplete()){if(!this.metadata.end_session_endpoint){throw ClientAuthError_createClientAuthError(Lr,this.correlationId)}return this.replacePath(this.metadata.end_session_endpoint)}else{throw ClientAuthError_createClientAuthError(pr,this.correlationId)}}get selfSignedJwtAudience(){if(this.discoveryComplete()){return this.replacePath(this.metadata.issuer)}else{throw ClientAuthError_createClientAuthError(pr,this.correlationId)}}get jwksUri(){if(this.discoveryComplete()){return this.replacePath(this.metadata.jwks_uri)}else{throw ClientAuthError_createClientAuthError(pr,this.correlationId)}}canReplaceTenant(e){return e.PathSegments.length===1&&!Authority.reservedTenantDomains.has(e.PathSegments[0])&&this.getAuthorityType(e)===Ii.Default&&this.protocolMode!==vi.OIDC}replaceTenant(e){return e.replace(/{tenant}|{tenantid}/g,this.tenant)}replacePath(e){let t=e
const n=new UrlString(this.metadata.canonical_authority,this.correlationId)
const r=n.getUrlComponents()
const i=r.PathSegments
const o=this.canonicalAuthorityUrlComponents.PathSegments
o.forEach((e,n)=>{let o=i[n]
if(n===0&&this.canReplaceTenant(r)){const e=new UrlString(this.metadata.authorization_endpoint,this.correlationId).getUrlComponents().PathSegments[0]
if(o!==e){this.logger.verbose(`Replacing tenant domain name '${o}' with id '${e}'`,this.correlationId)
o=e}}if(e!==o){t=t.replace(`/${o}/`,`/${e}/`)}})
return this.replaceTenant(t)}get defaultOpenIdConfigurationEndpoint(){const e=this.hostnameAndPort
if(this.canonicalAuthority.endsWith("v2.0/")||this.authorityType===Ii.Adfs||this.protocolMode===vi.OIDC&&!this.isAliasOfKnownMicrosoftAuthority(e)){return`${this.canonicalAuthority}.well-known/openid-configuration`}return`${this.canonicalAuthority}v2.0/.well-known/openid-configuration`}discoveryComplete(){return!!this.metadata}async resolveEndpointsAsync(){const e=this.getCurrentMetadataEntity()
const t=await invokeAsync(this.updateCloudDiscoveryMetadata.bind(this),Gi,this.logger,this.performanceClient,this.correlationId)(e)
this.canonicalAuthority=this.canonicalAuthority.replace(this.hostnameAndPort,e.preferred_network)
const n=await invokeAsync(this.updateEndpointMetadata.bind(this),Yi,this.logger,this.performanceClient,this.correlationId)(e)
this.updateCachedMetadata(e,t,{source:n})
this.performanceClient?.addFields({cloudDiscoverySource:t,authorityEndpointSource:n},this.correlationId)}getCurrentMetadataEntity(){let e=this.cacheManager.getAuthorityMetadataByAlias(this.hostnameAndPort,this.correlationId)
if(!e){e={aliases:[],preferred_cache:this.hostnameAndPort,preferred_network:this.hostnameAndPort,canonical_authority:this.canonicalAuthority,authorization_endpoint:"",token_endpoint:"",end_session_endpoint:"",issuer:"",aliasesFromNetwork:false,endpointsFromNetwork:false,expiresAt:generateAuthorityMetadataExpiresAt(),jwks_uri:""}}return e}updateCachedMetadata(e,t,n){if(t!==Qe.CACHE&&n?.source!==Qe.CACHE){e.expiresAt=generateAuthorityMetadataExpiresAt()
e.canonical_authority=this.canonicalAuthority}const r=this.cacheManager.generateAuthorityMetadataCacheKey(e.preferred_cache,this.correlationId)
this.cacheManager.setAuthorityMetadata(r,e,this.correlationId)
this.metadata=e}async updateEndpointMetadata(e){const t=this.updateEndpointMetadataFromLocalSources(e)
if(t){if(t.source===Qe.HARDCODED_VALUES){if(this.authorityOptions.azureRegionConfiguration?.azureRegion){if(t.metadata){const n=await invokeAsync(this.updateMetadataWithRegionalInformation.bind(this),Ji,this.logger,this.performanceClient,this.correlationId)(t.metadata)
updateAuthorityEndpointMetadata(e,n,false)
e.canonical_authority=this.canonicalAuthority}}}return t.source}let n=await invokeAsync(this.getEndpointMetadataFromNetwork.bind(this),Wi,this.logger,this.performanceClient,this.correlationId)()
if(n){this.validateIssuer(n.issuer)
if(this.authorityOptions.azureRegionConfiguration?.azureRegion){n=await invokeAsync(this.updateMetadataWithRegionalInformation.bind(this),Ji,this.logger,this.performanceClient,this.correlationId)(n)}updateAuthorityEndpointMetadata(e,n,true)
return Qe.NETWORK}else{throw ClientAuthError_createClientAuthError(mr,this.defaultOpenIdConfigurationEndpoint,this.correlationId)}}updateEndpointMetadataFromLocalSources(e){this.logger.verbose("Attempting to get endpoint metadata from authority configuration",this.correlationId)
const t=this.getEndpointMetadataFromConfig()
if(t){this.logger.verbose("Found endpoint metadata in authority configuration",this.correlationId)
updateAuthorityEndpointMetadata(e,t,false)
return{source:Qe.CONFIG}}this.logger.verbose("Did not find endpoint metadata in the config... Attempting to get endpoint metadata from the hardcoded values.",this.correlationId)
const n=this.getEndpointMetadataFromHardcodedValues()
if(n){updateAuthorityEndpointMetadata(e,n,false)
return{source:Qe.HARDCODED_VALUES,metadata:n}}else{this.logger.verbose("Did not find endpoint metadata in hardcoded values... Attempting to get endpoint metadata from the network metadata cache.",this.correlationId)}const r=isAuthorityMetadataExpired(e)
if(this.isAuthoritySameType(e)&&e.endpointsFromNetwork&&!r){this.logger.verbose("Found endpoint metadata in the cache.","")
return{source:Qe.CACHE}}else if(r){this.logger.verbose("The metadata entity is expired.","")}return null}isAuthoritySameType(e){const t=new UrlString(e.canonical_authority,this.correlationId)
const n=t.getUrlComponents().PathSegments
return n.length===this.canonicalAuthorityUrlComponents.PathSegments.length}getEndpointMetadataFromConfig(){if(this.authorityOptions.authorityMetadata){try{return JSON.parse(this.authorityOptions.authorityMetadata)}catch(e){throw ClientConfigurationError_createClientConfigurationError(oi,this.correlationId)}}return null}async getEndpointMetadataFromNetwork(){const e={}
const t=this.defaultOpenIdConfigurationEndpoint
this.logger.verbose(`Authority.getEndpointMetadataFromNetwork: attempting to retrieve OAuth endpoints from '${t}'`,this.correlationId)
try{const n=await this.networkInterface.sendGetRequestAsync(t,e)
const r=isOpenIdConfigResponse(n.body)
if(r){return n.body}else{this.logger.verbose(`Authority.getEndpointMetadataFromNetwork: could not parse response as OpenID configuration`,this.correlationId)
return null}}catch(e){this.logger.verbose(`Authority.getEndpointMetadataFromNetwork: '${e}'`,this.correlationId)
return null}}getEndpointMetadataFromHardcodedValues(){if(this.hostnameAndPort in Si){return Si[this.hostnameAndPort]}return null}async updateMetadataWithRegionalInformation(e){const t=this.authorityOptions.azureRegionConfiguration?.azureRegion
if(t){if(t!==re){this.regionDiscoveryMetadata.region_outcome=At.CONFIGURED_NO_AUTO_DETECTION
this.regionDiscoveryMetadata.region_used=t
return Authority.replaceWithRegionalInformation(e,t,this.correlationId)}const n=await invokeAsync(this.regionDiscovery.detectRegion.bind(this.regionDiscovery),Xi,this.logger,this.performanceClient,this.correlationId)(this.authorityOptions.azureRegionConfiguration?.environmentRegion,this.regionDiscoveryMetadata)
if(n){this.regionDiscoveryMetadata.region_outcome=At.AUTO_DETECTION_REQUESTED_SUCCESSFUL
this.regionDiscoveryMetadata.region_used=n
return Authority.replaceWithRegionalInformation(e,n,this.correlationId)}this.regionDiscoveryMetadata.region_outcome=At.AUTO_DETECTION_REQUESTED_FAILED}return e}async updateCloudDiscoveryMetadata(e){const t=this.updateCloudDiscoveryMetadataFromLocalSources(e)
if(t){return t}const n=await invokeAsync(this.getCloudDiscoveryMetadataFromNetwork.bind(this),Vi,this.logger,this.performanceClient,this.correlationId)()
if(n){updateCloudDiscoveryMetadata(e,n,true)
return Qe.NETWORK}throw ClientConfigurationError_createClientConfigurationError(si,this.correlationId)}updateCloudDiscoveryMetadataFromLocalSources(e){this.logger.verbose("Attempting to get cloud discovery metadata from authority configuration",this.correlationId)
this.logger.verbosePii(`Known Authorities: '${this.authorityOptions.knownAuthorities||X}'`,this.correlationId)
this.logger.verbosePii(`Authority Metadata: '${this.authorityOptions.authorityMetadata||X}'`,this.correlationId)
this.logger.verbosePii(`Canonical Authority: '${e.canonical_authority||X}'`,this.correlationId)
const t=this.getCloudDiscoveryMetadataFromConfig()
if(t){this.logger.verbose("Found cloud discovery metadata in authority configuration",this.correlationId)
updateCloudDiscoveryMetadata(e,t,false)
return Qe.CONFIG}this.logger.verbose("Did not find cloud discovery metadata in the config... Attempting to get cloud discovery metadata from the hardcoded values.",this.correlationId)
const n=getCloudDiscoveryMetadataFromHardcodedValues(this.hostnameAndPort)
if(n){this.logger.verbose("Found cloud discovery metadata from hardcoded values.",this.correlationId)
updateCloudDiscoveryMetadata(e,n,false)
return Qe.HARDCODED_VALUES}this.logger.verbose("Did not find cloud discovery metadata in hardcoded values... Attempting to get cloud discovery metadata from the network metadata cache.",this.correlationId)
const r=isAuthorityMetadataExpired(e)
if(this.isAuthoritySameType(e)&&e.aliasesFromNetwork&&!r){this.logger.verbose("Found cloud discovery metadata in the cache.","")
return Qe.CACHE}else if(r){this.logger.verbose("The metadata entity is expired.","")}return null}getCloudDiscoveryMetadataFromConfig(){if(this.authorityType===Ii.Ciam){this.logger.verbose("CIAM authorities do not support cloud discovery metadata, generate the aliases from authority host.",this.correlationId)
return Authority.createCloudDiscoveryMetadataFromHost(this.hostnameAndPort)}if(this.authorityOptions.cloudDiscoveryMetadata){this.logger.verbose("The cloud discovery metadata has been provided as a network response, in the config.",this.correlationId)
try{this.logger.verbose("Attempting to parse the cloud discovery metadata.",this.correlationId)
const e=JSON.parse(this.authorityOptions.cloudDiscoveryMetadata)
const t=getCloudDiscoveryMetadataFromNetworkResponse(e.metadata,this.hostnameAndPort)
this.logger.verbose("Parsed the cloud discovery metadata.","")
if(t){this.logger.verbose("There is returnable metadata attached to the parsed cloud discovery metadata.",this.correlationId)
return t}else{this.logger.verbose("There is no metadata attached to the parsed cloud discovery metadata.",this.correlationId)}}catch(e){this.logger.verbose("Unable to parse the cloud discovery metadata. Throwing Invalid Cloud Discovery Metadata Error.",this.correlationId)
throw ClientConfigurationError_createClientConfigurationError(ii,this.correlationId)}}if(this.isInKnownAuthorities(this.hostnameAndPort)){this.logger.verbose("The host is included in knownAuthorities. Creating new cloud discovery metadata from the host.",this.correlationId)
return Authority.createCloudDiscoveryMetadataFromHost(this.hostnameAndPort)}return null}async getCloudDiscoveryMetadataFromNetwork(){const e=`${L}${this.canonicalAuthority}oauth2/v2.0/authorize`
const t={}
let n=null
try{const r=await this.networkInterface.sendGetRequestAsync(e,t)
let i
let o
if(isCloudInstanceDiscoveryResponse(r.body)){i=r.body
o=i.metadata
this.logger.verbosePii(`tenant_discovery_endpoint is: '${i.tenant_discovery_endpoint}'`,this.correlationId)}else if(isCloudInstanceDiscoveryErrorResponse(r.body)){this.logger.warning(`A CloudInstanceDiscoveryErrorResponse was returned. The cloud instance discovery network request's status code is: '${r.status}'`,this.correlationId)
i=r.body
if(i.error===ae){this.logger.error("The CloudInstanceDiscoveryErrorResponse error is invalid_instance.",this.correlationId)
return null}this.logger.warning(`The CloudInstanceDiscoveryErrorResponse error is '${i.error}'`,this.correlationId)
this.logger.warning(`The CloudInstanceDiscoveryErrorResponse error description is '${i.error_description}'`,this.correlationId)
this.logger.warning("Setting the value of the CloudInstanceDiscoveryMetadata (returned from the network, correlationId) to []",this.correlationId)
o=[]}else{this.logger.error("AAD did not return a CloudInstanceDiscoveryResponse or CloudInstanceDiscoveryErrorResponse",this.correlationId)
return null}this.logger.verbose("Attempting to find a match between the developer's authority and the CloudInstanceDiscoveryMetadata returned from the network request.",this.correlationId)
n=getCloudDiscoveryMetadataFromNetworkResponse(o,this.hostnameAndPort)}catch(e){if(e instanceof AuthError){this.logger.error(`There was a network error while attempting to get the cloud discovery instance metadata.\nError: '${e.errorCode}'\nError Description: '${e.errorMessage}'`,this.correlationId)}else{const t=e
this.logger.error(`A non-MSALJS error was thrown while attempting to get the cloud instance discovery metadata.\nError: '${t.name}'\nError Description: '${t.message}'`,this.correlationId)}return null}if(!n){this.logger.warning("The developer's authority was not found within the CloudInstanceDiscoveryMetadata returned from the network request.",this.correlationId)
this.logger.verbose("Creating custom Authority for custom domain scenario.",this.correlationId)
n=Authority.createCloudDiscoveryMetadataFromHost(this.hostnameAndPort)}return n}isInKnownAuthorities(e){const t=e.toLowerCase()
const n=this.authorityOptions.knownAuthorities.filter(e=>e&&UrlString.getDomainFromUrl(e,this.correlationId).toLowerCase()===t)
return n.length>0}static generateAuthority(e,t){let n
if(t&&t.azureCloudInstance!==Ri.None){const e=t.tenant?t.tenant:U
n=`${t.azureCloudInstance}/${e}/`}return n?n:e}static createCloudDiscoveryMetadataFromHost(e){return{preferred_network:e,preferred_cache:e,aliases:[e]}}getPreferredCache(){if(this.managedIdentity){return D}else if(this.discoveryComplete()){return this.metadata.preferred_cache}else{throw ClientAuthError_createClientAuthError(pr,this.correlationId)}}isAlias(e){return this.metadata.aliases.indexOf(e)>-1}isAliasOfKnownMicrosoftAuthority(e){return bi.has(e)}validateIssuer(e){if(!e){throw ClientConfigurationError_createClientConfigurationError(yi,this.correlationId)}let t
try{t=new URL(e)}catch{throw ClientConfigurationError_createClientConfigurationError(yi,this.correlationId)}const n=t.protocol
const r=t.host
const i=(this.canonicalAuthorityUrlComponents.Protocol||"").toLowerCase()
const o=(this.canonicalAuthorityUrlComponents.HostNameAndPort||"").toLowerCase()
const s=this.matchesAuthorityOrigin(n,r,i,o)
const a=n==="https:"&&this.isAliasOfKnownMicrosoftAuthority(r)
const c=n==="https:"&&this.matchesRegionalMicrosoftHost(r)
const l=this.matchesCiamTenantPattern(t,o,this.canonicalAuthorityUrlComponents.PathSegments)
const d=n==="https:"&&this.isInKnownAuthorities(r)
if(s||a||c||l||d){return}throw ClientConfigurationError_createClientConfigurationError(yi,this.correlationId)}matchesAuthorityOrigin(e,t,n,r){return e===n&&t===r}matchesRegionalMicrosoftHost(e){const t=e.indexOf(".")
if(t>0&&t<e.length-1){const n=e.substring(t+1)
return this.isAliasOfKnownMicrosoftAuthority(n)}return false}matchesCiamTenantPattern(e,t,n){const r=n[0]
const i=r?r.endsWith(F)?r.slice(0,-F.length):r:t.split(".")[0]
if(!i){return false}const o=`https://${i}${q}`
const s=[o,`${o}/${i}`,`${o}/${i}/v2.0`,`${o}/${i}${F}`,`${o}/${i}${F}/v2.0`]
const a=e.pathname.replace(/\/+$/,"")
const c=`${e.protocol}//${e.host}${a}`
return s.some(e=>e===c)}static isPublicCloudAuthority(e){return oe.indexOf(e)>=0}static buildRegionalAuthorityString(e,t,n,r){const i=new UrlString(e,n)
i.validateAsUri()
const o=i.getUrlComponents()
let s=`${t}.${o.HostNameAndPort}`
if(this.isPublicCloudAuthority(o.HostNameAndPort)){s=`${t}.${ie}`}const a=UrlString.constructAuthorityUriFromObject({...i.getUrlComponents(),HostNameAndPort:s},n).urlString
if(r)return`${a}?${r}`
return a}static replaceWithRegionalInformation(e,t,n){const r={...e}
r.authorization_endpoint=Authority.buildRegionalAuthorityString(r.authorization_endpoint,t,n)
r.token_endpoint=Authority.buildRegionalAuthorityString(r.token_endpoint,t,n)
if(r.end_session_endpoint){r.end_session_endpoint=Authority.buildRegionalAuthorityString(r.end_session_endpoint,t,n)}return r}static transformCIAMAuthority(e,t){let n=e
const r=new UrlString(e,t)
const i=r.getUrlComponents()
if(i.PathSegments.length===0&&i.HostNameAndPort.endsWith(q)){const e=i.HostNameAndPort.split(".")[0]
n=`${n}${e}${F}`}return n}}Authority.reservedTenantDomains=new Set(["{tenant}","{tenantid}",Me.COMMON,Me.CONSUMERS,Me.ORGANIZATIONS])
function getTenantFromAuthorityString(e,t){const n=new UrlString(e,t)
const r=n.getUrlComponents()
const i=r.PathSegments.slice(-1)[0]?.toLowerCase()
switch(i){case Me.COMMON:case Me.ORGANIZATIONS:case Me.CONSUMERS:return undefined
default:return i}}function formatAuthorityUri(e){return e.endsWith(Z)?e:`${e}${Z}`}function buildStaticAuthorityOptions(e){const t=e.cloudDiscoveryMetadata
let n=undefined
if(t){try{n=JSON.parse(t)}catch(e){throw ClientConfigurationError_createClientConfigurationError(ii,"")}}return{canonicalAuthority:e.authority?formatAuthorityUri(e.authority):undefined,knownAuthorities:e.knownAuthorities,cloudDiscoveryMetadata:n}}class ScopeSet{constructor(e,t){this.correlationId=t
const n=e?StringUtils.trimArrayEntries([...e]):[]
const r=n?StringUtils.removeEmptyStringsFromArray(n):[]
if(!r||!r.length){throw ClientConfigurationError_createClientConfigurationError(Qr,t)}this.scopes=new Set
r.forEach(e=>this.scopes.add(e))}static fromString(e,t){const n=e||""
const r=n.split(" ")
return new ScopeSet(r,t)}static createSearchScopes(e,t){const n=e&&e.length>0?e:[...ve]
const r=new ScopeSet(n,t)
if(!r.containsOnlyOIDCScopes()){r.removeOIDCScopes()}else{r.removeScope(K)}return r}containsScope(e){const t=this.printScopesLowerCase().split(" ")
const n=new ScopeSet(t,this.correlationId)
return e?n.scopes.has(e.toLowerCase()):false}containsScopeSet(e){if(!e||e.scopes.size<=0){return false}return this.scopes.size>=e.scopes.size&&e.asArray().every(e=>this.containsScope(e))}containsOnlyOIDCScopes(){let e=0
Re.forEach(t=>{if(this.containsScope(t)){e+=1}})
return this.scopes.size===e}appendScope(e){if(e){this.scopes.add(e.trim())}}appendScopes(e){try{e.forEach(e=>this.appendScope(e))}catch(e){throw ClientAuthError_createClientAuthError(kr,this.correlationId)}}removeScope(e){if(!e){throw ClientAuthError_createClientAuthError(Sr,this.correlationId)}this.scopes.delete(e.trim())}removeOIDCScopes(){Re.forEach(e=>{this.scopes.delete(e)})}unionScopeSets(e){if(!e){throw ClientAuthError_createClientAuthError(br,this.correlationId)}const t=new Set
e.scopes.forEach(e=>t.add(e.toLowerCase()))
this.scopes.forEach(e=>t.add(e.toLowerCase()))
return t}intersectingScopeSets(e){if(!e){throw ClientAuthError_createClientAuthError(br,this.correlationId)}if(!e.containsOnlyOIDCScopes()){e.removeOIDCScopes()}const t=this.unionScopeSets(e)
const n=e.getScopeCount()
const r=this.getScopeCount()
const i=t.size
return i<r+n}getScopeCount(){return this.scopes.size}asArray(){const e=[]
this.scopes.forEach(t=>e.push(t))
return e}printScopes(){if(this.scopes){const e=this.asArray()
return e.join(" ")}return""}printScopesLowerCase(){return this.printScopes().toLowerCase()}}function instrumentBrokerParams(e,t,n){if(!t){return}const r=e.get(Ot)
if(r&&e.has(On)){n?.addFields({embeddedClientId:r,embeddedRedirectUri:e.get(Pt)},t)}}function addResponseType(e,t){e.set(Mt,t)}function addResponseMode(e,t){e.set(Nt,t?t:xe.QUERY)}function addNativeBroker(e){e.set(NATIVE_BROKER,"1")}function addScopes(e,t,n,r=true,i=ve){if(r&&!i.includes("openid")&&!t.includes("openid")){i.push("openid")}const o=r?[...t||[],...i]:t||[]
const s=new ScopeSet(o,n)
e.set($t,s.printScopes())}function addClientId(e,t){e.set(Ot,t)}function addRedirectUri(e,t){e.set(Pt,t)}function addPostLogoutRedirectUri(e,t){e.set(dn,t)}function addIdTokenHint(e,t){e.set(un,t)}function addDomainHint(e,t){e.set(vn,t)}function addLoginHint(e,t){e.set(bn,t)}function addCcsUpn(e,t){e.set(Oe.CCS_HEADER,`UPN:${t}`)}function addCcsOid(e,t){e.set(Oe.CCS_HEADER,`Oid:${t.uid}@${t.utid}`)}function addSid(e,t){e.set(kn,t)}function addClaims(e,t,n,r,i,o){const s=i&&e.has(On)?undefined:r
const a=buildMergedClaims(n,s,t,o)
e.set(Ut,a)}function addCorrelationId(e,t){e.set(Zt,t)}function addLibraryInfo(e,t){e.set(en,t.sku)
e.set(tn,t.version)
if(t.os){e.set(nn,t.os)}if(t.cpu){e.set(rn,t.cpu)}}function addApplicationTelemetry(e,t){if(t?.appName){e.set(cn,t.appName)}if(t?.appVersion){e.set(ln,t.appVersion)}}function addPrompt(e,t){e.set(Vt,t)}function addState(e,t){if(t){e.set(jt,t)}}function addNonce(e,t){e.set(Kt,t)}function addCodeChallengeParams(e,t,n){if(t&&n){e.set(Jt,t)
e.set(Xt,n)}else{throw ClientConfigurationError_createClientConfigurationError(ri,"")}}function addAuthorizationCode(e,t){e.set(Yt,t)}function addDeviceCode(e,t){e.set(hn,t)}function addRefreshToken(e,t){e.set(Ht,t)}function addCodeVerifier(e,t){e.set(Qt,t)}function addClientSecret(e,t){e.set(fn,t)}function addClientAssertion(e,t){if(t){e.set(pn,t)}}function addClientAssertionType(e,t){if(t){e.set(gn,t)}}function addOboAssertion(e,t){e.set(Cn,t)}function addRequestTokenUse(e,t){e.set(En,t)}function addGrantType(e,t){e.set(Dt,t)}function addClientInfo(e){e.set(We,"1")}function addCliData(e){e.set($n,"1")}function addInstanceAware(e){if(!e.has(Mn)){e.set(Mn,"true")}}function addExtraParameters(e,t){Object.entries(t).forEach(([t,n])=>{if(!e.has(t)&&n){e.set(t,n)}})}const no={[Ne.SIGNIN_STATE]:{essential:false},[Ne.LOGIN_HINT]:{essential:false}}
function parseClaims(e,t=""){let n
try{n=JSON.parse(e)}catch(e){throw ClientConfigurationError_createClientConfigurationError(Zr,t)}if(!isPlainObject(n)){throw ClientConfigurationError_createClientConfigurationError(Zr,t)}return n}function isPlainObject(e){return typeof e==="object"&&e!==null&&!Array.isArray(e)}function deepMergeClaims(e,t){const n={...e}
for(const[e,r]of Object.entries(t)){const t=n[e]
if(isPlainObject(t)&&isPlainObject(r)){n[e]=deepMergeClaims(t,r)}else{n[e]=r}}return n}function buildMergedClaims(e,t,n="",r){let i=e?parseClaims(e,n):{}
if(r?.trim()){i=deepMergeClaims(i,parseClaims(r,n))}if(!Object.prototype.hasOwnProperty.call(i,Ne.ID_TOKEN)){i[Ne.ID_TOKEN]={}}const o=i[Ne.ID_TOKEN]
for(const[e,t]of Object.entries(no)){if(!(e in o)){o[e]=t}}if(t&&t.length>0){if(!Object.prototype.hasOwnProperty.call(i,Ne.ACCESS_TOKEN)){i[Ne.ACCESS_TOKEN]={}}i[Ne.ACCESS_TOKEN][Ne.XMS_CC]={values:t}}return JSON.stringify(i)}function addUsername(e,t){e.set(Ct.username,t)}function addPassword(e,t){e.set(Ct.password,t)}function addPopToken(e,t){if(t){e.set(mn,dt.POP)
e.set(yn,t)}}function addSshJwk(e,t){if(t){e.set(mn,dt.SSH)
e.set(yn,t)}}function addServerTelemetry(e,t){e.set(on,t.generateCurrentRequestHeaderValue())
e.set(sn,t.generateLastRequestHeaderValue())}function addThrottling(e){e.set(an,pt)}function addLogoutHint(e,t){e.set(Sn,t)}function addBrokerParameters(e,t,n){if(!e.has(On)){e.set(On,t)}if(!e.has(Pn)){e.set(Pn,n)}}function addEARParameters(e,t){e.set(EAR_JWK,encodeURIComponent(t))
const n="eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0"
e.set(EAR_JWE_CRYPTO,n)}function addResource(e,t){if(t){e.set(Un,t)}}function addAttributeTokens(e,t){const n=serializeAttributeTokens(t)
if(n){e.set(Hn,n)}else{e.delete(Hn)}}function stripLeadingHashOrQuery(e){if(e.startsWith("#/")){return e.substring(2)}else if(e.startsWith("#")||e.startsWith("?")){return e.substring(1)}return e}function getDeserializedResponse(e){if(!e||e.indexOf("=")<0){return null}try{const t=stripLeadingHashOrQuery(e)
const n=Object.fromEntries(new URLSearchParams(t))
if(n.code||n.ear_jwe||n.error||n.error_description||n.state){return n}}catch(e){throw ClientAuthError_createClientAuthError(yr,"")}return null}function mapToQueryString(e){const t=new Array
e.forEach((e,n)=>{t.push(`${n}=${encodeURIComponent(e)}`)})
return t.join("&")}function normalizeUrlForComparison(e,t,n){if(!e){return e}const r=e.split("#")[0]
if(!r){return r}try{const e=new URL(r)
if(!e.search){e.search=""}let t
try{t=decodeURIComponent(e.pathname)}catch(n){t=e.pathname}if(!t.endsWith("/")){t+="/"}e.pathname=t
return e.href}catch(e){t?.error(`Failed to normalize URL for comparison: '${e}'`,n||"")
throw createClientConfigurationError(urlParseError,n||"")}}function validateUrl(e,t,n){try{new URL(e)}catch(e){t?.error(`Failed to validate URL: '${e}'`,n||"")
throw createClientConfigurationError(urlParseError,n||"")}}const ro={ES256:"ES256",RS256:"RS256"}
const io={createNewGuid:()=>{throw ClientAuthError_createClientAuthError(Br,"")},base64Decode:()=>{throw ClientAuthError_createClientAuthError(Br,"")},base64Encode:()=>{throw ClientAuthError_createClientAuthError(Br,"")},base64UrlEncode:()=>{throw ClientAuthError_createClientAuthError(Br,"")},encodeKid:()=>{throw ClientAuthError_createClientAuthError(Br,"")},async removeTokenBindingKey(e,t){throw ClientAuthError_createClientAuthError(Br,t)},async clearKeystore(e){throw ClientAuthError_createClientAuthError(Br,e)},async signTokenBindingJwt(e,t,n,r){throw ClientAuthError_createClientAuthError(Br,r)},async hashString(){throw ClientAuthError_createClientAuthError(Br,"")}}
const oo={async provisionTokenBindingKey(e){throw ClientAuthError_createClientAuthError(Br,e.correlationId)},async removeTokenBindingKey(e,t){throw ClientAuthError_createClientAuthError(Br,t)},async getTokenBindingPublicKeyJwk(e,t){throw ClientAuthError_createClientAuthError(Br,t)}}
const so="@azure/msal-common"
const ao="16.13.0"
function tenantIdMatchesHomeTenant(e,t){return!!e&&!!t&&e===t.split(".")[1]}function AccountInfo_buildTenantProfile(e,t,n,r,i){if(i){const{oid:t,sub:n,tid:o,name:s,tfp:a,acr:c,preferred_username:l,upn:d,login_hint:u}=i
const h=o||a||c||""
return{tenantId:h,localAccountId:t||n||"",name:s,username:l||d||"",loginHint:u,isHomeTenant:tenantIdMatchesHomeTenant(h,e),upn:d,...r&&{nativeAccountId:r}}}else{return{tenantId:n,localAccountId:t,username:"",isHomeTenant:tenantIdMatchesHomeTenant(n,e),...r&&{nativeAccountId:r}}}}function updateAccountTenantProfileData(e,t,n,r){let i=e
if(t){const{isHomeTenant:n,...r}=t
i={...e,...r}}if(n){const{isHomeTenant:t,...o}=AccountInfo_buildTenantProfile(e.homeAccountId,e.localAccountId,e.tenantId,i.nativeAccountId,n)
i={...i,...o,idTokenClaims:n,idToken:r,kmsi:isKmsi(n)}
return i}return i}const co="cache_quota_exceeded"
const lo="cache_error_unknown"
class CacheError extends Error{constructor(e,t){const n=t||getDefaultErrorMessage(e)
super(n)
Object.setPrototypeOf(this,CacheError.prototype)
this.name="CacheError"
this.errorCode=e
this.errorMessage=n}}function createCacheError(e){if(!(e instanceof Error)){return new CacheError(lo)}if(e.name==="QuotaExceededError"||e.name==="NS_ERROR_DOM_QUOTA_REACHED"||e.message.includes("exceeded the quota")){return new CacheError(co)}else{return new CacheError(e.name,e.message)}}function buildClientInfo(e,t){if(!e){throw ClientAuthError_createClientAuthError(ur,"")}try{const n=t(e)
return JSON.parse(n)}catch(e){throw ClientAuthError_createClientAuthError(dr,"")}}function buildClientInfoFromHomeAccountId(e){if(!e){throw ClientAuthError_createClientAuthError(dr,"")}const t=e.split(je,2)
return{uid:t[0],utid:t.length<2?"":t[1]}}function getTenantIdFromIdTokenClaims(e){if(e){const t=e.tid||e.tfp||e.acr
return t||null}return null}function generateAccountId(e){const t=[e.homeAccountId,e.environment]
return t.join(CACHE_KEY_SEPARATOR).toLowerCase()}function getAccountInfo(e){const t=e.tenantProfiles||[]
if(t.length===0&&e.realm&&e.localAccountId){t.push(AccountInfo_buildTenantProfile(e.homeAccountId,e.localAccountId,e.realm,e.nativeAccountId))}const n=t.find(t=>t.tenantId===e.realm)
const r=n?.nativeAccountId||e.nativeAccountId
return{homeAccountId:e.homeAccountId,environment:e.environment,tenantId:e.realm,username:e.username,localAccountId:e.localAccountId,loginHint:e.loginHint,name:e.name,nativeAccountId:r,authorityType:e.authorityType,tenantProfiles:new Map(t.map(e=>[e.tenantId,e])),dataBoundary:e.dataBoundary}}function isSingleTenant(e){return!e.tenantProfiles}function createAccountEntity(e,t,n,r){let i
if(t.authorityType===Ii.Adfs){i=Fe}else if(t.protocolMode===vi.OIDC){i=Be}else{i=qe}let o
let s
if(e.clientInfo&&r){o=buildClientInfo(e.clientInfo,r)
if(o.xms_tdbr){s=o.xms_tdbr==="EU"?"EU":"None"}}const a=e.environment||t&&t.getPreferredCache()
if(!a){throw ClientAuthError_createClientAuthError(Or,n)}const c=e.idTokenClaims?.preferred_username||e.idTokenClaims?.upn
const l=e.idTokenClaims?.emails?e.idTokenClaims.emails[0]:null
const d=c||l||""
const u=e.idTokenClaims?.login_hint
const h=o?.utid||getTenantIdFromIdTokenClaims(e.idTokenClaims)||""
const f=o?.uid||e.idTokenClaims?.oid||e.idTokenClaims?.sub||""
let p
if(e.tenantProfiles){p=e.tenantProfiles}else{const t=AccountInfo_buildTenantProfile(e.homeAccountId,f,h,e.nativeAccountId,e.idTokenClaims)
p=[t]}return{homeAccountId:e.homeAccountId,environment:a,realm:h,localAccountId:f,username:d,authorityType:i,loginHint:u,clientInfo:e.clientInfo,name:e.idTokenClaims?.name||"",lastModificationTime:undefined,lastModificationApp:undefined,cloudGraphHostName:e.cloudGraphHostName,msGraphHost:e.msGraphHost,nativeAccountId:e.nativeAccountId,tenantProfiles:p,dataBoundary:s}}function createAccountEntityFromAccountInfo(e,t,n){const r=Array.from(e.tenantProfiles?.values()||[])
if(r.length===0&&e.tenantId&&e.localAccountId){r.push(buildTenantProfile(e.homeAccountId,e.localAccountId,e.tenantId,e.nativeAccountId,e.idTokenClaims))}else if(e.nativeAccountId){const t=r.find(t=>t.tenantId===e.tenantId)
if(t&&!t.nativeAccountId){t.nativeAccountId=e.nativeAccountId}}return{authorityType:e.authorityType||CACHE_ACCOUNT_TYPE_GENERIC,homeAccountId:e.homeAccountId,localAccountId:e.localAccountId,nativeAccountId:e.nativeAccountId,realm:e.tenantId,environment:e.environment,username:e.username,loginHint:e.loginHint,name:e.name,cloudGraphHostName:t,msGraphHost:n,tenantProfiles:r,dataBoundary:e.dataBoundary}}function generateHomeAccountId(e,t,n,r,i,o){if(!(t===Ii.Adfs||t===Ii.Dsts)){if(e){try{const t=buildClientInfo(e,r.base64Decode)
if(t.uid&&t.utid){return`${t.uid}.${t.utid}`}}catch(e){}}n.warning("No client info in response",i)}return o?.sub||""}function isAccountEntity(e){if(!e){return false}return e.hasOwnProperty("homeAccountId")&&e.hasOwnProperty("environment")&&e.hasOwnProperty("realm")&&e.hasOwnProperty("localAccountId")&&e.hasOwnProperty("username")&&e.hasOwnProperty("authorityType")}class CacheManager{constructor(e,t,n,r,i){this.clientId=e
this.cryptoImpl=t
this.commonLogger=n.clone(so,ao)
this.staticAuthorityOptions=i
this.performanceClient=r}getAllAccounts(e={},t){return this.buildTenantProfiles(this.getAccountsFilteredBy(e,t),t,e)}getAccountInfoFilteredBy(e,t){if(Object.keys(e).length===0||Object.values(e).every(e=>e===null||e===undefined||e==="")){this.commonLogger.warning("getAccountInfoFilteredBy: Account filter is empty or invalid, returning null",t)
return null}const n=this.getAllAccounts(e,t)
if(n.length>1){const e=n.sort((e,t)=>{const n=e.idTokenClaims?1:0
const r=t.idTokenClaims?1:0
return r-n})
return e[0]}else if(n.length===1){return n[0]}else{return null}}getBaseAccountInfo(e,t){const n=this.getAccountsFilteredBy(e,t)
if(n.length>0){return getAccountInfo(n[0])}else{return null}}buildTenantProfiles(e,t,n){return e.flatMap(e=>this.getTenantProfilesFromAccountEntity(e,t,n?.tenantId,n))}getTenantedAccountInfoByFilter(e,t,n,r,i){let o=null
let s
if(i){if(!this.tenantProfileMatchesFilter(n,i)){return null}}const a=this.getIdToken(e,r,t,n.tenantId)
if(a){s=extractTokenClaims(a.secret,this.cryptoImpl.base64Decode,r)
if(!this.idTokenClaimsMatchTenantProfileFilter(s,i)){return null}}o=updateAccountTenantProfileData(e,n,s,a?.secret)
return o}getTenantProfilesFromAccountEntity(e,t,n,r){const i=getAccountInfo(e)
let o=i.tenantProfiles||new Map
const s=this.getTokenKeys()
if(n){const e=o.get(n)
if(e){o=new Map([[n,e]])}else{return[]}}const a=[]
o.forEach(e=>{const n=this.getTenantedAccountInfoByFilter(i,s,e,t,r)
if(n){a.push(n)}})
return a}tenantProfileMatchesFilter(e,t){if(!!t.localAccountId&&!this.matchLocalAccountIdFromTenantProfile(e,t.localAccountId)){return false}if(!!t.name&&!(e.name===t.name)){return false}if(t.isHomeTenant!==undefined&&!(e.isHomeTenant===t.isHomeTenant)){return false}if(!!t.username&&!this.matchUsername(e.username,t.username)&&!this.matchUsername(e.upn,t.username)){return false}if(!!t.loginHint&&!this.matchLoginHintWithTenantProfile(e,t.loginHint)){return false}if(!!t.upn&&!(e.upn===t.upn)){return false}if(!!t.nativeAccountId&&e.nativeAccountId!==t.nativeAccountId){return false}return true}idTokenClaimsMatchTenantProfileFilter(e,t){if(t){if(!!t.localAccountId&&!this.matchLocalAccountIdFromTokenClaims(e,t.localAccountId)){return false}if(!!t.loginHint&&!this.matchLoginHintFromTokenClaims(e,t.loginHint)){return false}if(!!t.username&&!this.matchUsername(e.preferred_username,t.username)&&!this.matchUsername(e.upn,t.username)){return false}if(!!t.name&&!this.matchName(e,t.name)){return false}if(!!t.sid&&!this.matchSid(e,t.sid)){return false}}return true}async saveCacheRecord(e,t,n,r,i){if(!e){throw ClientAuthError_createClientAuthError(Rr,t)}try{if(!!e.account){await this.setAccount(e.account,t,n,r)}if(!!e.idToken&&i?.idToken!==false){await this.setIdTokenCredential(e.idToken,t,n)}if(!!e.accessToken&&i?.accessToken!==false){await this.saveAccessToken(e.accessToken,t,n)}if(!!e.refreshToken&&i?.refreshToken!==false){await this.setRefreshTokenCredential(e.refreshToken,t,n)}if(!!e.appMetadata){this.setAppMetadata(e.appMetadata,t)}}catch(e){this.commonLogger?.error(`CacheManager.saveCacheRecord: failed`,t)
if(e instanceof AuthError){throw e}else{throw createCacheError(e)}}}async saveAccessToken(e,t,n){let r
if(e.additionalCacheKeyComponents&&Object.keys(e.additionalCacheKeyComponents).length>0){r=await this.cryptoImpl.hashString(JSON.stringify(e.additionalCacheKeyComponents))}const i={clientId:e.clientId,credentialType:e.credentialType,environment:e.environment,homeAccountId:e.homeAccountId,realm:e.realm,tokenType:e.tokenType}
const o=this.getTokenKeys()
const s=ScopeSet.fromString(e.target,t)
o.accessToken.forEach(e=>{if(!this.accessTokenKeyMatchesFilter(e,i,false)){return}const n=this.getAccessTokenCredential(e,t)
if(n&&this.credentialMatchesFilter(n,i,t)){const r=ScopeSet.fromString(n.target,t)
if(r.intersectingScopeSets(s)){this.removeAccessToken(e,t)}}})
await this.setAccessTokenCredential(e,t,n,r)}getAccountsFilteredBy(e,t){const n=this.getAccountKeys()
const r=[]
n.forEach(n=>{const i=this.getAccount(n,t)
if(!i){return}if(!!e.homeAccountId&&!this.matchHomeAccountId(i,e.homeAccountId)){return}if(!!e.environment&&!this.matchEnvironment(i,e.environment,t)){return}if(!!e.realm&&!this.matchRealm(i,e.realm)){return}if(!!e.authorityType&&!this.matchAuthorityType(i,e.authorityType)){return}const o={localAccountId:e?.localAccountId,name:e?.name,username:e?.username,loginHint:e?.loginHint,upn:e?.upn,nativeAccountId:e?.nativeAccountId}
const s=i.tenantProfiles?.filter(e=>this.tenantProfileMatchesFilter(e,o))
if(s&&s.length===0){return}r.push(i)})
return r}credentialMatchesFilter(e,t,n){if(!!t.clientId&&!this.matchClientId(e,t.clientId)){return false}if(!!t.userAssertionHash&&!this.matchUserAssertionHash(e,t.userAssertionHash)){return false}if(typeof t.homeAccountId==="string"&&!this.matchHomeAccountId(e,t.homeAccountId)){return false}if(!!t.environment&&!this.matchEnvironment(e,t.environment,n)){return false}if(!!t.realm&&!this.matchRealm(e,t.realm)){return false}if(!!t.credentialType&&!this.matchCredentialType(e,t.credentialType)){return false}if(!!t.familyId&&!this.matchFamilyId(e,t.familyId)){return false}if(!!t.target&&!this.matchTarget(e,t.target,n)){return false}if(e.credentialType===Ke.ACCESS_TOKEN_WITH_AUTH_SCHEME){if(!this.matchAccessTokenWithAuthScheme(e,t)){return false}}const r=e.additionalCacheKeyComponents
const i=t.additionalCacheKeyComponents
const o=!!r&&Object.keys(r).length>0
const s=!!i&&Object.keys(i).length>0
if(o!==s){return false}if(o&&s){const e=Object.keys(r).sort()
const t=Object.keys(i).sort()
if(e.length!==t.length){return false}for(let n=0;n<e.length;n++){if(e[n]!==t[n]||r[e[n]]!==i[t[n]]){return false}}}return true}getAppMetadataFilteredBy(e,t){const n=this.getKeys()
const r={}
n.forEach(n=>{if(!this.isAppMetadata(n)){return}const i=this.getAppMetadata(n,t)
if(!i){return}if(!!e.environment&&!this.matchEnvironment(i,e.environment,t)){return}if(!!e.clientId&&!this.matchClientId(i,e.clientId)){return}r[n]=i})
return r}getAuthorityMetadataByAlias(e,t){const n=this.getAuthorityMetadataKeys()
let r=null
n.forEach(n=>{if(!this.isAuthorityMetadata(n)||n.indexOf(this.clientId)===-1){return}const i=this.getAuthorityMetadata(n,t)
if(!i){return}if(i.aliases.indexOf(e)===-1){return}r=i})
return r}removeAllAccounts(e){const t=this.getAllAccounts({},e)
t.forEach(t=>{this.removeAccount(t,e)})}removeAccount(e,t){this.removeAccountContext(e,t)
const n=this.getAccountKeys()
const keyFilter=t=>t.includes(e.homeAccountId)&&t.includes(e.environment)
n.filter(keyFilter).forEach(e=>{this.removeItem(e,t)
this.performanceClient.incrementFields({accountsRemoved:1},t)})}removeAccountContext(e,t){const n=this.getTokenKeys()
const keyFilter=t=>t.includes(e.homeAccountId)&&t.includes(e.environment)
n.idToken.filter(keyFilter).forEach(e=>{this.removeIdToken(e,t)})
n.accessToken.filter(keyFilter).forEach(e=>{this.removeAccessToken(e,t)})
n.refreshToken.filter(keyFilter).forEach(e=>{this.removeRefreshToken(e,t)})}removeAccessToken(e,t){const n=this.getAccessTokenCredential(e,t)
if(!n){return}this.removeItem(e,t)
this.performanceClient.incrementFields({accessTokensRemoved:1},t)
if(n.credentialType.toLowerCase()===Ke.ACCESS_TOKEN_WITH_AUTH_SCHEME.toLowerCase()){if(n.tokenType===dt.POP){const e=n
const r=e.keyId
if(r){void this.cryptoImpl.removeTokenBindingKey(r,t).catch(()=>{this.commonLogger.error(`Failed to remove token binding key '${r}'`,t)
this.performanceClient?.incrementFields({removeTokenBindingKeyFailure:1},t)})}}}}removeAppMetadata(e){const t=this.getKeys()
t.forEach(t=>{if(this.isAppMetadata(t)){this.removeItem(t,e)}})
return true}getIdToken(e,t,n,r){this.commonLogger.trace("CacheManager - getIdToken called",t)
const i={homeAccountId:e.homeAccountId,environment:e.environment,credentialType:Ke.ID_TOKEN,clientId:this.clientId,realm:r}
const o=this.getIdTokensByFilter(i,t,n)
const s=o.size
if(s<1){this.commonLogger.info("CacheManager:getIdToken - No token found",t)
return null}else if(s>1){let n=o
if(!r){const r=new Map
o.forEach((t,n)=>{if(t.realm===e.tenantId){r.set(n,t)}})
const i=r.size
if(i<1){this.commonLogger.info("CacheManager:getIdToken - Multiple ID tokens found for account but none match account entity tenant id, returning first result",t)
return o.values().next().value??null}else if(i===1){this.commonLogger.info("CacheManager:getIdToken - Multiple ID tokens found for account, defaulting to home tenant profile",t)
return r.values().next().value??null}else{n=r}}this.commonLogger.info("CacheManager:getIdToken - Multiple matching ID tokens found, clearing them",t)
n.forEach((e,n)=>{this.removeIdToken(n,t)})
this.performanceClient.addFields({multiMatchedID:o.size},t)
return null}this.commonLogger.info("CacheManager:getIdToken - Returning ID token",t)
return o.values().next().value??null}getIdTokensByFilter(e,t,n){const r=n&&n.idToken||this.getTokenKeys().idToken
const i=new Map
r.forEach(n=>{if(!this.idTokenKeyMatchesFilter(n,{clientId:this.clientId,...e})){return}const r=this.getIdTokenCredential(n,t)
if(r&&this.credentialMatchesFilter(r,e,t)){i.set(n,r)}})
return i}idTokenKeyMatchesFilter(e,t){const n=e.toLowerCase()
if(t.clientId&&n.indexOf(t.clientId.toLowerCase())===-1){return false}if(t.homeAccountId&&n.indexOf(t.homeAccountId.toLowerCase())===-1){return false}return true}removeIdToken(e,t){this.removeItem(e,t)}removeRefreshToken(e,t){this.removeItem(e,t)}getAccessToken(e,t,n,r){const i=t.correlationId
this.commonLogger.trace("CacheManager - getAccessToken called",i)
const o=ScopeSet.createSearchScopes(t.scopes,i)
const s=t.authenticationScheme||dt.BEARER
const a=s&&s.toLowerCase()!==dt.BEARER.toLowerCase()?Ke.ACCESS_TOKEN_WITH_AUTH_SCHEME:Ke.ACCESS_TOKEN
const c=serializeAttributeTokens(t.attributeTokens)
const l=c?{attribute_tokens:c}:undefined
const d={homeAccountId:e.homeAccountId,environment:e.environment,credentialType:a,clientId:this.clientId,realm:r||e.tenantId,target:o,tokenType:s,keyId:s===dt.SSH?t.sshKid:undefined,additionalCacheKeyComponents:l}
const u=n&&n.accessToken||this.getTokenKeys().accessToken
const h=[]
const f=[]
u.forEach(e=>{if(this.accessTokenKeyMatchesFilter(e,d,true)){const t=this.getAccessTokenCredential(e,i)
if(t&&this.credentialMatchesFilter(t,d,i)){h.push(t)
f.push(e)}}})
if(h.length<1){this.commonLogger.info("CacheManager:getAccessToken - No token found",i)
return null}else if(h.length>1){this.commonLogger.info("CacheManager:getAccessToken - Multiple access tokens found, clearing them",i)
f.forEach(e=>{this.removeAccessToken(e,i)})
this.performanceClient.addFields({multiMatchedAT:h.length},i)
return null}this.commonLogger.info("CacheManager:getAccessToken - Returning access token",i)
return h[0]}accessTokenKeyMatchesFilter(e,t,n){const r=e.toLowerCase()
if(t.clientId&&r.indexOf(t.clientId.toLowerCase())===-1){return false}if(t.homeAccountId&&r.indexOf(t.homeAccountId.toLowerCase())===-1){return false}if(t.realm&&r.indexOf(t.realm.toLowerCase())===-1){return false}if(t.target){const e=t.target.asArray()
for(let t=0;t<e.length;t++){if(n&&!r.includes(e[t].toLowerCase())){return false}else if(!n&&r.includes(e[t].toLowerCase())){return true}}}return true}getAccessTokensByFilter(e,t){const n=this.getTokenKeys()
const r=[]
n.accessToken.forEach(n=>{if(!this.accessTokenKeyMatchesFilter(n,e,true)){return}const i=this.getAccessTokenCredential(n,t)
if(i&&this.credentialMatchesFilter(i,e,t)){r.push(i)}})
return r}getRefreshToken(e,t,n,r){this.commonLogger.trace("CacheManager - getRefreshToken called",n)
const i=t?Ye:undefined
const o={homeAccountId:e.homeAccountId,environment:e.environment,credentialType:Ke.REFRESH_TOKEN,clientId:this.clientId,familyId:i}
const s=r&&r.refreshToken||this.getTokenKeys().refreshToken
const a=[]
s.forEach(e=>{if(this.refreshTokenKeyMatchesFilter(e,o)){const t=this.getRefreshTokenCredential(e,n)
if(t&&this.credentialMatchesFilter(t,o,n)){a.push(t)}}})
const c=a.length
if(c<1){this.commonLogger.info("CacheManager:getRefreshToken - No refresh token found.",n)
return null}if(c>1){this.performanceClient.addFields({multiMatchedRT:c},n)}this.commonLogger.info("CacheManager:getRefreshToken - returning refresh token",n)
return a[0]}refreshTokenKeyMatchesFilter(e,t){const n=e.toLowerCase()
if(t.familyId&&n.indexOf(t.familyId.toLowerCase())===-1){return false}if(!t.familyId&&t.clientId&&n.indexOf(t.clientId.toLowerCase())===-1){return false}if(t.homeAccountId&&n.indexOf(t.homeAccountId.toLowerCase())===-1){return false}return true}readAppMetadataFromCache(e,t){const n={environment:e,clientId:this.clientId}
const r=this.getAppMetadataFilteredBy(n,t)
const i=Object.keys(r).map(e=>r[e])
const o=i.length
if(o<1){return null}else if(o>1){throw ClientAuthError_createClientAuthError(wr,t)}return i[0]}isAppMetadataFOCI(e,t){const n=this.readAppMetadataFromCache(e,t)
return!!(n&&n.familyId===Ye)}matchHomeAccountId(e,t){return!!(typeof e.homeAccountId==="string"&&t===e.homeAccountId)}matchLocalAccountIdFromTokenClaims(e,t){const n=e.oid||e.sub
return t===n}matchLocalAccountIdFromTenantProfile(e,t){return e.localAccountId===t}matchName(e,t){return!!(t.toLowerCase()===e.name?.toLowerCase())}matchUsername(e,t){return!!(e&&typeof e==="string"&&t?.toLowerCase()===e.toLowerCase())}matchLoginHintWithTenantProfile(e,t){return e.loginHint===t||e.username===t||e.upn===t}matchUserAssertionHash(e,t){return!!(e.userAssertionHash&&t===e.userAssertionHash)}matchEnvironment(e,t,n){if(this.staticAuthorityOptions){const r=getAliasesFromStaticSources(this.staticAuthorityOptions,this.commonLogger,n)
if(r.includes(t)&&r.includes(e.environment)){return true}}const r=this.getAuthorityMetadataByAlias(t,n)
if(r&&r.aliases.indexOf(e.environment)>-1){return true}return false}matchCredentialType(e,t){return e.credentialType&&t.toLowerCase()===e.credentialType.toLowerCase()}matchClientId(e,t){return!!(e.clientId&&t===e.clientId)}matchFamilyId(e,t){return!!(e.familyId&&t===e.familyId)}matchRealm(e,t){return!!(e.realm?.toLowerCase()===t.toLowerCase())}matchLoginHintFromTokenClaims(e,t){if(e.login_hint===t){return true}if(e.preferred_username===t){return true}if(e.upn===t){return true}if(e.emails&&e.emails.includes(t)){return true}return false}matchSid(e,t){return e.sid===t}matchAuthorityType(e,t){return!!(e.authorityType&&t.toLowerCase()===e.authorityType.toLowerCase())}matchTarget(e,t,n){const r=e.credentialType!==Ke.ACCESS_TOKEN&&e.credentialType!==Ke.ACCESS_TOKEN_WITH_AUTH_SCHEME
if(r||!e.target){return false}const i=ScopeSet.fromString(e.target,n)
return i.containsScopeSet(t)}matchTokenType(e,t){return!!(e.tokenType&&e.tokenType.toLowerCase()===t.toLowerCase())}matchAccessTokenWithAuthScheme(e,t){const n=t.tokenType?.toLowerCase()
if(!!t.tokenType&&!this.matchTokenType(e,t.tokenType)){return false}switch(n){case"dpop":return this.matchKeyBoundAccessToken(e,t,true)
case dt.SSH:return this.matchKeyBoundAccessToken(e,t,false)
default:return true}}matchKeyBoundAccessToken(e,t,n){if(!t.keyId){return!n}return this.matchKeyId(e,t.keyId)}matchKeyId(e,t){return!!(e.keyId&&e.keyId===t)}isAppMetadata(e){return e.indexOf(Ge)!==-1}isAuthorityMetadata(e){return e.indexOf(Je)!==-1}generateAuthorityMetadataCacheKey(e){return`${Je}-${this.clientId}-${e}`}static toObject(e,t){for(const n in t){e[n]=t[n]}return e}}class DefaultStorageClass extends CacheManager{async setAccount(){throw ClientAuthError_createClientAuthError(Br,"")}getAccount(){throw ClientAuthError_createClientAuthError(Br,"")}async setIdTokenCredential(){throw ClientAuthError_createClientAuthError(Br,"")}getIdTokenCredential(){throw ClientAuthError_createClientAuthError(Br,"")}async setAccessTokenCredential(){throw ClientAuthError_createClientAuthError(Br,"")}getAccessTokenCredential(){throw ClientAuthError_createClientAuthError(Br,"")}async setRefreshTokenCredential(){throw ClientAuthError_createClientAuthError(Br,"")}getRefreshTokenCredential(){throw ClientAuthError_createClientAuthError(Br,"")}setAppMetadata(){throw ClientAuthError_createClientAuthError(Br,"")}getAppMetadata(){throw ClientAuthError_createClientAuthError(Br,"")}setServerTelemetry(){throw ClientAuthError_createClientAuthError(Br,"")}getServerTelemetry(){throw ClientAuthError_createClientAuthError(Br,"")}setAuthorityMetadata(){throw ClientAuthError_createClientAuthError(Br,"")}getAuthorityMetadata(){throw ClientAuthError_createClientAuthError(Br,"")}getAuthorityMetadataKeys(){throw ClientAuthError_createClientAuthError(Br,"")}setThrottlingCache(){throw ClientAuthError_createClientAuthError(Br,"")}getThrottlingCache(){throw ClientAuthError_createClientAuthError(Br,"")}removeItem(){throw ClientAuthError_createClientAuthError(Br,"")}getKeys(){throw ClientAuthError_createClientAuthError(Br,"")}getAccountKeys(){throw ClientAuthError_createClientAuthError(Br,"")}getTokenKeys(){throw ClientAuthError_createClientAuthError(Br,"")}generateCredentialKey(e,t){throw ClientAuthError_createClientAuthError(Br,"")}generateAccountKey(){throw ClientAuthError_createClientAuthError(Br,"")}}const uo={NotStarted:0,InProgress:1,Completed:2}
const ho="ext."
const fo=new Set(["accessTokenSize","durationMs","idTokenSize","matsSilentStatus","matsHttpStatus","refreshTokenSize","startTimeMs","status","multiMatchedAT","multiMatchedID","multiMatchedRT","unencryptedCacheCount","encryptedCacheExpiredCount","oldAccountCount","oldAccessCount","oldIdCount","oldRefreshCount","currAccountCount","currAccessCount","currIdCount","currRefreshCount","ttlExpiredAcntCount","ttlExpiredITCount","ttlExpiredATCount","ttlExpiredRTCount","decryptFailedAcntCount","decryptFailedITCount","decryptFailedATCount","decryptFailedRTCount","invalidAcntCount","invalidITCount","invalidATCount","invalidRTCount","expiredATCount","expiredRTCount","upgradedCacheCount","cacheMatchedAccounts","networkRtt","redirectBridgeTimeoutMs","redirectBridgeMessageVersion","fetchRetryCount"])
class StubPerformanceClient{generateId(){return"callback-id"}startMeasurement(e,t){return{end:()=>null,discard:()=>{},add:()=>{},increment:()=>{},event:{eventId:this.generateId(),status:uo.InProgress,authority:"",libraryName:"",libraryVersion:"",clientId:"",name:e,startTimeMs:Date.now(),correlationId:t||""}}}endMeasurement(){return null}discardMeasurements(){return}removePerformanceCallback(){return true}addPerformanceCallback(){return""}emitEvents(){return}addFields(){return}addGlobalFields(){return}incrementFields(){return}cacheEventByCorrelationId(){return}}const po={tokenRenewalOffsetSeconds:_t,preventCorsPreflight:false}
const go={loggerCallback:()=>{},piiLoggingEnabled:false,logLevel:kt.Info,correlationId:""}
const mo={async sendGetRequestAsync(){throw ClientAuthError_createClientAuthError(Br,"")},async sendPostRequestAsync(){throw ClientAuthError_createClientAuthError(Br,"")}}
const yo={sku:M,version:ao,cpu:"",os:""}
const Co={clientSecret:"",clientAssertion:undefined}
const Eo={azureCloudInstance:Ri.None,tenant:`${U}`}
const Ao={application:{appName:"",appVersion:""}}
function buildClientConfiguration({authOptions:e,systemOptions:t,loggerOptions:n,storageInterface:r,networkInterface:i,cryptoInterface:o,tokenBindingKeyManager:s,clientCredentials:a,libraryInfo:c,telemetry:l,serverTelemetryManager:d,persistencePlugin:u,serializableCache:h}){const f={...go,...n}
return{authOptions:buildAuthOptions(e),systemOptions:{...po,...t},loggerOptions:f,storageInterface:r||new DefaultStorageClass(e.clientId,io,new Logger(f,so,ao),new StubPerformanceClient),networkInterface:i||mo,cryptoInterface:o||io,tokenBindingKeyManager:s||oo,clientCredentials:a||Co,libraryInfo:{...yo,...c},telemetry:{...Ao,...l},serverTelemetryManager:d||null,persistencePlugin:u||null,serializableCache:h||null}}function buildAuthOptions(e){return{clientCapabilities:[],azureCloudOptions:Eo,instanceAware:false,isMcp:false,...e}}function isOidcProtocolMode(e){return e.authOptions.authority.options.protocolMode===vi.OIDC}class TokenCacheContext{constructor(e,t){this.cache=e
this.hasChanged=t}get cacheHasChanged(){return this.hasChanged}get tokenCache(){return this.cache}}class JoseHeaderError extends AuthError{constructor(e,t,n){super(e,t,n)
this.name="JoseHeaderError"
Object.setPrototypeOf(this,JoseHeaderError.prototype)}}function createJoseHeaderError(e,t){return new JoseHeaderError(e,t)}function ObjectUtils_isPlainObject(e){if(typeof e!=="object"||e===null||Object.prototype.toString.call(e)!=="[object Object]"){return false}if(Object.getPrototypeOf(e)===null){return true}let t=e
while(Object.getPrototypeOf(t)!==null){t=Object.getPrototypeOf(t)}return Object.getPrototypeOf(e)===t}const Io="missing_kid_error"
const To="missing_alg_error"
const wo="missing_jwk_error"
const _o="invalid_jwk_error"
class JoseHeader{constructor(e,t){if(typeof e.alg!=="string"||!e.alg){throw createJoseHeaderError(To,t)}this.typ=e.typ
this.alg=e.alg
this.kid=e.kid
this.jwk=e.jwk}static getShrHeader(e,t){if(!e.kid){throw createJoseHeaderError(Io,t)}if(!e.alg){throw createJoseHeaderError(To,t)}return new JoseHeader({typ:e.typ||Tt.Pop,kid:e.kid,alg:e.alg},t)}static getDpopHeader(e,t){if(!ObjectUtils_isPlainObject(e.jwk)){throw createJoseHeaderError(wo,t)}if(!e.alg){throw createJoseHeaderError(To,t)}if(Object.keys(e.jwk).length===0){throw createJoseHeaderError(_o,t)}return new JoseHeader({typ:Tt.Dpop,alg:e.alg,jwk:e.jwk},t)}}const So={SW:"sw"}
const ko="shr"
const bo=ro.RS256
class PopTokenGenerator{constructor(e,t,n){this.cryptoUtils=e
this.tokenBindingKeyManager=t
this.performanceClient=n}async generateCnf(e,t){const n=await invokeAsync(this.generateKid.bind(this),zi,t,this.performanceClient,e.correlationId)(e)
const r=this.cryptoUtils.base64UrlEncode(JSON.stringify(n))
return{kid:n.kid,reqCnfString:r}}async generateKid(e){const t=await this.tokenBindingKeyManager.provisionTokenBindingKey({correlationId:e.correlationId,tokenBindingKeyType:ko,tokenBindingKeyAlgorithm:bo})
return{kid:t,xms_ksl:So.SW}}async signPopToken(e,t,n){return this.signPayload(e,t,n)}async signPayload(e,t,n,r){const{resourceRequestMethod:i,resourceRequestUri:o,shrClaims:s,shrNonce:a,shrOptions:c}=n
const l=o?new UrlString(o,n.correlationId):undefined
const d=l?.getUrlComponents()
const u=await this.tokenBindingKeyManager.getTokenBindingPublicKeyJwk(t,n.correlationId)
const h=this.cryptoUtils.base64UrlEncode(JSON.stringify({kid:t}))
const f=c?.header?.alg||u.alg||bo
const p=JoseHeader.getShrHeader({...c?.header,alg:f,kid:h},n.correlationId)
const g={at:e,ts:nowSeconds(),m:i?.toUpperCase(),u:d?.HostNameAndPort,nonce:a||this.cryptoUtils.createNewGuid(),p:d?.AbsolutePath,q:d?.QueryString?[[],d.QueryString]:undefined,client_claims:s||undefined,...r,cnf:{jwk:u}}
return this.cryptoUtils.signTokenBindingJwt(p,g,t,n.correlationId)}}const vo="no_tokens_found"
const Ro="native_account_unavailable"
const Oo="refresh_token_expired"
const Po="ui_not_allowed"
const Mo="interaction_required"
const No="consent_required"
const Do="login_required"
const Uo="bad_token"
const $o="interrupted_user"
const xo=[Mo,No,Do,Uo,Po,$o]
const Lo=["message_only","additional_action","basic_action","user_password_expired","consent_required","bad_token","ui_not_allowed","interrupted_user"]
class InteractionRequiredAuthError_InteractionRequiredAuthError extends AuthError{constructor(e,t,n,r,i,o,s,a){super(e,t,n,r)
Object.setPrototypeOf(this,InteractionRequiredAuthError_InteractionRequiredAuthError.prototype)
this.timestamp=i||""
this.traceId=o||""
this.claims=s||""
this.name="InteractionRequiredAuthError"
this.errorNo=a}}function InteractionRequiredAuthError_isInteractionRequiredError(e,t,n){const r=!!e&&xo.indexOf(e)>-1
const i=!!n&&Lo.indexOf(n)>-1
const o=!!t&&xo.some(e=>t.indexOf(e)>-1)
return r||o||i}function createInteractionRequiredAuthError(e,t,n){return new InteractionRequiredAuthError_InteractionRequiredAuthError(e,t,n)}function setRequestState(e,t,n,r){const i=generateLibraryState(e,r,n)
return t?`${i}${RESOURCE_DELIM}${t}`:i}function generateLibraryState(e,t,n){if(!e){throw createClientAuthError(noCryptoObject,t)}const r={id:e.createNewGuid()}
if(n){r.meta=n}const i=JSON.stringify(r)
return e.base64Encode(i)}function parseRequestState(e,t,n){if(!e){throw ClientAuthError_createClientAuthError(Mr,n)}if(!t){throw ClientAuthError_createClientAuthError(Cr,n)}try{const n=t.split(H)
const r=n[0]
const i=n.length>1?n.slice(1).join(H):""
const o=e(r)
const s=JSON.parse(o)
return{userRequestState:i||"",libraryState:s}}catch(e){throw ClientAuthError_createClientAuthError(Cr,n)}}class ResponseHandler{constructor(e,t,n,r,i,o,s,a=oo){this.clientId=e
this.cacheStorage=t
this.cryptoObj=n
this.tokenBindingKeyManager=a
this.logger=r
this.performanceClient=i
this.serializableCache=o
this.persistencePlugin=s}validateTokenResponse(e,t,n){if(e.error||e.error_description||e.suberror){const r=`Error(s): ${e.error_codes||Q} - Timestamp: ${e.timestamp||Q} - Description: ${e.error_description||Q} - Correlation ID: ${e.correlation_id||Q} - Trace ID: ${e.trace_id||Q}`
const i=e.error_codes?.length?e.error_codes[0]:undefined
const o=new ServerError_ServerError(e.error||"",e.correlation_id||"",r,e.suberror,i,e.status)
if(n&&e.status&&e.status>=Te&&e.status<=Se){this.logger.warning(`executeTokenRequest:validateTokenResponse - AAD is currently unavailable and the access token is unable to be refreshed.\n${o}`,t)
return}else if(n&&e.status&&e.status>=fe&&e.status<=Ae){this.logger.warning(`executeTokenRequest:validateTokenResponse - AAD is currently available but is unable to refresh the access token.\n${o}`,t)
return}if(InteractionRequiredAuthError_isInteractionRequiredError(e.error,e.error_description,e.suberror)){throw new InteractionRequiredAuthError_InteractionRequiredAuthError(e.error||"",e.correlation_id||"",e.error_description,e.suberror,e.timestamp||"",e.trace_id||"",e.claims||"",i)}throw o}}async handleServerTokenResponse(e,t,n,r,i,o,s,a,c,l,d){let u
if(e.id_token){u=extractTokenClaims(e.id_token||"",this.cryptoObj.base64Decode,r.correlationId)
if(o&&o.nonce){if(u.nonce!==o.nonce){throw ClientAuthError_createClientAuthError(Ir,r.correlationId)}}}this.homeAccountIdentifier=generateHomeAccountId(e.client_info||"",t.authorityType,this.logger,this.cryptoObj,r.correlationId,u)
let h
if(!!o&&!!o.state){h=parseRequestState(this.cryptoObj.base64Decode,o.state,r.correlationId)}e.key_id=e.key_id||r.sshKid||undefined
const f=serializeAttributeTokens(r.attributeTokens)
const p=d??(f?{attribute_tokens:f}:undefined)
const g=this.generateCacheRecord(e,t,n,r,u,s,o,p)
let m
try{if(this.persistencePlugin&&this.serializableCache){this.logger.verbose("Persistence enabled, calling beforeCacheAccess",r.correlationId)
m=new TokenCacheContext(this.serializableCache,true)
await this.persistencePlugin.beforeCacheAccess(m)}if(a&&!c&&g.account){const e=this.cacheStorage.getAllAccounts({homeAccountId:g.account.homeAccountId,environment:g.account.environment},r.correlationId)
if(e.length<1){this.logger.warning("Account used to refresh tokens not in persistence, refreshed tokens will not be stored in the cache",r.correlationId)
this.performanceClient?.addFields({acntLoggedOut:true},r.correlationId)
return await ResponseHandler.generateAuthenticationResult(this.cryptoObj,t,g,false,r,this.performanceClient,{idTokenClaims:u,requestState:h,requestId:l,tokenBindingKeyManager:this.tokenBindingKeyManager})}}await this.cacheStorage.saveCacheRecord(g,r.correlationId,isKmsi(u||{}),i,r.storeInCache)}finally{if(this.persistencePlugin&&this.serializableCache&&m){this.logger.verbose("Persistence enabled, calling afterCacheAccess",r.correlationId)
await this.persistencePlugin.afterCacheAccess(m)}}return ResponseHandler.generateAuthenticationResult(this.cryptoObj,t,g,false,r,this.performanceClient,{idTokenClaims:u,requestState:h,serverTokenResponse:e,requestId:l,tokenBindingKeyManager:this.tokenBindingKeyManager})}generateCacheRecord(e,t,n,r,i,o,s,a){const c=t.getPreferredCache()
if(!c){throw ClientAuthError_createClientAuthError(Or,r.correlationId)}const l=getTenantIdFromIdTokenClaims(i)
let d
let u
if(e.id_token&&!!i){d=createIdTokenEntity(this.homeAccountIdentifier,c,e.id_token,this.clientId,l||"")
u=buildAccountToCache(this.cacheStorage,t,this.homeAccountIdentifier,this.cryptoObj.base64Decode,r.correlationId,i,e.client_info,c,l,s,undefined,this.logger,this.performanceClient)}let h=null
if(e.access_token){const i=e.scope?ScopeSet.fromString(e.scope,r.correlationId):new ScopeSet(r.scopes||[],r.correlationId)
const s=(typeof e.expires_in==="string"?parseInt(e.expires_in,10):e.expires_in)||0
const d=(typeof e.ext_expires_in==="string"?parseInt(e.ext_expires_in,10):e.ext_expires_in)||0
const u=(typeof e.refresh_in==="string"?parseInt(e.refresh_in,10):e.refresh_in)||undefined
const f=n+s
const p=f+d
const g=u&&u>0?n+u:undefined
h=createAccessTokenEntity(this.homeAccountIdentifier,c,e.access_token,this.clientId,l||t.tenant||"",i.printScopes(),f,p,this.cryptoObj.base64Decode,r.correlationId,g,e.token_type,o,e.key_id,a)
const m=r.resource||null
if(m){h.resource=m}}let f=null
if(e.refresh_token){let t
if(e.refresh_token_expires_in){const i=typeof e.refresh_token_expires_in==="string"?parseInt(e.refresh_token_expires_in,10):e.refresh_token_expires_in
t=n+i
this.performanceClient?.addFields({ntwkRtExpiresOnSeconds:t},r.correlationId)}f=createRefreshTokenEntity(this.homeAccountIdentifier,c,e.refresh_token,this.clientId,e.foci,o,t)}let p=null
if(e.foci){p={clientId:this.clientId,environment:c,familyId:e.foci}}return{account:u,idToken:d,accessToken:h,refreshToken:f,appMetadata:p}}static async generateAuthenticationResult(e,t,n,r,i,o,s={}){const{idTokenClaims:a,requestState:c,serverTokenResponse:l,requestId:d,tokenBindingKeyManager:u=oo}=s
let h=""
let f=[]
let p=null
let g
let m
let y=""
if(n.accessToken){if(n.accessToken.tokenType===dt.POP&&!i.popKid){const t=new PopTokenGenerator(e,u,o)
const{secret:r,keyId:s}=n.accessToken
if(!s){throw ClientAuthError_createClientAuthError(qr,i.correlationId)}h=await t.signPopToken(r,s,i)}else{h=n.accessToken.secret}f=ScopeSet.fromString(n.accessToken.target,i.correlationId).asArray()
p=toDateFromSeconds(n.accessToken.expiresOn)
g=toDateFromSeconds(n.accessToken.extendedExpiresOn)
if(n.accessToken.refreshOn){m=toDateFromSeconds(n.accessToken.refreshOn)}}if(n.appMetadata){y=n.appMetadata.familyId===Ye?Ye:""}const C=a?.oid||a?.sub||""
const E=a?.tid||""
if(l?.spa_accountid&&!!n.account){n.account.nativeAccountId=l?.spa_accountid
const e=E||n.account.realm
if(n.account.tenantProfiles){const t=n.account.tenantProfiles.find(t=>t.tenantId===e)
if(t){t.nativeAccountId=l.spa_accountid}}}const A=n.account?updateAccountTenantProfileData(getAccountInfo(n.account),undefined,a,n.idToken?.secret):null
return{authority:t.canonicalAuthority,uniqueId:C,tenantId:E,scopes:f,account:A,idToken:n?.idToken?.secret||"",idTokenClaims:a||{},accessToken:h,fromCache:r,expiresOn:p,extExpiresOn:g,refreshOn:m,correlationId:i.correlationId,requestId:d||"",familyId:y,tokenType:n.accessToken?.tokenType||"",state:c?c.userRequestState:"",cloudGraphHostName:n.account?.cloudGraphHostName||"",msGraphHost:n.account?.msGraphHost||"",code:l?.spa_code,fromPlatformBroker:false}}}function buildAccountToCache(e,t,n,r,i,o,s,a,c,l,d,u,h){u?.verbose("setCachedAccount called",i)
const f=a||t.getPreferredCache()
const p=e.getAccountsFilteredBy({homeAccountId:n,environment:f},i)
h?.addFields({cacheMatchedAccounts:p.length},i)
if(p.length>1){u?.warning("Multiple base accounts matched homeAccountId. Ignoring cached account and creating a new base account.",i)}const g=p.length===1?p[0]:null
const m=g||createAccountEntity({homeAccountId:n,idTokenClaims:o,clientInfo:s,environment:a,cloudGraphHostName:l?.cloud_graph_host_name,msGraphHost:l?.msgraph_host,nativeAccountId:d},t,i,r)
const y=m.tenantProfiles||[]
const C=c||m.realm
if(C&&!y.find(e=>e.tenantId===C)){const e=AccountInfo_buildTenantProfile(n,m.localAccountId,C,d,o)
y.push(e)}m.tenantProfiles=y
return m}const qo={HOME_ACCOUNT_ID:"home_account_id",UPN:"UPN"}
async function getClientAssertion(e,t,n,r){if(typeof e==="string"){return e}else{const i={clientId:t,tokenEndpoint:n,fmiPath:r}
return e(i)}}function getRequestThumbprint(e,t,n){return{clientId:e,authority:t.authority,scopes:t.scopes,homeAccountIdentifier:n,claims:t.claims,authenticationScheme:t.authenticationScheme,resourceRequestMethod:t.resourceRequestMethod,resourceRequestUri:t.resourceRequestUri,shrClaims:t.shrClaims,sshKid:t.sshKid,embeddedClientId:t.embeddedClientId||t.extraParameters?.clientId,resource:t.resource,attributeTokens:serializeAttributeTokens(t.attributeTokens)}}class ThrottlingUtils{static generateThrottlingStorageKey(e){return`${ft}.${JSON.stringify(e)}`}static preProcess(e,t,n){const r=ThrottlingUtils.generateThrottlingStorageKey(t)
const i=e.getThrottlingCache(r,n)
if(i){if(i.throttleTime<Date.now()){e.removeItem(r,n)
return}throw new ServerError_ServerError(i.errorCodes?.join(" ")||"",n,i.errorMessage,i.subError)}}static postProcess(e,t,n,r){if(ThrottlingUtils.checkResponseStatus(n)||ThrottlingUtils.checkResponseForRetryAfter(n)){const i={throttleTime:ThrottlingUtils.calculateThrottleTime(parseInt(n.headers[Oe.RETRY_AFTER])),error:n.body.error,errorCodes:n.body.error_codes,errorMessage:n.body.error_description,subError:n.body.suberror}
e.setThrottlingCache(ThrottlingUtils.generateThrottlingStorageKey(t),i,r)}}static checkResponseStatus(e){return e.status===429||e.status>=500&&e.status<600}static checkResponseForRetryAfter(e){if(e.headers){return e.headers.hasOwnProperty(Oe.RETRY_AFTER)&&(e.status<200||e.status>=300)}return false}static calculateThrottleTime(e){const t=e<=0?0:e
const n=Date.now()/1e3
return Math.floor(Math.min(n+(t||ut),n+ht)*1e3)}static removeThrottle(e,t,n,r){const i=getRequestThumbprint(t,n,r)
const o=this.generateThrottlingStorageKey(i)
e.removeItem(o,n.correlationId)}}class NetworkError extends AuthError{constructor(e,t,n){super(e.errorCode,e.correlationId,e.errorMessage,e.subError)
Object.setPrototypeOf(this,NetworkError.prototype)
this.name="NetworkError"
this.error=e
this.httpStatus=t
this.responseHeaders=n}}function createNetworkError(e,t,n,r){e.errorMessage=`${e.errorMessage}, additionalErrorInfo: error.name:${r?.name}, error.message:${r?.message}`
return new NetworkError(e,t,n)}function createTokenRequestHeaders(e,t,n){const r={}
r[Oe.CONTENT_TYPE]=Y
if(!t&&n){switch(n.type){case qo.HOME_ACCOUNT_ID:try{const e=buildClientInfoFromHomeAccountId(n.credential)
r[Oe.CCS_HEADER]=`Oid:${e.uid}@${e.utid}`}catch(t){e.verbose(`Could not parse home account ID for CCS Header: '${t}'`,"")}break
case qo.UPN:r[Oe.CCS_HEADER]=`UPN: ${n.credential}`
break}}return r}function createTokenQueryParameters(e,t,n,r){const i=new Map
if(e.embeddedClientId){addBrokerParameters(i,t,n)}if(e.extraQueryParameters){addExtraParameters(i,e.extraQueryParameters)}addCorrelationId(i,e.correlationId)
instrumentBrokerParams(i,e.correlationId,r)
return mapToQueryString(i)}async function executePostToTokenEndpoint(e,t,n,r,i,o,s,a,c,l){const d=await sendPostRequest(r,e,{body:t,headers:n},i,o,s,a,c)
if(l&&d.status<500&&d.status!==429){l.clearTelemetryCache()}return d}async function sendPostRequest(e,t,n,r,i,o,s,a){ThrottlingUtils.preProcess(i,e,r)
let c
try{c=await invokeAsync(o.sendPostRequestAsync.bind(o),Oi,s,a,r)(t,{...n,correlationId:r,performanceClient:a})
const e=c.headers||{}
a?.addFields({refreshTokenSize:c.body.refresh_token?.length||0,httpVerToken:e[Oe.X_MS_HTTP_VERSION]||"",requestId:e[Oe.X_MS_REQUEST_ID]||""},r)}catch(e){if(e instanceof NetworkError){const t=e.responseHeaders
if(t){a?.addFields({httpVerToken:t[Oe.X_MS_HTTP_VERSION]||"",requestId:t[Oe.X_MS_REQUEST_ID]||"",contentTypeHeader:t[Oe.CONTENT_TYPE]||undefined,contentLengthHeader:t[Oe.CONTENT_LENGTH]||undefined,httpStatus:e.httpStatus},r)}throw e.error}if(e instanceof AuthError){throw e}else{throw ClientAuthError_createClientAuthError(gr,r)}}ThrottlingUtils.postProcess(i,e,c,r)
return c}async function createDiscoveredInstance(e,t,n,r,i,o,s){const a=Authority.transformCIAMAuthority(formatAuthorityUri(e),o)
const c=new Authority(a,t,n,r,i,o,s)
try{await invokeAsync(c.resolveEndpointsAsync.bind(c),Ki,i,s,o)()
return c}catch(e){throw ClientAuthError_createClientAuthError(pr,o)}}class AuthorizationCodeClient{constructor(e,t){this.includeRedirectUri=true
this.config=buildClientConfiguration(e)
this.logger=new Logger(this.config.loggerOptions,so,ao)
this.cryptoUtils=this.config.cryptoInterface
this.cacheManager=this.config.storageInterface
this.networkClient=this.config.networkInterface
this.serverTelemetryManager=this.config.serverTelemetryManager
this.authority=this.config.authOptions.authority
this.performanceClient=t
this.oidcDefaultScopes=this.config.authOptions.authority.options.OIDCOptions?.defaultScopes}async acquireToken(e,t,n){if(!e.code){throw ClientAuthError_createClientAuthError(_r,e.correlationId)}if(n&&n.cloud_instance_host_name){await invokeAsync(this.updateTokenEndpointAuthority.bind(this),Bi,this.logger,this.performanceClient,e.correlationId)(n.cloud_instance_host_name,e.correlationId)}const r=nowSeconds()
const i=await invokeAsync(this.executeTokenRequest.bind(this),Fi,this.logger,this.performanceClient,e.correlationId)(this.authority,e,this.serverTelemetryManager)
const o=i.headers?.[Oe.X_MS_REQUEST_ID]
const s=new ResponseHandler(this.config.authOptions.clientId,this.cacheManager,this.cryptoUtils,this.logger,this.performanceClient,this.config.serializableCache,this.config.persistencePlugin,this.config.tokenBindingKeyManager)
s.validateTokenResponse(i.body,e.correlationId)
return invokeAsync(s.handleServerTokenResponse.bind(s),ji,this.logger,this.performanceClient,e.correlationId)(i.body,this.authority,r,e,t,n,undefined,undefined,undefined,o)}getLogoutUri(e){if(!e){throw ClientConfigurationError_createClientConfigurationError(ti,"")}const t=this.createLogoutUrlQueryString(e)
return UrlString.appendQueryString(this.authority.endSessionEndpoint,t)}async executeTokenRequest(e,t,n){const r=createTokenQueryParameters(t,this.config.authOptions.clientId,this.config.authOptions.redirectUri,this.performanceClient)
const i=UrlString.appendQueryString(e.tokenEndpoint,r)
const o=await invokeAsync(this.createTokenRequestBody.bind(this),Hi,this.logger,this.performanceClient,t.correlationId)(t)
let s=undefined
if(t.clientInfo){try{const e=buildClientInfo(t.clientInfo,this.cryptoUtils.base64Decode)
s={credential:`${e.uid}${je}${e.utid}`,type:qo.HOME_ACCOUNT_ID}}catch(e){this.logger.verbose(`Could not parse client info for CCS Header: '${e}'`,t.correlationId)}}const a=createTokenRequestHeaders(this.logger,this.config.systemOptions.preventCorsPreflight,s||t.ccsCredential)
const c=getRequestThumbprint(this.config.authOptions.clientId,t)
return invokeAsync(executePostToTokenEndpoint,Mi,this.logger,this.performanceClient,t.correlationId)(i,o,a,c,t.correlationId,this.cacheManager,this.networkClient,this.logger,this.performanceClient,n)}async createTokenRequestBody(e){const t=new Map
addClientId(t,e.embeddedClientId||e.extraParameters?.[Ot]||this.config.authOptions.clientId)
if(!this.includeRedirectUri){if(!e.redirectUri){throw ClientConfigurationError_createClientConfigurationError(Gr,e.correlationId)}}else{addRedirectUri(t,e.redirectUri)}addScopes(t,e.scopes,e.correlationId,true,this.oidcDefaultScopes)
addResource(t,e.resource)
if(e.attributeTokens){addAttributeTokens(t,e.attributeTokens)}this.performanceClient?.addFields({hasAttributeTokens:!!e.attributeTokens?.length},e.correlationId)
addAuthorizationCode(t,e.code)
addLibraryInfo(t,this.config.libraryInfo)
addApplicationTelemetry(t,this.config.telemetry.application)
addThrottling(t)
if(this.serverTelemetryManager&&!isOidcProtocolMode(this.config)){addServerTelemetry(t,this.serverTelemetryManager)}if(e.codeVerifier){addCodeVerifier(t,e.codeVerifier)}if(this.config.clientCredentials.clientSecret){addClientSecret(t,this.config.clientCredentials.clientSecret)}if(this.config.clientCredentials.clientAssertion){const n=this.config.clientCredentials.clientAssertion
addClientAssertion(t,await getClientAssertion(n.assertion,this.config.authOptions.clientId,e.resourceRequestUri))
addClientAssertionType(t,n.assertionType)}addGrantType(t,Le.AUTHORIZATION_CODE_GRANT)
addClientInfo(t)
if(e.authenticationScheme===dt.POP){const n=new PopTokenGenerator(this.cryptoUtils,this.config.tokenBindingKeyManager,this.performanceClient)
let r
if(!e.popKid){const t=await invokeAsync(n.generateCnf.bind(n),zi,this.logger,this.performanceClient,e.correlationId)(e,this.logger)
r=t.reqCnfString}else{r=this.cryptoUtils.encodeKid(e.popKid)}addPopToken(t,r)}else if(e.authenticationScheme===dt.SSH){if(e.sshJwk){addSshJwk(t,e.sshJwk)}else{throw ClientConfigurationError_createClientConfigurationError(ai,e.correlationId)}}let n=undefined
if(e.clientInfo){try{const t=buildClientInfo(e.clientInfo,this.cryptoUtils.base64Decode)
n={credential:`${t.uid}${je}${t.utid}`,type:qo.HOME_ACCOUNT_ID}}catch(t){this.logger.verbose(`Could not parse client info for CCS Header: '${t}'`,e.correlationId)}}else{n=e.ccsCredential}if(this.config.systemOptions.preventCorsPreflight&&n){switch(n.type){case qo.HOME_ACCOUNT_ID:try{const e=buildClientInfoFromHomeAccountId(n.credential)
addCcsOid(t,e)}catch(t){this.logger.verbose(`Could not parse home account ID for CCS Header: '${t}'`,e.correlationId)}break
case qo.UPN:addCcsUpn(t,n.credential)
break}}if(e.embeddedClientId){addBrokerParameters(t,this.config.authOptions.clientId,this.config.authOptions.redirectUri)}if(e.extraParameters){addExtraParameters(t,e.extraParameters)}if(e.enableSpaAuthorizationCode&&(!e.extraParameters||!e.extraParameters[wn])){addExtraParameters(t,{[wn]:"1"})}instrumentBrokerParams(t,e.correlationId,this.performanceClient)
addClaims(t,e.correlationId,e.claims,this.config.authOptions.clientCapabilities,e.skipBrokerClaims)
return mapToQueryString(t)}createLogoutUrlQueryString(e){const t=new Map
if(e.postLogoutRedirectUri){addPostLogoutRedirectUri(t,e.postLogoutRedirectUri)}if(e.correlationId){addCorrelationId(t,e.correlationId)}if(e.idTokenHint){addIdTokenHint(t,e.idTokenHint)}if(e.state){addState(t,e.state)}if(e.logoutHint){addLogoutHint(t,e.logoutHint)}if(e.extraQueryParameters){addExtraParameters(t,e.extraQueryParameters)}if(this.config.authOptions.instanceAware){addInstanceAware(t)}return mapToQueryString(t)}async updateTokenEndpointAuthority(e,t){const n=`https://${e}/${this.authority.tenant}/`
const r=await createDiscoveredInstance(n,this.networkClient,this.cacheManager,this.authority.options,this.logger,t,this.performanceClient)
this.authority=r}}const Fo=300
class RefreshTokenClient{constructor(e,t){this.config=buildClientConfiguration(e)
this.logger=new Logger(this.config.loggerOptions,so,ao)
this.cryptoUtils=this.config.cryptoInterface
this.cacheManager=this.config.storageInterface
this.networkClient=this.config.networkInterface
this.serverTelemetryManager=this.config.serverTelemetryManager
this.authority=this.config.authOptions.authority
this.performanceClient=t}async acquireToken(e,t){const n=nowSeconds()
const r=await invokeAsync(this.executeTokenRequest.bind(this),Ni,this.logger,this.performanceClient,e.correlationId)(e,this.authority)
const i=r.headers?.[Oe.X_MS_REQUEST_ID]
const o=new ResponseHandler(this.config.authOptions.clientId,this.cacheManager,this.cryptoUtils,this.logger,this.performanceClient,this.config.serializableCache,this.config.persistencePlugin,this.config.tokenBindingKeyManager)
o.validateTokenResponse(r.body,e.correlationId)
return invokeAsync(o.handleServerTokenResponse.bind(o),ji,this.logger,this.performanceClient,e.correlationId)(r.body,this.authority,n,e,t,undefined,undefined,true,e.forceCache,i)}async acquireTokenByRefreshToken(e,t){if(!e){throw ClientConfigurationError_createClientConfigurationError(ei,"")}if(!e.account){throw ClientAuthError_createClientAuthError(vr,e.correlationId)}const n=this.cacheManager.isAppMetadataFOCI(e.account.environment,e.correlationId)
if(n){try{return await invokeAsync(this.acquireTokenWithCachedRefreshToken.bind(this),Ui,this.logger,this.performanceClient,e.correlationId)(e,true,t)}catch(n){const r=n instanceof InteractionRequiredAuthError_InteractionRequiredAuthError&&n.errorCode===vo
const i=n instanceof ServerError_ServerError&&n.errorCode===mt&&n.subError===yt
if(r||i){return invokeAsync(this.acquireTokenWithCachedRefreshToken.bind(this),Ui,this.logger,this.performanceClient,e.correlationId)(e,false,t)}else{throw n}}}return invokeAsync(this.acquireTokenWithCachedRefreshToken.bind(this),Ui,this.logger,this.performanceClient,e.correlationId)(e,false,t)}async acquireTokenWithCachedRefreshToken(e,t,n){const r=invoke(this.cacheManager.getRefreshToken.bind(this.cacheManager),eo,this.logger,this.performanceClient,e.correlationId)(e.account,t,e.correlationId,undefined)
if(!r){throw createInteractionRequiredAuthError(vo,e.correlationId)}if(r.expiresOn){const t=e.refreshTokenExpirationOffsetSeconds||Fo
this.performanceClient?.addFields({cacheRtExpiresOnSeconds:Number(r.expiresOn),rtOffsetSeconds:t},e.correlationId)
if(isTokenExpired(r.expiresOn,t)){throw createInteractionRequiredAuthError(Oo,e.correlationId)}}const i={...e,refreshToken:r.secret,authenticationScheme:e.authenticationScheme||dt.BEARER,ccsCredential:{credential:e.account.homeAccountId,type:qo.HOME_ACCOUNT_ID}}
try{return await invokeAsync(this.acquireToken.bind(this),Di,this.logger,this.performanceClient,e.correlationId)(i,n)}catch(t){if(t instanceof InteractionRequiredAuthError_InteractionRequiredAuthError){if(t.subError===Uo){this.logger.verbose("acquireTokenWithRefreshToken: bad refresh token, removing from cache",e.correlationId)
const t=this.cacheManager.generateCredentialKey(r)
this.cacheManager.removeRefreshToken(t,e.correlationId)}}throw t}}async executeTokenRequest(e,t){const n=createTokenQueryParameters(e,this.config.authOptions.clientId,this.config.authOptions.redirectUri,this.performanceClient)
const r=UrlString.appendQueryString(t.tokenEndpoint,n)
const i=await invokeAsync(this.createTokenRequestBody.bind(this),$i,this.logger,this.performanceClient,e.correlationId)(e)
const o=createTokenRequestHeaders(this.logger,this.config.systemOptions.preventCorsPreflight,e.ccsCredential)
const s=getRequestThumbprint(this.config.authOptions.clientId,e)
return invokeAsync(executePostToTokenEndpoint,Pi,this.logger,this.performanceClient,e.correlationId)(r,i,o,s,e.correlationId,this.cacheManager,this.networkClient,this.logger,this.performanceClient,this.serverTelemetryManager)}async createTokenRequestBody(e){const t=new Map
addClientId(t,e.embeddedClientId||e.extraParameters?.[Ot]||this.config.authOptions.clientId)
if(e.redirectUri){addRedirectUri(t,e.redirectUri)}addScopes(t,e.scopes,e.correlationId,true,this.config.authOptions.authority.options.OIDCOptions?.defaultScopes)
addGrantType(t,Le.REFRESH_TOKEN_GRANT)
addClientInfo(t)
addLibraryInfo(t,this.config.libraryInfo)
addApplicationTelemetry(t,this.config.telemetry.application)
addThrottling(t)
if(this.serverTelemetryManager&&!isOidcProtocolMode(this.config)){addServerTelemetry(t,this.serverTelemetryManager)}addRefreshToken(t,e.refreshToken)
if(e.attributeTokens){addAttributeTokens(t,e.attributeTokens)}this.performanceClient?.addFields({hasAttributeTokens:!!e.attributeTokens?.length},e.correlationId)
if(this.config.clientCredentials.clientSecret){addClientSecret(t,this.config.clientCredentials.clientSecret)}if(this.config.clientCredentials.clientAssertion){const n=this.config.clientCredentials.clientAssertion
addClientAssertion(t,await getClientAssertion(n.assertion,this.config.authOptions.clientId,e.resourceRequestUri))
addClientAssertionType(t,n.assertionType)}if(e.authenticationScheme===dt.POP){const n=new PopTokenGenerator(this.cryptoUtils,this.config.tokenBindingKeyManager,this.performanceClient)
let r
if(!e.popKid){const t=await invokeAsync(n.generateCnf.bind(n),zi,this.logger,this.performanceClient,e.correlationId)(e,this.logger)
r=t.reqCnfString}else{r=this.cryptoUtils.encodeKid(e.popKid)}addPopToken(t,r)}else if(e.authenticationScheme===dt.SSH){if(e.sshJwk){addSshJwk(t,e.sshJwk)}else{throw ClientConfigurationError_createClientConfigurationError(ai,e.correlationId)}}if(this.config.systemOptions.preventCorsPreflight&&e.ccsCredential){switch(e.ccsCredential.type){case qo.HOME_ACCOUNT_ID:try{const n=buildClientInfoFromHomeAccountId(e.ccsCredential.credential)
addCcsOid(t,n)}catch(t){this.logger.verbose(`Could not parse home account ID for CCS Header: '${t}'`,e.correlationId)}break
case qo.UPN:addCcsUpn(t,e.ccsCredential.credential)
break}}if(e.embeddedClientId){addBrokerParameters(t,this.config.authOptions.clientId,this.config.authOptions.redirectUri)}if(e.extraParameters){addExtraParameters(t,{...e.extraParameters})}instrumentBrokerParams(t,e.correlationId,this.performanceClient)
addClaims(t,e.correlationId,e.claims,this.config.authOptions.clientCapabilities,e.skipBrokerClaims)
return mapToQueryString(t)}}class SilentFlowClient{constructor(e,t){this.config=buildClientConfiguration(e)
this.logger=new Logger(this.config.loggerOptions,so,ao)
this.cryptoUtils=this.config.cryptoInterface
this.cacheManager=this.config.storageInterface
this.networkClient=this.config.networkInterface
this.serverTelemetryManager=this.config.serverTelemetryManager
this.authority=this.config.authOptions.authority
this.performanceClient=t}async acquireCachedToken(e){let t=It.NOT_APPLICABLE
if(e.forceRefresh||!StringUtils.isEmptyObj(e.claims)){this.setCacheOutcome(It.FORCE_REFRESH_OR_CLAIMS,e.correlationId)
throw ClientAuthError_createClientAuthError(Dr,e.correlationId)}if(!e.account){throw ClientAuthError_createClientAuthError(vr,e.correlationId)}const n=e.account.tenantId||getTenantFromAuthorityString(e.authority,e.correlationId)
const r=this.cacheManager.getTokenKeys()
const i=this.cacheManager.getAccessToken(e.account,e,r,n)
if(!i){this.setCacheOutcome(It.NO_CACHED_ACCESS_TOKEN,e.correlationId)
throw ClientAuthError_createClientAuthError(Dr,e.correlationId)}else if(wasClockTurnedBack(i.cachedAt)||isTokenExpired(i.expiresOn,this.config.systemOptions.tokenRenewalOffsetSeconds)){this.setCacheOutcome(It.CACHED_ACCESS_TOKEN_EXPIRED,e.correlationId)
throw ClientAuthError_createClientAuthError(Dr,e.correlationId)}else if(e.resource){if(i.resource!==e.resource){this.setCacheOutcome(It.NO_CACHED_ACCESS_TOKEN,e.correlationId)
throw ClientAuthError_createClientAuthError(Dr,e.correlationId)}}else if(i.refreshOn&&isTokenExpired(i.refreshOn,0)){t=It.PROACTIVELY_REFRESHED}const o=e.authority||this.authority.getPreferredCache()
const s={account:this.cacheManager.getAccount(this.cacheManager.generateAccountKey(e.account),e.correlationId),accessToken:i,idToken:this.cacheManager.getIdToken(e.account,e.correlationId,r,n),refreshToken:null,appMetadata:this.cacheManager.readAppMetadataFromCache(o,e.correlationId)}
this.setCacheOutcome(t,e.correlationId)
if(this.config.serverTelemetryManager){this.config.serverTelemetryManager.incrementCacheHits()}return[await invokeAsync(this.generateResultFromCacheRecord.bind(this),xi,this.logger,this.performanceClient,e.correlationId)(s,e),t]}setCacheOutcome(e,t){this.serverTelemetryManager?.setCacheOutcome(e)
this.performanceClient?.addFields({cacheOutcome:e},t)
if(e!==It.NOT_APPLICABLE){this.logger.info(`Token refresh is required due to cache outcome: '${e}'`,t)}}async generateResultFromCacheRecord(e,t){let n
if(e.idToken){n=extractTokenClaims(e.idToken.secret,this.config.cryptoInterface.base64Decode,t.correlationId)}return ResponseHandler.generateAuthenticationResult(this.cryptoUtils,this.authority,e,true,t,this.performanceClient,{idTokenClaims:n,tokenBindingKeyManager:this.config.tokenBindingKeyManager})}}class HttpClient{async sendGetRequestAsync(e,t,n){return this.sendRequest(e,Jn.GET,t,n)}async sendPostRequestAsync(e,t){return this.sendRequest(e,Jn.POST,t)}async sendRequest(e,t,n,r){const i=new AbortController
let o
if(r){o=setTimeout(()=>{i.abort()},r)}const s={method:t,headers:getFetchHeaders(n),signal:i.signal}
if(t===Jn.POST){s.body=n?.body||""}let a
try{a=await fetch(e,s)}catch(e){if(o){clearTimeout(o)}if(e instanceof Error&&e.name==="AbortError"){throw createAuthError(gr,"","Request timeout")}const t=createAuthError(gr,"",`Network request failed: ${e instanceof Error?e.message:"unknown"}`)
throw createNetworkError(t,undefined,undefined,e instanceof Error?e:undefined)}if(o){clearTimeout(o)}try{return{headers:getHeaderDict(a.headers),body:await a.json(),status:a.status}}catch(e){throw createAuthError(hr,"",`Failed to parse response: ${e instanceof Error?e.message:"unknown"}`)}}}function getHeaderDict(e){const t={}
e.forEach((e,n)=>{t[n]=e})
return t}function getFetchHeaders(e){const t=new Headers
if(!(e&&e.headers)){return t}Object.entries(e.headers).forEach(([e,n])=>{t.append(e,n)})
return t}const Ho="invalid_file_extension"
const Bo="invalid_file_path"
const zo="invalid_managed_identity_id_type"
const jo="invalid_secret"
const Ko="missing_client_id"
const Vo="network_unavailable"
const Go="platform_not_supported"
const Wo="unable_to_create_azure_arc"
const Yo="unable_to_create_cloud_shell"
const Jo="unable_to_create_source"
const Xo="unable_to_read_secret_file"
const Qo="user_assigned_not_available_at_runtime"
const Zo="user_assigned_managed_identity_not_confirmed"
const es="www_authenticate_header_missing"
const ts="www_authenticate_header_unsupported_format"
const ns={[Gn.AZURE_POD_IDENTITY_AUTHORITY_HOST]:"azure_pod_identity_authority_host_url_malformed",[Gn.IDENTITY_ENDPOINT]:"identity_endpoint_url_malformed",[Gn.IMDS_ENDPOINT]:"imds_endpoint_url_malformed",[Gn.MSI_ENDPOINT]:"msi_endpoint_url_malformed"}
const rs={[Ho]:"The file path in the WWW-Authenticate header does not contain a .key file.",[Bo]:"The file path in the WWW-Authenticate header is not in a valid Windows or Linux Format.",[zo]:"More than one ManagedIdentityIdType was provided.",[jo]:"The secret in the file on the file path in the WWW-Authenticate header is greater than 4096 bytes.",[Go]:"The platform is not supported by Azure Arc. Azure Arc only supports Windows and Linux.",[Ko]:"A ManagedIdentityId id was not provided.",[ns.AZURE_POD_IDENTITY_AUTHORITY_HOST]:`The Managed Identity's '${Gn.AZURE_POD_IDENTITY_AUTHORITY_HOST}' environment variable is malformed.`,[ns.IDENTITY_ENDPOINT]:`The Managed Identity's '${Gn.IDENTITY_ENDPOINT}' environment variable is malformed.`,[ns.IMDS_ENDPOINT]:`The Managed Identity's '${Gn.IMDS_ENDPOINT}' environment variable is malformed.`,[ns.MSI_ENDPOINT]:`The Managed Identity's '${Gn.MSI_ENDPOINT}' environment variable is malformed.`,[Vo]:"Authentication unavailable. The request to the managed identity endpoint timed out.",[Wo]:"Azure Arc Managed Identities can only be system assigned.",[Yo]:"Cloud Shell Managed Identities can only be system assigned.",[Jo]:"Unable to create a Managed Identity source based on environment variables.",[Xo]:"Unable to read the secret file.",[Qo]:"Service Fabric user assigned managed identity ClientId or ResourceId is not configurable at runtime.",[Zo]:"Azure Arc did not confirm the requested user-assigned managed identity in the token response. The agent likely does not support user-assigned managed identity and returned the system-assigned identity.",[es]:"A 401 response was received from the Azure Arc Managed Identity, but the www-authenticate header is missing.",[ts]:"A 401 response was received from the Azure Arc Managed Identity, but the www-authenticate header is in an unsupported format."}
class ManagedIdentityError extends AuthError{constructor(e,t){super(e,t,rs[e])
this.name="ManagedIdentityError"
Object.setPrototypeOf(this,ManagedIdentityError.prototype)}}function createManagedIdentityError(e,t){return new ManagedIdentityError(e,t)}class ManagedIdentityId{get id(){return this._id}set id(e){this._id=e}get idType(){return this._idType}set idType(e){this._idType=e}constructor(e){const t=e?.userAssignedClientId
const n=e?.userAssignedResourceId
const r=e?.userAssignedObjectId
if(t){if(n||r){throw createManagedIdentityError(zo,"")}this.id=t
this.idType=Yn.USER_ASSIGNED_CLIENT_ID}else if(n){if(t||r){throw createManagedIdentityError(zo,"")}this.id=n
this.idType=Yn.USER_ASSIGNED_RESOURCE_ID}else if(r){if(t||n){throw createManagedIdentityError(zo,"")}this.id=r
this.idType=Yn.USER_ASSIGNED_OBJECT_ID}else{this.id=Bn
this.idType=Yn.SYSTEM_ASSIGNED}}}const is={invalidLoopbackAddressType:{code:"invalid_loopback_server_address_type",desc:"Loopback server address is not type string. This is unexpected."},unableToLoadRedirectUri:{code:"unable_to_load_redirectUrl",desc:"Loopback server callback was invoked without a url. This is unexpected."},noAuthCodeInResponse:{code:"no_auth_code_in_response",desc:"No auth code found in the server response. Please check your network trace to determine what happened."},noLoopbackServerExists:{code:"no_loopback_server_exists",desc:"No loopback server exists yet."},loopbackServerAlreadyExists:{code:"loopback_server_already_exists",desc:"Loopback server already exists. Cannot create another."},loopbackServerTimeout:{code:"loopback_server_timeout",desc:"Timed out waiting for auth code listener to be registered."},stateNotFoundError:{code:"state_not_found",desc:"State not found. Please verify that the request originated from msal."},thumbprintMissing:{code:"thumbprint_missing_from_client_certificate",desc:"Client certificate does not contain a SHA-1 or SHA-256 thumbprint."},redirectUriNotSupported:{code:"redirect_uri_not_supported",desc:"RedirectUri is not supported in this scenario. Please remove redirectUri from the request."}}
class NodeAuthError extends AuthError{constructor(e,t,n){super(e,t,n)
this.name="NodeAuthError"}static createInvalidLoopbackAddressTypeError(){return new NodeAuthError(is.invalidLoopbackAddressType.code,"",`${is.invalidLoopbackAddressType.desc}`)}static createUnableToLoadRedirectUrlError(){return new NodeAuthError(is.unableToLoadRedirectUri.code,"",`${is.unableToLoadRedirectUri.desc}`)}static createNoAuthCodeInResponseError(e=""){return new NodeAuthError(is.noAuthCodeInResponse.code,e,`${is.noAuthCodeInResponse.desc}`)}static createNoLoopbackServerExistsError(){return new NodeAuthError(is.noLoopbackServerExists.code,"",`${is.noLoopbackServerExists.desc}`)}static createLoopbackServerAlreadyExistsError(){return new NodeAuthError(is.loopbackServerAlreadyExists.code,"",`${is.loopbackServerAlreadyExists.desc}`)}static createLoopbackServerTimeoutError(e=""){return new NodeAuthError(is.loopbackServerTimeout.code,e,`${is.loopbackServerTimeout.desc}`)}static createStateNotFoundError(e=""){return new NodeAuthError(is.stateNotFoundError.code,e,is.stateNotFoundError.desc)}static createThumbprintMissingError(){return new NodeAuthError(is.thumbprintMissing.code,"",is.thumbprintMissing.desc)}static createRedirectUriNotSupportedError(e=""){return new NodeAuthError(is.redirectUriNotSupported.code,e,is.redirectUriNotSupported.desc)}}const os={clientId:"",authority:N,clientSecret:"",clientAssertion:"",clientCertificate:{thumbprint:"",thumbprintSha256:"",privateKey:"",x5c:""},knownAuthorities:[],cloudDiscoveryMetadata:"",authorityMetadata:"",clientCapabilities:[],azureCloudOptions:{azureCloudInstance:Ri.None,tenant:""},isMcp:false}
const ss={loggerCallback:()=>{},piiLoggingEnabled:false,logLevel:kt.Info}
const as={loggerOptions:ss,networkClient:new HttpClient,disableInternalRetries:false,protocolMode:vi.AAD}
const cs={application:{appName:"",appVersion:""}}
function buildAppConfiguration({auth:e,broker:t,cache:n,system:r,telemetry:i}){const o={...as,networkClient:new HttpClient,loggerOptions:r?.loggerOptions||ss,disableInternalRetries:r?.disableInternalRetries||false}
if(!!e.clientCertificate&&!!!e.clientCertificate.thumbprint&&!!!e.clientCertificate.thumbprintSha256){throw NodeAuthError.createStateNotFoundError()}return{auth:{...os,...e},broker:{...t},cache:{...n},system:{...o,...r},telemetry:{...cs,...i}}}function buildManagedIdentityConfiguration({clientCapabilities:e,managedIdentityIdParams:t,system:n}){const r=new ManagedIdentityId(t)
const i=n?.loggerOptions||ss
let o
if(n?.networkClient){o=n.networkClient}else{o=new HttpClient}return{clientCapabilities:e||[],managedIdentityId:r,system:{loggerOptions:i,networkClient:o},disableInternalRetries:n?.disableInternalRetries||false}}var ls=n(77598)
class GuidGenerator{generateGuid(){return(0,ls.randomUUID)()}isGuid(e){const t=/^[0-9a-f]{8}-[0-9a-f]{4}-[1-5][0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}$/i
return t.test(e)}}class EncodingUtils{static base64Encode(e,t){return Buffer.from(e,t).toString(St.BASE64)}static base64EncodeUrl(e,t){return EncodingUtils.base64Encode(e,t).replace(/=/g,"").replace(/\+/g,"-").replace(/\//g,"_")}static base64Decode(e){return Buffer.from(e,St.BASE64).toString("utf8")}static base64DecodeUrl(e){let t=e.replace(/-/g,"+").replace(/_/g,"/")
while(t.length%4){t+="="}return EncodingUtils.base64Decode(t)}}var ds=n(76982)
class HashUtils{sha256(e){return ds.createHash(er.SHA256).update(e).digest()}}class PkceGenerator{constructor(){this.hashUtils=new HashUtils}async generatePkceCodes(){const e=this.generateCodeVerifier()
const t=this.generateCodeChallengeFromVerifier(e)
return{verifier:e,challenge:t}}generateCodeVerifier(){const e=[]
const t=256-256%tr.CV_CHARSET.length
while(e.length<=Zn){const n=ds.randomBytes(1)[0]
if(n>=t){continue}const r=n%tr.CV_CHARSET.length
e.push(tr.CV_CHARSET[r])}const n=e.join("")
return EncodingUtils.base64EncodeUrl(n)}generateCodeChallengeFromVerifier(e){return EncodingUtils.base64EncodeUrl(this.hashUtils.sha256(e).toString(St.BASE64),St.BASE64)}}class CryptoProvider{constructor(){this.pkceGenerator=new PkceGenerator
this.guidGenerator=new GuidGenerator
this.hashUtils=new HashUtils}base64UrlEncode(){throw new Error("Method not implemented.")}encodeKid(){throw new Error("Method not implemented.")}createNewGuid(){return this.guidGenerator.generateGuid()}base64Encode(e){return EncodingUtils.base64Encode(e)}base64Decode(e){return EncodingUtils.base64Decode(e)}generatePkceCodes(){return this.pkceGenerator.generatePkceCodes()}removeTokenBindingKey(e,t){throw new Error("Method not implemented.")}clearKeystore(e){throw new Error("Method not implemented.")}signTokenBindingJwt(e,t,n,r){throw ClientAuthError_createClientAuthError(Br,r)}async hashString(e){return EncodingUtils.base64EncodeUrl(this.hashUtils.sha256(e).toString(St.BASE64),St.BASE64)}}class Deserializer{static deserializeJSONBlob(e){const t=!e?{}:JSON.parse(e)
return t}static deserializeAccounts(e){const t={}
if(e){Object.keys(e).map(function(n){const r=e[n]
const i={homeAccountId:r.home_account_id,environment:r.environment,realm:r.realm,localAccountId:r.local_account_id,username:r.username,authorityType:r.authority_type,name:r.name,clientInfo:r.client_info,lastModificationTime:r.last_modification_time,lastModificationApp:r.last_modification_app,tenantProfiles:r.tenantProfiles?.map(e=>JSON.parse(e)),lastUpdatedAt:Date.now().toString()}
const o={}
CacheManager.toObject(o,i)
t[n]=o})}return t}static deserializeIdTokens(e){const t={}
if(e){Object.keys(e).map(function(n){const r=e[n]
const i={homeAccountId:r.home_account_id,environment:r.environment,credentialType:r.credential_type,clientId:r.client_id,secret:r.secret,realm:r.realm,lastUpdatedAt:Date.now().toString()}
t[n]=i})}return t}static deserializeAccessTokens(e){const t={}
if(e){Object.keys(e).map(function(n){const r=e[n]
const i={homeAccountId:r.home_account_id,environment:r.environment,credentialType:r.credential_type,clientId:r.client_id,secret:r.secret,realm:r.realm,target:r.target,cachedAt:r.cached_at,expiresOn:r.expires_on,extendedExpiresOn:r.extended_expires_on,refreshOn:r.refresh_on,keyId:r.key_id,tokenType:r.token_type,userAssertionHash:r.userAssertionHash,resource:r.resource,additionalCacheKeyComponents:r.additionalCacheKeyComponents,lastUpdatedAt:Date.now().toString()}
t[n]=i})}return t}static deserializeRefreshTokens(e){const t={}
if(e){Object.keys(e).map(function(n){const r=e[n]
const i={homeAccountId:r.home_account_id,environment:r.environment,credentialType:r.credential_type,clientId:r.client_id,secret:r.secret,familyId:r.family_id,target:r.target,realm:r.realm,lastUpdatedAt:Date.now().toString()}
t[n]=i})}return t}static deserializeAppMetadata(e){const t={}
if(e){Object.keys(e).map(function(n){const r=e[n]
t[n]={clientId:r.client_id,environment:r.environment,familyId:r.family_id}})}return t}static deserializeAllCache(e){return{accounts:e.Account?this.deserializeAccounts(e.Account):{},idTokens:e.IdToken?this.deserializeIdTokens(e.IdToken):{},accessTokens:e.AccessToken?this.deserializeAccessTokens(e.AccessToken):{},refreshTokens:e.RefreshToken?this.deserializeRefreshTokens(e.RefreshToken):{},appMetadata:e.AppMetadata?this.deserializeAppMetadata(e.AppMetadata):{}}}}class Serializer{static serializeJSONBlob(e){return JSON.stringify(e)}static serializeAccounts(e){const t={}
Object.keys(e).map(function(n){const r=e[n]
t[n]={home_account_id:r.homeAccountId,environment:r.environment,realm:r.realm,local_account_id:r.localAccountId,username:r.username,authority_type:r.authorityType,name:r.name,client_info:r.clientInfo,last_modification_time:r.lastModificationTime,last_modification_app:r.lastModificationApp,tenantProfiles:r.tenantProfiles?.map(e=>JSON.stringify(e))}})
return t}static serializeIdTokens(e){const t={}
Object.keys(e).map(function(n){const r=e[n]
t[n]={home_account_id:r.homeAccountId,environment:r.environment,credential_type:r.credentialType,client_id:r.clientId,secret:r.secret,realm:r.realm}})
return t}static serializeAccessTokens(e){const t={}
Object.keys(e).map(function(n){const r=e[n]
t[n]={home_account_id:r.homeAccountId,environment:r.environment,credential_type:r.credentialType,client_id:r.clientId,secret:r.secret,realm:r.realm,target:r.target,cached_at:r.cachedAt,expires_on:r.expiresOn,extended_expires_on:r.extendedExpiresOn,refresh_on:r.refreshOn,key_id:r.keyId,token_type:r.tokenType,userAssertionHash:r.userAssertionHash,resource:r.resource,additionalCacheKeyComponents:r.additionalCacheKeyComponents}})
return t}static serializeRefreshTokens(e){const t={}
Object.keys(e).map(function(n){const r=e[n]
t[n]={home_account_id:r.homeAccountId,environment:r.environment,credential_type:r.credentialType,client_id:r.clientId,secret:r.secret,family_id:r.familyId,target:r.target,realm:r.realm}})
return t}static serializeAppMetadata(e){const t={}
Object.keys(e).map(function(n){const r=e[n]
t[n]={client_id:r.clientId,environment:r.environment,family_id:r.familyId}})
return t}static serializeAllCache(e){return{Account:this.serializeAccounts(e.accounts),IdToken:this.serializeIdTokens(e.idTokens),AccessToken:this.serializeAccessTokens(e.accessTokens),RefreshToken:this.serializeRefreshTokens(e.refreshTokens),AppMetadata:this.serializeAppMetadata(e.appMetadata)}}}function computeAdditionalCacheKeyHash(e){const t=Object.keys(e).sort()
let n=""
for(const r of t){const t=e[r]
n+=`${Buffer.byteLength(r,"utf8")}:${r}`+`${Buffer.byteLength(t,"utf8")}:${t}`}return(0,ds.createHash)("sha256").update(n,"utf8").digest("base64url")}function generateCredentialKey(e,t){const n=e.credentialType===Ke.REFRESH_TOKEN&&e.familyId||e.clientId
const r=e.tokenType&&e.tokenType.toLowerCase()!==dt.BEARER.toLowerCase()?e.tokenType.toLowerCase():""
const i=[e.homeAccountId,e.environment,e.credentialType,n,e.realm||"",e.target||"",r]
if(e.additionalCacheKeyComponents&&Object.keys(e.additionalCacheKeyComponents).length>0){i.push(t??computeAdditionalCacheKeyHash(e.additionalCacheKeyComponents))}return i.join(nr.KEY_SEPARATOR).toLowerCase()}function generateAccountKey(e){const t=e.homeAccountId.split(".")[1]
const n=[e.homeAccountId,e.environment,t||e.tenantId||""]
return n.join(nr.KEY_SEPARATOR).toLowerCase()}class NodeStorage extends CacheManager{constructor(e,t,n,r){super(t,n,e,new StubPerformanceClient,r)
this.cache={}
this.changeEmitters=[]
this.logger=e}registerChangeEmitter(e){this.changeEmitters.push(e)}emitChange(){this.changeEmitters.forEach(e=>e.call(null))}cacheToInMemoryCache(e){const t={accounts:{},idTokens:{},accessTokens:{},refreshTokens:{},appMetadata:{}}
for(const n in e){const r=e[n]
if(typeof r!=="object"){continue}if(isAccountEntity(r)){t.accounts[n]=r}else if(isIdTokenEntity(r)){t.idTokens[n]=r}else if(isAccessTokenEntity(r)){t.accessTokens[n]=r}else if(isRefreshTokenEntity(r)){t.refreshTokens[n]=r}else if(isAppMetadataEntity(n,r)){t.appMetadata[n]=r}else{continue}}return t}inMemoryCacheToCache(e){let t=this.getCache()
t={...t,...e.accounts,...e.idTokens,...e.accessTokens,...e.refreshTokens,...e.appMetadata}
return t}getInMemoryCache(){this.logger.trace("Getting in-memory cache","")
const e=this.cacheToInMemoryCache(this.getCache())
return e}setInMemoryCache(e){this.logger.trace("Setting in-memory cache","")
const t=this.inMemoryCacheToCache(e)
this.setCache(t)
this.emitChange()}getCache(){this.logger.trace("Getting cache key-value store","")
return this.cache}setCache(e){this.logger.trace("Setting cache key value store","")
this.cache=e
this.emitChange()}getItem(e){this.logger.tracePii(`Item key: ${e}`,"")
const t=this.getCache()
return t[e]}setItem(e,t){this.logger.tracePii(`Item key: ${e}`,"")
const n=this.getCache()
n[e]=t
this.setCache(n)}generateCredentialKey(e,t){return generateCredentialKey(e,t)}generateAccountKey(e){return generateAccountKey(e)}getAccountKeys(){const e=this.getInMemoryCache()
const t=Object.keys(e.accounts)
return t}getTokenKeys(){const e=this.getInMemoryCache()
const t={idToken:Object.keys(e.idTokens),accessToken:Object.keys(e.accessTokens),refreshToken:Object.keys(e.refreshTokens)}
return t}getAccount(e){const t=this.getItem(e)
return t&&typeof t==="object"?{...t}:null}async setAccount(e){const t=this.generateAccountKey(getAccountInfo(e))
this.setItem(t,e)}getIdTokenCredential(e){const t=this.getItem(e)
if(isIdTokenEntity(t)){return t}return null}async setIdTokenCredential(e){const t=this.generateCredentialKey(e)
this.setItem(t,e)}getAccessTokenCredential(e){const t=this.getItem(e)
if(isAccessTokenEntity(t)){return t}return null}async setAccessTokenCredential(e,t,n,r){const i=this.generateCredentialKey(e,r)
this.setItem(i,e)}getRefreshTokenCredential(e){const t=this.getItem(e)
if(isRefreshTokenEntity(t)){return t}return null}async setRefreshTokenCredential(e){const t=this.generateCredentialKey(e)
this.setItem(t,e)}getAppMetadata(e){const t=this.getItem(e)
if(isAppMetadataEntity(e,t)){return t}return null}setAppMetadata(e){const t=generateAppMetadataKey(e)
this.setItem(t,e)}getServerTelemetry(e){const t=this.getItem(e)
if(t&&isServerTelemetryEntity(e,t)){return t}return null}setServerTelemetry(e,t){this.setItem(e,t)}getAuthorityMetadata(e){const t=this.getItem(e)
if(t&&isAuthorityMetadataEntity(e,t)){return t}return null}getAuthorityMetadataKeys(){return this.getKeys().filter(e=>this.isAuthorityMetadata(e))}setAuthorityMetadata(e,t){this.setItem(e,t)}getThrottlingCache(e){const t=this.getItem(e)
if(t&&isThrottlingEntity(e,t)){return t}return null}setThrottlingCache(e,t){this.setItem(e,t)}removeItem(e){this.logger.tracePii(`Item key: ${e}`,"")
let t=false
const n=this.getCache()
if(!!n[e]){delete n[e]
t=true}if(t){this.setCache(n)
this.emitChange()}return t}removeOutdatedAccount(e){this.removeItem(e)}containsKey(e){return this.getKeys().includes(e)}getKeys(){this.logger.trace("Retrieving all cache keys","")
const e=this.getCache()
return[...Object.keys(e)]}clear(){this.logger.trace("Clearing cache entries created by MSAL","")
const e=this.getKeys()
e.forEach(e=>{if(this.isAuthorityMetadata(e)){return}this.removeItem(e)})
this.emitChange()}static generateInMemoryCache(e){return Deserializer.deserializeAllCache(Deserializer.deserializeJSONBlob(e))}static generateJsonCache(e){return Serializer.serializeAllCache(e)}updateCredentialCacheKey(e,t){const n=this.generateCredentialKey(t)
if(e!==n){const r=this.getItem(e)
if(r){this.removeItem(e)
this.setItem(n,r)
this.logger.verbose(`Updated an outdated ${t.credentialType} cache key`,"")
return n}else{this.logger.error(`Attempted to update an outdated ${t.credentialType} cache key but no item matching the outdated key was found in storage`,"")}}return e}}const us={Account:{},IdToken:{},AccessToken:{},RefreshToken:{},AppMetadata:{}}
class TokenCache{constructor(e,t,n){this.cacheHasChanged=false
this.storage=e
this.storage.registerChangeEmitter(this.handleChangeEvent.bind(this))
if(n){this.persistence=n}this.logger=t}hasChanged(){return this.cacheHasChanged}serialize(){this.logger.trace("Serializing in-memory cache","")
let e=Serializer.serializeAllCache(this.storage.getInMemoryCache())
if(this.cacheSnapshot){this.logger.trace("Reading cache snapshot from disk","")
e=this.mergeState(JSON.parse(this.cacheSnapshot),e)}else{this.logger.trace("No cache snapshot to merge","")}this.cacheHasChanged=false
return JSON.stringify(e)}deserialize(e){this.logger.trace("Deserializing JSON to in-memory cache","")
this.cacheSnapshot=e
if(this.cacheSnapshot){this.logger.trace("Reading cache snapshot from disk","")
const e=Deserializer.deserializeAllCache(this.overlayDefaults(JSON.parse(this.cacheSnapshot)))
this.storage.setInMemoryCache(e)}else{this.logger.trace("No cache snapshot to deserialize","")}}getKVStore(){return this.storage.getCache()}getCacheSnapshot(){const e=NodeStorage.generateInMemoryCache(this.cacheSnapshot)
return this.storage.inMemoryCacheToCache(e)}async getAllAccounts(e=(new CryptoProvider).createNewGuid()){this.logger.trace("getAllAccounts called",e)
let t
try{if(this.persistence){t=new TokenCacheContext(this,false)
await this.persistence.beforeCacheAccess(t)}return this.storage.getAllAccounts({},e)}finally{if(this.persistence&&t){await this.persistence.afterCacheAccess(t)}}}async getAccountByHomeId(e){const t=await this.getAllAccounts()
if(e&&t&&t.length){return t.filter(t=>t.homeAccountId===e)[0]||null}else{return null}}async getAccountByLocalId(e){const t=await this.getAllAccounts()
if(e&&t&&t.length){return t.filter(t=>t.localAccountId===e)[0]||null}else{return null}}async removeAccount(e,t){this.logger.trace("removeAccount called",t||"")
let n
try{if(this.persistence){n=new TokenCacheContext(this,true)
await this.persistence.beforeCacheAccess(n)}this.storage.removeAccount(e,t||(new GuidGenerator).generateGuid())}finally{if(this.persistence&&n){await this.persistence.afterCacheAccess(n)}}}async overwriteCache(){if(!this.persistence){this.logger.info("No persistence layer specified, cache cannot be overwritten","")
return}this.logger.info("Overwriting in-memory cache with persistent cache","")
this.storage.clear()
const e=new TokenCacheContext(this,false)
await this.persistence.beforeCacheAccess(e)
const t=this.getCacheSnapshot()
this.storage.setCache(t)
await this.persistence.afterCacheAccess(e)}handleChangeEvent(){this.cacheHasChanged=true}mergeState(e,t){this.logger.trace("Merging in-memory cache with cache snapshot","")
const n=this.mergeRemovals(e,t)
return this.mergeUpdates(n,t)}mergeUpdates(e,t){Object.keys(t).forEach(n=>{const r=t[n]
if(!e.hasOwnProperty(n)){if(r!==null){e[n]=r}}else{const t=r!==null
const i=typeof r==="object"
const o=!Array.isArray(r)
const s=typeof e[n]!=="undefined"&&e[n]!==null
if(t&&i&&o&&s){this.mergeUpdates(e[n],r)}else{e[n]=r}}})
return e}mergeRemovals(e,t){this.logger.trace("Remove updated entries in cache","")
const n=e.Account?this.mergeRemovalsDict(e.Account,t.Account):e.Account
const r=e.AccessToken?this.mergeRemovalsDict(e.AccessToken,t.AccessToken):e.AccessToken
const i=e.RefreshToken?this.mergeRemovalsDict(e.RefreshToken,t.RefreshToken):e.RefreshToken
const o=e.IdToken?this.mergeRemovalsDict(e.IdToken,t.IdToken):e.IdToken
const s=e.AppMetadata?this.mergeRemovalsDict(e.AppMetadata,t.AppMetadata):e.AppMetadata
return{...e,Account:n,AccessToken:r,RefreshToken:i,IdToken:o,AppMetadata:s}}mergeRemovalsDict(e,t){const n={...e}
Object.keys(e).forEach(e=>{if(!t||!t.hasOwnProperty(e)){delete n[e]}})
return n}overlayDefaults(e){this.logger.trace("Overlaying input cache with the default cache","")
return{Account:{...us.Account,...e.Account},IdToken:{...us.IdToken,...e.IdToken},AccessToken:{...us.AccessToken,...e.AccessToken},RefreshToken:{...us.RefreshToken,...e.RefreshToken},AppMetadata:{...us.AppMetadata,...e.AppMetadata}}}}var hs=n(69653)
const fs="missing_tenant_id_error"
const ps="user_timeout_reached"
const gs="invalid_assertion"
const ms="invalid_client_credential"
const ys="empty_fic_assertion"
const Cs="conflicting_user_identifiers"
const Es="missing_user_identifier"
const As="device_code_polling_cancelled"
const Is="device_code_expired"
const Ts="device_code_unknown_error"
class ClientAssertion{static fromAssertion(e){const t=new ClientAssertion
t.jwt=e
return t}static fromCertificate(e,t,n){const r=new ClientAssertion
r.privateKey=t
r.thumbprint=e
r.useSha256=false
if(n){r.publicCertificate=this.parseCertificate(n)}return r}static fromCertificateWithSha256Thumbprint(e,t,n){const r=new ClientAssertion
r.privateKey=t
r.thumbprint=e
r.useSha256=true
if(n){r.publicCertificate=this.parseCertificate(n)}return r}getJwt(e,t,n){if(this.privateKey&&this.thumbprint){if(this.jwt&&!this.isExpired()&&t===this.issuer&&n===this.jwtAudience){return this.jwt}return this.createJwt(e,t,n)}if(this.jwt){return this.jwt}throw ClientAuthError_createClientAuthError(gs,"")}createJwt(e,t,n){this.issuer=t
this.jwtAudience=n
const r=nowSeconds()
this.expirationTime=r+600
const i=this.useSha256?or.PSS_256:or.RSA_256
const o={alg:i}
const s=this.useSha256?or.X5T_256:or.X5T
Object.assign(o,{[s]:EncodingUtils.base64EncodeUrl(this.thumbprint,St.HEX)})
if(this.publicCertificate){Object.assign(o,{[or.X5C]:this.publicCertificate})}const a={[or.AUDIENCE]:this.jwtAudience,[or.EXPIRATION_TIME]:this.expirationTime,[or.ISSUER]:this.issuer,[or.SUBJECT]:this.issuer,[or.NOT_BEFORE]:r,[or.JWT_ID]:e.createNewGuid()}
this.jwt=hs.sign(a,this.privateKey,{header:o})
return this.jwt}isExpired(){return this.expirationTime<nowSeconds()}static parseCertificate(e){const t=/-----BEGIN CERTIFICATE-----\r*\n(.+?)\r*\n-----END CERTIFICATE-----/gs
const n=[]
let r
while((r=t.exec(e))!==null){n.push(r[1].replace(/\r*\n/g,""))}return n}}const ws="@azure/msal-node"
const _s="5.6.0"
class BaseClient{constructor(e){this.config=buildClientConfiguration(e)
this.logger=new Logger(this.config.loggerOptions,ws,_s)
this.cryptoUtils=this.config.cryptoInterface
this.cacheManager=this.config.storageInterface
this.networkClient=this.config.networkInterface
this.serverTelemetryManager=this.config.serverTelemetryManager
this.authority=this.config.authOptions.authority
this.performanceClient=new StubPerformanceClient}createTokenRequestHeaders(e){return createTokenRequestHeaders(this.logger,false,e)}async executePostToTokenEndpoint(e,t,n,r,i){return executePostToTokenEndpoint(e,t,n,r,i,this.cacheManager,this.networkClient,this.logger,this.performanceClient,this.serverTelemetryManager)}async sendPostRequest(e,t,n,r){return sendPostRequest(e,t,n,r,this.cacheManager,this.networkClient,this.logger,this.performanceClient)}createTokenQueryParameters(e){return createTokenQueryParameters(e,this.config.authOptions.clientId,this.config.authOptions.redirectUri,this.performanceClient)}}class UsernamePasswordClient extends BaseClient{constructor(e){super(e)}async acquireToken(e){this.logger.info("in acquireToken call in username-password client",e.correlationId)
const t=nowSeconds()
const n=await this.executeTokenRequest(this.authority,e)
const r=new ResponseHandler(this.config.authOptions.clientId,this.cacheManager,this.cryptoUtils,this.logger,this.performanceClient,this.config.serializableCache,this.config.persistencePlugin,this.config.tokenBindingKeyManager)
r.validateTokenResponse(n.body,e.correlationId)
const i=r.handleServerTokenResponse(n.body,this.authority,t,e,ir.acquireTokenByUsernamePassword)
return i}async executeTokenRequest(e,t){const n=this.createTokenQueryParameters(t)
const r=UrlString.appendQueryString(e.tokenEndpoint,n)
const i=await this.createTokenRequestBody(t)
const o=this.createTokenRequestHeaders({credential:t.username,type:qo.UPN})
const s={clientId:this.config.authOptions.clientId,authority:e.canonicalAuthority,scopes:t.scopes,claims:t.claims,authenticationScheme:t.authenticationScheme,resourceRequestMethod:t.resourceRequestMethod,resourceRequestUri:t.resourceRequestUri,shrClaims:t.shrClaims,sshKid:t.sshKid}
return this.executePostToTokenEndpoint(r,i,o,s,t.correlationId)}async createTokenRequestBody(e){const t=new Map
addClientId(t,this.config.authOptions.clientId)
addUsername(t,e.username)
addPassword(t,e.password)
addScopes(t,e.scopes,e.correlationId)
addResponseType(t,$e.IDTOKEN_TOKEN)
addGrantType(t,Le.RESOURCE_OWNER_PASSWORD_GRANT)
addClientInfo(t)
addLibraryInfo(t,this.config.libraryInfo)
addApplicationTelemetry(t,this.config.telemetry.application)
addThrottling(t)
if(this.serverTelemetryManager){addServerTelemetry(t,this.serverTelemetryManager)}const n=e.correlationId||this.config.cryptoInterface.createNewGuid()
addCorrelationId(t,n)
if(this.config.clientCredentials.clientSecret){addClientSecret(t,this.config.clientCredentials.clientSecret)}const r=this.config.clientCredentials.clientAssertion
if(r){addClientAssertion(t,await getClientAssertion(r.assertion,this.config.authOptions.clientId,e.resourceRequestUri))
addClientAssertionType(t,r.assertionType)}if(!StringUtils.isEmptyObj(e.claims)||this.config.authOptions.clientCapabilities&&this.config.authOptions.clientCapabilities.length>0){addClaims(t,e.correlationId,e.claims,this.config.authOptions.clientCapabilities)}if(this.config.systemOptions.preventCorsPreflight&&e.username){addCcsUpn(t,e.username)}return mapToQueryString(t)}}function getStandardAuthorizeRequestParameters(e,t,n,r){const i=t.correlationId
const o=new Map
addClientId(o,t.embeddedClientId||t.extraQueryParameters?.[Ot]||e.clientId)
const s=[...t.scopes||[],...t.extraScopesToConsent||[]]
addScopes(o,s,t.correlationId,true,e.authority.options.OIDCOptions?.defaultScopes)
addResource(o,t.resource)
addRedirectUri(o,t.redirectUri)
addCorrelationId(o,i)
addResponseMode(o,t.responseMode)
addClientInfo(o)
addCliData(o)
if(t.prompt){addPrompt(o,t.prompt)
r?.addFields({prompt:t.prompt},i)}if(t.domainHint){addDomainHint(o,t.domainHint)
r?.addFields({domainHintFromRequest:true},i)}if(t.prompt!==De.SELECT_ACCOUNT){if(t.sid&&t.prompt===De.NONE){n.verbose("createAuthCodeUrlQueryString: Prompt is none, adding sid from request",t.correlationId)
addSid(o,t.sid)
r?.addFields({sidFromRequest:true},i)}else if(t.account){const e=extractAccountSid(t.account)
let s=extractLoginHint(t.account)
if(s&&t.domainHint){n.warning(`AuthorizationCodeClient.createAuthCodeUrlQueryString: "domainHint" param is set, skipping opaque "login_hint" claim. Please consider not passing domainHint`,t.correlationId)
s=null}if(s){n.verbose("createAuthCodeUrlQueryString: login_hint claim present on account",t.correlationId)
addLoginHint(o,s)
r?.addFields({loginHintFromClaim:true},i)
try{const e=buildClientInfoFromHomeAccountId(t.account.homeAccountId)
addCcsOid(o,e)}catch(e){n.verbose("createAuthCodeUrlQueryString: Could not parse home account ID for CCS Header",t.correlationId)}}else if(e&&t.prompt===De.NONE){n.verbose("createAuthCodeUrlQueryString: Prompt is none, adding sid from account",t.correlationId)
addSid(o,e)
r?.addFields({sidFromClaim:true},i)
try{const e=buildClientInfoFromHomeAccountId(t.account.homeAccountId)
addCcsOid(o,e)}catch(e){n.verbose("createAuthCodeUrlQueryString: Could not parse home account ID for CCS Header",t.correlationId)}}else if(t.loginHint){n.verbose("createAuthCodeUrlQueryString: Adding login_hint from request",t.correlationId)
addLoginHint(o,t.loginHint)
addCcsUpn(o,t.loginHint)
r?.addFields({loginHintFromRequest:true},i)}else if(t.account.username){n.verbose("createAuthCodeUrlQueryString: Adding login_hint from account",t.correlationId)
addLoginHint(o,t.account.username)
r?.addFields({loginHintFromUpn:true},i)
try{const e=buildClientInfoFromHomeAccountId(t.account.homeAccountId)
addCcsOid(o,e)}catch(e){n.verbose("createAuthCodeUrlQueryString: Could not parse home account ID for CCS Header",t.correlationId)}}}else if(t.loginHint){n.verbose("createAuthCodeUrlQueryString: No account, adding login_hint from request",t.correlationId)
addLoginHint(o,t.loginHint)
addCcsUpn(o,t.loginHint)
r?.addFields({loginHintFromRequest:true},i)}}else{n.verbose("createAuthCodeUrlQueryString: Prompt is select_account, ignoring account hints",t.correlationId)}if(t.nonce){addNonce(o,t.nonce)}if(t.state){addState(o,t.state)}if(t.embeddedClientId){addBrokerParameters(o,e.clientId,e.redirectUri)}addClaims(o,t.correlationId,t.claims,e.clientCapabilities,t.skipBrokerClaims)
if(e.instanceAware&&(!t.extraQueryParameters||!Object.keys(t.extraQueryParameters).includes(Mn))){addInstanceAware(o)}return o}function getAuthorizeUrl(e,t){const n=mapToQueryString(t)
return UrlString.appendQueryString(e.authorizationEndpoint,n)}function getAuthorizationCodePayload(e,t,n){validateAuthorizationResponse(e,t,n)
if(!e.code){throw createClientAuthError(authorizationCodeMissingFromServerResponse,n)}return e}function validateAuthorizationResponse(e,t,n){if(!e.state||!t){throw e.state?createClientAuthError(stateNotFound,n,"Cached State"):createClientAuthError(stateNotFound,n,"Server State")}let r
let i
try{r=decodeURIComponent(e.state)}catch(t){throw createClientAuthError(invalidState,n,e.state)}try{i=decodeURIComponent(t)}catch(t){throw createClientAuthError(invalidState,n,e.state)}if(r!==i){throw createClientAuthError(stateMismatch,n)}if(e.error||e.error_description||e.suberror){const t=parseServerErrorNo(e)
if(isInteractionRequiredError(e.error,e.error_description,e.suberror)){throw new InteractionRequiredAuthError(e.error||"",e.correlation_id||n,e.error_description,e.suberror,e.timestamp||"",e.trace_id||"",e.claims||"",t)}throw new ServerError(e.error||"",e.correlation_id||n,e.error_description,e.suberror,t)}}function parseServerErrorNo(e){const t="code="
const n=e.error_uri?.lastIndexOf(t)
return n&&n>=0?e.error_uri?.substring(n+t.length):undefined}function extractAccountSid(e){return e.idTokenClaims?.sid||null}function extractLoginHint(e){return e.loginHint||e.idTokenClaims?.login_hint||null}function getAuthCodeRequestUrl(e,t,n,r){const i=getStandardAuthorizeRequestParameters({...e.auth,authority:t,redirectUri:n.redirectUri||""},n,r)
addLibraryInfo(i,{sku:rr.MSAL_SKU,version:_s,cpu:process.arch||"",os:process.platform||""})
if(e.system.protocolMode!==vi.OIDC){addApplicationTelemetry(i,e.telemetry.application)}addResponseType(i,$e.CODE)
if(n.codeChallenge&&n.codeChallengeMethod){addCodeChallengeParams(i,n.codeChallenge,n.codeChallengeMethod)}addExtraParameters(i,n.extraQueryParameters||{})
return getAuthorizeUrl(t,i)}class ClientApplication{constructor(e){this.config=buildAppConfiguration(e)
this.cryptoProvider=new CryptoProvider
this.logger=new Logger(this.config.system.loggerOptions,ws,_s)
this.storage=new NodeStorage(this.logger,this.config.auth.clientId,this.cryptoProvider,buildStaticAuthorityOptions(this.config.auth))
this.tokenCache=new TokenCache(this.storage,this.logger,this.config.cache.cachePlugin)}async getAuthCodeUrl(e){this.logger.info("getAuthCodeUrl called",e.correlationId||"")
const t={...e,...await this.initializeBaseRequest(e),responseMode:e.responseMode||xe.QUERY,authenticationScheme:dt.BEARER,state:e.state||"",nonce:e.nonce||""}
const n=await this.createAuthority(t.authority,t.correlationId,undefined,e.azureCloudOptions)
return getAuthCodeRequestUrl(this.config,n,t,this.logger)}async acquireTokenByCode(e,t){this.logger.info("acquireTokenByCode called",e.correlationId||"")
let n=t
if(e.state&&n){this.logger.info("acquireTokenByCode - validating state",e.correlationId||"")
this.validateState(e.state,n.state||"",e.correlationId||"")
n={...n,state:""}}if(e.nonce){n={...n,code:e.code,nonce:e.nonce}}const r={...e,...await this.initializeBaseRequest(e),authenticationScheme:dt.BEARER}
const i=this.initializeServerTelemetryManager(ir.acquireTokenByCode,r.correlationId)
try{const t=await this.createAuthority(r.authority,r.correlationId,undefined,e.azureCloudOptions)
const o=await this.buildOauthClientConfiguration(t,r.correlationId,r.redirectUri,i)
const s=new AuthorizationCodeClient(o,new StubPerformanceClient)
this.logger.verbose("Auth code client created",r.correlationId)
return await s.acquireToken(r,ir.acquireTokenByCode,n)}catch(e){if(e instanceof AuthError){e.correlationId=r.correlationId}i.cacheFailedRequest(e)
throw e}}async acquireTokenByRefreshToken(e){this.logger.info("acquireTokenByRefreshToken called",e.correlationId||"")
const t={...e,...await this.initializeBaseRequest(e),authenticationScheme:dt.BEARER}
const n=this.initializeServerTelemetryManager(ir.acquireTokenByRefreshToken,t.correlationId)
try{const r=await this.createAuthority(t.authority,t.correlationId,undefined,e.azureCloudOptions)
const i=await this.buildOauthClientConfiguration(r,t.correlationId,t.redirectUri||"",n)
const o=new RefreshTokenClient(i,new StubPerformanceClient)
this.logger.verbose("Refresh token client created",t.correlationId)
return await o.acquireToken(t,ir.acquireTokenByRefreshToken)}catch(e){if(e instanceof AuthError){e.correlationId=t.correlationId}n.cacheFailedRequest(e)
throw e}}async acquireTokenSilent(e){const t={...e,...await this.initializeBaseRequest(e),forceRefresh:e.forceRefresh||false}
const n=this.initializeServerTelemetryManager(ir.acquireTokenSilent,t.correlationId,t.forceRefresh)
try{const r=await this.createAuthority(t.authority,t.correlationId,undefined,e.azureCloudOptions)
const i=await this.buildOauthClientConfiguration(r,t.correlationId,t.redirectUri||"",n)
const o=new SilentFlowClient(i,new StubPerformanceClient)
this.logger.verbose("Silent flow client created",t.correlationId)
try{await this.tokenCache.overwriteCache()
return await this.acquireCachedTokenSilent(t,o,i)}catch(e){if(e instanceof ClientAuthError&&e.errorCode===Dr){const e=new RefreshTokenClient(i,new StubPerformanceClient)
return e.acquireTokenByRefreshToken(t,ir.acquireTokenSilent)}throw e}}catch(e){if(e instanceof AuthError){e.correlationId=t.correlationId}n.cacheFailedRequest(e)
throw e}}async acquireCachedTokenSilent(e,t,n){const[r,i]=await t.acquireCachedToken({...e,scopes:e.scopes?.length?e.scopes:[...ve]})
if(i===It.PROACTIVELY_REFRESHED){this.logger.info("ClientApplication:acquireCachedTokenSilent - Cached access token's refreshOn property has been exceeded'. It's not expired, but must be refreshed.",e.correlationId)
const t=new RefreshTokenClient(n,new StubPerformanceClient)
try{await t.acquireTokenByRefreshToken(e,ir.acquireTokenSilent)}catch{}}return r}async acquireTokenByUsernamePassword(e){this.logger.info("acquireTokenByUsernamePassword called",e.correlationId||"")
const t={...e,...await this.initializeBaseRequest(e)}
const n=this.initializeServerTelemetryManager(ir.acquireTokenByUsernamePassword,t.correlationId)
try{const r=await this.createAuthority(t.authority,t.correlationId,undefined,e.azureCloudOptions)
const i=await this.buildOauthClientConfiguration(r,t.correlationId,"",n)
const o=new UsernamePasswordClient(i)
this.logger.verbose("Username password client created",t.correlationId)
return await o.acquireToken(t)}catch(e){if(e instanceof AuthError){e.correlationId=t.correlationId}n.cacheFailedRequest(e)
throw e}}getTokenCache(){this.logger.info("getTokenCache called","")
return this.tokenCache}validateState(e,t,n){if(!e){throw NodeAuthError.createStateNotFoundError(n)}if(e!==t){throw ClientAuthError_createClientAuthError(Er,n)}}getLogger(){return this.logger}setLogger(e){this.logger=e}async buildOauthClientConfiguration(e,t,n,r){this.logger.verbose("buildOauthClientConfiguration called",t)
this.logger.info(`Building oauth client configuration with the following authority: ${e.tokenEndpoint}.`,t)
r?.updateRegionDiscoveryMetadata(e.regionDiscoveryMetadata)
const i={authOptions:{clientId:this.config.auth.clientId,authority:e,clientCapabilities:this.config.auth.clientCapabilities,redirectUri:n,isMcp:this.config.auth.isMcp},loggerOptions:{logLevel:this.config.system.loggerOptions.logLevel,loggerCallback:this.config.system.loggerOptions.loggerCallback,piiLoggingEnabled:this.config.system.loggerOptions.piiLoggingEnabled,correlationId:t},cryptoInterface:this.cryptoProvider,networkInterface:this.config.system.networkClient,storageInterface:this.storage,serverTelemetryManager:r,clientCredentials:{clientSecret:this.clientSecret,clientAssertion:await this.getClientAssertion(e)},libraryInfo:{sku:rr.MSAL_SKU,version:_s,cpu:process.arch||"",os:process.platform||""},telemetry:this.config.telemetry,persistencePlugin:this.config.cache.cachePlugin,serializableCache:this.tokenCache}
return i}async getClientAssertion(e){if(this.developerProvidedClientAssertion){this.clientAssertion=ClientAssertion.fromAssertion(await getClientAssertion(this.developerProvidedClientAssertion,this.config.auth.clientId,e.tokenEndpoint))}return this.clientAssertion&&{assertion:this.clientAssertion.getJwt(this.cryptoProvider,this.config.auth.clientId,e.tokenEndpoint),assertionType:rr.JWT_BEARER_ASSERTION_TYPE}}async initializeBaseRequest(e){const t=e.correlationId||this.cryptoProvider.createNewGuid()
this.logger.verbose("initializeRequestScopes called",t)
if(e.authenticationScheme&&e.authenticationScheme===dt.POP){this.logger.verbose("Authentication Scheme 'pop' is not supported yet, setting Authentication Scheme to 'Bearer' for request",t)}e.authenticationScheme=dt.BEARER
return{...e,scopes:[...e&&e.scopes||[],...ve],correlationId:t,authority:e.authority||this.config.auth.authority}}initializeServerTelemetryManager(e,t,n){const r={clientId:this.config.auth.clientId,correlationId:t,apiId:e,forceRefresh:n||false}
return new ServerTelemetryManager(r,this.storage)}async createAuthority(e,t,n,r){this.logger.verbose("createAuthority called",t)
const i=Authority.generateAuthority(e,r||this.config.auth.azureCloudOptions)
const o={protocolMode:this.config.system.protocolMode,knownAuthorities:this.config.auth.knownAuthorities,cloudDiscoveryMetadata:this.config.auth.cloudDiscoveryMetadata,authorityMetadata:this.config.auth.authorityMetadata,azureRegionConfiguration:n}
return createDiscoveredInstance(i,this.config.system.networkClient,this.storage,o,this.logger,t,new StubPerformanceClient)}clearCache(){this.storage.clear()}}var Ss=n(58611)
class LoopbackClient{constructor(e){this.preferredPort=e}async listenForAuthCode(e,t){if(this.server){throw NodeAuthError.createLoopbackServerAlreadyExistsError()}return new Promise((n,r)=>{this.server=Ss.createServer((i,o)=>{const s=i.method?.toUpperCase()
if(s!=="GET"&&s!=="POST"){o.writeHead(405,{Allow:"GET, POST"})
o.end("Method Not Allowed")
return}const a=i.url
if(!a){o.end(t||"Error occurred loading redirectUrl")
r(NodeAuthError.createUnableToLoadRedirectUrlError())
return}else if(a===Z){if(s==="POST"){this.handlePostRequest(i,o,n,e,t)
return}o.end(e||"Auth code was successfully acquired. You can close this window now.")
return}if(s==="GET"){const e=this.getRedirectUri()
const r=new URL(a,e)
const i=getDeserializedResponse(r.search)||{}
if(!i.code&&!i.error){o.writeHead(200)
o.end()
return}if(i.code){o.writeHead(ue,{location:e})
o.end()}if(i.error){o.end(t||`Error occurred: ${i.error}`)}n(i)}else{o.writeHead(200)
o.end()}})
const i=this.preferredPort||0
this.server.on("error",e=>{if(e.code==="EADDRINUSE"&&this.preferredPort&&i!==0){this.server?.listen(0,"127.0.0.1")}else{r(e)}})
this.server.listen(i,"127.0.0.1")})}handlePostRequest(e,t,n,r,i){const o=e.headers["content-type"]?.split(";")[0]?.trim()
if(o!=="application/x-www-form-urlencoded"){t.writeHead(415)
t.end("Unsupported Media Type")
return}let s=""
e.on("error",()=>{if(!t.headersSent){t.writeHead(400)}t.end()})
e.on("data",e=>{s+=e.toString()})
e.on("end",()=>{const e=getDeserializedResponse(`?${s}`)||{}
if(!e.code&&!e.error){t.writeHead(200)
t.end()
return}if(e.error){t.writeHead(200)
t.end(i||`Error occurred: ${e.error}`)}else{t.writeHead(200)
t.end(r||"Auth code was successfully acquired. You can close this window now.")}n(e)})}getRedirectUri(){if(!this.server||!this.server.listening){throw NodeAuthError.createNoLoopbackServerExistsError()}const e=this.server.address()
if(!e||typeof e==="string"||!e.port){this.closeServer()
throw NodeAuthError.createInvalidLoopbackAddressTypeError()}const t=e&&e.port
return`${rr.HTTP_PROTOCOL}${rr.LOCALHOST}:${t}`}closeServer(){if(this.server){this.server.close()
if(typeof this.server.closeAllConnections==="function"){this.server.closeAllConnections()}this.server.unref()
this.server=undefined}}}const ks="unexpected_error"
const bs="post_request_failed"
class DeviceCodeClient extends BaseClient{constructor(e){super(e)}async acquireToken(e){const t=await this.getDeviceCode(e)
e.deviceCodeCallback(t)
const n=nowSeconds()
const r=await this.acquireTokenWithDeviceCode(e,t)
const i=new ResponseHandler(this.config.authOptions.clientId,this.cacheManager,this.cryptoUtils,this.logger,this.performanceClient,this.config.serializableCache,this.config.persistencePlugin,this.config.tokenBindingKeyManager)
i.validateTokenResponse(r,e.correlationId)
return i.handleServerTokenResponse(r,this.authority,n,e,ir.acquireTokenByDeviceCode)}async getDeviceCode(e){const t=this.createExtraQueryParameters(e)
const n=UrlString.appendQueryString(this.authority.deviceCodeEndpoint,t)
const r=this.createQueryString(e)
const i=this.createTokenRequestHeaders()
const o={clientId:this.config.authOptions.clientId,authority:e.authority,scopes:e.scopes,claims:e.claims,authenticationScheme:e.authenticationScheme,resourceRequestMethod:e.resourceRequestMethod,resourceRequestUri:e.resourceRequestUri,shrClaims:e.shrClaims,sshKid:e.sshKid}
return this.executePostRequestToDeviceCodeEndpoint(n,r,i,o,e.correlationId)}createExtraQueryParameters(e){const t=new Map
if(e.extraQueryParameters){addExtraParameters(t,e.extraQueryParameters)}return mapToQueryString(t)}async executePostRequestToDeviceCodeEndpoint(e,t,n,r,i){const{body:{user_code:o,device_code:s,verification_uri:a,expires_in:c,interval:l,message:d}}=await this.sendPostRequest(r,e,{body:t,headers:n},i)
return{userCode:o,deviceCode:s,verificationUri:a,expiresIn:c,interval:l,message:d}}createQueryString(e){const t=new Map
addScopes(t,e.scopes,e.correlationId)
addClientId(t,this.config.authOptions.clientId)
if(e.extraQueryParameters){addExtraParameters(t,e.extraQueryParameters)}if(e.claims||this.config.authOptions.clientCapabilities&&this.config.authOptions.clientCapabilities.length>0){addClaims(t,e.correlationId,e.claims,this.config.authOptions.clientCapabilities)}return mapToQueryString(t)}continuePolling(e,t,n,r){if(r){this.logger.error("Token request cancelled by setting DeviceCodeRequest.cancel = true",t)
throw ClientAuthError_createClientAuthError(As,t)}else if(n&&n<e&&nowSeconds()>n){this.logger.error(`User defined timeout for device code polling reached. The timeout was set for ${n}`,t)
throw ClientAuthError_createClientAuthError(ps,t)}else if(nowSeconds()>e){if(n){this.logger.verbose(`User specified timeout ignored as the device code has expired before the timeout elapsed. The user specified timeout was set for ${n}`,t)}this.logger.error(`Device code expired. Expiration time of device code was ${e}`,t)
throw ClientAuthError_createClientAuthError(Is,t)}return true}async acquireTokenWithDeviceCode(e,t){const n=this.createTokenQueryParameters(e)
const r=UrlString.appendQueryString(this.authority.tokenEndpoint,n)
const i=this.createTokenRequestBody(e,t)
const o=this.createTokenRequestHeaders()
const s=e.timeout?nowSeconds()+e.timeout:undefined
const a=nowSeconds()+t.expiresIn
const c=t.interval*1e3
while(this.continuePolling(a,e.correlationId,s,e.cancel)){const t={clientId:this.config.authOptions.clientId,authority:e.authority,scopes:e.scopes,claims:e.claims,authenticationScheme:e.authenticationScheme,resourceRequestMethod:e.resourceRequestMethod,resourceRequestUri:e.resourceRequestUri,shrClaims:e.shrClaims,sshKid:e.sshKid}
const n=await this.executePostToTokenEndpoint(r,i,o,t,e.correlationId)
if(n.body&&n.body.error){if(n.body.error===J){this.logger.info("Authorization pending. Continue polling.",e.correlationId)
await delay(c)}else{this.logger.info("Unexpected error in polling from the server",e.correlationId)
throw createAuthError(bs,e.correlationId,n.body.error)}}else{this.logger.verbose("Authorization completed successfully. Polling stopped.",e.correlationId)
return n.body}}this.logger.error("Polling stopped for unknown reasons.",e.correlationId)
throw ClientAuthError_createClientAuthError(Ts,e.correlationId)}createTokenRequestBody(e,t){const n=new Map
addScopes(n,e.scopes,e.correlationId)
addClientId(n,this.config.authOptions.clientId)
addGrantType(n,Le.DEVICE_CODE_GRANT)
addDeviceCode(n,t.deviceCode)
const r=e.correlationId||this.config.cryptoInterface.createNewGuid()
addCorrelationId(n,r)
addClientInfo(n)
addLibraryInfo(n,this.config.libraryInfo)
addApplicationTelemetry(n,this.config.telemetry.application)
addThrottling(n)
if(this.serverTelemetryManager){addServerTelemetry(n,this.serverTelemetryManager)}if(!StringUtils.isEmptyObj(e.claims)||this.config.authOptions.clientCapabilities&&this.config.authOptions.clientCapabilities.length>0){addClaims(n,e.correlationId,e.claims,this.config.authOptions.clientCapabilities)}return mapToQueryString(n)}}class PublicClientApplication extends ClientApplication{constructor(e){super(e)
if(this.config.broker.nativeBrokerPlugin){if(this.config.broker.nativeBrokerPlugin.isBrokerAvailable){this.nativeBrokerPlugin=this.config.broker.nativeBrokerPlugin
this.nativeBrokerPlugin.setLogger(this.config.system.loggerOptions)}else{this.logger.warning("NativeBroker implementation was provided but the broker is unavailable.","")}}this.skus=ServerTelemetryManager.makeExtraSkuString({libraryName:rr.MSAL_SKU,libraryVersion:_s})}async acquireTokenByDeviceCode(e){this.logger.info("acquireTokenByDeviceCode called",e.correlationId||"")
enforceResourceParameter(this.config.auth.isMcp,e)
const t=Object.assign(e,await this.initializeBaseRequest(e))
const n=this.initializeServerTelemetryManager(ir.acquireTokenByDeviceCode,t.correlationId)
try{const r=await this.createAuthority(t.authority,t.correlationId,undefined,e.azureCloudOptions)
const i=await this.buildOauthClientConfiguration(r,t.correlationId,"",n)
const o=new DeviceCodeClient(i)
this.logger.verbose("Device code client created",t.correlationId)
return await o.acquireToken(t)}catch(e){if(e instanceof AuthError){e.correlationId=t.correlationId}n.cacheFailedRequest(e)
throw e}}async acquireTokenInteractive(e){const t=e.correlationId||this.cryptoProvider.createNewGuid()
this.logger.trace("acquireTokenInteractive called",t)
enforceResourceParameter(this.config.auth.isMcp,e)
const{openBrowser:n,successTemplate:r,errorTemplate:i,windowHandle:o,loopbackClient:s,preferredPort:a,...c}=e
if(s){this.logger.warning("The loopbackClient option is deprecated and will be removed in a future major version. Omit it to use the built-in loopback server, and set preferredPort when a fixed port is required.",t)}if(this.nativeBrokerPlugin){const n={...c,clientId:this.config.auth.clientId,scopes:e.scopes||ve,redirectUri:e.redirectUri||"",authority:e.authority||this.config.auth.authority,correlationId:t,extraParameters:{...c.extraQueryParameters,...c.extraParameters,[Rn]:this.skus},accountId:c.account?.nativeAccountId}
return this.nativeBrokerPlugin.acquireTokenInteractive(n,o)}if(e.redirectUri){if(!this.config.broker.nativeBrokerPlugin){throw NodeAuthError.createRedirectUriNotSupportedError(t)}e.redirectUri=""}const{verifier:l,challenge:d}=await this.cryptoProvider.generatePkceCodes()
const u=s||new LoopbackClient(a)
const h=c.responseMode??xe.QUERY
if(h!==xe.QUERY&&h!==xe.FORM_POST){throw ClientConfigurationError_createClientConfigurationError(Ci,t)}let f={}
let p=null
try{const o=u.listenForAuthCode(r,i).then(e=>{f=e}).catch(e=>{p=e})
const s=await this.waitForRedirectUri(u,t)
const a={...c,correlationId:t,scopes:e.scopes||ve,redirectUri:s,responseMode:h,codeChallenge:d,codeChallengeMethod:Ue.S256}
const g=await this.getAuthCodeUrl(a)
await n(g)
await o
if(p){throw p}if(f.error){throw new ServerError_ServerError(f.error,t,f.error_description,f.suberror)}else if(!f.code){throw NodeAuthError.createNoAuthCodeInResponseError(t)}const m=f.client_info
const y={code:f.code,codeVerifier:l,clientInfo:m||"",...a}
return await this.acquireTokenByCode(y)}finally{u.closeServer()}}async acquireTokenSilent(e){const t=e.correlationId||this.cryptoProvider.createNewGuid()
this.logger.trace("acquireTokenSilent called",t)
enforceResourceParameter(this.config.auth.isMcp,e)
if(this.nativeBrokerPlugin){const n={...e,clientId:this.config.auth.clientId,scopes:e.scopes||ve,redirectUri:e.redirectUri||"",authority:e.authority||this.config.auth.authority,correlationId:t,extraParameters:{...e.extraQueryParameters,...e.extraParameters,[Rn]:this.skus},accountId:e.account.nativeAccountId,forceRefresh:e.forceRefresh||false}
return this.nativeBrokerPlugin.acquireTokenSilent(n)}if(e.redirectUri){if(!this.config.broker.nativeBrokerPlugin){throw NodeAuthError.createRedirectUriNotSupportedError(t)}e.redirectUri=""}return super.acquireTokenSilent(e)}async acquireTokenByCode(e,t){enforceResourceParameter(this.config.auth.isMcp,e)
return super.acquireTokenByCode(e,t)}async acquireTokenByRefreshToken(e){enforceResourceParameter(this.config.auth.isMcp,e)
return super.acquireTokenByRefreshToken(e)}async signOut(e){if(this.nativeBrokerPlugin&&e.account.nativeAccountId){const t={clientId:this.config.auth.clientId,accountId:e.account.nativeAccountId,correlationId:e.correlationId||this.cryptoProvider.createNewGuid()}
await this.nativeBrokerPlugin.signOut(t)}await this.getTokenCache().removeAccount(e.account,e.correlationId)}async getAllAccounts(){if(this.nativeBrokerPlugin){const e=this.cryptoProvider.createNewGuid()
return this.nativeBrokerPlugin.getAllAccounts(this.config.auth.clientId,e)}return this.getTokenCache().getAllAccounts()}async waitForRedirectUri(e,t){return new Promise((n,r)=>{let i=0
const o=setInterval(()=>{if(sr.TIMEOUT_MS/sr.INTERVAL_MS<i){clearInterval(o)
r(NodeAuthError.createLoopbackServerTimeoutError(t))
return}try{const t=e.getRedirectUri()
clearInterval(o)
n(t)
return}catch(e){if(e instanceof AuthError&&e.errorCode===is.noLoopbackServerExists.code){i++
return}clearInterval(o)
r(e)
return}},sr.INTERVAL_MS)})}}class ClientCredentialClient extends BaseClient{constructor(e,t){super(e)
this.appTokenProvider=t}async acquireToken(e){let t
if(e.fmiPath){t={...t,fmi_path:e.fmiPath}}if(e.claimsFromClient&&!StringUtils.isEmptyObj(e.claimsFromClient)){t={...t,client_claims:e.claimsFromClient}}if(e.skipCache||!StringUtils.isEmptyObj(e.claims)){return this.executeTokenRequest(e,this.authority,undefined,t)}const[n,r]=await this.getCachedAuthenticationResult(e,this.config,this.cryptoUtils,this.authority,this.cacheManager,this.serverTelemetryManager,t)
if(n){if(r===It.PROACTIVELY_REFRESHED){this.logger.info("ClientCredentialClient:getCachedAuthenticationResult - Cached access token's refreshOn property has been exceeded'. It's not expired, but must be refreshed.",e.correlationId)
const n=true
await this.executeTokenRequest(e,this.authority,n,t)}return n}else{return this.executeTokenRequest(e,this.authority,undefined,t)}}async getCachedAuthenticationResult(e,t,n,r,i,o,s){const a=t
const c=t
let l=It.NOT_APPLICABLE
let d
if(a.serializableCache&&a.persistencePlugin){d=new TokenCacheContext(a.serializableCache,false)
await a.persistencePlugin.beforeCacheAccess(d)}const u=this.readAccessTokenFromCache(r,c.managedIdentityId?.id||a.authOptions.clientId,new ScopeSet(e.scopes||[],e.correlationId),i,e.correlationId,s)
if(a.serializableCache&&a.persistencePlugin&&d){await a.persistencePlugin.afterCacheAccess(d)}if(!u){o?.setCacheOutcome(It.NO_CACHED_ACCESS_TOKEN)
return[null,It.NO_CACHED_ACCESS_TOKEN]}if(isTokenExpired(u.expiresOn,a.systemOptions?.tokenRenewalOffsetSeconds||_t)){o?.setCacheOutcome(It.CACHED_ACCESS_TOKEN_EXPIRED)
return[null,It.CACHED_ACCESS_TOKEN_EXPIRED]}if(u.refreshOn&&isTokenExpired(u.refreshOn.toString(),0)){l=It.PROACTIVELY_REFRESHED
o?.setCacheOutcome(It.PROACTIVELY_REFRESHED)}return[await ResponseHandler.generateAuthenticationResult(n,r,{account:null,idToken:null,accessToken:u,refreshToken:null,appMetadata:null},true,e,this.performanceClient,{tokenBindingKeyManager:this.config.tokenBindingKeyManager}),l]}readAccessTokenFromCache(e,t,n,r,i,o){const s={homeAccountId:"",environment:e.canonicalAuthorityUrlComponents.HostNameAndPort,credentialType:Ke.ACCESS_TOKEN,clientId:t,realm:e.tenant,target:ScopeSet.createSearchScopes(n.asArray(),i),additionalCacheKeyComponents:o}
const a=r.getAccessTokensByFilter(s,i)
if(a.length<1){return null}else if(a.length>1){throw ClientAuthError_createClientAuthError(Tr,i)}return a[0]}async executeTokenRequest(e,t,n,r){let i
let o
if(this.appTokenProvider){this.logger.info("Using appTokenProvider extensibility.",e.correlationId)
const t={correlationId:e.correlationId,tenantId:this.config.authOptions.authority.tenant,scopes:e.scopes,claims:e.claims}
o=nowSeconds()
const n=await this.appTokenProvider(t)
i={access_token:n.accessToken,expires_in:n.expiresInSeconds,refresh_in:n.refreshInSeconds,token_type:dt.BEARER}}else{const n=this.createTokenQueryParameters(e)
const r=UrlString.appendQueryString(t.tokenEndpoint,n)
const s=await this.createTokenRequestBody(e)
const a=this.createTokenRequestHeaders()
const c={clientId:this.config.authOptions.clientId,authority:e.authority,scopes:e.scopes,claims:e.claims,authenticationScheme:e.authenticationScheme,resourceRequestMethod:e.resourceRequestMethod,resourceRequestUri:e.resourceRequestUri,shrClaims:e.shrClaims,sshKid:e.sshKid}
this.logger.info("Sending token request to endpoint: "+t.tokenEndpoint,e.correlationId)
o=nowSeconds()
const l=await this.executePostToTokenEndpoint(r,s,a,c,e.correlationId)
i=l.body
i.status=l.status}const s=new ResponseHandler(this.config.authOptions.clientId,this.cacheManager,this.cryptoUtils,this.logger,this.performanceClient,this.config.serializableCache,this.config.persistencePlugin,this.config.tokenBindingKeyManager)
s.validateTokenResponse(i,e.correlationId,n)
const a=await s.handleServerTokenResponse(i,this.authority,o,e,ir.acquireTokenByClientCredential,undefined,undefined,undefined,undefined,undefined,r)
return a}async createTokenRequestBody(e){const t=new Map
addClientId(t,this.config.authOptions.clientId)
addScopes(t,e.scopes,e.correlationId,false)
addGrantType(t,Le.CLIENT_CREDENTIALS_GRANT)
addLibraryInfo(t,this.config.libraryInfo)
addApplicationTelemetry(t,this.config.telemetry.application)
addThrottling(t)
if(this.serverTelemetryManager){addServerTelemetry(t,this.serverTelemetryManager)}const n=e.correlationId||this.config.cryptoInterface.createNewGuid()
addCorrelationId(t,n)
if(this.config.clientCredentials.clientSecret){addClientSecret(t,this.config.clientCredentials.clientSecret)}const r=e.clientAssertion||this.config.clientCredentials.clientAssertion
if(r){addClientAssertion(t,await getClientAssertion(r.assertion,this.config.authOptions.clientId,this.authority.tokenEndpoint,e.fmiPath))
addClientAssertionType(t,r.assertionType)}if(e.fmiPath){t.set(Fn,e.fmiPath)}if(!StringUtils.isEmptyObj(e.claims)||!StringUtils.isEmptyObj(e.claimsFromClient)||this.config.authOptions.clientCapabilities&&this.config.authOptions.clientCapabilities.length>0){addClaims(t,e.correlationId,e.claims,this.config.authOptions.clientCapabilities,undefined,e.claimsFromClient)}return mapToQueryString(t)}}class OnBehalfOfClient extends BaseClient{constructor(e){super(e)}async acquireToken(e){this.scopeSet=new ScopeSet(e.scopes||[],e.correlationId)
this.userAssertionHash=await this.cryptoUtils.hashString(e.oboAssertion)
let t
if(e.claimsFromClient&&!StringUtils.isEmptyObj(e.claimsFromClient)){t={client_claims:e.claimsFromClient}}if(e.skipCache||!StringUtils.isEmptyObj(e.claims)){return this.executeTokenRequest(e,this.authority,this.userAssertionHash,t)}try{return await this.getCachedAuthenticationResult(e,t)}catch(n){return await this.executeTokenRequest(e,this.authority,this.userAssertionHash,t)}}async getCachedAuthenticationResult(e,t){const n=this.readAccessTokenFromCacheForOBO(this.config.authOptions.clientId,e,t)
if(!n){this.serverTelemetryManager?.setCacheOutcome(It.NO_CACHED_ACCESS_TOKEN)
this.logger.info("SilentFlowClient:acquireCachedToken - No access token found in cache for the given properties.",e.correlationId)
throw ClientAuthError_createClientAuthError(Dr,e.correlationId)}else if(isTokenExpired(n.expiresOn,this.config.systemOptions.tokenRenewalOffsetSeconds)){this.serverTelemetryManager?.setCacheOutcome(It.CACHED_ACCESS_TOKEN_EXPIRED)
this.logger.info(`OnbehalfofFlow:getCachedAuthenticationResult - Cached access token is expired or will expire within ${this.config.systemOptions.tokenRenewalOffsetSeconds} seconds.`,e.correlationId)
throw ClientAuthError_createClientAuthError(Dr,e.correlationId)}const r=this.readIdTokenFromCacheForOBO(n.homeAccountId,e.correlationId)
let i
let o=null
if(r){i=extractTokenClaims(r.secret,EncodingUtils.base64Decode,e.correlationId)
const t=i.oid||i.sub
const n={homeAccountId:r.homeAccountId,environment:r.environment,tenantId:r.realm,username:"",localAccountId:t||""}
o=this.cacheManager.getAccount(this.cacheManager.generateAccountKey(n),e.correlationId)}if(this.config.serverTelemetryManager){this.config.serverTelemetryManager.incrementCacheHits()}return ResponseHandler.generateAuthenticationResult(this.cryptoUtils,this.authority,{account:o,accessToken:n,idToken:r,refreshToken:null,appMetadata:null},true,e,this.performanceClient,{idTokenClaims:i,tokenBindingKeyManager:this.config.tokenBindingKeyManager})}readIdTokenFromCacheForOBO(e,t){const n={homeAccountId:e,environment:this.authority.canonicalAuthorityUrlComponents.HostNameAndPort,credentialType:Ke.ID_TOKEN,clientId:this.config.authOptions.clientId,realm:this.authority.tenant}
const r=this.cacheManager.getIdTokensByFilter(n,t)
if(Object.values(r).length<1){return null}return Object.values(r)[0]}readAccessTokenFromCacheForOBO(e,t,n){const r=t.authenticationScheme||dt.BEARER
const i=r&&r.toLowerCase()!==dt.BEARER.toLowerCase()?Ke.ACCESS_TOKEN_WITH_AUTH_SCHEME:Ke.ACCESS_TOKEN
const o={credentialType:i,clientId:e,target:ScopeSet.createSearchScopes(this.scopeSet.asArray(),t.correlationId),tokenType:r,keyId:t.sshKid,userAssertionHash:this.userAssertionHash,additionalCacheKeyComponents:n}
const s=this.cacheManager.getAccessTokensByFilter(o,t.correlationId)
const a=s.length
if(a<1){return null}else if(a>1){throw ClientAuthError_createClientAuthError(Tr,t.correlationId)}return s[0]}async executeTokenRequest(e,t,n,r){const i=this.createTokenQueryParameters(e)
const o=UrlString.appendQueryString(t.tokenEndpoint,i)
const s=await this.createTokenRequestBody(e)
const a=this.createTokenRequestHeaders()
const c={clientId:this.config.authOptions.clientId,authority:e.authority,scopes:e.scopes,claims:e.claims,authenticationScheme:e.authenticationScheme,resourceRequestMethod:e.resourceRequestMethod,resourceRequestUri:e.resourceRequestUri,shrClaims:e.shrClaims,sshKid:e.sshKid}
const l=nowSeconds()
const d=await this.executePostToTokenEndpoint(o,s,a,c,e.correlationId)
const u=new ResponseHandler(this.config.authOptions.clientId,this.cacheManager,this.cryptoUtils,this.logger,this.performanceClient,this.config.serializableCache,this.config.persistencePlugin,this.config.tokenBindingKeyManager)
u.validateTokenResponse(d.body,e.correlationId)
const h=await u.handleServerTokenResponse(d.body,this.authority,l,e,ir.acquireTokenByOBO,undefined,n,undefined,undefined,undefined,r)
return h}async createTokenRequestBody(e){const t=new Map
addClientId(t,this.config.authOptions.clientId)
addScopes(t,e.scopes,e.correlationId)
addGrantType(t,Le.JWT_BEARER)
addClientInfo(t)
addLibraryInfo(t,this.config.libraryInfo)
addApplicationTelemetry(t,this.config.telemetry.application)
addThrottling(t)
if(this.serverTelemetryManager){addServerTelemetry(t,this.serverTelemetryManager)}const n=e.correlationId||this.config.cryptoInterface.createNewGuid()
addCorrelationId(t,n)
addRequestTokenUse(t,An)
addOboAssertion(t,e.oboAssertion)
if(this.config.clientCredentials.clientSecret){addClientSecret(t,this.config.clientCredentials.clientSecret)}const r=this.config.clientCredentials.clientAssertion
if(r){addClientAssertion(t,await getClientAssertion(r.assertion,this.config.authOptions.clientId,e.resourceRequestUri))
addClientAssertionType(t,r.assertionType)}if(!StringUtils.isEmptyObj(e.claims)||!StringUtils.isEmptyObj(e.claimsFromClient)||this.config.authOptions.clientCapabilities&&this.config.authOptions.clientCapabilities.length>0){addClaims(t,e.correlationId,e.claims,this.config.authOptions.clientCapabilities,undefined,e.claimsFromClient)}return mapToQueryString(t)}}class UserFederatedIdentityCredentialClient extends BaseClient{constructor(e){super(e)}async acquireToken(e){return this.executeTokenRequest(e,this.authority)}async executeTokenRequest(e,t){const n=new ScopeSet(e.scopes||[],e.correlationId)
n.appendScopes(ve)
const r=n.asArray()
const i=this.createTokenQueryParameters(e)
const o=UrlString.appendQueryString(t.tokenEndpoint,i)
const s=await this.createTokenRequestBody(e,r)
const a=this.createTokenRequestHeaders()
const c={clientId:this.config.authOptions.clientId,authority:e.authority,scopes:r,claims:e.claims,authenticationScheme:e.authenticationScheme,resourceRequestMethod:e.resourceRequestMethod,resourceRequestUri:e.resourceRequestUri,shrClaims:e.shrClaims,sshKid:e.sshKid}
const l=nowSeconds()
const d=await this.executePostToTokenEndpoint(o,s,a,c,e.correlationId)
const u=new ResponseHandler(this.config.authOptions.clientId,this.cacheManager,this.cryptoUtils,this.logger,this.performanceClient,this.config.serializableCache,this.config.persistencePlugin,this.config.tokenBindingKeyManager)
u.validateTokenResponse(d.body,e.correlationId)
const h=await u.handleServerTokenResponse(d.body,this.authority,l,e,ir.acquireTokenByUserFederatedIdentityCredential)
return h}async createTokenRequestBody(e,t){const n=new Map
addClientId(n,this.config.authOptions.clientId)
addScopes(n,t,e.correlationId)
addGrantType(n,Le.USER_FIC)
addClientInfo(n)
n.set(xn,e.assertion)
if(e.username){n.set(Ln,e.username)}else if(e.userObjectId){n.set(qn,e.userObjectId)}addLibraryInfo(n,this.config.libraryInfo)
addApplicationTelemetry(n,this.config.telemetry.application)
addThrottling(n)
if(this.serverTelemetryManager){addServerTelemetry(n,this.serverTelemetryManager)}const r=e.correlationId||this.config.cryptoInterface.createNewGuid()
addCorrelationId(n,r)
if(this.config.clientCredentials.clientSecret){addClientSecret(n,this.config.clientCredentials.clientSecret)}const i=e.clientAssertion||this.config.clientCredentials.clientAssertion
if(i){addClientAssertion(n,await getClientAssertion(i.assertion,this.config.authOptions.clientId,this.authority.tokenEndpoint))
addClientAssertionType(n,i.assertionType)}if(!StringUtils.isEmptyObj(e.claims)||!StringUtils.isEmptyObj(e.claimsFromClient)||this.config.authOptions.clientCapabilities&&this.config.authOptions.clientCapabilities.length>0){addClaims(n,e.correlationId,e.claims,this.config.authOptions.clientCapabilities,undefined,e.claimsFromClient)}return mapToQueryString(n)}}class ConfidentialClientApplication extends ClientApplication{constructor(e){super(e)
const t=!!this.config.auth.clientSecret
const n=!!this.config.auth.clientAssertion
const r=(!!this.config.auth.clientCertificate?.thumbprint||!!this.config.auth.clientCertificate?.thumbprintSha256)&&!!this.config.auth.clientCertificate?.privateKey
if(this.appTokenProvider){return}if(t&&n||n&&r||t&&r){throw ClientAuthError_createClientAuthError(ms,"")}if(this.config.auth.clientSecret){this.clientSecret=this.config.auth.clientSecret
return}if(this.config.auth.clientAssertion){this.developerProvidedClientAssertion=this.config.auth.clientAssertion
return}if(!r){throw ClientAuthError_createClientAuthError(ms,"")}else{this.clientAssertion=!!this.config.auth.clientCertificate.thumbprintSha256?ClientAssertion.fromCertificateWithSha256Thumbprint(this.config.auth.clientCertificate.thumbprintSha256,this.config.auth.clientCertificate.privateKey,this.config.auth.clientCertificate.x5c):ClientAssertion.fromCertificate(this.config.auth.clientCertificate.thumbprint,this.config.auth.clientCertificate.privateKey,this.config.auth.clientCertificate.x5c)}this.appTokenProvider=undefined}SetAppTokenProvider(e){this.appTokenProvider=e}async acquireTokenByClientCredential(e){this.logger.info("acquireTokenByClientCredential called",e.correlationId||"")
let t
if(e.clientAssertion){t={assertion:await getClientAssertion(e.clientAssertion,this.config.auth.clientId),assertionType:rr.JWT_BEARER_ASSERTION_TYPE}}const n=await this.initializeBaseRequest(e)
const r={...n,scopes:n.scopes.filter(e=>!ve.includes(e))}
const i={...e,...r,clientAssertion:t}
const o=new UrlString(i.authority,i.correlationId)
const s=o.getUrlComponents().PathSegments[0]
if(Object.values(Me).includes(s)){throw ClientAuthError_createClientAuthError(fs,i.correlationId)}const a=process.env[Qn]
let c
if(i.azureRegion!=="DisableMsalForceRegion"){if(!i.azureRegion&&a){c=a}else{c=i.azureRegion}}const l={azureRegion:c,environmentRegion:process.env[Xn]}
const d=this.initializeServerTelemetryManager(ir.acquireTokenByClientCredential,i.correlationId,i.skipCache)
try{const t=await this.createAuthority(i.authority,i.correlationId,l,e.azureCloudOptions)
const n=await this.buildOauthClientConfiguration(t,i.correlationId,"",d)
const r=new ClientCredentialClient(n,this.appTokenProvider)
this.logger.verbose("Client credential client created",i.correlationId)
return await r.acquireToken(i)}catch(e){if(e instanceof AuthError){e.correlationId=i.correlationId}d.cacheFailedRequest(e)
throw e}}async acquireTokenOnBehalfOf(e){this.logger.info("acquireTokenOnBehalfOf called",e.correlationId||"")
const t={...e,...await this.initializeBaseRequest(e)}
try{const n=await this.createAuthority(t.authority,t.correlationId,undefined,e.azureCloudOptions)
const r=await this.buildOauthClientConfiguration(n,t.correlationId,"",undefined)
const i=new OnBehalfOfClient(r)
this.logger.verbose("On behalf of client created",t.correlationId)
return await i.acquireToken(t)}catch(e){if(e instanceof AuthError){e.correlationId=t.correlationId}throw e}}async acquireTokenByUserFederatedIdentityCredential(e){this.logger.info("acquireTokenByUserFederatedIdentityCredential called",e.correlationId||"")
if(e.userObjectId&&e.username){throw ClientAuthError_createClientAuthError(Cs,e.correlationId||"")}if(!e.userObjectId&&!e.username){throw ClientAuthError_createClientAuthError(Es,e.correlationId||"")}if(!e.assertion){throw ClientAuthError_createClientAuthError(ys,e.correlationId||"")}let t
if(e.clientAssertion){t={assertion:await getClientAssertion(e.clientAssertion,this.config.auth.clientId),assertionType:rr.JWT_BEARER_ASSERTION_TYPE}}const n=await this.initializeBaseRequest(e)
const r={...e,...n,assertion:e.assertion,clientAssertion:t}
const i=this.initializeServerTelemetryManager(ir.acquireTokenByUserFederatedIdentityCredential,r.correlationId)
try{const t=await this.createAuthority(r.authority,r.correlationId,undefined,e.azureCloudOptions)
const n=await this.buildOauthClientConfiguration(t,r.correlationId,"",i)
const o=new UserFederatedIdentityCredentialClient(n)
this.logger.verbose("UserFederatedIdentityCredential client created",r.correlationId)
return await o.acquireToken(r)}catch(e){if(e instanceof AuthError){e.correlationId=r.correlationId}i.cacheFailedRequest(e)
throw e}}}function isIso8601(e){if(typeof e!=="string"){return false}const t=new Date(e)
return!isNaN(t.getTime())&&t.toISOString()===e}class HttpClientWithRetries{constructor(e,t,n){this.httpClientNoRetries=e
this.retryPolicy=t
this.logger=n}async sendNetworkRequestAsyncHelper(e,t,n){if(e===Jn.GET){return this.httpClientNoRetries.sendGetRequestAsync(t,n)}else{return this.httpClientNoRetries.sendPostRequestAsync(t,n)}}async sendNetworkRequestAsync(e,t,n){let r=await this.sendNetworkRequestAsyncHelper(e,t,n)
if("isNewRequest"in this.retryPolicy){this.retryPolicy.isNewRequest=true}let i=0
while(await this.retryPolicy.pauseForRetry(r.status,i,this.logger,r.headers[Oe.RETRY_AFTER])){r=await this.sendNetworkRequestAsyncHelper(e,t,n)
i++}return r}async sendGetRequestAsync(e,t){return this.sendNetworkRequestAsync(Jn.GET,e,t)}async sendPostRequestAsync(e,t){return this.sendNetworkRequestAsync(Jn.POST,e,t)}}const vs={MANAGED_IDENTITY_CLIENT_ID_2017:"clientid",MANAGED_IDENTITY_CLIENT_ID:"client_id",MANAGED_IDENTITY_OBJECT_ID:"object_id",MANAGED_IDENTITY_RESOURCE_ID_IMDS:"msi_res_id",MANAGED_IDENTITY_RESOURCE_ID_NON_IMDS:"mi_res_id"}
class BaseManagedIdentitySource{constructor(e,t,n,r,i){this.logger=e
this.nodeStorage=t
this.networkClient=n
this.cryptoProvider=r
this.disableInternalRetries=i}createCorrelationId(){return this.cryptoProvider.createNewGuid()}async getServerTokenResponseAsync(e,t,n,r){return this.getServerTokenResponse(e)}getServerTokenResponse(e){let t,n
if(e.body.expires_on){if(isIso8601(e.body.expires_on)){e.body.expires_on=new Date(e.body.expires_on).getTime()/1e3}n=e.body.expires_on-nowSeconds()
if(n>2*3600){t=n/2}}const r={status:e.status,access_token:e.body.access_token,expires_in:n,scope:e.body.resource,token_type:e.body.token_type,refresh_in:t,correlation_id:e.body.correlation_id||e.body.correlationId,error:typeof e.body.error==="string"?e.body.error:e.body.error?.code,error_description:e.body.message||(typeof e.body.error==="string"?e.body.error_description:e.body.error?.message),error_codes:e.body.error_codes,timestamp:e.body.timestamp,trace_id:e.body.trace_id}
return r}async acquireTokenWithManagedIdentity(e,t,n,r){const i=this.createRequest(e.resource,t)
if(e.revokedTokenSha256Hash){this.logger.info(`[Managed Identity] The following claims are present in the request: ${e.claims}`,"")
i.queryParameters[Vn.SHA256_TOKEN_TO_REFRESH]=e.revokedTokenSha256Hash}if(e.clientCapabilities?.length){const t=e.clientCapabilities.toString()
this.logger.info(`[Managed Identity] The following client capabilities are present in the request: ${t}`,"")
i.queryParameters[Vn.XMS_CC]=t}const o=i.headers
o[Oe.CONTENT_TYPE]=Y
const s={headers:o}
if(Object.keys(i.bodyParameters).length){s.body=i.computeParametersBodyString()}const a=this.disableInternalRetries?this.networkClient:new HttpClientWithRetries(this.networkClient,i.retryPolicy,this.logger)
const c=nowSeconds()
let l
try{if(i.httpMethod===Jn.POST){l=await a.sendPostRequestAsync(i.computeUri(),s)}else{l=await a.sendGetRequestAsync(i.computeUri(),s)}}catch(t){if(t instanceof AuthError){throw t}else{throw ClientAuthError_createClientAuthError(gr,e.correlationId)}}const d=new ResponseHandler(t.id,this.nodeStorage,this.cryptoProvider,this.logger,new StubPerformanceClient,null,null)
const u=await this.getServerTokenResponseAsync(l,a,i,s)
d.validateTokenResponse(u,u.correlation_id||"",r)
return d.handleServerTokenResponse(u,n,c,e,ir.acquireTokenWithManagedIdentity)}getManagedIdentityUserAssignedIdQueryParameterKey(e,t,n){switch(e){case Yn.USER_ASSIGNED_CLIENT_ID:this.logger.info(`[Managed Identity] [API version ${n?"2017+":"2019+"}] Adding user assigned client id to the request.`,"")
return n?vs.MANAGED_IDENTITY_CLIENT_ID_2017:vs.MANAGED_IDENTITY_CLIENT_ID
case Yn.USER_ASSIGNED_RESOURCE_ID:this.logger.info("[Managed Identity] Adding user assigned resource id to the request.","")
return t?vs.MANAGED_IDENTITY_RESOURCE_ID_IMDS:vs.MANAGED_IDENTITY_RESOURCE_ID_NON_IMDS
case Yn.USER_ASSIGNED_OBJECT_ID:this.logger.info("[Managed Identity] Adding user assigned object id to the request.","")
return vs.MANAGED_IDENTITY_OBJECT_ID
default:throw createManagedIdentityError(zo,"")}}}BaseManagedIdentitySource.getValidatedEnvVariableUrlString=(e,t,n,r)=>{try{return new UrlString(t,"").urlString}catch(t){r.info(`[Managed Identity] ${n} managed identity is unavailable because the '${e}' environment variable is malformed.`,"")
throw createManagedIdentityError(ns[e],"")}}
class LinearRetryStrategy{calculateDelay(e,t){if(!e){return t}let n=Math.round(parseFloat(e)*1e3)
if(isNaN(n)){n=new Date(e).valueOf()-(new Date).valueOf()}return Math.max(t,n)}}const Rs=3
const Os=1e3
const Ps=[me,ye,Ee,Ie,we,_e]
class DefaultManagedIdentityRetryPolicy{constructor(){this.linearRetryStrategy=new LinearRetryStrategy}static get DEFAULT_MANAGED_IDENTITY_RETRY_DELAY_MS(){return Os}async pauseForRetry(e,t,n,r){if(Ps.includes(e)&&t<Rs){const e=this.linearRetryStrategy.calculateDelay(r,DefaultManagedIdentityRetryPolicy.DEFAULT_MANAGED_IDENTITY_RETRY_DELAY_MS)
n.verbose(`Retrying request in ${e}ms (retry attempt: ${t+1})`,"")
await new Promise(t=>setTimeout(t,e))
return true}return false}}class ManagedIdentityRequestParameters{constructor(e,t,n){this.httpMethod=e
this._baseEndpoint=t
this.headers={}
this.bodyParameters={}
this.queryParameters={}
this.retryPolicy=n||new DefaultManagedIdentityRetryPolicy}computeUri(){const e=new Map
if(this.queryParameters){addExtraParameters(e,this.queryParameters)}const t=mapToQueryString(e)
return UrlString.appendQueryString(this._baseEndpoint,t)}computeParametersBodyString(){const e=new Map
if(this.bodyParameters){addExtraParameters(e,this.bodyParameters)}return mapToQueryString(e)}}const Ms="2019-08-01"
class AppService extends BaseManagedIdentitySource{constructor(e,t,n,r,i,o,s){super(e,t,n,r,i)
this.identityEndpoint=o
this.identityHeader=s}static getEnvironmentVariables(){const e=process.env[Gn.IDENTITY_ENDPOINT]
const t=process.env[Gn.IDENTITY_HEADER]
return[e,t]}static tryCreate(e,t,n,r,i){const[o,s]=AppService.getEnvironmentVariables()
if(!o||!s){e.info(`[Managed Identity] ${Wn.APP_SERVICE} managed identity is unavailable because one or both of the '${Gn.IDENTITY_HEADER}' and '${Gn.IDENTITY_ENDPOINT}' environment variables are not defined.`,"")
return null}const a=AppService.getValidatedEnvVariableUrlString(Gn.IDENTITY_ENDPOINT,o,Wn.APP_SERVICE,e)
e.info(`[Managed Identity] Environment variables validation passed for ${Wn.APP_SERVICE} managed identity. Endpoint URI: ${a}. Creating ${Wn.APP_SERVICE} managed identity.`,"")
return new AppService(e,t,n,r,i,o,s)}createRequest(e,t){const n=new ManagedIdentityRequestParameters(Jn.GET,this.identityEndpoint)
n.headers[Kn.APP_SERVICE_SECRET_HEADER_NAME]=this.identityHeader
n.queryParameters[Vn.API_VERSION]=Ms
n.queryParameters[Vn.RESOURCE]=e
if(t.idType!==Yn.SYSTEM_ASSIGNED){n.queryParameters[this.getManagedIdentityUserAssignedIdQueryParameterKey(t.idType)]=t.id}return n}}var Ns=n(79896)
var Ds=n(16928)
const Us="2020-06-01"
const $s="http://127.0.0.1:40342/metadata/identity/oauth2/token"
const xs="N/A: himds executable exists"
const Ls={win32:`${process.env["ProgramData"]}\\AzureConnectedMachineAgent\\Tokens\\`,linux:"/var/opt/azcmagent/tokens/"}
const qs={win32:`${process.env["ProgramFiles"]}\\AzureConnectedMachineAgent\\himds.exe`,linux:"/opt/azcmagent/bin/himds"}
class AzureArc extends BaseManagedIdentitySource{constructor(e,t,n,r,i,o){super(e,t,n,r,i)
this.identityEndpoint=o}static getEnvironmentVariables(){let e=process.env[Gn.IDENTITY_ENDPOINT]
let t=process.env[Gn.IMDS_ENDPOINT]
if(!e||!t){const n=qs[process.platform]
try{(0,Ns.accessSync)(n,Ns.constants.F_OK|Ns.constants.R_OK)
e=$s
t=xs}catch(e){}}return[e,t]}static tryCreate(e,t,n,r,i,o){const[s,a]=AzureArc.getEnvironmentVariables()
if(!s||!a){e.info(`[Managed Identity] ${Wn.AZURE_ARC} managed identity is unavailable through environment variables because one or both of '${Gn.IDENTITY_ENDPOINT}' and '${Gn.IMDS_ENDPOINT}' are not defined. ${Wn.AZURE_ARC} managed identity is also unavailable through file detection.`,"")
return null}if(a===xs){e.info(`[Managed Identity] ${Wn.AZURE_ARC} managed identity is available through file detection. Defaulting to known ${Wn.AZURE_ARC} endpoint: ${$s}. Creating ${Wn.AZURE_ARC} managed identity.`,"")}else{const t=AzureArc.getValidatedEnvVariableUrlString(Gn.IDENTITY_ENDPOINT,s,Wn.AZURE_ARC,e)
t.endsWith("/")?t.slice(0,-1):t
AzureArc.getValidatedEnvVariableUrlString(Gn.IMDS_ENDPOINT,a,Wn.AZURE_ARC,e)
e.info(`[Managed Identity] Environment variables validation passed for ${Wn.AZURE_ARC} managed identity. Endpoint URI: ${t}. Creating ${Wn.AZURE_ARC} managed identity.`,"")}return new AzureArc(e,t,n,r,i,s)}createRequest(e,t){const n=new ManagedIdentityRequestParameters(Jn.GET,this.identityEndpoint.replace("localhost","127.0.0.1"))
n.headers[Kn.METADATA_HEADER_NAME]="true"
n.queryParameters[Vn.API_VERSION]=Us
n.queryParameters[Vn.RESOURCE]=e
if(t.idType!==Yn.SYSTEM_ASSIGNED){n.queryParameters[this.getManagedIdentityUserAssignedIdQueryParameterKey(t.idType,true)]=t.id}return n}validateUserAssignedIdentityWasHonored(e,t){const n=e.queryParameters
let r
let i
if(n[vs.MANAGED_IDENTITY_CLIENT_ID]){r=n[vs.MANAGED_IDENTITY_CLIENT_ID]
i=t.client_id}else if(n[vs.MANAGED_IDENTITY_OBJECT_ID]){r=n[vs.MANAGED_IDENTITY_OBJECT_ID]
i=t.object_id}else if(n[vs.MANAGED_IDENTITY_RESOURCE_ID_IMDS]){r=n[vs.MANAGED_IDENTITY_RESOURCE_ID_IMDS]
i=t.msi_res_id||t.mi_res_id}else{return}if(!i||i.toLowerCase()!==r.toLowerCase()){this.logger.error("[Managed Identity] Azure Arc did not confirm the requested user-assigned identity in the token response. The agent likely does not support user-assigned managed identity and returned the system-assigned identity.","")
throw createManagedIdentityError(Zo,"")}}async getServerTokenResponseAsync(e,t,n,r){let i
if(e.status===ge){const o=e.headers["www-authenticate"]
if(!o){throw createManagedIdentityError(es,"")}if(!o.includes("Basic realm=")){throw createManagedIdentityError(ts,"")}const s=o.split("Basic realm=")[1]
if(!Ls.hasOwnProperty(process.platform)){throw createManagedIdentityError(Go,"")}const a=Ls[process.platform]
const c=Ds.basename(s)
if(!c.endsWith(".key")){throw createManagedIdentityError(Ho,"")}if(a+c!==s){throw createManagedIdentityError(Bo,"")}let l
try{l=await(0,Ns.statSync)(s).size}catch(e){throw createManagedIdentityError(Xo,"")}if(l>ar){throw createManagedIdentityError(jo,"")}let d
try{d=(0,Ns.readFileSync)(s,St.UTF8)}catch(e){throw createManagedIdentityError(Xo,"")}const u=`Basic ${d}`
this.logger.info(`[Managed Identity] Adding authorization header to the request.`,"")
n.headers[Kn.AUTHORIZATION_HEADER_NAME]=u
try{i=await t.sendGetRequestAsync(n.computeUri(),r)}catch(e){if(e instanceof AuthError){throw e}else{throw ClientAuthError_createClientAuthError(gr,"")}}}const o=i||e
if(o.body.access_token){this.validateUserAssignedIdentityWasHonored(n,o.body)}return this.getServerTokenResponse(o)}}class CloudShell extends BaseManagedIdentitySource{constructor(e,t,n,r,i,o){super(e,t,n,r,i)
this.msiEndpoint=o}static getEnvironmentVariables(){const e=process.env[Gn.MSI_ENDPOINT]
return[e]}static tryCreate(e,t,n,r,i,o){const[s]=CloudShell.getEnvironmentVariables()
if(!s){e.info(`[Managed Identity] ${Wn.CLOUD_SHELL} managed identity is unavailable because the '${Gn.MSI_ENDPOINT} environment variable is not defined.`,"")
return null}const a=CloudShell.getValidatedEnvVariableUrlString(Gn.MSI_ENDPOINT,s,Wn.CLOUD_SHELL,e)
e.info(`[Managed Identity] Environment variable validation passed for ${Wn.CLOUD_SHELL} managed identity. Endpoint URI: ${a}. Creating ${Wn.CLOUD_SHELL} managed identity.`,"")
if(o.idType!==Yn.SYSTEM_ASSIGNED){throw createManagedIdentityError(Yo,"")}return new CloudShell(e,t,n,r,i,s)}createRequest(e){const t=new ManagedIdentityRequestParameters(Jn.POST,this.msiEndpoint)
t.headers[Kn.METADATA_HEADER_NAME]="true"
t.bodyParameters[Vn.RESOURCE]=e
return t}}class ExponentialRetryStrategy{constructor(e,t,n){this.minExponentialBackoff=e
this.maxExponentialBackoff=t
this.exponentialDeltaBackoff=n}calculateDelay(e){if(e===0){return this.minExponentialBackoff}const t=Math.min(Math.pow(2,e-1)*this.exponentialDeltaBackoff,this.maxExponentialBackoff)
return t}}const Fs=[me,ye,Ce,Ee]
const Hs=3
const Bs=7
const zs=1e3
const js=4e3
const Ks=2e3
const Vs=10*1e3
class ImdsRetryPolicy{constructor(){this.exponentialRetryStrategy=new ExponentialRetryStrategy(ImdsRetryPolicy.MIN_EXPONENTIAL_BACKOFF_MS,ImdsRetryPolicy.MAX_EXPONENTIAL_BACKOFF_MS,ImdsRetryPolicy.EXPONENTIAL_DELTA_BACKOFF_MS)}static get MIN_EXPONENTIAL_BACKOFF_MS(){return zs}static get MAX_EXPONENTIAL_BACKOFF_MS(){return js}static get EXPONENTIAL_DELTA_BACKOFF_MS(){return Ks}static get HTTP_STATUS_GONE_RETRY_AFTER_MS(){return Vs}set isNewRequest(e){this._isNewRequest=e}async pauseForRetry(e,t,n){if(this._isNewRequest){this._isNewRequest=false
this.maxRetries=e===Ce?Bs:Hs}if((Fs.includes(e)||e>=Te&&e<=Se&&t<this.maxRetries)&&t<this.maxRetries){const r=e===Ce?ImdsRetryPolicy.HTTP_STATUS_GONE_RETRY_AFTER_MS:this.exponentialRetryStrategy.calculateDelay(t)
n.verbose(`Retrying request in ${r}ms (retry attempt: ${t+1})`,"")
await new Promise(e=>setTimeout(e,r))
return true}return false}}const Gs="/metadata/identity/oauth2/token"
const Ws=`http://169.254.169.254${Gs}`
const Ys="2018-02-01"
class Imds extends BaseManagedIdentitySource{constructor(e,t,n,r,i,o){super(e,t,n,r,i)
this.identityEndpoint=o}static tryCreate(e,t,n,r,i){let o
if(process.env[Gn.AZURE_POD_IDENTITY_AUTHORITY_HOST]){e.info(`[Managed Identity] Environment variable ${Gn.AZURE_POD_IDENTITY_AUTHORITY_HOST} for ${Wn.IMDS} returned endpoint: ${process.env[Gn.AZURE_POD_IDENTITY_AUTHORITY_HOST]}`,"")
o=Imds.getValidatedEnvVariableUrlString(Gn.AZURE_POD_IDENTITY_AUTHORITY_HOST,`${process.env[Gn.AZURE_POD_IDENTITY_AUTHORITY_HOST]}${Gs}`,Wn.IMDS,e)}else{e.info(`[Managed Identity] Unable to find ${Gn.AZURE_POD_IDENTITY_AUTHORITY_HOST} environment variable for ${Wn.IMDS}, using the default endpoint.`,"")
o=Ws}return new Imds(e,t,n,r,i,o)}createRequest(e,t){const n=new ManagedIdentityRequestParameters(Jn.GET,this.identityEndpoint)
n.headers[Kn.METADATA_HEADER_NAME]="true"
n.headers[Kn.CLIENT_SKU]=rr.MSAL_SKU
n.headers[Kn.CLIENT_VER]=_s
n.headers[Kn.CLIENT_REQUEST_ID]=this.createCorrelationId()
n.queryParameters[Vn.API_VERSION]=Ys
n.queryParameters[Vn.RESOURCE]=e
if(t.idType!==Yn.SYSTEM_ASSIGNED){n.queryParameters[this.getManagedIdentityUserAssignedIdQueryParameterKey(t.idType,true)]=t.id}n.retryPolicy=new ImdsRetryPolicy
return n}}const Js="2019-07-01-preview"
class ServiceFabric extends BaseManagedIdentitySource{constructor(e,t,n,r,i,o,s){super(e,t,n,r,i)
this.identityEndpoint=o
this.identityHeader=s}static getEnvironmentVariables(){const e=process.env[Gn.IDENTITY_ENDPOINT]
const t=process.env[Gn.IDENTITY_HEADER]
const n=process.env[Gn.IDENTITY_SERVER_THUMBPRINT]
return[e,t,n]}static tryCreate(e,t,n,r,i,o){const[s,a,c]=ServiceFabric.getEnvironmentVariables()
if(!s||!a||!c){e.info(`[Managed Identity] ${Wn.SERVICE_FABRIC} managed identity is unavailable because one or all of the '${Gn.IDENTITY_HEADER}', '${Gn.IDENTITY_ENDPOINT}' or '${Gn.IDENTITY_SERVER_THUMBPRINT}' environment variables are not defined.`,"")
return null}const l=ServiceFabric.getValidatedEnvVariableUrlString(Gn.IDENTITY_ENDPOINT,s,Wn.SERVICE_FABRIC,e)
e.info(`[Managed Identity] Environment variables validation passed for ${Wn.SERVICE_FABRIC} managed identity. Endpoint URI: ${l}. Creating ${Wn.SERVICE_FABRIC} managed identity.`,"")
if(o.idType!==Yn.SYSTEM_ASSIGNED){e.warning(`[Managed Identity] ${Wn.SERVICE_FABRIC} user assigned managed identity is configured in the cluster, not during runtime. See also: https://learn.microsoft.com/en-us/azure/service-fabric/configure-existing-cluster-enable-managed-identity-token-service.`,"")}return new ServiceFabric(e,t,n,r,i,s,a)}createRequest(e,t){const n=new ManagedIdentityRequestParameters(Jn.GET,this.identityEndpoint)
n.headers[Kn.ML_AND_SF_SECRET_HEADER_NAME]=this.identityHeader
n.queryParameters[Vn.API_VERSION]=Js
n.queryParameters[Vn.RESOURCE]=e
if(t.idType!==Yn.SYSTEM_ASSIGNED){n.queryParameters[this.getManagedIdentityUserAssignedIdQueryParameterKey(t.idType)]=t.id}return n}}const Xs="2017-09-01"
const Qs=`Only client id is supported for user-assigned managed identity in ${Wn.MACHINE_LEARNING}.`
class MachineLearning extends BaseManagedIdentitySource{constructor(e,t,n,r,i,o,s){super(e,t,n,r,i)
this.msiEndpoint=o
this.secret=s}static getEnvironmentVariables(){const e=process.env[Gn.MSI_ENDPOINT]
const t=process.env[Gn.MSI_SECRET]
return[e,t]}static tryCreate(e,t,n,r,i){const[o,s]=MachineLearning.getEnvironmentVariables()
if(!o||!s){e.info(`[Managed Identity] ${Wn.MACHINE_LEARNING} managed identity is unavailable because one or both of the '${Gn.MSI_ENDPOINT}' and '${Gn.MSI_SECRET}' environment variables are not defined.`,"")
return null}const a=MachineLearning.getValidatedEnvVariableUrlString(Gn.MSI_ENDPOINT,o,Wn.MACHINE_LEARNING,e)
e.info(`[Managed Identity] Environment variables validation passed for ${Wn.MACHINE_LEARNING} managed identity. Endpoint URI: ${a}. Creating ${Wn.MACHINE_LEARNING} managed identity.`,"")
return new MachineLearning(e,t,n,r,i,o,s)}createRequest(e,t){const n=new ManagedIdentityRequestParameters(Jn.GET,this.msiEndpoint)
n.headers[Kn.METADATA_HEADER_NAME]="true"
n.headers[Kn.ML_AND_SF_SECRET_HEADER_NAME]=this.secret
n.queryParameters[Vn.API_VERSION]=Xs
n.queryParameters[Vn.RESOURCE]=e
if(t.idType===Yn.SYSTEM_ASSIGNED){n.queryParameters[vs.MANAGED_IDENTITY_CLIENT_ID_2017]=process.env[Gn.DEFAULT_IDENTITY_CLIENT_ID]}else if(t.idType===Yn.USER_ASSIGNED_CLIENT_ID){n.queryParameters[this.getManagedIdentityUserAssignedIdQueryParameterKey(t.idType,false,true)]=t.id}else{throw new Error(Qs)}return n}}class ManagedIdentityClient{constructor(e,t,n,r,i){this.logger=e
this.nodeStorage=t
this.networkClient=n
this.cryptoProvider=r
this.disableInternalRetries=i}async sendManagedIdentityTokenRequest(e,t,n,r){if(!ManagedIdentityClient.identitySource){ManagedIdentityClient.identitySource=this.selectManagedIdentitySource(this.logger,this.nodeStorage,this.networkClient,this.cryptoProvider,this.disableInternalRetries,t)}return ManagedIdentityClient.identitySource.acquireTokenWithManagedIdentity(e,t,n,r)}allEnvironmentVariablesAreDefined(e){return Object.values(e).every(e=>e!==undefined)}getManagedIdentitySource(){ManagedIdentityClient.sourceName=this.allEnvironmentVariablesAreDefined(ServiceFabric.getEnvironmentVariables())?Wn.SERVICE_FABRIC:this.allEnvironmentVariablesAreDefined(AppService.getEnvironmentVariables())?Wn.APP_SERVICE:this.allEnvironmentVariablesAreDefined(MachineLearning.getEnvironmentVariables())?Wn.MACHINE_LEARNING:this.allEnvironmentVariablesAreDefined(CloudShell.getEnvironmentVariables())?Wn.CLOUD_SHELL:this.allEnvironmentVariablesAreDefined(AzureArc.getEnvironmentVariables())?Wn.AZURE_ARC:Wn.DEFAULT_TO_IMDS
return ManagedIdentityClient.sourceName}selectManagedIdentitySource(e,t,n,r,i,o){const s=ServiceFabric.tryCreate(e,t,n,r,i,o)||AppService.tryCreate(e,t,n,r,i)||MachineLearning.tryCreate(e,t,n,r,i)||CloudShell.tryCreate(e,t,n,r,i,o)||AzureArc.tryCreate(e,t,n,r,i,o)||Imds.tryCreate(e,t,n,r,i)
if(!s){throw createManagedIdentityError(Jo,"")}return s}}const Zs=[Wn.SERVICE_FABRIC]
class ManagedIdentityApplication{constructor(e){this.config=buildManagedIdentityConfiguration(e||{})
this.logger=new Logger(this.config.system.loggerOptions,ws,_s)
const t={canonicalAuthority:N}
if(!ManagedIdentityApplication.nodeStorage){ManagedIdentityApplication.nodeStorage=new NodeStorage(this.logger,this.config.managedIdentityId.id,io,t)}this.networkClient=this.config.system.networkClient
this.cryptoProvider=new CryptoProvider
const n={protocolMode:vi.AAD,knownAuthorities:[jn],cloudDiscoveryMetadata:"",authorityMetadata:""}
this.fakeAuthority=new Authority(jn,this.networkClient,ManagedIdentityApplication.nodeStorage,n,this.logger,this.cryptoProvider.createNewGuid(),new StubPerformanceClient,true)
this.fakeClientCredentialClient=new ClientCredentialClient({authOptions:{clientId:this.config.managedIdentityId.id,authority:this.fakeAuthority}})
this.managedIdentityClient=new ManagedIdentityClient(this.logger,ManagedIdentityApplication.nodeStorage,this.networkClient,this.cryptoProvider,this.config.disableInternalRetries)
this.hashUtils=new HashUtils}async acquireToken(e){if(!e.resource){throw ClientConfigurationError_createClientConfigurationError(Xr,"")}const t={forceRefresh:e.forceRefresh,resource:e.resource.replace("/.default",""),scopes:[e.resource.replace("/.default","")],authority:this.fakeAuthority.canonicalAuthority,correlationId:this.cryptoProvider.createNewGuid(),claims:e.claims,clientCapabilities:this.config.clientCapabilities}
if(t.forceRefresh){return this.acquireTokenFromManagedIdentity(t,this.config.managedIdentityId,this.fakeAuthority)}const[n,r]=await this.fakeClientCredentialClient.getCachedAuthenticationResult(t,this.config,this.cryptoProvider,this.fakeAuthority,ManagedIdentityApplication.nodeStorage)
if(t.claims){const e=this.managedIdentityClient.getManagedIdentitySource()
if(n&&Zs.includes(e)){const e=this.hashUtils.sha256(n.accessToken).toString(St.HEX)
t.revokedTokenSha256Hash=e}return this.acquireTokenFromManagedIdentity(t,this.config.managedIdentityId,this.fakeAuthority)}if(n){if(r===It.PROACTIVELY_REFRESHED){this.logger.info("ClientCredentialClient:getCachedAuthenticationResult - Cached access token's refreshOn property has been exceeded'. It's not expired, but must be refreshed.",t.correlationId)
const e=true
await this.acquireTokenFromManagedIdentity(t,this.config.managedIdentityId,this.fakeAuthority,e)}return n}else{return this.acquireTokenFromManagedIdentity(t,this.config.managedIdentityId,this.fakeAuthority)}}async acquireTokenFromManagedIdentity(e,t,n,r){return this.managedIdentityClient.sendManagedIdentityTokenRequest(e,t,n,r)}getManagedIdentitySource(){return ManagedIdentityClient.sourceName||this.managedIdentityClient.getManagedIdentitySource()}}const ea=De
const ta=xe
var na=n(89105)
var ra=n(65473)
const ia=credentialLogger("IdentityUtils")
const oa="1.0"
function ensureValidMsalToken(e,t,n){const error=t=>{ia.getToken.info(t)
return new AuthenticationRequiredError({scopes:Array.isArray(e)?e:[e],getTokenOptions:n,message:t})}
if(!t){throw error("No response")}if(!t.expiresOn){throw error(`Response had no "expiresOn" property.`)}if(!t.accessToken){throw error(`Response had no "accessToken" property.`)}}function getAuthorityHost(e){let t=e?.authorityHost
if(!t&&na.qx){t=process.env.AZURE_AUTHORITY_HOST}return t??a}function getAuthority(e,t){if(!t){t=a}if(new RegExp(`${e}/?$`).test(t)){return t}if(t.endsWith("/")){return t+e}else{return`${t}/${e}`}}function getKnownAuthorities(e,t,n){if(e==="adfs"&&t||n){return[t]}return[]}const defaultLoggerCallback=(e,t=(na.Ll?"Node":"Browser"))=>(n,r,i)=>{if(i){return}switch(n){case kt.Error:e.info(`MSAL ${t} V2 error: ${r}`)
return
case kt.Info:e.info(`MSAL ${t} V2 info message: ${r}`)
return
case kt.Verbose:e.info(`MSAL ${t} V2 verbose message: ${r}`)
return
case kt.Warning:e.info(`MSAL ${t} V2 warning: ${r}`)
return}}
function getMSALLogLevel(e){switch(e){case"error":return kt.Error
case"info":return kt.Info
case"verbose":return kt.Verbose
case"warning":return kt.Warning
default:return kt.Info}}function randomUUID(){return coreRandomUUID()}function handleMsalError(e,t,n){if(t.name==="AuthError"||t.name==="ClientAuthError"||t.name==="BrowserAuthError"){const n=t
switch(n.errorCode){case"endpoints_resolution_error":ia.info(logging_formatError(e,t.message))
return new errors_CredentialUnavailableError(t.message)
case"device_code_polling_cancelled":return new ra.l("The authentication has been aborted by the caller.")
case"consent_required":case"interaction_required":case"login_required":ia.info(logging_formatError(e,`Authentication returned errorCode ${n.errorCode}`))
break
default:ia.info(logging_formatError(e,`Failed to acquire token: ${t.message}`))
break}}if(t.name==="ClientConfigurationError"||t.name==="BrowserConfigurationAuthError"||t.name==="AbortError"||t.name==="AuthenticationError"){return t}if(t.name==="NativeAuthError"){ia.info(logging_formatError(e,`Error from the native broker: ${t.message} with status code: ${t.statusCode}`))
return t}return new AuthenticationRequiredError({scopes:e,getTokenOptions:n,message:t.message})}function publicToMsal(e){return{localAccountId:e.homeAccountId,environment:e.authority,username:e.username,homeAccountId:e.homeAccountId,tenantId:e.tenantId}}function msalToPublic(e,t){const n={authority:t.environment??c,homeAccountId:t.homeAccountId,tenantId:t.tenantId||o,username:t.username,clientId:e,version:oa}
return n}function serializeAuthenticationRecord(e){return JSON.stringify(e)}function deserializeAuthenticationRecord(e){const t=JSON.parse(e)
if(t.version&&t.version!==oa){throw Error("Unsupported AuthenticationRecord version")}return t}function encodeString(e){return uint8ArrayToString(stringToUint8Array(e,"utf-8"),"base64")}function encodeByteArray(e){return uint8ArrayToString(e,"base64")}function decodeString(e){return stringToUint8Array(e,"base64")}function base64_decodeStringToString(e){return uint8ArrayToString(stringToUint8Array(e,"base64"),"utf-8")}class SerializerImpl{modelMappers
isXML
constructor(e={},t=false){this.modelMappers=e
this.isXML=t}validateConstraints(e,t,n){const failValidation=(e,r)=>{throw new Error(`"${n}" with value "${t}" should satisfy the constraint "${e}": ${r}.`)}
if(e.constraints&&t!==undefined&&t!==null){const{ExclusiveMaximum:n,ExclusiveMinimum:r,InclusiveMaximum:i,InclusiveMinimum:o,MaxItems:s,MaxLength:a,MinItems:c,MinLength:l,MultipleOf:d,Pattern:u,UniqueItems:h}=e.constraints
if(n!==undefined&&t>=n){failValidation("ExclusiveMaximum",n)}if(r!==undefined&&t<=r){failValidation("ExclusiveMinimum",r)}if(i!==undefined&&t>i){failValidation("InclusiveMaximum",i)}if(o!==undefined&&t<o){failValidation("InclusiveMinimum",o)}if(s!==undefined&&t.length>s){failValidation("MaxItems",s)}if(a!==undefined&&t.length>a){failValidation("MaxLength",a)}if(c!==undefined&&t.length<c){failValidation("MinItems",c)}if(l!==undefined&&t.length<l){failValidation("MinLength",l)}if(d!==undefined&&t%d!==0){failValidation("MultipleOf",d)}if(u){const e=typeof u==="string"?new RegExp(u):u
if(typeof t!=="string"||t.match(e)===null){failValidation("Pattern",u)}}if(h&&t.some((e,t,n)=>n.indexOf(e)!==t)){failValidation("UniqueItems",h)}}}serialize(e,t,n,r={xml:{}}){const i={xml:{rootName:r.xml.rootName??"",includeRoot:r.xml.includeRoot??false,xmlCharKey:r.xml.xmlCharKey??XML_CHARKEY}}
let o={}
const s=e.type.name
if(!n){n=e.serializedName}if(s.match(/^Sequence$/i)!==null){o=[]}if(e.isConstant){t=e.defaultValue}const{required:a,nullable:c}=e
if(a&&c&&t===undefined){throw new Error(`${n} cannot be undefined.`)}if(a&&!c&&(t===undefined||t===null)){throw new Error(`${n} cannot be null or undefined.`)}if(!a&&c===false&&t===null){throw new Error(`${n} cannot be null.`)}if(t===undefined||t===null){o=t}else{if(s.match(/^any$/i)!==null){o=t}else if(s.match(/^(Number|String|Boolean|Object|Stream|Uuid)$/i)!==null){o=serializeBasicTypes(s,n,t)}else if(s.match(/^Enum$/i)!==null){const r=e
o=serializeEnumType(n,r.type.allowedValues,t)}else if(s.match(/^(Date|DateTime|TimeSpan|DateTimeRfc1123|UnixTime)$/i)!==null){o=serializeDateTypes(s,t,n)}else if(s.match(/^ByteArray$/i)!==null){o=serializeByteArrayType(n,t)}else if(s.match(/^Base64Url$/i)!==null){o=serializeBase64UrlType(n,t)}else if(s.match(/^Sequence$/i)!==null){o=serializeSequenceType(this,e,t,n,Boolean(this.isXML),i)}else if(s.match(/^Dictionary$/i)!==null){o=serializeDictionaryType(this,e,t,n,Boolean(this.isXML),i)}else if(s.match(/^Composite$/i)!==null){o=serializeCompositeType(this,e,t,n,Boolean(this.isXML),i)}}return o}deserialize(e,t,n,r={xml:{}}){const i={xml:{rootName:r.xml.rootName??"",includeRoot:r.xml.includeRoot??false,xmlCharKey:r.xml.xmlCharKey??XML_CHARKEY},ignoreUnknownProperties:r.ignoreUnknownProperties??false}
if(t===undefined||t===null){if(this.isXML&&e.type.name==="Sequence"&&!e.xmlIsWrapped){t=[]}if(e.defaultValue!==undefined){t=e.defaultValue}return t}let o
const s=e.type.name
if(!n){n=e.serializedName}if(s.match(/^Composite$/i)!==null){o=deserializeCompositeType(this,e,t,n,i)}else{if(this.isXML){const e=i.xml.xmlCharKey
if(t[XML_ATTRKEY]!==undefined&&t[e]!==undefined){t=t[e]}}if(s.match(/^Number$/i)!==null){o=parseFloat(t)
if(isNaN(o)){o=t}}else if(s.match(/^Boolean$/i)!==null){if(t==="true"){o=true}else if(t==="false"){o=false}else{o=t}}else if(s.match(/^(String|Enum|Object|Stream|Uuid|TimeSpan|any)$/i)!==null){o=t}else if(s.match(/^(Date|DateTime|DateTimeRfc1123)$/i)!==null){o=new Date(t)}else if(s.match(/^UnixTime$/i)!==null){o=unixTimeToDate(t)}else if(s.match(/^ByteArray$/i)!==null){o=base64.decodeString(t)}else if(s.match(/^Base64Url$/i)!==null){o=base64UrlToByteArray(t)}else if(s.match(/^Sequence$/i)!==null){o=deserializeSequenceType(this,e,t,n,i)}else if(s.match(/^Dictionary$/i)!==null){o=deserializeDictionaryType(this,e,t,n,i)}}if(e.isConstant){o=e.defaultValue}return o}}function createSerializer(e={},t=false){return new SerializerImpl(e,t)}function trimEnd(e,t){let n=e.length
while(n-1>=0&&e[n-1]===t){--n}return e.substr(0,n)}function bufferToBase64Url(e){if(!e){return undefined}if(!(e instanceof Uint8Array)){throw new Error(`Please provide an input of type Uint8Array for converting to Base64Url.`)}const t=base64.encodeByteArray(e)
return trimEnd(t,"=").replace(/\+/g,"-").replace(/\//g,"_")}function base64UrlToByteArray(e){if(!e){return undefined}if(e&&typeof e.valueOf()!=="string"){throw new Error("Please provide an input of type string for converting to Uint8Array")}e=e.replace(/-/g,"+").replace(/_/g,"/")
return base64.decodeString(e)}function splitSerializeName(e){const t=[]
let n=""
if(e){const r=e.split(".")
for(const e of r){if(e.charAt(e.length-1)==="\\"){n+=e.substr(0,e.length-1)+"."}else{n+=e
t.push(n)
n=""}}}return t}function dateToUnixTime(e){if(!e){return undefined}if(typeof e.valueOf()==="string"){e=new Date(e)}return Math.floor(e.getTime()/1e3)}function unixTimeToDate(e){if(!e){return undefined}return new Date(e*1e3)}function serializeBasicTypes(e,t,n){if(n!==null&&n!==undefined){if(e.match(/^Number$/i)!==null){if(typeof n!=="number"){throw new Error(`${t} with value ${n} must be of type number.`)}}else if(e.match(/^String$/i)!==null){if(typeof n.valueOf()!=="string"){throw new Error(`${t} with value "${n}" must be of type string.`)}}else if(e.match(/^Uuid$/i)!==null){if(!(typeof n.valueOf()==="string"&&isValidUuid(n))){throw new Error(`${t} with value "${n}" must be of type string and a valid uuid.`)}}else if(e.match(/^Boolean$/i)!==null){if(typeof n!=="boolean"){throw new Error(`${t} with value ${n} must be of type boolean.`)}}else if(e.match(/^Stream$/i)!==null){const e=typeof n
if(e!=="string"&&typeof n.pipe!=="function"&&typeof n.tee!=="function"&&!(n instanceof ArrayBuffer)&&!ArrayBuffer.isView(n)&&!((typeof Blob==="function"||typeof Blob==="object")&&n instanceof Blob)&&e!=="function"){throw new Error(`${t} must be a string, Blob, ArrayBuffer, ArrayBufferView, ReadableStream, or () => ReadableStream.`)}}}return n}function serializeEnumType(e,t,n){if(!t){throw new Error(`Please provide a set of allowedValues to validate ${e} as an Enum Type.`)}const r=t.some(e=>{if(typeof e.valueOf()==="string"){return e.toLowerCase()===n.toLowerCase()}return e===n})
if(!r){throw new Error(`${n} is not a valid value for ${e}. The valid values are: ${JSON.stringify(t)}.`)}return n}function serializeByteArrayType(e,t){if(t!==undefined&&t!==null){if(!(t instanceof Uint8Array)){throw new Error(`${e} must be of type Uint8Array.`)}t=base64.encodeByteArray(t)}return t}function serializeBase64UrlType(e,t){if(t!==undefined&&t!==null){if(!(t instanceof Uint8Array)){throw new Error(`${e} must be of type Uint8Array.`)}t=bufferToBase64Url(t)}return t}function serializeDateTypes(e,t,n){if(t!==undefined&&t!==null){if(e.match(/^Date$/i)!==null){if(!(t instanceof Date||typeof t.valueOf()==="string"&&!isNaN(Date.parse(t)))){throw new Error(`${n} must be an instanceof Date or a string in ISO8601 format.`)}t=t instanceof Date?t.toISOString().substring(0,10):new Date(t).toISOString().substring(0,10)}else if(e.match(/^DateTime$/i)!==null){if(!(t instanceof Date||typeof t.valueOf()==="string"&&!isNaN(Date.parse(t)))){throw new Error(`${n} must be an instanceof Date or a string in ISO8601 format.`)}t=t instanceof Date?t.toISOString():new Date(t).toISOString()}else if(e.match(/^DateTimeRfc1123$/i)!==null){if(!(t instanceof Date||typeof t.valueOf()==="string"&&!isNaN(Date.parse(t)))){throw new Error(`${n} must be an instanceof Date or a string in RFC-1123 format.`)}t=t instanceof Date?t.toUTCString():new Date(t).toUTCString()}else if(e.match(/^UnixTime$/i)!==null){if(!(t instanceof Date||typeof t.valueOf()==="string"&&!isNaN(Date.parse(t)))){throw new Error(`${n} must be an instanceof Date or a string in RFC-1123/ISO8601 format `+`for it to be serialized in UnixTime/Epoch format.`)}t=dateToUnixTime(t)}else if(e.match(/^TimeSpan$/i)!==null){if(!isDuration(t)){throw new Error(`${n} must be a string in ISO 8601 format. Instead was "${t}".`)}}}return t}function serializeSequenceType(e,t,n,r,i,o){if(!Array.isArray(n)){throw new Error(`${r} must be of type Array.`)}let s=t.type.element
if(!s||typeof s!=="object"){throw new Error(`"element" metadata for an Array must be defined in the `+`mapper and it must be of type "object" in ${r}.`)}if(s.type.name==="Composite"&&s.type.className){s=e.modelMappers[s.type.className]??s}const a=[]
for(let t=0;t<n.length;t++){const c=e.serialize(s,n[t],r,o)
if(i&&s.xmlNamespace){const e=s.xmlNamespacePrefix?`xmlns:${s.xmlNamespacePrefix}`:"xmlns"
if(s.type.name==="Composite"){a[t]={...c}
a[t][XML_ATTRKEY]={[e]:s.xmlNamespace}}else{a[t]={}
a[t][o.xml.xmlCharKey]=c
a[t][XML_ATTRKEY]={[e]:s.xmlNamespace}}}else{a[t]=c}}return a}function serializeDictionaryType(e,t,n,r,i,o){if(typeof n!=="object"){throw new Error(`${r} must be of type object.`)}const s=t.type.value
if(!s||typeof s!=="object"){throw new Error(`"value" metadata for a Dictionary must be defined in the `+`mapper and it must of type "object" in ${r}.`)}const a={}
for(const t of Object.keys(n)){const c=e.serialize(s,n[t],r,o)
a[t]=getXmlObjectValue(s,c,i,o)}if(i&&t.xmlNamespace){const e=t.xmlNamespacePrefix?`xmlns:${t.xmlNamespacePrefix}`:"xmlns"
const n=a
n[XML_ATTRKEY]={[e]:t.xmlNamespace}
return n}return a}function resolveAdditionalProperties(e,t,n){const r=t.type.additionalProperties
if(!r&&t.type.className){const r=resolveReferencedMapper(e,t,n)
return r?.type.additionalProperties}return r}function resolveReferencedMapper(e,t,n){const r=t.type.className
if(!r){throw new Error(`Class name for model "${n}" is not provided in the mapper "${JSON.stringify(t,undefined,2)}".`)}return e.modelMappers[r]}function resolveModelProperties(e,t,n){let r=t.type.modelProperties
if(!r){const i=resolveReferencedMapper(e,t,n)
if(!i){throw new Error(`mapper() cannot be null or undefined for model "${t.type.className}".`)}r=i?.type.modelProperties
if(!r){throw new Error(`modelProperties cannot be null or undefined in the `+`mapper "${JSON.stringify(i)}" of type "${t.type.className}" for object "${n}".`)}}return r}function serializeCompositeType(e,t,n,r,i,o){if(getPolymorphicDiscriminatorRecursively(e,t)){t=getPolymorphicMapper(e,t,n,"clientName")}if(n!==undefined&&n!==null){const s={}
const a=resolveModelProperties(e,t,r)
for(const c of Object.keys(a)){const l=a[c]
if(l.readOnly){continue}let d
let u=s
if(e.isXML){if(l.xmlIsWrapped){d=l.xmlName}else{d=l.xmlElementName||l.xmlName}}else{const e=splitSerializeName(l.serializedName)
d=e.pop()
for(const t of e){const e=u[t]
if((e===undefined||e===null)&&(n[c]!==undefined&&n[c]!==null||l.defaultValue!==undefined)){u[t]={}}u=u[t]}}if(u!==undefined&&u!==null){if(i&&t.xmlNamespace){const e=t.xmlNamespacePrefix?`xmlns:${t.xmlNamespacePrefix}`:"xmlns"
u[XML_ATTRKEY]={...u[XML_ATTRKEY],[e]:t.xmlNamespace}}const s=l.serializedName!==""?r+"."+l.serializedName:r
let a=n[c]
const h=getPolymorphicDiscriminatorRecursively(e,t)
if(h&&h.clientName===c&&(a===undefined||a===null)){a=t.serializedName}const f=e.serialize(l,a,s,o)
if(f!==undefined&&d!==undefined&&d!==null){const e=getXmlObjectValue(l,f,i,o)
if(i&&l.xmlIsAttribute){u[XML_ATTRKEY]=u[XML_ATTRKEY]||{}
u[XML_ATTRKEY][d]=f}else if(i&&l.xmlIsWrapped){u[d]={[l.xmlElementName]:e}}else{u[d]=e}}}}const c=resolveAdditionalProperties(e,t,r)
if(c){const t=Object.keys(a)
for(const i of Object.keys(n)){const a=t.every(e=>e!==i)
if(a){Object.defineProperty(s,i,{value:e.serialize(c,n[i],r+'["'+i+'"]',o),enumerable:true,configurable:true,writable:true})}}}return s}return n}function getXmlObjectValue(e,t,n,r){if(!n||!e.xmlNamespace){return t}const i=e.xmlNamespacePrefix?`xmlns:${e.xmlNamespacePrefix}`:"xmlns"
const o={[i]:e.xmlNamespace}
if(["Composite"].includes(e.type.name)){if(t[XML_ATTRKEY]){return t}else{const e={...t}
e[XML_ATTRKEY]=o
return e}}const s={}
s[r.xml.xmlCharKey]=t
s[XML_ATTRKEY]=o
return s}function isSpecialXmlProperty(e,t){return[XML_ATTRKEY,t.xml.xmlCharKey].includes(e)}function deserializeCompositeType(e,t,n,r,i){const o=i.xml.xmlCharKey??XML_CHARKEY
if(getPolymorphicDiscriminatorRecursively(e,t)){t=getPolymorphicMapper(e,t,n,"serializedName")}const s=resolveModelProperties(e,t,r)
let a={}
const c=[]
for(const l of Object.keys(s)){const d=s[l]
const u=splitSerializeName(s[l].serializedName)
c.push(u[0])
const{serializedName:h,xmlName:f,xmlElementName:p}=d
let g=r
if(h!==""&&h!==undefined){g=r+"."+h}const m=d.headerCollectionPrefix
if(m){const t={}
for(const r of Object.keys(n)){if(r.startsWith(m)){t[r.substring(m.length)]=e.deserialize(d.type.value,n[r],g,i)}c.push(r)}a[l]=t}else if(e.isXML){if(d.xmlIsAttribute&&n[XML_ATTRKEY]){a[l]=e.deserialize(d,n[XML_ATTRKEY][f],g,i)}else if(d.xmlIsMsText){if(n[o]!==undefined){a[l]=n[o]}else if(typeof n==="string"){a[l]=n}}else{const t=p||f||h
if(d.xmlIsWrapped){const t=n[f]
const r=t?.[p]??[]
Object.defineProperty(a,l,{value:e.deserialize(d,r,g,i),enumerable:true,configurable:true,writable:true})
c.push(f)}else{const r=n[t]
a[l]=e.deserialize(d,r,g,i)
c.push(t)}}}else{let r
let o=n
let c=0
for(const e of u){if(!o)break
c++
o=o[e]}if(o===null&&c<u.length){o=undefined}r=o
const h=t.type.polymorphicDiscriminator
if(h&&l===h.clientName&&(r===undefined||r===null)){r=t.serializedName}let f
if(Array.isArray(n[l])&&s[l].serializedName===""){r=n[l]
const t=e.deserialize(d,r,g,i)
for(const[e,n]of Object.entries(a)){if(!Object.prototype.hasOwnProperty.call(t,e)){t[e]=n}}a=t}else if(r!==undefined||d.defaultValue!==undefined){f=e.deserialize(d,r,g,i)
a[l]=f}}}const l=t.type.additionalProperties
if(l){const isAdditionalProperty=e=>{for(const t of Object.keys(s)){const n=splitSerializeName(s[t].serializedName)
if(n[0]===e){return false}}return true}
for(const t of Object.keys(n)){if(isAdditionalProperty(t)){const o=e.deserialize(l,n[t],r+'["'+t+'"]',i)
Object.defineProperty(a,t,{value:o,enumerable:true,configurable:true,writable:true})}}}else if(n&&!i.ignoreUnknownProperties){for(const e of Object.keys(n)){if(a[e]===undefined&&!c.includes(e)&&!isSpecialXmlProperty(e,i)){Object.defineProperty(a,e,{value:n[e],enumerable:true,configurable:true,writable:true})}}}return a}function deserializeDictionaryType(e,t,n,r,i){const o=t.type.value
if(!o||typeof o!=="object"){throw new Error(`"value" metadata for a Dictionary must be defined in the `+`mapper and it must of type "object" in ${r}`)}if(n){const t={}
for(const s of Object.keys(n)){t[s]=e.deserialize(o,n[s],r,i)}return t}return n}function deserializeSequenceType(e,t,n,r,i){let o=t.type.element
if(!o||typeof o!=="object"){throw new Error(`"element" metadata for an Array must be defined in the `+`mapper and it must be of type "object" in ${r}`)}if(n){if(!Array.isArray(n)){n=[n]}if(o.type.name==="Composite"&&o.type.className){o=e.modelMappers[o.type.className]??o}const t=[]
for(let s=0;s<n.length;s++){t[s]=e.deserialize(o,n[s],`${r}[${s}]`,i)}return t}return n}function getIndexDiscriminator(e,t,n){const r=[n]
while(r.length){const n=r.shift()
const i=t===n?t:n+"."+t
if(Object.prototype.hasOwnProperty.call(e,i)){return e[i]}else{for(const[t,i]of Object.entries(e)){if(t.startsWith(n+".")&&i.type.uberParent===n&&i.type.className){r.push(i.type.className)}}}}return undefined}function getPolymorphicMapper(e,t,n,r){const i=getPolymorphicDiscriminatorRecursively(e,t)
if(i){let o=i[r]
if(o){if(r==="serializedName"){o=o.replace(/\\/gi,"")}const i=n[o]
const s=t.type.uberParent??t.type.className
if(typeof i==="string"&&s){const n=getIndexDiscriminator(e.modelMappers.discriminators,i,s)
if(n){t=n}}}}return t}function getPolymorphicDiscriminatorRecursively(e,t){return t.type.polymorphicDiscriminator||getPolymorphicDiscriminatorSafely(e,t.type.uberParent)||getPolymorphicDiscriminatorSafely(e,t.type.className)}function getPolymorphicDiscriminatorSafely(e,t){return t&&e.modelMappers[t]&&e.modelMappers[t].type.polymorphicDiscriminator}const sa={Base64Url:"Base64Url",Boolean:"Boolean",ByteArray:"ByteArray",Composite:"Composite",Date:"Date",DateTime:"DateTime",DateTimeRfc1123:"DateTimeRfc1123",Dictionary:"Dictionary",Enum:"Enum",Number:"Number",Object:"Object",Sequence:"Sequence",String:"String",Stream:"Stream",TimeSpan:"TimeSpan",UnixTime:"UnixTime"}
var aa=n(1818)
const ca="$"
const la="_"
var da=n(70030)
const ua=da.w
function getOperationArgumentValueFromParameter(e,t,n){let r=t.parameterPath
const i=t.mapper
let o
if(typeof r==="string"){r=[r]}if(Array.isArray(r)){if(r.length>0){if(i.isConstant){o=i.defaultValue}else{let t=getPropertyFromParameterPath(e,r)
if(!t.propertyFound&&n){t=getPropertyFromParameterPath(n,r)}let s=false
if(!t.propertyFound){s=i.required||r[0]==="options"&&r.length===2}o=s?i.defaultValue:t.propertyValue}}}else{if(i.required){o={}}for(const[t,s]of Object.entries(r)){const r=i.type.modelProperties[t]
const a=getOperationArgumentValueFromParameter(e,{parameterPath:s,mapper:r},n)
if(a!==undefined){if(!o){o={}}Object.defineProperty(o,t,{value:a,enumerable:true,configurable:true,writable:true})}}}return o}function getPropertyFromParameterPath(e,t){const n={propertyFound:false}
let r=0
for(;r<t.length;++r){const n=t[r]
if(e&&n in e){e=e[n]}else{break}}if(r===t.length){n.propertyValue=e
n.propertyFound=true}return n}const ha=Symbol.for("@azure/core-client original request")
function hasOriginalRequest(e){return ha in e}function getOperationRequestInfo(e){if(hasOriginalRequest(e)){return getOperationRequestInfo(e[ha])}let t=ua.operationRequestMap.get(e)
if(!t){t={}
ua.operationRequestMap.set(e,t)}return t}const fa=["application/json","text/json"]
const pa=["application/xml","application/atom+xml"]
const ga="deserializationPolicy"
function deserializationPolicy(e={}){const t=e.expectedContentTypes?.json??fa
const n=e.expectedContentTypes?.xml??pa
const r=e.parseXML
const i=e.serializerOptions
const o={xml:{rootName:i?.xml.rootName??"",includeRoot:i?.xml.includeRoot??false,xmlCharKey:i?.xml.xmlCharKey??la}}
return{name:ga,async sendRequest(e,i){const s=await i(e)
return deserializeResponseBody(t,n,s,o,r)}}}function getOperationResponseMap(e){let t
const n=e.request
const r=getOperationRequestInfo(n)
const i=r?.operationSpec
if(i){if(!r?.operationResponseGetter){t=i.responses[e.status]}else{t=r?.operationResponseGetter(i,e)}}return t}function shouldDeserializeResponse(e){const t=e.request
const n=getOperationRequestInfo(t)
const r=n?.shouldDeserialize
let i
if(r===undefined){i=true}else if(typeof r==="boolean"){i=r}else{i=r(e)}return i}async function deserializeResponseBody(e,t,n,r,i){const o=await parse(e,t,n,r,i)
if(!shouldDeserializeResponse(o)){return o}const s=getOperationRequestInfo(o.request)
const a=s?.operationSpec
if(!a||!a.responses){return o}const c=getOperationResponseMap(o)
const{error:l,shouldReturnResponse:d}=handleErrorResponse(o,a,c,r)
if(l){throw l}else if(d){return o}if(c){if(c.bodyMapper){let e=o.parsedBody
if(a.isXML&&c.bodyMapper.type.name===sa.Sequence){e=typeof e==="object"?e[c.bodyMapper.xmlElementName]:[]}try{o.parsedBody=a.serializer.deserialize(c.bodyMapper,e,"operationRes.parsedBody",r)}catch(e){const t=new aa.pj(`Error ${e} occurred in deserializing the responseBody - ${o.bodyAsText}`,{statusCode:o.status,request:o.request,response:o})
throw t}}else if(a.httpMethod==="HEAD"){o.parsedBody=n.status>=200&&n.status<300}if(c.headersMapper){o.parsedHeaders=a.serializer.deserialize(c.headersMapper,o.headers.toJSON(),"operationRes.parsedHeaders",{xml:{},ignoreUnknownProperties:true})}}return o}function isOperationSpecEmpty(e){const t=Object.keys(e.responses)
return t.length===0||t.length===1&&t[0]==="default"}function handleErrorResponse(e,t,n,r){const i=200<=e.status&&e.status<300
const o=isOperationSpecEmpty(t)?i:!!n
if(o){if(n){if(!n.isError){return{error:null,shouldReturnResponse:false}}}else{return{error:null,shouldReturnResponse:false}}}const s=n??t.responses.default
const a=e.request.streamResponseStatusCodes?.has(e.status)?`Unexpected status code: ${e.status}`:e.bodyAsText
const c=new aa.pj(a,{statusCode:e.status,request:e.request,response:e})
if(!s&&!(e.parsedBody?.error?.code&&e.parsedBody?.error?.message)){throw c}const l=s?.bodyMapper
const d=s?.headersMapper
try{if(e.parsedBody){const n=e.parsedBody
let i
if(l){let e=n
if(t.isXML&&l.type.name===sa.Sequence){e=[]
const t=l.xmlElementName
if(typeof n==="object"&&t){e=n[t]}}i=t.serializer.deserialize(l,e,"error.response.parsedBody",r)}const o=n.error||i||n
c.code=o.code
if(o.message){c.message=o.message}if(l){c.response.parsedBody=i}}if(e.headers&&d){c.response.parsedHeaders=t.serializer.deserialize(d,e.headers.toJSON(),"operationRes.parsedHeaders")}}catch(t){c.message=`Error "${t.message}" occurred in deserializing the responseBody - "${e.bodyAsText}" for the default response.`}return{error:c,shouldReturnResponse:false}}async function parse(e,t,n,r,i){if(!n.request.streamResponseStatusCodes?.has(n.status)&&n.bodyAsText){const o=n.bodyAsText
const s=n.headers.get("Content-Type")||""
const a=!s?[]:s.split(";").map(e=>e.toLowerCase())
try{if(a.length===0||a.some(t=>e.indexOf(t)!==-1)){n.parsedBody=JSON.parse(o)
return n}else if(a.some(e=>t.indexOf(e)!==-1)){if(!i){throw new Error("Parsing XML not supported.")}const e=await i(o,r.xml)
n.parsedBody=e
return n}}catch(e){const t=`Error "${e}" occurred while parsing the response body - ${n.bodyAsText}.`
const r=e.code||aa.pj.PARSE_ERROR
const i=new aa.pj(t,{code:r,statusCode:n.status,request:n.request,response:n})
throw i}}return n}function getStreamingResponseStatusCodes(e){const t=new Set
for(const[n,r]of Object.entries(e.responses)){if(r.bodyMapper&&r.bodyMapper.type.name===sa.Stream){t.add(Number(n))}}return t}function getPathStringFromParameter(e){const{parameterPath:t,mapper:n}=e
let r
if(typeof t==="string"){r=t}else if(Array.isArray(t)){r=t.join(".")}else{r=n.serializedName}return r}const ma="serializationPolicy"
function serializationPolicy(e={}){const t=e.stringifyXML
return{name:ma,sendRequest(e,n){const r=getOperationRequestInfo(e)
const i=r?.operationSpec
const o=r?.operationArguments
if(i&&o){serializeHeaders(e,o,i)
serializeRequestBody(e,o,i,t)}return n(e)}}}function serializeHeaders(e,t,n){if(n.headerParameters){for(const r of n.headerParameters){let i=getOperationArgumentValueFromParameter(t,r)
if(i!==null&&i!==undefined||r.mapper.required){i=n.serializer.serialize(r.mapper,i,getPathStringFromParameter(r))
const t=r.mapper.headerCollectionPrefix
if(t){for(const n of Object.keys(i)){e.headers.set(t+n,i[n])}}else{e.headers.set(r.mapper.serializedName||getPathStringFromParameter(r),i)}}}}const r=t.options?.requestOptions?.customHeaders
if(r){for(const t of Object.keys(r)){e.headers.set(t,r[t])}}}function serializeRequestBody(e,t,n,r=function(){throw new Error("XML serialization unsupported!")}){const i=t.options?.serializerOptions
const o={xml:{rootName:i?.xml.rootName??"",includeRoot:i?.xml.includeRoot??false,xmlCharKey:i?.xml.xmlCharKey??la}}
const s=o.xml.xmlCharKey
if(n.requestBody&&n.requestBody.mapper){e.body=getOperationArgumentValueFromParameter(t,n.requestBody)
const i=n.requestBody.mapper
const{required:a,serializedName:c,xmlName:l,xmlElementName:d,xmlNamespace:u,xmlNamespacePrefix:h,nullable:f}=i
const p=i.type.name
try{if(e.body!==undefined&&e.body!==null||f&&e.body===null||a){const t=getPathStringFromParameter(n.requestBody)
e.body=n.serializer.serialize(i,e.body,t,o)
const a=p===sa.Stream
if(n.isXML){const t=h?`xmlns:${h}`:"xmlns"
const n=getXmlValueWithNamespace(u,t,p,e.body,o)
if(p===sa.Sequence){e.body=r(prepareXMLRootList(n,d||l||c,t,u),{rootName:l||c,xmlCharKey:s})}else if(!a){e.body=r(n,{rootName:l||c,xmlCharKey:s})}}else if(p===sa.String&&(n.contentType?.match("text/plain")||n.mediaType==="text")){return}else if(!a){e.body=JSON.stringify(e.body)}}}catch(e){throw new Error(`Error "${e.message}" occurred in serializing the payload - ${JSON.stringify(c,undefined,"  ")}.`)}}else if(n.formDataParameters&&n.formDataParameters.length>0){e.formData={}
for(const r of n.formDataParameters){const i=getOperationArgumentValueFromParameter(t,r)
if(i!==undefined&&i!==null){const t=r.mapper.serializedName||getPathStringFromParameter(r)
e.formData[t]=n.serializer.serialize(r.mapper,i,getPathStringFromParameter(r),o)}}}}function getXmlValueWithNamespace(e,t,n,r,i){if(e&&!["Composite","Sequence","Dictionary"].includes(n)){const n={}
n[i.xml.xmlCharKey]=r
n[ca]={[t]:e}
return n}return r}function prepareXMLRootList(e,t,n,r){if(!Array.isArray(e)){e=[e]}if(!n||!r){return{[t]:e}}const i={[t]:e}
i[ca]={[n]:r}
return i}function createClientPipeline(e={}){const t=(0,aa.Fp)(e??{})
if(e.credentialOptions){t.addPolicy((0,aa.N$)({credential:e.credentialOptions.credential,scopes:e.credentialOptions.credentialScopes}))}t.addPolicy(serializationPolicy(e.serializationOptions),{phase:"Serialize"})
t.addPolicy(deserializationPolicy(e.deserializationOptions),{phase:"Deserialize"})
return t}function isPrimitiveBody(e,t){return t!=="Composite"&&t!=="Dictionary"&&(typeof e==="string"||typeof e==="number"||typeof e==="boolean"||t?.match(/^(Date|DateTime|DateTimeRfc1123|UnixTime|ByteArray|Base64Url)$/i)!==null||e===undefined||e===null)}const ya=/^(-|\+)?P(?:([-+]?[0-9,.]*)Y)?(?:([-+]?[0-9,.]*)M)?(?:([-+]?[0-9,.]*)W)?(?:([-+]?[0-9,.]*)D)?(?:T(?:([-+]?[0-9,.]*)H)?(?:([-+]?[0-9,.]*)M)?(?:([-+]?[0-9,.]*)S)?)?$/
function utils_isDuration(e){return ya.test(e)}const Ca=/^[0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12}$/i
function utils_isValidUuid(e){return Ca.test(e)}function handleNullableResponseAndWrappableBody(e){const t={...e.headers,...e.body}
if(e.hasNullableType&&Object.getOwnPropertyNames(t).length===0){return e.shouldWrapBody?{body:null}:null}else{return e.shouldWrapBody?{...e.headers,body:e.body}:t}}function flattenResponse(e,t){const n=e.parsedHeaders
if(e.request.method==="HEAD"){return{...n,body:e.parsedBody}}const r=t&&t.bodyMapper
const i=Boolean(r?.nullable)
const o=r?.type.name
if(o==="Stream"){return{...n,blobBody:e.blobBody,readableStreamBody:e.readableStreamBody}}const s=o==="Composite"&&r.type.modelProperties||{}
const a=Object.keys(s).some(e=>s[e].serializedName==="")
if(o==="Sequence"||a){const t=e.parsedBody??[]
for(const n of Object.keys(s)){if(s[n].serializedName){t[n]=e.parsedBody?.[n]}}if(n){for(const e of Object.keys(n)){t[e]=n[e]}}return i&&!e.parsedBody&&!n&&Object.getOwnPropertyNames(s).length===0?null:t}return handleNullableResponseAndWrappableBody({body:e.parsedBody,headers:n,hasNullableType:i,shouldWrapBody:isPrimitiveBody(e.parsedBody,o)})}let Ea
function getCachedDefaultHttpClient(){if(!Ea){Ea=(0,aa.fl)()}return Ea}const Aa={CSV:",",SSV:" ",Multi:"Multi",TSV:"\t",Pipes:"|"}
function getRequestUrl(e,t,n,r){const i=calculateUrlReplacements(t,n,r)
let o=false
let s=replaceAll(e,i)
if(t.path){let e=replaceAll(t.path,i)
if(t.path==="/{nextLink}"&&e.startsWith("/")){e=e.substring(1)}if(isAbsoluteUrl(e)){s=e
o=true}else{s=appendPath(s,e)}}const{queryParams:a,sequenceParams:c}=calculateQueryParameters(t,n,r)
s=appendQueryParams(s,a,c,o)
return s}function replaceAll(e,t){let n=e
for(const[e,r]of t){n=n.split(e).join(r)}return n}function calculateUrlReplacements(e,t,n){const r=new Map
if(e.urlParameters?.length){for(const i of e.urlParameters){let o=getOperationArgumentValueFromParameter(t,i,n)
const s=getPathStringFromParameter(i)
o=e.serializer.serialize(i.mapper,o,s)
if(!i.skipEncoding){o=encodeURIComponent(o)}r.set(`{${i.mapper.serializedName||s}}`,o)}}return r}function isAbsoluteUrl(e){return e.includes("://")}function appendPath(e,t){if(!t){return e}const n=new URL(e)
let r=n.pathname
if(!r.endsWith("/")){r=`${r}/`}if(t.startsWith("/")){t=t.substring(1)}const i=t.indexOf("?")
if(i!==-1){const e=t.substring(0,i)
const o=t.substring(i+1)
r=r+e
if(o){n.search=n.search?`${n.search}&${o}`:o}}else{r=r+t}Object.assign(n,{pathname:r})
return n.toString()}function calculateQueryParameters(e,t,n){const r=new Map
const i=new Set
if(e.queryParameters?.length){for(const o of e.queryParameters){if(o.mapper.type.name==="Sequence"&&o.mapper.serializedName){i.add(o.mapper.serializedName)}let s=getOperationArgumentValueFromParameter(t,o,n)
if(s!==undefined&&s!==null||o.mapper.required){s=e.serializer.serialize(o.mapper,s,getPathStringFromParameter(o))
const t=o.collectionFormat?Aa[o.collectionFormat]:""
if(Array.isArray(s)){s=s.map(e=>{if(e===null||e===undefined){return""}return e})}if(o.collectionFormat==="Multi"&&s.length===0){continue}else if(Array.isArray(s)&&(o.collectionFormat==="SSV"||o.collectionFormat==="TSV")){s=s.join(t)}if(!o.skipEncoding){if(Array.isArray(s)){s=s.map(e=>encodeURIComponent(e))}else{s=encodeURIComponent(s)}}if(Array.isArray(s)&&(o.collectionFormat==="CSV"||o.collectionFormat==="Pipes")){s=s.join(t)}r.set(o.mapper.serializedName||getPathStringFromParameter(o),s)}}}return{queryParams:r,sequenceParams:i}}function simpleParseQueryParams(e){const t=new Map
if(!e||e[0]!=="?"){return t}e=e.slice(1)
const n=e.split("&")
for(const e of n){const[n,r]=e.split("=",2)
const i=t.get(n)
if(i){if(Array.isArray(i)){i.push(r)}else{t.set(n,[i,r])}}else{t.set(n,r)}}return t}function appendQueryParams(e,t,n,r=false){if(t.size===0){return e}const i=new URL(e)
const o=simpleParseQueryParams(i.search)
for(const[e,i]of t){const t=o.get(e)
if(Array.isArray(t)){if(Array.isArray(i)){t.push(...i)
const n=new Set(t)
o.set(e,Array.from(n))}else{t.push(i)}}else if(t){if(Array.isArray(i)){i.unshift(t)}else if(n.has(e)){o.set(e,[t,i])}if(!r){o.set(e,i)}}else{o.set(e,i)}}const s=[]
for(const[e,t]of o){if(typeof t==="string"){s.push(`${e}=${t}`)}else if(Array.isArray(t)){for(const n of t){s.push(`${e}=${n}`)}}else{s.push(`${e}=${t}`)}}i.search=s.length?`?${s.join("&")}`:""
return i.toString()}const Ia=(0,b.KV)("core-client")
class ServiceClient{_endpoint
_requestContentType
_allowInsecureConnection
_httpClient
pipeline
constructor(e={}){this._requestContentType=e.requestContentType
this._endpoint=e.endpoint??e.baseUri
if(e.baseUri){Ia.warning("The baseUri option for SDK Clients has been deprecated, please use endpoint instead.")}this._allowInsecureConnection=e.allowInsecureConnection
this._httpClient=e.httpClient||getCachedDefaultHttpClient()
this.pipeline=e.pipeline||createDefaultPipeline(e)
if(e.additionalPolicies?.length){for(const{policy:t,position:n}of e.additionalPolicies){const e=n==="perRetry"?"Sign":undefined
this.pipeline.addPolicy(t,{afterPhase:e})}}}sendRequest(e){return this.pipeline.sendRequest(this._httpClient,e)}async sendOperationRequest(e,t){const n=t.baseUrl||this._endpoint
if(!n){throw new Error("If operationSpec.baseUrl is not specified, then the ServiceClient must have a endpoint string property that contains the base URL to use.")}const r=getRequestUrl(n,t,e,this)
const i=(0,aa.G6)({url:r})
i.method=t.httpMethod
const o=getOperationRequestInfo(i)
o.operationSpec=t
o.operationArguments=e
const s=t.contentType||this._requestContentType
if(s&&t.requestBody){i.headers.set("Content-Type",s)}const a=e.options
if(a){const e=a.requestOptions
if(e){if(e.timeout){i.timeout=e.timeout}if(e.onUploadProgress){i.onUploadProgress=e.onUploadProgress}if(e.onDownloadProgress){i.onDownloadProgress=e.onDownloadProgress}if(e.shouldDeserialize!==undefined){o.shouldDeserialize=e.shouldDeserialize}if(e.allowInsecureConnection){i.allowInsecureConnection=true}}if(a.abortSignal){i.abortSignal=a.abortSignal}if(a.tracingOptions){i.tracingOptions=a.tracingOptions}}if(this._allowInsecureConnection){i.allowInsecureConnection=true}if(i.streamResponseStatusCodes===undefined){i.streamResponseStatusCodes=getStreamingResponseStatusCodes(t)}try{const e=await this.sendRequest(i)
const n=flattenResponse(e,t.responses[e.status])
if(a?.onResponse){a.onResponse(e,n)}return n}catch(e){if(typeof e==="object"&&e?.response){const n=e.response
const r=flattenResponse(n,t.responses[e.statusCode]||t.responses["default"])
e.details=r
if(a?.onResponse){a.onResponse(n,r,e)}}throw e}}}function createDefaultPipeline(e){const t=getCredentialScopes(e)
const n=e.credential&&t?{credentialScopes:t,credential:e.credential}:undefined
return createClientPipeline({...e,credentialOptions:n})}function getCredentialScopes(e){if(e.credentialScopes){return e.credentialScopes}if(e.endpoint){return`${e.endpoint}/.default`}if(e.baseUri){return`${e.baseUri}/.default`}if(e.credential){throw new Error(`When using credentials, the ServiceClientOptions must contain either a endpoint or a credentialScopes. Unable to create a bearerTokenAuthenticationPolicy`)}return undefined}function parseCAEChallenge(e){const t=`, ${e.trim()}`.split(", Bearer ").filter(e=>e)
return t.map(e=>{const t=`${e.trim()}, `.split('", ').filter(e=>e)
const n=t.map(e=>(([e,t])=>({[e]:t}))(e.trim().split('="')))
return n.reduce((e,t)=>({...e,...t}),{})})}async function authorizeRequestOnClaimChallenge(e){const{scopes:t,response:n}=e
const r=e.logger||coreClientLogger
const i=n.headers.get("WWW-Authenticate")
if(!i){r.info(`The WWW-Authenticate header was missing. Failed to perform the Continuous Access Evaluation authentication flow.`)
return false}const o=parseCAEChallenge(i)||[]
const s=o.find(e=>e.claims)
if(!s){r.info(`The WWW-Authenticate header was missing the necessary "claims" to perform the Continuous Access Evaluation authentication flow.`)
return false}const a=await e.getAccessToken(s.scope?[s.scope]:t,{claims:decodeStringToString(s.claims)})
if(!a){return false}e.request.headers.set("Authorization",`${a.tokenType??"Bearer"} ${a.token}`)
return true}const Ta={DefaultScope:"/.default",HeaderConstants:{AUTHORIZATION:"authorization"}}
function isUuid(e){return/^[0-9a-fA-F]{8}\b-[0-9a-fA-F]{4}\b-[0-9a-fA-F]{4}\b-[0-9a-fA-F]{4}\b-[0-9a-fA-F]{12}$/.test(e)}const authorizeRequestOnTenantChallenge=async e=>{const t=requestToOptions(e.request)
const n=getChallenge(e.response)
if(n){const r=parseChallenge(n)
const i=buildScopes(e,r)
const o=extractTenantId(r)
if(!o){return false}const s=await e.getAccessToken(i,{...t,tenantId:o})
if(!s){return false}e.request.headers.set(Ta.HeaderConstants.AUTHORIZATION,`${s.tokenType??"Bearer"} ${s.token}`)
return true}return false}
function extractTenantId(e){const t=new URL(e.authorization_uri)
const n=t.pathname.split("/")
const r=n[1]
if(r&&isUuid(r)){return r}return undefined}function buildScopes(e,t){if(!t.resource_id){return e.scopes}const n=new URL(t.resource_id)
let r=new URL(Ta.DefaultScope,n.origin).toString()
if(r==="https://disk.azure.com/.default"){r="https://disk.azure.com//.default"}return[r]}function getChallenge(e){const t=e.headers.get("WWW-Authenticate")
if(e.status===401&&t){return t}return}function parseChallenge(e){const t=e.slice("Bearer ".length)
const n=`${t.trim()} `.split(" ").filter(e=>e)
const r=n.map(e=>(([e,t])=>({[e]:t}))(e.trim().split("=")))
return r.reduce((e,t)=>({...e,...t}),{})}function requestToOptions(e){return{abortSignal:e.abortSignal,requestOptions:{timeout:e.timeout},tracingOptions:e.tracingOptions}}function getIdentityTokenEndpointSuffix(e){if(e==="adfs"){return"oauth2/token"}else{return"oauth2/v2.0/token"}}const wa="/.default"
const _a="Specifying a `clientId` or `resourceId` is not supported by the Service Fabric managed identity environment. The managed identity configuration is determined by the Service Fabric cluster resource configuration. See https://aka.ms/servicefabricmi for more information"
function mapScopesToResource(e){let t=""
if(Array.isArray(e)){if(e.length!==1){return}t=e[0]}else if(typeof e==="string"){t=e}if(!t.endsWith(wa)){return t}return t.substr(0,t.lastIndexOf(wa))}function parseExpirationTimestamp(e){if(typeof e.expires_on==="number"){return e.expires_on*1e3}if(typeof e.expires_on==="string"){const t=+e.expires_on
if(!isNaN(t)){return t*1e3}const n=Date.parse(e.expires_on)
if(!isNaN(n)){return n}}if(typeof e.expires_in==="number"){return Date.now()+e.expires_in*1e3}throw new Error(`Failed to parse token expiration from body. expires_in="${e.expires_in}", expires_on="${e.expires_on}"`)}function parseRefreshTimestamp(e){if(e.refresh_on){if(typeof e.refresh_on==="number"){return e.refresh_on*1e3}if(typeof e.refresh_on==="string"){const t=+e.refresh_on
if(!isNaN(t)){return t*1e3}const n=Date.parse(e.refresh_on)
if(!isNaN(n)){return n}}throw new Error(`Failed to parse refresh_on from body. refresh_on="${e.refresh_on}"`)}else{return undefined}}const Sa="noCorrelationId"
function getIdentityClientAuthorityHost(e){let t=e?.authorityHost
if(na.Ll){t=t??process.env.AZURE_AUTHORITY_HOST}return t??a}class identityClient_IdentityClient extends ServiceClient{authorityHost
allowLoggingAccountIdentifiers
abortControllers
allowInsecureConnection=false
tokenCredentialOptions
constructor(e){const t=`azsdk-js-identity/${r}`
const n=e?.userAgentOptions?.userAgentPrefix?`${e.userAgentOptions.userAgentPrefix} ${t}`:`${t}`
const i=getIdentityClientAuthorityHost(e)
if(!i.startsWith("https:")){throw new Error("The authorityHost address must use the 'https' protocol.")}super({requestContentType:"application/json; charset=utf-8",retryOptions:{maxRetries:3},...e,userAgentOptions:{userAgentPrefix:n},baseUri:i})
this.authorityHost=i
this.abortControllers=new Map
this.allowLoggingAccountIdentifiers=e?.loggingOptions?.allowLoggingAccountIdentifiers
this.tokenCredentialOptions={...e}
if(e?.allowInsecureConnection){this.allowInsecureConnection=e.allowInsecureConnection}}async sendTokenRequest(e){v.info(`IdentityClient: sending token request to [${e.url}]`)
const t=await this.sendRequest(e)
if(t.bodyAsText&&(t.status===200||t.status===201)){const n=JSON.parse(t.bodyAsText)
if(!n.access_token){return null}this.logIdentifiers(t)
const r={accessToken:{token:n.access_token,expiresOnTimestamp:parseExpirationTimestamp(n),refreshAfterTimestamp:parseRefreshTimestamp(n),tokenType:"Bearer"},refreshToken:n.refresh_token}
v.info(`IdentityClient: [${e.url}] token acquired, expires on ${r.accessToken.expiresOnTimestamp}`)
return r}else{const e=new errors_AuthenticationError(t.status,t.bodyAsText)
v.warning(`IdentityClient: authentication error. HTTP status: ${t.status}, ${e.errorResponse.errorDescription}`)
throw e}}async refreshAccessToken(e,t,n,r,i,o={}){if(r===undefined){return null}v.info(`IdentityClient: refreshing access token with client ID: ${t}, scopes: ${n} started`)
const s={grant_type:"refresh_token",client_id:t,refresh_token:r,scope:n}
if(i!==undefined){s.client_secret=i}const a=new URLSearchParams(s)
return O.withSpan("IdentityClient.refreshAccessToken",o,async n=>{try{const r=getIdentityTokenEndpointSuffix(e)
const i=(0,aa.G6)({url:`${this.authorityHost}/${e}/${r}`,method:"POST",body:a.toString(),abortSignal:o.abortSignal,headers:(0,aa.Nc)({Accept:"application/json","Content-Type":"application/x-www-form-urlencoded"}),tracingOptions:n.tracingOptions})
const s=await this.sendTokenRequest(i)
v.info(`IdentityClient: refreshed token for client ID: ${t}`)
return s}catch(e){if(e.name===S&&e.errorResponse.error==="interaction_required"){v.info(`IdentityClient: interaction required for client ID: ${t}`)
return null}else{v.warning(`IdentityClient: failed refreshing token for client ID: ${t}: ${e}`)
throw e}}})}generateAbortSignal(e){const t=new AbortController
const n=this.abortControllers.get(e)||[]
n.push(t)
this.abortControllers.set(e,n)
const r=t.signal.onabort
t.signal.onabort=(...n)=>{this.abortControllers.set(e,undefined)
if(r){r.apply(t.signal,n)}}
return t.signal}abortRequests(e){const t=e||Sa
const n=[...this.abortControllers.get(t)||[],...this.abortControllers.get(Sa)||[]]
if(!n.length){return}for(const e of n){e.abort()}this.abortControllers.set(t,undefined)}getCorrelationId(e){const t=e?.body?.split("&").map(e=>e.split("=")).find(([e])=>e==="client-request-id")
return t&&t.length?t[1]||Sa:Sa}async sendGetRequestAsync(e,t){const n=(0,aa.G6)({url:e,method:"GET",body:t?.body,allowInsecureConnection:this.allowInsecureConnection,headers:(0,aa.Nc)(t?.headers),abortSignal:this.generateAbortSignal(Sa)})
const r=await this.sendRequest(n)
this.logIdentifiers(r)
return{body:r.bodyAsText?JSON.parse(r.bodyAsText):undefined,headers:r.headers.toJSON(),status:r.status}}async sendPostRequestAsync(e,t){const n=(0,aa.G6)({url:e,method:"POST",body:t?.body,headers:(0,aa.Nc)(t?.headers),allowInsecureConnection:this.allowInsecureConnection,abortSignal:this.generateAbortSignal(this.getCorrelationId(t))})
const r=await this.sendRequest(n)
this.logIdentifiers(r)
return{body:r.bodyAsText?JSON.parse(r.bodyAsText):undefined,headers:r.headers.toJSON(),status:r.status}}getTokenCredentialOptions(){return this.tokenCredentialOptions}logIdentifiers(e){if(!this.allowLoggingAccountIdentifiers||!e.bodyAsText){return}const t="No User Principal Name available"
try{const n=e.parsedBody||JSON.parse(e.bodyAsText)
const r=n.access_token
if(!r){return}const i=r.split(".")[1]
const{appid:o,upn:s,tid:a,oid:c}=JSON.parse(Buffer.from(i,"base64").toString("utf8"))
v.info(`[Authenticated account] Client ID: ${o}. Tenant ID: ${a}. User Principal Name: ${s||t}. Object ID (user): ${c}`)}catch(e){v.warning("allowLoggingAccountIdentifiers was set, but we couldn't log the account information. Error:",e.message)}}}var ka;(function(e){e["AutoDiscoverRegion"]="AutoDiscoverRegion"
e["USWest"]="westus"
e["USWest2"]="westus2"
e["USCentral"]="centralus"
e["USEast"]="eastus"
e["USEast2"]="eastus2"
e["USNorthCentral"]="northcentralus"
e["USSouthCentral"]="southcentralus"
e["USWestCentral"]="westcentralus"
e["CanadaCentral"]="canadacentral"
e["CanadaEast"]="canadaeast"
e["BrazilSouth"]="brazilsouth"
e["EuropeNorth"]="northeurope"
e["EuropeWest"]="westeurope"
e["UKSouth"]="uksouth"
e["UKWest"]="ukwest"
e["FranceCentral"]="francecentral"
e["FranceSouth"]="francesouth"
e["SwitzerlandNorth"]="switzerlandnorth"
e["SwitzerlandWest"]="switzerlandwest"
e["GermanyNorth"]="germanynorth"
e["GermanyWestCentral"]="germanywestcentral"
e["NorwayWest"]="norwaywest"
e["NorwayEast"]="norwayeast"
e["AsiaEast"]="eastasia"
e["AsiaSouthEast"]="southeastasia"
e["JapanEast"]="japaneast"
e["JapanWest"]="japanwest"
e["AustraliaEast"]="australiaeast"
e["AustraliaSouthEast"]="australiasoutheast"
e["AustraliaCentral"]="australiacentral"
e["AustraliaCentral2"]="australiacentral2"
e["IndiaCentral"]="centralindia"
e["IndiaSouth"]="southindia"
e["IndiaWest"]="westindia"
e["KoreaSouth"]="koreasouth"
e["KoreaCentral"]="koreacentral"
e["UAECentral"]="uaecentral"
e["UAENorth"]="uaenorth"
e["SouthAfricaNorth"]="southafricanorth"
e["SouthAfricaWest"]="southafricawest"
e["ChinaNorth"]="chinanorth"
e["ChinaEast"]="chinaeast"
e["ChinaNorth2"]="chinanorth2"
e["ChinaEast2"]="chinaeast2"
e["GermanyCentral"]="germanycentral"
e["GermanyNorthEast"]="germanynortheast"
e["GovernmentUSVirginia"]="usgovvirginia"
e["GovernmentUSIowa"]="usgoviowa"
e["GovernmentUSArizona"]="usgovarizona"
e["GovernmentUSTexas"]="usgovtexas"
e["GovernmentUSDodEast"]="usdodeast"
e["GovernmentUSDodCentral"]="usdodcentral"})(ka||(ka={}))
function calculateRegionalAuthority(e){let t=e
if(t===undefined&&globalThis.process?.env?.AZURE_REGIONAL_AUTHORITY_NAME!==undefined){t=process.env.AZURE_REGIONAL_AUTHORITY_NAME}if(t===ka.AutoDiscoverRegion){return"AUTO_DISCOVER"}return t}function createConfigurationErrorMessage(e){return`The current credential is not configured to acquire tokens for tenant ${e}. To enable acquiring tokens for this tenant add it to the AdditionallyAllowedTenants on the credential options, or add "*" to AdditionallyAllowedTenants to allow acquiring tokens for any tenant.`}function processMultiTenantRequest_processMultiTenantRequest(e,t,n=[],r){let i
if(process.env.AZURE_IDENTITY_DISABLE_MULTITENANTAUTH){i=e}else if(e==="adfs"){i=e}else{i=t?.tenantId??e}if(e&&i!==e&&!n.includes("*")&&!n.some(e=>e.localeCompare(i)===0)){const e=createConfigurationErrorMessage(i)
r?.info(e)
throw new errors_CredentialUnavailableError(e)}return i}function tenantIdUtils_checkTenantId(e,t){if(!t.match(/^[0-9a-zA-Z-.]+$/)){const t=new Error("Invalid tenant id provided. You can locate your tenant id by following the instructions listed here: https://learn.microsoft.com/partner-center/find-ids-and-domain-names.")
e.info(logging_formatError("",t))
throw t}}function tenantIdUtils_resolveTenantId(e,t,n){if(t){tenantIdUtils_checkTenantId(e,t)
return t}if(!n){n=i}if(n!==i){return"common"}return"organizations"}function tenantIdUtils_resolveAdditionallyAllowedTenantIds(e){if(!e||e.length===0){return[]}if(e.includes("*")){return l}return e}const ba=credentialLogger("MsalClient")
function generateMsalConfiguration(e,t,n={}){const r=tenantIdUtils_resolveTenantId(n.logger??ba,t,e)
const i=getAuthority(r,getAuthorityHost(n))
const o=new identityClient_IdentityClient({...n.tokenCredentialOptions,authorityHost:i,loggingOptions:n.loggingOptions})
const s={auth:{clientId:e,authority:i,knownAuthorities:getKnownAuthorities(r,i,n.disableInstanceDiscovery)},system:{networkClient:o,loggerOptions:{loggerCallback:defaultLoggerCallback(n.logger??ba),logLevel:getMSALLogLevel((0,b.XM)()),piiLoggingEnabled:n.loggingOptions?.enableUnsafeSupportLogging}}}
return s}function msalClient_createMsalClient(e,t,r={}){const i={msalConfig:generateMsalConfiguration(e,t,r),cachedAccount:r.authenticationRecord?publicToMsal(r.authenticationRecord):null,pluginConfiguration:T.generatePluginConfiguration(r),logger:r.logger??ba}
const o=new Map
async function getPublicApp(e={}){const t=e.enableCae?"CAE":"default"
let n=o.get(t)
if(n){i.logger.getToken.info("Existing PublicClientApplication found in cache, returning it.")
return n}i.logger.getToken.info(`Creating new PublicClientApplication with CAE ${e.enableCae?"enabled":"disabled"}.`)
const r=e.enableCae?i.pluginConfiguration.cache.cachePluginCae:i.pluginConfiguration.cache.cachePlugin
i.msalConfig.auth.clientCapabilities=e.enableCae?["cp1"]:undefined
n=new PublicClientApplication({...i.msalConfig,broker:{nativeBrokerPlugin:i.pluginConfiguration.broker.nativeBrokerPlugin},cache:{cachePlugin:await r}})
o.set(t,n)
return n}const s=new Map
async function getConfidentialApp(e={}){const t=e.enableCae?"CAE":"default"
let n=s.get(t)
if(n){i.logger.getToken.info("Existing ConfidentialClientApplication found in cache, returning it.")
return n}i.logger.getToken.info(`Creating new ConfidentialClientApplication with CAE ${e.enableCae?"enabled":"disabled"}.`)
const r=e.enableCae?i.pluginConfiguration.cache.cachePluginCae:i.pluginConfiguration.cache.cachePlugin
i.msalConfig.auth.clientCapabilities=e.enableCae?["cp1"]:undefined
n=new ConfidentialClientApplication({...i.msalConfig,broker:{nativeBrokerPlugin:i.pluginConfiguration.broker.nativeBrokerPlugin},cache:{cachePlugin:await r}})
s.set(t,n)
return n}async function getTokenSilent(e,t,n={}){if(i.cachedAccount===null){i.logger.getToken.info("No cached account found in local state.")
throw new AuthenticationRequiredError({scopes:t})}if(n.claims){i.cachedClaims=n.claims}const r={account:i.cachedAccount,scopes:t,claims:i.cachedClaims}
if(i.pluginConfiguration.broker.isEnabled){r.extraQueryParameters||={}
if(i.pluginConfiguration.broker.enableMsaPassthrough){r.extraQueryParameters["msal_request_type"]="consumer_passthrough"}}if(n.proofOfPossessionOptions){r.shrNonce=n.proofOfPossessionOptions.nonce
r.authenticationScheme="pop"
r.resourceRequestMethod=n.proofOfPossessionOptions.resourceRequestMethod
r.resourceRequestUri=n.proofOfPossessionOptions.resourceRequestUrl}i.logger.getToken.info("Attempting to acquire token silently")
try{return await e.acquireTokenSilent(r)}catch(e){throw handleMsalError(t,e,n)}}function calculateRequestAuthority(e){if(e?.tenantId){return getAuthority(e.tenantId,getAuthorityHost(r))}return i.msalConfig.auth.authority}async function withSilentAuthentication(e,t,n,r){let o=null
try{o=await getTokenSilent(e,t,n)}catch(e){if(e.name!=="AuthenticationRequiredError"){throw e}if(n.disableAutomaticAuthentication){throw new AuthenticationRequiredError({scopes:t,getTokenOptions:n,message:"Automatic authentication has been disabled. You may call the authentication() method."})}}if(o===null){try{o=await r()}catch(e){throw handleMsalError(t,e,n)}}ensureValidMsalToken(t,o,n)
i.cachedAccount=o?.account??null
i.logger.getToken.info(formatSuccess(t))
return{token:o.accessToken,expiresOnTimestamp:o.expiresOn.getTime(),refreshAfterTimestamp:o.refreshOn?.getTime(),tokenType:o.tokenType}}async function getTokenByClientSecret(e,t,n={}){i.logger.getToken.info(`Attempting to acquire token using client secret`)
i.msalConfig.auth.clientSecret=t
const r=await getConfidentialApp(n)
try{const t=await r.acquireTokenByClientCredential({scopes:e,authority:calculateRequestAuthority(n),azureRegion:calculateRegionalAuthority(),claims:n?.claims})
ensureValidMsalToken(e,t,n)
i.logger.getToken.info(formatSuccess(e))
return{token:t.accessToken,expiresOnTimestamp:t.expiresOn.getTime(),refreshAfterTimestamp:t.refreshOn?.getTime(),tokenType:t.tokenType}}catch(t){throw handleMsalError(e,t,n)}}async function getTokenByClientAssertion(e,t,n={}){i.logger.getToken.info(`Attempting to acquire token using client assertion`)
i.msalConfig.auth.clientAssertion=t
const r=await getConfidentialApp(n)
try{const o=await r.acquireTokenByClientCredential({scopes:e,authority:calculateRequestAuthority(n),azureRegion:calculateRegionalAuthority(),claims:n?.claims,clientAssertion:t})
ensureValidMsalToken(e,o,n)
i.logger.getToken.info(formatSuccess(e))
return{token:o.accessToken,expiresOnTimestamp:o.expiresOn.getTime(),refreshAfterTimestamp:o.refreshOn?.getTime(),tokenType:o.tokenType}}catch(t){throw handleMsalError(e,t,n)}}async function getTokenByClientCertificate(e,t,n={}){i.logger.getToken.info(`Attempting to acquire token using client certificate`)
i.msalConfig.auth.clientCertificate=t
const r=await getConfidentialApp(n)
try{const t=await r.acquireTokenByClientCredential({scopes:e,authority:calculateRequestAuthority(n),azureRegion:calculateRegionalAuthority(),claims:n?.claims})
ensureValidMsalToken(e,t,n)
i.logger.getToken.info(formatSuccess(e))
return{token:t.accessToken,expiresOnTimestamp:t.expiresOn.getTime(),refreshAfterTimestamp:t.refreshOn?.getTime(),tokenType:t.tokenType}}catch(t){throw handleMsalError(e,t,n)}}async function getTokenByDeviceCode(e,t,n={}){i.logger.getToken.info(`Attempting to acquire token using device code`)
const r=await getPublicApp(n)
return withSilentAuthentication(r,e,n,()=>{const i={scopes:e,cancel:n?.abortSignal?.aborted??false,deviceCodeCallback:t,authority:calculateRequestAuthority(n),claims:n?.claims}
const o=r.acquireTokenByDeviceCode(i)
if(n.abortSignal){n.abortSignal.addEventListener("abort",()=>{i.cancel=true})}return o})}async function getTokenByUsernamePassword(e,t,n,r={}){i.logger.getToken.info(`Attempting to acquire token using username and password`)
const o=await getPublicApp(r)
return withSilentAuthentication(o,e,r,()=>{const i={scopes:e,username:t,password:n,authority:calculateRequestAuthority(r),claims:r?.claims}
return o.acquireTokenByUsernamePassword(i)})}function getActiveAccount(){if(!i.cachedAccount){return undefined}return msalToPublic(e,i.cachedAccount)}async function getTokenByAuthorizationCode(e,t,n,r,o={}){i.logger.getToken.info(`Attempting to acquire token using authorization code`)
let s
if(r){i.msalConfig.auth.clientSecret=r
s=await getConfidentialApp(o)}else{s=await getPublicApp(o)}return withSilentAuthentication(s,e,o,()=>s.acquireTokenByCode({scopes:e,redirectUri:t,code:n,authority:calculateRequestAuthority(o),claims:o?.claims}))}async function getTokenOnBehalfOf(e,t,n,r={}){ba.getToken.info(`Attempting to acquire token on behalf of another user`)
if(typeof n==="string"){ba.getToken.info(`Using client secret for on behalf of flow`)
i.msalConfig.auth.clientSecret=n}else if(typeof n==="function"){ba.getToken.info(`Using client assertion callback for on behalf of flow`)
i.msalConfig.auth.clientAssertion=n}else{ba.getToken.info(`Using client certificate for on behalf of flow`)
i.msalConfig.auth.clientCertificate=n}const o=await getConfidentialApp(r)
try{const n=await o.acquireTokenOnBehalfOf({scopes:e,authority:calculateRequestAuthority(r),claims:r.claims,oboAssertion:t})
ensureValidMsalToken(e,n,r)
ba.getToken.info(formatSuccess(e))
return{token:n.accessToken,expiresOnTimestamp:n.expiresOn.getTime(),refreshAfterTimestamp:n.refreshOn?.getTime(),tokenType:n.tokenType}}catch(t){throw handleMsalError(e,t,r)}}function createBaseInteractiveRequest(e,t){return{openBrowser:async e=>{const t=await n.e(6935).then(n.bind(n,36935))
await t.default(e,{newInstance:true})},scopes:e,authority:calculateRequestAuthority(t),claims:t?.claims,loginHint:t?.loginHint,errorTemplate:t?.browserCustomizationOptions?.errorMessage,successTemplate:t?.browserCustomizationOptions?.successMessage,prompt:t?.loginHint?"login":"select_account"}}async function getBrokeredTokenInternal(e,t,n={}){ba.verbose("Authentication will resume through the broker")
const r=await getPublicApp(n)
const o=createBaseInteractiveRequest(e,n)
if(i.pluginConfiguration.broker.parentWindowHandle){o.windowHandle=Buffer.from(i.pluginConfiguration.broker.parentWindowHandle)}else{ba.warning("Parent window handle is not specified for the broker. This may cause unexpected behavior. Please provide the parentWindowHandle.")}if(i.pluginConfiguration.broker.enableMsaPassthrough){(o.extraQueryParameters??={})["msal_request_type"]="consumer_passthrough"}if(t){o.prompt="none"
ba.verbose("Attempting broker authentication using the default broker account")}else{ba.verbose("Attempting broker authentication without the default broker account")}if(n.proofOfPossessionOptions){o.shrNonce=n.proofOfPossessionOptions.nonce
o.authenticationScheme="pop"
o.resourceRequestMethod=n.proofOfPossessionOptions.resourceRequestMethod
o.resourceRequestUri=n.proofOfPossessionOptions.resourceRequestUrl}try{return await r.acquireTokenInteractive(o)}catch(r){ba.verbose(`Failed to authenticate through the broker: ${r.message}`)
if(n.disableAutomaticAuthentication){throw new AuthenticationRequiredError({scopes:e,getTokenOptions:n,message:"Cannot silently authenticate with default broker account."})}if(t){return getBrokeredTokenInternal(e,false,n)}else{throw r}}}async function getBrokeredToken(e,t,n={}){ba.getToken.info(`Attempting to acquire token using brokered authentication with useDefaultBrokerAccount: ${t}`)
const r=await getBrokeredTokenInternal(e,t,n)
ensureValidMsalToken(e,r,n)
i.cachedAccount=r?.account??null
i.logger.getToken.info(formatSuccess(e))
return{token:r.accessToken,expiresOnTimestamp:r.expiresOn.getTime(),refreshAfterTimestamp:r.refreshOn?.getTime(),tokenType:r.tokenType}}async function getTokenByInteractiveRequest(e,t={}){ba.getToken.info(`Attempting to acquire token interactively`)
const n=await getPublicApp(t)
return withSilentAuthentication(n,e,t,async()=>{const r=createBaseInteractiveRequest(e,t)
if(i.pluginConfiguration.broker.isEnabled){return getBrokeredTokenInternal(e,i.pluginConfiguration.broker.useDefaultBrokerAccount??false,t)}if(t.proofOfPossessionOptions){r.shrNonce=t.proofOfPossessionOptions.nonce
r.authenticationScheme="pop"
r.resourceRequestMethod=t.proofOfPossessionOptions.resourceRequestMethod
r.resourceRequestUri=t.proofOfPossessionOptions.resourceRequestUrl}return n.acquireTokenInteractive(r)})}return{getActiveAccount:getActiveAccount,getBrokeredToken:getBrokeredToken,getTokenByClientSecret:getTokenByClientSecret,getTokenByClientAssertion:getTokenByClientAssertion,getTokenByClientCertificate:getTokenByClientCertificate,getTokenByDeviceCode:getTokenByDeviceCode,getTokenByUsernamePassword:getTokenByUsernamePassword,getTokenByAuthorizationCode:getTokenByAuthorizationCode,getTokenOnBehalfOf:getTokenOnBehalfOf,getTokenByInteractiveRequest:getTokenByInteractiveRequest}}var va=n(51455)
const Ra="ClientCertificateCredential"
const Oa=credentialLogger(Ra)
class ClientCertificateCredential{tenantId
additionallyAllowedTenantIds
certificateConfiguration
sendCertificateChain
msalClient
constructor(e,t,n,r={}){if(!e||!t){throw new Error(`${Ra}: tenantId and clientId are required parameters.`)}this.tenantId=e
this.additionallyAllowedTenantIds=tenantIdUtils_resolveAdditionallyAllowedTenantIds(r?.additionallyAllowedTenants)
this.sendCertificateChain=r.sendCertificateChain
this.certificateConfiguration={...typeof n==="string"?{certificatePath:n}:n}
const i=this.certificateConfiguration.certificate
const o=this.certificateConfiguration.certificatePath
if(!this.certificateConfiguration||!(i||o)){throw new Error(`${Ra}: Provide either a PEM certificate in string form, or the path to that certificate in the filesystem. To troubleshoot, visit https://aka.ms/azsdk/js/identity/serviceprincipalauthentication/troubleshoot.`)}if(i&&o){throw new Error(`${Ra}: To avoid unexpected behaviors, providing both the contents of a PEM certificate and the path to a PEM certificate is forbidden. To troubleshoot, visit https://aka.ms/azsdk/js/identity/serviceprincipalauthentication/troubleshoot.`)}this.msalClient=msalClient_createMsalClient(t,e,{...r,logger:Oa,tokenCredentialOptions:r})}async getToken(e,t={}){return O.withSpan(`${Ra}.getToken`,t,async t=>{t.tenantId=processMultiTenantRequest_processMultiTenantRequest(this.tenantId,t,this.additionallyAllowedTenantIds,Oa)
const n=Array.isArray(e)?e:[e]
const r=await this.buildClientCertificate()
return this.msalClient.getTokenByClientCertificate(n,r,t)})}async buildClientCertificate(){const e=await parseCertificate(this.certificateConfiguration,this.sendCertificateChain??false)
let t
if(this.certificateConfiguration.certificatePassword!==undefined){t=(0,ls.createPrivateKey)({key:e.certificateContents,passphrase:this.certificateConfiguration.certificatePassword,format:"pem"}).export({format:"pem",type:"pkcs8"}).toString()}else{t=e.certificateContents}return{thumbprint:e.thumbprint,thumbprintSha256:e.thumbprintSha256,privateKey:t,x5c:e.x5c}}}async function parseCertificate(e,t){const n=e.certificate
const r=e.certificatePath
const i=n||await(0,va.readFile)(r,"utf8")
const o=t?i:undefined
const s=/(-+BEGIN CERTIFICATE-+)(\n\r?|\r\n?)([A-Za-z0-9+/\n\r]+=*)(\n\r?|\r\n?)(-+END CERTIFICATE-+)/g
const a=[]
let c
do{c=s.exec(i)
if(c){a.push(c[3])}}while(c)
if(a.length===0){throw new Error("The file at the specified path does not contain a PEM-encoded certificate.")}const l=(0,ls.createHash)("sha1").update(Buffer.from(a[0],"base64")).digest("hex").toUpperCase()
const d=(0,ls.createHash)("sha256").update(Buffer.from(a[0],"base64")).digest("hex").toUpperCase()
return{certificateContents:i,thumbprintSha256:d,thumbprint:l,x5c:o}}function scopeUtils_ensureScopes(e){return Array.isArray(e)?e:[e]}function ensureValidScopeForDevTimeCreds(e,t){if(!e.match(/^[0-9a-zA-Z-_.:/]+$/)){const n=new Error("Invalid scope was specified by the user or calling client")
t.getToken.info(logging_formatError(e,n))
throw n}}function getScopeResource(e){return e.replace(/\/.default$/,"")}const Pa=credentialLogger("ClientSecretCredential")
class ClientSecretCredential{tenantId
additionallyAllowedTenantIds
msalClient
clientSecret
constructor(e,t,n,r={}){if(!e){throw new errors_CredentialUnavailableError("ClientSecretCredential: tenantId is a required parameter. To troubleshoot, visit https://aka.ms/azsdk/js/identity/serviceprincipalauthentication/troubleshoot.")}if(!t){throw new errors_CredentialUnavailableError("ClientSecretCredential: clientId is a required parameter. To troubleshoot, visit https://aka.ms/azsdk/js/identity/serviceprincipalauthentication/troubleshoot.")}if(!n){throw new errors_CredentialUnavailableError("ClientSecretCredential: clientSecret is a required parameter. To troubleshoot, visit https://aka.ms/azsdk/js/identity/serviceprincipalauthentication/troubleshoot.")}this.clientSecret=n
this.tenantId=e
this.additionallyAllowedTenantIds=tenantIdUtils_resolveAdditionallyAllowedTenantIds(r?.additionallyAllowedTenants)
this.msalClient=msalClient_createMsalClient(t,e,{...r,logger:Pa,tokenCredentialOptions:r})}async getToken(e,t={}){return O.withSpan(`${this.constructor.name}.getToken`,t,async t=>{t.tenantId=processMultiTenantRequest_processMultiTenantRequest(this.tenantId,t,this.additionallyAllowedTenantIds,Pa)
const n=scopeUtils_ensureScopes(e)
return this.msalClient.getTokenByClientSecret(n,this.clientSecret,t)})}}const Ma=credentialLogger("UsernamePasswordCredential")
class UsernamePasswordCredential{tenantId
additionallyAllowedTenantIds
msalClient
username
password
constructor(e,t,n,r,i={}){if(!e){throw new errors_CredentialUnavailableError("UsernamePasswordCredential: tenantId is a required parameter. To troubleshoot, visit https://aka.ms/azsdk/js/identity/usernamepasswordcredential/troubleshoot.")}if(!t){throw new errors_CredentialUnavailableError("UsernamePasswordCredential: clientId is a required parameter. To troubleshoot, visit https://aka.ms/azsdk/js/identity/usernamepasswordcredential/troubleshoot.")}if(!n){throw new errors_CredentialUnavailableError("UsernamePasswordCredential: username is a required parameter. To troubleshoot, visit https://aka.ms/azsdk/js/identity/usernamepasswordcredential/troubleshoot.")}if(!r){throw new errors_CredentialUnavailableError("UsernamePasswordCredential: password is a required parameter. To troubleshoot, visit https://aka.ms/azsdk/js/identity/usernamepasswordcredential/troubleshoot.")}this.tenantId=e
this.additionallyAllowedTenantIds=tenantIdUtils_resolveAdditionallyAllowedTenantIds(i?.additionallyAllowedTenants)
this.username=n
this.password=r
this.msalClient=msalClient_createMsalClient(t,this.tenantId,{...i,tokenCredentialOptions:i??{}})}async getToken(e,t={}){return O.withSpan(`${this.constructor.name}.getToken`,t,async t=>{t.tenantId=processMultiTenantRequest_processMultiTenantRequest(this.tenantId,t,this.additionallyAllowedTenantIds,Ma)
const n=scopeUtils_ensureScopes(e)
return this.msalClient.getTokenByUsernamePassword(n,this.username,this.password,t)})}}const Na=["AZURE_TENANT_ID","AZURE_CLIENT_ID","AZURE_CLIENT_SECRET","AZURE_CLIENT_CERTIFICATE_PATH","AZURE_CLIENT_CERTIFICATE_PASSWORD","AZURE_USERNAME","AZURE_PASSWORD","AZURE_ADDITIONALLY_ALLOWED_TENANTS","AZURE_CLIENT_SEND_CERTIFICATE_CHAIN"]
function getAdditionallyAllowedTenants(){const e=process.env.AZURE_ADDITIONALLY_ALLOWED_TENANTS??""
return e.split(";")}const Da="EnvironmentCredential"
const Ua=credentialLogger(Da)
function getSendCertificateChain(){const e=(process.env.AZURE_CLIENT_SEND_CERTIFICATE_CHAIN??"").toLowerCase()
const t=e==="true"||e==="1"
Ua.verbose(`AZURE_CLIENT_SEND_CERTIFICATE_CHAIN: ${process.env.AZURE_CLIENT_SEND_CERTIFICATE_CHAIN}; sendCertificateChain: ${t}`)
return t}class EnvironmentCredential{_credential=undefined
constructor(e){const t=processEnvVars(Na).assigned.join(", ")
Ua.info(`Found the following environment variables: ${t}`)
const n=process.env.AZURE_TENANT_ID,r=process.env.AZURE_CLIENT_ID,i=process.env.AZURE_CLIENT_SECRET
const o=getAdditionallyAllowedTenants()
const s=getSendCertificateChain()
const a={...e,additionallyAllowedTenantIds:o,sendCertificateChain:s}
if(n){tenantIdUtils_checkTenantId(Ua,n)}if(n&&r&&i){Ua.info(`Invoking ClientSecretCredential with tenant ID: ${n}, clientId: ${r} and clientSecret: [REDACTED]`)
this._credential=new ClientSecretCredential(n,r,i,a)
return}const c=process.env.AZURE_CLIENT_CERTIFICATE_PATH
const l=process.env.AZURE_CLIENT_CERTIFICATE_PASSWORD
if(n&&r&&c){Ua.info(`Invoking ClientCertificateCredential with tenant ID: ${n}, clientId: ${r} and certificatePath: ${c}`)
this._credential=new ClientCertificateCredential(n,r,{certificatePath:c,certificatePassword:l},a)
return}const d=process.env.AZURE_USERNAME
const u=process.env.AZURE_PASSWORD
if(n&&r&&d&&u){Ua.info(`Invoking UsernamePasswordCredential with tenant ID: ${n}, clientId: ${r} and username: ${d}`)
Ua.warning("Environment is configured to use username and password authentication. This authentication method is deprecated, as it doesn't support multifactor authentication (MFA). Use a more secure credential. For more details, see https://aka.ms/azsdk/identity/mfa.")
this._credential=new UsernamePasswordCredential(n,r,d,u,a)}}async getToken(e,t={}){return O.withSpan(`${Da}.getToken`,t,async t=>{if(this._credential){try{const n=await this._credential.getToken(e,t)
Ua.getToken.info(formatSuccess(e))
return n}catch(t){const n=new errors_AuthenticationError(400,{error:`${Da} authentication failed. To troubleshoot, visit https://aka.ms/azsdk/js/identity/environmentcredential/troubleshoot.`,error_description:t.message.toString().split("More details:").join("")})
Ua.getToken.info(logging_formatError(e,n))
throw n}}throw new errors_CredentialUnavailableError(`${Da} is unavailable. No underlying credential could be used. To troubleshoot, visit https://aka.ms/azsdk/js/identity/environmentcredential/troubleshoot.`)})}}const $a=1e3*64
const xa=3e3
function imdsRetryPolicy(e){return(0,aa.Jb)([{name:"imdsRetryPolicy",retry:({retryCount:t,response:n})=>{if(n?.status!==404&&n?.status!==410){return{skipStrategy:true}}const r=n?.status===410?Math.max(xa,e.startDelayInMs):e.startDelayInMs
return(0,na.gE)(t,{retryDelayInMs:r,maxRetryDelayInMs:$a})}}],{maxRetries:e.maxRetries})}const La="ManagedIdentityCredential - IMDS"
const qa=credentialLogger(La)
const Fa="http://169.254.169.254"
const Ha="/metadata/identity/oauth2/token"
function prepareInvalidRequestOptions(e){const t=mapScopesToResource(e)
if(!t){throw new Error(`${La}: Multiple scopes are not supported.`)}const n=new URL(Ha,process.env.AZURE_POD_IDENTITY_AUTHORITY_HOST??Fa)
const r={Accept:"application/json"}
return{url:`${n}`,method:"GET",headers:(0,aa.Nc)(r)}}const Ba={name:"imdsMsi",async isAvailable(e){const{scopes:t,identityClient:n,getTokenOptions:r}=e
const i=mapScopesToResource(t)
if(!i){qa.info(`${La}: Unavailable. Multiple scopes are not supported.`)
return false}if(process.env.AZURE_POD_IDENTITY_AUTHORITY_HOST){return true}if(!n){throw new Error("Missing IdentityClient")}const o=prepareInvalidRequestOptions(i)
return O.withSpan("ManagedIdentityCredential-pingImdsEndpoint",r??{},async e=>{o.tracingOptions=e.tracingOptions
const t=(0,aa.G6)(o)
t.timeout=e.requestOptions?.timeout||1e3
t.allowInsecureConnection=true
let r
try{qa.info(`${La}: Pinging the Azure IMDS endpoint`)
r=await n.sendRequest(t)}catch(e){if((0,na.bJ)(e)){qa.verbose(`${La}: Caught error ${e.name}: ${e.message}`)}qa.info(`${La}: The Azure IMDS endpoint is unavailable`)
return false}if(r.status===403){if(r.bodyAsText?.includes("unreachable")){qa.info(`${La}: The Azure IMDS endpoint is unavailable`)
qa.info(`${La}: ${r.bodyAsText}`)
return false}}qa.info(`${La}: The Azure IMDS endpoint is available`)
return true})}}
const za=credentialLogger("ClientAssertionCredential")
class clientAssertionCredential_ClientAssertionCredential{msalClient
tenantId
additionallyAllowedTenantIds
getAssertion
options
constructor(e,t,n,r={}){if(!e){throw new errors_CredentialUnavailableError("ClientAssertionCredential: tenantId is a required parameter.")}if(!t){throw new errors_CredentialUnavailableError("ClientAssertionCredential: clientId is a required parameter.")}if(!n){throw new errors_CredentialUnavailableError("ClientAssertionCredential: clientAssertion is a required parameter.")}this.tenantId=e
this.additionallyAllowedTenantIds=tenantIdUtils_resolveAdditionallyAllowedTenantIds(r?.additionallyAllowedTenants)
this.options=r
this.getAssertion=n
this.msalClient=msalClient_createMsalClient(t,e,{...r,logger:za,tokenCredentialOptions:this.options})}async getToken(e,t={}){return O.withSpan(`${this.constructor.name}.getToken`,t,async t=>{t.tenantId=processMultiTenantRequest_processMultiTenantRequest(this.tenantId,t,this.additionallyAllowedTenantIds,za)
const n=Array.isArray(e)?e:[e]
return this.msalClient.getTokenByClientAssertion(n,this.getAssertion,t)})}}const ja="WorkloadIdentityCredential"
const Ka=["AZURE_TENANT_ID","AZURE_CLIENT_ID","AZURE_FEDERATED_TOKEN_FILE"]
const Va=credentialLogger(ja)
class WorkloadIdentityCredential{client
azureFederatedTokenFileContent=undefined
cacheDate=undefined
federatedTokenFilePath
constructor(e){const t=processEnvVars(Ka).assigned.join(", ")
Va.info(`Found the following environment variables: ${t}`)
const n=e??{}
const r=n.tenantId||process.env.AZURE_TENANT_ID
const i=n.clientId||process.env.AZURE_CLIENT_ID
this.federatedTokenFilePath=n.tokenFilePath||process.env.AZURE_FEDERATED_TOKEN_FILE
if(r){tenantIdUtils_checkTenantId(Va,r)}if(!i){throw new errors_CredentialUnavailableError(`${ja}: is unavailable. clientId is a required parameter. In DefaultAzureCredential and ManagedIdentityCredential, this can be provided as an environment variable - "AZURE_CLIENT_ID".\n        See the troubleshooting guide for more information: https://aka.ms/azsdk/js/identity/workloadidentitycredential/troubleshoot`)}if(!r){throw new errors_CredentialUnavailableError(`${ja}: is unavailable. tenantId is a required parameter. In DefaultAzureCredential and ManagedIdentityCredential, this can be provided as an environment variable - "AZURE_TENANT_ID".\n        See the troubleshooting guide for more information: https://aka.ms/azsdk/js/identity/workloadidentitycredential/troubleshoot`)}if(!this.federatedTokenFilePath){throw new errors_CredentialUnavailableError(`${ja}: is unavailable. federatedTokenFilePath is a required parameter. In DefaultAzureCredential and ManagedIdentityCredential, this can be provided as an environment variable - "AZURE_FEDERATED_TOKEN_FILE".\n        See the troubleshooting guide for more information: https://aka.ms/azsdk/js/identity/workloadidentitycredential/troubleshoot`)}Va.info(`Invoking ClientAssertionCredential with tenant ID: ${r}, clientId: ${n.clientId} and federated token path: [REDACTED]`)
this.client=new clientAssertionCredential_ClientAssertionCredential(r,i,this.readFileContents.bind(this),e)}async getToken(e,t){if(!this.client){const e=`${ja}: is unavailable. tenantId, clientId, and federatedTokenFilePath are required parameters. \n      In DefaultAzureCredential and ManagedIdentityCredential, these can be provided as environment variables - \n      "AZURE_TENANT_ID",\n      "AZURE_CLIENT_ID",\n      "AZURE_FEDERATED_TOKEN_FILE". See the troubleshooting guide for more information: https://aka.ms/azsdk/js/identity/workloadidentitycredential/troubleshoot`
Va.info(e)
throw new errors_CredentialUnavailableError(e)}Va.info("Invoking getToken() of Client Assertion Credential")
return this.client.getToken(e,t)}async readFileContents(){if(this.cacheDate!==undefined&&Date.now()-this.cacheDate>=1e3*60*5){this.azureFederatedTokenFileContent=undefined}if(!this.federatedTokenFilePath){throw new errors_CredentialUnavailableError(`${ja}: is unavailable. Invalid file path provided ${this.federatedTokenFilePath}.`)}if(!this.azureFederatedTokenFileContent){const e=await(0,va.readFile)(this.federatedTokenFilePath,"utf8")
const t=e.trim()
if(!t){throw new errors_CredentialUnavailableError(`${ja}: is unavailable. No content on the file ${this.federatedTokenFilePath}.`)}else{this.azureFederatedTokenFileContent=t
this.cacheDate=Date.now()}}return this.azureFederatedTokenFileContent}}const Ga="ManagedIdentityCredential - Token Exchange"
const Wa=credentialLogger(Ga)
const Ya={name:"tokenExchangeMsi",async isAvailable(e){const t=process.env
const n=Boolean((e||t.AZURE_CLIENT_ID)&&t.AZURE_TENANT_ID&&process.env.AZURE_FEDERATED_TOKEN_FILE)
if(!n){Wa.info(`${Ga}: Unavailable. The environment variables needed are: AZURE_CLIENT_ID (or the client ID sent through the parameters), AZURE_TENANT_ID and AZURE_FEDERATED_TOKEN_FILE`)}return n},async getToken(e,t={}){const{scopes:n,clientId:r}=e
const i={}
const o=new WorkloadIdentityCredential({clientId:r,tenantId:process.env.AZURE_TENANT_ID,tokenFilePath:process.env.AZURE_FEDERATED_TOKEN_FILE,...i,disableInstanceDiscovery:true})
return o.getToken(n,t)}}
const Ja=credentialLogger("ManagedIdentityCredential")
class ManagedIdentityCredential{managedIdentityApp
identityClient
clientId
resourceId
objectId
msiRetryConfig={maxRetries:5,startDelayInMs:800,intervalIncrement:2}
isAvailableIdentityClient
sendProbeRequest
constructor(e,t){let n
if(typeof e==="string"){this.clientId=e
n=t??{}}else{this.clientId=e?.clientId
n=e??{}}this.resourceId=n?.resourceId
this.objectId=n?.objectId
this.sendProbeRequest=n?.sendProbeRequest??false
const r=[{key:"clientId",value:this.clientId},{key:"resourceId",value:this.resourceId},{key:"objectId",value:this.objectId}].filter(e=>e.value)
if(r.length>1){throw new Error(`ManagedIdentityCredential: only one of 'clientId', 'resourceId', or 'objectId' can be provided. Received values: ${JSON.stringify({clientId:this.clientId,resourceId:this.resourceId,objectId:this.objectId})}`)}n.allowInsecureConnection=true
if(n.retryOptions?.maxRetries!==undefined){this.msiRetryConfig.maxRetries=n.retryOptions.maxRetries}this.identityClient=new identityClient_IdentityClient({...n,additionalPolicies:[{policy:imdsRetryPolicy(this.msiRetryConfig),position:"perCall"}]})
this.managedIdentityApp=new ManagedIdentityApplication({managedIdentityIdParams:{userAssignedClientId:this.clientId,userAssignedResourceId:this.resourceId,userAssignedObjectId:this.objectId},system:{disableInternalRetries:true,networkClient:this.identityClient,loggerOptions:{logLevel:getMSALLogLevel((0,b.XM)()),piiLoggingEnabled:n.loggingOptions?.enableUnsafeSupportLogging,loggerCallback:defaultLoggerCallback(Ja)}}})
this.isAvailableIdentityClient=new identityClient_IdentityClient({...n,retryOptions:{maxRetries:0}})
const i=this.managedIdentityApp.getManagedIdentitySource()
if(i==="CloudShell"){if(this.clientId||this.resourceId||this.objectId){Ja.warning(`CloudShell MSI detected with user-provided IDs - throwing. Received values: ${JSON.stringify({clientId:this.clientId,resourceId:this.resourceId,objectId:this.objectId})}.`)
throw new errors_CredentialUnavailableError("ManagedIdentityCredential: Specifying a user-assigned managed identity is not supported for CloudShell at runtime. When using Managed Identity in CloudShell, omit the clientId, resourceId, and objectId parameters.")}}if(i==="ServiceFabric"){if(this.clientId||this.resourceId||this.objectId){Ja.warning(`Service Fabric detected with user-provided IDs - throwing. Received values: ${JSON.stringify({clientId:this.clientId,resourceId:this.resourceId,objectId:this.objectId})}.`)
throw new errors_CredentialUnavailableError(`ManagedIdentityCredential: ${_a}`)}}Ja.info(`Using ${i} managed identity.`)
if(r.length===1){const{key:e,value:t}=r[0]
Ja.info(`${i} with ${e}: ${t}`)}}async getToken(e,t={}){Ja.getToken.info("Using the MSAL provider for Managed Identity.")
const n=mapScopesToResource(e)
if(!n){throw new errors_CredentialUnavailableError(`ManagedIdentityCredential: Multiple scopes are not supported. Scopes: ${JSON.stringify(e)}`)}return O.withSpan("ManagedIdentityCredential.getToken",t,async()=>{try{const r=await Ya.isAvailable(this.clientId)
const i=this.managedIdentityApp.getManagedIdentitySource()
const o=i==="DefaultToImds"||i==="Imds"
Ja.getToken.info(`MSAL Identity source: ${i}`)
if(r){Ja.getToken.info("Using the token exchange managed identity.")
const t=await Ya.getToken({scopes:e,clientId:this.clientId,identityClient:this.identityClient,retryConfig:this.msiRetryConfig,resourceId:this.resourceId})
if(t===null){throw new errors_CredentialUnavailableError("Attempted to use the token exchange managed identity, but received a null response.")}return t}else if(o&&this.sendProbeRequest){Ja.getToken.info("Using the IMDS endpoint to probe for availability.")
const n=await Ba.isAvailable({scopes:e,clientId:this.clientId,getTokenOptions:t,identityClient:this.isAvailableIdentityClient,resourceId:this.resourceId})
if(!n){throw new errors_CredentialUnavailableError(`Attempted to use the IMDS endpoint, but it is not available.`)}}Ja.getToken.info("Calling into MSAL for managed identity token.")
const s=await this.managedIdentityApp.acquireToken({resource:n})
this.ensureValidMsalToken(e,s,t)
Ja.getToken.info(formatSuccess(e))
return{expiresOnTimestamp:s.expiresOn.getTime(),token:s.accessToken,refreshAfterTimestamp:s.refreshOn?.getTime(),tokenType:"Bearer"}}catch(t){Ja.getToken.error(logging_formatError(e,t))
if(t.name==="AuthenticationRequiredError"){throw t}if(isNetworkError(t)){throw new errors_CredentialUnavailableError(`ManagedIdentityCredential: Network unreachable. Message: ${t.message}`,{cause:t})}throw new errors_CredentialUnavailableError(`ManagedIdentityCredential: Authentication failed. Message ${t.message}`,{cause:t})}})}ensureValidMsalToken(e,t,n){const createError=t=>{Ja.getToken.info(t)
return new AuthenticationRequiredError({scopes:Array.isArray(e)?e:[e],getTokenOptions:n,message:t})}
if(!t){throw createError("No response.")}if(!t.expiresOn){throw createError(`Response had no "expiresOn" property.`)}if(!t.accessToken){throw createError(`Response had no "accessToken" property.`)}}}function isNetworkError(e){if(e.errorCode==="network_error"){return true}if(e.code==="ENETUNREACH"||e.code==="EHOSTUNREACH"){return true}if(e.statusCode===403||e.code===403){if(e.message.includes("unreachable")){return true}}return false}var Xa=n(35317)
const Qa=credentialLogger("AzureDeveloperCliCredential")
const Za={notInstalled:"Azure Developer CLI couldn't be found. To mitigate this issue, see the troubleshooting guidelines at https://aka.ms/azsdk/js/identity/azdevclicredential/troubleshoot.",login:"Please run 'azd auth login' from a command prompt to authenticate before using this credential. For more information, see the troubleshooting guidelines at https://aka.ms/azsdk/js/identity/azdevclicredential/troubleshoot.",unknown:"Unknown error while trying to retrieve the access token",claim:"This credential doesn't support claims challenges. To authenticate with the required claims, please run the following command:"}
const ec={getSafeWorkingDir(){if(process.platform==="win32"){let e=process.env.SystemRoot||process.env["SYSTEMROOT"]
if(!e){Qa.getToken.warning("The SystemRoot environment variable is not set. This may cause issues when using the Azure Developer CLI credential.")
e="C:\\Windows"}return e}else{return"/bin"}},async getAzdAccessToken(e,t,n,r){let i=[]
if(t){i=["--tenant-id",t]}let o=[]
if(r){const e=btoa(r)
o=["--claims",e]}return new Promise((t,r)=>{try{const r=["auth","token","--output","json","--no-prompt",...e.reduce((e,t)=>e.concat("--scope",t),[]),...i,...o]
const s=["azd",...r].join(" ")
Xa.exec(s,{cwd:ec.getSafeWorkingDir(),timeout:n},(e,n,r)=>{t({stdout:n,stderr:r,error:e})})}catch(e){r(e)}})}}
class AzureDeveloperCliCredential{tenantId
additionallyAllowedTenantIds
timeout
constructor(e){if(e?.tenantId){tenantIdUtils_checkTenantId(Qa,e?.tenantId)
this.tenantId=e?.tenantId}this.additionallyAllowedTenantIds=tenantIdUtils_resolveAdditionallyAllowedTenantIds(e?.additionallyAllowedTenants)
this.timeout=e?.processTimeoutInMs}async getToken(e,t={}){const n=processMultiTenantRequest_processMultiTenantRequest(this.tenantId,t,this.additionallyAllowedTenantIds)
if(n){tenantIdUtils_checkTenantId(Qa,n)}let r
if(typeof e==="string"){r=[e]}else{r=e}Qa.getToken.info(`Using the scopes ${e}`)
return O.withSpan(`${this.constructor.name}.getToken`,t,async()=>{try{r.forEach(e=>{ensureValidScopeForDevTimeCreds(e,Qa)})
const i=await ec.getAzdAccessToken(r,n,this.timeout,t.claims)
const o=i.stderr?.match("must use multi-factor authentication")||i.stderr?.match("reauthentication required")
const s=i.stderr?.match("not logged in, run `azd login` to login")||i.stderr?.match("not logged in, run `azd auth login` to login")
const a=i.stderr?.match("azd:(.*)not found")||i.stderr?.startsWith("'azd' is not recognized")
if(a||i.error&&i.error.code==="ENOENT"){const t=new errors_CredentialUnavailableError(Za.notInstalled)
Qa.getToken.info(logging_formatError(e,t))
throw t}if(s){const t=new errors_CredentialUnavailableError(Za.login)
Qa.getToken.info(logging_formatError(e,t))
throw t}if(o){const t=r.reduce((e,t)=>e.concat("--scope",t),[]).join(" ")
const n=`azd auth login ${t}`
const i=new errors_CredentialUnavailableError(`${Za.claim} ${n}`)
Qa.getToken.info(logging_formatError(e,i))
throw i}try{const t=JSON.parse(i.stdout)
Qa.getToken.info(formatSuccess(e))
return{token:t.token,expiresOnTimestamp:new Date(t.expiresOn).getTime(),tokenType:"Bearer"}}catch(e){if(i.stderr){throw new errors_CredentialUnavailableError(i.stderr)}throw e}}catch(t){const n=t.name==="CredentialUnavailableError"?t:new errors_CredentialUnavailableError(t.message||Za.unknown)
Qa.getToken.info(logging_formatError(e,n))
throw n}})}}function checkSubscription(e,t){if(!t.match(/^[0-9a-zA-Z-._ ]+$/)){const n=new Error(`Subscription '${t}' contains invalid characters. If this is the name of a subscription, use `+`its ID instead. You can locate your subscription by following the instructions listed here: `+`https://learn.microsoft.com/azure/azure-portal/get-subscription-tenant-id`)
e.info(logging_formatError("",n))
throw n}}const tc=credentialLogger("AzureCliCredential")
const nc={claim:"This credential doesn't support claims challenges. To authenticate with the required claims, please run the following command:",notInstalled:"Azure CLI could not be found. Please visit https://aka.ms/azure-cli for installation instructions and then, once installed, authenticate to your Azure account using 'az login'.",login:"Please run 'az login' from a command prompt to authenticate before using this credential.",unknown:"Unknown error while trying to retrieve the access token",unexpectedResponse:'Unexpected response from Azure CLI when getting token. Expected "expiresOn" to be a RFC3339 date string. Got:'}
const rc={getSafeWorkingDir(){if(process.platform==="win32"){let e=process.env.SystemRoot||process.env["SYSTEMROOT"]
if(!e){tc.getToken.warning("The SystemRoot environment variable is not set. This may cause issues when using the Azure CLI credential.")
e="C:\\Windows"}return e}else{return"/bin"}},async getAzureCliAccessToken(e,t,n,r){let i=[]
let o=[]
if(t){i=["--tenant",t]}if(n){o=["--subscription",`"${n}"`]}return new Promise((t,n)=>{try{const n=["account","get-access-token","--output","json","--resource",e,...i,...o]
const s=["az",...n].join(" ")
Xa.exec(s,{cwd:rc.getSafeWorkingDir(),timeout:r},(e,n,r)=>{t({stdout:n,stderr:r,error:e})})}catch(e){n(e)}})}}
class AzureCliCredential{tenantId
additionallyAllowedTenantIds
timeout
subscription
constructor(e){if(e?.tenantId){tenantIdUtils_checkTenantId(tc,e?.tenantId)
this.tenantId=e?.tenantId}if(e?.subscription){checkSubscription(tc,e?.subscription)
this.subscription=e?.subscription}this.additionallyAllowedTenantIds=tenantIdUtils_resolveAdditionallyAllowedTenantIds(e?.additionallyAllowedTenants)
this.timeout=e?.processTimeoutInMs}async getToken(e,t={}){const n=typeof e==="string"?e:e[0]
const r=t.claims
if(r&&r.trim()){const e=btoa(r)
let i=`az login --claims-challenge ${e} --scope ${n}`
const o=t.tenantId
if(o){i+=` --tenant ${o}`}const s=new errors_CredentialUnavailableError(`${nc.claim} ${i}`)
tc.getToken.info(logging_formatError(n,s))
throw s}const i=processMultiTenantRequest_processMultiTenantRequest(this.tenantId,t,this.additionallyAllowedTenantIds)
if(i){tenantIdUtils_checkTenantId(tc,i)}if(this.subscription){checkSubscription(tc,this.subscription)}tc.getToken.info(`Using the scope ${n}`)
return O.withSpan(`${this.constructor.name}.getToken`,t,async()=>{try{ensureValidScopeForDevTimeCreds(n,tc)
const t=getScopeResource(n)
const r=await rc.getAzureCliAccessToken(t,i,this.subscription,this.timeout)
const o=r.stderr?.match("(.*)az login --scope(.*)")
const s=r.stderr?.match("(.*)az login(.*)")&&!o
const a=r.stderr?.match("az:(.*)not found")||r.stderr?.startsWith("'az' is not recognized")
if(a){const t=new errors_CredentialUnavailableError(nc.notInstalled)
tc.getToken.info(logging_formatError(e,t))
throw t}if(s){const t=new errors_CredentialUnavailableError(nc.login)
tc.getToken.info(logging_formatError(e,t))
throw t}try{const t=r.stdout
const n=this.parseRawResponse(t)
tc.getToken.info(formatSuccess(e))
return n}catch(e){if(r.stderr){throw new errors_CredentialUnavailableError(r.stderr)}throw e}}catch(t){const n=t.name==="CredentialUnavailableError"?t:new errors_CredentialUnavailableError(t.message||nc.unknown)
tc.getToken.info(logging_formatError(e,n))
throw n}})}parseRawResponse(e){const t=JSON.parse(e)
const n=t.accessToken
let r=Number.parseInt(t.expires_on,10)*1e3
if(!isNaN(r)){tc.getToken.info("expires_on is available and is valid, using it")
return{token:n,expiresOnTimestamp:r,tokenType:"Bearer"}}r=new Date(t.expiresOn).getTime()
if(isNaN(r)){throw new errors_CredentialUnavailableError(`${nc.unexpectedResponse} "${t.expiresOn}"`)}return{token:n,expiresOnTimestamp:r,tokenType:"Bearer"}}}var ic=n(31421)
const oc={execFile(e,t,n){return new Promise((r,i)=>{ic.execFile(e,t,n,(e,t,n)=>{if(Buffer.isBuffer(t)){t=t.toString("utf8")}if(Buffer.isBuffer(n)){n=n.toString("utf8")}if(n||e){i(n?new Error(n):e)}else{r(t)}})})}}
const sc=credentialLogger("AzurePowerShellCredential")
const ac=process.platform==="win32"
function formatCommand(e){if(ac){return`${e}.exe`}else{return e}}async function runCommands(e,t){const n=[]
for(const r of e){const[e,...i]=r
const o=await oc.execFile(e,i,{encoding:"utf8",timeout:t})
n.push(o)}return n}const cc={login:"Run Connect-AzAccount to login",installed:"The specified module 'Az.Accounts' with version '2.2.0' was not loaded because no valid module file was found in any module directory"}
const lc={login:"Please run 'Connect-AzAccount' from PowerShell to authenticate before using this credential.",installed:`The 'Az.Account' module >= 2.2.0 is not installed. Install the Azure Az PowerShell module with: "Install-Module -Name Az -Scope CurrentUser -Repository PSGallery -Force".`,claim:"This credential doesn't support claims challenges. To authenticate with the required claims, please run the following command:",troubleshoot:`To troubleshoot, visit https://aka.ms/azsdk/js/identity/powershellcredential/troubleshoot.`}
const isLoginError=e=>e.message.match(`(.*)${cc.login}(.*)`)
const isNotInstalledError=e=>e.message.match(cc.installed)
const dc=[formatCommand("pwsh")]
if(ac){dc.push(formatCommand("powershell"))}class AzurePowerShellCredential{tenantId
additionallyAllowedTenantIds
timeout
constructor(e){if(e?.tenantId){tenantIdUtils_checkTenantId(sc,e?.tenantId)
this.tenantId=e?.tenantId}this.additionallyAllowedTenantIds=tenantIdUtils_resolveAdditionallyAllowedTenantIds(e?.additionallyAllowedTenants)
this.timeout=e?.processTimeoutInMs}async getAzurePowerShellAccessToken(e,t,n){for(const r of[...dc]){try{await runCommands([[r,"/?"]],n)}catch(e){dc.shift()
continue}const i=await runCommands([[r,"-NoProfile","-NonInteractive","-Command",`\n          $tenantId = "${t??""}"\n          $m = Import-Module Az.Accounts -MinimumVersion 2.2.0 -PassThru\n          $useSecureString = $m.Version -ge [version]'2.17.0' -and $m.Version -lt [version]'5.0.0'\n\n          $params = @{\n            ResourceUrl = "${e}"\n          }\n\n          if ($tenantId.Length -gt 0) {\n            $params["TenantId"] = $tenantId\n          }\n\n          if ($useSecureString) {\n            $params["AsSecureString"] = $true\n          }\n\n          $token = Get-AzAccessToken @params\n\n          $result = New-Object -TypeName PSObject\n          $result | Add-Member -MemberType NoteProperty -Name ExpiresOn -Value $token.ExpiresOn\n\n          if ($token.Token -is [System.Security.SecureString]) {\n            if ($PSVersionTable.PSVersion.Major -lt 7) {\n              $ssPtr = [System.Runtime.InteropServices.Marshal]::SecureStringToBSTR($token.Token)\n              try {\n                $result | Add-Member -MemberType NoteProperty -Name Token -Value ([System.Runtime.InteropServices.Marshal]::PtrToStringBSTR($ssPtr))\n              }\n              finally {\n                [System.Runtime.InteropServices.Marshal]::ZeroFreeBSTR($ssPtr)\n              }\n            }\n            else {\n              $result | Add-Member -MemberType NoteProperty -Name Token -Value ($token.Token | ConvertFrom-SecureString -AsPlainText)\n            }\n          }\n          else {\n            $result | Add-Member -MemberType NoteProperty -Name Token -Value $token.Token\n          }\n\n          Write-Output (ConvertTo-Json $result)\n          `]])
const o=i[0]
return parseJsonToken(o)}throw new Error(`Unable to execute PowerShell. Ensure that it is installed in your system`)}async getToken(e,t={}){return O.withSpan(`${this.constructor.name}.getToken`,t,async()=>{const n=typeof e==="string"?e:e[0]
const r=t.claims
if(r&&r.trim()){const e=btoa(r)
let i=`Connect-AzAccount -ClaimsChallenge ${e}`
const o=t.tenantId
if(o){i+=` -Tenant ${o}`}const s=new errors_CredentialUnavailableError(`${lc.claim} ${i}`)
sc.getToken.info(logging_formatError(n,s))
throw s}const i=processMultiTenantRequest_processMultiTenantRequest(this.tenantId,t,this.additionallyAllowedTenantIds)
if(i){tenantIdUtils_checkTenantId(sc,i)}try{ensureValidScopeForDevTimeCreds(n,sc)
sc.getToken.info(`Using the scope ${n}`)
const t=getScopeResource(n)
const r=await this.getAzurePowerShellAccessToken(t,i,this.timeout)
sc.getToken.info(formatSuccess(e))
return{token:r.Token,expiresOnTimestamp:new Date(r.ExpiresOn).getTime(),tokenType:"Bearer"}}catch(e){if(isNotInstalledError(e)){const e=new errors_CredentialUnavailableError(lc.installed)
sc.getToken.info(logging_formatError(n,e))
throw e}else if(isLoginError(e)){const e=new errors_CredentialUnavailableError(lc.login)
sc.getToken.info(logging_formatError(n,e))
throw e}const t=new errors_CredentialUnavailableError(`${e}. ${lc.troubleshoot}`)
sc.getToken.info(logging_formatError(n,t))
throw t}})}}async function parseJsonToken(e){const t=/{[^{}]*}/g
const n=e.match(t)
let r=e
if(n){try{for(const e of n){try{const t=JSON.parse(e)
if(t?.Token){r=r.replace(e,"")
if(r){sc.getToken.warning(r)}return t}}catch(e){continue}}}catch(t){throw new Error(`Unable to parse the output of PowerShell. Received output: ${e}`)}}throw new Error(`No access token found in the output. Received output: ${e}`)}const uc="common"
const hc="aebc6443-996d-45c2-90f0-388ff96faa56"
const fc=credentialLogger("VisualStudioCodeCredential")
const pc={adfs:"The VisualStudioCodeCredential does not support authentication with ADFS tenants."}
function checkUnsupportedTenant(e){const t=pc[e]
if(t){throw new errors_CredentialUnavailableError(t)}}class VisualStudioCodeCredential{tenantId
additionallyAllowedTenantIds
msalClient
options
constructor(e){this.options=e||{}
if(e&&e.tenantId){tenantIdUtils_checkTenantId(fc,e.tenantId)
this.tenantId=e.tenantId}else{this.tenantId=uc}this.additionallyAllowedTenantIds=tenantIdUtils_resolveAdditionallyAllowedTenantIds(e?.additionallyAllowedTenants)
checkUnsupportedTenant(this.tenantId)}async prepare(e){const t=processMultiTenantRequest_processMultiTenantRequest(this.tenantId,this.options,this.additionallyAllowedTenantIds,fc)||this.tenantId
if(!hasVSCodePlugin()||!m){throw new errors_CredentialUnavailableError("Visual Studio Code Authentication is not available."+" Ensure you have have Azure Resources Extension installed in VS Code,"+" signed into Azure via VS Code, installed the @azure/identity-vscode package,"+" and properly configured the extension.")}const n=await this.loadAuthRecord(m,e)
this.msalClient=msalClient_createMsalClient(hc,t,{...this.options,isVSCodeCredential:true,brokerOptions:{enabled:true,parentWindowHandle:new Uint8Array(0),useDefaultBrokerAccount:true},authenticationRecord:n})}preparePromise
prepareOnce(e){if(!this.preparePromise){this.preparePromise=this.prepare(e)}return this.preparePromise}async getToken(e,t){const n=scopeUtils_ensureScopes(e)
await this.prepareOnce(n)
if(!this.msalClient){throw new errors_CredentialUnavailableError("Visual Studio Code Authentication failed to initialize."+" Ensure you have have Azure Resources Extension installed in VS Code,"+" signed into Azure via VS Code, installed the @azure/identity-vscode package,"+" and properly configured the extension.")}return this.msalClient.getTokenByInteractiveRequest(n,{...t,disableAutomaticAuthentication:true})}async loadAuthRecord(e,t){try{const t=await(0,va.readFile)(e,{encoding:"utf8"})
return deserializeAuthenticationRecord(t)}catch(e){fc.getToken.info(logging_formatError(t,e))
throw new errors_CredentialUnavailableError("Cannot load authentication record in Visual Studio Code."+" Ensure you have have Azure Resources Extension installed in VS Code,"+" signed into Azure via VS Code, installed the @azure/identity-vscode package,"+" and properly configured the extension.")}}}const gc=credentialLogger("BrokerCredential")
class BrokerCredential{brokerMsalClient
brokerTenantId
brokerAdditionallyAllowedTenantIds
constructor(e){this.brokerTenantId=tenantIdUtils_resolveTenantId(gc,e.tenantId)
this.brokerAdditionallyAllowedTenantIds=tenantIdUtils_resolveAdditionallyAllowedTenantIds(e?.additionallyAllowedTenants)
const t={...e,tokenCredentialOptions:e,logger:gc,brokerOptions:{enabled:true,parentWindowHandle:new Uint8Array(0),useDefaultBrokerAccount:true}}
this.brokerMsalClient=msalClient_createMsalClient(i,this.brokerTenantId,t)}async getToken(e,t={}){return O.withSpan(`${this.constructor.name}.getToken`,t,async t=>{t.tenantId=processMultiTenantRequest_processMultiTenantRequest(this.brokerTenantId,t,this.brokerAdditionallyAllowedTenantIds,gc)
const n=scopeUtils_ensureScopes(e)
try{return this.brokerMsalClient.getBrokeredToken(n,true,{...t,disableAutomaticAuthentication:true})}catch(e){gc.getToken.info(logging_formatError(n,e))
throw new errors_CredentialUnavailableError("Failed to acquire token using broker authentication",{cause:e})}})}}function createDefaultBrokerCredential(e={}){return new BrokerCredential(e)}function createDefaultVisualStudioCodeCredential(e={}){return new VisualStudioCodeCredential(e)}function createDefaultManagedIdentityCredential(e={}){e.retryOptions??={maxRetries:5,retryDelayInMs:800}
e.sendProbeRequest??=true
const t=e?.managedIdentityClientId??process.env.AZURE_CLIENT_ID
const n=e?.workloadIdentityClientId??t
const r=e?.managedIdentityResourceId
const i=process.env.AZURE_FEDERATED_TOKEN_FILE
const o=e?.tenantId??process.env.AZURE_TENANT_ID
if(r){const t={...e,resourceId:r}
return new ManagedIdentityCredential(t)}if(i&&n){const t={...e,tenantId:o}
return new ManagedIdentityCredential(n,t)}if(t){const n={...e,clientId:t}
return new ManagedIdentityCredential(n)}return new ManagedIdentityCredential(e)}function createDefaultWorkloadIdentityCredential(e){const t=e?.managedIdentityClientId??process.env.AZURE_CLIENT_ID
const n=e?.workloadIdentityClientId??t
const r=process.env.AZURE_FEDERATED_TOKEN_FILE
const i=e?.tenantId??process.env.AZURE_TENANT_ID
if(r&&n){const t={...e,tenantId:i,clientId:n,tokenFilePath:r}
return new WorkloadIdentityCredential(t)}if(i){const t={...e,tenantId:i}
return new WorkloadIdentityCredential(t)}return new WorkloadIdentityCredential(e)}function createDefaultAzureDeveloperCliCredential(e={}){return new AzureDeveloperCliCredential(e)}function createDefaultAzureCliCredential(e={}){return new AzureCliCredential(e)}function createDefaultAzurePowershellCredential(e={}){return new AzurePowerShellCredential(e)}function createDefaultEnvironmentCredential(e={}){return new EnvironmentCredential(e)}const mc=credentialLogger("DefaultAzureCredential")
class UnavailableDefaultCredential{credentialUnavailableErrorMessage
credentialName
constructor(e,t){this.credentialName=e
this.credentialUnavailableErrorMessage=t}getToken(){mc.getToken.info(`Skipping ${this.credentialName}, reason: ${this.credentialUnavailableErrorMessage}`)
return Promise.resolve(null)}}class defaultAzureCredential_DefaultAzureCredential extends ChainedTokenCredential{constructor(e){validateRequiredEnvVars(e)
const t=process.env.AZURE_TOKEN_CREDENTIALS?process.env.AZURE_TOKEN_CREDENTIALS.trim().toLowerCase():undefined
const n=[createDefaultVisualStudioCodeCredential,createDefaultAzureCliCredential,createDefaultAzurePowershellCredential,createDefaultAzureDeveloperCliCredential,createDefaultBrokerCredential]
const r=[createDefaultEnvironmentCredential,createDefaultWorkloadIdentityCredential,createDefaultManagedIdentityCredential]
let i=[]
const o="EnvironmentCredential, WorkloadIdentityCredential, ManagedIdentityCredential, VisualStudioCodeCredential, AzureCliCredential, AzurePowerShellCredential, AzureDeveloperCliCredential"
if(t){switch(t){case"dev":i=n
break
case"prod":i=r
break
case"environmentcredential":i=[createDefaultEnvironmentCredential]
break
case"workloadidentitycredential":i=[createDefaultWorkloadIdentityCredential]
break
case"managedidentitycredential":i=[()=>createDefaultManagedIdentityCredential({sendProbeRequest:false})]
break
case"visualstudiocodecredential":i=[createDefaultVisualStudioCodeCredential]
break
case"azureclicredential":i=[createDefaultAzureCliCredential]
break
case"azurepowershellcredential":i=[createDefaultAzurePowershellCredential]
break
case"azuredeveloperclicredential":i=[createDefaultAzureDeveloperCliCredential]
break
default:{const e=`Invalid value for AZURE_TOKEN_CREDENTIALS = ${process.env.AZURE_TOKEN_CREDENTIALS}. Valid values are 'prod' or 'dev' or any of these credentials - ${o}.`
mc.warning(e)
throw new Error(e)}}}else{i=[...r,...n]}const s=i.map(t=>{try{return t(e??{})}catch(e){mc.warning(`Skipped ${t.name} because of an error creating the credential: ${e}`)
return new UnavailableDefaultCredential(t.name,e.message)}})
super(...s)}}function validateRequiredEnvVars(e){if(e?.requiredEnvVars){const t=Array.isArray(e.requiredEnvVars)?e.requiredEnvVars:[e.requiredEnvVars]
const n=t.filter(e=>!process.env[e])
if(n.length>0){const e=`Required environment ${n.length===1?"variable":"variables"} '${n.join(", ")}' for DefaultAzureCredential ${n.length===1?"is":"are"} not set or empty.`
mc.warning(e)
throw new Error(e)}}}const yc=credentialLogger("InteractiveBrowserCredential")
class InteractiveBrowserCredential{tenantId
additionallyAllowedTenantIds
msalClient
disableAutomaticAuthentication
browserCustomizationOptions
loginHint
constructor(e){this.tenantId=resolveTenantId(yc,e.tenantId,e.clientId)
this.additionallyAllowedTenantIds=resolveAdditionallyAllowedTenantIds(e?.additionallyAllowedTenants)
const t={...e,tokenCredentialOptions:e,logger:yc}
const n=e
this.browserCustomizationOptions=n.browserCustomizationOptions
this.loginHint=n.loginHint
if(n?.brokerOptions?.enabled){if(!n?.brokerOptions?.parentWindowHandle){throw new Error("In order to do WAM authentication, `parentWindowHandle` under `brokerOptions` is a required parameter")}else{t.brokerOptions={enabled:true,parentWindowHandle:n.brokerOptions.parentWindowHandle,legacyEnableMsaPassthrough:n.brokerOptions?.legacyEnableMsaPassthrough,useDefaultBrokerAccount:n.brokerOptions?.useDefaultBrokerAccount}}}this.msalClient=createMsalClient(e.clientId??DeveloperSignOnClientId,this.tenantId,t)
this.disableAutomaticAuthentication=e?.disableAutomaticAuthentication}async getToken(e,t={}){return tracingClient.withSpan(`${this.constructor.name}.getToken`,t,async t=>{t.tenantId=processMultiTenantRequest(this.tenantId,t,this.additionallyAllowedTenantIds,yc)
const n=ensureScopes(e)
return this.msalClient.getTokenByInteractiveRequest(n,{...t,disableAutomaticAuthentication:this.disableAutomaticAuthentication,browserCustomizationOptions:this.browserCustomizationOptions,loginHint:this.loginHint})})}async authenticate(e,t={}){return tracingClient.withSpan(`${this.constructor.name}.authenticate`,t,async t=>{const n=ensureScopes(e)
await this.msalClient.getTokenByInteractiveRequest(n,{...t,disableAutomaticAuthentication:false,browserCustomizationOptions:this.browserCustomizationOptions,loginHint:this.loginHint})
return this.msalClient.getActiveAccount()})}}const Cc=credentialLogger("DeviceCodeCredential")
function defaultDeviceCodePromptCallback(e){console.log(e.message)}class DeviceCodeCredential{tenantId
additionallyAllowedTenantIds
disableAutomaticAuthentication
msalClient
userPromptCallback
constructor(e){this.tenantId=e?.tenantId
this.additionallyAllowedTenantIds=resolveAdditionallyAllowedTenantIds(e?.additionallyAllowedTenants)
const t=e?.clientId??DeveloperSignOnClientId
const n=resolveTenantId(Cc,e?.tenantId,t)
this.userPromptCallback=e?.userPromptCallback??defaultDeviceCodePromptCallback
this.msalClient=createMsalClient(t,n,{...e,logger:Cc,tokenCredentialOptions:e||{}})
this.disableAutomaticAuthentication=e?.disableAutomaticAuthentication}async getToken(e,t={}){return tracingClient.withSpan(`${this.constructor.name}.getToken`,t,async t=>{t.tenantId=processMultiTenantRequest(this.tenantId,t,this.additionallyAllowedTenantIds,Cc)
const n=ensureScopes(e)
return this.msalClient.getTokenByDeviceCode(n,this.userPromptCallback,{...t,disableAutomaticAuthentication:this.disableAutomaticAuthentication})})}async authenticate(e,t={}){return tracingClient.withSpan(`${this.constructor.name}.authenticate`,t,async t=>{const n=Array.isArray(e)?e:[e]
await this.msalClient.getTokenByDeviceCode(n,this.userPromptCallback,{...t,disableAutomaticAuthentication:false})
return this.msalClient.getActiveAccount()})}}const Ec="AzurePipelinesCredential"
const Ac=credentialLogger(Ec)
const Ic="7.1"
class AzurePipelinesCredential{clientAssertionCredential
identityClient
constructor(e,t,n,r,i={}){if(!t){throw new CredentialUnavailableError(`${Ec}: is unavailable. clientId is a required parameter.`)}if(!e){throw new CredentialUnavailableError(`${Ec}: is unavailable. tenantId is a required parameter.`)}if(!n){throw new CredentialUnavailableError(`${Ec}: is unavailable. serviceConnectionId is a required parameter.`)}if(!r){throw new CredentialUnavailableError(`${Ec}: is unavailable. systemAccessToken is a required parameter.`)}i.loggingOptions={...i?.loggingOptions,additionalAllowedHeaderNames:[...i.loggingOptions?.additionalAllowedHeaderNames??[],"x-vss-e2eid","x-msedge-ref"]}
this.identityClient=new IdentityClient(i)
checkTenantId(Ac,e)
Ac.info(`Invoking AzurePipelinesCredential with tenant ID: ${e}, client ID: ${t}, and service connection ID: ${n}`)
if(!process.env.SYSTEM_OIDCREQUESTURI){throw new CredentialUnavailableError(`${Ec}: is unavailable. Ensure that you're running this task in an Azure Pipeline, so that following missing system variable(s) can be defined- "SYSTEM_OIDCREQUESTURI"`)}const o=`${process.env.SYSTEM_OIDCREQUESTURI}?api-version=${Ic}&serviceConnectionId=${n}`
Ac.info(`Invoking ClientAssertionCredential with tenant ID: ${e}, client ID: ${t} and service connection ID: ${n}`)
this.clientAssertionCredential=new ClientAssertionCredential(e,t,this.requestOidcToken.bind(this,o,r),i)}async getToken(e,t){if(!this.clientAssertionCredential){const e=`${Ec}: is unavailable. To use Federation Identity in Azure Pipelines, the following parameters are required - \n      tenantId,\n      clientId,\n      serviceConnectionId,\n      systemAccessToken,\n      "SYSTEM_OIDCREQUESTURI".      \n      See the troubleshooting guide for more information: https://aka.ms/azsdk/js/identity/azurepipelinescredential/troubleshoot`
Ac.error(e)
throw new CredentialUnavailableError(e)}Ac.info("Invoking getToken() of Client Assertion Credential")
return this.clientAssertionCredential.getToken(e,t)}async requestOidcToken(e,t){Ac.info("Requesting OIDC token from Azure Pipelines...")
Ac.info(e)
const n=createPipelineRequest({url:e,method:"POST",headers:createHttpHeaders({"Content-Type":"application/json",Authorization:`Bearer ${t}`,"X-TFS-FedAuthRedirect":"Suppress"})})
const r=await this.identityClient.sendRequest(n)
return handleOidcResponse(r)}}function handleOidcResponse(e){const t=e.bodyAsText
if(!t){Ac.error(`${Ec}: Authentication Failed. Received null token from OIDC request. Response status- ${e.status}. Complete response - ${JSON.stringify(e)}`)
throw new AuthenticationError(e.status,{error:`${Ec}: Authentication Failed. Received null token from OIDC request.`,error_description:`${JSON.stringify(e)}. See the troubleshooting guide for more information: https://aka.ms/azsdk/js/identity/azurepipelinescredential/troubleshoot`})}try{const n=JSON.parse(t)
if(n?.oidcToken){return n.oidcToken}else{const n=`${Ec}: Authentication Failed. oidcToken field not detected in the response.`
let r=``
if(e.status!==200){r=`Response body = ${t}. Response Headers ["x-vss-e2eid"] = ${e.headers.get("x-vss-e2eid")} and ["x-msedge-ref"] = ${e.headers.get("x-msedge-ref")}. See the troubleshooting guide for more information: https://aka.ms/azsdk/js/identity/azurepipelinescredential/troubleshoot`}Ac.error(n)
Ac.error(r)
throw new AuthenticationError(e.status,{error:n,error_description:r})}}catch(n){const r=`${Ec}: Authentication Failed. oidcToken field not detected in the response.`
Ac.error(`Response from service = ${t}, Response Headers ["x-vss-e2eid"] = ${e.headers.get("x-vss-e2eid")} \n      and ["x-msedge-ref"] = ${e.headers.get("x-msedge-ref")}, error message = ${n.message}`)
Ac.error(r)
throw new AuthenticationError(e.status,{error:r,error_description:`Response = ${t}. Response headers ["x-vss-e2eid"] = ${e.headers.get("x-vss-e2eid")} and ["x-msedge-ref"] =  ${e.headers.get("x-msedge-ref")}. See the troubleshooting guide for more information: https://aka.ms/azsdk/js/identity/azurepipelinescredential/troubleshoot`})}}const Tc=credentialLogger("AuthorizationCodeCredential")
class AuthorizationCodeCredential{msalClient
disableAutomaticAuthentication
authorizationCode
redirectUri
tenantId
additionallyAllowedTenantIds
clientSecret
constructor(e,t,n,r,i,o){checkTenantId(Tc,e)
this.clientSecret=n
if(typeof i==="string"){this.authorizationCode=r
this.redirectUri=i}else{this.authorizationCode=n
this.redirectUri=r
this.clientSecret=undefined
o=i}this.tenantId=e
this.additionallyAllowedTenantIds=resolveAdditionallyAllowedTenantIds(o?.additionallyAllowedTenants)
this.msalClient=createMsalClient(t,e,{...o,logger:Tc,tokenCredentialOptions:o??{}})}async getToken(e,t={}){return tracingClient.withSpan(`${this.constructor.name}.getToken`,t,async t=>{const n=processMultiTenantRequest(this.tenantId,t,this.additionallyAllowedTenantIds)
t.tenantId=n
const r=ensureScopes(e)
return this.msalClient.getTokenByAuthorizationCode(r,this.redirectUri,this.authorizationCode,this.clientSecret,{...t,disableAutomaticAuthentication:this.disableAutomaticAuthentication})})}}const wc="OnBehalfOfCredential"
const _c=credentialLogger(wc)
class OnBehalfOfCredential{tenantId
additionallyAllowedTenantIds
msalClient
sendCertificateChain
certificatePath
clientSecret
userAssertionToken
clientAssertion
constructor(e){const{clientSecret:t}=e
const{certificatePath:n,sendCertificateChain:r}=e
const{getAssertion:i}=e
const{tenantId:o,clientId:s,userAssertionToken:a,additionallyAllowedTenants:c}=e
if(!o){throw new CredentialUnavailableError(`${wc}: tenantId is a required parameter. To troubleshoot, visit https://aka.ms/azsdk/js/identity/serviceprincipalauthentication/troubleshoot.`)}if(!s){throw new CredentialUnavailableError(`${wc}: clientId is a required parameter. To troubleshoot, visit https://aka.ms/azsdk/js/identity/serviceprincipalauthentication/troubleshoot.`)}if(!t&&!n&&!i){throw new CredentialUnavailableError(`${wc}: You must provide one of clientSecret, certificatePath, or a getAssertion callback but none were provided. To troubleshoot, visit https://aka.ms/azsdk/js/identity/serviceprincipalauthentication/troubleshoot.`)}if(!a){throw new CredentialUnavailableError(`${wc}: userAssertionToken is a required parameter. To troubleshoot, visit https://aka.ms/azsdk/js/identity/serviceprincipalauthentication/troubleshoot.`)}this.certificatePath=n
this.clientSecret=t
this.userAssertionToken=a
this.sendCertificateChain=r
this.clientAssertion=i
this.tenantId=o
this.additionallyAllowedTenantIds=resolveAdditionallyAllowedTenantIds(c)
this.msalClient=createMsalClient(s,this.tenantId,{...e,logger:_c,tokenCredentialOptions:e})}async getToken(e,t={}){return tracingClient.withSpan(`${wc}.getToken`,t,async n=>{n.tenantId=processMultiTenantRequest(this.tenantId,n,this.additionallyAllowedTenantIds,_c)
const r=ensureScopes(e)
if(this.certificatePath){const e=await this.buildClientCertificate(this.certificatePath)
return this.msalClient.getTokenOnBehalfOf(r,this.userAssertionToken,e,n)}else if(this.clientSecret){return this.msalClient.getTokenOnBehalfOf(r,this.userAssertionToken,this.clientSecret,t)}else if(this.clientAssertion){return this.msalClient.getTokenOnBehalfOf(r,this.userAssertionToken,this.clientAssertion,t)}else{throw new Error("Expected either clientSecret or certificatePath or clientAssertion to be defined.")}})}async buildClientCertificate(e){try{const t=await this.parseCertificate({certificatePath:e},this.sendCertificateChain)
return{thumbprint:t.thumbprint,thumbprintSha256:t.thumbprintSha256,privateKey:t.certificateContents,x5c:t.x5c}}catch(e){_c.info(formatError("",e))
throw e}}async parseCertificate(e,t){const n=e.certificatePath
const r=await readFile(n,"utf8")
const i=t?r:undefined
const o=/(-+BEGIN CERTIFICATE-+)(\n\r?|\r\n?)([A-Za-z0-9+/\n\r]+=*)(\n\r?|\r\n?)(-+END CERTIFICATE-+)/g
const s=[]
let a
do{a=o.exec(r)
if(a){s.push(a[3])}}while(a)
if(s.length===0){throw new Error("The file at the specified path does not contain a PEM-encoded certificate.")}const c=createHash("sha1").update(Buffer.from(s[0],"base64")).digest("hex").toUpperCase()
const l=createHash("sha256").update(Buffer.from(s[0],"base64")).digest("hex").toUpperCase()
return{certificateContents:r,thumbprintSha256:l,thumbprint:c,x5c:i}}}function getBearerTokenProvider(e,t,n){const{abortSignal:r,tracingOptions:i}=n||{}
const o=createEmptyPipeline()
o.addPolicy(bearerTokenAuthenticationPolicy({credential:e,scopes:t}))
async function getRefreshedToken(){const e=await o.sendRequest({sendRequest:e=>Promise.resolve({request:e,status:200,headers:e.headers})},createPipelineRequest({url:"https://example.com",abortSignal:r,tracingOptions:i}))
const t=e.headers.get("authorization")?.split(" ")[1]
if(!t){throw new Error("Failed to get access token")}return t}return getRefreshedToken}function getDefaultAzureCredential(){return new DefaultAzureCredential}}),
41236:(function(e,t,n){"use strict"
const r=n(78469)
const gte=(e,t,n)=>r(e,t,n)>=0
e.exports=gte}),
41241:(function(e,t,n){var r=n(26248)
var TokenExpiredError=function(e,t){r.call(this,e)
this.name="TokenExpiredError"
this.expiredAt=t}
TokenExpiredError.prototype=Object.create(r.prototype)
TokenExpiredError.prototype.constructor=TokenExpiredError
e.exports=TokenExpiredError}),
45101:(function(e){"use strict"
const t="2.0.0"
const n=256
const r=Number.MAX_SAFE_INTEGER||9007199254740991
const i=16
const o=n-6
const s=["\t","\n","\v","\f","\r"," ","\xa0","\u1680","\u2000","\u2001","\u2002","\u2003","\u2004","\u2005","\u2006","\u2007","\u2008","\u2009","\u200a","\u2028","\u2029","\u202f","\u205f","\u3000","\ufeff"]
const a=["major","premajor","minor","preminor","patch","prepatch","prerelease"]
e.exports={MAX_LENGTH:n,MAX_SAFE_COMPONENT_LENGTH:i,MAX_SAFE_BUILD_LENGTH:o,MAX_SAFE_INTEGER:r,WHITESPACE_CHARACTERS:s,RELEASE_TYPES:a,SEMVER_SPEC_VERSION:t,FLAG_INCLUDE_PRERELEASE:1,FLAG_LOOSE:2}}),
45318:(function(e,t,n){const r=n(62088)
e.exports=r.satisfies(process.version,">=16.9.0")}),
46248:(function(e){var t=1/0,n=9007199254740991,r=17976931348623157e292,i=0/0
var o="[object Arguments]",s="[object Function]",a="[object GeneratorFunction]",c="[object String]",l="[object Symbol]"
var d=/^\s+|\s+$/g
var u=/^[-+]0x[0-9a-f]+$/i
var h=/^0b[01]+$/i
var f=/^0o[0-7]+$/i
var p=/^(?:0|[1-9]\d*)$/
var g=parseInt
function arrayMap(e,t){var n=-1,r=e?e.length:0,i=Array(r)
while(++n<r){i[n]=t(e[n],n,e)}return i}function baseFindIndex(e,t,n,r){var i=e.length,o=n+(r?1:-1)
while(r?o--:++o<i){if(t(e[o],o,e)){return o}}return-1}function baseIndexOf(e,t,n){if(t!==t){return baseFindIndex(e,baseIsNaN,n)}var r=n-1,i=e.length
while(++r<i){if(e[r]===t){return r}}return-1}function baseIsNaN(e){return e!==e}function baseTimes(e,t){var n=-1,r=Array(e)
while(++n<e){r[n]=t(n)}return r}function baseValues(e,t){return arrayMap(t,function(t){return e[t]})}function overArg(e,t){return function(n){return e(t(n))}}var m=Object.prototype
var y=m.hasOwnProperty
var C=m.toString
var E=m.propertyIsEnumerable
var A=overArg(Object.keys,Object),I=Math.max
function arrayLikeKeys(e,t){var n=T(e)||isArguments(e)?baseTimes(e.length,String):[]
var r=n.length,i=!!r
for(var o in e){if((t||y.call(e,o))&&!(i&&(o=="length"||isIndex(o,r)))){n.push(o)}}return n}function baseKeys(e){if(!isPrototype(e)){return A(e)}var t=[]
for(var n in Object(e)){if(y.call(e,n)&&n!="constructor"){t.push(n)}}return t}function isIndex(e,t){t=t==null?n:t
return!!t&&(typeof e=="number"||p.test(e))&&(e>-1&&e%1==0&&e<t)}function isPrototype(e){var t=e&&e.constructor,n=typeof t=="function"&&t.prototype||m
return e===n}function includes(e,t,n,r){e=isArrayLike(e)?e:values(e)
n=n&&!r?toInteger(n):0
var i=e.length
if(n<0){n=I(i+n,0)}return isString(e)?n<=i&&e.indexOf(t,n)>-1:!!i&&baseIndexOf(e,t,n)>-1}function isArguments(e){return isArrayLikeObject(e)&&y.call(e,"callee")&&(!E.call(e,"callee")||C.call(e)==o)}var T=Array.isArray
function isArrayLike(e){return e!=null&&isLength(e.length)&&!isFunction(e)}function isArrayLikeObject(e){return isObjectLike(e)&&isArrayLike(e)}function isFunction(e){var t=isObject(e)?C.call(e):""
return t==s||t==a}function isLength(e){return typeof e=="number"&&e>-1&&e%1==0&&e<=n}function isObject(e){var t=typeof e
return!!e&&(t=="object"||t=="function")}function isObjectLike(e){return!!e&&typeof e=="object"}function isString(e){return typeof e=="string"||!T(e)&&isObjectLike(e)&&C.call(e)==c}function isSymbol(e){return typeof e=="symbol"||isObjectLike(e)&&C.call(e)==l}function toFinite(e){if(!e){return e===0?e:0}e=toNumber(e)
if(e===t||e===-t){var n=e<0?-1:1
return n*r}return e===e?e:0}function toInteger(e){var t=toFinite(e),n=t%1
return t===t?n?t-n:t:0}function toNumber(e){if(typeof e=="number"){return e}if(isSymbol(e)){return i}if(isObject(e)){var t=typeof e.valueOf=="function"?e.valueOf():e
e=isObject(t)?t+"":t}if(typeof e!="string"){return e===0?e:+e}e=e.replace(d,"")
var n=h.test(e)
return n||f.test(e)?g(e.slice(2),n?2:8):u.test(e)?i:+e}function keys(e){return isArrayLike(e)?arrayLikeKeys(e):baseKeys(e)}function values(e){return e?baseValues(e,keys(e)):[]}e.exports=includes}),
48756:(function(e,t,n){"use strict"
const r=n(7163)
const patch=(e,t)=>new r(e,t).patch
e.exports=patch}),
51136:(function(e,t,n){const r=n(62088)
e.exports=r.satisfies(process.version,">=15.7.0")}),
51866:(function(e,t,n){"use strict"
const r=n(7163)
const i=n(96782)
const o=n(16599)
const minVersion=(e,t)=>{e=new i(e,t)
let n=new r("0.0.0")
if(e.test(n)){return n}n=new r("0.0.0-0")
if(e.test(n)){return n}n=null
for(let t=0;t<e.set.length;++t){const i=e.set[t]
let s=null
i.forEach(e=>{const t=new r(e.semver.version)
switch(e.operator){case">":if(t.prerelease.length===0){t.patch++}else{t.prerelease.push(0)}t.raw=t.format()
case"":case">=":if(!s||o(t,s)){s=t}break
case"<":case"<=":break
default:throw new Error(`Unexpected operation: ${e.operator}`)}})
if(s&&(!n||o(n,s))){n=s}}if(n&&e.test(n)){return n}return null}
e.exports=minVersion}),
54750:(function(e,t,n){"use strict"
const r=n(96782)
const toComparators=(e,t)=>new r(e,t).set.map(e=>e.map(e=>e.value).join(" ").trim().split(" "))
e.exports=toComparators}),
55082:(function(e,t,n){"use strict"
const r=n(78469)
const eq=(e,t,n)=>r(e,t,n)===0
e.exports=eq}),
56172:(function(e){var t="[object String]"
var n=Object.prototype
var r=n.toString
var i=Array.isArray
function isObjectLike(e){return!!e&&typeof e=="object"}function isString(e){return typeof e=="string"||!i(e)&&isObjectLike(e)&&r.call(e)==t}e.exports=isString}),
56717:(function(e,t,n){"use strict"
const r=n(78469)
const lte=(e,t,n)=>r(e,t,n)<=0
e.exports=lte}),
56874:(function(e,t,n){"use strict"
const r=n(78469)
const compareLoose=(e,t)=>r(e,t,true)
e.exports=compareLoose}),
58780:(function(e,t,n){"use strict"
const r=n(16353)
const valid=(e,t)=>{const n=r(e,t)
return n?n.version:null}
e.exports=valid}),
60772:(function(e,t,n){const r=n(26248)
const i=n(91269)
const o=n(41241)
const s=n(92047)
const a=n(96688)
const c=n(91006)
const l=n(3948)
const d=n(33324)
const{KeyObject:u,createSecretKey:h,createPublicKey:f}=n(76982)
const p=["RS256","RS384","RS512"]
const g=["ES256","ES384","ES512"]
const m=["RS256","RS384","RS512"]
const y=["HS256","HS384","HS512"]
if(l){p.splice(p.length,0,"PS256","PS384","PS512")
m.splice(m.length,0,"PS256","PS384","PS512")}e.exports=function(e,t,n,l){if(typeof n==="function"&&!l){l=n
n={}}if(!n){n={}}n=Object.assign({},n)
let C
if(l){C=l}else{C=function(e,t){if(e)throw e
return t}}if(n.clockTimestamp&&typeof n.clockTimestamp!=="number"){return C(new r("clockTimestamp must be a number"))}if(n.nonce!==undefined&&(typeof n.nonce!=="string"||n.nonce.trim()==="")){return C(new r("nonce must be a non-empty string"))}if(n.allowInvalidAsymmetricKeyTypes!==undefined&&typeof n.allowInvalidAsymmetricKeyTypes!=="boolean"){return C(new r("allowInvalidAsymmetricKeyTypes must be a boolean"))}const E=n.clockTimestamp||Math.floor(Date.now()/1e3)
if(!e){return C(new r("jwt must be provided"))}if(typeof e!=="string"){return C(new r("jwt must be a string"))}const A=e.split(".")
if(A.length!==3){return C(new r("jwt malformed"))}let I
try{I=s(e,{complete:true})}catch(e){return C(e)}if(!I){return C(new r("invalid token"))}const T=I.header
let w
if(typeof t==="function"){if(!l){return C(new r("verify must be called asynchronous if secret or public key is provided as a callback"))}w=t}else{w=function(e,n){return n(null,t)}}return w(T,function(t,s){if(t){return C(new r("error in secret or public key callback: "+t.message))}const l=A[2].trim()!==""
if(!l&&s){return C(new r("jwt signature is required"))}if(l&&!s){return C(new r("secret or public key must be provided"))}if(!l&&!n.algorithms){return C(new r('please specify "none" in "algorithms" to verify unsigned tokens'))}if(s!=null&&!(s instanceof u)){try{s=f(s)}catch(e){try{s=h(typeof s==="string"?Buffer.from(s):s)}catch(e){return C(new r("secretOrPublicKey is not valid key material"))}}}if(!n.algorithms){if(s.type==="secret"){n.algorithms=y}else if(["rsa","rsa-pss"].includes(s.asymmetricKeyType)){n.algorithms=m}else if(s.asymmetricKeyType==="ec"){n.algorithms=g}else{n.algorithms=p}}if(n.algorithms.indexOf(I.header.alg)===-1){return C(new r("invalid algorithm"))}if(T.alg.startsWith("HS")&&s.type!=="secret"){return C(new r(`secretOrPublicKey must be a symmetric key when using ${T.alg}`))}else if(/^(?:RS|PS|ES)/.test(T.alg)&&s.type!=="public"){return C(new r(`secretOrPublicKey must be an asymmetric key when using ${T.alg}`))}if(!n.allowInvalidAsymmetricKeyTypes){try{c(T.alg,s)}catch(e){return C(e)}}let w
try{w=d.verify(e,I.header.alg,s)}catch(e){return C(e)}if(!w){return C(new r("invalid signature"))}const _=I.payload
if(typeof _.nbf!=="undefined"&&!n.ignoreNotBefore){if(typeof _.nbf!=="number"){return C(new r("invalid nbf value"))}if(_.nbf>E+(n.clockTolerance||0)){return C(new i("jwt not active",new Date(_.nbf*1e3)))}}if(typeof _.exp!=="undefined"&&!n.ignoreExpiration){if(typeof _.exp!=="number"){return C(new r("invalid exp value"))}if(E>=_.exp+(n.clockTolerance||0)){return C(new o("jwt expired",new Date(_.exp*1e3)))}}if(n.audience){const e=Array.isArray(n.audience)?n.audience:[n.audience]
const t=Array.isArray(_.aud)?_.aud:[_.aud]
const i=t.some(function(t){return e.some(function(e){return e instanceof RegExp?e.test(t):e===t})})
if(!i){return C(new r("jwt audience invalid. expected: "+e.join(" or ")))}}if(n.issuer){const e=typeof n.issuer==="string"&&_.iss!==n.issuer||Array.isArray(n.issuer)&&n.issuer.indexOf(_.iss)===-1
if(e){return C(new r("jwt issuer invalid. expected: "+n.issuer))}}if(n.subject){if(_.sub!==n.subject){return C(new r("jwt subject invalid. expected: "+n.subject))}}if(n.jwtid){if(_.jti!==n.jwtid){return C(new r("jwt jwtid invalid. expected: "+n.jwtid))}}if(n.nonce){if(_.nonce!==n.nonce){return C(new r("jwt nonce invalid. expected: "+n.nonce))}}if(n.maxAge){if(typeof _.iat!=="number"){return C(new r("iat required when maxAge is specified"))}const e=a(n.maxAge,_.iat)
if(typeof e==="undefined"){return C(new r('"maxAge" should be a number of seconds or string representing a timespan eg: "1d", "20h", 60'))}if(E>=e+(n.clockTolerance||0)){return C(new o("maxAge exceeded",new Date(e*1e3)))}}if(n.complete===true){const e=I.signature
return C(null,{header:T,payload:_,signature:e})}return C(null,_)})}}),
61383:(function(e){"use strict"
class LRUCache{constructor(){this.max=1e3
this.map=new Map}get(e){const t=this.map.get(e)
if(t===undefined){return undefined}else{this.map.delete(e)
this.map.set(e,t)
return t}}delete(e){return this.map.delete(e)}set(e,t){const n=this.delete(e)
if(!n&&t!==undefined){if(this.map.size>=this.max){const e=this.map.keys().next().value
this.delete(e)}this.map.set(e,t)}return this}}e.exports=LRUCache}),
61489:(function(e,t,n){"use strict"
const r=n(96782)
const i=n(89379)
const{ANY:o}=i
const s=n(68011)
const a=n(78469)
const subset=(e,t,n={})=>{if(e===t){return true}e=new r(e,n)
t=new r(t,n)
let i=false
e:for(const r of e.set){for(const e of t.set){const t=simpleSubset(r,e,n)
i=i||t!==null
if(t){continue e}}if(i){return false}}return true}
const c=[new i(">=0.0.0-0")]
const l=[new i(">=0.0.0")]
const simpleSubset=(e,t,n)=>{if(e===t){return true}if(e.length===1&&e[0].semver===o){if(t.length===1&&t[0].semver===o){return true}else if(n.includePrerelease){e=c}else{e=l}}if(t.length===1&&t[0].semver===o){if(n.includePrerelease){return true}else{t=l}}const r=new Set
let i,d
for(const t of e){if(t.operator===">"||t.operator===">="){i=higherGT(i,t,n)}else if(t.operator==="<"||t.operator==="<="){d=lowerLT(d,t,n)}else{r.add(t.semver)}}if(r.size>1){return null}let u
if(i&&d){u=a(i.semver,d.semver,n)
if(u>0){return null}else if(u===0&&(i.operator!==">="||d.operator!=="<=")){return null}}for(const e of r){if(i&&!s(e,String(i),n)){return null}if(d&&!s(e,String(d),n)){return null}for(const r of t){if(!s(e,String(r),n)){return false}}return true}let h,f
let p,g
let m=d&&!n.includePrerelease&&d.semver.prerelease.length?d.semver:false
let y=i&&!n.includePrerelease&&i.semver.prerelease.length?i.semver:false
if(m&&m.prerelease.length===1&&d.operator==="<"&&m.prerelease[0]===0){m=false}for(const e of t){g=g||e.operator===">"||e.operator===">="
p=p||e.operator==="<"||e.operator==="<="
if(i){if(y){if(e.semver.prerelease&&e.semver.prerelease.length&&e.semver.major===y.major&&e.semver.minor===y.minor&&e.semver.patch===y.patch){y=false}}if(e.operator===">"||e.operator===">="){h=higherGT(i,e,n)
if(h===e&&h!==i){return false}}else if(i.operator===">="&&!e.test(i.semver)){return false}}if(d){if(m){if(e.semver.prerelease&&e.semver.prerelease.length&&e.semver.major===m.major&&e.semver.minor===m.minor&&e.semver.patch===m.patch){m=false}}if(e.operator==="<"||e.operator==="<="){f=lowerLT(d,e,n)
if(f===e&&f!==d){return false}}else if(d.operator==="<="&&!e.test(d.semver)){return false}}if(!e.operator&&(d||i)&&u!==0){return false}}if(i&&p&&!d&&u!==0){return false}if(d&&g&&!i&&u!==0){return false}if(y||m){return false}return true}
const higherGT=(e,t,n)=>{if(!e){return t}const r=a(e.semver,t.semver,n)
return r>0?e:r<0?t:t.operator===">"&&e.operator===">="?t:e}
const lowerLT=(e,t,n)=>{if(!e){return t}const r=a(e.semver,t.semver,n)
return r<0?e:r>0?t:t.operator==="<"&&e.operator==="<="?t:e}
e.exports=subset}),
62088:(function(e,t,n){"use strict"
const r=n(95471)
const i=n(45101)
const o=n(7163)
const s=n(73348)
const a=n(16353)
const c=n(58780)
const l=n(1799)
const d=n(62338)
const u=n(70711)
const h=n(68511)
const f=n(32603)
const p=n(48756)
const g=n(15714)
const m=n(78469)
const y=n(32173)
const C=n(56874)
const E=n(37648)
const A=n(29872)
const I=n(87192)
const T=n(16599)
const w=n(3872)
const _=n(55082)
const S=n(4974)
const k=n(41236)
const b=n(56717)
const v=n(28646)
const R=n(35385)
const O=n(16114)
const P=n(89379)
const M=n(96782)
const N=n(68011)
const D=n(54750)
const U=n(73193)
const $=n(68595)
const x=n(51866)
const L=n(64737)
const q=n(10280)
const F=n(12276)
const H=n(15213)
const B=n(23465)
const z=n(82028)
const j=n(61489)
e.exports={parse:a,valid:c,clean:l,inc:d,diff:u,major:h,minor:f,patch:p,prerelease:g,compare:m,rcompare:y,compareLoose:C,compareBuild:E,sort:A,rsort:I,gt:T,lt:w,eq:_,neq:S,gte:k,lte:b,cmp:v,coerce:R,truncate:O,Comparator:P,Range:M,satisfies:N,toComparators:D,maxSatisfying:U,minSatisfying:$,minVersion:x,validRange:L,outside:q,gtr:F,ltr:H,intersects:B,simplifyRange:z,subset:j,SemVer:o,re:r.re,src:r.src,tokens:r.t,SEMVER_SPEC_VERSION:i.SEMVER_SPEC_VERSION,RELEASE_TYPES:i.RELEASE_TYPES,compareIdentifiers:s.compareIdentifiers,rcompareIdentifiers:s.rcompareIdentifiers}}),
62338:(function(e,t,n){"use strict"
const r=n(7163)
const inc=(e,t,n,i,o)=>{if(typeof n==="string"){o=i
i=n
n=undefined}try{return new r(e instanceof r?e.version:e,n).inc(t,i,o).version}catch(e){return null}}
e.exports=inc}),
64737:(function(e,t,n){"use strict"
const r=n(96782)
const validRange=(e,t)=>{try{return new r(e,t).range||"*"}catch(e){return null}}
e.exports=validRange}),
68011:(function(e,t,n){"use strict"
const r=n(96782)
const satisfies=(e,t,n)=>{try{t=new r(t,n)}catch(e){return false}return t.test(e)}
e.exports=satisfies}),
68511:(function(e,t,n){"use strict"
const r=n(7163)
const major=(e,t)=>new r(e,t).major
e.exports=major}),
68595:(function(e,t,n){"use strict"
const r=n(7163)
const i=n(96782)
const minSatisfying=(e,t,n)=>{let o=null
let s=null
let a=null
try{a=new i(t,n)}catch(e){return null}e.forEach(e=>{if(a.test(e)){if(!o||s.compare(e)===1){o=e
s=new r(o,n)}}})
return o}
e.exports=minSatisfying}),
69653:(function(e,t,n){e.exports={decode:n(92047),verify:n(60772),sign:n(14912),JsonWebTokenError:n(26248),NotBeforeError:n(91269),TokenExpiredError:n(41241)}}),
69737:(function(e,t,n){"use strict"
const{MAX_LENGTH:r,MAX_SAFE_BUILD_LENGTH:i,WHITESPACE_CHARACTERS:o}=n(45101)
const s=new Uint8Array(65536)
for(const e of o){s[e.charCodeAt(0)]=1}const isWhitespace=e=>e!==undefined&&s[e.charCodeAt(0)]===1
const isVersionPrefix=e=>e==="v"||e==="="||isWhitespace(e)
const isDigit=e=>e!==undefined&&e>="0"&&e<="9"
const isLetter=e=>e!==undefined&&(e>="a"&&e<="z"||e>="A"&&e<="Z")
const isIdentifierCharacter=e=>isDigit(e)||isLetter(e)||e==="-"
const isVersionStart=e=>isDigit(e)||e==="x"||e==="X"||e==="*"
const findDigitsEndIndex=(e,t,n,r)=>{if(!isDigit(e[t])){return t}if(t>=r.start&&t<r.end){return Math.min(t+n,r.end)}if(t>=r.previousStart&&t<r.previousEnd){return Math.min(t+n,r.previousEnd)}let i=t+1
while(isDigit(e[i])){i++}r.previousStart=r.start
r.previousEnd=r.end
r.start=t
r.end=i
return Math.min(t+n,i)}
const findVersionNumberEndIndex=(e,t,n,i)=>{if(!n&&e[t]==="0"){return t+1}return findDigitsEndIndex(e,t,n?r:r+1,i)}
const findPrereleaseIdentifierEndIndex=(e,t,n,o)=>{const s=findDigitsEndIndex(e,t,r,o)
if(isLetter(e[s])||e[s]==="-"){let t=s+1
const n=t+i
while(t<n&&isIdentifierCharacter(e[t])){t++}return t}return findVersionNumberEndIndex(e,t,n,o)}
const findPrereleaseEndIndex=(e,t,n,r)=>{const i=e[t]==="-"
if(!n&&!i){return t}const o=t+(i?1:0)
let s=findPrereleaseIdentifierEndIndex(e,o,n,r)
if(s===o){if(!n||!i){return t}s=findPrereleaseIdentifierEndIndex(e,t,n,r)}while(e[s]==="."){const t=findPrereleaseIdentifierEndIndex(e,s+1,n,r)
if(t===s+1){break}s=t}return s}
const findBuildIdentifierEndIndex=(e,t)=>{let n=t
while(n-t<i&&isIdentifierCharacter(e[n])){n++}return n}
const findBuildEndIndex=(e,t)=>{if(e[t]!=="+"){return t}let n=findBuildIdentifierEndIndex(e,t+1)
if(n===t+1){return t}while(e[n]==="."){const t=findBuildIdentifierEndIndex(e,n+1)
if(t===n+1){break}n=t}return n}
const findLooseFullVersionEndIndex=(e,t,n)=>{let r=t
for(let i=0;i<3;i++){const o=findVersionNumberEndIndex(e,r,true,n)
if(o===r){return t}r=o
if(i<2){if(e[r]!=="."){return t}r++}}const i=findPrereleaseEndIndex(e,r,true,n)
return findBuildEndIndex(e,i)}
const findPartialVersionComponentEndIndex=(e,t,n)=>{if(isDigit(e[t])){return findVersionNumberEndIndex(e,t,false,n)}return isVersionStart(e[t])?t+1:t}
const findPartialVersionEndIndex=(e,t,n)=>{let r=findPartialVersionComponentEndIndex(e,t,n)
for(let t=0;t<2;t++){if(e[r]!=="."){return r}const t=findPartialVersionComponentEndIndex(e,r+1,n)
if(t===r+1){return r}r=t}const i=findPrereleaseEndIndex(e,r,false,n)
return findBuildEndIndex(e,i)}
const findVersionEndIndex=(e,t,n)=>{const r=findLooseFullVersionEndIndex(e,t,n)
return r!==t?r:findPartialVersionEndIndex(e,t,n)}
const findRemovableWhitespaceIndex=(e,t)=>{let n=t
if(isWhitespace(e[n])){n++}if(e[n]==="<"||e[n]===">"){n++}if(e[n]==="="){n++}return isWhitespace(e[n])?n:-1}
const trimComparatorWhitespace=e=>{let t=""
let n=0
let r=0
const i={start:-1,end:-1,previousStart:-1,previousEnd:-1}
while(r<e.length){const o=r
if(e[r]==="<"||e[r]===">"){r++}else if(!isVersionPrefix(e[r])&&!isVersionStart(e[r])){r++
continue}while(r<e.length&&isVersionPrefix(e[r])){r++}if(!isVersionStart(e[r])){continue}const s=findRemovableWhitespaceIndex(e,o)
if(s!==-1){t+=e.slice(n,s)
n=s+1}r=findVersionEndIndex(e,r,i)}return t+e.slice(n)}
e.exports=trimComparatorWhitespace}),
70030:(function(e,t){"use strict"
var n
n={value:true}
t.w=void 0
t.w={operationRequestMap:new WeakMap}}),
70356:(function(e){"use strict"
const t=Object.freeze({loose:true})
const n=Object.freeze({})
const parseOptions=e=>{if(!e){return n}if(typeof e!=="object"){return t}return e}
e.exports=parseOptions}),
70711:(function(e,t,n){"use strict"
const r=n(16353)
const diff=(e,t)=>{const n=r(e,null,true)
const i=r(t,null,true)
const o=n.compare(i)
if(o===0){return null}const s=o>0
const a=s?n:i
const c=s?i:n
const l=!!a.prerelease.length
const d=!!c.prerelease.length
if(d&&!l){if(!c.patch&&!c.minor){return"major"}if(c.compareMain(a)===0){if(c.minor&&!c.patch){return"minor"}return"patch"}}const u=l?"pre":""
if(n.major!==i.major){return u+"major"}if(n.minor!==i.minor){return u+"minor"}if(n.patch!==i.patch){return u+"patch"}return"prerelease"}
e.exports=diff}),
73193:(function(e,t,n){"use strict"
const r=n(7163)
const i=n(96782)
const maxSatisfying=(e,t,n)=>{let o=null
let s=null
let a=null
try{a=new i(t,n)}catch(e){return null}e.forEach(e=>{if(a.test(e)){if(!o||s.compare(e)===-1){o=e
s=new r(o,n)}}})
return o}
e.exports=maxSatisfying}),
73348:(function(e){"use strict"
const t=/^[0-9]+$/
const compareIdentifiers=(e,n)=>{if(typeof e==="number"&&typeof n==="number"){return e===n?0:e<n?-1:1}const r=t.test(e)
const i=t.test(n)
if(r&&i){e=+e
n=+n}return e===n?0:r&&!i?-1:i&&!r?1:e<n?-1:1}
const rcompareIdentifiers=(e,t)=>compareIdentifiers(t,e)
e.exports={compareIdentifiers:compareIdentifiers,rcompareIdentifiers:rcompareIdentifiers}}),
78469:(function(e,t,n){"use strict"
const r=n(7163)
const compare=(e,t,n)=>new r(e,n).compare(new r(t,n))
e.exports=compare}),
80116:(function(e){var t="[object Number]"
var n=Object.prototype
var r=n.toString
function isObjectLike(e){return!!e&&typeof e=="object"}function isNumber(e){return typeof e=="number"||isObjectLike(e)&&r.call(e)==t}e.exports=isNumber}),
82028:(function(e,t,n){"use strict"
const r=n(68011)
const i=n(78469)
e.exports=(e,t,n)=>{const o=[]
let s=null
let a=null
const c=e.sort((e,t)=>i(e,t,n))
for(const e of c){const i=r(e,t,n)
if(i){a=e
if(!s){s=e}}else{if(a){o.push([s,a])}a=null
s=null}}if(s){o.push([s,null])}const l=[]
for(const[e,t]of o){if(e===t){l.push(e)}else if(!t&&e===c[0]){l.push("*")}else if(!t){l.push(`>=${e}`)}else if(e===c[0]){l.push(`<=${t}`)}else{l.push(`${e} - ${t}`)}}const d=l.join(" || ")
const u=typeof t.raw==="string"?t.raw:String(t)
return d.length<u.length?d:t}}),
82192:(function(e){var t="Expected a function"
var n=1/0,r=17976931348623157e292,i=0/0
var o="[object Symbol]"
var s=/^\s+|\s+$/g
var a=/^[-+]0x[0-9a-f]+$/i
var c=/^0b[01]+$/i
var l=/^0o[0-7]+$/i
var d=parseInt
var u=Object.prototype
var h=u.toString
function before(e,n){var r
if(typeof n!="function"){throw new TypeError(t)}e=toInteger(e)
return function(){if(--e>0){r=n.apply(this,arguments)}if(e<=1){n=undefined}return r}}function once(e){return before(2,e)}function isObject(e){var t=typeof e
return!!e&&(t=="object"||t=="function")}function isObjectLike(e){return!!e&&typeof e=="object"}function isSymbol(e){return typeof e=="symbol"||isObjectLike(e)&&h.call(e)==o}function toFinite(e){if(!e){return e===0?e:0}e=toNumber(e)
if(e===n||e===-n){var t=e<0?-1:1
return t*r}return e===e?e:0}function toInteger(e){var t=toFinite(e),n=t%1
return t===t?n?t-n:t:0}function toNumber(e){if(typeof e=="number"){return e}if(isSymbol(e)){return i}if(isObject(e)){var t=typeof e.valueOf=="function"?e.valueOf():e
e=isObject(t)?t+"":t}if(typeof e!="string"){return e===0?e:+e}e=e.replace(s,"")
var n=c.test(e)
return n||l.test(e)?d(e.slice(2),n?2:8):a.test(e)?i:+e}e.exports=once}),
87192:(function(e,t,n){"use strict"
const r=n(37648)
const rsort=(e,t)=>e.sort((e,n)=>r(n,e,t))
e.exports=rsort}),
89379:(function(e,t,n){"use strict"
const r=Symbol("SemVer ANY")
class Comparator{static get ANY(){return r}constructor(e,t){t=i(t)
if(e instanceof Comparator){if(e.loose===!!t.loose){return e}else{e=e.value}}e=e.trim().split(/\s+/).join(" ")
c("comparator",e,t)
this.options=t
this.loose=!!t.loose
this.parse(e)
if(this.semver===r){this.value=""}else{this.value=this.operator+this.semver.version}c("comp",this)}parse(e){const t=this.options.loose?o[s.COMPARATORLOOSE]:o[s.COMPARATOR]
const n=e.match(t)
if(!n){throw new TypeError(`Invalid comparator: ${e}`)}this.operator=n[1]!==undefined?n[1]:""
if(this.operator==="="){this.operator=""}if(!n[2]){this.semver=r}else{this.semver=new l(n[2],this.options.loose)}}toString(){return this.value}test(e){c("Comparator.test",e,this.options.loose)
if(this.semver===r||e===r){return true}if(typeof e==="string"){try{e=new l(e,this.options)}catch(e){return false}}return a(e,this.operator,this.semver,this.options)}intersects(e,t){if(!(e instanceof Comparator)){throw new TypeError("a Comparator is required")}if(this.operator===""){if(this.value===""){return true}return new d(e.value,t).test(this.value)}else if(e.operator===""){if(e.value===""){return true}return new d(this.value,t).test(e.semver)}t=i(t)
if(t.includePrerelease&&(this.value==="<0.0.0-0"||e.value==="<0.0.0-0")){return false}if(!t.includePrerelease&&(this.value.startsWith("<0.0.0")||e.value.startsWith("<0.0.0"))){return false}if(this.operator.startsWith(">")&&e.operator.startsWith(">")){return true}if(this.operator.startsWith("<")&&e.operator.startsWith("<")){return true}if(this.semver.version===e.semver.version&&this.operator.includes("=")&&e.operator.includes("=")){return true}if(a(this.semver,"<",e.semver,t)&&this.operator.startsWith(">")&&e.operator.startsWith("<")){return true}if(a(this.semver,">",e.semver,t)&&this.operator.startsWith("<")&&e.operator.startsWith(">")){return true}return false}}e.exports=Comparator
const i=n(70356)
const{safeRe:o,t:s}=n(95471)
const a=n(28646)
const c=n(1159)
const l=n(7163)
const d=n(96782)}),
91006:(function(e,t,n){const r=n(51136)
const i=n(45318)
const o={ec:["ES256","ES384","ES512"],rsa:["RS256","PS256","RS384","PS384","RS512","PS512"],"rsa-pss":["PS256","PS384","PS512"]}
const s={ES256:"prime256v1",ES384:"secp384r1",ES512:"secp521r1"}
e.exports=function(e,t){if(!e||!t)return
const n=t.asymmetricKeyType
if(!n)return
const a=o[n]
if(!a){throw new Error(`Unknown key type "${n}".`)}if(!a.includes(e)){throw new Error(`"alg" parameter for "${n}" key type must be one of: ${a.join(", ")}.`)}if(r){switch(n){case"ec":const n=t.asymmetricKeyDetails.namedCurve
const r=s[e]
if(n!==r){throw new Error(`"alg" parameter "${e}" requires curve "${r}".`)}break
case"rsa-pss":if(i){const n=parseInt(e.slice(-3),10)
const{hashAlgorithm:r,mgf1HashAlgorithm:i,saltLength:o}=t.asymmetricKeyDetails
if(r!==`sha${n}`||i!==r){throw new Error(`Invalid key for this operation, its RSA-PSS parameters do not meet the requirements of "alg" ${e}.`)}if(o!==undefined&&o>n>>3){throw new Error(`Invalid key for this operation, its RSA-PSS parameter saltLength does not meet the requirements of "alg" ${e}.`)}}break}}}}),
91269:(function(e,t,n){var r=n(26248)
var NotBeforeError=function(e,t){r.call(this,e)
this.name="NotBeforeError"
this.date=t}
NotBeforeError.prototype=Object.create(r.prototype)
NotBeforeError.prototype.constructor=NotBeforeError
e.exports=NotBeforeError}),
92047:(function(e,t,n){var r=n(33324)
e.exports=function(e,t){t=t||{}
var n=r.decode(e,t)
if(!n){return null}var i=n.payload
if(typeof i==="string"){try{var o=JSON.parse(i)
if(o!==null&&typeof o==="object"){i=o}}catch(e){}}if(t.complete===true){return{header:n.header,payload:i,signature:n.signature}}return i}}),
95471:(function(e,t,n){"use strict"
const{MAX_SAFE_COMPONENT_LENGTH:r,MAX_SAFE_BUILD_LENGTH:i,MAX_LENGTH:o}=n(45101)
const s=n(1159)
t=e.exports={}
const a=t.re=[]
const c=t.safeRe=[]
const l=t.src=[]
const d=t.safeSrc=[]
const u=t.t={}
let h=0
const f="[a-zA-Z0-9-]"
const p=[["\\s",1],["\\d",o],[f,i]]
const makeSafeRegex=e=>{for(const[t,n]of p){e=e.split(`${t}*`).join(`${t}{0,${n}}`).split(`${t}+`).join(`${t}{1,${n}}`)}return e}
const createToken=(e,t,n)=>{const r=makeSafeRegex(t)
const i=h++
s(e,i,t)
u[e]=i
l[i]=t
d[i]=r
a[i]=new RegExp(t,n?"g":undefined)
c[i]=new RegExp(r,n?"g":undefined)}
createToken("NUMERICIDENTIFIER","0|[1-9]\\d*")
createToken("NUMERICIDENTIFIERLOOSE","\\d+")
createToken("NONNUMERICIDENTIFIER",`\\d*[a-zA-Z-]${f}*`)
createToken("MAINVERSION",`(${l[u.NUMERICIDENTIFIER]})\\.`+`(${l[u.NUMERICIDENTIFIER]})\\.`+`(${l[u.NUMERICIDENTIFIER]})`)
createToken("MAINVERSIONLOOSE",`(${l[u.NUMERICIDENTIFIERLOOSE]})\\.`+`(${l[u.NUMERICIDENTIFIERLOOSE]})\\.`+`(${l[u.NUMERICIDENTIFIERLOOSE]})`)
createToken("PRERELEASEIDENTIFIER",`(?:${l[u.NONNUMERICIDENTIFIER]}|${l[u.NUMERICIDENTIFIER]})`)
createToken("PRERELEASEIDENTIFIERLOOSE",`(?:${l[u.NONNUMERICIDENTIFIER]}|${l[u.NUMERICIDENTIFIERLOOSE]})`)
createToken("PRERELEASE",`(?:-(${l[u.PRERELEASEIDENTIFIER]}(?:\\.${l[u.PRERELEASEIDENTIFIER]})*))`)
createToken("PRERELEASELOOSE",`(?:-?(${l[u.PRERELEASEIDENTIFIERLOOSE]}(?:\\.${l[u.PRERELEASEIDENTIFIERLOOSE]})*))`)
createToken("BUILDIDENTIFIER",`${f}+`)
createToken("BUILD",`(?:\\+(${l[u.BUILDIDENTIFIER]}(?:\\.${l[u.BUILDIDENTIFIER]})*))`)
createToken("FULLPLAIN",`v?${l[u.MAINVERSION]}${l[u.PRERELEASE]}?${l[u.BUILD]}?`)
createToken("FULL",`^${l[u.FULLPLAIN]}$`)
createToken("LOOSEPLAIN",`[v=\\s]*${l[u.MAINVERSIONLOOSE]}${l[u.PRERELEASELOOSE]}?${l[u.BUILD]}?`)
createToken("LOOSE",`^${l[u.LOOSEPLAIN]}$`)
createToken("GTLT","((?:<|>)?=?)")
createToken("XRANGEIDENTIFIERLOOSE",`${l[u.NUMERICIDENTIFIERLOOSE]}|x|X|\\*`)
createToken("XRANGEIDENTIFIER",`${l[u.NUMERICIDENTIFIER]}|x|X|\\*`)
createToken("XRANGEPLAIN",`[v=\\s]*(${l[u.XRANGEIDENTIFIER]})`+`(?:\\.(${l[u.XRANGEIDENTIFIER]})`+`(?:\\.(${l[u.XRANGEIDENTIFIER]})`+`(?:${l[u.PRERELEASE]})?${l[u.BUILD]}?`+`)?)?`)
createToken("XRANGEPLAINLOOSE",`[v=\\s]*(${l[u.XRANGEIDENTIFIERLOOSE]})`+`(?:\\.(${l[u.XRANGEIDENTIFIERLOOSE]})`+`(?:\\.(${l[u.XRANGEIDENTIFIERLOOSE]})`+`(?:${l[u.PRERELEASELOOSE]})?${l[u.BUILD]}?`+`)?)?`)
createToken("XRANGE",`^${l[u.GTLT]}\\s*${l[u.XRANGEPLAIN]}$`)
createToken("XRANGELOOSE",`^${l[u.GTLT]}\\s*${l[u.XRANGEPLAINLOOSE]}$`)
createToken("COERCEPLAIN",`${"(^|[^\\d])"+"(\\d{1,"}${r}})`+`(?:\\.(\\d{1,${r}}))?`+`(?:\\.(\\d{1,${r}}))?`)
createToken("COERCE",`${l[u.COERCEPLAIN]}(?:$|[^\\d])`)
createToken("COERCEFULL",l[u.COERCEPLAIN]+`(?:${l[u.PRERELEASE]})?`+`(?:${l[u.BUILD]})?`+`(?:$|[^\\d])`)
createToken("COERCERTL",l[u.COERCE],true)
createToken("COERCERTLFULL",l[u.COERCEFULL],true)
createToken("LONETILDE","(?:~>?)")
createToken("TILDETRIM",`(\\s*)${l[u.LONETILDE]}\\s+`,true)
t.tildeTrimReplace="$1~"
createToken("TILDE",`^${l[u.LONETILDE]}${l[u.XRANGEPLAIN]}$`)
createToken("TILDELOOSE",`^${l[u.LONETILDE]}${l[u.XRANGEPLAINLOOSE]}$`)
createToken("LONECARET","(?:\\^)")
createToken("CARETTRIM",`(\\s*)${l[u.LONECARET]}\\s+`,true)
t.caretTrimReplace="$1^"
createToken("CARET",`^${l[u.LONECARET]}${l[u.XRANGEPLAIN]}$`)
createToken("CARETLOOSE",`^${l[u.LONECARET]}${l[u.XRANGEPLAINLOOSE]}$`)
createToken("COMPARATORLOOSE",`^${l[u.GTLT]}\\s*(${l[u.LOOSEPLAIN]})$|^$`)
createToken("COMPARATOR",`^${l[u.GTLT]}\\s*(${l[u.FULLPLAIN]})$|^$`)
createToken("COMPARATORTRIM",`(\\s*)${l[u.GTLT]}\\s*(${l[u.LOOSEPLAIN]}|${l[u.XRANGEPLAIN]})`,true)
t.comparatorTrimReplace="$1$2$3"
createToken("HYPHENRANGE",`^\\s*(${l[u.XRANGEPLAIN]})`+`\\s+-\\s+`+`(${l[u.XRANGEPLAIN]})`+`\\s*$`)
createToken("HYPHENRANGELOOSE",`^\\s*(${l[u.XRANGEPLAINLOOSE]})`+`\\s+-\\s+`+`(${l[u.XRANGEPLAINLOOSE]})`+`\\s*$`)
createToken("STAR","(<|>)?=?\\s*\\*")
createToken("GTE0","^\\s*>=\\s*0\\.0\\.0\\s*$")
createToken("GTE0PRE","^\\s*>=\\s*0\\.0\\.0-0\\s*$")}),
96688:(function(e,t,n){var r=n(70744)
e.exports=function(e,t){var n=t||Math.floor(Date.now()/1e3)
if(typeof e==="string"){var i=r(e)
if(typeof i==="undefined"){return}return Math.floor(n+i/1e3)}else if(typeof e==="number"){return n+e}else{return}}}),
96782:(function(e,t,n){"use strict"
const r=/\s+/g
class Range{constructor(e,t){t=s(t)
if(e instanceof Range){if(e.loose===!!t.loose&&e.includePrerelease===!!t.includePrerelease){return e}else{return new Range(e.raw,t)}}if(e instanceof a){this.raw=e.value
this.set=[[e]]
this.formatted=undefined
return this}this.options=t
this.loose=!!t.loose
this.includePrerelease=!!t.includePrerelease
this.raw=e.trim().replace(r," ")
this.set=this.raw.split("||").map(e=>this.parseRange(e.trim())).filter(e=>e.length)
if(!this.set.length){throw new TypeError(`Invalid SemVer Range: ${this.raw}`)}if(this.set.length>1){const e=this.set[0]
this.set=this.set.filter(e=>!isNullSet(e[0]))
if(this.set.length===0){this.set=[e]}else if(this.set.length>1){for(const e of this.set){if(e.length===1&&isAny(e[0])){this.set=[e]
break}}}}this.formatted=undefined}get range(){if(this.formatted===undefined){this.formatted=""
for(let e=0;e<this.set.length;e++){if(e>0){this.formatted+="||"}const t=this.set[e]
for(let e=0;e<t.length;e++){if(e>0){this.formatted+=" "}this.formatted+=t[e].toString().trim()}}}return this.formatted}format(){return this.range}toString(){return this.range}parseRange(e){e=e.replace(C,"")
const t=(this.options.includePrerelease&&m)|(this.options.loose&&y)
const n=t+":"+e
const r=o.get(n)
if(r){return r}const i=this.options.loose
const s=i?u[f.HYPHENRANGELOOSE]:u[f.HYPHENRANGE]
e=e.replace(s,hyphenReplace(this.options.includePrerelease))
c("hyphen replace",e)
e=d(e)
c("comparator trim",e)
e=e.replace(u[f.TILDETRIM],p)
c("tilde trim",e)
e=e.replace(u[f.CARETTRIM],g)
c("caret trim",e)
let l=e.split(" ").map(e=>parseComparator(e,this.options)).join(" ").split(/\s+/).map(e=>replaceGTE0(e,this.options))
if(i){l=l.filter(e=>{c("loose invalid filter",e,this.options)
return!!e.match(u[f.COMPARATORLOOSE])})}c("range list",l)
const h=new Map
const E=l.map(e=>new a(e,this.options))
for(const e of E){if(isNullSet(e)){return[e]}h.set(e.value,e)}if(h.size>1&&h.has("")){h.delete("")}const A=[...h.values()]
o.set(n,A)
return A}intersects(e,t){if(!(e instanceof Range)){throw new TypeError("a Range is required")}return this.set.some(n=>isSatisfiable(n,t)&&e.set.some(e=>isSatisfiable(e,t)&&n.every(n=>e.every(e=>n.intersects(e,t)))))}test(e){if(!e){return false}if(typeof e==="string"){try{e=new l(e,this.options)}catch(e){return false}}for(let t=0;t<this.set.length;t++){if(testSet(this.set[t],e,this.options)){return true}}return false}}e.exports=Range
const i=n(61383)
const o=new i
const s=n(70356)
const a=n(89379)
const c=n(1159)
const l=n(7163)
const d=n(69737)
const{safeRe:u,src:h,t:f,tildeTrimReplace:p,caretTrimReplace:g}=n(95471)
const{FLAG_INCLUDE_PRERELEASE:m,FLAG_LOOSE:y}=n(45101)
const C=new RegExp(h[f.BUILD],"g")
const isNullSet=e=>e.value==="<0.0.0-0"
const isAny=e=>e.value===""
const isSatisfiable=(e,t)=>{let n=true
const r=e.slice()
let i=r.pop()
while(n&&r.length){n=r.every(e=>i.intersects(e,t))
i=r.pop()}return n}
const parseComparator=(e,t)=>{e=e.replace(u[f.BUILD],"")
c("comp",e,t)
e=replaceCarets(e,t)
c("caret",e)
e=replaceTildes(e,t)
c("tildes",e)
e=replaceXRanges(e,t)
c("xrange",e)
e=replaceStars(e,t)
c("stars",e)
return e}
const isX=e=>!e||e.toLowerCase()==="x"||e==="*"
const invalidXRangeOrder=(e,t,n)=>isX(e)&&!isX(t)||isX(t)&&n&&!isX(n)
const replaceTildes=(e,t)=>e.trim().split(/\s+/).map(e=>replaceTilde(e,t)).join(" ")
const replaceTilde=(e,t)=>{const n=t.loose?u[f.TILDELOOSE]:u[f.TILDE]
const r=t.includePrerelease?"-0":""
return e.replace(n,(t,n,i,o,s)=>{c("tilde",e,t,n,i,o,s)
let a
if(isX(n)){a=""}else if(isX(i)){a=`>=${n}.0.0${r} <${+n+1}.0.0-0`}else if(isX(o)){a=`>=${n}.${i}.0${r} <${n}.${+i+1}.0-0`}else if(s){c("replaceTilde pr",s)
a=`>=${n}.${i}.${o}-${s} <${n}.${+i+1}.0-0`}else{a=`>=${n}.${i}.${o} <${n}.${+i+1}.0-0`}c("tilde return",a)
return a})}
const replaceCarets=(e,t)=>e.trim().split(/\s+/).map(e=>replaceCaret(e,t)).join(" ")
const replaceCaret=(e,t)=>{c("caret",e,t)
const n=t.loose?u[f.CARETLOOSE]:u[f.CARET]
const r=t.includePrerelease?"-0":""
return e.replace(n,(t,n,i,o,s)=>{c("caret",e,t,n,i,o,s)
let a
if(isX(n)){a=""}else if(isX(i)){a=`>=${n}.0.0${r} <${+n+1}.0.0-0`}else if(isX(o)){if(n==="0"){a=`>=${n}.${i}.0${r} <${n}.${+i+1}.0-0`}else{a=`>=${n}.${i}.0${r} <${+n+1}.0.0-0`}}else if(s){c("replaceCaret pr",s)
if(n==="0"){if(i==="0"){a=`>=${n}.${i}.${o}-${s} <${n}.${i}.${+o+1}-0`}else{a=`>=${n}.${i}.${o}-${s} <${n}.${+i+1}.0-0`}}else{a=`>=${n}.${i}.${o}-${s} <${+n+1}.0.0-0`}}else{c("no pr")
if(n==="0"){if(i==="0"){a=`>=${n}.${i}.${o} <${n}.${i}.${+o+1}-0`}else{a=`>=${n}.${i}.${o} <${n}.${+i+1}.0-0`}}else{a=`>=${n}.${i}.${o} <${+n+1}.0.0-0`}}c("caret return",a)
return a})}
const replaceXRanges=(e,t)=>{c("replaceXRanges",e,t)
return e.split(/\s+/).map(e=>replaceXRange(e,t)).join(" ")}
const replaceXRange=(e,t)=>{e=e.trim()
const n=t.loose?u[f.XRANGELOOSE]:u[f.XRANGE]
return e.replace(n,(n,r,i,o,s,a)=>{c("xRange",e,n,r,i,o,s,a)
if(invalidXRangeOrder(i,o,s)){return e}const l=isX(i)
const d=l||isX(o)
const u=d||isX(s)
const h=u
if(r==="="&&h){r=""}a=t.includePrerelease?"-0":""
if(l){if(r===">"||r==="<"){n="<0.0.0-0"}else{n="*"}}else if(r&&h){if(d){o=0}s=0
if(r===">"){r=">="
if(d){i=+i+1
o=0
s=0}else{o=+o+1
s=0}}else if(r==="<="){r="<"
if(d){i=+i+1}else{o=+o+1}}if(r==="<"){a="-0"}n=`${r+i}.${o}.${s}${a}`}else if(d){n=`>=${i}.0.0${a} <${+i+1}.0.0-0`}else if(u){n=`>=${i}.${o}.0${a} <${i}.${+o+1}.0-0`}c("xRange return",n)
return n})}
const replaceStars=(e,t)=>{c("replaceStars",e,t)
return e.trim().replace(u[f.STAR],"")}
const replaceGTE0=(e,t)=>{c("replaceGTE0",e,t)
return e.trim().replace(u[t.includePrerelease?f.GTE0PRE:f.GTE0],"")}
const hyphenReplace=e=>(t,n,r,i,o,s,a,c,l,d,u,h)=>{if(isX(r)){n=""}else if(isX(i)){n=`>=${r}.0.0${e?"-0":""}`}else if(isX(o)){n=`>=${r}.${i}.0${e?"-0":""}`}else if(s){n=`>=${n}`}else{n=`>=${n}${e?"-0":""}`}if(isX(l)){c=""}else if(isX(d)){c=`<${+l+1}.0.0-0`}else if(isX(u)){c=`<${l}.${+d+1}.0-0`}else if(h){c=`<=${l}.${d}.${u}-${h}`}else if(e){c=`<${l}.${d}.${+u+1}-0`}else{c=`<=${c}`}return`${n} ${c}`.trim()}
const testSet=(e,t,n)=>{for(let n=0;n<e.length;n++){if(!e[n].test(t)){return false}}if(t.prerelease.length&&!n.includePrerelease){for(let n=0;n<e.length;n++){c(e[n].semver)
if(e[n].semver===a.ANY){continue}if(e[n].semver.prerelease.length>0){const r=e[n].semver
if(r.major===t.major&&r.minor===t.minor&&r.patch===t.patch){return true}}}return false}return true}})}
