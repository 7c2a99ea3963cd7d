"use strict";Object.assign(exports,{"id":399,"ids":[399]});exports.modules={
70399:(function(t,e,r){r.r(e)
r.d(e,{client:()=>client})
var i=r(50119)
function client(t,e){return(0,i.ry)(e).chat(t)}})}
