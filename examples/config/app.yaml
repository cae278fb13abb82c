database:
  host: db.example.com
  password: correct-horse
  port: "5432"
  tls: yes

services:
  - name: web
    replcias: 3
  - name: worker
    replicas: 2
    restart: on-falure
