"use strict";Object.assign(exports,{"id":5813,"ids":[5813]});exports.modules={
5813:(function(e,s,t){t.r(s)
t.d(s,{client:()=>client})
var r=t(41783)
function client(e,s){return(0,r.nM)(s).messages(e)}})}
