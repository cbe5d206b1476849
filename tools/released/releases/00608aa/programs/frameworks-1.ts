import express from 'express'
import { keepRawBody } from 'plugwire/express'

express().use(express.json({ verify: keepRawBody, limit: '5mb' }))
