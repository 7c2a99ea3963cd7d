"use strict";Object.assign(exports,{"id":6470,"ids":[6470]});exports.modules={
66470:(function(t,e,r){r.r(e)
r.d(e,{client:()=>client})
var s=r(2581)
function client(t,e){return(0,s.sw)(e).chat(t)}})}
