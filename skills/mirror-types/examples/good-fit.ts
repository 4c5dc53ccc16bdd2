/* eslint-disable */
import type { ServerResponse } from "node:http";
import type { Response } from "express";
import { sendSitemap } from "./good.js";

const withExpress = (response: Response) => sendSitemap(response, []);
const withNode = (response: ServerResponse) => sendSitemap(response, []);
