// The least that Node can do: chained requests through node:http, each with its status checked.
const { get } = require('node:http');

const [url, count] = process.argv.slice(2);

function request(id, left) {
  get(`${url}/items/${id}`, (response) => {
    let body = '';
    response.on('data', (chunk) => (body += chunk));
    response.on('end', () => {
      if (response.statusCode !== 200) process.exit(1);
      if (left > 1) request(JSON.parse(body).next, left - 1);
    });
  });
}

request(0, Number(count));
