"use strict";Object.assign(exports,{"id":6856,"ids":[6856]});exports.modules={
56856:(function(o,t,n){n.r(t)
n.d(t,{openTunnel:()=>openTunnel})
var s=n(79245)
var e=n(59718)
var r=n(94675)
var a=n(57856)
async function openTunnel(o,t,n,u){const c=`${n.hostname}:${(0,a.HM)(n)}`
const i=[["Host",c]]
const p=(0,e.gp)(t)
if(p)i.push(["Proxy-Authorization",p])
const d=new r.a({socket:o})
const{status:h}=await d.upgrade({method:"CONNECT",url:n,headers:i},c,u)
if(h<200||h>299)throw(0,s.vd)(t,n,h)}})}
