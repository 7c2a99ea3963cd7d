"use strict";Object.assign(exports,{"id":5860,"ids":[5860]});exports.modules={
75860:(function(t,e,n){n.d(e,{compress:()=>compress,decompress:()=>decompress})
var r=n(4573)
var s=n(38522)
var o=n.n(s)
var c=n(35839)
var a=n(79245)
var i=n(58500)
const d=4247762216
const f=25481893
const u=128*1024
const p=8*1024*1024
const h=4096
const l=o()
function compressZstd(t){if(l.zstdCompressSync)return l.zstdCompressSync(t)
const e=[Buffer.from("28b52ffd0038","hex")]
for(let n=0;n<t.length;n+=u){const r=t.subarray(n,n+u)
const s=Buffer.alloc(3)
s.writeUIntLE(r.length<<3|(n+u>=t.length?1:0),0,3)
e.push(s,r)}return Buffer.concat(e)}async function decompressZstd(t,e,n){const r=[]
let s=0
const keep=t=>{s+=t.length
if(s>e)throw overLimit()
r.push(t)}
for(const{frame:r,window:s}of framesOf(t)){if(s>Math.max(e,p))throw overLimit()
if(l.zstdDecompressSync)keep(l.zstdDecompressSync(r,{maxOutputLength:e}))
else await decodeInScript(r,keep,n)}return Buffer.concat(r,s)}async function decodeInScript(t,e,r){const s=new((await n.e(8339).then(n.bind(n,68339))).Decompress)(e)
for(let e=0;e<t.length;e+=h){s.push(t.subarray(e,e+h),e+h>=t.length)
await(0,i.setImmediate)()
r.throwIfCanceled()}}function*framesOf(t){let e=0
while(e<t.length){const n=e
const r=t.readUInt32LE(e)
if(r>>>4===f){e+=8+t.readUInt32LE(e+4)
continue}if(r!==d)throw new Error("not a zstd frame")
const s=t.readUInt8(e+4)
const o=s>>5&1
const c=s>>6?1<<(s>>6):o
const a=t.readUInt8(e+5)
e+=6-o+(1<<(s&3)>>1)+c
const i=o?t.readUIntLE(e-c,Math.min(c,6)):2**(10+(a>>3))*(1+(a&7)/8)
for(let n=0;!n;){const r=t.readUIntLE(e,3)
const s=(r>>1&3)===1
e+=3+(s?1:r>>3)
n=r&1}if(s&4)e+=4
if(e<=t.length)yield{frame:t.subarray(n,e),window:i}}if(e>t.length)throw new Error("the last zstd frame is cut short")}function overLimit(){return Object.assign(new RangeError("too large"),{code:"ERR_BUFFER_TOO_LARGE"})}const m=5
const w=new Set(["gzip","x-gzip","deflate","br","zstd"])
function compress(t,e){switch(e.toLowerCase()){case"gzip":return o().gzipSync(t)
case"deflate":return o().deflateSync(t)
case"br":return o().brotliCompressSync(t,{params:{[o().constants.BROTLI_PARAM_QUALITY]:5}})
case"zstd":return compressZstd(t)
default:return t}}async function decompress(t,e,n,s,o){const i=e.toLowerCase().split(/[\s,]+/)
const d=i.filter(t=>t&&t!=="identity")
if(d.length>m||!d.every(t=>w.has(t))){throw new c.vC("network",`${(0,a.hl)(n)} sent a body in an unsupported Content-Encoding, "${e}"`,{hint:`gzip, deflate, br and zstd can be read, up to ${m} deep. Try Accept-Encoding: identity.`})}for(const e of d.reverse()){try{t=await undo(e,t,Math.min(s,r.constants.MAX_LENGTH),o)}catch(t){if((0,a.$N)(t)==="ERR_BUFFER_TOO_LARGE")throw(0,a.g$)(n,s," once decompressed")
throw new c.vC("network",`the ${e} body from ${(0,a.hl)(n)} is cut short or corrupt`,{hint:"The server may label its body wrongly. Try Accept-Encoding: identity."})}}return t}function undo(t,e,n,r){if(t==="zstd")return decompressZstd(e,n,r)
if(t==="br")return o().brotliDecompressSync(e,{maxOutputLength:n})
if(t!=="deflate")return o().gunzipSync(e,{maxOutputLength:n})
const s=(e.readUInt8(0)&15)===8&&e.readUInt16BE(0)%31===0
return(s?o().inflateSync:o().inflateRawSync)(e,{maxOutputLength:n})}})}
