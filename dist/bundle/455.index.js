"use strict";Object.assign(exports,{"id":455,"ids":[455]});exports.modules={
80455:(function(e,s,n){n.d(s,{compileSchema:()=>compileSchema})
var t=n(8673)
var o=n(38344)
var a=n(48205)
var i=n(61712)
async function compileSchema(e,s){const n=new a.w(s)
const{path:c,inline:h}=e
const r=h===undefined?n.open(c):n.inline(c,h)
const p=r.child("openapi")
if(p){throw p.fault("this is an OpenAPI document, not a JSON Schema",'Pass it as the "openapi" input, or name one of its schemas: schema: { $ref: "FILE#/components/schemas/NAME" }.')}const d=new o.r(n)
const{link:m}=d.add(r)
const u=new i._(await d.finish())
if(!(0,t.kT)(m())){throw r.fault("this schema checks nothing: every body would pass",'Say what the body must be, with keywords such as "type", "required" and "properties".')}return{check:e=>u.breaches(m(),e)}}})}
