import DefaultTheme from "vitepress/theme";
// After the theme, so that these rules win.
import "./examples.css";

export default DefaultTheme;
