Object.assign(exports,{"id":1695,"ids":[1695]});exports.modules={
71695:(function(e,t,n){var o
const{awsEndpointFunctions:s,emitWarningIfUnsupportedVersion:i,createDefaultUserAgentProvider:a,getDefaultSocketTimeout:r,NODE_APP_ID_CONFIG_OPTIONS:c,getAwsRegionExtensionConfiguration:d,resolveAwsRegionExtensionConfiguration:l,resolveUserAgentConfig:u,resolveHostHeaderConfig:p,getUserAgentPlugin:m,getHostHeaderPlugin:g,getLoggerPlugin:E,getRecursionDetectionPlugin:S,setCredentialFeature:I,stsRegionDefaultResolver:x}=n(5152)
const{NoAuthSigner:f,getHttpAuthSchemeEndpointRuleSetPlugin:h,DefaultIdentityProviderConfig:v,getHttpSigningPlugin:A}=n(90402)
const{normalizeProvider:y,getSmithyContext:C,ServiceException:T,NoOpLogger:P,emitWarningIfUnsupportedVersion:R,loadConfigsForDefaultMode:D,getDefaultExtensionConfiguration:b,resolveDefaultRuntimeConfig:k,Client:w,makeBuilder:O,createAggregatedClient:G}=n(92658)
const{Command:W}=n(92658)
o=W
o=w
const{resolveDefaultsModeConfig:N,loadConfig:_,NODE_USE_FIPS_ENDPOINT_CONFIG_OPTIONS:M,NODE_USE_DUALSTACK_ENDPOINT_CONFIG_OPTIONS:L,NODE_REGION_CONFIG_OPTIONS:z,NODE_REGION_CONFIG_FILE_OPTIONS:F,resolveRegionConfig:U}=n(47291)
const{BinaryDecisionDiagram:$,EndpointCache:j,decideEndpoint:H,customEndpointFunctions:q,resolveParams:K,resolveEndpointConfig:V,getEndpointPlugin:B}=n(62085)
const{parseUrl:J,getHttpHandlerExtensionConfiguration:Y,resolveHttpHandlerRuntimeConfig:Q,getContentLengthPlugin:X}=n(93422)
const{DEFAULT_RETRY_MODE:Z,NODE_RETRY_MODE_CONFIG_OPTIONS:ee,NODE_MAX_ATTEMPT_CONFIG_OPTIONS:te,resolveRetryConfig:ne,getRetryPlugin:oe}=n(23609)
const{TypeRegistry:se,getSchemaSerdePlugin:ie}=n(26890)
const{resolveAwsSdkSigV4Config:ae,resolveAwsSdkSigV4AConfig:re,AwsSdkSigV4Signer:ce,AwsSdkSigV4ASigner:de,NODE_SIGV4A_CONFIG_OPTIONS:le,NODE_AUTH_SCHEME_PREFERENCE_OPTIONS:ue}=n(97523)
const{SignatureV4MultiRegion:pe}=n(5785)
const{defaultProvider:me}=n(5861)
const{toUtf8:ge,fromUtf8:Ee,toBase64:Se,fromBase64:Ie,calculateBodyLength:xe}=n(92430)
const{streamCollector:fe,NodeHttpHandler:he}=n(61279)
const{AwsQueryProtocol:ve}=n(37288)
const{Sha256:Ae}=n(99542)
const ye="ref"
const Ce=-1,Te=true,Pe="isSet",Re="PartitionResult",De="booleanEquals",be="stringEquals",ke="getAttr",we="us-east-1",Oe="sigv4",Ge="sts",We="https://sts.{Region}.{PartitionResult#dnsSuffix}",Ne={[ye]:"Endpoint"},_e={[ye]:"Region"},Me={[ye]:Re},Le={},ze=[_e]
const Fe={conditions:[[Pe,[Ne]],[Pe,ze],["aws.partition",ze,Re],[De,[{[ye]:"UseFIPS"},Te]],[De,[{[ye]:"UseDualStack"},Te]],[be,[_e,"aws-global"]],[De,[{[ye]:"UseGlobalEndpoint"},Te]],[be,[_e,"eu-central-1"]],[De,[{fn:ke,argv:[Me,"supportsDualStack"]},Te]],[De,[{fn:ke,argv:[Me,"supportsFIPS"]},Te]],[be,[_e,"ap-south-1"]],[be,[_e,"eu-north-1"]],[be,[_e,"eu-west-1"]],[be,[_e,"eu-west-2"]],[be,[_e,"eu-west-3"]],[be,[_e,"sa-east-1"]],[be,[_e,we]],[be,[_e,"us-east-2"]],[be,[_e,"us-west-2"]],[be,[_e,"us-west-1"]],[be,[_e,"ca-central-1"]],[be,[_e,"ap-southeast-1"]],[be,[_e,"ap-northeast-1"]],[be,[_e,"ap-southeast-2"]],[be,[{fn:ke,argv:[Me,"name"]},"aws-us-gov"]]],results:[[Ce],["https://sts.amazonaws.com",{authSchemes:[{name:Oe,signingName:Ge,signingRegion:we}]}],[We,{authSchemes:[{name:Oe,signingName:Ge,signingRegion:"{Region}"}]}],[Ce,"Invalid Configuration: FIPS and custom endpoint are not supported"],[Ce,"Invalid Configuration: Dualstack and custom endpoint are not supported"],[Ne,Le],["https://sts-fips.{Region}.{PartitionResult#dualStackDnsSuffix}",Le],[Ce,"FIPS and DualStack are enabled, but this partition does not support one or both"],["https://sts.{Region}.amazonaws.com",Le],["https://sts-fips.{Region}.{PartitionResult#dnsSuffix}",Le],[Ce,"FIPS is enabled but this partition does not support FIPS"],["https://sts.{Region}.{PartitionResult#dualStackDnsSuffix}",Le],[Ce,"DualStack is enabled but this partition does not support DualStack"],[We,Le],[Ce,"Invalid Configuration: Missing Region"]]}
const Ue=2
const $e=1e8
const je=new Int32Array([-1,1,-1,0,30,3,1,4,$e+14,2,5,$e+14,3,25,6,4,24,7,5,$e+1,8,6,9,$e+13,7,$e+1,10,10,$e+1,11,11,$e+1,12,12,$e+1,13,13,$e+1,14,14,$e+1,15,15,$e+1,16,16,$e+1,17,17,$e+1,18,18,$e+1,19,19,$e+1,20,20,$e+1,21,21,$e+1,22,22,$e+1,23,23,$e+1,$e+2,8,$e+11,$e+12,4,28,26,9,27,$e+10,24,$e+8,$e+9,8,29,$e+7,9,$e+6,$e+7,3,$e+3,31,4,$e+4,$e+5])
const He=$.from(je,Ue,Fe.conditions,Fe.results)
const qe=new j({size:50,params:["Endpoint","Region","UseDualStack","UseFIPS","UseGlobalEndpoint"]})
const defaultEndpointResolver=(e,t={})=>qe.get(e,()=>H(He,{endpointParams:e,logger:t.logger}))
q.aws=s
const createEndpointRuleSetHttpAuthSchemeParametersProvider=e=>async(t,n,o)=>{if(!o){throw new Error("Could not find `input` for `defaultEndpointRuleSetHttpAuthSchemeParametersProvider`")}const s=await e(t,n,o)
const i=C(n)?.commandInstance?.constructor?.getEndpointParameterInstructions
if(!i){throw new Error(`getEndpointParameterInstructions() is not defined on '${n.commandName}'`)}const a=await K(o,{getEndpointParameterInstructions:i},t)
return Object.assign(s,a)}
const _defaultSTSHttpAuthSchemeParametersProvider=async(e,t,n)=>({operation:C(t).operation,region:await y(e.region)()||(()=>{throw new Error("expected `region` to be configured for `aws.auth#sigv4`")})()})
const Ke=createEndpointRuleSetHttpAuthSchemeParametersProvider(_defaultSTSHttpAuthSchemeParametersProvider)
function createAwsAuthSigv4HttpAuthOption(e){return{schemeId:"aws.auth#sigv4",signingProperties:{name:"sts",region:e.region},propertiesExtractor:(e,t)=>({signingProperties:{config:e,context:t}})}}function createAwsAuthSigv4aHttpAuthOption(e){return{schemeId:"aws.auth#sigv4a",signingProperties:{name:"sts",region:e.region},propertiesExtractor:(e,t)=>({signingProperties:{config:e,context:t}})}}function createSmithyApiNoAuthHttpAuthOption(e){return{schemeId:"smithy.api#noAuth"}}const createEndpointRuleSetHttpAuthSchemeProvider=(e,t,n)=>{const endpointRuleSetHttpAuthSchemeProvider=o=>{const s=e(o)
const i=s.properties?.authSchemes
if(!i){return t(o)}const a=[]
for(const e of i){const{name:t,properties:s={},...r}=e
const c=t.toLowerCase()
if(t!==c){console.warn(`HttpAuthScheme has been normalized with lowercasing: '${t}' to '${c}'`)}let d
if(c==="sigv4a"){d="aws.auth#sigv4a"
const e=i.find(e=>{const t=e.name.toLowerCase()
return t!=="sigv4a"&&t.startsWith("sigv4")})
if(pe.sigv4aDependency()==="none"&&e){continue}}else if(c.startsWith("sigv4")){d="aws.auth#sigv4"}else{throw new Error(`Unknown HttpAuthScheme found in '@smithy.rules#endpointRuleSet': '${c}'`)}const l=n[d]
if(!l){throw new Error(`Could not find HttpAuthOption create function for '${d}'`)}const u=l(o)
u.schemeId=d
u.signingProperties={...u.signingProperties||{},...r,...s}
a.push(u)}return a}
return endpointRuleSetHttpAuthSchemeProvider}
const _defaultSTSHttpAuthSchemeProvider=e=>{const t=[]
switch(e.operation){case"AssumeRoleWithSAML":{t.push(createSmithyApiNoAuthHttpAuthOption())
t.push(createAwsAuthSigv4aHttpAuthOption(e))
break}case"AssumeRoleWithWebIdentity":{t.push(createSmithyApiNoAuthHttpAuthOption())
t.push(createAwsAuthSigv4aHttpAuthOption(e))
break}default:{t.push(createAwsAuthSigv4HttpAuthOption(e))
t.push(createAwsAuthSigv4aHttpAuthOption(e))}}return t}
const Ve=createEndpointRuleSetHttpAuthSchemeProvider(defaultEndpointResolver,_defaultSTSHttpAuthSchemeProvider,{"aws.auth#sigv4":createAwsAuthSigv4HttpAuthOption,"aws.auth#sigv4a":createAwsAuthSigv4aHttpAuthOption,"smithy.api#noAuth":createSmithyApiNoAuthHttpAuthOption})
const resolveHttpAuthSchemeConfig=e=>{const t=ae(e)
const n=re(t)
return Object.assign(n,{authSchemePreference:y(e.authSchemePreference??[])})}
const resolveClientEndpointParameters=e=>Object.assign(e,{useDualstackEndpoint:e.useDualstackEndpoint??false,useFipsEndpoint:e.useFipsEndpoint??false,useGlobalEndpoint:e.useGlobalEndpoint??false,defaultSigningName:"sts"})
const Be={UseGlobalEndpoint:{type:"builtInParams",name:"useGlobalEndpoint"},UseFIPS:{type:"builtInParams",name:"useFipsEndpoint"},Endpoint:{type:"builtInParams",name:"endpoint"},Region:{type:"builtInParams",name:"region"},UseDualStack:{type:"builtInParams",name:"useDualstackEndpoint"}}
var Je="3.1183.0"
var Ye={version:Je}
class STSServiceException extends T{static shapeId="smithy.ts.sdk.synthetic.com.amazonaws.sts#STSServiceException"
constructor(e){super(e)
Object.setPrototypeOf(this,STSServiceException.prototype)}}class ExpiredTokenException extends STSServiceException{static shapeId="com.amazonaws.sts#ExpiredTokenException"
name="ExpiredTokenException"
$fault="client"
constructor(e){super({name:"ExpiredTokenException",$fault:"client",...e})
Object.setPrototypeOf(this,ExpiredTokenException.prototype)}}class InvalidContextAssertionException extends STSServiceException{static shapeId="com.amazonaws.sts#InvalidContextAssertionException"
name="InvalidContextAssertionException"
$fault="client"
constructor(e){super({name:"InvalidContextAssertionException",$fault:"client",...e})
Object.setPrototypeOf(this,InvalidContextAssertionException.prototype)}}class MalformedPolicyDocumentException extends STSServiceException{static shapeId="com.amazonaws.sts#MalformedPolicyDocumentException"
name="MalformedPolicyDocumentException"
$fault="client"
constructor(e){super({name:"MalformedPolicyDocumentException",$fault:"client",...e})
Object.setPrototypeOf(this,MalformedPolicyDocumentException.prototype)}}class PackedPolicyTooLargeException extends STSServiceException{static shapeId="com.amazonaws.sts#PackedPolicyTooLargeException"
name="PackedPolicyTooLargeException"
$fault="client"
constructor(e){super({name:"PackedPolicyTooLargeException",$fault:"client",...e})
Object.setPrototypeOf(this,PackedPolicyTooLargeException.prototype)}}class RegionDisabledException extends STSServiceException{static shapeId="com.amazonaws.sts#RegionDisabledException"
name="RegionDisabledException"
$fault="client"
constructor(e){super({name:"RegionDisabledException",$fault:"client",...e})
Object.setPrototypeOf(this,RegionDisabledException.prototype)}}class IDPRejectedClaimException extends STSServiceException{static shapeId="com.amazonaws.sts#IDPRejectedClaimException"
name="IDPRejectedClaimException"
$fault="client"
constructor(e){super({name:"IDPRejectedClaimException",$fault:"client",...e})
Object.setPrototypeOf(this,IDPRejectedClaimException.prototype)}}class InvalidIdentityTokenException extends STSServiceException{static shapeId="com.amazonaws.sts#InvalidIdentityTokenException"
name="InvalidIdentityTokenException"
$fault="client"
constructor(e){super({name:"InvalidIdentityTokenException",$fault:"client",...e})
Object.setPrototypeOf(this,InvalidIdentityTokenException.prototype)}}class IDPCommunicationErrorException extends STSServiceException{static shapeId="com.amazonaws.sts#IDPCommunicationErrorException"
name="IDPCommunicationErrorException"
$fault="client"
$retryable={}
constructor(e){super({name:"IDPCommunicationErrorException",$fault:"client",...e})
Object.setPrototypeOf(this,IDPCommunicationErrorException.prototype)}}class InvalidAuthorizationMessageException extends STSServiceException{static shapeId="com.amazonaws.sts#InvalidAuthorizationMessageException"
name="InvalidAuthorizationMessageException"
$fault="client"
constructor(e){super({name:"InvalidAuthorizationMessageException",$fault:"client",...e})
Object.setPrototypeOf(this,InvalidAuthorizationMessageException.prototype)}}class MalformedCertificateSigningRequestException extends STSServiceException{static shapeId="com.amazonaws.sts#MalformedCertificateSigningRequestException"
name="MalformedCertificateSigningRequestException"
$fault="client"
constructor(e){super({name:"MalformedCertificateSigningRequestException",$fault:"client",...e})
Object.setPrototypeOf(this,MalformedCertificateSigningRequestException.prototype)}}class RegionalSignerUnavailableException extends STSServiceException{static shapeId="com.amazonaws.sts#RegionalSignerUnavailableException"
name="RegionalSignerUnavailableException"
$fault="client"
constructor(e){super({name:"RegionalSignerUnavailableException",$fault:"client",...e})
Object.setPrototypeOf(this,RegionalSignerUnavailableException.prototype)}}class SignerNotConfiguredException extends STSServiceException{static shapeId="com.amazonaws.sts#SignerNotConfiguredException"
name="SignerNotConfiguredException"
$fault="client"
constructor(e){super({name:"SignerNotConfiguredException",$fault:"client",...e})
Object.setPrototypeOf(this,SignerNotConfiguredException.prototype)}}class ExpiredTradeInTokenException extends STSServiceException{static shapeId="com.amazonaws.sts#ExpiredTradeInTokenException"
name="ExpiredTradeInTokenException"
$fault="client"
constructor(e){super({name:"ExpiredTradeInTokenException",$fault:"client",...e})
Object.setPrototypeOf(this,ExpiredTradeInTokenException.prototype)}}class InsufficientSessionLifetimeException extends STSServiceException{static shapeId="com.amazonaws.sts#InsufficientSessionLifetimeException"
name="InsufficientSessionLifetimeException"
$fault="client"
constructor(e){super({name:"InsufficientSessionLifetimeException",$fault:"client",...e})
Object.setPrototypeOf(this,InsufficientSessionLifetimeException.prototype)}}class InvalidSubjectCredentialsException extends STSServiceException{static shapeId="com.amazonaws.sts#InvalidSubjectCredentialsException"
name="InvalidSubjectCredentialsException"
$fault="client"
constructor(e){super({name:"InvalidSubjectCredentialsException",$fault:"client",...e})
Object.setPrototypeOf(this,InvalidSubjectCredentialsException.prototype)}}class ResourceNotFoundException extends STSServiceException{static shapeId="com.amazonaws.sts#ResourceNotFoundException"
name="ResourceNotFoundException"
$fault="client"
ResourceId
ResourceType
constructor(e){super({name:"ResourceNotFoundException",$fault:"client",...e})
Object.setPrototypeOf(this,ResourceNotFoundException.prototype)
this.ResourceId=e.ResourceId
this.ResourceType=e.ResourceType}}class JWTPayloadSizeExceededException extends STSServiceException{static shapeId="com.amazonaws.sts#JWTPayloadSizeExceededException"
name="JWTPayloadSizeExceededException"
$fault="client"
constructor(e){super({name:"JWTPayloadSizeExceededException",$fault:"client",...e})
Object.setPrototypeOf(this,JWTPayloadSizeExceededException.prototype)}}class OutboundWebIdentityFederationDisabledException extends STSServiceException{static shapeId="com.amazonaws.sts#OutboundWebIdentityFederationDisabledException"
name="OutboundWebIdentityFederationDisabledException"
$fault="client"
constructor(e){super({name:"OutboundWebIdentityFederationDisabledException",$fault:"client",...e})
Object.setPrototypeOf(this,OutboundWebIdentityFederationDisabledException.prototype)}}class SessionDurationEscalationException extends STSServiceException{static shapeId="com.amazonaws.sts#SessionDurationEscalationException"
name="SessionDurationEscalationException"
$fault="client"
constructor(e){super({name:"SessionDurationEscalationException",$fault:"client",...e})
Object.setPrototypeOf(this,SessionDurationEscalationException.prototype)}}class InvalidAttestationDocumentException extends STSServiceException{static shapeId="com.amazonaws.sts#InvalidAttestationDocumentException"
name="InvalidAttestationDocumentException"
$fault="client"
reason
constructor(e){super({name:"InvalidAttestationDocumentException",$fault:"client",...e})
Object.setPrototypeOf(this,InvalidAttestationDocumentException.prototype)
this.reason=e.reason}}class InvalidWorkloadIdentityConfigurationException extends STSServiceException{static shapeId="com.amazonaws.sts#InvalidWorkloadIdentityConfigurationException"
name="InvalidWorkloadIdentityConfigurationException"
$fault="client"
reason
constructor(e){super({name:"InvalidWorkloadIdentityConfigurationException",$fault:"client",...e})
Object.setPrototypeOf(this,InvalidWorkloadIdentityConfigurationException.prototype)
this.reason=e.reason}}const Qe="Arn"
const Xe="AttestationDocument"
const Ze="AccessKeyId"
const et="AssumedPrincipal"
const tt="AssumeRole"
const nt="AssumedRoleId"
const ot="AssumeRoleRequest"
const st="AssumeRoleResponse"
const it="AssumeRootRequest"
const at="AssumeRootResponse"
const rt="AssumedRoleUser"
const ct="AssumeRoleWithSAML"
const dt="AssumeRoleWithSAMLRequest"
const lt="AssumeRoleWithSAMLResponse"
const ut="AssumeRoleWithWebIdentity"
const pt="AssumeRoleWithWebIdentityRequest"
const mt="AssumeRoleWithWebIdentityResponse"
const gt="AssumeRoot"
const Et="Account"
const St="Audience"
const It="Bundle"
const xt="Credentials"
const ft="ContextAssertion"
const ht="CertificateChain"
const vt="CertificateSigningRequest"
const At="Certificate"
const yt="DecodeAuthorizationMessage"
const Ct="DecodeAuthorizationMessageRequest"
const Tt="DecodeAuthorizationMessageResponse"
const Pt="DecodedMessage"
const Rt="DurationSeconds"
const Dt="Expiration"
const bt="ExternalId"
const kt="EncodedMessage"
const wt="ExpiredTokenException"
const Ot="ExpiredTradeInTokenException"
const Gt="FederatedProviderArn"
const Wt="FederatedUser"
const Nt="FederatedUserId"
const _t="GetAccessKeyInfo"
const Mt="GetAccessKeyInfoRequest"
const Lt="GetAccessKeyInfoResponse"
const zt="GetCertificate"
const Ft="GetCallerIdentity"
const Ut="GetCallerIdentityRequest"
const $t="GetCallerIdentityResponse"
const jt="GetCertificateRequest"
const Ht="GetCertificateResponse"
const qt="GetDelegatedAccessToken"
const Kt="GetDelegatedAccessTokenRequest"
const Vt="GetDelegatedAccessTokenResponse"
const Bt="GetFederationToken"
const Jt="GetFederationTokenRequest"
const Yt="GetFederationTokenResponse"
const Qt="GetScopedCredentials"
const Xt="GetScopedCredentialsRequest"
const Zt="GetScopedCredentialsResponse"
const en="GetSessionToken"
const tn="GetSessionTokenRequest"
const nn="GetSessionTokenResponse"
const on="GetTrustBundles"
const sn="GetTrustBundlesRequest"
const an="GetTrustBundlesResponse"
const rn="GetWebIdentityToken"
const cn="GetWebIdentityTokenRequest"
const dn="GetWebIdentityTokenResponse"
const ln="Issuer"
const un="InvalidAttestationDocumentException"
const pn="InvalidAuthorizationMessageException"
const mn="InvalidContextAssertionException"
const gn="IDPCommunicationErrorException"
const En="IDPRejectedClaimException"
const Sn="InvalidIdentityTokenException"
const In="IdentityProvider"
const xn="InvalidSubjectCredentialsException"
const fn="InsufficientSessionLifetimeException"
const hn="IssueWorkloadIdentityContext"
const vn="InvalidWorkloadIdentityConfigurationException"
const An="IssueWorkloadIdentityContextRequest"
const yn="IssueWorkloadIdentityContextResponse"
const Cn="JWTPayloadSizeExceededException"
const Tn="Key"
const Pn="Message"
const Rn="MalformedCertificateSigningRequestException"
const Dn="MaxDurationSeconds"
const bn="MalformedPolicyDocumentException"
const kn="MinimumSessionTokenSize"
const wn="Name"
const On="NotAfter"
const Gn="NotBefore"
const Wn="NameQualifier"
const Nn="OriginIdentity"
const _n="OutboundWebIdentityFederationDisabledException"
const Mn="Policy"
const Ln="PolicyArns"
const zn="PrincipalArn"
const Fn="ProviderArn"
const Un="ProvidedContexts"
const $n="ProvidedContextsListType"
const jn="ProvidedContext"
const Hn="PolicyDescriptorType"
const qn="ProviderId"
const Kn="PackedPolicySize"
const Vn="PackedPolicyTooLargeException"
const Bn="Provider"
const Jn="RoleArn"
const Yn="RegionDisabledException"
const Qn="ResourceId"
const Xn="ResourceNotFoundException"
const Zn="RoleSessionName"
const eo="RegionalSignerUnavailableException"
const to="ResourceType"
const no="Subject"
const oo="SigningAlgorithm"
const so="SecretAccessKey"
const io="SAMLAssertion"
const ao="SAMLAssertionType"
const ro="SessionDurationEscalationException"
const co="SessionDurationSeconds"
const lo="SessionExpiration"
const uo="SubjectFromWebIdentityToken"
const po="SourceIdentity"
const mo="SessionInfo"
const go="SubjectMode"
const Eo="SerialNumber"
const So="SignerNotConfiguredException"
const Io="ScopedPoliciesCount"
const xo="ScopedSession"
const fo="ScopedSessionDescription"
const ho="ScopedSessionId"
const vo="SubjectType"
const Ao="SessionTokenSize"
const yo="SessionTokenUtilization"
const Co="SessionToken"
const To="Scope"
const Po="Tags"
const Ro="TrustBundles"
const Do="TrustBundleEntry"
const bo="TokenCode"
const ko="TransactionContext"
const wo="TrustDomain"
const Oo="TrustedIdentityPropagationContext"
const Go="TradeInToken"
const Wo="TargetPrincipal"
const No="TaskPolicyArn"
const _o="TargetRoleArn"
const Mo="TokenType"
const Lo="TransitiveTagKeys"
const zo="Tag"
const Fo="UserId"
const Uo="Value"
const $o="WebIdentityToken"
const jo="WorkloadIdentityTemplateArn"
const Ho="arn"
const qo="accessKeySecretType"
const Ko="awsQueryError"
const Vo="client"
const Bo="clientTokenType"
const Jo="error"
const Yo="httpError"
const Qo="message"
const Xo="originIdentityIssuerType"
const Zo="originIdentitySubjectType"
const es="originIdentitySubjectTypeType"
const ts="policyDescriptorListType"
const ns="reason"
const os="smithy.ts.sdk.synthetic.com.amazonaws.sts"
const ss="trustBundleListType"
const is="transactionContextIdentityProviderMapType"
const as="transactionContextValueType"
const rs="tradeInTokenType"
const cs="tagListType"
const ds="webIdentityTokenType"
const ls="xmlName"
const us="com.amazonaws.sts"
const ps=new se(os)
var ms=[-3,os,"STSServiceException",0,[],[]]
ps.registerError(ms,STSServiceException)
const gs=new se(us)
var Es=[-3,us,wt,{[Ko]:[`ExpiredTokenException`,400],[Jo]:Vo,[Yo]:400},[Qo],[0]]
gs.registerError(Es,ExpiredTokenException)
var Ss=[-3,us,Ot,{[Ko]:[`ExpiredTradeInTokenException`,400],[Jo]:Vo,[Yo]:400},[Qo],[0]]
gs.registerError(Ss,ExpiredTradeInTokenException)
var Is=[-3,us,gn,{[Ko]:[`IDPCommunicationError`,400],[Jo]:Vo,[Yo]:400},[Qo],[0]]
gs.registerError(Is,IDPCommunicationErrorException)
var xs=[-3,us,En,{[Ko]:[`IDPRejectedClaim`,403],[Jo]:Vo,[Yo]:403},[Qo],[0]]
gs.registerError(xs,IDPRejectedClaimException)
var fs=[-3,us,fn,{[Ko]:[`InsufficientSessionLifetime`,400],[Jo]:Vo,[Yo]:400},[Qo],[0]]
gs.registerError(fs,InsufficientSessionLifetimeException)
var hs=[-3,us,un,{[Ko]:[`InvalidAttestationDocument`,400],[Jo]:Vo,[Yo]:400},[Qo,ns],[[0,{[ls]:Pn}],0],2]
gs.registerError(hs,InvalidAttestationDocumentException)
var vs=[-3,us,pn,{[Ko]:[`InvalidAuthorizationMessageException`,400],[Jo]:Vo,[Yo]:400},[Qo],[0]]
gs.registerError(vs,InvalidAuthorizationMessageException)
var As=[-3,us,mn,{[Ko]:[`InvalidContextAssertion`,400],[Jo]:Vo,[Yo]:400},[Qo],[0]]
gs.registerError(As,InvalidContextAssertionException)
var ys=[-3,us,Sn,{[Ko]:[`InvalidIdentityToken`,400],[Jo]:Vo,[Yo]:400},[Qo],[0]]
gs.registerError(ys,InvalidIdentityTokenException)
var Cs=[-3,us,xn,{[Ko]:[`InvalidSubjectCredentials`,400],[Jo]:Vo,[Yo]:400},[Qo],[0]]
gs.registerError(Cs,InvalidSubjectCredentialsException)
var Ts=[-3,us,vn,{[Ko]:[`InvalidWorkloadIdentityConfiguration`,400],[Jo]:Vo,[Yo]:400},[Qo,ns],[[0,{[ls]:Pn}],0],2]
gs.registerError(Ts,InvalidWorkloadIdentityConfigurationException)
var Ps=[-3,us,Cn,{[Ko]:[`JWTPayloadSizeExceededException`,400],[Jo]:Vo,[Yo]:400},[Qo],[0]]
gs.registerError(Ps,JWTPayloadSizeExceededException)
var Rs=[-3,us,Rn,{[Ko]:[`MalformedCertificateSigningRequestException`,400],[Jo]:Vo,[Yo]:400},[Qo],[0]]
gs.registerError(Rs,MalformedCertificateSigningRequestException)
var Ds=[-3,us,bn,{[Ko]:[`MalformedPolicyDocument`,400],[Jo]:Vo,[Yo]:400},[Qo],[0]]
gs.registerError(Ds,MalformedPolicyDocumentException)
var bs=[-3,us,_n,{[Ko]:[`OutboundWebIdentityFederationDisabledException`,403],[Jo]:Vo,[Yo]:403},[Qo],[0]]
gs.registerError(bs,OutboundWebIdentityFederationDisabledException)
var ks=[-3,us,Vn,{[Ko]:[`PackedPolicyTooLarge`,400],[Jo]:Vo,[Yo]:400},[Qo],[0]]
gs.registerError(ks,PackedPolicyTooLargeException)
var ws=[-3,us,eo,{[Ko]:[`RegionalSignerUnavailableException`,404],[Jo]:Vo,[Yo]:404},[Qo],[0]]
gs.registerError(ws,RegionalSignerUnavailableException)
var Os=[-3,us,Yn,{[Ko]:[`RegionDisabledException`,403],[Jo]:Vo,[Yo]:403},[Qo],[0]]
gs.registerError(Os,RegionDisabledException)
var Gs=[-3,us,Xn,{[Ko]:[`ResourceNotFoundException`,404],[Jo]:Vo,[Yo]:404},[Qo,Qn,to],[0,0,0]]
gs.registerError(Gs,ResourceNotFoundException)
var Ws=[-3,us,ro,{[Ko]:[`SessionDurationEscalationException`,403],[Jo]:Vo,[Yo]:403},[Qo],[0]]
gs.registerError(Ws,SessionDurationEscalationException)
var Ns=[-3,us,So,{[Ko]:[`SignerNotConfiguredException`,404],[Jo]:Vo,[Yo]:404},[Qo],[0]]
gs.registerError(Ns,SignerNotConfiguredException)
const _s=[ps,gs]
var Ms=[0,us,qo,8,0]
var Ls=[0,us,Bo,8,0]
var zs=[0,us,Xo,8,0]
var Fs=[0,us,Zo,8,0]
var Us=[0,us,es,8,0]
var $s=[0,us,ao,8,0]
var js=[0,us,rs,8,0]
var Hs=[0,us,as,8,0]
var qs=[0,us,ds,8,0]
var Ks=[3,us,rt,0,[nt,Qe],[0,0],2]
var Vs=[3,us,ot,0,[Jn,Zn,Ln,Mn,Rt,Po,Lo,bt,Eo,bo,po,Un,kn],[0,0,()=>Gi,0,1,()=>Ni,64|0,0,0,0,0,()=>Wi,1],2]
var Bs=[3,us,st,0,[xt,rt,Kn,po,yo,Ao],[[()=>ti,0],()=>Ks,1,0,1,1]]
var Js=[3,us,dt,0,[Jn,zn,io,Ln,Mn,Rt,kn],[0,0,[()=>$s,0],()=>Gi,0,1,1],3]
var Ys=[3,us,lt,0,[xt,rt,Kn,no,vo,ln,St,Wn,po,yo,Ao,Oo],[[()=>ti,0],()=>Ks,1,0,0,0,0,0,0,1,1,[()=>Oi,0]]]
var Qs=[3,us,pt,0,[Jn,Zn,$o,qn,Ln,Mn,Rt,kn],[0,0,[()=>Ls,0],0,()=>Gi,0,1,1],3]
var Xs=[3,us,mt,0,[xt,uo,rt,Kn,Bn,St,po,yo,Ao,Oo],[[()=>ti,0],0,()=>Ks,1,0,0,0,1,1,[()=>Oi,0]]]
var Zs=[3,us,it,0,[Wo,No,Rt,kn],[0,()=>Pi,1,1],2]
var ei=[3,us,at,0,[xt,po,yo,Ao],[[()=>ti,0],0,1,1]]
var ti=[3,us,xt,0,[Ze,so,Co,Dt],[0,[()=>Ms,0],0,4],4]
var ni=[3,us,Ct,0,[kt],[0],1]
var oi=[3,us,Tt,0,[Pt],[0]]
var si=[3,us,Wt,0,[Nt,Qe],[0,0],2]
var ii=[3,us,Mt,0,[Ze],[0],1]
var ai=[3,us,Lt,0,[Et],[0]]
var ri=[3,us,Ut,0,[],[]]
var ci=[3,us,$t,0,[Fo,Et,Qe],[0,0,0]]
var di=[3,us,jt,0,[vt,Dn],[0,1],1]
var li=[3,us,Ht,0,[At,ht,Gn,On,no],[0,0,4,4,0]]
var ui=[3,us,Kt,0,[Go],[[()=>js,0]],1]
var pi=[3,us,Vt,0,[xt,Kn,et],[[()=>ti,0],1,0]]
var mi=[3,us,Jt,0,[wn,Mn,Ln,Rt,Po,kn],[0,0,()=>Gi,1,()=>Ni,1],1]
var gi=[3,us,Yt,0,[xt,Wt,Kn,yo,Ao],[[()=>ti,0],()=>si,1,1,1]]
var Ei=[3,us,Xt,0,[Mn,Rt,kn,fo],[0,1,1,0]]
var Si=[3,us,Zt,0,[xt,mo,yo,Ao,Io,po],[[()=>ti,0],()=>Di,1,1,1,0]]
var Ii=[3,us,tn,0,[Rt,Eo,bo,kn],[1,0,0,1]]
var xi=[3,us,nn,0,[xt,yo,Ao],[[()=>ti,0],1,1]]
var fi=[3,us,sn,0,[Fn],[0],1]
var hi=[3,us,an,0,[Ro],[()=>_i]]
var vi=[3,us,cn,0,[St,oo,Rt,To,go,Po,Mo],[64|0,0,1,0,0,()=>Ni,0],2]
var Ai=[3,us,dn,0,[$o,Dt],[[()=>qs,0],4]]
var yi=[3,us,An,0,[Xe,jo,_o,Rt,co],[0,0,0,1,1],1]
var Ci=[3,us,yn,0,[jn,no,St,Dt,lo],[()=>Ri,0,0,4,4],2]
var Ti=[3,us,Nn,0,[no,vo,ln,Gt],[[()=>Fs,0],[()=>Us,0],[()=>zs,0],0]]
var Pi=[3,us,Hn,0,[Ho],[0]]
var Ri=[3,us,jn,0,[Fn,ft],[0,0]]
var Di=[3,us,xo,0,[ho,Qe],[0,0],2]
var bi=[3,us,zo,0,[Tn,Uo],[0,0],2]
var ki=[3,us,ko,0,[In],[[()=>Mi,0]]]
var wi=[3,us,Do,0,[wo,It],[0,0],2]
var Oi=[3,us,Oo,8,[Nn,ko],[[()=>Ti,0],[()=>ki,0]]]
var Gi=[1,us,ts,0,()=>Pi]
var Wi=[1,us,$n,0,()=>Ri]
var Ni=[1,us,cs,0,()=>bi]
var _i=[1,us,ss,0,()=>wi]
var Mi=[2,us,is,0,[0,0],[()=>Hs,0]]
var Li=[9,us,tt,0,()=>Vs,()=>Bs]
var zi=[9,us,ct,0,()=>Js,()=>Ys]
var Fi=[9,us,ut,0,()=>Qs,()=>Xs]
var Ui=[9,us,gt,0,()=>Zs,()=>ei]
var $i=[9,us,yt,0,()=>ni,()=>oi]
var ji=[9,us,_t,0,()=>ii,()=>ai]
var Hi=[9,us,Ft,0,()=>ri,()=>ci]
var qi=[9,us,zt,0,()=>di,()=>li]
var Ki=[9,us,qt,0,()=>ui,()=>pi]
var Vi=[9,us,Bt,0,()=>mi,()=>gi]
var Bi=[9,us,Qt,0,()=>Ei,()=>Si]
var Ji=[9,us,en,0,()=>Ii,()=>xi]
var Yi=[9,us,on,0,()=>fi,()=>hi]
var Qi=[9,us,rn,0,()=>vi,()=>Ai]
var Xi=[9,us,hn,0,()=>yi,()=>Ci]
const getRuntimeConfig$1=e=>({apiVersion:"2011-06-15",base64Decoder:e?.base64Decoder??Ie,base64Encoder:e?.base64Encoder??Se,disableHostPrefix:e?.disableHostPrefix??false,endpointProvider:e?.endpointProvider??defaultEndpointResolver,extensions:e?.extensions??[],httpAuthSchemeProvider:e?.httpAuthSchemeProvider??Ve,httpAuthSchemes:e?.httpAuthSchemes??[{schemeId:"aws.auth#sigv4",identityProvider:e=>e.getIdentityProvider("aws.auth#sigv4"),signer:new ce},{schemeId:"aws.auth#sigv4a",identityProvider:e=>e.getIdentityProvider("aws.auth#sigv4a"),signer:new de},{schemeId:"smithy.api#noAuth",identityProvider:e=>e.getIdentityProvider("smithy.api#noAuth")||(async()=>({})),signer:new f}],logger:e?.logger??new P,protocol:e?.protocol??ve,protocolSettings:e?.protocolSettings??{defaultNamespace:"com.amazonaws.sts",errorTypeRegistries:_s,xmlNamespace:"https://sts.amazonaws.com/doc/2011-06-15/",version:"2011-06-15",serviceTarget:"AWSSecurityTokenServiceV20110615"},serviceId:e?.serviceId??"STS",sha256:e?.sha256??Ae,signerConstructor:e?.signerConstructor??pe,urlParser:e?.urlParser??J,utf8Decoder:e?.utf8Decoder??Ee,utf8Encoder:e?.utf8Encoder??ge})
const getRuntimeConfig=e=>{R(process.version)
const t=N(e)
const defaultConfigProvider=()=>t().then(D)
const n=getRuntimeConfig$1(e)
i(process.version)
const o={profile:e?.profile,logger:n.logger}
return{...n,...e,runtime:"node",defaultsMode:t,authSchemePreference:e?.authSchemePreference??_(ue,o),bodyLengthChecker:e?.bodyLengthChecker??xe,credentialDefaultProvider:e?.credentialDefaultProvider??me,defaultSocketTimeout:r(e?.requestHandler,3e5),defaultUserAgentProvider:e?.defaultUserAgentProvider??a({serviceId:n.serviceId,clientVersion:Ye.version}),httpAuthSchemes:e?.httpAuthSchemes??[{schemeId:"aws.auth#sigv4",identityProvider:e=>e.getIdentityProvider("aws.auth#sigv4")||(async e=>await me(e?.__config||{})()),signer:new ce},{schemeId:"aws.auth#sigv4a",identityProvider:e=>e.getIdentityProvider("aws.auth#sigv4a"),signer:new de},{schemeId:"smithy.api#noAuth",identityProvider:e=>e.getIdentityProvider("smithy.api#noAuth")||(async()=>({})),signer:new f}],maxAttempts:e?.maxAttempts??_(te,e),region:e?.region??_(z,{...F,...o}),requestHandler:he.create(e?.requestHandler??defaultConfigProvider),retryMode:e?.retryMode??_({...ee,default:async()=>(await defaultConfigProvider()).retryMode||Z},e),sigv4aSigningRegionSet:e?.sigv4aSigningRegionSet??_(le,o),streamCollector:e?.streamCollector??fe,useDualstackEndpoint:e?.useDualstackEndpoint??_(L,o),useFipsEndpoint:e?.useFipsEndpoint??_(M,o),userAgentAppId:e?.userAgentAppId??_(c,o)}}
const getHttpAuthExtensionConfiguration=e=>{const t=e.httpAuthSchemes
let n=e.httpAuthSchemeProvider
let o=e.credentials
return{setHttpAuthScheme(e){const n=t.findIndex(t=>t.schemeId===e.schemeId)
if(n===-1){t.push(e)}else{t.splice(n,1,e)}},httpAuthSchemes(){return t},setHttpAuthSchemeProvider(e){n=e},httpAuthSchemeProvider(){return n},setCredentials(e){o=e},credentials(){return o}}}
const resolveHttpAuthRuntimeConfig=e=>({httpAuthSchemes:e.httpAuthSchemes(),httpAuthSchemeProvider:e.httpAuthSchemeProvider(),credentials:e.credentials()})
const resolveRuntimeExtensions=(e,t)=>{const n=Object.assign(d(e),b(e),Y(e),getHttpAuthExtensionConfiguration(e))
t.forEach(e=>e.configure(n))
return Object.assign(e,l(n),k(n),Q(n),resolveHttpAuthRuntimeConfig(n))}
class STSClient extends w{config
constructor(...[e]){const t=getRuntimeConfig(e||{})
super(t)
this.initConfig=t
const n=resolveClientEndpointParameters(t)
const o=u(n)
const s=ne(o)
const i=U(s)
const a=p(i)
const r=V(a)
const c=resolveHttpAuthSchemeConfig(r)
const d=resolveRuntimeExtensions(c,e?.extensions||[])
this.config=d
this.middlewareStack.use(ie(this.config))
this.middlewareStack.use(m(this.config))
this.middlewareStack.use(oe(this.config))
this.middlewareStack.use(X(this.config))
this.middlewareStack.use(g(this.config))
this.middlewareStack.use(E(this.config))
this.middlewareStack.use(S(this.config))
this.middlewareStack.use(h(this.config,{httpAuthSchemeParametersProvider:Ke,identityProviderConfigProvider:async e=>new v({"aws.auth#sigv4":e.credentials,"aws.auth#sigv4a":e.credentials})}))
this.middlewareStack.use(A(this.config))}destroy(){super.destroy()}}const Zi=O(Be,"AWSSecurityTokenServiceV20110615","STSClient",B)
const ea={}
const _mw0=(e,t,n,o)=>[]
class AssumeRoleCommand extends(Zi(ea,_mw0,"AssumeRole",Li)){}class AssumeRoleWithSAMLCommand extends(Zi(ea,_mw0,"AssumeRoleWithSAML",zi)){}class AssumeRoleWithWebIdentityCommand extends(Zi(ea,_mw0,"AssumeRoleWithWebIdentity",Fi)){}class AssumeRootCommand extends(Zi(ea,_mw0,"AssumeRoot",Ui)){}class DecodeAuthorizationMessageCommand extends(Zi(ea,_mw0,"DecodeAuthorizationMessage",$i)){}class GetAccessKeyInfoCommand extends(Zi(ea,_mw0,"GetAccessKeyInfo",ji)){}class GetCallerIdentityCommand extends(Zi(ea,_mw0,"GetCallerIdentity",Hi)){}class GetCertificateCommand extends(Zi(ea,_mw0,"GetCertificate",qi)){}class GetDelegatedAccessTokenCommand extends(Zi(ea,_mw0,"GetDelegatedAccessToken",Ki)){}class GetFederationTokenCommand extends(Zi(ea,_mw0,"GetFederationToken",Vi)){}class GetScopedCredentialsCommand extends(Zi(ea,_mw0,"GetScopedCredentials",Bi)){}class GetSessionTokenCommand extends(Zi(ea,_mw0,"GetSessionToken",Ji)){}class GetTrustBundlesCommand extends(Zi(ea,_mw0,"GetTrustBundles",Yi)){}class GetWebIdentityTokenCommand extends(Zi(ea,_mw0,"GetWebIdentityToken",Qi)){}class IssueWorkloadIdentityContextCommand extends(Zi(ea,_mw0,"IssueWorkloadIdentityContext",Xi)){}const ta={AssumeRoleCommand:AssumeRoleCommand,AssumeRoleWithSAMLCommand:AssumeRoleWithSAMLCommand,AssumeRoleWithWebIdentityCommand:AssumeRoleWithWebIdentityCommand,AssumeRootCommand:AssumeRootCommand,DecodeAuthorizationMessageCommand:DecodeAuthorizationMessageCommand,GetAccessKeyInfoCommand:GetAccessKeyInfoCommand,GetCallerIdentityCommand:GetCallerIdentityCommand,GetCertificateCommand:GetCertificateCommand,GetDelegatedAccessTokenCommand:GetDelegatedAccessTokenCommand,GetFederationTokenCommand:GetFederationTokenCommand,GetScopedCredentialsCommand:GetScopedCredentialsCommand,GetSessionTokenCommand:GetSessionTokenCommand,GetTrustBundlesCommand:GetTrustBundlesCommand,GetWebIdentityTokenCommand:GetWebIdentityTokenCommand,IssueWorkloadIdentityContextCommand:IssueWorkloadIdentityContextCommand}
class STS extends STSClient{}G(ta,STS)
const na={AWS_IDENTITY:"AWSIdentity",ORIGIN_IDENTITY:"OriginIdentity"}
const oa={AWS_IDENTITY:"AWSIdentity",JWT_SVID:"JWT_SVID"}
const sa={CANNOT_PARSE:"cannotParse",DUPLICATE_KEY:"duplicateKey",INVALID_KEY:"invalidKey",INVALID_VALUE:"invalidValue",PROVIDER_NOT_FOUND:"providerNotFound",TOO_LARGE:"tooLarge",UNEXPECTED_ATTESTATION:"unexpectedAttestation",UNRESOLVED_TEMPLATE_VARIABLE:"unresolvedTemplateVariable"}
const ia={CASE_ONLY_DUPLICATE_TAG_KEYS:"caseOnlyDuplicateTagKeys",IDENTIFIER_TOO_LARGE:"identifierTooLarge",UNRENDERABLE_TEMPLATE:"unrenderableTemplate",UNSUPPORTED_TAG_KEY_CHARACTERS:"unsupportedTagKeyCharacters"}
const getAccountIdFromAssumedRoleUser=e=>{if(typeof e?.Arn==="string"){const t=e.Arn.split(":")
if(t.length>4&&t[4]!==""){return t[4]}}return undefined}
const resolveRegion=async(e,t,n,o={})=>{const s=typeof e==="function"?await e():e
const i=typeof t==="function"?await t():t
let a=""
const r=s??i??(a=await x(o)())
n?.debug?.("@aws-sdk/client-sts::resolveRegion","accepting first of:",`${s} (credential provider clientConfig)`,`${i} (contextual client)`,`${a} (STS default: AWS_REGION, profile region, or us-east-1)`)
return r}
const getDefaultRoleAssumer$1=(e,t)=>{let n
let o
return async(s,i)=>{o=s
if(!n){const{logger:s=e?.parentClientConfig?.logger,profile:i=e?.parentClientConfig?.profile,region:a,requestHandler:r=e?.parentClientConfig?.requestHandler,credentialProviderLogger:c,userAgentAppId:d=e?.parentClientConfig?.userAgentAppId}=e
const l=await resolveRegion(a,e?.parentClientConfig?.region,c,{logger:s,profile:i})
const u=!isH2(r)
n=new t({...e,userAgentAppId:d,profile:i,credentialDefaultProvider:()=>async()=>o,region:l,requestHandler:u?r:undefined,logger:s})}const{Credentials:a,AssumedRoleUser:r}=await n.send(new AssumeRoleCommand(i))
if(!a||!a.AccessKeyId||!a.SecretAccessKey){throw new Error(`Invalid response from STS.assumeRole call with role ${i.RoleArn}`)}const c=getAccountIdFromAssumedRoleUser(r)
const d={accessKeyId:a.AccessKeyId,secretAccessKey:a.SecretAccessKey,sessionToken:a.SessionToken,expiration:a.Expiration,...a.CredentialScope&&{credentialScope:a.CredentialScope},...c&&{accountId:c}}
I(d,"CREDENTIALS_STS_ASSUME_ROLE","i")
return d}}
const getDefaultRoleAssumerWithWebIdentity$1=(e,t)=>{let n
return async o=>{if(!n){const{logger:o=e?.parentClientConfig?.logger,profile:s=e?.parentClientConfig?.profile,region:i,requestHandler:a=e?.parentClientConfig?.requestHandler,credentialProviderLogger:r,userAgentAppId:c=e?.parentClientConfig?.userAgentAppId}=e
const d=await resolveRegion(i,e?.parentClientConfig?.region,r,{logger:o,profile:s})
const l=!isH2(a)
n=new t({...e,userAgentAppId:c,profile:s,region:d,requestHandler:l?a:undefined,logger:o})}const{Credentials:s,AssumedRoleUser:i}=await n.send(new AssumeRoleWithWebIdentityCommand(o))
if(!s||!s.AccessKeyId||!s.SecretAccessKey){throw new Error(`Invalid response from STS.assumeRoleWithWebIdentity call with role ${o.RoleArn}`)}const a=getAccountIdFromAssumedRoleUser(i)
const r={accessKeyId:s.AccessKeyId,secretAccessKey:s.SecretAccessKey,sessionToken:s.SessionToken,expiration:s.Expiration,...s.CredentialScope&&{credentialScope:s.CredentialScope},...a&&{accountId:a}}
if(a){I(r,"RESOLVED_ACCOUNT_ID","T")}I(r,"CREDENTIALS_STS_ASSUME_ROLE_WEB_ID","k")
return r}}
const isH2=e=>e?.metadata?.handlerProtocol==="h2"
const getCustomizableStsClientCtor=(e,t)=>{if(!t)return e
else return class CustomizableSTSClient extends e{constructor(e){super(e)
for(const e of t){this.middlewareStack.use(e)}}}}
const getDefaultRoleAssumer=(e={},t)=>getDefaultRoleAssumer$1(e,getCustomizableStsClientCtor(STSClient,t))
const getDefaultRoleAssumerWithWebIdentity=(e={},t)=>getDefaultRoleAssumerWithWebIdentity$1(e,getCustomizableStsClientCtor(STSClient,t))
const decorateDefaultCredentialProvider=e=>t=>e({roleAssumer:getDefaultRoleAssumer(t),roleAssumerWithWebIdentity:getDefaultRoleAssumerWithWebIdentity(t),...t})
o=Li
o=AssumeRoleCommand
o=Vs
o=Bs
o=zi
o=AssumeRoleWithSAMLCommand
o=Js
o=Ys
o=Fi
t.AssumeRoleWithWebIdentityCommand=AssumeRoleWithWebIdentityCommand
o=Qs
o=Xs
o=Ui
o=AssumeRootCommand
o=Zs
o=ei
o=Ks
o=ti
o=$i
o=DecodeAuthorizationMessageCommand
o=ni
o=oi
o=ExpiredTokenException
o=Es
o=ExpiredTradeInTokenException
o=Ss
o=si
o=ji
o=GetAccessKeyInfoCommand
o=ii
o=ai
o=Hi
o=GetCallerIdentityCommand
o=ri
o=ci
o=qi
o=GetCertificateCommand
o=di
o=li
o=Ki
o=GetDelegatedAccessTokenCommand
o=ui
o=pi
o=Vi
o=GetFederationTokenCommand
o=mi
o=gi
o=Bi
o=GetScopedCredentialsCommand
o=Ei
o=Si
o=Ji
o=GetSessionTokenCommand
o=Ii
o=xi
o=Yi
o=GetTrustBundlesCommand
o=fi
o=hi
o=Qi
o=GetWebIdentityTokenCommand
o=vi
o=Ai
o=IDPCommunicationErrorException
o=Is
o=IDPRejectedClaimException
o=xs
o=InsufficientSessionLifetimeException
o=fs
o=InvalidAttestationDocumentException
o=hs
o=sa
o=InvalidAuthorizationMessageException
o=vs
o=InvalidContextAssertionException
o=As
o=InvalidIdentityTokenException
o=ys
o=InvalidSubjectCredentialsException
o=Cs
o=InvalidWorkloadIdentityConfigurationException
o=Ts
o=ia
o=Xi
o=IssueWorkloadIdentityContextCommand
o=yi
o=Ci
o=JWTPayloadSizeExceededException
o=Ps
o=MalformedCertificateSigningRequestException
o=Rs
o=MalformedPolicyDocumentException
o=Ds
o=Ti
o=OutboundWebIdentityFederationDisabledException
o=bs
o=PackedPolicyTooLargeException
o=ks
o=Pi
o=Ri
o=RegionDisabledException
o=Os
o=RegionalSignerUnavailableException
o=ws
o=ResourceNotFoundException
o=Gs
o=STS
t.STSClient=STSClient
o=STSServiceException
o=ms
o=Di
o=SessionDurationEscalationException
o=Ws
o=SignerNotConfiguredException
o=Ns
o=bi
o=ki
o=wi
o=Oi
o=na
o=oa
o=decorateDefaultCredentialProvider
o=_s
o=getDefaultRoleAssumer
o=getDefaultRoleAssumerWithWebIdentity})}
