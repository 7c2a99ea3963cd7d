"use strict";Object.assign(exports,{"id":2634,"ids":[2634]});exports.modules={
82634:(function(e,n,s){s.r(n)
s.d(n,{init:()=>init})
var t=s(73024)
var o=s(76760)
var r=s(99845)
function flowFileSchemaText(){const e={$schema:"http://json-schema.org/draft-07/schema#",title:"hushflow flow file",...r.v.schema()}
return`${JSON.stringify(e,null,2)}\n`}var a=s(35839)
var i=s(82243)
const l=`# yaml-language-server: $schema=yamlflow.schema.json\nenvironments:\n  - name: default\n    variables:\n      base_url: http://localhost:8080\n\nflows:\n  - name: smoke\n    steps:\n      - request:\n          name: health\n          url: '{{ base_url }}/health'\n          # To send a secret, name it where it is used:\n          # headers:\n          #   Authorization: 'Bearer {{#gcp:projects/PROJECT/secrets/NAME}}'\n          assertions:\n            - response.status == 200\n`
const c=`name: API checks\non: [pull_request, workflow_dispatch]\n\npermissions:\n  contents: read\n  # For cloud secrets:\n  # id-token: write\n\njobs:\n  flows:\n    runs-on: ubuntu-latest\n    steps:\n      - uses: actions/checkout@v5\n      - uses: OWNER/hushflow@v1\n        with:\n          files: flows\n          variables: base_url=\${{ vars.API_BASE_URL }}\n          # gcp-workload-identity-provider: projects/NUMBER/locations/global/workloadIdentityPools/POOL/providers/ID\n`
function init(e){const n={"flows/smoke.yamlflow.yaml":l,"flows/yamlflow.schema.json":flowFileSchemaText(),".github/workflows/hushflow.yml":c}
const s=Object.entries(n).map(([n,s])=>{try{(0,t.mkdirSync)((0,o.dirname)((0,o.join)(e,n)),{recursive:true});(0,t.writeFileSync)((0,o.join)(e,n),s,{flag:"wx"})
return`wrote  ${n}`}catch(e){const{code:s,syscall:t}=e
if(s==="EEXIST"&&t==="open")return`kept   ${n}, which exists already`
throw new a.vC("usage",`cannot write ${n}: ${(0,i.Q)(e)}`,{hint:"Run this in a folder that can be written to."})}})
return`${s.join("\n")}\n\nTry it:   hushflow run --var base_url=https://your.api\nOn GitHub: in the workflow, put the Action's owner in place of OWNER, and set the repository variable API_BASE_URL.\n`}})}
