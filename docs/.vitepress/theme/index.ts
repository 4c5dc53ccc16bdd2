import "./examples.css";

export { default } from "vitepress/theme";
