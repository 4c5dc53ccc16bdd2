import Joi from "joi";

export interface Config {
  HOST: string;
  PORT: number;
  CORS_ORIGINS: string[];
  DATABASE_URL?: string;
  DATA_DIR: string;
  DB_POOL_SIZE: number;
  DB_TIMEOUT_MS: number;
  SHUTDOWN_TIMEOUT_MS: number;
}

const text = Joi.string().empty("");
const integer = Joi.number().integer().empty("");
const milliseconds = integer.min(1).max(3_600_000);

// Origins are compared as text: a trailing slash, a capital or `:443` would never match.
const origin = Joi.string()
  .label("CORS_ORIGINS")
  .custom((value: string, helpers) =>
    URL.canParse(value) && new URL(value).origin === value && !value.includes("*")
      ? value
      : helpers.error("any.invalid"),
  )
  .message(
    "{{#label}} must list origins such as https://app.example.com: lower case, with no path, wildcard or default port",
  );

const schema = Joi.object<Config, true>({
  HOST: text.hostname().default("127.0.0.1"),
  PORT: integer.port().default(3000),
  CORS_ORIGINS: Joi.array().items(origin),
  DATABASE_URL: text
    .pattern(/^postgres(ql)?:\/\//)
    .message("{{#label}} must start with postgres://"), // Joi's own message would print the password.
  DATA_DIR: text.default(".data"),
  DB_POOL_SIZE: integer.min(1).default(10),
  DB_TIMEOUT_MS: milliseconds.default(10_000),
  SHUTDOWN_TIMEOUT_MS: milliseconds.default(25_000),
});

export function readConfig(env: NodeJS.ProcessEnv): Config {
  const origins = env.CORS_ORIGINS?.split(/[\s,]+/).filter((entry) => entry !== "") ?? [];
  const result = schema.validate(
    { ...env, CORS_ORIGINS: origins },
    { abortEarly: false, stripUnknown: true },
  );
  if (result.error) throw new Error(result.error.message);
  return result.value;
}
