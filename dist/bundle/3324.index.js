Object.assign(exports,{"id":3324,"ids":[3324]});exports.modules={
325:(function(e,r,t){"use strict"
var i=t(93058).Buffer
var n=t(5028)
var a=128,o=0,f=32,s=16,u=2,c=s|f|o<<6,l=u|o<<6
function base64Url(e){return e.replace(/=/g,"").replace(/\+/g,"-").replace(/\//g,"_")}function signatureAsBuffer(e){if(i.isBuffer(e)){return e}else if("string"===typeof e){return i.from(e,"base64")}throw new TypeError("ECDSA signature must be a Base64 string or a Buffer")}function derToJose(e,r){e=signatureAsBuffer(e)
var t=n(r)
var o=t+1
var f=e.length
var s=0
if(e[s++]!==c){throw new Error('Could not find expected "seq"')}var u=e[s++]
if(u===(a|1)){u=e[s++]}if(f-s<u){throw new Error('"seq" specified length of "'+u+'", only "'+(f-s)+'" remaining')}if(e[s++]!==l){throw new Error('Could not find expected "int" for "r"')}var p=e[s++]
if(f-s-2<p){throw new Error('"r" specified length of "'+p+'", only "'+(f-s-2)+'" available')}if(o<p){throw new Error('"r" specified length of "'+p+'", max of "'+o+'" is acceptable')}var h=s
s+=p
if(e[s++]!==l){throw new Error('Could not find expected "int" for "s"')}var y=e[s++]
if(f-s!==y){throw new Error('"s" specified length of "'+y+'", expected "'+(f-s)+'"')}if(o<y){throw new Error('"s" specified length of "'+y+'", max of "'+o+'" is acceptable')}var S=s
s+=y
if(s!==f){throw new Error('Expected to consume entire buffer, but "'+(f-s)+'" bytes remain')}var g=t-p,v=t-y
var d=i.allocUnsafe(g+p+v+y)
for(s=0;s<g;++s){d[s]=0}e.copy(d,s,h+Math.max(-g,0),h+p)
s=t
for(var m=s;s<m+v;++s){d[s]=0}e.copy(d,s,S+Math.max(-v,0),S+y)
d=d.toString("base64")
d=base64Url(d)
return d}function countPadding(e,r,t){var i=0
while(r+i<t&&e[r+i]===0){++i}var n=e[r+i]>=a
if(n){--i}return i}function joseToDer(e,r){e=signatureAsBuffer(e)
var t=n(r)
var o=e.length
if(o!==t*2){throw new TypeError('"'+r+'" signatures must be "'+t*2+'" bytes, saw "'+o+'"')}var f=countPadding(e,0,t)
var s=countPadding(e,t,e.length)
var u=t-f
var p=t-s
var h=1+1+u+1+1+p
var y=h<a
var S=i.allocUnsafe((y?2:3)+h)
var g=0
S[g++]=c
if(y){S[g++]=h}else{S[g++]=a|1
S[g++]=h&255}S[g++]=l
S[g++]=u
if(f<0){S[g++]=0
g+=e.copy(S,g,0,t)}else{g+=e.copy(S,g,f,t)}S[g++]=l
S[g++]=p
if(s<0){S[g++]=0
e.copy(S,g,t)}else{e.copy(S,g,t+s)}return S}e.exports={derToJose:derToJose,joseToDer:joseToDer}}),
4368:(function(e,r,t){var i=t(93058).Buffer
var n=t(41831)
var a=t(38622)
var o=t(2203)
var f=t(95126)
var s=t(39023)
var u=/^[a-zA-Z0-9\-_]+?\.[a-zA-Z0-9\-_]+?\.([a-zA-Z0-9\-_]+)?$/
function isObject(e){return Object.prototype.toString.call(e)==="[object Object]"}function safeJsonParse(e){if(isObject(e))return e
try{return JSON.parse(e)}catch(e){return undefined}}function headerFromJWS(e){var r=e.split(".",1)[0]
return safeJsonParse(i.from(r,"base64").toString("binary"))}function securedInputFromJWS(e){return e.split(".",2).join(".")}function signatureFromJWS(e){return e.split(".")[2]}function payloadFromJWS(e,r){r=r||"utf8"
var t=e.split(".")[1]
return i.from(t,"base64").toString(r)}function isValidJws(e){return u.test(e)&&!!headerFromJWS(e)}function jwsVerify(e,r,t){if(!r){var i=new Error("Missing algorithm parameter for jws.verify")
i.code="MISSING_ALGORITHM"
throw i}e=f(e)
var n=signatureFromJWS(e)
var o=securedInputFromJWS(e)
var s=a(r)
return s.verify(o,n,t)}function jwsDecode(e,r){r=r||{}
e=f(e)
if(!isValidJws(e))return null
var t=headerFromJWS(e)
if(!t)return null
var i=payloadFromJWS(e)
if(t.typ==="JWT"||r.json)i=JSON.parse(i,r.encoding)
return{header:t,payload:i,signature:signatureFromJWS(e)}}function VerifyStream(e){e=e||{}
var r=e.secret
r=r==null?e.publicKey:r
r=r==null?e.key:r
if(/^hs/i.test(e.algorithm)===true&&r==null){throw new TypeError("secret must be a string or buffer or a KeyObject")}var t=new n(r)
this.readable=true
this.algorithm=e.algorithm
this.encoding=e.encoding
this.secret=this.publicKey=this.key=t
this.signature=new n(e.signature)
this.secret.once("close",function(){if(!this.signature.writable&&this.readable)this.verify()}.bind(this))
this.signature.once("close",function(){if(!this.secret.writable&&this.readable)this.verify()}.bind(this))}s.inherits(VerifyStream,o)
VerifyStream.prototype.verify=function verify(){try{var e=jwsVerify(this.signature.buffer,this.algorithm,this.key.buffer)
var r=jwsDecode(this.signature.buffer,this.encoding)
this.emit("done",e,r)
this.emit("data",e)
this.emit("end")
this.readable=false
return e}catch(e){this.readable=false
this.emit("error",e)
this.emit("close")}}
VerifyStream.decode=jwsDecode
VerifyStream.isValid=isValidJws
VerifyStream.verify=jwsVerify
e.exports=VerifyStream}),
5028:(function(e){"use strict"
function getParamSize(e){var r=(e/8|0)+(e%8===0?0:1)
return r}var r={ES256:getParamSize(256),ES384:getParamSize(384),ES512:getParamSize(521)}
function getParamBytesForAlg(e){var t=r[e]
if(t){return t}throw new Error('Unknown algorithm "'+e+'"')}e.exports=getParamBytesForAlg}),
33324:(function(e,r,t){var i=t(78600)
var n=t(4368)
var a=["HS256","HS384","HS512","RS256","RS384","RS512","PS256","PS384","PS512","ES256","ES384","ES512"]
r.ALGORITHMS=a
r.sign=i.sign
r.verify=n.verify
r.decode=n.decode
r.isValid=n.isValid
r.createSign=function createSign(e){return new i(e)}
r.createVerify=function createVerify(e){return new n(e)}}),
38622:(function(e,r,t){var i=t(93058).Buffer
var n=t(76982)
var a=t(325)
var o=t(39023)
var f='"%s" is not a valid algorithm.\n  Supported algorithms are:\n  "HS256", "HS384", "HS512", "RS256", "RS384", "RS512", "PS256", "PS384", "PS512", "ES256", "ES384", "ES512" and "none".'
var s="secret must be a string or buffer"
var u="key must be a string or a buffer"
var c="key must be a string, a buffer or an object"
var l=typeof n.createPublicKey==="function"
if(l){u+=" or a KeyObject"
s+="or a KeyObject"}function checkIsPublicKey(e){if(i.isBuffer(e)){return}if(typeof e==="string"){return}if(!l){throw typeError(u)}if(typeof e!=="object"){throw typeError(u)}if(typeof e.type!=="string"){throw typeError(u)}if(typeof e.asymmetricKeyType!=="string"){throw typeError(u)}if(typeof e.export!=="function"){throw typeError(u)}}function checkIsPrivateKey(e){if(i.isBuffer(e)){return}if(typeof e==="string"){return}if(typeof e==="object"){return}throw typeError(c)}function checkIsSecretKey(e){if(i.isBuffer(e)){return}if(typeof e==="string"){return e}if(!l){throw typeError(s)}if(typeof e!=="object"){throw typeError(s)}if(e.type!=="secret"){throw typeError(s)}if(typeof e.export!=="function"){throw typeError(s)}}function fromBase64(e){return e.replace(/=/g,"").replace(/\+/g,"-").replace(/\//g,"_")}function toBase64(e){e=e.toString()
var r=4-e.length%4
if(r!==4){for(var t=0;t<r;++t){e+="="}}return e.replace(/\-/g,"+").replace(/_/g,"/")}function typeError(e){var r=[].slice.call(arguments,1)
var t=o.format.bind(o,e).apply(null,r)
return new TypeError(t)}function bufferOrString(e){return i.isBuffer(e)||typeof e==="string"}function normalizeInput(e){if(!bufferOrString(e))e=JSON.stringify(e)
return e}function createHmacSigner(e){return function sign(r,t){checkIsSecretKey(t)
r=normalizeInput(r)
var i=n.createHmac("sha"+e,t)
var a=(i.update(r),i.digest("base64"))
return fromBase64(a)}}var p
var h="timingSafeEqual"in n?function timingSafeEqual(e,r){if(e.byteLength!==r.byteLength){return false}return n.timingSafeEqual(e,r)}:function timingSafeEqual(e,r){if(!p){p=t(39732)}return p(e,r)}
function createHmacVerifier(e){return function verify(r,t,n){var a=createHmacSigner(e)(r,n)
return h(i.from(t),i.from(a))}}function createKeySigner(e){return function sign(r,t){checkIsPrivateKey(t)
r=normalizeInput(r)
var i=n.createSign("RSA-SHA"+e)
var a=(i.update(r),i.sign(t,"base64"))
return fromBase64(a)}}function createKeyVerifier(e){return function verify(r,t,i){checkIsPublicKey(i)
r=normalizeInput(r)
t=toBase64(t)
var a=n.createVerify("RSA-SHA"+e)
a.update(r)
return a.verify(i,t,"base64")}}function createPSSKeySigner(e){return function sign(r,t){checkIsPrivateKey(t)
r=normalizeInput(r)
var i=n.createSign("RSA-SHA"+e)
var a=(i.update(r),i.sign({key:t,padding:n.constants.RSA_PKCS1_PSS_PADDING,saltLength:n.constants.RSA_PSS_SALTLEN_DIGEST},"base64"))
return fromBase64(a)}}function createPSSKeyVerifier(e){return function verify(r,t,i){checkIsPublicKey(i)
r=normalizeInput(r)
t=toBase64(t)
var a=n.createVerify("RSA-SHA"+e)
a.update(r)
return a.verify({key:i,padding:n.constants.RSA_PKCS1_PSS_PADDING,saltLength:n.constants.RSA_PSS_SALTLEN_DIGEST},t,"base64")}}function createECDSASigner(e){var r=createKeySigner(e)
return function sign(){var t=r.apply(null,arguments)
t=a.derToJose(t,"ES"+e)
return t}}function createECDSAVerifer(e){var r=createKeyVerifier(e)
return function verify(t,i,n){i=a.joseToDer(i,"ES"+e).toString("base64")
var o=r(t,i,n)
return o}}function createNoneSigner(){return function sign(){return""}}function createNoneVerifier(){return function verify(e,r){return r===""}}e.exports=function jwa(e){var r={hs:createHmacSigner,rs:createKeySigner,ps:createPSSKeySigner,es:createECDSASigner,none:createNoneSigner}
var t={hs:createHmacVerifier,rs:createKeyVerifier,ps:createPSSKeyVerifier,es:createECDSAVerifer,none:createNoneVerifier}
var i=e.match(/^(RS|PS|ES|HS)(256|384|512)$|^(none)$/)
if(!i)throw typeError(f,e)
var n=(i[1]||i[3]).toLowerCase()
var a=i[2]
return{sign:r[n](a),verify:t[n](a)}}}),
39732:(function(e,r,t){"use strict"
var i=t(20181).Buffer
var n=t(20181).SlowBuffer
e.exports=bufferEq
function bufferEq(e,r){if(!i.isBuffer(e)||!i.isBuffer(r)){return false}if(e.length!==r.length){return false}var t=0
for(var n=0;n<e.length;n++){t|=e[n]^r[n]}return t===0}bufferEq.install=function(){i.prototype.equal=n.prototype.equal=function equal(e){return bufferEq(this,e)}}
var a=i.prototype.equal
var o=n.prototype.equal
bufferEq.restore=function(){i.prototype.equal=a
n.prototype.equal=o}}),
41831:(function(e,r,t){var i=t(93058).Buffer
var n=t(2203)
var a=t(39023)
function DataStream(e){this.buffer=null
this.writable=true
this.readable=true
if(!e){this.buffer=i.alloc(0)
return this}if(typeof e.pipe==="function"){this.buffer=i.alloc(0)
e.pipe(this)
return this}if(e.length||typeof e==="object"){this.buffer=e
this.writable=false
process.nextTick(function(){this.emit("end",e)
this.readable=false
this.emit("close")}.bind(this))
return this}throw new TypeError("Unexpected data type ("+typeof e+")")}a.inherits(DataStream,n)
DataStream.prototype.write=function write(e){this.buffer=i.concat([this.buffer,i.from(e)])
this.emit("data",e)}
DataStream.prototype.end=function end(e){if(e)this.write(e)
this.emit("end",e)
this.emit("close")
this.writable=false
this.readable=false}
e.exports=DataStream}),
78600:(function(e,r,t){var i=t(93058).Buffer
var n=t(41831)
var a=t(38622)
var o=t(2203)
var f=t(95126)
var s=t(39023)
function base64url(e,r){return i.from(e,r).toString("base64").replace(/=/g,"").replace(/\+/g,"-").replace(/\//g,"_")}function jwsSecuredInput(e,r,t){t=t||"utf8"
var i=base64url(f(e),"binary")
var n=base64url(f(r),t)
return s.format("%s.%s",i,n)}function jwsSign(e){var r=e.header
var t=e.payload
var i=e.secret||e.privateKey
var n=e.encoding
var o=a(r.alg)
var f=jwsSecuredInput(r,t,n)
var u=o.sign(f,i)
return s.format("%s.%s",f,u)}function SignStream(e){var r=e.secret
r=r==null?e.privateKey:r
r=r==null?e.key:r
if(/^hs/i.test(e.header.alg)===true&&r==null){throw new TypeError("secret must be a string or buffer or a KeyObject")}var t=new n(r)
this.readable=true
this.header=e.header
this.encoding=e.encoding
this.secret=this.privateKey=this.key=t
this.payload=new n(e.payload)
this.secret.once("close",function(){if(!this.payload.writable&&this.readable)this.sign()}.bind(this))
this.payload.once("close",function(){if(!this.secret.writable&&this.readable)this.sign()}.bind(this))}s.inherits(SignStream,o)
SignStream.prototype.sign=function sign(){try{var e=jwsSign({header:this.header,payload:this.payload.buffer,secret:this.secret.buffer,encoding:this.encoding})
this.emit("done",e)
this.emit("data",e)
this.emit("end")
this.readable=false
return e}catch(e){this.readable=false
this.emit("error",e)
this.emit("close")}}
SignStream.sign=jwsSign
e.exports=SignStream}),
93058:(function(e,r,t){var i=t(20181)
var n=i.Buffer
function copyProps(e,r){for(var t in e){r[t]=e[t]}}if(n.from&&n.alloc&&n.allocUnsafe&&n.allocUnsafeSlow){e.exports=i}else{copyProps(i,r)
r.Buffer=SafeBuffer}function SafeBuffer(e,r,t){return n(e,r,t)}SafeBuffer.prototype=Object.create(n.prototype)
copyProps(n,SafeBuffer)
SafeBuffer.from=function(e,r,t){if(typeof e==="number"){throw new TypeError("Argument must not be a number")}return n(e,r,t)}
SafeBuffer.alloc=function(e,r,t){if(typeof e!=="number"){throw new TypeError("Argument must be a number")}var i=n(e)
if(r!==undefined){if(typeof t==="string"){i.fill(r,t)}else{i.fill(r)}}else{i.fill(0)}return i}
SafeBuffer.allocUnsafe=function(e){if(typeof e!=="number"){throw new TypeError("Argument must be a number")}return n(e)}
SafeBuffer.allocUnsafeSlow=function(e){if(typeof e!=="number"){throw new TypeError("Argument must be a number")}return i.SlowBuffer(e)}}),
95126:(function(e,r,t){var i=t(20181).Buffer
e.exports=function toString(e){if(typeof e==="string")return e
if(typeof e==="number"||i.isBuffer(e))return e.toString()
return JSON.stringify(e)}})}
