Object.assign(exports,{"id":2994,"ids":[2994]});exports.modules={
1136:(function(t,n,o){const{awsEndpointFunctions:s,emitWarningIfUnsupportedVersion:i,createDefaultUserAgentProvider:c,getDefaultSocketTimeout:d,NODE_APP_ID_CONFIG_OPTIONS:u,ncDefaultConfigProvider:l,getAwsRegionExtensionConfiguration:p,resolveAwsRegionExtensionConfiguration:g,resolveUserAgentConfig:h,resolveHostHeaderConfig:m,getUserAgentPlugin:S,getHostHeaderPlugin:y,getLoggerPlugin:w,getRecursionDetectionPlugin:E,getCredentialRequestOptions:v,setCredentialFeature:b,stsRegionDefaultResolver:C}=o(5152)
const{NoAuthSigner:x,getHttpAuthSchemeEndpointRuleSetPlugin:A,DefaultIdentityProviderConfig:R,getHttpSigningPlugin:I}=o(90402)
const{normalizeProvider:T,getSmithyContext:P,ServiceException:k,NoOpLogger:_,emitWarningIfUnsupportedVersion:O,loadConfigsForDefaultMode:D,getDefaultExtensionConfiguration:N,resolveDefaultRuntimeConfig:M,Client:F,makeBuilder:L,createAggregatedClient:U}=o(92658)
const{Command:$}=o(92658)
n.$Command=$
n.__Client=F
const{resolveDefaultsModeConfig:B,loadConfig:V,NODE_USE_FIPS_ENDPOINT_CONFIG_OPTIONS:z,NODE_USE_DUALSTACK_ENDPOINT_CONFIG_OPTIONS:H,NODE_REGION_CONFIG_OPTIONS:q,NODE_REGION_CONFIG_FILE_OPTIONS:j,resolveRegionConfig:W}=o(47291)
const{BinaryDecisionDiagram:G,EndpointCache:K,decideEndpoint:Q,customEndpointFunctions:X,resolveParams:Y,resolveEndpointConfig:J,getEndpointPlugin:Z}=o(62085)
const{parseUrl:ee,getHttpHandlerExtensionConfiguration:te,resolveHttpHandlerRuntimeConfig:ne,getContentLengthPlugin:re}=o(93422)
const{DEFAULT_RETRY_MODE:oe,NODE_RETRY_MODE_CONFIG_OPTIONS:se,NODE_MAX_ATTEMPT_CONFIG_OPTIONS:ie,resolveRetryConfig:ae,getRetryPlugin:ce}=o(23609)
const{TypeRegistry:de,getSchemaSerdePlugin:ue}=o(26890)
const{resolveAwsSdkSigV4Config:le,resolveAwsSdkSigV4AConfig:fe,AwsSdkSigV4Signer:pe,AwsSdkSigV4ASigner:ge,NODE_SIGV4A_CONFIG_OPTIONS:he,NODE_AUTH_SCHEME_PREFERENCE_OPTIONS:me}=o(97523)
const{SignatureV4MultiRegion:Se}=o(5785)
const{toUtf8:ye,fromUtf8:we,toBase64:Ee,fromBase64:ve,calculateBodyLength:be}=o(92430)
const{streamCollector:Ce,NodeHttpHandler:xe}=o(61279)
const{AwsQueryProtocol:Ae}=o(37288)
const{Sha256:Re}=o(99542)
const Ie="ref"
const Te=-1,Pe=true,ke="isSet",_e="PartitionResult",Oe="booleanEquals",De="stringEquals",Ne="getAttr",Me="us-east-1",Fe="sigv4",Le="sts",Ue="https://sts.{Region}.{PartitionResult#dnsSuffix}",$e={[Ie]:"Endpoint"},Be={[Ie]:"Region"},Ve={[Ie]:_e},ze={},He=[Be]
const qe={conditions:[[ke,[$e]],[ke,He],["aws.partition",He,_e],[Oe,[{[Ie]:"UseFIPS"},Pe]],[Oe,[{[Ie]:"UseDualStack"},Pe]],[De,[Be,"aws-global"]],[Oe,[{[Ie]:"UseGlobalEndpoint"},Pe]],[De,[Be,"eu-central-1"]],[Oe,[{fn:Ne,argv:[Ve,"supportsDualStack"]},Pe]],[Oe,[{fn:Ne,argv:[Ve,"supportsFIPS"]},Pe]],[De,[Be,"ap-south-1"]],[De,[Be,"eu-north-1"]],[De,[Be,"eu-west-1"]],[De,[Be,"eu-west-2"]],[De,[Be,"eu-west-3"]],[De,[Be,"sa-east-1"]],[De,[Be,Me]],[De,[Be,"us-east-2"]],[De,[Be,"us-west-2"]],[De,[Be,"us-west-1"]],[De,[Be,"ca-central-1"]],[De,[Be,"ap-southeast-1"]],[De,[Be,"ap-northeast-1"]],[De,[Be,"ap-southeast-2"]],[De,[{fn:Ne,argv:[Ve,"name"]},"aws-us-gov"]]],results:[[Te],["https://sts.amazonaws.com",{authSchemes:[{name:Fe,signingName:Le,signingRegion:Me}]}],[Ue,{authSchemes:[{name:Fe,signingName:Le,signingRegion:"{Region}"}]}],[Te,"Invalid Configuration: FIPS and custom endpoint are not supported"],[Te,"Invalid Configuration: Dualstack and custom endpoint are not supported"],[$e,ze],["https://sts-fips.{Region}.{PartitionResult#dualStackDnsSuffix}",ze],[Te,"FIPS and DualStack are enabled, but this partition does not support one or both"],["https://sts.{Region}.amazonaws.com",ze],["https://sts-fips.{Region}.{PartitionResult#dnsSuffix}",ze],[Te,"FIPS is enabled but this partition does not support FIPS"],["https://sts.{Region}.{PartitionResult#dualStackDnsSuffix}",ze],[Te,"DualStack is enabled but this partition does not support DualStack"],[Ue,ze],[Te,"Invalid Configuration: Missing Region"]]}
const je=2
const We=1e8
const Ge=new Int32Array([-1,1,-1,0,30,3,1,4,We+14,2,5,We+14,3,25,6,4,24,7,5,We+1,8,6,9,We+13,7,We+1,10,10,We+1,11,11,We+1,12,12,We+1,13,13,We+1,14,14,We+1,15,15,We+1,16,16,We+1,17,17,We+1,18,18,We+1,19,19,We+1,20,20,We+1,21,21,We+1,22,22,We+1,23,23,We+1,We+2,8,We+11,We+12,4,28,26,9,27,We+10,24,We+8,We+9,8,29,We+7,9,We+6,We+7,3,We+3,31,4,We+4,We+5])
const Ke=G.from(Ge,je,qe.conditions,qe.results)
const Qe=new K({size:50,params:["Endpoint","Region","UseDualStack","UseFIPS","UseGlobalEndpoint"]})
const defaultEndpointResolver=(t,n={})=>Qe.get(t,()=>Q(Ke,{endpointParams:t,logger:n.logger}))
X.aws=s
const createEndpointRuleSetHttpAuthSchemeParametersProvider=t=>async(n,o,s)=>{if(!s){throw new Error("Could not find `input` for `defaultEndpointRuleSetHttpAuthSchemeParametersProvider`")}const i=await t(n,o,s)
const c=P(o)?.commandInstance?.constructor?.getEndpointParameterInstructions
if(!c){throw new Error(`getEndpointParameterInstructions() is not defined on '${o.commandName}'`)}const d=await Y(s,{getEndpointParameterInstructions:c},n)
return Object.assign(i,d)}
const _defaultSTSHttpAuthSchemeParametersProvider=async(t,n,o)=>({operation:P(n).operation,region:await T(t.region)()||(()=>{throw new Error("expected `region` to be configured for `aws.auth#sigv4`")})()})
const Xe=createEndpointRuleSetHttpAuthSchemeParametersProvider(_defaultSTSHttpAuthSchemeParametersProvider)
function createAwsAuthSigv4HttpAuthOption(t){return{schemeId:"aws.auth#sigv4",signingProperties:{name:"sts",region:t.region},propertiesExtractor:(t,n)=>({signingProperties:{config:t,context:n}})}}function createAwsAuthSigv4aHttpAuthOption(t){return{schemeId:"aws.auth#sigv4a",signingProperties:{name:"sts",region:t.region},propertiesExtractor:(t,n)=>({signingProperties:{config:t,context:n}})}}function createSmithyApiNoAuthHttpAuthOption(t){return{schemeId:"smithy.api#noAuth"}}const createEndpointRuleSetHttpAuthSchemeProvider=(t,n,o)=>{const endpointRuleSetHttpAuthSchemeProvider=s=>{const i=t(s)
const c=i.properties?.authSchemes
if(!c){return n(s)}const d=[]
for(const t of c){const{name:n,properties:i={},...u}=t
const l=n.toLowerCase()
if(n!==l){console.warn(`HttpAuthScheme has been normalized with lowercasing: '${n}' to '${l}'`)}let p
if(l==="sigv4a"){p="aws.auth#sigv4a"
const t=c.find(t=>{const n=t.name.toLowerCase()
return n!=="sigv4a"&&n.startsWith("sigv4")})
if(Se.sigv4aDependency()==="none"&&t){continue}}else if(l.startsWith("sigv4")){p="aws.auth#sigv4"}else{throw new Error(`Unknown HttpAuthScheme found in '@smithy.rules#endpointRuleSet': '${l}'`)}const g=o[p]
if(!g){throw new Error(`Could not find HttpAuthOption create function for '${p}'`)}const h=g(s)
h.schemeId=p
h.signingProperties={...h.signingProperties||{},...u,...i}
d.push(h)}return d}
return endpointRuleSetHttpAuthSchemeProvider}
const _defaultSTSHttpAuthSchemeProvider=t=>{const n=[]
switch(t.operation){case"AssumeRoleWithWebIdentity":{n.push(createSmithyApiNoAuthHttpAuthOption())
n.push(createAwsAuthSigv4aHttpAuthOption(t))
break}default:{n.push(createAwsAuthSigv4HttpAuthOption(t))
n.push(createAwsAuthSigv4aHttpAuthOption(t))}}return n}
const Ye=createEndpointRuleSetHttpAuthSchemeProvider(defaultEndpointResolver,_defaultSTSHttpAuthSchemeProvider,{"aws.auth#sigv4":createAwsAuthSigv4HttpAuthOption,"aws.auth#sigv4a":createAwsAuthSigv4aHttpAuthOption,"smithy.api#noAuth":createSmithyApiNoAuthHttpAuthOption})
const resolveHttpAuthSchemeConfig=t=>{const n=le(t)
const o=fe(n)
return Object.assign(o,{authSchemePreference:T(t.authSchemePreference??[])})}
const resolveClientEndpointParameters=t=>Object.assign(t,{useDualstackEndpoint:t.useDualstackEndpoint??false,useFipsEndpoint:t.useFipsEndpoint??false,useGlobalEndpoint:t.useGlobalEndpoint??false,defaultSigningName:"sts"})
const Je={UseGlobalEndpoint:{type:"builtInParams",name:"useGlobalEndpoint"},UseFIPS:{type:"builtInParams",name:"useFipsEndpoint"},Endpoint:{type:"builtInParams",name:"endpoint"},Region:{type:"builtInParams",name:"region"},UseDualStack:{type:"builtInParams",name:"useDualstackEndpoint"}}
var Ze="3.998.9"
var et={version:Ze}
class STSServiceException extends k{static shapeId="smithy.ts.sdk.synthetic.com.amazonaws.sts#STSServiceException"
constructor(t){super(t)
Object.setPrototypeOf(this,STSServiceException.prototype)}}class ExpiredTokenException extends STSServiceException{static shapeId="com.amazonaws.sts#ExpiredTokenException"
name="ExpiredTokenException"
$fault="client"
constructor(t){super({name:"ExpiredTokenException",$fault:"client",...t})
Object.setPrototypeOf(this,ExpiredTokenException.prototype)}}class InvalidContextAssertionException extends STSServiceException{static shapeId="com.amazonaws.sts#InvalidContextAssertionException"
name="InvalidContextAssertionException"
$fault="client"
constructor(t){super({name:"InvalidContextAssertionException",$fault:"client",...t})
Object.setPrototypeOf(this,InvalidContextAssertionException.prototype)}}class MalformedPolicyDocumentException extends STSServiceException{static shapeId="com.amazonaws.sts#MalformedPolicyDocumentException"
name="MalformedPolicyDocumentException"
$fault="client"
constructor(t){super({name:"MalformedPolicyDocumentException",$fault:"client",...t})
Object.setPrototypeOf(this,MalformedPolicyDocumentException.prototype)}}class PackedPolicyTooLargeException extends STSServiceException{static shapeId="com.amazonaws.sts#PackedPolicyTooLargeException"
name="PackedPolicyTooLargeException"
$fault="client"
constructor(t){super({name:"PackedPolicyTooLargeException",$fault:"client",...t})
Object.setPrototypeOf(this,PackedPolicyTooLargeException.prototype)}}class RegionDisabledException extends STSServiceException{static shapeId="com.amazonaws.sts#RegionDisabledException"
name="RegionDisabledException"
$fault="client"
constructor(t){super({name:"RegionDisabledException",$fault:"client",...t})
Object.setPrototypeOf(this,RegionDisabledException.prototype)}}class IDPRejectedClaimException extends STSServiceException{static shapeId="com.amazonaws.sts#IDPRejectedClaimException"
name="IDPRejectedClaimException"
$fault="client"
constructor(t){super({name:"IDPRejectedClaimException",$fault:"client",...t})
Object.setPrototypeOf(this,IDPRejectedClaimException.prototype)}}class InvalidIdentityTokenException extends STSServiceException{static shapeId="com.amazonaws.sts#InvalidIdentityTokenException"
name="InvalidIdentityTokenException"
$fault="client"
constructor(t){super({name:"InvalidIdentityTokenException",$fault:"client",...t})
Object.setPrototypeOf(this,InvalidIdentityTokenException.prototype)}}class IDPCommunicationErrorException extends STSServiceException{static shapeId="com.amazonaws.sts#IDPCommunicationErrorException"
name="IDPCommunicationErrorException"
$fault="client"
$retryable={}
constructor(t){super({name:"IDPCommunicationErrorException",$fault:"client",...t})
Object.setPrototypeOf(this,IDPCommunicationErrorException.prototype)}}const tt="Arn"
const nt="AccessKeyId"
const rt="AssumeRole"
const ot="AssumedRoleId"
const st="AssumeRoleRequest"
const it="AssumeRoleResponse"
const at="AssumedRoleUser"
const ct="AssumeRoleWithWebIdentity"
const dt="AssumeRoleWithWebIdentityRequest"
const ut="AssumeRoleWithWebIdentityResponse"
const lt="Audience"
const ft="Credentials"
const pt="ContextAssertion"
const gt="DurationSeconds"
const ht="Expiration"
const mt="ExternalId"
const St="ExpiredTokenException"
const yt="FederatedProviderArn"
const wt="Issuer"
const Et="InvalidContextAssertionException"
const vt="IDPCommunicationErrorException"
const bt="IDPRejectedClaimException"
const Ct="InvalidIdentityTokenException"
const xt="IdentityProvider"
const At="Key"
const Rt="MalformedPolicyDocumentException"
const It="MinimumSessionTokenSize"
const Tt="OriginIdentity"
const Pt="Policy"
const kt="PolicyArns"
const _t="ProviderArn"
const Ot="ProvidedContexts"
const Dt="ProvidedContextsListType"
const Nt="ProvidedContext"
const Mt="PolicyDescriptorType"
const Ft="ProviderId"
const Lt="PackedPolicySize"
const Ut="PackedPolicyTooLargeException"
const $t="Provider"
const Bt="RoleArn"
const Vt="RegionDisabledException"
const zt="RoleSessionName"
const Ht="Subject"
const qt="SecretAccessKey"
const jt="SubjectFromWebIdentityToken"
const Wt="SourceIdentity"
const Gt="SerialNumber"
const Kt="SessionToken"
const Qt="SessionTokenSize"
const Xt="SessionTokenUtilization"
const Yt="SubjectType"
const Jt="Tags"
const Zt="TokenCode"
const en="TransactionContext"
const tn="TrustedIdentityPropagationContext"
const nn="TransitiveTagKeys"
const rn="Tag"
const on="Value"
const sn="WebIdentityToken"
const an="arn"
const cn="accessKeySecretType"
const dn="awsQueryError"
const un="client"
const ln="clientTokenType"
const pn="error"
const gn="httpError"
const hn="message"
const mn="originIdentityIssuerType"
const Sn="originIdentitySubjectType"
const yn="originIdentitySubjectTypeType"
const wn="policyDescriptorListType"
const En="smithy.ts.sdk.synthetic.com.amazonaws.sts"
const vn="transactionContextIdentityProviderMapType"
const bn="transactionContextValueType"
const Cn="tagListType"
const xn="com.amazonaws.sts"
const An=new de(En)
var Rn=[-3,En,"STSServiceException",0,[],[]]
An.registerError(Rn,STSServiceException)
const In=new de(xn)
var Tn=[-3,xn,St,{[dn]:[`ExpiredTokenException`,400],[pn]:un,[gn]:400},[hn],[0]]
In.registerError(Tn,ExpiredTokenException)
var Pn=[-3,xn,vt,{[dn]:[`IDPCommunicationError`,400],[pn]:un,[gn]:400},[hn],[0]]
In.registerError(Pn,IDPCommunicationErrorException)
var kn=[-3,xn,bt,{[dn]:[`IDPRejectedClaim`,403],[pn]:un,[gn]:403},[hn],[0]]
In.registerError(kn,IDPRejectedClaimException)
var _n=[-3,xn,Et,{[dn]:[`InvalidContextAssertion`,400],[pn]:un,[gn]:400},[hn],[0]]
In.registerError(_n,InvalidContextAssertionException)
var On=[-3,xn,Ct,{[dn]:[`InvalidIdentityToken`,400],[pn]:un,[gn]:400},[hn],[0]]
In.registerError(On,InvalidIdentityTokenException)
var Dn=[-3,xn,Rt,{[dn]:[`MalformedPolicyDocument`,400],[pn]:un,[gn]:400},[hn],[0]]
In.registerError(Dn,MalformedPolicyDocumentException)
var Nn=[-3,xn,Ut,{[dn]:[`PackedPolicyTooLarge`,400],[pn]:un,[gn]:400},[hn],[0]]
In.registerError(Nn,PackedPolicyTooLargeException)
var Mn=[-3,xn,Vt,{[dn]:[`RegionDisabledException`,403],[pn]:un,[gn]:403},[hn],[0]]
In.registerError(Mn,RegionDisabledException)
const Fn=[An,In]
var Ln=[0,xn,cn,8,0]
var Un=[0,xn,ln,8,0]
var $n=[0,xn,mn,8,0]
var Bn=[0,xn,Sn,8,0]
var Vn=[0,xn,yn,8,0]
var zn=[0,xn,bn,8,0]
var Hn=[3,xn,at,0,[ot,tt],[0,0],2]
var qn=[3,xn,st,0,[Bt,zt,kt,Pt,gt,Jt,nn,mt,Gt,Zt,Wt,Ot,It],[0,0,()=>tr,0,1,()=>rr,64|0,0,0,0,0,()=>nr,1],2]
var jn=[3,xn,it,0,[ft,at,Lt,Wt,Xt,Qt],[[()=>Kn,0],()=>Hn,1,0,1,1]]
var Wn=[3,xn,dt,0,[Bt,sn,zt,Ft,kt,Pt,gt,It],[0,[()=>Un,0],0,0,()=>tr,0,1,1],2]
var Gn=[3,xn,ut,0,[ft,jt,at,Lt,$t,lt,Wt,Xt,Qt,tn],[[()=>Kn,0],0,()=>Hn,1,0,0,0,1,1,[()=>er,0]]]
var Kn=[3,xn,ft,0,[nt,qt,Kt,ht],[0,[()=>Ln,0],0,4],4]
var Qn=[3,xn,Tt,0,[Ht,Yt,wt,yt],[[()=>Bn,0],[()=>Vn,0],[()=>$n,0],0]]
var Xn=[3,xn,Mt,0,[an],[0]]
var Yn=[3,xn,Nt,0,[_t,pt],[0,0]]
var Jn=[3,xn,rn,0,[At,on],[0,0],2]
var Zn=[3,xn,en,0,[xt],[[()=>or,0]]]
var er=[3,xn,tn,8,[Tt,en],[[()=>Qn,0],[()=>Zn,0]]]
var tr=[1,xn,wn,0,()=>Xn]
var nr=[1,xn,Dt,0,()=>Yn]
var rr=[1,xn,Cn,0,()=>Jn]
var or=[2,xn,vn,0,[0,0],[()=>zn,0]]
var sr=[9,xn,rt,0,()=>qn,()=>jn]
var ir=[9,xn,ct,0,()=>Wn,()=>Gn]
const getRuntimeConfig$1=t=>({apiVersion:"2011-06-15",base64Decoder:t?.base64Decoder??ve,base64Encoder:t?.base64Encoder??Ee,disableHostPrefix:t?.disableHostPrefix??false,endpointProvider:t?.endpointProvider??defaultEndpointResolver,extensions:t?.extensions??[],httpAuthSchemeProvider:t?.httpAuthSchemeProvider??Ye,httpAuthSchemes:t?.httpAuthSchemes??[{schemeId:"aws.auth#sigv4",identityProvider:t=>t.getIdentityProvider("aws.auth#sigv4"),signer:new pe},{schemeId:"aws.auth#sigv4a",identityProvider:t=>t.getIdentityProvider("aws.auth#sigv4a"),signer:new ge},{schemeId:"smithy.api#noAuth",identityProvider:t=>t.getIdentityProvider("smithy.api#noAuth")||(async()=>({})),signer:new x}],logger:t?.logger??new _,protocol:t?.protocol??Ae,protocolSettings:t?.protocolSettings??{defaultNamespace:"com.amazonaws.sts",errorTypeRegistries:Fn,xmlNamespace:"https://sts.amazonaws.com/doc/2011-06-15/",version:"2011-06-15",serviceTarget:"AWSSecurityTokenServiceV20110615"},serviceId:t?.serviceId??"STS",sha256:t?.sha256??Re,signerConstructor:t?.signerConstructor??Se,urlParser:t?.urlParser??ee,utf8Decoder:t?.utf8Decoder??we,utf8Encoder:t?.utf8Encoder??ye})
const getRuntimeConfig=t=>{O(process.version)
const n=B(t)
const defaultConfigProvider=()=>n().then(D)
const o=getRuntimeConfig$1(t)
i(process.version)
const s={profile:t?.profile,logger:o.logger}
return{...o,...t,runtime:"node",defaultsMode:n,authSchemePreference:t?.authSchemePreference??V(me,s),bodyLengthChecker:t?.bodyLengthChecker??be,defaultSocketTimeout:d(t?.requestHandler,3e5),defaultUserAgentProvider:t?.defaultUserAgentProvider??c({serviceId:o.serviceId,clientVersion:et.version}),httpAuthSchemes:t?.httpAuthSchemes??[{schemeId:"aws.auth#sigv4",identityProvider:n=>n.getIdentityProvider("aws.auth#sigv4")||(async n=>await t.credentialDefaultProvider(n?.__config||{})()),signer:new pe},{schemeId:"aws.auth#sigv4a",identityProvider:t=>t.getIdentityProvider("aws.auth#sigv4a"),signer:new ge},{schemeId:"smithy.api#noAuth",identityProvider:t=>t.getIdentityProvider("smithy.api#noAuth")||(async()=>({})),signer:new x}],maxAttempts:t?.maxAttempts??V(ie,t),region:t?.region??V(q,{...j,...s}),requestHandler:xe.create(t?.requestHandler??l(defaultConfigProvider)),retryMode:t?.retryMode??V({...se,default:async()=>(await defaultConfigProvider()).retryMode||oe},t),sigv4aSigningRegionSet:t?.sigv4aSigningRegionSet??V(he,s),streamCollector:t?.streamCollector??Ce,useDualstackEndpoint:t?.useDualstackEndpoint??V(H,s),useFipsEndpoint:t?.useFipsEndpoint??V(z,s),userAgentAppId:t?.userAgentAppId??V(u,s)}}
const getHttpAuthExtensionConfiguration=t=>{const n=t.httpAuthSchemes
let o=t.httpAuthSchemeProvider
let s=t.credentials
return{setHttpAuthScheme(t){const o=n.findIndex(n=>n.schemeId===t.schemeId)
if(o===-1){n.push(t)}else{n.splice(o,1,t)}},httpAuthSchemes(){return n},setHttpAuthSchemeProvider(t){o=t},httpAuthSchemeProvider(){return o},setCredentials(t){s=t},credentials(){return s}}}
const resolveHttpAuthRuntimeConfig=t=>({httpAuthSchemes:t.httpAuthSchemes(),httpAuthSchemeProvider:t.httpAuthSchemeProvider(),credentials:t.credentials()})
const resolveRuntimeExtensions=(t,n)=>{const o=Object.assign(p(t),N(t),te(t),getHttpAuthExtensionConfiguration(t))
n.forEach(t=>t.configure(o))
return Object.assign(t,g(o),M(o),ne(o),resolveHttpAuthRuntimeConfig(o))}
class STSClient extends F{config
constructor(...[t]){const n=getRuntimeConfig(t||{})
super(n)
this.initConfig=n
const o=resolveClientEndpointParameters(n)
const s=h(o)
const i=ae(s)
const c=W(i)
const d=m(c)
const u=J(d)
const l=resolveHttpAuthSchemeConfig(u)
const p=resolveRuntimeExtensions(l,t?.extensions||[])
this.config=p
this.middlewareStack.use(ue(this.config))
this.middlewareStack.use(S(this.config))
this.middlewareStack.use(ce(this.config))
this.middlewareStack.use(re(this.config))
this.middlewareStack.use(y(this.config))
this.middlewareStack.use(w(this.config))
this.middlewareStack.use(E(this.config))
this.middlewareStack.use(A(this.config,{httpAuthSchemeParametersProvider:Xe,identityProviderConfigProvider:async t=>new R({"aws.auth#sigv4":t.credentials,"aws.auth#sigv4a":t.credentials})}))
this.middlewareStack.use(I(this.config))}destroy(){super.destroy()}}const ar=L(Je,"AWSSecurityTokenServiceV20110615","STSClient",Z)
const cr={}
const _mw0=(t,n,o,s)=>[]
class AssumeRoleCommand extends(ar(cr,_mw0,"AssumeRole",sr)){}class AssumeRoleWithWebIdentityCommand extends(ar(cr,_mw0,"AssumeRoleWithWebIdentity",ir)){}const dr={AssumeRoleCommand:AssumeRoleCommand,AssumeRoleWithWebIdentityCommand:AssumeRoleWithWebIdentityCommand}
class STS extends STSClient{}U(dr,STS)
const getAccountIdFromAssumedRoleUser=t=>{if(typeof t?.Arn==="string"){const n=t.Arn.split(":")
if(n.length>4&&n[4]!==""){return n[4]}}return undefined}
const resolveRegion=async(t,n,o,s={})=>{const i=typeof t==="function"?await t():t
const c=typeof n==="function"?await n():n
let d=""
const u=i??c??(d=await C(s)())
o?.debug?.("@aws-sdk/client-sts::resolveRegion","accepting first of:",`${i} (credential provider clientConfig)`,`${c} (contextual client)`,`${d} (STS default: AWS_REGION, profile region, or us-east-1)`)
return u}
const getDefaultRoleAssumer$1=(t,n)=>{let o
let s
return async(i,c)=>{s=i
if(!o){const{logger:i=t?.parentClientConfig?.logger,profile:c=t?.parentClientConfig?.profile,region:d,requestHandler:u=t?.parentClientConfig?.requestHandler,credentialProviderLogger:l,userAgentAppId:p=t?.parentClientConfig?.userAgentAppId}=t
const g=await resolveRegion(d,t?.parentClientConfig?.region,l,{logger:i,profile:c})
const h=!isH2(u)
o=new n({...t,userAgentAppId:p,profile:c,credentialDefaultProvider:()=>async()=>s,region:g,requestHandler:h?u:undefined,logger:i})}const{Credentials:d,AssumedRoleUser:u}=await o.send(new AssumeRoleCommand(c),v())
if(!d||!d.AccessKeyId||!d.SecretAccessKey){throw new Error(`Invalid response from STS.assumeRole call with role ${c.RoleArn}`)}const l=getAccountIdFromAssumedRoleUser(u)
const p={accessKeyId:d.AccessKeyId,secretAccessKey:d.SecretAccessKey,sessionToken:d.SessionToken,expiration:d.Expiration,...d.CredentialScope&&{credentialScope:d.CredentialScope},...l&&{accountId:l}}
b(p,"CREDENTIALS_STS_ASSUME_ROLE","i")
return p}}
const getDefaultRoleAssumerWithWebIdentity$1=(t,n)=>{let o
return async s=>{if(!o){const{logger:s=t?.parentClientConfig?.logger,profile:i=t?.parentClientConfig?.profile,region:c,requestHandler:d=t?.parentClientConfig?.requestHandler,credentialProviderLogger:u,userAgentAppId:l=t?.parentClientConfig?.userAgentAppId}=t
const p=await resolveRegion(c,t?.parentClientConfig?.region,u,{logger:s,profile:i})
const g=!isH2(d)
o=new n({...t,userAgentAppId:l,profile:i,region:p,requestHandler:g?d:undefined,logger:s})}const{Credentials:i,AssumedRoleUser:c}=await o.send(new AssumeRoleWithWebIdentityCommand(s),v())
if(!i||!i.AccessKeyId||!i.SecretAccessKey){throw new Error(`Invalid response from STS.assumeRoleWithWebIdentity call with role ${s.RoleArn}`)}const d=getAccountIdFromAssumedRoleUser(c)
const u={accessKeyId:i.AccessKeyId,secretAccessKey:i.SecretAccessKey,sessionToken:i.SessionToken,expiration:i.Expiration,...i.CredentialScope&&{credentialScope:i.CredentialScope},...d&&{accountId:d}}
if(d){b(u,"RESOLVED_ACCOUNT_ID","T")}b(u,"CREDENTIALS_STS_ASSUME_ROLE_WEB_ID","k")
return u}}
const isH2=t=>t?.metadata?.handlerProtocol==="h2"
const getCustomizableStsClientCtor=(t,n)=>{if(!n)return t
else return class CustomizableSTSClient extends t{constructor(t){super(t)
for(const t of n){this.middlewareStack.use(t)}}}}
const getDefaultRoleAssumer=(t={},n)=>getDefaultRoleAssumer$1(t,getCustomizableStsClientCtor(STSClient,n))
const getDefaultRoleAssumerWithWebIdentity=(t={},n)=>getDefaultRoleAssumerWithWebIdentity$1(t,getCustomizableStsClientCtor(STSClient,n))
const decorateDefaultCredentialProvider=t=>n=>t({roleAssumer:getDefaultRoleAssumer(n),roleAssumerWithWebIdentity:getDefaultRoleAssumerWithWebIdentity(n),...n})
n.AssumeRole$=sr
n.AssumeRoleCommand=AssumeRoleCommand
n.AssumeRoleRequest$=qn
n.AssumeRoleResponse$=jn
n.AssumeRoleWithWebIdentity$=ir
n.AssumeRoleWithWebIdentityCommand=AssumeRoleWithWebIdentityCommand
n.AssumeRoleWithWebIdentityRequest$=Wn
n.AssumeRoleWithWebIdentityResponse$=Gn
n.AssumedRoleUser$=Hn
n.Credentials$=Kn
n.ExpiredTokenException=ExpiredTokenException
n.ExpiredTokenException$=Tn
n.IDPCommunicationErrorException=IDPCommunicationErrorException
n.IDPCommunicationErrorException$=Pn
n.IDPRejectedClaimException=IDPRejectedClaimException
n.IDPRejectedClaimException$=kn
n.InvalidContextAssertionException=InvalidContextAssertionException
n.InvalidContextAssertionException$=_n
n.InvalidIdentityTokenException=InvalidIdentityTokenException
n.InvalidIdentityTokenException$=On
n.MalformedPolicyDocumentException=MalformedPolicyDocumentException
n.MalformedPolicyDocumentException$=Dn
n.OriginIdentity$=Qn
n.PackedPolicyTooLargeException=PackedPolicyTooLargeException
n.PackedPolicyTooLargeException$=Nn
n.PolicyDescriptorType$=Xn
n.ProvidedContext$=Yn
n.RegionDisabledException=RegionDisabledException
n.RegionDisabledException$=Mn
n.STS=STS
n.STSClient=STSClient
n.STSServiceException=STSServiceException
n.STSServiceException$=Rn
n.Tag$=Jn
n.TransactionContext$=Zn
n.TrustedIdentityPropagationContext$=er
n.decorateDefaultCredentialProvider=decorateDefaultCredentialProvider
n.errorTypeRegistries=Fn
n.getDefaultRoleAssumer=getDefaultRoleAssumer
n.getDefaultRoleAssumerWithWebIdentity=getDefaultRoleAssumerWithWebIdentity}),
5152:(function(t,n,o){const{NoOpLogger:s}=o(92658)
const{CredentialsProviderError:i,loadConfig:c,NODE_REGION_CONFIG_OPTIONS:d,NODE_REGION_CONFIG_FILE_OPTIONS:u}=o(47291)
const{REGION_ENV_NAME:l,REGION_INI_NAME:p,resolveRegionConfig:g}=o(47291)
n.NODE_REGION_CONFIG_FILE_OPTIONS=u
n.NODE_REGION_CONFIG_OPTIONS=d
n.REGION_ENV_NAME=l
n.REGION_INI_NAME=p
n.resolveRegionConfig=g
const{HttpRequest:h,parseUrl:m}=o(93422)
const{InvokeStore:S}=o(29320)
const{normalizeProvider:y}=o(90402)
const{RETRY_MODES:w}=o(23609)
const{platform:E,release:v}=o(48161)
const{versions:b,env:C}=o(1708)
const{isValidHostLabel:x,isIpAddress:A,customEndpointFunctions:R}=o(62085)
const{EndpointError:I,resolveEndpoint:T}=o(62085)
n.EndpointError=I
n.isIpAddress=A
n.resolveEndpoint=T
const lazyLog=t=>{const materialize=()=>({...t})
return Object.defineProperties(t,{toJSON:{value:materialize},[Symbol.for("nodejs.util.inspect.custom")]:{value:materialize}})}
const bindLoggerMiddleware=t=>()=>(n,o)=>async i=>{const{clientName:c,commandName:d,logger:u}=o
const l=u&&!(u instanceof s)
try{const s=await n(i)
if(l){u.info?.(t({clientName:c,commandName:d,get input(){const t=(o.dynamoDbDocumentClientOptions?.overrideInputFilterSensitiveLog??o.inputFilterSensitiveLog)(i.input)
Object.defineProperty(this,"input",{enumerable:true,value:t})
return t},get output(){const{$metadata:t,...n}=s.output
const i=(o.dynamoDbDocumentClientOptions?.overrideOutputFilterSensitiveLog??o.outputFilterSensitiveLog)(n)
Object.defineProperty(this,"output",{enumerable:true,value:i})
return i},metadata:s.output.$metadata}))}return s}catch(t){if(l){const{dynamoDbDocumentClientOptions:n={}}=o
const s=n.overrideInputFilterSensitiveLog??o.inputFilterSensitiveLog
u.error?.({clientName:c,commandName:d,input:s(i.input),error:t,metadata:t.$metadata})}throw t}}
const P={name:"loggerMiddleware",tags:["LOGGER"],step:"initialize",override:true}
const bindGetLoggerPlugin=t=>n=>({applyToStack:n=>{n.add(t(),P)}})
const k={warningEmitted:false}
const emitWarningIfUnsupportedVersion=t=>{if(t&&!k.warningEmitted){if(process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED==="true"){k.warningEmitted=true
return}const n=parseInt(t.substring(1,t.indexOf(".")))
const o=22
if(n<o){k.warningEmitted=true
process.emitWarning(`NodeVersionSupportWarning: The AWS SDK for JavaScript (v3)\nversions published after the first week of January 2027\nwill require node >=${o}. You are running node ${t}.\n\nTo continue receiving updates to AWS services, bug fixes,\nand security updates please upgrade to node >=${o}.\n\nMore information can be found at: https://a.co/c895JFp`)}}}
const longPollMiddleware=()=>(t,n)=>async o=>{n.__retryLongPoll=true
return t(o)}
const _={name:"longPollMiddleware",tags:["RETRY"],step:"initialize",override:true}
const getLongPollPlugin=t=>({applyToStack:t=>{t.add(longPollMiddleware(),_)}})
function setCredentialFeature(t,n,o){if(!t.$source){t.$source={}}t.$source[n]=o
return t}function setFeature(t,n,o){if(!t.__aws_sdk_context){t.__aws_sdk_context={features:{}}}else if(!t.__aws_sdk_context.features){t.__aws_sdk_context.features={}}t.__aws_sdk_context.features[n]=o}function setTokenFeature(t,n,o){if(!t.$source){t.$source={}}t.$source[n]=o
return t}const isDefaultSocketTimeoutEnabled=()=>typeof process==="object"&&process?.env?.AWS_ENABLE_DEFAULT_SOCKET_TIMEOUT_2026==="true"
const getDefaultSocketTimeout=(t,n)=>{if(!isDefaultSocketTimeoutEnabled()){return undefined}if(typeof t?.handle==="function"){return undefined}return n}
const O=6e4
const getCredentialRequestOptions=()=>typeof AbortSignal!=="undefined"&&typeof AbortSignal.timeout==="function"?{abortSignal:AbortSignal.timeout(O)}:undefined
const ncDefaultConfigProvider=t=>async()=>({...await t(),requestTimeout:O,throwOnRequestTimeout:true})
const classifyCredentialCacheState=(t,n,o)=>{if(!t){return"none"}const s=t.expiration?.getTime?.()
if(s!==undefined){const t=s-n
if(t<=0){return"expired"}if(t<o.mandatoryWindow){return"mandatory"}if(t<o.advisoryWindow){return"advisory"}}return"valid"}
const D=6e4
const N=6e4
const M=6e5
const F=9e4
const L=1e3
const U=5e3
const refreshBackoffUpperBoundMs=t=>Math.max(F,Math.min(Math.max(t,0)/2,M))
const refreshBackoffMs=t=>N+Math.floor(Math.random()*(refreshBackoffUpperBoundMs(t)-N))
const unrecoverableErrorCacheMs=()=>L+Math.floor(Math.random()*(U-L))
const selectAdvisoryWindowMs=t=>{if(t<=20*6e4){return 5*6e4}if(t<90*6e4){return 15*6e4}return 60*6e4}
class Mutex{held
get isLocked(){return this.held!==undefined}async runExclusive(t){while(this.held){await this.held}let n
this.held=new Promise(t=>{n=t})
try{return await t()}finally{this.held=undefined
n()}}}const $=Symbol.for("unrecoverable")
const B=["AccessDenied","IDPRejectedClaim","InvalidIdentityToken","MalformedPolicyDocument","PackedPolicyTooLarge","RegionDisabledException"]
const markUnrecoverable=t=>{if(t!==null&&typeof t==="object"&&Object.isExtensible(t)){t[$]=true}return t}
const isUnrecoverable=t=>t?.[$]===true
const markUnrecoverableStsError=t=>{const n=t?.Code
return typeof n==="string"&&B.includes(n)?markUnrecoverable(t):t}
class CredentialRefreshLifecycle{cached
obtainedWithoutExpiration=false
effectiveAdvisoryWindowMs
nextRefreshAllowedAt
cachedError
cachedErrorExpiresAt
initialFetch
refreshLock=new Mutex
generation=0
rejectedAccessKeyIds=new Set
lastRefreshFailedUnrecoverably=false
source
logger
constructor({source:t,logger:n}){this.source=t
this.logger=n}async getCredentials(t){const n=t?.rejectedAccessKeyId
if(n!==undefined){this.invalidate({accessKeyId:n})}if(this.cached===undefined){return this.fetchInitialCredentials(t)}if(t?.forceRefresh){const n=this.generation
return this.refreshLock.runExclusive(()=>this.refreshUnderLock(t,()=>this.generation===n))}if(this.isStaticCredentials()){return this.cached}if(!this.refreshNeeded()){return this.cached}if(this.refreshRateLimited()){return this.cached}if(!this.mandatoryRefreshNeeded()){const refresh=()=>this.refreshUnderLock(t,()=>this.refreshNeeded())
if(this.lastRefreshFailedUnrecoverably){return this.refreshUnlessInFlight(refresh,()=>this.cached)}if(!this.refreshLock.isLocked){this.refreshLock.runExclusive(refresh).catch(()=>{})}return this.cached}return this.refreshLock.runExclusive(()=>this.refreshUnderLock(t,()=>this.mandatoryRefreshNeeded()))}invalidate(t){if(this.cached===undefined){return}if(this.cached.accessKeyId!==t.accessKeyId){return}this.rejectedAccessKeyIds.add(this.cached.accessKeyId)
if(this.refreshLock.isLocked){return}const n=Date.now()
this.cached={...this.cached,expiration:new Date(n)}
if(this.nextRefreshAllowedAt!==undefined&&this.nextRefreshAllowedAt>n+F){this.nextRefreshAllowedAt=n+refreshBackoffMs(0)}}isStaticCredentials(){return this.cached!==undefined&&this.cached.expiration?.getTime?.()===undefined}currentState(){return classifyCredentialCacheState(this.cached,Date.now(),{advisoryWindow:this.effectiveAdvisoryWindowMs,mandatoryWindow:D})}refreshNeeded(){const t=this.currentState()
return t==="advisory"||t==="mandatory"||t==="expired"}mandatoryRefreshNeeded(){const t=this.currentState()
return t==="mandatory"||t==="expired"}refreshRateLimited(){return this.nextRefreshAllowedAt!==undefined&&Date.now()<this.nextRefreshAllowedAt}unrecoverableErrorCached(){return this.cachedError!==undefined&&Date.now()<this.cachedErrorExpiresAt}async refreshUnlessInFlight(t,n){if(this.refreshLock.isLocked){return n()}return this.refreshLock.runExclusive(t)}storeCredentials(t){this.cached=t
this.rejectedAccessKeyIds.clear()
this.generation++
const n=t.expiration?.getTime?.()
this.obtainedWithoutExpiration=n===undefined
this.effectiveAdvisoryWindowMs=n===undefined?undefined:selectAdvisoryWindowMs(n-Date.now())
this.nextRefreshAllowedAt=undefined
this.cachedError=undefined
this.cachedErrorExpiresAt=undefined
this.lastRefreshFailedUnrecoverably=false}warnRefreshFailed(t){const n=this.logger
const o=!n||n.constructor?.name==="NoOpLogger";(o?console:n).warn?.(t)}toSourceOptions(t){let n=t
const o=this.cached?.accessKeyId
if(o!==undefined&&this.rejectedAccessKeyIds.has(o)){n={...n,rejectedAccessKeyId:o}}const s=this.cached?.expiration?.getTime?.()
if(this.cached!==undefined&&(s===undefined||s>Date.now())){n={...n,cachedCredentialsValid:true}}return n}enterRefreshBackoff(t){const n=this.cached?.expiration?.getTime?.()
const o=n===undefined?Infinity:n-Date.now()
const s=refreshBackoffMs(o)
this.nextRefreshAllowedAt=Date.now()+s
this.lastRefreshFailedUnrecoverably=false
this.warnRefreshFailed(`Credential refresh failed: ${t}. The SDK will continue using cached credentials. `+`A refresh of these credentials will be attempted again after ${Math.round(s/1e3)} seconds.`)}cacheUnrecoverableError(t){this.cachedError=t
this.cachedErrorExpiresAt=Date.now()+unrecoverableErrorCacheMs()
this.lastRefreshFailedUnrecoverably=true}async callSourceAndApply(t,n){let o
let s
let c="the credential source did not return credentials"
try{o=await this.source(this.toSourceOptions(t))}catch(t){s=t
c=t?.message??String(t)}const d=o?.expiration?.getTime?.()
if(n&&d!==undefined&&d<=Date.now()){c="the credential source returned credentials that have already expired"
o=undefined}if(n&&o!==undefined&&d===undefined&&!this.obtainedWithoutExpiration){c="the credential source returned credentials without an expiration"
o=undefined}if(n&&o!==undefined&&this.rejectedAccessKeyIds.has(o.accessKeyId)){c="the credential source returned the credentials the service rejected"
o=undefined}if(o!==undefined){this.storeCredentials(o)
return o}if(s!==undefined&&isUnrecoverable(s)){this.cacheUnrecoverableError(s)
throw s}if(!n){throw s??new i("The credential source did not return credentials.",{tryNextLink:false,logger:this.logger})}const u=this.cached.expiration?.getTime?.()
if(this.rejectedAccessKeyIds.has(this.cached.accessKeyId)&&(u===undefined||u>Date.now())){this.cached={...this.cached,expiration:new Date(Date.now())}}this.enterRefreshBackoff(c)
return this.cached}fetchInitialCredentials(t){this.initialFetch??=this.refreshLock.runExclusive(async()=>{if(this.cached!==undefined){return this.cached}if(this.unrecoverableErrorCached()){throw this.cachedError}return this.callSourceAndApply(t,false)}).finally(()=>{this.initialFetch=undefined})
return this.initialFetch}async refreshUnderLock(t,n){if(!n()){return this.cached}if(this.unrecoverableErrorCached()){throw this.cachedError}if(this.refreshRateLimited()){return this.cached}return this.callSourceAndApply(t,true)}}const createCredentialRefreshProvider=(t,n={})=>{const o=new CredentialRefreshLifecycle({source:t,logger:n.logger})
const provider=t=>o.getCredentials(t)
provider.invalidate=t=>o.invalidate(t)
provider.memoized=true
return provider}
const createProfileKeyedRefreshProvider=(t,n,o={})=>{const s=new Map
const lifecycleFor=t=>{let i=s.get(t)
if(!i){i=createCredentialRefreshProvider(n,o)
s.set(t,i)}return i}
const provider=async n=>lifecycleFor(t(n))(n)
provider.invalidate=t=>{for(const n of s.values()){n.invalidate(t)}}
provider.memoized=true
return provider}
const memoizeFactory=t=>{let n
let o
const provider=async s=>{if(!n){const s=o??=t()
try{n=await s}finally{if(o===s){o=undefined}}}return n(s)}
provider.memoized=true
Object.defineProperty(provider,"invalidate",{get:()=>n?.invalidate?.bind(n)})
return provider}
function resolveHostHeaderConfig(t){return t}const hostHeaderMiddleware=t=>n=>async o=>{if(!h.isInstance(o.request)){return n(o)}const{request:s}=o
const{handlerProtocol:i=""}=t.requestHandler.metadata||{}
if(i.indexOf("h2")>=0&&!s.headers[":authority"]){delete s.headers["host"]
s.headers[":authority"]=s.hostname+(s.port?":"+s.port:"")}else if(!s.headers["host"]){let t=s.hostname
if(s.port!=null){t+=`:${s.port}`}s.headers["host"]=t}return n(o)}
const V={name:"hostHeaderMiddleware",step:"build",priority:"low",tags:["HOST"],override:true}
const getHostHeaderPlugin=t=>({applyToStack:n=>{n.add(hostHeaderMiddleware(t),V)}})
const z={step:"build",tags:["RECURSION_DETECTION","TRACE_CONTEXT_PROPAGATION"],name:"recursionDetectionMiddleware",override:true,priority:"low"}
const H="AWS_LAMBDA_FUNCTION_NAME"
const q="_X_AMZN_TRACE_ID"
const j="X-Amzn-Trace-Id"
const W="traceparent"
const G="tracestate"
const K="baggage"
const recursionDetectionMiddleware=()=>t=>async n=>{const{request:o}=n
if(!h.isInstance(o)){return t(n)}let s
{const t=Object.keys(o.headers??{}).find(t=>t.toLowerCase()===j.toLowerCase())??j
if(!o.headers.hasOwnProperty(t)){const t=process.env[H]
const n=process.env[q]
s??=await S.getInstanceAsync()
const i=s?.getXRayTraceId()
const c=i??n
const nonEmptyString=t=>typeof t==="string"&&t.length>0
if(nonEmptyString(t)&&nonEmptyString(c)){o.headers[j]=c}}}{sanitizeTraceHeaders(o.headers)
const t=o.headers[W]
if(!t){const t=(s??=await S.getInstanceAsync())?.getTraceparent?.()
if(t){o.headers[W]=t
const n=s?.getTracestate?.()
if(n){o.headers[G]=n}const i=s?.getBaggage?.()
if(i){o.headers[K]=i}}}}return t(n)}
function sanitizeTraceHeaders(t){for(const n of Object.keys(t)){const o=n.toLowerCase()
if(n!==o&&(o===W||o===G||o===K)){t[o]=t[n]
delete t[n]}}}const getRecursionDetectionPlugin=t=>({applyToStack:t=>{t.add(recursionDetectionMiddleware(),z)}})
const Q=undefined
function isValidUserAgentAppId(t){if(t===undefined){return true}return typeof t==="string"&&t.length<=50}function resolveUserAgentConfig(t){const n=y(t.userAgentAppId??Q)
const{customUserAgent:o}=t
return Object.assign(t,{customUserAgent:typeof o==="string"?[[o]]:o,userAgentAppId:async()=>{const o=await n()
if(!isValidUserAgentAppId(o)){const n=t.logger?.constructor?.name==="NoOpLogger"||!t.logger?console:t.logger
if(typeof o!=="string"){n?.warn("userAgentAppId must be a string or undefined.")}else if(o.length>50){n?.warn("The provided userAgentAppId exceeds the maximum length of 50 characters.")}}return o}})}const X={partitions:[{id:"aws",outputs:{dnsSuffix:"amazonaws.com",dualStackDnsSuffix:"api.aws",implicitGlobalRegion:"us-east-1",name:"aws",supportsDualStack:true,supportsFIPS:true},regionRegex:"^(us|eu|ap|sa|ca|me|af|il|mx)\\-\\w+\\-\\d+$",regions:{"af-south-1":{description:"Africa (Cape Town)"},"ap-east-1":{description:"Asia Pacific (Hong Kong)"},"ap-east-2":{description:"Asia Pacific (Taipei)"},"ap-northeast-1":{description:"Asia Pacific (Tokyo)"},"ap-northeast-2":{description:"Asia Pacific (Seoul)"},"ap-northeast-3":{description:"Asia Pacific (Osaka)"},"ap-south-1":{description:"Asia Pacific (Mumbai)"},"ap-south-2":{description:"Asia Pacific (Hyderabad)"},"ap-southeast-1":{description:"Asia Pacific (Singapore)"},"ap-southeast-2":{description:"Asia Pacific (Sydney)"},"ap-southeast-3":{description:"Asia Pacific (Jakarta)"},"ap-southeast-4":{description:"Asia Pacific (Melbourne)"},"ap-southeast-5":{description:"Asia Pacific (Malaysia)"},"ap-southeast-6":{description:"Asia Pacific (New Zealand)"},"ap-southeast-7":{description:"Asia Pacific (Thailand)"},"aws-global":{description:"aws global region"},"ca-central-1":{description:"Canada (Central)"},"ca-west-1":{description:"Canada West (Calgary)"},"eu-central-1":{description:"Europe (Frankfurt)"},"eu-central-2":{description:"Europe (Zurich)"},"eu-north-1":{description:"Europe (Stockholm)"},"eu-south-1":{description:"Europe (Milan)"},"eu-south-2":{description:"Europe (Spain)"},"eu-west-1":{description:"Europe (Ireland)"},"eu-west-2":{description:"Europe (London)"},"eu-west-3":{description:"Europe (Paris)"},"il-central-1":{description:"Israel (Tel Aviv)"},"me-central-1":{description:"Middle East (UAE)"},"me-south-1":{description:"Middle East (Bahrain)"},"me-west-1":{description:"Middle East (Saudi Arabia)"},"mx-central-1":{description:"Mexico (Central)"},"sa-east-1":{description:"South America (Sao Paulo)"},"sa-west-1":{description:"South America (Chile)"},"us-east-1":{description:"US East (N. Virginia)"},"us-east-2":{description:"US East (Ohio)"},"us-west-1":{description:"US West (N. California)"},"us-west-2":{description:"US West (Oregon)"}}},{id:"aws-cn",outputs:{dnsSuffix:"amazonaws.com.cn",dualStackDnsSuffix:"api.amazonwebservices.com.cn",implicitGlobalRegion:"cn-northwest-1",name:"aws-cn",supportsDualStack:true,supportsFIPS:true},regionRegex:"^cn\\-\\w+\\-\\d+$",regions:{"aws-cn-global":{description:"aws-cn global region"},"cn-north-1":{description:"China (Beijing)"},"cn-northwest-1":{description:"China (Ningxia)"}}},{id:"aws-eusc",outputs:{dnsSuffix:"amazonaws.eu",dualStackDnsSuffix:"api.amazonwebservices.eu",implicitGlobalRegion:"eusc-de-east-1",name:"aws-eusc",supportsDualStack:true,supportsFIPS:true},regionRegex:"^eusc\\-(de)\\-\\w+\\-\\d+$",regions:{"eusc-de-east-1":{description:"AWS European Sovereign Cloud (Germany)"}}},{id:"aws-iso",outputs:{dnsSuffix:"c2s.ic.gov",dualStackDnsSuffix:"api.aws.ic.gov",implicitGlobalRegion:"us-iso-east-1",name:"aws-iso",supportsDualStack:true,supportsFIPS:true},regionRegex:"^us\\-iso\\-\\w+\\-\\d+$",regions:{"aws-iso-global":{description:"aws-iso global region"},"us-iso-east-1":{description:"US ISO East"},"us-iso-west-1":{description:"US ISO WEST"}}},{id:"aws-iso-b",outputs:{dnsSuffix:"sc2s.sgov.gov",dualStackDnsSuffix:"api.aws.scloud",implicitGlobalRegion:"us-isob-east-1",name:"aws-iso-b",supportsDualStack:true,supportsFIPS:true},regionRegex:"^us\\-isob\\-\\w+\\-\\d+$",regions:{"aws-iso-b-global":{description:"aws-iso-b global region"},"us-isob-east-1":{description:"US ISOB East (Ohio)"},"us-isob-west-1":{description:"US ISOB West"}}},{id:"aws-iso-e",outputs:{dnsSuffix:"cloud.adc-e.uk",dualStackDnsSuffix:"api.cloud-aws.adc-e.uk",implicitGlobalRegion:"eu-isoe-west-1",name:"aws-iso-e",supportsDualStack:true,supportsFIPS:true},regionRegex:"^eu\\-isoe\\-\\w+\\-\\d+$",regions:{"aws-iso-e-global":{description:"aws-iso-e global region"},"eu-isoe-west-1":{description:"EU ISOE West"}}},{id:"aws-iso-f",outputs:{dnsSuffix:"csp.hci.ic.gov",dualStackDnsSuffix:"api.aws.hci.ic.gov",implicitGlobalRegion:"us-isof-south-1",name:"aws-iso-f",supportsDualStack:true,supportsFIPS:true},regionRegex:"^us\\-isof\\-\\w+\\-\\d+$",regions:{"aws-iso-f-global":{description:"aws-iso-f global region"},"us-isof-east-1":{description:"US ISOF EAST"},"us-isof-south-1":{description:"US ISOF SOUTH"}}},{id:"aws-us-gov",outputs:{dnsSuffix:"amazonaws.com",dualStackDnsSuffix:"api.aws",implicitGlobalRegion:"us-gov-west-1",name:"aws-us-gov",supportsDualStack:true,supportsFIPS:true},regionRegex:"^us\\-gov\\-\\w+\\-\\d+$",regions:{"aws-us-gov-global":{description:"aws-us-gov global region"},"us-gov-east-1":{description:"AWS GovCloud (US-East)"},"us-gov-west-1":{description:"AWS GovCloud (US-West)"}}}],version:"1.1"}
let Y=X
let J=""
const partition=t=>{const{partitions:n}=Y
for(const o of n){const{regions:n,outputs:s}=o
for(const[o,i]of Object.entries(n)){if(o===t){return{...s,...i}}}}for(const o of n){const{regionRegex:n,outputs:s}=o
if(new RegExp(n).test(t)){return{...s}}}const o=n.find(t=>t.id==="aws")
if(!o){throw new Error("Provided region was not found in the partition array or regex,"+" and default partition with id 'aws' doesn't exist.")}return{...o.outputs}}
const setPartitionInfo=(t,n="")=>{Y=t
J=n}
const useDefaultPartitionInfo=()=>{setPartitionInfo(X,"")}
const getUserAgentPrefix=()=>J
const Z=/\d{12}\.ddb/
async function checkFeatures(t,n,o){const s=o.request
if(s?.headers?.["smithy-protocol"]==="rpc-v2-cbor"){setFeature(t,"PROTOCOL_RPC_V2_CBOR","M")}if(typeof n.retryStrategy==="function"){const o=await n.retryStrategy()
if(typeof o.mode==="string"){switch(o.mode){case w.ADAPTIVE:setFeature(t,"RETRY_MODE_ADAPTIVE","F")
break
case w.STANDARD:setFeature(t,"RETRY_MODE_STANDARD","E")
break}}}if(typeof n.accountIdEndpointMode==="function"){const o=t.endpointV2
if(String(o?.url?.hostname).match(Z)){setFeature(t,"ACCOUNT_ID_ENDPOINT","O")}switch(await(n.accountIdEndpointMode?.())){case"disabled":setFeature(t,"ACCOUNT_ID_MODE_DISABLED","Q")
break
case"preferred":setFeature(t,"ACCOUNT_ID_MODE_PREFERRED","P")
break
case"required":setFeature(t,"ACCOUNT_ID_MODE_REQUIRED","R")
break}}const i=t.__smithy_context?.selectedHttpAuthScheme?.identity
if(i?.$source){const n=i
if(n.accountId){setFeature(t,"RESOLVED_ACCOUNT_ID","T")}for(const[o,s]of Object.entries(n.$source??{})){setFeature(t,o,s)}}}const ee="user-agent"
const te="x-amz-user-agent"
const ne=" "
const re="/"
const oe=/[^!$%&'*+\-.^_`|~\w]/g
const se=/[^!$%&'*+\-.^_`|~\w#]/g
const ie="-"
const ae=1024
function encodeFeatures(t){let n=""
for(const o in t){const s=t[o]
if(n.length+s.length+1<=ae){if(n.length){n+=","+s}else{n+=s}continue}break}return n}const userAgentMiddleware=t=>(n,o)=>async s=>{const{request:i}=s
if(!h.isInstance(i)){return n(s)}const{headers:c}=i
const d=o?.userAgent?.map(escapeUserAgent)||[]
const u=(await t.defaultUserAgentProvider()).map(escapeUserAgent)
await checkFeatures(o,t,s)
const l=o
u.push(`m/${encodeFeatures(Object.assign({},o.__smithy_context?.features,l.__aws_sdk_context?.features))}`)
const p=t?.customUserAgent?.map(escapeUserAgent)||[]
const g=await t.userAgentAppId()
if(g){u.push(escapeUserAgent([`app`,`${g}`]))}const m=getUserAgentPrefix()
const S=(m?[m]:[]).concat([...u,...d,...p]).join(ne)
const y=[...u.filter(t=>t.startsWith("aws-sdk-")),...p].join(ne)
if(t.runtime!=="browser"){if(y){c[te]=c[te]?`${c[ee]} ${y}`:y}c[ee]=S}else{c[te]=S}return n({...s,request:i})}
const escapeUserAgent=t=>{const n=t[0].split(re).map(t=>t.replace(oe,ie)).join(re)
const o=t[1]?.replace(se,ie)
const s=n.indexOf(re)
const i=n.substring(0,s)
let c=n.substring(s+1)
if(i==="api"){c=c.toLowerCase()}return[i,c,o].filter(t=>t&&t.length>0).reduce((t,n,o)=>{switch(o){case 0:return n
case 1:return`${t}/${n}`
default:return`${t}#${n}`}},"")}
const ce={name:"getUserAgentMiddleware",step:"build",priority:"low",tags:["SET_USER_AGENT","USER_AGENT"],override:true}
const getUserAgentPlugin=t=>({applyToStack:n=>{n.add(userAgentMiddleware(t),ce)}})
const getRuntimeUserAgentPair=()=>{const t=["deno","bun","llrt"]
for(const n of t){if(b[n]){return[`md/${n}`,b[n]]}}return["md/nodejs",b.node]}
const de={isCrtAvailable:false}
const isCrtAvailable=()=>{if(de.isCrtAvailable){return["md/crt-avail"]}return null}
const createDefaultUserAgentProvider=({serviceId:t,clientVersion:n})=>{const o=getRuntimeUserAgentPair()
return async s=>{const i=[["aws-sdk-js",n],["ua","2.1"],[`os/${E()}`,v()],["lang/js"],o]
const c=isCrtAvailable()
if(c){i.push(c)}if(t){i.push([`api/${t}`,n])}if(C.AWS_EXECUTION_ENV){i.push([`exec-env/${C.AWS_EXECUTION_ENV}`])}const d=await(s?.userAgentAppId?.())
const u=d?[...i,[`app/${d}`]]:[...i]
return u}}
const ue=createDefaultUserAgentProvider
const le="AWS_SDK_UA_APP_ID"
const fe="sdk_ua_app_id"
const pe="sdk-ua-app-id"
const ge={environmentVariableSelector:t=>t[le],configFileSelector:t=>t[fe]??t[pe],default:Q}
const createUserAgentStringParsingProvider=({serviceId:t,clientVersion:n})=>async s=>{const i=o(9449)
const c=i.parse??i.default.parse??(()=>"")
const d=typeof window!=="undefined"&&window?.navigator?.userAgent?c(window.navigator.userAgent):undefined
const u=[["aws-sdk-js",n],["ua","2.1"],[`os/${d?.os?.name||"other"}`,d?.os?.version],["lang/js"],["md/browser",`${d?.browser?.name??"unknown"}_${d?.browser?.version??"unknown"}`]]
if(t){u.push([`api/${t}`,n])}const l=await(s?.userAgentAppId?.())
if(l){u.push([`app/${l}`])}return u}
const he={os(t){if(/iPhone|iPad|iPod/.test(t)){return"iOS"}if(/Macintosh|Mac OS X/.test(t)){return"macOS"}if(/Windows NT/.test(t)){return"Windows"}if(/Android/.test(t)){return"Android"}if(/Linux/.test(t)){return"Linux"}return undefined},browser(t){if(/EdgiOS|EdgA|Edg\//.test(t)){return"Microsoft Edge"}if(/Firefox\//.test(t)){return"Firefox"}if(/Chrome\//.test(t)){return"Chrome"}if(/Safari\//.test(t)){return"Safari"}return undefined}}
const isVirtualHostableS3Bucket=(t,n=false)=>{if(n){for(const n of t.split(".")){if(!isVirtualHostableS3Bucket(n)){return false}}return true}if(!x(t)){return false}if(t.length<3||t.length>63){return false}if(t!==t.toLowerCase()){return false}if(A(t)){return false}return true}
const me=":"
const Se="/"
const parseArn=t=>{const n=t.split(me)
if(n.length<6){return null}const[o,s,i,c,d,...u]=n
if(o!=="arn"||s===""||i===""||u.join(me)===""){return null}const l=u.map(t=>t.split(Se)).flat()
return{partition:s,service:i,region:c,accountId:d,resourceId:l}}
const ye={isVirtualHostableS3Bucket:isVirtualHostableS3Bucket,parseArn:parseArn,partition:partition}
R.aws=ye
const resolveDefaultAwsRegionalEndpointsConfig=t=>{if(typeof t.endpointProvider!=="function"){throw new Error("@aws-sdk/util-endpoint - endpointProvider and endpoint missing in config for this client.")}const{endpoint:n}=t
if(n===undefined){t.endpoint=async()=>toEndpointV1(t.endpointProvider({Region:typeof t.region==="function"?await t.region():t.region,UseDualStack:typeof t.useDualstackEndpoint==="function"?await t.useDualstackEndpoint():t.useDualstackEndpoint,UseFIPS:typeof t.useFipsEndpoint==="function"?await t.useFipsEndpoint():t.useFipsEndpoint,Endpoint:undefined},{logger:t.logger}))}return t}
const toEndpointV1=t=>m(t.url)
function stsRegionDefaultResolver(t={}){return c({...d,async default(){if(!we.silence){console.warn("@aws-sdk - WARN - default STS region of us-east-1 used. See @aws-sdk/credential-providers README and set a region explicitly.")}return"us-east-1"}},{...u,...t})}const we={silence:false}
const getAwsRegionExtensionConfiguration=t=>({setRegion(n){t.region=n},region(){return t.region}})
const resolveAwsRegionExtensionConfiguration=t=>({region:t.region()})
const Ee=bindLoggerMiddleware(lazyLog)
const ve=bindGetLoggerPlugin(Ee)
n.DEFAULT_UA_APP_ID=Q
n.NODE_APP_ID_CONFIG_OPTIONS=ge
n.UA_APP_ID_ENV_NAME=le
n.UA_APP_ID_INI_NAME=fe
n.awsEndpointFunctions=ye
n.createCredentialRefreshProvider=createCredentialRefreshProvider
n.createDefaultUserAgentProvider=createDefaultUserAgentProvider
n.createProfileKeyedRefreshProvider=createProfileKeyedRefreshProvider
n.createUserAgentStringParsingProvider=createUserAgentStringParsingProvider
n.crtAvailability=de
n.defaultUserAgent=ue
n.emitWarningIfUnsupportedVersion=emitWarningIfUnsupportedVersion
n.fallback=he
n.getAwsRegionExtensionConfiguration=getAwsRegionExtensionConfiguration
n.getCredentialRequestOptions=getCredentialRequestOptions
n.getDefaultSocketTimeout=getDefaultSocketTimeout
n.getHostHeaderPlugin=getHostHeaderPlugin
n.getLoggerPlugin=ve
n.getLongPollPlugin=getLongPollPlugin
n.getRecursionDetectionPlugin=getRecursionDetectionPlugin
n.getUserAgentMiddlewareOptions=ce
n.getUserAgentPlugin=getUserAgentPlugin
n.getUserAgentPrefix=getUserAgentPrefix
n.hostHeaderMiddleware=hostHeaderMiddleware
n.hostHeaderMiddlewareOptions=V
n.isVirtualHostableS3Bucket=isVirtualHostableS3Bucket
n.loggerMiddleware=Ee
n.loggerMiddlewareOptions=P
n.markUnrecoverable=markUnrecoverable
n.markUnrecoverableStsError=markUnrecoverableStsError
n.memoizeFactory=memoizeFactory
n.ncDefaultConfigProvider=ncDefaultConfigProvider
n.parseArn=parseArn
n.partition=partition
n.recursionDetectionMiddleware=recursionDetectionMiddleware
n.recursionDetectionMiddlewareOptions=z
n.resolveAwsRegionExtensionConfiguration=resolveAwsRegionExtensionConfiguration
n.resolveDefaultAwsRegionalEndpointsConfig=resolveDefaultAwsRegionalEndpointsConfig
n.resolveHostHeaderConfig=resolveHostHeaderConfig
n.resolveUserAgentConfig=resolveUserAgentConfig
n.setCredentialFeature=setCredentialFeature
n.setFeature=setFeature
n.setPartitionInfo=setPartitionInfo
n.setTokenFeature=setTokenFeature
n.state=k
n.stsRegionDefaultResolver=stsRegionDefaultResolver
n.stsRegionWarning=we
n.toEndpointV1=toEndpointV1
n.useDefaultPartitionInfo=useDefaultPartitionInfo
n.userAgentMiddleware=userAgentMiddleware}),
5785:(function(t,n,o){const{SignatureV4:s,signatureV4aContainer:i}=o(75118)
const c={CrtSignerV4:null}
const d="X-Amz-S3session-Token"
const u=d.toLowerCase()
class SignatureV4SignWithCredentials extends s{async signWithCredentials(t,n,o){const s=getCredentialsWithoutSessionToken(n)
t.headers[u]=n.sessionToken
const i=this
setSingleOverride(i,s)
return i.signRequest(t,o??{})}async presignWithCredentials(t,n,o){const s=getCredentialsWithoutSessionToken(n)
delete t.headers[u]
t.headers[d]=n.sessionToken
t.query=t.query??{}
t.query[d]=n.sessionToken
const i=this
setSingleOverride(i,s)
return this.presign(t,o)}}function getCredentialsWithoutSessionToken(t){return{accessKeyId:t.accessKeyId,secretAccessKey:t.secretAccessKey,expiration:t.expiration}}function setSingleOverride(t,n){const o=t.credentialProvider
t.credentialProvider=()=>{t.credentialProvider=o
return Promise.resolve(n)}}class SignatureV4MultiRegion{sigv4aSigner
sigv4Signer
signerOptions
static sigv4aDependency(){if(typeof c.CrtSignerV4==="function"){return"crt"}else if(typeof i.SignatureV4a==="function"){return"js"}return"none"}constructor(t){this.sigv4Signer=new SignatureV4SignWithCredentials(t)
this.signerOptions=t}async sign(t,n={}){if(n.signingRegion==="*"){return this.getSigv4aSigner().sign(t,n)}return this.sigv4Signer.sign(t,n)}async signWithCredentials(t,n,o={}){if(o.signingRegion==="*"){const s=this.getSigv4aSigner()
const i=c.CrtSignerV4
if(i&&s instanceof i){return s.signWithCredentials(t,n,o)}else{throw new Error(`signWithCredentials with signingRegion '*' is only supported when using the CRT dependency @aws-sdk/signature-v4-crt. `+`Please check whether you have installed the "@aws-sdk/signature-v4-crt" package explicitly. `+`You must also register the package by calling [require("@aws-sdk/signature-v4-crt");] `+`or an ESM equivalent such as [import "@aws-sdk/signature-v4-crt";]. `+`For more information please go to https://github.com/aws/aws-sdk-js-v3#functionality-requiring-aws-common-runtime-crt`)}}return this.sigv4Signer.signWithCredentials(t,n,o)}async presign(t,n={}){if(n.signingRegion==="*"){const o=this.getSigv4aSigner()
const s=c.CrtSignerV4
if(s&&o instanceof s){return o.presign(t,n)}else{throw new Error(`presign with signingRegion '*' is only supported when using the CRT dependency @aws-sdk/signature-v4-crt. `+`Please check whether you have installed the "@aws-sdk/signature-v4-crt" package explicitly. `+`You must also register the package by calling [require("@aws-sdk/signature-v4-crt");] `+`or an ESM equivalent such as [import "@aws-sdk/signature-v4-crt";]. `+`For more information please go to https://github.com/aws/aws-sdk-js-v3#functionality-requiring-aws-common-runtime-crt`)}}return this.sigv4Signer.presign(t,n)}async presignWithCredentials(t,n,o={}){if(o.signingRegion==="*"){throw new Error("Method presignWithCredentials is not supported for [signingRegion=*].")}return this.sigv4Signer.presignWithCredentials(t,n,o)}getSigv4aSigner(){if(!this.sigv4aSigner){const t=c.CrtSignerV4
const n=i.SignatureV4a
if(this.signerOptions.runtime==="node"){if(!t&&!n){throw new Error("Neither CRT nor JS SigV4a implementation is available. "+"Please load either @aws-sdk/signature-v4-crt or @aws-sdk/signature-v4a. "+"For more information please go to "+"https://github.com/aws/aws-sdk-js-v3#functionality-requiring-aws-common-runtime-crt")}if(t&&typeof t==="function"){this.sigv4aSigner=new t({...this.signerOptions,signingAlgorithm:1})}else if(n&&typeof n==="function"){this.sigv4aSigner=new n({...this.signerOptions})}else{throw new Error("Available SigV4a implementation is not a valid constructor. "+"Please ensure you've properly imported @aws-sdk/signature-v4-crt or @aws-sdk/signature-v4a."+"For more information please go to "+"https://github.com/aws/aws-sdk-js-v3#functionality-requiring-aws-common-runtime-crt")}}else{if(!n||typeof n!=="function"){throw new Error("JS SigV4a implementation is not available or not a valid constructor. "+"Please check whether you have installed the @aws-sdk/signature-v4a package explicitly. The CRT implementation is not available for browsers. "+"You must also register the package by calling [require('@aws-sdk/signature-v4a');] "+"or an ESM equivalent such as [import '@aws-sdk/signature-v4a';]. "+"For more information please go to "+"https://github.com/aws/aws-sdk-js-v3#using-javascript-non-crt-implementation-of-sigv4a")}this.sigv4aSigner=new n({...this.signerOptions})}}return this.sigv4aSigner}}n.SignatureV4MultiRegion=SignatureV4MultiRegion
n.SignatureV4SignWithCredentials=SignatureV4SignWithCredentials
n.signatureV4CrtContainer=c}),
5861:(function(t,n,o){const{ENV_KEY:s,ENV_SECRET:i,fromEnv:c}=o(55606)
const{createCredentialRefreshProvider:d,memoizeFactory:u}=o(5152)
const{CredentialsProviderError:l,ENV_PROFILE:p}=o(47291)
function memoizeChain(t,n){let o
let s
const select=async s=>{const i=await selectCredentialProvider(t,s)
if(typeof i.provider.invalidate==="function"){o=i.provider}else if(!o){const legacySource=async n=>{const s=await selectCredentialProvider(t,n)
if(typeof s.provider.invalidate==="function"){o=s.provider}return s.credentials}
o=memoizeLegacyProvider(legacySource,n,i.credentials)}return i.credentials}
const provider=async t=>{const n=o
if(n){try{return await n(t)}catch(t){if(!t?.tryNextLink||typeof n.invalidate!=="function"){throw t}if(o===n){o=undefined}}}if(o){return o(t)}const i=s??=select(t)
try{return await i}finally{if(s===i){s=undefined}}}
provider.memoized=true
Object.defineProperty(provider,"invalidate",{get:()=>o?.invalidate?.bind(o)})
return provider}const selectCredentialProvider=async(t,n)=>{let o
for(const s of t){try{return{credentials:await s(n),provider:s}}catch(t){o=t
if(t?.tryNextLink){continue}throw t}}throw o}
const memoizeLegacyProvider=(t,n,o)=>{let s
let i
let c
let d=o
const provider=async o=>{if(o?.forceRefresh){if(!c){c=t(o).then(t=>{d=t}).finally(()=>{c=undefined})}await c
return d}if(d?.expiration&&d.expiration.getTime()<Date.now()){d=undefined}if(s){await s}else if(!d||n(d)){if(d){i??=t(o).then(t=>{d=t}).catch(()=>{}).finally(()=>{i=undefined})}else{s=t(o).then(t=>{d=t}).finally(()=>{s=undefined})
return provider(o)}}return d}
return provider}
const g="AWS_EC2_METADATA_DISABLED"
const remoteProvider=async t=>{const{ENV_CMDS_FULL_URI:n,ENV_CMDS_RELATIVE_URI:s,fromContainerMetadata:i,fromInstanceMetadataSource:c}=o(40566)
if(process.env[s]||process.env[n]){t.logger?.debug("@aws-sdk/credential-provider-node - remoteProvider::fromHttp/fromContainerMetadata")
const{fromHttp:n}=o(98605)
const s=d(i(t),{logger:t.logger})
return memoizeChain([n(t),s],()=>false)}if(process.env[g]&&process.env[g]!=="false"){return async()=>{throw new l("EC2 Instance Metadata Service access disabled",{logger:t.logger})}}t.logger?.debug("@aws-sdk/credential-provider-node - remoteProvider::fromInstanceMetadata")
return d(c(t),{logger:t.logger})}
let h=false
const defaultProvider=(t={})=>memoizeChain([async()=>{const n=t.profile??process.env[p]
if(n){const n=process.env[s]&&process.env[i]
if(n){if(!h){const n=t.logger?.warn&&t.logger?.constructor?.name!=="NoOpLogger"?t.logger.warn.bind(t.logger):console.warn
n(`@aws-sdk/credential-provider-node - defaultProvider::fromEnv WARNING:\n    Multiple credential sources detected: \n    Both AWS_PROFILE and the pair AWS_ACCESS_KEY_ID/AWS_SECRET_ACCESS_KEY static credentials are set.\n    This SDK will proceed with the AWS_PROFILE value.\n    \n    However, a future version may change this behavior to prefer the ENV static credentials.\n    Please ensure that your environment only sets either the AWS_PROFILE or the\n    AWS_ACCESS_KEY_ID/AWS_SECRET_ACCESS_KEY pair.\n`)
h=true}}throw new l("AWS_PROFILE is set, skipping fromEnv provider.",{logger:t.logger,tryNextLink:true})}t.logger?.debug("@aws-sdk/credential-provider-node - defaultProvider::fromEnv")
return c(t)()},u(async()=>{t.logger?.debug("@aws-sdk/credential-provider-node - defaultProvider::fromSSO")
const{ssoStartUrl:n,ssoAccountId:s,ssoRegion:i,ssoRoleName:c,ssoSession:d}=t
if(!n&&!s&&!i&&!c&&!d){return async()=>{throw new l("Skipping SSO provider in default chain (inputs do not include SSO fields).",{logger:t.logger})}}const{fromSSO:u}=o(60998)
return u(t)}),u(async()=>{t.logger?.debug("@aws-sdk/credential-provider-node - defaultProvider::fromIni")
const{fromIni:n}=o(75869)
return n(t)}),u(async()=>{t.logger?.debug("@aws-sdk/credential-provider-node - defaultProvider::fromProcess")
const{fromProcess:n}=o(75360)
return n(t)}),u(async()=>{t.logger?.debug("@aws-sdk/credential-provider-node - defaultProvider::fromTokenFile")
const{fromTokenFile:n}=o(29956)
return n(t)}),u(async()=>{t.logger?.debug("@aws-sdk/credential-provider-node - defaultProvider::remoteProvider")
return remoteProvider(t)}),async()=>{throw new l("Could not load credentials from any providers",{tryNextLink:false,logger:t.logger})}],credentialsTreatedAsExpired)
const credentialsWillNeedRefresh=t=>t?.expiration!==undefined
const credentialsTreatedAsExpired=t=>t?.expiration!==undefined&&t.expiration.getTime()-Date.now()<3e5
n.credentialsTreatedAsExpired=credentialsTreatedAsExpired
n.credentialsWillNeedRefresh=credentialsWillNeedRefresh
n.defaultProvider=defaultProvider}),
9449:(function(t){!function(n,o){true?t.exports=o():0}(this,function(){var t={AmazonBot:"amazonbot","Amazon Silk":"amazon_silk","Android Browser":"android",BaiduSpider:"baiduspider",Bada:"bada","Bertina Browser":"bertina",BingCrawler:"bingcrawler",Brave:"brave",BlackBerry:"blackberry","ChatGPT-User":"chatgpt_user",Chrome:"chrome",ClaudeBot:"claudebot",Chromium:"chromium",Diffbot:"diffbot",DuckDuckBot:"duckduckbot",DuckDuckGo:"duckduckgo",Electron:"electron",Epiphany:"epiphany",FacebookExternalHit:"facebookexternalhit",Firefox:"firefox",Freebox:"freebox",Focus:"focus",Generic:"generic","Google Search":"google_search",Googlebot:"googlebot",GPTBot:"gptbot","HeyTap Browser":"heytap","Internet Explorer":"ie",InternetArchiveCrawler:"internetarchivecrawler","K-Meleon":"k_meleon",Ladybird:"ladybird",LibreWolf:"librewolf",Linespider:"linespider",Maxthon:"maxthon","Meta-ExternalAds":"meta_externalads","Meta-ExternalAgent":"meta_externalagent","Meta-ExternalFetcher":"meta_externalfetcher","Meta-WebIndexer":"meta_webindexer","Microsoft Edge":"edge","MZ Browser":"mz","NAVER Whale Browser":"naver","OAI-SearchBot":"oai_searchbot",Omgilibot:"omgilibot",Opera:"opera","Opera Coast":"opera_coast","Pale Moon":"pale_moon",PerplexityBot:"perplexitybot","Perplexity-User":"perplexity_user",PhantomJS:"phantomjs",PingdomBot:"pingdombot",Puffin:"puffin",QQ:"qq",QQLite:"qqlite",QupZilla:"qupzilla",Roku:"roku",Safari:"safari",Sailfish:"sailfish","Samsung Internet for Android":"samsung_internet",SlackBot:"slackbot",SeaMonkey:"seamonkey",Sleipnir:"sleipnir","Sogou Browser":"sogou",Swing:"swing",Tizen:"tizen","UC Browser":"uc","Vivo Browser":"vivo",Vivaldi:"vivaldi","WebOS Browser":"webos",WeChat:"wechat",YahooSlurp:"yahooslurp","Yandex Browser":"yandex",YandexBot:"yandexbot",YouBot:"youbot"},n={amazonbot:"AmazonBot",amazon_silk:"Amazon Silk",android:"Android Browser",baiduspider:"BaiduSpider",bada:"Bada",bertina:"Bertina Browser",bingcrawler:"BingCrawler",blackberry:"BlackBerry",brave:"Brave",chatgpt_user:"ChatGPT-User",chrome:"Chrome",claudebot:"ClaudeBot",chromium:"Chromium",diffbot:"Diffbot",duckduckbot:"DuckDuckBot",duckduckgo:"DuckDuckGo",edge:"Microsoft Edge",electron:"Electron",epiphany:"Epiphany",facebookexternalhit:"FacebookExternalHit",firefox:"Firefox",freebox:"Freebox",focus:"Focus",generic:"Generic",google_search:"Google Search",googlebot:"Googlebot",gptbot:"GPTBot",heytap:"HeyTap Browser",ie:"Internet Explorer",internetarchivecrawler:"InternetArchiveCrawler",k_meleon:"K-Meleon",ladybird:"Ladybird",librewolf:"LibreWolf",linespider:"Linespider",maxthon:"Maxthon",meta_externalads:"Meta-ExternalAds",meta_externalagent:"Meta-ExternalAgent",meta_externalfetcher:"Meta-ExternalFetcher",meta_webindexer:"Meta-WebIndexer",mz:"MZ Browser",naver:"NAVER Whale Browser",oai_searchbot:"OAI-SearchBot",omgilibot:"Omgilibot",opera:"Opera",opera_coast:"Opera Coast",pale_moon:"Pale Moon",perplexitybot:"PerplexityBot",perplexity_user:"Perplexity-User",phantomjs:"PhantomJS",pingdombot:"PingdomBot",puffin:"Puffin",qq:"QQ Browser",qqlite:"QQ Browser Lite",qupzilla:"QupZilla",roku:"Roku",safari:"Safari",sailfish:"Sailfish",samsung_internet:"Samsung Internet for Android",seamonkey:"SeaMonkey",slackbot:"SlackBot",sleipnir:"Sleipnir",sogou:"Sogou Browser",swing:"Swing",tizen:"Tizen",uc:"UC Browser",vivo:"Vivo Browser",vivaldi:"Vivaldi",webos:"WebOS Browser",wechat:"WeChat",yahooslurp:"YahooSlurp",yandex:"Yandex Browser",yandexbot:"YandexBot",youbot:"YouBot"},o={bot:"bot",desktop:"desktop",mobile:"mobile",tablet:"tablet",tv:"tv"},s={Android:"Android",Bada:"Bada",BlackBerry:"BlackBerry",ChromeOS:"Chrome OS",HarmonyOS:"HarmonyOS",iOS:"iOS",Linux:"Linux",MacOS:"macOS",PlayStation4:"PlayStation 4",Roku:"Roku",Tizen:"Tizen",WebOS:"WebOS",Windows:"Windows",WindowsPhone:"Windows Phone"},i={Blink:"Blink",EdgeHTML:"EdgeHTML",Gecko:"Gecko",LibWeb:"LibWeb",Presto:"Presto",Trident:"Trident",WebKit:"WebKit"},c=function(){function r(){}return r.getFirstMatch=function(t,n){var o=n.match(t)
return o&&o.length>0&&o[1]||""},r.getSecondMatch=function(t,n){var o=n.match(t)
return o&&o.length>1&&o[2]||""},r.matchAndReturnConst=function(t,n,o){if(t.test(n))return o},r.isFirefoxOnIpad=function(t){var n=t.indexOf("Macintosh")
if(-1===n)return!1
var o=t.indexOf(" FxiOS",n+9)
return-1!==o&&-1!==t.indexOf("/",o+6)},r.getWindowsVersionName=function(t){switch(t){case"NT":return"NT"
case"XP":case"NT 5.1":return"XP"
case"NT 5.0":return"2000"
case"NT 5.2":return"2003"
case"NT 6.0":return"Vista"
case"NT 6.1":return"7"
case"NT 6.2":return"8"
case"NT 6.3":return"8.1"
case"NT 10.0":return"10"
default:return}},r.getMacOSVersionName=function(t){var n=t.split(".").splice(0,2).map(function(t){return parseInt(t,10)||0})
n.push(0)
var o=n[0],s=n[1]
if(10===o)switch(s){case 5:return"Leopard"
case 6:return"Snow Leopard"
case 7:return"Lion"
case 8:return"Mountain Lion"
case 9:return"Mavericks"
case 10:return"Yosemite"
case 11:return"El Capitan"
case 12:return"Sierra"
case 13:return"High Sierra"
case 14:return"Mojave"
case 15:return"Catalina"
default:return}switch(o){case 11:return"Big Sur"
case 12:return"Monterey"
case 13:return"Ventura"
case 14:return"Sonoma"
case 15:return"Sequoia"
default:return}},r.getAndroidVersionName=function(t){var n=t.split(".").splice(0,2).map(function(t){return parseInt(t,10)||0})
if(n.push(0),!(1===n[0]&&n[1]<5))return 1===n[0]&&n[1]<6?"Cupcake":1===n[0]&&n[1]>=6?"Donut":2===n[0]&&n[1]<2?"Eclair":2===n[0]&&2===n[1]?"Froyo":2===n[0]&&n[1]>2?"Gingerbread":3===n[0]?"Honeycomb":4===n[0]&&n[1]<1?"Ice Cream Sandwich":4===n[0]&&n[1]<4?"Jelly Bean":4===n[0]&&n[1]>=4?"KitKat":5===n[0]?"Lollipop":6===n[0]?"Marshmallow":7===n[0]?"Nougat":8===n[0]?"Oreo":9===n[0]?"Pie":void 0},r.getVersionPrecision=function(t){return t.split(".").length},r.compareVersions=function(t,n,o){void 0===o&&(o=!1)
var s=r.getVersionPrecision(t),i=r.getVersionPrecision(n),c=Math.max(s,i),d=0,u=r.map([t,n],function(t){var n=c-r.getVersionPrecision(t),o=t+new Array(n+1).join(".0")
return r.map(o.split("."),function(t){return new Array(20-t.length).join("0")+t}).reverse()})
for(o&&(d=c-Math.min(s,i)),c-=1;c>=d;){if(u[0][c]>u[1][c])return 1
if(u[0][c]===u[1][c]){if(c===d)return 0
c-=1}else if(u[0][c]<u[1][c])return-1}},r.map=function(t,n){var o,s=[]
if(Array.prototype.map)return Array.prototype.map.call(t,n)
for(o=0;o<t.length;o+=1)s.push(n(t[o]))
return s},r.find=function(t,n){var o,s
if(Array.prototype.find)return Array.prototype.find.call(t,n)
for(o=0,s=t.length;o<s;o+=1){var i=t[o]
if(n(i,o))return i}},r.assign=function(t){for(var n,o,s=t,i=arguments.length,c=new Array(i>1?i-1:0),d=1;d<i;d++)c[d-1]=arguments[d]
if(Object.assign)return Object.assign.apply(Object,[t].concat(c))
var a=function(){var t=c[n]
"object"==typeof t&&null!==t&&Object.keys(t).forEach(function(n){s[n]=t[n]})}
for(n=0,o=c.length;n<o;n+=1)a()
return t},r.getBrowserAlias=function(n){return t[n]},r.getBrowserTypeByAlias=function(t){return n[t]||""},r}(),d=/version\/(\d+(\.?_?\d+)+)/i,u=[{test:[/gptbot/i],describe:function(t){var n={name:"GPTBot"},o=c.getFirstMatch(/gptbot\/(\d+(\.\d+)+)/i,t)||c.getFirstMatch(d,t)
return o&&(n.version=o),n}},{test:[/chatgpt-user/i],describe:function(t){var n={name:"ChatGPT-User"},o=c.getFirstMatch(/chatgpt-user\/(\d+(\.\d+)+)/i,t)||c.getFirstMatch(d,t)
return o&&(n.version=o),n}},{test:[/oai-searchbot/i],describe:function(t){var n={name:"OAI-SearchBot"},o=c.getFirstMatch(/oai-searchbot\/(\d+(\.\d+)+)/i,t)||c.getFirstMatch(d,t)
return o&&(n.version=o),n}},{test:[/claudebot/i,/claude-web/i,/claude-user/i,/claude-searchbot/i],describe:function(t){var n={name:"ClaudeBot"},o=c.getFirstMatch(/(?:claudebot|claude-web|claude-user|claude-searchbot)\/(\d+(\.\d+)+)/i,t)||c.getFirstMatch(d,t)
return o&&(n.version=o),n}},{test:[/omgilibot/i,/webzio-extended/i],describe:function(t){var n={name:"Omgilibot"},o=c.getFirstMatch(/(?:omgilibot|webzio-extended)\/(\d+(\.\d+)+)/i,t)||c.getFirstMatch(d,t)
return o&&(n.version=o),n}},{test:[/diffbot/i],describe:function(t){var n={name:"Diffbot"},o=c.getFirstMatch(/diffbot\/(\d+(\.\d+)+)/i,t)||c.getFirstMatch(d,t)
return o&&(n.version=o),n}},{test:[/perplexitybot/i],describe:function(t){var n={name:"PerplexityBot"},o=c.getFirstMatch(/perplexitybot\/(\d+(\.\d+)+)/i,t)||c.getFirstMatch(d,t)
return o&&(n.version=o),n}},{test:[/perplexity-user/i],describe:function(t){var n={name:"Perplexity-User"},o=c.getFirstMatch(/perplexity-user\/(\d+(\.\d+)+)/i,t)||c.getFirstMatch(d,t)
return o&&(n.version=o),n}},{test:[/youbot/i],describe:function(t){var n={name:"YouBot"},o=c.getFirstMatch(/youbot\/(\d+(\.\d+)+)/i,t)||c.getFirstMatch(d,t)
return o&&(n.version=o),n}},{test:[/meta-webindexer/i],describe:function(t){var n={name:"Meta-WebIndexer"},o=c.getFirstMatch(/meta-webindexer\/(\d+(\.\d+)+)/i,t)||c.getFirstMatch(d,t)
return o&&(n.version=o),n}},{test:[/meta-externalads/i],describe:function(t){var n={name:"Meta-ExternalAds"},o=c.getFirstMatch(/meta-externalads\/(\d+(\.\d+)+)/i,t)||c.getFirstMatch(d,t)
return o&&(n.version=o),n}},{test:[/meta-externalagent/i],describe:function(t){var n={name:"Meta-ExternalAgent"},o=c.getFirstMatch(/meta-externalagent\/(\d+(\.\d+)+)/i,t)||c.getFirstMatch(d,t)
return o&&(n.version=o),n}},{test:[/meta-externalfetcher/i],describe:function(t){var n={name:"Meta-ExternalFetcher"},o=c.getFirstMatch(/meta-externalfetcher\/(\d+(\.\d+)+)/i,t)||c.getFirstMatch(d,t)
return o&&(n.version=o),n}},{test:[/googlebot/i],describe:function(t){var n={name:"Googlebot"},o=c.getFirstMatch(/googlebot\/(\d+(\.\d+))/i,t)||c.getFirstMatch(d,t)
return o&&(n.version=o),n}},{test:[/linespider/i],describe:function(t){var n={name:"Linespider"},o=c.getFirstMatch(/(?:linespider)(?:-[-\w]{1,64})?[\s/](\d+(\.\d+)+)/i,t)||c.getFirstMatch(d,t)
return o&&(n.version=o),n}},{test:[/amazonbot/i],describe:function(t){var n={name:"AmazonBot"},o=c.getFirstMatch(/amazonbot\/(\d+(\.\d+)+)/i,t)||c.getFirstMatch(d,t)
return o&&(n.version=o),n}},{test:[/bingbot/i],describe:function(t){var n={name:"BingCrawler"},o=c.getFirstMatch(/bingbot\/(\d+(\.\d+)+)/i,t)||c.getFirstMatch(d,t)
return o&&(n.version=o),n}},{test:[/baiduspider/i],describe:function(t){var n={name:"BaiduSpider"},o=c.getFirstMatch(/baiduspider\/(\d+(\.\d+)+)/i,t)||c.getFirstMatch(d,t)
return o&&(n.version=o),n}},{test:[/duckduckbot/i],describe:function(t){var n={name:"DuckDuckBot"},o=c.getFirstMatch(/duckduckbot\/(\d+(\.\d+)+)/i,t)||c.getFirstMatch(d,t)
return o&&(n.version=o),n}},{test:[/ia_archiver/i],describe:function(t){var n={name:"InternetArchiveCrawler"},o=c.getFirstMatch(/ia_archiver\/(\d+(\.\d+)+)/i,t)||c.getFirstMatch(d,t)
return o&&(n.version=o),n}},{test:[/facebookexternalhit/i,/facebookcatalog/i],describe:function(){return{name:"FacebookExternalHit"}}},{test:[/slackbot/i,/slack-imgProxy/i],describe:function(t){var n={name:"SlackBot"},o=c.getFirstMatch(/(?:slackbot|slack-imgproxy)(?:-[-\w]{1,64})?[\s/](\d+(\.\d+)+)/i,t)||c.getFirstMatch(d,t)
return o&&(n.version=o),n}},{test:[/yahoo!?[\s/]*slurp/i],describe:function(){return{name:"YahooSlurp"}}},{test:[/yandexbot/i,/yandexmobilebot/i],describe:function(){return{name:"YandexBot"}}},{test:[/pingdom/i],describe:function(){return{name:"PingdomBot"}}},{test:[/opera/i],describe:function(t){var n={name:"Opera"},o=c.getFirstMatch(d,t)||c.getFirstMatch(/(?:opera)[\s/](\d+(\.?_?\d+)+)/i,t)
return o&&(n.version=o),n}},{test:[/opr\/|opios/i],describe:function(t){var n={name:"Opera"},o=c.getFirstMatch(/(?:opr|opios)[\s/](\d+(?:\.\d+)*)/i,t)||c.getFirstMatch(d,t)
return o&&(n.version=o),n}},{test:[/SamsungBrowser/i],describe:function(t){var n={name:"Samsung Internet for Android"},o=c.getFirstMatch(d,t)||c.getFirstMatch(/(?:SamsungBrowser)[\s/](\d+(\.?_?\d+)+)/i,t)
return o&&(n.version=o),n}},{test:[/Whale/i],describe:function(t){var n={name:"NAVER Whale Browser"},o=c.getFirstMatch(d,t)||c.getFirstMatch(/(?:whale)[\s/](\d+(?:\.\d+)+)/i,t)
return o&&(n.version=o),n}},{test:[/PaleMoon/i],describe:function(t){var n={name:"Pale Moon"},o=c.getFirstMatch(d,t)||c.getFirstMatch(/(?:PaleMoon)[\s/](\d+(?:\.\d+)+)/i,t)
return o&&(n.version=o),n}},{test:[/HeyTapBrowser/i],describe:function(t){var n={name:"HeyTap Browser"},o=c.getFirstMatch(/(?:HeyTapBrowser)[\s/](\d+(?:\.\d+)*)/i,t)||c.getFirstMatch(d,t)
return o&&(n.version=o),n}},{test:[/VivoBrowser/i],describe:function(t){var n={name:"Vivo Browser"},o=c.getFirstMatch(/(?:VivoBrowser)[\s/](\d+(?:\.\d+)*)/i,t)||c.getFirstMatch(d,t)
return o&&(n.version=o),n}},{test:[/MZBrowser/i],describe:function(t){var n={name:"MZ Browser"},o=c.getFirstMatch(/(?:MZBrowser)[\s/](\d+(?:\.\d+)+)/i,t)||c.getFirstMatch(d,t)
return o&&(n.version=o),n}},{test:[/focus/i],describe:function(t){var n={name:"Focus"},o=c.getFirstMatch(/(?:focus)[\s/](\d+(?:\.\d+)+)/i,t)||c.getFirstMatch(d,t)
return o&&(n.version=o),n}},{test:[/swing/i],describe:function(t){var n={name:"Swing"},o=c.getFirstMatch(/(?:swing)[\s/](\d+(?:\.\d+)+)/i,t)||c.getFirstMatch(d,t)
return o&&(n.version=o),n}},{test:[/coast/i],describe:function(t){var n={name:"Opera Coast"},o=c.getFirstMatch(d,t)||c.getFirstMatch(/(?:coast)[\s/](\d+(\.?_?\d+)+)/i,t)
return o&&(n.version=o),n}},{test:[/opt\/\d+(?:.?_?\d+)+/i],describe:function(t){var n={name:"Opera Touch"},o=c.getFirstMatch(/(?:opt)[\s/](\d+(\.?_?\d+)+)/i,t)||c.getFirstMatch(d,t)
return o&&(n.version=o),n}},{test:[/\sbertina\//i],describe:function(t){var n={name:"Bertina Browser"},o=c.getFirstMatch(/(?:bertina)\/(\d+(\.?_?\d+)+)/i,t)||c.getFirstMatch(d,t)
return o&&(n.version=o),n}},{test:[/yabrowser/i],describe:function(t){var n={name:"Yandex Browser"},o=c.getFirstMatch(/(?:yabrowser)[\s/](\d+(\.?_?\d+)+)/i,t)||c.getFirstMatch(d,t)
return o&&(n.version=o),n}},{test:[/ucbrowser|ucmobile\//i,/\bucpc\//i,/\bubrowser\//i],describe:function(t){var n={name:"UC Browser"},o=c.getFirstMatch(/(?:ucbrowser[\s/]?|ucmobile\/|\bucpc\/|\bubrowser\/)(\d+(\.?_?\d+)+)/i,t)||c.getFirstMatch(d,t)
return o&&(n.version=o),n}},{test:[/Maxthon|mxios/i],describe:function(t){var n={name:"Maxthon"},o=c.getFirstMatch(d,t)||c.getFirstMatch(/(?:Maxthon|mxios)[\s/](\d+(\.?_?\d+)+)/i,t)
return o&&(n.version=o),n}},{test:[/epiphany/i],describe:function(t){var n={name:"Epiphany"},o=c.getFirstMatch(d,t)||c.getFirstMatch(/(?:epiphany)[\s/](\d+(\.?_?\d+)+)/i,t)
return o&&(n.version=o),n}},{test:[/puffin/i],describe:function(t){var n={name:"Puffin"},o=c.getFirstMatch(d,t)||c.getFirstMatch(/(?:puffin)[\s/](\d+(\.?_?\d+)+)/i,t)
return o&&(n.version=o),n}},{test:[/sleipnir/i],describe:function(t){var n={name:"Sleipnir"},o=c.getFirstMatch(d,t)||c.getFirstMatch(/(?:sleipnir)[\s/](\d+(\.?_?\d+)+)/i,t)
return o&&(n.version=o),n}},{test:[/k-meleon/i],describe:function(t){var n={name:"K-Meleon"},o=c.getFirstMatch(d,t)||c.getFirstMatch(/(?:k-meleon)[\s/](\d+(\.?_?\d+)+)/i,t)
return o&&(n.version=o),n}},{test:[/micromessenger/i],describe:function(t){var n={name:"WeChat"},o=c.getFirstMatch(/(?:micromessenger)[\s/](\d+(\.?_?\d+)+)/i,t)||c.getFirstMatch(d,t)
return o&&(n.version=o),n}},{test:[/qqbrowser/i],describe:function(t){var n={name:/qqbrowserlite/i.test(t)?"QQ Browser Lite":"QQ Browser"},o=c.getFirstMatch(/(?:qqbrowserlite|qqbrowser)[/](\d+(\.?_?\d+)+)/i,t)||c.getFirstMatch(d,t)
return o&&(n.version=o),n}},{test:[/msie|trident/i],describe:function(t){var n={name:"Internet Explorer"},o=c.getFirstMatch(/(?:msie |rv:)(\d+(\.?_?\d+)+)/i,t)
return o&&(n.version=o),n}},{test:[/\sedg\//i],describe:function(t){var n={name:"Microsoft Edge"},o=c.getFirstMatch(/\sedg\/(\d+(\.?_?\d+)+)/i,t)
return o&&(n.version=o),n}},{test:[/edg([ea]|ios)\//i],describe:function(t){var n={name:"Microsoft Edge"},o=c.getSecondMatch(/edg([ea]|ios)\/(\d+(\.?_?\d+)+)/i,t)
return o&&(n.version=o),n}},{test:function(t){return!!t.hasBrand("Vivaldi")||t.test(/vivaldi/i)},describe:function(t,n){var o={name:"Vivaldi"}
if(n){var s=n.getBrandVersion("Vivaldi")
if(s)return o.version=s,o}var i=c.getFirstMatch(/vivaldi\/(\d+(\.?_?\d+)+)/i,t)
return i&&(o.version=i),o}},{test:[/seamonkey/i],describe:function(t){var n={name:"SeaMonkey"},o=c.getFirstMatch(/seamonkey\/(\d+(\.?_?\d+)+)/i,t)
return o&&(n.version=o),n}},{test:[/sailfish/i],describe:function(t){var n={name:"Sailfish"},o=c.getFirstMatch(/sailfish\s?browser\/(\d+(\.\d+)?)/i,t)
return o&&(n.version=o),n}},{test:[/silk/i],describe:function(t){var n={name:"Amazon Silk"},o=c.getFirstMatch(/silk\/(\d+(\.?_?\d+)+)/i,t)
return o&&(n.version=o),n}},{test:[/phantom/i],describe:function(t){var n={name:"PhantomJS"},o=c.getFirstMatch(/phantomjs\/(\d+(\.?_?\d+)+)/i,t)
return o&&(n.version=o),n}},{test:[/slimerjs/i],describe:function(t){var n={name:"SlimerJS"},o=c.getFirstMatch(/slimerjs\/(\d+(\.?_?\d+)+)/i,t)
return o&&(n.version=o),n}},{test:[/blackberry|\bbb\d+/i,/rim\stablet/i],describe:function(t){var n={name:"BlackBerry"},o=c.getFirstMatch(d,t)||c.getFirstMatch(/blackberry[\d]+\/(\d+(\.?_?\d+)+)/i,t)
return o&&(n.version=o),n}},{test:[/(web|hpw)[o0]s/i],describe:function(t){var n={name:"WebOS Browser"},o=c.getFirstMatch(d,t)||c.getFirstMatch(/w(?:eb)?[o0]sbrowser\/(\d+(\.?_?\d+)+)/i,t)
return o&&(n.version=o),n}},{test:[/bada/i],describe:function(t){var n={name:"Bada"},o=c.getFirstMatch(/dolfin\/(\d+(\.?_?\d+)+)/i,t)
return o&&(n.version=o),n}},{test:[/tizen/i],describe:function(t){var n={name:"Tizen"},o=c.getFirstMatch(/(?:tizen\s?)?browser\/(\d+(\.?_?\d+)+)/i,t)||c.getFirstMatch(d,t)
return o&&(n.version=o),n}},{test:[/qupzilla/i],describe:function(t){var n={name:"QupZilla"},o=c.getFirstMatch(/(?:qupzilla)[\s/](\d+(\.?_?\d+)+)/i,t)||c.getFirstMatch(d,t)
return o&&(n.version=o),n}},{test:[/librewolf/i],describe:function(t){var n={name:"LibreWolf"},o=c.getFirstMatch(/(?:librewolf)[\s/](\d+(\.?_?\d+)+)/i,t)
return o&&(n.version=o),n}},{test:[/firefox|iceweasel|fxios/i],describe:function(t){var n={name:"Firefox"},o=c.getFirstMatch(/(?:firefox|iceweasel|fxios)[\s/](\d+(\.?_?\d+)+)/i,t)
return o&&(n.version=o),n}},{test:[/electron/i],describe:function(t){var n={name:"Electron"},o=c.getFirstMatch(/(?:electron)\/(\d+(\.?_?\d+)+)/i,t)
return o&&(n.version=o),n}},{test:[/sogoumobilebrowser/i,/metasr/i,/se 2\.[x]/i],describe:function(t){var n={name:"Sogou Browser"},o=c.getFirstMatch(/(?:sogoumobilebrowser)[\s/](\d+(\.?_?\d+)+)/i,t),s=c.getFirstMatch(/(?:chrome|crios|crmo)\/(\d+(\.?_?\d+)+)/i,t),i=c.getFirstMatch(/se ([\d.]+)x/i,t),d=o||s||i
return d&&(n.version=d),n}},{test:[/MiuiBrowser/i],describe:function(t){var n={name:"Miui"},o=c.getFirstMatch(/(?:MiuiBrowser)[\s/](\d+(\.?_?\d+)+)/i,t)
return o&&(n.version=o),n}},{test:function(t){return!!t.hasBrand("DuckDuckGo")||t.test(/\sDdg\/[\d.]+$/i)},describe:function(t,n){var o={name:"DuckDuckGo"}
if(n){var s=n.getBrandVersion("DuckDuckGo")
if(s)return o.version=s,o}var i=c.getFirstMatch(/\sDdg\/([\d.]+)$/i,t)
return i&&(o.version=i),o}},{test:function(t){return t.hasBrand("Brave")},describe:function(t,n){var o={name:"Brave"}
if(n){var s=n.getBrandVersion("Brave")
if(s)return o.version=s,o}return o}},{test:[/chromium/i],describe:function(t){var n={name:"Chromium"},o=c.getFirstMatch(/(?:chromium)[\s/](\d+(\.?_?\d+)+)/i,t)||c.getFirstMatch(d,t)||c.getFirstMatch(/(?:chrome)\/(\d+(\.?_?\d+)+)/i,t)
return o&&(n.version=o),n}},{test:[/ladybird/i],describe:function(t){var n={name:"Ladybird"},o=c.getFirstMatch(/ladybird\/(\d+(\.?_?\d+)+)/i,t)
return o&&(n.version=o),n}},{test:[/chrome|crios|crmo/i],describe:function(t){var n={name:"Chrome"},o=c.getFirstMatch(/(?:chrome|crios|crmo)\/(\d+(\.?_?\d+)+)/i,t)
return o&&(n.version=o),n}},{test:[/\bGSA\//i],describe:function(t){var n={name:"Google Search"},o=c.getFirstMatch(/(?:GSA)\/(\d+(\.?_?\d+)+)/i,t)
return o&&(n.version=o),n}},{test:function(t){var n=!t.test(/like android/i),o=t.test(/android/i)
return n&&o},describe:function(t){var n={name:"Android Browser"},o=c.getFirstMatch(d,t)
return o&&(n.version=o),n}},{test:[/playstation 4/i],describe:function(t){var n={name:"PlayStation 4"},o=c.getFirstMatch(d,t)
return o&&(n.version=o),n}},{test:[/freebox/i],describe:function(t){var n={name:"Freebox"},o=c.getFirstMatch(/navigateur web\/(\d+(\.\d+)+)/i,t)
return o&&(n.version=o),n}},{test:[/safari|applewebkit/i],describe:function(t){var n={name:"Safari"},o=c.getFirstMatch(d,t)
return o&&(n.version=o),n}},{test:[/.*/i],describe:function(t){var n=-1!==t.search("\\(")?/^(.*)\/([^/]*)[ \t]\((.*)/:/^(.*)\/([^/]*) /
return{name:c.getFirstMatch(n,t),version:c.getSecondMatch(n,t)}}}],l=[{test:[/Roku\/DVP/],describe:function(t){var n=c.getFirstMatch(/Roku\/DVP-(\d+\.\d+)/i,t)
return{name:s.Roku,version:n}}},{test:[/windows phone/i],describe:function(t){var n=c.getFirstMatch(/windows phone (?:os)?\s?(\d+(\.\d+)*)/i,t)
return{name:s.WindowsPhone,version:n}}},{test:[/windows /i],describe:function(t){var n=c.getFirstMatch(/Windows ((NT|XP)( \d\d?.\d)?)/i,t),o=c.getWindowsVersionName(n)
return{name:s.Windows,version:n,versionName:o}}},{test:function(t){return c.isFirefoxOnIpad(t.getUA())},describe:function(t){var n={name:s.iOS},o=c.getSecondMatch(/(Version\/)(\d[\d.]+)/,t)
return o&&(n.version=o),n}},{test:[/macintosh/i],describe:function(t){var n=c.getFirstMatch(/mac os x (\d+(\.?_?\d+)+)/i,t).replace(/[_\s]/g,"."),o=c.getMacOSVersionName(n),i={name:s.MacOS,version:n}
return o&&(i.versionName=o),i}},{test:[/(ipod|iphone|ipad)/i],describe:function(t){var n=c.getFirstMatch(/os (\d+([_\s]\d+)*) like mac os x/i,t).replace(/[_\s]/g,"."),o=c.getFirstMatch(/version\/(\d+(\.\d+)*) mobile\/\w+ safari\//i,t)
return/^18(\.|$)/.test(n)&&parseInt(o,10)>=26&&(n=o),{name:s.iOS,version:n}}},{test:[/OpenHarmony/i],describe:function(t){var n=c.getFirstMatch(/OpenHarmony\s+(\d+(\.\d+)*)/i,t)
return{name:s.HarmonyOS,version:n}}},{test:function(t){var n=!t.test(/like android/i),o=t.test(/android/i)
return n&&o},describe:function(t){var n=c.getFirstMatch(/android[\s/-](\d+(\.\d+)*)/i,t),o=c.getAndroidVersionName(n),i={name:s.Android,version:n}
return o&&(i.versionName=o),i}},{test:[/(web|hpw)[o0]s/i],describe:function(t){var n=c.getFirstMatch(/(?:web|hpw)[o0]s\/(\d+(\.\d+)*)/i,t),o={name:s.WebOS}
return n&&n.length&&(o.version=n),o}},{test:[/blackberry|\bbb\d+/i,/rim\stablet/i],describe:function(t){var n=c.getFirstMatch(/rim\stablet\sos\s(\d+(\.\d+)*)/i,t)||c.getFirstMatch(/blackberry\d+\/(\d+([_\s]\d+)*)/i,t)||c.getFirstMatch(/\bbb(\d+)/i,t)
return{name:s.BlackBerry,version:n}}},{test:[/bada/i],describe:function(t){var n=c.getFirstMatch(/bada\/(\d+(\.\d+)*)/i,t)
return{name:s.Bada,version:n}}},{test:[/tizen/i],describe:function(t){var n=c.getFirstMatch(/tizen[/\s](\d+(\.\d+)*)/i,t)
return{name:s.Tizen,version:n}}},{test:[/linux/i],describe:function(){return{name:s.Linux}}},{test:[/CrOS/],describe:function(){return{name:s.ChromeOS}}},{test:[/PlayStation 4/],describe:function(t){var n=c.getFirstMatch(/PlayStation 4[/\s](\d+(\.\d+)*)/i,t)
return{name:s.PlayStation4,version:n}}}],p=[{test:[/googlebot/i],describe:function(){return{type:o.bot,vendor:"Google"}}},{test:[/linespider/i],describe:function(){return{type:o.bot,vendor:"Line"}}},{test:[/amazonbot/i],describe:function(){return{type:o.bot,vendor:"Amazon"}}},{test:[/gptbot/i],describe:function(){return{type:o.bot,vendor:"OpenAI"}}},{test:[/chatgpt-user/i],describe:function(){return{type:o.bot,vendor:"OpenAI"}}},{test:[/oai-searchbot/i],describe:function(){return{type:o.bot,vendor:"OpenAI"}}},{test:[/baiduspider/i],describe:function(){return{type:o.bot,vendor:"Baidu"}}},{test:[/bingbot/i],describe:function(){return{type:o.bot,vendor:"Bing"}}},{test:[/duckduckbot/i],describe:function(){return{type:o.bot,vendor:"DuckDuckGo"}}},{test:[/claudebot/i,/claude-web/i,/claude-user/i,/claude-searchbot/i],describe:function(){return{type:o.bot,vendor:"Anthropic"}}},{test:[/omgilibot/i,/webzio-extended/i],describe:function(){return{type:o.bot,vendor:"Webz.io"}}},{test:[/diffbot/i],describe:function(){return{type:o.bot,vendor:"Diffbot"}}},{test:[/perplexitybot/i],describe:function(){return{type:o.bot,vendor:"Perplexity AI"}}},{test:[/perplexity-user/i],describe:function(){return{type:o.bot,vendor:"Perplexity AI"}}},{test:[/youbot/i],describe:function(){return{type:o.bot,vendor:"You.com"}}},{test:[/ia_archiver/i],describe:function(){return{type:o.bot,vendor:"Internet Archive"}}},{test:[/meta-webindexer/i],describe:function(){return{type:o.bot,vendor:"Meta"}}},{test:[/meta-externalads/i],describe:function(){return{type:o.bot,vendor:"Meta"}}},{test:[/meta-externalagent/i],describe:function(){return{type:o.bot,vendor:"Meta"}}},{test:[/meta-externalfetcher/i],describe:function(){return{type:o.bot,vendor:"Meta"}}},{test:[/facebookexternalhit/i,/facebookcatalog/i],describe:function(){return{type:o.bot,vendor:"Meta"}}},{test:[/slackbot/i,/slack-imgProxy/i],describe:function(){return{type:o.bot,vendor:"Slack"}}},{test:[/yahoo/i],describe:function(){return{type:o.bot,vendor:"Yahoo"}}},{test:[/yandexbot/i,/yandexmobilebot/i],describe:function(){return{type:o.bot,vendor:"Yandex"}}},{test:[/pingdom/i],describe:function(){return{type:o.bot,vendor:"Pingdom"}}},{test:[/huawei/i],describe:function(t){var n=c.getFirstMatch(/(can-l01)/i,t)&&"Nova",s={type:o.mobile,vendor:"Huawei"}
return n&&(s.model=n),s}},{test:[/nexus\s*(?:7|8|9|10).*/i],describe:function(){return{type:o.tablet,vendor:"Nexus"}}},{test:[/ipad/i],describe:function(){return{type:o.tablet,vendor:"Apple",model:"iPad"}}},{test:function(t){return c.isFirefoxOnIpad(t.getUA())},describe:function(){return{type:o.tablet,vendor:"Apple",model:"iPad"}}},{test:[/kftt build/i],describe:function(){return{type:o.tablet,vendor:"Amazon",model:"Kindle Fire HD 7"}}},{test:[/silk/i],describe:function(){return{type:o.tablet,vendor:"Amazon"}}},{test:[/tablet(?! pc)/i],describe:function(){return{type:o.tablet}}},{test:function(t){var n=t.test(/ipod|iphone/i),o=t.test(/like (ipod|iphone)/i)
return n&&!o},describe:function(t){var n=c.getFirstMatch(/(ipod|iphone)/i,t)
return{type:o.mobile,vendor:"Apple",model:n}}},{test:[/nexus\s*[0-6].*/i,/galaxy nexus/i],describe:function(){return{type:o.mobile,vendor:"Nexus"}}},{test:[/Nokia/i],describe:function(t){var n=c.getFirstMatch(/Nokia\s+([0-9]+(\.[0-9]+)?)/i,t),s={type:o.mobile,vendor:"Nokia"}
return n&&(s.model=n),s}},{test:[/[^-]mobi/i],describe:function(){return{type:o.mobile}}},{test:function(t){return"blackberry"===t.getBrowserName(!0)},describe:function(){return{type:o.mobile,vendor:"BlackBerry"}}},{test:function(t){return"bada"===t.getBrowserName(!0)},describe:function(){return{type:o.mobile}}},{test:function(t){return"windows phone"===t.getBrowserName()},describe:function(){return{type:o.mobile,vendor:"Microsoft"}}},{test:function(t){var n=Number(String(t.getOSVersion()).split(".")[0])
return"android"===t.getOSName(!0)&&n>=3},describe:function(){return{type:o.tablet}}},{test:function(t){return"android"===t.getOSName(!0)},describe:function(){return{type:o.mobile}}},{test:[/smart-?tv|smarttv/i],describe:function(){return{type:o.tv}}},{test:[/netcast/i],describe:function(){return{type:o.tv}}},{test:function(t){return"macos"===t.getOSName(!0)},describe:function(){return{type:o.desktop,vendor:"Apple"}}},{test:function(t){return"windows"===t.getOSName(!0)},describe:function(){return{type:o.desktop}}},{test:function(t){return"linux"===t.getOSName(!0)},describe:function(){return{type:o.desktop}}},{test:function(t){return"chrome os"===t.getOSName(!0)},describe:function(){return{type:o.desktop}}},{test:function(t){return"playstation 4"===t.getOSName(!0)},describe:function(){return{type:o.tv}}},{test:function(t){return"roku"===t.getOSName(!0)},describe:function(){return{type:o.tv}}}],g=[{test:function(t){return"microsoft edge"===t.getBrowserName(!0)},describe:function(t){if(/\sedgios\//i.test(t)){var n={name:i.WebKit},o=c.getFirstMatch(/webkit\/(\d+(\.?_?\d+)+)/i,t)
return o&&(n.version=o),n}if(/\sedga?\//i.test(t))return{name:i.Blink}
var s=c.getFirstMatch(/edge\/(\d+(\.?_?\d+)+)/i,t)
return{name:i.EdgeHTML,version:s}}},{test:function(t){return"ladybird"===t.getBrowserName(!0)},describe:function(){return{name:i.LibWeb}}},{test:[/trident/i],describe:function(t){var n={name:i.Trident},o=c.getFirstMatch(/trident\/(\d+(\.?_?\d+)+)/i,t)
return o&&(n.version=o),n}},{test:function(t){return t.test(/presto/i)},describe:function(t){var n={name:i.Presto},o=c.getFirstMatch(/presto\/(\d+(\.?_?\d+)+)/i,t)
return o&&(n.version=o),n}},{test:function(t){var n=t.test(/gecko/i),o=t.test(/like gecko/i)
return n&&!o},describe:function(t){var n={name:i.Gecko},o=c.getFirstMatch(/gecko\/(\d+(\.?_?\d+)+)/i,t)
return o&&(n.version=o),n}},{test:[/(apple)?webkit\/537\.36/i],describe:function(){return{name:i.Blink}}},{test:[/(apple)?webkit/i],describe:function(t){var n={name:i.WebKit},o=c.getFirstMatch(/webkit\/(\d+(\.?_?\d+)+)/i,t)
return o&&(n.version=o),n}}],h=function(){function e(t,n,o){if(void 0===n&&(n=!1),void 0===o&&(o=null),null==t||""===t)throw new Error("UserAgent parameter can't be empty")
this._ua=t
var s=!1
"boolean"==typeof n?(s=n,this._hints=o):this._hints=null!=n&&"object"==typeof n?n:null,this.parsedResult={},!0!==s&&this.parse()}var t=e.prototype
return t.getHints=function(){return this._hints},t.hasBrand=function(t){if(!this._hints||!Array.isArray(this._hints.brands))return!1
var n=t.toLowerCase()
return this._hints.brands.some(function(t){return t.brand&&t.brand.toLowerCase()===n})},t.getBrandVersion=function(t){if(this._hints&&Array.isArray(this._hints.brands)){var n=t.toLowerCase(),o=c.find(this._hints.brands,function(t){return t.brand&&t.brand.toLowerCase()===n})
return o?o.version:void 0}},t.getUA=function(){return this._ua},t.test=function(t){return t.test(this._ua)},t.parseBrowser=function(){var t=this
this.parsedResult.browser={}
var n=c.find(u,function(n){if("function"==typeof n.test)return n.test(t)
if(Array.isArray(n.test))return n.test.some(function(n){return t.test(n)})
throw new Error("Browser's test function is not valid")})
return n&&(this.parsedResult.browser=n.describe(this.getUA(),this)),this.parsedResult.browser},t.getBrowser=function(){return this.parsedResult.browser?this.parsedResult.browser:this.parseBrowser()},t.getBrowserName=function(t){return t?String(this.getBrowser().name).toLowerCase()||"":this.getBrowser().name||""},t.getBrowserVersion=function(){return this.getBrowser().version},t.getOS=function(){return this.parsedResult.os?this.parsedResult.os:this.parseOS()},t.parseOS=function(){var t=this
this.parsedResult.os={}
var n=c.find(l,function(n){if("function"==typeof n.test)return n.test(t)
if(Array.isArray(n.test))return n.test.some(function(n){return t.test(n)})
throw new Error("Browser's test function is not valid")})
return n&&(this.parsedResult.os=n.describe(this.getUA())),this.parsedResult.os},t.getOSName=function(t){var n=this.getOS().name
return t?String(n).toLowerCase()||"":n||""},t.getOSVersion=function(){return this.getOS().version},t.getPlatform=function(){return this.parsedResult.platform?this.parsedResult.platform:this.parsePlatform()},t.getPlatformType=function(t){void 0===t&&(t=!1)
var n=this.getPlatform().type
return t?String(n).toLowerCase()||"":n||""},t.parsePlatform=function(){var t=this
this.parsedResult.platform={}
var n=c.find(p,function(n){if("function"==typeof n.test)return n.test(t)
if(Array.isArray(n.test))return n.test.some(function(n){return t.test(n)})
throw new Error("Browser's test function is not valid")})
return n&&(this.parsedResult.platform=n.describe(this.getUA())),this.parsedResult.platform},t.getEngine=function(){return this.parsedResult.engine?this.parsedResult.engine:this.parseEngine()},t.getEngineName=function(t){return t?String(this.getEngine().name).toLowerCase()||"":this.getEngine().name||""},t.parseEngine=function(){var t=this
this.parsedResult.engine={}
var n=c.find(g,function(n){if("function"==typeof n.test)return n.test(t)
if(Array.isArray(n.test))return n.test.some(function(n){return t.test(n)})
throw new Error("Browser's test function is not valid")})
return n&&(this.parsedResult.engine=n.describe(this.getUA())),this.parsedResult.engine},t.parse=function(){return this.parseBrowser(),this.parseOS(),this.parsePlatform(),this.parseEngine(),this},t.getResult=function(){return c.assign({},this.parsedResult)},t.satisfies=function(t){var n=this,o={},s=0,i={},d=0
if(Object.keys(t).forEach(function(n){var c=t[n]
"string"==typeof c||Array.isArray(c)?(i[n]=c,d+=1):"object"==typeof c&&(o[n]=c,s+=1)}),s>0){var u=Object.keys(o),l=c.find(u,function(t){return n.isOS(t)})
if(l){var p=this.satisfies(o[l])
if(void 0!==p)return p}var g=c.find(u,function(t){return n.isPlatform(t)})
if(g){var h=this.satisfies(o[g])
if(void 0!==h)return h}}if(d>0){var m=Object.keys(i),S=c.find(m,function(t){return n.isBrowser(t,!0)})
if(void 0!==S)return this.compareVersions(i[S])}},t.isBrowser=function(t,n){void 0===n&&(n=!1)
var o=this.getBrowserName().toLowerCase(),s=t.toLowerCase(),i=c.getBrowserTypeByAlias(s)
return n&&i&&(s=i.toLowerCase()),s===o},t.compareVersions=function(t){var n=this
return"string"==typeof t?this.compareVersion(t):t.some(function(t){return n.compareVersion(t)})},t.compareVersion=function(t){var n=[0],o=t,s=!1,i=this.getBrowserVersion()
if("string"==typeof i)return">"===t[0]||"<"===t[0]?(o=t.substr(1),"="===t[1]?(s=!0,o=t.substr(2)):n=[],">"===t[0]?n.push(1):n.push(-1)):"="===t[0]?o=t.substr(1):"~"===t[0]&&(s=!0,o=t.substr(1)),n.indexOf(c.compareVersions(i,o,s))>-1},t.isOS=function(t){return this.getOSName(!0)===String(t).toLowerCase()},t.isPlatform=function(t){return this.getPlatformType(!0)===String(t).toLowerCase()},t.isEngine=function(t){return this.getEngineName(!0)===String(t).toLowerCase()},t.is=function(t,n){return void 0===n&&(n=!1),this.isBrowser(t,n)||this.isOS(t)||this.isPlatform(t)},t.some=function(t){var n=this
return void 0===t&&(t=[]),t.some(function(t){return n.is(t)})},e}()
function f(t){var n=function(t){if("object"!=typeof t||!t)return t
var n=t[Symbol.toPrimitive]
if(void 0!==n){var o=n.call(t,"string")
if("object"!=typeof o)return o
throw new TypeError("@@toPrimitive must return a primitive value.")}return String(t)}(t)
return"symbol"==typeof n?n:n+""}var m=function(){function e(){}return e.getParser=function(t,n,o){if(void 0===n&&(n=!1),void 0===o&&(o=null),"string"!=typeof t)throw new Error("UserAgent should be a string")
return new h(t,n,o)},e.parse=function(t,n){return void 0===n&&(n=null),new h(t,n).getResult()},t=e,(c=[{key:"BROWSER_MAP",get:function(){return n}},{key:"ENGINE_MAP",get:function(){return i}},{key:"OS_MAP",get:function(){return s}},{key:"PLATFORMS_MAP",get:function(){return o}}])&&function(t,n){for(var o=0;o<n.length;o++){var s=n[o]
s.enumerable=s.enumerable||!1,s.configurable=!0,"value"in s&&(s.writable=!0),Object.defineProperty(t,f(s.key),s)}}(t,c),Object.defineProperty(t,"prototype",{writable:!1}),t
var t,c}()
return m.parse,m.getParser,m})}),
12994:(function(t,n,o){var s
const{awsEndpointFunctions:i,emitWarningIfUnsupportedVersion:c,createDefaultUserAgentProvider:d,getDefaultSocketTimeout:u,NODE_APP_ID_CONFIG_OPTIONS:l,getAwsRegionExtensionConfiguration:p,resolveAwsRegionExtensionConfiguration:g,resolveUserAgentConfig:h,resolveHostHeaderConfig:m,getUserAgentPlugin:S,getHostHeaderPlugin:y,getLoggerPlugin:w,getRecursionDetectionPlugin:E}=o(5152)
const{getHttpAuthSchemeEndpointRuleSetPlugin:v,DefaultIdentityProviderConfig:b,getHttpSigningPlugin:C,createPaginator:x}=o(90402)
const{normalizeProvider:A,getSmithyContext:R,ServiceException:I,NoOpLogger:T,emitWarningIfUnsupportedVersion:P,loadConfigsForDefaultMode:k,getDefaultExtensionConfiguration:_,resolveDefaultRuntimeConfig:O,Client:D,makeBuilder:N,createAggregatedClient:M}=o(92658)
const{Command:F}=o(92658)
s=F
s=D
const{resolveDefaultsModeConfig:L,loadConfig:U,NODE_USE_FIPS_ENDPOINT_CONFIG_OPTIONS:$,NODE_USE_DUALSTACK_ENDPOINT_CONFIG_OPTIONS:B,NODE_REGION_CONFIG_OPTIONS:V,NODE_REGION_CONFIG_FILE_OPTIONS:z,resolveRegionConfig:H}=o(47291)
const{BinaryDecisionDiagram:q,EndpointCache:j,decideEndpoint:W,customEndpointFunctions:G,resolveEndpointConfig:K,getEndpointPlugin:Q}=o(62085)
const{parseUrl:X,getHttpHandlerExtensionConfiguration:Y,resolveHttpHandlerRuntimeConfig:J,getContentLengthPlugin:Z}=o(93422)
const{DEFAULT_RETRY_MODE:ee,NODE_RETRY_MODE_CONFIG_OPTIONS:te,NODE_MAX_ATTEMPT_CONFIG_OPTIONS:ne,resolveRetryConfig:re,getRetryPlugin:oe}=o(23609)
const{TypeRegistry:se,getSchemaSerdePlugin:ie}=o(26890)
const{resolveAwsSdkSigV4Config:ae,AwsSdkSigV4Signer:ce,NODE_AUTH_SCHEME_PREFERENCE_OPTIONS:de}=o(97523)
const{defaultProvider:ue}=o(5861)
const{toUtf8:le,fromUtf8:fe,toBase64:pe,fromBase64:ge,calculateBodyLength:he}=o(92430)
const{streamCollector:me,NodeHttpHandler:Se}=o(61279)
const{AwsJson1_1Protocol:ye}=o(37288)
const{Sha256:we}=o(99542)
const defaultSecretsManagerHttpAuthSchemeParametersProvider=async(t,n,o)=>({operation:R(n).operation,region:await A(t.region)()||(()=>{throw new Error("expected `region` to be configured for `aws.auth#sigv4`")})()})
function createAwsAuthSigv4HttpAuthOption(t){return{schemeId:"aws.auth#sigv4",signingProperties:{name:"secretsmanager",region:t.region},propertiesExtractor:(t,n)=>({signingProperties:{config:t,context:n}})}}const defaultSecretsManagerHttpAuthSchemeProvider=t=>{const n=[]
switch(t.operation){default:{n.push(createAwsAuthSigv4HttpAuthOption(t))}}return n}
const resolveHttpAuthSchemeConfig=t=>{const n=ae(t)
return Object.assign(n,{authSchemePreference:A(t.authSchemePreference??[])})}
const resolveClientEndpointParameters=t=>Object.assign(t,{useDualstackEndpoint:t.useDualstackEndpoint??false,useFipsEndpoint:t.useFipsEndpoint??false,defaultSigningName:"secretsmanager"})
const Ee={UseFIPS:{type:"builtInParams",name:"useFipsEndpoint"},Endpoint:{type:"builtInParams",name:"endpoint"},Region:{type:"builtInParams",name:"region"},UseDualStack:{type:"builtInParams",name:"useDualstackEndpoint"}}
var ve="3.1188.0"
var be={version:ve}
const Ce="ref"
const xe=-1,Ae=true,Re="isSet",Ie="PartitionResult",Te="booleanEquals",Pe="getAttr",ke="stringEquals",_e={[Ce]:"Endpoint"},Oe={[Ce]:Ie},De={fn:Pe,argv:[Oe,"name"]},Ne={},Me=[{[Ce]:"Region"}]
const Fe={conditions:[[Re,[_e]],[Re,Me],["aws.partition",Me,Ie],[Te,[{[Ce]:"UseFIPS"},Ae]],[Te,[{[Ce]:"UseDualStack"},Ae]],[Te,[{fn:Pe,argv:[Oe,"supportsDualStack"]},Ae]],[Te,[{fn:Pe,argv:[Oe,"supportsFIPS"]},Ae]],[ke,[De,"aws"]],[ke,[De,"aws-cn"]],[ke,[De,"aws-us-gov"]]],results:[[xe],[xe,"Invalid Configuration: FIPS and custom endpoint are not supported"],[xe,"Invalid Configuration: Dualstack and custom endpoint are not supported"],[_e,Ne],["https://secretsmanager-fips.{Region}.amazonaws.com",Ne],["https://secretsmanager-fips.{Region}.{PartitionResult#dualStackDnsSuffix}",Ne],[xe,"FIPS and DualStack are enabled, but this partition does not support one or both"],["https://secretsmanager-fips.{Region}.{PartitionResult#dnsSuffix}",Ne],[xe,"FIPS is enabled but this partition does not support FIPS"],["https://secretsmanager.{Region}.amazonaws.com",Ne],["https://secretsmanager.{Region}.amazonaws.com.cn",Ne],["https://secretsmanager.{Region}.{PartitionResult#dualStackDnsSuffix}",Ne],[xe,"DualStack is enabled but this partition does not support DualStack"],["https://secretsmanager.{Region}.{PartitionResult#dnsSuffix}",Ne],[xe,"Invalid Configuration: Missing Region"]]}
const Le=2
const Ue=1e8
const $e=new Int32Array([-1,1,-1,0,17,3,1,4,Ue+14,2,5,Ue+14,3,11,6,4,7,Ue+13,5,8,Ue+12,7,Ue+9,9,8,Ue+10,10,9,Ue+9,Ue+11,4,13,12,6,Ue+7,Ue+8,5,14,Ue+6,6,15,Ue+6,7,Ue+4,16,9,Ue+4,Ue+5,3,Ue+1,18,4,Ue+2,Ue+3])
const Be=q.from($e,Le,Fe.conditions,Fe.results)
const Ve=new j({size:50,params:["Endpoint","Region","UseDualStack","UseFIPS"]})
const defaultEndpointResolver=(t,n={})=>Ve.get(t,()=>W(Be,{endpointParams:t,logger:n.logger}))
G.aws=i
class SecretsManagerServiceException extends I{static shapeId="smithy.ts.sdk.synthetic.com.amazonaws.secretsmanager#SecretsManagerServiceException"
constructor(t){super(t)
Object.setPrototypeOf(this,SecretsManagerServiceException.prototype)}}class InternalServiceError extends SecretsManagerServiceException{static shapeId="com.amazonaws.secretsmanager#InternalServiceError"
name="InternalServiceError"
$fault="server"
Message
constructor(t){super({name:"InternalServiceError",$fault:"server",...t})
Object.setPrototypeOf(this,InternalServiceError.prototype)
this.Message=t.Message}}class InvalidParameterException extends SecretsManagerServiceException{static shapeId="com.amazonaws.secretsmanager#InvalidParameterException"
name="InvalidParameterException"
$fault="client"
Message
constructor(t){super({name:"InvalidParameterException",$fault:"client",...t})
Object.setPrototypeOf(this,InvalidParameterException.prototype)
this.Message=t.Message}}class InvalidRequestException extends SecretsManagerServiceException{static shapeId="com.amazonaws.secretsmanager#InvalidRequestException"
name="InvalidRequestException"
$fault="client"
Message
constructor(t){super({name:"InvalidRequestException",$fault:"client",...t})
Object.setPrototypeOf(this,InvalidRequestException.prototype)
this.Message=t.Message}}class LimitExceededException extends SecretsManagerServiceException{static shapeId="com.amazonaws.secretsmanager#LimitExceededException"
name="LimitExceededException"
$fault="client"
Message
constructor(t){super({name:"LimitExceededException",$fault:"client",...t})
Object.setPrototypeOf(this,LimitExceededException.prototype)
this.Message=t.Message}}class ResourceNotFoundException extends SecretsManagerServiceException{static shapeId="com.amazonaws.secretsmanager#ResourceNotFoundException"
name="ResourceNotFoundException"
$fault="client"
Message
constructor(t){super({name:"ResourceNotFoundException",$fault:"client",...t})
Object.setPrototypeOf(this,ResourceNotFoundException.prototype)
this.Message=t.Message}}class DecryptionFailure extends SecretsManagerServiceException{static shapeId="com.amazonaws.secretsmanager#DecryptionFailure"
name="DecryptionFailure"
$fault="client"
Message
constructor(t){super({name:"DecryptionFailure",$fault:"client",...t})
Object.setPrototypeOf(this,DecryptionFailure.prototype)
this.Message=t.Message}}class InvalidNextTokenException extends SecretsManagerServiceException{static shapeId="com.amazonaws.secretsmanager#InvalidNextTokenException"
name="InvalidNextTokenException"
$fault="client"
Message
constructor(t){super({name:"InvalidNextTokenException",$fault:"client",...t})
Object.setPrototypeOf(this,InvalidNextTokenException.prototype)
this.Message=t.Message}}class EncryptionFailure extends SecretsManagerServiceException{static shapeId="com.amazonaws.secretsmanager#EncryptionFailure"
name="EncryptionFailure"
$fault="client"
Message
constructor(t){super({name:"EncryptionFailure",$fault:"client",...t})
Object.setPrototypeOf(this,EncryptionFailure.prototype)
this.Message=t.Message}}class MalformedPolicyDocumentException extends SecretsManagerServiceException{static shapeId="com.amazonaws.secretsmanager#MalformedPolicyDocumentException"
name="MalformedPolicyDocumentException"
$fault="client"
Message
constructor(t){super({name:"MalformedPolicyDocumentException",$fault:"client",...t})
Object.setPrototypeOf(this,MalformedPolicyDocumentException.prototype)
this.Message=t.Message}}class PreconditionNotMetException extends SecretsManagerServiceException{static shapeId="com.amazonaws.secretsmanager#PreconditionNotMetException"
name="PreconditionNotMetException"
$fault="client"
Message
constructor(t){super({name:"PreconditionNotMetException",$fault:"client",...t})
Object.setPrototypeOf(this,PreconditionNotMetException.prototype)
this.Message=t.Message}}class ResourceExistsException extends SecretsManagerServiceException{static shapeId="com.amazonaws.secretsmanager#ResourceExistsException"
name="ResourceExistsException"
$fault="client"
Message
constructor(t){super({name:"ResourceExistsException",$fault:"client",...t})
Object.setPrototypeOf(this,ResourceExistsException.prototype)
this.Message=t.Message}}class PublicPolicyException extends SecretsManagerServiceException{static shapeId="com.amazonaws.secretsmanager#PublicPolicyException"
name="PublicPolicyException"
$fault="client"
Message
constructor(t){super({name:"PublicPolicyException",$fault:"client",...t})
Object.setPrototypeOf(this,PublicPolicyException.prototype)
this.Message=t.Message}}const ze="AutomaticallyAfterDays"
const He="AssociateCrossAccountReplica"
const qe="AssociateCrossAccountReplicaRequest"
const je="AssociateCrossAccountReplicaResponse"
const We="APIErrorListType"
const Ge="APIErrorType"
const Ke="ARN"
const Qe="AddReplicaRegions"
const Xe="AddReplicaRegionListType"
const Ye="BatchGetSecretValue"
const Je="BatchGetSecretValueRequest"
const Ze="BatchGetSecretValueResponse"
const et="BlockPublicPolicy"
const tt="CrossAccountPrimary"
const nt="CrossAccountPrimaryARN"
const rt="CrossAccountPrimaryType"
const ot="CrossAccountReplicas"
const st="CrossAccountReplicaARN"
const it="CrossAccountReplicaEntry"
const at="CrossAccountReplicaListType"
const ct="CreatedDate"
const dt="CheckName"
const ut="CancelRotateSecret"
const lt="CancelRotateSecretRequest"
const ft="CancelRotateSecretResponse"
const pt="ClientRequestToken"
const gt="CreateSecret"
const ht="CreateSecretRequest"
const mt="CreateSecretResponse"
const St="Description"
const yt="DisassociateCrossAccountReplica"
const wt="DisassociateCrossAccountReplicaRequest"
const Et="DisassociateCrossAccountReplicaResponse"
const vt="DeletionDate"
const bt="DeletedDate"
const Ct="DecryptionFailure"
const xt="DeleteResourcePolicy"
const At="DeleteResourcePolicyRequest"
const Rt="DeleteResourcePolicyResponse"
const It="DeleteSecret"
const Tt="DeleteSecretRequest"
const Pt="DeleteSecretResponse"
const kt="DescribeSecretRequest"
const _t="DescribeSecretResponse"
const Ot="DescribeSecret"
const Dt="Duration"
const Nt="Errors"
const Mt="ErrorCode"
const Ft="ExcludeCharacters"
const Lt="EncryptionFailure"
const Ut="ExcludeLowercase"
const $t="ErrorMessage"
const Bt="ExcludeNumbers"
const Vt="ExcludePunctuation"
const zt="ExternalSecretRotationMetadata"
const Ht="ExternalSecretRotationMetadataItem"
const qt="ExternalSecretRotationMetadataType"
const jt="ExternalSecretRotationRoleArn"
const Wt="ExcludeUppercase"
const Gt="Filters"
const Kt="ForceDeleteWithoutRecovery"
const Qt="FiltersListType"
const Xt="ForceOverwriteReplicaSecret"
const Yt="Filter"
const Jt="GetRandomPassword"
const Zt="GetRandomPasswordRequest"
const en="GetRandomPasswordResponse"
const tn="GetResourcePolicyRequest"
const nn="GetResourcePolicyResponse"
const rn="GetResourcePolicy"
const on="GetSecretValue"
const sn="GetSecretValueRequest"
const an="GetSecretValueResponse"
const cn="IncludeDeprecated"
const dn="InvalidNextTokenException"
const un="IncludePlannedDeletion"
const ln="InvalidParameterException"
const pn="InvalidRequestException"
const gn="IncludeSpace"
const hn="InternalServiceError"
const mn="Key"
const Sn="KmsKeyId"
const yn="KmsKeyIds"
const wn="LastAccessedDate"
const En="LastChangedDate"
const vn="LimitExceededException"
const bn="LastRotatedDate"
const Cn="ListResourcePolicies"
const xn="ListResourcePoliciesRequest"
const An="ListResourcePoliciesResponse"
const Rn="ListSecrets"
const In="ListSecretsRequest"
const Tn="ListSecretsResponse"
const Pn="ListSecretVersionIds"
const kn="ListSecretVersionIdsRequest"
const _n="ListSecretVersionIdsResponse"
const On="Message"
const Dn="MalformedPolicyDocumentException"
const Nn="MaxResults"
const Mn="MoveToVersionId"
const Fn="Name"
const Ln="NextRotationDate"
const Un="NextToken"
const $n="OwningService"
const Bn="PasswordLength"
const Vn="PolicyName"
const zn="PreconditionNotMetException"
const Hn="PublicPolicyException"
const qn="PrimaryRegion"
const jn="PutResourcePolicy"
const Wn="PutResourcePolicyRequest"
const Gn="PutResourcePolicyResponse"
const Kn="PrimarySecretARN"
const Qn="PutSecretValue"
const Xn="PutSecretValueRequest"
const Yn="PutSecretValueResponse"
const Jn="PolicyValidationPassed"
const Zn="Region"
const er="RotationEnabled"
const tr="ResourceExistsException"
const nr="RequireEachIncludedType"
const rr="RemoveFromVersionId"
const or="RotateImmediately"
const sr="RotationLambdaARN"
const ir="ResourceNotFoundException"
const ar="RandomPassword"
const cr="ResourcePolicySummary"
const dr="ResourcePolicySummaryListType"
const ur="RandomPasswordType"
const lr="ResourcePolicy"
const fr="ResourcePolicies"
const pr="ReplicaRestriction"
const gr="ReplicationRoleARN"
const hr="RemoveRegionsFromReplication"
const mr="RemoveRegionsFromReplicationRequest"
const Sr="RemoveRegionsFromReplicationResponse"
const yr="RemoveReplicaRegions"
const wr="ReplicaRegionType"
const Er="RotationRulesType"
const vr="RotationRules"
const br="ReplicationStatus"
const Cr="ReplicaSecretARN"
const xr="ReplicationStatusListType"
const Ar="RestoreSecretRequest"
const Rr="RestoreSecretResponse"
const Ir="RotateSecretRequest"
const Tr="RotateSecretResponse"
const Pr="ReplicationStatusType"
const kr="ReplicateSecretToRegions"
const _r="ReplicateSecretToRegionsRequest"
const Or="ReplicateSecretToRegionsResponse"
const Dr="RestoreSecret"
const Nr="RotateSecret"
const Mr="RotationToken"
const Fr="RotationTokenType"
const Lr="RecoveryWindowInDays"
const Ur="Status"
const $r="SecretBinary"
const Br="SecretBinaryType"
const Vr="SortBy"
const zr="ScheduleExpression"
const Hr="SecretId"
const qr="SecretIdList"
const jr="SecretList"
const Wr="SecretListEntry"
const Gr="SecretListType"
const Kr="StatusMessage"
const Qr="SortOrder"
const Xr="StopReplicationToReplica"
const Yr="StopReplicationToReplicaRequest"
const Jr="StopReplicationToReplicaResponse"
const Zr="SecretString"
const eo="SecretStringType"
const to="SecretValues"
const no="SecretValueEntry"
const ro="SecretVersionsListEntry"
const oo="SecretVersionsListType"
const so="SecretValuesType"
const io="SecretVersionsToStages"
const ao="SecretVersionsToStagesMapType"
const co="Tags"
const uo="TagKeys"
const lo="TagListType"
const fo="TagResource"
const po="TagResourceRequest"
const go="Tag"
const ho="Type"
const mo="UntagResource"
const So="UntagResourceRequest"
const yo="UpdateSecret"
const wo="UpdateSecretRequest"
const Eo="UpdateSecretResponse"
const vo="UpdateSecretVersionStage"
const bo="UpdateSecretVersionStageRequest"
const Co="UpdateSecretVersionStageResponse"
const xo="Value"
const Ao="ValidationErrors"
const Ro="ValidationErrorsEntry"
const Io="ValidationErrorsType"
const To="VersionId"
const Po="VersionIdsToStages"
const ko="ValidateResourcePolicy"
const _o="ValidateResourcePolicyRequest"
const Oo="ValidateResourcePolicyResponse"
const Do="VersionStage"
const No="VersionStages"
const Mo="Values"
const Fo="Versions"
const Lo="client"
const Uo="error"
const $o="smithy.ts.sdk.synthetic.com.amazonaws.secretsmanager"
const Bo="server"
const Vo="com.amazonaws.secretsmanager"
const zo=new se($o)
var Ho=[-3,$o,"SecretsManagerServiceException",0,[],[]]
zo.registerError(Ho,SecretsManagerServiceException)
const qo=new se(Vo)
var jo=[-3,Vo,Ct,{[Uo]:Lo},[On],[0]]
qo.registerError(jo,DecryptionFailure)
var Wo=[-3,Vo,Lt,{[Uo]:Lo},[On],[0]]
qo.registerError(Wo,EncryptionFailure)
var Go=[-3,Vo,hn,{[Uo]:Bo},[On],[0]]
qo.registerError(Go,InternalServiceError)
var Ko=[-3,Vo,dn,{[Uo]:Lo},[On],[0]]
qo.registerError(Ko,InvalidNextTokenException)
var Qo=[-3,Vo,ln,{[Uo]:Lo},[On],[0]]
qo.registerError(Qo,InvalidParameterException)
var Xo=[-3,Vo,pn,{[Uo]:Lo},[On],[0]]
qo.registerError(Xo,InvalidRequestException)
var Yo=[-3,Vo,vn,{[Uo]:Lo},[On],[0]]
qo.registerError(Yo,LimitExceededException)
var Jo=[-3,Vo,Dn,{[Uo]:Lo},[On],[0]]
qo.registerError(Jo,MalformedPolicyDocumentException)
var Zo=[-3,Vo,zn,{[Uo]:Lo},[On],[0]]
qo.registerError(Zo,PreconditionNotMetException)
var es=[-3,Vo,Hn,{[Uo]:Lo},[On],[0]]
qo.registerError(es,PublicPolicyException)
var ts=[-3,Vo,tr,{[Uo]:Lo},[On],[0]]
qo.registerError(ts,ResourceExistsException)
var ns=[-3,Vo,ir,{[Uo]:Lo},[On],[0]]
qo.registerError(ns,ResourceNotFoundException)
const rs=[zo,qo]
var os=[0,Vo,ur,8,0]
var ss=[0,Vo,Fr,8,0]
var is=[0,Vo,Br,8,21]
var as=[0,Vo,eo,8,0]
var cs=[3,Vo,Ge,0,[Hr,Mt,On],[0,0,0]]
var ds=[3,Vo,qe,0,[Hr,st,pr,gr],[0,0,0,0],2]
var us=[3,Vo,je,0,[Ke,st,br],[0,0,0]]
var ls=[3,Vo,Je,0,[qr,Gt,Nn,Un],[64|0,()=>Ci,1,0]]
var fs=[3,Vo,Ze,0,[to,Un,Nt],[[()=>Ii,0],0,()=>Ei]]
var ps=[3,Vo,lt,0,[Hr],[0],1]
var gs=[3,Vo,ft,0,[Ke,Fn,To],[0,0,0]]
var hs=[3,Vo,ht,0,[Fn,pt,St,Sn,$r,Zr,co,Qe,Xt,ho,nt],[0,[0,4],0,0,[()=>is,0],[()=>as,0],()=>Pi,()=>wi,2,0,0],1]
var ms=[3,Vo,mt,0,[Ke,Fn,To,br],[0,0,0,()=>xi]]
var Ss=[3,Vo,rt,0,[Kn,br,Kr],[0,0,0]]
var ys=[3,Vo,it,0,[Cr,gr,br,Kr],[0,0,0,0]]
var ws=[3,Vo,At,0,[Hr,Vn],[0,0],1]
var Es=[3,Vo,Rt,0,[Ke,Fn,Vn],[0,0,0]]
var vs=[3,Vo,Tt,0,[Hr,Lr,Kt],[0,1,2],1]
var bs=[3,Vo,Pt,0,[Ke,Fn,vt],[0,0,4]]
var Cs=[3,Vo,kt,0,[Hr],[0],1]
var xs=[3,Vo,_t,0,[Ke,Fn,ho,St,Sn,er,sr,vr,zt,jt,bn,En,wn,bt,Ln,co,Po,$n,ct,qn,br,tt,ot],[0,0,0,0,0,2,0,()=>ni,()=>bi,0,4,4,4,4,4,()=>Pi,[2,Vo,ao,0,0,64|0],0,4,0,()=>xi,()=>Ss,()=>vi]]
var As=[3,Vo,wt,0,[Hr,st],[0,0],2]
var Rs=[3,Vo,Et,0,[Ke,st],[0,0]]
var Is=[3,Vo,Ht,0,[mn,xo],[0,0]]
var Ts=[3,Vo,Yt,0,[mn,Mo],[0,64|0]]
var Ps=[3,Vo,Zt,0,[Bn,Ft,Bt,Vt,Wt,Ut,gn,nr],[1,0,2,2,2,2,2,2]]
var ks=[3,Vo,en,0,[ar],[[()=>os,0]]]
var _s=[3,Vo,tn,0,[Hr,Vn],[0,0],1]
var Os=[3,Vo,nn,0,[Ke,Fn,lr,Vn],[0,0,0,0]]
var Ds=[3,Vo,sn,0,[Hr,To,Do],[0,0,0],1]
var Ns=[3,Vo,an,0,[Ke,Fn,To,$r,Zr,No,ct],[0,0,0,[()=>is,0],[()=>as,0],64|0,4]]
var Ms=[3,Vo,xn,0,[Hr,Nn,Un],[0,1,0],1]
var Fs=[3,Vo,An,0,[fr,Un],[()=>Ai,0],1]
var Ls=[3,Vo,In,0,[un,Nn,Un,Gt,Qr,Vr],[2,1,0,()=>Ci,0,0]]
var Us=[3,Vo,Tn,0,[jr,Un],[()=>Ri,0]]
var $s=[3,Vo,kn,0,[Hr,Nn,Un,cn],[0,1,0,2],1]
var Bs=[3,Vo,_n,0,[Fo,Un,Ke,Fn],[()=>Ti,0,0,0]]
var Vs=[3,Vo,Wn,0,[Hr,lr,Vn,et],[0,0,0,2],2]
var zs=[3,Vo,Gn,0,[Ke,Fn,Vn],[0,0,0]]
var Hs=[3,Vo,Xn,0,[Hr,pt,$r,Zr,No,Mr],[0,[0,4],[()=>is,0],[()=>as,0],64|0,[()=>ss,0]],1]
var qs=[3,Vo,Yn,0,[Ke,Fn,To,No],[0,0,0,64|0]]
var js=[3,Vo,mr,0,[Hr,yr],[0,64|0],2]
var Ws=[3,Vo,Sr,0,[Ke,br],[0,()=>xi]]
var Gs=[3,Vo,wr,0,[Zn,Sn],[0,0]]
var Ks=[3,Vo,_r,0,[Hr,Qe,Xt],[0,()=>wi,2],2]
var Qs=[3,Vo,Or,0,[Ke,br],[0,()=>xi]]
var Xs=[3,Vo,Pr,0,[Zn,Sn,Ur,Kr,wn],[0,0,0,0,4]]
var Ys=[3,Vo,cr,0,[Vn],[0]]
var Js=[3,Vo,Ar,0,[Hr],[0],1]
var Zs=[3,Vo,Rr,0,[Ke,Fn],[0,0]]
var ei=[3,Vo,Ir,0,[Hr,pt,sr,vr,zt,jt,or],[0,[0,4],0,()=>ni,()=>bi,0,2],1]
var ti=[3,Vo,Tr,0,[Ke,Fn,To],[0,0,0]]
var ni=[3,Vo,Er,0,[ze,Dt,zr],[1,0,0]]
var ri=[3,Vo,Wr,0,[Ke,Fn,ho,St,Sn,er,sr,vr,zt,jt,bn,En,wn,bt,Ln,co,io,$n,ct,qn],[0,0,0,0,0,2,0,()=>ni,()=>bi,0,4,4,4,4,4,()=>Pi,[2,Vo,ao,0,0,64|0],0,4,0]]
var oi=[3,Vo,no,0,[Ke,Fn,To,$r,Zr,No,ct],[0,0,0,[()=>is,0],[()=>as,0],64|0,4]]
var si=[3,Vo,ro,0,[To,No,wn,ct,yn],[0,64|0,4,4,64|0]]
var ii=[3,Vo,Yr,0,[Hr],[0],1]
var ai=[3,Vo,Jr,0,[Ke],[0]]
var ci=[3,Vo,go,0,[mn,xo],[0,0]]
var di=[3,Vo,po,0,[Hr,co],[0,()=>Pi],2]
var ui=[3,Vo,So,0,[Hr,uo],[0,64|0],2]
var li=[3,Vo,wo,0,[Hr,pt,St,Sn,$r,Zr,ho],[0,[0,4],0,0,[()=>is,0],[()=>as,0],0],1]
var fi=[3,Vo,Eo,0,[Ke,Fn,To],[0,0,0]]
var pi=[3,Vo,bo,0,[Hr,Do,rr,Mn],[0,0,0,0],2]
var gi=[3,Vo,Co,0,[Ke,Fn],[0,0]]
var hi=[3,Vo,_o,0,[lr,Hr],[0,0],1]
var mi=[3,Vo,Oo,0,[Jn,Ao],[2,()=>ki]]
var Si=[3,Vo,Ro,0,[dt,$t],[0,0]]
var yi="unit"
var wi=[1,Vo,Xe,0,()=>Gs]
var Ei=[1,Vo,We,0,()=>cs]
var vi=[1,Vo,at,0,()=>ys]
var bi=[1,Vo,qt,0,()=>Is]
var Ci=[1,Vo,Qt,0,()=>Ts]
var xi=[1,Vo,xr,0,()=>Xs]
var Ai=[1,Vo,dr,0,()=>Ys]
var Ri=[1,Vo,Gr,0,()=>ri]
var Ii=[1,Vo,so,0,[()=>oi,0]]
var Ti=[1,Vo,oo,0,()=>si]
var Pi=[1,Vo,lo,0,()=>ci]
var ki=[1,Vo,Io,0,()=>Si]
var _i=[9,Vo,He,0,()=>ds,()=>us]
var Oi=[9,Vo,Ye,0,()=>ls,()=>fs]
var Di=[9,Vo,ut,0,()=>ps,()=>gs]
var Ni=[9,Vo,gt,0,()=>hs,()=>ms]
var Mi=[9,Vo,xt,0,()=>ws,()=>Es]
var Fi=[9,Vo,It,0,()=>vs,()=>bs]
var Li=[9,Vo,Ot,0,()=>Cs,()=>xs]
var Ui=[9,Vo,yt,0,()=>As,()=>Rs]
var $i=[9,Vo,Jt,0,()=>Ps,()=>ks]
var Bi=[9,Vo,rn,0,()=>_s,()=>Os]
var Vi=[9,Vo,on,0,()=>Ds,()=>Ns]
var zi=[9,Vo,Cn,0,()=>Ms,()=>Fs]
var Hi=[9,Vo,Rn,0,()=>Ls,()=>Us]
var qi=[9,Vo,Pn,0,()=>$s,()=>Bs]
var ji=[9,Vo,jn,0,()=>Vs,()=>zs]
var Wi=[9,Vo,Qn,0,()=>Hs,()=>qs]
var Gi=[9,Vo,hr,0,()=>js,()=>Ws]
var Ki=[9,Vo,kr,0,()=>Ks,()=>Qs]
var Qi=[9,Vo,Dr,0,()=>Js,()=>Zs]
var Xi=[9,Vo,Nr,0,()=>ei,()=>ti]
var Yi=[9,Vo,Xr,0,()=>ii,()=>ai]
var Ji=[9,Vo,fo,0,()=>di,()=>yi]
var Zi=[9,Vo,mo,0,()=>ui,()=>yi]
var ea=[9,Vo,yo,0,()=>li,()=>fi]
var ta=[9,Vo,vo,0,()=>pi,()=>gi]
var na=[9,Vo,ko,0,()=>hi,()=>mi]
const getRuntimeConfig$1=t=>({apiVersion:"2017-10-17",base64Decoder:t?.base64Decoder??ge,base64Encoder:t?.base64Encoder??pe,disableHostPrefix:t?.disableHostPrefix??false,endpointProvider:t?.endpointProvider??defaultEndpointResolver,extensions:t?.extensions??[],httpAuthSchemeProvider:t?.httpAuthSchemeProvider??defaultSecretsManagerHttpAuthSchemeProvider,httpAuthSchemes:t?.httpAuthSchemes??[{schemeId:"aws.auth#sigv4",identityProvider:t=>t.getIdentityProvider("aws.auth#sigv4"),signer:new ce}],logger:t?.logger??new T,protocol:t?.protocol??ye,protocolSettings:t?.protocolSettings??{defaultNamespace:"com.amazonaws.secretsmanager",errorTypeRegistries:rs,version:"2017-10-17",serviceTarget:"secretsmanager"},serviceId:t?.serviceId??"Secrets Manager",sha256:t?.sha256??we,urlParser:t?.urlParser??X,utf8Decoder:t?.utf8Decoder??fe,utf8Encoder:t?.utf8Encoder??le})
const getRuntimeConfig=t=>{P(process.version)
const n=L(t)
const defaultConfigProvider=()=>n().then(k)
const o=getRuntimeConfig$1(t)
c(process.version)
const s={profile:t?.profile,logger:o.logger}
return{...o,...t,runtime:"node",defaultsMode:n,authSchemePreference:t?.authSchemePreference??U(de,s),bodyLengthChecker:t?.bodyLengthChecker??he,credentialDefaultProvider:t?.credentialDefaultProvider??ue,defaultSocketTimeout:u(t?.requestHandler,3e5),defaultUserAgentProvider:t?.defaultUserAgentProvider??d({serviceId:o.serviceId,clientVersion:be.version}),maxAttempts:t?.maxAttempts??U(ne,t),region:t?.region??U(V,{...z,...s}),requestHandler:Se.create(t?.requestHandler??defaultConfigProvider),retryMode:t?.retryMode??U({...te,default:async()=>(await defaultConfigProvider()).retryMode||ee},t),streamCollector:t?.streamCollector??me,useDualstackEndpoint:t?.useDualstackEndpoint??U(B,s),useFipsEndpoint:t?.useFipsEndpoint??U($,s),userAgentAppId:t?.userAgentAppId??U(l,s)}}
const getHttpAuthExtensionConfiguration=t=>{const n=t.httpAuthSchemes
let o=t.httpAuthSchemeProvider
let s=t.credentials
return{setHttpAuthScheme(t){const o=n.findIndex(n=>n.schemeId===t.schemeId)
if(o===-1){n.push(t)}else{n.splice(o,1,t)}},httpAuthSchemes(){return n},setHttpAuthSchemeProvider(t){o=t},httpAuthSchemeProvider(){return o},setCredentials(t){s=t},credentials(){return s}}}
const resolveHttpAuthRuntimeConfig=t=>({httpAuthSchemes:t.httpAuthSchemes(),httpAuthSchemeProvider:t.httpAuthSchemeProvider(),credentials:t.credentials()})
const resolveRuntimeExtensions=(t,n)=>{const o=Object.assign(p(t),_(t),Y(t),getHttpAuthExtensionConfiguration(t))
n.forEach(t=>t.configure(o))
return Object.assign(t,g(o),O(o),J(o),resolveHttpAuthRuntimeConfig(o))}
class SecretsManagerClient extends D{config
constructor(...[t]){const n=getRuntimeConfig(t||{})
super(n)
this.initConfig=n
const o=resolveClientEndpointParameters(n)
const s=h(o)
const i=re(s)
const c=H(i)
const d=m(c)
const u=K(d)
const l=resolveHttpAuthSchemeConfig(u)
const p=resolveRuntimeExtensions(l,t?.extensions||[])
this.config=p
this.middlewareStack.use(ie(this.config))
this.middlewareStack.use(S(this.config))
this.middlewareStack.use(oe(this.config))
this.middlewareStack.use(Z(this.config))
this.middlewareStack.use(y(this.config))
this.middlewareStack.use(w(this.config))
this.middlewareStack.use(E(this.config))
this.middlewareStack.use(v(this.config,{httpAuthSchemeParametersProvider:defaultSecretsManagerHttpAuthSchemeParametersProvider,identityProviderConfigProvider:async t=>new b({"aws.auth#sigv4":t.credentials})}))
this.middlewareStack.use(C(this.config))}destroy(){super.destroy()}}const ra=N(Ee,"secretsmanager","SecretsManagerClient",Q)
const oa={}
const _mw0=(t,n,o,s)=>[]
class AssociateCrossAccountReplicaCommand extends(ra(oa,_mw0,"AssociateCrossAccountReplica",_i)){}class BatchGetSecretValueCommand extends(ra(oa,_mw0,"BatchGetSecretValue",Oi)){}class CancelRotateSecretCommand extends(ra(oa,_mw0,"CancelRotateSecret",Di)){}class CreateSecretCommand extends(ra(oa,_mw0,"CreateSecret",Ni)){}class DeleteResourcePolicyCommand extends(ra(oa,_mw0,"DeleteResourcePolicy",Mi)){}class DeleteSecretCommand extends(ra(oa,_mw0,"DeleteSecret",Fi)){}class DescribeSecretCommand extends(ra(oa,_mw0,"DescribeSecret",Li)){}class DisassociateCrossAccountReplicaCommand extends(ra(oa,_mw0,"DisassociateCrossAccountReplica",Ui)){}class GetRandomPasswordCommand extends(ra(oa,_mw0,"GetRandomPassword",$i)){}class GetResourcePolicyCommand extends(ra(oa,_mw0,"GetResourcePolicy",Bi)){}class GetSecretValueCommand extends(ra(oa,_mw0,"GetSecretValue",Vi)){}class ListResourcePoliciesCommand extends(ra(oa,_mw0,"ListResourcePolicies",zi)){}class ListSecretsCommand extends(ra(oa,_mw0,"ListSecrets",Hi)){}class ListSecretVersionIdsCommand extends(ra(oa,_mw0,"ListSecretVersionIds",qi)){}class PutResourcePolicyCommand extends(ra(oa,_mw0,"PutResourcePolicy",ji)){}class PutSecretValueCommand extends(ra(oa,_mw0,"PutSecretValue",Wi)){}class RemoveRegionsFromReplicationCommand extends(ra(oa,_mw0,"RemoveRegionsFromReplication",Gi)){}class ReplicateSecretToRegionsCommand extends(ra(oa,_mw0,"ReplicateSecretToRegions",Ki)){}class RestoreSecretCommand extends(ra(oa,_mw0,"RestoreSecret",Qi)){}class RotateSecretCommand extends(ra(oa,_mw0,"RotateSecret",Xi)){}class StopReplicationToReplicaCommand extends(ra(oa,_mw0,"StopReplicationToReplica",Yi)){}class TagResourceCommand extends(ra(oa,_mw0,"TagResource",Ji)){}class UntagResourceCommand extends(ra(oa,_mw0,"UntagResource",Zi)){}class UpdateSecretCommand extends(ra(oa,_mw0,"UpdateSecret",ea)){}class UpdateSecretVersionStageCommand extends(ra(oa,_mw0,"UpdateSecretVersionStage",ta)){}class ValidateResourcePolicyCommand extends(ra(oa,_mw0,"ValidateResourcePolicy",na)){}const sa=x(SecretsManagerClient,BatchGetSecretValueCommand,"NextToken","NextToken","MaxResults")
const ia=x(SecretsManagerClient,ListResourcePoliciesCommand,"NextToken","NextToken","MaxResults")
const aa=x(SecretsManagerClient,ListSecretsCommand,"NextToken","NextToken","MaxResults")
const ca=x(SecretsManagerClient,ListSecretVersionIdsCommand,"NextToken","NextToken","MaxResults")
const da={AssociateCrossAccountReplicaCommand:AssociateCrossAccountReplicaCommand,BatchGetSecretValueCommand:BatchGetSecretValueCommand,CancelRotateSecretCommand:CancelRotateSecretCommand,CreateSecretCommand:CreateSecretCommand,DeleteResourcePolicyCommand:DeleteResourcePolicyCommand,DeleteSecretCommand:DeleteSecretCommand,DescribeSecretCommand:DescribeSecretCommand,DisassociateCrossAccountReplicaCommand:DisassociateCrossAccountReplicaCommand,GetRandomPasswordCommand:GetRandomPasswordCommand,GetResourcePolicyCommand:GetResourcePolicyCommand,GetSecretValueCommand:GetSecretValueCommand,ListResourcePoliciesCommand:ListResourcePoliciesCommand,ListSecretsCommand:ListSecretsCommand,ListSecretVersionIdsCommand:ListSecretVersionIdsCommand,PutResourcePolicyCommand:PutResourcePolicyCommand,PutSecretValueCommand:PutSecretValueCommand,RemoveRegionsFromReplicationCommand:RemoveRegionsFromReplicationCommand,ReplicateSecretToRegionsCommand:ReplicateSecretToRegionsCommand,RestoreSecretCommand:RestoreSecretCommand,RotateSecretCommand:RotateSecretCommand,StopReplicationToReplicaCommand:StopReplicationToReplicaCommand,TagResourceCommand:TagResourceCommand,UntagResourceCommand:UntagResourceCommand,UpdateSecretCommand:UpdateSecretCommand,UpdateSecretVersionStageCommand:UpdateSecretVersionStageCommand,ValidateResourcePolicyCommand:ValidateResourcePolicyCommand}
const ua={paginateBatchGetSecretValue:sa,paginateListResourcePolicies:ia,paginateListSecrets:aa,paginateListSecretVersionIds:ca}
class SecretsManager extends SecretsManagerClient{}M(da,SecretsManager,{paginators:ua})
const la={NoRestriction:"NoRestriction",SameOrg:"SameOrg"}
const fa={Detached:"Detached",Failed:"Failed",InProgress:"InProgress",InSync:"InSync",Pending:"Pending"}
const pa={all:"all",description:"description",name:"name",owning_service:"owning-service",primary_region:"primary-region",tag_key:"tag-key",tag_value:"tag-value"}
const ga={created_date:"created-date",last_accessed_date:"last-accessed-date",last_changed_date:"last-changed-date",name:"name"}
const ha={asc:"asc",desc:"desc"}
s=cs
s=_i
s=AssociateCrossAccountReplicaCommand
s=ds
s=us
s=Oi
s=BatchGetSecretValueCommand
s=ls
s=fs
s=Di
s=CancelRotateSecretCommand
s=ps
s=gs
s=Ni
s=CreateSecretCommand
s=hs
s=ms
s=Ss
s=ys
s=DecryptionFailure
s=jo
s=Mi
s=DeleteResourcePolicyCommand
s=ws
s=Es
s=Fi
s=DeleteSecretCommand
s=vs
s=bs
s=Li
s=DescribeSecretCommand
s=Cs
s=xs
s=Ui
s=DisassociateCrossAccountReplicaCommand
s=As
s=Rs
s=EncryptionFailure
s=Wo
s=Is
s=Ts
s=pa
s=$i
s=GetRandomPasswordCommand
s=Ps
s=ks
s=Bi
s=GetResourcePolicyCommand
s=_s
s=Os
s=Vi
n.d2=GetSecretValueCommand
s=Ds
s=Ns
s=InternalServiceError
s=Go
s=InvalidNextTokenException
s=Ko
s=InvalidParameterException
s=Qo
s=InvalidRequestException
s=Xo
s=LimitExceededException
s=Yo
s=zi
s=ListResourcePoliciesCommand
s=Ms
s=Fs
s=qi
s=ListSecretVersionIdsCommand
s=$s
s=Bs
s=Hi
s=ListSecretsCommand
s=Ls
s=Us
s=MalformedPolicyDocumentException
s=Jo
s=PreconditionNotMetException
s=Zo
s=PublicPolicyException
s=es
s=ji
s=PutResourcePolicyCommand
s=Vs
s=zs
s=Wi
s=PutSecretValueCommand
s=Hs
s=qs
s=Gi
s=RemoveRegionsFromReplicationCommand
s=js
s=Ws
s=Gs
s=la
s=Ki
s=ReplicateSecretToRegionsCommand
s=Ks
s=Qs
s=Xs
s=ResourceExistsException
s=ts
s=ResourceNotFoundException
s=ns
s=Ys
s=Qi
s=RestoreSecretCommand
s=Js
s=Zs
s=Xi
s=RotateSecretCommand
s=ei
s=ti
s=ni
s=ri
s=oi
s=si
s=SecretsManager
n._H=SecretsManagerClient
s=SecretsManagerServiceException
s=Ho
s=ga
s=ha
s=fa
s=Yi
s=StopReplicationToReplicaCommand
s=ii
s=ai
s=ci
s=Ji
s=TagResourceCommand
s=di
s=Zi
s=UntagResourceCommand
s=ui
s=ea
s=UpdateSecretCommand
s=li
s=fi
s=ta
s=UpdateSecretVersionStageCommand
s=pi
s=gi
s=na
s=ValidateResourcePolicyCommand
s=hi
s=mi
s=Si
s=rs
s=sa
s=ia
s=ca
s=aa}),
23609:(function(t,n,o){const{Readable:s}=o(57075)
const{NoOpLogger:i,normalizeProvider:c}=o(92658)
const{HttpResponse:d,HttpRequest:u}=o(93422)
const{parseRfc7231DateTime:l,v4:p}=o(92430)
const{SMITHY_CONTEXT_KEY:g}=o(90690)
const{hasOwn:h}=o(34534)
const isStreamingPayload=t=>t?.body instanceof s||typeof ReadableStream!=="undefined"&&t?.body instanceof ReadableStream
const m=["AccessDeniedException","AuthFailure","InvalidSignatureException","RequestExpired","RequestInTheFuture","RequestTimeTooSkewed","SignatureDoesNotMatch"]
const S=["BandwidthLimitExceeded","EC2ThrottledException","LimitExceededException","PriorRequestNotComplete","ProvisionedThroughputExceededException","RequestLimitExceeded","RequestThrottled","RequestThrottledException","SlowDown","ThrottledException","Throttling","ThrottlingException","TooManyRequestsException","TransactionInProgressException"]
const y=["TimeoutError","RequestTimeout","RequestTimeoutException"]
const w=[500,502,503,504]
const E=["ECONNRESET","ECONNREFUSED","EPIPE","ETIMEDOUT"]
const v=["EHOSTUNREACH","ENETUNREACH","ENOTFOUND","EAI_AGAIN"]
const isRetryableByTrait=t=>t?.$retryable!==undefined
const isClockSkewError=t=>m.includes(t.name)
const isClockSkewCorrectedError=t=>t.$metadata?.clockSkewCorrected
const isCredentialsInvalidatedError=t=>t.$metadata?.credentialsInvalidated
const isBrowserNetworkError=t=>{const n=new Set(["Failed to fetch","NetworkError when attempting to fetch resource.","The Internet connection appears to be offline","Load failed","Network request failed"])
const o=t&&t instanceof TypeError
if(!o){return false}return n.has(t.message)}
const isThrottlingError=t=>t.$metadata?.httpStatusCode===429||S.includes(t.name)||t.$retryable?.throttling==true
const isTransientError=(t,n=0)=>t?.name!=="AbortError"&&(isRetryableByTrait(t)||isClockSkewCorrectedError(t)||isCredentialsInvalidatedError(t)||t.name==="InvalidSignatureException"&&t.message?.includes("Signature expired")||y.includes(t.name)||E.includes(t?.code||"")||v.includes(t?.code||"")||w.includes(t.$metadata?.httpStatusCode||0)||isBrowserNetworkError(t)||isNodeJsHttp2TransientError(t)||t.cause!==undefined&&n<=10&&isTransientError(t.cause,n+1))
const isServerError=t=>{if(t.$metadata?.httpStatusCode!==undefined){const n=t.$metadata.httpStatusCode
if(500<=n&&n<=599&&!isTransientError(t)){return true}return false}return false}
function isNodeJsHttp2TransientError(t){return t.code==="ERR_HTTP2_STREAM_ERROR"&&t.message.includes("NGHTTP2_REFUSED_STREAM")}const race=(t,n)=>{if(!n){return t}let cleanup=()=>{}
const o=new Promise((t,o)=>{const handler=()=>o(createAbortError(n))
if(n.aborted){handler()}else if(typeof n.addEventListener==="function"){n.addEventListener("abort",handler,{once:true})
cleanup=()=>n.removeEventListener("abort",handler)}else{n.onabort=handler}})
return Promise.race([t,o]).finally(cleanup)}
const createAbortError=t=>{const n=t.reason
if(n instanceof Error){return Object.assign(new Error("Request aborted"),{name:"AbortError",cause:n})}return Object.assign(new Error(n?String(n):"Request aborted"),{name:"AbortError"})}
const isAbortError=t=>typeof t==="object"&&t!==null&&"name"in t&&t.name==="AbortError"
const b=100
const C=20*1e3
const x=500
const A=500
const R=5
const I=10
const T=1
const P="amz-sdk-invocation-id"
const k="amz-sdk-request"
function parseRetryAfterHeader(t,n){if(!d.isInstance(t)){return}for(const o in t.headers){if(!h(t.headers,o)){continue}const s=o.toLowerCase()
if(s==="retry-after"){const s=t.headers[o]
let i=NaN
if(s.endsWith("GMT")){try{const t=l(s)
i=(t.getTime()-Date.now())/1e3}catch(t){n?.trace?.("Failed to parse retry-after header")
n?.trace?.(t)}}else if(s.match(/ GMT, ((\d+)|(\d+\.\d+))$/)){i=Number(s.match(/ GMT, ([\d.]+)$/)?.[1])}else if(s.match(/^((\d+)|(\d+\.\d+))$/)){i=Number(s)}else if(Date.parse(s)>=Date.now()){i=(Date.parse(s)-Date.now())/1e3}if(isNaN(i)){return}return new Date(Date.now()+i*1e3)}else if(s==="x-amz-retry-after"){const s=t.headers[o]
const i=Number(s)
if(isNaN(i)){n?.trace?.(`Failed to parse x-amz-retry-after=${s}`)
return}return new Date(Date.now()+i)}}}function getRetryAfterHint(t,n){return parseRetryAfterHeader(t,n)}const asSdkError=t=>{if(t instanceof Error){return t}if(t instanceof Object){return Object.assign(new Error,t)}if(typeof t==="string"){return new Error(t)}return new Error(`AWS SDK error wrapper for ${t}`)}
function bindRetryMiddleware(t){return n=>(o,s)=>async c=>{let d=await n.retryStrategy()
const l=await n.maxAttempts()
const h=s[g]?.abortSignal
if(isRetryStrategyV2(d)){d=d
const g=(s["partition_id"]??"")+(s.__retryLongPoll?":longpoll":"")
let m=await race(d.acquireInitialRetryToken(g),h)
let S=new Error
let y=0
let w=0
const{request:E}=c
const v=u.isInstance(E)
if(v){E.headers[P]=p()}while(true){try{if(v){E.headers[k]=`attempt=${y+1}; max=${l}`}const{response:t,output:n}=await o(c)
d.recordSuccess(m)
n.$metadata.attempts=y+1
n.$metadata.totalRetryDelay=w
return{response:t,output:n}}catch(o){const c=getRetryErrorInfo(o,n.logger)
S=asSdkError(o)
if(v&&t(E)){(s.logger instanceof i?console:s.logger)?.warn("An error was encountered in a non-retryable streaming request.")
throw S}try{if(h?.aborted){throw S}m=await race(d.refreshRetryTokenForRetry(m,c),h)}catch(t){if(t!==S&&h?.aborted&&isAbortError(t)){throw t}if(!S.$metadata){S.$metadata={}}S.$metadata.attempts=y+1
S.$metadata.totalRetryDelay=w
throw S}y=m.getRetryCount()
const u=m.getRetryDelay()
w+=(m?.$retryLog?.acquisitionDelay??0)+u
if(u>0){await race(new Promise(t=>setTimeout(t,u)),h)}}}}else{d=d
if(d?.mode){s.userAgent=[...s.userAgent||[],["cfg/retry-mode",d.mode]]}return d.retry(o,c)}}}const isRetryStrategyV2=t=>typeof t.acquireInitialRetryToken!=="undefined"&&typeof t.refreshRetryTokenForRetry!=="undefined"&&typeof t.recordSuccess!=="undefined"
const getRetryErrorInfo=(t,n)=>{const o={error:t,errorType:getRetryErrorType(t)}
const s=parseRetryAfterHeader(t.$response,n)
if(s){o.retryAfterHint=s}return o}
const getRetryErrorType=t=>{if(isThrottlingError(t)){return"THROTTLING"}if(isTransientError(t)){return"TRANSIENT"}if(isServerError(t)){return"SERVER_ERROR"}return"CLIENT_ERROR"}
const _={name:"retryMiddleware",tags:["RETRY"],step:"finalizeRequest",priority:"high",override:true}
function bindGetRetryPlugin(t){const n=bindRetryMiddleware(t)
return t=>({applyToStack:o=>{o.add(n(t),_)}})}class DefaultRateLimiter{static setTimeoutFn=(t,n)=>setTimeout(t,n)
beta
minCapacity
minFillRate
scaleConstant
smooth
enabled=false
availableTokens=0
lastMaxRate=0
measuredTxRate=0
requestCount=0
fillRate
lastThrottleTime
lastTimestamp=0
lastTxRateBucket
maxCapacity
timeWindow=0
constructor(t){this.beta=t?.beta??.7
this.minCapacity=t?.minCapacity??1
this.minFillRate=t?.minFillRate??.5
this.scaleConstant=t?.scaleConstant??.4
this.smooth=t?.smooth??.8
this.lastThrottleTime=this.getCurrentTimeInSeconds()
this.lastTxRateBucket=Math.floor(this.getCurrentTimeInSeconds())
this.fillRate=this.minFillRate
this.maxCapacity=this.minCapacity}async getSendToken(){return this.acquireTokenBucket(1)}updateClientSendingRate(t){let n
this.updateMeasuredRate()
const o=t
const s=o?.errorType==="THROTTLING"||isThrottlingError(o?.error??t)
if(s){const t=!this.enabled?this.measuredTxRate:Math.min(this.measuredTxRate,this.fillRate)
this.lastMaxRate=t
this.calculateTimeWindow()
this.lastThrottleTime=this.getCurrentTimeInSeconds()
n=this.cubicThrottle(t)
this.enableTokenBucket()}else{this.calculateTimeWindow()
n=this.cubicSuccess(this.getCurrentTimeInSeconds())}const i=Math.min(n,2*this.measuredTxRate)
this.updateTokenBucketRate(i)}getCurrentTimeInSeconds(){return Date.now()/1e3}async acquireTokenBucket(t){if(!this.enabled){return}this.refillTokenBucket()
while(t>this.availableTokens){const n=(t-this.availableTokens)/this.fillRate*1e3
await new Promise(t=>DefaultRateLimiter.setTimeoutFn(t,n))
this.refillTokenBucket()}this.availableTokens=this.availableTokens-t}refillTokenBucket(){const t=this.getCurrentTimeInSeconds()
if(!this.lastTimestamp){this.lastTimestamp=t
return}const n=(t-this.lastTimestamp)*this.fillRate
this.availableTokens=Math.min(this.maxCapacity,this.availableTokens+n)
this.lastTimestamp=t}calculateTimeWindow(){this.timeWindow=this.getPrecise(Math.pow(this.lastMaxRate*(1-this.beta)/this.scaleConstant,1/3))}cubicThrottle(t){return this.getPrecise(t*this.beta)}cubicSuccess(t){return this.getPrecise(this.scaleConstant*Math.pow(t-this.lastThrottleTime-this.timeWindow,3)+this.lastMaxRate)}enableTokenBucket(){this.enabled=true}updateTokenBucketRate(t){this.refillTokenBucket()
this.fillRate=Math.max(t,this.minFillRate)
this.maxCapacity=Math.max(t,this.minCapacity)
this.availableTokens=Math.min(this.availableTokens,this.maxCapacity)}updateMeasuredRate(){const t=this.getCurrentTimeInSeconds()
const n=Math.floor(t*2)/2
this.requestCount++
if(n>this.lastTxRateBucket){const t=this.requestCount/(n-this.lastTxRateBucket)
this.measuredTxRate=this.getPrecise(t*this.smooth+this.measuredTxRate*(1-this.smooth))
this.requestCount=0
this.lastTxRateBucket=n}}getPrecise(t){return parseFloat(t.toFixed(8))}}class Retry{static v2026=true
static delay(){return 50}static throttlingDelay(){return 1e3}static cost(){return 14}static throttlingCost(){return 5}static modifiedCostType(){return"THROTTLING"}}class DefaultRetryBackoffStrategy{x=Retry.delay()
computeNextBackoffDelay(t){const n=Math.random()
const o=2
const s=n*Math.min(this.x*o**t,C)
return Math.floor(s)}setDelayBase(t){this.x=t}}class DefaultRetryToken{delay
count
cost
longPoll
$retryLog={acquisitionDelay:0}
constructor(t,n,o,s){this.delay=t
this.count=n
this.cost=o
this.longPoll=s}getRetryCount(){return this.count}getRetryDelay(){return Math.min(C,this.delay)}getRetryCost(){return this.cost}isLongPoll(){return this.longPoll}}var O;(function(t){t["STANDARD"]="standard"
t["ADAPTIVE"]="adaptive"})(O||(O={}))
const D=3
const N=O.STANDARD
const M={incompatible:1,attempts:2,capacity:3}
let F=class StandardRetryStrategy{mode=O.STANDARD
retryBackoffStrategy
capacity=A
maxAttemptsProvider
baseDelay
constructor(t){if(typeof t==="number"){this.maxAttemptsProvider=async()=>t}else if(typeof t==="function"){this.maxAttemptsProvider=t}else if(t&&typeof t==="object"){this.maxAttemptsProvider=async()=>t.maxAttempts
this.baseDelay=t.baseDelay
this.retryBackoffStrategy=t.backoff}this.maxAttemptsProvider??=async()=>D
this.baseDelay??=Retry.delay()
this.retryBackoffStrategy??=new DefaultRetryBackoffStrategy}async acquireInitialRetryToken(t){return new DefaultRetryToken(Retry.delay(),0,undefined,t.includes(":longpoll"))}async refreshRetryTokenForRetry(t,n){const o=await this.getMaxAttempts()
const s=this.retryCode(t,n,o)
const i=s===0
const c=t.isLongPoll?.()
if(i||c){const o=n.errorType
this.retryBackoffStrategy.setDelayBase(o==="THROTTLING"?Retry.throttlingDelay():this.baseDelay)
const d=this.retryBackoffStrategy.computeNextBackoffDelay(t.getRetryCount())
let u=d
if(n.retryAfterHint instanceof Date){u=Math.max(d,Math.min(n.retryAfterHint.getTime()-Date.now(),d+5e3))}if(!i){const t=s===M.capacity&&c?u:0
if(t>0){await new Promise(n=>setTimeout(n,t))}}else{const n=this.getCapacityCost(o)
this.capacity-=n
const s=new DefaultRetryToken(0,t.getRetryCount()+1,n,t.isLongPoll?.()??false)
await new Promise(t=>setTimeout(t,u))
s.$retryLog.acquisitionDelay=u
return s}}throw new Error("No retry token available")}recordSuccess(t){this.capacity=Math.min(A,this.capacity+(t.getRetryCost()??T))}getCapacity(){return this.capacity}async maxAttempts(){return this.maxAttemptsProvider()}async getMaxAttempts(){try{return await this.maxAttemptsProvider()}catch(t){console.warn(`Max attempts provider could not resolve. Using default of ${D}`)
return D}}retryCode(t,n,o){const s=t.getRetryCount()+1
const i=this.isRetryableError(n.errorType)?0:M.incompatible
const c=s<o?0:M.attempts
const d=this.capacity>=this.getCapacityCost(n.errorType)?0:M.capacity
return i||c||d}getCapacityCost(t){return t===Retry.modifiedCostType()?Retry.throttlingCost():Retry.cost()}isRetryableError(t){return t==="THROTTLING"||t==="TRANSIENT"}}
let L=class AdaptiveRetryStrategy{mode=O.ADAPTIVE
rateLimiter
standardRetryStrategy
constructor(t,n){const{rateLimiter:o}=n??{}
this.rateLimiter=o??new DefaultRateLimiter
this.standardRetryStrategy=n?new F({maxAttempts:typeof t==="number"?t:3,...n}):new F(t)}async acquireInitialRetryToken(t){const n=await this.standardRetryStrategy.acquireInitialRetryToken(t)
await this.rateLimiter.getSendToken()
return n}async refreshRetryTokenForRetry(t,n){this.rateLimiter.updateClientSendingRate(n)
const o=await this.standardRetryStrategy.refreshRetryTokenForRetry(t,n)
await this.rateLimiter.getSendToken()
return o}recordSuccess(t){this.rateLimiter.updateClientSendingRate({})
this.standardRetryStrategy.recordSuccess(t)}async maxAttemptsProvider(){return this.standardRetryStrategy.maxAttempts()}}
class ConfiguredRetryStrategy extends F{computeNextBackoffDelay
constructor(t,n=Retry.delay()){super(typeof t==="function"?t:async()=>t)
if(typeof n==="number"){this.computeNextBackoffDelay=()=>n}else{this.computeNextBackoffDelay=n}this.retryBackoffStrategy.computeNextBackoffDelay=t=>{const n=t+1
return this.computeNextBackoffDelay(n)}}}const getDefaultRetryQuota=(t,n)=>{const o=t
const s=T
const i=R
const c=I
let d=t
const getCapacityAmount=t=>t.name==="TimeoutError"?c:i
const hasRetryTokens=t=>getCapacityAmount(t)<=d
const retrieveRetryTokens=t=>{if(!hasRetryTokens(t)){throw new Error("No retry token available")}const n=getCapacityAmount(t)
d-=n
return n}
const releaseRetryTokens=t=>{d+=t??s
d=Math.min(d,o)}
return Object.freeze({hasRetryTokens:hasRetryTokens,retrieveRetryTokens:retrieveRetryTokens,releaseRetryTokens:releaseRetryTokens})}
const defaultDelayDecider=(t,n)=>Math.floor(Math.min(C,Math.random()*2**n*t))
const defaultRetryDecider=t=>{if(!t){return false}return isRetryableByTrait(t)||isClockSkewError(t)||isThrottlingError(t)||isTransientError(t)}
class StandardRetryStrategy{maxAttemptsProvider
retryDecider
delayDecider
retryQuota
mode=O.STANDARD
constructor(t,n){this.maxAttemptsProvider=t
this.retryDecider=n?.retryDecider??defaultRetryDecider
this.delayDecider=n?.delayDecider??defaultDelayDecider
this.retryQuota=n?.retryQuota??getDefaultRetryQuota(A)}shouldRetry(t,n,o){return n<o&&this.retryDecider(t)&&this.retryQuota.hasRetryTokens(t)}async getMaxAttempts(){let t
try{t=await this.maxAttemptsProvider()}catch(n){t=D}return t}async retry(t,n,o){let s
let i=0
let c=0
const d=await this.getMaxAttempts()
const{request:l}=n
if(u.isInstance(l)){l.headers[P]=p()}while(true){try{if(u.isInstance(l)){l.headers[k]=`attempt=${i+1}; max=${d}`}if(o?.beforeRequest){await o.beforeRequest()}const{response:p,output:g}=await t(n)
if(o?.afterRequest){o.afterRequest(p)}this.retryQuota.releaseRetryTokens(s)
g.$metadata.attempts=i+1
g.$metadata.totalRetryDelay=c
return{response:p,output:g}}catch(t){const n=asSdkError(t)
i++
if(this.shouldRetry(n,i,d)){s=this.retryQuota.retrieveRetryTokens(n)
const t=this.delayDecider(isThrottlingError(n)?x:b,i)
const o=getDelayFromRetryAfterHeader(n.$response)
const d=Math.max(o||0,t)
c+=d
await new Promise(t=>setTimeout(t,d))
continue}if(!n.$metadata){n.$metadata={}}n.$metadata.attempts=i
n.$metadata.totalRetryDelay=c
throw n}}}}const getDelayFromRetryAfterHeader=t=>{if(!d.isInstance(t)){return}const n=Object.keys(t.headers).find(t=>t.toLowerCase()==="retry-after")
if(!n){return}const o=t.headers[n]
const s=Number(o)
if(!Number.isNaN(s)){return Math.min(s*1e3,2e4)}const i=new Date(o)
return Math.min(i.getTime()-Date.now(),2e4)}
class AdaptiveRetryStrategy extends StandardRetryStrategy{rateLimiter
constructor(t,n){const{rateLimiter:o,...s}=n??{}
super(t,s)
this.rateLimiter=o??new DefaultRateLimiter
this.mode=O.ADAPTIVE}async retry(t,n){return super.retry(t,n,{beforeRequest:async()=>this.rateLimiter.getSendToken(),afterRequest:t=>{this.rateLimiter.updateClientSendingRate(t)}})}}const U="AWS_MAX_ATTEMPTS"
const $="max_attempts"
const B={environmentVariableSelector:t=>{const n=t[U]
if(!n){return undefined}const o=parseInt(n)
if(Number.isNaN(o)){throw new Error(`Environment variable ${U} mast be a number, got "${n}"`)}return o},configFileSelector:t=>{const n=t[$]
if(!n){return undefined}const o=parseInt(n)
if(Number.isNaN(o)){throw new Error(`Shared config file entry ${$} mast be a number, got "${n}"`)}return o},default:D}
const resolveRetryConfig=(t,n)=>{const{retryStrategy:o,retryMode:s}=t
const{defaultMaxAttempts:i=D,defaultBaseDelay:d=Retry.delay()}=n??{}
const u=c(t.maxAttempts??i)
let l=o?Promise.resolve(o):undefined
const getDefault=async()=>{const t=await u()
const n=await c(s)()===O.ADAPTIVE
if(n){return new L(u,{maxAttempts:t,baseDelay:d})}return new F({maxAttempts:t,baseDelay:d})}
return Object.assign(t,{maxAttempts:u,retryStrategy:()=>l??=getDefault()})}
const V="AWS_RETRY_MODE"
const z="retry_mode"
const H={environmentVariableSelector:t=>t[V],configFileSelector:t=>t[z],default:N}
const omitRetryHeadersMiddleware=()=>t=>async n=>{const{request:o}=n
if(u.isInstance(o)){delete o.headers[P]
delete o.headers[k]}return t(n)}
const q={name:"omitRetryHeadersMiddleware",tags:["RETRY","HEADERS","OMIT_RETRY_HEADERS"],relation:"before",toMiddleware:"awsAuthMiddleware",override:true}
const getOmitRetryHeadersPlugin=t=>({applyToStack:t=>{t.addRelativeTo(omitRetryHeadersMiddleware(),q)}})
const j=bindRetryMiddleware(isStreamingPayload)
const W=bindGetRetryPlugin(isStreamingPayload)
n.AdaptiveRetryStrategy=L
n.CONFIG_MAX_ATTEMPTS=$
n.CONFIG_RETRY_MODE=z
n.ConfiguredRetryStrategy=ConfiguredRetryStrategy
n.DEFAULT_MAX_ATTEMPTS=D
n.DEFAULT_RETRY_DELAY_BASE=b
n.DEFAULT_RETRY_MODE=N
n.DefaultRateLimiter=DefaultRateLimiter
n.DeprecatedAdaptiveRetryStrategy=AdaptiveRetryStrategy
n.DeprecatedStandardRetryStrategy=StandardRetryStrategy
n.ENV_MAX_ATTEMPTS=U
n.ENV_RETRY_MODE=V
n.INITIAL_RETRY_TOKENS=A
n.INVOCATION_ID_HEADER=P
n.MAXIMUM_RETRY_DELAY=C
n.NODE_MAX_ATTEMPT_CONFIG_OPTIONS=B
n.NODE_RETRY_MODE_CONFIG_OPTIONS=H
n.NO_RETRY_INCREMENT=T
n.REQUEST_HEADER=k
n.RETRY_COST=R
n.RETRY_MODES=O
n.Retry=Retry
n.StandardRetryStrategy=F
n.THROTTLING_RETRY_DELAY_BASE=x
n.TIMEOUT_RETRY_COST=I
n.defaultDelayDecider=defaultDelayDecider
n.defaultRetryDecider=defaultRetryDecider
n.getOmitRetryHeadersPlugin=getOmitRetryHeadersPlugin
n.getRetryAfterHint=getRetryAfterHint
n.getRetryPlugin=W
n.isBrowserNetworkError=isBrowserNetworkError
n.isClockSkewCorrectedError=isClockSkewCorrectedError
n.isClockSkewError=isClockSkewError
n.isCredentialsInvalidatedError=isCredentialsInvalidatedError
n.isNodeJsHttp2TransientError=isNodeJsHttp2TransientError
n.isRetryableByTrait=isRetryableByTrait
n.isServerError=isServerError
n.isThrottlingError=isThrottlingError
n.isTransientError=isTransientError
n.omitRetryHeadersMiddleware=omitRetryHeadersMiddleware
n.omitRetryHeadersMiddlewareOptions=q
n.resolveRetryConfig=resolveRetryConfig
n.retryMiddleware=j
n.retryMiddlewareOptions=_}),
23707:(function(t,n,o){const{GetRoleCredentialsCommand:s,SSOClient:i}=o(32579)
n.GetRoleCredentialsCommand=s
n.SSOClient=i}),
29320:(function(t,n,o){"use strict"
const s={REQUEST_ID:Symbol.for("_AWS_LAMBDA_REQUEST_ID"),X_RAY_TRACE_ID:Symbol.for("_AWS_LAMBDA_X_RAY_TRACE_ID"),TENANT_ID:Symbol.for("_AWS_LAMBDA_TENANT_ID"),TRACEPARENT:Symbol.for("_AWS_LAMBDA_TRACEPARENT"),TRACESTATE:Symbol.for("_AWS_LAMBDA_TRACESTATE"),BAGGAGE:Symbol.for("_AWS_LAMBDA_BAGGAGE")}
const i=["true","1"].includes(process.env?.AWS_LAMBDA_NODEJS_NO_GLOBAL_AWSLAMBDA??"")
if(!i){globalThis.awslambda=globalThis.awslambda||{}}class InvokeStoreBase{static PROTECTED_KEYS=s
isProtectedKey(t){return Object.values(s).includes(t)}getRequestId(){return this.get(s.REQUEST_ID)??"-"}getXRayTraceId(){return this.get(s.X_RAY_TRACE_ID)}getTenantId(){return this.get(s.TENANT_ID)}getTraceparent(){return this.get(s.TRACEPARENT)}getTracestate(){return this.get(s.TRACESTATE)}getBaggage(){return this.get(s.BAGGAGE)}}class InvokeStoreSingle extends InvokeStoreBase{currentContext
getContext(){return this.currentContext}hasContext(){return this.currentContext!==undefined}get(t){return this.currentContext?.[t]}set(t,n){if(this.isProtectedKey(t)){throw new Error(`Cannot modify protected Lambda context field: ${String(t)}`)}this.currentContext=this.currentContext||{}
this.currentContext[t]=n}run(t,n){this.currentContext=t
return n()}}class InvokeStoreMulti extends InvokeStoreBase{als
static async create(){const t=new InvokeStoreMulti
const n=await Promise.resolve().then(o.t.bind(o,16698,23))
t.als=new n.AsyncLocalStorage
return t}getContext(){return this.als.getStore()}hasContext(){return this.als.getStore()!==undefined}get(t){return this.als.getStore()?.[t]}set(t,n){if(this.isProtectedKey(t)){throw new Error(`Cannot modify protected Lambda context field: ${String(t)}`)}const o=this.als.getStore()
if(!o){throw new Error("No context available")}o[t]=n}run(t,n){return this.als.run(t,n)}}n.InvokeStore=void 0;(function(t){let n=null
async function getInstanceAsync(t){if(!n){n=(async()=>{const n=t===true||"AWS_LAMBDA_MAX_CONCURRENCY"in process.env
const o=n?await InvokeStoreMulti.create():new InvokeStoreSingle
if(!i&&globalThis.awslambda?.InvokeStore){return globalThis.awslambda.InvokeStore}else if(!i&&globalThis.awslambda){globalThis.awslambda.InvokeStore=o
return o}else{return o}})()}return n}t.getInstanceAsync=getInstanceAsync
t._testing=process.env.AWS_LAMBDA_BENCHMARK_MODE==="1"?{reset:()=>{n=null
if(globalThis.awslambda?.InvokeStore){delete globalThis.awslambda.InvokeStore}globalThis.awslambda={InvokeStore:undefined}}}:undefined})(n.InvokeStore||(n.InvokeStore={}))
n.InvokeStoreBase=InvokeStoreBase}),
29956:(function(t,n,o){const{createCredentialRefreshProvider:s,markUnrecoverableStsError:i,setCredentialFeature:c}=o(5152)
const{CredentialsProviderError:d,externalDataInterceptor:u}=o(47291)
const{readFileSync:l}=o(73024)
const fromWebToken=t=>s(async n=>{t.logger?.debug("@aws-sdk/credential-provider-web-identity - fromWebToken")
const{roleArn:s,roleSessionName:c,webIdentityToken:d,providerId:u,policyArns:l,policy:p,durationSeconds:g}=t
let{roleAssumerWithWebIdentity:h}=t
if(!h){const{getDefaultRoleAssumerWithWebIdentity:s}=o(1136)
h=s({...t.clientConfig,credentialProviderLogger:t.logger,parentClientConfig:{...n?.callerClientConfig,...t.parentClientConfig}},t.clientPlugins)}try{return await h({RoleArn:s,RoleSessionName:c??`aws-sdk-js-session-${Date.now()}`,WebIdentityToken:d,ProviderId:u,PolicyArns:l,Policy:p,DurationSeconds:g})}catch(t){throw i(t)}},{logger:t.logger})
const p="AWS_WEB_IDENTITY_TOKEN_FILE"
const g="AWS_ROLE_ARN"
const h="AWS_ROLE_SESSION_NAME"
const fromTokenFile=(t={})=>s(async n=>{t.logger?.debug("@aws-sdk/credential-provider-web-identity - fromTokenFile")
const o=t?.webIdentityTokenFile??process.env[p]
const s=t?.roleArn??process.env[g]
const i=t?.roleSessionName??process.env[h]
if(!o||!s){throw new d("Web identity configuration not specified",{logger:t.logger})}const m=await fromWebToken({...t,webIdentityToken:u?.getTokenRecord?.()[o]??l(o,{encoding:"ascii"}),roleArn:s,roleSessionName:i})(n)
if(o===process.env[p]){c(m,"CREDENTIALS_ENV_VARS_STS_WEB_ID_TOKEN","h")}return m},{logger:t.logger})
n.fromTokenFile=fromTokenFile
n.fromWebToken=fromWebToken}),
32579:(function(t,n,o){const{awsEndpointFunctions:s,emitWarningIfUnsupportedVersion:i,createDefaultUserAgentProvider:c,getDefaultSocketTimeout:d,NODE_APP_ID_CONFIG_OPTIONS:u,ncDefaultConfigProvider:l,getAwsRegionExtensionConfiguration:p,resolveAwsRegionExtensionConfiguration:g,resolveUserAgentConfig:h,resolveHostHeaderConfig:m,getUserAgentPlugin:S,getHostHeaderPlugin:y,getLoggerPlugin:w,getRecursionDetectionPlugin:E}=o(5152)
const{NoAuthSigner:v,getHttpAuthSchemeEndpointRuleSetPlugin:b,DefaultIdentityProviderConfig:C,getHttpSigningPlugin:x}=o(90402)
const{normalizeProvider:A,getSmithyContext:R,ServiceException:I,NoOpLogger:T,emitWarningIfUnsupportedVersion:P,loadConfigsForDefaultMode:k,getDefaultExtensionConfiguration:_,resolveDefaultRuntimeConfig:O,Client:D,makeBuilder:N,createAggregatedClient:M}=o(92658)
const{Command:F}=o(92658)
n.$Command=F
n.__Client=D
const{resolveDefaultsModeConfig:L,loadConfig:U,NODE_USE_FIPS_ENDPOINT_CONFIG_OPTIONS:$,NODE_USE_DUALSTACK_ENDPOINT_CONFIG_OPTIONS:B,NODE_REGION_CONFIG_OPTIONS:V,NODE_REGION_CONFIG_FILE_OPTIONS:z,resolveRegionConfig:H}=o(47291)
const{BinaryDecisionDiagram:q,EndpointCache:j,decideEndpoint:W,customEndpointFunctions:G,resolveEndpointConfig:K,getEndpointPlugin:Q}=o(62085)
const{parseUrl:X,getHttpHandlerExtensionConfiguration:Y,resolveHttpHandlerRuntimeConfig:J,getContentLengthPlugin:Z}=o(93422)
const{DEFAULT_RETRY_MODE:ee,NODE_RETRY_MODE_CONFIG_OPTIONS:te,NODE_MAX_ATTEMPT_CONFIG_OPTIONS:ne,resolveRetryConfig:re,getRetryPlugin:oe}=o(23609)
const{TypeRegistry:se,getSchemaSerdePlugin:ie}=o(26890)
const{resolveAwsSdkSigV4Config:ae,AwsSdkSigV4Signer:ce,NODE_AUTH_SCHEME_PREFERENCE_OPTIONS:de}=o(97523)
const{toUtf8:ue,fromUtf8:le,toBase64:fe,fromBase64:pe,calculateBodyLength:ge}=o(92430)
const{streamCollector:he,NodeHttpHandler:me}=o(61279)
const{AwsRestJsonProtocol:Se}=o(37288)
const{Sha256:ye}=o(99542)
const defaultSSOHttpAuthSchemeParametersProvider=async(t,n,o)=>({operation:R(n).operation,region:await A(t.region)()||(()=>{throw new Error("expected `region` to be configured for `aws.auth#sigv4`")})()})
function createAwsAuthSigv4HttpAuthOption(t){return{schemeId:"aws.auth#sigv4",signingProperties:{name:"awsssoportal",region:t.region},propertiesExtractor:(t,n)=>({signingProperties:{config:t,context:n}})}}function createSmithyApiNoAuthHttpAuthOption(t){return{schemeId:"smithy.api#noAuth"}}const defaultSSOHttpAuthSchemeProvider=t=>{const n=[]
switch(t.operation){case"GetRoleCredentials":{n.push(createSmithyApiNoAuthHttpAuthOption())
break}default:{n.push(createAwsAuthSigv4HttpAuthOption(t))}}return n}
const resolveHttpAuthSchemeConfig=t=>{const n=ae(t)
return Object.assign(n,{authSchemePreference:A(t.authSchemePreference??[])})}
const resolveClientEndpointParameters=t=>Object.assign(t,{useDualstackEndpoint:t.useDualstackEndpoint??false,useFipsEndpoint:t.useFipsEndpoint??false,defaultSigningName:"awsssoportal"})
const we={UseFIPS:{type:"builtInParams",name:"useFipsEndpoint"},Endpoint:{type:"builtInParams",name:"endpoint"},Region:{type:"builtInParams",name:"region"},UseDualStack:{type:"builtInParams",name:"useDualstackEndpoint"}}
var Ee="3.998.9"
var ve={version:Ee}
const be="ref"
const Ce=-1,xe=true,Ae="isSet",Re="PartitionResult",Ie="booleanEquals",Te="getAttr",Pe={[be]:"Endpoint"},ke={[be]:Re},_e={},Oe=[{[be]:"Region"}]
const De={conditions:[[Ae,[Pe]],[Ae,Oe],["aws.partition",Oe,Re],[Ie,[{[be]:"UseFIPS"},xe]],[Ie,[{[be]:"UseDualStack"},xe]],[Ie,[{fn:Te,argv:[ke,"supportsDualStack"]},xe]],[Ie,[{fn:Te,argv:[ke,"supportsFIPS"]},xe]],["stringEquals",[{fn:Te,argv:[ke,"name"]},"aws-us-gov"]]],results:[[Ce],[Ce,"Invalid Configuration: FIPS and custom endpoint are not supported"],[Ce,"Invalid Configuration: Dualstack and custom endpoint are not supported"],[Pe,_e],["https://portal.sso-fips.{Region}.{PartitionResult#dualStackDnsSuffix}",_e],[Ce,"FIPS and DualStack are enabled, but this partition does not support one or both"],["https://portal.sso.{Region}.amazonaws.com",_e],["https://portal.sso-fips.{Region}.{PartitionResult#dnsSuffix}",_e],[Ce,"FIPS is enabled but this partition does not support FIPS"],["https://portal.sso.{Region}.{PartitionResult#dualStackDnsSuffix}",_e],[Ce,"DualStack is enabled but this partition does not support DualStack"],["https://portal.sso.{Region}.{PartitionResult#dnsSuffix}",_e],[Ce,"Invalid Configuration: Missing Region"]]}
const Ne=2
const Me=1e8
const Fe=new Int32Array([-1,1,-1,0,13,3,1,4,Me+12,2,5,Me+12,3,8,6,4,7,Me+11,5,Me+9,Me+10,4,11,9,6,10,Me+8,7,Me+6,Me+7,5,12,Me+5,6,Me+4,Me+5,3,Me+1,14,4,Me+2,Me+3])
const Le=q.from(Fe,Ne,De.conditions,De.results)
const Ue=new j({size:50,params:["Endpoint","Region","UseDualStack","UseFIPS"]})
const defaultEndpointResolver=(t,n={})=>Ue.get(t,()=>W(Le,{endpointParams:t,logger:n.logger}))
G.aws=s
class SSOServiceException extends I{static shapeId="smithy.ts.sdk.synthetic.com.amazonaws.sso#SSOServiceException"
constructor(t){super(t)
Object.setPrototypeOf(this,SSOServiceException.prototype)}}class InvalidRequestException extends SSOServiceException{static shapeId="com.amazonaws.sso#InvalidRequestException"
name="InvalidRequestException"
$fault="client"
constructor(t){super({name:"InvalidRequestException",$fault:"client",...t})
Object.setPrototypeOf(this,InvalidRequestException.prototype)}}class ResourceNotFoundException extends SSOServiceException{static shapeId="com.amazonaws.sso#ResourceNotFoundException"
name="ResourceNotFoundException"
$fault="client"
constructor(t){super({name:"ResourceNotFoundException",$fault:"client",...t})
Object.setPrototypeOf(this,ResourceNotFoundException.prototype)}}class TooManyRequestsException extends SSOServiceException{static shapeId="com.amazonaws.sso#TooManyRequestsException"
name="TooManyRequestsException"
$fault="client"
constructor(t){super({name:"TooManyRequestsException",$fault:"client",...t})
Object.setPrototypeOf(this,TooManyRequestsException.prototype)}}class UnauthorizedException extends SSOServiceException{static shapeId="com.amazonaws.sso#UnauthorizedException"
name="UnauthorizedException"
$fault="client"
constructor(t){super({name:"UnauthorizedException",$fault:"client",...t})
Object.setPrototypeOf(this,UnauthorizedException.prototype)}}const $e="AccessTokenType"
const Be="GetRoleCredentials"
const Ve="GetRoleCredentialsRequest"
const ze="GetRoleCredentialsResponse"
const He="InvalidRequestException"
const qe="RoleCredentials"
const je="ResourceNotFoundException"
const We="SecretAccessKeyType"
const Ge="SessionTokenType"
const Ke="TooManyRequestsException"
const Qe="UnauthorizedException"
const Xe="accountId"
const Ye="accessKeyId"
const Je="accessToken"
const Ze="account_id"
const et="client"
const tt="error"
const nt="expiration"
const rt="http"
const ot="httpError"
const st="httpHeader"
const it="httpQuery"
const at="message"
const ct="roleCredentials"
const dt="roleName"
const ut="role_name"
const lt="smithy.ts.sdk.synthetic.com.amazonaws.sso"
const ft="secretAccessKey"
const pt="sessionToken"
const gt="x-amz-sso_bearer_token"
const ht="com.amazonaws.sso"
const mt=new se(lt)
var St=[-3,lt,"SSOServiceException",0,[],[]]
mt.registerError(St,SSOServiceException)
const yt=new se(ht)
var wt=[-3,ht,He,{[tt]:et,[ot]:400},[at],[0]]
yt.registerError(wt,InvalidRequestException)
var Et=[-3,ht,je,{[tt]:et,[ot]:404},[at],[0]]
yt.registerError(Et,ResourceNotFoundException)
var vt=[-3,ht,Ke,{[tt]:et,[ot]:429},[at],[0]]
yt.registerError(vt,TooManyRequestsException)
var bt=[-3,ht,Qe,{[tt]:et,[ot]:401},[at],[0]]
yt.registerError(bt,UnauthorizedException)
const Ct=[mt,yt]
var xt=[0,ht,$e,8,0]
var At=[0,ht,We,8,0]
var Rt=[0,ht,Ge,8,0]
var It=[3,ht,Ve,0,[dt,Xe,Je],[[0,{[it]:ut}],[0,{[it]:Ze}],[()=>xt,{[st]:gt}]],3]
var Tt=[3,ht,ze,0,[ct],[[()=>Pt,0]]]
var Pt=[3,ht,qe,0,[Ye,ft,pt,nt],[0,[()=>At,0],[()=>Rt,0],1]]
var kt=[9,ht,Be,{[rt]:["GET","/federation/credentials",200]},()=>It,()=>Tt]
const getRuntimeConfig$1=t=>({apiVersion:"2019-06-10",base64Decoder:t?.base64Decoder??pe,base64Encoder:t?.base64Encoder??fe,disableHostPrefix:t?.disableHostPrefix??false,endpointProvider:t?.endpointProvider??defaultEndpointResolver,extensions:t?.extensions??[],httpAuthSchemeProvider:t?.httpAuthSchemeProvider??defaultSSOHttpAuthSchemeProvider,httpAuthSchemes:t?.httpAuthSchemes??[{schemeId:"aws.auth#sigv4",identityProvider:t=>t.getIdentityProvider("aws.auth#sigv4"),signer:new ce},{schemeId:"smithy.api#noAuth",identityProvider:t=>t.getIdentityProvider("smithy.api#noAuth")||(async()=>({})),signer:new v}],logger:t?.logger??new T,protocol:t?.protocol??Se,protocolSettings:t?.protocolSettings??{defaultNamespace:"com.amazonaws.sso",errorTypeRegistries:Ct,version:"2019-06-10",serviceTarget:"SWBPortalService"},serviceId:t?.serviceId??"SSO",sha256:t?.sha256??ye,urlParser:t?.urlParser??X,utf8Decoder:t?.utf8Decoder??le,utf8Encoder:t?.utf8Encoder??ue})
const getRuntimeConfig=t=>{P(process.version)
const n=L(t)
const defaultConfigProvider=()=>n().then(k)
const o=getRuntimeConfig$1(t)
i(process.version)
const s={profile:t?.profile,logger:o.logger}
return{...o,...t,runtime:"node",defaultsMode:n,authSchemePreference:t?.authSchemePreference??U(de,s),bodyLengthChecker:t?.bodyLengthChecker??ge,defaultSocketTimeout:d(t?.requestHandler,3e5),defaultUserAgentProvider:t?.defaultUserAgentProvider??c({serviceId:o.serviceId,clientVersion:ve.version}),maxAttempts:t?.maxAttempts??U(ne,t),region:t?.region??U(V,{...z,...s}),requestHandler:me.create(t?.requestHandler??l(defaultConfigProvider)),retryMode:t?.retryMode??U({...te,default:async()=>(await defaultConfigProvider()).retryMode||ee},t),streamCollector:t?.streamCollector??he,useDualstackEndpoint:t?.useDualstackEndpoint??U(B,s),useFipsEndpoint:t?.useFipsEndpoint??U($,s),userAgentAppId:t?.userAgentAppId??U(u,s)}}
const getHttpAuthExtensionConfiguration=t=>{const n=t.httpAuthSchemes
let o=t.httpAuthSchemeProvider
let s=t.credentials
return{setHttpAuthScheme(t){const o=n.findIndex(n=>n.schemeId===t.schemeId)
if(o===-1){n.push(t)}else{n.splice(o,1,t)}},httpAuthSchemes(){return n},setHttpAuthSchemeProvider(t){o=t},httpAuthSchemeProvider(){return o},setCredentials(t){s=t},credentials(){return s}}}
const resolveHttpAuthRuntimeConfig=t=>({httpAuthSchemes:t.httpAuthSchemes(),httpAuthSchemeProvider:t.httpAuthSchemeProvider(),credentials:t.credentials()})
const resolveRuntimeExtensions=(t,n)=>{const o=Object.assign(p(t),_(t),Y(t),getHttpAuthExtensionConfiguration(t))
n.forEach(t=>t.configure(o))
return Object.assign(t,g(o),O(o),J(o),resolveHttpAuthRuntimeConfig(o))}
class SSOClient extends D{config
constructor(...[t]){const n=getRuntimeConfig(t||{})
super(n)
this.initConfig=n
const o=resolveClientEndpointParameters(n)
const s=h(o)
const i=re(s)
const c=H(i)
const d=m(c)
const u=K(d)
const l=resolveHttpAuthSchemeConfig(u)
const p=resolveRuntimeExtensions(l,t?.extensions||[])
this.config=p
this.middlewareStack.use(ie(this.config))
this.middlewareStack.use(S(this.config))
this.middlewareStack.use(oe(this.config))
this.middlewareStack.use(Z(this.config))
this.middlewareStack.use(y(this.config))
this.middlewareStack.use(w(this.config))
this.middlewareStack.use(E(this.config))
this.middlewareStack.use(b(this.config,{httpAuthSchemeParametersProvider:defaultSSOHttpAuthSchemeParametersProvider,identityProviderConfigProvider:async t=>new C({"aws.auth#sigv4":t.credentials})}))
this.middlewareStack.use(x(this.config))}destroy(){super.destroy()}}const _t=N(we,"SWBPortalService","SSOClient",Q)
const Ot={}
const _mw0=(t,n,o,s)=>[]
class GetRoleCredentialsCommand extends(_t(Ot,_mw0,"GetRoleCredentials",kt)){}const Dt={GetRoleCredentialsCommand:GetRoleCredentialsCommand}
class SSO extends SSOClient{}M(Dt,SSO)
n.GetRoleCredentials$=kt
n.GetRoleCredentialsCommand=GetRoleCredentialsCommand
n.GetRoleCredentialsRequest$=It
n.GetRoleCredentialsResponse$=Tt
n.InvalidRequestException=InvalidRequestException
n.InvalidRequestException$=wt
n.ResourceNotFoundException=ResourceNotFoundException
n.ResourceNotFoundException$=Et
n.RoleCredentials$=Pt
n.SSO=SSO
n.SSOClient=SSOClient
n.SSOServiceException=SSOServiceException
n.SSOServiceException$=St
n.TooManyRequestsException=TooManyRequestsException
n.TooManyRequestsException$=vt
n.UnauthorizedException=UnauthorizedException
n.UnauthorizedException$=bt
n.errorTypeRegistries=Ct}),
37288:(function(t,n,o){const{SmithyRpcV2CborProtocol:s,loadSmithyRpcV2CborErrorCode:i}=o(64645)
const{TypeRegistry:c,NormalizedSchema:d,deref:u}=o(26890)
const{decorateServiceException:l,getValueFromTextNode:p}=o(92658)
const{RpcProtocol:g,JsonCodec2:h,loadJsonRpcErrorCode:m,HttpBindingProtocol:S,HttpInterceptingShapeSerializer:y,HttpInterceptingShapeDeserializer:w,loadRestJsonErrorCode:E,SmithyRpcV2JsonProtocol:v,loadSmithyRpcV2JsonErrorCode:b,FromStringShapeDeserializer:C,determineTimestampFormat:x,extendedEncodeURIComponent:A,collectBody:R}=o(93422)
const{JsonCodec:I,JsonShapeDeserializer:T,JsonShapeDeserializer2:P,JsonShapeSerializer:k,JsonShapeSerializer2:_,parseJsonBody:O,parseJsonErrorBody:D}=o(93422)
n.JsonCodec=I
n.JsonCodec2=h
n.JsonShapeDeserializer=T
n.JsonShapeDeserializer2=P
n.JsonShapeSerializer=k
n.JsonShapeSerializer2=_
n.loadJsonRpcErrorCode=m
n.loadRestJsonErrorCode=E
n.parseJsonBody=O
n.parseJsonErrorBody=D
const{parseXML:N,XmlNode:M,XmlText:F}=o(94274)
const{toUtf8:L,toBase64:U,generateIdempotencyToken:$,NumericValue:B,dateToUtcString:V,fromBase64:z,expectUnion:H}=o(92430)
class ProtocolLib{queryCompat
errorRegistry
constructor(t=false){this.queryCompat=t}resolveRestContentType(t,n){const o=n.getMemberSchemas()
const s=Object.values(o).find(t=>!!t.getMergedTraits().httpPayload)
if(s){const n=s.getMergedTraits().mediaType
if(n){return n}else if(s.isStringSchema()){return"text/plain"}else if(s.isBlobSchema()){return"application/octet-stream"}else{return t}}else if(!n.isUnitSchema()){const n=Object.values(o).find(t=>{const{httpQuery:n,httpQueryParams:o,httpHeader:s,httpLabel:i,httpPrefixHeaders:c}=t.getMergedTraits()
const d=c===void 0
return!n&&!o&&!s&&!i&&d})
if(n){return t}}}async getErrorSchemaOrThrowBaseException(t,n,o,s,i,c){let d=t
if(t.includes("#")){[,d]=t.split("#")}const u={$metadata:i,$fault:o.statusCode<500?"client":"server"}
if(!this.errorRegistry){throw new Error("@aws-sdk/core/protocols - error handler not initialized.")}try{const n=c?.(this.errorRegistry,d)??this.errorRegistry.getSchema(t)
return{errorSchema:n,errorMetadata:u}}catch(t){s.message=s.message??s.Message??"UnknownError"
const n=this.errorRegistry
const o=n.getBaseException()
if(o){const t=n.getErrorCtor(o)??Error
throw this.decorateServiceException(Object.assign(new t({name:d}),u),s)}const i=s
const c=i?.message??i?.Message??i?.Error?.Message??i?.Error?.message
throw this.decorateServiceException(Object.assign(new Error(c),{name:d},u),s)}}compose(t,n,o){let s=o
if(n.includes("#")){[s]=n.split("#")}const i=c.for(s)
const d=c.for("smithy.ts.sdk.synthetic."+o)
t.copyFrom(i)
t.copyFrom(d)
this.errorRegistry=t}decorateServiceException(t,n={}){if(this.queryCompat){const o=t.Message??n.Message
const s=l(t,n)
if(o){s.message=o}const i=s.Error??{}
i.Type=s.Error?.Type
i.Code=s.Error?.Code
i.Message=s.Error?.message??s.Error?.Message??o
s.Error=i
const c=s.$metadata.requestId
if(c){s.RequestId=c}return s}return l(t,n)}setQueryCompatError(t,n){const o=n.headers?.["x-amzn-query-error"]
if(t!==undefined&&o!=null){const[n,s]=o.split(";")
const i=Object.keys(t)
const c={Code:n,Type:s}
t.Code=n
t.Type=s
for(let n=0;n<i.length;n++){const o=i[n]
c[o==="message"?"Message":o]=t[o]}delete c.__type
t.Error=c}}queryCompatOutput(t,n){if(t.Error){n.Error=t.Error}if(t.Type){n.Type=t.Type}if(t.Code){n.Code=t.Code}}findQueryCompatibleError(t,n){try{return t.getSchema(n)}catch(o){return t.find(t=>d.of(t).getMergedTraits().awsQueryError?.[0]===n)}}}class AwsSmithyRpcV2CborProtocol extends s{awsQueryCompatible
mixin
constructor({defaultNamespace:t,errorTypeRegistries:n,awsQueryCompatible:o}){super({defaultNamespace:t,errorTypeRegistries:n})
this.awsQueryCompatible=!!o
this.mixin=new ProtocolLib(this.awsQueryCompatible)}async serializeRequest(t,n,o){const s=await super.serializeRequest(t,n,o)
if(this.awsQueryCompatible){s.headers["x-amzn-query-mode"]="true"}return s}async handleError(t,n,o,s,c){if(this.awsQueryCompatible){this.mixin.setQueryCompatError(s,o)}const u=(()=>{const t=o.headers["x-amzn-query-error"]
if(t&&this.awsQueryCompatible){return t.split(";")[0]}return i(o,s)??"Unknown"})()
this.mixin.compose(this.compositeErrorRegistry,u,this.options.defaultNamespace)
const{errorSchema:l,errorMetadata:p}=await this.mixin.getErrorSchemaOrThrowBaseException(u,this.options.defaultNamespace,o,s,c,this.awsQueryCompatible?this.mixin.findQueryCompatibleError:undefined)
const g=d.of(l)
const h=s.message??s.Message??"UnknownError"
const m=this.compositeErrorRegistry.getErrorCtor(l)??Error
const S=new m({})
const y={}
for(const[t,n]of g.structIterator()){if(s[t]!=null){y[t]=this.deserializer.readValue(n,s[t])}}if(this.awsQueryCompatible){this.mixin.queryCompatOutput(s,y)}throw this.mixin.decorateServiceException(Object.assign(S,p,{$fault:g.getMergedTraits().error,message:h},y),s)}}class AwsJsonRpcProtocol extends g{serializer
deserializer
serviceTarget
codec
mixin
awsQueryCompatible
constructor({defaultNamespace:t,errorTypeRegistries:n,serviceTarget:o,awsQueryCompatible:s,jsonCodec:i}){super({defaultNamespace:t,errorTypeRegistries:n})
this.serviceTarget=o
this.codec=i??new h({timestampFormat:{useTrait:true,default:7},jsonName:false})
this.serializer=this.codec.createSerializer()
this.deserializer=this.codec.createDeserializer()
this.awsQueryCompatible=!!s
this.mixin=new ProtocolLib(this.awsQueryCompatible)}async serializeRequest(t,n,o){const s=await super.serializeRequest(t,n,o)
if(!s.path.endsWith("/")){s.path+="/"}s.headers["content-type"]=`application/x-amz-json-${this.getJsonRpcVersion()}`
s.headers["x-amz-target"]=`${this.serviceTarget}.${t.name}`
if(this.awsQueryCompatible){s.headers["x-amzn-query-mode"]="true"}if(u(t.input)==="unit"||!s.body){s.body="{}"}return s}getPayloadCodec(){return this.codec}async handleError(t,n,o,s,i){const{awsQueryCompatible:c}=this
if(c){this.mixin.setQueryCompatError(s,o)}const u=m(o,s,c)??"Unknown"
this.mixin.compose(this.compositeErrorRegistry,u,this.options.defaultNamespace)
const{errorSchema:l,errorMetadata:p}=await this.mixin.getErrorSchemaOrThrowBaseException(u,this.options.defaultNamespace,o,s,i,c?this.mixin.findQueryCompatibleError:undefined)
const g=d.of(l)
const h=s.message??s.Message??"UnknownError"
const S=this.compositeErrorRegistry.getErrorCtor(l)??Error
const y=new S({})
const w={}
const E=this.codec.createDeserializer()
for(const[t,n]of g.structIterator()){if(s[t]!=null){w[t]=E.readObject(n,s[t])}}if(c){this.mixin.queryCompatOutput(s,w)}throw this.mixin.decorateServiceException(Object.assign(y,p,{$fault:g.getMergedTraits().error,message:h},w),s)}}class AwsJson1_0Protocol extends AwsJsonRpcProtocol{constructor({defaultNamespace:t,errorTypeRegistries:n,serviceTarget:o,awsQueryCompatible:s,jsonCodec:i}){super({defaultNamespace:t,errorTypeRegistries:n,serviceTarget:o,awsQueryCompatible:s,jsonCodec:i})}getShapeId(){return"aws.protocols#awsJson1_0"}getJsonRpcVersion(){return"1.0"}getDefaultContentType(){return"application/x-amz-json-1.0"}}class AwsJson1_1Protocol extends AwsJsonRpcProtocol{constructor({defaultNamespace:t,errorTypeRegistries:n,serviceTarget:o,awsQueryCompatible:s,jsonCodec:i}){super({defaultNamespace:t,errorTypeRegistries:n,serviceTarget:o,awsQueryCompatible:s,jsonCodec:i})}getShapeId(){return"aws.protocols#awsJson1_1"}getJsonRpcVersion(){return"1.1"}getDefaultContentType(){return"application/x-amz-json-1.1"}}class AwsRestJsonProtocol extends S{serializer
deserializer
codec
mixin=new ProtocolLib
constructor({defaultNamespace:t,errorTypeRegistries:n,jsonCodec:o}){super({defaultNamespace:t,errorTypeRegistries:n})
const s={timestampFormat:{useTrait:true,default:7},httpBindings:true,jsonName:true}
this.codec=o??new h(s)
this.serializer=new y(this.codec.createSerializer(),s)
this.deserializer=new w(this.codec.createDeserializer(),s)}getShapeId(){return"aws.protocols#restJson1"}getPayloadCodec(){return this.codec}setSerdeContext(t){this.codec.setSerdeContext(t)
super.setSerdeContext(t)}async serializeRequest(t,n,o){const s=await super.serializeRequest(t,n,o)
const i=d.of(t.input)
if(!s.headers["content-type"]){const t=this.mixin.resolveRestContentType(this.getDefaultContentType(),i)
if(t){s.headers["content-type"]=t}}if(s.body==null&&s.headers["content-type"]===this.getDefaultContentType()){s.body="{}"}return s}async deserializeResponse(t,n,o){const s=await super.deserializeResponse(t,n,o)
const i=d.of(t.output)
for(const[t,n]of i.structIterator()){if(n.getMemberTraits().httpPayload&&!(t in s)){s[t]=null}}return s}async handleError(t,n,o,s,i){const c=E(o,s)??"Unknown"
this.mixin.compose(this.compositeErrorRegistry,c,this.options.defaultNamespace)
const{errorSchema:u,errorMetadata:l}=await this.mixin.getErrorSchemaOrThrowBaseException(c,this.options.defaultNamespace,o,s,i)
const p=d.of(u)
const g=s.message??s.Message??"UnknownError"
const h=this.compositeErrorRegistry.getErrorCtor(u)??Error
const m=new h({})
await this.deserializeHttpMessage(u,n,o,s)
const S={}
const y=this.codec.createDeserializer()
for(const[t,n]of p.structIterator()){const o=n.getMergedTraits().jsonName??t
S[t]=y.readObject(n,s[o])}throw this.mixin.decorateServiceException(Object.assign(m,l,{$fault:p.getMergedTraits().error,message:g},S),s)}getDefaultContentType(){return"application/json"}}class AwsSmithyRpcV2JsonProtocol extends v{awsQueryCompatible
mixin
constructor({defaultNamespace:t,errorTypeRegistries:n,awsQueryCompatible:o}){super({defaultNamespace:t,errorTypeRegistries:n})
this.awsQueryCompatible=!!o
this.mixin=new ProtocolLib(this.awsQueryCompatible)}async serializeRequest(t,n,o){const s=await super.serializeRequest(t,n,o)
if(this.awsQueryCompatible){s.headers["x-amzn-query-mode"]="true"}return s}async handleError(t,n,o,s,i){if(this.awsQueryCompatible){this.mixin.setQueryCompatError(s,o)}const c=(()=>{const t=o.headers["x-amzn-query-error"]
if(t&&this.awsQueryCompatible){return t.split(";")[0]}return b(o,s)??"Unknown"})()
this.mixin.compose(this.compositeErrorRegistry,c,this.options.defaultNamespace)
const{errorSchema:u,errorMetadata:l}=await this.mixin.getErrorSchemaOrThrowBaseException(c,this.options.defaultNamespace,o,s,i,this.awsQueryCompatible?this.mixin.findQueryCompatibleError:undefined)
const p=d.of(u)
const g=s.message??s.Message??"UnknownError"
const h=this.compositeErrorRegistry.getErrorCtor(u)??Error
const m=new h({})
const S={}
const y=this.getPayloadCodec().createDeserializer()
for(const[t,n]of p.structIterator()){if(s[t]!=null){S[t]=y.readObject(n,s[t])}}if(this.awsQueryCompatible){this.mixin.queryCompatOutput(s,S)}throw this.mixin.decorateServiceException(Object.assign(m,l,{$fault:p.getMergedTraits().error,message:g},S),s)}}class SerdeContextConfig{serdeContext
setSerdeContext(t){this.serdeContext=t}}class UnionSerde{from
to
keys
constructor(t,n){this.from=t
this.to=n
const o=Object.keys(this.from)
const s=new Set(o)
s.delete("__type")
this.keys=s}mark(t){this.keys.delete(t)}hasUnknown(){return this.keys.size===1&&Object.keys(this.to).length===0}writeUnknown(){if(this.hasUnknown()){const t=this.keys.values().next().value
const n=this.from[t]
this.to.$unknown=[t,n]}}}function writeKey(t){Object.defineProperty(t,"__proto__",{value:undefined,writable:true,enumerable:true,configurable:true})}class XmlShapeDeserializer extends SerdeContextConfig{settings
stringDeserializer
constructor(t){super()
this.settings=t
this.stringDeserializer=new C(t)}setSerdeContext(t){this.serdeContext=t
this.stringDeserializer.setSerdeContext(t)}read(t,n,o){const s=d.of(t)
const i=s.getMemberSchemas()
const c=s.isStructSchema()&&s.isMemberSchema()&&!!Object.values(i).find(t=>!!t.getMemberTraits().eventPayload)
if(c){const t={}
const o=Object.keys(i)[0]
const s=i[o]
if(s.isBlobSchema()){t[o]=n}else{t[o]=this.read(i[o],n)}return t}const u=(this.serdeContext?.utf8Encoder??L)(n)
const l=this.parseXml(u)
return this.readSchema(t,o?l[o]:l)}readSchema(t,n){const o=d.of(t)
if(o.isUnitSchema()){return}const s=o.getMergedTraits()
if(o.isListSchema()&&!Array.isArray(n)){return this.readSchema(o,[n])}if(n==null){return n}if(typeof n==="object"){const t=!!s.xmlFlattened
if(o.isListSchema()){const s=o.getValueSchema()
const i=[]
const c=s.getMergedTraits().xmlName??"member"
const d=t?n:(n[0]??n)[c]
if(d==null){return i}const u=Array.isArray(d)?d:[d]
for(const t of u){i.push(this.readSchema(s,t))}return i}const i={}
if(o.isMapSchema()){const s=o.getKeySchema()
const c=o.getValueSchema()
let d
if(t){d=Array.isArray(n)?n:[n]}else{d=Array.isArray(n.entry)?n.entry:[n.entry]}const u=s.getMergedTraits().xmlName??"key"
const l=c.getMergedTraits().xmlName??"value"
for(const t of d){const n=t[u]
const o=t[l]
if(n==="__proto__"){writeKey(i)}i[n]=this.readSchema(c,o)}return i}if(o.isStructSchema()){const t=o.isUnionSchema()
let s
if(t){s=new UnionSerde(n,i)}for(const[c,d]of o.structIterator()){const o=d.getMergedTraits()
const u=!o.httpPayload?d.getMemberTraits().xmlName??c:o.xmlName??d.getName()
if(t){s.mark(u)}if(n[u]!=null){i[c]=this.readSchema(d,n[u])}}if(t){s.writeUnknown()}return i}if(o.isDocumentSchema()){return n}throw new Error(`@aws-sdk/core/protocols - xml deserializer unhandled schema type for ${o.getName(true)}`)}if(o.isListSchema()){return[]}if(o.isMapSchema()||o.isStructSchema()){return{}}return this.stringDeserializer.read(o,n)}parseXml(t){if(t.length){let n
try{n=N(t)}catch(n){if(n&&typeof n==="object"){Object.defineProperty(n,"$responseBodyText",{value:t})}throw n}const o="#text"
const s=Object.keys(n)[0]
const i=n[s]
if(i[o]){i[s]=i[o]
delete i[o]}return p(i)}return{}}}class QueryShapeSerializer extends SerdeContextConfig{settings
buffer
constructor(t){super()
this.settings=t}write(t,n,o=""){if(this.buffer===undefined){this.buffer=""}const s=d.of(t)
if(o&&!o.endsWith(".")){o+="."}if(s.isBlobSchema()){if(typeof n==="string"||n instanceof Uint8Array){this.writeKey(o)
this.writeValue((this.serdeContext?.base64Encoder??U)(n))}}else if(s.isBooleanSchema()||s.isNumericSchema()||s.isStringSchema()){if(n!=null){this.writeKey(o)
this.writeValue(String(n))}else if(s.isIdempotencyToken()){this.writeKey(o)
this.writeValue($())}}else if(s.isBigIntegerSchema()){if(n!=null){this.writeKey(o)
this.writeValue(String(n))}}else if(s.isBigDecimalSchema()){if(n!=null){this.writeKey(o)
this.writeValue(n instanceof B?n.string:String(n))}}else if(s.isTimestampSchema()){if(n instanceof Date){this.writeKey(o)
const t=x(s,this.settings)
switch(t){case 5:this.writeValue(n.toISOString().replace(".000Z","Z"))
break
case 6:this.writeValue(V(n))
break
case 7:this.writeValue(String(n.getTime()/1e3))
break}}}else if(s.isDocumentSchema()){if(Array.isArray(n)){this.write(64|15,n,o)}else if(n instanceof Date){this.write(4,n,o)}else if(n instanceof Uint8Array){this.write(21,n,o)}else if(n&&typeof n==="object"){this.write(128|15,n,o)}else{this.writeKey(o)
this.writeValue(String(n))}}else if(s.isListSchema()){if(Array.isArray(n)){if(n.length===0){if(this.settings.serializeEmptyLists){this.writeKey(o)
this.writeValue("")}}else{const t=s.getValueSchema()
const i=this.settings.flattenLists||s.getMergedTraits().xmlFlattened
let c=1
for(const s of n){if(s==null){continue}const n=t.getMergedTraits()
const d=this.getKey("member",n.xmlName,n.ec2QueryName)
const u=i?`${o}${c}`:`${o}${d}.${c}`
this.write(t,s,u);++c}}}}else if(s.isMapSchema()){if(n&&typeof n==="object"){const t=s.getKeySchema()
const i=s.getValueSchema()
const c=s.getMergedTraits().xmlFlattened
let d=1
for(const s in n){const u=n[s]
if(u==null){continue}const l=t.getMergedTraits()
const p=this.getKey("key",l.xmlName,l.ec2QueryName)
const g=c?`${o}${d}.${p}`:`${o}entry.${d}.${p}`
const h=i.getMergedTraits()
const m=this.getKey("value",h.xmlName,h.ec2QueryName)
const S=c?`${o}${d}.${m}`:`${o}entry.${d}.${m}`
this.write(t,s,g)
this.write(i,u,S);++d}}}else if(s.isStructSchema()){if(n&&typeof n==="object"){let t=false
for(const[i,c]of s.structIterator()){if(n[i]==null&&!c.isIdempotencyToken()){continue}const s=c.getMergedTraits()
const d=this.getKey(i,s.xmlName,s.ec2QueryName,"struct")
const u=`${o}${d}`
this.write(c,n[i],u)
t=true}if(!t&&s.isUnionSchema()){const{$unknown:t}=n
if(Array.isArray(t)){const[n,s]=t
const i=`${o}${n}`
this.write(15,s,i)}}}}else if(s.isUnitSchema());else{throw new Error(`@aws-sdk/core/protocols - QuerySerializer unrecognized schema type ${s.getName(true)}`)}}flush(){if(this.buffer===undefined){throw new Error("@aws-sdk/core/protocols - QuerySerializer cannot flush with nothing written to buffer.")}const t=this.buffer
delete this.buffer
return t}getKey(t,n,o,s){const{ec2:i,capitalizeKeys:c}=this.settings
if(i&&o){return o}const d=n??t
if(c&&s==="struct"){return d[0].toUpperCase()+d.slice(1)}return d}writeKey(t){if(t.endsWith(".")){t=t.slice(0,t.length-1)}this.buffer+=`&${A(t)}=`}writeValue(t){this.buffer+=A(t)}}class AwsQueryProtocol extends g{options
serializer
deserializer
mixin=new ProtocolLib
constructor(t){super({defaultNamespace:t.defaultNamespace,errorTypeRegistries:t.errorTypeRegistries})
this.options=t
const n={timestampFormat:{useTrait:true,default:5},httpBindings:false,xmlNamespace:t.xmlNamespace,serviceNamespace:t.defaultNamespace,serializeEmptyLists:true}
this.serializer=new QueryShapeSerializer(n)
this.deserializer=new XmlShapeDeserializer(n)}getShapeId(){return"aws.protocols#awsQuery"}setSerdeContext(t){this.serializer.setSerdeContext(t)
this.deserializer.setSerdeContext(t)}getPayloadCodec(){throw new Error("AWSQuery protocol has no payload codec.")}async serializeRequest(t,n,o){const s=await super.serializeRequest(t,n,o)
if(!s.path.endsWith("/")){s.path+="/"}s.headers["content-type"]="application/x-www-form-urlencoded"
if(u(t.input)==="unit"||!s.body){s.body=""}const i=t.name.split("#")[1]??t.name
s.body=`Action=${i}&Version=${this.options.version}`+s.body
if(s.body.endsWith("&")){s.body=s.body.slice(-1)}return s}async deserializeResponse(t,n,o){const s=this.deserializer
const i=d.of(t.output)
const c={}
if(o.statusCode>=300){const i=await R(o.body,n)
if(i.byteLength>0){Object.assign(c,await s.read(15,i))}await this.handleError(t,n,o,c,this.deserializeMetadata(o))}for(const t in o.headers){const n=o.headers[t]
delete o.headers[t]
o.headers[t.toLowerCase()]=n}const u=t.name.split("#")[1]??t.name
const l=i.isStructSchema()&&this.useNestedResult()?u+"Result":undefined
const p=await R(o.body,n)
if(p.byteLength>0){Object.assign(c,await s.read(i,p,l))}c.$metadata=this.deserializeMetadata(o)
return c}useNestedResult(){return true}async handleError(t,n,o,s,i){const c=this.loadQueryErrorCode(o,s)??"Unknown"
this.mixin.compose(this.compositeErrorRegistry,c,this.options.defaultNamespace)
const u=this.loadQueryError(s)??{}
const l=this.loadQueryErrorMessage(s)
u.message=l
u.Error={Type:u.Type,Code:u.Code,Message:l}
const{errorSchema:p,errorMetadata:g}=await this.mixin.getErrorSchemaOrThrowBaseException(c,this.options.defaultNamespace,o,u,i,this.mixin.findQueryCompatibleError)
const h=d.of(p)
const m=this.compositeErrorRegistry.getErrorCtor(p)??Error
const S=new m({})
const y={Type:u.Error.Type,Code:u.Error.Code,Error:u.Error}
for(const[t,n]of h.structIterator()){const o=n.getMergedTraits().xmlName??t
const i=u[o]??s[o]
y[t]=this.deserializer.readSchema(n,i)}throw this.mixin.decorateServiceException(Object.assign(S,g,{$fault:h.getMergedTraits().error,message:l},y),s)}loadQueryErrorCode(t,n){const o=(n.Errors?.[0]?.Error??n.Errors?.Error??n.Error)?.Code
if(o!==undefined){return o}if(t.statusCode==404){return"NotFound"}}loadQueryError(t){return t.Errors?.[0]?.Error??t.Errors?.Error??t.Error}loadQueryErrorMessage(t){const n=this.loadQueryError(t)
return n?.message??n?.Message??t.message??t.Message??"Unknown"}getDefaultContentType(){return"application/x-www-form-urlencoded"}}class AwsEc2QueryProtocol extends AwsQueryProtocol{options
constructor(t){super(t)
this.options=t
const n={capitalizeKeys:true,flattenLists:true,serializeEmptyLists:false,ec2:true}
Object.assign(this.serializer.settings,n)}getShapeId(){return"aws.protocols#ec2Query"}useNestedResult(){return false}}const collectBodyString=(t,n)=>R(t,n).then(t=>(n?.utf8Encoder??L)(t))
const parseXmlBody=(t,n)=>collectBodyString(t,n).then(t=>{if(t.length){let n
try{n=N(t)}catch(n){if(n&&typeof n==="object"){Object.defineProperty(n,"$responseBodyText",{value:t})}throw n}const o="#text"
const s=Object.keys(n)[0]
const i=n[s]
if(i[o]){i[s]=i[o]
delete i[o]}return p(i)}return{}})
const parseXmlErrorBody=async(t,n)=>{const o=await parseXmlBody(t,n)
if(o.Error){o.Error.message=o.Error.message??o.Error.Message}return o}
const loadRestXmlErrorCode=(t,n)=>{if(n?.Error?.Code!==undefined){return n.Error.Code}if(n?.Code!==undefined){return n.Code}if(t.statusCode==404){return"NotFound"}}
class XmlShapeSerializer extends SerdeContextConfig{settings
stringBuffer
byteBuffer
buffer
constructor(t){super()
this.settings=t}write(t,n){const o=d.of(t)
if(o.isStringSchema()&&typeof n==="string"){this.stringBuffer=n}else if(o.isBlobSchema()){this.byteBuffer="byteLength"in n?n:(this.serdeContext?.base64Decoder??z)(n)}else{this.buffer=this.writeStruct(o,n,undefined)
const t=o.getMergedTraits()
if(t.httpPayload&&!t.xmlName){this.buffer.withName(o.getName())}}}flush(){if(this.byteBuffer!==undefined){const t=this.byteBuffer
delete this.byteBuffer
return t}if(this.stringBuffer!==undefined){const t=this.stringBuffer
delete this.stringBuffer
return t}const t=this.buffer
if(this.settings.xmlNamespace){if(!t?.attributes?.["xmlns"]){t.addAttribute("xmlns",this.settings.xmlNamespace)}}delete this.buffer
return t.toString()}writeStruct(t,n,o){const s=t.getMergedTraits()
const i=t.isMemberSchema()&&!s.httpPayload?t.getMemberTraits().xmlName??t.getMemberName():s.xmlName??t.getName()
if(!i||!t.isStructSchema()){throw new Error(`@aws-sdk/core/protocols - xml serializer, cannot write struct with empty name or non-struct, schema=${t.getName(true)}.`)}const c=M.of(i)
const[d,u]=this.getXmlnsAttribute(t,o)
for(const[o,s]of t.structIterator()){const t=n[o]
if(t!=null||s.isIdempotencyToken()){if(s.getMergedTraits().xmlAttribute){c.addAttribute(s.getMergedTraits().xmlName??o,this.writeSimple(s,t))
continue}if(s.isListSchema()){this.writeList(s,t,c,u)}else if(s.isMapSchema()){this.writeMap(s,t,c,u)}else if(s.isStructSchema()){c.addChildNode(this.writeStruct(s,t,u))}else{const n=M.of(s.getMergedTraits().xmlName??s.getMemberName())
this.writeSimpleInto(s,t,n,u)
c.addChildNode(n)}}}const{$unknown:l}=n
if(l&&t.isUnionSchema()&&Array.isArray(l)&&Object.keys(n).length===1){const[t,o]=l
const s=M.of(t)
if(typeof o!=="string"){if(n instanceof M||n instanceof F){c.addChildNode(n)}else{throw new Error(`@aws-sdk - $unknown union member in XML requires `+`value of type string, @aws-sdk/xml-builder::XmlNode or XmlText.`)}}this.writeSimpleInto(0,o,s,u)
c.addChildNode(s)}if(u){c.addAttribute(d,u)}return c}writeList(t,n,o,s){if(!t.isMemberSchema()){throw new Error(`@aws-sdk/core/protocols - xml serializer, cannot write non-member list: ${t.getName(true)}`)}const i=t.getMergedTraits()
const c=t.getValueSchema()
const d=c.getMergedTraits()
const u=!!d.sparse
const l=!!i.xmlFlattened
const[p,g]=this.getXmlnsAttribute(t,s)
const writeItem=(n,o)=>{if(c.isListSchema()){this.writeList(c,Array.isArray(o)?o:[o],n,g)}else if(c.isMapSchema()){this.writeMap(c,o,n,g)}else if(c.isStructSchema()){const s=this.writeStruct(c,o,g)
n.addChildNode(s.withName(l?i.xmlName??t.getMemberName():d.xmlName??"member"))}else{const s=M.of(l?i.xmlName??t.getMemberName():d.xmlName??"member")
this.writeSimpleInto(c,o,s,g)
n.addChildNode(s)}}
if(l){for(const t of n){if(u||t!=null){writeItem(o,t)}}}else{const s=M.of(i.xmlName??t.getMemberName())
if(g){s.addAttribute(p,g)}for(const t of n){if(u||t!=null){writeItem(s,t)}}o.addChildNode(s)}}writeMap(t,n,o,s,i=false){if(!t.isMemberSchema()){throw new Error(`@aws-sdk/core/protocols - xml serializer, cannot write non-member map: ${t.getName(true)}`)}const c=t.getMergedTraits()
const d=t.getKeySchema()
const u=d.getMergedTraits()
const l=u.xmlName??"key"
const p=t.getValueSchema()
const g=p.getMergedTraits()
const h=g.xmlName??"value"
const m=!!g.sparse
const S=!!c.xmlFlattened
const[y,w]=this.getXmlnsAttribute(t,s)
const addKeyValue=(t,n,o)=>{const s=M.of(l,n)
const[i,c]=this.getXmlnsAttribute(d,w)
if(c){s.addAttribute(i,c)}t.addChildNode(s)
let u=M.of(h)
if(p.isListSchema()){this.writeList(p,o,u,w)}else if(p.isMapSchema()){this.writeMap(p,o,u,w,true)}else if(p.isStructSchema()){u=this.writeStruct(p,o,w)}else{this.writeSimpleInto(p,o,u,w)}t.addChildNode(u)}
if(S){for(const s in n){const i=n[s]
if(m||i!=null){const n=M.of(c.xmlName??t.getMemberName())
addKeyValue(n,s,i)
o.addChildNode(n)}}}else{let s
if(!i){s=M.of(c.xmlName??t.getMemberName())
if(w){s.addAttribute(y,w)}o.addChildNode(s)}for(const t in n){const c=n[t]
if(m||c!=null){const n=M.of("entry")
addKeyValue(n,t,c);(i?o:s).addChildNode(n)}}}}writeSimple(t,n){if(null===n){throw new Error("@aws-sdk/core/protocols - (XML serializer) cannot write null value.")}const o=d.of(t)
let s=null
if(n&&typeof n==="object"){if(o.isBlobSchema()){s=(this.serdeContext?.base64Encoder??U)(n)}else if(o.isTimestampSchema()&&n instanceof Date){const t=x(o,this.settings)
switch(t){case 5:s=n.toISOString().replace(".000Z","Z")
break
case 6:s=V(n)
break
case 7:s=String(n.getTime()/1e3)
break
default:console.warn("Missing timestamp format, using http date",n)
s=V(n)
break}}else if(o.isBigDecimalSchema()&&n){if(n instanceof B){return n.string}return String(n)}else if(o.isMapSchema()||o.isListSchema()){throw new Error("@aws-sdk/core/protocols - xml serializer, cannot call _write() on List/Map schema, call writeList or writeMap() instead.")}else{throw new Error(`@aws-sdk/core/protocols - xml serializer, unhandled schema type for object value and schema: ${o.getName(true)}`)}}if(o.isBooleanSchema()||o.isNumericSchema()||o.isBigIntegerSchema()||o.isBigDecimalSchema()){s=String(n)}if(o.isStringSchema()){if(n===undefined&&o.isIdempotencyToken()){s=$()}else{s=String(n)}}if(s===null){throw new Error(`Unhandled schema-value pair ${o.getName(true)}=${n}`)}return s}writeSimpleInto(t,n,o,s){const i=this.writeSimple(t,n)
const c=d.of(t)
const u=new F(i)
const[l,p]=this.getXmlnsAttribute(c,s)
if(p){o.addAttribute(l,p)}o.addChildNode(u)}getXmlnsAttribute(t,n){const o=t.getMergedTraits()
const[s,i]=o.xmlNamespace??[]
if(i&&i!==n){return[s?`xmlns:${s}`:"xmlns",i]}return[void 0,void 0]}}class XmlCodec extends SerdeContextConfig{settings
constructor(t){super()
this.settings=t}createSerializer(){const t=new XmlShapeSerializer(this.settings)
t.setSerdeContext(this.serdeContext)
return t}createDeserializer(){const t=new XmlShapeDeserializer(this.settings)
t.setSerdeContext(this.serdeContext)
return t}}class AwsRestXmlProtocol extends S{codec
serializer
deserializer
mixin=new ProtocolLib
constructor(t){super(t)
const n={timestampFormat:{useTrait:true,default:5},httpBindings:true,xmlNamespace:t.xmlNamespace,serviceNamespace:t.defaultNamespace}
this.codec=new XmlCodec(n)
this.serializer=new y(this.codec.createSerializer(),n)
this.deserializer=new w(this.codec.createDeserializer(),n)}getPayloadCodec(){return this.codec}getShapeId(){return"aws.protocols#restXml"}async serializeRequest(t,n,o){const s=await super.serializeRequest(t,n,o)
const i=d.of(t.input)
if(!s.headers["content-type"]){const t=this.mixin.resolveRestContentType(this.getDefaultContentType(),i)
if(t){s.headers["content-type"]=t}}if(typeof s.body==="string"&&s.headers["content-type"]===this.getDefaultContentType()&&!s.body.startsWith("<?xml ")&&!this.hasUnstructuredPayloadBinding(i)){s.body='<?xml version="1.0" encoding="UTF-8"?>'+s.body}return s}async deserializeResponse(t,n,o){return super.deserializeResponse(t,n,o)}async handleError(t,n,o,s,i){const c=loadRestXmlErrorCode(o,s)??"Unknown"
this.mixin.compose(this.compositeErrorRegistry,c,this.options.defaultNamespace)
if(s.Error&&typeof s.Error==="object"){for(const t of Object.keys(s.Error)){s[t]=s.Error[t]
if(t.toLowerCase()==="message"){s.message=s.Error[t]}}}if(s.RequestId&&!i.requestId){i.requestId=s.RequestId}const{errorSchema:u,errorMetadata:l}=await this.mixin.getErrorSchemaOrThrowBaseException(c,this.options.defaultNamespace,o,s,i)
const p=d.of(u)
const g=s.Error?.message??s.Error?.Message??s.message??s.Message??"UnknownError"
const h=this.compositeErrorRegistry.getErrorCtor(u)??Error
const m=new h({})
await this.deserializeHttpMessage(u,n,o,s)
const S={}
const y=this.codec.createDeserializer()
for(const[t,n]of p.structIterator()){const o=n.getMergedTraits().xmlName??t
const i=s.Error?.[o]??s[o]
S[t]=y.readSchema(n,i)}throw this.mixin.decorateServiceException(Object.assign(m,l,{$fault:p.getMergedTraits().error,message:g},S),s)}getDefaultContentType(){return"application/xml"}hasUnstructuredPayloadBinding(t){for(const[,n]of t.structIterator()){if(n.getMergedTraits().httpPayload){return!(n.isStructSchema()||n.isMapSchema()||n.isListSchema())}}return false}}const awsExpectUnion=t=>{if(t==null){return undefined}if(typeof t==="object"&&"__type"in t){delete t.__type}return H(t)}
const _toStr=t=>{if(t==null){return t}if(typeof t==="number"||typeof t==="bigint"){const n=new Error(`Received number ${t} where a string was expected.`)
n.name="Warning"
console.warn(n)
return String(t)}if(typeof t==="boolean"){const n=new Error(`Received boolean ${t} where a string was expected.`)
n.name="Warning"
console.warn(n)
return String(t)}return t}
const _toBool=t=>{if(t==null){return t}if(typeof t==="string"){const n=t.toLowerCase()
if(t!==""&&n!=="false"&&n!=="true"){const n=new Error(`Received string "${t}" where a boolean was expected.`)
n.name="Warning"
console.warn(n)}return t!==""&&n!=="false"}return t}
const _toNum=t=>{if(t==null){return t}if(typeof t==="string"){const n=Number(t)
if(n.toString()!==t){const n=new Error(`Received string "${t}" where a number was expected.`)
n.name="Warning"
console.warn(n)
return t}return n}return t}
n.AwsEc2QueryProtocol=AwsEc2QueryProtocol
n.AwsJson1_0Protocol=AwsJson1_0Protocol
n.AwsJson1_1Protocol=AwsJson1_1Protocol
n.AwsJsonRpcProtocol=AwsJsonRpcProtocol
n.AwsQueryProtocol=AwsQueryProtocol
n.AwsRestJsonProtocol=AwsRestJsonProtocol
n.AwsRestXmlProtocol=AwsRestXmlProtocol
n.AwsSmithyRpcV2CborProtocol=AwsSmithyRpcV2CborProtocol
n.AwsSmithyRpcV2JsonProtocol=AwsSmithyRpcV2JsonProtocol
n.QueryShapeSerializer=QueryShapeSerializer
n.XmlCodec=XmlCodec
n.XmlShapeDeserializer=XmlShapeDeserializer
n.XmlShapeSerializer=XmlShapeSerializer
n._toBool=_toBool
n._toNum=_toNum
n._toStr=_toStr
n.awsExpectUnion=awsExpectUnion
n.loadRestXmlErrorCode=loadRestXmlErrorCode
n.parseXmlBody=parseXmlBody
n.parseXmlErrorBody=parseXmlErrorBody}),
40566:(function(t,n,o){const{ProviderError:s,CredentialsProviderError:i,loadConfig:c}=o(47291)
const d=o(37067)
const{parseUrl:u}=o(93422)
const isImdsCredentials=t=>Boolean(t)&&typeof t==="object"&&typeof t.AccessKeyId==="string"&&typeof t.SecretAccessKey==="string"&&typeof t.Token==="string"&&typeof t.Expiration==="string"
const fromImdsCredentials=t=>({accessKeyId:t.AccessKeyId,secretAccessKey:t.SecretAccessKey,sessionToken:t.Token,expiration:new Date(t.Expiration),...t.AccountId&&{accountId:t.AccountId}})
const l=1e3
const p=0
const providerConfigFromInit=({maxRetries:t=p,timeout:n=l})=>({maxRetries:t,timeout:n})
function httpRequest(t){return new Promise((n,o)=>{const i=d.request({method:"GET",...t,hostname:t.hostname?.replace(/^\[(.+)\]$/,"$1")})
i.on("error",t=>{o(Object.assign(new s("Unable to connect to instance metadata service"),t))
i.destroy()})
i.on("timeout",()=>{o(new s("TimeoutError from instance metadata service"))
i.destroy()})
i.on("response",t=>{const{statusCode:c=400}=t
if(c<200||300<=c){o(Object.assign(new s("Error response received from instance metadata service"),{statusCode:c}))
i.destroy()}const d=[]
t.on("data",t=>{d.push(t)})
t.on("end",()=>{n(Buffer.concat(d))
i.destroy()})})
i.end()})}const retry=(t,n)=>{let o=t()
for(let s=0;s<n;s++){o=o.catch(t)}return o}
const g="AWS_CONTAINER_CREDENTIALS_FULL_URI"
const h="AWS_CONTAINER_CREDENTIALS_RELATIVE_URI"
const m="AWS_CONTAINER_AUTHORIZATION_TOKEN"
const fromContainerMetadata=(t={})=>{const{timeout:n,maxRetries:o}=providerConfigFromInit(t)
return()=>retry(async()=>{const o=await getCmdsUri({logger:t.logger})
const s=JSON.parse(await requestFromEcsImds(n,o))
if(!isImdsCredentials(s)){throw new i("Invalid response received from instance metadata service.",{logger:t.logger})}return fromImdsCredentials(s)},o)}
const requestFromEcsImds=async(t,n)=>{if(process.env[m]){n.headers={...n.headers,Authorization:process.env[m]}}const o=await httpRequest({...n,timeout:t})
return o.toString()}
const S="169.254.170.2"
const y=new Set(["localhost","127.0.0.1"])
const w=new Set(["http:","https:"])
const getCmdsUri=async({logger:t})=>{if(process.env[h]){return{hostname:S,path:process.env[h]}}if(process.env[g]){let n
try{n=new URL(process.env[g])}catch{throw new i(`${process.env[g]} is not a valid container metadata service URL`,{tryNextLink:false,logger:t})}if(!n.hostname||!y.has(n.hostname)){throw new i(`${n.hostname} is not a valid container metadata service hostname`,{tryNextLink:false,logger:t})}if(!n.protocol||!w.has(n.protocol)){throw new i(`${n.protocol} is not a valid container metadata service protocol`,{tryNextLink:false,logger:t})}return{protocol:n.protocol,hostname:n.hostname,path:n.pathname+n.search,port:n.port?parseInt(n.port,10):undefined}}throw new i("The container metadata credential provider cannot be used unless"+` the ${h} or ${g} environment`+" variable is set",{tryNextLink:false,logger:t})}
class InstanceMetadataV1FallbackError extends i{tryNextLink
name="InstanceMetadataV1FallbackError"
constructor(t,n=true){super(t,n)
this.tryNextLink=n
Object.setPrototypeOf(this,InstanceMetadataV1FallbackError.prototype)}}var E;(function(t){t["IPv4"]="http://169.254.169.254"
t["IPv6"]="http://[fd00:ec2::254]"})(E||(E={}))
const v="AWS_EC2_METADATA_SERVICE_ENDPOINT"
const b="ec2_metadata_service_endpoint"
const C={environmentVariableSelector:t=>t[v],configFileSelector:t=>t[b],default:undefined}
var x;(function(t){t["IPv4"]="IPv4"
t["IPv6"]="IPv6"})(x||(x={}))
const A="AWS_EC2_METADATA_SERVICE_ENDPOINT_MODE"
const R="ec2_metadata_service_endpoint_mode"
const I={environmentVariableSelector:t=>t[A],configFileSelector:t=>t[R],default:x.IPv4}
const getInstanceMetadataEndpoint=async()=>u(await getFromEndpointConfig()||await getFromEndpointModeConfig())
const getFromEndpointConfig=async()=>c(C)()
const getFromEndpointModeConfig=async()=>{const t=await c(I)()
switch(t){case x.IPv4:return E.IPv4
case x.IPv6:return E.IPv6
default:throw new Error(`Unsupported endpoint mode: ${t}.`+` Select from ${Object.values(x)}`)}}
const T=5*60
const P=5*60
const k="https://docs.aws.amazon.com/sdkref/latest/guide/feature-static-credentials.html"
const getExtendedInstanceMetadataCredentials=(t,n)=>{const o=T+Math.floor(Math.random()*P)
const s=new Date(Date.now()+o*1e3)
n.warn("Attempting credential expiration extension due to a credential service availability issue. A refresh of these "+`credentials will be attempted after ${new Date(s)}.\nFor more information, please visit: `+k)
const i=t.originalExpiration??t.expiration
return{...t,...i?{originalExpiration:i}:{},expiration:s}}
const staticStabilityProvider=(t,n={})=>{const o=n?.logger||console
let s
return async()=>{let n
try{n=await t()
if(n.expiration&&n.expiration.getTime()<Date.now()){n=getExtendedInstanceMetadataCredentials(n,o)}}catch(t){if(s){o.warn("Credential renew failed: ",t)
n=getExtendedInstanceMetadataCredentials(s,o)}else{throw t}}s=n
return n}}
const _="/latest/meta-data/iam/security-credentials/"
const O="/latest/api/token"
const D="AWS_EC2_METADATA_V1_DISABLED"
const N="ec2_metadata_v1_disabled"
const M="x-aws-ec2-metadata-token"
const fromInstanceMetadata=(t={})=>staticStabilityProvider(getInstanceMetadataProvider(t),{logger:t.logger})
const fromInstanceMetadataSource=(t={})=>getInstanceMetadataProvider(t)
const getInstanceMetadataProvider=(t={})=>{let n=false
const{logger:o,profile:s}=t
const{timeout:d,maxRetries:u}=providerConfigFromInit(t)
const getCredentials=async(o,d)=>{const u=n||d.headers?.[M]==null
if(u){let n=false
let o=false
const d=await c({environmentVariableSelector:n=>{const s=n[D]
o=!!s&&s!=="false"
if(s===undefined){throw new i(`${D} not set in env, checking config file next.`,{logger:t.logger})}return o},configFileSelector:t=>{const o=t[N]
n=!!o&&o!=="false"
return n},default:false},{profile:s})()
if(t.ec2MetadataV1Disabled||d){const s=[]
if(t.ec2MetadataV1Disabled){s.push("credential provider initialization (runtime option ec2MetadataV1Disabled)")}if(n){s.push(`config file profile (${N})`)}if(o){s.push(`process environment variable (${D})`)}throw new InstanceMetadataV1FallbackError(`AWS EC2 Metadata v1 fallback has been blocked by AWS SDK configuration in the following: [${s.join(", ")}].`)}}const l=(await retry(async()=>{let t
try{t=await getProfile(d)}catch(t){if(t.statusCode===401){n=false}throw t}return t},o)).trim()
return retry(async()=>{let o
try{o=await getCredentialsFromProfile(l,d,t)}catch(t){if(t.statusCode===401){n=false}throw t}return o},o)}
return async()=>{const t=await getInstanceMetadataEndpoint()
if(n){o?.debug("AWS SDK Instance Metadata","using v1 fallback (no token fetch)")
return getCredentials(u,{...t,timeout:d})}else{let s
try{s=(await getMetadataToken({...t,timeout:d})).toString()}catch(s){if(s?.statusCode===400){throw Object.assign(s,{message:"EC2 Metadata token request returned error"})}else if(s.message==="TimeoutError"||[403,404,405].includes(s.statusCode)){n=true}o?.debug("AWS SDK Instance Metadata","using v1 fallback (initial)")
return getCredentials(u,{...t,timeout:d})}return getCredentials(u,{...t,headers:{[M]:s},timeout:d})}}}
const getMetadataToken=async t=>httpRequest({...t,path:O,method:"PUT",headers:{"x-aws-ec2-metadata-token-ttl-seconds":"21600"}})
const getProfile=async t=>(await httpRequest({...t,path:_})).toString()
const getCredentialsFromProfile=async(t,n,o)=>{const s=JSON.parse((await httpRequest({...n,path:_+t})).toString())
if(!isImdsCredentials(s)){throw new i("Invalid response received from instance metadata service.",{logger:o.logger})}return fromImdsCredentials(s)}
n.DEFAULT_MAX_RETRIES=p
n.DEFAULT_TIMEOUT=l
n.ENV_CMDS_AUTH_TOKEN=m
n.ENV_CMDS_FULL_URI=g
n.ENV_CMDS_RELATIVE_URI=h
n.Endpoint=E
n.fromContainerMetadata=fromContainerMetadata
n.fromInstanceMetadata=fromInstanceMetadata
n.fromInstanceMetadataSource=fromInstanceMetadataSource
n.getInstanceMetadataEndpoint=getInstanceMetadataEndpoint
n.httpRequest=httpRequest
n.providerConfigFromInit=providerConfigFromInit}),
55606:(function(t,n,o){const{setCredentialFeature:s}=o(5152)
const{CredentialsProviderError:i}=o(47291)
const c="AWS_ACCESS_KEY_ID"
const d="AWS_SECRET_ACCESS_KEY"
const u="AWS_SESSION_TOKEN"
const l="AWS_CREDENTIAL_EXPIRATION"
const p="AWS_CREDENTIAL_SCOPE"
const g="AWS_ACCOUNT_ID"
const fromEnv=t=>async()=>{t?.logger?.debug("@aws-sdk/credential-provider-env - fromEnv")
const n=process.env[c]
const o=process.env[d]
const h=process.env[u]
const m=process.env[l]
const S=process.env[p]
const y=process.env[g]
if(n&&o){const t={accessKeyId:n,secretAccessKey:o,...h&&{sessionToken:h},...m&&{expiration:new Date(m)},...S&&{credentialScope:S},...y&&{accountId:y}}
s(t,"CREDENTIALS_ENV_VARS","g")
return t}throw new i("Unable to find environment variable credentials.",{logger:t?.logger})}
n.ENV_ACCOUNT_ID=g
n.ENV_CREDENTIAL_SCOPE=p
n.ENV_EXPIRATION=l
n.ENV_KEY=c
n.ENV_SECRET=d
n.ENV_SESSION=u
n.fromEnv=fromEnv}),
60998:(function(t,n,o){const{markUnrecoverable:s,setCredentialFeature:i,createProfileKeyedRefreshProvider:c}=o(5152)
const{CredentialsProviderError:d,getSSOTokenFromFile:u,getProfileName:l,parseKnownFiles:p,loadSsoSessionData:g}=o(47291)
const{fromSso:h}=o(75433)
const isSsoProfile=t=>t&&(typeof t.sso_start_url==="string"||typeof t.sso_account_id==="string"||typeof t.sso_session==="string"||typeof t.sso_region==="string"||typeof t.sso_role_name==="string")
const m=false
const resolveSSOCredentials=async({ssoStartUrl:t,ssoSession:n,ssoAccountId:c,ssoRegion:l,ssoRoleName:p,ssoClient:g,clientConfig:y,parentClientConfig:w,callerClientConfig:E,profile:v,filepath:b,configFilepath:C,ignoreCache:x,logger:A,cachedCredentialsValid:R})=>{let I
const T=`To refresh this SSO session run aws sso login with the corresponding profile.`
if(n){try{const t=await h({profile:v,filepath:b,configFilepath:C,ignoreCache:x,clientConfig:y,parentClientConfig:w,logger:A})({callerClientConfig:E})
I={accessToken:t.token,expiresAt:new Date(t.expiration).toISOString()}}catch(t){const o=t?.name==="TokenProviderError"?await classifyTokenFailure(n,R):"recoverable"
const i=o==="expired"?`${S} ${t.message}`:t.message
const c=new d(i,{tryNextLink:m,logger:A})
throw o==="unrecoverable"?s(c):c}}else{try{I=await u(t)}catch(t){throw s(new d(`The SSO session associated with this profile is invalid. ${T}`,{tryNextLink:m,logger:A}))}if(!I?.accessToken||Number.isNaN(new Date(I.expiresAt).getTime())){throw s(new d(`The SSO session associated with this profile is invalid. ${T}`,{tryNextLink:m,logger:A}))}}if(new Date(I.expiresAt).getTime()-Date.now()<=0){if(R){throw new d(`${S} ${T}`,{tryNextLink:m,logger:A})}throw s(new d(`The SSO session associated with this profile has expired. ${T}`,{tryNextLink:m,logger:A}))}const{accessToken:P}=I
const{SSOClient:k,GetRoleCredentialsCommand:_}=o(23707)
const O=g||new k(Object.assign({},y??{},{logger:y?.logger??E?.logger??w?.logger,region:y?.region??l,userAgentAppId:y?.userAgentAppId??E?.userAgentAppId??w?.userAgentAppId}))
let D
try{D=await O.send(new _({accountId:c,roleName:p,accessToken:P}))}catch(t){const n=new d(t,{tryNextLink:m,logger:A})
throw t?.name==="UnauthorizedException"?s(n):n}const{roleCredentials:{accessKeyId:N,secretAccessKey:M,sessionToken:F,expiration:L,credentialScope:U,accountId:$}={}}=D
if(!N||!M||!F||!L){throw new d("SSO returns an invalid temporary credential.",{tryNextLink:m,logger:A})}const B={accessKeyId:N,secretAccessKey:M,sessionToken:F,expiration:new Date(L),...U&&{credentialScope:U},...$&&{accountId:$}}
if(n){i(B,"CREDENTIALS_SSO","s")}else{i(B,"CREDENTIALS_SSO_LEGACY","u")}return B}
const classifyTokenFailure=async(t,n)=>{let o
try{o=await u(t)}catch{return"unrecoverable"}const s=new Date(o?.expiresAt).getTime()
if(!o?.accessToken||Number.isNaN(s)){return"unrecoverable"}if(s>Date.now()){return"recoverable"}return n?"expired":"unrecoverable"}
const S="The SSO token has expired and could not be refreshed."
const validateSsoProfile=(t,n)=>{const{sso_start_url:o,sso_account_id:s,sso_region:i,sso_role_name:c}=t
if(!o||!s||!i||!c){throw new d(`Profile is configured with invalid SSO credentials. Required parameters "sso_account_id", `+`"sso_region", "sso_role_name", "sso_start_url". Got ${Object.keys(t).join(", ")}\nReference: https://docs.aws.amazon.com/cli/latest/userguide/cli-configure-sso.html`,{tryNextLink:false,logger:n})}return t}
const fromSSO=(t={})=>c(({callerClientConfig:n}={})=>l({profile:t.profile??n?.profile}),async({callerClientConfig:n,cachedCredentialsValid:o}={})=>{t.logger?.debug("@aws-sdk/credential-provider-sso - fromSSO")
const{ssoStartUrl:s,ssoAccountId:i,ssoRegion:c,ssoRoleName:u,ssoSession:h}=t
const{ssoClient:m}=t
const S=l({profile:t.profile??n?.profile})
if(!s&&!i&&!c&&!u&&!h){const n=await p(t)
const i=n[S]
if(!i){throw new d(`Profile ${S} was not found.`,{logger:t.logger})}if(!isSsoProfile(i)){throw new d(`Profile ${S} is not configured with SSO credentials.`,{logger:t.logger})}if(i?.sso_session){const n=await g(t)
const o=n[i.sso_session]
const u=` configurations in profile ${S} and sso-session ${i.sso_session}`
if(c&&c!==o.sso_region){throw new d(`Conflicting SSO region`+u,{tryNextLink:false,logger:t.logger})}if(s&&s!==o.sso_start_url){throw new d(`Conflicting SSO start_url`+u,{tryNextLink:false,logger:t.logger})}i.sso_region=o.sso_region
i.sso_start_url=o.sso_start_url}const{sso_start_url:u,sso_account_id:l,sso_region:h,sso_role_name:y,sso_session:w}=validateSsoProfile(i,t.logger)
return resolveSSOCredentials({ssoStartUrl:u,ssoSession:w,ssoAccountId:l,ssoRegion:h,ssoRoleName:y,ssoClient:m,clientConfig:t.clientConfig,parentClientConfig:t.parentClientConfig,callerClientConfig:t.callerClientConfig,profile:S,filepath:t.filepath,configFilepath:t.configFilepath,ignoreCache:t.ignoreCache,logger:t.logger,cachedCredentialsValid:o})}else if(!s||!i||!c||!u){throw new d("Incomplete configuration. The fromSSO() argument hash must include "+'"ssoStartUrl", "ssoAccountId", "ssoRegion", "ssoRoleName"',{tryNextLink:false,logger:t.logger})}else{return resolveSSOCredentials({ssoStartUrl:s,ssoSession:h,ssoAccountId:i,ssoRegion:c,ssoRoleName:u,ssoClient:m,clientConfig:t.clientConfig,parentClientConfig:t.parentClientConfig,callerClientConfig:t.callerClientConfig,profile:S,filepath:t.filepath,configFilepath:t.configFilepath,ignoreCache:t.ignoreCache,logger:t.logger,cachedCredentialsValid:o})}},{logger:t.logger})
n.fromSSO=fromSSO
n.isSsoProfile=isSsoProfile
n.validateSsoProfile=validateSsoProfile}),
61279:(function(t,n,o){const{hasOwn:s}=o(92430)
const{streamCollector:i}=o(92430)
n.streamCollector=i
const{buildQueryString:c,HttpResponse:d}=o(93422)
const u=o(44708)
const{Readable:l}=o(57075)
const p=o(32467)
function buildAbortError(t){const n=t&&typeof t==="object"&&"reason"in t?t.reason:undefined
if(n){if(n instanceof Error){const t=new Error("Request aborted")
t.name="AbortError"
t.cause=n
return t}const t=new Error(String(n))
t.name="AbortError"
return t}const o=new Error("Request aborted")
o.name="AbortError"
return o}const g=["ECONNRESET","EPIPE","ETIMEDOUT"]
const getTransformedHeaders=t=>{const n={}
for(const o in t){if(!s(t,o)){continue}const i=t[o]
n[o]=Array.isArray(i)?i.join(","):i}return n}
const h={setTimeout:(t,n)=>setTimeout(t,n),clearTimeout:t=>clearTimeout(t)}
const m=1e3
const setConnectionTimeout=(t,n,o=0)=>{if(!o){return-1}const registerTimeout=s=>{const i=h.setTimeout(()=>{t.destroy()
n(Object.assign(new Error(`@smithy/node-http-handler - the request socket did not establish a connection with the server within the configured timeout of ${o} ms.`),{name:"TimeoutError"}))},o-s)
const doWithSocket=t=>{if(t?.connecting){t.on("connect",()=>{h.clearTimeout(i)})}else{h.clearTimeout(i)}}
if(t.socket){doWithSocket(t.socket)}else{t.on("socket",doWithSocket)}}
if(o<2e3){registerTimeout(0)
return 0}return h.setTimeout(registerTimeout.bind(null,m),m)}
const setRequestTimeout=(t,n,o=0,s,i)=>{if(o){return h.setTimeout(()=>{let c=`@smithy/node-http-handler - [${s?"ERROR":"WARN"}] a request has exceeded the configured ${o} ms requestTimeout.`
if(s){const o=Object.assign(new Error(c),{name:"TimeoutError",code:"ETIMEDOUT"})
t.destroy(o)
n(o)}else{c+=` Init client requestHandler with throwOnRequestTimeout=true to turn this into an error.`
i?.warn?.(c)}},o)}return-1}
const S=3e3
const setSocketKeepAlive=(t,{keepAlive:n,keepAliveMsecs:o},s=S)=>{if(n!==true){return-1}const registerListener=()=>{if(t.socket){t.socket.setKeepAlive(n,o||0)}else{t.on("socket",t=>{t.setKeepAlive(n,o||0)})}}
if(s===0){registerListener()
return 0}return h.setTimeout(registerListener,s)}
const resolveDefaultSocketTimeout=t=>{const n=t?.defaultSocketTimeout
return typeof n==="number"&&Number.isFinite(n)&&n>0?n:undefined}
const y=3e3
const setSocketTimeout=(t,n,o=0,s=false)=>{if(!Number.isFinite(o)||o<=0){return}let i
t.once("response",t=>i=t)
const onTimeout=()=>{if(i?.complete){t.socket?.destroy()
return}const c=Object.assign(new Error(`@smithy/node-http-handler - the request socket timed out after ${o} ms of inactivity (${s?"service default socket timeout":"configured by client requestHandler"}).`),{name:"TimeoutError"})
i?.destroy(c)
t.destroy()
n(c)}
const registerTimeout=()=>{const{socket:n}=t
if(!n){t.once("socket",registerTimeout)}else if(n.connecting){n.once("connect",registerTimeout)}else{n.setTimeout(o,onTimeout)
t.on("close",()=>n.removeListener("timeout",onTimeout))}}
if(o<6e3){registerTimeout()
return}const c=h.setTimeout(registerTimeout,y)
t.once("close",()=>h.clearTimeout(c))}
const w=6e3
async function writeRequestBody(t,n,o=w,s=false){const i=n.headers
const c=i?i.Expect||i.expect:undefined
let d=-1
let u=true
if(!s&&c==="100-continue"){u=await Promise.race([new Promise(t=>{d=Number(h.setTimeout(()=>t(true),Math.max(w,o)))}),new Promise(n=>{t.on("continue",()=>{h.clearTimeout(d)
n(true)})
t.on("response",()=>{h.clearTimeout(d)
n(false)})
t.on("error",()=>{h.clearTimeout(d)
n(false)})})])}if(u){writeBody(t,n.body)}}function writeBody(t,n){if(n instanceof l){n.pipe(t)
return}if(n){const o=Buffer.isBuffer(n)
const s=typeof n==="string"
if(o||s){if(o&&n.byteLength===0){t.end()}else{t.end(n)}return}const i=n
if(typeof i==="object"&&i.buffer&&typeof i.byteOffset==="number"&&typeof i.byteLength==="number"){t.end(Buffer.from(i.buffer,i.byteOffset,i.byteLength))
return}t.end(Buffer.from(n))
return}t.end()}const E=0
let v=undefined
let b=undefined
class NodeHttpHandler{config
configProvider
socketWarningTimestamp=0
externalAgent=false
metadata={handlerProtocol:"http/1.1"}
static create(t){if(typeof t?.handle==="function"){return t}return new NodeHttpHandler(t)}static checkSocketUsage(t,n,o=console){const{sockets:i,requests:c,maxSockets:d}=t
if(typeof d!=="number"||d===Infinity){return n}const u=15e3
if(Date.now()-u<n){return n}if(i&&c){for(const t in i){if(!s(i,t)){continue}const n=i[t]?.length??0
const u=c[t]?.length??0
if(n>=d&&u>=2*d){o?.warn?.(`@smithy/node-http-handler:WARN - socket usage at capacity=${n} and ${u} additional requests are enqueued.\nSee https://docs.aws.amazon.com/sdk-for-javascript/v3/developer-guide/node-configuring-maxsockets.html\nor increase socketAcquisitionWarningTimeout=(millis) in the NodeHttpHandler config.`)
return Date.now()}}}return n}constructor(t){this.configProvider=new Promise((n,o)=>{if(typeof t==="function"){t().then(t=>{n(this.resolveDefaultConfig(t))}).catch(o)}else{n(this.resolveDefaultConfig(t))}})}destroy(){this.config?.httpAgent?.destroy()
this.config?.httpsAgent?.destroy()}async handle(t,{abortSignal:n,requestTimeout:o}={}){if(!this.config){this.config=await this.configProvider}const s=this.config
const i=s.logger
const l=t.protocol==="https:"
if(!l&&!this.config.httpAgent){this.config.httpAgent=await this.config.httpAgentProvider()}return new Promise((p,m)=>{let S=undefined
let y=-1
let w=-1
let E=-1
let C=-1
const clearTimeouts=()=>{h.clearTimeout(y)
h.clearTimeout(w)
h.clearTimeout(E)
h.clearTimeout(C)}
const resolve=async t=>{await S
clearTimeouts()
p(t)}
const reject=async t=>{await S
clearTimeouts()
m(t)}
if(n?.aborted){const t=buildAbortError(n)
reject(t)
return}const x=t.headers
const A=x?(x.Expect??x.expect)==="100-continue":false
let R=l?s.httpsAgent:s.httpAgent
if(A&&!this.externalAgent){R=new(l?u.Agent:v)({keepAlive:false,maxSockets:Infinity})}y=h.setTimeout(()=>{this.socketWarningTimestamp=NodeHttpHandler.checkSocketUsage(R,this.socketWarningTimestamp,i)},s.socketAcquisitionWarningTimeout??(s.requestTimeout??2e3)+(s.connectionTimeout??1e3))
const I=t.query?c(t.query):""
let T=undefined
if(t.username!=null||t.password!=null){const n=t.username??""
const o=t.password??""
T=`${n}:${o}`}let P=t.path
if(I){P+=`?${I}`}if(t.fragment){P+=`#${t.fragment}`}let k=t.hostname??""
if(k[0]==="["&&k.endsWith("]")){k=t.hostname.slice(1,-1)}else{k=t.hostname}const _={headers:t.headers,host:k,method:t.method,path:P,port:t.port,agent:R,auth:T}
const O=l?u.request:b
const D=O(_,t=>{const n=new d({statusCode:t.statusCode||-1,reason:t.statusMessage,headers:getTransformedHeaders(t.headers),body:t})
resolve({response:n})})
D.on("error",t=>{if(g.includes(t.code)){reject(Object.assign(t,{name:"TimeoutError"}))}else{reject(t)}})
if(n){const onAbort=()=>{D.destroy()
const t=buildAbortError(n)
reject(t)}
if(typeof n.addEventListener==="function"){const t=n
t.addEventListener("abort",onAbort,{once:true})
D.once("close",()=>t.removeEventListener("abort",onAbort))}else{n.onabort=onAbort}}const N=o??s.requestTimeout
w=setConnectionTimeout(D,reject,s.connectionTimeout)
E=setRequestTimeout(D,reject,N,s.throwOnRequestTimeout,i??console)
const M=s.socketTimeout===undefined?resolveDefaultSocketTimeout(s):undefined
if(M){setSocketTimeout(D,reject,M,true)}else{setSocketTimeout(D,reject,s.socketTimeout)}const F=_.agent
if(typeof F==="object"&&"keepAlive"in F){C=setSocketKeepAlive(D,{keepAlive:F.keepAlive,keepAliveMsecs:F.keepAliveMsecs})}S=writeRequestBody(D,t,N,this.externalAgent).catch(t=>{clearTimeouts()
return m(t)})})}updateHttpClientConfig(t,n){this.config=undefined
this.configProvider=this.configProvider.then(o=>{switch(t){case Symbol.for("logger"):t="logger"
n=o.logger??n
break
case Symbol.for("@smithy/defaultSocketTimeout"):t="defaultSocketTimeout"
n=resolveDefaultSocketTimeout(o)??n
break}return{...o,[t]:n}})}httpHandlerConfigs(){return this.config??{}}resolveDefaultConfig(t){const{requestTimeout:n,connectionTimeout:s,socketTimeout:i,socketAcquisitionWarningTimeout:c,httpAgent:d,httpsAgent:l,throwOnRequestTimeout:p,logger:g}=t||{}
const h=true
const m=50
let S
return{connectionTimeout:s,requestTimeout:n,socketTimeout:i,defaultSocketTimeout:resolveDefaultSocketTimeout(t),socketAcquisitionWarningTimeout:c,throwOnRequestTimeout:p,httpAgentProvider:()=>S??=(async()=>{const t=o(37067)
const{Agent:n,request:s}=t.default??t
b=s
v=n
if(d instanceof v||typeof d?.destroy==="function"){this.externalAgent=true
return d}return new v({keepAlive:h,maxSockets:m,...d})})(),httpsAgent:(()=>{if(l instanceof u.Agent||typeof l?.destroy==="function"){this.externalAgent=true
return l}return new u.Agent({keepAlive:h,maxSockets:m,...l})})(),logger:g}}}const C=new Uint16Array(1)
class ClientHttp2SessionRef{id=C[0]++
total=0
max=0
session
refs=0
constructor(t){t.unref()
this.session=t}retain(){if(this.session.destroyed){throw new Error("@smithy/node-http-handler - cannot acquire reference to destroyed session.")}this.refs+=1
this.total+=1
this.max=Math.max(this.refs,this.max)
this.session.ref()}free(){if(this.session.destroyed){return}this.refs-=1
if(this.refs===0){this.session.unref()}if(this.refs<0){throw new Error("@smithy/node-http-handler - ClientHttp2Session refcount at zero, cannot decrement.")}}deref(){return this.session}close(){if(!this.session.closed){this.session.close()}}destroy(){this.refs=0
if(!this.session.destroyed){this.session.setTimeout(0)
this.session.destroy()}}useCount(){return this.refs}}class NodeHttp2ConnectionPool{sessions=[]
maxConcurrency=0
constructor(t){this.sessions=(t??[]).map(t=>new ClientHttp2SessionRef(t))}poll(){let t=false
for(const n of this.sessions){if(n.deref().destroyed){t=true
continue}if(!this.maxConcurrency||n.useCount()<this.maxConcurrency){return n}}if(t){for(const t of this.sessions){if(t.deref().destroyed){this.remove(t)}}}}offerLast(t){this.sessions.push(t)}remove(t){const n=this.sessions.indexOf(t)
if(n>-1){this.sessions.splice(n,1)}}[Symbol.iterator](){return this.sessions[Symbol.iterator]()}setMaxConcurrency(t){this.maxConcurrency=t}destroy(t){this.remove(t)
t.destroy()}}class NodeHttp2ConnectionManager{config
connectOptions
connectionPools=new Map
constructor(t){this.config=t
if(this.config.maxConcurrency&&this.config.maxConcurrency<=0){throw new RangeError("maxConcurrency must be greater than zero.")}}lease(t,n){const o=this.getUrlString(t)
const s=this.getPool(o)
if(!this.config.disableConcurrency&&!n.isEventStream){const t=s.poll()
if(t){t.retain()
return t}}const i=new ClientHttp2SessionRef(this.connect(o))
const c=i.deref()
if(this.config.maxConcurrency){c.settings({maxConcurrentStreams:this.config.maxConcurrency},n=>{if(n){throw new Error("Fail to set maxConcurrentStreams to "+this.config.maxConcurrency+"when creating new session for "+t.destination.toString())}})}const graceful=()=>{this.removeFromPoolAndClose(o,i)}
const ensureDestroyed=()=>{this.removeFromPoolAndCheckedDestroy(o,i)}
c.on("goaway",graceful)
c.on("error",ensureDestroyed)
c.on("frameError",ensureDestroyed)
c.on("close",ensureDestroyed)
if(n.requestTimeout){c.setTimeout(n.requestTimeout,ensureDestroyed)}s.offerLast(i)
i.retain()
return i}release(t,n){n.free()}createIsolatedSession(t,n){const o=this.getUrlString(t)
const s=new ClientHttp2SessionRef(this.connect(o))
const i=s.deref()
i.settings({maxConcurrentStreams:1})
const ensureDestroyed=()=>{s.destroy()}
i.on("error",ensureDestroyed)
i.on("frameError",ensureDestroyed)
i.on("close",ensureDestroyed)
const c=n.requestTimeout??3e5
i.setTimeout(c,ensureDestroyed)
s.retain()
return s}destroy(){for(const[t,n]of this.connectionPools){for(const t of[...n]){t.destroy()}this.connectionPools.delete(t)}}setMaxConcurrentStreams(t){if(t&&t<=0){throw new RangeError("maxConcurrentStreams must be greater than zero.")}this.config.maxConcurrency=t
for(const n of this.connectionPools.values()){n.setMaxConcurrency(t)}}setDisableConcurrentStreams(t){this.config.disableConcurrency=t}setNodeHttp2ConnectOptions(t){this.connectOptions=t}debug(){const t={}
for(const[n,o]of this.connectionPools){const s=[]
for(const t of o){s.push({id:t.id,active:t.useCount(),maxConcurrent:t.max,totalRequests:t.total})}t[n]={sessions:s}}return t}removeFromPoolAndClose(t,n){this.connectionPools.get(t)?.remove(n)
n.close()}removeFromPoolAndCheckedDestroy(t,n){this.connectionPools.get(t)?.remove(n)
n.destroy()}getPool(t){if(!this.connectionPools.has(t)){const n=new NodeHttp2ConnectionPool
if(this.config.maxConcurrency){n.setMaxConcurrency(this.config.maxConcurrency)}this.connectionPools.set(t,n)}return this.connectionPools.get(t)}getUrlString(t){return t.destination.toString()}connect(t){return this.connectOptions===undefined?p.connect(t):p.connect(t,this.connectOptions)}}const{constants:x}=p
class NodeHttp2Handler{config
configProvider
metadata={handlerProtocol:"h2"}
connectionManager=new NodeHttp2ConnectionManager({})
static create(t){if(typeof t?.handle==="function"){return t}return new NodeHttp2Handler(t)}constructor(t){this.configProvider=new Promise((n,o)=>{if(typeof t==="function"){t().then(t=>{n(t||{})}).catch(o)}else{n(t||{})}})}destroy(){this.connectionManager.destroy()}async handle(t,{abortSignal:n,requestTimeout:o,isEventStream:s}={}){if(!this.config){const t=await this.configProvider
this.config={...t,defaultSocketTimeout:resolveDefaultSocketTimeout(t)}
const{disableConcurrentStreams:n,maxConcurrentStreams:o,nodeHttp2ConnectOptions:s}=this.config
this.connectionManager.setDisableConcurrentStreams(n??false)
if(o){this.connectionManager.setMaxConcurrentStreams(o)}if(s){this.connectionManager.setNodeHttp2ConnectOptions(s)}}const{requestTimeout:i,disableConcurrentStreams:u,sessionTimeout:l}=this.config
const p=u||s
const g=o??i
const h=g===undefined&&l===undefined?this.config.defaultSocketTimeout:undefined
return new Promise((o,i)=>{let u=false
let l=undefined
const resolve=async t=>{await l
o(t)}
const reject=async t=>{await l
i(t)}
if(n?.aborted){u=true
const t=buildAbortError(n)
reject(t)
return}const{hostname:m,method:S,port:y,protocol:w,query:E}=t
let v=""
if(t.username!=null||t.password!=null){const n=t.username??""
const o=t.password??""
v=`${n}:${o}@`}const b=`${w}//${v}${m}${y?`:${y}`:""}`
const C={destination:new URL(b)}
const A={requestTimeout:this.config?.sessionTimeout,isEventStream:s}
const R=p?this.connectionManager.createIsolatedSession(C,A):this.connectionManager.lease(C,A)
const I=R.deref()
const rejectWithDestroy=t=>{if(p){R.destroy()}u=true
reject(t)}
const T=E?c(E):""
let P=t.path
if(T){P+=`?${T}`}if(t.fragment){P+=`#${t.fragment}`}const k=I.request({...t.headers,[x.HTTP2_HEADER_PATH]:P,[x.HTTP2_HEADER_METHOD]:S})
if(g){k.setTimeout(g,()=>{k.close()
const t=new Error(`Stream timed out because of no activity for ${g} ms`)
t.name="TimeoutError"
rejectWithDestroy(t)})}else if(h){k.setTimeout(h,()=>{const t=new Error(`Stream timed out because of no activity for ${h} ms`)
t.name="TimeoutError"
u=true
reject(t)
k.destroy(t)
if(p){R.destroy()}})
k.once("response",()=>k.setTimeout(h))}if(n){const onAbort=()=>{k.close()
const t=buildAbortError(n)
rejectWithDestroy(t)}
if(typeof n.addEventListener==="function"){const t=n
t.addEventListener("abort",onAbort,{once:true})
k.once("close",()=>t.removeEventListener("abort",onAbort))}else{n.onabort=onAbort}}k.on("frameError",(t,n,o)=>{rejectWithDestroy(new Error(`Frame type id ${t} in stream id ${o} has failed with code ${n}.`))})
k.on("error",rejectWithDestroy)
k.on("aborted",()=>{rejectWithDestroy(new Error(`HTTP/2 stream is abnormally aborted in mid-communication with result code ${k.rstCode}.`))})
k.on("response",t=>{const n=new d({statusCode:t[":status"]??-1,headers:getTransformedHeaders(t),body:k})
u=true
resolve({response:n})
if(p){I.close()
k.on("end",()=>{R.destroy()})}})
k.on("close",()=>{if(p){R.destroy()}else{this.connectionManager.release(C,R)}if(!u){const t=new Error("Unexpected error: http2 request did not get a response")
if(I.destroyed){t.name="TimeoutError"}rejectWithDestroy(t)}})
l=writeRequestBody(k,t,g)})}updateHttpClientConfig(t,n){this.config=undefined
this.configProvider=this.configProvider.then(o=>{switch(t){case Symbol.for("@smithy/defaultSocketTimeout"):t="defaultSocketTimeout"
n=resolveDefaultSocketTimeout(o)??n
break}return{...o,[t]:n}})}httpHandlerConfigs(){return this.config??{}}}n.DEFAULT_REQUEST_TIMEOUT=E
n.NodeHttp2Handler=NodeHttp2Handler
n.NodeHttpHandler=NodeHttpHandler}),
64645:(function(t,n,o){const{nv:s,NumericValue:i,calculateBodyLength:c,generateIdempotencyToken:d,fromBase64:u,_parseEpochTimestamp:l}=o(92430)
const{hasOwn:p}=o(34534)
const{HttpRequest:g,collectBody:h,SerdeContext:m,AbstractRpcV2Protocol:S}=o(93422)
const{NormalizedSchema:y,TypeRegistry:w}=o(26890)
const E=0
const v=1
const b=2
const C=3
const x=4
const A=5
const R=6
const I=7
const T=20
const P=21
const k=22
const _=23
const O=24
const D=25
const N=26
const M=27
const F=31
function alloc(t){return typeof Buffer!=="undefined"?Buffer.alloc(t):new Uint8Array(t)}const L=Symbol("@smithy/core/cbor::tagSymbol")
function tag(t){t[L]=true
return t}const U=typeof Buffer!=="undefined"
const $=new TextDecoder
let B=alloc(0)
let V=false
let z=new DataView(B.buffer,B.byteOffset,B.byteLength)
let H=0
function setPayload(t){B=t
V=U&&B instanceof Buffer
z=new DataView(B.buffer,B.byteOffset,B.byteLength)}function decode(t,n){if(t>=n){throw new Error("unexpected end of (decode) payload.")}const o=(B[t]&224)>>5
const s=B[t]&31
if(s===F&&2<=o&&o<=5){return decodeIndefinite(t,n)}switch(o){case E:case v:case R:{let i
let c
if(s<24){i=s
c=1}else{switch(s){case O:if(n-t<2){overflow$1(1)}i=B[t+1]
c=2
break
case D:if(n-t<3){overflow$1(2)}i=z.getUint16(t+1)
c=3
break
case N:if(n-t<5){overflow$1(4)}i=z.getUint32(t+1)
c=5
break
case M:if(n-t<9){overflow$1(8)}{const n=z.getUint32(t+1)
if(n<2097152){i=n*4294967296+z.getUint32(t+5)}else{i=z.getBigUint64(t+1)}}c=9
break
default:unexpectedMinor(s)}}if(o===E){H=c
return castBigInt$1(i)}else if(o===v){let t
if(typeof i==="bigint"){t=BigInt(-1)-i}else{t=-1-i}H=c
return castBigInt$1(t)}else{return decodeTagValue(t,n,s,i,c)}}case C:return decodeUtf8String(t,n)
case A:return decodeMap(t,n)
case x:return decodeList(t,n)
case b:return decodeUnstructuredByteString(t,n)
default:return decodeSpecial(t,n)}}function decodeIndefinite(t,n){const o=(B[t]&224)>>5
const s=B[t]&31
if(s===F){switch(o){case C:return decodeUtf8StringIndefinite(t,n)
case A:return decodeMapIndefinite(t,n)
case x:return decodeListIndefinite(t,n)
case b:return decodeUnstructuredByteStringIndefinite(t,n)}}}function bytesToFloat16$1(t,n){const o=t>>7
const s=(t&124)>>2
const i=(t&3)<<8|n
const c=o===0?1:-1
if(s===0){if(i===0){return 0}return c*(Math.pow(2,1-15)*(i/1024))}else if(s===31){if(i===0){return c*Infinity}return NaN}return c*(Math.pow(2,s-15)*(1+i/1024))}function decodeMap(t,n){const o=decodeCount$1(t,n)
if(o<25){return decodeMapSmall(t,n,o)}return decodeMapLarge(t,n,o)}function decodeMapLarge(t,n,o){const s=H
t+=s
const i=t
const c=Object.create(null)
for(let s=0;s<o;++s){const o=decodeUtf8String(t,n)
t+=H
const s=(B[t]&224)>>5
if(s===C){c[o]=decodeUtf8String(t,n)}else{c[o]=decode(t,n)}t+=H}H=s+(t-i)
Object.setPrototypeOf(c,Object.prototype)
return c}function decodeMapSmall(t,n,o){const s=H
t+=s
const i=t
const c={}
for(let s=0;s<o;++s){const o=decodeUtf8String(t,n)
t+=H
c[o]=decode(t,n)
t+=H}H=s+(t-i)
return c}function decodeList(t,n){const o=decodeCount$1(t,n)
const s=H
t+=s
const i=t
const c=Array(o)
for(let s=0;s<o;++s){c[s]=decode(t,n)
t+=H}H=s+(t-i)
return c}function decodeUtf8String(t,n){const o=decodeCount$1(t,n)
const s=H
t+=s
if(n-t<o){overflow$1(o)}H=s+o
if(o<24){return decodeUtf8StringCached(t,o)}if(V){return B.toString("utf-8",t,t+o)}return $.decode(B.subarray(t,t+o))}const q=new Array(2048)
const j=new Uint16Array(2048)
let W=0
function advanceDecodingEpoch(){W=W+1&65535}function decodeUtf8StringCached(t,n){let o=n
for(let s=0;s<n;++s){o=o*31+B[t+s]|0}const s=o>>>0&2047
const i=q[s]
if(i!==undefined){if(i.length===n){let o=true
for(let s=0;s<n;++s){if(i.charCodeAt(s)!==B[t+s]){o=false
break}}if(o){j[s]=W
return i}}}const c=V?B.toString("utf-8",t,t+n):$.decode(B.subarray(t,t+n))
if(j[s]!==W){q[s]=c
j[s]=W}return c}function decodeUnstructuredByteString(t,n){const o=decodeCount$1(t,n)
const s=H
t+=s
if(n-t<o){overflow$1(o)}const i=B.subarray(t,t+o)
H=s+o
return i}function decodeTagValue(t,n,o,i,c){if(o===2||o===3){const s=decodeCount$1(t+c,n)
let i=BigInt(0)
const d=t+c+H
for(let t=d;t<d+s;++t){i=i<<BigInt(8)|BigInt(B[t])}H=c+H+s
return o===3?-i-BigInt(1):i}else if(o===4){const o=decode(t+c,n)
const[i,d]=o
const u=d<0?-1:1
const l=BigInt(u)*BigInt(d)
const p=String(l)
const g=d<0?"-":""
let h
const m=typeof i==="number"&&Math.abs(i)<=2**28
if(m){const t=i
const n="0".repeat(Math.abs(t)+1)+p
h=t===0?n:n.slice(0,n.length+t)+"."+n.slice(t)
h=h.replace(/^0+/g,"")
if(h===""){h="0"}if(h[0]==="."){h="0"+h}h=g+h}else{const t=BigInt(i)
if(p.length===1){h=g+p+"e"+String(t)}else{const n=t+BigInt(p.length-1)
h=g+p[0]+"."+p.slice(1)+"e"+String(n)}}H=c+H
return s(h)}else{const o=decode(t+c,n)
const s=H
H=c+s
return tag({tag:castBigInt$1(i),value:o})}}function decodeSpecial(t,n){const o=B[t]&31
switch(o){case P:case T:H=1
return o===P
case k:H=1
return null
case _:H=1
return null
case D:if(n-t<3){throw new Error("incomplete float16 at end of buf.")}H=3
return bytesToFloat16$1(B[t+1],B[t+2])
case N:if(n-t<5){throw new Error("incomplete float32 at end of buf.")}H=5
return z.getFloat32(t+1)
case M:if(n-t<9){throw new Error("incomplete float64 at end of buf.")}H=9
return z.getFloat64(t+1)
default:unexpectedMinor(o)}}function decodeCount$1(t,n){const o=B[t]&31
if(o<24){H=1
return o}switch(o){case O:if(n-t<2){overflow$1(1)}H=2
return B[t+1]
case D:if(n-t<3){overflow$1(2)}H=3
return z.getUint16(t+1)
case N:if(n-t<5){overflow$1(4)}H=5
return z.getUint32(t+1)
case M:if(n-t<9){overflow$1(8)}H=9
return demote(z.getBigUint64(t+1))
default:unexpectedMinor(o)}}function decodeMapIndefinite(t,n){t+=1
const o=t
const s={}
for(;t<n;){if(B[t]===255){H=t-o+2
return s}const i=decodeUtf8String(t,n)
t+=H
s[i]=decode(t,n)
t+=H}throw new Error("expected break marker.")}function decodeListIndefinite(t,n){t+=1
const o=[]
for(const s=t;t<n;){if(B[t]===255){H=t-s+2
return o}o.push(decode(t,n))
t+=H}throw new Error("expected break marker.")}function decodeUtf8StringIndefinite(t,n){t+=1
const o=[]
for(const s=t;t<n;){if(B[t]===255){const n=alloc(o.length)
n.set(o,0)
H=t-s+2
if(U){return n.toString("utf-8",0,n.length)}return $.decode(n)}const i=(B[t]&224)>>5
const c=B[t]&31
if(i!==C){unexpectedMajorInIndefiniteString(i)}if(c===F){throw new Error("nested indefinite string.")}const d=decodeUnstructuredByteString(t,n)
const u=H
t+=u
for(let t=0;t<d.length;++t){o.push(d[t])}}throw new Error("expected break marker.")}function decodeUnstructuredByteStringIndefinite(t,n){t+=1
const o=[]
for(const s=t;t<n;){if(B[t]===255){const n=alloc(o.length)
n.set(o,0)
H=t-s+2
return n}const i=(B[t]&224)>>5
const c=B[t]&31
if(i!==b){unexpectedMajorInIndefiniteString(i)}if(c===F){throw new Error("nested indefinite string.")}const d=decodeUnstructuredByteString(t,n)
const u=H
t+=u
for(let t=0;t<d.length;++t){o.push(d[t])}}throw new Error("expected break marker.")}function castBigInt$1(t){if(typeof t==="number"){return t}const n=Number(t)
if(Number.MIN_SAFE_INTEGER<=n&&n<=Number.MAX_SAFE_INTEGER){return n}return t}function demote(t){const n=Number(t)
if(n<Number.MIN_SAFE_INTEGER||Number.MAX_SAFE_INTEGER<n){console.warn(new Error(`@smithy/core/cbor - truncating BigInt(${t}) to ${n} with loss of precision.`))}return n}function overflow$1(t){throw new Error(`length ${t} greater than remaining buf len.`)}function unexpectedMinor(t){throw new Error(`unexpected minor value ${t}.`)}function unexpectedMajorInIndefiniteString(t){throw new Error(`unexpected major type ${t} in indefinite string.`)}const G=typeof Buffer!=="undefined"
const K=new Map
let Q=0
let X=false
const Y=2048
let J=alloc(Y)
let Z=new DataView(J.buffer,J.byteOffset,J.byteLength)
let ee=0
function encode(t){const n=[t]
while(n.length){const t=n.pop()
if(typeof t==="string"){const n=t.length
if(G){ensureSpace(n*3+9)
if(n>23){encodeHeader$1(C,Buffer.byteLength(t))
ee+=J.write(t,ee)}else{encodeStringCached(t)}}else{const o=n*3
ensureSpace(o+9)
const s=ee
const i=(new TextEncoder).encodeInto(t,J.subarray(ee+9))
const c=i.written
let d
if(c<24){d=1}else if(c<256){d=2}else if(c<65536){d=3}else if(c<4294967296){d=5}else{d=9}if(d<9){J.copyWithin(s+d,s+9,s+9+c)}ee=s
encodeInteger(C,c)
ee+=c}continue}if(J.byteLength-ee<9){ensureSpace(64)}if(typeof t==="number"){if(Number.isInteger(t)&&t>=-9007199254740992&&t<=9007199254740991){const n=t>=0
const o=n?E:v
const s=n?t:-t-1
if(s<24){J[ee++]=o<<5|s}else if(s<256){J[ee++]=o<<5|24
J[ee++]=s}else if(s<65536){J[ee++]=o<<5|D
J[ee++]=s>>8
J[ee++]=s&255}else if(s<4294967296){J[ee++]=o<<5|N
Z.setUint32(ee,s)
ee+=4}else{J[ee++]=o<<5|M
const t=s/4294967296|0
const n=s-t*4294967296|0
Z.setUint32(ee,t)
Z.setUint32(ee+4,n)
ee+=8}continue}J[ee++]=I<<5|M
Z.setFloat64(ee,t)
ee+=8
continue}else if(typeof t==="bigint"){const n=t>=0
const o=n?E:v
const s=n?t:-t-BigInt(1)
if(s<BigInt("18446744073709551616")){const t=Number(s)
if(t<4294967296){encodeInteger(o,t)}else{J[ee++]=o<<5|M
Z.setBigUint64(ee,s)
ee+=8}}else{const t=s.toString(2)
const o=new Uint8Array(Math.ceil(t.length/8))
let i=s
let c=0
while(o.byteLength-++c>=0){o[o.byteLength-c]=Number(i&BigInt(255))
i>>=BigInt(8)}ensureSpace(o.byteLength*2+16)
J[ee++]=n?194:195
encodeHeader$1(b,o.byteLength)
J.set(o,ee)
ee+=o.byteLength}continue}else if(t===null){J[ee++]=I<<5|k
continue}else if(typeof t==="boolean"){J[ee++]=I<<5|(t?P:T)
continue}else if(typeof t==="undefined"){throw new Error("@smithy/core/cbor: client may not serialize undefined value.")}else if(Array.isArray(t)){encodeInteger(x,t.length)
ensureSpace(t.length*9+64)
for(let o=t.length-1;o>=0;--o){n.push(t[o])}continue}else if(typeof t.byteLength==="number"){ensureSpace(t.length*2+9)
encodeInteger(b,t.length)
J.set(t,ee)
ee+=t.byteLength
continue}else if(typeof t==="object"){if(t instanceof i){let o=t.string
let s=BigInt(0)
const i=o.search(/[eE]/)
if(i!==-1){s=BigInt(o.slice(i+1))
o=o.slice(0,i)}const c=o.indexOf(".")
const d=c===-1?0:o.length-c-1
const u=s-BigInt(d)
const l=BigInt(o.replace(".",""))
J[ee++]=196
encodeInteger(x,2)
n.push(l)
n.push(u>=-0x20000000000000n&&u<=0x1fffffffffffffn?Number(u):u)
continue}if(t[L]){if("tag"in t&&"value"in t){n.push(t.value)
encodeHeader$1(R,t.tag)
continue}else{throw new Error("tag encountered with missing fields, need 'tag' and 'value', found: "+JSON.stringify(t))}}const o=Object.keys(t)
const s=o.length
encodeInteger(A,s)
for(let i=s-1;i>=0;--i){n.push(t[o[i]])
n.push(o[i])}continue}throw new Error(`data type ${t?.constructor?.name??typeof t} not compatible for encoding.`)}}function advanceEncodingEpoch(){Q=Q+1&65535
X=false}function toUint8Array(){const t=alloc(ee)
t.set(J.subarray(0,ee),0)
ee=0
return t}function resize(t){const n=J
J=alloc(t)
if(n){if(n.copy){n.copy(J,0,0,n.byteLength)}else{J.set(n,0)}}Z=new DataView(J.buffer,J.byteOffset,J.byteLength)}function encodeStringCached(t){const n=K.get(t)
if(n!==undefined){J.set(n.bytes,ee)
ee+=n.bytes.length
n.epoch=Q
return}const o=ee
const s=Buffer.byteLength(t)
encodeInteger(C,s)
ee+=J.write(t,ee)
const i=Uint8Array.prototype.slice.call(J,o,ee)
if(K.size>=2048){if(X){return}let t=0
for(const[n,o]of K){if(t>=1024){break}if(o.epoch!==Q){K.delete(n)
t++}}if(t===0){X=true
return}}if(K.size<2048){K.set(t,{epoch:Q,bytes:i})}}function ensureSpace(t){const n=J.byteLength-ee
if(n<t){if(ee<16e6){resize(Math.max(J.byteLength*4,J.byteLength+t))}else{resize(J.byteLength+t+16e6)}}}function encodeHeader$1(t,n){if(n<24){J[ee++]=t<<5|n}else if(n<256){J[ee++]=t<<5|24
J[ee++]=n}else if(n<65536){J[ee++]=t<<5|D
Z.setUint16(ee,n)
ee+=2}else if(n<4294967296){J[ee++]=t<<5|N
Z.setUint32(ee,n)
ee+=4}else{J[ee++]=t<<5|M
Z.setBigUint64(ee,typeof n==="bigint"?n:BigInt(n))
ee+=8}}function encodeInteger(t,n){if(n<24){J[ee++]=t<<5|n}else if(n<256){J[ee++]=t<<5|24
J[ee++]=n}else if(n<65536){J[ee++]=t<<5|D
J[ee++]=n>>8
J[ee++]=n&255}else if(n<4294967296){J[ee++]=t<<5|N
Z.setUint32(ee,n)
ee+=4}else{J[ee++]=t<<5|M
const o=n/4294967296|0
const s=n-o*4294967296|0
Z.setUint32(ee,o)
Z.setUint32(ee+4,s)
ee+=8}}const te={deserialize(t){advanceDecodingEpoch()
setPayload(t)
return decode(0,t.length)},serialize(t){advanceEncodingEpoch()
try{encode(t)
return toUint8Array()}catch(t){toUint8Array()
throw t}},resizeEncodingBuffer(t){resize(t)}}
const parseCborBody=(t,n)=>h(t,n).then(async t=>{if(t.length){try{return te.deserialize(t)}catch(o){Object.defineProperty(o,"$responseBodyText",{value:n.utf8Encoder(t)})
throw o}}return{}})
const dateToTag=t=>tag({tag:1,value:t.getTime()/1e3})
const parseCborErrorBody=async(t,n)=>{const o=await parseCborBody(t,n)
o.message=o.message??o.Message
return o}
const loadSmithyRpcV2CborErrorCode=(t,n)=>{const sanitizeErrorCode=t=>{let n=t
if(typeof n==="number"){n=n.toString()}if(n.indexOf(",")>=0){n=n.split(",")[0]}if(n.indexOf(":")>=0){n=n.split(":")[0]}return n}
if(n["__type"]!==undefined){return sanitizeErrorCode(n["__type"])}}
const checkCborResponse=t=>{if(String(t.headers["smithy-protocol"]).toLowerCase()!=="rpc-v2-cbor"){throw new Error("Malformed RPCv2 CBOR response, status: "+t.statusCode)}}
const buildHttpRpcRequest=async(t,n,o,s,i)=>{const d=await t.endpoint()
const{hostname:u,protocol:l="https",port:h,path:m}=d
const S={protocol:l,hostname:u,port:h,method:"POST",path:m.endsWith("/")?m.slice(0,-1)+o:m+o,headers:{...n}}
if(s!==undefined){S.hostname=s}if(d.headers){for(const t in d.headers){if(!p(d.headers,t)){continue}S.headers[t]=d.headers[t]}}if(i!==undefined){S.body=i
try{S.headers["content-length"]=String(c(i))}catch(t){}}return new g(S)}
class CborShapeSerializer2 extends m{write(t,n){ce=0
const o=y.of(t)
writeValue(o,n,undefined,this.serdeContext)}flush(){const t=ie.subarray(0,ce)
ce=0
ie=allocUnsafe(se)
ae=new DataView(ie.buffer,ie.byteOffset,ie.byteLength)
return t}}const ne=Symbol.for("@smithy/cbor-struct-cache")
function loadCborStructIterator(t){const n=t.getSchema()
const o=n[ne]
if(o){return o}const s=[]
const i=[]
for(const[n,o]of t.structIterator()){s.push(n)
i.push(o)}const c=new Array(s.length)
for(let t=0;t<s.length;++t){c[t]=encodeCborStringKey(s[t])}const d={memberNames:s,memberSchemas:i,encodedKeys:c}
n[ne]=d
return d}function encodeCborStringKey(t){let n
if(re){n=Buffer.from(t,"utf-8")}else{n=(new TextEncoder).encode(t)}const o=n.length
let s
if(o<24){s=1}else if(o<256){s=2}else{s=3}const i=new Uint8Array(s+o)
if(s===1){i[0]=C<<5|o}else if(s===2){i[0]=C<<5|24
i[1]=o}else{i[0]=C<<5|D
i[1]=o>>8
i[2]=o&255}i.set(n,s)
return i}const re=typeof Buffer!=="undefined"
const oe=new TextEncoder
const se=2048
let ie=re?Buffer.allocUnsafe(se):new Uint8Array(se)
let ae=new DataView(ie.buffer,ie.byteOffset,ie.byteLength)
let ce=0
const de=2048
const ue=new Map
let le=0
let fe=false
function allocUnsafe(t){return re?Buffer.allocUnsafe(t):new Uint8Array(t)}function writeValue(t,n,o,s){if(n==null){if(n===undefined&&t.isIdempotencyToken()){writeString(d())
return}ensure(1)
ie[ce++]=I<<5|k
return}if(t.isUnitSchema()){ensure(1)
encodeHeader(A,0)
return}const c=typeof n==="object"
if(c){if(t.isBlobSchema()){if(n instanceof Uint8Array){writeBytes(n)
return}}if(t.isTimestampSchema()){if(n instanceof Date){writeTimestamp(n)
return}}if(t.isStructSchema()){writeStruct(t,n,s)
return}if(Array.isArray(n)&&(t.isListSchema()||t.isDocumentSchema())){writeList(t,n,t.isDocumentSchema(),s)
return}if(t.isMapSchema()){writeMap(t,n,false,s)
return}if(n instanceof Date){writeTimestamp(n)
return}if(n instanceof Uint8Array){writeBytes(n)
return}if(n instanceof i){writeNumericValue(n)
return}if(n[L]){const t=n
writeTag(t.tag,t.value)
return}if(t.isDocumentSchema()){if(Array.isArray(n)){writeList(t,n,true,s)}else{writeMap(t,n,true,s)}return}if(t.isBigDecimalSchema()){writeUntypedValue(n)
return}writeMap(t,n,true,s)
return}if(typeof n==="string"){if(t.isBlobSchema()){const t=(s?.base64Decoder??u)(n)
writeBytes(t)
return}writeString(n)
return}if(typeof n==="number"){ensure(9)
if(Number.isInteger(n)&&n>=-9007199254740992&&n<=9007199254740991){writeInteger(n)}else{writeFloat64(n)}return}if(typeof n==="boolean"){ensure(1)
ie[ce++]=I<<5|(n?P:T)
return}if(typeof n==="bigint"){writeBigInt(n)
return}writeString(String(n))}function writeStruct(t,n,o){if(t.isUnionSchema()){let s=false
for(const[i,c]of t.structIterator()){const d=n[i]
if(d!=null){ensure(9)
encodeHeader(A,1)
writeString(i)
writeValue(c,d,t,o)
s=true
break}}if(!s){const{$unknown:t}=n
if(Array.isArray(t)){ensure(9)
encodeHeader(A,1)
writeString(t[0])
writeUntypedValue(t[1])}else{ensure(9)
encodeHeader(A,0)}}return}const s=loadCborStructIterator(t)
const{memberNames:i,memberSchemas:c,encodedKeys:d}=s
const u=i.length
let l
if(u<24){l=1}else if(u<256){l=2}else{l=3}ensure(l)
const g=ce
ce+=l
let h=0
for(let s=0;s<u;++s){const u=n[i[s]]
if(u==null&&!c[s].isIdempotencyToken()){continue}const l=d[s]
ensure(l.length)
ie.set(l,ce)
ce+=l.length
writeValue(c[s],u,t,o);++h}if(typeof n.__type==="string"){for(const t in n){if(!p(n,t)){continue}if(!i.includes(t)){writeString(t)
writeUntypedValue(n[t]);++h}}}if(l===1){ie[g]=A<<5|h}else if(l===2){ie[g]=A<<5|24
ie[g+1]=h}else{ie[g]=A<<5|D
ie[g+1]=h>>8
ie[g+2]=h&255}}function writeList(t,n,o,s){const i=!!t.getMergedTraits().sparse
const c=t.getValueSchema()
if(o||i){const t=[]
for(let s=0;s<n.length;++s){const c=n[s]
if(o){if(c!==undefined){t.push(c)}}else{if(c!=null||i){t.push(c)}}}ensure(9)
encodeHeader(x,t.length)
for(let n=0;n<t.length;++n){writeValue(c,t[n],undefined,s)}}else{let t=0
for(let o=0;o<n.length;++o){if(n[o]!=null){++t}}ensure(9)
encodeHeader(x,t)
for(let t=0;t<n.length;++t){if(n[t]!=null){writeValue(c,n[t],undefined,s)}}}}function writeMap(t,n,o,s){const i=!!t.getMergedTraits().sparse
const c=t.getValueSchema()
const d=[]
for(const t in n){if(!p(n,t)){continue}const s=n[t]
if(o?s!==undefined:s!=null||i){d.push(t)}}ensure(9)
encodeHeader(A,d.length)
for(let t=0;t<d.length;++t){const o=d[t]
writeString(o)
writeValue(c,n[o],undefined,s)}}function writeUntypedValue(t){if(t==null){ensure(1)
ie[ce++]=I<<5|k
return}if(typeof t==="string"){writeString(t)
return}if(typeof t==="number"){ensure(9)
if(Number.isInteger(t)&&t>=-9007199254740992&&t<=9007199254740991){writeInteger(t)}else{writeFloat64(t)}return}if(typeof t==="boolean"){ensure(1)
ie[ce++]=I<<5|(t?P:T)
return}if(typeof t==="bigint"){writeBigInt(t)
return}if(t instanceof Uint8Array){writeBytes(t)
return}if(t instanceof Date){writeTimestamp(t)
return}if(t instanceof i){writeNumericValue(t)
return}if(t[L]){const n=t
writeTag(n.tag,n.value)
return}if(Array.isArray(t)){ensure(9)
encodeHeader(x,t.length)
for(let n=0;n<t.length;++n){writeUntypedValue(t[n])}return}if(typeof t==="object"){const n=Object.keys(t)
ensure(9)
encodeHeader(A,n.length)
for(let o=0;o<n.length;++o){writeString(n[o])
writeUntypedValue(t[n[o]])}return}writeString(String(t))}function ensure(t){if(ce+t>ie.length){let n=ie.length*2
while(n<ce+t){n*=2}const o=allocUnsafe(n)
o.set(ie.subarray(0,ce))
ie=o
ae=new DataView(o.buffer,o.byteOffset,o.byteLength)}}function encodeHeader(t,n){if(n<24){ie[ce++]=t<<5|n}else if(n<256){ie[ce++]=t<<5|24
ie[ce++]=n}else if(n<65536){ie[ce++]=t<<5|D
ie[ce++]=n>>8
ie[ce++]=n&255}else if(n<4294967296){ie[ce++]=t<<5|N
ae.setUint32(ce,n)
ce+=4}else{ie[ce++]=t<<5|M
const o=n/4294967296|0
const s=n-o*4294967296|0
ae.setUint32(ce,o)
ae.setUint32(ce+4,s)
ce+=8}}function encodeBigHeader(t,n){const o=Number(n)
if(o<4294967296){encodeHeader(t,o)
return}ie[ce++]=t<<5|M
ae.setBigUint64(ce,n)
ce+=8}function writeString(t){const n=t.length
if(n<=23){const o=ue.get(t)
if(o){ensure(o.bytes.length)
ie.set(o.bytes,ce)
ce+=o.bytes.length
o.epoch=le
return}const s=ce
writeStringUncached(t,n)
const i=ce
const c=Uint8Array.prototype.slice.call(ie,s,i)
if(ue.size>=de){if(fe){return}let t=0
for(const[n,o]of ue){if(t>=1024){break}if(o.epoch!==le){ue.delete(n);++t}}if(t===0){fe=true
return}}if(ue.size<de){ue.set(t,{epoch:le,bytes:c})}return}writeStringUncached(t,n)}function writeStringUncached(t,n){if(re){const o=n*3
ensure(o+9)
const s=Buffer.byteLength(t)
encodeHeader(C,s)
ce+=ie.write(t,ce)}else{const o=n*3
ensure(o+9)
const s=ce
const i=oe.encodeInto(t,ie.subarray(s+9))
const c=i.written
let d
if(c<24){d=1}else if(c<256){d=2}else if(c<65536){d=3}else if(c<4294967296){d=5}else{d=9}if(d<9){ie.copyWithin(s+d,s+9,s+9+c)}ce=s
encodeHeader(C,c)
ce+=c}}function writeFloat64(t){ensure(9)
ie[ce++]=I<<5|M
ae.setFloat64(ce,t)
ce+=8}function writeInteger(t){ensure(9)
const n=t>=0
const o=n?E:v
const s=n?t:-t-1
encodeHeader(o,s)}function writeBigInt(t){const n=t>=0
const o=n?E:v
const s=n?t:-t-BigInt(1)
if(s<BigInt("18446744073709551616")){ensure(9)
encodeBigHeader(o,s)}else{const t=s.toString(2)
const o=Math.ceil(t.length/8)
const i=new Uint8Array(o)
let c=s
for(let t=o-1;t>=0;--t){i[t]=Number(c&BigInt(255))
c>>=BigInt(8)}ensure(o+16)
ie[ce++]=n?194:195
encodeHeader(b,o)
ie.set(i,ce)
ce+=o}}function writeBytes(t){ensure(t.length+9)
encodeHeader(b,t.length)
ie.set(t,ce)
ce+=t.length}function writeTag(t,n){ensure(9)
if(typeof t==="bigint"){encodeBigHeader(R,t)}else{encodeHeader(R,t)}writeUntypedValue(n)}function writeNumericValue(t){let n=t.string
let o=BigInt(0)
const s=n.search(/[eE]/)
if(s!==-1){o=BigInt(n.slice(s+1))
n=n.slice(0,s)}const i=n.indexOf(".")
const c=i===-1?0:n.length-i-1
const d=o-BigInt(c)
const u=BigInt(n.replace(".",""))
ensure(9)
ie[ce++]=196
encodeHeader(x,2)
ensure(9)
if(d>=-0x20000000000000n&&d<=0x1fffffffffffffn){writeInteger(Number(d))}else{writeBigInt(d)}writeBigInt(u)}function writeTimestamp(t){ensure(18)
encodeHeader(R,1)
const n=t.getTime()/1e3
if(Number.isInteger(n)){writeInteger(n)}else{writeFloat64(n)}}class CborShapeDeserializer2 extends m{read(t,n){he=n
me=pe&&n instanceof Buffer
Se=new DataView(n.buffer,n.byteOffset,n.byteLength)
ye=0
we=n.length
Ce=Ce+1&65535
return readValue(y.of(t))}readValue(t,n){return transformObject(y.of(t),n)}}const pe=typeof Buffer!=="undefined"
const ge=new TextDecoder
let he=new Uint8Array(0)
let me=false
let Se=new DataView(new ArrayBuffer(0))
let ye=0
let we=0
const Ee=2048
const ve=new Array(Ee)
const be=new Uint16Array(Ee)
let Ce=0
function readValue(t){if(ye>=we){throw new Error("unexpected end of CBOR payload.")}const n=(he[ye]&224)>>5
const o=he[ye]&31
if(o===F&&n>=2&&n<=5){return readIndefinite(t,n)}switch(n){case E:return readUnsignedInt()
case v:return readNegativeInt()
case b:return readByteString()
case C:return readUtf8String()
case x:return readList(t)
case A:return readMap(t)
case R:return readTag()
case I:return readSpecial()
default:throw new Error(`unexpected CBOR major type ${n}.`)}}function readList(t){const n=decodeCount()
const o=t.isListSchema()?t.getValueSchema():t
const s=Array(n)
for(let t=0;t<n;++t){s[t]=readValue(o)}return s}function readMap(t){const n=decodeCount()
if(t.isStructSchema()){const o=ye
return readStruct(t,n,o)}const o=t.isMapSchema()?t.getValueSchema():t
const s={}
for(let t=0;t<n;++t){const t=readUtf8String()
s[t]=readValue(o)}return s}function readStruct(t,n,o){const s=t.isUnionSchema()
const i=loadCborStructIterator(t)
const{memberSchemas:c,encodedKeys:d,memberNames:u}=i
const l=d.length
const g={}
let h
let m
let S=0
let w=false
let E=0
for(let t=0;t<n;++t){const t=matchStructKey(d,l,E)
if(t>=0){E=t+1
if(E>=l){E=0}const n=readValue(c[t])
if(n!=null){g[u[t]]=n}}else{const t=readUtf8String()
const n=readValue(y.of(15))
if(t==="__type"&&typeof n==="string"){w=true}else{h=t
m=n;++S}}}if(s){let t=true
for(const n in g){if(!p(g,n)){continue}t=false
break}if(t&&S===1){g.$unknown=[h,m]}}else if(w){ye=o
const t=y.of(15)
for(let o=0;o<n;++o){const n=readUtf8String()
const o=readValue(t)
if(!(n in g)){g[n]=o}}}return g}function readTag(t){const n=decodeArgument()
const o=typeof n==="bigint"?Number(n):n
if(o===1){const t=y.of(15)
const n=readValue(t)
return l(n)}if(o===2||o===3){const t=readByteString()
let n=BigInt(0)
for(let o=0;o<t.length;++o){n=n<<BigInt(8)|BigInt(t[o])}return o===3?-n-BigInt(1):n}if(o===4){const t=y.of(15)
const n=readValue(t)
const[o,i]=n
const c=i<0?-1:1
const d=BigInt(c)*BigInt(i)
const u=String(d)
const l=i<0?"-":""
let p
const g=typeof o==="number"&&Math.abs(o)<=2**28
if(g){const t=o
const n="0".repeat(Math.abs(t)+1)+u
p=t===0?n:n.slice(0,n.length+t)+"."+n.slice(t)
p=p.replace(/^0+/g,"")
if(p===""){p="0"}if(p[0]==="."){p="0"+p}p=l+p}else{const t=BigInt(o)
if(u.length===1){p=l+u+"e"+String(t)}else{const n=t+BigInt(u.length-1)
p=l+u[0]+"."+u.slice(1)+"e"+String(n)}}return s(p)}const i=y.of(15)
const c=readValue(i)
return{tag:castBigInt(n),value:c}}function readIndefinite(t,n){switch(n){case C:return readUtf8StringIndefinite()
case b:return readByteStringIndefinite()
case x:return readListIndefinite(t)
case A:return readMapIndefinite(t)
default:throw new Error(`unexpected indefinite length for major ${n}.`)}}function readUtf8StringIndefinite(){ye+=1
const t=[]
let n=0
while(ye<we){if(he[ye]===255){ye+=1
const o=new Uint8Array(n)
let s=0
for(let n=0;n<t.length;++n){o.set(t[n],s)
s+=t[n].length}if(pe){return Buffer.from(o.buffer,o.byteOffset,o.byteLength).toString("utf-8")}return ge.decode(o)}const o=readByteString()
t.push(o)
n+=o.length}throw new Error("expected break marker.")}function readByteStringIndefinite(){ye+=1
const t=[]
let n=0
while(ye<we){if(he[ye]===255){ye+=1
const o=new Uint8Array(n)
let s=0
for(let n=0;n<t.length;++n){o.set(t[n],s)
s+=t[n].length}return o}const o=readByteString()
t.push(o)
n+=o.length}throw new Error("expected break marker.")}function readListIndefinite(t){ye+=1
const n=t.isListSchema()?t.getValueSchema():t
const o=[]
while(ye<we){if(he[ye]===255){ye+=1
return o}o.push(readValue(n))}throw new Error("expected break marker.")}function readMapIndefinite(t){ye+=1
if(t.isStructSchema()){const n=loadCborStructIterator(t)
const{memberSchemas:o,encodedKeys:s,memberNames:i}=n
const c=s.length
const d=t.isUnionSchema()
const u={}
let l
let g
let h=0
let m=0
while(ye<we){if(he[ye]===255){ye+=1
if(d){let t=true
for(const n in u){if(!p(u,n)){continue}t=false
break}if(t&&h===1){u.$unknown=[l,g]}}return u}const t=matchStructKey(s,c,m)
if(t>=0){m=t+1
if(m>=c){m=0}const n=readValue(o[t])
if(n!=null){u[i[t]]=n}}else{const t=readUtf8String()
const n=readValue(y.of(15))
if(t!=="__type"){l=t
g=n;++h}}}throw new Error("expected break marker.")}const n=t.isMapSchema()?t.getValueSchema():t
const o={}
while(ye<we){if(he[ye]===255){ye+=1
return o}const t=readUtf8String()
o[t]=readValue(n)}throw new Error("expected break marker.")}function matchStructKey(t,n,o){const s=t[o]
if(ye+s.length<=we&&bytesMatch(ye,s)){ye+=s.length
return o}for(let s=0;s<n;++s){if(s===o){continue}const n=t[s]
if(ye+n.length<=we&&bytesMatch(ye,n)){ye+=n.length
return s}}return-1}function bytesMatch(t,n){const o=n.length
if(he[t]!==n[0]){return false}for(let s=1;s<o;++s){if(he[t+s]!==n[s]){return false}}return true}function decodeArgument(){const t=he[ye]&31
if(t<24){ye+=1
return t}switch(t){case O:if(we-ye<2){overflow(1)}ye+=2
return he[ye-1]
case D:if(we-ye<3){overflow(2)}ye+=3
return Se.getUint16(ye-2)
case N:if(we-ye<5){overflow(4)}ye+=5
return Se.getUint32(ye-4)
case M:{if(we-ye<9){overflow(8)}ye+=9
const t=Se.getUint32(ye-8)
if(t<2097152){return t*4294967296+Se.getUint32(ye-4)}return Se.getBigUint64(ye-8)}default:throw new Error(`unexpected minor value ${t}.`)}}function decodeCount(){const t=decodeArgument()
return typeof t==="bigint"?Number(t):t}function readUnsignedInt(){const t=decodeArgument()
return castBigInt(t)}function readNegativeInt(){const t=decodeArgument()
if(typeof t==="bigint"){return BigInt(-1)-t}return-1-t}function readByteString(){const t=decodeCount()
if(we-ye<t){overflow(t)}const n=ye
ye+=t
return he.subarray(n,n+t)}function readUtf8String(){const t=decodeCount()
if(we-ye<t){overflow(t)}const n=ye
ye+=t
if(t<24){return decodeUtf8Cached(n,t)}if(me){return he.toString("utf-8",n,n+t)}return ge.decode(he.subarray(n,n+t))}function decodeUtf8Cached(t,n){let o=n
for(let s=0;s<n;++s){o=o*31+he[t+s]|0}const s=o>>>0&Ee-1
const i=ve[s]
if(i!==undefined&&i.length===n){let o=true
for(let s=0;s<n;++s){if(i.charCodeAt(s)!==he[t+s]){o=false
break}}if(o){be[s]=Ce
return i}}const c=me?he.toString("utf-8",t,t+n):ge.decode(he.subarray(t,t+n))
if(be[s]!==Ce){ve[s]=c
be[s]=Ce}return c}function readSpecial(){const t=ye
const n=he[t]&31
switch(n){case P:ye=t+1
return true
case T:ye=t+1
return false
case k:ye=t+1
return null
case _:ye=t+1
return null
case D:{if(we-t<3){overflow(2)}ye=t+3
return bytesToFloat16(he[t+1],he[t+2])}case N:{if(we-t<5){overflow(4)}ye=t+5
return Se.getFloat32(t+1)}case M:{if(we-t<9){overflow(8)}ye=t+9
return Se.getFloat64(t+1)}default:throw new Error(`unexpected minor value ${n} for major 7.`)}}function bytesToFloat16(t,n){const o=t>>7
const s=(t&124)>>2
const i=(t&3)<<8|n
const c=o===0?1:-1
if(s===0){if(i===0){return 0}return c*(Math.pow(2,1-15)*(i/1024))}else if(s===31){if(i===0){return c*Infinity}return NaN}return c*(Math.pow(2,s-15)*(1+i/1024))}function castBigInt(t){if(typeof t==="number"){return t}const n=Number(t)
if(Number.MIN_SAFE_INTEGER<=n&&n<=Number.MAX_SAFE_INTEGER){return n}return t}function overflow(t){throw new Error(`CBOR: length ${t} greater than remaining buffer length.`)}function transformObject(t,n){if(t.isTimestampSchema()){if(typeof n==="number"){return l(n)}if(typeof n==="object"&&n!==null){if(n.tag===1&&"value"in n){return l(n.value)}}}if(t.isBlobSchema()){return n}if(typeof n==="undefined"||typeof n==="boolean"||typeof n==="number"||typeof n==="string"||typeof n==="bigint"||typeof n==="symbol"){return n}if(typeof n!=="object"||n===null){return n}if("byteLength"in n){return n}if(n instanceof Date){return n}if(n instanceof i){return n}if(t.isDocumentSchema()){return n}if(t.isListSchema()){const o=t.getValueSchema()
const s=[]
for(const t of n){s.push(transformObject(o,t))}return s}const o={}
if(t.isMapSchema()){const s=t.getValueSchema()
for(const t in n){if(!p(n,t)){continue}o[t]=transformObject(s,n[t])}}else if(t.isStructSchema()){const s=t.isUnionSchema()
let i
if(s){i=new Set
for(const t in n){if(!p(n,t)){continue}if(t!=="__type"){i.add(t)}}}for(const[c,d]of t.structIterator()){if(s){i.delete(c)}if(n[c]!=null){o[c]=transformObject(d,n[c])}}if(s&&i?.size===1){let t=true
for(const n in o){if(!p(o,n)){continue}t=false
break}if(t){const t=i.values().next().value
o.$unknown=[t,n[t]]}}else if(typeof n.__type==="string"){for(const t in n){if(!p(n,t)){continue}if(!(t in o)){o[t]=n[t]}}}}return o}class CborCodec extends m{createSerializer(){const t=new CborShapeSerializer2
t.setSerdeContext(this.serdeContext)
return t}createDeserializer(){const t=new CborShapeDeserializer2
t.setSerdeContext(this.serdeContext)
return t}}class SmithyRpcV2CborProtocol extends S{codec=new CborCodec
serializer=this.codec.createSerializer()
deserializer=this.codec.createDeserializer()
getShapeId(){return"smithy.protocols#rpcv2Cbor"}getPayloadCodec(){return this.codec}getSmithyProtocolHeaderValue(){return"rpc-v2-cbor"}applyEmptyBody(t){if(!t.body){this.serializer.write(15,{})
t.body=this.serializer.flush()}if(t.body instanceof Uint8Array){t.headers["content-length"]=String(t.body.byteLength)}}async handleError(t,n,o,s,i){const c=loadSmithyRpcV2CborErrorCode(o,s)??"Unknown"
const d=["*"]
const{defaultNamespace:u}=this.options
d.unshift(u)
const[l,p]=(()=>{if(c.includes("#")){return c.split("#")}return[undefined,c]})()
if(l){d.unshift(l)}const g={$metadata:i,$fault:o.statusCode<500?"client":"server"}
const h=[this.compositeErrorRegistry]
if(l){h.push(w.for(l))}h.push(w.for(u))
const[m,S,E]=this.resolveError(p,d,h)
if(E==="native"||E==="synthetic"){if(s.Message){s.message=s.Message}const t=E==="synthetic"?new S({name:p}):new Error(p)
throw Object.assign(t,g,s)}const v=y.of(m)
const b=s.message??s.Message??"Unknown"
const C=new S({})
const x={}
for(const[t,n]of v.structIterator()){x[t]=this.deserializer.readValue(n,s[t])}throw Object.assign(C,g,{$fault:v.getMergedTraits().error,message:b},x)}getDefaultContentType(){return"application/cbor"}}class CborShapeSerializer extends m{value
write(t,n){this.value=this.serialize(t,n)}serialize(t,n){const o=y.of(t)
if(n==null){if(o.isIdempotencyToken()){return d()}return n}if(o.isBlobSchema()){if(typeof n==="string"){return(this.serdeContext?.base64Decoder??u)(n)}return n}if(o.isTimestampSchema()){if(typeof n==="number"||typeof n==="bigint"){return dateToTag(new Date(Number(n)/1e3|0))}return dateToTag(n)}if(typeof n==="function"||typeof n==="object"){const t=n
if(o.isListSchema()&&Array.isArray(t)){const n=!!o.getMergedTraits().sparse
const s=[]
let i=0
for(const c of t){const t=this.serialize(o.getValueSchema(),c)
if(t!=null||n){s[i++]=t}}return s}if(t instanceof Date){return dateToTag(t)}const s={}
if(o.isMapSchema()){const n=!!o.getMergedTraits().sparse
for(const i in t){if(!p(t,i)){continue}const c=this.serialize(o.getValueSchema(),t[i])
if(c!=null||n){s[i]=c}}}else if(o.isStructSchema()){for(const[n,i]of o.structIterator()){const o=this.serialize(i,t[n])
if(o!=null){s[n]=o}}const n=o.isUnionSchema()
if(n&&Array.isArray(t.$unknown)){const[n,o]=t.$unknown
s[n]=o}else if(typeof t.__type==="string"){for(const n in t){if(!p(t,n)){continue}if(!(n in s)){s[n]=this.serialize(15,t[n])}}}}else if(o.isDocumentSchema()){if(Array.isArray(t)){const n=[]
let s=0
for(const i of t){n[s++]=this.serialize(o.getValueSchema(),i)}return n}for(const n in t){if(!p(t,n)){continue}s[n]=this.serialize(o.getValueSchema(),t[n])}}else if(o.isBigDecimalSchema()){return t}return s}return n}flush(){const t=te.serialize(this.value)
this.value=undefined
return t}}class CborShapeDeserializer extends m{read(t,n){const o=te.deserialize(n)
return this.readValue(t,o)}readValue(t,n){const o=y.of(t)
if(o.isTimestampSchema()){if(typeof n==="number"){return l(n)}if(typeof n==="object"){if(n.tag===1&&"value"in n){return l(n.value)}}}if(o.isBlobSchema()){if(typeof n==="string"){return(this.serdeContext?.base64Decoder??u)(n)}return n}if(typeof n==="undefined"||typeof n==="boolean"||typeof n==="number"||typeof n==="string"||typeof n==="bigint"||typeof n==="symbol"){return n}else if(typeof n==="object"){if(n===null){return null}if("byteLength"in n){return n}if(n instanceof Date){return n}if(o.isDocumentSchema()){return n}if(o.isListSchema()){const t=[]
const s=o.getValueSchema()
for(const o of n){const n=this.readValue(s,o)
t.push(n)}return t}const t={}
if(o.isMapSchema()){const s=o.getValueSchema()
for(const o in n){if(!p(n,o)){continue}const i=this.readValue(s,n[o])
t[o]=i}}else if(o.isStructSchema()){const s=o.isUnionSchema()
let i
if(s){i=new Set
for(const t in n){if(!p(n,t)){continue}if(t!=="__type"){i.add(t)}}}for(const[c,d]of o.structIterator()){if(s){i.delete(c)}if(n[c]!=null){t[c]=this.readValue(d,n[c])}}if(s&&i?.size===1){let o=true
for(const n in t){if(!p(t,n)){continue}o=false
break}if(o){const o=i.values().next().value
t.$unknown=[o,n[o]]}}else if(typeof n.__type==="string"){for(const o in n){if(!p(n,o)){continue}if(!(o in t)){t[o]=n[o]}}}}else if(n instanceof i){return n}return t}else{return n}}}n.CborCodec=CborCodec
n.CborShapeDeserializer=CborShapeDeserializer
n.CborShapeDeserializer2=CborShapeDeserializer2
n.CborShapeSerializer=CborShapeSerializer
n.CborShapeSerializer2=CborShapeSerializer2
n.SmithyRpcV2CborProtocol=SmithyRpcV2CborProtocol
n.buildHttpRpcRequest=buildHttpRpcRequest
n.cbor=te
n.checkCborResponse=checkCborResponse
n.dateToTag=dateToTag
n.loadSmithyRpcV2CborErrorCode=loadSmithyRpcV2CborErrorCode
n.parseCborBody=parseCborBody
n.parseCborErrorBody=parseCborErrorBody
n.tag=tag
n.tagSymbol=L}),
75360:(function(t,n,o){const{externalDataInterceptor:s,CredentialsProviderError:i,parseKnownFiles:c,getProfileName:d}=o(47291)
const{exec:u}=o(31421)
const{promisify:l}=o(57975)
const{setCredentialFeature:p}=o(5152)
const getValidatedProcessCredentials=(t,n,o)=>{if(n.Version!==1){throw Error(`Profile ${t} credential_process did not return Version 1.`)}if(n.AccessKeyId===undefined||n.SecretAccessKey===undefined){throw Error(`Profile ${t} credential_process returned invalid credentials.`)}if(n.Expiration){const o=new Date
const s=new Date(n.Expiration)
if(s<o){throw Error(`Profile ${t} credential_process returned expired credentials.`)}}let s=n.AccountId
if(!s&&o?.[t]?.aws_account_id){s=o[t].aws_account_id}const i={accessKeyId:n.AccessKeyId,secretAccessKey:n.SecretAccessKey,...n.SessionToken&&{sessionToken:n.SessionToken},...n.Expiration&&{expiration:new Date(n.Expiration)},...n.CredentialScope&&{credentialScope:n.CredentialScope},...s&&{accountId:s}}
p(i,"CREDENTIALS_PROCESS","w")
return i}
const resolveProcessCredentials=async(t,n,o)=>{const c=n[t]
if(n[t]){const d=c["credential_process"]
if(d!==undefined){const c=l(s?.getTokenRecord?.().exec??u)
try{const{stdout:o}=await c(d)
let s
try{s=JSON.parse(o.trim())}catch{throw Error(`Profile ${t} credential_process returned invalid JSON.`)}return getValidatedProcessCredentials(t,s,n)}catch(t){throw new i(t.message,{logger:o})}}else{throw new i(`Profile ${t} did not contain credential_process.`,{logger:o})}}else{throw new i(`Profile ${t} could not be found in shared credentials file.`,{logger:o})}}
const fromProcess=(t={})=>async({callerClientConfig:n}={})=>{t.logger?.debug("@aws-sdk/credential-provider-process - fromProcess")
const o=await c(t)
return resolveProcessCredentials(d({profile:t.profile??n?.profile}),o,t.logger)}
n.fromProcess=fromProcess}),
75433:(function(t,n,o){const{setTokenFeature:s}=o(5152)
const{getBearerTokenEnvKey:i}=o(97523)
const{TokenProviderError:c,getSSOTokenFilepath:d,parseKnownFiles:u,getProfileName:l,loadSsoSessionData:p,getSSOTokenFromFile:g,memoize:h,chain:m}=o(47291)
const{promises:S}=o(73024)
const fromEnvSigningName=({logger:t,signingName:n}={})=>async()=>{t?.debug?.("@aws-sdk/token-providers - fromEnvSigningName")
if(!n){throw new c("Please pass 'signingName' to compute environment variable key",{logger:t})}const o=i(n)
if(!(o in process.env)){throw new c(`Token not present in '${o}' environment variable`,{logger:t})}const d={token:process.env[o]}
s(d,"BEARER_SERVICE_ENV_VARS","3")
return d}
const y=5*60*1e3
const w=`To refresh this SSO session run 'aws sso login' with the corresponding profile.`
const getSsoOidcClient=async(t,n={},s)=>{const{SSOOIDCClient:i}=o(89443)
const coalesce=t=>n.clientConfig?.[t]??n.parentClientConfig?.[t]??s?.[t]
const c=new i(Object.assign({},n.clientConfig??{},{region:t??n.clientConfig?.region,logger:coalesce("logger"),userAgentAppId:coalesce("userAgentAppId")}))
return c}
const getNewSsoOidcToken=async(t,n,s={},i)=>{const{CreateTokenCommand:c}=o(89443)
const d=await getSsoOidcClient(n,s,i)
return d.send(new c({clientId:t.clientId,clientSecret:t.clientSecret,refreshToken:t.refreshToken,grantType:"refresh_token"}))}
const validateTokenExpiry=t=>{if(t.expiration&&t.expiration.getTime()<Date.now()){throw new c(`Token is expired. ${w}`,false)}}
const validateTokenKey=(t,n,o=false)=>{if(typeof n==="undefined"){throw new c(`Value not present for '${t}' in SSO Token${o?". Cannot refresh":""}. ${w}`,false)}}
const{writeFile:E}=S
const writeSSOTokenToFile=(t,n)=>{const o=d(t)
const s=JSON.stringify(n,null,2)
return E(o,s)}
const v=new Map
const b=new Map
const fromSso=(t={})=>async({callerClientConfig:n}={})=>{t.logger?.debug("@aws-sdk/token-providers - fromSso")
const o=await u(t)
const s=l({profile:t.profile??n?.profile})
const i=o[s]
if(!i){throw new c(`Profile '${s}' could not be found in shared credentials file.`,false)}else if(!i["sso_session"]){throw new c(`Profile '${s}' is missing required property 'sso_session'.`)}const d=i["sso_session"]
const h=b.get(d)
if(h){return await h}const m=await p(t)
const S=m[d]
if(!S){throw new c(`Sso session '${d}' could not be found in shared credentials file.`,false)}for(const t of["sso_start_url","sso_region"]){if(!S[t]){throw new c(`Sso session '${d}' is missing required property '${t}'.`,false)}}S["sso_start_url"]
const E=S["sso_region"]
let C
try{C=await g(d)}catch(t){throw new c(`The SSO session token associated with profile=${s} was not found or is invalid. ${w}`,false)}validateTokenKey("accessToken",C.accessToken)
validateTokenKey("expiresAt",C.expiresAt)
const{accessToken:x,expiresAt:A}=C
const R={token:x,expiration:new Date(A)}
if(R.expiration.getTime()-Date.now()>y){return R}const I=b.get(d)
if(I){return await I}const T=v.get(d)??0
if(Date.now()-T<30*1e3){validateTokenExpiry(R)
return R}validateTokenKey("clientId",C.clientId,true)
validateTokenKey("clientSecret",C.clientSecret,true)
validateTokenKey("refreshToken",C.refreshToken,true)
const P=(async()=>{try{v.set(d,Date.now())
const o=await getNewSsoOidcToken(C,E,t,n)
validateTokenKey("accessToken",o.accessToken)
validateTokenKey("expiresIn",o.expiresIn)
const s=new Date(Date.now()+o.expiresIn*1e3)
try{await writeSSOTokenToFile(d,{...C,accessToken:o.accessToken,expiresAt:s.toISOString(),refreshToken:o.refreshToken})}catch(t){}return{token:o.accessToken,expiration:s}}catch(t){validateTokenExpiry(R)
return R}})()
b.set(d,P)
try{return await P}finally{b.delete(d)}}
const fromStatic=({token:t,logger:n})=>async()=>{n?.debug("@aws-sdk/token-providers - fromStatic")
if(!t||!t.token){throw new c(`Please pass a valid token to fromStatic`,false)}return t}
const nodeProvider=(t={})=>h(m(fromSso(t),async()=>{throw new c("Could not load token from any providers",false)}),t=>t.expiration!==undefined&&t.expiration.getTime()-Date.now()<3e5,t=>t.expiration!==undefined)
n.fromEnvSigningName=fromEnvSigningName
n.fromSso=fromSso
n.fromStatic=fromStatic
n.nodeProvider=nodeProvider}),
75869:(function(t,n,o){const{setCredentialFeature:s,markUnrecoverableStsError:i,createCredentialRefreshProvider:c}=o(5152)
const{memoizeIdentityProvider:d,isIdentityExpired:u,doesIdentityRequireRefresh:l}=o(90402)
const{CredentialsProviderError:p,chain:g,getProfileName:h,parseKnownFiles:m}=o(47291)
const resolveCredentialSource=(t,n,s)=>{const i={EcsContainer:async t=>{const{fromHttp:n}=o(98605)
const{fromContainerMetadata:i}=o(40566)
s?.debug("@aws-sdk/credential-provider-ini - credential_source is EcsContainer")
return async()=>g(n(t??{}),i(t))().then(setNamedProvider)},Ec2InstanceMetadata:async t=>{s?.debug("@aws-sdk/credential-provider-ini - credential_source is Ec2InstanceMetadata")
const{fromInstanceMetadataSource:n}=o(40566)
return async()=>n(t)().then(setNamedProvider)},Environment:async t=>{s?.debug("@aws-sdk/credential-provider-ini - credential_source is Environment")
const{fromEnv:n}=o(55606)
return async()=>n(t)().then(setNamedProvider)}}
if(t in i){return i[t]}else{throw new p(`Unsupported credential source in profile ${n}. Got ${t}, `+`expected EcsContainer or Ec2InstanceMetadata or Environment.`,{logger:s})}}
const setNamedProvider=t=>s(t,"CREDENTIALS_PROFILE_NAMED_PROVIDER","p")
const isAssumeRoleProfile=(t,{profile:n="default",logger:o}={})=>Boolean(t)&&typeof t==="object"&&typeof t.role_arn==="string"&&["undefined","string"].indexOf(typeof t.role_session_name)>-1&&["undefined","string"].indexOf(typeof t.external_id)>-1&&["undefined","string"].indexOf(typeof t.mfa_serial)>-1&&(isAssumeRoleWithSourceProfile(t,{profile:n,logger:o})||isCredentialSourceProfile(t,{profile:n,logger:o}))
const isAssumeRoleWithSourceProfile=(t,{profile:n,logger:o})=>{const s=typeof t.source_profile==="string"&&typeof t.credential_source==="undefined"
if(s){o?.debug?.(`    ${n} isAssumeRoleWithSourceProfile source_profile=${t.source_profile}`)}return s}
const isCredentialSourceProfile=(t,{profile:n,logger:o})=>{const s=typeof t.credential_source==="string"&&typeof t.source_profile==="undefined"
if(s){o?.debug?.(`    ${n} isCredentialSourceProfile credential_source=${t.credential_source}`)}return s}
const resolveAssumeRoleCredentials=async(t,n,c,d,u={},l)=>{c.logger?.debug("@aws-sdk/credential-provider-ini - resolveAssumeRoleCredentials (STS)")
const g=n[t]
const{source_profile:m,region:S}=g
if(!c.roleAssumer){const{getDefaultRoleAssumer:t}=o(1136)
c.roleAssumer=t({...c.clientConfig,credentialProviderLogger:c.logger,parentClientConfig:{...d,...c?.parentClientConfig,region:S??c?.parentClientConfig?.region??d?.region}},c.clientPlugins)}if(m&&m in u){throw new p(`Detected a cycle attempting to resolve credentials for profile`+` ${h(c)}. Profiles visited: `+Object.keys(u).join(", "),{logger:c.logger})}c.logger?.debug(`@aws-sdk/credential-provider-ini - finding credential resolver using ${m?`source_profile=[${m}]`:`profile=[${t}]`}`)
const y=m?l(m,n,c,d,{...u,[m]:true},isCredentialSourceWithoutRoleArn(n[m]??{})):(await resolveCredentialSource(g.credential_source,t,c.logger)(c))()
if(isCredentialSourceWithoutRoleArn(g)){return y.then(t=>s(t,"CREDENTIALS_PROFILE_SOURCE_PROFILE","o"))}else{const n={RoleArn:g.role_arn,RoleSessionName:g.role_session_name||`aws-sdk-js-${Date.now()}`,ExternalId:g.external_id,DurationSeconds:parseInt(g.duration_seconds||"3600",10)}
const{mfa_serial:o}=g
if(o){if(!c.mfaCodeProvider){throw new p(`Profile ${t} requires multi-factor authentication, but no MFA code callback was provided.`,{logger:c.logger,tryNextLink:false})}n.SerialNumber=o
n.TokenCode=await c.mfaCodeProvider(o)}const d=await y
return c.roleAssumer(d,n).then(t=>s(t,"CREDENTIALS_PROFILE_SOURCE_PROFILE","o")).catch(t=>{throw i(t)})}}
const isCredentialSourceWithoutRoleArn=t=>!t.role_arn&&!!t.credential_source
const isLoginProfile=t=>Boolean(t&&t.login_session)
const resolveLoginCredentials=async(t,n,i,c,d)=>{const{fromLoginCredentials:u}=o(84072)
const l={callerClientConfig:i,rejectedAccessKeyId:c,cachedCredentialsValid:d}
const p=await u({...n,profile:t})(l)
return s(p,"CREDENTIALS_PROFILE_LOGIN","AC")}
const isProcessProfile=t=>Boolean(t)&&typeof t==="object"&&typeof t.credential_process==="string"
const resolveProcessCredentials=async(t,n)=>{const{fromProcess:i}=o(75360)
const c=await i({...t,profile:n})()
return s(c,"CREDENTIALS_PROFILE_PROCESS","v")}
const resolveSsoCredentials=async(t,n,i={},c,d)=>{const{fromSSO:u}=o(60998)
const l={callerClientConfig:c,cachedCredentialsValid:d}
return u({profile:t,logger:i.logger,parentClientConfig:i.parentClientConfig,clientConfig:i.clientConfig})(l).then(t=>{if(n.sso_session){return s(t,"CREDENTIALS_PROFILE_SSO","r")}else{return s(t,"CREDENTIALS_PROFILE_SSO_LEGACY","t")}})}
const isSsoProfile=t=>t&&(typeof t.sso_start_url==="string"||typeof t.sso_account_id==="string"||typeof t.sso_session==="string"||typeof t.sso_region==="string"||typeof t.sso_role_name==="string")
const isStaticCredsProfile=t=>Boolean(t)&&typeof t==="object"&&typeof t.aws_access_key_id==="string"&&typeof t.aws_secret_access_key==="string"&&["undefined","string"].indexOf(typeof t.aws_session_token)>-1&&["undefined","string"].indexOf(typeof t.aws_account_id)>-1
const resolveStaticCredentials=async(t,n)=>{n?.logger?.debug("@aws-sdk/credential-provider-ini - resolveStaticCredentials")
const o={accessKeyId:t.aws_access_key_id,secretAccessKey:t.aws_secret_access_key,sessionToken:t.aws_session_token,...t.aws_credential_scope&&{credentialScope:t.aws_credential_scope},...t.aws_account_id&&{accountId:t.aws_account_id}}
return s(o,"CREDENTIALS_PROFILE","n")}
const isWebIdentityProfile=t=>Boolean(t)&&typeof t==="object"&&typeof t.web_identity_token_file==="string"&&typeof t.role_arn==="string"&&["undefined","string"].indexOf(typeof t.role_session_name)>-1
const resolveWebIdentityCredentials=async(t,n,i)=>{const{fromTokenFile:c}=o(29956)
const d=await c({webIdentityTokenFile:t.web_identity_token_file,roleArn:t.role_arn,roleSessionName:t.role_session_name,roleAssumerWithWebIdentity:n.roleAssumerWithWebIdentity,logger:n.logger,parentClientConfig:n.parentClientConfig})({callerClientConfig:i})
return s(d,"CREDENTIALS_PROFILE_STS_WEB_ID_TOKEN","q")}
const getProfileCredentialSource=(t,n,o)=>{if(!t){return"unknown"}if(isAssumeRoleProfile(t,{profile:n,logger:o})){return"assumeRole"}if(isStaticCredsProfile(t)){return"static"}if(isWebIdentityProfile(t)){return"webIdentity"}if(isProcessProfile(t)){return"process"}if(isSsoProfile(t)){return"sso"}if(isLoginProfile(t)){return"login"}return"unknown"}
const S=new Set(["assumeRole","webIdentity","sso","login"])
const resolveProfileDataForSource=(t,n,o,s,i,c,d)=>resolveCredentialsForSource({source:o[n]?t:"unknown",profileName:n,profiles:o,options:s,callerClientConfig:i,rejectedAccessKeyId:c,cachedCredentialsValid:d})
const resolveProfileData=async(t,n,o,s,i={},c=false)=>{const d=n[t]
if(Object.keys(i).length>0&&isStaticCredsProfile(d)){return resolveStaticCredentials(d,o)}return resolveCredentialsForSource({source:c?"assumeRole":getProfileCredentialSource(d,t,o.logger),profileName:t,profiles:n,options:o,callerClientConfig:s,visitedProfiles:i})}
const resolveCredentialsForSource=async({source:t,profileName:n,profiles:o,options:s,callerClientConfig:i,visitedProfiles:c={},rejectedAccessKeyId:d,cachedCredentialsValid:u})=>{const l=o[n]
switch(t){case"assumeRole":return resolveAssumeRoleCredentials(n,o,s,i,c,resolveProfileData)
case"static":return resolveStaticCredentials(l,s)
case"webIdentity":return resolveWebIdentityCredentials(l,s,i)
case"process":return resolveProcessCredentials(s,n)
case"sso":return resolveSsoCredentials(n,l,s,i,u)
case"login":return resolveLoginCredentials(n,s,i,d,u)
default:throw new p(`Could not resolve credentials using profile: [${n}] in configuration/credentials file(s).`,{logger:s.logger})}}
const fromIni=(t={})=>{const n=new Map
const o=new Map
const createSelectedProvider=async(o,s)=>{const i=await m(t)
const p=getProfileCredentialSource(i[o],o,t.logger)
let g=i
let h
const source=async({callerClientConfig:s,rejectedAccessKeyId:i,cachedCredentialsValid:c}={})=>{t.logger?.debug("@aws-sdk/credential-provider-ini - fromIni")
const d=g??await m(t)
g=undefined
const u=getProfileCredentialSource(d[o],o,t.logger)
if(u!==p&&u!=="unknown"){const i=await resolveProfileDataForSource(u,o,d,t,s)
if(n.get(o)===h){n.delete(o)}return i}return resolveProfileDataForSource(p,o,d,t,s,i,c)}
h=S.has(p)?c(source,{logger:t.logger}):d(source,u,l)
return Object.assign(h,{sourceType:p})}
const getSelectedProvider=async t=>{const s=n.get(t)
if(s){return s}let i=o.get(t)
if(!i){i=createSelectedProvider(t).then(o=>{if(o.sourceType!=="unknown"){n.set(t,o)}return o})
o.set(t,i)}try{return await i}finally{if(o.get(t)===i){o.delete(t)}}}
const provider=async(n={})=>{const o=h({profile:t.profile??n.callerClientConfig?.profile})
return(await getSelectedProvider(o))(n)}
provider.memoized=true
Object.defineProperty(provider,"invalidate",{get:()=>{const t=[...n.values()].filter(t=>typeof t.invalidate==="function")
return t.length===0?undefined:n=>{for(const o of t){o.invalidate(n)}}}})
return provider}
n.fromIni=fromIni}),
84072:(function(t,n,o){const{markUnrecoverable:s,getCredentialRequestOptions:i,createProfileKeyedRefreshProvider:c,setCredentialFeature:d}=o(5152)
const{CredentialsProviderError:u,getProfileName:l,parseKnownFiles:p}=o(47291)
const{HttpRequest:g}=o(93422)
const{createHash:h,createPrivateKey:m,createPublicKey:S,sign:y}=o(77598)
const{promises:w}=o(73024)
const{homedir:E}=o(48161)
const{dirname:v,join:b}=o(76760)
class LoginCredentialsFetcher{profileData
init
callerClientConfig
static REFRESH_THRESHOLD=5*60*1e3
constructor(t,n,o){this.profileData=t
this.init=n
this.callerClientConfig=o}async loadCredentials(t,n){const o=await this.loadToken()
if(!o){throw s(new u(`Failed to load a token for session ${this.loginSession}, please re-authenticate using aws login`,{tryNextLink:false,logger:this.logger}))}const i=o.accessToken
if(t!==undefined&&i.accessKeyId===t){return this.refresh(o,t)}const c=Date.now()
const d=new Date(i.expiresAt).getTime()
const l=d-c
if(l<=LoginCredentialsFetcher.REFRESH_THRESHOLD){return this.refresh(o,undefined,n)}return this.toCredentials(o.accessToken)}get logger(){return this.init?.logger}get loginSession(){return this.profileData.login_session}toCredentials(t){return{accessKeyId:t.accessKeyId,secretAccessKey:t.secretAccessKey,sessionToken:t.sessionToken,accountId:t.accountId,expiration:new Date(t.expiresAt)}}async refresh(t,n,c){const d=await this.loadToken().catch(()=>t)
const l=Date.now()
const p=new Date(d.accessToken.expiresAt).getTime()
const g=new Date(t.accessToken.expiresAt).getTime()
const h=p<=l&&g>l?t:d
const m=new Date(h.accessToken.expiresAt).getTime()
const S=n!==undefined&&h.accessToken.accessKeyId===n
if(!S&&m-Date.now()>LoginCredentialsFetcher.REFRESH_THRESHOLD){return this.toCredentials(h.accessToken)}const{SigninClient:y,CreateOAuth2TokenCommand:w}=o(99762)
const{logger:E,userAgentAppId:v}=this.callerClientConfig??{}
const isH2=t=>t?.metadata?.handlerProtocol==="h2"
const b=isH2(this.callerClientConfig?.requestHandler)?undefined:this.callerClientConfig?.requestHandler
const C=typeof h.signInRegion==="string"&&h.signInRegion.length>0?h.signInRegion:undefined
const x=C??this.profileData.region??await(this.callerClientConfig?.region?.())??process.env.AWS_REGION
const A=new y({credentials:{accessKeyId:"",secretAccessKey:""},region:x,requestHandler:b,logger:E,userAgentAppId:v,...this.init?.clientConfig,...C&&{region:C}})
this.createDPoPInterceptor(A.middlewareStack)
const R={tokenInput:{clientId:h.clientId,refreshToken:h.refreshToken,grantType:"refresh_token"}}
try{const t=await A.send(new w(R),i())
const{accessKeyId:n,secretAccessKey:o,sessionToken:s}=t.tokenOutput?.accessToken??{}
const{refreshToken:c,expiresIn:d}=t.tokenOutput??{}
if(!n||!o||!s||!c){throw new u("Token refresh response missing required fields",{logger:this.logger,tryNextLink:false})}const l=(d??900)*1e3
const p=new Date(Date.now()+l)
const g={...h,accessToken:{...h.accessToken,accessKeyId:n,secretAccessKey:o,sessionToken:s,expiresAt:p.toISOString()},refreshToken:c}
await this.saveToken(g)
return this.toCredentials(g.accessToken)}catch(t){if(t.name==="AccessDeniedException"){const n=t.error
let o
let i=true
switch(n){case"TOKEN_EXPIRED":o="Your session has expired. Please reauthenticate."
break
case"USER_CREDENTIALS_CHANGED":o="Unable to refresh credentials because of a change in your password. Please reauthenticate with your new password."
break
case"INSUFFICIENT_PERMISSIONS":o="Unable to refresh credentials due to insufficient permissions. You may be missing permission for the 'CreateOAuth2Token' action."
break
default:o=`Failed to refresh token: ${String(t)}. Please re-authenticate using \`aws login\``
i=false}const c=new u(o,{logger:this.logger,tryNextLink:false})
throw i?s(c):c}if(t.name==="ValidationException"){throw s(new u(`Failed to refresh token: ${String(t)}. Please re-authenticate using \`aws login\``,{logger:this.logger,tryNextLink:false}))}if(S){throw new u(`Failed to refresh token after the current credentials were rejected: ${String(t)}`,{logger:this.logger,tryNextLink:false})}const n=new Date(h.accessToken.expiresAt).getTime()
if(n>Date.now()){if(c){throw new u(`Failed to refresh token: ${String(t)}`,{logger:this.logger,tryNextLink:false})}this.logger?.warn?.(`Failed to refresh token: ${String(t)}. Using existing token until expiry.`)
return this.toCredentials(h.accessToken)}throw new u(`Failed to refresh token: ${String(t)}. Please re-authenticate using aws login`,{logger:this.logger})}}async loadToken(){const t=this.getTokenFilePath()
try{const n=await w.readFile(t,"utf8")
const o=JSON.parse(n)
const s=["accessToken","clientId","refreshToken","dpopKey"].filter(t=>!o[t])
const i=o.accessToken??{}
s.push(...["accessKeyId","secretAccessKey","sessionToken","accountId"].filter(t=>!i[t]))
if(Number.isNaN(new Date(i.expiresAt).getTime())){s.push("expiresAt")}if(s.length>0){throw new u(`Token validation failed, missing or invalid fields: ${s.join(", ")}`,{logger:this.logger,tryNextLink:false})}return o}catch(n){throw s(new u(`Failed to load token from ${t}: ${String(n)}`,{logger:this.logger,tryNextLink:false}))}}async saveToken(t){const n=this.getTokenFilePath()
const o=v(n)
try{await w.mkdir(o,{recursive:true})}catch(t){}await w.writeFile(n,JSON.stringify(t,null,2),"utf8")}getTokenFilePath(){const t=process.env.AWS_LOGIN_CACHE_DIRECTORY??b(E(),".aws","login","cache")
const n=Buffer.from(this.loginSession,"utf8")
const o=h("sha256").update(n).digest("hex")
return b(t,`${o}.json`)}derToRawSignature(t){let n=2
if(t[n]!==2){throw new Error("Invalid DER signature")}n++
const o=t[n++]
let s=t.subarray(n,n+o)
n+=o
if(t[n]!==2){throw new Error("Invalid DER signature")}n++
const i=t[n++]
let c=t.subarray(n,n+i)
s=s[0]===0?s.subarray(1):s
c=c[0]===0?c.subarray(1):c
const d=Buffer.concat([Buffer.alloc(32-s.length),s])
const u=Buffer.concat([Buffer.alloc(32-c.length),c])
return Buffer.concat([d,u])}createDPoPInterceptor(t){t.add(t=>async n=>{if(g.isInstance(n.request)){const t=n.request
const o=`${t.protocol}//${t.hostname}${t.port?`:${t.port}`:""}${t.path}`
const s=await this.generateDpop(t.method,o)
t.headers={...t.headers,DPoP:s}}return t(n)},{step:"finalizeRequest",name:"dpopInterceptor",override:true})}async generateDpop(t="POST",n){const o=await this.loadToken()
try{const s=m({key:o.dpopKey,format:"pem",type:"sec1"})
const i=S(s)
const c=i.export({format:"der",type:"spki"})
let d=-1
for(let t=0;t<c.length;t++){if(c[t]===4){d=t
break}}const u=c.slice(d+1,d+33)
const l=c.slice(d+33,d+65)
const p={alg:"ES256",typ:"dpop+jwt",jwk:{kty:"EC",crv:"P-256",x:u.toString("base64url"),y:l.toString("base64url")}}
const g={jti:crypto.randomUUID(),htm:t,htu:n,iat:Math.floor(Date.now()/1e3)}
const h=Buffer.from(JSON.stringify(p)).toString("base64url")
const w=Buffer.from(JSON.stringify(g)).toString("base64url")
const E=`${h}.${w}`
const v=y("sha256",Buffer.from(E),s)
const b=this.derToRawSignature(v)
const C=b.toString("base64url")
return`${E}.${C}`}catch(t){throw new u(`Failed to generate Dpop proof: ${t instanceof Error?t.message:String(t)}`,{logger:this.logger,tryNextLink:false})}}}const fromLoginCredentials=t=>c(({callerClientConfig:n}={})=>l({profile:t?.profile??n?.profile}),async({callerClientConfig:n,rejectedAccessKeyId:o,cachedCredentialsValid:s}={})=>{t?.logger?.debug?.("@aws-sdk/credential-providers - fromLoginCredentials")
const i=await p(t||{})
const c=l({profile:t?.profile??n?.profile})
const g=i[c]
if(!g?.login_session){throw new u(`Profile ${c} does not contain login_session.`,{tryNextLink:true,logger:t?.logger})}const h=new LoginCredentialsFetcher(g,t,n)
const m=await h.loadCredentials(o,s)
return d(m,"CREDENTIALS_LOGIN","AD")},{logger:t?.logger})
n.fromLoginCredentials=fromLoginCredentials}),
89443:(function(t,n,o){const{awsEndpointFunctions:s,emitWarningIfUnsupportedVersion:i,createDefaultUserAgentProvider:c,getDefaultSocketTimeout:d,NODE_APP_ID_CONFIG_OPTIONS:u,ncDefaultConfigProvider:l,getAwsRegionExtensionConfiguration:p,resolveAwsRegionExtensionConfiguration:g,resolveUserAgentConfig:h,resolveHostHeaderConfig:m,getUserAgentPlugin:S,getHostHeaderPlugin:y,getLoggerPlugin:w,getRecursionDetectionPlugin:E}=o(5152)
const{NoAuthSigner:v,getHttpAuthSchemeEndpointRuleSetPlugin:b,DefaultIdentityProviderConfig:C,getHttpSigningPlugin:x}=o(90402)
const{normalizeProvider:A,getSmithyContext:R,ServiceException:I,NoOpLogger:T,emitWarningIfUnsupportedVersion:P,loadConfigsForDefaultMode:k,getDefaultExtensionConfiguration:_,resolveDefaultRuntimeConfig:O,Client:D,makeBuilder:N,createAggregatedClient:M}=o(92658)
const{Command:F}=o(92658)
n.$Command=F
n.__Client=D
const{resolveDefaultsModeConfig:L,loadConfig:U,NODE_USE_FIPS_ENDPOINT_CONFIG_OPTIONS:$,NODE_USE_DUALSTACK_ENDPOINT_CONFIG_OPTIONS:B,NODE_REGION_CONFIG_OPTIONS:V,NODE_REGION_CONFIG_FILE_OPTIONS:z,resolveRegionConfig:H}=o(47291)
const{BinaryDecisionDiagram:q,EndpointCache:j,decideEndpoint:W,customEndpointFunctions:G,resolveEndpointConfig:K,getEndpointPlugin:Q}=o(62085)
const{parseUrl:X,getHttpHandlerExtensionConfiguration:Y,resolveHttpHandlerRuntimeConfig:J,getContentLengthPlugin:Z}=o(93422)
const{DEFAULT_RETRY_MODE:ee,NODE_RETRY_MODE_CONFIG_OPTIONS:te,NODE_MAX_ATTEMPT_CONFIG_OPTIONS:ne,resolveRetryConfig:re,getRetryPlugin:oe}=o(23609)
const{TypeRegistry:se,getSchemaSerdePlugin:ie}=o(26890)
const{resolveAwsSdkSigV4Config:ae,AwsSdkSigV4Signer:ce,NODE_AUTH_SCHEME_PREFERENCE_OPTIONS:de}=o(97523)
const{toUtf8:ue,fromUtf8:le,toBase64:fe,fromBase64:pe,calculateBodyLength:ge}=o(92430)
const{streamCollector:he,NodeHttpHandler:me}=o(61279)
const{AwsRestJsonProtocol:Se}=o(37288)
const{Sha256:ye}=o(99542)
const defaultSSOOIDCHttpAuthSchemeParametersProvider=async(t,n,o)=>({operation:R(n).operation,region:await A(t.region)()||(()=>{throw new Error("expected `region` to be configured for `aws.auth#sigv4`")})()})
function createAwsAuthSigv4HttpAuthOption(t){return{schemeId:"aws.auth#sigv4",signingProperties:{name:"sso-oauth",region:t.region},propertiesExtractor:(t,n)=>({signingProperties:{config:t,context:n}})}}function createSmithyApiNoAuthHttpAuthOption(t){return{schemeId:"smithy.api#noAuth"}}const defaultSSOOIDCHttpAuthSchemeProvider=t=>{const n=[]
switch(t.operation){case"CreateToken":{n.push(createSmithyApiNoAuthHttpAuthOption())
break}default:{n.push(createAwsAuthSigv4HttpAuthOption(t))}}return n}
const resolveHttpAuthSchemeConfig=t=>{const n=ae(t)
return Object.assign(n,{authSchemePreference:A(t.authSchemePreference??[])})}
const resolveClientEndpointParameters=t=>Object.assign(t,{useDualstackEndpoint:t.useDualstackEndpoint??false,useFipsEndpoint:t.useFipsEndpoint??false,defaultSigningName:"sso-oauth"})
const we={UseFIPS:{type:"builtInParams",name:"useFipsEndpoint"},Endpoint:{type:"builtInParams",name:"endpoint"},Region:{type:"builtInParams",name:"region"},UseDualStack:{type:"builtInParams",name:"useDualstackEndpoint"}}
var Ee="3.998.9"
var ve={version:Ee}
const be="ref"
const Ce=-1,xe=true,Ae="isSet",Re="PartitionResult",Ie="booleanEquals",Te="getAttr",Pe={[be]:"Endpoint"},ke={[be]:Re},_e={},Oe=[{[be]:"Region"}]
const De={conditions:[[Ae,[Pe]],[Ae,Oe],["aws.partition",Oe,Re],[Ie,[{[be]:"UseFIPS"},xe]],[Ie,[{[be]:"UseDualStack"},xe]],[Ie,[{fn:Te,argv:[ke,"supportsDualStack"]},xe]],[Ie,[{fn:Te,argv:[ke,"supportsFIPS"]},xe]],["stringEquals",[{fn:Te,argv:[ke,"name"]},"aws-us-gov"]]],results:[[Ce],[Ce,"Invalid Configuration: FIPS and custom endpoint are not supported"],[Ce,"Invalid Configuration: Dualstack and custom endpoint are not supported"],[Pe,_e],["https://oidc-fips.{Region}.{PartitionResult#dualStackDnsSuffix}",_e],[Ce,"FIPS and DualStack are enabled, but this partition does not support one or both"],["https://oidc.{Region}.amazonaws.com",_e],["https://oidc-fips.{Region}.{PartitionResult#dnsSuffix}",_e],[Ce,"FIPS is enabled but this partition does not support FIPS"],["https://oidc.{Region}.{PartitionResult#dualStackDnsSuffix}",_e],[Ce,"DualStack is enabled but this partition does not support DualStack"],["https://oidc.{Region}.{PartitionResult#dnsSuffix}",_e],[Ce,"Invalid Configuration: Missing Region"]]}
const Ne=2
const Me=1e8
const Fe=new Int32Array([-1,1,-1,0,13,3,1,4,Me+12,2,5,Me+12,3,8,6,4,7,Me+11,5,Me+9,Me+10,4,11,9,6,10,Me+8,7,Me+6,Me+7,5,12,Me+5,6,Me+4,Me+5,3,Me+1,14,4,Me+2,Me+3])
const Le=q.from(Fe,Ne,De.conditions,De.results)
const Ue=new j({size:50,params:["Endpoint","Region","UseDualStack","UseFIPS"]})
const defaultEndpointResolver=(t,n={})=>Ue.get(t,()=>W(Le,{endpointParams:t,logger:n.logger}))
G.aws=s
class SSOOIDCServiceException extends I{static shapeId="smithy.ts.sdk.synthetic.com.amazonaws.ssooidc#SSOOIDCServiceException"
constructor(t){super(t)
Object.setPrototypeOf(this,SSOOIDCServiceException.prototype)}}class AccessDeniedException extends SSOOIDCServiceException{static shapeId="com.amazonaws.ssooidc#AccessDeniedException"
name="AccessDeniedException"
$fault="client"
error
reason
error_description
constructor(t){super({name:"AccessDeniedException",$fault:"client",...t})
Object.setPrototypeOf(this,AccessDeniedException.prototype)
this.error=t.error
this.reason=t.reason
this.error_description=t.error_description}}class AuthorizationPendingException extends SSOOIDCServiceException{static shapeId="com.amazonaws.ssooidc#AuthorizationPendingException"
name="AuthorizationPendingException"
$fault="client"
error
error_description
constructor(t){super({name:"AuthorizationPendingException",$fault:"client",...t})
Object.setPrototypeOf(this,AuthorizationPendingException.prototype)
this.error=t.error
this.error_description=t.error_description}}class ExpiredTokenException extends SSOOIDCServiceException{static shapeId="com.amazonaws.ssooidc#ExpiredTokenException"
name="ExpiredTokenException"
$fault="client"
error
error_description
constructor(t){super({name:"ExpiredTokenException",$fault:"client",...t})
Object.setPrototypeOf(this,ExpiredTokenException.prototype)
this.error=t.error
this.error_description=t.error_description}}class InternalServerException extends SSOOIDCServiceException{static shapeId="com.amazonaws.ssooidc#InternalServerException"
name="InternalServerException"
$fault="server"
error
error_description
constructor(t){super({name:"InternalServerException",$fault:"server",...t})
Object.setPrototypeOf(this,InternalServerException.prototype)
this.error=t.error
this.error_description=t.error_description}}class InvalidClientException extends SSOOIDCServiceException{static shapeId="com.amazonaws.ssooidc#InvalidClientException"
name="InvalidClientException"
$fault="client"
error
error_description
constructor(t){super({name:"InvalidClientException",$fault:"client",...t})
Object.setPrototypeOf(this,InvalidClientException.prototype)
this.error=t.error
this.error_description=t.error_description}}class InvalidGrantException extends SSOOIDCServiceException{static shapeId="com.amazonaws.ssooidc#InvalidGrantException"
name="InvalidGrantException"
$fault="client"
error
error_description
constructor(t){super({name:"InvalidGrantException",$fault:"client",...t})
Object.setPrototypeOf(this,InvalidGrantException.prototype)
this.error=t.error
this.error_description=t.error_description}}class InvalidRequestException extends SSOOIDCServiceException{static shapeId="com.amazonaws.ssooidc#InvalidRequestException"
name="InvalidRequestException"
$fault="client"
error
reason
error_description
constructor(t){super({name:"InvalidRequestException",$fault:"client",...t})
Object.setPrototypeOf(this,InvalidRequestException.prototype)
this.error=t.error
this.reason=t.reason
this.error_description=t.error_description}}class InvalidScopeException extends SSOOIDCServiceException{static shapeId="com.amazonaws.ssooidc#InvalidScopeException"
name="InvalidScopeException"
$fault="client"
error
error_description
constructor(t){super({name:"InvalidScopeException",$fault:"client",...t})
Object.setPrototypeOf(this,InvalidScopeException.prototype)
this.error=t.error
this.error_description=t.error_description}}class SlowDownException extends SSOOIDCServiceException{static shapeId="com.amazonaws.ssooidc#SlowDownException"
name="SlowDownException"
$fault="client"
error
error_description
constructor(t){super({name:"SlowDownException",$fault:"client",...t})
Object.setPrototypeOf(this,SlowDownException.prototype)
this.error=t.error
this.error_description=t.error_description}}class UnauthorizedClientException extends SSOOIDCServiceException{static shapeId="com.amazonaws.ssooidc#UnauthorizedClientException"
name="UnauthorizedClientException"
$fault="client"
error
error_description
constructor(t){super({name:"UnauthorizedClientException",$fault:"client",...t})
Object.setPrototypeOf(this,UnauthorizedClientException.prototype)
this.error=t.error
this.error_description=t.error_description}}class UnsupportedGrantTypeException extends SSOOIDCServiceException{static shapeId="com.amazonaws.ssooidc#UnsupportedGrantTypeException"
name="UnsupportedGrantTypeException"
$fault="client"
error
error_description
constructor(t){super({name:"UnsupportedGrantTypeException",$fault:"client",...t})
Object.setPrototypeOf(this,UnsupportedGrantTypeException.prototype)
this.error=t.error
this.error_description=t.error_description}}const $e="AccessDeniedException"
const Be="AuthorizationPendingException"
const Ve="AccessToken"
const ze="ClientSecret"
const He="CreateToken"
const qe="CreateTokenRequest"
const je="CreateTokenResponse"
const We="CodeVerifier"
const Ge="ExpiredTokenException"
const Ke="InvalidClientException"
const Qe="InvalidGrantException"
const Xe="InvalidRequestException"
const Ye="InternalServerException"
const Je="InvalidScopeException"
const Ze="IdToken"
const et="RefreshToken"
const tt="SlowDownException"
const nt="UnauthorizedClientException"
const rt="UnsupportedGrantTypeException"
const ot="accessToken"
const st="client"
const it="clientId"
const at="clientSecret"
const ct="codeVerifier"
const dt="code"
const ut="deviceCode"
const lt="error"
const ft="expiresIn"
const pt="error_description"
const gt="grantType"
const ht="http"
const mt="httpError"
const St="idToken"
const yt="reason"
const wt="refreshToken"
const Et="redirectUri"
const vt="smithy.ts.sdk.synthetic.com.amazonaws.ssooidc"
const bt="scope"
const Ct="server"
const xt="tokenType"
const At="com.amazonaws.ssooidc"
const Rt=new se(vt)
var It=[-3,vt,"SSOOIDCServiceException",0,[],[]]
Rt.registerError(It,SSOOIDCServiceException)
const Tt=new se(At)
var Pt=[-3,At,$e,{[lt]:st,[mt]:400},[lt,yt,pt],[0,0,0]]
Tt.registerError(Pt,AccessDeniedException)
var kt=[-3,At,Be,{[lt]:st,[mt]:400},[lt,pt],[0,0]]
Tt.registerError(kt,AuthorizationPendingException)
var _t=[-3,At,Ge,{[lt]:st,[mt]:400},[lt,pt],[0,0]]
Tt.registerError(_t,ExpiredTokenException)
var Ot=[-3,At,Ye,{[lt]:Ct,[mt]:500},[lt,pt],[0,0]]
Tt.registerError(Ot,InternalServerException)
var Dt=[-3,At,Ke,{[lt]:st,[mt]:401},[lt,pt],[0,0]]
Tt.registerError(Dt,InvalidClientException)
var Nt=[-3,At,Qe,{[lt]:st,[mt]:400},[lt,pt],[0,0]]
Tt.registerError(Nt,InvalidGrantException)
var Mt=[-3,At,Xe,{[lt]:st,[mt]:400},[lt,yt,pt],[0,0,0]]
Tt.registerError(Mt,InvalidRequestException)
var Ft=[-3,At,Je,{[lt]:st,[mt]:400},[lt,pt],[0,0]]
Tt.registerError(Ft,InvalidScopeException)
var Lt=[-3,At,tt,{[lt]:st,[mt]:400},[lt,pt],[0,0]]
Tt.registerError(Lt,SlowDownException)
var Ut=[-3,At,nt,{[lt]:st,[mt]:400},[lt,pt],[0,0]]
Tt.registerError(Ut,UnauthorizedClientException)
var $t=[-3,At,rt,{[lt]:st,[mt]:400},[lt,pt],[0,0]]
Tt.registerError($t,UnsupportedGrantTypeException)
const Bt=[Rt,Tt]
var Vt=[0,At,Ve,8,0]
var zt=[0,At,ze,8,0]
var Ht=[0,At,We,8,0]
var qt=[0,At,Ze,8,0]
var jt=[0,At,et,8,0]
var Wt=[3,At,qe,0,[it,at,gt,ut,dt,wt,bt,Et,ct],[0,[()=>zt,0],0,0,0,[()=>jt,0],64|0,0,[()=>Ht,0]],3]
var Gt=[3,At,je,0,[ot,xt,ft,wt,St],[[()=>Vt,0],0,1,[()=>jt,0],[()=>qt,0]]]
var Kt=[9,At,He,{[ht]:["POST","/token",200]},()=>Wt,()=>Gt]
const getRuntimeConfig$1=t=>({apiVersion:"2019-06-10",base64Decoder:t?.base64Decoder??pe,base64Encoder:t?.base64Encoder??fe,disableHostPrefix:t?.disableHostPrefix??false,endpointProvider:t?.endpointProvider??defaultEndpointResolver,extensions:t?.extensions??[],httpAuthSchemeProvider:t?.httpAuthSchemeProvider??defaultSSOOIDCHttpAuthSchemeProvider,httpAuthSchemes:t?.httpAuthSchemes??[{schemeId:"aws.auth#sigv4",identityProvider:t=>t.getIdentityProvider("aws.auth#sigv4"),signer:new ce},{schemeId:"smithy.api#noAuth",identityProvider:t=>t.getIdentityProvider("smithy.api#noAuth")||(async()=>({})),signer:new v}],logger:t?.logger??new T,protocol:t?.protocol??Se,protocolSettings:t?.protocolSettings??{defaultNamespace:"com.amazonaws.ssooidc",errorTypeRegistries:Bt,version:"2019-06-10",serviceTarget:"AWSSSOOIDCService"},serviceId:t?.serviceId??"SSO OIDC",sha256:t?.sha256??ye,urlParser:t?.urlParser??X,utf8Decoder:t?.utf8Decoder??le,utf8Encoder:t?.utf8Encoder??ue})
const getRuntimeConfig=t=>{P(process.version)
const n=L(t)
const defaultConfigProvider=()=>n().then(k)
const o=getRuntimeConfig$1(t)
i(process.version)
const s={profile:t?.profile,logger:o.logger}
return{...o,...t,runtime:"node",defaultsMode:n,authSchemePreference:t?.authSchemePreference??U(de,s),bodyLengthChecker:t?.bodyLengthChecker??ge,defaultSocketTimeout:d(t?.requestHandler,3e5),defaultUserAgentProvider:t?.defaultUserAgentProvider??c({serviceId:o.serviceId,clientVersion:ve.version}),maxAttempts:t?.maxAttempts??U(ne,t),region:t?.region??U(V,{...z,...s}),requestHandler:me.create(t?.requestHandler??l(defaultConfigProvider)),retryMode:t?.retryMode??U({...te,default:async()=>(await defaultConfigProvider()).retryMode||ee},t),streamCollector:t?.streamCollector??he,useDualstackEndpoint:t?.useDualstackEndpoint??U(B,s),useFipsEndpoint:t?.useFipsEndpoint??U($,s),userAgentAppId:t?.userAgentAppId??U(u,s)}}
const getHttpAuthExtensionConfiguration=t=>{const n=t.httpAuthSchemes
let o=t.httpAuthSchemeProvider
let s=t.credentials
return{setHttpAuthScheme(t){const o=n.findIndex(n=>n.schemeId===t.schemeId)
if(o===-1){n.push(t)}else{n.splice(o,1,t)}},httpAuthSchemes(){return n},setHttpAuthSchemeProvider(t){o=t},httpAuthSchemeProvider(){return o},setCredentials(t){s=t},credentials(){return s}}}
const resolveHttpAuthRuntimeConfig=t=>({httpAuthSchemes:t.httpAuthSchemes(),httpAuthSchemeProvider:t.httpAuthSchemeProvider(),credentials:t.credentials()})
const resolveRuntimeExtensions=(t,n)=>{const o=Object.assign(p(t),_(t),Y(t),getHttpAuthExtensionConfiguration(t))
n.forEach(t=>t.configure(o))
return Object.assign(t,g(o),O(o),J(o),resolveHttpAuthRuntimeConfig(o))}
class SSOOIDCClient extends D{config
constructor(...[t]){const n=getRuntimeConfig(t||{})
super(n)
this.initConfig=n
const o=resolveClientEndpointParameters(n)
const s=h(o)
const i=re(s)
const c=H(i)
const d=m(c)
const u=K(d)
const l=resolveHttpAuthSchemeConfig(u)
const p=resolveRuntimeExtensions(l,t?.extensions||[])
this.config=p
this.middlewareStack.use(ie(this.config))
this.middlewareStack.use(S(this.config))
this.middlewareStack.use(oe(this.config))
this.middlewareStack.use(Z(this.config))
this.middlewareStack.use(y(this.config))
this.middlewareStack.use(w(this.config))
this.middlewareStack.use(E(this.config))
this.middlewareStack.use(b(this.config,{httpAuthSchemeParametersProvider:defaultSSOOIDCHttpAuthSchemeParametersProvider,identityProviderConfigProvider:async t=>new C({"aws.auth#sigv4":t.credentials})}))
this.middlewareStack.use(x(this.config))}destroy(){super.destroy()}}const Qt=N(we,"AWSSSOOIDCService","SSOOIDCClient",Q)
const Xt={}
const _mw0=(t,n,o,s)=>[]
class CreateTokenCommand extends(Qt(Xt,_mw0,"CreateToken",Kt)){}const Yt={CreateTokenCommand:CreateTokenCommand}
class SSOOIDC extends SSOOIDCClient{}M(Yt,SSOOIDC)
const Jt={KMS_ACCESS_DENIED:"KMS_AccessDeniedException"}
const Zt={KMS_DISABLED_KEY:"KMS_DisabledException",KMS_INVALID_KEY_USAGE:"KMS_InvalidKeyUsageException",KMS_INVALID_STATE:"KMS_InvalidStateException",KMS_KEY_NOT_FOUND:"KMS_NotFoundException"}
n.AccessDeniedException=AccessDeniedException
n.AccessDeniedException$=Pt
n.AccessDeniedExceptionReason=Jt
n.AuthorizationPendingException=AuthorizationPendingException
n.AuthorizationPendingException$=kt
n.CreateToken$=Kt
n.CreateTokenCommand=CreateTokenCommand
n.CreateTokenRequest$=Wt
n.CreateTokenResponse$=Gt
n.ExpiredTokenException=ExpiredTokenException
n.ExpiredTokenException$=_t
n.InternalServerException=InternalServerException
n.InternalServerException$=Ot
n.InvalidClientException=InvalidClientException
n.InvalidClientException$=Dt
n.InvalidGrantException=InvalidGrantException
n.InvalidGrantException$=Nt
n.InvalidRequestException=InvalidRequestException
n.InvalidRequestException$=Mt
n.InvalidRequestExceptionReason=Zt
n.InvalidScopeException=InvalidScopeException
n.InvalidScopeException$=Ft
n.SSOOIDC=SSOOIDC
n.SSOOIDCClient=SSOOIDCClient
n.SSOOIDCServiceException=SSOOIDCServiceException
n.SSOOIDCServiceException$=It
n.SlowDownException=SlowDownException
n.SlowDownException$=Lt
n.UnauthorizedClientException=UnauthorizedClientException
n.UnauthorizedClientException$=Ut
n.UnsupportedGrantTypeException=UnsupportedGrantTypeException
n.UnsupportedGrantTypeException$=$t
n.errorTypeRegistries=Bt}),
90402:(function(t,n,o){const{getSmithyContext:s,hasOwn:i}=o(34534)
n.getSmithyContext=s
const{HttpRequest:c}=o(93422)
const{requestBuilder:d}=o(93422)
n.requestBuilder=d
const{HttpApiKeyAuthLocation:u}=o(90690)
const resolveAuthOptions=(t,n)=>{if(!n||n.length===0){return t}const o=[]
for(const s of n){for(const n of t){const t=n.schemeId.split("#")[1]
if(t===s){o.push(n)}}}for(const n of t){if(!o.find(({schemeId:t})=>t===n.schemeId)){o.push(n)}}return o}
function convertHttpAuthSchemesToMap(t){const n=new Map
for(const o of t){n.set(o.schemeId,o)}return n}const httpAuthSchemeMiddleware=(t,n)=>(o,i)=>async c=>{const d=t.httpAuthSchemeProvider(await n.httpAuthSchemeParametersProvider(t,i,c.input))
const u=t.authSchemePreference?await t.authSchemePreference():[]
const l=resolveAuthOptions(d,u)
const p=convertHttpAuthSchemesToMap(t.httpAuthSchemes)
const g=s(i)
const h=[]
for(const o of l){const s=p.get(o.schemeId)
if(!s){h.push(`HttpAuthScheme \`${o.schemeId}\` was not enabled for this service.`)
continue}const c=s.identityProvider(await n.identityProviderConfigProvider(t))
if(!c){h.push(`HttpAuthScheme \`${o.schemeId}\` did not have an IdentityProvider configured.`)
continue}const{identityProperties:d={},signingProperties:u={}}=o.propertiesExtractor?.(t,i)||{}
o.identityProperties=Object.assign(o.identityProperties||{},d)
o.signingProperties=Object.assign(o.signingProperties||{},u)
g.selectedHttpAuthScheme={httpAuthOption:o,identity:await c(o.identityProperties),signer:s.signer}
break}if(!g.selectedHttpAuthScheme){throw new Error(h.join("\n"))}return o(c)}
const l={step:"serialize",tags:["HTTP_AUTH_SCHEME"],name:"httpAuthSchemeMiddleware",override:true,relation:"before",toMiddleware:"endpointV2Middleware"}
const getHttpAuthSchemeEndpointRuleSetPlugin=(t,{httpAuthSchemeParametersProvider:n,identityProviderConfigProvider:o})=>({applyToStack:s=>{s.addRelativeTo(httpAuthSchemeMiddleware(t,{httpAuthSchemeParametersProvider:n,identityProviderConfigProvider:o}),l)}})
const p={step:"serialize",tags:["HTTP_AUTH_SCHEME"],name:"httpAuthSchemeMiddleware",override:true,relation:"before",toMiddleware:"serializerMiddleware"}
const getHttpAuthSchemePlugin=(t,{httpAuthSchemeParametersProvider:n,identityProviderConfigProvider:o})=>({applyToStack:s=>{s.addRelativeTo(httpAuthSchemeMiddleware(t,{httpAuthSchemeParametersProvider:n,identityProviderConfigProvider:o}),p)}})
const defaultErrorHandler=t=>t=>{throw t}
const defaultSuccessHandler=(t,n)=>{}
const httpSigningMiddleware=t=>(t,n)=>async o=>{if(!c.isInstance(o.request)){return t(o)}const i=s(n)
const d=i.selectedHttpAuthScheme
if(!d){throw new Error(`No HttpAuthScheme was selected: unable to sign request`)}const{httpAuthOption:{signingProperties:u={}},identity:l,signer:p}=d
const g=await t({...o,request:await p.sign(o.request,l,u)}).catch((p.errorHandler||defaultErrorHandler)(u));(p.successHandler||defaultSuccessHandler)(g.response,u)
return g}
const g={step:"finalizeRequest",tags:["HTTP_SIGNING"],name:"httpSigningMiddleware",aliases:["apiKeyMiddleware","tokenMiddleware","awsAuthMiddleware"],override:true,relation:"after",toMiddleware:"retryMiddleware"}
const getHttpSigningPlugin=t=>({applyToStack:t=>{t.addRelativeTo(httpSigningMiddleware(),g)}})
const normalizeProvider=t=>{if(typeof t==="function"){return t}const n=Promise.resolve(t)
return()=>n}
const makePagedClientRequest=async(t,n,o,s=t=>t,...i)=>{let c=new t(o)
c=s(c)??c
return await n.send(c,...i)}
function createPaginator(t,n,o,s,i){return async function*paginateOperation(c,d,...u){const l=d
let p=c.startingToken??l[o]
let g=true
let h
while(g){l[o]=p
if(i){l[i]=l[i]??c.pageSize}if(c.client instanceof t){h=await makePagedClientRequest(n,c.client,d,c.withCommand,...u)}else{throw new Error(`Invalid client, expected instance of ${t.name}`)}yield h
const m=p
p=get(h,s)
g=!!(p&&(!c.stopOnSameToken||p!==m))}return undefined}}const get=(t,n)=>{let o=t
const s=n.split(".")
for(const t of s){if(!o||typeof o!=="object"){return undefined}o=o[t]}return o}
function setFeature(t,n,o){if(!t.__smithy_context){t.__smithy_context={features:{}}}else if(!t.__smithy_context.features){t.__smithy_context.features={}}t.__smithy_context.features[n]=o}class DefaultIdentityProviderConfig{authSchemes=new Map
constructor(t){for(const n in t){if(!i(t,n)){continue}const o=t[n]
if(o!==undefined){this.authSchemes.set(n,o)}}}getIdentityProvider(t){return this.authSchemes.get(t)}}class HttpApiKeyAuthSigner{async sign(t,n,o){if(!o){throw new Error("request could not be signed with `apiKey` since the `name` and `in` signer properties are missing")}if(!o.name){throw new Error("request could not be signed with `apiKey` since the `name` signer property is missing")}if(!o.in){throw new Error("request could not be signed with `apiKey` since the `in` signer property is missing")}if(!n.apiKey){throw new Error("request could not be signed with `apiKey` since the `apiKey` is not defined")}const s=c.clone(t)
if(o.in===u.QUERY){s.query[o.name]=n.apiKey}else if(o.in===u.HEADER){s.headers[o.name]=o.scheme?`${o.scheme} ${n.apiKey}`:n.apiKey}else{throw new Error("request can only be signed with `apiKey` locations `query` or `header`, "+"but found: `"+o.in+"`")}return s}}class HttpBearerAuthSigner{async sign(t,n,o){const s=c.clone(t)
if(!n.token){throw new Error("request could not be signed with `token` since the `token` is not defined")}s.headers["Authorization"]=`Bearer ${n.token}`
return s}}class NoAuthSigner{async sign(t,n,o){return t}}const createIsIdentityExpiredFunction=t=>function isIdentityExpired(n){return doesIdentityRequireRefresh(n)&&n.expiration.getTime()-Date.now()<t}
const h=3e5
const m=createIsIdentityExpiredFunction(h)
const doesIdentityRequireRefresh=t=>t.expiration!==undefined
const memoizeIdentityProvider=(t,n,o)=>{if(t===undefined){return undefined}const s=typeof t!=="function"?async()=>Promise.resolve(t):t
let i
let c
let d
let u=false
const coalesceProvider=async t=>{if(!c){c=s(t)}try{i=await c
d=true
u=false}finally{c=undefined}return i}
if(n===undefined){return async t=>{if(!d||t?.forceRefresh){i=await coalesceProvider(t)}return i}}return async t=>{if(!d||t?.forceRefresh){i=await coalesceProvider(t)}if(u){return i}if(!o(i)){u=true
return i}if(n(i)){await coalesceProvider(t)
return i}return i}}
n.DefaultIdentityProviderConfig=DefaultIdentityProviderConfig
n.EXPIRATION_MS=h
n.HttpApiKeyAuthSigner=HttpApiKeyAuthSigner
n.HttpBearerAuthSigner=HttpBearerAuthSigner
n.NoAuthSigner=NoAuthSigner
n.createIsIdentityExpiredFunction=createIsIdentityExpiredFunction
n.createPaginator=createPaginator
n.doesIdentityRequireRefresh=doesIdentityRequireRefresh
n.getHttpAuthSchemeEndpointRuleSetPlugin=getHttpAuthSchemeEndpointRuleSetPlugin
n.getHttpAuthSchemePlugin=getHttpAuthSchemePlugin
n.getHttpSigningPlugin=getHttpSigningPlugin
n.httpAuthSchemeEndpointRuleSetMiddlewareOptions=l
n.httpAuthSchemeMiddleware=httpAuthSchemeMiddleware
n.httpAuthSchemeMiddlewareOptions=p
n.httpSigningMiddleware=httpSigningMiddleware
n.httpSigningMiddlewareOptions=g
n.isIdentityExpired=m
n.memoizeIdentityProvider=memoizeIdentityProvider
n.normalizeProvider=normalizeProvider
n.setFeature=setFeature}),
94274:(function(t,n){const o=/[&<>"]/g
const s={"&":"&amp;","<":"&lt;",">":"&gt;",'"':"&quot;"}
function escapeAttribute(t){return t.replace(o,t=>s[t])}const i=/[&"'<>\r\n\u0085\u2028]/g
const c={"&":"&amp;",'"':"&quot;","'":"&apos;","<":"&lt;",">":"&gt;","\r":"&#x0D;","\n":"&#x0A;","\x85":"&#x85;","\u2028":"&#x2028;"}
function escapeElement(t){return t.replace(i,t=>c[t])}class XmlText{value
constructor(t){this.value=t}toString(){return escapeElement(""+this.value)}}class XmlNode{name
children
attributes={}
static of(t,n,o){const s=new XmlNode(t)
if(n!==undefined){s.addChildNode(new XmlText(n))}if(o!==undefined){s.withName(o)}return s}constructor(t,n=[]){this.name=t
this.children=n}withName(t){this.name=t
return this}addAttribute(t,n){this.attributes[t]=n
return this}addChildNode(t){this.children.push(t)
return this}removeAttribute(t){delete this.attributes[t]
return this}n(t){this.name=t
return this}c(t){this.children.push(t)
return this}a(t,n){if(n!=null){this.attributes[t]=n}return this}cc(t,n,o=n){if(t[n]!=null){const s=XmlNode.of(n,t[n]).withName(o)
this.c(s)}}l(t,n,o,s){if(t[n]!=null){const t=s()
t.map(t=>{t.withName(o)
this.c(t)})}}lc(t,n,o,s){if(t[n]!=null){const t=s()
const n=new XmlNode(o)
t.map(t=>{n.c(t)})
this.c(n)}}toString(){const t=Boolean(this.children.length)
let n=`<${this.name}`
const o=this.attributes
for(const t of Object.keys(o)){const s=o[t]
if(s!=null){n+=` ${t}="${escapeAttribute(""+s)}"`}}return n+=!t?"/>":`>${this.children.map(t=>t.toString()).join("")}</${this.name}>`}}function writeKey(t){Object.defineProperty(t,"__proto__",{value:undefined,writable:true,enumerable:true,configurable:true})}function parseXML(t){const n=new AwsXmlParser(t)
return n.parse()}class AwsXmlParser{x
i=0
z
constructor(t){this.x=t
this.x=t.replace(/\r\n?/g,"\n")
this.z=this.x.length}parse(){const t=this
const{z:n}=t
while(t.i<n){t.trim()
if(t.i>=n){break}if(t.isNext("<?")){t.readTo("?>")
t.trim()}else if(t.isNext("\x3c!--")){t.readTo("--\x3e")
t.trim()}else if(t.isNext("<!DOCTYPE",false)){t.skipDoctype()
t.trim()}else if(t.x[t.i]==="<"){const n=t.parseTag()
return{[n.tag]:n.value}}else{throw new Error("@aws-sdk XML parse error: unexpected content.")}}throw new Error("@aws-sdk XML parse error: no root element.")}isNext(t,n=true){const o=this
if(n){return o.x.startsWith(t,o.i)}return o.x.toLowerCase().startsWith(t.toLowerCase(),o.i)}readTo(t){const n=this
const o=n.x.indexOf(t,n.i)
if(o===-1){throw new Error(`@aws-sdk XML parse error: expected "${t}" not found.`)}const s=n.x.slice(n.i,o)
n.i=o+t.length
return s}trim(){const t=this
while(t.i<t.z&&" \t\r\n".includes(t.x[t.i])){++t.i}}readAttrValue(){const t=this
const n=t.x[t.i];++t.i
let o=""
while(t.i<t.z&&t.x[t.i]!==n){o+=t.x[t.i++]}++t.i
return t.decodeEntities(o)}parseTag(){const t=this;++t.i
let n=""
while(t.i<t.z&&!" \t\r\n>/".includes(t.x[t.i])){n+=t.x[t.i++]}let o=false
const s={}
while(t.i<t.z){t.trim()
if(">/".includes(t.x[t.i])){break}let n=""
while(t.i<t.z&&!"= \t\r\n>/?".includes(t.x[t.i])){n+=t.x[t.i++]}t.trim()
if(t.x[t.i]!=="="){break}++t.i
t.trim()
if(n==="__proto__"){writeKey(s)}s[n]=t.readAttrValue()
o=true}if(t.i>=t.z){throw new Error("@aws-sdk XML parse error: unexpected end of input.")}if(t.x[t.i]==="/"){++t.i
if(t.i>=t.z||t.x[t.i]!==">"){throw new Error("@aws-sdk XML parse error: expected > at the end of self-closing tag.")}++t.i
return{tag:n,value:o?s:""}}if(t.x[t.i]!==">"){throw new Error("@aws-sdk XML parse error: expected > at the end of opening tag.")}++t.i
const i=[]
const c=[]
let d=false
while(t.i<t.z){if(t.isNext("</")){break}if(t.x[t.i]==="<"){if(t.isNext("\x3c!--")){t.readTo("--\x3e")}else if(t.isNext("<![CDATA[")){t.i+=9
i.push(t.readTo("]]>"))}else if(t.isNext("<?")){t.readTo("?>")}else{d=true
c.push(t.parseTag())}}else{let n=""
while(t.i<t.z&&t.x[t.i]!=="<"){n+=t.x[t.i++]}i.push(t.decodeEntities(n))}}if(!t.isNext("</")){throw new Error(`@aws-sdk XML parse error: missing closing tag </${n}>.`)}t.i+=2
const u=t.readTo(">").trim()
if(u!==n){throw new Error(`@aws-sdk XML parse error: mismatched tags <${n}> and </${u}>.`)}if(!o&&i.length===0&&!d){return{tag:n,value:""}}if(!o&&!d){const t=i.length===1?i[0]:i.join("")
if(t.trim()===""&&t.includes("\n")){return{tag:n,value:""}}return{tag:n,value:t}}const l={}
for(const t of i){if(t.trim()===""&&t.includes("\n")){continue}l["#text"]="#text"in l?l["#text"]+t:t}for(const t of c){if(t.tag==="__proto__"){writeKey(l)}if(t.tag in l){if(Array.isArray(l[t.tag])){l[t.tag].push(t.value)}else{l[t.tag]=[l[t.tag],t.value]}}else{l[t.tag]=t.value}}for(const[t,n]of Object.entries(s)){if(t==="__proto__"){writeKey(l)}l[t]=n}return{tag:n,value:l}}static ENTITIES={amp:"&",lt:"<",gt:">",quot:'"',apos:"'"}
skipDoctype(){const t=this
t.i+=9
let n=0
while(t.i<t.z){const o=t.x[t.i]
if(o==="["){++n}else if(o==="]"){--n}else if(o===">"&&n===0){++t.i
return}++t.i}throw new Error("@aws-sdk XML parse error: unclosed DOCTYPE.")}decodeEntities(t){return t.replace(/&(?:#x([0-9a-fA-F]{1,6})|#(\d{1,7})|([a-zA-Z][a-zA-Z0-9]{0,30}));/g,(t,n,o,s)=>{if(n){return String.fromCharCode(parseInt(n,16))}if(o){return String.fromCharCode(parseInt(o,10))}return AwsXmlParser.ENTITIES[s]??""})}}n.XmlNode=XmlNode
n.XmlText=XmlText
n.parseXML=parseXML}),
97523:(function(t,n,o){const{ProviderError:s,booleanSelector:i,SelectorType:c,loadConfig:d}=o(47291)
const{setCredentialFeature:u}=o(5152)
const{normalizeProvider:l,memoizeIdentityProvider:p,isIdentityExpired:g,doesIdentityRequireRefresh:h}=o(90402)
const{SignatureV4:m}=o(75118)
const{HttpResponse:S,HttpRequest:y}=o(93422)
const{SMITHY_CONTEXT_KEY:w}=o(90690)
const getDateHeader=t=>S.isInstance(t)?t.headers?.date??t.headers?.Date:undefined
const getAgeHeader=t=>S.isInstance(t)?t.headers?.age??t.headers?.Age:undefined
const getSkewCorrectedDate=t=>new Date(Date.now()+t)
const getUpdatedSystemClockOffset=(t,n,o,s)=>{if(s!==undefined){return n}const i=Date.parse(t)
if(Number.isNaN(i)){return n}const c=Date.now()
if(o!==undefined&&c-o>9e5){return n}return i-c}
const E=["ExpiredToken","ExpiredTokenException"]
const v="smithy.ts.sdk.synthetic."
const getSigningAccessKeyId=t=>/Credential=([^/,\s]+)\//.exec(t.headers?.authorization??"")?.[1]
const isModeledError=t=>{let n=t!==null&&typeof t==="object"?Object.getPrototypeOf(t):null
while(n&&n!==Object.prototype){const t=n.constructor
if(Object.prototype.hasOwnProperty.call(t,"shapeId")){return!String(t.shapeId).startsWith(v)}n=Object.getPrototypeOf(n)}return false}
const invalidateRejectedCredentials=(t,n,o)=>{if(!E.includes(t?.name??"")||isModeledError(t)){return}const s=n?.invalidate
if(typeof s!=="function"||o===undefined){return}s({accessKeyId:o})
if(t.$metadata){t.$metadata.credentialsInvalidated=true}}
const throwSigningPropertyError=(t,n)=>{if(!n){throw new Error(`Property \`${t}\` is not resolved for AWS SDK SigV4Auth`)}return n}
const hasEventStreamOutput=t=>{const n=t.context
const o=n?.[w]?.eventStream
return o?.output===true}
const validateSigningProperties=async t=>{const n=throwSigningPropertyError("context",t.context)
const o=throwSigningPropertyError("config",t.config)
const s=n.endpointV2?.properties?.authSchemes?.[0]
const i=throwSigningPropertyError("signer",o.signer)
const c=await i(s)
const d=t?.signingRegion
const u=t?.signingRegionSet
const l=t?.signingName
return{config:o,signer:c,signingRegion:d,signingRegionSet:u,signingName:l}}
class AwsSdkSigV4Signer{async sign(t,n,o){if(!y.isInstance(t)){throw new Error("The request is not an instance of `HttpRequest` and cannot be signed")}const s=await validateSigningProperties(o)
const{config:i,signer:c}=s
let{signingRegion:d,signingName:u}=s
const l=o.context
if(l?.authSchemes?.length??0>1){const[t,n]=l.authSchemes
if(t?.name==="sigv4a"&&n?.name==="sigv4"){d=n?.signingRegion??d
u=n?.signingName??u}}const p=await(i.disableClockSkewCorrection?.())===true
o._disableClockSkewCorrection=p
const g=p||hasEventStreamOutput(o)
o._skipClockSkewSampling=g
if(!g){o._preRequestSystemClockOffset=i.systemClockOffset
o._requestSentAt=Date.now()}const h=await c.sign(t,{signingDate:p?new Date:getSkewCorrectedDate(i.systemClockOffset),signingRegion:d,signingService:u})
o._signingAccessKeyId=getSigningAccessKeyId(h)
return h}errorHandler(t){return n=>{const o=n
if(!t._skipClockSkewSampling&&!t._disableClockSkewCorrection){const n=o.ServerTime??getDateHeader(o.$response)
if(n){const s=throwSigningPropertyError("config",t.config)
const i=t._preRequestSystemClockOffset
const c=t._requestSentAt
const d=getAgeHeader(o.$response)
const u=getUpdatedSystemClockOffset(n,s.systemClockOffset,c,d)
s.systemClockOffset=u
const l=Math.abs(u)>=24e4
const p=u!==i
const g=i!==undefined&&i!==u
if(l&&(p||g)&&o.$metadata){o.$metadata.clockSkewCorrected=true}}}invalidateRejectedCredentials(o,t.config?.credentials,t._signingAccessKeyId)
throw n}}successHandler(t,n){if(n._skipClockSkewSampling||n._disableClockSkewCorrection){return}const o=getDateHeader(t)
if(o){const s=throwSigningPropertyError("config",n.config)
const i=n._requestSentAt
const c=getAgeHeader(t)
s.systemClockOffset=getUpdatedSystemClockOffset(o,s.systemClockOffset,i,c)}}}const b=AwsSdkSigV4Signer
class AwsSdkSigV4ASigner extends AwsSdkSigV4Signer{async sign(t,n,o){if(!y.isInstance(t)){throw new Error("The request is not an instance of `HttpRequest` and cannot be signed")}const{config:s,signer:i,signingRegion:c,signingRegionSet:d,signingName:u}=await validateSigningProperties(o)
const l=await(s.sigv4aSigningRegionSet?.())
const p=(l??d??[c]).join(",")
const g=await(s.disableClockSkewCorrection?.())===true
o._disableClockSkewCorrection=g
if(!g){o._preRequestSystemClockOffset=s.systemClockOffset
o._requestSentAt=Date.now()}const h=await i.sign(t,{signingDate:g?new Date:getSkewCorrectedDate(s.systemClockOffset),signingRegion:p,signingService:u})
o._signingAccessKeyId=getSigningAccessKeyId(h)
return h}}const getArrayForCommaSeparatedString=t=>typeof t==="string"&&t.length>0?t.split(",").map(t=>t.trim()):[]
const getBearerTokenEnvKey=t=>`AWS_BEARER_TOKEN_${t.replace(/[\s-]/g,"_").toUpperCase()}`
const C="AWS_AUTH_SCHEME_PREFERENCE"
const x="auth_scheme_preference"
const A={environmentVariableSelector:(t,n)=>{if(n?.signingName){const o=getBearerTokenEnvKey(n.signingName)
if(o in t){return["httpBearerAuth"]}}if(!(C in t)){return undefined}return getArrayForCommaSeparatedString(t[C])},configFileSelector:t=>{if(!(x in t)){return undefined}return getArrayForCommaSeparatedString(t[x])},default:[]}
const resolveAwsSdkSigV4AConfig=t=>{t.sigv4aSigningRegionSet=l(t.sigv4aSigningRegionSet)
return t}
const R={environmentVariableSelector(t){if(t.AWS_SIGV4A_SIGNING_REGION_SET){return t.AWS_SIGV4A_SIGNING_REGION_SET.split(",").map(t=>t.trim())}throw new s("AWS_SIGV4A_SIGNING_REGION_SET not set in env.",{tryNextLink:true})},configFileSelector(t){if(t.sigv4a_signing_region_set){return(t.sigv4a_signing_region_set??"").split(",").map(t=>t.trim())}throw new s("sigv4a_signing_region_set not set in profile.",{tryNextLink:true})},default:undefined}
const bindResolveAwsSdkSigV4Config=t=>n=>{let o=n.credentials
let s=!!n.credentials
let i=undefined
Object.defineProperty(n,"credentials",{set(t){if(t&&t!==o&&t!==i){s=true}o=t
const c=normalizeCredentialProvider(n,{credentials:o,credentialDefaultProvider:n.credentialDefaultProvider})
const d=bindCallerConfig(n,c)
if(s&&!d.attributed){const t=typeof o==="object"&&o!==null
i=async n=>{const o=await d(n)
const s=o
if(t&&(!s.$source||Object.keys(s.$source).length===0)){return u(s,"CREDENTIALS_CODE","e")}return s}
i.memoized=d.memoized
i.configBound=d.configBound
forwardInvalidate(i,d)
i.attributed=true}else{i=d}},get(){return i},enumerable:true,configurable:true})
n.credentials=o
const{signingEscapePath:c=true,systemClockOffset:d=n.systemClockOffset||0,sha256:p}=n
let g
if(n.signer){g=l(n.signer)}else if(n.regionInfoProvider){g=()=>l(n.region)().then(async t=>[await n.regionInfoProvider(t,{useFipsEndpoint:await n.useFipsEndpoint(),useDualstackEndpoint:await n.useDualstackEndpoint()})||{},t]).then(([t,o])=>{const{signingRegion:s,signingService:i}=t
n.signingRegion=n.signingRegion||s||o
n.signingName=n.signingName||i||n.serviceId
const d={...n,credentials:n.credentials,region:n.signingRegion,service:n.signingName,sha256:p,uriEscapePath:c}
const u=n.signerConstructor||m
return new u(d)})}else{g=async t=>{t=Object.assign({},{name:"sigv4",signingName:n.signingName||n.defaultSigningName,signingRegion:await l(n.region)(),properties:{}},t)
const o=t.signingRegion
const s=t.signingName
n.signingRegion=n.signingRegion||o
n.signingName=n.signingName||s||n.serviceId
const i={...n,credentials:n.credentials,region:n.signingRegion,service:n.signingName,sha256:p,uriEscapePath:c}
const d=n.signerConstructor||m
return new d(i)}}const h=Object.assign(n,{systemClockOffset:d,signingEscapePath:c,signer:g,disableClockSkewCorrection:l(n.disableClockSkewCorrection??t)})
return h}
function normalizeCredentialProvider(t,{credentials:n,credentialDefaultProvider:o}){let s
if(n){if(!n?.memoized){s=p(n,g,h)}else{s=n}}else{if(o){s=l(o(Object.assign({},t,{parentClientConfig:t})))}else{s=async()=>{throw new Error("@aws-sdk/core::resolveAwsSdkSigV4Config - `credentials` not provided and no credentialDefaultProvider was configured.")}}}s.memoized=true
return s}function bindCallerConfig(t,n){if(n.configBound){return n}const fn=async o=>n({...o,callerClientConfig:t})
fn.memoized=n.memoized
fn.configBound=true
forwardInvalidate(fn,n)
return fn}function forwardInvalidate(t,n){Object.defineProperty(t,"invalidate",{get:()=>{const t=n.invalidate
return typeof t==="function"?t.bind(n):undefined}})}const I="AWS_DISABLE_CLOCK_SKEW_CORRECTION"
const T="disable_clock_skew_correction"
const P={environmentVariableSelector:t=>i(t,I,c.ENV),configFileSelector:t=>i(t,T,c.CONFIG),default:false}
const k=d(P)
const _=bindResolveAwsSdkSigV4Config(k)
const O=_
n.AWSSDKSigV4Signer=b
n.AwsSdkSigV4ASigner=AwsSdkSigV4ASigner
n.AwsSdkSigV4Signer=AwsSdkSigV4Signer
n.NODE_AUTH_SCHEME_PREFERENCE_OPTIONS=A
n.NODE_SIGV4A_CONFIG_OPTIONS=R
n.getBearerTokenEnvKey=getBearerTokenEnvKey
n.resolveAWSSDKSigV4Config=O
n.resolveAwsSdkSigV4AConfig=resolveAwsSdkSigV4AConfig
n.resolveAwsSdkSigV4Config=_
n.validateSigningProperties=validateSigningProperties}),
98605:(function(t,n,o){const{setCredentialFeature:s,createCredentialRefreshProvider:i}=o(5152)
const{CredentialsProviderError:c}=o(47291)
const{NodeHttpHandler:d}=o(61279)
const u=o(51455)
const{HttpRequest:l}=o(93422)
const{sdkStreamMixin:p,parseRfc3339DateTime:g}=o(92430)
const h="169.254.170.2"
const m="169.254.170.23"
const S="[fd00:ec2::23]"
const checkUrl=(t,n)=>{if(t.protocol==="https:"){return}if(t.hostname===h||t.hostname===m||t.hostname===S){return}if(t.hostname.includes("[")){if(t.hostname==="[::1]"||t.hostname==="[0000:0000:0000:0000:0000:0000:0000:0001]"){return}}else{if(t.hostname==="localhost"){return}const n=t.hostname.split(".")
const inRange=t=>{const n=parseInt(t,10)
return 0<=n&&n<=255}
if(n[0]==="127"&&inRange(n[1])&&inRange(n[2])&&inRange(n[3])&&n.length===4){return}}throw new c(`URL not accepted. It must either be HTTPS or match one of the following:\n  - loopback CIDR 127.0.0.0/8 or [::1/128]\n  - ECS container host 169.254.170.2\n  - EKS container host 169.254.170.23 or [fd00:ec2::23]`,{logger:n})}
function createGetRequest(t){return new l({protocol:t.protocol,hostname:t.hostname,port:Number(t.port),path:t.pathname,query:Array.from(t.searchParams.entries()).reduce((t,[n,o])=>{t[n]=o
return t},{}),fragment:t.hash})}async function getCredentials(t,n){const o=p(t.body)
const s=await o.transformToString()
if(t.statusCode===200){const t=JSON.parse(s)
if(typeof t.AccessKeyId!=="string"||typeof t.SecretAccessKey!=="string"||typeof t.Token!=="string"||typeof t.Expiration!=="string"){throw new c("HTTP credential provider response not of the required format, an object matching: "+"{ AccessKeyId: string, SecretAccessKey: string, Token: string, Expiration: string(rfc3339) }",{logger:n})}return{accessKeyId:t.AccessKeyId,secretAccessKey:t.SecretAccessKey,sessionToken:t.Token,expiration:g(t.Expiration)}}if(t.statusCode>=400&&t.statusCode<500){let o={}
try{o=JSON.parse(s)}catch(t){}throw Object.assign(new c(`Server responded with status: ${t.statusCode}`,{logger:n}),{Code:o.Code,Message:o.Message})}throw new c(`Server responded with status: ${t.statusCode}`,{logger:n})}const retryWrapper=(t,n,o)=>async()=>{for(let s=0;s<n;++s){try{return await t()}catch(t){await new Promise(t=>setTimeout(t,o))}}return await t()}
const y="AWS_CONTAINER_CREDENTIALS_RELATIVE_URI"
const w="http://169.254.170.2"
const E="AWS_CONTAINER_CREDENTIALS_FULL_URI"
const v="AWS_CONTAINER_AUTHORIZATION_TOKEN_FILE"
const b="AWS_CONTAINER_AUTHORIZATION_TOKEN"
const fromHttp=(t={})=>{t.logger?.debug("@aws-sdk/credential-provider-http - fromHttp")
let n
const o=t.awsContainerCredentialsRelativeUri??process.env[y]
const l=t.awsContainerCredentialsFullUri??process.env[E]
const p=t.awsContainerAuthorizationToken??process.env[b]
const g=t.awsContainerAuthorizationTokenFile??process.env[v]
const h=t.logger?.constructor?.name==="NoOpLogger"||!t.logger?.warn?console.warn:t.logger.warn.bind(t.logger)
if(o&&l){h("@aws-sdk/credential-provider-http: "+"you have set both awsContainerCredentialsRelativeUri and awsContainerCredentialsFullUri.")
h("awsContainerCredentialsRelativeUri will take precedence.")}if(p&&g){h("@aws-sdk/credential-provider-http: "+"you have set both awsContainerAuthorizationToken and awsContainerAuthorizationTokenFile.")
h("awsContainerAuthorizationTokenFile will take precedence.")}if(o){n=`${w}${o}`}else if(l){n=l}else{throw new c(`No HTTP credential provider host provided.\nSet AWS_CONTAINER_CREDENTIALS_FULL_URI or AWS_CONTAINER_CREDENTIALS_RELATIVE_URI.`,{logger:t.logger})}const m=new URL(n)
checkUrl(m,t.logger)
const S=d.create({connectionTimeout:t.timeout??1e3,throwOnRequestTimeout:true})
const C=t.timeout??1e3
const x=retryWrapper(async()=>{const n=createGetRequest(m)
if(g){n.headers.Authorization=validateToken((await u.readFile(g)).toString())}else if(p){n.headers.Authorization=validateToken(p)}try{const t=await S.handle(n,{requestTimeout:C})
return getCredentials(t.response).then(t=>s(t,"CREDENTIALS_HTTP","z"))}catch(n){throw new c(String(n),{logger:t.logger})}},t.maxRetries??3,t.timeout??1e3)
const source=async()=>{try{return await x()}finally{S.destroy?.()}}
return i(source,{logger:t.logger})}
const validateToken=t=>{if(t.includes("\r\n")){throw new c("Authorization token contains invalid \\r\\n sequence.")}return t}
n.fromHttp=fromHttp}),
99762:(function(t,n,o){const{awsEndpointFunctions:s,emitWarningIfUnsupportedVersion:i,createDefaultUserAgentProvider:c,getDefaultSocketTimeout:d,NODE_APP_ID_CONFIG_OPTIONS:u,ncDefaultConfigProvider:l,getAwsRegionExtensionConfiguration:p,resolveAwsRegionExtensionConfiguration:g,resolveUserAgentConfig:h,resolveHostHeaderConfig:m,getUserAgentPlugin:S,getHostHeaderPlugin:y,getLoggerPlugin:w,getRecursionDetectionPlugin:E}=o(5152)
const{NoAuthSigner:v,getHttpAuthSchemeEndpointRuleSetPlugin:b,DefaultIdentityProviderConfig:C,getHttpSigningPlugin:x}=o(90402)
const{normalizeProvider:A,getSmithyContext:R,ServiceException:I,NoOpLogger:T,emitWarningIfUnsupportedVersion:P,loadConfigsForDefaultMode:k,getDefaultExtensionConfiguration:_,resolveDefaultRuntimeConfig:O,Client:D,makeBuilder:N,createAggregatedClient:M}=o(92658)
const{Command:F}=o(92658)
n.$Command=F
n.__Client=D
const{resolveDefaultsModeConfig:L,loadConfig:U,NODE_USE_FIPS_ENDPOINT_CONFIG_OPTIONS:$,NODE_USE_DUALSTACK_ENDPOINT_CONFIG_OPTIONS:B,NODE_REGION_CONFIG_OPTIONS:V,NODE_REGION_CONFIG_FILE_OPTIONS:z,resolveRegionConfig:H}=o(47291)
const{BinaryDecisionDiagram:q,EndpointCache:j,decideEndpoint:W,customEndpointFunctions:G,resolveEndpointConfig:K,getEndpointPlugin:Q}=o(62085)
const{parseUrl:X,getHttpHandlerExtensionConfiguration:Y,resolveHttpHandlerRuntimeConfig:J,getContentLengthPlugin:Z}=o(93422)
const{DEFAULT_RETRY_MODE:ee,NODE_RETRY_MODE_CONFIG_OPTIONS:te,NODE_MAX_ATTEMPT_CONFIG_OPTIONS:ne,resolveRetryConfig:re,getRetryPlugin:oe}=o(23609)
const{TypeRegistry:se,getSchemaSerdePlugin:ie}=o(26890)
const{resolveAwsSdkSigV4Config:ae,AwsSdkSigV4Signer:ce,NODE_AUTH_SCHEME_PREFERENCE_OPTIONS:de}=o(97523)
const{toUtf8:ue,fromUtf8:le,toBase64:fe,fromBase64:pe,calculateBodyLength:ge}=o(92430)
const{streamCollector:he,NodeHttpHandler:me}=o(61279)
const{AwsRestJsonProtocol:Se}=o(37288)
const{Sha256:ye}=o(99542)
const defaultSigninHttpAuthSchemeParametersProvider=async(t,n,o)=>({operation:R(n).operation,region:await A(t.region)()||(()=>{throw new Error("expected `region` to be configured for `aws.auth#sigv4`")})()})
function createAwsAuthSigv4HttpAuthOption(t){return{schemeId:"aws.auth#sigv4",signingProperties:{name:"signin",region:t.region},propertiesExtractor:(t,n)=>({signingProperties:{config:t,context:n}})}}function createSmithyApiNoAuthHttpAuthOption(t){return{schemeId:"smithy.api#noAuth"}}const defaultSigninHttpAuthSchemeProvider=t=>{const n=[]
switch(t.operation){case"CreateOAuth2Token":{n.push(createSmithyApiNoAuthHttpAuthOption())
break}default:{n.push(createAwsAuthSigv4HttpAuthOption(t))}}return n}
const resolveHttpAuthSchemeConfig=t=>{const n=ae(t)
return Object.assign(n,{authSchemePreference:A(t.authSchemePreference??[])})}
const resolveClientEndpointParameters=t=>Object.assign(t,{useDualstackEndpoint:t.useDualstackEndpoint??false,useFipsEndpoint:t.useFipsEndpoint??false,defaultSigningName:"signin"})
const we={UseFIPS:{type:"builtInParams",name:"useFipsEndpoint"},Endpoint:{type:"builtInParams",name:"endpoint"},Region:{type:"builtInParams",name:"region"},UseDualStack:{type:"builtInParams",name:"useDualstackEndpoint"}}
var Ee="3.998.9"
var ve={version:Ee}
const be="ref"
const Ce=-1,xe=false,Ae=true,Re="isSet",Ie="booleanEquals",Te="coalesce",Pe="PartitionResult",ke="stringEquals",_e="getAttr",Oe="https://signin.{Region}.{PartitionResult#dualStackDnsSuffix}",De={[be]:"Endpoint"},Ne={fn:_e,argv:[{[be]:Pe},"name"]},Me={[be]:"Region"},Fe={[be]:Pe},Le={authSchemes:[{name:"sigv4",signingName:"signin",signingRegion:"{Region}"}]},Ue={},$e=[Me]
const Be={conditions:[[Re,$e],[Ie,[{fn:Te,argv:[{[be]:"IsControlPlane"},xe]},Ae]],[Re,[De]],["aws.partition",$e,Pe],[Ie,[{[be]:"UseFIPS"},Ae]],[ke,[Ne,"aws"]],[Ie,[{fn:Te,argv:[{[be]:"IsOAuthEndpoint"},xe]},Ae]],[Ie,[{[be]:"UseDualStack"},Ae]],[ke,[Ne,"aws-cn"]],[ke,[Me,"us-gov-west-1"]],[ke,[Ne,"aws-us-gov"]],[Ie,[{fn:_e,argv:[Fe,"supportsFIPS"]},Ae]],[ke,[Ne,"aws-iso"]],[ke,[Ne,"aws-iso-b"]],[ke,[Ne,"aws-iso-f"]],[ke,[Ne,"aws-iso-e"]],[ke,[Ne,"aws-eusc"]],[Ie,[{fn:_e,argv:[Fe,"supportsDualStack"]},Ae]]],results:[[Ce],["https://signin.{Region}.api.aws",Le],["https://signin.{Region}.api.amazonwebservices.com.cn",Le],[Oe,Le],[Ce,"FIPS endpoints are not supported for OAuth operations. Disable FIPS or use a non-OAuth operation."],["https://{Region}.oauth.signin.aws",Le],["https://{Region}.signin.aws.amazon.com",Ue],["https://{Region}.signin.amazonaws.cn",Ue],["https://{Region}.signin.amazonaws-us-gov.com",Ue],["https://{Region}.signin.c2shome.ic.gov",Ue],["https://{Region}.signin.sc2shome.sgov.gov",Ue],["https://{Region}.signin.csphome.hci.ic.gov",Ue],["https://{Region}.signin.csphome.adc-e.uk",Ue],["https://{Region}.signin.amazonaws-eusc.eu",Ue],["https://signin-fips.amazonaws-us-gov.com",Ue],["https://{Region}.signin-fips.amazonaws-us-gov.com",Ue],["https://{Region}.signin.{PartitionResult#dnsSuffix}",Ue],[Ce,"Invalid Configuration: FIPS and custom endpoint are not supported"],[Ce,"Invalid Configuration: Dualstack and custom endpoint are not supported"],[De,Ue],["https://signin-fips.{Region}.{PartitionResult#dualStackDnsSuffix}",Ue],[Ce,"FIPS and DualStack are enabled, but this partition does not support one or both"],["https://signin-fips.{Region}.{PartitionResult#dnsSuffix}",Ue],[Ce,"FIPS is enabled but this partition does not support FIPS"],[Oe,Ue],[Ce,"DualStack is enabled but this partition does not support DualStack"],["https://signin.{Region}.{PartitionResult#dnsSuffix}",Ue],[Ce,"Invalid Configuration: Missing Region"]]}
const Ve=2
const ze=1e8
const He=new Int32Array([-1,1,-1,0,6,3,2,36,4,4,5,ze+27,6,ze+4,ze+27,1,29,7,2,36,8,3,9,31,4,22,10,5,19,11,7,21,12,8,ze+7,13,10,ze+8,14,12,ze+9,15,13,ze+10,16,14,ze+11,17,15,ze+12,18,16,ze+13,ze+16,6,ze+5,20,7,21,ze+6,17,ze+24,ze+25,6,ze+4,23,7,27,24,9,ze+14,25,10,ze+15,26,11,ze+22,ze+23,11,28,ze+21,17,ze+20,ze+21,2,35,30,3,39,31,4,32,ze+27,6,ze+4,33,7,ze+27,34,9,ze+14,ze+27,3,39,36,4,38,37,7,ze+18,ze+19,6,ze+4,ze+17,5,ze+1,40,8,ze+2,ze+3])
const qe=q.from(He,Ve,Be.conditions,Be.results)
const je=new j({size:50,params:["Endpoint","IsControlPlane","IsOAuthEndpoint","Region","UseDualStack","UseFIPS"]})
const defaultEndpointResolver=(t,n={})=>je.get(t,()=>W(qe,{endpointParams:t,logger:n.logger}))
G.aws=s
class SigninServiceException extends I{static shapeId="smithy.ts.sdk.synthetic.com.amazonaws.signin#SigninServiceException"
constructor(t){super(t)
Object.setPrototypeOf(this,SigninServiceException.prototype)}}class AccessDeniedException extends SigninServiceException{static shapeId="com.amazonaws.signin#AccessDeniedException"
name="AccessDeniedException"
$fault="client"
error
constructor(t){super({name:"AccessDeniedException",$fault:"client",...t})
Object.setPrototypeOf(this,AccessDeniedException.prototype)
this.error=t.error}}class InternalServerException extends SigninServiceException{static shapeId="com.amazonaws.signin#InternalServerException"
name="InternalServerException"
$fault="server"
error
constructor(t){super({name:"InternalServerException",$fault:"server",...t})
Object.setPrototypeOf(this,InternalServerException.prototype)
this.error=t.error}}class TooManyRequestsError extends SigninServiceException{static shapeId="com.amazonaws.signin#TooManyRequestsError"
name="TooManyRequestsError"
$fault="client"
error
constructor(t){super({name:"TooManyRequestsError",$fault:"client",...t})
Object.setPrototypeOf(this,TooManyRequestsError.prototype)
this.error=t.error}}class ValidationException extends SigninServiceException{static shapeId="com.amazonaws.signin#ValidationException"
name="ValidationException"
$fault="client"
error
constructor(t){super({name:"ValidationException",$fault:"client",...t})
Object.setPrototypeOf(this,ValidationException.prototype)
this.error=t.error}}const We="AccessDeniedException"
const Ge="AccessToken"
const Ke="CreateOAuth2Token"
const Qe="CreateOAuth2TokenRequest"
const Xe="CreateOAuth2TokenRequestBody"
const Ye="CreateOAuth2TokenResponseBody"
const Je="CreateOAuth2TokenResponse"
const Ze="CreateOAuth2TokenWithIAM"
const et="CreateOAuth2TokenWithIAMRequest"
const tt="CreateOAuth2TokenWithIAMResponse"
const nt="InternalServerException"
const rt="OAuthAccessToken"
const ot="RefreshToken"
const st="TooManyRequestsError"
const it="ValidationException"
const at="accessKeyId"
const ct="accessToken"
const dt="access_token"
const ut="client"
const lt="clientId"
const ft="codeVerifier"
const pt="code"
const gt="error"
const ht="expiresIn"
const mt="expires_in"
const St="grantType"
const yt="grant_type"
const wt="http"
const Et="httpError"
const vt="idToken"
const bt="jsonName"
const Ct="message"
const xt="resource"
const At="refreshToken"
const Rt="redirectUri"
const It="smithy.ts.sdk.synthetic.com.amazonaws.signin"
const Tt="secretAccessKey"
const Pt="sessionToken"
const kt="server"
const _t="tokenInput"
const Ot="tokenOutput"
const Dt="tokenType"
const Nt="token_type"
const Mt="com.amazonaws.signin"
const Ft=new se(It)
var Lt=[-3,It,"SigninServiceException",0,[],[]]
Ft.registerError(Lt,SigninServiceException)
const Ut=new se(Mt)
var $t=[-3,Mt,We,{[gt]:ut},[gt,Ct],[0,0],2]
Ut.registerError($t,AccessDeniedException)
var Bt=[-3,Mt,nt,{[gt]:kt,[Et]:500},[gt,Ct],[0,0],2]
Ut.registerError(Bt,InternalServerException)
var Vt=[-3,Mt,st,{[gt]:ut,[Et]:429},[gt,Ct],[0,0],2]
Ut.registerError(Vt,TooManyRequestsError)
var zt=[-3,Mt,it,{[gt]:ut,[Et]:400},[gt,Ct],[0,0],2]
Ut.registerError(zt,ValidationException)
const Ht=[Ft,Ut]
var qt=[0,Mt,rt,8,0]
var jt=[0,Mt,ot,8,0]
var Wt=[3,Mt,Ge,8,[at,Tt,Pt],[[0,{[bt]:at}],[0,{[bt]:Tt}],[0,{[bt]:Pt}]],3]
var Gt=[3,Mt,Qe,0,[_t],[[()=>Kt,16]],1]
var Kt=[3,Mt,Xe,0,[lt,St,pt,Rt,ft,At],[[0,{[bt]:lt}],[0,{[bt]:St}],0,[0,{[bt]:Rt}],[0,{[bt]:ft}],[()=>jt,{[bt]:At}]],2]
var Qt=[3,Mt,Je,0,[Ot],[[()=>Xt,16]],1]
var Xt=[3,Mt,Ye,0,[ct,Dt,ht,At,vt],[[()=>Wt,{[bt]:ct}],[0,{[bt]:Dt}],[1,{[bt]:ht}],[()=>jt,{[bt]:At}],[0,{[bt]:vt}]],4]
var Yt=[3,Mt,et,0,[St,xt],[[0,{[bt]:yt}],0],2]
var Jt=[3,Mt,tt,0,[ct,Dt,ht],[[()=>qt,{[bt]:dt}],[0,{[bt]:Nt}],[1,{[bt]:mt}]],3]
var Zt=[9,Mt,Ke,{[wt]:["POST","/v1/token",200]},()=>Gt,()=>Qt]
var en=[9,Mt,Ze,{[wt]:["POST","/v1/token?x-amz-client-auth-method=iam",200]},()=>Yt,()=>Jt]
const getRuntimeConfig$1=t=>({apiVersion:"2023-01-01",base64Decoder:t?.base64Decoder??pe,base64Encoder:t?.base64Encoder??fe,disableHostPrefix:t?.disableHostPrefix??false,endpointProvider:t?.endpointProvider??defaultEndpointResolver,extensions:t?.extensions??[],httpAuthSchemeProvider:t?.httpAuthSchemeProvider??defaultSigninHttpAuthSchemeProvider,httpAuthSchemes:t?.httpAuthSchemes??[{schemeId:"aws.auth#sigv4",identityProvider:t=>t.getIdentityProvider("aws.auth#sigv4"),signer:new ce},{schemeId:"smithy.api#noAuth",identityProvider:t=>t.getIdentityProvider("smithy.api#noAuth")||(async()=>({})),signer:new v}],logger:t?.logger??new T,protocol:t?.protocol??Se,protocolSettings:t?.protocolSettings??{defaultNamespace:"com.amazonaws.signin",errorTypeRegistries:Ht,version:"2023-01-01",serviceTarget:"Signin"},serviceId:t?.serviceId??"Signin",sha256:t?.sha256??ye,urlParser:t?.urlParser??X,utf8Decoder:t?.utf8Decoder??le,utf8Encoder:t?.utf8Encoder??ue})
const getRuntimeConfig=t=>{P(process.version)
const n=L(t)
const defaultConfigProvider=()=>n().then(k)
const o=getRuntimeConfig$1(t)
i(process.version)
const s={profile:t?.profile,logger:o.logger}
return{...o,...t,runtime:"node",defaultsMode:n,authSchemePreference:t?.authSchemePreference??U(de,s),bodyLengthChecker:t?.bodyLengthChecker??ge,defaultSocketTimeout:d(t?.requestHandler,3e5),defaultUserAgentProvider:t?.defaultUserAgentProvider??c({serviceId:o.serviceId,clientVersion:ve.version}),maxAttempts:t?.maxAttempts??U(ne,t),region:t?.region??U(V,{...z,...s}),requestHandler:me.create(t?.requestHandler??l(defaultConfigProvider)),retryMode:t?.retryMode??U({...te,default:async()=>(await defaultConfigProvider()).retryMode||ee},t),streamCollector:t?.streamCollector??he,useDualstackEndpoint:t?.useDualstackEndpoint??U(B,s),useFipsEndpoint:t?.useFipsEndpoint??U($,s),userAgentAppId:t?.userAgentAppId??U(u,s)}}
const getHttpAuthExtensionConfiguration=t=>{const n=t.httpAuthSchemes
let o=t.httpAuthSchemeProvider
let s=t.credentials
return{setHttpAuthScheme(t){const o=n.findIndex(n=>n.schemeId===t.schemeId)
if(o===-1){n.push(t)}else{n.splice(o,1,t)}},httpAuthSchemes(){return n},setHttpAuthSchemeProvider(t){o=t},httpAuthSchemeProvider(){return o},setCredentials(t){s=t},credentials(){return s}}}
const resolveHttpAuthRuntimeConfig=t=>({httpAuthSchemes:t.httpAuthSchemes(),httpAuthSchemeProvider:t.httpAuthSchemeProvider(),credentials:t.credentials()})
const resolveRuntimeExtensions=(t,n)=>{const o=Object.assign(p(t),_(t),Y(t),getHttpAuthExtensionConfiguration(t))
n.forEach(t=>t.configure(o))
return Object.assign(t,g(o),O(o),J(o),resolveHttpAuthRuntimeConfig(o))}
class SigninClient extends D{config
constructor(...[t]){const n=getRuntimeConfig(t||{})
super(n)
this.initConfig=n
const o=resolveClientEndpointParameters(n)
const s=h(o)
const i=re(s)
const c=H(i)
const d=m(c)
const u=K(d)
const l=resolveHttpAuthSchemeConfig(u)
const p=resolveRuntimeExtensions(l,t?.extensions||[])
this.config=p
this.middlewareStack.use(ie(this.config))
this.middlewareStack.use(S(this.config))
this.middlewareStack.use(oe(this.config))
this.middlewareStack.use(Z(this.config))
this.middlewareStack.use(y(this.config))
this.middlewareStack.use(w(this.config))
this.middlewareStack.use(E(this.config))
this.middlewareStack.use(b(this.config,{httpAuthSchemeParametersProvider:defaultSigninHttpAuthSchemeParametersProvider,identityProviderConfigProvider:async t=>new C({"aws.auth#sigv4":t.credentials})}))
this.middlewareStack.use(x(this.config))}destroy(){super.destroy()}}const tn=N(we,"Signin","SigninClient",Q)
const nn={IsControlPlane:{type:"staticContextParams",value:false}}
const rn={IsOAuthEndpoint:{type:"staticContextParams",value:true}}
const _mw0=(t,n,o,s)=>[]
class CreateOAuth2TokenCommand extends(tn(nn,_mw0,"CreateOAuth2Token",Zt)){}class CreateOAuth2TokenWithIAMCommand extends(tn(rn,_mw0,"CreateOAuth2TokenWithIAM",en)){}const on={CreateOAuth2TokenCommand:CreateOAuth2TokenCommand,CreateOAuth2TokenWithIAMCommand:CreateOAuth2TokenWithIAMCommand}
class Signin extends SigninClient{}M(on,Signin)
const sn={AUTHCODE_EXPIRED:"AUTHCODE_EXPIRED",CONFLICT:"CONFLICT",INSUFFICIENT_PERMISSIONS:"INSUFFICIENT_PERMISSIONS",INVALID_REQUEST:"INVALID_REQUEST",OAUTH_INVALID_CLIENT:"invalid_client",OAUTH_INVALID_GRANT:"invalid_grant",OAUTH_INVALID_REQUEST:"invalid_request",OAUTH_INVALID_SCOPE:"invalid_scope",OAUTH_INVALID_TARGET:"invalid_target",OAUTH_RATE_EXCEEDED:"rate_exceeded",OAUTH_SERVICE_UNAVAILABLE:"service_unavailable",OAUTH_UNSUPPORTED_GRANT_TYPE:"unsupported_grant_type",RESOURCE_NOT_FOUND:"RESOURCE_NOT_FOUND",SERVER_ERROR:"server_error",SERVICE_QUOTA_EXCEEDED:"SERVICE_QUOTA_EXCEEDED",TOKEN_EXPIRED:"TOKEN_EXPIRED",USER_CREDENTIALS_CHANGED:"USER_CREDENTIALS_CHANGED"}
n.AccessDeniedException=AccessDeniedException
n.AccessDeniedException$=$t
n.AccessToken$=Wt
n.CreateOAuth2Token$=Zt
n.CreateOAuth2TokenCommand=CreateOAuth2TokenCommand
n.CreateOAuth2TokenRequest$=Gt
n.CreateOAuth2TokenRequestBody$=Kt
n.CreateOAuth2TokenResponse$=Qt
n.CreateOAuth2TokenResponseBody$=Xt
n.CreateOAuth2TokenWithIAM$=en
n.CreateOAuth2TokenWithIAMCommand=CreateOAuth2TokenWithIAMCommand
n.CreateOAuth2TokenWithIAMRequest$=Yt
n.CreateOAuth2TokenWithIAMResponse$=Jt
n.InternalServerException=InternalServerException
n.InternalServerException$=Bt
n.OAuth2ErrorCode=sn
n.Signin=Signin
n.SigninClient=SigninClient
n.SigninServiceException=SigninServiceException
n.SigninServiceException$=Lt
n.TooManyRequestsError=TooManyRequestsError
n.TooManyRequestsError$=Vt
n.ValidationException=ValidationException
n.ValidationException$=zt
n.errorTypeRegistries=Ht})}
